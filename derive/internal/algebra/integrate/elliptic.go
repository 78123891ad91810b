package integrate

import "github.com/derive/derive/derive/internal/algebra/exact"

// elliptic integrates f over the span of x if that is a complete elliptic integral of the first
// kind, as the time of a swing is: 1/f^2 is even, and each end is zero or a turning point, where 1/f is.
// Like the families, it proves its own conditions.
func elliptic(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	if len(f.Vars(func(k *exact.Var) bool { return k.Kind == exact.RootVar && x.Affects(k) })) == 0 || !x.Span.IsFinite() {
		exact.Inapplicable()
	}
	square := f.Pow(-2)
	if _, den := square.Fraction(); den.Has(x) {
		exact.Inapplicable()
	}
	var total exact.Value
	for _, end := range []exact.Value{x.Span.Lo.Neg(), *x.Span.Hi} {
		if !end.IsZero() {
			total = total.Add(quarter(w, square, x, end))
		}
	}
	if !w.NonNegative(f) {
		return total.Neg()
	}
	return total
}

// quarter integrates 1/sqrt(square) from 0 to a, where square is B + A*cos(k*x) or (a^2 - x^2)*(B + A*x^2).
func quarter(w *exact.Workspace, square exact.Value, x *exact.Var, a exact.Value) exact.Value {
	var m, scale exact.Value // the integral is K(m)/sqrt(scale)
	switch kernels := square.FunctionsOf(x); {
	case len(kernels) == 0 && degreeIn(square, x) == 4:
		p := square.Dense(x)
		if !p[1].IsZero() || !p[3].IsZero() {
			exact.Inapplicable()
		}
		stiffening := p[4].Mul(a.Pow(2)).Neg()
		w.Require(p[0], exact.Positive, "%s may be negative")
		scale = p[0].Div(a.Pow(2)).Add(stiffening)
		m = stiffening.Div(scale)
	case len(kernels) == 1 && kernels[0].Kind == exact.CosVar:
		p, k := square.Dense(kernels[0]), w.Abs(constant(kernels[0].Arg.Div(x.Value()), x))
		if p.Degree() != 1 {
			exact.Inapplicable()
		}
		w.Require(w.Store.Pi.Value().Sub(k.Mul(a)), exact.Positive, "%s may be negative")
		scale = constant(p[1], x).Mul(k.Pow(2)).Times(1, 2)
		m = exact.One.Add(constant(p[0], x).Div(p[1])).Times(1, 2)
	default:
		exact.Inapplicable()
	}
	w.Require(a, exact.Positive, "%s may be negative")
	w.Require(scale, exact.Positive, "%s may be negative")
	if !w.Vanishes(w.ValueAt(square, x, a)) {
		exact.Inapplicable()
	}
	return w.EllipK(m).Div(w.Sqrt(scale))
}
