package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/formulas"
)

// These excuses are for sides whose units are not all shown, or not all known.

// An unknown unit may be a conversion, and hides any factor beyond this.
const unknownFactor = 2.5

var vagueUnit = &excuse{
	"vague-unit", judge.Because("a unit in it is not known, or may be a symbol"),
	func(k *claim) bool {
		right, _ := k.Literal(k.Right)
		const milliwatt = 30 // dBm less dBW
		switch {
		case hasDecibels([]document.Literal{right}):
			return !hasLogarithm(k.Left) || math.Abs(math.Abs(k.Gives.X-k.Rhs.X)-milliwatt) < 1
		case k.hasHiddenFactor():
			return k.isConversion() || k.Distance() > math.Log(unknownFactor) || hasDecibels(k.Literals(k.Left))
		}
		return k.DimensionsDiffer() && (k.Lhs.Vague || k.Rhs.Vague) && (k.isConversion() || k.Lhs.Quantities > 0 && k.Rhs.Quantities > 0)
	},
}

// hasHiddenFactor reports whether a unit that is not known may change the value of a side.
// One that is the unit of every term does not, nor does a thing that is counted
// among quantities whose dimensions balance.
func (k *claim) hasHiddenFactor() bool {
	if !k.Lhs.Unknown && !k.Rhs.Unknown {
		return false
	}
	left, right := k.Literals(k.Left), k.Literals(k.Right)
	all := slices.Concat(left, right)
	i := slices.IndexFunc(all, func(lit document.Literal) bool { return lit.Unit != nil && lit.Unit.Unknown })
	if i < 0 || hasDecibels(all) || k.IsSymbolic(k.a) || k.IsSymbolic(k.b) {
		return true
	}
	name, uses := all[i].Unit.Text, 0
	for node := range formulas.New(formulas.Sub, k.Left, k.Right).Nodes() {
		if u := k.Unit(node); u != nil && u.Unknown {
			if uses++; u.Text != name {
				return true
			}
		}
	}
	isCommon := uses == len(all) && k.IsSumOfNumbers(k.Left) && k.IsSumOfNumbers(k.Right)
	isCounted := uses == 1 && !k.Rhs.Unknown && !k.DimensionsDiffer() && !judge.IsPure(k.Rhs.Dim) && strings.HasSuffix(name, "s") && !strings.HasSuffix(name, "llions")
	return !isCommon && !isCounted
}

var mixedUnits = &excuse{
	"mixed-units", judge.Because("some of its numbers have units and some have none"),
	func(k *claim) bool {
		if (k.Lhs.Clash == nil || !k.Lhs.MayLackUnits()) && (k.Rhs.Clash == nil || !k.Rhs.MayLackUnits()) {
			return false
		}
		// Leaving out some units changes no number if all are SI's own.
		x, y := k.AsPrinted(&k.Comparison)
		return k.Mode.IsAlgebraic() || k.Lhs.Vague || k.Rhs.Vague || k.Rhs.Clash != nil || x.X != k.Lhs.X || y.X != k.Rhs.X
	},
}

var unitInWords = &excuse{
	"unit-in-words", judge.Because("the words after it may be a unit that is not known"),
	func(k *claim) bool {
		_, isResult := k.Literal(k.Right)
		isConverted := !judge.IsPure(k.Lhs.Dim) || judge.IsPowerOf(10, k.Gives, k.Rhs.Value) || judge.IsPowerOf(60, k.Gives, k.Rhs.Value)
		return k.Rhs.Quantities == 0 && isResult && k.b.Noted && isConverted
	},
}

var unitsLeftOut = &excuse{
	"units-left-out", judge.Because("units are left out, and some choice of them makes it right"),
	func(k *claim) bool { return k.Mode != judge.ByTracing && k.fitsOtherUnits() && !k.isOddOneOut() },
}

// isOddOneOut reports whether the bare numbers k.a give the next side as they are, and k.b, just as bare, do not.
func (k *claim) isOddOneOut() bool {
	if k.next == nil || !k.IsBare(k.a) || !k.IsBare(k.b) || !k.isBypassed() {
		return false
	}
	around := k.Test(k.a, k.next)
	return around.Lhs.Overlaps(around.Rhs.Value)
}

