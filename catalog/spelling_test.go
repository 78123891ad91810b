package catalog

import (
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Each spelling is a given that a result shows in another unit.
func TestSpellings(t *testing.T) {
	table, err := os.ReadFile("testdata/spellings.tsv")
	if err != nil {
		t.Fatal(err)
	}
	const file = "given:\n  x: {value: '%s', absolute: false}\ndefine: {y: x}\nresults: {y: {unit: '%s'}}"
	for line := range strings.Lines(string(table)) {
		row := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if len(row) < 3 {
			continue
		}
		p, err := Parse("spelling.yaml", fmt.Appendf(nil, file, strings.ReplaceAll(row[0], "'", "''"), row[1]))
		var errs Errors
		switch want, _ := strconv.ParseFloat(row[2], 64); {
		case row[2] == "refused":
			if !errors.As(err, &errs) || errs[0].Line != 2 || slices.ContainsFunc(row[3:], func(word string) bool { return !strings.Contains(errs[0].Message, word) }) {
				t.Errorf("%s: got %v, want a refusal on line 2 with %q", row[0], err, row[3:])
			}
		case err != nil:
			t.Errorf("%s: %v", row[0], err)
		default:
			if got := p.Parts[0].Results[0].Unit.FromSI(p.Givens[0].Value.SI()); !(math.Abs(got/want-1) < 1e-10) {
				t.Errorf("%s is %v %s, want %v", row[0], got, row[1], want)
			}
		}
	}
}
