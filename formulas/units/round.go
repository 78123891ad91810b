package units

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Round returns x units u, rounded to so many significant digits. It reports false if x is not finite.
func Round(x float64, digits int, u Unit) (Quantity, bool) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Quantity{}, false
	}
	number, _ := new(big.Rat).SetString(scientific(x, digits))
	return New(number, u), true
}

// scientific writes x as -1.230e+04, to so many digits or, if that is not positive, the fewest that identify it.
func scientific(x float64, digits int) string {
	return strconv.FormatFloat(x, 'e', min(max(digits, 0), maxDigits)-1, 64)
}

// Attach returns number, such as one from [Format], with u after it: "25 kip",
// "45°", "6.5e-6/°F", or the number alone if u is that of a pure number.
func (u Unit) Attach(number string) string {
	switch symbol := u.String(); {
	case symbol == "1":
		return number
	case symbol == "°" || strings.HasPrefix(symbol, "/"):
		return number + symbol
	case strings.HasPrefix(symbol, "10^"):
		return number + " × " + symbol
	default:
		return number + " " + symbol
	}
}
