package export

import (
	"regexp"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/markup"
	"github.com/derive/derive/derive/variants"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// question writes v as a student reads it, as far as the part last. ask writes
// the request for the answers of one part.
func (p *page) question(problem *catalog.Problem, v variants.Variant, last *catalog.Part, ask func([]variants.Answer)) {
	shown := map[string]bool{}
	p.statement("", v.Fill(problem.Statement), shown)
	parts := problem.Parts[:slices.Index(problem.Parts, last)+1]

	// Data that no statement holds are listed: the problem's first, and a part's with that part.
	p.data(problem, v, shown, func(g *catalog.Given) bool {
		inStatement := func(part *catalog.Part) bool { return mentions(part.Statement, g) }
		return g.Key == g.Name && !slices.ContainsFunc(parts, inStatement) && needs(v, g, parts...)
	})
	var tables []catalog.Position
	for _, part := range parts {
		p.statement(p.partLabel(part), v.Fill(part.Statement), shown)
		p.data(problem, v, shown, func(g *catalog.Given) bool { return needs(v, g, part) })
		tables = p.tables(answersOf(v, part), tables)
		ask(answersOf(v, part))
	}
}

func lastPart(p *catalog.Problem) *catalog.Part { return p.Parts[len(p.Parts)-1] }

// partName returns the name of a part as a book prints it.
func partName(name string) string {
	if name == "" {
		return ""
	}
	return "(" + strings.ReplaceAll(name, "_", " ") + ")"
}

func (p *page) partLabel(part *catalog.Part) string {
	if part.Name == "" {
		return ""
	}
	return p.bold(partName(part.Name)) + " "
}

func answersOf(v variants.Variant, part *catalog.Part) []variants.Answer {
	return slices.DeleteFunc(slices.Clone(v.Answers), func(a variants.Answer) bool { return a.Part != part })
}

func mentions(s catalog.Statement, g *catalog.Given) bool {
	return slices.ContainsFunc(s, func(segment catalog.Segment) bool { return segment.Given != nil && segment.Given.Key == g.Key })
}

// needs reports whether an answer to one of parts depends on g.
func needs(v variants.Variant, g *catalog.Given, parts ...*catalog.Part) bool {
	return slices.ContainsFunc(v.Answers, func(a variants.Answer) bool {
		return slices.Contains(parts, a.Part) && slices.ContainsFunc(a.Uses, func(used *catalog.Given) bool { return used.Key == g.Key })
	})
}

// data lists the givens that are wanted and not yet shown.
func (p *page) data(problem *catalog.Problem, v variants.Variant, shown map[string]bool, wanted func(*catalog.Given) bool) {
	var list []string
	for _, g := range problem.Givens {
		if !shown[g.Key] && wanted(g) {
			shown[g.Key] = true
			list = append(list, p.equals(g.Name, p.quantity(v.Value(g)))+p.aside(g.About))
		}
	}
	if len(list) > 0 {
		p.write(p.paragraph, "Given: "+strings.Join(list, ", ")+".")
	}
}

func (p *page) equals(name, marked string) string {
	return p.math(markup.Symbol(name)) + p.equal + marked
}

// name returns what a is called: v(1.5 m) for a function, whose value at one place is asked for.
func (p *page) name(a variants.Answer) string {
	style := formulas.Style{}
	if a.At != nil {
		style.Values = map[string]units.Quantity{a.At.Name: a.At.Value}
	}
	return p.math(style.LaTeX(a.Spec.Expr()))
}

func (p *page) aside(text string) string {
	if text = strings.TrimSpace(text); text == "" {
		return ""
	}
	return " (" + p.prose(text) + ")"
}

// prose marks up a few words that are not a statement, and so hold no formulas.
func (p *page) prose(text string) string { return p.text(strings.Join(strings.Fields(text), " ")) }

// blanks lists answers, each with a place for the response.
func (p *page) blanks(answers []variants.Answer, field func(variants.Answer) string) {
	var list []string
	for _, a := range answers {
		item := p.name(a) + p.equal + field(a)
		if len(a.Spec.Unit.Factors()) > 0 {
			item += " " + p.unit(a.Spec.Unit)
		}
		list = append(list, item+p.aside(a.Spec.About))
	}
	p.items(list)
}

// request asks for a as a bare number of the given unit, which is marked up.
func (p *page) request(a variants.Answer, unit string) {
	words := map[string]string{"": "as a pure number", "°": "in degrees", "%": "in percent", "in": "in inches"}[unit]
	if words == "" {
		words = "in units of " + unit
	}
	p.write(p.paragraph, "Enter "+p.name(a)+p.aside(a.Spec.About)+" "+words+".")
}

// paragraphEnd matches a line break that is more than the wrapping of a sentence.
var paragraphEnd = regexp.MustCompile(`\s*\n\s*\n\s*|([.?!:]) *\n\s*`)

// statement writes s behind label, and notes the givens that it shows.
func (p *page) statement(label string, s catalog.Statement, shown map[string]bool) {
	for _, segment := range s {
		if segment.Given != nil {
			shown[segment.Given.Key] = true
		}
	}
	line := label
	for run := range markup.Runs(s) {
		switch {
		case run[0].Math:
			line += p.formula(run)
		case run[0].Given != nil:
			line += p.quantity(run[0].Given.Value)
		default:
			for i, text := range strings.Split(paragraphEnd.ReplaceAllString(run[0].Text, "$1\n\n"), "\n\n") {
				if i > 0 {
					p.write(p.paragraph, line)
					line = ""
				}
				line += p.text(text)
			}
		}
	}
	p.write(p.paragraph, line)
}

// formula marks up a run of mathematics, or shows its source if it is not safe to typeset.
func (p *page) formula(run catalog.Statement) string {
	if m, ok := markup.ReadMath(run); ok {
		return p.math(m.LaTeX)
	}
	return p.text(run.String())
}
