package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// Operators counts the definite integrals, derivatives and limits of e.
func Operators(e *formulas.Expr) (n int) {
	for node := range e.Nodes() {
		if node.Op.Binds() || node.Op == formulas.Call && node.Name == document.Limit {
			n++
		}
	}
	return n
}

// VariableOf returns the variable of e's first integral without limits, or "".
func VariableOf(e *formulas.Expr) string {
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

// Slope returns the derivative of e, a sum whose integrals without limits have
// constant factors, or nil if it is not that.
func (s *Scope) Slope(e *formulas.Expr, x string) *formulas.Expr {
	switch variable := VariableOf(e); {
	case variable == "" && !s.DependsOn(e, x):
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
		if e.Op == formulas.Mul && !s.DependsOn(arg, x) {
			continue
		}
		if out.Args[i], varying = s.Slope(arg, x), varying+1; out.Args[i] == nil || e.Op == formulas.Mul && varying > 1 {
			return nil
		}
	}
	return out
}

// commonVariable returns x if a is a derivative or a function's value at x, and
// b is a formula in x; or else "". Such sides must agree for every x, not for the one at hand.
func (s *Scope) commonVariable(a, b *formulas.Expr) string {
	if a.Op != formulas.Diff && (a.Op != formulas.Call || s.definition(a.Name) == nil) {
		return ""
	}
	if at := a.Args[len(a.Args)-1]; at.Op == formulas.Symbol && slices.Contains(s.Symbols(b), at.Name) {
		return at.Name
	}
	return ""
}

// AsDerivative rewrites f′(a) as the derivative of f at a.
func (s *Scope) AsDerivative(call *formulas.Expr) *formulas.Expr {
	plain := call.Name[:len(call.Name)-1]
	m := s.definition(plain)
	inner := &formulas.Expr{Op: formulas.Call, Name: plain, Args: []*formulas.Expr{formulas.Sym(m.Parameters[0])}}
	if len(s.Functions[plain]) > 0 {
		inner = m.Expr
	}
	return &formulas.Expr{Op: formulas.Diff, Name: m.Parameters[0], Args: []*formulas.Expr{inner, call.Args[0]}}
}

// TestLink is test, but for a link with an integral without limits, whose sides it differentiates first.
func (s *Scope) TestLink(a, b *document.Side) Comparison {
	if VariableOf(a.Readings[0]) == "" || !s.IsSymbolic(b) {
		return s.Test(a, b)
	}
	if left, right := s.Slopes(a, b); left != nil {
		if t := s.Test(left, right); t.Match == Agree && t.Mode.IsAlgebraic() {
			return t
		}
	}
	return Comparison{Why: WhyIndefinite}
}

// Slopes returns the derivatives of a, which has an integral without limits, and of b; or else nil.
func (s *Scope) Slopes(a, b *document.Side) (left, right *document.Side) {
	x := VariableOf(a.Readings[0])
	if x == "" || !s.DependsOn(b.Readings[0], x) {
		return nil, nil
	}
	if f, g := s.Slope(a.Readings[0], x), s.Slope(b.Readings[0], x); f != nil && g != nil {
		return SideOf(f), SideOf(g)
	}
	return nil, nil
}
