package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// symbols lists the symbols of e, and the calls of functions that the text defines.
func (s *scope) symbols(e *formulas.Expr) (names []string) {
	for ref := range e.References() {
		if s.Unit(ref) == nil && !isBuiltIn(ref) && !slices.Contains(names, ref.Name) {
			names = append(names, ref.Name)
		}
	}
	return names
}

func isBuiltIn(e *formulas.Expr) bool {
	return e.Name == document.Log || e.Name == document.Antiderivative
}

func (s *scope) hasSymbols(e *formulas.Expr) bool { return len(s.symbols(e)) > 0 }

func (s *scope) hasUnits(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if s.Unit(node) != nil {
			return true
		}
	}
	return false
}

// hasDimensions is hasUnits, but for those of angles.
func (s *scope) hasDimensions(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if u := s.Unit(node); u != nil && (!s.conventionOf(u).angular || !isPure(u.Dimension())) {
			return true
		}
	}
	return false
}

// reach lists the symbols of e and of the latest formulas that define them.
func (s *scope) reach(e *formulas.Expr) []string {
	names := s.symbols(e)
	for i := 0; i < min(len(names), maxNesting); i++ {
		m := s.latest(names[i], isFormula)
		if m == nil {
			continue
		}
		for _, name := range s.symbols(m.expr) {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (s *scope) dependsOn(e *formulas.Expr, name string) bool {
	return slices.Contains(s.reach(e), name)
}

// literals lists the numbers of e, apart from exponents.
func (s *scope) literals(e *formulas.Expr) []literal {
	if lit, ok := s.Literal(e); ok {
		return []literal{lit}
	}
	var list []literal
	for i, arg := range e.Args {
		if e.Op != formulas.Pow || i == 0 {
			list = append(list, s.literals(arg)...)
		}
	}
	return list
}

// wholeIn returns the node of e that is lit with its sign and unit, or nil.
func (s *scope) wholeIn(e *formulas.Expr, lit literal) *formulas.Expr {
	for node := range e.Nodes() {
		if other, ok := s.Literal(node); ok && other.Node == lit.Node {
			return node
		}
	}
	return nil
}

// isCollected reports whether no product in e has a sum for a factor.
func isCollected(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if node.Op == formulas.Mul && slices.ContainsFunc(node.Args, tree.IsSum) {
			return false
		}
	}
	return true
}

// occurrences counts the symbols of e, each as often as it stands there.
func (s *scope) occurrences(e *formulas.Expr) (n int) {
	for ref := range e.References() {
		if s.Unit(ref) == nil {
			n++
		}
	}
	return n
}
