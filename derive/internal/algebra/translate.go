package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// An env gives the values of parameters and bound names. The empty one is nil.
type env struct {
	name  string
	v     value
	outer *env
}

func (in *env) with(name string, v value) *env { return &env{name, v, in} }

// A worked define is its value, and the steps that led there.
type worked struct {
	v     value
	steps []entry
}

// eval returns the value of e in the case at hand.
func (w *engine) eval(e *formulas.Expr, in *env) value {
	w.ring.Spend(1)
	switch e.Op {
	case formulas.Number:
		return number(poly.FromBig(e.Value))
	case formulas.Pi:
		return w.pi.value()
	case formulas.Symbol:
		return w.lookUp(e.Name, in)
	case formulas.Call:
		d := w.model.defines[e.Name]
		var args *env
		for i, name := range d.Params {
			args = args.with(name, w.eval(e.Args[i], in))
		}
		return w.eval(d.Expr, args)
	case formulas.Add, formulas.Sub:
		return w.sum(w.addends(nil, e, in)...)
	case formulas.Mul:
		return w.mul(w.eval(e.Args[0], in), w.eval(e.Args[1], in))
	case formulas.Div:
		return w.quotient(w.eval(e.Args[0], in), w.eval(e.Args[1], in))
	case formulas.Pow:
		return w.power(w.eval(e.Args[0], in), w.eval(e.Args[1], in))
	case formulas.Atan2:
		return w.atan2(w.eval(e.Args[0], in), w.eval(e.Args[1], in))
	case formulas.If:
		if w.holds(e.Args[0], in) {
			return w.eval(e.Args[1], in)
		}
		return w.eval(e.Args[2], in)
	case formulas.Min, formulas.Max:
		return w.extreme(e, in)
	case formulas.Integral:
		return w.integral(e, in)
	case formulas.Diff:
		return w.diff(e, in)
	case formulas.Root:
		return w.root(e, in)
	case formulas.Argmax, formulas.Argmin:
		return w.extremum(e, in)
	case formulas.Inf:
		w.fail("inf is not a limit of an integral here")
	}
	return w.function(e.Op, w.eval(e.Args[0], in))
}

// addends appends the terms of a chain of sums, which are cheaper to add at once.
func (w *engine) addends(list []value, e *formulas.Expr, in *env) []value {
	if e.Op != formulas.Add && e.Op != formulas.Sub {
		return append(list, w.eval(e, in))
	}
	list = w.addends(list, e.Args[0], in)
	last := w.eval(e.Args[1], in)
	if e.Op == formulas.Sub {
		last = last.neg()
	}
	return append(list, last)
}

func (w *engine) lookUp(name string, in *env) value {
	for ; in != nil; in = in.outer {
		if in.name == name {
			return in.v
		}
	}
	if w.tells && isEarlier(name) && w.model.givens[name] == nil {
		return w.quote(name)
	}
	return w.declared(name)
}

// declared returns the value of a define, a given or an unknown.
func (w *engine) declared(name string) value {
	if d := w.model.defines[name]; d != nil {
		return w.define(d)
	}
	if g := w.model.givens[name]; g != nil {
		if q, ok := w.inserts[g]; ok {
			if v := w.quantity(q); v != nil {
				return *v
			}
		}
		name = g.Name
	}
	return w.current(w.leaf(name).value())
}

func (w *engine) define(d *catalog.Define) value {
	if known, ok := w.memo[d]; ok {
		w.retell(known.steps)
		return known.v
	}
	before := len(w.steps)
	v := w.eval(d.Expr, nil)
	if len(w.names) > 0 {
		v = w.byName(d, v)
	}
	if w.memo == nil {
		set(w, &w.memo, map[*catalog.Define]worked{})
	}
	memo := w.memo
	memo[d] = worked{v, slices.Clone(w.steps[before:])}
	w.trail = append(w.trail, func() { delete(memo, d) })
	return v
}

// leaf returns the variable of a given or an unknown.
func (w *engine) leaf(name string) *variable {
	if x := w.named[name]; x != nil {
		return x
	}
	var x *variable
	if g := w.model.givens[name]; g != nil {
		x = w.newLeaf(givenVar, name)
		x.given, x.span = g, w.rangeOf(g)
	} else if w.model.unknowns[name] != nil {
		x = w.newLeaf(unknownVar, name)
	} else {
		w.fail(name + " is not declared")
	}
	w.named[name] = x
	return x
}

// rangeOf returns the range of g, widened to hold its value, if that is exact.
func (w *engine) rangeOf(g *catalog.Given) span {
	lo, hi, at := w.quantity(g.Min), w.quantity(g.Max), w.quantity(g.Value)
	if lo == nil || hi == nil || at == nil {
		return span{}
	}
	for _, end := range []*value{lo, hi} {
		if !end.isZero() && !slices.Equal(end.f, at.f) {
			return span{}
		}
	}
	if at.c.Sub(lo.c).Sign() < 0 {
		lo = at
	} else if at.c.Sub(hi.c).Sign() > 0 {
		hi = at
	}
	return span{lo, hi}
}

