package algebra

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

func compare(in env, e *formulas.Expr) bool {
	return in.w.Decide(in.eval(e.Args[0]).Sub(in.eval(e.Args[1])), exact.Comparisons[e.Op])
}

func conditional(in env, e *formulas.Expr) exact.Value {
	if in.holds(e.Args[0]) {
		return in.eval(e.Args[1])
	}
	return in.eval(e.Args[2])
}

func sign(in env, v exact.Value) exact.Value {
	if in.w.Decide(v, exact.Positive) {
		return exact.One
	} else if in.w.Decide(v, exact.Negative) {
		return exact.One.Neg()
	}
	return exact.Value{}
}

func magnitude(in env, v exact.Value) (size exact.Value) {
	if !mayKeepUnsplit(in, v) {
		return in.w.Abs(v)
	} else if !in.w.TryUnsplit(func() { size = in.w.Abs(v) }) {
		return in.se.printer().Unsplit(formulas.Abs, v)
	}
	return size
}

// extreme translates max if sense is 1, and min if it is -1.
func extreme(sense int) translation {
	return func(in env, e *formulas.Expr) exact.Value {
		var list []exact.Value
		for _, arg := range e.Args {
			list = append(list, in.eval(arg).Times(sense, 1))
		}
		best := 0
		if !mayKeepUnsplit(in, list...) {
			best = largest(in.w, list)
		} else if !in.w.TryUnsplit(func() { best = largest(in.w, list) }) {
			var args []exact.Value
			for _, i := range contenders(in.w, list) {
				args = append(args, list[i].Times(sense, 1))
			}
			return in.se.printer().Unsplit(e.Op, args...)
		}
		return list[best].Times(sense, 1)
	}
}

func mayKeepUnsplit(in env, args ...exact.Value) bool {
	return in.se.keepsExtremes && !slices.ContainsFunc(args, func(v exact.Value) bool { return !v.Deps().Within(in.w.Store.Givens) })
}

// contenders returns the indices of list, but for values that are known to lose.
func contenders(w *exact.Workspace, list []exact.Value) (open []int) {
	for i, v := range list {
		if len(list) > 2 {
			if slices.ContainsFunc(open, func(j int) bool { return w.Proves(list[j].Sub(v), exact.NonNegative) }) {
				continue
			}
			open = slices.DeleteFunc(open, func(j int) bool { return w.Proves(v.Sub(list[j]), exact.NonNegative) })
		}
		open = append(open, i)
	}
	return open
}

// largest returns the index of a value that none in list exceeds.
func largest(w *exact.Workspace, list []exact.Value) int {
	open := contenders(w, list)
	best := open[0]
	for _, i := range open[1:] {
		if !w.NonNegative(list[best].Sub(list[i])) {
			best = i
		}
	}
	return best
}
