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

// A meaning is one thing that a symbol has been said to be.
type meaning struct {
	name        string
	expr        *formulas.Expr // a literal, arithmetic or a formula
	parameter   string         // of a function
	isFormula   bool
	standsFor   string  // the other quantity that it belongs to, if the symbol is only being tried as that
	isRespelled bool    // it belongs to a symbol that is spelled nearly the same
	slack       float64 // of a literal, in its unit
	// With no expr, it is what a wrong result should have been: worked times unit.
	worked value
	unit   *unit

	chain  int // where it was said
	origin origin
	doubt  *Reason // why it may not apply
}

type origin uint8

const (
	stated  origin = iota // with no working shown
	given                 // as a datum
	derived               // at the end of working
)

// A datum is a number that the problem has printed, with the symbol that it was given to, if any.
type datum struct {
	literal
	expr    *formulas.Expr
	name    string
	slack   float64
	origin  origin
	isGuess bool // it was not printed: it is a radius, or a temperature
}

// A scope holds what is known at one chain of one problem.
type scope struct {
	document.Leaves
	chains []*document.Chain
	now    int

	meanings  map[string][]*meaning // oldest first
	functions map[string][]*meaning
	subjects  map[string][]int // the chains that give each symbol a meaning
	data      []datum
	unitsSeen map[string]bool // units that the problem uses
	customary bool            // some of them are US customary
	variable  string          // a symbol whose values are set aside
	defining  []string        // the subjects of the chain at hand
	// respellingHolds is set once a result has shown that the text is careless of the case of subscripts.
	respellingHolds bool
	trial           []*meaning // of a solution that is being put back into its equation

	depth  int // of the definitions being followed
	slacks map[*formulas.Expr]float64
	// These are valid until the next change of meanings.
	offered  map[offer][]*meaning
	compared map[pairing]*comparison
	*memory
}

type offer struct {
	name string
	mode mode
}

// memory is what outlasts a problem.
type memory struct {
	inherited   map[string]*meaning
	conventions map[string]convention
	powers      map[units.Dimension]powers
	running     *evaluator
	budget      int // how many more nodes may be evaluated
}

// These bound the work for one link, however long its problem.
const (
	maxOptions = 6
	maxData    = 200
	maxNesting = 30
)

func last[T any](list []T, n int) []T { return list[max(0, len(list)-n):] }

// clearCaches drops what was worked out from the meanings, which have changed.
func (s *scope) clearCaches() {
	clear(s.offered)
	clear(s.compared)
}

func (s *scope) define(m *meaning) {
	m.chain = s.now
	s.meanings[m.name] = append(last(s.meanings[m.name], 4*maxOptions), m)
	s.clearCaches()
}

// latest returns the last meaning of name that accept takes, or nil.
func (s *scope) latest(name string, accept func(*meaning) bool) *meaning {
	for _, m := range slices.Backward(s.meanings[name]) {
		if accept(m) {
			return m
		}
	}
	return nil
}

func isValue(m *meaning) bool   { return !m.isFormula }
func isFormula(m *meaning) bool { return m.isFormula }

func (s *scope) part() int { return s.chains[s.now].Part }

func (s *scope) inThisPart(m *meaning) bool {
	return m.chain >= 0 && s.chains[m.chain].Part == s.part()
}

// doubtOf returns why m may not apply here, or nil. What one part supposes, another need not.
func (s *scope) doubtOf(m *meaning) *Reason {
	if m.doubt == nil && m.isFormula && m.chain >= 0 && s.chains[m.chain].Mood == document.Supposing && len(s.subjects[m.name]) > 1 && m.chain < s.now-maxSteps {
		return whyRebinding
	}
	return m.doubt
}

