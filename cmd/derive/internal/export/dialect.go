package export

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/markup"
	"github.com/derive/derive/cmd/derive/internal/site"
	"github.com/derive/derive/formulas/units"
)

// A Dialect is a markup language. Its strings are formats for what is already marked up.
type Dialect struct {
	text     func(plain string) string
	line     func(marked string) string // if the start of a line needs more care than text takes
	math     func(latex string) string
	display  func(rows string) string
	quantity func(units.Quantity) string
	unit     func(units.Unit) string
	table    func(rows [][]string) string // the first is the header
	picture  func(*site.Chart, *catalog.Result) string

	paragraph, strong, list, item     string
	headings                          [3]string
	begin, end, newPage, blank, equal string
}

// LaTeX is for pdflatex.
var LaTeX = &Dialect{
	text:     markup.LaTeX,
	math:     func(latex string) string { return "$" + markup.ASCIIMath(latex) + "$" },
	display:  func(rows string) string { return `\step{` + rows + "}\n\n" },
	quantity: func(q units.Quantity) string { return "$" + markup.Quantity(q) + "$" },
	unit:     latexUnit, picture: latexPicture,
	table:     latexTable,
	paragraph: "%s\n\n", strong: `\textbf{%s}`,
	list: "\\begin{itemize}\n%s\\end{itemize}\n\n", item: "\\item %s\n",
	headings: [3]string{"\\section*{%s}\n\n", "\\subsection*{%s}\n\n", "\\subsubsection*{%s}\n\n"},
	begin:    markup.Preamble + "\\pagestyle{empty}\n\n", end: "\\end{document}\n",
	newPage: "\\clearpage\n\n", blank: `\rule[-2pt]{30mm}{0.4pt}`, equal: "~=~",
}

func latexUnit(u units.Unit) string {
	return "$" + strings.TrimPrefix(strings.TrimPrefix(markup.Quantity(amount(1, u, 1)), "1"), `\,`) + "$"
}

// Markdown has its formulas between dollar signs.
var Markdown = &Dialect{
	text:      markup.MarkdownWords,
	line:      markup.MarkdownLine,
	math:      func(latex string) string { return "$" + inertInMarkdown.Replace(latex) + "$" },
	display:   func(rows string) string { return "$$\n\\begin{aligned}\n" + rows + "\n\\end{aligned}\n$$\n\n" },
	quantity:  func(q units.Quantity) string { return markup.MarkdownWords(plain(q)) },
	unit:      func(u units.Unit) string { return markup.MarkdownWords(plainUnit(u)) },
	picture:   markdownPicture,
	table:     markdownTable,
	paragraph: "%s\n\n", strong: "**%s**", list: "%s\n", item: "- %s\n",
	headings: [3]string{"# %s\n\n", "## %s\n\n", "### %s\n\n"},
	newPage:  "---\n\n", blank: `\_\_\_\_\_\_\_\_\_\_`, equal: " = ",
}

// inertInMarkdown adds spaces, which a formula ignores, where a reader that knows no formulas would see a tag or a link.
var inertInMarkdown = strings.NewReplacer("<", "< ", "](", "] (", "`", "'")

// web is HTML with formulas for MathJax, as both Moodle and Canvas take it.
var web = &Dialect{
	text: htmlText,
	math: func(latex string) string { return `\(` + htmlMath(latex) + `\)` },
	display: func(rows string) string {
		return `<p>$$\begin{aligned}` + htmlMath(rows) + `\end{aligned}$$</p>` + "\n"
	},
	quantity:  func(q units.Quantity) string { return htmlText(plain(q)) },
	unit:      func(u units.Unit) string { return htmlText(plainUnit(u)) },
	picture:   webPicture,
	table:     webTable,
	paragraph: "<p>%s</p>\n", strong: "<strong>%s</strong>", list: "<ul>\n%s</ul>\n", item: "<li>%s</li>\n",
	headings: [3]string{2: "<p><strong>%s</strong></p>\n"}, equal: " = ",
}

// htmlEscapes keep text from being read as a tag, a cloze field or a formula.
// MathJax sees through entities, but matches no delimiter across a tag.
var htmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "{", "&#123;", "}", "&#125;",
	`\`, `<span>\</span>`, "$", "<span>$</span>")

func htmlText(text string) string { return htmlEscapes.Replace(markup.Printable(text)) }

var clozeField = regexp.MustCompile(`\{(\d*:|#)`)

func htmlMath(latex string) string {
	return clozeField.ReplaceAllString(html.EscapeString(markup.Printable(latex)), "{ $1")
}

// plain returns q in Unicode, as a book prints it: "30 × 10⁶ psi", "304 mm²".
func plain(q units.Quantity) string {
	number := units.New(q.Number(), units.Unit{}).String()
	if mantissa, exponent, ok := strings.Cut(number, "e"); ok {
		number = mantissa + " × 10" + superscripts.Replace(exponent)
	}
	unit := plainUnit(q.Unit())
	if unit == "" || unit == "°" {
		return number + unit
	} else if strings.HasPrefix(unit, "1/") {
		return number + unit[1:]
	}
	return number + " " + unit
}

var superscripts = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func plainUnit(u units.Unit) string {
	var above, below []string
	for _, f := range u.Factors() {
		text, power := f.Symbol, max(f.Num, -f.Num)
		if f.Den != 1 {
			text += fmt.Sprintf("^(%d/%d)", power, f.Den)
		} else if power != 1 {
			text += superscripts.Replace(strconv.Itoa(power))
		}
		if f.Num > 0 {
			above = append(above, text)
		} else {
			below = append(below, text)
		}
	}
	top, bottom := strings.Join(above, "·"), strings.Join(below, "·")
	if len(below) == 0 {
		return top
	} else if len(below) > 1 {
		bottom = "(" + bottom + ")"
	}
	if top == "" {
		top = "1"
	}
	return top + "/" + bottom
}

// A page is a document being written in one dialect.
type page struct {
	*Dialect
	strings.Builder
}

// write adds what is marked up already, in one of the dialect's formats.
func (p *page) write(format, marked string) {
	if marked = strings.TrimSpace(marked); marked != "" && p.line != nil {
		marked = p.line(marked)
	}
	if marked != "" {
		fmt.Fprintf(p, format, marked)
	}
}

func (p *page) bold(text string) string { return fmt.Sprintf(p.strong, p.text(text)) }

func (p *page) heading(level int, text string) { p.write(p.headings[level], p.text(text)) }

func (p *page) items(marked []string) {
	var b strings.Builder
	for _, item := range marked {
		fmt.Fprintf(&b, p.item, strings.TrimSpace(item))
	}
	if len(marked) > 0 {
		fmt.Fprintf(p, p.list, b.String())
	}
}
