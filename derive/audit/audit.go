// Package audit checks the equalities of a text or a whole book as it stands:
// its arithmetic, unit conversions, substitutions, algebra and solutions, each
// within the rounding that its printed digits allow.
//
// It needs no model, and so cannot see wrong physics. Where it is in doubt it
// counts an equality as unchecked, and says why.
package audit

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/audit/internal/read"
	"github.com/derive/derive/derive/internal/diagnose"
)

// A Report accounts for every sign of equality in one text: each holds, is
// wrong, or is unchecked.
type Report struct {
	Holds, Wrong int
	// Findings has one entry for each wrong equality, and one with the cause
	// "rounding" for each that holds only roughly. They are in the order of the text.
	Findings  []Finding
	Unchecked []Unchecked
	// Silenced counts the wrong equalities under a derive:ignore comment. They
	// are among the Unchecked.
	Silenced int
}

// A Finding is a slip, at the place where it arises.
type Finding struct {
	catalog.Position
	// Cause is unit, dimension, scale, sign, factor, digits, exponent, operator,
	// symbol, rounding or unknown.
	Cause   string
	Message string
	ReadAs  string // the equality, and the values that its symbols were taken to have
	// Printed is the value on the page, Computed what it should be, and
	// Suggestion a repaired number or formula. Each may be empty.
	Printed, Computed, Suggestion string
}

// IsRounding reports whether f is only a difference of rounding, which is not counted as wrong.
func (f Finding) IsRounding() bool { return f.Cause == string(diagnose.Rounding) }

// An Unchecked is an equality that was not shown to be either right or wrong.
type Unchecked struct {
	catalog.Position
	Reason string
	ReadAs string // with ? for a side that could not be read
}

// Check audits one text, in any encoding that catalog.DecodeText reads. The name
// goes into positions, and its extension tells the format; failing that, the
// text does. The preambles are LaTeX files that define the text's macros. No
// other file is read; a Word file is handed to the program pandoc.
//
// The error is the context's, or a *catalog.Error if the data cannot be read.
func Check(ctx context.Context, name string, data []byte, preambles ...[]byte) (*Report, error) {
	definitions, err := definitionsIn(preambles)
	if err != nil {
		return nil, fileError(name, fmt.Errorf("in its preamble, %w", err))
	}
	r, err := checkText(ctx, name, data, definitions)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), error(fileError(name, err)))
	}
	return r, nil
}

// report judges the document of a file.
func report(ctx context.Context, file *read.File, d *document.Document) (*Report, error) {
	verdicts, err := judge.Text(ctx, d)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(verdicts, func(a, b judge.Verdict) int { return cmp.Compare(a.Offset, b.Offset) })
	r := &Report{}
	for _, v := range verdicts {
		place := file.Place(v.Offset)
		r.add(v, place.Position, place.Silenced)
	}
	return r, nil
}

func (r *Report) add(v judge.Verdict, at catalog.Position, silenced bool) {
	switch slip := v.Slip; {
	case v.Reason != nil:
		r.Unchecked = append(r.Unchecked, Unchecked{at, v.Reason.String(), v.ReadAs})
	case slip == nil, silenced && slip.Cause == diagnose.Rounding:
		r.Holds++
	case silenced:
		r.Silenced++
		r.Unchecked = append(r.Unchecked, Unchecked{at, "a derive:ignore comment silences it: " + slip.Message, v.ReadAs})
	default:
		f := Finding{at, string(slip.Cause), slip.Message, v.ReadAs, slip.Printed, slip.Computed, slip.Suggestion}
		if r.Findings = append(r.Findings, f); f.IsRounding() {
			r.Holds++
		} else {
			r.Wrong++
		}
	}
}
