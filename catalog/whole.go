package catalog

import (
	"math/big"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

func isWhole(q units.Quantity) bool {
	return q.Unit().Dimension() == units.Dimension{} && !isScaled(q.Unit()) && q.Number().IsInt()
}

// wholeRange checks that all the values of the count g are whole, and narrows its range to those that are.
func (b *builder) wholeRange(g *Given, f fields) {
	check := func(key string, q units.Quantity) {
		if !isWhole(q) {
			b.fail(f[key].scalar(), "`%s` has `whole: true`, but `%s` is not a whole number without a unit", g.Name, q)
		}
	}
	check("value", g.Value)
	if g.Step != nil {
		check("step", *g.Step)
	}
	for _, q := range g.Choices {
		check("choices", q)
	}
	floor := func(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }
	low, lowPi, _ := g.Min.Exact()
	high, highPi, _ := g.Max.Exact()
	if low == nil || high == nil || lowPi != 0 || highPi != 0 {
		low, high = new(big.Rat).SetFloat64(g.Min.SI()), new(big.Rat).SetFloat64(g.Max.SI())
	}
	if low == nil || high == nil || !isWhole(g.Value) {
		return
	}
	low, high = new(big.Rat).Neg(floor(new(big.Rat).Neg(low))), floor(high)
	if g.Min, g.Max = units.New(low, g.Value.Unit()), units.New(high, g.Value.Unit()); low.Cmp(high) > 0 {
		b.fail(f["whole"].scalar(), "no whole number lies between the `min` and the `max` of `%s`", g.Name)
	}
}

// warnUncounted warns where a limit of a sum moves with a given that is sampled between the whole numbers.
func (b *builder) warnUncounted(d *draft, u use) {
	var visit func(e *formulas.Expr)
	visit = func(e *formulas.Expr) {
		if g := d.Given(e.Name); e.Op == formulas.Symbol && g != nil && !slices.Contains(u.bound, e.Name) {
			if isWhole(g.Value) && g.Varies() && !g.Whole && g.Choices == nil {
				b.warnAt(u.at, e.Offset, "`%s` sets a limit of a sum, but is sampled between the whole numbers too; give it `whole: true`", g.Name)
			}
		} else if e.Op != formulas.Floor && e.Op != formulas.Ceil {
			for _, arg := range e.Args {
				visit(arg)
			}
		}
	}
	for e := range u.Expr.Nodes() {
		if e.Op == formulas.Sum {
			visit(e.Args[1])
			visit(e.Args[2])
		}
	}
}
