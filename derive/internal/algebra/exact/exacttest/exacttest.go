// Package exacttest makes workspaces and values for the tests of the algebra's layers.
package exacttest

import (
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Fixture is a workspace with the unknowns u and v, and three givens: a is 1.5 in
// [1, 2], b is 3 in [1.5, 4], and c is 0.5 in [-1, 1]. So b - a and c have either sign.
type Fixture struct {
	W      *exact.Workspace
	Vars   map[string]*exact.Var
	Values map[string]exact.Value // further names

	t testing.TB
}

// New returns a Fixture with an ample budget.
func New(t testing.TB, options exact.Options) *Fixture {
	f := &Fixture{W: exact.NewWorkspace(options), Vars: map[string]*exact.Var{}, Values: map[string]exact.Value{}, t: t}
	f.W.Ring.Allow(t.Context(), 1_000_000)
	number := func(text string) units.Quantity {
		q, err := units.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		return q
	}
	for _, g := range [][4]string{{"a", "1.5", "1", "2"}, {"b", "3", "1.5", "4"}, {"c", "0.5", "-1", "1"}} {
		f.Vars[g[0]] = f.W.Store.NewGiven(g[0], exact.Datum{Value: number(g[1]), Min: number(g[2]), Max: number(g[3]), Varies: true})
	}
	for _, name := range []string{"u", "v"} {
		f.Vars[name] = f.W.Store.NewLeaf(exact.UnknownVar, name)
	}
	return f
}

// Value returns that of a formula of arithmetic and elementary functions. It checks no domain.
func (f *Fixture) Value(text string) exact.Value {
	f.t.Helper()
	e, err := formulas.Parse(text)
	if err != nil {
		f.t.Fatal(err)
	}
	return f.value(e)
}

var (
	binary = map[formulas.Op]func(v, u exact.Value) exact.Value{
		formulas.Add: exact.Value.Add, formulas.Sub: exact.Value.Sub, formulas.Mul: exact.Value.Mul, formulas.Div: exact.Value.Div,
	}
	unary = map[formulas.Op]func(*exact.Workspace, exact.Value) exact.Value{
		formulas.Abs: (*exact.Workspace).Abs, formulas.Sqrt: (*exact.Workspace).Sqrt,
		formulas.Exp: (*exact.Workspace).Exp, formulas.Ln: (*exact.Workspace).Ln,
		formulas.Sin: (*exact.Workspace).Sin, formulas.Cos: (*exact.Workspace).Cos,
		formulas.Atan: (*exact.Workspace).Atan, formulas.Asin: (*exact.Workspace).Asin, formulas.Erf: (*exact.Workspace).Erf,
	}
)

func (f *Fixture) value(e *formulas.Expr) exact.Value {
	switch v, isNamed := f.Values[e.Name]; {
	case isNamed:
		return v
	case e.Op == formulas.Number:
		return exact.Num(poly.FromBig(e.Value))
	case e.Op == formulas.Pi:
		return f.W.Store.Pi.Value()
	case e.Op == formulas.Symbol && f.Vars[e.Name] != nil:
		return f.W.Resolve(f.Vars[e.Name].Value())
	case e.Op == formulas.Neg:
		return f.value(e.Args[0]).Neg()
	case e.Op == formulas.Pow:
		return f.W.Power(f.value(e.Args[0]), f.value(e.Args[1]))
	case binary[e.Op] != nil:
		return binary[e.Op](f.value(e.Args[0]), f.value(e.Args[1]))
	case unary[e.Op] != nil:
		return unary[e.Op](f.W, f.value(e.Args[0]))
	}
	f.t.Fatalf("a fixture cannot evaluate %v", e)
	return exact.Value{}
}

// Span returns the one from lo to hi, either of which is infinite if it is empty.
func (f *Fixture) Span(lo, hi string) (s exact.Span) {
	if lo != "" {
		s.Lo = new(f.Value(lo))
	}
	if hi != "" {
		s.Hi = new(f.Value(hi))
	}
	return s
}

// Over calls body with the bound variable x inside Span(lo, hi).
func (f *Fixture) Over(lo, hi string, body func(x *exact.Var)) {
	f.W.WithBound("x", func(x *exact.Var) {
		f.Vars["x"], x.Span = x, f.Span(lo, hi)
		body(x)
	})
}

// Equals reports whether v is proved to equal a formula.
func (f *Fixture) Equals(v exact.Value, text string) bool { return f.W.Vanishes(v.Sub(f.Value(text))) }

// Cases runs body in each case that it needs, and returns the failure that ended it, if any.
func (f *Fixture) Cases(body func()) *exact.Failure { return f.W.Try(func() { f.W.Cases(body) }) }

// Check runs test in each case that it needs. It is an error if it fails, returns false, or never returns.
func (f *Fixture) Check(name string, test func() bool) {
	f.t.Helper()
	passed, failed := 0, 0
	failure := f.Cases(func() {
		if test() {
			passed++
		} else {
			failed++
		}
	})
	if failure != nil {
		f.t.Errorf("%s: %s", name, failure.Reason)
	} else if passed == 0 || failed > 0 {
		f.t.Errorf("%s: right in %d cases, and wrong in %d", name, passed, failed)
	}
}
