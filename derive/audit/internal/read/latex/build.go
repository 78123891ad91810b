package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A mode says how characters are set.
type mode uint8

const (
	inProse   mode = iota
	inText         // \text, within a formula
	inUpright      // \mathrm
	inMath
)

// A builder turns atoms into tokens.
type builder struct {
	atoms       []atom
	out         []token
	mode        mode
	gap         gap // owed to the next token
	tab         bool
	column      uint8
	depth       int
	markdown    bool
	inSubscript bool
	roman       bool // \rm has made the mode upright, up to the next cell or wide space
}

func build(atoms []atom, markdown bool) []token {
	b := builder{atoms: atoms, out: make([]token, 0, len(atoms)/4), gap: display, markdown: markdown}
	b.run()
	return pairBrackets(b.out)
}

func (b *builder) run() {
	for len(b.atoms) > 0 {
		b.step()
	}
}

func (b *builder) peek(n int) string {
	if n >= len(b.atoms) {
		return ""
	}
	return b.atoms[n].text
}

func (b *builder) take(text string) bool {
	ok := b.peek(0) == text
	if ok {
		b.atoms = b.atoms[1:]
	}
	return ok
}

func (b *builder) skipBlanks() {
	for b.take(" ") || b.take("\n") || b.take("\t") {
	}
}

func (b *builder) space(g gap) {
	if b.roman && g >= wide {
		b.mode, b.roman = inMath, false
	}
	if g == thin && b.gap == thin {
		g = wordSpace
	}
	if b.gap = max(b.gap, g); g >= row {
		b.column, b.tab = 0, false
	}
}

func (b *builder) emit(k kind, text string, pos int, kids ...token) {
	b.out = append(b.out, token{
		kind: k, text: text, pos: pos, kids: kids, gap: b.gap, tab: b.tab, column: b.column,
		textual: b.mode <= inText, prose: b.mode == inProse,
	})
	b.gap, b.tab = tight, false
}

// unread emits a token for what cannot be read. Its spelling still tells F_⊥ from F_∥.
func (b *builder) unread(why string, a atom) {
	b.emit(opaque, why, a.pos, token{kind: operator, text: a.text})
}

func (b *builder) last() token { return at(b.out, len(b.out)-1) }

// until takes the atoms before the closer that matches an opener already taken.
// Without one, it takes all that is left.
func (b *builder) until(opener, closer string) (inside []atom, closed bool) {
	depth := 0
	for i, a := range b.atoms {
		if a.text == closer {
			if depth == 0 {
				inside, b.atoms = b.atoms[:i], b.atoms[i+1:]
				return inside, true
			}
			depth--
		} else if a.text == opener {
			depth++
		}
	}
	inside, b.atoms = b.atoms, nil
	return inside, false
}

// unbalanced is the atom that marks a group with no end.
const unbalanced = `\!unbalanced`

// argument takes a group in braces, or else one atom.
func (b *builder) argument() []atom {
	if b.skipBlanks(); len(b.atoms) == 0 {
		return nil
	}
	first := b.atoms[0]
	if !b.take("{") {
		n := 1
		if groups := groupsAfter(first.text); groups > 0 && b.peek(1) == "{" { // x_\mathrm{max}, x^\frac{1}{2}
			all := b.atoms
			for b.atoms = b.atoms[1:]; groups > 0 && b.take("{"); groups-- {
				b.until("{", "}")
			}
			n, b.atoms = len(all)-len(b.atoms), all
		} else if uprights[first.text] {
			n = min(3, len(b.atoms))
		}
		arg := b.atoms[:n]
		b.atoms = b.atoms[n:]
		return arg
	}
	rest := b.atoms
	inside, closed := b.until("{", "}")
	if !closed && b.depth < maxDepth {
		// The equalities that follow are still to be counted.
		b.atoms = rest
		b.depth++
		return []atom{{unbalanced, first.pos}}
	}
	return inside
}

// groupsAfter returns the number of arguments of a command that may itself be an argument without braces.
func groupsAfter(command string) int {
	switch {
	case strings.HasSuffix(command, "frac"):
		return 2
	case uprights[command] || texts[command] || command == `\sqrt`:
		return 1
	}
	return 0
}

