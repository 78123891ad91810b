package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// Divide separates the symbols that a chain begins with from what they are said to be.
func (s *Scope) Divide(chain *document.Chain) (subjects, body []*document.Side) {
	n := 0
	for n < len(chain.Sides)-1 && s.NameOf(chain.Sides[n]) != "" {
		n++
	}
	return chain.Sides[:n], chain.Sides[n:]
}

// NameOf returns the symbol or function value that side consists of, or "".
func (s *Scope) NameOf(side *document.Side) string {
	if len(side.Readings) == 0 {
		return ""
	}
	switch e := side.Readings[0]; {
	case e.Op == formulas.Symbol && s.Unit(e) == nil:
		return e.Name
	case e.Op == formulas.Call && !isBuiltIn(e) && e.Name != document.Vector:
		return s.Show(e)
	}
	return ""
}

func (s *Scope) LiteralOf(side *document.Side) (literal, bool) {
	if len(side.Readings) == 0 {
		return literal{}, false
	}
	return s.Literal(side.Readings[0])
}

// PlaceOf returns which side of the chain at hand lit is, or -1.
func (s *Scope) PlaceOf(lit literal) int {
	return slices.IndexFunc(s.Chains[s.Now].Sides, func(side *document.Side) bool {
		other, ok := s.LiteralOf(side)
		return ok && other.Node == lit.Node
	})
}

func (s *Scope) IsSymbolic(side *document.Side) bool {
	return len(side.Readings) > 0 && s.HasSymbols(side.Readings[0])
}

func (s *Scope) IsNumeric(side *document.Side) bool {
	return len(side.Readings) > 0 && !s.HasSymbols(side.Readings[0])
}

func SideOf(e *formulas.Expr) *document.Side { return &document.Side{Readings: []*formulas.Expr{e}} }

func (s *Scope) ShowSide(side *document.Side) string {
	if len(side.Readings) == 0 {
		return "?"
	}
	return s.Show(side.Readings[0])
}

// IsBare reports whether side is numbers with no units, other than those of angles in its working.
func (s *Scope) IsBare(side *document.Side) bool {
	if _, isLiteral := s.LiteralOf(side); isLiteral {
		return !s.HasUnits(side.Readings[0])
	}
	return s.IsNumeric(side) && !s.hasDimensions(side.Readings[0])
}
