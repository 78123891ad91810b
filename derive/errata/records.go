package errata

import (
	"iter"
	"strings"

	"github.com/derive/derive/catalog"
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
	return func(yield func(record) bool) {
		for line, cells := range catalog.Records(text, separator) {
			if !yield(record{line: line, cells: cells}) {
				return
			}
		}
	}
}

func clean(cell string) string { return catalog.CleanCell(cell) }
