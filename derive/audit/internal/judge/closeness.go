package judge

import (
	"math"
	"strconv"
	"strings"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// Closeness compares a value with b, which is that of the side right.
func (s *Scope) Closeness(a, b Value, right *formulas.Expr, approx bool) match {
	gap, size := math.Abs(a.X-b.X), math.Max(math.Abs(a.X), math.Abs(b.X))
	stretched := gap <= (a.wide+b.wide)*(1+Noise)
	lit, isLiteral := s.Literal(right)
	switch {
	case a.Overlaps(b) && a.Slack > 0.5*math.Abs(b.X) && math.Abs(b.X) > 3*b.Slack, a.Overlaps(b) && !isLiteral && b.Slack > 0.5*size && size > 0 && a.X != 0:
		return Unclear
	case a.Overlaps(b), stretched && gap <= dataBand*size, b.X == 0 && a.wide > 1e-6*a.magnitude() && gap <= a.Slack+b.Slack+diagnose.RoundingBand/2*a.magnitude():
		return Agree
	case isLiteral && lit.Value != 0:
		return s.nearness(a, b, lit, approx)
	case gap-a.Slack-b.Slack <= diagnose.RoundingBand*size && a.wide+b.wide > 1e-6*size, stretched && gap <= stretchBand*size:
		return Near
	case stretched && b.Slack == 0 && b.X != 0 && !s.HasUnits(right), approx && (gap <= 0.25*size || b.X == 0):
		return Unclear
	}
	return Differ
}

// nearness judges a result, printed as lit, that is not a's rounding.
func (s *Scope) nearness(a, b Value, lit literal, approx bool) match {
	gap, size := math.Abs(a.X-b.X), math.Max(math.Abs(a.X), math.Abs(b.X))
	step := 2 * b.Slack // one in the last digit
	steps := gap / step
	wasExact := a.wide <= 1e-9*size && math.Abs(steps-math.Round(steps)) < 1e-6
	switch {
	case approx && (steps <= lit.Half/ShownSlack(lit)/2 || gap-a.Slack <= dataBand*size && !isTransposed(a, b, lit)):
		return Agree
	case approx && (IsStockSize(lit) && gap <= 0.25*size && !isTransposed(a, b, lit) || lit.Digits <= 2 && steps < 2):
		return Unclear // rounded to a size that can be bought
	case wasExact, steps > 4 && isTransposed(a, b, lit):
		return Differ
	case gap-a.Slack-b.Slack <= diagnose.RoundingBand*size, lit.Digits >= 2 && gap-a.Slack < step:
		return Near
	case gap <= a.wide+b.wide && gap <= stretchBand*size && (steps < 9 || math.Abs(math.Remainder(steps, 10)) > 0.5): // or else one digit is mistyped
		return Near
	case lit.Decimals == 0 && gap < step:
		return Unclear // a count, rounded up or down
	}
	return Differ
}

// IsStockSize reports whether lit is a number that parts are made in: a round one, or one of a preferred series.
func IsStockSize(lit literal) bool {
	digits := Figures(lit)
	return len(digits) == 1 || len(digits) <= 3 && strings.HasSuffix(digits, "5") && lit.Decimals == 0 ||
		strings.Contains(" 12 14 15 16 18 22 24 25 27 28 32 33 36 39 47 56 63 68 82 ", " "+digits+" ")
}

// isTransposed reports whether swapping two digits of lit, whose value is b, makes it a.
func isTransposed(a, b Value, lit literal) bool {
	digits := []byte(Figures(lit))
	printed, _ := strconv.ParseFloat(string(digits), 64)
	for i := 1; i < len(digits); i++ {
		digits[i-1], digits[i] = digits[i], digits[i-1]
		meant, _ := strconv.ParseFloat(string(digits), 64)
		digits[i-1], digits[i] = digits[i], digits[i-1]
		if meant != printed && a.Slack < math.Abs(a.X-b.X)/4 && math.Abs(a.X-b.X*meant/printed) <= b.Slack+a.Slack {
			return true
		}
	}
	return false
}

// sumStretch is how many times the rounding of its terms a sum may be off. It has no steps between them to round.
const sumStretch = 10

// How far, as a share of the value, the rounding of printed data may move a
// result, and how far it might at a stretch.
const (
	dataBand    = 0.01
	stretchBand = 0.03
)
