package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// knownDimensions collects the symbols all of whose values, anywhere in the
// problem, have one dimension in units that are beyond doubt.
func (c *checker) knownDimensions() *formulas.Scope {
	known, doubtful := map[string]units.Dimension{}, map[string]bool{}
	for _, chain := range c.chains {
		subjects, body := c.divide(chain)
		end := body[len(body)-1]
		lit, ok := c.literalOf(end)
		if !ok || lit.Value == 0 {
			continue
		}
		isVague := lit.Unit == nil || lit.Unit.Vague || end.Unsure || end.Noted && isPure(lit.Unit.Dimension()) // 0.1 % of L
		for _, subject := range subjects {
			name := c.nameOf(subject)
			d, seen := known[name]
			known[name] = dimensionOf(lit.Unit)
			doubtful[name] = doubtful[name] || isVague || seen && d != known[name]
		}
	}
	for name, isDoubtful := range doubtful {
		if isDoubtful {
			delete(known, name)
		}
	}
	return &formulas.Scope{Dimensions: known}
}

// balance finds a formula of the chain at hand whose dimensions do not fit.
func (c *checker) balance(subjects, body []*document.Side, verdicts []Verdict) {
	for i, side := range body {
		n := max(len(subjects)+i-1, 0)
		isJudged := verdicts[n].Reason == nil || verdicts[n].Reason == whyCarried || n+1 < len(verdicts) && verdicts[n+1].Reason == nil
		if isJudged || side.Unsure || len(side.Readings) != 1 {
			continue
		}
		e := side.Readings[0]
		if !c.isHomogeneous(e) {
			continue
		}
		message := ""
		d, free, err := c.dimensions.Dimension(e)
		if fault, ok := err.(*formulas.Error); ok {
			message = fault.Message
		} else if len(subjects) > 0 && !subjects[0].Unsure && !free {
			name := c.nameOf(subjects[0])
			if want, ok := c.dimensions.Dimensions[name]; ok && want != d && c.hasWholePowers(d) && !isAcceleration(want.Div(d)) {
				message = name + " is " + want.Describe() + ", but this is " + d.Describe()
			}
		}
		if message != "" && !slices.Contains(c.unbalanced, message) {
			c.unbalanced = append(last(c.unbalanced, maxOptions), message)
			verdicts[n] = Verdict{Offset: side.Offset, ReadAs: c.Show(e), Slip: &Slip{Cause: diagnose.Dimension, Message: message, Printed: c.Show(e)}}
			return
		}
	}
}

// isAcceleration reports whether d is what confusing a mass with its weight leaves over.
func isAcceleration(d units.Dimension) bool { return d == acceleration || d == acceleration.Pow(-1, 1) }

// isHomogeneous reports whether e ought to balance: it has several symbols, all
// of known dimension, and no number that might be a quantity without its unit.
func (c *checker) isHomogeneous(e *formulas.Expr) bool {
	names := c.symbols(e)
	if len(names) < 3 || c.hasUnits(e) || slices.ContainsFunc(names, func(name string) bool {
		_, ok := c.dimensions.Dimensions[name]
		return !ok
	}) {
		return false
	}
	for _, lit := range c.literals(e) {
		mayBeDatum := lit.Value > 2 && slices.ContainsFunc(c.data, func(d datum) bool { return d.Value == lit.Value && d.Unit != nil })
		if mayBeDatum || !slices.Contains(coefficients, lit.Value) {
			return false
		}
	}
	for node := range e.Nodes() {
		if node.Op.Arity() > 0 && !slices.Contains(algebraic, node.Op) || node.Op == formulas.Pow && c.hasSymbols(node.Args[1]) {
			return false
		}
		if node.Op != formulas.Add && node.Op != formulas.Sub {
			continue
		}
		for _, term := range node.Args {
			mayHideUnit := func(lit literal) bool { return lit.Value > 2 || lit.Value == 2 && !c.hasSymbols(term) } // 16t², x - 2
			if len(c.symbols(term)) < 2 && slices.ContainsFunc(c.literals(term), mayHideUnit) {
				return false
			}
		}
	}
	return true
}

var algebraic = []formulas.Op{formulas.Neg, formulas.Add, formulas.Sub, formulas.Mul, formulas.Div, formulas.Pow, formulas.Sqrt}
