// Package working sets out what the algebra did as a worked solution.
//
// The algebra returns a trace: typed events, with no wording. This package decides
// which of them a reader sees, labels them, names the antiderivatives, and chooses
// the defines that read better by name. A step is one line: a label, and a chain of
// formulas that are equal to one another.
package working

import (
	"strconv"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/formulas"
)

// A Step is one line of a worked solution.
type Step struct {
	Kind    Kind
	Label   string           // plain text, for a reader only
	Symbols [][2]int         // where names stand in Label
	Chain   []*formulas.Expr // equal to one another; in a Case, one condition or none
	Heads   bool             // it is a Case that the steps after it belong to
}

// A Kind says what a Step does. The values are those that package derive publishes.
type Kind string

// The kinds of step.
const (
	Definition     Kind = "definition"
	Governing      Kind = "governing"
	Integrand      Kind = "integrand"
	Antiderivative Kind = "antiderivative"
	Limits         Kind = "limits"
	Derivative     Kind = "derivative"
	Series         Kind = "sum"
	Equation       Kind = "equation"
	Characteristic Kind = "characteristic"
	Solution       Kind = "solution"
	Solve          Kind = "solve"
	Extremum       Kind = "extremum"
	Case           Kind = "case"
)

// A Working is a derivation with its steps. It holds for any data.
type Working struct {
	algebra.Derivation
	Steps []Step
}

// An Author writes the workings of one problem. The name of an antiderivative means
// one function throughout, as a step that comes again may not be shown again.
type Author struct{ names *functionNames }

// NewAuthor returns the Author for p.
func NewAuthor(p *catalog.Problem) *Author { return &Author{newFunctionNames(p.Parts...)} }

// Part returns the working of each result of part, whose algebra is s.
func (a *Author) Part(part *catalog.Part, s *algebra.System) []Working {
	var list []Working
	for i, d := range bestDraft(part, s).derivations {
		list = append(list, Working{d, narrate(part, part.Results[i], d.Trace, a.names)})
	}
	return list
}

// functionNames calls antiderivatives F, F2, F3 and so on.
type functionNames struct {
	taken map[string]bool
	given map[function]string
}

// A function is a formula in a variable, both as text.
type function struct{ variable, formula string }

// newFunctionNames returns names that clash with none in parts.
func newFunctionNames(parts ...*catalog.Part) *functionNames {
	n := &functionNames{map[string]bool{}, map[function]string{}}
	mention := func(e *formulas.Expr) {
		for node := range e.Nodes() {
			n.taken[node.Name] = true
		}
	}
	for _, part := range parts {
		for _, g := range part.Givens {
			n.taken[g.Name] = true
		}
		for _, d := range part.Defines {
			n.taken[d.Name] = true
			mention(d.Expr)
		}
		for _, e := range part.Equations {
			mention(e.Expr)
		}
	}
	return n
}

// of returns the name of formula, as a function of variable.
func (n *functionNames) of(variable string, formula *formulas.Expr) string {
	f := function{variable, formula.String()}
	for i := 1; n.given[f] == ""; i++ {
		name := "F"
		if i > 1 {
			name += strconv.Itoa(i)
		}
		if !n.taken[name] {
			n.given[f], n.taken[name] = name, true
		}
	}
	return n.given[f]
}
