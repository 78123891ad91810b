package render

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/derive/derive/derive"
)

// EvalText writes the data and the results of e.
func EvalText(w io.Writer, e *derive.Evaluation) error {
	out := newTextWriter(w, Palette{})
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, oneLine(strings.TrimSpace(e.Problem.ID+"  "+e.Problem.Title)))
	if len(e.Given) > 0 {
		fmt.Fprintf(table, "with %s\n", data(e.Given))
	}
	for _, a := range e.Answers {
		if !a.HasValue {
			fmt.Fprintf(table, "  %s has no value: %s\n", a.Name(), oneLine(strings.TrimSuffix(a.Reason+"; "+a.Advice, "; ")))
			continue
		}
		line, remark := fmt.Sprintf("  %s = %s", valueName(a.Name(), a.At), amount(a.Value, a.Spec.Unit, 6)), a.Spec.About
		if a.Reason != "" {
			remark = strings.TrimSpace(remark + " (" + a.Reason + ")")
		}
		fmt.Fprintln(table, strings.TrimSuffix(line+"\t"+oneLine(remark), "\t"))
	}
	table.Flush()
	return out.Flush()
}

type evaluationJSON struct {
	Problem string                `json:"problem"`
	Given   map[string]string     `json:"given"`
	Results map[string]answerJSON `json:"results"`
}

type answerJSON struct {
	placeJSON
	Value  *float64 `json:"value"`
	Unit   string   `json:"unit"`
	Reason string   `json:"reason,omitempty"`
}

// EvalJSON writes e as a list of one variant.
func EvalJSON(w io.Writer, e *derive.Evaluation) error {
	out := evaluationJSON{e.Problem.ID, dataJSON(e.Given), map[string]answerJSON{}}
	for _, a := range e.Answers {
		out.Results[a.Name()] = answerJSON{newPlaceJSON(a.Spec, a.At), number(a.Value, a.HasValue), a.Spec.Unit.String(), a.Reason}
	}
	return writeJSON(w, struct {
		Format   int              `json:"format"`
		Variants []evaluationJSON `json:"variants"`
	}{jsonFormat, []evaluationJSON{out}})
}
