package latex

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
)

// layout deals with a if it is space, a brace or the edge of a formula.
func (b *builder) layout(a atom) bool {
	switch a.text {
	case " ", "\t", "\n":
		switch {
		case b.mode == inProse && a.text == "\n":
			b.space(wide)
		case b.mode <= inText:
			b.space(wordSpace)
		default:
			b.space(blank)
		}
	case "&", `\amp`:
		if b.mode == inProse {
			b.emit(cell, "", a.pos)
		} else {
			b.space(wide)
			b.tab, b.column = true, min(b.column+1, 100)
		}
	case `\\`:
		b.take("*")
		if isDigit(b.peek(1)) || b.peek(1) == "-" || b.peek(1) == "." {
			b.option()
		}
		b.space(row)
	case "$":
		if b.take("$") {
			inside, _ := b.untilDollars()
			b.formula(inside, display)
		} else {
			inside, _ := b.until("", "$")
			b.formula(inside, edge)
		}
	case `\(`:
		inside, _ := b.until("", `\)`)
		b.formula(inside, edge)
	case `\[`:
		inside, _ := b.until("", `\]`)
		b.formula(inside, display)
	case "{":
		if b.mode > inText {
			b.braces(a)
		}
	case "}":
		if b.mode > inText {
			b.command(atom{unbalanced, a.pos})
		}
	case `\hspace`, `\mspace`:
		b.take("*")
		b.space(gapOfWidth(b.argument()))
	case `\kern`, `\mkern`, `\hskip`, `\mskip`, `\vskip`:
		b.space(gapOfWidth(b.dimension()))
	case `\displaybreak`, `\pagebreak`, `\nopagebreak`, `\linebreak`, `\nolinebreak`, `\allowdisplaybreaks`, `\pause`:
		b.option()
	case `\onslide`, `\uncover`, `\visible`, `\alert`, `\action`: // what they hold is on the last slide
		if b.take("<") {
			b.until("", ">")
		}
	default:
		g, ok := gaps[a.text]
		b.space(g)
		return ok || silent[a.text]
	}
	return true
}

// dimension takes a length that stands without braces, as in \kern-2pt.
func (b *builder) dimension() []atom {
	b.skipBlanks()
	n := 0
	for isDigit(b.peek(n)) || b.peek(n) == "." || b.peek(n) == "-" || b.peek(n) == " " {
		n++
	}
	if isLatin(b.peek(n)) && isLatin(b.peek(n+1)) {
		n += 2
	}
	length := b.atoms[:n]
	b.atoms = b.atoms[n:]
	return length
}

// ems gives the size of TeX's units of length, roughly.
var ems = map[string]float64{"em": 1, "ex": 0.45, "pt": 0.1, "px": 0.07, "mu": 1.0 / 18, "mm": 0.28, "cm": 2.8, "in": 7.2}

func gapOfWidth(length []atom) gap {
	text := strings.ReplaceAll(join(length), " ", "")
	number := strings.TrimRightFunc(text, unicode.IsLetter)
	switch x, err := strconv.ParseFloat(number, 64); {
	case err != nil || x*cmp.Or(ems[text[len(number):]], 1) >= 0.8:
		return wide
	case x > 0:
		return thin
	}
	return tight
}

func (b *builder) untilDollars() (inside []atom, closed bool) {
	for i := range b.atoms {
		if b.peek(i) == "$" && b.peek(i+1) == "$" {
			inside, b.atoms = b.atoms[:i], b.atoms[i+2:]
			return inside, true
		}
	}
	inside, b.atoms = b.atoms, nil
	return inside, false
}

func (b *builder) formula(inside []atom, g gap) {
	b.space(g)
	b.splice(inside, inMath)
	b.space(g)
}

// braces builds a group in a formula.
func (b *builder) braces(opener atom) {
	rest := b.atoms
	inside, closed := b.until("{", "}")
	if !closed && b.depth < maxDepth {
		b.atoms = rest
		b.depth++
		b.command(atom{unbalanced, opener.pos})
		return
	}
	b.grouped(inside, b.mode)
}

