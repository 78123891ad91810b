package sweep_test

import (
	"slices"
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
	"github.com/derive/derive/derive/internal/algebra/sweep"
)

// over calls visit on each piece of text, a function of x on (0, 5).
func over(f *exacttest.Fixture, text string, visit func(v exact.Value, x *exact.Var)) {
	sweep.Over(f.W, "x", f.Span("0", "5"), func(x *exact.Var) {
		f.Vars["x"] = x
		visit(f.Value(text), x)
	}, func(s exact.Span) { sweep.Collapse(f.W, s) })
}

func TestOver(t *testing.T) {
	for text, want := range map[string][][2]string{ // the lower end of each piece, and the value on it
		"x^2":                     {{"0", "x^2"}},
		"abs(x + a)":              {{"0", "x + a"}},
		"abs(x - a)":              {{"0", "a - x"}, {"a", "x - a"}},
		"abs(x - 3) + abs(x - a)": {{"0", "3 + a - 2*x"}, {"a", "3 - a"}, {"3", "2*x - 3 - a"}},
		"abs(sin(x))":             {{"0", "sin(x)"}, {"pi", "-sin(x)"}},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(text, func() bool {
			var got [][2]exact.Value
			over(f, text, func(v exact.Value, x *exact.Var) { got = append(got, [2]exact.Value{*x.Span.Lo, v}) })
			return slices.EqualFunc(got, want, func(g [2]exact.Value, w [2]string) bool { return g[0].Same(f.Value(w[0])) && g[1].Same(f.Value(w[1])) })
		})
	}
}

// The function is x up to a, where it drops to 0, and then has a crest of height 1 at a + 1.
func TestPeaks(t *testing.T) {
	f := exacttest.New(t, exact.Options{})
	w := f.W
	height := func(x exact.Value) exact.Value {
		if d := x.Sub(f.Value("a")); !w.Decide(d, exact.Negative) {
			return d.Mul(exact.Int(2).Sub(d))
		}
		return x
	}
	f.Check("peaks", func() bool {
		var runs []sweep.Run
		over(f, "x", func(v exact.Value, x *exact.Var) {
			r, _ := sweep.Monotonic(w, height(v), x)
			runs = append(runs, r)
		})
		peaks := sweep.Peaks(w, runs, height, exact.Value.Same)
		has := func(at, height string, attained bool) bool {
			return slices.ContainsFunc(peaks, func(p sweep.Peak) bool {
				return f.Equals(p.At, at) && f.Equals(p.Height, height) && p.IsAttained() == attained
			})
		}
		return len(runs) == 3 && has("a", "a", false) && has("a + 1", "1", true) && !has("0", "0", true)
	})
}
