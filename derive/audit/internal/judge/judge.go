// Package judge knows what the symbols of a text mean, and what its sides come
// to. It accuses nothing: that is left to package rules.
//
// Two sides are compared in every reading that the page allows (compare), and
// agree if any reading does. What a chain says is then kept for those that
// follow (learn, scope).
//
// A chain is a run of sides joined by signs of equality, and a link is one such
// sign with its two sides. A chain's subjects are the symbols that it begins
// with, and its body is the rest. A number's slack is its tolerance: how far
// rounding may have moved it.
package judge

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A text may have so many nodes evaluated for each of its equalities, and so
// many more. An ordinary one needs far fewer.
const (
	budgetPerLink = 400
	spareBudget   = 4_000_000
)

// NewMemory returns what is known at the top of a text.
func NewMemory() *memory {
	return &memory{
		inherited: map[string]*Meaning{}, conventions: map[string]convention{}, powers: map[units.Dimension]powers{},
		running: &evaluator{}, budget: spareBudget,
	}
}

// Open returns the scope of the next problem.
func (mem *memory) Open(leaves document.Leaves, p *document.Problem) *Scope {
	s := &Scope{
		Leaves: leaves, Chains: p.Chains, memory: mem,
		Meanings: map[string][]*Meaning{}, Functions: map[string][]*Meaning{}, GivenIn: map[string][]int{}, unitsSeen: map[string]bool{},
		slacks: map[*formulas.Expr]float64{}, offered: map[offer][]*Meaning{}, compared: map[pairing]*Comparison{},
	}
	s.hasSolution = slices.ContainsFunc(p.Chains, func(chain *document.Chain) bool { return chain.Solution })
	firstWorking := math.MaxInt
	for i, chain := range p.Chains {
		subjects, body := s.Divide(chain)
		for _, side := range subjects {
			name := s.NameOf(side)
			s.GivenIn[name] = append(s.GivenIn[name], i)
		}
		for _, side := range body {
			if lit, ok := s.LiteralOf(side); ok {
				s.noteUnit(lit.Unit)
			}
		}
		if s.isWorking(chain) {
			firstWorking = min(firstWorking, chain.Sides[0].Offset)
		}
	}
	for _, e := range p.Mentions[:min(len(p.Mentions), MaxData/2)] {
		lit, _ := s.Literal(e)
		s.noteUnit(lit.Unit)
		if lit.Node.Offset < firstWorking && (lit.Unit != nil || lit.Decimals > 0) {
			s.record("", e, 0, Given)
		} else if lit.Unit != nil {
			s.record("", e, usualSlack(lit), stated)
		}
	}
	s.Dimensions = s.knownDimensions()
	return s
}

// isWorking reports whether a chain calculates, and does not just state a datum or a formula.
func (s *Scope) isWorking(chain *document.Chain) bool {
	subjects, body := s.Divide(chain)
	return (chain.Solution || !s.hasSolution) && (len(subjects) == 0 || len(body) > 1) && slices.ContainsFunc(body, func(side *document.Side) bool {
		_, isLiteral := s.LiteralOf(side)
		return !isLiteral && !side.InWords
	})
}

// Enter makes the ith chain the one at hand, and divides it.
func (s *Scope) Enter(i int) (subjects, body []*document.Side) {
	chain := s.Chains[i]
	if s.Now = i; i > 0 && (s.Chains[i-1].Part != chain.Part || s.Chains[i-1].Solution != chain.Solution) {
		s.working = false
	}
	s.trial, s.variable, s.depth = nil, "", 0
	s.clearCaches()
	s.budget = max(-spareBudget, min(s.budget, spareBudget)) + budgetPerLink*len(chain.Sides)
	subjects, body = s.Divide(chain)
	s.Defining = s.Defining[:0]
	for _, subject := range subjects {
		s.Defining = append(s.Defining, s.NameOf(subject))
	}
	return subjects, body
}

// Leave hands this problem's values on to the next ones. They may be meant
// there, but only the constants at the top of a text are sure to be.
func (s *Scope) Leave() {
	for name := range s.Meanings {
		m := s.Latest(name, func(m *Meaning) bool { return IsValue(m) && m.Expr != nil })
		if old := s.inherited[name]; m == nil || old != nil && old.Doubt == nil {
			continue
		}
		carried := *m
		if carried.Chain = -1; s.pastTop || s.working || s.Chains[m.Chain].Solution {
			carried.Doubt = Because(name + " has a value only in an earlier problem")
		}
		s.inherited[name] = &carried
	}
	s.pastTop = s.pastTop || len(s.Chains) > 0
}

// Forget drops the leaves of the problems that are done, but for those of the
// values handed on. It waits until there are enough to be worth the while.
func (mem *memory) Forget(leaves document.Leaves) {
	const worthwhile = 2000
	if len(leaves.Numbers) < 2*mem.retained+worthwhile {
		return
	}
	var trees []*formulas.Expr
	for _, m := range mem.inherited {
		trees = append(trees, m.Expr)
	}
	leaves.Retain(trees)
	mem.retained = len(leaves.Numbers)
}