func (b *builder) option() []atom {
	if b.peek(0) != "[" {
		return nil
	}
	for i := range min(len(b.atoms), 300) {
		if b.atoms[i].text == "]" {
			inside := b.atoms[1:i]
			b.atoms = b.atoms[i+1:]
			return inside
		}
	}
	return nil
}

// splice builds atoms in the mode m into the list at hand.
func (b *builder) splice(atoms []atom, m mode) {
	if b.depth >= maxDepth {
		for _, a := range atoms {
			if a.text == "=" {
				b.emit(opaque, "it is nested too deeply", a.pos)
				b.emit(relation, "=", a.pos)
			}
		}
		if len(atoms) > 0 {
			b.emit(opaque, "it is nested too deeply", atoms[0].pos)
		}
		return
	}
	rest, outer, roman := b.atoms, b.mode, b.roman
	b.atoms, b.mode, b.roman = atoms, m, false
	b.depth++
	b.run()
	b.depth--
	b.atoms, b.mode, b.roman = rest, outer, roman
}

// nest builds atoms in the mode m into a list of their own.
func (b *builder) nest(atoms []atom, m mode) []token {
	inner := builder{depth: b.depth + 1, markdown: b.markdown, inSubscript: b.inSubscript}
	inner.grouped(atoms, m)
	return pairBrackets(inner.out)
}

func (b *builder) nestArgument(pos int) token {
	return token{kind: group, pos: pos, kids: b.nest(b.argument(), max(b.mode, inUpright))}
}

func (b *builder) step() {
	a := b.atoms[0]
	if isDigit(a.text) || a.text == "." && isDigit(b.peek(1)) && (b.gap > tight || b.last().kind == operator || b.last().kind == relation || len(b.out) == 0) {
		b.number(a.pos)
		return
	}
	if isLatin(a.text) {
		b.letters()
		return
	}
	b.atoms = b.atoms[1:]
	if b.layout(a) || b.mode <= inText && b.punctuation(a) {
		return
	}
	if m, ok := meanings()[a.text]; ok {
		b.sign(m, a)
		return
	}
	r, _ := utf8.DecodeRuneInString(a.text)
	switch {
	case a.text == "^" || a.text == "_":
		b.script(a)
	case superscripts[a.text] != "":
		b.raised(a, super, superscripts)
	case subscripts[a.text] != "":
		b.raised(a, sub, subscripts)
	case r == '\\':
		b.command(a)
	case unicode.Is(unicode.Greek, r):
		b.emit(letter, a.text, a.pos)
	case b.mode <= inText:
		b.emit(stop, ";", a.pos)
	default:
		b.unread("it holds "+printable(a.text), a)
	}
}

func printable(s string) string {
	if strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return "a control character"
	}
	return "`" + s + "`"
}

// isLatin reports whether s is a letter that words are made of, in any script
// but Greek, whose letters are symbols.
func isLatin(s string) bool {
	if len(s) == 1 {
		return 'a' <= s[0]|0x20 && s[0]|0x20 <= 'z'
	}
	r, _ := utf8.DecodeRuneInString(s)
	_, special := meanings()[s]
	return unicode.IsLetter(r) && !unicode.Is(unicode.Greek, r) && !special
}

