package algebra_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/formulas"
)

// resultJ returns the algebra of a problem without its results, and the result J of that problem.
func resultJ(t *testing.T, problem string) (*algebra.System, *catalog.Result) {
	t.Helper()
	p, err := catalog.Parse("value.yaml", []byte(problem+"\nresults: {J: {}}\n"))
	if err != nil {
		t.Fatal(err)
	}
	return algebra.New(t.Context(), p.Parts[0]), p.Parts[0].Results[0]
}

func TestValue(t *testing.T) {
	const ab = "given: {a: 2, b: 3}\n"
	for _, test := range []struct{ problem, want string }{
		{ab + "define: {A: a*b, J: 'integral(A*x, x, 0, b)'}", "a*b^3/2 []"},
		{ab + "define: {J: 'integral(1/(a + (b - a)*x), x, 0, 1)'}", "ln(b/a)/(b - a) [b != a]"},
		{ab + "define: {J: 'integral(exp((a - b)*x), x, 0, inf)'}", "1/(b - a) [b > a]"},
		{ab + "define: {J: 'integral(if(x < a, 1, 0), x, 0, b)'}", "min(b, a) []"},
		// An assumption is no condition, as it may name more than givens.
		{ab + "define: {gap: b - a, J: abs(gap)}\nassume: [gap > 0]", "b - a []"},
		{ab + "unknowns: {J: 1, y: 1}\nequations: [J + y = a, J = b*y]", "a*b/(b + 1) []"},
		{ab + "unknowns: {J: 1}\nequations: [J^2 = a]", "<nil> []"},
		{ab + "define: {J: 'integral(sin(x^2), x, 0, a)'}", "<nil> []"},
	} {
		s, r := resultJ(t, test.problem)
		if got := fmt.Sprint(s.Value(r)); got != test.want {
			t.Errorf("%s\ngot %s, want %s", test.problem, got, test.want)
		}
	}
}

// provesOnly checks that the first formula is proved for the J of problem, and none of the others.
func provesOnly(t *testing.T, problem string, right string, wrong ...string) {
	t.Helper()
	s, r := resultJ(t, problem)
	for _, text := range append(wrong, right) {
		form, err := formulas.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if proof := s.Prove(r, form); proof.Proved != (text == right) {
			t.Errorf("%s\nJ = %s: %+v", problem, text, proof)
		}
	}
}

// The moment rises to c*a/L, drops by c at the couple, and rises to zero at L.
func TestExtremumAtJump(t *testing.T) {
	const beam = `
given: {c: 12, L: {value: 5, min: 4.9, max: 6}, a: {value: 2, min: 1, max: 4}, s: {value: 5, min: 1, max: 9}}
define:
  M(x): if(x < a, c*x/L, c*x/L - c)
  N(x): if(x <= a, c*x/L, c*x/L - c)
  P(x, p): if(x < p, c*x/L, c*x/L - c)
  step(x): if(x > a and x < L, c, 0)
  xm: argmax(M(x), x, 0, L)
  J: `
	for model, forms := range map[string][]string{
		"xm":                                                {"a"},
		"M(xm)":                                             {"c*a/L", "c*a/L - c"},
		"M(argmin(M(x), x, 0, L))":                          {"c*a/L - c", "c*a/L"},
		"N(argmin(N(x), x, 0, L))":                          {"c*a/L - c", "c*a/L"},
		"N(argmax(N(x), x, 0, L))":                          {"c*a/L"},
		"N(xm) - M(a)":                                      {"c", "0"},
		"abs(M(argmax(abs(M(x)), x, 0, L)))":                {"c*max(a, L - a)/L", "c*(L - a)/L"},
		"M(argmax(abs(M(x)), x, 0, L))":                     {"if(2*a > L, c*a/L, c*a/L - c)", "if(2*a >= L, c*a/L, c*a/L - c)", "c*a/L - c"},
		"M(xm) - M(argmin(N(x), x, 0, L))":                  {"c", "0"},
		"min(M(xm), s)":                                     {"min(c*a/L, s)"},
		"if(xm < a, 1, 0)":                                  {"1", "0"},
		"integral(M(x), x, 0, xm)":                          {"c*a^2/(2*L)"},
		"diff(M(x)^2, x, xm)":                               {"2*c^2*a/L^2", "2*c^2*(a - L)/L^2"},
		"root(y - M(xm), y, 0, c)":                          {"c*a/L"},
		"step(argmax(step(x), x, 0, 9))":                    {"c", "0"},
		"diff(P(argmax(P(x, p), x, 0, L), p), p, a)":        {"c/L"},
		"integral(P(argmax(P(x, p), x, 0, L), p), p, 0, L)": {"c*L/2", "-c*L/2"},
		"u\nunknowns: {u: 1}\nequations: [2*u = M(xm)]":     {"c*a/(2*L)", "c*(a - L)/(2*L)"},
		"min(M(xm), s)\nassume: [M(xm) < s]":                {"c*a/L", "s"},
	} {
		provesOnly(t, beam+model, forms[0], forms[1:]...)
	}
}

