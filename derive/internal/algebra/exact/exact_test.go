package exact_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

func fixture(t *testing.T) *exacttest.Fixture { return exacttest.New(t, exact.Options{}) }

// The normal form alone, with no test for zero, makes these the same.
func TestNormalForm(t *testing.T) {
	for _, line := range []string{
		"(a^2 - b^2)/(a - b) = a + b",
		"1/a + 1/b = (a + b)/(a*b)",
		"sqrt(8*a^3) = 2*a*sqrt(2)*sqrt(a)",
		"a^(1/2)/a^(1/3) = a^(1/6)",
		"sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)",
		"ln(6*a^2/b) = ln(2) + ln(3) + 2*ln(a) - ln(b)",
		"exp(a + 2*ln(b)) = b^2*exp(a)",
		"sin(a)^2 + cos(a)^2 = 1",
		"sin(a + b) = sin(a)*cos(b) + cos(a)*sin(b)",
		"cos(pi/12) = (sqrt(6) + sqrt(2))/4",
		"sin(atan(a)) = a/sqrt(1 + a^2)",
		"atan(sqrt(3)) = pi/3",
	} {
		f := fixture(t)
		left, right, _ := strings.Cut(line, " = ")
		f.Check(line, func() bool { return f.Value(left).Same(f.Value(right)) })
	}
}

func TestVanishes(t *testing.T) {
	for text, want := range map[string]bool{
		"sin(a) - 2*sin(a/2)*cos(a/2)":         true,
		"atan(a) + atan(1/a) - pi/2":           true,
		"4*atan(1/5) - atan(1/239) - pi/4":     true,
		"ln(sqrt(2) + 1) + ln(sqrt(2) - 1)":    true,
		"atan(2) + atan(3) + pi/4":             false, // the tangents agree, but it is pi
		"sqrt(a + b) - sqrt(a) - sqrt(b)":      false,
		"a*(1 + 1/1000000000000000000000) - a": false,
	} {
		f := fixture(t)
		f.Check(text, func() bool { return f.W.Vanishes(f.Value(text)) == want })
	}
}

func TestDerivative(t *testing.T) {
	for text, want := range map[string]string{
		"a^3*b + c":       "3*a^2*b",
		"b/(a + b)":       "-b/(a + b)^2",
		"(a + b)^(1/3)":   "(a + b)^(-2/3)/3",
		"a^a":             "a^a*(1 + ln(a))",
		"ln(1 + exp(a))":  "exp(a)/(1 + exp(a))",
		"sin(a^2)*cos(b)": "2*a*cos(a^2)*cos(b)",
		"cos(a*b)":        "-b*sin(a*b)",
		"atan(a/b)":       "b/(a^2 + b^2)",
		"asin(a/3)":       "1/sqrt(9 - a^2)",
	} {
		f := fixture(t)
		f.Check(text, func() bool { return f.Equals(f.W.Derivative(f.Value(text), f.Vars["a"]), want) })
	}
}

func TestSigns(t *testing.T) {
	for text, want := range map[string]exact.Signs{
		"a*b":                 exact.Positive,
		"c":                   exact.AnySign,
		"b - a":               exact.AnySign,
		"-c^2":                exact.NonPositive,
		"2*b - a":             exact.Positive,
		"1 - c":               exact.NonNegative,
		"a - sqrt(a^2 + b)":   exact.Negative,
		"ln(a + b) - ln(b)":   exact.Positive,
		"sin(a)":              exact.Positive,
		"cos(a)":              exact.AnySign,
		"exp(c) - exp(a + b)": exact.Negative,
	} {
		f := fixture(t)
		if got := f.W.Signs(f.Value(text), exact.Positive, exact.Negative); got != want {
			t.Errorf("%s has the signs %03b, want %03b", text, got, want)
		}
	}
}

