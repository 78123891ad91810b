package model

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	f "github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// applications has a formula in x for each operator that is not simply applied to numbers.
var applications = map[f.Op]string{
	f.Number: "0.3*x", f.Symbol: "x", f.Pi: "pi*x", f.Call: "twice(x)", f.Prime: "sin''(x^2)", f.Inf: "integral(exp(-t^2), t, x, inf)",
	f.And: "if(x > 0 and x < 1, x, x^2)", f.Or: "if(x < 0 or x > 1, x, x^2)", f.Not: "if(not x < 1, x, x^2)", f.If: "if(x < 1, x, x^2)",
	f.Integral: "integral(sin(x*t), t, 0, x)", f.Diff: "diff(sin(x*t), t, x)", f.Root: "root(t^3 + t - x, t, -9, 9)",
	f.Sum:    "sum(x^k/gamma(k + 1), k, 0, 12) + sum(sin(k*x)/2^k, k, 1, inf)",
	f.Argmax: "argmax(x*t - exp(t) - t^2, t, -9, 9)", f.Argmin: "argmin(cosh(t) - x*t, t, -9, 9)",
}

// For every operator the float64 value must be the high-precision one, within
// its bound and its interval, and its derivative must match differences.
func TestEveryOperator(t *testing.T) {
	for op := range f.Ops() {
		text, ok := applications[op]
		if !ok {
			args := []*f.Expr{f.Sym("x"), f.New(f.Cos, f.Sym("x"))}
			if text = f.New(op, args[:op.Arity()]...).String(); op.Compares() {
				text = "if(" + text + ", x, x^2)"
			}
		}
		t.Run(op.String(), func(t *testing.T) { checkOperator(t, text) })
	}
}

func checkOperator(t *testing.T, text string) {
	m, _ := compileText(t, t.Context(), "define: {twice(x): 2*x, y: 1}\nresults: {y: {}}")
	e, err := f.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	function, err := m.Function(e, "x")
	if err != nil {
		t.Fatal(err)
	}
	n, x := function.node, function.over
	slope, ranges := m.function(m.derivative(n, x), x), m.newEnclosure([]*variable{x}, n)
	at := func(x float64) float64 { return function.At(m.given, x) }
	random, tried := rand.New(rand.NewPCG(7, 8)), 0
	for range 40 {
		u := 6*random.Float64() - 3
		y := at(u)
		precise, ok := m.exactly(n)
		if ok != finite(y) || ok && math.Abs(y-precise.SI) > m.bound(n)+precise.Error {
			t.Fatalf("at %v it is %v ± %v, but %v in high precision", u, y, m.bound(n), precise)
		} else if !ok {
			continue
		}
		const h = 1e-6
		if want := (at(u+h) - at(u-h)) / (2 * h); math.Abs(slope(u)-want) > 1e-5*(1+math.Abs(want)) {
			t.Errorf("at %v its slope is %v, want %v", u, slope(u), want)
		}
		if tried++; ranges != nil {
			ranges.refresh()
			around := interval{u - 4*math.Pow(random.Float64(), 4), u + 4*math.Pow(random.Float64(), 4)}
			if ranges.over(around); !(ranges.of(0).lo <= y && y <= ranges.of(0).hi) {
				t.Errorf("at %v it is %v, but over %v within %v", u, y, around, ranges.of(0))
			}
		}
	}
	if tried < 5 || ranges == nil && n.nesting == 0 {
		t.Errorf("it has a value at %d places, and intervals: %v", tried, ranges != nil)
	}
}

func TestRowsAreComplete(t *testing.T) {
	for op, row := range operators {
		if row != nil && (row.compile == nil || row.bound == nil || row.exact == nil || row.slope == nil) {
			t.Errorf("the row of operator %d is incomplete", op)
		}
	}
}

func TestUnknownOperatorIsRefused(t *testing.T) {
	m, _ := compileText(t, t.Context(), "define: {y: 1}\nresults: {y: {}}")
	next := slices.Max(slices.Collect(f.Ops())) + 1
	if _, err := m.Function(f.New(next, f.Sym("x")), "x"); err == nil || !strings.Contains(err.Error(), "cannot evaluate") {
		t.Errorf("got %v", err)
	}
}

// sin(k*x) = c has 2k solutions from 0 to 2π, however close to its crests they lie.
func TestIsolatorFindsEveryZero(t *testing.T) {
	m, _ := compileText(t, t.Context(), "define: {y: 1}\nresults: {y: {}}")
	for _, k := range []int{1, 7, 300, 2000} {
		for _, c := range []float64{0.3, 0.999999} {
			e, _ := f.Parse(fmt.Sprintf("sin(%d*x) - %v", k, c))
			function, _ := m.Function(e, "x")
			function.At(m.given, 0)
			zeros, err := m.newIsolator(function.node, function.over).crossings(nil, interval{0, 2 * math.Pi}, nil, numeric.Quick)
			if len(zeros) != 2*k || err != nil {
				t.Errorf("%s has %d zeros (%v), want %d", e, len(zeros), err, 2*k)
			}
		}
	}
}
