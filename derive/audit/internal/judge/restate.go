package judge

import (
	"cmp"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// restate judges the link between a symbol and what a chain says that it is,
// against all that was said before. The verdict will have the place index.
func (c *checker) restate(subject *document.Side, body []*document.Side, index int) Verdict {
	name, b := c.nameOf(subject), body[0]
	if len(b.Readings) == 0 {
		return unchecked(because(b.Unread))
	}
	earlier := c.earlier(subject)
	if v := c.misnamed(earlier, body); v.Slip != nil {
		return v
	}
	if v, ok := c.misread(earlier, b); ok {
		return v
	}
	if v, ok := c.repeats(name, earlier, body); ok {
		return v
	}
	v := c.solve(name, body)
	if v.Reason == nil {
		return v
	}
	if c.isSymbolic(b) {
		if v, ok := c.misinverted(name, b); ok {
			return v
		}
		c.addDefinition(subject, b, index)
	}
	if len(earlier) == 0 {
		return v
	}
	m := earlier[0]
	if m.expr == nil || c.doubtOf(m) != nil && (m.doubt != whyCarried || !c.isSymbolic(b)) || subject.Unsure || b.Unsure {
		return unchecked(whyRebinding)
	}
	k := claim{a: sideOf(m.expr), b: b, subjects: []*document.Side{subject}, headed: true}
	if len(body) > 1 {
		k.next = body[1]
	}
	_, wasLiteral := c.Literal(m.expr)
	_, isLiteral := c.literalOf(b)
	switch {
	case m.isFormula && c.isSymbolic(b):
		v = c.restateFormula(k, m, subject)
	case wasLiteral && isLiteral:
		v = c.restateValue(k, m)
	case !wasLiteral && !c.isSymbolic(b) && c.continues(m, subject, b):
		k.comparison = c.test(k.a, b)
		if v = c.verdictOn(k); v.Reason == whyEquation || v.Reason == whyRelation {
			v.Reason = whyRebinding
		}
	default:
		v = unchecked(whyRebinding)
	}
	if v.Slip != nil {
		if v.Offset = cmp.Or(v.Offset, b.Offset); m.expr != subject.Readings[0] {
			v.ReadAs = name + " = " + v.ReadAs
		}
	}
	return v
}

// repeats reports whether body says of name what one of the earlier meanings did.
func (c *checker) repeats(name string, earlier []*meaning, body []*document.Side) (v Verdict, ok bool) {
	b := body[0]
	// A result left over from other data agrees with its old self, but not with the formula at hand.
	expected := len(earlier) > 1 && c.isExpectedValue(earlier[0], b)
	for i, m := range earlier {
		if expected && i > 0 && m.origin != given {
			continue
		}
		for _, side := range slices.Compact([]*document.Side{b, body[len(body)-1]}) {
			if m.expr == nil && c.isNumeric(side) && c.test(sideOf(formulas.Sym(name)), side).match == agree {
				return unchecked(whyCarried), true
			}
			if m.expr == nil || !c.agrees(m, side) {
				continue
			}
			// If the chain ends where the formula did, a side between them may be the odd one out.
			if side != b && i == 0 && m.isFormula && m.doubt == nil && c.test(b, side).match < near {
				before := sideOf(m.expr)
				if v := c.verdictOn(claim{a: before, b: b, next: side, headed: true, comparison: c.test(before, b)}); v.isWrong() {
					v.Offset, c.endConfirmed = cmp.Or(v.Offset, b.Offset), true
					return v, true
				}
			}
			c.solve(name, body)
			return Verdict{}, true
		}
	}
	return Verdict{}, false
}

// isExpectedValue reports whether b is a number that stands straight after the formula m, which has a value.
func (c *checker) isExpectedValue(m *meaning, b *document.Side) bool {
	return m.isFormula && m.chain == c.now-1 && c.chains[c.now].Words == 0 && c.isNumeric(b) && c.test(sideOf(m.expr), b).match == differ
}

// earlier lists what the subject has been said to be, latest first.
func (c *checker) earlier(subject *document.Side) []*meaning {
	list := slices.Clone(last(c.meanings[c.nameOf(subject)], maxOptions))
	slices.Reverse(list)
	if call := subject.Readings[0]; call.Op == formulas.Call {
		if m := c.definition(call.Name); m != nil && (len(list) == 0 || list[0].chain < m.chain) {
			applied := *m
			applied.expr = call
			if known := c.functions[call.Name]; len(known) > 0 && call.Args[0].Op == formulas.Symbol && call.Args[0].Name == m.parameter {
				applied.expr = m.expr
			}
			list = slices.Insert(list, 0, &applied)
		}
	}
	return list
}

// definition returns the latest definition of a function or, for f′, that of f.
func (s *scope) definition(name string) *meaning {
	for ; len(s.functions[name]) == 0; name = name[:len(name)-1] {
		if name == "" || name[len(name)-1] != '\'' {
			return nil
		}
	}
	return s.functions[name][len(s.functions[name])-1]
}

// agrees reports whether side says what m did.
func (c *checker) agrees(m *meaning, side *document.Side) bool {
	if len(side.Readings) == 0 {
		return false
	}
	if old, ok := c.Literal(m.expr); ok {
		if c.isSymbolic(side) {
			t := c.compare(side, sideOf(m.expr), byValues)
			return t.match == agree && !slices.ContainsFunc(t.lhs.used, func(n *meaning) bool { return n.name == m.name })
		}
		c.slacks[old.Node] = m.slack
		clear(c.compared)
	}
	return c.test(sideOf(m.expr), side).match == agree
}

// wordsSince counts the words between m and the chain at hand.
func (c *checker) wordsSince(m *meaning) (n int) {
	for _, chain := range last(c.chains[m.chain+1:c.now+1], maxData) {
		n += chain.Words
	}
	return n
}

// fewWords is the length of "so" or "substitute the numbers", but not of a change of subject.
const fewWords = 4

// continues reports whether the number b is meant as the value of the formula m,
// and not as a new demand on its symbol.
func (c *checker) continues(m *meaning, subject, b *document.Side) bool {
	lit, isLiteral := c.literalOf(b)
	mood := c.chains[c.now].Mood
	switch {
	case subject.Readings[0].Op == formulas.Call && m.parameter != "":
		return mood != document.Supposing && !c.isPiecewise(subject.Readings[0].Name)
	case slices.ContainsFunc(c.equations, func(q *equation) bool {
		return q.chain > m.chain && !q.isDefinition && slices.Contains(q.names, m.name)
	}):
		return false
	case !m.isFormula && (m.chain != c.now-1 || c.wordsSince(m) > fewWords || !isLiteral && c.chains[c.now].Words > 0):
		return false
	case !isLiteral:
		return true
	case mood == document.Supposing || c.chains[m.chain].Mood == document.Supposing && lit.Digits < 3:
		return false
	case c.inThisPart(m) && c.wordsSince(m) <= fewWords, mood == document.Concluding && c.inThisPart(m):
		return lit.Digits > 1 || c.now == m.chain+1
	}
	return lit.Digits >= 3
}

func (c *checker) isPiecewise(name string) bool {
	known := c.functions[name]
	return len(known) > 1 && c.test(sideOf(known[len(known)-2].expr), sideOf(known[len(known)-1].expr)).match != agree
}

// restateValue judges a value that differs from the one that its symbol had.
// That is a slip only if nothing announces a new value.
func (c *checker) restateValue(k claim, m *meaning) Verdict {
	chain := c.chains[c.now]
	old, _ := c.Literal(m.expr)
	lit, _ := c.literalOf(k.b)
	k.comparison = c.test(k.a, k.b)
	if k.match != differ || c.excuse(&k.comparison, k.a, k.b) != nil || c.isGiven(lit) ||
		(old.Unit == nil) != (lit.Unit == nil) || old.Value == 0 || lit.Value == 0 || k.dimensionsDiffer() && lit.Digits < 2 {
		return unchecked(whyRebinding)
	}
	others := slices.ContainsFunc(c.meanings[m.name], func(n *meaning) bool { return n.expr != nil && isValue(n) && !c.agrees(n, k.a) })
	bySign := old.Negative != lit.Negative
	// A solution's list of data copies those of the statement.
	copied := m.origin == given && chain.Solution && !c.chains[m.chain].Solution && !c.hasWorkedSince(m) && !others && c.chains[m.chain].Part == 0 &&
		(isMiscopied(old, lit) || !k.dimensionsDiffer() && chain.Mood != document.Supposing && lit.Unit != nil)
	// An answer copies the result before it.
	repeated := m.origin == derived && c.inThisPart(m) && chain.Mood != document.Supposing && c.wordsSince(m) <= 3*fewWords && c.now <= m.chain+4 &&
		isMiscopied(old, lit) && !(bySign && (c.hasRoot(m) || c.isUnknown(m.name))) && (figures(old) == figures(lit) || !others)
	// A list of data gives each symbol once.
	listed := m.origin == given && c.isOneList(m.chain) && lit.Unit != nil && !k.dimensionsDiffer() && !bySign
	if !copied && !repeated && !listed {
		return unchecked(whyRebinding)
	}
	if v, ok := c.splitProduct(&k, m); ok {
		return v
	}
	return c.restatedSlip(&k, m)
}

// isOneList reports whether the chain at hand is in a long run of plain data
// that goes back to the chain from, and in which no other symbol comes twice.
func (c *checker) isOneList(from int) bool {
	var names []string
	for i := from; i < min(len(c.chains), from+maxSteps); i++ {
		subjects, body := c.divide(c.chains[i])
		if _, ok := c.literalOf(body[0]); !ok || len(subjects) != 1 || c.chains[i].Part != c.part() ||
			i > from && (c.chains[i].Words > 0 || c.chains[i].Mood != document.Plain) {
			break
		}
		names = append(names, c.nameOf(subjects[0]))
	}
	n := len(names)
	slices.Sort(names)
	return n >= 6 && from+n > c.now && c.now > from+1 && len(slices.Compact(names)) == n-1
}

// hasWorkedSince reports whether a result has been worked out since m was said.
func (c *checker) hasWorkedSince(m *meaning) bool {
	for _, chain := range last(c.chains[m.chain+1:c.now], maxData) {
		_, body := c.divide(chain)
		if _, ok := c.literalOf(body[len(body)-1]); ok && chain.Solution && len(body) > 1 && slices.ContainsFunc(body, func(side *document.Side) bool {
			_, isLiteral := c.literalOf(side)
			return !isLiteral && (!c.isSymbolic(side) || c.dependsOn(side.Readings[0], m.name))
		}) {
			return true
		}
	}
	return false
}

// hasRoot reports whether m may be one of two values of opposite sign.
func (c *checker) hasRoot(m *meaning) bool {
	for _, side := range c.chains[m.chain].Sides {
		for _, e := range side.Readings {
			for node := range e.Nodes() {
				if node.Op == formulas.Sqrt || node.Op == formulas.Abs {
					return true
				}
			}
		}
	}
	return false
}