// grouped builds what stood in braces. They leave no mark on the page, unless \over makes a fraction of it.
func (b *builder) grouped(inside []atom, m mode) {
	depth := 0
	for i, a := range inside {
		if a.text == "{" {
			depth++
		} else if a.text == "}" {
			depth--
		} else if a.text == `\over` && depth == 0 && b.depth < maxDepth {
			b.emit(fraction, "", inside[0].pos, token{kind: group, kids: b.nest(inside[:i], m)}, token{kind: group, kids: b.nest(inside[i+1:], m)})
			return
		}
	}
	b.splice(inside, m)
}

// punctuation deals with a if it means something else in text than in a formula.
func (b *builder) punctuation(a atom) bool {
	spaced := b.gap > tight && isBlank(b.peek(0))
	switch {
	case a.text == "|" && b.mode == inProse:
		b.emit(cell, "", a.pos)
	case a.text == "*" && b.markdown && b.mode == inProse:
		if b.peek(0) == "*" && b.last().kind == numeral && isDigit(b.peek(1)) {
			b.take("*")
			b.script(atom{"^", a.pos})
			return true
		}
		between := b.gap == tight && b.last().kind != stop && (isDigit(b.peek(0)) || isLatin(b.peek(0)) || b.peek(0) == "(")
		return b.take("*") || !spaced && !between
	case a.text == "-" && b.peek(0) == "-" && b.gap == tight && b.last().kind == word && isLatin(b.peek(1)): // ft--lb
	case a.text == "_" && (b.gap > tight || isBlank(b.peek(0)) || b.peek(0) == "_"):
	case a.text == "=" && (b.peek(0) == "=" || b.peek(0) == ">"):
		for b.take("=") || b.take(">") {
		}
		b.emit(stop, implies, a.pos)
	default:
		return false
	}
	return true
}

// sign emits a token whose meaning is fixed.
func (b *builder) sign(m meaning, a atom) {
	last, pos := b.last(), a.pos
	switch {
	case m.kind == relation && b.gap <= blank && (last.is(stop, "<") || last.kind == opaque && last.text == "it holds `!`" && last.gap > tight): // <=, !=
		b.out[len(b.out)-1].kind, b.out[len(b.out)-1].text = stop, "<"
	case m.kind == relation && b.gap <= blank && last.is(stop, ":"): // :=
		b.out[len(b.out)-1].kind, b.out[len(b.out)-1].text = relation, "="
	case m.kind == relation && b.peek(0) == ">", m.text == "-" && b.peek(0) == ">":
		b.take(">")
		b.emit(stop, implies, pos)
	case m.kind == opaque && m.text == meanings()["…"].text && last.kind == numeral && strings.ContainsAny(last.text, ".,"):
		b.out[len(b.out)-1].text += "…"
	case (m == meaning{operator, "|"}) && b.peek(0) == "|" && b.mode > inText && (last.kind == 0 || last.isBinary() || last.kind == relation || b.gap >= edge):
		b.emit(opaque, whyVector, pos)
	case m.text == "." && b.peek(0) == "." && b.peek(1) == ".":
		b.atoms = b.atoms[2:]
		b.sign(meanings()["…"], a)
	case m.text == question && b.mode > inText && (last.kind == relation || last.isBinary() || last.kind == 0):
		b.emit(opaque, whyBlank, pos)
	case m.kind == function && b.peek(0) == "{" && m.text != "int" && m.text != "sum": // \sin{2x}
		b.emit(function, m.text, pos)
		if kids := b.nest(b.argument(), b.mode); len(kids) == 1 && (b.peek(0) != "^" || kids[0].kind == bracket) {
			b.out = append(b.out, kids[0])
		} else {
			b.emit(bracket, "(", pos, kids...)
		}
	case m.kind == opaque:
		b.unread(m.text, a)
	default:
		if b.emit(m.kind, m.text, pos); m.text == ";" && b.mode == inProse {
			b.option()
		}
	}
}
