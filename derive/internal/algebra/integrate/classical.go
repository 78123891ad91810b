package integrate

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// families are the integrals from 0 to infinity that have a closed form although their
// integrands have no elementary antiderivative. Each returns the value, or calls
// [exact.Inapplicable]. Nothing checks that value, so each must prove its own conditions.
// The values are in Gradshteyn and Ryzhik's Table of Integrals, Series, and Products.
var families = []func(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value{planck, fourier, euler, frullani}

// classical integrates f over the span of x, if that brings it to one of the families.
func classical(w *exact.Workspace, f exact.Value, x *exact.Var) (v exact.Value, ok bool) {
	s := x.Span
	if s.Lo == nil && s.Hi != nil && s.Hi.IsZero() {
		w.Try(func() {
			w.WithBound(x.Name, func(u *exact.Var) {
				u.Span.Lo = s.Hi
				v, ok = classical(w, w.Subst(f, x, u.Value().Neg()), u)
			})
		})
		return v, ok
	} else if s.Hi != nil {
		return v, false
	}
	copies := 1
	switch {
	case s.Lo == nil:
		if copies = 2; !w.TryUnsplit(func() { ok = w.Subst(f, x, x.Value().Neg()).Sub(f).IsZero() }) || !ok {
			return v, false
		}
	case !s.Lo.IsZero():
		return v, false
	}
	for _, family := range families {
		if w.Try(func() { v = family(w, f, x) }) == nil {
			return v.Times(copies, 1), true
		}
	}
	return v, false
}

// binomialDivisor finds a divisor of f with two terms in x, and returns it as 1 + y.
func binomialDivisor(w *exact.Workspace, f exact.Value, x *exact.Var) (y exact.Value) {
	for _, g := range f.Factors {
		if groups := w.Store.GroupBy(g.Atom.Poly, x.Affects); g.Exp == -1 && len(groups) == 2 {
			y = groups[0].Value().Div(groups[1].Value())
			if len(groups[0].Key) == 0 {
				y = exact.One.Div(y)
			}
			return y
		}
	}
	exact.Inapplicable()
	return y
}

// planck integrates x^n/(exp(k*x) - 1) and x^n/(exp(k*x) + 1) for odd n, which
// are n!*zeta(n + 1)/k^(n + 1) and 1 - 2^-n times as much, and their images under x -> 1/x.
func planck(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	y := binomialDivisor(w, f, x)
	rest := f.Mul(y.Add(exact.One))
	n := rest.Exponent(x.Atom)
	c := constant(rest.Div(x.Value().Pow(n)), x)
	bose := !w.Decide(y, exact.Positive)
	exponent := w.Ln(y)
	k := exponent.Div(x.Value())
	if k.Has(x) {
		k, n = exponent.Mul(x.Value()), -n-2
	}
	// zeta(n + 1)/pi^(n + 1), times n!
	moments := map[int]poly.Rat{1: exact.Ratio(1, 6), 3: exact.Ratio(1, 15), 5: exact.Ratio(8, 63), 7: exact.Ratio(8, 15)}
	moment, ok := moments[n]
	if !ok {
		exact.Inapplicable()
	}
	w.Require(constant(k, x), exact.Positive, "%s may be negative")
	if bose {
		moment = moment.Neg()
	} else {
		moment = moment.Mul(exact.Ratio(1<<n-1, 1<<n))
	}
	return c.Mul(w.Store.Pi.Value().Div(k).Pow(n + 1)).Scale(moment)
}

// euler integrates x^(s - 1)/(1 + k*x^n), which is pi/(n*k^(s/n)*sin(pi*s/n)) for 0 < s < n.
func euler(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	y := binomialDivisor(w, f, x)
	rest := exact.Product(f, y.Add(exact.One), x.Value())
	degree := func(v exact.Value) exact.Value { return constant(w.Derivative(v, x).Mul(x.Value()).Div(v), x) }
	s, n := degree(rest), degree(y)
	k, share := w.ValueAt(y, x, exact.One), s.Div(n)
	for _, v := range []exact.Value{x.Value(), k, share, exact.One.Sub(share)} {
		w.Require(v, exact.Positive, "%s may not be positive")
	}
	sin := w.Sin(share.Mul(w.Store.Pi.Value()))
	return w.ValueAt(rest, x, exact.One).Mul(w.Store.Pi.Value()).Div(exact.Product(w.Abs(n), w.Power(k, share), sin))
}

// frullani integrates a sum of terms c*exp(-a*x)/x whose c cancel, which is that of -c*ln(a).
func frullani(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	sums, rest := f.Mul(x.Value()).Partition(func(g exact.Power) bool { return g.Exp > 0 && g.Atom.Var == nil })
	var atZero, total exact.Value
	for _, g := range w.Store.GroupBy(sums.Expand(), x.Affects) {
		term := g.Value().Mul(rest)
		a := constant(w.Derivative(term, x).Div(term), x).Neg()
		w.Require(a, exact.Positive, "%s may not be positive")
		c := w.ValueAt(term, x, exact.Value{})
		atZero, total = atZero.Add(c), total.Sub(c.Mul(w.Ln(a)))
	}
	if !atZero.IsZero() {
		exact.Inapplicable()
	}
	return total
}

// fourier integrates sums of g(x)*cos(b*x) and g(x)*sin(b*x), where the transform of g is elementary.
func fourier(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	isTrig := func(v *exact.Var) bool { return v.IsTrig() && x.Affects(v) }
	trig, rest := f.Partition(func(g exact.Power) bool { return g.Exp > 0 && len(g.Atom.Value().Vars(isTrig)) > 0 })
	if trig.IsNumber() {
		exact.Inapplicable()
	}
	var parts []exact.Value
	var atZero exact.Value
	for _, h := range w.Store.Harmonics(trig.Expand(), isTrig) {
		b := constant(h.Angle.Div(x.Value()), x)
		if !w.NonNegative(b) {
			b, h.Sin = b.Neg(), h.Sin.Neg()
		}
		if g := h.Sin.Mul(rest); !g.IsZero() {
			w.Require(b, exact.Positive, "%s may be zero")
			parts = append(parts, sineTransform(w, g, b, x))
		}
		if g := h.Cos.Mul(rest); g.IsZero() {
			continue
		} else if c := g.Mul(x.Value().Pow(2)); !c.Has(x) {
			// (cos(b*x) - 1)/x^2 gives -pi*b/2, and the ones must cancel.
			parts, atZero = append(parts, exact.Product(c, b, w.HalfTurns(-1, 2))), atZero.Add(c)
		} else {
			parts = append(parts, cosineTransform(w, g, b, x))
		}
	}
	if !atZero.IsZero() {
		exact.Inapplicable()
	}
	return exact.Sum(parts...)
}

// cosineTransform integrates g*cos(b*x), for g a multiple of exp(-a*x^2) or of 1/(x^2 + a^2).
func cosineTransform(w *exact.Workspace, g, b exact.Value, x *exact.Var) exact.Value {
	height := w.ValueAt(g, x, exact.Value{})
	if a := w.Derivative(g, x).Div(g.Mul(x.Value())).Times(-1, 2); !a.Has(x) {
		w.Require(a, exact.Positive, "%s may not be positive")
		return exact.Product(height, w.Sqrt(w.Store.Pi.Value().Div(a)), w.Exp(b.Pow(2).Div(a).Times(-1, 4))).Times(1, 2)
	}
	square := constant(g.Mul(x.Value().Pow(2)).Div(height.Sub(g)), x)
	w.Require(square, exact.Positive, "%s may not be positive")
	a := w.Sqrt(square)
	return exact.Product(height, a, w.HalfTurns(1, 2), w.Exp(a.Mul(b).Neg()))
}

// sineTransform integrates g*sin(b*x), for g a multiple of exp(-a*x)/x with
// a >= 0, or x times a function that cosineTransform knows.
func sineTransform(w *exact.Workspace, g, b exact.Value, x *exact.Var) (v exact.Value) {
	h := g.Mul(x.Value())
	if a := w.Derivative(h, x).Div(h).Neg(); !a.Has(x) {
		w.Require(a, exact.NonNegative, "%s may be negative")
		return w.ValueAt(h, x, exact.Value{}).Mul(w.Atan2(b, a))
	}
	w.WithBound("b", func(u *exact.Var) {
		u.Near = &b
		v = w.ValueAt(w.Derivative(cosineTransform(w, g.Div(x.Value()), u.Value(), x), u), u, b).Neg()
	})
	return v
}
