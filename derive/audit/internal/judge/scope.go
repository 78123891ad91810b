package judge

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Meaning is one thing that a symbol has been said to be.
type Meaning struct {
	Name        string
	Expr        *formulas.Expr // a literal, arithmetic or a formula
	Parameters  []string       // of a function
	IsFormula   bool
	standsFor   string  // the other quantity that it belongs to, if the symbol is only being tried as that
	isRespelled bool    // it belongs to a symbol that is spelled nearly the same
	needsUnits  bool    // it is a constant of nature, whose letter is taken for it only where the dimensions then balance
	slack       float64 // of a literal, in its unit
	// With no expr, it is what a wrong result should have been: worked times unit.
	Worked Value
	Unit   *unit

	Chain  int // where it was said
	Origin origin
	Doubt  *Reason // why it may not apply
}

type origin uint8

const (
	stated  origin = iota // with no working shown
	Given                 // as a datum
	Derived               // at the end of working
)

// A Datum is a number that the problem has printed, with the symbol that it was given to, if any.
type Datum struct {
	document.Literal
	expr    *formulas.Expr
	Name    string
	slack   float64
	Origin  origin
	isGuess bool // it was not printed: it is a radius, or a temperature
}

// A Scope holds what is known at one chain of one problem.
type Scope struct {
	document.Leaves
	Chains []*document.Chain
	Now    int

	Meanings  map[string][]*Meaning // oldest first
	Functions map[string][]*Meaning
	GivenIn   map[string][]int // the chains that give each symbol a meaning
	Data      []Datum
	unitsSeen map[string]bool // units that the problem uses
	Customary bool            // some of them are US customary
	variable  string          // a symbol whose values are set aside
	Defining  []string        // the subjects of the chain at hand
	// respellingHolds is set once a result has shown that the text is careless of the case of subscripts.
	respellingHolds bool
	trial           []*Meaning // of a solution that is being put back into its equation

	Equations   []*Equation
	Dimensions  *formulas.Scope // of the symbols whose values all have one
	hasSolution bool            // a heading parts the statement from the solution
	working     bool            // this part has begun to calculate

	depth  int // of the definitions being followed
	slacks map[*formulas.Expr]float64
	// These are valid until the next change of meanings.
	offered  map[offer][]*Meaning
	compared map[pairing]*Comparison
	*memory
}

type offer struct {
	name string
	mode Mode
}

// memory is what outlasts a problem.
type memory struct {
	inherited   map[string]*Meaning
	conventions map[string]convention
	powers      map[units.Dimension]powers
	running     *evaluator
	pastTop     bool // some problem had a chain
	budget      int  // how many more nodes may be evaluated
	retained    int  // how many numbers were left when the others were last forgotten
}

// These bound the work for one link, however long its problem.
const (
	MaxOptions = 6
	MaxData    = 200
	maxNesting = 30
)

func Last[T any](list []T, n int) []T { return list[max(0, len(list)-n):] }

// clearCaches drops what was worked out from the meanings, which have changed.
func (s *Scope) clearCaches() {
	clear(s.offered)
	clear(s.compared)
}

func (s *Scope) define(m *Meaning) {
	m.Chain = s.Now
	s.Meanings[m.Name] = append(Last(s.Meanings[m.Name], 4*MaxOptions), m)
	s.clearCaches()
}

// Latest returns the last meaning of name that accept takes, or nil.
func (s *Scope) Latest(name string, accept func(*Meaning) bool) *Meaning {
	for _, m := range slices.Backward(s.Meanings[name]) {
		if accept(m) {
			return m
		}
	}
	return nil
}

func IsValue(m *Meaning) bool   { return !m.IsFormula }
func isFormula(m *Meaning) bool { return m.IsFormula }

func (s *Scope) Part() int { return s.Chains[s.Now].Part }

func (s *Scope) InThisPart(m *Meaning) bool {
	return m.Chain >= 0 && s.Chains[m.Chain].Part == s.Part()
}

// DoubtOf returns why m may not apply here, or nil. What one part supposes, another need not.
func (s *Scope) DoubtOf(m *Meaning) *Reason {
	if m.Doubt == nil && m.IsFormula && m.Chain >= 0 && s.Chains[m.Chain].Mood == document.Supposing && len(s.GivenIn[m.Name]) > 1 && m.Chain < s.Now-MaxSteps {
		return WhyRebinding
	}
	return m.Doubt
}

