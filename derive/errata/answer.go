package errata

import (
	"html"
	"slices"
	"strings"

	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas/units"
)

// What editors put around an answer.
var (
	htmlPower = lazy.Regexp(`(?i)<sup>(.*?)</sup>`)
	htmlTag   = lazy.Regexp(`(?i)</?(?:b|i|u|em|strong|span|p|sub|br)\b[^<>]*>`)
	// enclosed matches text in quotes, or in Markdown's emphasis.
	enclosed = lazy.Regexp("^(?:\"([^\"]+)\"|[“„«]([^“”]+)[”“»]|‘([^’]+)’|`([^`]+)`|\\*\\*(.+)\\*\\*)\\.?$")
	leadIn   = lazy.Regexp(`(?i)^(?:(?:answer|ans|should be|should read)\b[.:]? ?)?(?:(?:about|approximately|approx\.?|ca\.) )?`)
	// remark matches words in brackets at the end. They are listed, because (T) or (down) would give a sign.
	remark = lazy.Regexp(`^(.*\S) [(\[]((?i:not|see|p\.|sic|approx\.?|approximately|rounded|typo|wrong|page|instead|from)(?: [^()]*)?)[)\]]\.?$`)
)

// unwrap returns the answer in a cell without its markup, quotes, lead-in and
// full stop, and any remark in brackets that followed it.
func unwrap(cell string) (answer, aside string) {
	cell = htmlPower().ReplaceAllString(cell, "^($1)")
	cell = clean(html.UnescapeString(htmlTag().ReplaceAllString(cell, "")))
	if m := remark().FindStringSubmatch(cell); m != nil {
		cell, aside = m[1], m[2]
	}
	cell = leadIn().ReplaceAllString(enclosed().ReplaceAllString(cell, "$1$2$3$4$5"), "")
	// The point of "480." says that its zero counts, and that of "in." is part of the unit.
	if _, err := units.Parse(cell); err != nil {
		cell = strings.TrimSuffix(cell, ".")
	}
	return cell, aside
}

// members returns the sides of a chain such as "PL/EA = 1.25 mm".
func members(text string) []string {
	if strings.ContainsAny(text, "<>!") || strings.Contains(text, "==") {
		return []string{text}
	}
	sides := strings.FieldsFunc(text, func(r rune) bool { return r == '=' || r == '≈' })
	for i := range sides {
		sides[i] = strings.TrimSpace(sides[i])
	}
	if len(sides) == 0 || slices.Contains(sides, "") {
		return []string{text}
	}
	return sides
}
