package render

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/errata"
)

// A Sheet reports the findings on a sheet of proposed errata.
type Sheet struct {
	Errors catalog.Errors // in the files of the problems that it names

	path     string
	rows     []sheetRow
	warnings []*catalog.Error
	counts   map[errata.Verdict]int
}

// A sheetRow has each cell as it was read or, if it could not be, as it was written.
type sheetRow struct {
	Worksheet      string         `json:"worksheet,omitempty"`
	Line           int            `json:"line"`
	Problem        string         `json:"problem"`
	Result         string         `json:"result"`
	Printed        string         `json:"printed"`
	Corrected      string         `json:"corrected"`
	Verdict        errata.Verdict `json:"verdict"`
	Reason         string         `json:"reason,omitempty"`
	Cause          derive.Cause   `json:"cause,omitempty"`
	Explanation    string         `json:"explanation,omitempty"`
	Suggestion     string         `json:"suggestion,omitempty"`
	Notes          []string       `json:"notes"`
	Value          *float64       `json:"value"`
	Unit           string         `json:"unit,omitempty"`
	PrintedClaim   *claimJSON     `json:"printed_claim"`
	CorrectedClaim *claimJSON     `json:"corrected_claim"`

	cause    string
	evidence []string // on each of the two cells
}

// NewSheet returns the report on the sheet at path.
func NewSheet(path string, findings []*errata.Finding, warnings []*catalog.Error) *Sheet {
	s := &Sheet{path: path, warnings: warnings, counts: map[errata.Verdict]int{
		errata.Confirmed: 0, errata.NotAnError: 0, errata.CorrectionWrong: 0, errata.Unchecked: 0,
	}}
	seen := map[*derive.Outcome]bool{nil: true}
	for _, f := range findings {
		s.rows = append(s.rows, newSheetRow(f))
		if s.counts[f.Verdict]++; !seen[f.Outcome] {
			seen[f.Outcome], s.Errors = true, append(s.Errors, f.Outcome.Errors...)
		}
	}
	return s
}

func newSheetRow(f *errata.Finding) sheetRow {
	row := sheetRow{
		Worksheet: f.Row.Worksheet, Line: f.Row.Line, Problem: f.Row.Problem, Result: f.Row.Result, Printed: f.Row.Printed, Corrected: f.Row.Corrected,
		Verdict: f.Verdict, Reason: f.Reason, Notes: orEmpty(f.Notes),
		PrintedClaim: newClaimJSON(f.Printed), CorrectedClaim: newClaimJSON(f.Corrected),
	}
	r := f.Result
	if r == nil {
		if f.Row.Part != "" {
			row.Result += " (" + strings.Trim(f.Row.Part, "()") + ")"
		}
		return row
	}
	row.Problem, row.Result = f.Outcome.Problem.ID, r.Name()
	row.Value, row.Unit = number(r.Value, r.HasValue), r.Spec.Unit.String()
	if c := f.Printed; c != nil {
		row.Printed, row.evidence = c.Spec.Text, append(row.evidence, standing("printed", c, r))
		if d := c.Diagnosis; d != nil {
			row.Cause, row.Explanation, row.Suggestion, row.cause = d.Cause, d.Explanation, d.Suggestion, Cause(d)
		}
	}
	if c := f.Corrected; c != nil {
		text := standing("corrected", c, r)
		if d := c.Diagnosis; c.Verdict == derive.Wrong && d != nil && d.Cause != derive.CauseUnknown && d.Cause != derive.CauseDimension {
			text += " (" + Cause(d) + ")"
		}
		row.Corrected, row.evidence = c.Spec.Text, append(row.evidence, text)
	}
	return row
}

// place returns the row's line, after its worksheet if it has one.
func (r sheetRow) place() string { return strings.TrimSpace(r.Worksheet + " " + strconv.Itoa(r.Line)) }

// standing says how the claim in a column stands, and why.
func standing(column string, c *derive.Claim, r *derive.Result) string {
	switch {
	case c.Verdict == derive.Wrong:
		return column + " is wrong: " + basis(c, r)
	case c.Verdict == derive.Rounding && c.Spec.Formula != nil:
		return column + " is off by rounding alone: " + c.Diagnosis.Explanation
	case c.Verdict == derive.Rounding:
		return column + " is off by rounding alone: " + basis(c, r)
	case c.Spec.Formula != nil:
		return column + " is right: " + cmp.Or(c.Reason, "it agrees with the model")
	}
	return column + " is right: the model gives " + valueOf(r)
}

func (r sheetRow) fields() []field {
	list := []field{{"printed", r.Printed, true}, {"corrected", r.Corrected, true}, {"why", r.Reason, false}}
	if r.Suggestion != r.Corrected {
		list = append(list, field{"right", r.Suggestion, true})
	}
	for _, text := range r.evidence {
		list = append(list, field{"evidence", text, false})
	}
	list = append(list, field{"cause", r.cause, false})
	for _, text := range r.Notes {
		list = append(list, field{"note", text, false})
	}
	return filled(list...)
}

func (s *Sheet) totals() string {
	counts := tally(s.counts, errata.Confirmed, errata.NotAnError, errata.CorrectionWrong, errata.Unchecked)
	return Plural(len(s.rows), "row") + ": " + cmp.Or(counts, "the sheet proposes no errata")
}

// Text writes the findings for people.
func (s *Sheet) Text(w io.Writer, p Palette) error {
	b := newTextWriter(w, p)
	for _, r := range s.rows {
		paint := p.bad
		switch r.Verdict {
		case errata.Confirmed:
			paint = p.good
		case errata.Unchecked:
			paint = p.warn
		}
		writeEntry(b, p, errata.Row{Worksheet: r.Worksheet, Line: r.Line}.Position(s.path), r.Problem+" "+r.Result, paint(string(r.Verdict)), r.fields())
	}
	fmt.Fprintln(b, s.totals())
	return b.Flush()
}

// JSON writes the findings as one document.
func (s *Sheet) JSON(w io.Writer) error {
	return writeJSON(w, struct {
		Format   int                    `json:"format"`
		Sheet    string                 `json:"sheet"`
		Rows     []sheetRow             `json:"rows"`
		Errors   []errorJSON            `json:"errors"`
		Warnings []errorJSON            `json:"warnings"`
		Summary  map[errata.Verdict]int `json:"summary"`
	}{jsonFormat, filepath.ToSlash(s.path), orEmpty(s.rows), orEmpty(appendErrorsJSON(nil, s.Errors)), orEmpty(appendErrorsJSON(nil, s.warnings)), s.counts})
}
