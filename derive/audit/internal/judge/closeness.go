package judge

import (
	"math"
	"strconv"
	"strings"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// closeness compares a value with b, which is that of the side right.
func (s *scope) closeness(a, b value, right *formulas.Expr, approx bool) match {
	gap, size := math.Abs(a.x-b.x), math.Max(math.Abs(a.x), math.Abs(b.x))
	stretched := gap <= (a.wide+b.wide)*(1+noise)
	lit, isLiteral := s.Literal(right)
	switch {
	case a.overlaps(b) && a.slack > 0.5*math.Abs(b.x) && math.Abs(b.x) > 3*b.slack, a.overlaps(b) && !isLiteral && b.slack > 0.5*size && size > 0 && a.x != 0:
		return unclear
	case a.overlaps(b), stretched && gap <= dataBand*size, b.x == 0 && a.wide > 1e-6*a.magnitude() && gap <= a.slack+b.slack+diagnose.RoundingBand/2*a.magnitude():
		return agree
	case isLiteral && lit.Value != 0:
		return s.nearness(a, b, lit, approx)
	case gap-a.slack-b.slack <= diagnose.RoundingBand*size && a.wide+b.wide > 1e-6*size, stretched && gap <= stretchBand*size:
		return near
	case stretched && b.slack == 0 && b.x != 0 && !s.hasUnits(right), approx && (gap <= 0.25*size || b.x == 0):
		return unclear
	}
	return differ
}

// nearness judges a result, printed as lit, that is not a's rounding.
func (s *scope) nearness(a, b value, lit literal, approx bool) match {
	gap, size := math.Abs(a.x-b.x), math.Max(math.Abs(a.x), math.Abs(b.x))
	step := 2 * b.slack // one in the last digit
	steps := gap / step
	wasExact := a.wide <= 1e-9*size && math.Abs(steps-math.Round(steps)) < 1e-6
	switch {
	case approx && (steps <= lit.Half/shownSlack(lit)/2 || gap-a.slack <= dataBand*size && !isTransposed(a, b, lit)):
		return agree
	case approx && (isStockSize(lit) && gap <= 0.25*size && !isTransposed(a, b, lit) || lit.Digits <= 2 && steps < 2):
		return unclear // rounded to a size that can be bought
	case wasExact, steps > 4 && isTransposed(a, b, lit):
		return differ
	case gap-a.slack-b.slack <= diagnose.RoundingBand*size, lit.Digits >= 2 && gap-a.slack < step:
		return near
	case gap <= a.wide+b.wide && gap <= stretchBand*size && (steps < 9 || math.Abs(math.Remainder(steps, 10)) > 0.5): // or else one digit is mistyped
		return near
	case lit.Decimals == 0 && gap < step:
		return unclear // a count, rounded up or down
	}
	return differ
}

// isStockSize reports whether lit is a number that parts are made in: a round one, or one of a preferred series.
func isStockSize(lit literal) bool {
	digits := figures(lit)
	return len(digits) == 1 || len(digits) <= 3 && strings.HasSuffix(digits, "5") && lit.Decimals == 0 ||
		strings.Contains(" 12 14 15 16 18 22 24 25 27 28 32 33 36 39 47 56 63 68 82 ", " "+digits+" ")
}

// isTransposed reports whether swapping two digits of lit, whose value is b, makes it a.
func isTransposed(a, b value, lit literal) bool {
	digits := []byte(figures(lit))
	printed, _ := strconv.ParseFloat(string(digits), 64)
	for i := 1; i < len(digits); i++ {
		digits[i-1], digits[i] = digits[i], digits[i-1]
		meant, _ := strconv.ParseFloat(string(digits), 64)
		digits[i-1], digits[i] = digits[i], digits[i-1]
		if meant != printed && a.slack < math.Abs(a.x-b.x)/4 && math.Abs(a.x-b.x*meant/printed) <= b.slack+a.slack {
			return true
		}
	}
	return false
}

// How far, as a share of the value, the rounding of printed data may move a
// result, and how far it might at a stretch.
const (
	dataBand    = 0.01
	stretchBand = 0.03
)
