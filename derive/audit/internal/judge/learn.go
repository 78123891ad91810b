package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// learn gives the subjects of a chain the meanings that it states.
func (c *checker) learn(subjects, body []*document.Side, wrong bool) {
	if n := len(body) - 1; len(subjects) == 0 && n > 0 && c.nameOf(body[n]) != "" && c.isNumeric(body[n-1]) { // 5 kN = F
		subjects, body = body[n:], body[:n]
	}
	meanings := c.meaningsOf(subjects, body)
	c.working = c.working || c.isWorking(c.chains[c.now])
	if len(subjects) == 0 {
		c.learnRatio(body)
	}
	name := ""
	for _, subject := range subjects {
		name = c.nameOf(subject)
		call := subject.Readings[0]
		if len(meanings) == 0 && !body[0].InWords {
			c.forget(name)
		}
		for _, m := range meanings {
			if m.name = name; subject.Unsure {
				m.doubt = whyUnsure
			} else if wrong && m.isFormula {
				m.doubt = whyCarried
			}
			switch {
			case m.isFormula && slices.Contains(c.symbols(m.expr), name): // an equation or an iteration
				c.forget(name)
			case call.Op == formulas.Call && m.isFormula && c.isParameter(call, m.expr):
				m.parameter, m.chain = call.Args[0].Name, c.now
				c.functions[call.Name] = append(last(c.functions[call.Name], maxOptions), &m)
			default:
				c.define(&m)
			}
		}
	}
	for _, m := range meanings {
		if m.expr != nil {
			c.record(name, m.expr, m.slack, m.origin)
			c.recordCorrected(name, m.expr)
		}
	}
	// In "a = b", it may be b that is new.
	if other := c.nameOf(body[0]); other != "" && len(body) == 1 && len(c.meanings[other]) == 0 {
		if m := c.latest(name, func(m *meaning) bool { return isValue(m) && m.expr != nil }); m != nil {
			c.define(&meaning{name: other, expr: m.expr, slack: m.slack, doubt: whyRebinding})
		}
	}
}

// learnRatio reads a/b = 1.5 as a formula for a, unless it follows from what is known.
func (c *checker) learnRatio(body []*document.Side) {
	end := body[len(body)-1]
	if len(body[0].Readings) == 0 || !c.isNumeric(end) || c.verdicts[len(c.verdicts)-len(body)+1].Reason == nil {
		return
	}
	if e := body[0].Readings[0]; e.Op == formulas.Div && e.Args[0].Op == formulas.Symbol && c.hasSymbols(e.Args[0]) && !c.dependsOn(e.Args[1], e.Args[0].Name) {
		c.define(&meaning{name: e.Args[0].Name, expr: formulas.New(formulas.Mul, end.Readings[0], e.Args[1]), isFormula: true, doubt: whyRebinding})
	}
}

// forget makes what is known of name doubtful, once it has been given a meaning that cannot be followed.
func (c *checker) forget(name string) {
	for i, m := range c.meanings[name] {
		stale := *m
		stale.doubt = whyRebinding
		c.meanings[name][i] = &stale
	}
	c.clearCaches()
}

// isParameter reports whether call, as f(x), defines its function by the formula e.
func (c *checker) isParameter(call, e *formulas.Expr) bool {
	arg := call.Args[0]
	if arg.Op != formulas.Symbol || !c.dependsOn(e, arg.Name) {
		return false
	}
	known := c.functions[call.Name]
	return len(known) == 0 || known[len(known)-1].parameter == arg.Name
}

