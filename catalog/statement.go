package catalog

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/spell"
)

// A Statement is a question as a student reads it.
type Statement []Segment

// A Segment is a run of a statement: text or, if Given is set, the place of
// that given's value and unit.
type Segment struct {
	Text  string
	Given *Given
	// Math is set between dollar signs, where Text is LaTeX. Neighbours that
	// are Math make up one formula.
	Math bool
}

// String returns the statement with the given values put in, and its formulas
// between dollar signs.
func (s Statement) String() string {
	var b strings.Builder
	math := false
	for _, seg := range s {
		if seg.Math != math {
			b.WriteByte('$')
		}
		if math = seg.Math; seg.Given != nil {
			b.WriteString(seg.Given.Value.String())
		}
		b.WriteString(seg.Text)
	}
	if math {
		b.WriteByte('$')
	}
	return b.String()
}

var placeholder = regexp.MustCompile(`\{\{\s*([^{}\s\\]+)\s*\}\}`)

// statement reads the statement of part d or, if d is nil, of the problem.
func (b *builder) statement(n node, d *draft) Statement {
	b.warnCutShort(n)
	s, ok := b.text(n)
	if !ok {
		return nil
	}
	var out Statement
	text := strings.TrimRight(s.text, " \n")
	for start := 0; start < len(text); {
		end, next, math := nextRun(text, start)
		if math {
			start += next - end
		}
		add := func(t string) {
			if !math {
				t = strings.ReplaceAll(t, `\$`, "$")
			}
			if t != "" {
				out = append(out, Segment{Text: t, Math: math})
			}
		}
		run, done := text[start:end], 0
		for _, m := range placeholder.FindAllStringSubmatchIndex(run, -1) {
			name := run[m[2]:m[3]]
			g, names := b.givenCalled(name, d)
			if g != nil {
				add(run[done:m[0]])
				out, done = append(out, Segment{Given: g, Math: math}), m[1]
				continue
			}
			offset := utf8.RuneCountInString(text[:start+m[2]])
			if s.src.path != b.problem.File.Path {
				b.warnAt(s, offset, "the statement that %s inherits names `%s`, which is no longer a given; write a statement of its own", b.problem.ID, name)
				return nil
			}
			// A given that could not be read has been reported already.
			if len(b.problem.Givens) == len(b.givens) {
				b.failAt(s, offset, "the statement names `%s`, which is not a given%s", name, spell.Hint(name, names))
			}
		}
		add(run[done:])
		start = next
	}
	return out
}

// givenCalled returns the given that a statement of part d means by name, or
// else the names that there are. The problem's statement may name a part's given.
func (b *builder) givenCalled(name string, d *draft) (*Given, []string) {
	if e, err := formulas.Parse(name); err == nil && e.Op == formulas.Symbol {
		name = e.Name
	}
	var names []string
	for _, g := range b.problem.Givens {
		visible := d == nil || d.Given(g.Name) == g
		if visible && g.Name == name || g.Key != g.Name && g.Key == name {
			return g, nil
		}
		if visible {
			names = append(names, g.Name)
		}
	}
	return nil, names
}

// nextRun finds the end of the prose or the formula at start, and where the
// run after it begins. A formula's closing dollars lie between the two.
func nextRun(text string, start int) (end, next int, math bool) {
	for i := start; i < len(text); i++ {
		if text[i] == '\\' {
			i++
		} else if end, next := closingDollar(text, i); end > 0 && i == start {
			return end, next, true
		} else if end > 0 {
			return i, i, false
		}
	}
	return len(text), len(text), false
}

// closingDollar returns the span of the dollars that close those at i, if they
// open a formula. As in Markdown, the prices in "$5 and $10" open none.
func closingDollar(text string, i int) (end, next int) {
	if text[i] != '$' {
		return 0, 0
	}
	if strings.HasPrefix(text[i:], "$$") {
		if n := strings.Index(text[i+2:], "$$"); n > 0 {
			return i + 2 + n, i + 4 + n
		}
		return 0, 0
	}
	for j := i + 1; j < len(text); j++ {
		switch text[j] {
		case '\\':
			j++
		case '$':
			price := j+1 < len(text) && '0' <= text[j+1] && text[j+1] <= '9'
			if price || (text[i+1] == ' ') != (text[j-1] == ' ') {
				return 0, 0
			}
			return j, j + 1
		}
	}
	return 0, 0
}
