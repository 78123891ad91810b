package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// test compares two sides in each mode that suits them. It returns one that
// agrees or else, if they have values, the comparison of those.
func (s *scope) test(a, b *document.Side) comparison {
	modes := []mode{byValues, byNames, byFormulas, byAllThatIsKnown}
	switch left, right := s.isSymbolic(a), s.isSymbolic(b); {
	case len(a.Readings) == 0 || len(b.Readings) == 0:
		return comparison{why: because(cmp.Or(a.Unread, b.Unread))}
	case left && right:
		modes[0], modes[1], modes[2] = byNames, byFormulas, byValues
		if s.variable = s.commonVariable(a.Readings[0], b.Readings[0]); s.variable != "" {
			modes = modes[:2]
			defer func() { s.variable = "" }()
		}
	case !left && !right:
		modes = modes[:1]
	}
	var numeric comparison
	for _, m := range modes {
		if m == byAllThatIsKnown && numeric.match != incomparable {
			break
		}
		if m == byFormulas && !s.expands(a, m) && !s.expands(b, m) {
			continue // it would come to the same as by names
		}
		c := s.compare(a, b, m)
		if m == byValues {
			numeric = c
		}
		if c.match == agree && s.isSignificant(&c) || c.match == near && numeric.match < near && s.isSignificant(&c) && m != byValues {
			s.respellingHolds = s.respellingHolds || slices.ContainsFunc(c.lhs.used, func(m *meaning) bool { return m.isRespelled })
			return c
		}
	}
	return numeric
}

// expands reports whether side has a function, or a symbol that stands for something in the mode m.
func (s *scope) expands(side *document.Side, m mode) bool {
	for ref := range side.Readings[0].References() {
		if ref.Op == formulas.Call || s.Unit(ref) == nil && len(s.options(ref.Name, m, false)) > 0 {
			return true
		}
	}
	return false
}

// isSignificant reports whether an agreement at random points says something
// about the free symbols: the slack of a large number may hide all their effect.
func (s *scope) isSignificant(c *comparison) bool {
	if !c.mode.isAlgebraic() || c.match == agree && c.lhs.slack+c.rhs.slack+math.Abs(c.gives.x-c.rhs.x) <= 1e-6*c.lhs.magnitude() && c.mode != byAllThatIsKnown {
		return true
	}
	if c.mode == byAllThatIsKnown && len(c.lhs.free) > 0 && math.Abs(c.gives.x-c.rhs.x) > diagnose.RoundingBand*math.Abs(c.rhs.x) {
		return false
	}
	return slices.Equal(s.influences(c.left, c), s.influences(c.right, c))
}

// link judges body[i] against what stands before it.
func (c *checker) link(subjects, body []*document.Side, i int, afterSlip bool) Verdict {
	a, b := body[i-1], body[i]
	if len(a.Readings) == 0 || len(b.Readings) == 0 {
		return unchecked(because(cmp.Or(a.Unread, b.Unread)))
	}
	if x := variableOf(a.Readings[0]); x != "" && c.isSymbolic(b) {
		return c.antiderivative(x, a, b)
	}
	if len(body) == 2 && c.cancelsItself(a, b) {
		return c.cancellingSlip(a, b)
	}
	k := claim{a: a, b: b, comparison: c.test(a, b), subjects: subjects, headed: len(subjects) > 0 || i > 1}
	c.usesLaterValue = slices.ContainsFunc(k.used(), func(m *meaning) bool { return m.chain > c.now })
	if i+1 < len(body) {
		k.next = body[i+1]
	}
	// Bare numbers may be in the unit of the result that they lead to.
	if k.match == differ && k.next != nil && c.isBare(b) && !c.isBare(k.next) && c.test(a, k.next).match == agree && c.test(b, k.next).match == agree {
		return Verdict{}
	}
	if k.match < near && (c.endConfirmed || afterSlip && c.isCorrected(b)) {
		return unchecked(whyCarried)
	}
	if v, ok := c.lookBack(&k, last(body[:i-1], 3), afterSlip); ok {
		return v
	}
	if afterSlip && i == 1 && k.match < near {
		return unchecked(whyCarried)
	}
	if afterSlip && c.mended != nil && k.match < near && c.isSymbolic(b) { // a second slip is best told from the first one mended
		k.a = sideOf(c.mended)
		if k.comparison = c.test(k.a, b); k.match == agree {
			return unchecked(whyCarried)
		}
	}
	return c.verdictOn(k)
}

// isCorrected reports whether side is what the wrong result of this chain should have been, in some unit.
func (c *checker) isCorrected(side *document.Side) bool {
	lit, _ := c.literalOf(side)
	if c.corrected == nil || c.corrected.unit == nil || lit.Unit == nil || lit.Unit.Dimension() != c.corrected.unit.Dimension() {
		return false
	}
	return c.corrected.worked.scaled(c.corrected.unit.Size / lit.Unit.Size).overlaps(value{x: lit.Signed(), slack: shownSlack(lit)})
}

