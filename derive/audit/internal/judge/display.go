package judge

import (
	"slices"
	"strings"
	"sync"

	"github.com/derive/derive/formulas/units"
)

// readAs shows a link, with the values that its symbols were taken to have.
func (s *scope) readAs(c *comparison) string {
	text := s.Show(c.left) + " = " + s.Show(c.right)
	var values []string
	for _, m := range c.used() {
		shown := m.name + " = "
		if m.expr != nil {
			shown += s.Show(m.expr)
		} else if shown += units.Format(m.worked.x, 4); m.unit != nil {
			shown += " " + m.unit.Text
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

// unitFor returns a unit to show the dimension d in: one that the problem uses, if there is one.
func (s *scope) unitFor(d units.Dimension) units.Unit {
	if isPure(d) {
		return units.Unit{}
	}
	for _, side := range slices.Backward(s.chains[s.now].Sides) {
		if lit, ok := s.literalOf(side); ok && dimensionOf(lit.Unit) == d {
			return lit.Unit.Unit
		}
	}
	for _, datum := range slices.Backward(s.data) {
		if dimensionOf(datum.Unit) == d {
			return datum.Unit.Unit
		}
	}
	if u, ok := namedUnits()[d]; ok && !s.customary {
		return u
	}
	if u, ok := s.compounded(d); ok {
		return u
	}
	if u, ok := namedUnits()[d]; ok {
		return u
	}
	return units.SI(d)
}

// compounded makes a unit for d from one of the problem's units squared, or from two of them.
func (s *scope) compounded(d units.Dimension) (units.Unit, bool) {
	var known []*unit
	for _, datum := range slices.Backward(s.data) {
		if u := datum.Unit; u != nil && !u.Unknown && s.conventionOf(u).offset == 0 && !isPure(u.Dimension()) && !slices.Contains(known, u) && len(known) < 2*maxOptions {
			known = append(known, u)
		}
	}
	best := ""
	offer := func(text string, has units.Dimension) {
		if has == d && (best == "" || len(text) < len(best)) {
			best = text
		}
	}
	bracketed := func(u *unit) string {
		if strings.ContainsAny(u.Text, "*/") {
			return "(" + u.Text + ")"
		}
		return u.Text
	}
	for _, u := range known {
		offer(bracketed(u)+"^2", u.Dimension().Pow(2, 1))
		offer("1/"+bracketed(u), u.Dimension().Pow(-1, 1))
		for _, v := range known {
			offer(bracketed(u)+"*"+bracketed(v), u.Dimension().Mul(v.Dimension()))
			offer(bracketed(u)+"/"+bracketed(v), u.Dimension().Div(v.Dimension()))
		}
	}
	u, err := units.ParseUnit(best)
	return u, best != "" && err == nil
}

func amount(x float64, digits int, symbol string) string {
	if symbol == "" || symbol == "1" {
		return units.Format(x, digits)
	}
	return units.Format(x, digits) + " " + symbol
}

func (s *scope) showValue(v value) string {
	u := s.unitFor(v.dim)
	return amount(u.FromSI(v.x), 4, u.String())
}

// inUnitOf returns c's left side as the number that lit, its right side, should have been.
func (s *scope) inUnitOf(c *comparison, lit literal) float64 {
	size := 1.0
	if lit.Unit != nil {
		size = lit.Unit.Size
		if s.conventionOf(lit.Unit).offset != 0 {
			return lit.Signed() + (c.gives.x-c.rhs.x)/size
		}
	}
	if c.rhs.x != 0 {
		size = c.rhs.x / lit.Signed()
	}
	return c.gives.x / size
}

// values returns what the two sides of c come to.
func (s *scope) values(c *comparison) (computed, printed string) {
	lit, ok := s.Literal(c.right)
	switch {
	case !ok:
		if c.rhs.quantities == 0 && c.lhs.quantities > 0 {
			return s.showValue(c.lhs.value), s.showValue(c.rhs.value)
		}
		return s.showValue(c.gives), s.showValue(c.rhs.value)
	case c.gives.dim != c.rhs.dim:
		return s.showValue(c.lhs.value), lit.String()
	case lit.Unit == nil:
		return amount(s.inUnitOf(c, lit), max(lit.Digits, 3), ""), lit.String()
	}
	return amount(s.inUnitOf(c, lit), max(lit.Digits, 3), lit.Unit.Text), lit.String()
}
