package errata

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
)

type column int

const (
	problem column = iota
	result
	printed
	corrected
	part // this and those below may be left out
	unit
	columnCount
)

// headings lists what each column may be called, in lower case and without
// spaces or punctuation. Of two in one header, the earlier is the column.
var headings = [columnCount][]string{
	problem: strings.Fields("problem problemid problemno problemnr problemnumber problems prob probno exercise exerciseno exercisenumber question id errataid erratumid"),
	result:  strings.Fields("result resultname results quantity variable symbol answer name"),
	printed: strings.Fields(`printed asprinted printedas printedvalue printedformula printedanswer printedresult printedtext inprint
		published aspublished original originalvalue book bookvalue booksays reads nowreads incorrect wrong old oldvalue was is`),
	corrected: strings.Fields(`corrected correction correctedvalue correctedformula correctedanswer correctedresult correctedtext
		correctedto correct correctvalue shouldbe shouldread proposed proposedcorrection changeto replacement fix right new newvalue`),
	part: strings.Fields("part subpart problempart"),
	unit: strings.Fields("unit units"),
}

// keywords lists words that mark a column whose heading is none of the above, as
// in "Suggested correction". A heading with several is the column that is listed first.
var keywords = []struct {
	column
	words []string
}{
	{corrected, strings.Fields("corrected correction correct should proposed suggested revised")},
	{printed, strings.Fields("printed published original incorrect wrong current currently")},
	{result, strings.Fields("result quantity variable symbol")},
	{problem, strings.Fields("problem exercise question id")},
}

// A header is a record read as the names of columns.
type header struct {
	record
	worksheet string
	separator rune
	columns   [columnCount][]int // the cells that have each column's best heading
	guessed   []column           // those whose heading only holds a keyword
}

// aside matches what a heading says in brackets: "Printed (3rd ed.)".
var aside = lazy.Regexp(`\(.*\)|\[.*\]`)

func newHeader(r record, separator rune) *header {
	h := &header{record: r, separator: separator}
	names := make([]string, len(r.cells))
	for i, cell := range r.cells {
		names[i] = strings.Map(func(r rune) rune {
			if !unicode.IsLetter(r) {
				return -1
			}
			return unicode.ToLower(r)
		}, aside().ReplaceAllString(cell, ""))
	}
	for c, list := range headings {
		best := slices.IndexFunc(list, func(heading string) bool { return slices.Contains(names, heading) })
		for i, name := range names {
			if best >= 0 && name == list[best] {
				h.columns[c] = append(h.columns[c], i)
			}
		}
	}
	for _, k := range keywords {
		if h.columns[k.column] != nil {
			continue
		}
		for i, cell := range r.cells {
			const maxWords = 5 // more make a remark, not a heading
			words := strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return !unicode.IsLetter(r) })
			if !h.uses(i) && len(words) <= maxWords && slices.ContainsFunc(words, func(w string) bool { return slices.Contains(k.words, w) }) {
				h.columns[k.column] = append(h.columns[k.column], i)
			}
		}
		if h.columns[k.column] != nil {
			h.guessed = append(h.guessed, k.column)
		}
	}
	return h
}

// uses reports whether the ith cell heads one of the columns.
func (h *header) uses(i int) bool {
	return slices.ContainsFunc(h.columns[:], func(cells []int) bool { return slices.Contains(cells, i) })
}

// isRepeatedIn reports whether r is a header too, as at the top of each printed page.
func (h *header) isRepeatedIn(r record) bool {
	again := newHeader(r, h.separator)
	return len(again.missing()) == 0 && (again.guessed == nil || r.text() == h.text())
}

func (h *header) errorAt(name string, line int, message string) *catalog.Error {
	return &catalog.Error{Position: Row{Worksheet: h.worksheet, Line: line}.Position(name), Message: message}
}

// missing lists the columns that a sheet needs and h lacks.
func (h *header) missing() (names []string) {
	for c := range part {
		if len(h.columns[c]) == 0 {
			names = append(names, "`"+headings[c][0]+"`")
		}
	}
	return names
}

// fault says why h cannot head a sheet, or returns nil if it can.
func (h *header) fault() error {
	const needs = "a sheet needs a row that names the columns problem, result, printed and corrected"
	switch missing := h.missing(); {
	case len(missing) == int(part):
		return errors.New("there is no header; " + needs)
	case len(missing) > 0:
		return fmt.Errorf("the header `%s` has no column %s; %s", h.text(), strings.Join(missing, " or "), needs)
	}
	for c, cells := range h.columns {
		if len(cells) > 1 {
			return fmt.Errorf("columns %d and %d could both be `%s`; rename one of them", cells[0]+1, cells[1]+1, headings[c][0])
		}
	}
	return nil
}

// maxPreamble is how many lines of titles and remarks may stand above the header.
const maxPreamble = 100

// findHeader returns the first row that has every column under some separator,
// or else the one that comes nearest. Excel's line "sep=;" names a separator to try first.
func findHeader(text string) *header {
	lines := strings.SplitAfterN(text, "\n", maxPreamble+1)
	separators := ",;\t|"
	if named, ok := strings.CutPrefix(strings.ToLower(strings.Trim(lines[0], "\" \n")), "sep="); ok && named != "" {
		if r := []rune(named)[0]; unicode.IsPunct(r) || unicode.IsSymbol(r) {
			separators = string(r) + separators
		}
	}
	best := &header{}
	for _, separator := range separators {
		best = bestHeader(best, records(strings.Join(lines[:min(len(lines), maxPreamble)], ""), separator), separator)
	}
	return best
}

// bestHeader returns the first of records that lacks or guesses fewer columns than best, and than any other; or else best.
func bestHeader(best *header, records iter.Seq[record], separator rune) *header {
	for r := range records {
		if r.line > maxPreamble {
			break
		}
		if h := newHeader(r, separator); cmp.Or(len(h.missing())-len(best.missing()), len(h.guessed)-len(best.guessed)) < 0 {
			best = h
		}
	}
	return best
}
