package render

import (
	"fmt"
	"io"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/audit"
)

// An Audit is the outcome of auditing some texts.
type Audit struct {
	Texts  []AuditedText
	Errors catalog.Errors // of the files that could not be read
}

// An AuditedText is one text's report.
type AuditedText struct {
	Name string
	*audit.Report
	InBook     bool
	Unfollowed catalog.Errors
}

// Equalities counts the equalities of one text or of several.
type Equalities struct {
	Holds     int `json:"holds"`
	Wrong     int `json:"wrong"`
	Unchecked int `json:"unchecked"`
}

func (t AuditedText) equalities() Equalities { return Equalities{t.Holds, t.Wrong, len(t.Unchecked)} }

// warning says that a text was not really audited, or is "".
func (t AuditedText) warning() string {
	switch {
	case t.InBook, t.Holds+t.Wrong+t.Silenced > 0:
		return ""
	case len(t.Unchecked) == 0:
		return "nothing was checked: no equality was found in it"
	}
	return "nothing was checked: none of its equalities could be decided"
}

// Total counts the equalities of all the texts.
func (a Audit) Total() (total Equalities) {
	for _, t := range a.Texts {
		total = Equalities{total.Holds + t.Holds, total.Wrong + t.Wrong, total.Unchecked + len(t.Unchecked)}
	}
	return total
}

// Text writes the findings and a summary for people; verbose adds the unchecked equalities.
func (a Audit) Text(out io.Writer, p Palette, verbose bool) error {
	w := newTextWriter(out, p)
	for _, t := range a.Texts {
		var unchecked []audit.Unchecked
		if verbose {
			unchecked = t.Unchecked
		}
		writeUnchecked := func(before func(catalog.Position) bool) {
			for ; len(unchecked) > 0 && before(unchecked[0].Position); unchecked = unchecked[1:] {
				u := unchecked[0]
				fmt.Fprintf(w, "%s: unchecked: %s\n    read as  %s\n", oneLine(u.Place()), oneLine(u.Reason), oneLine(u.ReadAs))
			}
		}
		for _, f := range t.Findings {
			writeUnchecked(func(at catalog.Position) bool { return at.Line < f.Line || at.Line == f.Line && at.Column < f.Column })
			label := p.bad("wrong") + " (" + f.Cause + ")"
			if f.IsRounding() {
				label = p.warn("rounding")
			}
			fmt.Fprintf(w, "%s: %s: %s\n    read as  %s\n", p.bold(oneLine(f.Place())), label, oneLine(f.Message), oneLine(f.ReadAs))
			if f.Suggestion != "" && !f.IsRounding() {
				fmt.Fprintf(w, "    suggest  %s\n", oneLine(f.Suggestion))
			}
		}
		writeUnchecked(func(catalog.Position) bool { return true })
		for _, e := range t.Unfollowed {
			fmt.Fprintf(w, "%s: %s: %s\n", p.bold(oneLine(e.Place())), p.warn("warning"), oneLine(e.Message))
		}
		if warning := t.warning(); warning != "" {
			fmt.Fprintf(w, "%s: %s: %s\n", p.bold(oneLine(t.Name)), p.warn("warning"), warning)
		}
	}
	w.WriteString(a.summary(p, !verbose))
	return w.Flush()
}

// GitHub writes the findings as GitHub Actions annotations, and a summary.
func (a Audit) GitHub(out io.Writer) error {
	w := newAnnotator(out)
	for _, e := range a.Errors {
		w.annotate(errorLevel, e.Position, "invalid input", e.Message)
	}
	for _, t := range a.Texts {
		for _, f := range t.Findings {
			level, message := errorLevel, f.Message+"\nread as: "+f.ReadAs
			if f.IsRounding() {
				level = noticeLevel
			} else if f.Suggestion != "" {
				message += "\nsuggest: " + f.Suggestion
			}
			w.annotate(level, f.Position, "audit: "+f.Cause, message)
		}
		for _, e := range t.Unfollowed {
			w.annotate(warningLevel, e.Position, "audit", e.Message)
		}
		if warning := t.warning(); warning != "" {
			w.annotate(warningLevel, catalog.Position{File: t.Name}, "audit", warning)
		}
	}
	return w.finish(a.summary(Palette{}, false))
}

func (a Audit) summary(p Palette, hint bool) string {
	total := a.Total()
	rounded, silenced := 0, 0
	for _, t := range a.Texts {
		rounded, silenced = rounded+len(t.Findings)-t.Wrong, silenced+t.Silenced
	}
	count := fmt.Sprintf("%d equalities", total.Holds+total.Wrong+total.Unchecked)
	if count == "1 equalities" {
		count = "1 equality"
	}
	holds, wrong, unchecked := fmt.Sprintf("%d hold", total.Holds), fmt.Sprintf("%d wrong", total.Wrong), fmt.Sprintf("%d unchecked", total.Unchecked)
	if total.Holds == 1 {
		holds += "s"
	}
	if rounded > 0 {
		holds += fmt.Sprintf(" (%d only roughly)", rounded)
	}
	if total.Wrong > 0 {
		wrong = p.bad(wrong)
	}
	if silenced > 0 {
		unchecked += fmt.Sprintf(" (%d silenced)", silenced)
	}
	text := fmt.Sprintf("%s in %s: %s, %s, %s", count, Plural(len(a.Texts), "file"), holds, wrong, unchecked)
	if total.Holds+total.Wrong+silenced == 0 {
		text = p.warn("nothing was checked") + "; " + text
	}
	if len(a.Errors) > 0 {
		text += "; " + p.bad(Plural(len(a.Errors), "file")+" could not be read")
	}
	if hint && total.Unchecked > 0 {
		text += "; -v says why"
	}
	return text + "\n"
}