// A proof notes the assumptions that it has used, and no others.
func TestFactsAndConditions(t *testing.T) {
	f := fixture(t)
	w, used, idle := f.W, &exact.Condition{Written: formulas.Sym("used")}, &exact.Condition{Written: formulas.Sym("idle")}
	w.Assume(f.Value("u - b"), exact.Positive, exact.FromAssumption, exact.Conditions{used})
	w.Assume(f.Value("v"), exact.Positive, exact.FromAssumption, exact.Conditions{idle})
	if !w.Proves(f.Value("u^2 - b^2 + a"), exact.Positive) || w.Proves(f.Value("u - 2*b"), exact.Positive) {
		t.Error("from u > b > 0 it follows that u^2 > b^2 - a, but not that u > 2*b")
	}
	if got := w.Caveats.Conditions; !slices.Contains(got, used) || slices.Contains(got, idle) {
		t.Errorf("the conditions are %v", got)
	}
	stop := exact.Catch(func() { w.Assume(f.Value("u + a"), exact.Negative, exact.FromCase, nil) })
	if stop != (exact.Impossible{}) {
		t.Errorf("a contradiction ends with %v", stop)
	}
}

func TestCasesCoverEverySign(t *testing.T) {
	f := fixture(t)
	var got []string
	f.Cases(func() {
		switch gap := f.Value("b - a"); {
		case f.W.Decide(gap, exact.Positive):
			got = append(got, "above")
		case f.W.Decide(gap, exact.Negative):
			got = append(got, "below")
		default:
			got = append(got, fmt.Sprint("equal ", f.Value("a/b").Same(exact.One)))
		}
	})
	if slices.Sort(got); !slices.Equal(got, []string{"above", "below", "equal true"}) || len(f.W.Facts) > 0 {
		t.Errorf("the cases are %q, and %d facts are left", got, len(f.W.Facts))
	}
}

// Only a partial workspace drops a case that fails, and never that of the given values.
func TestPartial(t *testing.T) {
	for _, test := range []struct {
		partial bool
		failing exact.Signs // of c, which is 0.5
		dropped bool
	}{{false, exact.Negative, false}, {true, exact.Negative, true}, {true, exact.Positive, false}} {
		f := exacttest.New(t, exact.Options{Partial: test.partial})
		failure := f.Cases(func() { f.W.Require(f.Value("c"), exact.AnySign&^test.failing, "%s") })
		if (failure == nil) != test.dropped || f.W.Caveats.Incomplete != test.dropped {
			t.Errorf("%+v: the failure is %v, and the caveats %+v", test, failure, f.W.Caveats)
		}
	}
}

func TestBacktrack(t *testing.T) {
	layers := []exact.Layer{exact.FactLayer, exact.TraceLayer, exact.ConditionLayer}
	for undone := range exact.AllLayers + 1 {
		w, state := exact.NewWorkspace(exact.Options{}), make([]int, len(layers))
		setAll := func(n int) {
			for i, layer := range layers {
				exact.SetIn(w, layer, &state[i], n)
			}
		}
		outer := w.Mark()
		setAll(1)
		inner := w.Mark()
		setAll(2)
		setAll(3)
		w.Backtrack(inner, undone)
		for i, layer := range layers {
			if want := map[bool]int{true: 1, false: 3}[undone&layer != 0]; state[i] != want {
				t.Errorf("after undoing %03b, layer %03b holds %d, want %d", undone, layer, state[i], want)
			}
		}
		if w.Backtrack(outer, exact.AllLayers); slices.Max(state) != 0 || w.Mark() != outer {
			t.Errorf("after undoing %03b and then all, the state is %v", undone, state)
		}
	}
}

func TestSnapshot(t *testing.T) {
	f := fixture(t)
	var saved []exact.Snapshot
	f.Cases(func() {
		f.W.Bind(f.Vars["u"], f.W.Abs(f.Value("c")))
		saved = append(saved, f.W.Save())
	})
	for _, want := range []string{"c", "-c"} {
		holds := func(s exact.Snapshot) bool {
			return s.Satisfies(f.W, func() bool { return f.Equals(f.Value("u"), want) && f.W.Proves(f.Value(want), exact.NonNegative) })
		}
		if len(saved) != 2 || !slices.ContainsFunc(saved, holds) {
			t.Errorf("u = %s in none of %d cases", want, len(saved))
		}
	}
}

func TestBudget(t *testing.T) {
	f := fixture(t)
	defer func() {
		if _, ok := recover().(poly.Overflow); !ok {
			t.Error("a sum of millions of terms was not given up")
		}
	}()
	f.Cases(func() { f.Value("(a + b + c + u + v)^200 + 1") })
}