// options lists what name may stand for, likeliest first. If the symbol is
// already being expanded, only its values are left.
func (s *Scope) options(name string, m Mode, expanding bool) []*Meaning {
	if len(s.trial) > 0 && s.trial[0].Name == name && !expanding {
		return s.trial
	}
	if name == s.variable {
		return nil
	}
	if m == ByTracing {
		m = ByValues
	}
	list, ok := s.offered[offer{name, m}]
	if !ok {
		s.offered[offer{name, m}] = nil // a circle of definitions gives no value
		if s.budget -= 20; s.depth < maxNesting && s.budget > 0 {
			s.depth++
			list = s.gather(name, m)
			s.depth--
		}
		s.offered[offer{name, m}] = list
	}
	if expanding {
		return slices.DeleteFunc(slices.Clone(list), isFormula)
	}
	return list
}

func (s *Scope) gather(name string, mode Mode) (list []*Meaning) {
	if mode == ByNames {
		return nil
	}
	superseded := false
	for _, m := range slices.Backward(s.Meanings[name]) {
		switch {
		case len(list) == MaxOptions, superseded && !s.InThisPart(m) && m.Origin != Derived:
		case m.IsFormula:
			if mode.IsAlgebraic() || s.isEvaluable(m.Expr, mode) {
				list = append(list, m)
			}
		case mode == ByFormulas && !s.isPureConstant(m):
		case !slices.ContainsFunc(list, func(o *Meaning) bool { return o.Expr != nil && m.Expr != nil && o.Expr.Same(m.Expr) }):
			list = append(list, m)
			superseded = superseded || m.Origin != Derived && s.InThisPart(m) && s.Part() > 0 && !s.Chains[m.Chain].Aside
		}
	}
	if mode.IsAlgebraic() {
		return list
	}
	if m := s.inherited[name]; m != nil && len(s.Meanings[name]) == 0 && (m.Doubt == nil || len(s.GivenIn[name]) == 0 && constants()[name] == nil) {
		list = append(list, m)
	} else if len(s.GivenIn[name]) == 0 {
		list = append(list, constants()[name]...)
	}
	if m := s.upcoming(name); m != nil && !slices.Contains(s.Defining, name) {
		list = append(list, m)
	}
	if !slices.ContainsFunc(list, func(m *Meaning) bool { return IsValue(m) && m.Doubt == nil }) {
		list = append(s.respelled(name), list...)
	}
	if mode == byOtherValues && len(list) > 0 {
		list = append(list, s.alike(name)...)
	}
	return list
}

// respelled lists the data of the symbol that differs from name only in the
// case of its subscript, as E_s does from E_S.
func (s *Scope) respelled(name string) []*Meaning {
	letter, subscript, _ := strings.Cut(name, "_")
	for _, d := range slices.Backward(s.Data) {
		if l, sub, _ := strings.Cut(d.Name, "_"); l == letter && sub != subscript && strings.EqualFold(sub, subscript) && d.Name != "" {
			m := &Meaning{Name: name, Expr: d.expr, slack: d.slack, Chain: -1}
			if !s.respellingHolds {
				m.Doubt = Because(name + " has no value here, unless it is " + d.Name)
			}
			m.isRespelled = true
			return []*Meaning{m}
		}
	}
	return nil
}

// isPureConstant reports whether m is a bare number, which algebra may use: n = 2, x = 0.
func (s *Scope) isPureConstant(m *Meaning) bool {
	return m.Expr != nil && m.Origin != Derived && !s.HasUnits(m.Expr) && s.InThisPart(m)
}

func (s *Scope) isEvaluable(e *formulas.Expr, m Mode) bool {
	for ref := range e.References() {
		if s.Unit(ref) == nil && ref.Op == formulas.Symbol && len(s.options(ref.Name, m, false)) == 0 {
			return false
		}
	}
	return true
}

// NextGiven returns the first chain after this one, in the same part, that gives name a meaning, or -1.
func (s *Scope) NextGiven(name string) int {
	list := s.GivenIn[name]
	if i, _ := slices.BinarySearch(list, s.Now+1); i < len(list) && s.Chains[list[i]].Part == s.Part() {
		return list[i]
	}
	return -1
}

// upcoming returns the value that name is about to be given, as in "where m = 4 kg".
func (s *Scope) upcoming(name string) *Meaning {
	list := s.GivenIn[name]
	first, _ := slices.BinarySearch(list, s.Now+1)
	for _, i := range list[first:min(first+4, len(list))] {
		sides := s.Chains[i].Sides
		if end := sides[len(sides)-1]; s.Chains[i].Part == s.Part() && len(end.Readings) > 0 && !s.HasSymbols(end.Readings[0]) {
			lit, _ := s.Literal(end.Readings[0])
			m := &Meaning{Name: name, Expr: end.Readings[0], Chain: i, Doubt: Because(name + " has no value yet")}
			if lit.Number != nil {
				m.slack = math.Min(ShownSlack(lit), 0.02*lit.Value)
			}
			return m
		}
	}
	return nil
}