// quantity returns q in SI units, or nil if its unit is irrational.
func (w *engine) quantity(q units.Quantity) *value {
	r, piPower, ok := q.Exact()
	if !ok {
		return nil
	}
	v := w.raise(w.pi.value(), piPower).scale(poly.FromBig(r))
	return &v
}

// inDomain sees to it that the sign of v is among want. Data at which the model
// has no value are outside the problem; a closed form must be shown to have one.
func (w *engine) inDomain(v value, want signs, format string) {
	switch {
	case w.strict:
		w.require(v, want, format)
	case !v.deps().meets(w.bounds):
		w.assume(v, want, fromModel, nil)
	case !w.decide(v, want):
		w.noValue("a function is used outside its domain")
	}
}

// noValue leaves a case in which what is being evaluated does not exist.
func (w *engine) noValue(reason string) {
	if w.strict {
		w.fail(reason)
	}
	w.void = reason
	panic(impossible{})
}

// divisor sees to it that v is not zero. A zero at some value of a bound
// variable is left to the operator that binds it.
func (w *engine) divisor(v value) {
	if v.isZero() {
		w.fail("there is a division by zero")
	}
	for _, f := range v.f {
		switch u := f.a.value(); {
		case f.e < 0 || f.a.deps.meets(w.bounds):
		case w.strict:
			w.requireNonZero(u)
		case w.signAt(u, 0).signs()&zero != 0:
			w.record(&fact{v: u, signs: nonZero, origin: fromModel})
			if f.a.is(rootVar) {
				w.divisor(f.a.v.arg)
			}
		}
	}
}

func (w *engine) quotient(v, u value) value {
	w.divisor(u)
	return w.div(v, u)
}

func (w *engine) power(base, e value) value {
	if n, d, small := e.c.Small(); e.isNumber() && small {
		if n < 0 {
			w.divisor(base)
		}
		if d == 1 && max(n, -n) <= maxIndex {
			return w.raise(base, int(n))
		} else if d != 1 {
			w.inDomain(base, nonNegative, "%s, under a root, may be negative")
			return w.pow(base, e.c)
		}
	}
	if w.decide(base, positive) {
		return w.exp(w.mul(e, w.ln(base)))
	}
	// Only a whole exponent would give it a value. A proof must allow for that.
	if (w.probing || w.tells && base.deps().meets(w.unknowns)) && !e.isNumber() && w.decide(base, negative) {
		w.noValue("a negative number is raised to a power")
	}
	w.require(base, zero, "%s, which has a symbolic exponent, may be negative")
	w.require(e, positive, "zero is raised to the power %s")
	return value{}
}

func (w *engine) logarithm(v value) value {
	w.inDomain(v, positive, "%s, in a logarithm, may not be positive")
	return w.ln(v)
}

func (w *engine) function(op formulas.Op, v value) value {
	half := number(ratio(1, 2))
	switch op {
	case formulas.Neg:
		return v.neg()
	case formulas.Abs:
		return w.magnitude(v)
	case formulas.Sign:
		if w.decide(v, positive) {
			return one
		} else if w.decide(v, negative) {
			return one.neg()
		}
		return value{}
	case formulas.Sqrt:
		return w.power(v, half)
	case formulas.Exp:
		return w.exp(v)
	case formulas.Ln:
		return w.logarithm(v)
	case formulas.Log10:
		return w.div(w.logarithm(v), w.ln(integer(10)))
	case formulas.Sin:
		return w.sinCos(v).sin
	case formulas.Cos:
		return w.sinCos(v).cos
	case formulas.Tan:
		t := w.sinCos(v)
		return w.quotient(t.sin, t.cos)
	case formulas.Asin, formulas.Acos:
		w.inDomain(w.sub(one, v), nonNegative, "%s may be negative, so an arcsine has no value")
		w.inDomain(w.add(one, v), nonNegative, "%s may be negative, so an arcsine has no value")
		if op == formulas.Acos {
			return w.acos(v)
		}
		return w.asin(v)
	case formulas.Atan:
		return w.atan(v)
	case formulas.Sinh, formulas.Cosh, formulas.Tanh:
		up := w.exp(v)
		down := w.div(one, up)
		if op == formulas.Sinh {
			return w.sub(up, down).times(1, 2)
		} else if op == formulas.Cosh {
			return w.add(up, down).times(1, 2)
		}
		return w.div(w.sub(up, down), w.add(up, down))
	case formulas.Asinh:
		return w.ln(w.add(v, w.sqrt(w.add(w.raise(v, 2), one))))
	case formulas.Acosh:
		w.inDomain(w.sub(v, one), nonNegative, "%s may be negative, so acosh has no value")
		return w.ln(w.add(v, w.sqrt(w.sub(w.raise(v, 2), one))))
	case formulas.Atanh:
		return w.sub(w.logarithm(w.add(one, v)), w.logarithm(w.sub(one, v))).times(1, 2)
	}
	w.fail("the algebra does not know " + op.String())
	return value{}
}
