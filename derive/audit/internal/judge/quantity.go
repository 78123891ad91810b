package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

type (
	unit    = document.Unit
	literal = document.Literal
)

func mustUnit(text string) units.Unit {
	u, err := units.ParseUnit(text)
	if err != nil {
		panic(err)
	}
	return u
}

// unitOf returns the unit that text spells, as if it had been printed.
func unitOf(text string) *unit {
	u := mustUnit(text)
	return &unit{Unit: u, Text: text, Size: u.ToSI(1)}
}

var (
	Length       = mustUnit("m").Dimension()
	Acceleration = mustUnit("m/s^2").Dimension()
	Pressure     = mustUnit("Pa").Dimension()
	Density      = mustUnit("kg/m^3").Dimension()
	Substance    = mustUnit("mol").Dimension()
	Frequency    = mustUnit("Hz").Dimension()
)

const (
	standardGravity = 9.80665
	Atmosphere      = 101325.0
	AtmosphereSlack = 1400 // it is also taken as 100 kPa
)

// Coefficients are the numbers that formulas hold in their own right.
var Coefficients = []float64{0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 384, 0.5, 0.25}

// conversions are the numbers, besides powers of ten, that turn one unit into another.
var conversions = []float64{
	12, 144, 1728, 12000, 5280, 25.4, 2.54, 0.0254, 0.3048, 7.48, 231, // lengths and volumes
	60, 3600, 6000, 60000, 3.6, 3.6e6, 24, 365, 86400, 30, 180, 360, 57.3, // times and angles
	9.81, 9.8, 32.2, 32.174, 386, 2.2, 2000, 760, 101.3, 101.325, 1.013, 14.7, // weights and pressures
	550, 33000, 746, 778, 9550, 9549, 63025, 5252, 4.184, 4.18, 1.8, 273, 273.15, 460, 459.67, // powers, heats and temperatures
}

func isConversion(x float64) bool {
	if x < 10 && x == math.Trunc(x) {
		return false
	}
	power := math.Log10(x)
	return math.Abs(power-math.Round(power)) < 1e-12 || slices.Contains(conversions, x)
}

// literal evaluates a printed number that rounding may have moved by slack.
func (ev *evaluator) literal(lit literal, slack float64) Value {
	v := Value{X: lit.Signed(), Slack: slack, wide: slack}
	isCoefficient := lit.Unit == nil && slices.Contains(Coefficients, lit.Value) && (lit.Decimals == 0 || lit.Value < 1)
	if lit.Unit != nil || !isCoefficient && (lit.Decimals > 0 || lit.Value > 20 && !isConversion(lit.Value)) {
		if v.wide = math.Max(slack, lit.Half); slack == isDatum && lit.Decimals == 0 {
			v.wide = 0.001 * lit.Value
		}
	}
	if lit.Unit != nil {
		return ev.measure(v, lit.Unit, lit.Node)
	}
	if ev.mode == ByTracing {
		if traced, ok := ev.trace(lit, isCoefficient); ok {
			return traced
		}
	}
	ev.coefficient = ev.coefficient || isCoefficient
	if !isCoefficient {
		ev.bare = true
		ev.bareNumbers++
	}
	ev.Converts = ev.Converts || isConversion(lit.Value)
	return v
}

// datum evaluates the value that the symbol name was given.
func (ev *evaluator) datum(name string, lit literal, slack float64) Value {
	if lit.Unit == nil {
		ev.bare = ev.bare || lit.Value != 0
		return Value{X: lit.Signed(), Slack: slack, wide: math.Max(slack, math.Min(lit.Half, 0.05*lit.Value))}
	}
	v := ev.literal(lit, slack)
	if v.Dim == Pressure && strings.ContainsAny(name[:1], "pP") && !ev.unitless {
		v = v.Plus(Value{X: Atmosphere, Slack: AtmosphereSlack, wide: AtmosphereSlack, Dim: Pressure}.Scaled([]float64{0, 1, -1}[ev.answer(question{topic: gauge}, 3)]))
	}
	return v
}

