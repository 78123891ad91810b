package derive_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas/units"
)

// simpleSpan has the moment M = min(8x, 4(6 - x)) kN·m, the shear V, and the result y with the model and the keys that are put in.
const simpleSpan = `
given: {P: 12 kN, L: {value: 6 m, min: 5 m, max: 10 m}, a: 2 m}
define:
  R: P*(L - a)/L
  M(x): integral(V(s), s, 0, x)
  V(x): if(x < a, R, R - P)
  bent(x): min(R*x, P*a*(L - x)/L)
  y(x): %s
results:
  y(x): {from: 0, to: L, %s}
`

func spanProblem(t *testing.T, model, keys string) *catalog.Problem {
	t.Helper()
	p, err := catalog.Parse("span.yaml", fmt.Appendf(nil, simpleSpan, model, keys))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func checkSpan(t *testing.T, model, keys string) *derive.Result {
	t.Helper()
	o, err := derive.Check(t.Context(), spanProblem(t, model, keys), derive.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return o.Results[0]
}

func TestFunctionsAreCheckedAlongTheirRange(t *testing.T) {
	const right = "proved|agrees"
	for _, c := range []struct{ name, model, keys, verdicts, value string }{
		{"a kink", "M(x)", "formula: bent(x)", right, "12000"},
		{"either side may own a jump", "V(x)", `at: a, formula: "if(x <= a, R, R - P)"`, right, "-4000"},
		{"a derivative at a kink", "bent'(x)", "at: a, formula: V(x)", right, "-4000"},
		{"a jump at the end", "if(x < L, V(x), 0)", "at: L, formula: V(x)", right, "-4000"},
		{"0/0 at the end", "M(x)/x", "at: 0, formula: bent(x)/x", right, "8000"},
		{"zero throughout", "M(x) - bent(x)", "formula: 0", right, "0"},
		{"a share of the greatest size", "M(x)", "tolerance: 2 %, formula: bent(x) + R*a/51", right, ""},
		{"more than that share", "M(x)", "tolerance: 2 %, formula: bent(x) + R*a/49", "refuted", ""},
		{"a short stretch", "M(x)", `formula: "if(abs(x - L/3) < L/1e7, 1.001, 1)*bent(x)"`, "refuted", ""},
		{"a short stretch at some data", "M(x)", `formula: "if(x > L - a/1e4 and L > 4*a, 1.001, 1)*bent(x)"`, "refuted", ""},
		{"a narrow bump", "M(x)", "formula: bent(x)*(1 + exp(-(1e5*(x/L - 0.77))^2)/1e4)", "refuted", ""},
		{"a thin layer at the end", "V(x)", "formula: V(x)*(1 + exp(-1e7*x/L)/100)", "refuted", ""},
		{"a jump out of place", "V(x)", `formula: "if(x < 1.000001*a, R, R - P)"`, "refuted", ""},
		{"a pole hides nothing", "R*L/x", "formula: R*L/x + R/1e4", "refuted", ""},
		{"no value on a stretch", "M(x)", "formula: bent(x) + 0*P*sqrt(L*(x - a/50))", "refuted", ""},
		{"a model without a value", "sqrt(x - a)", "formula: sqrt(abs(x - a))", "inconclusive", ""},
		{"no formula, and no value on a stretch", "sqrt(x - a)", "about: root", "inconclusive", ""},
		{"a tolerance that only the worst data break", "P*x", "at: 0, tolerance: 2 %, formula: P*x*(1 + 0.0200001*sin(pi*a/L/0.9))", "refuted", ""},
		{"a place outside", "M(x)", "at: 2*L", "inconclusive", ""},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, checkSpan(t, c.model, c.keys), c.verdicts, c.value) })
	}
}

func TestCounterexampleNamesThePlace(t *testing.T) {
	r := checkSpan(t, "M(x)", `formula: "if(x < 3*L/4, 1, 2)*bent(x)"`)
	c := r.Counterexample
	at := c.Given[len(c.Given)-1]
	if x := at.Value.SI(); at.Name != "x" || x <= 4.5 || x >= 6 || math.Abs(c.Model-4000*(6-x)) > 1e-6 || math.Abs(c.Formula-2*c.Model) > 1e-6 {
		t.Errorf("got %+v", c)
	}
}

func TestPrintedFunctions(t *testing.T) {
	r := checkSpan(t, "ln(2)*P*x", "at: 1 m, printed: [8.32 kN*m, {formula: 0.693Px}, {formula: ln(2)*P*L}]")
	if got := fmt.Sprint(r.Printed[0].Verdict, " ", r.Printed[1].Verdict, " ", r.Printed[2].Verdict); got != "ok ok wrong" {
		t.Fatalf("the verdicts are %s", got)
	}
	if d := r.Printed[2].Diagnosis; d.Suggestion != "ln(2)*P*x" {
		t.Errorf("the diagnosis is %+v", d)
	}
}

func TestEvalTakesThePlace(t *testing.T) {
	p := spanProblem(t, "M(x)", "unit: kN*m")
	x, _ := units.Parse("500 cm")
	e, err := derive.Eval(t.Context(), p, derive.Datum{Name: "x", Value: x})
	if err != nil || math.Abs(e.Answers[0].Value-4) > 1e-9 || e.Answers[0].At.Value.String() != "500 cm" {
		t.Errorf("got %+v, %v", e, err)
	}
	x, _ = units.Parse("5 s")
	if _, err := derive.Eval(t.Context(), p, derive.Datum{Name: "x", Value: x}); err == nil || !strings.Contains(err.Error(), "a length") {
		t.Errorf("for a time, got %v", err)
	}
}
