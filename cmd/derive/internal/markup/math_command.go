package markup

import (
	"cmp"
	"html"
	"strings"
)

// command reads what follows t, which is the command c.
func (r *reader) command(t *token, c command) string {
	t.latex = cmp.Or(c.standard, t.latex)
	switch c.kind {
	case letter:
		return r.letter([]rune(c.text)[0])
	case operator, delimiter:
		return sign(c.text)
	case function:
		return upright(t.text[1:])
	case space:
		return `<mspace width="` + c.text + `"></mspace>`
	case style:
		return element("mrow")
	case size:
		return sign(r.delimiter())
	case negation:
		return r.negated()
	case left:
		open := r.delimiter()
		body, _ := r.row(`\right`)
		return fenced(open, body, r.delimiter())
	case font:
		defer func(font string) { r.font = font }(r.font)
		r.font = c.text
		return r.argument()
	case words:
		return r.words(t, c.text)
	case accent:
		return accented(r.argument(), c.text)
	case brace:
		return braced(r.argument(), c.text)
	case styled:
		return classed(c.text, r.argument())
	case phantom:
		return element("mphantom", r.argument())
	case modulus:
		return element("mrow", ThinSpace, sign("("), upright("mod"), ThinSpace, r.argument(), sign(")"))
	case root:
		return r.root()
	case fraction:
		return element("mfrac", r.argument(), r.argument())
	case binomial:
		return fenced("(", `<mfrac linethickness="0">`+r.argument()+r.argument()+"</mfrac>", ")")
	case stack:
		script := r.argument()
		return element(c.text, r.argument(), script)
	}
	return r.fail() // \over and \rm belong to a row
}

// delimiter reads the bracket after \left or \big. That of \left. is empty.
func (r *reader) delimiter() string {
	next := r.ahead()
	if c := vocabulary()[next]; c.kind == delimiter && r.accept(next) {
		return c.text
	} else if len(next) == 1 && strings.Contains("()[]|/<>.", next) && r.accept(next) {
		return strings.NewReplacer(".", "", "<", "⟨", ">", "⟩").Replace(next)
	}
	return r.fail()
}

func (r *reader) negated() string {
	const stroke = "\u0338"
	next := r.ahead()
	if c := vocabulary()[next]; c.kind == operator {
		r.atom()
		return sign(c.text + stroke)
	} else if len(next) == 1 && strings.Contains("=<>|", next) && r.accept(next) {
		return sign(next + stroke)
	}
	return r.fail()
}

func (r *reader) root() string {
	if !r.accept("[") {
		return element("msqrt", r.argument())
	}
	// Braces keep a bracket within the index from ending it.
	open := &r.tokens[r.at-1]
	index, _ := r.row("]")
	open.latex, r.tokens[r.at-1].latex = "[{", "}]"
	return element("mroot", r.argument(), index)
}

// table reads the rows of the environment called name, and its end.
func (r *reader) table(name string) string {
	env, known := environments[name]
	last := `\end{` + name + "}"
	var rows, cells []string
	for end := ""; known && !r.failed && end != last; {
		// After \\ or \begin, LaTeX would take these for an option.
		if t := r.peek(); t != nil && (t.text == "[" || t.text == "*") {
			t.latex = "{}" + t.latex
		}
		var cell string
		cell, end = r.row("&", `\\`, last)
		if cells = append(cells, element("mtd", cell)); len(cells) > env.columns {
			return r.fail()
		} else if end != "&" {
			rows, cells = append(rows, element("mtr", cells...)), nil
		}
	}
	if !known {
		return r.fail()
	}
	return fenced(env.open, element("mtable", rows...), env.close)
}

// words reads the plain text after opening, which is a command such as \text.
func (r *reader) words(opening *token, font string) string {
	if !r.accept("{") {
		return r.fail()
	}
	var pieces []string
	var text strings.Builder
	flush := func() {
		pieces = append(pieces, styledText(font, text.String()))
		text.Reset()
	}
	for r.at < len(r.tokens) {
		t := &r.tokens[r.at]
		r.at++
		switch escaped := strings.TrimPrefix(t.text, `\`); {
		case t.value != nil:
			flush()
			pieces = append(pieces, r.value(t))
			t.latex = "}" + t.latex + opening.text + "{"
		case t.text == "}":
			flush()
			return element("mrow", pieces...)
		case t.text == " " || vocabulary()[t.text].kind == space && len(escaped) == 1 && escaped != "!" && escaped != ":":
			text.WriteString("\u00a0")
		case len(escaped) == 1 && strings.Contains("%#&$_", escaped), t.text == `\{`, t.text == `\}`:
			text.WriteString(escaped)
			t.latex = `\` + escaped
		case t.text == "{" || t.text == "^" || t.text[0] == '\\':
			return r.fail()
		default:
			text.WriteString(t.text)
		}
	}
	return r.fail()
}

func styledText(font, text string) string {
	set := element("mtext", html.EscapeString(text))
	if font == roman {
		return set
	}
	return classed(cmp.Or(font, "italic"), set)
}
