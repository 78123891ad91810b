package express_test

import (
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/express"
)

func printer(f *exacttest.Fixture) *express.Printer {
	order := map[string]int{"a": 1, "b": 2, "c": 3, "u": 4, "v": 5}
	return &express.Printer{Workspace: f.W, InSums: order, InProducts: order}
}

// The normal form takes each of these apart, and the printer puts it together again.
func TestExprRestoresTextbookForms(t *testing.T) {
	for _, text := range []string{
		"0", "-a/2", "0.023*a", "pi*a^2/4", "a*b/(a + b)", "b^2 - a^2", "sqrt(a/b)", "a*sqrt(a/b)", "(a/b)^(1/3)",
		"ln(b/a)/(b - a)", "(b/a)^c", "1 - exp(-a/b)", "sin(2*a)", "sin(a + b)", "atan(a/b)",
	} {
		f := exacttest.New(t, exact.Options{})
		if got := printer(f).Expr(f.Value(text)).String(); got != text {
			t.Errorf("%s is written %s", text, got)
		}
	}
}

func TestExprFindsFunctions(t *testing.T) {
	for text, want := range map[string]string{
		"sin(a)/cos(a)":           "tan(a)",
		"(exp(a) + exp(-a))/2":    "cosh(a)",
		"ln(a + sqrt(a^2 + 1))":   "asinh(a)",
		"pi/2 - asin(c)":          "acos(c)",
		"(a^2 - b^2)/(2*a + 2*b)": "(a - b)/2",
	} {
		f := exacttest.New(t, exact.Options{})
		if got := printer(f).Expr(f.Value(text)).String(); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}

func TestInequality(t *testing.T) {
	for signs, want := range map[exact.Signs]string{
		exact.Positive: "b > a", exact.NonNegative: "b >= a", exact.Negative: "a > b",
		exact.NonPositive: "a >= b", exact.Zero: "b == a", exact.NonZero: "b != a",
	} {
		f := exacttest.New(t, exact.Options{})
		if got := printer(f).Inequality(f.Value("3*a*(b - a)"), signs).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestPiecewise(t *testing.T) {
	for _, test := range []struct{ above, below, want string }{ // where b >= a, and where b <= a
		{"a", "a", "a"},
		{"b", "a", "max(b, a)"},
		{"a^2", "a*b", "a*min(a, b)"},
		{"b - a", "a - b", "abs(b - a)"},
		{"c", "1", "if(b >= a, c, 1)"},
	} {
		f := exacttest.New(t, exact.Options{})
		var pieces []express.Piece
		f.Cases(func() {
			v := f.Value(test.below)
			if f.W.Decide(f.Value("b - a"), exact.NonNegative) {
				v = f.Value(test.above)
			}
			pieces = append(pieces, express.Piece{Case: f.W.Save(), Value: v})
		})
		if got := printer(f).Piecewise(pieces, false).String(); got != test.want {
			t.Errorf("got %s, want %s", got, test.want)
		}
	}
}

func TestSimplify(t *testing.T) {
	f := exacttest.New(t, exact.Options{})
	p := printer(f)
	if got := p.Expr(p.Simplify(f.Value("1/(sqrt(2) - 1) - sqrt(2)/(sqrt(2) + 1)"))); !f.Equals(f.Value(got.String()), "2*sqrt(2) - 1") || express.Size(got) > 6 {
		t.Errorf("got %s, want 2*sqrt(2) - 1", got)
	}
}
