package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// operators counts the definite integrals and derivatives of e.
func operators(e *formulas.Expr) (n int) {
	for node := range e.Nodes() {
		if node.Op.Binds() {
			n++
		}
	}
	return n
}

// variableOf returns the variable of e's first integral without limits, or "".
func variableOf(e *formulas.Expr) string {
	for node := range e.Nodes() {
		if node.Op == formulas.Call && node.Name == document.Antiderivative {
			return node.Args[1].Name
		}
	}
	return ""
}

func derivativeOf(e *formulas.Expr, x string) *formulas.Expr {
	return &formulas.Expr{Op: formulas.Diff, Name: x, Args: []*formulas.Expr{e, formulas.Sym(x)}}
}

// slope returns the derivative of e, a sum whose integrals without limits have
// constant factors, or nil if it is not that.
func (s *scope) slope(e *formulas.Expr, x string) *formulas.Expr {
	switch variable := variableOf(e); {
	case variable == "" && !s.dependsOn(e, x):
		return formulas.Int(0)
	case variable == "":
		return derivativeOf(e, x)
	case variable != x:
		return nil
	case e.Op == formulas.Call && e.Name == document.Antiderivative:
		return e.Args[0]
	case e.Op != formulas.Add && e.Op != formulas.Sub && e.Op != formulas.Neg && e.Op != formulas.Mul:
		return nil
	}
	out := formulas.New(e.Op, slices.Clone(e.Args)...)
	varying := 0
	for i, arg := range e.Args {
		if e.Op == formulas.Mul && !s.dependsOn(arg, x) {
			continue
		}
		if out.Args[i], varying = s.slope(arg, x), varying+1; out.Args[i] == nil || e.Op == formulas.Mul && varying > 1 {
			return nil
		}
	}
	return out
}

// antiderivative judges a link that holds an integral in x without limits, by differentiating both sides.
func (c *checker) antiderivative(x string, a, b *document.Side) Verdict {
	left, right := c.slope(a.Readings[0], x), c.slope(b.Readings[0], x)
	if left == nil || right == nil || !c.dependsOn(b.Readings[0], x) {
		return unchecked(whyIndefinite)
	}
	if t := c.test(sideOf(left), sideOf(right)); t.match == agree && t.mode.isAlgebraic() {
		return Verdict{}
	}
	t, ok := c.failedStep(sideOf(left), sideOf(right))
	isAmbiguous := a.Unsure || b.Unsure || b.Approx || len(a.Readings)+len(b.Readings) > 2
	if !ok || !t.isClosed() || t.mode != byNames || isAmbiguous || slices.ContainsFunc(t.left, isOpaque) {
		return unchecked(whyRelation)
	}
	d := c.search(b.Readings[0], nil, maxEdits, func(e *formulas.Expr) bool {
		edited := c.slope(e, x)
		return edited != nil && c.compareAs(left, edited, false, byNames, &reading{}).match == agree
	})
	computed, printed := units.Format(t.gives.x, 4), units.Format(t.rhs.x, 4)
	message := "the derivatives of the two sides differ (" + printed + " against " + computed + " at a random point)"
	return Verdict{ReadAs: c.showSide(a) + " = " + c.showSide(b), Slip: newSlip(d, message, printed, computed)}
}

// commonVariable returns x if a is a derivative or a function's value at x, and
// b is a formula in x; or else "". Such sides must agree for every x, not for the one at hand.
func (s *scope) commonVariable(a, b *formulas.Expr) string {
	if a.Op != formulas.Diff && (a.Op != formulas.Call || s.definition(a.Name) == nil) {
		return ""
	}
	if at := a.Args[len(a.Args)-1]; at.Op == formulas.Symbol && slices.Contains(s.symbols(b), at.Name) {
		return at.Name
	}
	return ""
}
