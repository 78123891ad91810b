package algebra

import (
	"sync"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// order ranks the names of m for a product. As in q*L^2 and E*A*L, lengths go last,
// after areas and the like; otherwise the order is that in which the model names them.
func (m *model) order() map[string]int {
	const late = 1 << 18
	length := metre()
	delays := map[units.Dimension]int{length: 2 * late, length.Pow(2, 1): late, length.Pow(3, 1): late, length.Pow(4, 1): late}
	places, scope := map[string]int{}, m.part.Scope()
	mention := func(e *formulas.Expr, bound ...string) {
		for ref := range e.References(bound...) {
			if _, known := places[ref.Name]; !known && ref.Op == formulas.Symbol {
				d, _, _ := scope.Dimension(ref)
				places[ref.Name] = len(places) + delays[d]
			}
		}
	}
	for _, d := range m.part.Defines {
		mention(d.Expr, d.Params...)
	}
	for _, e := range m.part.Equations {
		mention(e.Expr, e.Variable)
	}
	for _, g := range m.part.Givens {
		mention(formulas.Sym(g.Name))
	}
	return places
}

var metre = sync.OnceValue(func() units.Dimension {
	q, _ := units.Parse("1 m")
	return q.Unit().Dimension()
})
