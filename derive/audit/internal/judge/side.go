package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// divide separates the symbols that a chain begins with from what they are said to be.
func (s *scope) divide(chain *document.Chain) (subjects, body []*document.Side) {
	n := 0
	for n < len(chain.Sides)-1 && s.nameOf(chain.Sides[n]) != "" {
		n++
	}
	return chain.Sides[:n], chain.Sides[n:]
}

// nameOf returns the symbol or function value that side consists of, or "".
func (s *scope) nameOf(side *document.Side) string {
	if len(side.Readings) == 0 {
		return ""
	}
	switch e := side.Readings[0]; {
	case e.Op == formulas.Symbol && s.Unit(e) == nil:
		return e.Name
	case e.Op == formulas.Call && !isBuiltIn(e):
		return s.Show(e)
	}
	return ""
}

func (s *scope) literalOf(side *document.Side) (literal, bool) {
	if len(side.Readings) == 0 {
		return literal{}, false
	}
	return s.Literal(side.Readings[0])
}

// placeOf returns which side of the chain at hand lit is, or -1.
func (s *scope) placeOf(lit literal) int {
	return slices.IndexFunc(s.chains[s.now].Sides, func(side *document.Side) bool {
		other, ok := s.literalOf(side)
		return ok && other.Node == lit.Node
	})
}

func (s *scope) isSymbolic(side *document.Side) bool {
	return len(side.Readings) > 0 && s.hasSymbols(side.Readings[0])
}

func (s *scope) isNumeric(side *document.Side) bool {
	return len(side.Readings) > 0 && !s.hasSymbols(side.Readings[0])
}

func sideOf(e *formulas.Expr) *document.Side { return &document.Side{Readings: []*formulas.Expr{e}} }

func (s *scope) showSide(side *document.Side) string {
	if len(side.Readings) == 0 {
		return "?"
	}
	return s.Show(side.Readings[0])
}