// options lists what name may stand for, likeliest first. If the symbol is
// already being expanded, only its values are left.
func (s *scope) options(name string, m mode, expanding bool) []*meaning {
	if len(s.trial) > 0 && s.trial[0].name == name && !expanding {
		return s.trial
	}
	if name == s.variable {
		return nil
	}
	if m == byTracing {
		m = byValues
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

func (s *scope) gather(name string, mode mode) (list []*meaning) {
	if mode == byNames {
		return nil
	}
	superseded := false
	for _, m := range slices.Backward(s.meanings[name]) {
		switch {
		case len(list) == maxOptions, superseded && !s.inThisPart(m) && m.origin != derived:
		case m.isFormula:
			if mode.isAlgebraic() || s.isEvaluable(m.expr, mode) {
				list = append(list, m)
			}
		case mode == byFormulas && !s.isPureConstant(m):
		case !slices.ContainsFunc(list, func(o *meaning) bool { return o.expr != nil && m.expr != nil && o.expr.Same(m.expr) }):
			list = append(list, m)
			superseded = superseded || m.origin != derived && s.inThisPart(m) && s.part() > 0 && !s.chains[m.chain].Aside
		}
	}
	if mode.isAlgebraic() {
		return list
	}
	if m := s.inherited[name]; m != nil && len(s.meanings[name]) == 0 && (m.doubt == nil || len(s.subjects[name]) == 0 && constants[name] == nil) {
		list = append(list, m)
	} else if len(s.subjects[name]) == 0 {
		list = append(list, constants[name]...)
	}
	if m := s.upcoming(name); m != nil && !slices.Contains(s.defining, name) {
		list = append(list, m)
	}
	if !slices.ContainsFunc(list, func(m *meaning) bool { return isValue(m) && m.doubt == nil }) {
		list = append(s.respelled(name), list...)
	}
	if mode == byOtherValues && len(list) > 0 {
		list = append(list, s.alike(name)...)
	}
	return list
}

// respelled lists the data of the symbol that differs from name only in the
// case of its subscript, as E_s does from E_S.
func (s *scope) respelled(name string) []*meaning {
	letter, subscript, _ := strings.Cut(name, "_")
	for _, d := range slices.Backward(s.data) {
		if l, sub, _ := strings.Cut(d.name, "_"); l == letter && sub != subscript && strings.EqualFold(sub, subscript) && d.name != "" {
			m := &meaning{name: name, expr: d.expr, slack: d.slack, chain: -1}
			if !s.respellingHolds {
				m.doubt = because(name + " has no value here, unless it is " + d.name)
			}
			m.isRespelled = true
			return []*meaning{m}
		}
	}
	return nil
}

// isPureConstant reports whether m is a bare number, which algebra may use: n = 2, x = 0.
func (s *scope) isPureConstant(m *meaning) bool {
	return m.expr != nil && m.origin != derived && !s.hasUnits(m.expr) && s.inThisPart(m)
}

func (s *scope) isEvaluable(e *formulas.Expr, m mode) bool {
	for ref := range e.References() {
		if s.Unit(ref) == nil && ref.Op == formulas.Symbol && len(s.options(ref.Name, m, false)) == 0 {
			return false
		}
	}
	return true
}

// next returns the first chain after this one, in the same part, that gives name a meaning, or -1.
func (s *scope) next(name string) int {
	list := s.subjects[name]
	if i, _ := slices.BinarySearch(list, s.now+1); i < len(list) && s.chains[list[i]].Part == s.part() {
		return list[i]
	}
	return -1
}

// upcoming returns the value that name is about to be given, as in "where m = 4 kg".
func (s *scope) upcoming(name string) *meaning {
	list := s.subjects[name]
	first, _ := slices.BinarySearch(list, s.now+1)
	for _, i := range list[first:min(first+4, len(list))] {
		sides := s.chains[i].Sides
		if end := sides[len(sides)-1]; s.chains[i].Part == s.part() && len(end.Readings) > 0 && !s.hasSymbols(end.Readings[0]) {
			lit, _ := s.Literal(end.Readings[0])
			m := &meaning{name: name, expr: end.Readings[0], chain: i, doubt: because(name + " has no value yet")}
			if lit.Number != nil {
				m.slack = math.Min(shownSlack(lit), 0.02*lit.Value)
			}
			return m
		}
	}
	return nil
}

// alike lists the problem's other values that the symbol name may be standing
// for: those that have no name, or whose name adds a subscript to it.
func (s *scope) alike(name string) (list []*meaning) {
	own := s.latest(name, func(m *meaning) bool { return m.expr != nil && !m.isFormula })
	if own == nil {
		return nil
	}
	lit, _ := s.Literal(own.expr)
	for _, d := range slices.Backward(s.data) {
		related := d.name == "" && d.Unit != nil || d.name != name && strings.EqualFold(d.name, name) ||
			strings.HasPrefix(d.name, name+"_") || strings.HasPrefix(d.name, name+"'")
		if related && (d.name == "" || dimensionOf(d.Unit) == dimensionOf(lit.Unit)) && len(list) < 2*maxOptions {
			list = append(list, &meaning{name: name, expr: d.expr, slack: d.slack, chain: -1, standsFor: cmp.Or(d.name, d.String())})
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
