package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// excuseResult returns why a number may differ from the formula that it is equated to, or nil.
func (c *checker) excuseResult(k *claim) *Reason {
	lit, _ := c.Literal(k.right)
	chain, alone := c.chains[c.now], !k.headed && k.next == nil
	switch {
	case k.left.Op == formulas.Call && len(k.lhs.used) == 0:
		return nil // a function of a number, with nothing in it to solve for
	case c.isRequirement(k, lit):
		return whyEquation
	case alone && chain.Words > fewWords && chain.Mood != document.Concluding && k.left.Op == formulas.Mul && len(c.literals(k.left)) == 0:
		return whyDefinition // of a product such as EA
	case !lit.Negative && k.lhs.cancelled == 0 && k.isReversed() && c.usesNegative(&k.lhs):
		return because("only the sign differs, and the result may be a magnitude")
	case c.mayBePercentage(k):
		return because("a number in it may be a percentage")
	case c.mayBeOtherLetter(k), chain.Words > 0 && slices.ContainsFunc(k.subjects, func(subject *document.Side) bool { return c.isReapplied(k, subject) }):
		return whyRebinding
	case c.holdsForOthers(k.a, k.b):
		return because("it holds if a symbol stands for another value of the problem")
	}
	return nil
}

// isRequirement reports whether lit may be what a formula is required to equal, and
// not what it comes to: it is short or a datum, or a symbol is about to be solved for.
func (c *checker) isRequirement(k *claim, lit literal) bool {
	isStale := slices.ContainsFunc(k.lhs.used, func(m *meaning) bool {
		next := c.next(m.name)
		return next >= 0 && (next <= c.now+3 || !c.inThisPart(m))
	})
	if lit.Value == 0 || c.isGiven(lit) && (lit.Unit != nil || lit.Digits > 1) || isStale && lit.Digits < 3 {
		return true
	}
	isShort := lit.Digits < 2 || lit.Digits < 3 && lit.Unit == nil
	return !k.headed && k.next == nil && (isStale || isShort || c.chains[c.now].Mood == document.Supposing)
}

// mayBePercentage reports whether a link is off by 100 and uses a symbol such as η = 80.
func (c *checker) mayBePercentage(k *claim) bool {
	return k.gives.overlaps(k.rhs.scaled(100)) && slices.ContainsFunc(k.lhs.used, func(m *meaning) bool {
		return m.expr != nil && c.Numbers[m.expr] != nil && c.Numbers[m.expr].Value > 1 && c.Numbers[m.expr].Value <= 100 && m.origin != derived
	})
}

// mayBeOtherLetter reports whether dimensions may differ because one letter stands for two things.
func (c *checker) mayBeOtherLetter(k *claim) bool {
	if !k.dimensionsDiffer() || c.hasSameNumber(&k.comparison) {
		return false
	}
	return slices.ContainsFunc(k.lhs.used, func(m *meaning) bool {
		_, isSettled := c.dimensions.Dimensions[m.name]
		isForeign := m.chain < 0 && m.name != "g" && !k.lhs.mayLackUnits()
		return isForeign || !isSettled && len(c.subjects[m.name]) > 1 && k.rhs.quantities > 0
	})
}

// isReapplied reports whether the formula of k has given subject a value
// before. If it now gives another, its inputs have changed in the prose.
func (c *checker) isReapplied(k *claim, subject *document.Side) bool {
	earlier := last(c.meanings[c.nameOf(subject)], maxOptions)
	return slices.ContainsFunc(earlier, func(m *meaning) bool {
		if m.isFormula {
			return m.expr.Same(k.left) && earlier[len(earlier)-1].origin == derived
		}
		return m.expr != nil && m.origin == derived && c.test(k.a, sideOf(m.expr)).match >= near
	})
}

// usesNegative reports whether a symbol with a negative value went into r.
func (s *scope) usesNegative(r *result) bool {
	return slices.ContainsFunc(r.used, func(m *meaning) bool { return m.expr != nil && !m.isFormula && m.expr.Op == formulas.Neg })
}

// holdsForOthers reports whether a link holds with other values of the problem
// in place of its symbols' own, as when a general formula is applied to a second case.
func (s *scope) holdsForOthers(a, b *document.Side) (holds bool) {
	explore(func(r *reading) bool {
		t := s.compareAs(a.Readings[0], b.Readings[0], b.Approx, byOtherValues, r)
		var cases []string // F_2 and A_2 are one other case
		for _, m := range t.used() {
			if name := strings.TrimPrefix(m.standsFor, m.name); name != "" && !slices.Contains(cases, name) {
				cases = append(cases, name)
			}
		}
		others := len(cases)
		// Two changes at once could hit a short number by luck.
		holds = t.match == agree && others > 0 && (others == 1 || t.rhs.slack < 0.003*math.Abs(t.rhs.x)) &&
			(!t.dimensionsDiffer() || t.lhs.mayLackUnits() || t.rhs.quantities == 0)
		return holds
	})
	return holds
}

// hasSameNumber reports whether the sides' digits agree, whatever their units.
func (s *scope) hasSameNumber(c *comparison) bool {
	x, y := s.asPrinted(c)
	return isPowerOf(10, c.lhs.value, y) || isPowerOf(10, x, y) || isPowerOf(10, c.lhs.value, c.rhs.value)
}

// isGiven reports whether lit is one of the problem's data, and so may be a demand rather than a result.
func (c *checker) isGiven(lit literal) bool {
	return slices.ContainsFunc(c.data, func(d datum) bool {
		x, _, ok := d.as(lit)
		isSame := ok && x == lit.Value && (d.Unit == nil) == (lit.Unit == nil) && (d.Unit != nil || d.Value == lit.Value)
		return isSame && d.origin == given && d.Node.Offset < lit.Node.Offset
	})
}
