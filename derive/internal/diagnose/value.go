package diagnose

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas/units"
)

// RoundingBand is how far rounding in a calculation may move its result, as a share of that.
const RoundingBand = 0.005

// A slip is one account of a wrong value: it says what the author meant to print.
type slip struct {
	cause       Cause
	explanation string
	prior       float64 // roughly, its share of all wrong values
	meant       printedNumber
	byRoot      bool // see Diagnosis
}

// A printedNumber is good to half a unit of its last digit.
type printedNumber struct {
	x, half float64
	unit    units.Unit
}

func (r printedNumber) times(k float64) printedNumber {
	return printedNumber{r.x * k, r.half * math.Abs(k), r.unit}
}

// rare is the prior below which a slip must fit to the last digit.
const rare = 0.01

// odds is how many times likelier than chance a slip must be before it is
// named: to name a wrong cause is worse than to name none.
const odds = 5

// Value finds the likely cause of a wrong printed value. The right value is
// rightSI, in SI base units, and is shown in the unit right.
//
// Many slips are tried, so some would fit by luck. Each is weighed by how
// common it is and how narrow a target it hits, and the best is named only if
// it clearly outweighs the chance of an unexplained value landing there.
func Value(printed units.Quantity, rightSI float64, right units.Unit) Diagnosis {
	if math.IsNaN(rightSI) || math.IsInf(rightSI, 0) {
		return Diagnosis{Cause: Unknown, Explanation: "there is no value to compare with"}
	}
	if right.IsAbsolute() {
		printed, _ = printed.Absolute()
	}
	x, _ := printed.Number().Float64()
	got := printedNumber{x, printed.Precision(), printed.Unit()}
	digits := max(printed.Digits(), 3)

	var best Diagnosis
	slips := unitSlips(got, right)
	chance := 0.05 // with another dimension, the number could be anything
	if got.unit.Dimension() == right.Dimension() {
		want := got.unit.FromSI(rightSI)
		best = Diagnosis{Cause: Unknown, Explanation: noSmallSlip, Suggestion: write(want, digits, got.unit)}
		if math.Abs(x-want) <= max(got.half, RoundingBand*math.Abs(want)) {
			best.Cause, best.Explanation = Rounding, "the difference is small enough to come from rounding"
			return best
		}
		if figures, ok := paddedFigures(printed); ok && math.Abs(x-want) <= halfUnit(want, figures)*(1+1e-12) {
			best.Cause, best.Explanation = Rounding, fmt.Sprintf("it is right to %d figures, and padded with zeros", figures)
			return best
		}
		slips = append(slips, numberSlips(got, hasPowerOfTen(printed))...)
		slips = append(slips, digitSlips(printed, got)...)
		chance = strayDensity(x / want)
	} else {
		best = Diagnosis{
			Cause:       Dimension,
			Explanation: "it is " + got.unit.Dimension().Describe() + " but should be " + right.Dimension().Describe(),
			Suggestion:  write(right.FromSI(rightSI), digits, right),
		}
	}
	if printed.Digits() == 2 {
		digits = 2 // a mended value keeps the look of the printed one
	}
	toBeat := odds * chance
	for _, s := range slips {
		want := s.meant.unit.FromSI(rightSI)
		if weight := s.prior * s.density(want); weight > toBeat {
			toBeat = weight
			best = Diagnosis{Cause: s.cause, Explanation: s.explanation, Suggestion: write(want, digits, s.meant.unit), ByRoot: s.byRoot}
		}
	}
	return best
}

// wholeMantissa matches a quantity whose digits, grouped or not, have no decimal mark and are no fraction.
var wholeMantissa = lazy.Regexp(`^[^\d.,]*([1-9]\d*(?:[,'’\p{Zs}]\d{3})*)(?:$|[^\d.,/])`)

// paddedFigures returns how many figures an integer such as 480 has if its
// trailing zeros only place the point. That is two at least, so 500 is not 476.
func paddedFigures(q units.Quantity) (figures int, ok bool) {
	m := wholeMantissa().FindStringSubmatch(q.String())
	if m == nil || q.Digits() == 0 {
		return 0, false
	}
	digits := strings.Join(strings.FieldsFunc(m[1], func(r rune) bool { return !unicode.IsDigit(r) }), "")
	figures = max(len(strings.TrimRight(digits, "0")), 2)
	return figures, figures < len(digits)
}

// halfUnit returns half a unit of the last of so many figures of x.
func halfUnit(x float64, figures int) float64 {
	return 5 * math.Pow(10, math.Floor(math.Log10(math.Abs(x)))-float64(figures))
}

// density returns the likelihood, per unit of relative size, that an author
// whose right value is want would have meant to print what s says. Most values
// are right to their last digit; the rest stray within the rounding band,
// which is too wide for a rare slip or for one in the digits themselves.
func (s slip) density(want float64) float64 {
	if want == 0 || s.meant.x == 0 {
		return 0
	}
	miss := math.Abs(s.meant.x/want - 1)
	lastDigit := max(s.meant.half/math.Abs(want), 1e-9) * (1 + 1e-9)
	if miss < 1e-9 && s.prior >= rare {
		lastDigit = min(lastDigit, 1e-3) // 10 for exactly 5 is as telling as 10.0
	}
	density := 0.0
	if miss <= lastDigit {
		density += 0.9 / (2 * lastDigit)
	}
	if band := max(lastDigit, RoundingBand); miss <= band && s.prior >= rare && s.cause != Digits {
		density += 0.1 / (2 * band)
	}
	return density
}

// strayDensity returns the likelihood, per unit of relative size, that wrong
// physics gives ratio times the right value. Half of such values only leave out
// a small effect, and miss by some 25 %; the rest may be anywhere.
func strayDensity(ratio float64) float64 {
	distance := math.Log(math.Abs(ratio))
	cauchy := func(width float64) float64 { return width / (math.Pi * (width*width + distance*distance)) }
	density := (cauchy(0.25) + cauchy(1.5)) / 2
	if ratio < 0 {
		return density / 10
	}
	return density
}

// write prints x to so many digits, keeping the zeros that show how many.
func write(x float64, digits int, u units.Unit) string {
	mantissa, power, scientific := strings.Cut(units.Format(x, digits), "e")
	shown := len(strings.TrimLeft(strings.Replace(mantissa, ".", "", 1), "-0"))
	if x != 0 && shown < digits {
		if !strings.Contains(mantissa, ".") {
			mantissa += "."
		}
		mantissa += strings.Repeat("0", digits-shown)
	}
	if scientific {
		mantissa += "e" + power
	}
	return u.Attach(mantissa)
}
