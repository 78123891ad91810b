package limit_test

import (
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/limit"
)

func TestAtEnd(t *testing.T) {
	const infinite = ""
	for _, test := range []struct {
		text, lo, hi string
		side         limit.Side
		want         string
	}{
		{"x^2 + a", "0", "b", limit.Below, "b^2 + a"},
		{"sin(a*x)/x", "0", "1", limit.Above, "a"},
		{"(1 - cos(x))/x^2", "0", "1", limit.Above, "1/2"},
		{"(x - sin(x))/x^3", "0", "1", limit.Above, "1/6"},
		{"erf(a*x)/x", "0", "1", limit.Above, "2*a/sqrt(pi)"},
		{"x*exp(x^2)*(1 - erf(x))", "1", "", limit.Below, "1/sqrt(pi)"},
		{"x*ln(x)", "0", "1", limit.Above, "0"},
		{"x^x", "0", "1", limit.Above, "1"},
		{"atan(1/x)", "-1", "0", limit.Below, "-pi/2"},
		{"(1 + a/x)^x", "1", "", limit.Below, "exp(a)"},
		{"x^5*exp(-a*x)", "1", "", limit.Below, "0"},
		{"sqrt(x^2 + a*x) - x", "1", "", limit.Below, "a/2"},
		{"ln(a*x + 1) - ln(x)", "1", "", limit.Below, "ln(a)"},
		{"sin(x)/x", "1", "", limit.Below, "0"},
		{"x*exp(x)", "", "0", limit.Above, "0"},
		{"ln(x)", "0", "1", limit.Above, infinite},
		{"exp(x)/x^9", "1", "", limit.Below, infinite},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.text, func() (right bool) {
			f.Over(test.lo, test.hi, func(x *exact.Var) {
				got, finite := limit.AtEnd(f.W, f.Value(test.text), x, test.side)
				right = finite == (test.want != infinite) && (!finite || f.Equals(got, test.want))
			})
			return right
		})
	}
}

func TestOscillationHasNoLimit(t *testing.T) {
	for _, text := range []string{"sin(x)", "x*cos(x)", "exp(sin(x))"} {
		f := exacttest.New(t, exact.Options{})
		if f.Cases(func() { f.Over("1", "", func(x *exact.Var) { limit.AtEnd(f.W, f.Value(text), x, limit.Below) }) }) == nil {
			t.Errorf("%s was given a limit", text)
		}
	}
}

// The limit of exp(c*x) hangs on the sign of c.
func TestLimitSplitsTheCase(t *testing.T) {
	f := exacttest.New(t, exact.Options{})
	got := map[string]bool{}
	f.Cases(func() {
		f.Over("0", "", func(x *exact.Var) {
			v, finite := limit.AtEnd(f.W, f.Value("exp(c*x)"), x, limit.Below)
			got["0"] = got["0"] || finite && v.IsZero() && f.W.Proves(f.Value("c"), exact.NonPositive)
			got["inf"] = got["inf"] || !finite && f.W.Proves(f.Value("c"), exact.NonNegative)
		})
	})
	if !got["0"] || !got["inf"] {
		t.Errorf("found %v", got)
	}
}

func TestBeside(t *testing.T) {
	for _, side := range []limit.Side{limit.Above, limit.Below} {
		f := exacttest.New(t, exact.Options{})
		f.Check("the sign of x - a beside a", func() bool {
			gap := limit.Beside(f.W, f.Value("a"), side).Sub(f.Value("a"))
			sign, finite := limit.StandardPart(f.W, gap.Div(f.W.Abs(gap)).Add(gap))
			_, bounded := limit.StandardPart(f.W, gap.Pow(-1))
			return finite && sign.Same(exact.Int(int(side))) && !bounded
		})
	}
}
