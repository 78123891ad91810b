package solve_test

import (
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/solve"
)

func TestNext(t *testing.T) {
	const none = ""
	for _, test := range []struct{ text, lo, hi, want string }{
		{"(x - a)*(x - 5)", "0", "", "a"},
		{"(x - a)*(x - 5)", "a", "", "5"},
		{"x^2 + 1", "0", "", none},
		{"sin(a*x)", "0", "", "pi/a"},
		{"sin(a*x)", "0", "pi/a", none},
		{"exp(-x)*cos(x)", "7", "", "5*pi/2"},
		{"cos(-sqrt(x))", "0", "", "pi^2/4"},
		{"1 - sin(x)", "2", "", "5*pi/2"},
		{"sin(x + a*x)", "0", "", "pi/(1 + a)"},
		{"2 - 2*cos(a*x) - a*x*sin(a*x)", "0", "", "2*pi/a"},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.text+" above "+test.lo, func() (right bool) {
			f.Over(test.lo, test.hi, func(x *exact.Var) {
				z := solve.Next(f.W, f.Value(test.text), x)
				right = (z == nil) == (test.want == none) && (z == nil || f.Equals(*z, test.want))
			})
			return right
		})
	}
}

// The roots of tan(x) = x are 4.4934, 7.7253 and 10.9041.
func TestNextConstantRoots(t *testing.T) {
	f := exacttest.New(t, exact.Options{})
	f.Check("tan(x) = x", func() bool {
		lo, right := &exact.Value{}, true
		for _, below := range []string{"4.493", "7.725", "10.904"} {
			f.Over("", "", func(x *exact.Var) {
				x.Span.Lo = lo
				lo = solve.Next(f.W, f.Value("sin(x) - x*cos(x)"), x)
			})
			right = right && f.Span(below, below+" + 0.001").Contains(*lo, f.W.Proves)
		}
		return right
	})
}