func TestDerivativeAtBoundary(t *testing.T) {
	const given = "given: {a: 2, b: 3, k: 5}\ndefine:\n  J: "
	for model, forms := range map[string][]string{
		"diff(if(x == 0, 0, k*x), x, 0)":                               {"k", "0"},
		"diff(if(x != a, x^2, a^2), x, a)":                             {"2*a", "0"},
		"diff(if(x == 0, 1, sin(x)/x) + k*x, x, 0)":                    {"k", "0"},
		"diff(k*x + x*abs(x), x, 0)":                                   {"k"},
		"diff(max(0, x - a)^2 + x, x, a)":                              {"1"},
		"diff(abs(x - a), x, b)":                                       {"sign(b - a)", "1"},
		"diff(x + sqrt(max(0, x^2 - a^2)), x, b)":                      {"if(b > a, 1 + b/sqrt(b^2 - a^2), 1)", "if(b > a, 1 + b/sqrt(b^2 - a^2), 7)"},
		"diff(x^(3/2) + k*x, x, 0)":                                    {"k"},
		"diff(x^b + k*x, x, 0)":                                        {"k"},
		"diff(atan2(y, a), y, 0)":                                      {"1/a"},
		"diff(diff(abs(x)^3, x, y), y, 0)":                             {"0"},
		"diff(integral(sign(x - s), x, 0, 9), s, a)":                   {"-2", "0"},
		"diff(integral((x - s)/abs(x - s), x, 0, 9), s, a)":            {"-2", "0"},
		"root(if(x < a, -1, x - a), x, 0, 9)":                          {"a"},
		"diff(abs(x - u), x, 0)\nunknowns: {u: 1}\nequations: [u = a]": {"-1", "1"},
	} {
		provesOnly(t, given+model, forms[0], forms[1:]...)
	}
}

// Each model has a value on one side only, or none, so the algebra must give none.
func TestNoValueAtJumpOrKink(t *testing.T) {
	for _, model := range []string{
		"diff(atan2(y, -a), y, 0)",
		"diff(abs(x), x, 0)",
		"diff(sqrt(x^2), x, 0)",
		"diff(sqrt(1 - cos(x)), x, 0)",
		"diff(acos(cos(x)), x, 0)",
		"diff(atan(1/x), x, 0)",
		"diff(max(x, a), x, a)",
		"diff(if(x == 0, 1, a*x), x, 0)",
		"diff(diff(x*abs(x), x, y), y, 0)",
		"diff(integral(sign(x), x, -1, s), s, 0)",
		"integral(diff(abs(x - y), x, y), y, 0, a)",
		"diff(abs(x - u), x, a)\nunknowns: {u: 1}\nequations: [u = a]",
		"u\nunknowns: {u: 1, v: 1}\nequations: ['u = diff(abs(x - v), x, a)', v*abs(v) = a^2]",
		"root(if(x <= a, -1, x - a), x, 0, 9)",
		"root(if(x < a, x - a, 1), x, 0, 9)",
		"root(if(x == a, 1, x - a), x, 0, 9)",
		"root(if(x < a, -1, 1), x, 0, 9)",
		"1/(a - argmax(if(x < a, x, 0), x, 0, 9))",
	} {
		s, r := resultJ(t, "given: {a: 2}\ndefine:\n  J: "+model)
		if formula, conditions := s.Value(r); formula != nil {
			t.Errorf("%s comes to %s, provided %s", model, formula, conditions)
		}
	}
}

// A branch that only an equality selects is part of the formula, and is not left out by a condition.
func TestEqualityBranch(t *testing.T) {
	const taper = "given: {a: 2, b: 3}\ndefine:\n  J: integral(1/(a + (b - a)*x), x, 0, 1)"
	provesOnly(t, taper, "if(a == b, 1/a, ln(b/a)/(b - a))",
		"if(a == b, 2/a, ln(b/a)/(b - a))",
		"if(a != b, ln(b/a)/(b - a), 0)",
		"if(a < b or a > b, ln(b/a)/(b - a), 0)",
		"if(a <= b and a >= b, 0, ln(b/a)/(b - a))")
	const power = "given: {n: {value: 2, min: 0, max: 3}, b: 3}\ndefine:\n  J: integral(x^(-n), x, 1, b)"
	provesOnly(t, power, "if(n == 1, ln(b), (b^(1 - n) - 1)/(1 - n))", "if(n == 1, 2*ln(b), (b^(1 - n) - 1)/(1 - n))")
	const solved = "given: {a: 2, b: 3}\nunknowns: {J: 1}\nequations: ['J = integral(1/(a + (b - a)*x), x, 0, 1)']"
	provesOnly(t, solved, "if(a == b, 1/a, ln(b/a)/(b - a))", "if(a == b, 2/a, ln(b/a)/(b - a))")
}

func TestDerivedFormulaUsesNoHiddenFunction(t *testing.T) {
	s, r := resultJ(t, "given: {a: 2}\ndefine: {erf(x): 2*x, J: 'erf(a) + integral(exp(-x^2), x, 0, a)'}")
	if d := s.Derive(r); d.Formula != nil || !strings.Contains(d.Reason, "erf") {
		t.Errorf("derived %v: %s", d.Formula, d.Reason)
	}
}

// No rule finds the antiderivative, so it is taken from the closed form.
func TestFormAsAntiderivative(t *testing.T) {
	provesOnly(t, "given: {a: 2, b: 3}\ndefine:\n  J: a*integral(exp(x)*(sin(x^2) + 2*x*cos(x^2)), x, 0, b)",
		"a*exp(b)*sin(b^2)", "exp(b)*sin(b^2)", "a*exp(b)*sin(b^2) + 1", "a*exp(b)*cos(b^2)", "a*exp(b)*sin(b^2) + if(b > 3, 1, 0)")
}

func TestPowerOfLinearTerm(t *testing.T) {
	const tube = "given: {d: {value: 3, min: 2, max: 4}, c: 2}\nunknowns: {J: {unit: 1, min: 0, max: d/2}}\nequations: [d^4 - (d - 2*J)^4 = c]"
	provesOnly(t, tube, "(d - (d^4 - c)^(1/4))/2", "(d + (d^4 - c)^(1/4))/2")
	s, r := resultJ(t, tube)
	if got, want := fmt.Sprint(s.Derive(r).Formula), "(d - (d^4 - c)^(1/4))/2"; got != want {
		t.Errorf("derived %s, want %s", got, want)
	}
}
