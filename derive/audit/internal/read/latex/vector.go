package latex

import (
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// unitVector builds î, ĵ or k̂, however it is dressed, if the command a begins one.
func (b *builder) unitVector(a atom) bool {
	if !bolds[a.text] && accents[a.text] != hat {
		return false
	}
	ahead := *b
	name, hatted := "", accents[a.text] == hat
	inside := ahead.argument()
	for _, part := range inside[:min(len(inside), 16)] {
		if hatted = hatted || accents[part.text] == hat; !isDressing(part.text) {
			name += strings.TrimSuffix(strings.TrimPrefix(part.text, `\`), "math")
		}
	}
	last := b.last()
	isComponent := (last.kind == numeral || last.is(operator, ")")) && ahead.peek(0) != "_" // 3i + 4j, in bold
	if name != "i" && name != "j" && name != "k" || !hatted && !isComponent {
		return false
	}
	b.atoms = ahead.atoms
	b.emit(letter, name+hat, a.pos)
	return true
}

func isDressing(s string) bool {
	return s == "{" || s == "}" || s == " " || bolds[s] || uprights[s] || texts[s] || accents[s] == hat
}

// vectorDegree returns how many unit vectors e multiplies together. A product of
// two is a dot or a cross, and a function of one counts as such.
func vectorDegree(e *formulas.Expr) (degree int) {
	if e.Op == formulas.Symbol && (e.Name == "i"+hat || e.Name == "j"+hat || e.Name == "k"+hat) {
		return 1
	}
	for i, arg := range e.Args {
		switch n := vectorDegree(arg); {
		case e.Op == formulas.Mul:
			degree += n
		case e.Op == formulas.Add, e.Op == formulas.Sub, e.Op == formulas.Neg, i == 0 && slices.Contains(linear, e.Op):
			degree = max(degree, n)
		default:
			degree = max(degree, 2*n)
		}
	}
	return degree
}

// linear are the other operators that are linear in their first argument.
var linear = []formulas.Op{formulas.Div, formulas.Diff, formulas.Integral}

// isTranspose reports whether a superscript transposes, or holds the indices of a tensor.
func (p *parser) isTranspose(ts []token) bool {
	text := spell(ts)
	isGreek := !strings.ContainsFunc(text, func(r rune) bool { return !strings.ContainsRune("αβγδκλμνρσ", r) })
	return (text == "T" || text == "H") && !p.names.heads[text] || text == "top" || text == "intercal" || isGreek && len(ts) > 1
}
