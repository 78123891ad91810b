package latex

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/derive/derive/derive/audit/internal/document"
)

// commandAt returns the control sequence that s begins with.
func commandAt(s string) string {
	n := 1
	for n < len(s) && ('a' <= s[n]|0x20 && s[n]|0x20 <= 'z') {
		n++
	}
	if n == 1 {
		_, size := utf8.DecodeRuneInString(s[1:])
		n += size
	}
	return s[:n]
}

// environment returns the name in the braces that s begins with.
func environment(s string) string {
	name, _, ok := strings.Cut(s[:min(len(s), 40)], "}")
	if !ok || !strings.HasPrefix(name, "{") {
		return ""
	}
	return name[1:]
}

func isDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

// An atom is one character or control sequence.
type atom struct {
	text string
	pos  int
}

func join(atoms []atom) string {
	var b strings.Builder
	for _, a := range atoms {
		b.WriteString(a.text)
	}
	return b.String()
}

// isItalic reports whether r is one of Unicode's italic letters for mathematics.
func isItalic(r rune) bool {
	return '𝐴' <= r && r <= '𝑧' || '𝛢' <= r && r <= '𝜛' || r == 'ℎ'
}

func appendAtoms(atoms []atom, text string, pos int) []atom {
	for i := 0; i < len(text); {
		size := 1
		if text[i] == '\\' {
			size = len(commandAt(text[i:]))
		} else if text[i] >= utf8.RuneSelf {
			var r rune
			if r, size = utf8.DecodeRuneInString(text[i:]); isItalic(r) {
				atoms, i = append(atoms, atom{norm.NFKC.String(string(r)), pos + i}), i+size
				continue
			}
		}
		if text[i] != hidden {
			atoms = append(atoms, atom{text[i : i+size], pos + i})
		}
		i += size
	}
	return atoms
}

// Macros may produce so many atoms in a text, besides four for each of its
// bytes, and so many for one use in the source.
const (
	baseFuel   = 1_000_000
	fuelPerUse = 10_000
)

// endless is the atom that stands for a macro that would not stop.
const endless = `\!endless`

// expand returns the atoms of a span, with macros replaced by their bodies. The
// atoms of a body take the place of the call. They are valid until the next span is expanded.
func (d *source) expand(span document.Span) []atom {
	text := d.text[span.Start:span.End]
	if d.markdown {
		text = hidePrices(text)
	}
	d.atoms = appendAtoms(d.atoms[:0], text, span.Start)
	input := d.atoms
	if !slices.ContainsFunc(input, func(a atom) bool { return a.text[0] == '\\' && d.macros[a.text] != nil }) {
		return input
	}
	out := make([]atom, 0, len(input))
	slices.Reverse(input) // a stack, with the next atom on top
	source, written, spent := len(input), 0, 0
	for len(input) > 0 {
		if len(input) <= source {
			written, spent = len(out), 0
		}
		a := input[len(input)-1]
		input = input[:len(input)-1]
		var m macro
		ok := false
		if a.text[0] == '\\' {
			m, ok = d.macros.at(a.text, a.pos)
		}
		if !ok || m.isProgram || m.final {
			if m.final {
				a.text = m.body
			}
			source = min(source, len(input))
			out = append(out, a)
			continue
		}
		body := m.apply(&input, a.pos)
		source = min(source, len(input))
		spent += len(body) + 1
		if d.fuel -= len(body) + 1; spent > fuelPerUse || d.fuel < 0 {
			input, out = input[:source], append(out[:written], atom{endless, a.pos})
			continue
		}
		slices.Reverse(body)
		input = append(input, body...)
	}
	return out
}

// apply pops m's arguments from the stack and returns its body with them in place.
func (m macro) apply(stack *[]atom, pos int) []atom {
	if n := len(*stack) - 1; m.starred && n >= 0 && (*stack)[n].text == "*" {
		*stack = (*stack)[:n]
	}
	args := make([][]atom, m.params)
	for i := range args {
		for len(*stack) > 0 && isBlank((*stack)[len(*stack)-1].text) {
			*stack = (*stack)[:len(*stack)-1]
		}
		switch {
		case i > 0 || m.optional == nil:
			args[i] = popArgument(stack, "{", "}")
		case len(*stack) > 0 && (*stack)[len(*stack)-1].text == "[":
			args[i] = popArgument(stack, "[", "]")
		default:
			args[i] = placed(*m.optional, pos)
		}
	}
	var out []atom
	body := placed(m.body, pos)
	for i := 0; i < len(body) && len(out) <= fuelPerUse; i++ {
		if body[i].text == "#" && i+1 < len(body) && isDigit(body[i+1].text) {
			if n := int(body[i+1].text[0] - '1'); 0 <= n && n < len(args) {
				out = append(out, args[n]...)
				i++
				continue
			}
		}
		out = append(out, body[i])
	}
	return out
}

func placed(text string, pos int) []atom {
	atoms := appendAtoms(nil, text, 0)
	for i := range atoms {
		atoms[i].pos = pos
	}
	return atoms
}

// popArgument pops one atom, or a group without its delimiters.
func popArgument(stack *[]atom, opener, closer string) (arg []atom) {
	for depth := 0; len(*stack) > 0; {
		a := (*stack)[len(*stack)-1]
		*stack = (*stack)[:len(*stack)-1]
		if a.text == opener {
			if depth++; depth == 1 {
				continue
			}
		} else if a.text == closer && depth > 0 {
			if depth--; depth == 0 {
				break
			}
		}
		if arg = append(arg, a); depth == 0 {
			break
		}
	}
	return arg
}
