package algebra

import (
	"maps"
	"math/big"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas/units"
)

// An insertion holds the givens whose values are put in for their names.
type insertion map[*catalog.Given]units.Quantity

func (in insertion) same(other insertion) bool { return maps.EqualFunc(in, other, sameQuantity) }

// fixedValues returns the values of those givens that never vary: the pure numbers, or all.
func fixedValues(givens []*catalog.Given, all bool) insertion {
	values := insertion{}
	for _, g := range givens {
		if !g.Varies() && (all || isPure(g)) {
			values[g] = g.Value
		}
	}
	return values
}

// choices returns fixed with each combination of the pure numbers that are drawn
// from a list, if there are some but not too many.
func choices(givens []*catalog.Given, fixed insertion) []insertion {
	const maxCombinations = 32
	list := []insertion{fixed}
	for _, g := range givens {
		isShortCount := g.Whole && g.Max.SI()-g.Min.SI() < maxCombinations
		if len(g.Choices) == 0 && !isShortCount || !g.Varies() || !isPure(g) {
			continue
		}
		var next []insertion
		for _, q := range options(g) {
			for _, inserts := range list {
				inserts = maps.Clone(inserts)
				inserts[g] = q
				next = append(next, inserts)
			}
		}
		if list = next; len(list) > maxCombinations {
			return nil
		}
	}
	if len(list) == 1 {
		return nil
	}
	return list
}

func isPure(g *catalog.Given) bool { return g.Value.Unit().Dimension() == units.Dimension{} }

// options returns the values that g, which has choices or is a count, can take.
func options(g *catalog.Given) []units.Quantity {
	list := g.Choices
	for n := g.Min.Number(); len(g.Choices) == 0 && n.Cmp(g.Max.Number()) <= 0; n = new(big.Rat).Add(n, big.NewRat(1, 1)) {
		list = append(list, units.New(n, g.Value.Unit()))
	}
	if slices.ContainsFunc(list, func(q units.Quantity) bool { return sameQuantity(q, g.Value) }) {
		return list
	}
	return append(slices.Clip(list), g.Value)
}

func sameQuantity(p, q units.Quantity) bool { return p.String() == q.String() }
