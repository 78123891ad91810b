package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/formulas"
)

// A statement is the link between a symbol and what a chain says that it is.
type statement struct {
	*chain
	link    int
	subject *document.Side
	name    string
	said    []*judge.Meaning // of it before, latest first
}

func (c *chain) statementOf(subject *document.Side, link int) *statement {
	return &statement{c, link, subject, c.NameOf(subject), c.Earlier(subject)}
}

// verdict holds a statement against all that was said before.
func (s *statement) verdict() Verdict {
	b := s.body[0]
	if len(b.Readings) == 0 {
		return unchecked(judge.Because(b.Unread))
	}
	if v, ok := s.repeats(); ok {
		return v
	}
	if v := s.solve(); v.Reason == nil {
		return v
	}
	if s.IsSymbolic(b) {
		s.AddDefinition(s.subject, b, s.link)
	}
	v, _, ok := apply(s.pass, statementRules, s)
	switch k := s.againstLatest(); {
	case ok:
	case len(s.said) == 0:
		return unchecked(whyDefinition)
	case k != nil && k.isContinuation():
		k.Comparison = s.Test(k.a, b)
		v = k.verdict()
	default:
		return unchecked(judge.WhyRebinding)
	}
	if v.Reason == judge.WhyEquation || v.Reason == whyRelation {
		v.Reason = judge.WhyRebinding
	}
	if v.Slip != nil {
		if v.Offset = cmp.Or(v.Offset, b.Offset); !strings.HasPrefix(v.ReadAs, s.name+" = ") {
			v.ReadAs = s.name + " = " + v.ReadAs
		}
	}
	return v
}

// againstLatest returns the claim that the body is what the subject was last
// said to be. It is nil if that is not known for sure.
func (s *statement) againstLatest() *claim {
	if len(s.said) == 0 || s.subject.Unsure || s.body[0].Unsure {
		return nil
	}
	m, b := s.said[0], s.body[0]
	if m.Expr == nil || s.DoubtOf(m) != nil && (m.Doubt != judge.WhyCarried || !s.IsSymbolic(b)) {
		return nil
	}
	k := &claim{pass: s.pass, link: s.link, a: judge.SideOf(m.Expr), b: b, subjects: []*document.Side{s.subject}, headed: true, from: m}
	if len(s.body) > 1 {
		k.next = s.body[1]
	}
	return k
}

// repeats reports whether the body says what an earlier meaning did.
func (s *statement) repeats() (v Verdict, ok bool) {
	b := s.body[0]
	// A result left over from other data agrees with its old self, but not with the formula at hand.
	expected := len(s.said) > 1 && s.isExpectedValue(s.said[0], b)
	for i, m := range s.said {
		if expected && i > 0 && m.Origin != judge.Given {
			continue
		}
		for _, side := range slices.Compact([]*document.Side{b, s.body[len(s.body)-1]}) {
			if m.Expr == nil && s.IsNumeric(side) && s.Test(judge.SideOf(formulas.Sym(s.name)), side).Match == judge.Agree {
				return unchecked(judge.WhyCarried), true
			}
			if m.Expr == nil || !s.Agrees(m, side) {
				continue
			}
			// If the chain ends where the earlier one did, a side between them may be the odd one out.
			if _, isCopy := s.Literal(m.Expr); side != b && i == 0 && !isCopy && m.Doubt == nil && s.Test(b, side).Match < judge.Near {
				k := claim{pass: s.pass, link: s.link, a: judge.SideOf(m.Expr), b: b, next: side, headed: true, from: m}
				k.Comparison = s.Test(k.a, b)
				if v := k.verdict(); v.isWrong() {
					v.Offset, v.Slip.isDetour = cmp.Or(v.Offset, b.Offset), true
					return v, true
				}
			}
			if v := s.solve(); v.Slip != nil {
				return v, true
			}
			return Verdict{}, true
		}
	}
	return Verdict{}, false
}

// isExpectedValue reports whether b is a number that stands straight after the formula m, which has a value.
func (s *statement) isExpectedValue(m *judge.Meaning, b *document.Side) bool {
	return m.IsFormula && m.Chain == s.Now-1 && s.Chains[s.Now].Words == 0 && s.IsNumeric(b) && s.Test(judge.SideOf(m.Expr), b).Match == judge.Differ
}

// Lengths of prose, in words.
const (
	fewWords    = 4  // "so" or "substitute the numbers", but not a change of subject
	oneSentence = 12 // a short one
)

// resultDigits is how many digits show that a number was worked out, and not chosen.
const resultDigits = 3

// isContinuation reports whether the number k.b is meant as the value of the
// working k.from, and not as a new demand on its symbol.
func (k *claim) isContinuation() bool {
	m, call := k.from, k.subjects[0].Readings[0]
	if _, wasLiteral := k.Literal(m.Expr); wasLiteral || k.IsSymbolic(k.b) {
		return false
	}
	if !m.IsFormula && (k.isFraction(m.Expr) || judge.Operators(k.b.Readings[0]) > 0 || k.isListed()) { // a second value
		return false
	}
	if k.isOneCase(m.Chain) || k.Chains[k.Now].Conditional || k.Chains[k.Now].Cell {
		return false
	}
	lit, isLiteral := k.LiteralOf(k.b)
	isSolved := func(q *judge.Equation) bool {
		return q.Chain > m.Chain && !q.IsDefinition && slices.Contains(q.Names, m.Name)
	}
	switch mood := k.mood(); {
	case call.Op == formulas.Call && m.Parameters != nil:
		return mood != document.Supposing && !k.isPiecewise(call.Name)
	case slices.ContainsFunc(k.Equations, isSolved):
		return false
	case !m.IsFormula && (m.Chain != k.Now-1 || k.WordsSince(m) > fewWords || !isLiteral && k.Chains[k.Now].Words > 0):
		return false
	case !isLiteral:
		return true
	case mood == document.Supposing || k.Chains[m.Chain].Mood == document.Supposing && lit.Digits < resultDigits:
		return false
	case k.InThisPart(m) && (k.WordsSince(m) <= fewWords || mood == document.Concluding):
		return lit.Digits > 1 || k.Now == m.Chain+1
	}
	return lit.Digits >= resultDigits
}

func (p *pass) isPiecewise(name string) bool {
	known := p.Functions[name]
	return len(known) > 1 && p.Test(judge.SideOf(known[len(known)-2].Expr), judge.SideOf(known[len(known)-1].Expr)).Match != judge.Agree
}

// isFraction reports whether e is a common fraction, which is a value and no working.
func (p *pass) isFraction(e *formulas.Expr) bool {
	if e.Op == formulas.Neg {
		e = e.Args[0]
	}
	isSmall := func(e *formulas.Expr) bool {
		lit, ok := p.Literal(e)
		return ok && lit.Unit == nil && lit.Decimals == 0 && lit.Value <= 100
	}
	return e.Op == formulas.Div && isSmall(e.Args[0]) && isSmall(e.Args[1])
}
