package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/integrate"
)

// A wave is the real part of amplitude*envelope*exp(i*angle). The amplitude is a
// polynomial, and the last two together have the constant logarithmic derivative rate.
type wave struct {
	amplitude, rate complexValue
	envelope, angle exact.Value
}

// waves writes v as a sum of them in x, or fails.
func waves(w *exact.Workspace, v exact.Value, x *exact.Var) (list []wave) {
	isEnvelope := func(k *exact.Var) bool { return x.Affects(k) && (k.Kind == exact.ExpVar || k.Kind == exact.RootVar) }
	isTrig := func(k *exact.Var) bool { return x.Affects(k) && k.IsTrig() }
	varying, fixed := v.Separate(x)
	shared, sums := varying.Partition(func(f exact.Power) bool { return f.Atom.Var != nil && isEnvelope(f.Atom.Var) })
	if _, den := sums.Fraction(); !den.IsNumber() || len(sums.Vars(func(k *exact.Var) bool {
		return k != x && x.Affects(k) && !isEnvelope(k) && !isTrig(k)
	})) > 0 {
		exact.Inapplicable()
	}
	for _, g := range w.Store.GroupBy(sums.Expand(), isEnvelope) {
		envelope := shared.Mul(w.Store.Monomial(g.Key))
		growth := free(w.Derivative(envelope, x).Div(envelope), x)
		for _, h := range w.Store.Harmonics(g.Rest, isTrig) {
			amplitude := complexValue{h.Cos, h.Sin.Neg()}.each(fixed.Mul)
			list = append(list, wave{amplitude, complexValue{growth, free(w.Derivative(h.Angle, x), x)}, envelope, h.Angle})
		}
	}
	return list
}

// undetermined returns a particular solution, by undetermined coefficients, of the equation
// that has the characteristic polynomial p and the right side f, which must be a sum of waves.
func undetermined(w *exact.Workspace, p exact.Dense, f exact.Value, x *exact.Var) exact.Value {
	if f.IsZero() {
		return f
	}
	var terms []exact.Value
	for _, u := range waves(w, f, x) {
		// The amplitude meets the equation whose polynomial is p(rate + r).
		shifted := make([]complexValue, len(p))
		for k, c := range p {
			shifted[k].re = c
		}
		for i := range p.Degree() {
			for k := p.Degree() - 1; k >= i; k-- {
				shifted[k] = shifted[k].add(u.rate.mul(shifted[k+1]))
			}
		}
		resonance := slices.IndexFunc(shifted, func(z complexValue) bool { return z.isNonZero(w) })
		if resonance < 0 {
			exact.Inapplicable()
		}
		var amplitude complexValue
		for left := u.amplitude; !left.isZero(); {
			term := left.mul(shifted[resonance].inverse())
			amplitude, left = amplitude.add(term), complexValue{}
			for _, c := range shifted[resonance+1:] {
				term = term.each(func(v exact.Value) exact.Value { return w.Derivative(v, x) })
				left = left.add(term.mul(c).each(exact.Value.Neg))
			}
		}
		for range resonance {
			amplitude = amplitude.each(func(v exact.Value) exact.Value { return integrate.Antiderivative(w, v, x) })
		}
		turn := w.SinCos(u.angle)
		terms = append(terms, u.envelope.Mul(amplitude.mul(complexValue{turn.Cos, turn.Sin}).re))
	}
	return exact.Sum(terms...)
}

// persistent returns the coefficients in v, a sum of waves, of the terms that have no limit at
// infinity. Waves of different rates cannot make up for one another, so each must vanish if v has one.
func persistent(w *exact.Workspace, v exact.Value, x *exact.Var) (list []exact.Value) {
	var seen []complexValue
	for _, u := range waves(w, v, x) {
		if w.Decide(u.rate.re, exact.Negative) {
			continue
		}
		for _, r := range seen {
			if !(complexValue{u.rate.re.Sub(r.re), u.rate.im.Pow(2).Sub(r.im.Pow(2))}).isNonZero(w) {
				exact.Inapplicable()
			}
		}
		if seen = append(seen, u.rate); !u.angle.IsZero() {
			w.RequireNonZero(u.rate.im)
		}
		coeffs := slices.Concat(u.amplitude.re.Dense(x), u.amplitude.im.Dense(x))
		if len(coeffs) > 0 && !u.rate.isNonZero(w) {
			coeffs = coeffs[1:]
		}
		list = append(list, slices.DeleteFunc(coeffs, exact.Value.IsZero)...)
	}
	return list
}
