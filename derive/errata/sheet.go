// Package errata validates a list of proposed errata as an editor keeps it in
// a spreadsheet.
//
// [Read] takes the rows from a CSV, TSV or Excel file, and [Validate] holds what each
// says is printed, and its correction, against the problem's model. Neither
// guesses in silence: a cell that could be read in two ways leaves its row
// unchecked, or carries a note that says how it was read.
package errata

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
)

// A Sheet is a list of proposed errata.
type Sheet struct {
	Rows []Row
	// Decimal is the sheet's decimal mark, if the caller knows it. Otherwise a
	// number such as 1,250 is read as the sheet's other numbers suggest.
	Decimal Mark
	// Warnings name the lines and worksheets that were passed over, and the columns that were guessed.
	Warnings []*catalog.Error

	semicolons bool // between the cells, as where the comma is the decimal mark
}

// A Row proposes that a result is printed wrongly. Printed and Corrected are
// values or formulas; Unit is that of values which have none of their own.
type Row struct {
	Worksheet                string // in a workbook
	Line                     int    // on which the row begins
	Problem, Part, Result    string
	Printed, Corrected, Unit string

	storedPrinted, storedCorrected string // see record.stored

	cut      string   // two cells that may be one number with a comma
	overlong bool     // it has more cells than the header
	notes    []string // what was filled in
}

// Read reads a sheet as spreadsheets save it: an .xlsx workbook, or text in any
// encoding that [catalog.DecodeText] knows, with commas, semicolons, tabs or bars
// between the cells. A header must name the columns problem, result, printed and corrected.
// The error is a *catalog.Error, placed in the file called name.
func Read(name string, data []byte) (*Sheet, error) {
	s := &Sheet{}
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		err = s.readWorkbook(name, data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = errors.New("this is an old Excel workbook (.xls), or one with a password" + saveAs)
	default:
		err = s.readText(name, data)
	}
	if err == nil {
		return s, nil
	} else if _, placed := errors.AsType[*catalog.Error](err); placed {
		return nil, err
	}
	return nil, &catalog.Error{Position: catalog.Position{File: name}, Message: err.Error()}
}

const saveAs = "; save the sheet as .xlsx or as CSV"

func (s *Sheet) readText(name string, data []byte) error {
	text, err := catalog.DecodeText(data)
	if err != nil {
		return err
	} else if strings.TrimSpace(text) == "" {
		return errors.New("the sheet is empty")
	}
	h := findHeader(text)
	if err := h.fault(); err != nil {
		return h.errorAt(name, h.line, err.Error())
	}
	s.semicolons = h.separator == ';'
	s.addRows(name, h, records(text, h.separator))
	return nil
}

// addRows adds the records below h, which are in the file called name.
func (s *Sheet) addRows(name string, h *header, records iter.Seq[record]) {
	for _, c := range h.guessed {
		s.warnf(name, h, h.line, "the column `%s` is taken to be `%s`", clean(h.cells[h.columns[c][0]]), headings[c][0])
	}
	above := ""
	for r := range records {
		if r.line <= h.line || r.text() == "" || h.isRepeatedIn(r) {
			continue
		}
		row := h.row(r)
		if row.isRemark() {
			s.warnf(name, h, r.line, "`%s` proposes no erratum, and is passed over", r.text())
			continue
		}
		// Merged cells are saved as one value and then blanks.
		if row.Problem == "" && above != "" {
			row.Problem = above
			row.notes = append(row.notes, fmt.Sprintf("the problem is blank, and is taken to be %s as above", above))
		}
		s.Rows, above = append(s.Rows, row), row.Problem
	}
}

func (s *Sheet) warnf(name string, h *header, line int, format string, args ...any) {
	s.Warnings = append(s.Warnings, h.errorAt(name, line, fmt.Sprintf(format, args...)))
}

// Position returns the place of r in the file called name. That of a row in a workbook reads book.xlsx[Errata]:7.
func (r Row) Position(name string) catalog.Position {
	if r.Worksheet != "" {
		name += "[" + r.Worksheet + "]"
	}
	return catalog.Position{File: name, Line: r.Line}
}

// row takes the cells of r from their columns.
func (h *header) row(r record) Row {
	cell := func(c column) string {
		if len(h.columns[c]) == 0 || h.columns[c][0] >= len(r.cells) {
			return ""
		}
		return clean(r.cells[h.columns[c][0]])
	}
	row := Row{
		Worksheet: h.worksheet, Line: r.line, Problem: cell(problem), Part: cell(part), Result: cell(result),
		Printed: cell(printed), Corrected: cell(corrected), Unit: cell(unit),
		storedPrinted: clean(r.stored[h.columns[printed][0]]), storedCorrected: clean(r.stored[h.columns[corrected][0]]),
	}
	row.overlong = len(r.cells) > len(h.cells)
	for _, i := range []int{h.columns[corrected][0], h.columns[printed][0]} {
		// Two numbers side by side are no wonder if they are the two columns.
		if h.separator != ',' || i+1 >= len(r.cells) || !row.overlong && i+1 == h.columns[corrected][0] {
			continue
		}
		if number := clean(r.cells[i] + "," + r.cells[i+1]); cutAtComma().MatchString(number) {
			row.cut = number
		}
	}
	return row
}

var cutAtComma = lazy.Regexp(`^(?:[^,]*[^\d.,])?\d+,\d`)

// isRemark reports whether r is a heading, a footnote or a total, rather than an erratum that is filled in badly.
func (r Row) isRemark() bool {
	id := plainID(r.Problem)
	if !isBlank(r.Result) || strings.IndexFunc(id, unicode.IsDigit) == 0 {
		return false
	}
	return isBlank(r.Printed) && isBlank(r.Corrected) || id == "total" || id == "sum"
}
