package units

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// A rewrite replaces an idiom by its plain spelling. Its pattern is tried only on text with one of its clues.
type rewrite struct {
	clues       string
	pattern     func() *regexp.Regexp
	replacement string
}

func apply(rewrites []rewrite, text string) string {
	for _, r := range rewrites {
		if strings.ContainsAny(text, r.clues) {
			text = r.pattern().ReplaceAllString(text, r.replacement)
		}
	}
	return text
}

// shorthands are whole quantities whose number is not written in one piece.
var shorthands = []rewrite{
	{"~≈Øø⌀∅", pattern(`^[~≈Øø⌀∅] ?`), ""},
	{",;", pattern(`[,;]$`), ""},
	{"'", pattern(`''`), `"`},
	{":", pattern(`^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)(?: ?h)?$`), "$1 h $2 min $3 s"},
	{":", pattern(`^(\d+):([0-5]\d) ?(h|hrs?|hours?)$`), "$1 $3 $2 min"},
	{":", pattern(`^(\d+):([0-5]\d(?:\.\d+)?) ?(mins?|minutes?)$`), "$1 $3 $2 s"},
	{":i", pattern(`^([\d.]+)(?: ?: ?| in )([\d.]+)$`), "$1/$2"},
	{"h", pattern(`^(\d+) ?h ?([0-5]\d)$`), "$1 h $2 min"},
	{"°", pattern(`^(-?\d+°) ?([0-5]\d)$`), "$1 $2'"},
	{"'f", pattern(`^(\d+)(?:(?:'[- ]?| ?ft )(\d\d?)|ft([5-9]|1[01]))$`), "$1 ft $2$3 in"},
	{"m", pattern(`^(\d+) ?m(\d\d)$`), "$1.$2 m"},
	// On components the prefix or the unit takes the place of the point.
	{"R", pattern(`^(\d+)R(\d+)(?: ?(?:Ω|[oO]hms?))?$`), "$1.$2 Ω"},
	{"kKM", pattern(`^(\d+)(?:([kK])(\d+)|(M)([15-9]|\d\d))(?: ?(?:Ω|[oO]hms?))?$`), "$1.$3$5 $2${4}Ω"},
	{"FH", pattern(`^(\d+)([pnuµ])(\d+) ?([FH])$`), "$1.$3 $2$4"},
	{"V", pattern(`^(\d+)V(\d)$`), "$1.$2 V"},
}

var (
	pointedFraction = pattern(`^(\d+)\.([13579]|1[135])/(2|4|8|16) ?(?:in|")`)
	clockTime       = pattern(`^([2-9]|\d\d):([0-5]\d)$`)
	bareComponent   = pattern(`^(\d+)([pnuµ])(\d+)$`)
)

// expandShorthand returns a quantity's text with a plain number first.
func expandShorthand(text string) (string, error) {
	if strings.Contains(text, "/") {
		if m := pointedFraction().FindStringSubmatch(text); m != nil && integer(m[2]).Cmp(integer(m[3])) < 0 {
			return "", fmt.Errorf("`%s.%s/%s` may be `%[1]s %[2]s/%[3]s` or %[1]s.%[2]s over %[3]s; write the first with a space, or the second as a decimal", m[1], m[2], m[3])
		}
	}
	if strings.Contains(text, ":") && clockTime().MatchString(text) {
		return "", fmt.Errorf("`%s` may be a ratio or a time; write `%s`, `%[1]s h` or `%[1]s min`", text, strings.Replace(text, ":", "/", 1))
	}
	if !strings.Contains(text, " ") && strings.ContainsAny(text, "pnuµ") {
		if m := bareComponent().FindStringSubmatch(text); m != nil {
			return "", fmt.Errorf("`%s` may be `%s.%s %sF` or `%[2]s.%[3]s %[4]sH`; write the one that you mean", text, m[1], m[3], m[2])
		}
	}
	return apply(shorthands, text), nil
}

