package diagnose

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/derive/derive/formulas/units"
)

// everyday lists the units that one may have been written for another, in
// families whose members differ by a prefix or as inches do from feet.
var everyday = []string{
	"m mm km µm nm cm", "in ft", "m^2 mm^2 cm^2", "in^2 ft^2", "m^3 mm^3 cm^3 L mL", "in^3 ft^3 gal", "m^4 mm^4 cm^4", "in^4 ft^4",
	"N kN MN mN GN", "lb kip", "Pa kPa MPa GPa bar", "psi ksi Msi psf ksf", "kg g mg t", "lbm slug",
	"s ms µs ns min h", "J kJ MJ mJ GJ µJ kWh", "N*m kN*m N*mm", "in*lb ft*lb in*kip ft*kip", "Btu",
	"N/m kN/m N/mm kN/mm", "lb/in lb/ft kip/in kip/ft", "m/s mm/s km/h", "ft/s in/s mph",
	"W kW MW mW GW µW", "hp", "rad/s rpm Hz kHz MHz GHz", "K °C °F °R", "rad 1 % °",
	"A mA µA kA nA", "V mV kV µV MV", "Ω kΩ MΩ mΩ", "F mF µF nF pF", "H mH µH nH", "C mC µC nC pC",
	"S mS µS", "T mT µT", "Wb mWb µWb", "mol kmol mmol",
}

// seldomCompounded are everyday units that are seldom part of a compound one.
var seldomCompounded = []string{"mN", "nm", "mg", "t", "bar"}

type member struct {
	unit   units.Unit
	family int
}

var members = sync.OnceValue(func() map[units.Dimension][]member {
	byDimension := map[units.Dimension][]member{}
	for family, list := range everyday {
		for text := range strings.FieldsSeq(list) {
			u, _ := units.ParseUnit(text)
			byDimension[u.Dimension()] = append(byDimension[u.Dimension()], member{u, family})
		}
	}
	return byDimension
})

// unitSlips lists the units that the printed number may have been meant to carry.
func unitSlips(got printedNumber, right units.Unit) []slip {
	var slips []slip
	offer := func(u units.Unit, prior float64) {
		if u.Dimension() == right.Dimension() {
			u = u.Like(right)
		}
		if right.IsAbsolute() {
			u, _ = u.Absolute()
		}
		if u.Dimension() == right.Dimension() && u.IsAbsolute() == right.IsAbsolute() {
			slips = append(slips, slip{cause: Unit, explanation: relabel(got.unit, u), prior: prior, meant: printedNumber{got.x, got.half, u}})
		}
	}
	offer(right, 0.1)

	mending := got.unit.Dimension() != right.Dimension()
	from := got.unit
	if mending {
		for _, u := range reshaped(got.unit, right.Dimension()) {
			offer(u, 0.04)
		}
		from = right
	}
	factors := from.Factors()
	for i, f := range factors {
		old, _ := units.ParseUnit(f.Symbol)
		for _, m := range members()[old.Dimension()] {
			if symbols := m.unit.Factors(); len(symbols) == 1 && symbols[0].Num == 1 && !slices.Contains(seldomCompounded, symbols[0].Symbol) {
				changed := slices.Clone(factors)
				changed[i].Symbol = symbols[0].Symbol
				offer(compose(changed), 0.9*confusionPrior(old, m))
			}
		}
	}
	for _, m := range members()[right.Dimension()] {
		prior := confusionPrior(from, m)
		if mending {
			prior = max(prior, rare)
		}
		offer(m.unit, prior)
	}
	return slips
}

// confusionPrior returns the prior of writing u for m. It is set against those of
// numberSlips: a factor of 1000 is a prefix before it is a power of ten, but
// one of 10 or 12 is put down to the number.
func confusionPrior(u units.Unit, m member) float64 {
	related := slices.ContainsFunc(members()[u.Dimension()], func(k member) bool {
		return k.family == m.family && slices.Equal(k.unit.Factors(), u.Factors())
	})
	decades := math.Abs(math.Log10(m.unit.ToSI(1) / u.ToSI(1)))
	decimal := math.Abs(decades-math.Round(decades)) < 1e-9
	switch whole := int(math.Round(decades)); {
	case u.Dimension() == units.Dimension{} && decimal: // a percentage, or else no matter of units
		if u.String() == "%" && m.unit.String() == "1" {
			return 0.005
		}
		return 0
	case decimal && whole%3 == 0 && related:
		return 0.035 / float64(max(whole/3, 1))
	case decimal && whole%3 == 0:
		return 0.02 / float64(max(whole/3, 1))
	case decimal && strings.HasPrefix(u.String(), "cm") && whole > 1:
		return 0.02
	case related && u.Scales() != 0:
		return rare
	case related:
		return 0.004
	}
	return 0.0005
}

// reshaped lists the units of dimension d that are u with one factor raised to
// another power, dropped or added.
func reshaped(u units.Unit, d units.Dimension) []units.Unit {
	factors := u.Factors()
	for symbol := range strings.FieldsSeq("m mm in ft s kg K") {
		factors = append(factors, units.Factor{Symbol: symbol, Den: 1})
	}
	var found []units.Unit
	missing := d.Div(u.Dimension())
	for i, f := range factors {
		one, _ := units.ParseUnit(f.Symbol)
		for change := -4; change <= 4; change++ {
			if one.Dimension().Pow(int64(change), 1) == missing {
				changed := slices.Clone(factors)
				changed[i].Num += change * f.Den
				found = append(found, compose(changed))
			}
		}
	}
	return found
}

// compose multiplies factors into a unit. One too large to be a unit gives
// that of a pure number, which is as harmless a guess as any.
func compose(factors []units.Factor) units.Unit {
	var above, below []string
	for _, f := range factors {
		text, size := f.Symbol, max(f.Num, -f.Num)
		if f.Den != 1 {
			text += fmt.Sprintf("^(%d/%d)", size, f.Den)
		} else if size != 1 {
			text += fmt.Sprintf("^%d", size)
		}
		if f.Num > 0 {
			above = append(above, text)
		} else if f.Num < 0 {
			below = append(below, text)
		}
	}
	text := cmp.Or(strings.Join(above, "*"), "1")
	if len(below) == 1 {
		text += "/" + below[0]
	} else if len(below) > 1 {
		text += "/(" + strings.Join(below, "*") + ")"
	}
	u, _ := units.ParseUnit(text)
	return u
}

func relabel(printed, meant units.Unit) string {
	switch {
	case printed.String() == "1":
		return "the unit " + meant.String() + " is missing"
	case meant.String() == "1":
		return "it should be a pure number, without " + printed.String()
	}
	return printed.String() + " should be " + meant.String()
}
