package markup

import (
	"cmp"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/read/transcript"
)

// A Page is the transcript of a text. Its other fields give offsets in the source.
type Page struct {
	transcript.Text
	// Silenced lists the stretches under a derive:ignore comment, in order.
	Silenced []document.Span
	Headings []Heading
	Includes []Include
}

// A Heading is the title of what follows it.
type Heading struct {
	Offset int
	Title  string
}

// An Include is a reference to another file, by XInclude.
type Include struct {
	Offset int
	Path   string
}

// Transcribe writes source, which is in the language v, as LaTeX.
func (v *Vocabulary) Transcribe(source string) (*Page, *SyntaxError) {
	root, err := parse(source, v.isXML)
	if err != nil {
		return nil, err
	}
	w := writer{Page: &Page{}, Vocabulary: v, source: source}
	w.content(root, context{})
	w.apart("", len(source))
	return w.Page, nil
}

// A writer transcribes the nodes of one source.
type writer struct {
	*Page
	*Vocabulary
	source string
	closer string // of the formula that is open in the text, or ""
}

// A context is what an element inherits from those around it.
type context struct {
	parent    role
	divisions int
	inProblem bool
	inCell    bool
	inDisplay bool
}

func (w *writer) content(n *node, c context) {
	for i, kid := range n.kids {
		switch {
		case kid.isText():
			w.prose(kid)
		case kid.name == commentNode:
			w.comment(n.kids, i)
		default:
			w.element(kid, c)
		}
	}
}

// apart writes s at the start of a new paragraph.
func (w *writer) apart(s string, origin int) {
	w.Put(w.closer+"\n\n"+s, origin)
	w.closer = ""
}

var (
	environments = map[role]string{
		problem: "example", solution: "solution", numberedList: "enumerate", bulletedList: "itemize", optionList: "choices",
	}
	sections = []string{`\chapter{`, `\section{`, `\subsection{`, `\subsubsection{`, `\paragraph{`}
)

func (w *writer) element(n *node, outer context) {
	r := w.refine(n, w.roles[n.name], w.source)
	c := outer
	if r != inline {
		c.parent = r
	}
	around := func(before, after string) {
		w.Put(before, n.start)
		w.content(n, c)
		w.Put(after, n.end)
	}
	switch r {
	case inline:
		if n.name == "include" && n.attribute("href") != "" && n.attribute("parse") != "text" {
			w.Includes = append(w.Includes, Include{n.start, n.attribute("href")})
		}
		w.content(n, c)
	case omitted:
	case code:
		w.Put(";", n.start)
	case blank:
		w.Put(`\ensuremath{\square}`, n.start)
	case block, division, equation:
		if r == division {
			c.divisions++
		}
		c.inDisplay = c.inDisplay || r == equation
		if r == equation || c.inCell {
			around(" ", " ")
		} else {
			w.paragraph(n, c, "", "")
		}
	case title, heading:
		w.heading(n, c, outer.parent)
	case problem, solution, numberedList, bulletedList, optionList:
		name := environments[r]
		if r == problem && c.inProblem {
			w.paragraph(n, c, "", "")
			return
		}
		c.inProblem = c.inProblem || r == problem
		w.paragraph(n, c, `\begin{`+name+"}\n", "\n"+`\end{`+name+"}")
	case part:
		w.paragraph(n, c, `\item[] `, "")
	case item:
		w.paragraph(n, c, `\item `, "")
	case table:
		w.paragraph(n, c, `\begin{tabular}{l} `, ` \end{tabular}`)
	case tableRow:
		around(" ", ` \\ `)
	case tableCell:
		c.inCell = true
		around("", " & ")
	case lineBreak:
		w.Put("\n", n.start)
	case italic:
		if isSymbols(w.plain(n)) && w.closer == "" {
			around(`\ensuremath{`, "}")
		} else {
			w.content(n, c)
		}
	case raised:
		around(`\textsuperscript{`, "}")
	case lowered:
		around(`\textsubscript{`, "}")
	default:
		w.formula(n, r, c)
	}
}

