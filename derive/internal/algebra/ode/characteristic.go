package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// A complexValue is re + i*im.
type complexValue struct{ re, im exact.Value }

func (z complexValue) isZero() bool { return z.re.IsZero() && z.im.IsZero() }

func (z complexValue) add(u complexValue) complexValue {
	return complexValue{z.re.Add(u.re), z.im.Add(u.im)}
}

func (z complexValue) mul(u complexValue) complexValue {
	return complexValue{z.re.Mul(u.re).Sub(z.im.Mul(u.im)), z.re.Mul(u.im).Add(z.im.Mul(u.re))}
}

// each applies a real linear function to z.
func (z complexValue) each(f func(exact.Value) exact.Value) complexValue {
	return complexValue{f(z.re), f(z.im)}
}

func (z complexValue) norm() exact.Value { return z.re.Pow(2).Add(z.im.Pow(2)) }

// isNonZero decides whether z is other than zero, as [exact.Workspace.IsNonZero] does.
func (z complexValue) isNonZero(w *exact.Workspace) bool {
	if !w.Proves(z.re, exact.NonZero) && !w.IsNonZero(z.im) && !w.IsNonZero(z.re) {
		return false
	}
	// Once the squares are multiplied out, this is hard to see.
	w.Assume(z.norm(), exact.Positive, exact.FromCase, nil)
	return true
}

func (z complexValue) inverse() complexValue {
	norm := z.norm()
	return complexValue{z.re.Div(norm), z.im.Div(norm).Neg()}
}

// exponentials returns the solutions exp(r*t), in real form, for the roots r of p. A repeated root brings powers of t.
func exponentials(w *exact.Workspace, p exact.Dense, t exact.Value) (basis []exact.Value) {
	var factors []exact.Dense
	w.WithBound("r", func(r *exact.Var) {
		for _, f := range p.Value(r.Value()).Factors {
			if f.Atom.Has(r) {
				factors = append(factors, slices.Repeat([]exact.Dense{f.Atom.Coeffs(r)}, f.Exp)...)
			}
		}
	})
	var seen []complexValue
	for _, q := range factors {
		for _, r := range roots(w, q) {
			envelope := w.Exp(r.re.Mul(t))
			for _, earlier := range seen {
				if earlier.re.Same(r.re) && earlier.im.Same(r.im) {
					envelope = envelope.Mul(t)
				}
			}
			if seen = append(seen, r); r.im.IsZero() {
				basis = append(basis, envelope)
			} else {
				turn := w.SinCos(r.im.Mul(t))
				basis = append(basis, envelope.Mul(turn.Cos), envelope.Mul(turn.Sin))
			}
		}
	}
	return basis
}

// roots returns those of p, a repeated one as often as it counts, but one of each conjugate pair.
func roots(w *exact.Workspace, p exact.Dense) (list []complexValue) {
	n := p.Degree()
	switch {
	case n == 1:
		return []complexValue{{re: p[0].Div(p[1]).Neg()}}
	case n == 2:
		centre, discriminant := p[1].Div(p[2]).Times(-1, 2), p.Discriminant()
		if !w.IsNonZero(discriminant) {
			return []complexValue{{re: centre}, {re: centre}}
		}
		isReal := w.NonNegative(discriminant)
		spread := w.Sqrt(discriminant.Div(p[2].Pow(2))).Times(1, 2)
		if isReal {
			return []complexValue{{re: centre.Add(spread)}, {re: centre.Sub(spread)}}
		}
		return []complexValue{{centre, spread}}
	case n == 3 && p[1].IsZero() && p[2].IsZero():
		r := w.OddRoot(p[0].Div(p[3]).Neg(), 3)
		return []complexValue{{re: r}, {r.Times(-1, 2), r.Mul(w.Sqrt(exact.Int(3))).Times(1, 2)}}
	case n != 4 || !p[1].IsZero() || !p[3].IsZero():
		exact.Inapplicable()
	}
	for _, square := range roots(w, exact.Dense{p[0], p[2], p[4]}) {
		switch {
		case !square.im.IsZero():
			size := w.Sqrt(p[0].Div(p[4]))
			re, im := w.Sqrt(size.Add(square.re).Times(1, 2)), w.Sqrt(size.Sub(square.re).Times(1, 2))
			list = append(list, complexValue{re, im}, complexValue{re.Neg(), im})
		case w.NonNegative(square.re):
			list = append(list, complexValue{re: w.Sqrt(square.re)}, complexValue{re: w.Sqrt(square.re).Neg()})
		default:
			list = append(list, complexValue{im: w.Sqrt(square.re)})
		}
	}
	return list
}
