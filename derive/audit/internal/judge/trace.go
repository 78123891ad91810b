package judge

import (
	"math"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// trace gives bare numbers the units of the data that they copy. If that
// accounts for them and for the result's dimension, it settles the link.
func (c *checker) trace(k *claim) {
	var settled comparison
	explore(func(r *reading) bool {
		if r.picksAny(kilogramForce) {
			return false // it would make up for a g that was dropped
		}
		t := c.compareAs(k.a.Readings[0], k.b.Readings[0], k.b.Approx, byTracing, r)
		if !t.dimensionsDiffer() && t.lhs.quantities > 0 && (t.match >= near || c.isTraced(&t)) && t.match > settled.match {
			settled = t
		}
		return settled.match == agree
	})
	switch {
	case settled.match > k.match && !settled.lhs.unconverted: // the factor may be upside down
		k.comparison = settled
	case settled.match != differ || len(k.a.Readings) > 1:
	case k.match == differ && c.excuse(&k.comparison, k.a, k.b) == whyUnits, k.match >= near && isPowerOf(1000, settled.lhs.value, settled.rhs.value):
		k.comparison = settled
	}
}

// isTraced reports whether no number on the left of c can hide a prefix, given that it has
// the right dimension. One bare number among quantities must then be a pure number.
// Beside a single one it may be a rate, and two may cancel.
func (s *scope) isTraced(c *comparison) bool {
	r := &c.lhs
	if r.converts || r.vague || r.unknown {
		return false
	}
	open, known := r.bareNumbers+r.guesses, r.quantities-r.guesses
	isInverse := c.left.Op == formulas.Div && c.left.Args[0].Same(formulas.Int(1))
	switch {
	case r.pi && r.bareNumbers == 0 && r.guesses == 1: // a radius
		return true
	case known >= 2:
		return open <= 1
	case known == 1 && r.guesses == 0 && !slices.Contains(ratioDimensions, r.dim): // times an efficiency or a factor of safety
		return open == 0 || open == 1 && slices.ContainsFunc(s.literals(c.left), func(lit literal) bool { return lit.Decimals > 0 && lit.Value < 2 })
	}
	return open == 0 && (!r.coefficient || isInverse)
}

// ratioDimensions lists the dimensions that small shares are taken of, as in mm/m, mg/kg and MPa/GPa.
var ratioDimensions = []units.Dimension{
	length, length.Pow(2, 1), length.Pow(3, 1), pressure, frequency,
	mustUnit("kg").Dimension(), mustUnit("s").Dimension(), mustUnit("mol").Dimension(), mustUnit("V").Dimension(),
}

// trace reads a bare number as a quantity of the problem that has its digits.
func (ev *evaluator) trace(lit literal, isCoefficient bool) (value, bool) {
	sources := append(ev.sources(lit), ev.impliedSources(lit)...)
	if ev.isUnconverted(lit) {
		ev.unconverted = true
		return value{x: math.Copysign(1, lit.Signed())}, true
	}
	if len(sources) == 0 {
		return value{}, false
	}
	n := ev.answer(question{topic: whichDatum, node: lit.Node}, len(sources)+1)
	if isCoefficient {
		n = (n + len(sources)) % (len(sources) + 1)
	}
	if n == len(sources) {
		return value{}, false
	}
	if sources[n].isGuess {
		ev.guesses++
	}
	source := sources[n].literal
	source.Negative = lit.Negative
	if source.Unit == nil {
		return value{x: lit.Signed(), slack: sources[n].slack, wide: lit.Half}, true
	}
	return ev.literal(source, sources[n].slack), true
}

// isUnconverted reports whether this reading takes lit for a factor that only changes units.
func (ev *evaluator) isUnconverted(lit literal) bool {
	converts := lit.Value == 3.6 || lit.Value == 60 || lit.Value == 3600 || lit.Value != 1 && isConversion(lit.Value) && figures(lit) == "1"
	return converts && ev.answer(question{topic: whichDatum, name: "factor", node: lit.Node}, 2) == 1
}

// sources lists the different data that a bare number may be a copy of, latest first.
func (s *scope) sources(lit literal) (list []datum) {
	for _, d := range slices.Backward(s.data) {
		x, _, ok := d.as(lit)
		if !ok || x != lit.Value && lit.Digits < 3 || d.Unit == nil && d.Value != lit.Value || len(list) == maxOptions {
			continue
		}
		if !slices.ContainsFunc(list, func(o datum) bool { return o.Unit == d.Unit && o.Value == d.Value }) {
			list = append(list, d)
		}
	}
	return list
}

// impliedSources lists what else a bare number may be: a result with more digits
// than were printed, half of a diameter, a constant that needs no stating, or a temperature.
func (s *scope) impliedSources(lit literal) (list []datum) {
	offer := func(x float64, u *unit, slack float64) {
		number := *lit.Number
		number.Value, number.Half = x, lit.Half*x/lit.Value
		list = append(list, datum{literal: literal{Number: &number, Node: lit.Node, Unit: u}, slack: slack * x / lit.Value})
	}
	if lit.Value == 0 {
		return nil
	}
	for _, d := range slices.Backward(s.data) {
		if d.Unit == nil || d.Value == 0 || len(list) == maxOptions {
			continue
		}
		for _, size := range slices.Compact([]float64{1, d.Unit.Size}) {
			x := nearThousands(lit.Value/size, d.Value)
			if d.origin == derived && d.Digits >= 3 && lit.Digits > d.Digits && math.Abs(x-d.Value) <= d.Half {
				offer(x, d.Unit, usualSlack(lit))
			} else if d.origin == given && d.Unit.Dimension() == length && math.Abs(2*x-d.Value) <= noise*x {
				offer(x, d.Unit, 0)
				list[len(list)-1].isGuess = true
			}
		}
	}
	for _, k := range wellKnown {
		if gap := math.Abs(lit.Value - k.x); gap <= noise*k.x || !k.isExact && gap <= min(2*lit.Half, 0.03*k.x) && lit.Digits >= k.digits {
			offer(lit.Value, k.unit, usualSlack(lit))
		}
	}
	if s.unitsSeen["K"] && lit.Value >= 10 && len(list) == 0 { // no prefix is put to a kelvin
		offer(lit.Value, kelvin, usualSlack(lit))
		list[0].isGuess = true
	}
	return list
}

var kelvin = unitOf("K")

// nearThousands returns x times the power of 1000 that brings it nearest to y.
func nearThousands(x, y float64) float64 {
	return x * math.Pow10(3*int(math.Round(math.Log10(y/x)/3)))
}

// tracedSum adds two terms, of which a bare number has the unit of the other.
func (ev *evaluator) tracedSum(e *formulas.Expr, sign float64) value {
	var terms [2]value
	var bareNumbers, quantities [2]int
	for i, arg := range e.Args {
		bareNumbers[i], quantities[i] = -ev.bareNumbers, -ev.quantities
		terms[i] = ev.eval(arg)
		bareNumbers[i] += ev.bareNumbers
		quantities[i] += ev.quantities
	}
	for i, arg := range e.Args {
		other := terms[1-i]
		lit, isBare := ev.Literal(arg)
		printed, isCopy := ev.Literal(e.Args[1-i])
		if isBare && isCopy && quantities[i] == 0 && quantities[1-i] == 1 && printed.Value != 0 && ev.conventionOf(ev.lastUnit).offset == 0 {
			terms[i] = value{x: lit.Signed(), slack: terms[i].slack, wide: terms[i].wide, dim: other.dim}.scaled(other.x / printed.Signed())
			ev.bareNumbers -= bareNumbers[i]
		}
	}
	return ev.sum(e, terms[0], terms[1].scaled(sign))
}

// recordCorrected lets the digits of a result whose prefix is wrong be traced to what it should have been.
func (c *checker) recordCorrected(name string, e *formulas.Expr) {
	lit, ok := c.Literal(e)
	if !ok || lit.Unit == nil || c.corrected == nil || c.corrected.unit != lit.Unit || !isPowerOf(1000, c.corrected.worked, value{x: lit.Signed(), slack: lit.Half}) {
		return
	}
	meant := *lit.Unit
	meant.Size *= nearThousands(1, c.corrected.worked.x/lit.Signed())
	lit.Unit = &meant
	c.data = append(c.data, datum{literal: lit, expr: e, name: name, slack: shownSlack(lit), origin: derived})
}