func (w *writer) paragraph(n *node, c context, before, after string) {
	w.apart(before, n.start)
	w.content(n, c)
	w.Put(w.closer+after+"\n\n", n.end)
	w.closer = ""
}

func (w *writer) heading(n *node, c context, parent role) {
	level := len(sections)
	switch {
	case c.parent == heading:
		level = int(n.name[1] - '0')
	case parent == division:
		level = c.divisions
	case parent == problem || parent == solution: // "Solution of a cubic" must not end the statement
		w.paragraph(n, c, "; ", "")
		return
	}
	w.Headings = append(w.Headings, Heading{n.start, strings.Join(strings.Fields(w.plain(n)), " ")})
	w.paragraph(n, c, sections[min(level, len(sections))-1], "}")
}

func (w *writer) formula(n *node, r role, c context) {
	opener, closer := `\(`, `\)`
	if c.inDisplay || r == displayTeX || r == alignedTeX || n.attribute("display") == "block" {
		opener, closer = `\[`, `\]`
	}
	w.Put(w.closer+opener, n.start)
	w.closer = ""
	switch r {
	case mathML:
		w.mathML(n, font{})
	case quantity:
		w.quantity(n)
	case picture:
		w.Put(strings.Join(strings.Fields(n.attribute("alt")), " "), n.start)
	default:
		w.tex(n)
	}
	w.Put(closer, n.end)
}

// tex writes the content of an element that holds TeX, or rows of it.
func (w *writer) tex(n *node) {
	for i, kid := range n.kids {
		switch {
		case kid.isText():
			w.characters(kid, asTeX)
		case kid.name == commentNode:
			w.comment(n.kids, i)
		case kid.name == "mrow":
			w.tex(kid)
			w.Put(`\\ `, kid.end)
		case kid.name == "intertext":
			w.Put(`\intertext{`, kid.start)
			w.content(kid, context{inCell: true})
			w.Put("}", kid.end)
		case w.roles[kid.name] == blank:
			w.Put(`\square `, kid.start)
		}
	}
}

// quantity writes PreTeXt's magnitude and units with the commands of siunitx, whose names they share.
func (w *writer) quantity(n *node) {
	var unit strings.Builder
	for _, kid := range n.elements() {
		if kid.name == "mag" {
			w.tex(kid)
			continue
		}
		if kid.name == "per" {
			unit.WriteString(`\per`)
		}
		for _, name := range []string{kid.attribute("prefix"), kid.attribute("base")} {
			if name != "" {
				unit.WriteString(`\` + escape(name))
			}
		}
		unit.WriteString(`\tothe{` + escape(cmp.Or(kid.attribute("exp"), "1")) + "}")
	}
	w.Put(`\,\si{`+unit.String()+"}", n.start)
}

// comment notes what siblings[i] silences, if it says derive:ignore: its line,
// with the element that ends there, or the next element if it is alone on its line.
func (w *writer) comment(siblings []*node, i int) {
	n := siblings[i]
	if !strings.Contains(w.source[n.start:n.end], "derive:ignore") {
		return
	}
	known := 0 // searches stop here, so that a long line is gone through once
	if last := len(w.Silenced) - 1; last >= 0 {
		if known = w.Silenced[last].End; known >= n.end {
			return
		}
		known = min(known, n.start)
	}
	rest, _, _ := strings.Cut(w.source[n.end:], "\n")
	span := document.Span{Start: known + strings.LastIndexByte(w.source[known:n.start], '\n') + 1, End: n.end + len(rest)}
	if strings.TrimSpace(w.source[span.Start:n.start]+rest) == "" {
		for _, next := range siblings[i+1:] {
			if text := strings.TrimLeft(w.source[next.start:next.end], " \t\n"); text != "" {
				span.End = next.end
				if paragraph, _, _ := strings.Cut(text, "\n\n"); next.isText() {
					span.End -= len(text) - len(paragraph)
				}
				break
			}
		}
	}
	for ; i > 0 && siblings[i-1].end > span.Start; i-- {
		if !siblings[i-1].isText() {
			span.Start = max(known, min(span.Start, siblings[i-1].start))
		}
	}
	w.Silenced = append(w.Silenced, span)
}