// lookBack holds k.b against the earlier sides of its chain, which may settle
// the link. If k.a has no value, it puts in its place the latest side that has.
func (c *checker) lookBack(k *claim, sides []*document.Side, afterSlip bool) (v Verdict, settled bool) {
	a, b := k.a, k.b
	if k.match == agree && !c.isBare(a) {
		return Verdict{}, true
	}
	_, isLiteral := c.literalOf(a) // and so perhaps coarser than b
	// Bare numbers fit several units, but a formula before them fits one.
	unitIsOpen := !afterSlip && c.isBare(a) && !c.isBare(b) && (k.match >= near || isPowerOf(1000, k.gives, k.rhs.value))
	for _, earlier := range slices.Backward(sides) {
		switch t := c.test(earlier, b); {
		case t.match == differ && unitIsOpen && !t.dimensionsDiffer() && t.lhs.quantities > 0:
			v := c.verdictOn(claim{a: earlier, b: b, comparison: t, subjects: k.subjects, headed: true})
			if v.isWrong() && c.test(earlier, a).match >= near {
				return v, true
			}
		case t.match != agree:
			if k.match == incomparable && t.match != incomparable && !c.isSymbolic(b) && !afterSlip {
				k.a, k.comparison = earlier, t
			}
		case afterSlip && k.match < near:
			return unchecked(whyCarried), true
		case k.match == differ && c.isNumeric(a) && !isLiteral: // wrong arithmetic is wrong whatever stands before it
		case k.match != agree || !c.isBare(earlier):
			return Verdict{}, true
		}
	}
	return Verdict{}, false
}

// isBare reports whether side is numbers with no units, other than those of angles in its working.
func (s *scope) isBare(side *document.Side) bool {
	if _, isLiteral := s.literalOf(side); isLiteral {
		return !s.hasUnits(side.Readings[0])
	}
	return s.isNumeric(side) && !s.hasDimensions(side.Readings[0])
}

// A claim is that two sides are equal, with what surrounds them.
type claim struct {
	a, b *document.Side
	comparison
	next     *document.Side // the side after b, if any
	subjects []*document.Side
	headed   bool // it is part of a longer chain, and so less likely an equation
}

// verdictOn gives the verdict on a claim whose sides have been compared.
func (c *checker) verdictOn(k claim) Verdict {
	_, isResult := c.literalOf(k.b)
	if _, isCopy := c.literalOf(k.a); isResult && !isCopy && c.isBare(k.a) && !c.isBare(k.b) && k.match != incomparable {
		c.trace(&k)
	}
	if k.match == incomparable {
		if v, ok := c.subscriptEndsInFactor(&k); ok {
			return v
		}
	}
	if k.match < near {
		for _, find := range []func(*claim) (Verdict, bool){c.wrongExponent, c.runTogether, c.subscriptAsFactor} {
			if v, ok := find(&k); ok {
				return v
			}
		}
	}
	switch {
	case k.match == agree:
		return Verdict{}
	case k.match == near && (k.lhs.unknown || k.rhs.unknown || k.a.Unsure || k.b.Unsure || k.lhs.doubtful != nil || c.isSymbolic(k.b)):
		return unchecked(because("it holds only roughly"))
	case k.match == near:
		return c.roundingSlip(&k)
	case c.isSymbolic(k.a) && (c.isSymbolic(k.b) || k.match == incomparable):
		return c.misderived(k)
	case k.match != differ:
		return unchecked(k.why)
	case c.isSymbolic(k.b):
		return unchecked(whyEquation)
	}
	if why := c.excuse(&k.comparison, k.a, k.b); why != nil && (k.mode != byTracing || why != whyUnits) {
		return unchecked(why)
	}
	if c.isSymbolic(k.a) && !c.isBypassed(&k) {
		if !isResult {
			return c.missubstituted(&k)
		}
		if why := c.excuseResult(&k); why != nil {
			return unchecked(why)
		}
	}
	if c.isReported(&k.comparison) {
		return unchecked(whyCarried)
	}
	return c.valueSlip(&k)
}

// isBypassed reports whether the chain goes on from k.a as if k.b were not there, which singles k.b out.
func (c *checker) isBypassed(k *claim) bool {
	if k.next == nil || k.next.Unsure {
		return false
	}
	around := c.test(k.a, k.next)
	return around.match == agree && around.lhs.doubtful == nil && c.test(k.b, k.next).match < unclear
}

// A discrepancy is a reported difference, whose cause may be one of the values that went into it.
type discrepancy struct {
	used     []*meaning
	distance float64
}

// isReported reports whether an earlier slip was off by the same factor and shares an input with this one.
func (c *checker) isReported(t *comparison) bool {
	return slices.ContainsFunc(last(c.discrepancies, maxOptions), func(b discrepancy) bool {
		return math.Abs(b.distance-t.distance()) < 2*diagnose.RoundingBand && slices.ContainsFunc(b.used, func(m *meaning) bool {
			return slices.ContainsFunc(t.lhs.used, func(n *meaning) bool { return m.name == n.name })
		})
	})
}
