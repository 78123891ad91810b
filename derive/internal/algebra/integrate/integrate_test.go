package integrate

import (
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
)

// examples has, for each rule, an integrand on (1/4, 1/2) that it applies to.
var examples = map[string]string{
	"power rule":                            "x*(1 + x^2)^a",
	"term by term":                          "exp(x) + ln(x)",
	"Hermite reduction":                     "x^2*sqrt(a^2 + x^2)",
	"harmonics":                             "x*exp(-x)*sin(a*x)",
	"derivative divides":                    "exp(x)/(1 + exp(2*x))",
	"trigonometric substitution":            "1/(2 + cos(x))",
	"power of x":                            "x^3*exp(x^2)",
	"parts, with a logarithm or an inverse": "x*atan(x)",
	"inversion":                             "1/(1 + sqrt(x + 1))",
	"half angle":                            "sqrt(1 - cos(x))",
	"sine under a root":                     "sqrt(1 + sin(x))",
	"powers of x, one by one":               "x + 1/cos(x)^2",
	"hyperbolic substitution":               "exp(4*x)/(1 + exp(2*x))^4",
	"ratio of linear terms":                 "((1 + x)/(2 - x))^(1/3)/(1 + x)",
	"conjugate":                             "1/(x + sqrt(1 + x^2))",
	"parts, with a polynomial":              "x/cos(x)^2",
}

// Each rule gives, for its example, something whose derivative is that example.
func TestRules(t *testing.T) {
	for _, r := range rules {
		text, ok := examples[r.name]
		if !ok {
			t.Errorf("the rule %q has no example", r.name)
			continue
		}
		f := exacttest.New(t, exact.Options{})
		f.Check(r.name, func() (right bool) {
			f.Over("1/4", "1/2", func(x *exact.Var) {
				g, c := f.Value(text).Separate(x)
				right = f.Equals(f.W.Derivative(r.integrate(search{w: f.W}, g, x), x).Mul(c), text)
			})
			return right
		})
	}
}

func TestWrongRuleIsCaught(t *testing.T) {
	right := rules
	t.Cleanup(func() { rules = right })
	rules = []rule{{"wrong", func(_ search, g exact.Value, _ *exact.Var) exact.Value { return g }}}
	f := exacttest.New(t, exact.Options{})
	if f.Cases(func() { f.Over("0", "1", func(x *exact.Var) { Antiderivative(f.W, f.Value("exp(2*x)"), x) }) }) == nil {
		t.Error("exp(2*x) was taken for its own antiderivative")
	}
}

func TestDefinite(t *testing.T) {
	const diverges = ""
	for _, test := range []struct {
		text, lo, hi, want string
		fromTable          bool
	}{
		{"x^2", "0", "a", "a^3/3", false},
		{"1/(a + b*x)", "0", "1", "ln(1 + b/a)/b", false},
		{"1/(x^2 + a^2)^2", "", "", "pi/(2*a^3)", false},
		{"1/((x + 1)*(x + 2))", "0", "", "ln(2)", false},
		{"ln(x)", "0", "1", "-1", false},
		{"exp(-a*x^2)", "0", "", "sqrt(pi/a)/2", false},
		{"x^3/(exp(x) - 1)", "0", "", "pi^4/15", true},
		{"sin(a*x)/x", "0", "", "pi/2", true},
		{"(exp(-a*x) - exp(-b*x))/x", "0", "", "ln(b/a)", true},
		{"1/x", "0", "1", diverges, false},
		{"1/sqrt(x)", "1", "", diverges, false},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.text, func() (right bool) {
			f.Over(test.lo, test.hi, func(x *exact.Var) {
				r, converges := Definite(f.W, f.Value(test.text), x)
				right = converges == (test.want != diverges) &&
					(!converges || f.Equals(r.Value, test.want) && (r.Antiderivative == nil) == test.fromTable)
			})
			return right
		})
	}
}

// The first has no elementary antiderivative, and the second has a pole inside the range.
func TestDefiniteFails(t *testing.T) {
	for _, text := range []string{"sin(x^2)", "1/(x - 1)^2"} {
		f := exacttest.New(t, exact.Options{})
		if f.Cases(func() { f.Over("0", "2", func(x *exact.Var) { Definite(f.W, f.Value(text), x) }) }) == nil {
			t.Errorf("%s was integrated", text)
		}
	}
}
