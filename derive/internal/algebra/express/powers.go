package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// A radical is a base to a power that is not whole.
type radical struct {
	base exact.Value
	e    poly.Rat
}

// radicalsOf returns the roots in v that pick accepts by their base, and the rest of v.
func radicalsOf(v exact.Value, pick func(base exact.Value) bool) (list []radical, rest exact.Value) {
	roots, rest := v.Partition(func(f exact.Power) bool {
		if !f.Atom.Is(exact.RootVar) {
			return false
		}
		base, _ := f.Atom.Var.Radicand()
		return pick(base)
	})
	for _, f := range roots.Factors {
		base, index := f.Atom.Var.Radicand()
		i := slices.IndexFunc(list, func(r radical) bool { return r.base.Same(base) })
		if i < 0 {
			i, list = len(list), append(list, radical{base: base})
		}
		list[i].e = list[i].e.Add(exact.Ratio(f.Exp, index))
	}
	return list, rest
}

// takeRadicals gathers the roots in v, and the powers of their bases, under as few signs as can be.
func (wr *writer) takeRadicals(v exact.Value) (rest exact.Value, factors []factor) {
	list, rest := radicalsOf(v, func(exact.Value) bool { return true })
	var groups []radical
	slices.SortStableFunc(list, func(r, s radical) int { return len(s.base.Factors) - len(r.base.Factors) })
	for _, r := range list {
		whole := 0
		if r.base.IsNumber() {
			// A number goes under the same odd power as symbols, if all of it fits.
			held := 0
			for _, p := range rest.Coeff.Primes() {
				if p.Prime.Equal(r.base.Coeff) {
					held = p.Exp
				}
			}
			all := r.e.Add(exact.Ratio(held, 1))
			fits := func(g radical) bool { return !g.e.Den().Is(2) && !g.base.IsNumber() && all.Div(g.e).IsInt() }
			if i := slices.IndexFunc(groups, fits); i >= 0 {
				if n, _, _ := all.Div(groups[i].e).Small(); max(n, -n) <= 4 {
					rest, groups[i].base = rest.Scale(r.base.Coeff.Pow(-held)), groups[i].base.Scale(r.base.Coeff.Pow(int(n)))
					continue
				}
			}
			if rest.Coeff.Den().Div(r.base.Coeff).IsInt() {
				whole = -1
			}
		} else if len(r.base.Factors) == 1 {
			whole = rest.Exponent(r.base.Factors[0].Atom)
			// A symbol keeps its whole powers outside a square root, as in L*sqrt(L/g).
			if r.base.Factors[0].Atom.Var != nil && r.e.Equal(exact.Ratio(1, 2)) {
				whole = max(min(whole, 0), -1)
			}
		}
		rest, r.e = rest.Div(r.base.Pow(whole)), r.e.Add(exact.Ratio(whole, 1))
		i := slices.IndexFunc(groups, func(g radical) bool { return g.e.Equal(r.e.Abs()) })
		if i < 0 {
			i, groups = len(groups), append(groups, radical{exact.One, r.e.Abs()})
		}
		groups[i].base = exact.Value{
			Coeff:   groups[i].base.Coeff.Mul(r.base.Coeff.Pow(r.e.Sign())),
			Factors: exact.Merge(groups[i].base.Factors, r.base.Factors, func(e, d int) int { return e + d*r.e.Sign() }),
		}
	}
	for _, g := range groups {
		f := factor{n: 1, rank: radicalRank}
		if num, _ := g.base.Fraction(); num.IsNumber() && num.Coeff.Num().Abs().Is(1) {
			g.base, f.n = exact.One.Div(g.base), -1
		}
		if g.e.Equal(exact.Ratio(1, 2)) {
			f.e = formulas.New(formulas.Sqrt, wr.expr(g.base))
		} else {
			f.e = formulas.New(formulas.Pow, wr.expr(g.base), wr.expr(exact.Num(g.e)))
		}
		factors = append(factors, f)
	}
	return rest, factors
}

