package errata

import (
	"strings"

	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas"
)

// A Mark is what stands between the whole of a number and its decimals.
type Mark rune

const (
	Point Mark = '.' // 1,234.5
	Comma Mark = ',' // 1.234,5
)

var (
	// numeral matches digits with marks among them, and the rest of any name that they end.
	numeral = lazy.Regexp(`[\pL_]*\d+(?:[.,'’]\d+)+`)

	twoWays      = lazy.Regexp(`^[1-9]\d{0,2}[.,]\d{3}$`)
	pointNumeral = lazy.Regexp(`^(?:\d+|[1-9]\d{0,2}(?:[,'’]\d{3})+)(?:\.\d+)?$`)
	commaNumeral = lazy.Regexp(`^(?:\d+|[1-9]\d{0,2}(?:[.'’]\d{3})+)(?:,\d+)?$`)

	plainPoint = strings.NewReplacer(",", "", "'", "", "’", "")
	plainComma = strings.NewReplacer(",", ".", ".", "", "'", "", "’", "")
)

// A notation says how to read 1,250 and 1.250, which may each be a thousand
// and a quarter or one and a quarter. Any other number speaks for itself.
type notation struct {
	commaIsDecimal, pointIsDecimal bool
	// A mark is in doubt if its other reading must be ruled out.
	commaInDoubt, pointInDoubt bool
}

// notation takes the marks of the numbers that speak for themselves as the rule for the others.
func (s *Sheet) notation() notation {
	if s.Decimal == Point || s.Decimal == Comma {
		return notation{commaIsDecimal: s.Decimal == Comma, pointIsDecimal: s.Decimal == Point}
	}
	var points, commas, pointsGroup bool
	for _, row := range s.Rows {
		for _, cell := range [][2]string{{row.Printed, row.storedPrinted}, {row.Corrected, row.storedCorrected}} {
			cell, isNumber := cell[0], cell[1] != ""
			if _, isDate := dateParts(cell); isDate || isNumber || separatesArguments(cell) {
				continue
			}
			for _, n := range numeral().FindAllString(cell, -1) {
				point, comma := pointNumeral().MatchString(n), commaNumeral().MatchString(n)
				points, commas = points || point && !comma, commas || comma && !point
				// A spreadsheet writes a bare 0,58 in its own way and leaves 1.250 mm as it was typed, so
				// only the editor's own 0,58 mm, or 1.250,5, shows that points group thousands.
				pointsGroup = pointsGroup || comma && !point && (n != strings.TrimPrefix(cell, "-") || strings.Contains(n, "."))
			}
		}
	}
	return notation{
		commaIsDecimal: commas && !points || commas == points && s.semicolons,
		pointIsDecimal: points || !pointsGroup,
		commaInDoubt:   true,
		pointInDoubt:   commas || s.semicolons && !points,
	}
}

// separatesArguments reports whether cell is a formula as it stands, commas and all.
func separatesArguments(cell string) bool {
	if !strings.Contains(cell, ",") {
		return false
	}
	_, err := formulas.Parse(cell)
	return err == nil
}

// read returns cell with decimal points and no grouping: as it is likeliest to
// be meant, and as it may be meant otherwise. The two are mostly the same.
func (n notation) read(cell string) (likely, other string) {
	if separatesArguments(cell) {
		return cell, cell
	}
	rewrite := func(doubting bool) string {
		return numeral().ReplaceAllStringFunc(cell, func(text string) string {
			withComma := commaNumeral().MatchString(text)
			switch {
			case twoWays().MatchString(text) && strings.Contains(text, ","):
				withComma = n.commaIsDecimal != (doubting && n.commaInDoubt)
			case twoWays().MatchString(text):
				withComma = n.pointIsDecimal == (doubting && n.pointInDoubt)
			case !withComma && !pointNumeral().MatchString(text):
				return text
			}
			if withComma {
				return plainComma.Replace(text)
			}
			return plainPoint.Replace(text)
		})
	}
	return rewrite(false), rewrite(true)
}
