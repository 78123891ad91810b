package rules

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/diagnose"
)

// A claim is that two sides are equal, with what surrounds them.
type claim struct {
	*pass
	link int
	a, b *document.Side
	judge.Comparison
	next     *document.Side // the side after b, if any
	subjects []*document.Side
	headed   bool           // it is part of a longer chain, and so less likely an equation
	skips    bool           // a is an earlier side, as the one before b has no value
	isClosed bool           // its sides are formulas that depend on the same symbols
	isTraced bool           // its numbers agree as they stand, but not with the units of the data that they copy
	from     *judge.Meaning // if a is what the subject was said to be before
}

// isAlone reports whether k's two sides are all of their chain.
func (k *claim) isAlone() bool { return !k.headed && k.next == nil }

// inputs lists the meanings that k rests on.
func (k *claim) inputs() []*judge.Meaning {
	list := slices.Concat(k.Used(), k.Lhs.Applied, k.Rhs.Applied)
	if k.from != nil {
		list = append(list, k.from)
	}
	return list
}

// comparedAs returns k with another comparison.
func (k *claim) comparedAs(t judge.Comparison) *claim {
	other := *k
	other.Comparison = t
	return &other
}

// judgeLink judges the nth side of the body against what stands before it.
func (c *chain) judgeLink(n int) {
	a, b := c.body[n-1], c.body[n]
	k := &claim{pass: c.pass, link: c.linkTo(n), a: a, b: b, subjects: c.subjects, headed: len(c.subjects) > 0 || n > 1}
	if n+1 < len(c.body) {
		k.next = c.body[n+1]
	}
	if len(a.Readings) == 0 || len(b.Readings) == 0 {
		c.verdicts[k.link] = unchecked(judge.Because(cmp.Or(a.Unread, b.Unread)))
		return
	}
	if v, ok := k.byComponents(); ok {
		c.verdicts[k.link] = v
		return
	}
	if k.Comparison = c.TestLink(a, b); k.equatesHertzWithRadians() {
		c.verdicts[k.link] = unchecked(cycles.reason)
		return
	}
	usesLaterValue := slices.ContainsFunc(k.Used(), func(m *judge.Meaning) bool { return m.Chain > c.Now })
	plain := k.Comparison
	v := c.inContext(k, n)
	if c.verdicts[k.link] = v; v.Reason != nil || usesLaterValue {
		c.AddEquation(a, b, k.link, false)
	}
	if v.Slip == nil && plain.Match == judge.Differ && c.isCalculation(b) {
		for _, m := range plain.Lhs.Used { // the numbers show that these have changed
			if m.Expr != nil && !slices.ContainsFunc(c.Literals(plain.Right), func(lit document.Literal) bool { return c.isValueOf(m, lit) }) {
				c.Distrust(m)
			}
		}
	}
}

// lookBehind is how many sides before a link may settle it.
const lookBehind = 3

// inContext gives the verdict on the link to the nth side, which the rest of its chain may settle.
func (c *chain) inContext(k *claim, n int) Verdict {
	// Bare numbers may be in the unit of the result that they lead to.
	if k.Match == judge.Differ && k.next != nil && c.IsBare(k.b) && !c.IsBare(k.next) && c.Test(k.a, k.next).Match == judge.Agree && c.Test(k.b, k.next).Match == judge.Agree {
		return Verdict{}
	}
	var before *Slip // in the link before
	if k.link > c.first && c.verdicts[k.link-1].isWrong() {
		before = c.verdicts[k.link-1].Slip
	}
	isDetour := slices.ContainsFunc(c.verdicts[c.first:k.link], func(v Verdict) bool { return v.isWrong() && v.Slip.isDetour })
	if k.Match < judge.Near && (isDetour || before != nil && c.isCorrection(k.b, before.corrected)) {
		return unchecked(judge.WhyCarried)
	}
	if v, ok := k.lookBack(judge.Last(c.body[:n-1], lookBehind), before != nil); ok {
		return v
	}
	if before == nil || k.Match >= judge.Near {
		return k.verdict()
	}
	if n == 1 && (before.Doubt == "" || !c.isCalculation(k.a)) {
		return unchecked(judge.WhyCarried)
	}
	if before.mended != nil && c.IsSymbolic(k.b) { // a second slip is best told from the first one mended
		k.a = judge.SideOf(before.mended)
		if k.Comparison = c.Test(k.a, k.b); k.Match == judge.Agree {
			return unchecked(judge.WhyCarried)
		}
	}
	return k.verdict()
}

