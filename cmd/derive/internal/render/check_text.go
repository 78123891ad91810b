package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/derive/derive/derive"
)

type checkText struct {
	w       *textWriter
	palette Palette
	verbose bool
}

// NewCheckText returns a report for people: what fails and a summary or, if verbose, every result too.
func NewCheckText(w io.Writer, p Palette, verbose bool) CheckReport {
	return &checkText{newTextWriter(w, p), p, verbose}
}

func (t *checkText) Add(o *derive.Outcome) {
	if t.verbose && len(o.Results) > 0 {
		t.everyResult(o)
	}
	for _, f := range findings(o) {
		t.finding(f)
	}
	t.w.Flush()
}

func (t *checkText) finding(f finding) {
	headline := t.palette.bad(f.headline)
	if !f.fails {
		headline = t.palette.warn("warning") + ": " + f.headline
	}
	f.at.Column = 0
	fmt.Fprintf(t.w, "%s: %s: %s\n", t.palette.bold(oneLine(f.at.Place())), f.subject, headline)
	for _, line := range f.details {
		fmt.Fprintf(t.w, "    %s\n", line)
	}
	t.w.WriteByte('\n')
}

func (t *checkText) everyResult(o *derive.Outcome) {
	fmt.Fprintln(t.w, t.palette.bold(oneLine(strings.TrimSpace(o.Problem.ID+"  "+o.Problem.Title))))
	note := func(text string) { fmt.Fprintf(t.w, "%16s%s\n", "", oneLine(text)) }
	for _, r := range o.Results {
		paint := t.palette.good
		if r.Verdict == derive.Refuted || r.Verdict == derive.Inconclusive {
			paint = t.palette.bad
		}
		line := r.Name()
		if r.HasValue {
			line = valueName(line, r.At) + " = " + amount(r.Value, r.Spec.Unit, 6)
		}
		if how := howChecked(r); how != "" {
			line += "  (" + how + ")"
		}
		fmt.Fprintf(t.w, "  %s%s\n", paint(fmt.Sprintf("%-14s", r.Verdict)), line)
		if len(r.Conditions) > 0 {
			note("provided " + strings.Join(r.Conditions, ", "))
		}
		if r.Verdict == derive.Agrees && r.Reason != "" {
			note("not proved: " + r.Reason)
		}
		for _, c := range r.Printed {
			line := fmt.Sprintf("printed %s: %s", c.Spec.Text, c.Verdict)
			if d := c.Diagnosis; d != nil && c.Verdict == derive.Wrong {
				line += " (" + Cause(d) + ")"
			} else if c.Verdict == derive.OK && c.Reason != "" {
				line += " (" + c.Reason + ")"
			}
			if note(line); c.Verdict == derive.Wrong && c.Fault() == "" {
				note("  " + c.Reason)
			}
		}
	}
	t.w.WriteByte('\n')
}

func howChecked(r *derive.Result) string {
	var words []string
	for _, m := range r.Methods {
		words = append(words, string(m))
	}
	if r.Samples > 0 && r.Verdict != derive.Refuted {
		words = append(words, Plural(r.Samples, "sample"))
		if r.Redrawn > 0 {
			words = append(words, fmt.Sprintf("%d redrawn", r.Redrawn))
		}
		if r.Unjudged > 0 {
			words = append(words, fmt.Sprintf("%d of them because the numerics failed", r.Unjudged))
		}
		words = append(words, fmt.Sprintf("within %.1g", r.MaxError))
	}
	if r.Mutation != nil {
		words = append(words, Plural(r.Mutation.Mutants, "mutant"))
	}
	return strings.Join(words, ", ")
}

func (t *checkText) Finish(s *Summary) error {
	for _, path := range s.Orphans {
		t.finding(orphanFinding(path))
	}
	t.w.WriteString(s.text(t.palette))
	return t.w.Flush()
}
