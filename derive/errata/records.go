package errata

import (
	"encoding/csv"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
)

// A record is the cells of one row, which may span lines.
type record struct {
	line  int
	cells []string
	// stored holds, by cell, the numbers that a workbook keeps as such, with all their digits.
	stored map[int]string
}

// text returns what r holds, for a message.
func (r record) text() string { return clean(strings.Join(r.cells, " ")) }

// records yields a record for each row of text, empty rows included.
func records(text string, separator rune) iter.Seq[record] {
	// Package csv takes no spaces between a quote and a separator.
	edge := fmt.Sprintf(`\x{%x}`, separator)
	text = regexp.MustCompile(`(?m)(^|`+edge+`) +"`).ReplaceAllString(text, `$1"`)
	text = regexp.MustCompile(`(?m)" +($|`+edge+`)`).ReplaceAllString(text, `"$1`)
	return func(yield func(record) bool) {
		for line, rest := 1, text; rest != ""; {
			cells, size := firstRecord(rest, separator)
			if !yield(record{line: line, cells: cells}) {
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