func (b *builder) letters() {
	pos, n := b.atoms[0].pos, 0
	var run strings.Builder
	for ; isLatin(b.peek(n)); n++ {
		run.WriteString(b.peek(n))
	}
	text, letters := run.String(), b.atoms[:n]
	b.atoms = b.atoms[n:]
	if modules[text] && b.peek(0) == "." && isLatin(b.peek(1)) { // np.pi, as Python's tools print it
		if b.take("."); b.peek(0) == "p" && b.peek(1) == "i" {
			b.atoms = b.atoms[2:]
			b.emit(letter, "π", pos)
		}
		return
	}
	isIndexed := b.isIndexNext() && (b.last().kind != numeral || b.gap > tight && b.mode == inProse)
	name, isFunction := functionNames[text]
	// min and sec are units too, and a word of prose is a function only before a bracket or within a sum.
	if ambiguous := name == "min" || name == "max" || name == "sec" || len(text) < 3 && name != "ln"; isFunction &&
		(b.peek(0) == "(" || b.peek(0) == `\left` || !ambiguous && (b.mode != inProse || b.isWithinSum())) && (!ambiguous || b.last().kind != numeral) {
		b.emit(function, name, pos)
		return
	}
	switch {
	case text == "mod":
		b.emit(stop, modulo, pos)
	case b.mode == inMath && len(text) == n:
		for _, l := range letters {
			b.emit(letter, l.text, l.pos)
		}
		if isIndexed {
			b.emit(sub, "", pos, token{kind: numeral, text: b.numeral()})
		}
	case isIndexed && (n == 1 || b.mode == inUpright): // R1
		b.emit(word, text, pos)
		b.emit(sub, "", pos, b.nest(b.plainRun(), inUpright)...)
	default:
		b.emit(word, text, pos)
	}
}

// isIndexNext reports whether digits follow that end a name, as in R1, and begin no number.
func (b *builder) isIndexNext() bool {
	n := 0
	for isDigit(b.peek(n)) {
		n++
	}
	isNumber := (b.peek(n) == "." || b.peek(n) == ",") && isDigit(b.peek(n+1)) || b.peek(n) == "{" || b.peek(n) == "^"
	return n > 0 && (b.mode == inProse || n < 3 && !isNumber && !b.inSubscript && (b.peek(0) != "1" || b.peek(1) != "0"))
}

// isWithinSum reports whether the word just taken stands between a sign and a number, as in 4 × sin 25°.
func (b *builder) isWithinSum() bool {
	last := b.last()
	return (last.isBinary() || last.kind == relation || last.kind == numeral) && b.gap < wide && (isDigit(b.peek(0)) || b.peek(0) == " " && isDigit(b.peek(1)))
}

// plainRun takes the letters and digits that follow.
func (b *builder) plainRun() []atom {
	n := 0
	for isDigit(b.peek(n)) || isLatin(b.peek(n)) {
		n++
	}
	run := b.atoms[:n]
	b.atoms = b.atoms[n:]
	return run
}

func (b *builder) script(a atom) {
	var arg []atom
	sign := 0
	if b.peek(0) == "-" || b.peek(0) == "−" {
		sign = 1
	}
	switch {
	case b.mode <= inText && b.peek(0) == "(":
		b.take("(")
		arg, _ = b.until("(", ")")
	case isDigit(b.peek(sign)) && (sign == 1 || b.mode <= inText || b.last().is(numeral, "10")): // 10^-3 means what it does not say
		all := b.atoms
		b.atoms = b.atoms[sign:]
		b.numeral()
		arg = all[:len(all)-len(b.atoms)]
	case b.mode <= inText && isLatin(b.peek(0)):
		arg = b.plainRun()
	default:
		arg = b.argument()
	}
	outer := b.inSubscript
	b.inSubscript = outer || a.text == "_"
	kids := b.nest(arg, inMath)
	b.inSubscript = outer
	switch first := at(kids, 0); {
	case len(kids) == 0:
	case a.text == "_":
		b.gap = tight
		b.emit(sub, "", a.pos, kids...)
	case first.is(word, "°") || len(kids) == 1 && first.text == "o" && b.last().kind == numeral:
		b.emit(word, "°"+spell(kids[1:]), a.pos)
	case first.is(operator, "'"):
		b.emit(operator, "'", a.pos)
	default:
		b.gap = tight
		b.emit(super, "", a.pos, kids...)
	}
}

// raised builds a script from characters such as ² and ₁.
func (b *builder) raised(first atom, k kind, plain map[string]string) {
	arg := []atom{{plain[first.text], first.pos}}
	for plain[b.peek(0)] != "" {
		arg = append(arg, atom{plain[b.peek(0)], first.pos})
		b.atoms = b.atoms[1:]
	}
	b.emit(k, "", first.pos, b.nest(arg, inMath)...)
}
