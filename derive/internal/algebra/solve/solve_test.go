package solve_test

import (
	"slices"
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/solve"
)

// No zero is lost, though there may be candidates besides.
func TestZeros(t *testing.T) {
	for _, test := range []struct {
		text, lo, hi string
		want         []string
	}{
		{"a*x - b", "", "", []string{"b/a"}},
		{"x^2 - x - a", "", "", []string{"(1 + sqrt(1 + 4*a))/2", "(1 - sqrt(1 + 4*a))/2"}},
		{"x^2 + a", "", "", nil},
		{"x^3 + a", "", "", []string{"-a^(1/3)"}},
		{"exp(2*x) - b", "", "", []string{"ln(b)/2"}},
		{"exp(x) + b", "", "", nil},
		{"ln(x) + ln(x + 1) - ln(6)", "0", "", []string{"2"}},
		{"sqrt(x + 2) - x", "0", "", []string{"2"}},
		{"2*sin(x) - 1", "0", "7", []string{"pi/6", "5*pi/6", "13*pi/6"}},
		{"sin(x) - a*cos(x)", "0", "3", []string{"atan(a)"}},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.text, func() (right bool) {
			f.Over(test.lo, test.hi, func(x *exact.Var) {
				got := solve.Zeros(f.W, f.Value(test.text), x)
				isLost := func(want string) bool {
					return !slices.ContainsFunc(got, func(z exact.Value) bool { return f.Equals(z, want) })
				}
				right = !slices.ContainsFunc(test.want, isLost) && (test.want != nil || got == nil)
			})
			return right
		})
	}
}

// The fixed point of the cosine is 0.7390851332...
func TestConstantRoot(t *testing.T) {
	f := exacttest.New(t, exact.Options{})
	f.Check("cos(a*x) = a*x", func() (right bool) {
		f.Over("0", "2", func(x *exact.Var) {
			got := solve.Zeros(f.W, f.Value("cos(a*x) - a*x"), x)
			right = len(got) == 1 && f.Span("0.739085133", "0.739085134").Contains(got[0].Mul(f.Value("a")), f.W.Proves)
		})
		return right
	})
}

// solutions solves residuals = 0, and returns the index in want of the values of u and v in each case, or -1.
func solutions(t *testing.T, residuals []string, want ...[2]string) (found []int, unsolved bool) {
	f := exacttest.New(t, exact.Options{})
	system := &solve.System{Workspace: f.W, Residual: func(i int) exact.Value { return f.Value(residuals[i]) }}
	failure := f.Cases(func() {
		system.Solve([]int{0, 1}, func(failed *exact.Failure) {
			i := slices.IndexFunc(want, func(s [2]string) bool { return f.Equals(f.Value("u"), s[0]) && f.Equals(f.Value("v"), s[1]) })
			found, unsolved = append(found, i), unsolved || failed != nil
		})
	})
	if failure != nil {
		t.Errorf("%s: %s", residuals, failure.Reason)
	}
	slices.Sort(found)
	return slices.Compact(found), unsolved
}

func TestSystem(t *testing.T) {
	for _, test := range []struct {
		residuals []string
		want      [][2]string
	}{
		{[]string{"u + v - c", "a*u - b*v"}, [][2]string{{"b*c/(a + b)", "a*c/(a + b)"}}},
		{[]string{"u*v - a^2", "u - v"}, [][2]string{{"a", "a"}, {"-a", "-a"}}},
		// Squaring brings in u = 1, which is put back in and dropped.
		{[]string{"sqrt(u^2 + 3) + 2*u", "v - 2*u"}, [][2]string{{"-1", "-2"}}},
		{[]string{"abs(u) - a", "v - u - a"}, [][2]string{{"a", "2*a"}, {"-a", "0"}}},
		{[]string{"u + v - a", "u + v - 2*a"}, nil},
	} {
		found, unsolved := solutions(t, test.residuals, test.want...)
		if unsolved || len(found) != len(test.want) || slices.Contains(found, -1) {
			t.Errorf("%s: found the solutions %v of %s", test.residuals, found, test.want)
		}
	}
}

func TestSystemSaysWhatItLeaves(t *testing.T) {
	if _, unsolved := solutions(t, []string{"u + exp(u) - a", "v - u"}); !unsolved {
		t.Error("u + exp(u) = a was called solved")
	}
}
