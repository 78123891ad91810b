package catalog

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v4"
)

// YAML takes " #" for the start of a comment, and a backslash in double quotes
// for an escape. This file finds the text that an author loses to either.

// comment returns the comment that ends the plain scalar n, from its # on.
func (n node) comment() string {
	if n.absent() || n.Kind != yaml.ScalarNode || n.Style != 0 || n.Line < 1 || n.Line > len(n.src.lines) {
		return ""
	}
	// Folding changes only spaces, so the scalar ends after so many other characters.
	left := len([]rune(strings.Join(strings.Fields(n.Value), "")))
	for i, line := range n.src.lines[n.Line-1:] {
		rest := []rune(line)
		if i == 0 {
			rest = rest[min(n.Column-1, len(rest)):]
		}
		for ; left > 0 && len(rest) > 0; rest = rest[1:] {
			if !unicode.IsSpace(rest[0]) {
				left--
			}
		}
		if after := strings.TrimSpace(string(rest)); left == 0 && strings.HasPrefix(after, "#") {
			return after
		} else if left == 0 {
			break
		}
	}
	return ""
}

var (
	numberSign = regexp.MustCompile(`^#(?:[^\s#]| ?\d+\b)`)
	poundUnit  = regexp.MustCompile(`^#(?:(?:/|-|·)(?:ft|in|yd|sq|cu|gal|h|min|s)\S*(?: (?:ft|in|yd)\b\.?)?)?`)
)

// warnCutShort warns if the prose n goes on in what YAML takes for a comment, as "A #4 bar" does.
func (r *report) warnCutShort(n node) {
	if comment := n.comment(); numberSign.MatchString(comment) {
		r.warnAt(n.scalar(), 0, "YAML takes `%s` for a comment; put the text in single quotes, or if it is a comment, a space after the `#`", comment)
	}
}

// poundSign returns the unit that follows the number n as a comment, as in 150 #/ft, or "".
func (r *report) poundSign(n node) string {
	comment := n.comment()
	unit := poundUnit.FindString(comment)
	if last := n.Value[max(len(n.Value)-1, 0):]; unit == "" || !strings.ContainsAny(last, "0123456789") || strings.ContainsFunc(n.Value, unicode.IsLetter) {
		return ""
	}
	if comment == "#" {
		r.warnAt(n.scalar(), 0, "YAML takes the `#` for a comment, so `%s` is a pure number; for pounds write `lb`", n.Value)
	}
	if unit == "#" {
		return ""
	}
	r.warnAt(n.scalar(), 0, "`%s` is a comment to YAML, but is taken as the unit `lb%s`; write that", unit, unit[1:])
	return " lb" + unit[1:]
}

// escapes maps what YAML makes of \n, \t, \L, \P and \N to those letters.
var escapes = map[rune]string{'\n': "n", '\t': "t", '\u2028': "L", '\u2029': "P", '\u0085': "N"}

// escapedCommands are the commands of LaTeX that begin with one of them.
var escapedCommands = strings.Fields(`nu nabla ne neq neg not notin ni nleq ngeq nless ngtr nmid nparallel nonumber newline norm num nearrow
	tau theta times tan tanh text textrm textbf textit texttt textsf textstyle textdegree textmu tfrac tbinom tilde to top triangle triangleq therefore tag
	Lambda Leftarrow Leftrightarrow Longrightarrow Longleftarrow Longleftrightarrow Large LaTeX Phi Pi Psi Pr Nu`)

// restoreLaTeX puts the backslashes back into the formulas of n, which is in double quotes.
func (r *report) restoreLaTeX(n node) {
	var restored strings.Builder
	for start, text := 0, n.Value; start < len(text); {
		_, next, math := nextRun(text, start)
		for i, c := range text[start:next] {
			rest := text[start+i+len(string(c)):]
			command := escapes[c] + rest[:len(rest)-len(strings.TrimLeftFunc(rest, unicode.IsLetter))]
			written := escapes[c] != "" && slices.Contains(escapedCommands, command) &&
				slices.ContainsFunc(n.src.lines[min(n.Line, len(n.src.lines))-1:], func(line string) bool { return strings.Contains(line, `\`+command) })
			if written && math {
				restored.WriteString(`\` + escapes[c])
				continue
			} else if written && (c != '\n' || len(command) > 3 || command == "nu") {
				r.warnAt(scalar{src: n.src, line: n.Line, column: n.Column}, 0, "in double quotes `\\%s` starts with a control character; use single quotes", command)
			}
			restored.WriteRune(c)
		}
		start = next
	}
	n.Value = restored.String()
}
