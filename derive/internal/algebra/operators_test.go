package algebra

import (
	"fmt"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// identities has, for each operator, a formula that uses it and what that equals, for a in [1, 4].
var identities = map[formulas.Op][2]string{
	formulas.Number: {"0.25", "1/4"},
	formulas.Symbol: {"a", "(a + a)/2"},
	formulas.Pi:     {"pi", "4*atan(1)"},
	formulas.Inf:    {"integral(exp(-a*x), x, 0, inf)", "1/a"},
	formulas.Call:   {"square(a + 1)", "a^2 + 2*a + 1"},

	formulas.Neg: {"-a", "0 - a"},
	formulas.Add: {"a + a", "2*a"},
	formulas.Sub: {"3*a - a", "2*a"},
	formulas.Mul: {"a*a", "a^2"},
	formulas.Div: {"a^3/a", "a^2"},
	formulas.Pow: {"8^(a/3)", "exp(a*ln(2))"},

	formulas.Less:      {"if(a < a, 1, 2) + if(0 < a, 4, 8)", "6"},
	formulas.LessEq:    {"if(a <= a, 1, 2) + if(a <= 0, 4, 8)", "9"},
	formulas.Greater:   {"if(a > a, 1, 2) + if(a > 0, 4, 8)", "6"},
	formulas.GreaterEq: {"if(a >= a, 1, 2) + if(0 >= a, 4, 8)", "9"},
	formulas.Equal:     {"if(a == a, 1, 2) + if(a == 0, 4, 8)", "9"},
	formulas.NotEqual:  {"if(a != a, 1, 2) + if(a != 0, 4, 8)", "6"},
	formulas.And:       {"if(a > 0 and a > 9, 1, 2)", "2"},
	formulas.Or:        {"if(a > 9 or a > 0, 1, 2)", "1"},
	formulas.Not:       {"if(not a > 0, 1, 2)", "2"},

	formulas.If:   {"if(a < 2, 2 - a, a - 2)", "sqrt((a - 2)^2)"},
	formulas.Min:  {"min(a, 2, 9)", "(a + 2 - abs(a - 2))/2"},
	formulas.Max:  {"max(a, 2, 0)", "(a + 2 + abs(a - 2))/2"},
	formulas.Abs:  {"abs(-a)", "a"},
	formulas.Sign: {"sign(-a) + 2*sign(a - a)", "-1"},

	formulas.Sqrt:  {"sqrt(4*a^2)", "2*a"},
	formulas.Exp:   {"exp(2*ln(a))", "a^2"},
	formulas.Ln:    {"ln(exp(a))", "a"},
	formulas.Log10: {"log10(1000^a)", "3*a"},
	formulas.Sin:   {"sin(pi/6)", "1/2"},
	formulas.Cos:   {"cos(pi/3)", "1/2"},
	formulas.Tan:   {"tan(pi/3)", "sqrt(3)"},
	formulas.Asin:  {"asin(1/2)", "pi/6"},
	formulas.Acos:  {"acos(-1/2)", "2*pi/3"},
	formulas.Atan:  {"atan(sqrt(3))", "pi/3"},
	formulas.Atan2: {"atan2(a, -a)", "3*pi/4"},
	formulas.Sinh:  {"sinh(ln(2))", "3/4"},
	formulas.Cosh:  {"cosh(ln(2))", "5/4"},
	formulas.Tanh:  {"tanh(ln(2))", "3/5"},
	formulas.Asinh: {"asinh(3/4)", "ln(2)"},
	formulas.Acosh: {"acosh(5/4)", "ln(2)"},
	formulas.Atanh: {"atanh(3/5)", "ln(2)"},
	formulas.Erf:   {"diff(erf(x), x, a)", "2*exp(-a^2)/sqrt(pi)"},

	formulas.Erfc:   {"erfc(-a) + erfc(a)", "2"},
	formulas.Gamma:  {"gamma(a + 2)*gamma(-1/2)", "-2*sqrt(pi)*a*(a + 1)*gamma(a)"},
	formulas.EllipK: {"ellipk(1/2) + ellipk(0)", "gamma(1/4)^2/(4*sqrt(pi)) + pi/2"},
	formulas.EllipE: {"diff(ellipe(m), m, -a)", "(ellipk(-a) - ellipe(-a))/(2*a)"},
	formulas.Floor:  {"floor(100*a + 2) + floor(a/3)", "floor(100*a) + if(a < 3, 2, 3)"},
	formulas.Ceil:   {"ceil(100*a) + ceil(5/2)", "3 - floor(-100*a)"},

	formulas.Sum:      {"sum(k*(-1/(1 + a))^k, k, 1, inf)", "-(1 + a)/(2 + a)^2"},
	formulas.Integral: {"integral(x, x, 0, a)", "a^2/2"},
	formulas.Diff:     {"diff(x^3, x, a)", "3*a^2"},
	formulas.Prime:    {"square'(a) + square''(a)", "2*a + 2"},
	formulas.Root:     {"root(x^2 - a, x, 0, 9)", "sqrt(a)"},
	formulas.Argmax:   {"argmax(x*(a - x), x, 0, 9)", "a/2"},
	formulas.Argmin:   {"argmin(x*(a - x), x, 0, 9)", "9"},
}

// prove tries to prove that model equals form.
func prove(t *testing.T, model, form string) Proof {
	t.Helper()
	p, err := catalog.Parse("operator.yaml", fmt.Appendf(nil, "given: {a: 2}\ndefine: {square(x): x^2, J: %q}\nresults: {J: {formula: %q}}", model, form))
	if err != nil {
		t.Fatal(err)
	}
	r := p.Parts[0].Results[0]
	return New(t.Context(), p.Parts[0]).Prove(r, r.Formula.Expanded)
}

func TestEveryOperator(t *testing.T) {
	for op := range formulas.Ops() {
		if row := operators[op]; (row.value == nil) == (row.truth == nil) {
			t.Errorf("`%v` needs a row in operators, with either a value or a truth", op)
		}
		sides, ok := identities[op]
		if !ok {
			t.Errorf("`%v` needs a row in identities", op)
		} else if proof := prove(t, sides[0], sides[1]); !proof.Proved {
			t.Errorf("%s = %s: %s", sides[0], sides[1], proof.Reason)
		} else if prove(t, sides[0], sides[1]+" + 1").Proved {
			t.Errorf("%s = %s + 1 was proved", sides[0], sides[1])
		}
	}
}

func TestOperatorWithoutARowIsAnError(t *testing.T) {
	for op, model := range map[formulas.Op]string{formulas.Sinh: "sinh(0)", formulas.Less: "if(a < 0, 1, 0)"} {
		row := operators[op]
		delete(operators, op)
		proof := prove(t, model, "0")
		if operators[op] = row; proof.Proved || !strings.Contains(proof.Reason, op.String()) {
			t.Errorf("with no row for `%v`, %s = 0 gives %+v", op, model, proof)
		}
	}
}
