package catalog

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/derive/derive/formulas"
)

// A token is a piece of a formula as a book prints it.
type token struct {
	kind   tokenKind
	text   string // in the formula language
	spaced bool   // a space stands before it
}

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	functionToken
	openToken
	closeToken
	powerToken // ^
	divideToken
	otherToken // any other operator, or a comma
)

// euler is the text of an e that is raised to a power and is none of the problem's names.
const euler = "exp(1)"

// maxWord bounds the letters of a product with no spaces in it, which are tried as names in all ways.
const maxWord = 40

// unbracketed lists the functions that print may apply without brackets.
var unbracketed = strings.Fields("sin cos tan sinh cosh tanh ln log10 sqrt")

var signs = map[rune]token{
	'(': {kind: openToken}, '[': {kind: openToken}, ')': {kind: closeToken}, ']': {kind: closeToken}, '^': {kind: powerToken},
	'/': {kind: divideToken}, '∕': {kind: divideToken}, '⁄': {kind: divideToken}, '÷': {kind: divideToken},
	'√': {kind: functionToken, text: "sqrt"}, '−': {kind: otherToken, text: "-"}, '–': {kind: otherToken, text: "-"},
}

// tokens splits text into p's names, numbers and signs. It returns nil if a
// word is not made of p's names, and an error if one is so in two ways.
func (p *Part) tokens(text string) ([]token, error) {
	var list []token
	spaced := false
	for rest := []rune(plainScripts(strings.ReplaceAll(text, "**", "^"))); len(rest) > 0; {
		found, n := []token{{kind: otherToken, text: string(rest[0])}}, 1
		if sign, ok := signs[rest[0]]; ok {
			found[0] = sign
		} else if unicode.IsSpace(rest[0]) {
			spaced, rest = true, rest[1:]
			continue
		} else if digits := p.numberLength(rest); digits > 0 {
			found[0], n = token{kind: numberToken, text: string(rest[:digits])}, digits
		} else if letters := prefixLength(rest, inWord); letters > 0 {
			word, next := rest[:letters], strings.TrimSpace(string(rest[letters:]))
			splits := p.split(word, next, map[int][][]token{})
			if len(splits) > 1 && splits[0][0].text == string(word) { // a name as it stands is nothing else
				splits = splits[:1]
			}
			switch len(splits) {
			case 0:
				return nil, nil
			case 1:
				found, n = splits[0], letters
			default:
				return nil, fmt.Errorf("`%s` may be %s or %s; write which", string(word), showSplit(splits[0]), showSplit(splits[1]))
			}
		}
		found[0].spaced = spaced
		list, spaced, rest = append(list, found...), false, rest[n:]
	}
	return list, nil
}

// plainScripts writes superscripts as powers, and a fraction such as ½ in brackets.
func plainScripts(text string) string {
	const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
	var b strings.Builder
	raised := false
	for _, r := range text {
		wasRaised := raised
		if raised = strings.ContainsRune(superscripts, r); raised && !wasRaised {
			b.WriteString("^")
		} else if wasRaised && isDigit(r) {
			b.WriteString(" ")
		}
		if plain := norm.NFKC.String(string(r)); strings.Contains(plain, "⁄") && r != '⁄' {
			b.WriteString("(" + plain + ")")
		} else {
			b.WriteString(plain)
		}
	}
	return b.String()
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
func inWord(r rune) bool  { return unicode.IsLetter(r) || isDigit(r) || r == '_' || r == '∆' }

func prefixLength(text []rune, in func(rune) bool) int {
	if n := slices.IndexFunc(text, func(r rune) bool { return !in(r) }); n >= 0 {
		return n
	}
	return len(text)
}

// numberLength returns the length of the number that text begins with. In 2E1 that is 1 if E1 is a name.
func (p *Part) numberLength(text []rune) int {
	n := prefixLength(text, func(r rune) bool { return isDigit(r) || r == '.' })
	if n == 0 || n+1 >= len(text) || unicode.ToLower(text[n]) != 'e' {
		return n
	}
	start := n + prefixLength(text[n:n+2], func(r rune) bool { return strings.ContainsRune("eE+-−", r) })
	end := start + prefixLength(text[start:], isDigit)
	if end == start || p.Lookup(string(text[n:end])) != nil {
		return n
	}
	return end
}

// split returns up to two ways to read word, which stands before the text next,
// as a run of names and functions. Known holds the answers for shorter ends of the word.
func (p *Part) split(word []rune, next string, known map[int][][]token) [][]token {
	if len(word) == 0 {
		return [][]token{nil}
	}
	if splits, ok := known[len(word)]; ok || len(word) > maxWord {
		return splits
	}
	var splits [][]token
	for n := len(word); n > 0 && len(splits) < 2; n-- {
		piece, rest := string(word[:n]), word[n:]
		for _, t := range p.meanings(piece, string(rest)+next) {
			head, tail := []token{t}, rest
			if digits := prefixLength(rest, isDigit); t.kind == functionToken && digits > 0 { // ln2
				head, tail = append(head, token{kind: numberToken, text: string(rest[:digits])}), rest[digits:]
			}
			for _, more := range p.split(tail, next, known) {
				splits = append(splits, slices.Concat(head, more))
			}
		}
	}
	splits = splits[:min(len(splits), 2)]
	known[len(word)] = splits
	return splits
}

// meanings returns what piece may be when the text next follows it.
func (p *Part) meanings(piece, next string) (list []token) {
	if strings.Trim(piece, "_") != piece && !p.declares(piece) {
		return nil // the underscore ties it to what stands beside it
	}
	bracket := strings.HasPrefix(next, "(") || strings.HasPrefix(next, "[")
	for _, name := range p.Lookup(piece) {
		if len(p.parameters(name)) == 0 {
			list = append(list, token{kind: nameToken, text: name})
		} else if bracket {
			list = append(list, token{kind: functionToken, text: name})
		}
	}
	_, isFunction := formulas.Function(piece)
	switch {
	case p.declares(piece), len(list) > 0 && givesWay(piece):
	case isFunction && (bracket || next != "" && slices.Contains(unbracketed, piece)):
		return []token{{kind: functionToken, text: piece}}
	case piece == "pi" || piece == "π":
		return []token{{kind: nameToken, text: "pi"}}
	case piece == "e" && strings.HasPrefix(next, "^"):
		return []token{{kind: nameToken, text: euler}}
	}
	return list
}

func showSplit(split []token) string {
	var texts []string
	for _, t := range split {
		texts = append(texts, t.text)
	}
	return "`" + strings.Join(texts, "*") + "`"
}