// meaningsOf lists what body says a symbol is, least likely first.
func (c *checker) meaningsOf(subjects, body []*document.Side) (list []meaning) {
	var values []meaning
	var formula, working *formulas.Expr
	for _, side := range body {
		if len(side.Readings) == 0 {
			continue
		}
		e := side.Readings[0]
		m := meaning{expr: e, isFormula: c.hasSymbols(e)}
		if side.Unsure || len(side.Readings) > 1 && !m.isFormula && c.Numbers[e] != nil {
			m.doubt = whyUnsure
		}
		lit, isLiteral := c.Literal(e)
		switch {
		case m.isFormula:
			if formula == nil || side == body[len(body)-1] {
				list = append(list, m)
			}
			formula = e
		case !isLiteral:
			working, m.origin = e, derived
			values = []meaning{m}
		default:
			if len(values) == 1 && values[0].expr == working {
				values = nil
			}
			if from := cmp.Or(working, formula); from != nil || len(body[0].Readings) == 0 {
				m.origin, m.slack = derived, c.roundingOf(lit, from)
			} else {
				m.origin, m.slack = c.originOf(subjects, lit)
			}
			if len(values) > 0 && values[0].origin == given { // converted, and so perhaps rounded
				m.slack = c.roundingOf(lit, values[0].expr)
			}
			for _, other := range side.Readings[1:] {
				values = append(values, meaning{expr: other, slack: m.slack, origin: m.origin})
			}
			values = append(values, m)
		}
	}
	if c.corrected != nil {
		list = append(list, *c.corrected)
	}
	// Of a value printed twice, later lines use the finer.
	slices.SortStableFunc(values, c.byPrecision)
	return append(list, values...)
}

// byPrecision orders values from the coarsest, and leaves those that are much alike as they stand.
func (s *scope) byPrecision(a, b meaning) int {
	share := func(m meaning) float64 {
		if lit, ok := s.Literal(m.expr); ok && lit.Value != 0 {
			return m.slack / lit.Value
		}
		return 0
	}
	switch x, y := share(a), share(b); {
	case x < y/2:
		return 1
	case y < x/2:
		return -1
	}
	return 0
}

// originOf says where a value that stands by itself comes from, and so how far it may have been rounded.
func (c *checker) originOf(subjects []*document.Side, lit literal) (origin, float64) {
	chain := c.chains[c.now]
	mayBeResult := chain.Mood != document.Supposing && !c.isGiven(lit)
	for _, subject := range subjects {
		name := c.nameOf(subject)
		if m := c.latest(name, isValue); m != nil && m.expr != nil {
			if old, ok := c.Literal(m.expr); ok && old.String() == lit.String() {
				return m.origin, m.slack
			}
		}
		if m := c.latest(name, func(*meaning) bool { return true }); mayBeResult && m != nil && (m.isFormula || m.origin == derived) {
			return derived, c.roundingOf(lit, m.expr)
		}
		if mayBeResult && c.isUnknown(name) {
			return derived, shownSlack(lit)
		}
	}
	slack := c.slackOf(lit)
	switch {
	case chain.Sides[len(chain.Sides)-1].Approx, c.working && chain.Mood == document.Concluding:
		return stated, shownSlack(lit)
	case c.working && mayBeResult:
		return stated, slack
	case c.repeatsResult(lit):
		return given, slack
	}
	if lit.Value == 0 {
		return given, 0
	}
	return given, isDatum
}

func (c *checker) repeatsResult(lit literal) bool {
	return slices.ContainsFunc(c.data, func(d datum) bool {
		_, _, ok := d.as(lit)
		return ok && d.origin != given && d.name != "" && (d.Unit == nil) == (lit.Unit == nil)
	})
}

// roundingOf returns how far the result lit may be from the value of e, which it was worked from.
func (c *checker) roundingOf(lit literal, e *formulas.Expr) float64 {
	shown, sides := shownSlack(lit), c.chains[c.now].Sides
	if lit.Digits == 1 && lit.Value != 0 && sides[len(sides)-1].Approx {
		shown = lit.Half
	}
	i := c.placeOf(lit)
	if e == nil || i < 0 {
		return shown
	}
	t := c.compareAs(e, sides[i].Readings[0], false, byValues, &reading{})
	if t.match < near || t.rhs.x == 0 {
		return shown
	}
	moved := (math.Abs(t.gives.x-t.rhs.x) + t.gives.slack) * lit.Value / math.Abs(t.rhs.x)
	if t.match == near {
		return moved
	}
	return math.Min(shown, moved)
}
