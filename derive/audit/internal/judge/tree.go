package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// Symbols lists the symbols of e, and the calls of functions that the text defines.
func (s *Scope) Symbols(e *formulas.Expr) (names []string) {
	var bound []string // by limits
	for ref := range e.References() {
		if ref.Op == formulas.Call && ref.Name == document.Limit {
			bound = append(bound, ref.Args[1].Name)
		}
		if s.Unit(ref) == nil && !isBuiltIn(ref) && !slices.Contains(names, ref.Name) && !slices.Contains(bound, ref.Name) {
			names = append(names, ref.Name)
		}
	}
	return names
}

func isBuiltIn(e *formulas.Expr) bool {
	return e.Name == document.Log || e.Name == document.Antiderivative || e.Name == document.Limit
}

func (s *Scope) HasSymbols(e *formulas.Expr) bool { return len(s.Symbols(e)) > 0 }

func (s *Scope) HasUnits(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if s.Unit(node) != nil {
			return true
		}
	}
	return false
}

// hasDimensions is hasUnits, but for those of angles.
func (s *Scope) hasDimensions(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if u := s.Unit(node); u != nil && (!s.ConventionOf(u).Angular || !IsPure(u.Dimension())) {
			return true
		}
	}
	return false
}

// reach lists the symbols of e and of the latest formulas that define them.
func (s *Scope) reach(e *formulas.Expr) []string {
	names := s.Symbols(e)
	for i := 0; i < min(len(names), maxNesting); i++ {
		m := s.Latest(names[i], isFormula)
		if m == nil {
			continue
		}
		for _, name := range s.Symbols(m.Expr) {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (s *Scope) DependsOn(e *formulas.Expr, name string) bool {
	return slices.Contains(s.reach(e), name)
}

// Literals lists the numbers of e, apart from exponents.
func (s *Scope) Literals(e *formulas.Expr) []literal {
	if lit, ok := s.Literal(e); ok {
		return []literal{lit}
	}
	var list []literal
	for i, arg := range e.Args {
		if e.Op != formulas.Pow || i == 0 {
			list = append(list, s.Literals(arg)...)
		}
	}
	return list
}

// WholeIn returns the node of e that is lit with its sign and unit, or nil.
func (s *Scope) WholeIn(e *formulas.Expr, lit literal) *formulas.Expr {
	for node := range e.Nodes() {
		if other, ok := s.Literal(node); ok && other.Node == lit.Node {
			return node
		}
	}
	return nil
}

// IsCollected reports whether no product in e has a sum for a factor.
func IsCollected(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if node.Op == formulas.Mul && slices.ContainsFunc(node.Args, tree.IsSum) {
			return false
		}
	}
	return true
}

// Occurrences counts the symbols of e, each as often as it stands there.
func (s *Scope) Occurrences(e *formulas.Expr) (n int) {
	for ref := range e.References() {
		if s.Unit(ref) == nil {
			n++
		}
	}
	return n
}

// WithoutUnit returns a formula without the unit at its end, if that is its only one: it is that of the whole.
func (s *Scope) WithoutUnit(e *formulas.Expr) *formulas.Expr {
	n := len(e.Args) - 1
	switch {
	case e.Op == formulas.Mul && s.Unit(e.Args[1]) != nil && !s.HasUnits(e.Args[0]):
		return e.Args[0]
	case e.Op == formulas.Neg || (tree.IsSum(e) || e.Op == formulas.Mul) && !s.HasUnits(e.Args[0]):
		return tree.WithArg(e, n, s.WithoutUnit(e.Args[n]))
	}
	return e
}

// IsSumOfNumbers reports whether e only adds and subtracts literals.
func (s *Scope) IsSumOfNumbers(e *formulas.Expr) bool {
	_, isLiteral := s.Literal(e)
	return isLiteral || tree.IsSum(e) && s.IsSumOfNumbers(e.Args[0]) && s.IsSumOfNumbers(e.Args[1])
}