// isCalculation reports whether side is numbers that are yet to be worked out.
func (p *pass) isCalculation(side *document.Side) bool {
	_, isLiteral := p.LiteralOf(side)
	return !isLiteral && p.IsNumeric(side)
}

// isCorrection reports whether side is, in some unit, what a wrong result should have been.
func (p *pass) isCorrection(side *document.Side, right *judge.Meaning) bool {
	lit, _ := p.LiteralOf(side)
	if right == nil || right.Unit == nil || lit.Unit == nil || lit.Unit.Dimension() != right.Unit.Dimension() {
		return false
	}
	return right.Worked.Scaled(right.Unit.Size / lit.Unit.Size).Overlaps(judge.Value{X: lit.Signed(), Slack: judge.ShownSlack(lit)})
}

// lookBack holds k.b against the earlier sides of its chain, which may settle
// the link. If k.a has no value, it puts in its place the latest side that has.
func (k *claim) lookBack(sides []*document.Side, afterSlip bool) (v Verdict, settled bool) {
	a, b := k.a, k.b
	if k.Match == judge.Agree && !k.IsBare(a) {
		return Verdict{}, true
	}
	// Bare numbers fit several units, but a formula before them fits one.
	unitIsOpen := !afterSlip && k.IsBare(a) && !k.IsBare(b) && (k.Match >= judge.Near || judge.IsPowerOf(1000, k.Gives, k.Rhs.Value))
	isRough := a.Approx // a ≈ stands between the earlier side and a
	for _, earlier := range slices.Backward(sides) {
		switch t := k.Test(earlier, b); {
		case t.Match == judge.Differ && unitIsOpen && !t.DimensionsDiffer() && t.Lhs.Quantities > 0:
			back := claim{pass: k.pass, link: k.link, a: earlier, b: b, Comparison: t, subjects: k.subjects, headed: true}
			if v := back.verdict(); v.isWrong() && k.Test(earlier, a).Match >= judge.Near {
				return v, true
			}
		case t.Match != judge.Agree:
			if k.Match == judge.Incomparable && t.Match != judge.Incomparable && !k.IsSymbolic(b) && !afterSlip && !isRough && !a.Unsure {
				k.a, k.Comparison, k.skips = earlier, t, true
			}
		case afterSlip && k.Match < judge.Near:
			return unchecked(judge.WhyCarried), true
		case k.Match == judge.Differ && k.isCalculation(a): // wrong arithmetic is wrong whatever stands before it
		case k.Match != judge.Agree || !k.IsBare(earlier):
			return Verdict{}, true
		}
		isRough = isRough || earlier.Approx
	}
	return Verdict{}, false
}

// verdict judges a claim whose sides have been compared.
func (k *claim) verdict() Verdict {
	if _, isResult := k.LiteralOf(k.b); isResult && k.isCalculation(k.a) && k.IsBare(k.a) && !k.IsBare(k.b) && k.Match != judge.Incomparable {
		k.traceUnits()
	}
	switch k.Match {
	case judge.Agree:
		return Verdict{}
	case judge.Near:
		return k.roughly()
	}
	if v, _, ok := apply(k.pass, claimRules, k); ok {
		return v
	}
	switch {
	case !k.IsSymbolic(k.b) && k.Match == judge.Differ:
		return unchecked(judge.Because("its numbers are not the values that its symbols had"))
	case !k.IsSymbolic(k.b), k.Why == judge.WhyIndefinite:
		return unchecked(cmp.Or(k.Why, judge.WhyEquation))
	case k.b.Approx:
		return unchecked(judge.Because("an approximation between formulas is not checked"))
	case k.isAlone() || !k.IsSymbolic(k.a):
		return unchecked(judge.WhyEquation)
	}
	return unchecked(whyRelation)
}

