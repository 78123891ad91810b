package judge

import "math"

// constants holds the values that go without saying.
var constants = func() map[string][]*meaning {
	gravity := func(x float64) *meaning {
		return &meaning{name: "g", chain: -1, worked: value{x: x, slack: 0.0015 * x, wide: 0.0015 * x}, unit: unitOf("m/s^2")}
	}
	return map[string][]*meaning{
		"g": {gravity(9.81), gravity(10)},
		"e": {{name: "e", chain: -1, worked: value{x: math.E}, doubt: because("e has no value here")}},
	}
}()

// wellKnown lists the constants that are put in as bare numbers, each with the
// fewest digits that tell it.
var wellKnown = []struct {
	x       float64
	unit    *unit
	digits  int
	isExact bool
}{
	{standardGravity, unitOf("m/s^2"), 2, false},
	{2 * standardGravity, unitOf("m/s^2"), 3, false},
	{standardGravity / 2, unitOf("m/s^2"), 2, false},
	{2.99792e8, unitOf("m/s"), 1, false},
	{6.62607e-34, unitOf("J*s"), 2, false},
	{1.05457e-34, unitOf("J*s"), 2, false},
	{1.60218e-19, unitOf("C"), 2, false},
	{9.10938e-31, unitOf("kg"), 2, false},
	{1.67262e-27, unitOf("kg"), 3, false},
	{1.38065e-23, unitOf("J/K"), 2, false},
	{6.02214e23, unitOf("1/mol"), 1, false},
	{8.31446, unitOf("J/(mol*K)"), 3, false},
	{96485, unitOf("C/mol"), 3, false},
	{6.6743e-11, unitOf("N*m^2/kg^2"), 2, false},
	{8.98755e9, unitOf("N*m^2/C^2"), 1, false},
	{8.85419e-12, unitOf("F/m"), 2, false},
	{1.25664e-6, unitOf("H/m"), 3, false},
	{1e-7, unitOf("H/m"), 1, true}, // of 4π·10⁻⁷
	{5.67037e-8, unitOf("W/(m^2*K^4)"), 2, false},
	{3600, unitOf("s"), 2, true},
	{86400, unitOf("s"), 3, true},
}
