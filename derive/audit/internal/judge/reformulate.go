package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// restateFormula judges a formula that differs from the one that its symbol had.
// Two formulas for one symbol are often two equations or two cases.
func (c *checker) restateFormula(k claim, m *meaning, subject *document.Side) Verdict {
	chain := c.chains[c.now]
	if m.expr.Op == formulas.Call && m.expr == subject.Readings[0] && len(c.functions[m.expr.Name]) == 0 { // f′(x), after f(x)
		k.a = sideOf(c.asDerivative(m.expr))
		k.next = nil
		return c.misderived(k)
	}
	if m.expr == subject.Readings[0] { // f(a), after f(x)
		t, ok := c.failedStep(k.a, k.b)
		if !ok || len(c.functions[m.expr.Name]) > 1 || chain.Mood == document.Supposing || c.excuse(&t.comparison, k.a, k.b) != nil ||
			t.shared() < len(t.right) || c.isSolvedFor(t.left) || len(c.ratioInfluences(&t)) > 1 || !t.isClosed() && c.hasNumbersFor(t.left) ||
			t.isClosed() && !c.inThisPart(m) {
			return unchecked(whyRebinding)
		}
		return c.formulaSlip(&t.comparison, c.mend(&t.comparison, t.left))
	}
	isUnbroken := c.wordsSince(m) <= 1 || c.wordsSince(m) <= fewWords && chain.Mood == document.Concluding
	isSupposed := chain.Mood == document.Supposing || c.chains[m.chain].Mood == document.Supposing
	follows := c.inThisPart(m) && c.now <= m.chain+2 && isUnbroken && !isSupposed
	answers := chain.Solution && !c.chains[m.chain].Solution
	// A box that closes some working copies what was said in it. Straight after, it might be a second root.
	copies := k.b.Boxed && !c.hasUnits(k.b.Readings[0]) && c.inThisPart(m) && isUnbroken && !isSupposed && m.chain+1 < c.now && c.now <= m.chain+maxSteps
	if !follows && !answers && !copies || k.b.Approx || slices.Contains(c.symbols(k.b.Readings[0]), m.name) {
		return unchecked(whyRebinding)
	}
	t, ok := c.failedStep(k.a, k.b)
	calculus := operators(m.expr) > operators(k.b.Readings[0])
	if !ok || !t.isClosed() || t.shared() < 3 && !calculus && !copies || slices.ContainsFunc(t.left, isOpaque) ||
		c.excuse(&t.comparison, k.a, k.b) != nil || c.isSolvedFor(t.left) && t.shared() < 4 {
		return unchecked(whyRebinding)
	}
	d := c.mend(&t.comparison, t.left)
	if d.Cause == diagnose.Unknown && !calculus && !(follows && c.isProportional(&t.comparison)) || d.Cause == diagnose.Sign && (c.hasRoot(m) || c.isUnknown(m.name) && !copies) {
		return unchecked(whyRebinding)
	}
	return c.formulaSlip(&t.comparison, d)
}

// asDerivative rewrites f′(a) as the derivative of f at a.
func (c *checker) asDerivative(call *formulas.Expr) *formulas.Expr {
	plain := call.Name[:len(call.Name)-1]
	m := c.definition(plain)
	inner := &formulas.Expr{Op: formulas.Call, Name: plain, Args: []*formulas.Expr{formulas.Sym(m.parameter)}}
	if len(c.functions[plain]) > 0 {
		inner = m.expr
	}
	return &formulas.Expr{Op: formulas.Diff, Name: m.parameter, Args: []*formulas.Expr{inner, call.Args[0]}}
}
