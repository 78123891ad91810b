package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// recombine undoes, in the sums of v, what the normal form does to functions:
// it joins logarithms and exponentials again, so that their arguments are pure
// numbers, and finds hyperbolic functions and the sums of angles.
func (wr *writer) recombine(v exact.Value) exact.Value {
	sums, z := v.Partition(func(f exact.Power) bool {
		return f.Atom.Var == nil && len(f.Atom.Value().Vars(func(k *exact.Var) bool { return k.IsKernel() && k.Kind != exact.DisplayVar })) > 0
	})
	if sums.IsNumber() {
		return v
	}
	for _, f := range wr.mergeSums(sums).Factors {
		z = z.Mul(wr.joinAngles(wr.joinLogs(f.Atom)).Pow(f.Exp))
	}
	plain, hyperbolic := z, z
	for _, f := range z.Factors {
		if f.Atom.Var == nil && len(f.Atom.Value().Vars(isScaling)) > 0 {
			plain, hyperbolic = wr.balance(plain, f), wr.centre(hyperbolic, f)
		}
	}
	if !hyperbolic.Same(plain) && wr.sumOf(hyperbolic).size() < wr.sumOf(plain).size() {
		return hyperbolic
	}
	return plain
}

func isScaling(k *exact.Var) bool { return k.Kind == exact.ExpVar || k.Kind == exact.RootVar }

// balance divides the factor f of v by the roots and exponentials of one of its
// terms, whichever reads best, and writes those of each term together.
func (wr *writer) balance(v exact.Value, f exact.Power) (best exact.Value) {
	groups := wr.w.Store.GroupBy(f.Atom.Poly, isScaling)
	var units []exact.Value
	for _, g := range groups[:min(len(groups), 4)] {
		if unit := wr.w.Store.Monomial(g.Key); wr.sampled(unit)&exact.Zero == 0 {
			units = append(units, unit)
		}
	}
	if len(units) == 0 || len(f.Atom.Value().Kernels((*exact.Var).IsLog)) == 0 {
		units = append([]exact.Value{exact.One}, units...)
	}
	least := 0
	for i, unit := range units {
		var terms []exact.Value
		for _, g := range groups {
			terms = append(terms, wr.together(g.Value().Div(unit), wr.w.Store.Monomial(g.Key).Div(unit)))
		}
		u := v.Mul(unit.Mul(exact.Sum(terms...)).Div(f.Atom.Value()).Pow(f.Exp))
		if n := Size(wr.monomialTerm(u).e); i == 0 || n < least {
			best, least = u, n
		}
	}
	return best
}

// together returns v with its factor part written as one thing.
func (wr *writer) together(v, part exact.Value) exact.Value {
	if len(part.Vars(isScaling)) == 0 {
		return v
	}
	// The whole powers of a radicand may go under the root or outside.
	roots, _ := radicalsOf(part, func(base exact.Value) bool { return len(base.Factors) == 1 })
	for _, r := range roots {
		if a := r.base.Factors[0].Atom; v.Exponent(a) < 0 && part.Exponent(a) == 0 && !a.Is(exact.ExpVar) {
			part = part.Div(r.base)
		} else if v.Exponent(a) >= 0 && part.Exponent(a) < 0 && !a.Is(exact.ExpVar) {
			part = part.Mul(r.base)
		}
	}
	t := wr.monomialTerm(part)
	if t.negative {
		part = part.Neg()
	}
	rest := v.Div(part)
	if t.e.Op == formulas.Div && tree.IsInt(t.e.Args[0], 1) {
		return rest.Div(wr.display(t.e.Args[1], exact.One.Div(part)))
	}
	return rest.Mul(wr.display(t.e, part))
}

