package markup

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// Math is a formula of a statement, with the values of its givens put in.
type Math struct {
	LaTeX  string // for MathJax or, through [ASCIIMath], for pdflatex
	MathML string // one element
}

// ReadMath reads one formula of a statement, as [Runs] yields it. It reports
// false if the formula is ill formed or has a command that is not in the
// vocabulary, which might do more than typeset. A stray % # & or $ stands for itself.
func ReadMath(formula catalog.Statement) (Math, bool) {
	r := &reader{}
	for _, s := range formula {
		if s.Given != nil {
			r.tokens = append(r.tokens, token{value: &s.Given.Value})
		}
		for _, text := range tokenPattern.FindAllString(Printable(s.Text), -1) {
			r.tokens = append(r.tokens, token{text: text, latex: text})
		}
	}
	if r.peek() == nil {
		return Math{}, false
	}
	mathML, _ := r.row(endOfFormula)
	var latex strings.Builder
	for _, t := range r.tokens {
		latex.WriteString(t.latex)
	}
	return Math{strings.TrimLeft(latex.String(), " "), mathML}.trimmed(), !r.failed
}

// trimmed returns m without spaces at its end, but for that of the command `\ `.
func (m Math) trimmed() Math {
	if latex := strings.TrimRight(m.LaTeX, " "); strings.HasSuffix(latex, `\`) {
		m.LaTeX = latex + " {}"
	} else {
		m.LaTeX = latex
	}
	return m
}

// ASCIIMath returns a formula with what pdflatex cannot read in one set as text.
func ASCIIMath(latex string) string {
	var b strings.Builder
	for _, r := range latex {
		if r > unicode.MaxASCII {
			b.WriteString(`{\text{` + LaTeX(string(r)) + `}}`)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

var tokenPattern = regexp.MustCompile(`(?s)\\(?:begin|end)\{[a-zA-Z]+\}|\\[a-zA-Z]+|\\.|.`)

// A token is a command, one character, or the value of a given.
type token struct {
	text  string
	value *units.Quantity
	latex string // what is written for it
}

// A reader goes through a formula's tokens. It returns MathML, and mends each
// token's LaTeX on the way. After it has failed, neither means anything.
type reader struct {
	tokens []token
	at     int
	depth  int
	font   string
	failed bool
}

const (
	// maxDepth bounds the nesting of groups; TeX's own limit is not far above.
	maxDepth     = 30
	endOfFormula = "end"
)

func (r *reader) fail() string {
	r.at, r.failed = len(r.tokens), true
	return ""
}

// peek returns the next token that is not a space, or nil at the end.
func (r *reader) peek() *token {
	for r.at < len(r.tokens) && r.tokens[r.at].text == " " {
		r.at++
	}
	if r.at == len(r.tokens) {
		return nil
	}
	return &r.tokens[r.at]
}

// ahead returns the text of the next token, which for a value is empty.
func (r *reader) ahead() string {
	if t := r.peek(); t != nil {
		return t.text
	}
	return endOfFormula
}

func (r *reader) accept(text string) bool {
	if r.ahead() != text {
		return false
	}
	r.at = min(r.at+1, len(r.tokens))
	return true
}

// row reads up to and including the first of ends, and returns which that was.
func (r *reader) row(ends ...string) (mathML, end string) {
	defer func(font string) { r.font = font }(r.font)
	var b strings.Builder
	numerator := ""
	for !r.failed {
		for _, end := range ends {
			if !r.accept(end) {
				continue
			} else if numerator != "" {
				return element("mfrac", numerator, element("mrow", b.String())), end
			}
			return element("mrow", b.String()), end
		}
		switch c := vocabulary()[r.ahead()]; {
		case c.kind == over && numerator == "":
			r.at, numerator = r.at+1, element("mrow", b.String())
			b.Reset()
		case c.kind == fontFrom:
			if r.at, r.font = r.at+1, c.text; isScript(r.ahead()) { // TeX would add it to what stands before
				r.fail()
			}
		default:
			b.WriteString(r.scripted())
		}
	}
	return "", ""
}

func isScript(text string) bool { return text == "^" || text == "_" || text == "'" }

// scripted reads a base with its primes and scripts.
func (r *reader) scripted() string {
	base, first := element("mrow"), r.ahead()
	if !isScript(first) {
		base = r.atom()
	}
	var below, above string
	for primed := false; ; {
		if r.ahead() == "'" && above == "" && !primed {
			primes := ""
			for ; r.at < len(r.tokens) && r.tokens[r.at].text == "'"; r.at++ {
				primes += "′"
			}
			// TeX takes a power after a prime only if nothing stands between them.
			base, primed = element("mrow", base, element("mn", primes)), r.at == len(r.tokens) || r.tokens[r.at].text != "^"
		} else if below == "" && r.accept("_") {
			below = r.argument()
		} else if above == "" && !primed && r.accept("^") {
			above = r.argument()
		} else if isScript(r.ahead()) || r.failed {
			return r.fail()
		} else {
			break
		}
	}
	base = withScripts(base, below, above, vocabulary()[first].kind == brace)
	if next := r.ahead(); vocabulary()[first].kind == function && next != endOfFormula && next != "(" && next != `\left` && next != "}" {
		base += ThinSpace
	}
	return base
}

// argument reads the argument of a command or a script. Unless that is one
// letter or character it gets braces, which TeX needs for most commands.
func (r *reader) argument() string {
	first := r.peek()
	if first == nil {
		return r.fail()
	}
	if c, isCommand := vocabulary()[first.text]; isCommand && c.kind != letter || strings.HasPrefix(first.text, `\begin`) {
		mathML := r.atom()
		first.latex = "{" + first.latex
		r.tokens[r.at-1].latex += "}"
		return mathML
	}
	if isDigit(first.text) { // x^23 is x² times 3
		r.at++
		return r.number(first.text)
	}
	return r.atom()
}

// atom reads a value, a group, a command with its arguments, a number or one character.
func (r *reader) atom() string {
	r.depth++
	defer func() { r.depth-- }()
	t := r.peek()
	if t == nil || r.depth > maxDepth {
		return r.fail()
	}
	r.at++
	c, isCommand := vocabulary()[t.text]
	name, begins := strings.CutPrefix(t.text, `\begin{`)
	first, _ := utf8.DecodeRuneInString(t.text)
	switch {
	case t.value != nil:
		return r.value(t)
	case isCommand:
		return r.command(t, c)
	case begins:
		return r.table(strings.TrimSuffix(name, "}"))
	case first == '{':
		mathML, _ := r.row("}")
		return mathML
	case strings.ContainsRune(`\}^_'`, first):
		return r.fail()
	case unicode.IsLetter(first):
		return r.letter(first)
	case isDigit(t.text):
		digits := t.text
		for ; r.continuesNumber(); r.at++ {
			digits += r.tokens[r.at].text
		}
		return r.number(digits)
	case strings.ContainsRune("%#&$", first):
		t.latex = `\` + t.text
	}
	return sign(t.text)
}

func isDigit(text string) bool { return len(text) == 1 && '0' <= text[0] && text[0] <= '9' }

func (r *reader) continuesNumber() bool {
	rest := r.tokens[r.at:]
	return len(rest) > 0 && isDigit(rest[0].text) || len(rest) > 1 && rest[0].text == "." && isDigit(rest[1].text)
}

// value sets a given, in brackets if a power would seem to belong to its unit alone.
func (r *reader) value(t *token) string {
	mathML := formulas.Style{Values: map[string]units.Quantity{"q": *t.value}}.MathML(formulas.Sym("q"))
	at := r.at
	isRaised := r.ahead() == "^"
	if r.at = at; isRaised {
		t.latex = `{\left(` + Quantity(*t.value) + `\right)}`
		return element("mrow", sign("("), mathML, sign(")"))
	}
	t.latex = "{" + Quantity(*t.value) + "}"
	return mathML
}
