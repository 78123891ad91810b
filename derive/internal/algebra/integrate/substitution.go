package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// substitute integrates what integrand returns, a function of u alone, and puts meaning in for u.
func substitute(s search, x *exact.Var, meaning exact.Value, integrand func(u *exact.Var) exact.Value) exact.Value {
	return substituteAngle(s, x, meaning, nil, integrand)
}

// substituteAngle is substitute for a meaning that is the tangent of angle, if
// that is not nil. The angle then stands for atan(u), and lacks its jumps.
func substituteAngle(s search, x *exact.Var, meaning exact.Value, angle *exact.Value,
	integrand func(u *exact.Var) exact.Value) (F exact.Value) {
	s.w.WithBound("u", func(u *exact.Var) {
		u.Equals = &meaning
		F = antiderivative(s, constant(integrand(u), x), u)
		images := map[*exact.Var]exact.Value{u: meaning}
		if angle != nil {
			images[s.w.Store.Kernel(exact.AtanVar, 0, u.Value())] = *angle
		}
		F = s.w.Replace(F, u, images)
	})
	return F
}

// byKernel substitutes u for a function whose derivative is a factor of g. This is
// the derivative-divides method of Moses (1967).
func byKernel(s search, g exact.Value, x *exact.Var) (F exact.Value) {
	for _, k := range slices.Backward(g.AllFunctionsOf(x)) {
		if k.IsTrig() {
			continue
		}
		meaning, index := finestRoot(s.w, g, k, x)
		if s.w.Try(func() {
			F = substitute(s, x, meaning, func(u *exact.Var) exact.Value {
				images := map[*exact.Var]exact.Value{k: u.Value().Pow(index)}
				// Exponentials that only ever appear as one product go together.
				if others := partners(s.w, g, k, x); !others.IsNumber() {
					*u.Equals = u.Equals.Mul(others)
					images[k] = images[k].Div(others.Pow(index))
				}
				return s.w.Replace(g.Div(s.w.Derivative(*u.Equals, x)), x, images)
			})
		}) == nil {
			return F
		}
	}
	exact.Inapplicable()
	return F
}

// finestRoot returns the root of k, and its index, of which all those in g are powers.
func finestRoot(w *exact.Workspace, g exact.Value, k, x *exact.Var) (exact.Value, int) {
	index := 1
	if k.Kind == exact.ExpVar {
		index = commonIndex(g, k.Value(), x)
	}
	if index == 1 {
		return k.Value(), 1
	}
	return w.PowAbs(k.Value(), exact.Ratio(1, index)), index
}

// commonIndex returns the least common multiple of the indices of the roots of base in g.
func commonIndex(g, base exact.Value, x *exact.Var) int {
	const maxCommon = 60
	unit := exact.Ratio(1, 1)
	for _, r := range g.AllFunctionsOf(x) {
		if r.Kind == exact.RootVar {
			if radicand, index := r.Radicand(); radicand.Same(base) {
				unit = unit.GCD(exact.Ratio(1, index))
			}
		}
	}
	_, index, ok := unit.Small()
	if !ok || index > maxCommon {
		exact.Inapplicable()
	}
	return int(index)
}

// partners returns the product of other exponentials that multiplies k in a sum of two terms in g.
func partners(w *exact.Workspace, g exact.Value, k, x *exact.Var) exact.Value {
	for _, f := range g.Factors {
		if groups := w.Store.GroupBy(f.Atom.Poly, x.Affects); k.Kind == exact.ExpVar && f.Atom.Degree(k) == 1 && len(groups) == 2 {
			both := w.Store.Monomial(groups[0].Key).Div(w.Store.Monomial(groups[1].Key))
			others := both.Pow(both.Exponent(k.Atom)).Div(k.Value())
			if !slices.ContainsFunc(others.Factors, func(f exact.Power) bool { return !f.Atom.Is(exact.ExpVar) }) {
				return others
			}
		}
	}
	return exact.One
}

// byInversion substitutes u for a function of a linear or fractional linear
// argument, by writing x in terms of u.
func byInversion(s search, g exact.Value, x *exact.Var) (F exact.Value) {
	for _, k := range slices.Backward(g.AllFunctionsOf(x)) {
		num, den := k.Arg.Fraction()
		if len(k.Arg.FunctionsOf(x)) > 0 || degreeIn(num, x) > 1 || degreeIn(den, x) > 1 {
			continue
		}
		meaning, index := k.Value(), 1
		var argument func(u exact.Value) exact.Value
		switch k.Kind {
		case exact.RootVar:
			index = commonIndex(g, k.Arg, x)
			meaning, argument = s.w.PowAbs(k.Arg, exact.Ratio(1, index)), func(u exact.Value) exact.Value { return u.Pow(index) }
		case exact.LnVar:
			argument = s.w.Exp
		case exact.AsinVar:
			argument = s.w.Sin
		default:
			if !den.Has(x) {
				continue
			}
			meaning, argument = k.Arg, func(u exact.Value) exact.Value { return u }
		}
		if s.w.Try(func() {
			F = substitute(s, x, meaning, func(u *exact.Var) exact.Value {
				arg := argument(u.Value())
				p, q := num.Dense(x), den.Dense(x)
				inverse := arg.Mul(q.At(0)).Sub(p.At(0)).Div(p.At(1).Sub(arg.Mul(q.At(1))))
				images := map[*exact.Var]exact.Value{x: inverse}
				if k.Kind == exact.LnVar || k.Kind == exact.AsinVar {
					images[k] = u.Value()
				}
				return s.w.Replace(g, x, images).Mul(s.w.Derivative(inverse, u))
			})
		}) == nil {
			return F
		}
	}
	exact.Inapplicable()
	return F
}

