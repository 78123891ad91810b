package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// An Outcome is what the rules made of a chain.
type Outcome struct {
	IsWrong    bool
	IsEquation bool     // the first link of its body is undecided
	Corrected  *Meaning // what its wrong result should be
}

// Learn gives the subjects of a chain the meanings that it states.
func (s *Scope) Learn(subjects, body []*document.Side, o Outcome) {
	if n := len(body) - 1; len(subjects) == 0 && n > 0 && s.NameOf(body[n]) != "" && s.IsNumeric(body[n-1]) { // 5 kN = F
		subjects, body = body[n:], body[:n]
	}
	meanings := s.meaningsOf(subjects, body, o.Corrected)
	s.working = s.working || s.isWorking(s.Chains[s.Now])
	if len(subjects) == 0 && o.IsEquation {
		s.learnRatio(body)
	}
	name := ""
	for _, subject := range subjects {
		name = s.NameOf(subject)
		call := subject.Readings[0]
		if len(meanings) == 0 && !body[0].InWords {
			s.forget(name)
		}
		for _, m := range meanings {
			if m.Name = name; subject.Unsure {
				m.Doubt = WhyUnsure
			} else if s.Chains[s.Now].Option {
				m.Doubt = WhyRebinding
			} else if o.IsWrong && m.IsFormula {
				m.Doubt = WhyCarried
			}
			switch {
			case m.IsFormula && slices.Contains(s.Symbols(m.Expr), name): // an equation or an iteration
				s.forget(name)
			case call.Op == formulas.Call && m.IsFormula && s.isDefinedBy(call, m.Expr):
				m.Parameters, m.Chain = parametersOf(call), s.Now
				s.Functions[call.Name] = append(Last(s.Functions[call.Name], MaxOptions), &m)
			default:
				s.define(&m)
			}
		}
	}
	for _, m := range meanings {
		if m.Expr != nil {
			s.record(name, m.Expr, m.slack, m.Origin)
			s.recordCorrected(name, m.Expr, o.Corrected)
		}
	}
	// In "a = b", it may be b that is new.
	if other := s.NameOf(body[0]); other != "" && len(body) == 1 && len(s.Meanings[other]) == 0 {
		if m := s.Latest(name, func(m *Meaning) bool { return IsValue(m) && m.Expr != nil }); m != nil {
			s.define(&Meaning{Name: other, Expr: m.Expr, slack: m.slack, Doubt: WhyRebinding})
		}
	}
}

// learnRatio reads a/b = 1.5 as a formula for a.
func (s *Scope) learnRatio(body []*document.Side) {
	end := body[len(body)-1]
	if len(body[0].Readings) == 0 || !s.IsNumeric(end) {
		return
	}
	if e := body[0].Readings[0]; e.Op == formulas.Div && e.Args[0].Op == formulas.Symbol && s.HasSymbols(e.Args[0]) && !s.DependsOn(e.Args[1], e.Args[0].Name) {
		s.define(&Meaning{Name: e.Args[0].Name, Expr: formulas.New(formulas.Mul, end.Readings[0], e.Args[1]), IsFormula: true, Doubt: WhyRebinding})
	}
}

// forget makes what is known of name doubtful, once it has been given a meaning that cannot be followed.
func (s *Scope) forget(name string) {
	for i, m := range s.Meanings[name] {
		stale := *m
		stale.Doubt = WhyRebinding
		s.Meanings[name][i] = &stale
	}
	s.clearCaches()
}

// meaningsOf lists what body says a symbol is, least likely first.
func (s *Scope) meaningsOf(subjects, body []*document.Side, corrected *Meaning) (list []Meaning) {
	var values []Meaning
	var formula, working *formulas.Expr
	for _, side := range body {
		if len(side.Readings) == 0 {
			continue
		}
		e := side.Readings[0]
		m := Meaning{Expr: e, IsFormula: s.HasSymbols(e)}
		if side.Unsure || len(side.Readings) > 1 && !m.IsFormula && s.Numbers[e] != nil {
			m.Doubt = WhyUnsure
		}
		lit, isLiteral := s.Literal(e)
		switch {
		case m.IsFormula:
			if formula == nil || side == body[len(body)-1] {
				list = append(list, m)
			}
			formula = e
		case !isLiteral:
			working, m.Origin = e, Derived
			values = []Meaning{m}
		default:
			if len(values) == 1 && values[0].Expr == working {
				values = nil
			}
			if from := cmp.Or(working, formula); from != nil || len(body[0].Readings) == 0 {
				m.Origin, m.slack = Derived, s.roundingOf(lit, from)
			} else {
				m.Origin, m.slack = s.originOf(subjects, lit)
			}
			if len(values) > 0 && values[0].Origin == Given { // converted, and so perhaps rounded
				m.slack = s.roundingOf(lit, values[0].Expr)
			}
			for _, other := range side.Readings[1:] {
				values = append(values, Meaning{Expr: other, slack: m.slack, Origin: m.Origin})
			}
			values = append(values, m)
		}
	}
	if corrected != nil {
		list = append(list, *corrected)
	}
	// Of a value printed twice, later lines use the finer.
	slices.SortStableFunc(values, s.byPrecision)
	return append(list, values...)
}

