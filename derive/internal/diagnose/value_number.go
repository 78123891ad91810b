package diagnose

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/derive/derive/formulas/units"
)

// lostFactors are the factors that get dropped, or applied twice.
var lostFactors = []struct {
	name         string
	value, prior float64
}{
	{"2", 2, 0.05}, {"4", 4, 0.015}, {"pi", math.Pi, 0.015}, {"12", 12, 0.015}, {"3", 3, 0.012},
	{"2*pi", 2 * math.Pi, 0.005}, {"8", 8, 0.003}, {"6", 6, 0.002}, {"5", 5, 0.002}, {"16", 16, 0.002},
	{"sqrt(2)", math.Sqrt2, 0.002}, {"sqrt(3)", math.Sqrt(3), 0.001}, {"4/pi", 4 / math.Pi, 0.001},
	{"60", 60, 0.002}, {"3600", 3600, 0.001}, {"144", 144, 0.002}, {"1728", 1728, 0.001}, {"25.4", 25.4, 0.001},
	{"180/pi", 180 / math.Pi, 0.001}, {"60/(2*pi)", 30 / math.Pi, 0.001},
	{"9.81 (g)", 9.81, 0.002}, {"32.2 (g)", 32.2, 0.001},
}

// numberSlips lists the slips in a number as a whole: its sign, a power of ten
// or a factor.
func numberSlips(got printedNumber, hasPowerOfTen bool) []slip {
	slips := []slip{{cause: Sign, explanation: "the sign is reversed", prior: 0.1, meant: got.times(-1)}}
	bothWays := func(cause Cause, name string, k, prior float64) {
		byRoot := k == math.Sqrt2 || k == math.Sqrt(3)
		slips = append(slips,
			slip{cause: cause, explanation: "too large by a factor of " + name, prior: prior, meant: got.times(1 / k), byRoot: byRoot},
			slip{cause: cause, explanation: "too small by a factor of " + name, prior: prior, meant: got.times(k), byRoot: byRoot})
	}
	for n := 1; n <= 24; n++ {
		name, prior := "10^"+strconv.Itoa(n), 0.04/float64(n*n)
		if n <= 3 {
			name = units.Format(math.Pow10(n), 0)
		}
		if hasPowerOfTen { // then it, and not a prefix, is the first suspect
			prior = 0.04
		}
		bothWays(Scale, name, math.Pow10(n), prior)
	}
	for _, f := range lostFactors {
		bothWays(Factor, f.name, f.value, f.prior)
	}
	if got.unit.Scales() != 0 && !got.unit.IsAbsolute() {
		bothWays(Factor, "1.8", 1.8, 0.01)
	}
	if x := got.x; len(got.unit.Factors()) == 0 && x > 0 {
		slips = append(slips,
			slip{cause: Operator, explanation: "the ratio is upside down", prior: 0.008, meant: got.times(1 / (x * x))},
			slip{cause: Exponent, explanation: "a square root was not taken", prior: 0.005, meant: printedNumber{math.Sqrt(x), got.half / (2 * math.Sqrt(x)), got.unit}},
			slip{cause: Exponent, explanation: "it was not squared", prior: 0.002, meant: printedNumber{x * x, 2 * x * got.half, got.unit}})
	}
	return slips
}

// hasPowerOfTen reports whether q is written like 30e6 or 30 x 10^6.
func hasPowerOfTen(q units.Quantity) bool {
	return strings.ContainsAny(strings.TrimSuffix(q.String(), q.Unit().String()), "eE^*xX×·⋅⁰¹²³⁴⁵⁶⁷⁸⁹")
}

// digitSlips lists the slips of a typist in the digits of a value.
func digitSlips(printed units.Quantity, got printedNumber) []slip {
	// Of two digits, a slip leaves too little to tell it from chance.
	if printed.Digits() < 3 || printed.Digits() > maxDigits {
		return nil
	}
	scale := 1.0
	if size := math.Abs(got.x); hasPowerOfTen(printed) || size < 1e-9 || size > 1e12 {
		scale = math.Pow10(int(math.Floor(math.Log10(size))))
	}
	decimals := max(0, -int(math.Round(math.Log10(2*got.half/scale))))
	var slips []slip
	for _, t := range typos(strconv.FormatFloat(math.Abs(got.x)/scale, 'f', decimals, 64)) {
		q, err := units.Parse(t.meant)
		if err != nil {
			continue
		}
		meant := printedNumber{q.SI(), q.Precision(), got.unit}.times(math.Copysign(scale, got.x))
		slips = append(slips, slip{cause: Digits, explanation: t.explanation, prior: t.prior, meant: meant})
	}
	return slips
}

// maxDigits is the length of the longest number that is searched for typos.
const maxDigits = 15

// A typo is what a number may have been before it was mistyped.
type typo struct {
	meant, explanation string
	prior              float64
}

// typos lists the numbers that are one slip of the finger from an unsigned
// decimal, likeliest first.
func typos(number string) []typo {
	var (
		swapped, others []typo
		places          []int
	)
	for i := range len(number) {
		if number[i] != '.' {
			places = append(places, i)
		}
	}
	share := 1 / float64(max(len(strings.TrimLeft(strings.Replace(number, ".", "", 1), "0")), 1))
	for n, i := range places {
		before, digit, after := number[:i], number[i:i+1], number[i+1:]
		// To swap a lone digit with a zero is to miss a power of ten.
		if n > 0 && number[places[n-1]] != number[i] && len(strings.Trim(number, "0.")) > 1 {
			b, j := []byte(number), places[n-1]
			b[i], b[j] = b[j], b[i]
			swapped = append(swapped, typo{string(b), fmt.Sprintf("the digits %c and %s are swapped", number[j], digit), 0.15 * share})
		}
		if strings.Trim(before+digit, "0.") == "" {
			continue // leading zeros only place the point
		}
		// A zero more or less at the end of a whole number is a power of ten.
		shifts := strings.Trim(digit+after, "0") == "" && !strings.Contains(number, ".")
		if strings.HasSuffix(before, digit) && !shifts {
			others = append(others, typo{before + after, "the digit " + digit + " is doubled", 0.01 * share})
		}
		for _, d := range strings.Split("0123456789", "") {
			if d != digit && strings.Trim(before+d, "0.") != "" {
				others = append(others, typo{before + d + after, "the digit " + digit + " should be " + d, 0.005 * share})
			}
		}
		if !shifts {
			others = append(others, typo{before + digit + digit + after, "a second " + digit + " is missing", 0.004 * share})
		}
	}
	return append(swapped, others...)
}
