package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// polynomialIntegral integrates g, a polynomial in x.
func polynomialIntegral(w *exact.Workspace, g exact.Value, x *exact.Var) exact.Value {
	var terms []poly.Poly
	for k, c := range w.Ring.Coeffs(g.Expand(), x.ID) {
		terms = append(terms, w.Ring.MulTerm(c, poly.Term{C: exact.Ratio(1, k+1), M: poly.Monomial{poly.Raise(x.ID, k+1)}}))
	}
	return w.Store.Factor(w.Ring.Sum(terms))
}

// rationalIntegral integrates g, a rational function of x: by Hermite reduction, and
// then by partial fractions. See Bronstein, Symbolic Integration I, chapter 2.
func rationalIntegral(s search, g exact.Value, x *exact.Var) (F exact.Value) {
	_, den := g.Fraction()
	if f := g.Factors[0]; len(g.Factors) == 1 && f.Atom.Degree(x) == 1 && f.Exp != 1 {
		slope := s.w.Derivative(f.Atom.Value(), x)
		if f.Exp == -1 {
			return s.w.Ln(f.Atom.Value()).Div(slope)
		}
		return g.Mul(f.Atom.Value()).Div(slope.Times(f.Exp+1, 1))
	} else if den.IsNumber() {
		return polynomialIntegral(s.w, g, x)
	}
	isHigh := func(f exact.Power) bool { return f.Atom.Degree(x) > 2 }
	if i := slices.IndexFunc(den.Factors, isHigh); i >= 0 {
		if s.w.Try(func() { F = byPowerOfX(s, g, x) }) == nil || s.w.Try(func() { F = byShift(s, g, den.Factors[i].Atom, x) }) == nil {
			return F
		}
	}
	F, rest := hermite(s.w, g, exact.One, x)
	parts := []exact.Value{F}
	for _, f := range rest.Factors {
		if f.Exp < 0 && f.Atom.Has(x) {
			p := f.Atom.Coeffs(x)
			parts = append(parts, logarithmicPart(s.w, modulo(rest.Mul(f.Atom.Value()), x, p), p, x))
		}
	}
	return exact.Sum(parts...)
}

// hermite reduces the integral of r*theta, where r and theta'/theta are rational
// in x, to done*theta plus the integral of rest*theta. The poles of rest are
// simple and not those of theta, and its degree is as low as can be. This is Hermite's
// reduction (1872), as Bostan, Chen, Chyzak, Li and Xin (2013) extend it to such a theta.
func hermite(w *exact.Workspace, r, theta exact.Value, x *exact.Var) (done, rest exact.Value) {
	s := w.Derivative(theta, x).Div(theta)
	own, _ := s.Partition(func(f exact.Power) bool { return f.Exp < 0 && f.Atom.Has(x) })
	own = exact.One.Div(own)
	slope := func(t exact.Value) exact.Value { return w.Derivative(t, x).Add(s.Mul(t)) }
	take := func(t exact.Value) { done, r = done.Add(t), r.Sub(slope(t)) }
	for {
		i := slices.IndexFunc(r.Factors, func(f exact.Power) bool {
			order := own.Exponent(f.Atom)
			return f.Atom.Has(x) && (order == 0 && f.Exp < -1 || order > 0 && f.Exp <= -order)
		})
		if i < 0 {
			break
		}
		pole := r.Factors[i]
		base := own.Mul(pole.Atom.Value().Pow(pole.Exp))
		if own.Exponent(pole.Atom) == 0 {
			base = base.Mul(pole.Atom.Value())
		}
		take(base.Mul(modulo(r.Div(slope(base)), x, pole.Atom.Coeffs(x)).Value(x.Value())))
		if r.Exponent(pole.Atom) <= pole.Exp {
			exact.Inapplicable()
		}
	}
	gain := degreeIn(own, x) - 1
	if !s.IsZero() {
		gain = max(gain, degreeIn(own, x)+degreeIn(s, x))
	}
	for !r.IsZero() && degreeIn(r, x) >= max(gain, 0) {
		n := degreeIn(r, x)
		base := own.Mul(x.Value().Pow(n - gain))
		d := slope(base)
		if d.IsZero() || degreeIn(d, x) != n {
			break
		}
		if take(base.Mul(leadIn(w, r, x).Div(leadIn(w, d, x)))); !r.IsZero() && degreeIn(r, x) >= n {
			exact.Inapplicable()
		}
	}
	return done, r
}

// logarithmicPart integrates num/p, where p has no repeated factor and the higher degree.
func logarithmicPart(w *exact.Workspace, num, p exact.Dense, x *exact.Var) exact.Value {
	whole := p.Value(x.Value())
	if len(num) == 0 {
		return exact.Value{}
	} else if c := num.Value(x.Value()).Div(w.Derivative(whole, x)); !c.Has(x) {
		return c.Mul(lnVarying(w, whole, x))
	}
	if p.Degree() > 2 {
		var parts []exact.Value
		for _, q := range realFactors(w, p) {
			others, _ := divRem(p, q)
			_, others = divRem(others, q)
			parts = append(parts, logarithmicPart(w, mulMod(num, inverseMod(others, q), q), q, x))
		}
		return exact.Sum(parts...)
	}
	share := num.At(1).Div(p[2]).Times(1, 2)
	slope, disc := w.Derivative(whole, x), p.Discriminant()
	w.RequireNonZero(disc)
	var inverse exact.Value
	if root := w.Sqrt(disc); w.NonNegative(disc) {
		inverse = lnVarying(w, slope.Sub(root).Div(slope.Add(root)), x).Div(root)
	} else {
		inverse = w.Atan(slope.Div(root)).Div(root).Times(2, 1)
	}
	F := num[0].Sub(share.Mul(p[1])).Mul(inverse)
	if share.IsZero() {
		return F
	}
	return F.Add(share.Mul(lnVarying(w, whole, x)))
}

// lnVarying returns ln|v|, but for a constant.
func lnVarying(w *exact.Workspace, v exact.Value, x *exact.Var) exact.Value {
	varying, _ := v.Separate(x)
	return w.Ln(varying)
}

// realFactors splits a cubic binomial or a biquadratic into factors with radicals.
func realFactors(w *exact.Workspace, p exact.Dense) []exact.Dense {
	c := p[0].Div(p[p.Degree()])
	switch {
	case p.Degree() == 3 && p[1].IsZero() && p[2].IsZero():
		r := w.OddRoot(c, 3)
		return []exact.Dense{{r, exact.One}, {r.Pow(2), r.Neg(), exact.One}}
	case p.Degree() == 4 && p[1].IsZero() && p[3].IsZero():
		b := p[2].Div(p[4])
		disc := exact.Dense{c, b, exact.One}.Discriminant()
		if w.NonNegative(disc) {
			root := w.Sqrt(disc)
			return []exact.Dense{{b.Add(root).Times(1, 2), {}, exact.One}, {b.Sub(root).Times(1, 2), {}, exact.One}}
		}
		q := w.Sqrt(c)
		m := w.Sqrt(q.Times(2, 1).Sub(b))
		return []exact.Dense{{q, m, exact.One}, {q, m.Neg(), exact.One}}
	}
	exact.Inapplicable()
	return nil
}