// centre writes the factor f of v in hyperbolic functions if its exponentials
// come in pairs about a centre, and otherwise balances it.
func (wr *writer) centre(v exact.Value, f exact.Power) exact.Value {
	isExp := func(k *exact.Var) bool {
		args, _ := exponentsOf(k.Value())
		return len(args) > 0
	}
	groups := wr.w.Store.GroupBy(f.Atom.Poly, isExp)
	if v.Exponent(f.Atom) != f.Exp {
		return v
	} else if len(groups) < 2 || len(f.Atom.Value().Kernels((*exact.Var).IsLog)) > 0 {
		return wr.balance(v, f)
	}
	args := make([]exact.Value, len(groups))
	for i, g := range groups {
		list, _ := exponentsOf(wr.w.Store.Monomial(g.Key))
		args[i] = exact.Sum(list...)
	}
	middle := exact.Sum(args...).Times(1, len(args))
	var terms []exact.Value
	for i, g := range groups {
		offset := args[i].Sub(middle)
		partner := slices.IndexFunc(args, func(arg exact.Value) bool { return middle.Sub(arg).Same(offset) })
		if partner < 0 {
			return wr.balance(v, f)
		} else if offset.IsZero() {
			terms = append(terms, wr.w.Store.Factor(g.Rest))
			continue
		}
		sign := 1
		if partner < i { // both of a pair must get the same argument
			offset, sign = offset.Neg(), -1
		}
		if wr.leansNegative(offset, wr.sumOf(offset)) {
			offset, sign = offset.Neg(), -sign
		}
		arg := wr.expr(offset)
		cosh, sinh := wr.display(formulas.New(formulas.Cosh, arg), exact.One), wr.display(formulas.New(formulas.Sinh, arg), exact.One)
		terms = append(terms, wr.w.Store.Factor(g.Rest).Mul(cosh.Add(sinh.Times(sign, 1))))
	}
	return v.Mul(wr.w.Exp(middle).Mul(exact.Sum(terms...)).Div(f.Atom.Value()).Pow(f.Exp))
}

// joinLogs returns a with each sum of logarithms written as one.
func (wr *writer) joinLogs(a *exact.Atom) exact.Value {
	logs := a.Value().Vars((*exact.Var).IsLog)
	if len(logs) < 2 {
		return a.Value()
	}
	order := func(t poly.Term) (n int) {
		for _, k := range logs {
			n += t.M.Degree(k.ID)
		}
		return n
	}
	isOther := func(k *exact.Var) bool { return !k.IsLog() }
	p := a.Poly
	for range logs {
		// Where logarithms are multiplied, a derivative shows how they go together.
		i := slices.IndexFunc(p, func(t poly.Term) bool { return order(t) > 1 })
		if i < 0 {
			break
		}
		q := p
		for slices.ContainsFunc(q, func(t poly.Term) bool { return order(t) > 1 }) {
			top := slices.MaxFunc(q, func(s, t poly.Term) int { return order(s) - order(t) })
			q = wr.w.Ring.Deriv(q, logs[slices.IndexFunc(logs, func(k *exact.Var) bool { return top.M.Degree(k.ID) > 0 })].ID)
		}
		q = wr.w.Store.GroupBy(slices.DeleteFunc(slices.Clone(q), func(t poly.Term) bool { return order(t) == 0 }), isOther)[0].Rest
		first := wr.w.Ring.Scale(wr.w.Ring.Sub(wr.oneLog(q).Expand(), q[1:]), q[0].C.Inv())
		p = wr.w.Ring.Lower(p, q[0].M[0].Var(), 1, first)
	}
	var terms []exact.Value
	for _, g := range wr.w.Store.GroupBy(p, isOther) {
		sum := g.Rest
		if last := len(sum) - 1; len(sum[last].M) == 0 {
			terms, sum = append(terms, wr.w.Store.Monomial(g.Key).Scale(sum[last].C)), sum[:last]
		}
		if len(sum) > 0 {
			terms = append(terms, wr.w.Store.Monomial(g.Key).Mul(wr.oneLog(sum)))
		}
	}
	return exact.Sum(terms...)
}

