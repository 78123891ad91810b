// Package display chooses the unit to show a value in, where its author has named none.
package display

import (
	"slices"
	"strconv"
	"strings"

	"github.com/derive/derive/formulas/units"
)

// Unit returns a unit of dimension d that a reader of the units near and far
// would expect, and whether there is one. Near are those that the value is
// worked out from, and far the others of its problem, each likeliest first.
//
// It is the first of these that fits: a near unit, a power of one, a far unit,
// or a product or quotient of two.
func Unit(d units.Dimension, near, far []units.Unit) (units.Unit, bool) {
	var best string
	offer := func(has units.Dimension, text string) {
		if has == d && best == "" {
			best = text
		}
	}
	for _, u := range near {
		offer(u.Dimension(), u.String())
	}
	for _, u := range near {
		for power := 2; power <= 4; power++ {
			offer(u.Dimension().Pow(int64(power), 1), base(u)+"^"+strconv.Itoa(power))
		}
		offer(u.Dimension().Pow(-1, 1), "1/"+operand(u))
	}
	for _, u := range far {
		offer(u.Dimension(), u.String())
	}
	all := slices.Concat(near, far)
	// Compound units come last, since kN/m is easier to read than (kN/m^2)*m.
	for _, compound := range []bool{false, true} {
		for _, u := range all {
			for _, v := range all {
				if compound || !isCompound(u) && !isCompound(v) {
					offer(u.Dimension().Div(v.Dimension()), operand(u)+"/"+operand(v))
					offer(u.Dimension().Mul(v.Dimension()), operand(u)+"*"+operand(v))
				}
				if !isCompound(u) && !isCompound(v) {
					offer(u.Dimension().Mul(v.Dimension().Pow(2, 1)), u.String()+"*"+base(v)+"^2")
				}
			}
		}
	}
	u, err := units.ParseUnit(best)
	return u, best != "" && err == nil && u.Dimension() == d
}

func isCompound(u units.Unit) bool { return strings.ContainsAny(u.String(), "*/·- ") }

// operand returns u as a factor or a divisor.
func operand(u units.Unit) string {
	if isCompound(u) {
		return "(" + u.String() + ")"
	}
	return u.String()
}

// base returns u as the base of a power.
func base(u units.Unit) string {
	if isCompound(u) || strings.Contains(u.String(), "^") {
		return "(" + u.String() + ")"
	}
	return u.String()
}
