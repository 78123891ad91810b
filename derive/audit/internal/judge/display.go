package judge

import (
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/display"
	"github.com/derive/derive/formulas/units"
)

// ReadAs shows a link, with the values that its symbols were taken to have.
func (s *Scope) ReadAs(c *Comparison) string {
	text := s.Show(c.Left) + " = " + s.Show(c.Right)
	var values []string
	for _, m := range c.Used() {
		shown := m.Name + " = "
		if m.Expr != nil {
			shown += s.Show(m.Expr)
		} else {
			shown += m.Unit.Attach(units.Format(m.Worked.X, 4))
		}
		if !slices.Contains(values, shown) {
			values = append(values, shown)
		}
	}
	if len(values) > 0 {
		text += ", with " + strings.Join(values, ", ")
	}
	return text
}

var namedUnits = sync.OnceValue(func() map[units.Dimension]units.Unit {
	m := map[units.Dimension]units.Unit{}
	for text := range strings.FieldsSeq("N Pa J W V Ω F H C T Wb S N/m N/m^3 Pa*s W/m^2 W/m J/kg J/K J/mol J/(kg*K) W/(m*K) W/(m^2*K) K/W V/m") {
		m[mustUnit(text).Dimension()] = mustUnit(text)
	}
	return m
})

// UnitFor returns a unit to show the dimension d in: one that the problem uses, if there is one.
func (s *Scope) UnitFor(d units.Dimension) units.Unit {
	if IsPure(d) {
		return units.Unit{}
	}
	for _, side := range slices.Backward(s.Chains[s.Now].Sides) {
		if lit, ok := s.LiteralOf(side); ok && dimensionOf(lit.Unit) == d {
			return lit.Unit.Unit
		}
	}
	for _, datum := range slices.Backward(s.Data) {
		if dimensionOf(datum.Unit) == d {
			return datum.Unit.Unit
		}
	}
	if u, ok := namedUnits()[d]; ok && !s.Customary {
		return u
	}
	if u, ok := display.Unit(d, s.dataUnits(), nil); ok {
		return u
	}
	if u, ok := namedUnits()[d]; ok {
		return u
	}
	return units.SI(d)
}

// dataUnits lists the latest units of the problem that others may be made from.
func (s *Scope) dataUnits() (list []units.Unit) {
	for _, datum := range slices.Backward(s.Data) {
		if u := datum.Unit; u != nil && !u.Unknown && s.ConventionOf(u).offset == 0 && !IsPure(u.Dimension()) && !slices.Contains(list, u.Unit) && len(list) < 2*MaxOptions {
			list = append(list, u.Unit)
		}
	}
	return list
}

func (s *Scope) showValue(v Value) string {
	u := s.UnitFor(v.Dim)
	return u.Attach(units.Format(u.FromSI(v.X), 4))
}

// InUnitOf returns c's left side as the number that lit, its right side, should have been.
func (s *Scope) InUnitOf(c *Comparison, lit literal) float64 {
	size := 1.0
	if lit.Unit != nil {
		size = lit.Unit.Size
		if s.ConventionOf(lit.Unit).offset != 0 {
			return lit.Signed() + (c.Gives.X-c.Rhs.X)/size
		}
	}
	if c.Rhs.X != 0 {
		size = c.Rhs.X / lit.Signed()
	}
	return c.Gives.X / size
}

// Values returns what the two sides of c come to.
func (s *Scope) Values(c *Comparison) (computed, printed string) {
	lit, ok := s.Literal(c.Right)
	switch {
	case !ok:
		if c.Rhs.Quantities == 0 && c.Lhs.Quantities > 0 {
			return s.showValue(c.Lhs.Value), s.showValue(c.Rhs.Value)
		}
		return s.showValue(c.Gives), s.showValue(c.Rhs.Value)
	case c.Gives.Dim != c.Rhs.Dim:
		return s.showValue(c.Lhs.Value), lit.String()
	}
	return lit.Unit.Attach(units.Format(s.InUnitOf(c, lit), max(lit.Digits, 3))), lit.String()
}

// Correction returns what lit, the wrong right side of c, should have been.
func (s *Scope) Correction(c *Comparison, lit literal) *Meaning {
	if c.Gives.Dim == c.Rhs.Dim {
		return Corrected(s.InUnitOf(c, lit), lit.Unit)
	}
	u := s.UnitFor(c.Lhs.Dim)
	return Corrected(u.FromSI(c.Lhs.X), &unit{Unit: u, Text: u.String(), Size: u.ToSI(1)})
}

// Corrected returns a value that the text should have printed, and may go on with.
func Corrected(x float64, u *unit) *Meaning {
	return &Meaning{Worked: Value{X: x, Slack: diagnose.RoundingBand * math.Abs(x)}, Unit: u, Origin: Derived}
}
