package render

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/derive/derive/cmd/derive/internal/markup"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas"
)

// StepsLaTeX writes s as a whole document for pdflatex.
func StepsLaTeX(w io.Writer, s *derive.Solution) error {
	out := bufio.NewWriter(w)
	out.WriteString(markup.Preamble)
	writeSolution(typesetManuscript{
		w: out, escape: markup.LaTeX,
		headings: [3]string{`\section*{%s}`, `\subsection*{%s}`, `\subsubsection*{%s}`},
		display:  "\\step{%s}",
		code: func(text string) string {
			return `{\small\texttt{` + strings.ReplaceAll(markup.LaTeX(text), "*", `*\allowbreak{}`) + `}}`
		},
	}, s)
	out.WriteString("\\end{document}\n")
	return out.Flush()
}

// StepsMarkdown writes s as Markdown, with formulas between dollar signs.
func StepsMarkdown(w io.Writer, s *derive.Solution) error {
	out := bufio.NewWriter(w)
	writeSolution(typesetManuscript{
		w: out, escape: markup.Markdown,
		headings: [3]string{"# %s", "## %s", "### %s"},
		display:  "$$\n\\begin{aligned}\n%s\n\\end{aligned}\n$$",
		code:     func(text string) string { return "`" + text + "`" },
	}, s)
	return out.Flush()
}

// A typesetManuscript is one whose formulas are LaTeX.
type typesetManuscript struct {
	w            io.Writer
	escape, code func(text string) string
	headings     [3]string // formats, by level
	display      string    // the format of the rows of a chain
}

func (m typesetManuscript) paragraph(format, text string) { fmt.Fprintf(m.w, format+"\n\n", text) }

func (m typesetManuscript) title(text string)    { m.paragraph(m.headings[0], m.escape(text)) }
func (m typesetManuscript) part(name string)     { m.paragraph(m.headings[1], "Part "+m.escape(name)) }
func (m typesetManuscript) paste(formula string) { m.paragraph("%s", m.code("formula: "+formula)) }
func (m typesetManuscript) remark(text string)   { m.paragraph("%s", m.escape(text)) }

func (m typesetManuscript) result(head *formulas.Expr, about string) {
	m.paragraph(m.headings[2], strings.TrimSuffix("$"+formulas.Style{}.LaTeX(head)+"$: "+m.escape(about), ": "))
}

func (m typesetManuscript) givens(data []derive.Datum) {
	var list []string
	for _, d := range data {
		list = append(list, "$"+markup.Symbol(d.Name)+" = "+markup.Quantity(d.Value)+"$")
	}
	m.paragraph("Given: %s.", strings.Join(list, ", "))
}

func (m typesetManuscript) steps(label string, group []derive.Step) {
	text, done := "", 0
	for _, name := range group[0].Symbols {
		text += m.escape(label[done:name[0]]) + "$" + markup.Symbol(label[name[0]:name[1]]) + "$"
		done = name[1]
	}
	m.paragraph("%s", text+m.escape(label[done:]))
	for _, s := range group {
		if len(s.Chain) > 0 {
			m.paragraph(m.display, markup.Chain(s))
		}
	}
}

func (m typesetManuscript) conditions(list []string) {
	shown := make([]string, len(list))
	for i, text := range list {
		shown[i] = m.escape(text)
		if e, err := formulas.Parse(text); err == nil {
			shown[i] = "$" + formulas.Style{}.LaTeX(e) + "$"
		}
	}
	m.paragraph("where %s.", strings.Join(shown, ", "))
}
