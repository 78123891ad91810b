package render

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/derive/derive/cmd/derive/internal/markup"
)

// Markdown writes the errata as a page. It names no file and no line, so it changes only when the errata do.
func (e *Errata) Markdown(w io.Writer) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, "# Errata\n\nWritten by `derive errata --format markdown`. %s.\n", e.totals())
	if len(e.wrong) > 0 {
		b.WriteString("\nWhat is right, the evidence and the cause are computed from each problem's model; the cause is `unknown` where\n" +
			"no one small slip accounts for the mistake. A note is what the problem's file says about it.\n")
	}
	section := func(heading string, list []erratum) {
		if len(list) > 0 {
			fmt.Fprintf(b, "\n## %s\n", heading)
		}
		for i, x := range list {
			if i == 0 || list[i-1].Problem != x.Problem {
				fmt.Fprintf(b, "\n### %s\n", markup.Markdown(strings.TrimSpace(x.Problem+" "+x.title)))
			}
			fmt.Fprintf(b, "\nResult %s:\n\n", codeSpan(x.result))
			for _, f := range x.fields() {
				fmt.Fprintf(b, "- **%s:** %s\n", strings.ToUpper(f.label[:1])+f.label[1:], f.markdown())
			}
		}
	}
	section("Wrong", e.wrong)
	section("Could not be checked", e.unchecked)
	if len(e.rounding) > 0 {
		b.WriteString("\n## Off by rounding\n\nThese are not right to their last digit, but are within 0.5 % or padded with zeros.\n\n")
		tableHead(b, "Problem", "Result", "Printed", "Right", "Off by")
		for _, x := range e.rounding {
			tableRow(b, markup.Markdown(x.Problem), codeCell(x.result), codeCell(x.Text), codeCell(x.right()), x.offBy)
		}
	}
	return b.Flush()
}

// Markdown writes the findings as a table.
func (s *Sheet) Markdown(w io.Writer) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, "# Proposed errata in %s\n\n%s.\n\n", markup.Markdown(s.path), s.totals())
	tableHead(b, "Line", "Problem", "Result", "Printed", "Corrected", "Verdict", "Right", "Cause", "Evidence", "Notes")
	for _, r := range s.rows {
		tableRow(b, markup.Markdown(r.place()), markup.Markdown(r.Problem), codeCell(r.Result), codeCell(r.Printed), codeCell(r.Corrected), string(r.Verdict),
			codeCell(r.Suggestion), markup.Markdown(r.cause), markup.Markdown(r.grounds()), markup.Markdown(strings.Join(r.Notes, "; ")))
	}
	return b.Flush()
}

func (f field) markdown() string {
	if f.code {
		return codeSpan(f.text)
	}
	return markup.Markdown(f.text)
}

// codeSpan sets text as code, unless it is empty, a backtick in it would end the span, or a CI server would obey it.
func codeSpan(text string) string {
	if text == "" || strings.Contains(text, "`") || defuse(text) != text {
		return markup.Markdown(text)
	}
	return "`" + oneLine(text) + "`"
}

// codeCell is codeSpan for a table, where a bar ends a cell even within code.
func codeCell(text string) string {
	if strings.Contains(text, "|") {
		return markup.Markdown(text)
	}
	return codeSpan(text)
}

func tableHead(w io.Writer, headings ...string) {
	tableRow(w, headings...)
	fmt.Fprintf(w, "|%s\n", strings.Repeat(" --- |", len(headings)))
}

func tableRow(w io.Writer, cells ...string) { fmt.Fprintf(w, "| %s |\n", strings.Join(cells, " | ")) }