// oneLog writes a sum of multiples of logarithms as a multiple of one, if the multiples allow.
func (wr *writer) oneLog(logs poly.Poly) exact.Value {
	const maxNumber = 1000
	isNumeric := func(t poly.Term) bool { return wr.w.Store.Var(t.M[0]).Arg.IsNumber() }
	product, unit, ok := wr.logOfProduct(logs)
	symbolic := slices.DeleteFunc(slices.Clone(logs), isNumeric)
	if n, d, small := product.Coeff.Small(); (!ok || !small || max(n, -n, d) > maxNumber) && len(symbolic) < len(logs) {
		ok = false
	} else if len(symbolic) > 0 && len(symbolic) < len(logs) {
		_, own, _ := wr.logOfProduct(symbolic)
		ok = ok && own.Abs().Equal(unit.Abs())
	}
	if !ok {
		if len(symbolic) == 0 || len(symbolic) == len(logs) {
			return wr.w.Store.Factor(logs)
		}
		return wr.oneLog(symbolic).Add(wr.w.Store.Factor(wr.w.Ring.Sub(logs, symbolic)))
	}
	v := wr.w.Store.Factor(logs).Scale(unit.Inv())
	isNegative := v.SampledAt(exact.GivenPoint)&exact.Negative != 0
	if num, den := product.Fraction(); !den.IsNumber() && num.IsNumber() || isNegative && !(den.IsNumber() && product.Coeff.IsInt()) {
		product, unit, v = exact.One.Div(product), unit.Neg(), v.Neg()
	}
	return wr.display(wr.logarithmExpr(product), v).Scale(unit)
}

// joinAngles returns v with each sum in the shortest of its trigonometric forms.
func (wr *writer) joinAngles(v exact.Value) exact.Value {
	const maxTerms = 40
	sums, z := v.Partition(func(f exact.Power) bool { return f.Atom.Var == nil && len(f.Atom.Poly) <= maxTerms })
	for _, f := range sums.Factors {
		forms := []exact.Value{f.Atom.Value()}
		for _, k := range f.Atom.Value().Vars((*exact.Var).IsKernel) {
			switch {
			case k.Kind == exact.CosVar && f.Atom.Degree(k) > 1:
				sin := wr.display(formulas.New(formulas.Sin, wr.expr(k.Arg)), k.Partner.Value())
				p := wr.w.Ring.Lower(wr.w.Store.InSines(f.Atom.Poly, k), k.Partner.ID, 1, sin.Factors[0].Atom.Poly)
				forms = append(forms, wr.w.Store.Factor(p))
			case k.Kind == exact.AsinVar:
				angle := wr.w.HalfTurns(1, 2).Sub(k.Value())
				acos := wr.display(formulas.New(formulas.Acos, wr.expr(k.Arg)), angle)
				p := wr.w.Ring.Lower(f.Atom.Poly, k.ID, 1, wr.w.HalfTurns(1, 2).Sub(acos).Expand())
				forms = append(forms, wr.w.Store.Factor(p))
			}
		}
		if trig := f.Atom.Value().Vars((*exact.Var).IsTrig); len(trig) > 0 && !slices.ContainsFunc(trig, hasWholeArgument) {
			var terms []exact.Value
			for _, u := range wr.w.Store.Harmonics(f.Atom.Poly, (*exact.Var).IsTrig) {
				if angle := wr.expr(u.Angle); u.Angle.IsZero() {
					terms = append(terms, u.Cos)
				} else {
					terms = append(terms,
						u.Cos.Mul(wr.display(formulas.New(formulas.Cos, angle), exact.One)),
						u.Sin.Mul(wr.display(formulas.New(formulas.Sin, angle), exact.One)))
				}
			}
			forms = append(forms, exact.Sum(terms...))
		}
		best := forms[0]
		if len(forms) > 1 {
			best = slices.MinFunc(forms, func(a, b exact.Value) int { return wr.sumOf(a.Monic()).size() - wr.sumOf(b.Monic()).size() })
		}
		z = z.Mul(best.Pow(f.Exp))
	}
	return z
}

// hasWholeArgument reports whether k is a function of a sum, which no addition theorem will take apart again.
func hasWholeArgument(k *exact.Var) bool {
	num, _ := k.Arg.Fraction()
	return num.Size() > len(num.Factors)
}