// fitsOtherUnits reports whether k holds if its bare numbers are in other units than those tried.
func (k *claim) fitsOtherUnits() bool {
	c := &k.Comparison
	areBare := c.Lhs.Quantities+c.Rhs.Quantities == 0
	lacksUnits := c.DimensionsDiffer() && (c.Lhs.MayLackUnits() || c.Rhs.MayLackUnits())
	converts := c.Lhs.Converts && c.Lhs.Quantities > 0 && k.HasSymbols(c.Left) && !k.isShareOfLength(c) || c.Rhs.Vague && c.Rhs.Converts
	if right, _ := k.Literal(c.Right); hasDecibels([]document.Literal{right}) || !lacksUnits && !converts && !(areBare && k.chainHasUnits()) {
		return false
	}
	x, y := k.AsPrinted(c)
	return slices.ContainsFunc(k.conversionFactors(c), func(f float64) bool {
		return judge.IsPowerOf(1000, x.Scaled(f), y) || judge.IsPowerOf(1000, x.Scaled(f), c.Rhs.Value) || judge.IsPowerOf(1000, c.Lhs.Scaled(f), c.Rhs.Value)
	})
}

// isShareOfLength reports whether c's left side is such as L/360, whose number converts no angle or time.
func (p *pass) isShareOfLength(c *judge.Comparison) bool {
	if c.Left.Op != formulas.Div || c.Left.Args[0].Op != formulas.Symbol || c.Lhs.Dim != judge.Length || c.Rhs.Dim != judge.Length {
		return false
	}
	n := p.Numbers[c.Left.Args[1]]
	return n != nil && (n.Value == 180 || n.Value == 360)
}

// conversionFactors lists what the units of a link's bare numbers may have multiplied it by, besides thousands.
func (p *pass) conversionFactors(c *judge.Comparison) []float64 {
	factors := []float64{1}
	add := func(u *document.Unit, powers ...float64) {
		if u == nil || judge.IsPowerOf(1000, judge.Value{X: u.Size}, judge.Value{X: 1}) {
			return
		}
		if p.Customary && judge.HasFactor(u, "ft") || judge.HasFactor(u, "in") {
			factors = append(factors, 12, 1.0/12, 144, 1.0/144)
			return
		}
		for _, p := range powers {
			factors = append(factors, math.Pow(u.Size, p), math.Pow(u.Size, -p))
		}
	}
	var seen []*document.Unit
	for _, e := range []*formulas.Expr{c.Left, c.Right} {
		if _, isResult := p.Literal(e); isResult {
			continue
		}
		for _, lit := range p.Literals(e) {
			for _, d := range p.Sources(lit) {
				if lit.Unit == nil && d.Value == lit.Value && d.Unit != nil && !judge.IsPure(d.Unit.Dimension()) && !slices.Contains(seen, d.Unit) {
					seen = append(seen, d.Unit)
					add(d.Unit, 1, 2)
				}
			}
		}
	}
	if c.Lhs.Quantities+c.Rhs.Quantities == 0 {
		for _, side := range p.Chains[p.Now].Sides {
			if len(side.Readings) > 0 {
				lit, _ := p.Literal(side.Readings[0])
				add(lit.Unit, 1)
			}
		}
	}
	return factors
}

func (p *pass) chainHasUnits() bool {
	return slices.ContainsFunc(p.Chains[p.Now].Sides, func(side *document.Side) bool {
		return side.Noted || len(side.Readings) > 0 && p.HasUnits(side.Readings[0])
	})
}

func hasDecibels(list []document.Literal) bool {
	return slices.ContainsFunc(list, func(lit document.Literal) bool { return lit.Unit != nil && strings.HasPrefix(lit.Unit.Text, "dB") })
}

func hasLogarithm(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if node.Op == formulas.Ln || node.Op == formulas.Log10 || node.Name == document.Log {
			return true
		}
	}
	return false
}
