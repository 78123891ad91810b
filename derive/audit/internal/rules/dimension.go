package rules

import (
	"errors"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// These rules find a formula whose dimensions do not fit, with no need of its value.

var dimension = &rule[*chain]{
	name:    "dimension",
	doc:     "A formula in three or more symbols, all of known dimension, does not balance.",
	find:    findDimension,
	excuses: []*excuse{unsureSide, denied, option},
	caveats: []*caveat{negated},
}

func findDimension(c *chain) *suspect {
	for n, side := range c.body {
		if !c.isUndecided(n) || !c.isHomogeneous(side.Readings[0]) {
			continue
		}
		message := ""
		d, free, err := c.Dimensions.Dimension(side.Readings[0])
		if fault := (*formulas.Error)(nil); errors.As(err, &fault) {
			message = fault.Message
		} else if len(c.subjects) > 0 && !c.subjects[0].Unsure && !free {
			name := c.NameOf(c.subjects[0])
			if want, ok := c.Dimensions.Dimensions[name]; ok && want != d && c.HasWholePowers(d) && !isAcceleration(want.Div(d)) {
				message = name + " is " + want.Describe() + ", but this is " + d.Describe()
			}
		}
		if s := c.unbalanced(n, message); s != nil {
			return s
		}
	}
	return nil
}

// isUndecided reports whether the nth side has one reading, and no link to it has a verdict yet.
func (c *chain) isUndecided(n int) bool {
	own := c.verdicts[c.linkTo(n):]
	return len(c.body[n].Readings) == 1 && own[0].Reason != nil && own[0].Reason != judge.WhyCarried && (len(own) == 1 || own[1].Reason != nil)
}

// unbalanced suspects the nth side, unless there is no message or it has been given before.
func (c *chain) unbalanced(n int, message string) *suspect {
	if message == "" || c.hasReported(func(s *Slip) bool { return s.Message == message }) {
		return nil
	}
	return &suspect{c.about(n), func() Verdict {
		shown := c.ShowSide(c.body[n])
		return Verdict{Offset: c.body[n].Offset, ReadAs: shown, Slip: &Slip{Cause: diagnose.Dimension, Message: message, Printed: shown}}
	}}
}

var coefficientUnits = &rule[*chain]{
	name:    "coefficient-units",
	doc:     "The coefficients of a polynomial have units that no dimension of its variable reconciles.",
	find:    findCoefficientUnits,
	excuses: []*excuse{unsureSide, denied, option},
}

func findCoefficientUnits(c *chain) *suspect {
	for n, side := range c.body {
		if !c.isUndecided(n) || !tree.IsSum(side.Readings[0]) {
			continue
		}
		terms := c.monomialsOf(side.Readings[0])
		// Two terms of different degree settle the dimension of the variable, and a third must fit.
		for i := 2; i < len(terms); i++ {
			a, b, third := terms[0], terms[1], terms[i]
			if a.degree != b.degree && b.dim.Div(a.dim).Pow(third.degree-a.degree, 1) != third.dim.Div(a.dim).Pow(b.degree-a.degree, 1) {
				return c.unbalanced(n, "no dimension of "+c.Symbols(side.Readings[0])[0]+" gives all these terms the same dimension")
			}
		}
	}
	return nil
}

// A monomial is a quantity of some dimension times a power of a variable.
type monomial struct {
	dim    units.Dimension
	degree int64
}

// monomialsOf lists the terms of e, if it is a polynomial in one symbol and every coefficient has a sure unit.
func (p *pass) monomialsOf(e *formulas.Expr) (terms []monomial) {
	if tree.IsSum(e) {
		left, right := p.monomialsOf(e.Args[0]), p.monomialsOf(e.Args[1])
		if left == nil || right == nil || len(p.Symbols(e)) > 1 {
			return nil
		}
		return append(left, right...)
	}
	var m monomial
	measured := 0
	for factors := []*formulas.Expr{e}; len(factors) > 0; {
		f := factors[0]
		factors = factors[1:]
		switch u := p.Unit(f); {
		case u != nil && !u.Vague && !u.Unknown:
			m.dim, measured = u.Dimension(), measured+1
		case f.Op == formulas.Mul || f.Op == formulas.Neg:
			factors = append(factors, f.Args...)
		case f.Op == formulas.Symbol && u == nil:
			m.degree++
		case f.Op == formulas.Pow && f.Args[0].Op == formulas.Symbol && p.HasSymbols(f) && (tree.IsInt(f.Args[1], 2) || tree.IsInt(f.Args[1], 3)):
			m.degree += f.Args[1].Value.Num().Int64()
		case !tree.IsConstant(f):
			return nil
		}
	}
	if measured != 1 {
		return nil
	}
	return []monomial{m}
}

var inversion = &rule[*statement]{
	name:    "inversion",
	doc:     "A formula turns an earlier one round, and leaves a factor with a dimension when it is put back.",
	find:    findInversion,
	excuses: []*excuse{unsureSide, denied, option},
	caveats: []*caveat{negated},
}

func findInversion(s *statement) (found *suspect) {
	b, e := s.body[0], s.body[0].Readings[0]
	names := s.Symbols(e)
	if b.RunsOn || slices.Contains(names, s.name) {
		return nil
	}
	for _, other := range names {
		for _, m := range judge.Last(s.Meanings[other], judge.MaxOptions) {
			if !m.IsFormula || m.Doubt != nil || s.Now > m.Chain+judge.MaxSteps {
				continue
			}
			// With no third symbol in common, the letters may mean something else now.
			old := s.Symbols(m.Expr)
			if !slices.Contains(old, s.name) || !slices.ContainsFunc(old, func(third string) bool { return slices.Contains(names, third) }) {
				continue
			}
			back := m.Expr.Substitute(map[string]*formulas.Expr{s.name: e})
			t := s.CompareTrees(back, formulas.Sym(other), judge.ByNames)
			if t.Match == judge.Agree {
				return nil
			}
			if t.Match != judge.Differ || len(s.Literals(back)) > 0 {
				continue
			}
			factor := s.RatioOf(&t)
			if factor == nil || !s.hasKnownDimensions(factor) {
				continue
			}
			if d, _, err := s.Dimensions.Dimension(factor); err == nil && !judge.IsPure(d) && !isAcceleration(d) {
				found = &suspect{s.about(0), func() Verdict { return s.describeInversion(m, factor, d) }}
			}
		}
	}
	return found
}

func (s *statement) describeInversion(m *judge.Meaning, factor *formulas.Expr, d units.Dimension) Verdict {
	slip := &Slip{Cause: diagnose.Dimension, Printed: s.ShowSide(s.body[0])}
	slip.Message = s.stated() + " does not follow from " + m.Name + " = " + s.Show(m.Expr) +
		": substituted there, it leaves the factor " + s.Show(factor) + ", which is " + d.Describe()
	if m.Expr.Op == formulas.Mul && m.Expr.Args[1].Same(formulas.Sym(s.name)) {
		slip.Suggestion = s.Show(formulas.New(formulas.Div, formulas.Sym(m.Name), m.Expr.Args[0]))
	}
	return Verdict{ReadAs: s.stated(), Slip: slip}
}

func (p *pass) hasKnownDimensions(e *formulas.Expr) bool {
	return !slices.ContainsFunc(p.Symbols(e), func(name string) bool {
		_, ok := p.Dimensions.Dimensions[name]
		return !ok
	})
}

// isAcceleration reports whether d is what confusing a mass with its weight leaves over.
func isAcceleration(d units.Dimension) bool {
	return d == judge.Acceleration || d == judge.Acceleration.Pow(-1, 1)
}

// isHomogeneous reports whether e ought to balance: it has several symbols, all
// of known dimension, and no number that might be a quantity without its unit.
func (p *pass) isHomogeneous(e *formulas.Expr) bool {
	names := p.Symbols(e)
	if len(names) < severalSymbols || p.HasUnits(e) || !p.hasKnownDimensions(e) {
		return false
	}
	for _, lit := range p.Literals(e) {
		mayBeDatum := lit.Value > 2 && slices.ContainsFunc(p.Data, func(d judge.Datum) bool { return d.Value == lit.Value && d.Unit != nil })
		if mayBeDatum || !slices.Contains(judge.Coefficients, lit.Value) {
			return false
		}
	}
	for node := range e.Nodes() {
		if node.Op.Arity() > 0 && !slices.Contains(algebraic, node.Op) || node.Op == formulas.Pow && (p.HasSymbols(node.Args[1]) || !p.HasSymbols(node.Args[0])) {
			return false
		}
		if node.Op != formulas.Add && node.Op != formulas.Sub {
			continue
		}
		for _, term := range node.Args {
			mayHideUnit := func(lit document.Literal) bool { return lit.Value > 2 || lit.Value == 2 && !p.HasSymbols(term) } // 16t², x - 2
			if len(p.Symbols(term)) < 2 && slices.ContainsFunc(p.Literals(term), mayHideUnit) {
				return false
			}
		}
	}
	return true
}

var algebraic = []formulas.Op{formulas.Neg, formulas.Add, formulas.Sub, formulas.Mul, formulas.Div, formulas.Pow, formulas.Sqrt}