// alike lists the problem's other values that the symbol name may be standing
// for: those that have no name, or whose name adds a subscript to it.
func (s *Scope) alike(name string) (list []*Meaning) {
	own := s.Latest(name, func(m *Meaning) bool { return m.Expr != nil && !m.IsFormula })
	if own == nil {
		return nil
	}
	lit, _ := s.Literal(own.Expr)
	for _, d := range slices.Backward(s.Data) {
		related := d.Name == "" && d.Unit != nil || d.Name != name && strings.EqualFold(d.Name, name) ||
			strings.HasPrefix(d.Name, name+"_") || strings.HasPrefix(d.Name, name+"'")
		if related && (d.Name == "" || dimensionOf(d.Unit) == dimensionOf(lit.Unit)) && len(list) < 2*MaxOptions {
			list = append(list, &Meaning{Name: name, Expr: d.expr, slack: d.slack, Chain: -1, standsFor: cmp.Or(d.Name, d.String())})
		}
	}
	return list
}

func dimensionOf(u *unit) units.Dimension {
	if u == nil {
		return units.Dimension{}
	}
	return u.Dimension()
}

// definition returns the latest definition of a function or, for f′, that of f.
func (s *Scope) definition(name string) *Meaning {
	for ; len(s.Functions[name]) == 0; name = name[:len(name)-1] {
		if name == "" || name[len(name)-1] != '\'' {
			return nil
		}
	}
	return s.Functions[name][len(s.Functions[name])-1]
}

// Earlier lists what the subject has been said to be, latest first.
func (s *Scope) Earlier(subject *document.Side) []*Meaning {
	list := slices.Clone(Last(s.Meanings[s.NameOf(subject)], MaxOptions))
	slices.Reverse(list)
	if call := subject.Readings[0]; call.Op == formulas.Call {
		if m := s.definition(call.Name); m != nil && (len(list) == 0 || list[0].Chain < m.Chain) {
			applied := *m
			applied.Expr = call
			if known := s.Functions[call.Name]; len(known) > 0 && slices.Equal(parametersOf(call), m.Parameters) {
				applied.Expr = m.Expr
			}
			list = slices.Insert(list, 0, &applied)
		}
	}
	return list
}

// Agrees reports whether side says what m did.
func (s *Scope) Agrees(m *Meaning, side *document.Side) bool {
	if len(side.Readings) == 0 {
		return false
	}
	if old, ok := s.Literal(m.Expr); ok {
		if s.IsSymbolic(side) {
			t := s.Compare(side, SideOf(m.Expr), ByValues)
			return t.Match == Agree && !slices.ContainsFunc(t.Lhs.Used, func(n *Meaning) bool { return n.Name == m.Name })
		}
		s.slacks[old.Node] = m.slack
		clear(s.compared)
	}
	return s.Test(SideOf(m.Expr), side).Match == Agree
}

// IsGiven reports whether lit is one of the problem's data, and so may be a demand rather than a result.
func (s *Scope) IsGiven(lit literal) bool {
	return slices.ContainsFunc(s.Data, func(d Datum) bool {
		x, _, ok := d.as(lit)
		isSame := ok && x == lit.Value && (d.Unit == nil) == (lit.Unit == nil) && (d.Unit != nil || d.Value == lit.Value)
		return isSame && d.Origin == Given && d.Node.Offset < lit.Node.Offset
	})
}

// AllowAlternative lets later lines use lit, which was put in for m, as well: it may be m that is wrong.
func (s *Scope) AllowAlternative(m *Meaning, lit literal) {
	of, _ := s.Literal(m.Expr)
	if m.Name == "" || m.Chain < 0 {
		return
	}
	other := &Meaning{Name: m.Name, Worked: Value{X: lit.Signed(), Slack: lit.Half, wide: lit.Half}, Unit: lit.Unit, Chain: s.Now}
	if lit.Unit == nil {
		other.Unit, other.Worked = of.Unit, other.Worked.Scaled(nearThousands(1, of.Value/lit.Value))
	}
	s.Meanings[m.Name] = slices.Insert(s.Meanings[m.Name], 0, other)
	s.clearCaches()
}

// WordsSince counts the words between m and the chain at hand.
func (s *Scope) WordsSince(m *Meaning) (n int) {
	for _, chain := range Last(s.Chains[m.Chain+1:s.Now+1], MaxData) {
		n += chain.Words
	}
	return n
}
