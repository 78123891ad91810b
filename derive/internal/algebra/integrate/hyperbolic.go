package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// byHyperbolic substitutes u for the hyperbolic tangent, sine or cosine of an angle: the
// first that leaves no root behind. These are Bioche's rules again. They give half the
// degree that substituting for the exponential does, and are tried where that is high.
func byHyperbolic(s search, g exact.Value, x *exact.Var) (F exact.Value) {
	const high = 4
	exponentials := g.Kernels(func(k *exact.Var) bool { return k.Kind == exact.ExpVar && x.Affects(k) })
	if len(exponentials) != 1 {
		exact.Inapplicable()
	}
	k := exponentials[0]
	degree := func(v exact.Value) (n int) {
		for _, f := range v.Factors {
			if f.Atom.Var == nil {
				n += max(f.Exp, -f.Exp) * f.Atom.Degree(k)
			}
		}
		return n
	}
	if degree(g) < high && !slices.ContainsFunc(g.FunctionsOf(x), func(r *exact.Var) bool { return degree(r.Arg) >= high }) {
		exact.Inapplicable()
	}
	up := k.Value()
	sinh, cosh := up.Sub(up.Pow(-1)).Times(1, 2), up.Add(up.Pow(-1)).Times(1, 2)
	for _, way := range []struct {
		meaning     exact.Value
		square      exact.Dense // of r, in u
		exponential func(u, r exact.Value) exact.Value
	}{
		{sinh.Div(cosh), exact.Dense{exact.One, {}, exact.Int(-1)}, func(u, r exact.Value) exact.Value { return r.Div(exact.One.Sub(u)) }},
		{sinh, exact.Dense{exact.One, {}, exact.One}, exact.Value.Add},
		{cosh, exact.Dense{exact.Int(-1), {}, exact.One}, exact.Value.Add},
	} {
		if s.w.Try(func() {
			F = substitute(s, x, way.meaning, func(u *exact.Var) exact.Value {
				r := s.w.Store.Kernel(exact.RootVar, 2, way.square.Value(u.Value()))
				h := s.w.Replace(g.Div(s.w.Derivative(way.meaning, x)), x, map[*exact.Var]exact.Value{k: way.exponential(u.Value(), r.Value())})
				return without(r, constant(h, x), u)
			})
		}) == nil {
			return F
		}
	}
	exact.Inapplicable()
	return F
}
