package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// byHarmonics integrates a polynomial times an exponential times sines and cosines.
func byHarmonics(s search, g exact.Value, x *exact.Var) exact.Value {
	isTrig := func(v *exact.Var) bool { return v.IsTrig() && x.Affects(v) }
	envelope, rest := g.Partition(func(f exact.Power) bool { return f.Atom.Is(exact.ExpVar) || f.Atom.Is(exact.RootVar) })
	kernels := rest.FunctionsOf(x)
	isOther := func(k *exact.Var) bool { return !k.IsTrig() }
	if _, den := rest.Fraction(); den.Has(x) || len(kernels) == 0 || slices.ContainsFunc(kernels, isOther) {
		exact.Inapplicable()
	}
	rate := constant(s.w.Derivative(envelope, x).Div(envelope), x)
	var parts []exact.Value
	for _, h := range s.w.Store.Harmonics(rest.Expand(), isTrig) {
		if h.Angle.IsZero() {
			parts = append(parts, antiderivative(s, h.Cos.Mul(envelope), x))
			continue
		}
		speed := constant(s.w.Derivative(h.Angle, x), x)
		norm := rate.Pow(2).Add(speed.Pow(2))
		t := s.w.SinCos(h.Angle)
		for a, b := h.Cos, h.Sin; !a.IsZero() || !b.IsZero(); {
			cos := rate.Mul(a).Sub(speed.Mul(b)).Div(norm)
			sin := speed.Mul(a).Add(rate.Mul(b)).Div(norm)
			parts = append(parts, exact.Product(envelope, cos, t.Cos), exact.Product(envelope, sin, t.Sin))
			a, b = s.w.Derivative(cos, x).Neg(), s.w.Derivative(sin, x).Neg()
		}
	}
	return exact.Sum(parts...)
}

// byTrigonometry substitutes u for the cosine, the sine, the tangent or the
// tangent of half of an angle: the first that leaves no root behind. These are Bioche's rules.
func byTrigonometry(s search, g exact.Value, x *exact.Var) (F exact.Value) {
	sin, g := s.w.SingleAngle(g, x)
	cos := sin.Partner
	sine, cosine, half := sin.Value(), cos.Value(), sin.Arg.Times(1, 2)
	for _, way := range []struct {
		meaning exact.Value
		angle   *exact.Value
		sign    int                                         // r is the root of 1 + sign*u^2
		sinCos  func(u, r, square exact.Value) exact.SinCos // square is that of r
	}{
		{cosine, nil, -1, func(u, r, _ exact.Value) exact.SinCos { return exact.SinCos{Sin: r, Cos: u} }},
		{sine, nil, -1, func(u, r, _ exact.Value) exact.SinCos { return exact.SinCos{Sin: u, Cos: r} }},
		{sine.Div(cosine), &sin.Arg, 1, func(u, r, _ exact.Value) exact.SinCos { return exact.SinCos{Sin: u.Div(r), Cos: exact.One.Div(r)} }},
		{sine.Div(exact.One.Add(cosine)), &half, 1, func(u, _, square exact.Value) exact.SinCos {
			return exact.SinCos{Sin: u.Div(square).Times(2, 1), Cos: exact.Int(2).Sub(square).Div(square)}
		}},
	} {
		if s.w.Try(func() {
			F = substituteAngle(s, x, way.meaning, way.angle, func(u *exact.Var) exact.Value {
				square := exact.One.Add(u.Value().Pow(2).Times(way.sign, 1))
				r := s.w.Store.Kernel(exact.RootVar, 2, square)
				t := way.sinCos(u.Value(), r.Value(), square)
				h := s.w.Replace(g.Div(s.w.Derivative(way.meaning, x)), x, map[*exact.Var]exact.Value{sin: t.Sin, cos: t.Cos})
				return without(r, constant(h, x), u)
			})
		}) == nil {
			return F
		}
	}
	exact.Inapplicable()
	return F
}

// without returns h, a function of u, without the square root r, and fails if that does not cancel.
func without(r *exact.Var, h exact.Value, u *exact.Var) exact.Value {
	if h = h.Rationalize(r); slices.Contains(h.AllFunctionsOf(u), r) {
		exact.Inapplicable()
	}
	return h
}

// byHalfAngle takes the roots of 1 + cos and 1 - cos, which are squares in half the angle.
func byHalfAngle(s search, g exact.Value, x *exact.Var) exact.Value {
	sin, g := s.w.SingleAngle(g, x)
	isRoot := func(k *exact.Var) bool { return k.Kind == exact.RootVar && x.Affects(k) }
	roots := len(g.Kernels(isRoot))
	if roots == 0 {
		exact.Inapplicable()
	}
	t := s.w.Store.KernelSinCos(sin.Arg.Times(1, 2)).Times(2)
	h := s.w.Replace(g, x, map[*exact.Var]exact.Value{sin: t.Sin, sin.Partner: t.Cos})
	if len(h.Kernels(isRoot)) >= roots {
		exact.Inapplicable()
	}
	return antiderivative(s, h, x)
}

// bySine substitutes u for a sine or a cosine that is under a root, at the cost of a root for the other.
func bySine(s search, g exact.Value, x *exact.Var) exact.Value {
	k, g := s.w.SingleAngle(g, x)
	roots := g.Kernels(func(r *exact.Var) bool { return r.Kind == exact.RootVar && r.Arg.Has(x) })
	if len(roots) == 0 {
		exact.Inapplicable()
	} else if !slices.ContainsFunc(roots, func(r *exact.Var) bool { return slices.Contains(r.Arg.FunctionsOf(x), k) }) {
		k = k.Partner
	}
	positive := s.w.NonNegative(k.Partner.Value())
	return substitute(s, x, k.Value(), func(u *exact.Var) exact.Value {
		other := s.w.Sqrt(exact.One.Sub(u.Value().Pow(2)))
		if !positive {
			other = other.Neg()
		}
		return s.w.Replace(g.Div(s.w.Derivative(k.Value(), x)), x, map[*exact.Var]exact.Value{k: u.Value(), k.Partner: other})
	})
}
