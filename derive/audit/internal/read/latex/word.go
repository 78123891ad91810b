package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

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
	mayBeProduct := len(text) < 3 && name != "ln" && (b.mode == inMath || b.inSubscript || b.mode == inProse) // tg
	if ambiguous := name == "min" || name == "max" || name == "sec" || mayBeProduct; isFunction &&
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
