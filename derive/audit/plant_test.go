package audit

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The texts in testdata/correct hold no slip. Marks, which are taken out before
// a text is read, show where one may be planted: ‹a result›, «a factor» and an
// exponent ^§2.
var unmark = strings.NewReplacer("‹", "", "›", "", "«", "", "»", "", "§", "")

func correctTexts(t testing.TB) map[string]string {
	t.Helper()
	paths, err := filepath.Glob("testdata/correct/*")
	if err != nil || len(paths) < 4 {
		t.Fatalf("found the texts %v: %v", paths, err)
	}
	texts := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts[filepath.Base(path)] = strings.ReplaceAll(string(data), "\r\n", "\n")
	}
	return texts
}

func check(t testing.TB, name, text string) *Report {
	t.Helper()
	r, err := Check(t.Context(), name, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestCorrectTextsGiveNoFinding(t *testing.T) {
	holds, unchecked := 0, 0
	for name, text := range correctTexts(t) {
		r := check(t, name, unmark.Replace(text))
		for _, f := range slices.Concat(r.Findings, r.Doubts) {
			t.Errorf("%s: %s: %s\n\t%s", f.Place(), f.Cause, f.Message, f.ReadAs)
		}
		if results := strings.Count(text, "‹"); r.Holds < results {
			t.Errorf("%s: %d equalities hold, but it has %d results", name, r.Holds, results)
		}
		holds, unchecked = holds+r.Holds, unchecked+len(r.Unchecked)
	}
	t.Logf("%d equalities hold and %d are unchecked", holds, unchecked)
}

// A slip rewrites what one kind of mark holds. It returns "" and false if it does not apply.
type slip struct {
	kind  string
	site  *regexp.Regexp
	plant func(marked string, random *rand.Rand) (string, bool)
}

var (
	resultSite = regexp.MustCompile(`‹[^›]*›`)
	numeral    = regexp.MustCompile(`\d(?:\d|[.,]\d|\{,\}\d|\\,\d)*`)
	prefixed   = regexp.MustCompile(`\\(kilo|milli|micro|mega)|\b([kmM])(?:N|Nm|Pa|J|W|Wh|V|A|m|s|Hz|L|mol)\b`)
	unprefixed = regexp.MustCompile(`\\(?:ohm|volt|second|hertz|metre|newton|watt|joule|ampere)\b|[{ ](?:N|Nm|Pa|J|W|V|A|m|Hz|mol)\b`)
)

var slips = []slip{
	{"digits", resultSite, mistype},
	{"prefix", resultSite, changePrefix},
	{"sign", resultSite, func(s string, _ *rand.Rand) (string, bool) {
		i := numeral.FindStringIndex(s)[0]
		if before, ok := strings.CutSuffix(s[:i], "-"); ok {
			return before + s[i:], true
		}
		return s[:i] + "-" + s[i:], true
	}},
	{"exponent", regexp.MustCompile(`§.`), func(s string, _ *rand.Rand) (string, bool) {
		return strings.NewReplacer("2", "3", "3", "2", "4", "3", "²", "³").Replace(s), true
	}},
	{"dropped factor", regexp.MustCompile(`«[^»]*»`), func(string, *rand.Rand) (string, bool) { return " ", true }},
}

// mistype swaps or changes one of the first two significant digits, but not the last of several.
func mistype(s string, random *rand.Rand) (string, bool) {
	span, out := numeral.FindStringIndex(s), []byte(s)
	var places []int
	for i := span[0]; i < span[1]; i++ {
		if '0' <= s[i] && s[i] <= '9' && (s[i] != '0' || len(places) > 0) {
			places = append(places, i)
		}
	}
	if len(places) > 1 && s[places[0]] != s[places[1]] && s[places[1]] != '0' && random.IntN(2) == 0 {
		out[places[0]], out[places[1]] = s[places[1]], s[places[0]]
		return string(out), true
	}
	i := places[random.IntN(max(1, min(2, len(places)-1)))]
	for out[i] == s[i] {
		out[i] = byte('1' + random.IntN(9))
	}
	return string(out), true
}

func changePrefix(s string, _ *rand.Rand) (string, bool) {
	if m := prefixed.FindStringSubmatchIndex(s); m != nil {
		start, end := max(m[2], m[4]), max(m[3], m[5])
		other := map[string]string{"kilo": "mega", "mega": "kilo", "milli": "micro", "micro": "milli", "k": "M", "M": "k", "m": ""}
		return s[:start] + other[s[start:end]] + s[end:], true
	}
	m := unprefixed.FindStringIndex(s)
	switch {
	case m == nil:
		return "", false
	case s[m[0]] == '\\':
		return s[:m[0]] + `\kilo` + s[m[0]:], true
	}
	return s[:m[0]+1] + "k" + s[m[0]+1:], true
}

// Each slip is planted at each of its sites, one at a time. It is found if
// something on its line, or in the rest of its chain, is a finding or a doubt.
func TestPlantedSlipsAreFound(t *testing.T) {
	texts := correctTexts(t)
	random := rand.New(rand.NewPCG(6, 6))
	var all, allFound, repeated int
	for _, slip := range slips {
		planted, found := 0, 0
		for _, name := range slices.Sorted(maps.Keys(texts)) {
			text := texts[name]
			for _, at := range slip.site.FindAllStringIndex(text, -1) {
				with, ok := slip.plant(text[at[0]:at[1]], random)
				if !ok {
					continue
				}
				planted++
				line := 1 + strings.Count(text[:at[0]], "\n")
				r := check(t, name, unmark.Replace(text[:at[0]]+with+text[at[1]:]))
				place := fmt.Sprintf("%s:%d: %s for %s", name, line, unmark.Replace(with), text[at[0]:at[1]])
				if slices.ContainsFunc(slices.Concat(r.Findings, r.Doubts), func(f Finding) bool { return !f.IsRounding() && line <= f.Line && f.Line <= line+2 }) {
					found++
				} else {
					t.Logf("missed   %s%s", place, verdictsOn(r, line))
				}
				if r.Wrong > 1 {
					repeated++
					t.Logf("repeated %s: also on line %d", place, r.Findings[len(r.Findings)-1].Line)
				}
			}
		}
		t.Logf("%s: found %d of %d", slip.kind, found, planted)
		if 100*found < 80*planted {
			t.Errorf("%s: found only %d of %d", slip.kind, found, planted)
		}
		all, allFound = all+planted, allFound+found
	}
	t.Logf("in all: found %d of %d, and reported %d more than once", allFound, all, repeated)
	if 100*allFound < 90*all {
		t.Errorf("found only %d of %d", allFound, all)
	}
	if 100*repeated > 3*all {
		t.Errorf("%d of %d slips are reported more than once", repeated, all)
	}
}

// verdictsOn says what was made of a line, to show why a slip was missed.
func verdictsOn(r *Report, line int) (text string) {
	for _, u := range r.Unchecked {
		if u.Line == line && !strings.HasPrefix(u.Reason, "it gives a symbol") {
			text += "; " + u.Reason
		}
	}
	for _, f := range r.Findings {
		text += fmt.Sprintf("; %s on line %d", f.Cause, f.Line)
	}
	return text
}
