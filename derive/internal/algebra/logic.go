package algebra

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// comparisons gives the signs of left - right for which each comparison holds.
var comparisons = map[formulas.Op]signs{
	formulas.Less: negative, formulas.LessEq: nonPositive, formulas.Greater: positive,
	formulas.GreaterEq: nonNegative, formulas.Equal: zero, formulas.NotEqual: nonZero,
}

// holds decides a condition.
func (w *engine) holds(e *formulas.Expr, in *env) bool {
	switch e.Op {
	case formulas.And:
		return w.holds(e.Args[0], in) && w.holds(e.Args[1], in)
	case formulas.Or:
		return w.holds(e.Args[0], in) || w.holds(e.Args[1], in)
	case formulas.Not:
		return !w.holds(e.Args[0], in)
	}
	return w.decide(w.sub(w.eval(e.Args[0], in), w.eval(e.Args[1], in)), comparisons[e.Op])
}

// extreme evaluates a min or a max.
func (w *engine) extreme(e *formulas.Expr, in *env) value {
	sense := 1
	if e.Op == formulas.Min {
		sense = -1
	}
	var list []value
	for _, arg := range e.Args {
		list = append(list, w.eval(arg, in).times(sense, 1))
	}
	best := 0
	if !w.mayKeep(list...) {
		best = w.largest(list)
	} else if !w.tryWhole(func() { best = w.largest(list) }) {
		var args []value
		for _, i := range w.contenders(list) {
			args = append(args, list[i].times(sense, 1))
		}
		return w.keepWhole(e.Op, args)
	}
	return list[best].times(sense, 1)
}

// magnitude evaluates an abs.
func (w *engine) magnitude(v value) (size value) {
	if !w.mayKeep(v) {
		return w.abs(v)
	} else if !w.tryWhole(func() { size = w.abs(v) }) {
		return w.keepWhole(formulas.Abs, []value{v})
	}
	return size
}

func (w *engine) mayKeep(list ...value) bool {
	return w.keeps && !slices.ContainsFunc(list, func(v value) bool { return !v.deps().within(w.givens) })
}

// contenders returns the indices of list, but for values that are known to lose.
func (w *engine) contenders(list []value) (open []int) {
	for i, v := range list {
		if len(list) > 2 {
			if slices.ContainsFunc(open, func(j int) bool { return w.shown(w.sub(list[j], v), nonNegative) }) {
				continue
			}
			open = slices.DeleteFunc(open, func(j int) bool { return w.shown(w.sub(v, list[j]), nonNegative) })
		}
		open = append(open, i)
	}
	return open
}

// largest returns the index of a value that none in list exceeds.
func (w *engine) largest(list []value) int {
	open := w.contenders(list)
	best := open[0]
	for _, i := range open[1:] {
		if !w.nonNegative(w.sub(list[best], list[i])) {
			best = i
		}
	}
	return best
}

// suppose takes an assumption to hold, splitting if it cannot be stated in one piece.
func (w *engine) suppose(e *formulas.Expr) {
	defer w.aside()()
	why := reasons{{written: e}}
	if e.Op.Compares() {
		w.supposeOrder(e.Args[0], e.Args[1], comparisons[e.Op], why)
	} else if !w.holds(e, nil) {
		w.refute(why)
	}
}

// supposeOrder takes the sign of left - right to be among s. A bound on a max,
// a min or an abs is a bound on each argument, which needs no cases.
func (w *engine) supposeOrder(left, right *formulas.Expr, s signs, why reasons) {
	if s&nonZero == positive {
		left, right, s = right, left, s.times(negative)
	}
	switch below := s&nonZero == negative; {
	case below && left.Op == formulas.Abs:
		w.supposeOrder(left.Args[0], right, s, why)
		w.supposeOrder(formulas.New(formulas.Neg, left.Args[0]), right, s, why)
	case below && left.Op == formulas.Max:
		for _, arg := range left.Args {
			w.supposeOrder(arg, right, s, why)
		}
	case below && right.Op == formulas.Min:
		for _, arg := range right.Args {
			w.supposeOrder(left, arg, s, why)
		}
	default:
		gap := w.sub(w.eval(left, nil), w.eval(right, nil))
		if gap.deps().meets(w.bounds) {
			// It is taken beside an extremum, where only a decision can be recorded.
			if !w.decide(gap, s) {
				w.refute(why)
			}
			w.use(why)
			return
		}
		if w.assume(gap, s, fromAssumption, why); gap.deps().meets(w.abbreviations) {
			w.assume(w.unfolded(gap), s, fromAssumption, why)
		}
	}
}

// supposeWhole takes those of the assumptions to hold that need no cases, and returns the rest.
func (w *engine) supposeWhole(assumptions []*formulas.Expr) (rest []*formulas.Expr) {
	for _, e := range assumptions {
		if !w.tryWhole(func() { w.suppose(e) }) {
			rest = append(rest, e)
		}
	}
	return rest
}