// traceUnits lets the data that bare numbers copy settle the unit of their result.
func (k *claim) traceUnits() {
	switch t := k.Traced(k.a, k.b); {
	case t.Match > k.Match && !t.Lhs.Unconverted: // the factor may be upside down
		k.Comparison = t
	case t.Match != judge.Differ || len(k.a.Readings) > 1:
	case k.Match == judge.Differ && k.fitsOtherUnits(), k.Match >= judge.Near && judge.IsPowerOf(1000, t.Lhs.Value, t.Rhs.Value):
		k.Comparison, k.isTraced = t, k.Match >= judge.Near
	}
}

// roughly notes sides that differ by what careless rounding does.
func (k *claim) roughly() Verdict {
	if k.Lhs.Unknown || k.Rhs.Unknown || k.a.Unsure || k.b.Unsure || k.Lhs.Doubtful != nil || k.IsSymbolic(k.b) {
		return unchecked(judge.Because("it holds only roughly"))
	}
	computed, printed := k.Values(&k.Comparison)
	slip := &Slip{Rule: string(diagnose.Rounding), Cause: diagnose.Rounding, Printed: printed, Computed: computed}
	slip.Message = "printed " + printed + ", but the numbers give " + computed + ": the difference is small enough to come from rounding"
	if _, ok := k.Literal(k.Right); ok {
		slip.Suggestion = computed
	}
	return Verdict{ReadAs: k.ReadAs(&k.Comparison), Slip: slip}
}

// isBypassed reports whether the chain goes on from k.a as if k.b were not there, which singles k.b out.
func (k *claim) isBypassed() bool {
	if k.next == nil || k.next.Unsure {
		return false
	}
	around := k.Test(k.a, k.next)
	return around.Match == judge.Agree && around.Lhs.Doubtful == nil && k.Test(k.b, k.next).Match < judge.Unclear
}

// negligibleShare is the share of a vector's largest component that rounding may leave in another.
const negligibleShare = 0.01

// byComponents judges a link between vectors, or complex numbers, one component at a time.
func (k *claim) byComponents() (v Verdict, ok bool) {
	left, right, isComplex := k.ComponentsOf(k.a, k.b)
	if left == nil {
		return Verdict{}, false
	}
	parts, largest := make([]claim, len(left)), 0.0
	for i := range parts {
		a, b := *k.a, *k.b
		a.Readings, b.Readings = left[i:i+1], right[i:i+1]
		parts[i] = claim{pass: k.pass, link: k.link, a: &a, b: &b, Comparison: k.Test(&a, &b), headed: true}
		largest = max(largest, math.Abs(parts[i].Rhs.X))
	}
	for _, part := range parts {
		switch {
		case part.Match >= judge.Near, part.Match == judge.Differ && math.Abs(part.Gives.X-part.Rhs.X) < negligibleShare*largest:
		case isComplex && (k.isAlone() || !k.IsSymbolic(k.a) || !k.IsSymbolic(k.b)): // the letter may be an unknown
			return Verdict{}, false
		case !isComplex && part.Lhs.IsZero(): // the left side may be the last term of a longer sum
			return unchecked(judge.WhyUnsure), true
		default:
			if v = part.verdict(); v.isWrong() {
				v.Slip.corrected, v.Slip.Suggestion = nil, ""
				v.Slip.Message, v.ReadAs = "in one component, "+v.Slip.Message, k.ShowSide(k.a)+" = "+k.ShowSide(k.b)
			}
			if v.isWrong() || v.Reason != nil {
				return v, true
			}
		}
	}
	return Verdict{}, true
}

// isEarlier reports whether k's link is in a chain before the one at hand.
func (k *claim) isEarlier() bool { return k.link <= len(k.verdicts)-len(k.Chains[k.Now].Sides) }