// byPowerOfX substitutes u for x^n, if x*g is a function of that.
func byPowerOfX(s search, g exact.Value, x *exact.Var) exact.Value {
	roots, rest := g.Partition(func(f exact.Power) bool { return f.Atom.Is(exact.RootVar) && f.Atom.Var.Degree == 2 })
	h, square := rest.Mul(x.Value()), roots.Pow(2)
	if square.Exponent(x.Atom) == 1 {
		h, square = h.Div(x.Value()), square.Mul(x.Value().Pow(2))
	}
	var stride poly.Rat
	var measure func(v exact.Value)
	measure = func(v exact.Value) {
		num, den := v.Fraction()
		for _, p := range []poly.Poly{num.Expand(), den.Expand()} {
			for _, t := range p {
				stride = stride.GCD(exact.Ratio(t.M.Degree(x.ID), 1))
			}
		}
		for _, k := range v.FunctionsOf(x) {
			measure(k.Arg)
		}
	}
	measure(h)
	measure(square)
	n, _, _ := stride.Small()
	if n < 2 {
		exact.Inapplicable()
	}
	return substitute(s, x, x.Value().Pow(int(n)), func(u *exact.Var) exact.Value {
		var lower func(v exact.Value) exact.Value
		lower = func(v exact.Value) exact.Value {
			num, den := v.Fraction()
			deflate := func(v exact.Value) exact.Value {
				return s.w.Store.Factor(s.w.Ring.Lower(v.Expand(), x.ID, int(n), u.Atom.Poly))
			}
			images := map[*exact.Var]exact.Value{}
			for _, k := range v.FunctionsOf(x) {
				images[k] = s.w.Apply(k, lower(k.Arg))
			}
			return s.w.Replace(deflate(num).Div(deflate(den)), x, images)
		}
		return lower(h).Mul(s.w.Sqrt(lower(square))).Div(u.Value().Times(int(n), 1))
	})
}

// byShift substitutes u for the linear term in whose powers the divisor a of g has fewer terms.
func byShift(s search, g exact.Value, a *exact.Atom, x *exact.Var) exact.Value {
	p := a.Coeffs(x)
	q, centre := p.Depressed()
	if len(slices.DeleteFunc(q, exact.Value.IsZero)) >= len(slices.DeleteFunc(p, exact.Value.IsZero)) {
		exact.Inapplicable()
	}
	_, scale := centre.Fraction()
	return substitute(s, x, x.Value().Sub(centre).Mul(scale), func(u *exact.Var) exact.Value {
		return s.w.Subst(g, x, u.Value().Div(scale).Add(centre)).Div(scale)
	})
}

// byRatio substitutes u for a root of the ratio of two linear terms, where g holds
// roots or logarithms of both, but only those of their ratio in effect.
func byRatio(s search, g exact.Value, x *exact.Var) exact.Value {
	w, kernels := s.w, g.AllFunctionsOf(x)
	base := func(k *exact.Var) exact.Value {
		if k.Kind == exact.RootVar {
			radicand, _ := k.Radicand()
			return radicand
		}
		return k.Arg
	}
	kernels = slices.DeleteFunc(kernels, func(k *exact.Var) bool {
		return k.Kind != exact.RootVar && !k.IsLog() || len(base(k).FunctionsOf(x)) > 0
	})
	var lines []exact.Value
	for _, k := range kernels {
		if !slices.ContainsFunc(lines, base(k).Same) {
			lines = append(lines, base(k))
		}
	}
	if len(lines) != 2 || degreeIn(lines[0], x) != 1 || degreeIn(lines[1], x) != 1 {
		exact.Inapplicable()
	}
	above, below, index := lines[0], lines[1], commonIndex(g, lines[0], x)
	return substitute(s, x, w.PowAbs(above.Div(below), exact.Ratio(1, index)), func(u *exact.Var) exact.Value {
		ratio, images := u.Value().Pow(index), map[*exact.Var]exact.Value{}
		for _, k := range kernels {
			if _, n := k.Radicand(); !base(k).Same(above) {
				images[k] = k.Value()
			} else if k.IsLog() {
				images[k] = w.Ln(ratio).Add(w.Ln(below))
			} else {
				images[k] = u.Value().Pow(index / n).Mul(w.PowAbs(below, exact.Ratio(1, n)))
			}
		}
		h := w.Replace(g, x, images)
		if len(h.FunctionsOf(x)) > 0 {
			exact.Inapplicable()
		}
		p, q := above.Dense(x), below.Dense(x)
		inverse := ratio.Mul(q[0]).Sub(p[0]).Div(p[1].Sub(ratio.Mul(q[1])))
		return w.Subst(h, x, inverse).Mul(w.Derivative(inverse, u))
	})
}
