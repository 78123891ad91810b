package render

import (
	"fmt"
	"io"
	"strings"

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
	InBook bool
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
	case t.InBook, t.Holds+t.Wrong+t.Silenced+len(t.Doubts) > 0:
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

// Doubts counts the doubts of all the texts.
func (a Audit) Doubts() (n int) {
	for _, t := range a.Texts {
		n += len(t.Doubts)
	}
	return n
}

// place writes a position or, in a file that has no lines, the heading before it.
func place(at catalog.Position, heading string) string {
	if heading != "" {
		return oneLine(at.File + ", under “" + heading + "”")
	}
	return oneLine(at.Place())
}

func writeFinding(w io.Writer, p Palette, label string, f audit.Finding) {
	message := oneLine(f.Message)
	if !f.IsRounding() {
		label, message = label+" ("+f.Cause+")", message+" ["+f.Rule+"]"
	}
	fmt.Fprintf(w, "%s: %s: %s\n    read as  %s\n", p.bold(place(f.Position, f.Heading)), label, message, oneLine(f.ReadAs))
	if f.Suggestion != "" && !f.IsRounding() {
		fmt.Fprintf(w, "    suggest  %s\n", oneLine(f.Suggestion))
	}
}

// Text writes the findings, the doubts and a summary for people; verbose adds the unchecked equalities.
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
				fmt.Fprintf(w, "%s: unchecked: %s\n    read as  %s\n", place(u.Position, u.Heading), oneLine(u.Reason), oneLine(u.ReadAs))
			}
		}
		for _, f := range t.Findings {
			writeUnchecked(func(at catalog.Position) bool { return at.Line < f.Line || at.Line == f.Line && at.Column < f.Column })
			if f.IsRounding() {
				writeFinding(w, p, p.warn("rounding"), f)
			} else {
				writeFinding(w, p, p.bad("wrong"), f)
			}
		}
		writeUnchecked(func(catalog.Position) bool { return true })
		for _, e := range t.Warnings {
			fmt.Fprintf(w, "%s: %s: %s\n", p.bold(oneLine(e.Place())), p.warn("warning"), oneLine(e.Message))
		}
		if warning := t.warning(); warning != "" {
			fmt.Fprintf(w, "%s: %s: %s\n", p.bold(oneLine(t.Name)), p.warn("warning"), warning)
		}
	}
	for _, t := range a.Texts {
		for _, f := range t.Doubts {
			writeFinding(w, p, p.warn("doubt"), f)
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
			if f.IsRounding() {
				w.annotate(noticeLevel, f.Position, "audit: "+f.Cause, annotation(f))
			} else {
				w.annotate(errorLevel, f.Position, "audit: "+f.Cause, annotation(f))
			}
		}
		for _, e := range t.Warnings {
			w.annotate(warningLevel, e.Position, "audit", e.Message)
		}
		if warning := t.warning(); warning != "" {
			w.annotate(warningLevel, catalog.Position{File: t.Name}, "audit", warning)
		}
	}
	for _, t := range a.Texts {
		for _, f := range t.Doubts {
			w.annotate(noticeLevel, f.Position, "audit: doubt", annotation(f))
		}
	}
	return w.finish(a.summary(Palette{}, false))
}

func annotation(f audit.Finding) string {
	text := f.Message + "\nread as: " + f.ReadAs
	if f.Heading != "" {
		text += "\nunder: " + f.Heading
	}
	if f.IsRounding() {
		return text
	}
	if f.Suggestion != "" {
		text += "\nsuggest: " + f.Suggestion
	}
	return text + "\nrule: " + f.Rule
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
	var among []string
	if a.Doubts() > 0 {
		among = append(among, fmt.Sprintf("%d in doubt", a.Doubts()))
	}
	if silenced > 0 {
		among = append(among, fmt.Sprintf("%d silenced", silenced))
	}
	if len(among) > 0 {
		unchecked += " (" + strings.Join(among, ", ") + ")"
	}
	text := fmt.Sprintf("%s in %s: %s, %s, %s", count, Plural(len(a.Texts), "file"), holds, wrong, unchecked)
	if total.Holds+total.Wrong+len(among) == 0 {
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
