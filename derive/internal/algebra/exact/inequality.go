package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Each rule here writes an atom as a sum of terms whose signs are easier. They
// are identities, so they hold even if a kernel depends on the variable removed.

// maxRuleTerms bounds the polynomials that the rules are tried on.
const maxRuleTerms = 120

// signByFacts finds the sign of a by using a fact to remove one variable.
func (pr *prover) signByFacts(a *Atom, seen Signs, depth int) (k knowledge) {
	// What is true of an unknown comes from facts alone, so it must go first.
	must := a.Deps.And(pr.w.Store.Unknowns)
	if x := innermost(pr.w, a.Deps); x != nil {
		must = x.Deps
	}
	for _, f := range slices.Backward(pr.w.Facts) {
		deps := f.Value.Deps()
		if f.Stale || f.Signs == NonZero || !deps.Meets(a.Deps) || !deps.And(pr.w.Store.Bound).Within(a.Deps) ||
			deps.Meets(pr.w.Store.Unknowns) && must == (LeafSet{}) {
			continue
		}
		g := f.atom()
		if g == a || g == nil || g.Var != nil || len(g.Poly)*len(a.Poly) > 4*maxRuleTerms {
			continue
		}
		for _, x := range g.Vars {
			v := pr.w.Store.Var(x)
			if a.Degree(v) == 0 || v.Deps == (LeafSet{}) || must != (LeafSet{}) && !v.Deps.Meets(must) {
				continue
			}
			if pr.fuel--; pr.fuel < 0 {
				return k
			}
			if k = k.meet(pr.eliminate(a, g, v, seen, depth)); k.signs().isSettled() {
				return k
			}
		}
	}
	return k
}

// eliminate finds the sign of a from its expansion in powers of g, which is
// lead*v^n + rest.
func (pr *prover) eliminate(a, g *Atom, v *Var, seen Signs, depth int) knowledge {
	ring := pr.w.Ring
	parts := ring.Coeffs(g.Poly, v.ID)
	n := len(parts) - 1
	lead := pr.termSigns(parts[n], 0)
	if lead.excluded == 0 && len(parts[n]) > 1 {
		lead = pr.signAt(pr.w.Store.Factor(parts[n]), 0)
	}
	times := a.Degree(v) / n
	if !lead.signs().IsStrict() || times == 0 || times > 4 || n > 1 && times > 1 {
		return knowledge{}
	}
	var expansion []poly.Poly
	if n == 1 {
		expansion = moebius(ring, ring.Coeffs(a.Poly, v.ID), [2]poly.Poly{ring.Scale(parts[0], poly.Int(-1)), unity}, [2]poly.Poly{parts[1]})
	} else {
		// Only the highest power of v is cancelled.
		top := ring.Mul(ring.Coeffs(a.Poly, v.ID)[a.Degree(v)], poly.Variable(v.ID, a.Degree(v)-n))
		expansion = []poly.Poly{ring.Sub(ring.Mul(a.Poly, parts[n]), ring.Mul(top, g.Poly)), top}
	}
	scale := knowing(lead.signs().pow(times), lead.why)
	return pr.seriesSign(expansion, g.known, seen.timesIfSampled(scale.signs()), depth).times(scale)
}

var unity = poly.Const(poly.Int(1))

// moebius returns the coefficients in t of den^n * p(num/den), where p has the
// n+1 coefficients given, and num and den are linear in t.
func moebius(ring *poly.Ring, p []poly.Poly, num, den [2]poly.Poly) []poly.Poly {
	timesLinear := func(q []poly.Poly, l [2]poly.Poly) []poly.Poly {
		out := make([]poly.Poly, len(q)+1)
		for i, c := range q {
			out[i], out[i+1] = ring.Add(out[i], ring.Mul(c, l[0])), ring.Mul(c, l[1])
		}
		return out
	}
	sum, scale := []poly.Poly{p[len(p)-1]}, []poly.Poly{unity}
	for _, c := range slices.Backward(p[:len(p)-1]) {
		sum, scale = timesLinear(sum, num), timesLinear(scale, den)
		for i := range sum {
			sum[i] = ring.Add(sum[i], ring.Mul(c, scale[i]))
		}
	}
	return sum
}

