package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// weight estimates the length of v, multiplied out no further than it is.
func weight(v exact.Value) int {
	n := 0
	if !v.Coeff.Abs().Is(1) || v.IsNumber() {
		n++
	}
	for _, f := range v.Factors {
		for _, t := range f.Atom.Poly {
			if n += len(t.M); !t.C.Abs().Is(1) || len(t.M) == 0 {
				n++
			}
		}
	}
	return n
}

// collected writes v with its factor a collected by the powers of one variable,
// so that each coefficient can be factored and cancel with the denominator.
func (wr *writer) collected(v exact.Value, a *exact.Atom) sum {
	const maxTerms = 400
	if len(a.Poly) > maxTerms {
		return nil
	}
	rest := v.Div(a.Value())
	var best []exact.Value
	var outside exact.Value
	least := 0
	for _, x := range a.Vars {
		var parts []exact.Value
		for k, c := range a.Coeffs(wr.w.Store.Var(x)) {
			if !c.IsZero() {
				parts = append(parts, exact.Product(rest, c, wr.w.Store.Var(x).Value().Pow(k)))
			}
		}
		common := commonFactor(parts)
		if !slices.ContainsFunc(parts, func(part exact.Value) bool { _, den := part.Div(common).Fraction(); return !den.IsNumber() }) {
			for _, part := range parts {
				common.Coeff = common.Coeff.GCD(part.Coeff)
			}
		}
		total := weight(common)
		for i := range parts {
			parts[i] = parts[i].Div(common)
			total += weight(parts[i])
		}
		if best == nil || total < least {
			best, outside, least = parts, common, total
		}
		if len(a.Poly) == 2 {
			break
		}
	}
	if slices.ContainsFunc(best, func(part exact.Value) bool { return part.Size() >= v.Size() && len(a.Poly) <= longestSum(part) }) {
		return nil
	}
	inside := wr.join(best)
	if outside.Same(exact.One) {
		return inside
	}
	flipped := wr.leansNegative(v.Div(outside), inside)
	if flipped && (v.IsSampled() && wr.sampled(v.Div(outside)).IsStrict() || !inside.isMixed()) {
		inside = inside.neg()
	} else {
		flipped = false
	}
	t := wr.monomialTerm(outside.Mul(wr.display(inside.expr(), exact.One)))
	return sum{{t.negative != flipped, t.e}}
}

func longestSum(v exact.Value) (n int) {
	for _, f := range v.Factors {
		if f.Exp == 1 {
			n = max(n, len(f.Atom.Poly))
		}
	}
	return n
}

// commonFactor returns what all of values have above the line, over what all have below it.
func commonFactor(values []exact.Value) exact.Value {
	values = slices.DeleteFunc(slices.Clone(values), exact.Value.IsZero)
	common, num, den := values[0].Factors, values[0].Coeff.Num().Abs(), values[0].Coeff.Den()
	for _, v := range values[1:] {
		common = exact.Merge(common, v.Factors, func(e, d int) int { return max(min(e, d), 0) + min(max(e, d), 0) })
		num, den = num.GCD(v.Coeff.Num()), den.GCD(v.Coeff.Den())
	}
	return exact.Value{Coeff: num.Div(den), Factors: common}
}

// inReciprocals writes the sums in v such as a*b + b*c + a*c in 1/a, 1/b and 1/c.
func (wr *writer) inReciprocals(v exact.Value) exact.Value {
	sums, z := v.Partition(func(f exact.Power) bool {
		return len(f.Atom.Poly) > 2 && len(f.Atom.Poly) <= len(f.Atom.Vars) &&
			len(f.Atom.Value().Vars(func(x *exact.Var) bool { return x.IsKernel() || !wr.w.Ranges.AtomSigns(x.Atom).IsStrict() })) == 0
	})
	for _, f := range sums.Factors {
		all, terms, direct, inverse := wr.w.Store.Monomial(f.Atom.Vars), []exact.Value(nil), 0, 0
		for _, t := range f.Atom.Poly {
			u := wr.w.Store.Term(t).Div(all)
			terms, direct, inverse = append(terms, u), direct+len(t.M), inverse+len(u.Factors)
		}
		if u := f.Atom.Value(); inverse < direct {
			z = z.Mul(all.Mul(wr.display(wr.join(terms).expr(), u.Div(all))).Pow(f.Exp))
		} else {
			z = z.Mul(u.Pow(f.Exp))
		}
	}
	return z
}

// asDifference writes v with F(b) - F(a) left as it is, if it holds the value of such an integral.
func (wr *writer) asDifference(v exact.Value) exact.Value {
	for _, ends := range wr.Differences {
		whole := ends[0].Sub(ends[1])
		if rest := v.Div(whole); whole.Size() > len(whole.Factors) && rest.Size() == len(rest.Factors) {
			common := commonFactor(ends[:])
			inside := slices.Concat(wr.sumOf(ends[0].Div(common)), wr.sumOf(ends[1].Div(common).Neg()))
			return exact.Product(rest, common, wr.display(inside.expr(), whole.Div(common)))
		}
	}
	return v
}