// recalled evaluates a value that was worked out here rather than printed.
func (ev *evaluator) recalled(m *Meaning) Value {
	if m.Unit == nil {
		ev.bare = true
		return m.Worked
	}
	return ev.measure(m.Worked, m.Unit, nil)
}

// A convention lists what may be meant otherwise in a unit.
type convention struct {
	pounds, kilograms, Turns int64   // their powers
	offset                   float64 // of a thermometer's scale
	Cycles, Angular          bool
}

func (s *Scope) ConventionOf(u *unit) convention {
	c, ok := s.conventions[u.Text]
	if ok {
		return c
	}
	factors := u.Factors()
	for _, f := range factors {
		switch power := int64(f.Num / f.Den); f.Symbol {
		case "lb", "oz":
			c.pounds += power
		case "kg", "t":
			c.kilograms += power
		case "rev", "rpm", "rps":
			c.Turns += power
		case "rad", "°":
			c.Angular = true
		}
	}
	if absolute, ok := u.Absolute(); ok {
		c.offset = absolute.ToSI(0)
	}
	c.Cycles = u.Dimension() == Frequency && c.Turns == 0 && !c.Angular
	s.conventions[u.Text] = c
	return c
}

// measure returns the quantity of v units u, which stands at node.
func (ev *evaluator) measure(v Value, u *unit, node *formulas.Expr) Value {
	ev.Quantities++
	ev.lastUnit = u
	ev.Vague = ev.Vague || u.Vague
	ev.Unknown = ev.Unknown || u.Unknown
	ev.Converts = ev.Converts || u.Comment
	if ev.unitless || u.Unknown {
		return v
	}
	v = v.times(Value{X: u.Size, Dim: u.Dimension()})
	c := ev.ConventionOf(u)
	weigh := func(power int64) {
		g := math.Pow(standardGravity, float64(power))
		v = v.times(Value{X: g, Slack: 0.001 * g, wide: 0.02 * g, Dim: Acceleration.Pow(power, 1)})
	}
	if c.pounds != 0 && ev.yes(poundMass, "") != ev.yes(poundMass, u.Text) {
		weigh(-c.pounds)
	}
	if c.kilograms != 0 && ev.yes(kilogramForce, "") {
		weigh(c.kilograms)
	}
	if c.Turns != 0 && ev.yes(turnCounts, "") {
		v = v.Scaled(math.Pow(2*math.Pi, -float64(c.Turns)))
	}
	if c.offset != 0 && ev.yes(thermometer, "") != (ev.answer(question{topic: thermometer, node: node}, 2) == 1) {
		const shortcut = 0.19 // 273 and 460 stand for the offsets
		v.X, v.Slack, v.wide = v.X+c.offset, v.Slack+shortcut, v.wide+shortcut
	}
	return v
}

// knownDimensions collects the symbols all of whose values, anywhere in the
// problem, have one dimension in units that are beyond doubt.
func (s *Scope) knownDimensions() *formulas.Scope {
	known, doubtful := map[string]units.Dimension{}, map[string]bool{}
	for _, chain := range s.Chains {
		subjects, body := s.Divide(chain)
		end := body[len(body)-1]
		lit, ok := s.LiteralOf(end)
		if !ok || lit.Value == 0 {
			continue
		}
		isVague := lit.Unit == nil || lit.Unit.Vague || end.Unsure || end.Noted && IsPure(lit.Unit.Dimension()) // 0.1 % of L
		for _, subject := range subjects {
			name := s.NameOf(subject)
			d, seen := known[name]
			known[name] = dimensionOf(lit.Unit)
			doubtful[name] = doubtful[name] || isVague || seen && d != known[name]
		}
	}
	for name, isDoubtful := range doubtful {
		if isDoubtful {
			delete(known, name)
		}
	}
	return &formulas.Scope{Dimensions: known}
}
