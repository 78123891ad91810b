package judge

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// isDatum is the slack of a number that was given, which tells it from one that only looks exact.
const isDatum = math.SmallestNonzeroFloat64

// ShownSlack is how far the true value may be from a printed result. A round
// number such as 300 is taken to have two figures.
func ShownSlack(lit literal) float64 {
	switch mantissa, _, _ := strings.Cut(lit.Text, "e"); {
	case lit.Value == 0 && lit.Decimals == 0:
		return 0
	case lit.Digits == 1 && lit.Decimals == 0 && len(mantissa) > 1:
		return lit.Half / 10
	}
	return lit.Half
}

// usualSlack is how far the true value may be from a number of unknown origin.
// Short numbers are nearly always exact.
func usualSlack(lit literal) float64 {
	switch {
	case lit.Value == 0 && lit.Decimals > 0, lit.Digits >= 3:
		return lit.Half
	case lit.Digits < 2 || lit.Unit == nil && slices.Contains(Coefficients, lit.Value):
		return 0
	case lit.Decimals > 0:
		return lit.Half
	case lit.Value >= 1000 && !isConversion(lit.Value):
		return math.Min(lit.Half, 0.005*lit.Value)
	}
	return 0
}

// slackOf returns how far rounding may have moved a number that is used in a
// calculation: not at all if it is a datum, and as far as the result that it repeats.
func (s *Scope) slackOf(lit literal) float64 {
	if lit.Unit == nil && lit.Decimals == 0 && lit.Value < 10 && lit.Value == math.Trunc(lit.Value) {
		return 0
	}
	slack, ok := s.slacks[lit.Node]
	if ok {
		return slack
	}
	copied, rounded := 0.0, 0.0 // if it is a copy of a number above, or a shorter form of one
	for _, d := range s.Data {
		switch x, scale, ok := d.as(lit); {
		case !ok || d.Name == "" && d.Origin == stated:
		case x == lit.Value:
			copied = max(copied, isDatum, d.slack*scale)
		case d.slack > isDatum || d.Digits > lit.Digits && lit.Digits > 2:
			rounded = max(rounded, math.Abs(x-lit.Value)+d.slack*scale)
		}
	}
	slack = cmp.Or(copied, rounded, usualSlack(lit))
	s.slacks[lit.Node] = slack
	return slack
}

// as returns d's size in the unit that lit has or has left out, and the factor
// that took it there. It reports whether lit is that, rounded.
func (d Datum) as(lit literal) (x, scale float64, ok bool) {
	if d.Value == 0 || lit.Value == 0 {
		return 0, 0, false
	}
	scales := [2]float64{1, 1}
	if d.Unit != nil {
		scales[1] = d.Unit.Size
	}
	for _, scale := range scales {
		if lit.Unit == nil || d.Unit == nil {
			scale *= nearThousands(1, lit.Value/(d.Value*scale))
		} else if scale = d.Unit.Size / lit.Unit.Size; d.Unit.Dimension() != lit.Unit.Dimension() {
			break
		}
		x := d.Value * scale
		if gap := math.Abs(x - lit.Value); gap <= Noise*x {
			return lit.Value, scale, true
		} else if gap <= ShownSlack(lit)*(1+Noise) && (lit.Digits > 1 || lit.Decimals > 0 || gap < 0.1*x) {
			return x, scale, true
		}
	}
	return 0, 0, false
}

// record adds e to the data of the problem, if it is a literal.
func (s *Scope) record(name string, e *formulas.Expr, slack float64, from origin) {
	if lit, ok := s.Literal(e); ok {
		s.Data = append(Last(s.Data, MaxData), Datum{Literal: lit, expr: e, Name: name, slack: slack, Origin: from})
	}
}

// Figures returns the digits of a number without the zeros at either end.
func Figures(lit literal) string {
	mantissa, _, _ := strings.Cut(lit.Text, "e")
	return strings.Trim(strings.Replace(mantissa, ".", "", 1), "0")
}

// IsMiscopied reports whether b looks like a slip of the pen for a, rather than
// another number: the same digits, two swapped, or one of three or more changed.
func IsMiscopied(a, b literal) bool {
	x, y := Figures(a), Figures(b)
	if x == y {
		return x != ""
	}
	for len(x) < len(y) {
		x += "0"
	}
	for len(y) < len(x) {
		y += "0"
	}
	var differ []int
	for i := range len(x) {
		if x[i] != y[i] {
			differ = append(differ, i)
		}
	}
	if len(differ) == 2 {
		i, j := differ[0], differ[1]
		return j == i+1 && x[i] == y[j] && x[j] == y[i]
	}
	return len(differ) == 1 && min(a.Digits, b.Digits) >= 3 && math.Floor(math.Log10(a.Value)) == math.Floor(math.Log10(b.Value))
}

// IsCopy reports whether lit is the value of, perhaps rounded or in another unit.
func IsCopy(of, lit literal) bool {
	x, _, ok := Datum{Literal: of}.as(lit)
	return ok && (x == lit.Value || lit.Digits > 1) || of.Value == 0 && lit.Value == 0
}
