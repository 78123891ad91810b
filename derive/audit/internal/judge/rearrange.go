package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// miscollected finds an equation that is the one just before it with its terms
// collected, but for one small slip.
func (c *checker) miscollected(a, b *document.Side) (v Verdict, ok bool) {
	if len(c.equations) == 0 || !c.isSymbolic(a) || a.Unsure || b.Unsure || c.chains[c.now].Words > 1 && c.chains[c.now].Mood != document.Concluding {
		return Verdict{}, false
	}
	p := c.equations[len(c.equations)-1]
	if p.chain != c.now-1 || p.isDefinition || p.a.Unsure || len(b.Readings) == 0 || !p.b.Readings[0].Same(b.Readings[0]) || !tree.IsSum(a.Readings[0]) ||
		c.occurrences(a.Readings[0]) >= c.occurrences(p.a.Readings[0]) || isCollected(p.a.Readings[0]) || !isCollected(a.Readings[0]) {
		return Verdict{}, false
	}
	t, ok := c.failedStep(p.a, a)
	if !ok || !t.isClosed() || t.shared() < 3 || t.mode != byNames || c.ratioOf(&t.comparison) != nil { // it may have been divided through
		return Verdict{}, false
	}
	d := c.mend(&t.comparison, nil)
	if d.Cause == diagnose.Unknown {
		return Verdict{}, false
	}
	v = c.formulaSlip(&t.comparison, d)
	v.Offset, v.Slip.Message = a.Offset, "this equation is not the one before it: "+d.Explanation
	return v, true
}

// misinverted finds a formula for name that turns an earlier one round, and
// leaves a factor with a dimension when it is put back: x = Fk/c after F = kx.
func (c *checker) misinverted(name string, b *document.Side) (v Verdict, ok bool) {
	e := b.Readings[0]
	for _, other := range c.symbols(e) {
		for _, m := range last(c.meanings[other], maxOptions) {
			if !m.isFormula || m.doubt != nil || b.Unsure || b.RunsOn || other == name || c.now > m.chain+maxSteps || !slices.Contains(c.symbols(m.expr), name) {
				continue
			}
			if !slices.ContainsFunc(c.symbols(m.expr), func(third string) bool { return third != name && slices.Contains(c.symbols(e), third) }) {
				continue // the letters may mean something else now
			}
			back := m.expr.Substitute(map[string]*formulas.Expr{name: e})
			t := c.compareAs(back, formulas.Sym(other), false, byNames, &reading{})
			if t.match == agree {
				return Verdict{}, false
			} else if t.match != differ {
				continue
			}
			factor := c.ratioOf(&t)
			if factor == nil || len(c.literals(back)) > 0 || slices.ContainsFunc(c.symbols(factor), func(name string) bool {
				_, isKnown := c.dimensions.Dimensions[name]
				return !isKnown
			}) {
				continue
			}
			if d, _, err := c.dimensions.Dimension(factor); err == nil && !isPure(d) && !isAcceleration(d) {
				message := name + " = " + c.Show(e) + " does not follow from " + other + " = " + c.Show(m.expr) + ": substituted there, it leaves the factor " + c.Show(factor) + ", which is " + d.Describe()
				v, ok = Verdict{Offset: b.Offset, ReadAs: name + " = " + c.Show(e), Slip: &Slip{Cause: diagnose.Dimension, Message: message, Printed: c.Show(e)}}, true
				if m.expr.Op == formulas.Mul && m.expr.Args[1].Same(formulas.Sym(name)) {
					v.Slip.Suggestion = c.Show(formulas.New(formulas.Div, formulas.Sym(other), m.expr.Args[0]))
				}
			}
		}
	}
	return v, ok
}
