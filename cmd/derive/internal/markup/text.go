// Package markup writes users' text, and the steps of a derivation, into
// LaTeX, Markdown and spreadsheets. Text stays text in each. [ReadMath] is the
// one reader of a statement's LaTeX, for pages, worksheets and quizzes alike.
package markup

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Printable returns text on one line, with a space for each character that a terminal would obey or XML refuse.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || strings.ContainsRune("\u2028\u2029\ufffe\uffff", r) {
			return ' '
		}
		return r
	}, text)
}

// latexSigns holds the characters that LaTeX would obey, misprint or refuse.
var latexSigns = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`,
	'|': `\textbar{}`, '[': `{[}`, ']': `{]}`, '`': `\textasciigrave{}`, '"': `{''}`,
	'–': `--`, '—': `---`, '‘': "{`}", '’': `{'}`, '“': "{``}", '”': `{''}`, '„': `,,`, '…': `\ldots{}`,
	'«': `\ensuremath{\ll}`, '»': `\ensuremath{\gg}`, '\u00a0': `~`, '\u2009': `\,`, '\u202f': `\,`,
	'ß': `\ss{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
	'§': `\S{}`, '£': `\pounds{}`, '€': `\texteuro{}`, '¿': "?`", '¡': "!`",
}

// latexMaths holds the characters that LaTeX has only in formulas.
var latexMaths = map[rune]string{
	'°': `^\circ`, '¹': `^1`, '²': `^2`, '³': `^3`, '⁴': `^4`, '⁻': `^-`, '₀': `_0`, '₁': `_1`, '₂': `_2`, '₃': `_3`,
	'−': `-`, '×': `\times`, '·': `\cdot`, '⋅': `\cdot`, '÷': `\div`, '±': `\pm`, '≤': `\le`, '≥': `\ge`, '≠': `\ne`,
	'≈': `\approx`, '∞': `\infty`, '√': `\surd`, '→': `\to`, '′': `'`, '∂': `\partial`, '∫': `\int`, '∆': `\Delta`,
	'½': `\frac12`, '¼': `\frac14`, '¾': `\frac34`,
}

var latexAccents = map[rune]string{
	'\u0300': "`", '\u0301': `'`, '\u0302': `^`, '\u0303': `~`, '\u0304': `=`, '\u0306': `u`, '\u0307': `.`,
	'\u0308': `"`, '\u030a': `r`, '\u030b': `H`, '\u030c': `v`, '\u0327': `c`,
}

// LaTeX returns text as one paragraph of ASCII that pdflatex prints as it
// reads. A character that its standard fonts lack is shown by its code point.
func LaTeX(text string) string {
	var b strings.Builder
	for _, r := range norm.NFC.String(text) {
		parts := []rune(norm.NFD.String(string(r)))
		switch {
		case latexSigns[r] != "":
			b.WriteString(latexSigns[r])
		case latexMaths[r] != "":
			b.WriteString(`\ensuremath{` + latexMaths[r] + `}`)
		case unicode.IsControl(r) || unicode.IsSpace(r):
			b.WriteByte(' ')
		case r < unicode.MaxASCII:
			b.WriteRune(r)
		case 'α' <= r && r <= 'ω' || 'Α' <= r && r <= 'Ω' || r == '\u00b5':
			b.WriteString(`\ensuremath{` + Symbol(string(r)) + `}`)
		case len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) && latexAccents[parts[1]] != "":
			fmt.Fprintf(&b, `\%s{%c}`, latexAccents[parts[1]], parts[0])
		default:
			fmt.Fprintf(&b, "{[}U+%04X{]}", r)
		}
	}
	return strings.ReplaceAll(b.String(), "::", ":{}:") // first in a line, it is a command to a CI server
}

// opensBlock matches what would make a line a list item, a rule, or a command to a CI server.
var opensBlock = regexp.MustCompile(`^(\s*)([-+=:])|^(\s*\d+)([.)](?:\s|$))`)

// Markdown returns text as one line that Markdown, its tables and its formulas leave as it is.
func Markdown(text string) string { return MarkdownLine(MarkdownWords(text)) }

// MarkdownLine keeps a line that is already marked up from opening a block.
func MarkdownLine(line string) string { return opensBlock.ReplaceAllString(line, `$1$3\$2$4`) }

// MarkdownWords is Markdown for text in the middle of a line.
func MarkdownWords(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case unicode.IsControl(r):
			r = ' '
		case strings.ContainsRune("\\`*_[]<>&|$~#", r):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

var plainNumber = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$`)

// Cell returns text for a cell of a CSV file, behind an apostrophe if a
// spreadsheet would otherwise run it as a formula, or a CI server as a command.
func Cell(text string) string {
	text = Printable(text)
	start := strings.TrimLeftFunc(text, unicode.IsSpace)
	if start != "" && strings.ContainsRune("=+-@:＝＋－＠", []rune(start)[0]) && !plainNumber.MatchString(text) {
		return "'" + text
	}
	return text
}