// seriesSign returns the sign of the sum of coeffs[i]*t^i. It stops early if
// the samples show that to be hopeless; seen is what they show of the sum.
func (pr *prover) seriesSign(coeffs []poly.Poly, t knowledge, seen Signs, depth int) knowledge {
	sum := knowing(Zero, nil)
	for i, c := range slices.Backward(coeffs) {
		if len(c) > maxRuleTerms {
			return knowledge{}
		}
		weight := knowing(t.signs().pow(i), t.why)
		if i == 0 {
			weight = knowing(Positive, nil)
		} else if t.signs() == Zero {
			sum.why = t.why
			continue
		}
		c = pr.w.Store.Reduce(c)
		k := pr.termSigns(c, 0)
		if !k.signs().isSettled() {
			if seen |= sampledIn(pr.w, c).timesIfSampled(weight.signs()); (seen|sum.signs())&NonZero == NonZero {
				return knowledge{}
			}
			k = pr.signAt(pr.w.Store.Factor(c), depth)
		}
		if sum = sum.plus(k.times(weight)); (seen|sum.signs())&NonZero == NonZero {
			return knowledge{}
		}
	}
	return sum
}

// signBetween finds the sign of a where v lies in s, whose ends are left out if
// open. With v = (lo + hi*t)/(1 + t), it is a polynomial in t > 0, which has no
// zero if its coefficients agree in sign. This is the test of Vincent's theorem, as in Collins and Akritas (1976).
func (pr *prover) signBetween(a *Atom, v *Var, s Span, open bool, depth int) knowledge {
	const maxDegree = 12
	n := a.Degree(v)
	if n == 0 || n > maxDegree || len(a.Poly) > maxRuleTerms || s.Lo == nil && s.Hi == nil {
		return knowledge{}
	}
	// An infinite end is 1/0, and each denominator is made positive.
	var num, den [2]poly.Poly
	var why Conditions
	for i, end := range []*Value{s.Lo, s.Hi} {
		if end == nil {
			num[i] = poly.Const(poly.Int(int64(2*i - 1)))
			continue
		}
		above, below := end.Fraction()
		k := pr.signAt(below, depth)
		if k.signs() == Negative {
			above, below = above.Neg(), below.Neg()
		} else if k.signs() != Positive {
			above, below = above.Mul(below), below.Pow(2)
		}
		num[i], den[i], why = pr.w.Store.multiplyOut(above), pr.w.Store.multiplyOut(below), why.and(k.why)
	}
	coeffs := moebius(pr.w.Ring, pr.w.Ring.Coeffs(a.Poly, v.ID), num, den)
	k := pr.seriesSign(coeffs, knowing(Positive, why), pr.w.Sampled(a.Value()), depth)
	if !open && k.excluded != 0 {
		for _, end := range []poly.Poly{coeffs[0], coeffs[n]} {
			at := pr.signAt(pr.w.Store.Factor(pr.w.Store.Reduce(end)), depth)
			k = knowing(k.signs()|at.signs()&Zero, k.why.and(at.why))
		}
	}
	return k
}

// signByBounds finds the sign of a from the exact range of one of its variables.
func (pr *prover) signByBounds(a *Atom, depth int) (k knowledge) {
	for _, x := range a.Vars {
		v, s := pr.w.Store.Var(x), Span{}
		switch {
		case v.Kind == GivenVar && len(a.Vars) <= 3:
			s = v.Span
		case v.IsTrig():
			lo, hi := Int(-1), One
			if known := v.Atom.known; len(known.why) == 0 && known.signs().Within(NonNegative) {
				lo = Value{}
			}
			s = Span{&lo, &hi}
		case v.IsAngle():
			lo, hi := pr.w.HalfTurns(-1, 2), pr.w.HalfTurns(1, 2)
			s = Span{&lo, &hi}
		}
		if s.Lo == nil || pr.fuel <= 0 {
			continue
		}
		pr.fuel--
		l := pr.signBetween(a, v, s, v.Kind == AtanVar, depth)
		if v.Kind == GivenVar && l.excluded != 0 {
			l.why = byRange(pr.w, a, l.signs()).and(slices.DeleteFunc(slices.Clone(l.why), (*Condition).isByRange))
		}
		if k = k.meet(l); k.signs().isSettled() {
			break
		}
	}
	return k
}