// byPrecision orders values from the coarsest, and leaves those that are much alike as they stand.
func (s *Scope) byPrecision(a, b Meaning) int {
	share := func(m Meaning) float64 {
		if lit, ok := s.Literal(m.Expr); ok && lit.Value != 0 {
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
func (s *Scope) originOf(subjects []*document.Side, lit literal) (origin, float64) {
	chain := s.Chains[s.Now]
	mayBeResult := chain.Mood != document.Supposing && !s.IsGiven(lit)
	for _, subject := range subjects {
		name := s.NameOf(subject)
		if m := s.Latest(name, IsValue); m != nil && m.Expr != nil {
			if old, ok := s.Literal(m.Expr); ok && old.String() == lit.String() {
				return m.Origin, m.slack
			}
		}
		if m := s.Latest(name, func(*Meaning) bool { return true }); mayBeResult && m != nil && (m.IsFormula || m.Origin == Derived) {
			return Derived, s.roundingOf(lit, m.Expr)
		}
		if mayBeResult && s.IsUnknown(name) {
			return Derived, ShownSlack(lit)
		}
	}
	slack := s.slackOf(lit)
	switch {
	case chain.Sides[len(chain.Sides)-1].Approx, s.working && chain.Mood == document.Concluding:
		return stated, ShownSlack(lit)
	case s.working && mayBeResult:
		return stated, slack
	case s.repeatsResult(lit):
		return Given, slack
	}
	if lit.Value == 0 {
		return Given, 0
	}
	return Given, isDatum
}

func (s *Scope) repeatsResult(lit literal) bool {
	return slices.ContainsFunc(s.Data, func(d Datum) bool {
		_, _, ok := d.as(lit)
		return ok && d.Origin != Given && d.Name != "" && (d.Unit == nil) == (lit.Unit == nil)
	})
}

// roundingOf returns how far the result lit may be from the value of e, which it was worked from.
func (s *Scope) roundingOf(lit literal, e *formulas.Expr) float64 {
	shown, sides := ShownSlack(lit), s.Chains[s.Now].Sides
	if lit.Digits == 1 && lit.Value != 0 && sides[len(sides)-1].Approx {
		shown = lit.Half
	}
	i := s.PlaceOf(lit)
	if e == nil || i < 0 {
		return shown
	}
	t := s.compareAs(e, sides[i].Readings[0], false, ByValues, &reading{})
	if t.Match < Near || t.Rhs.X == 0 {
		return shown
	}
	moved := (math.Abs(t.Gives.X-t.Rhs.X) + t.Gives.Slack) * lit.Value / math.Abs(t.Rhs.X)
	if t.Match == Near {
		return moved
	}
	return math.Min(shown, moved)
}

// isDefinedBy reports whether call, as f(x), defines its function by the formula e.
func (s *Scope) isDefinedBy(call, e *formulas.Expr) bool {
	names := parametersOf(call)
	if !slices.ContainsFunc(names, func(name string) bool { return s.DependsOn(e, name) }) {
		return false
	}
	known := s.Functions[call.Name]
	return len(known) == 0 || slices.Equal(known[len(known)-1].Parameters, names)
}

// parametersOf lists the arguments of a call, if all are symbols.
func parametersOf(call *formulas.Expr) (names []string) {
	for _, arg := range call.Args {
		if arg.Op != formulas.Symbol {
			return nil
		}
		names = append(names, arg.Name)
	}
	return names
}

// Distrust lets m show that later links hold, but not that they are wrong.
func (s *Scope) Distrust(m *Meaning) {
	if m.Chain >= 0 && m.Doubt == nil {
		m.Doubt = WhyRebinding
		s.clearCaches()
	}
}