// exponentsOf returns the arguments of the exponentials in v, and the rest of v.
func exponentsOf(v exact.Value) (args []exact.Value, rest exact.Value) {
	list, rest := radicalsOf(v, func(base exact.Value) bool { return base.Var() != nil && base.Var().Kind == exact.ExpVar })
	whole, rest := rest.Partition(func(f exact.Power) bool { return f.Atom.Is(exact.ExpVar) })
	for _, f := range whole.Factors {
		i := slices.IndexFunc(list, func(r radical) bool { return r.base.Same(f.Atom.Value()) })
		if i < 0 {
			i, list = len(list), append(list, radical{base: f.Atom.Value()})
		}
		list[i].e = list[i].e.Add(exact.Ratio(f.Exp, 1))
	}
	for _, r := range list {
		args = append(args, r.base.Var().Arg.Scale(r.e))
	}
	return args, rest
}

// takeExponentials gathers the exponentials in v into one, but for those of
// logarithms, which become powers of the product of all that share an exponent.
func (wr *writer) takeExponentials(v exact.Value) (rest exact.Value, factors []factor) {
	args, rest := exponentsOf(v)
	type symbolic struct {
		exponent exact.Value
		logs     poly.Poly
	}
	var plain []exact.Value
	var groups []symbolic
	for _, arg := range args {
		log, exponent := arg.Partition(func(f exact.Power) bool { return f.Atom.Is(exact.LnVar) })
		if log.Var() == nil {
			plain = append(plain, arg)
			continue
		}
		i := slices.IndexFunc(groups, func(g symbolic) bool { return g.exponent.Same(exponent.Monic()) })
		if i < 0 {
			i, groups = len(groups), append(groups, symbolic{exponent: exponent.Monic()})
		}
		groups[i].logs = wr.w.Ring.Add(groups[i].logs, wr.w.Ring.Scale(log.Factors[0].Atom.Poly, exponent.Coeff))
	}
	var powers [][2]exact.Value
	for _, g := range groups {
		base, unit, ok := wr.logOfProduct(g.logs)
		if !ok {
			plain = append(plain, g.exponent.Mul(wr.w.Store.Factor(g.logs)))
			continue
		}
		exponent := g.exponent.Scale(unit)
		if i := slices.IndexFunc(powers, func(p [2]exact.Value) bool { return p[0].Same(base) }); i >= 0 {
			powers[i][1] = powers[i][1].Add(exponent)
		} else {
			powers = append(powers, [2]exact.Value{base, exponent})
		}
	}
	for _, p := range powers {
		base, exponent := p[0], p[1]
		for _, k := range []int{1, -1, 2, -2} {
			if less := rest.Div(base.Pow(k)); !base.IsNumber() && len(less.Factors) == len(rest.Factors)-len(base.Factors) {
				rest, exponent = less, exponent.Add(exact.Int(k))
			}
		}
		f := factor{n: 1, rank: functionRank}
		if wr.leansNegative(exponent, wr.sumOf(wr.recombine(exponent))) {
			base, exponent = exact.One.Div(base), exponent.Neg()
		}
		if num, _ := base.Fraction(); num.IsNumber() && num.Coeff.Num().Abs().Is(1) {
			base, f.n = exact.One.Div(base), -1
		}
		f.e = formulas.New(formulas.Pow, wr.expr(base), wr.expr(exponent))
		factors = append(factors, f)
	}
	if len(plain) > 0 {
		factors = append(factors, factor{formulas.New(formulas.Exp, wr.expr(exact.Sum(plain...))), 1, functionRank})
	}
	return rest, factors
}

// logOfProduct writes logs, a sum of multiples of logarithms, as unit*ln(product).
func (wr *writer) logOfProduct(logs poly.Poly) (product exact.Value, unit poly.Rat, ok bool) {
	for _, t := range logs {
		unit = unit.GCD(t.C)
	}
	if logs[0].C.Sign() < 0 {
		unit = unit.Neg()
	}
	product, ok = wr.w.Store.Antilog(wr.w.Ring.Scale(logs, unit.Inv()))
	return product, unit, ok
}
