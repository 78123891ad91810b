package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
)

// A treatment says what becomes of the characters that mean something to TeX.
type treatment uint8

const (
	asText treatment = iota // each stands for itself
	asTeX
)

var escapes = [utf8.RuneSelf]string{
	'$': `\$`, '%': `\%`, '&': `\&`, '{': `\{`, '}': `\}`, '~': `\sim `, '\\': ";", '\n': " ", '\t': " ",
}

func escape(text string) string {
	var b strings.Builder
	for _, c := range []byte(text) {
		if c < utf8.RuneSelf && escapes[c] != "" {
			b.WriteString(escapes[c])
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// entityAt returns the entity that s begins with, if any, and the characters
// that it stands for, which are "" if it is not one of HTML's.
func entityAt(s string) (entity, value string) {
	end := strings.IndexAny(s[1:min(len(s), 40)], "; &\\\n") + 1
	if end < 2 || s[end] != ';' || strings.ContainsFunc(s[1:end], func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '#' }) {
		return "", ""
	}
	entity = s[:end+1]
	if value = html.UnescapeString(entity); len(value) > 1 && strings.HasSuffix(value, ";") {
		value = ""
	}
	return entity, value
}

// characters writes a run of text.
func (w *writer) characters(n *node, how treatment) {
	text, from := w.source[n.start:n.end], 0
	replace := func(i, size int, by string) int {
		w.Copy(text[from:i], n.start+from)
		w.Put(by, n.start+i)
		from = i + size
		return from - 1
	}
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '&' && n.name == textNode:
			switch entity, value := entityAt(text[i:]); {
			case entity != "" && value == "":
				i = replace(i, len(entity), `\ensuremath{\square}`)
			case entity != "" && how == asTeX:
				i = replace(i, len(entity), value)
			case entity != "":
				i = replace(i, len(entity), escape(value))
			case how == asText:
				i = replace(i, 1, escapes[c])
			}
		case how == asTeX && c == '%' && (i == 0 || text[i-1] != '\\'): // a comment must not swallow the formula's end
			comment, _, _ := strings.Cut(text[i:], "\n")
			i = replace(i, len(comment), " ")
		case c == '\n', how == asText && c < utf8.RuneSelf && escapes[c] != "":
			i = replace(i, 1, escapes[c])
		}
	}
	w.Copy(text[from:], n.start+from)
}

// prose writes text, in which a formula may open or close.
func (w *writer) prose(n *node) {
	rest := *n
	take := func(size int, how treatment) {
		w.characters(&node{name: n.name, start: rest.start, end: rest.start + size}, how)
		rest.start += size
	}
	for w.texInText && rest.start < rest.end {
		text := w.source[rest.start:rest.end]
		if w.closer == "" {
			start, opener, closer := nextFormula(text)
			take(start, asText)
			take(len(opener), asTeX)
			w.closer = closer
		} else if end := strings.Index(text, w.closer); end >= 0 {
			take(end, asTeX)
			take(len(w.closer), asTeX)
			w.closer = ""
		} else {
			take(len(text), asTeX)
		}
	}
	take(rest.end-rest.start, asText)
}

// nextFormula finds the first of MathJax's opening delimiters in text. If there is none, start is the text's length.
func nextFormula(text string) (start int, opener, closer string) {
	for ; start < len(text); start++ {
		switch rest := text[start:]; {
		case rest[0] != '\\' && rest[0] != '$':
		case strings.HasPrefix(rest, `\(`):
			return start, `\(`, `\)`
		case strings.HasPrefix(rest, `\[`):
			return start, `\[`, `\]`
		case strings.HasPrefix(rest, "$$"):
			return start, "$$", "$$"
		case strings.HasPrefix(rest, `\$`):
			start++
		case strings.HasPrefix(rest, `\begin{`):
			if name, _, ok := strings.Cut(rest[len(`\begin`):min(len(rest), 30)], "}"); ok {
				return start, `\begin` + name + "}", `\end` + name + "}"
			}
		case rest[0] == '$':
			inside, after, closed := strings.Cut(rest[1:], "$")
			isPrice := startsWithDigit(after) || strings.TrimSpace(inside) != inside && !strings.ContainsAny(inside, `\^_=`)
			if closed && !(startsWithDigit(inside) && isPrice) {
				return start, "$", "$"
			}
		}
	}
	return len(text), "", ""
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

// plain returns the text in n, without its markup. Only the start of a long one is returned.
func (w *writer) plain(n *node) string {
	if n.isText() {
		return html.UnescapeString(w.source[n.start:n.end])
	}
	var text string
	for _, kid := range n.kids {
		if len(text) < 200 && !kid.hasClass("headerlink") {
			text += w.plain(kid)
		}
	}
	return text
}

// stressed are the short words that are set in italics for emphasis.
var stressed = set("an as at be by do if in is it no of on or so to up all and any are but can has its net not off one out per the two was")

// isSymbols reports whether text in italics is a product of symbols, and no word.
func isSymbols(text string) bool {
	text = strings.TrimSpace(text)
	return text != "" && utf8.RuneCountInString(text) <= 3 && !stressed[strings.ToLower(text)]
}
