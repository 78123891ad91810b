package integrate

import "github.com/derive/derive/derive/internal/algebra/exact"

// byReduction integrates a rational function times powers, roots and
// exponentials of rational functions.
func byReduction(s search, g exact.Value, x *exact.Var) exact.Value {
	theta, r := g.Partition(func(f exact.Power) bool { return f.Atom.Is(exact.RootVar) || f.Atom.Is(exact.ExpVar) })
	if len(r.FunctionsOf(x)) > 0 {
		exact.Inapplicable()
	}
	rate := s.w.Derivative(theta, x).Div(theta)
	if len(rate.FunctionsOf(x)) > 0 {
		exact.Inapplicable()
	}
	for _, f := range theta.Factors {
		// Roots reduce furthest as divisors.
		if f.Atom.Is(exact.RootVar) && len(f.Atom.Var.Arg.FunctionsOf(x)) == 0 {
			theta, r = theta.Div(f.Atom.Var.Arg), r.Mul(f.Atom.Var.Arg)
		}
	}
	done, rest := hermite(s.w, r, theta, x)
	F := done.Mul(theta)
	if rest.IsZero() {
		return F
	}
	if _, den := rate.Fraction(); !den.Has(x) && degreeIn(rate, x) == 1 {
		return F.Add(constant(rest, x).Mul(gaussian(s.w, theta, rate, x)))
	}
	y := exact.One.Div(theta)
	square := y.Pow(2)
	if _, den := square.Fraction(); len(square.FunctionsOf(x)) > 0 || den.Has(x) || degreeIn(square, x) != 2 || degreeIn(rest, x) > 0 {
		exact.Inapplicable()
	}
	return F.Add(overRoot(s, rest, y, square.Dense(x), x))
}

// gaussian integrates theta, whose logarithmic derivative s is linear in x.
func gaussian(w *exact.Workspace, theta, s exact.Value, x *exact.Var) exact.Value {
	line := s.Dense(x)
	w.Require(line[1], exact.Negative, "%s may be positive")
	scale := w.Sqrt(line[1].Times(1, 2))
	centre := line[0].Div(line[1]).Neg()
	erf := w.Erf(scale.Mul(x.Value().Sub(centre)))
	return exact.Product(w.Subst(theta, x, centre), erf, w.Sqrt(w.Store.Pi.Value())).Div(scale).Times(1, 2)
}

// overRoot integrates r/y, where y is the square root of the quadratic q, and r
// is a constant plus simple poles.
func overRoot(s search, r, y exact.Value, q exact.Dense, x *exact.Var) exact.Value {
	var parts []exact.Value
	slope := exact.Dense{q[1], q[2].Times(2, 1)}.Value(x.Value())
	if degreeIn(r, x) == 0 {
		var F exact.Value
		if scale := s.w.Sqrt(q[2]); s.w.NonNegative(q[2]) {
			F = lnVarying(s.w, slope.Add(scale.Mul(y).Times(2, 1)), x).Div(scale)
		} else {
			F = s.w.Asin(slope.Div(s.w.Sqrt(q.Discriminant()))).Div(scale).Neg()
		}
		parts = append(parts, leadIn(s.w, r, x).Mul(F))
	}
	for _, f := range r.Factors {
		if f.Exp >= 0 || !f.Atom.Has(x) {
			continue
		}
		p := f.Atom.Coeffs(x)
		num := modulo(r.Mul(f.Atom.Value()), x, p)
		switch {
		case p.Degree() == 1:
			parts = append(parts, num.At(0).Div(p[1]).Mul(poleOverRoot(s.w, p[0].Div(p[1]).Neg(), y, q, x)))
		case p.Degree() == 2 && p[1].Mul(q[2]).Sub(q[1].Mul(p[2])).IsZero():
			// With z = q'/2, p is k*q + m. The odd part is rational in y, the even in z/y.
			k := p[2].Div(q[2])
			m, z := p[0].Sub(k.Mul(q[0])), slope.Times(1, 2)
			odd := num.At(1).Div(q[2])
			even := num.At(0).Sub(odd.Mul(q[1]).Times(1, 2))
			parts = append(parts, substitute(s, x, y, func(u *exact.Var) exact.Value {
				return odd.Div(exact.Dense{m, {}, k}.Value(u.Value()))
			}), substitute(s, x, z.Div(y), func(u *exact.Var) exact.Value {
				gap := q.Discriminant().Times(-1, 4)
				return even.Div(exact.Dense{k.Mul(gap).Add(m.Mul(q[2])), {}, m.Neg()}.Value(u.Value()))
			}))
		default:
			exact.Inapplicable()
		}
	}
	return exact.Sum(parts...)
}

// poleOverRoot integrates 1/((x - pole)*y), where y is the square root of the quadratic q.
func poleOverRoot(w *exact.Workspace, pole, y exact.Value, q exact.Dense, x *exact.Var) exact.Value {
	height, gap := q.Value(pole), x.Value().Sub(pole)
	line := height.Times(2, 1).Add(exact.Dense{q[1], q[2].Times(2, 1)}.Value(pole).Mul(gap))
	scale := w.Sqrt(height)
	if w.NonNegative(height) {
		return lnVarying(w, gap.Div(line.Add(scale.Mul(y).Times(2, 1))), x).Div(scale)
	}
	return w.Asin(line.Div(w.Abs(gap).Mul(w.Sqrt(q.Discriminant())))).Div(scale)
}

// byConjugate clears a square root from the denominator.
func byConjugate(s search, g exact.Value, x *exact.Var) exact.Value {
	for _, f := range g.Factors {
		if r := f.Atom.OuterSquareRoot(); f.Exp < 0 && r != nil && x.Affects(r) {
			return antiderivative(s, g.Rationalize(r), x)
		}
	}
	exact.Inapplicable()
	return exact.Value{}
}