// idioms are units whose words are no factors.
var idioms = []rewrite{
	{"%", pattern(`(?i)\b(?:mol|mole|wt|weight|mass|vol|at)[.-]? ?%|% ?\(?(?:w/w|v/v|m/m|wt|vol|mol|mass|RH|by (?:weight|mass|volume))\b\.?\)?`), "%"},
	{"%", pattern(`% ?\(?w/v\)?$`), "g/dL"},
	{"%", pattern(`^(m?g) ?%$`), "$1/dL"},
	{"/", pattern(`^(?:r|U|tr|R)/(min|s)$`), "rev/$1"},
	{".", pattern(`(?i)^r\.p\.m\.?$`), "rpm"},
	{".", pattern(`(?i)^h\.p\.?$`), "hp"},
	{"/", pattern(`^c/s$`), "Hz"},
	{"R", pattern(`^RT$`), "TR"},
	{"'", pattern(`^[gG]'s$`), "gee"},
	{"°", pattern(`^A°$`), "Å"},
	{"p", pattern(`^([fm])ps\^?2$`), "${1}ps/s"},
	{"l", pattern(`\blin(?:ear|eal)?\.? ?(ft|feet|foot|m)\b`), "$1"},
	{"T", pattern(`^Tm(/A$|\^?2$| ?A\^?-1$)`), "T*m$1"},
	{"-", pattern(`^(k?g|N)[ ·.*]ms\^?-1$`), "$1*m/s"},
	{"N", pattern(`^Nm\^?3/(h|hr|min|s|d|day)$`), "m^3/$1"}, // normal cubic metres
	{"N", pattern(`(g|mol|J|Wh|cal)/Nm\^?3$`), "$1/m^3"},
	{"wW", pattern(`(?i)\b(in|mm|ft|m)\.? ?w\.? ?[cg]\b\.?`), "$1 H2O"},
	{"fw", pattern(`\b(in|mm|cm|ft|m)\.? (?:of )?water$`), "$1 H2O"},
	{"f", pattern(`\b(in|mm|cm)\.? of (?:Hg|mercury)$`), "$1 Hg"},
	{"f", pattern(`\btons? of refrigeration$`), "TR"},
	{"U", pattern(`\bUS ?(gal|gpm)`), "$1"},
	{"-", pattern(`\b(lb|kg|g)[- ]mol(?:es?)?\b(-\D|[^-^\d]|$)`), "${1}mol$2"},
	{"-", pattern(`\b(A|amp|ampere)-(?:t|turns?)\b`), "$1"},
}

func expandIdioms(text string) string { return apply(idioms, text) }

var (
	// A remark follows a unit, in brackets or after a space.
	remark = pattern(`^(.*?\S)(?: ?\(([\pL. ]+)\)| ([\pL.]+))$`)

	errGauge = errors.New("a gauge pressure " + gaugePressure)
)

// cutRemark returns a unit's text without a last word that says how the quantity
// acts or was measured, and reports whether that word says compression.
func cutRemark(text string) (unit string, compressive bool, err error) {
	if !strings.ContainsAny(text, " (") {
		return text, false, nil
	}
	m := remark().FindStringSubmatch(text)
	if m == nil || m[1] == "π" || strings.Trim(m[1], "√0123456789") == "" { // after a mere factor comes the unit
		return text, false, nil
	}
	terms, err := expansion(m[1], one)
	if err != nil || strings.HasSuffix(m[1], ")") {
		return text, false, nil
	}
	d, word := dimensionOf(terms), m[2]+m[3]
	isStress := d == stress.dimension()
	isLoad := isStress || d == force.dimension() || d == lineLoad.dimension() || m[2] != "" && d == Dimension{}
	switch strings.TrimSuffix(strings.ToLower(word), ".") {
	case "t", "tens", "tension", "tensile":
		if isLoad && word != "t" {
			return m[1], false, nil
		}
	case "c", "comp", "compr", "compression", "compressive":
		if isLoad {
			return m[1], true, nil
		}
	case "a", "abs", "absolute":
		if isStress && word != "A" || len(word) > 1 {
			return m[1], false, nil
		}
	case "g", "gauge", "gage":
		if isStress {
			return "", false, errGauge
		}
	case "rms", "dc", "ac", "peak", "max", "typ", "cw", "ccw", "dia", "long", "wide", "high", "deep", "thick":
		if word != "dC" && word != "aC" {
			return m[1], false, nil
		}
	}
	if len(m[2]) == 1 && m[2] != strings.ToLower(m[2]) && strings.HasPrefix(text[len(m[1]):], " ") && len(terms) == 1 {
		return "", false, fmt.Errorf("`(%s)` may be a remark or a unit; leave it out, or write `%s*%[1]s`", m[2], m[1])
	}
	return text, false, nil
}
