package catalog

import (
	"encoding/csv"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// Records yields the line and the cells of each row of a CSV text, empty rows included. A row may span lines.
func Records(text string, separator rune) iter.Seq2[int, []string] {
	// Package csv takes no spaces between a quote and a separator.
	edge := fmt.Sprintf(`\x{%x}`, separator)
	text = regexp.MustCompile(`(?m)(^|`+edge+`) +"`).ReplaceAllString(text, `$1"`)
	text = regexp.MustCompile(`(?m)" +($|`+edge+`)`).ReplaceAllString(text, `"$1`)
	return func(yield func(int, []string) bool) {
		for line, rest := 1, text; rest != ""; {
			cells, size := firstRecord(rest, separator)
			if !yield(line, cells) {
				return
			}
			line, rest = line+strings.Count(rest[:size], "\n"), rest[size:]
		}
	}
}

// firstRecord returns the cells that text begins with, and their size in bytes.
// A stray quote spoils one line at most: a lenient reader would let it swallow
// the rows that follow.
func firstRecord(text string, separator rune) (cells []string, size int) {
	line, _, _ := strings.Cut(text, "\n")
	size = min(len(line)+1, len(text))
	cells = strings.Split(line, string(separator))
	if !slices.ContainsFunc(cells, func(cell string) bool { return strings.HasPrefix(cell, `"`) }) {
		return cells, size
	}
	strict := csv.NewReader(strings.NewReader(text))
	strict.Comma = separator
	quoted, err := strict.Read()
	if err == nil {
		return quoted, int(strict.InputOffset())
	}
	if errors.Is(err, csv.ErrBareQuote) { // an inch mark, or ="text"
		lenient := csv.NewReader(strings.NewReader(line))
		lenient.Comma, lenient.LazyQuotes = separator, true
		if quoted, err = lenient.Read(); err == nil {
			return quoted, size
		}
	}
	return cells, size
}

// asText is how a spreadsheet is told to leave a cell alone: ="2.3-17".
var asText = regexp.MustCompile(`^=\s*"(.*)"$`)

// CleanCell returns a cell as it reads: on one line, without stray or invisible
// spaces, and without the marks that make it text or a formula to a spreadsheet.
func CleanCell(cell string) string {
	cell = strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, norm.NFC.String(width.Fold.String(cell)))), " ")
	return strings.TrimLeft(asText.ReplaceAllString(strings.TrimLeft(cell, "'’ "), "$1"), "= ")
}
