package render

import (
	"bytes"
	"encoding/csv"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/derive/derive/cmd/derive/internal/markup"
)

// CSV writes the errata as a sheet, whose first four columns --sheet reads.
func (e *Errata) CSV(w io.Writer) error {
	rows := [][]string{{"problem", "result", "printed", "corrected", "verdict", "cause", "explanation", "evidence", "where", "note", "file", "line"}}
	for _, x := range slices.Concat(e.wrong, e.rounding, e.unchecked) {
		rows = append(rows, []string{
			x.Problem, x.result, x.Text, x.right(), string(x.Verdict), string(x.Cause), x.Explanation, x.basis, x.Where, x.Erratum, x.File, strconv.Itoa(x.Line),
		})
	}
	return writeSheet(w, rows)
}

// CSV writes the sheet again, with the finding on each row.
func (s *Sheet) CSV(w io.Writer) error {
	rows := [][]string{{"problem", "result", "printed", "corrected", "verdict", "right", "cause", "explanation", "evidence", "note", "line"}}
	for _, r := range s.rows {
		rows = append(rows, []string{
			r.Problem, r.Result, r.Printed, r.Corrected, string(r.Verdict), r.Suggestion, string(r.Cause), r.Explanation,
			r.grounds(), strings.Join(r.Notes, "; "), r.place(),
		})
	}
	return writeSheet(w, rows)
}

// grounds returns all that supports the verdict on r, as one cell.
func (r sheetRow) grounds() string {
	return strings.TrimPrefix(strings.Join(append([]string{r.Reason}, r.evidence...), "; "), "; ")
}

var (
	// convertible matches what a spreadsheet would take for a date or a number, and write otherwise: 2.3-17, 3/4, 0.010.
	convertible = regexp.MustCompile(`^\d[\d\s.,:/eE+%-]*$`)
	wholeNumber = regexp.MustCompile(`^(?:0|[1-9]\d{0,10})$`)
)

// writeSheet writes rows so that a spreadsheet shows each cell as it is.
func writeSheet(w io.Writer, rows [][]string) error {
	for _, row := range rows {
		for i, cell := range row {
			cell = oneLine(cell)
			if row[i] = markup.Cell(cell); row[i] == cell && convertible.MatchString(strings.TrimPrefix(cell, "-")) && !wholeNumber.MatchString(cell) {
				row[i] = "'" + cell
			}
		}
	}
	var b bytes.Buffer
	if err := csv.NewWriter(&b).WriteAll(rows); err != nil {
		return err
	}
	text := b.String()
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		text = "\ufeff" + text // without it, Excel reads UTF-8 as a code page
	}
	_, err := io.WriteString(w, text)
	return err
}
