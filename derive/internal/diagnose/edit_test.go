package diagnose

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/formulas"
)

func parse(t testing.TB, text string) *formulas.Expr {
	t.Helper()
	e, err := formulas.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return e
}

var testFunctions = map[formulas.Op]func(float64) float64{
	formulas.Neg: func(x float64) float64 { return -x }, formulas.Sqrt: math.Sqrt, formulas.Ln: math.Log,
	formulas.Exp: math.Exp, formulas.Sin: math.Sin, formulas.Cos: math.Cos,
}

// evaluate gives each symbol a value between 1 and 2 that depends on the draw.
func evaluate(e *formulas.Expr, draw uint64) float64 {
	var x [2]float64
	for i, arg := range e.Args {
		x[i] = evaluate(arg, draw)
	}
	switch e.Op {
	case formulas.Number:
		x[0], _ = e.Value.Float64()
		return x[0]
	case formulas.Symbol:
		for _, r := range e.Name {
			draw = 131*draw + uint64(r)
		}
		return 1 + rand.New(rand.NewPCG(draw, 1)).Float64()
	case formulas.Pi:
		return math.Pi
	case formulas.Add:
		return x[0] + x[1]
	case formulas.Sub:
		return x[0] - x[1]
	case formulas.Mul:
		return x[0] * x[1]
	case formulas.Div:
		return x[0] / x[1]
	case formulas.Pow:
		return math.Pow(x[0], x[1])
	}
	if f := testFunctions[e.Op]; f != nil {
		return f(x[0])
	}
	return math.NaN()
}

func diagnoseAgainst(printed, right *formulas.Expr) Diagnosis {
	var symbols []string
	for ref := range right.References() {
		symbols = append(symbols, ref.Name)
	}
	return Formula(printed, symbols, func(e *formulas.Expr) bool {
		return !slices.ContainsFunc([]uint64{1, 2, 3}, func(draw uint64) bool {
			return !(math.Abs(evaluate(e, draw)/evaluate(right, draw)-1) < 1e-10)
		})
	})
}

func TestFormula(t *testing.T) {
	// printed | right, as it should be suggested | cause | explanation
	const cases = `
		q*L^3/(8*h*E*A)*(1 + 16*h^2/(3*L^4)) | q*L^3/(8*h*E*A)*(1 + 16*h^2/(3*L^2)) | exponent | L^4 should be L^2
		P*L/(E*I) | P*L^3/(E*I) | exponent | L should be L^3
		V*exp(-2*a) | V*exp(-a) | factor | the factor 2 does not belong
		m/c*ln(1 + a) | m/(2*c)*ln(1 + a) | factor | a divisor 2 is missing
		a + 1/2 | a + 1/4 | factor | 2 should be 4
		1/a | a | operator | a should multiply, not divide
		P*L^2/(E*A) | P*L/(E*A) | exponent | L^2 should be L
		2*g*h | sqrt(2*g*h) | exponent | 2*g*h should be sqrt(2*g*h)
		k*(a + b) | k*(a + b)^2 | exponent | a + b should be (a + b)^2
		x^m/(m + 1) | x^(m + 1)/(m + 1) | exponent | x^m should be x^(m + 1)
		pi*0.75/4 | pi*0.75^2/4 | exponent | 0.75 should be 0.75^2
		L^2*w^2/(3*g*E*A) + (W1 + 3*W2) | L^2*w^2/(3*g*E*A)*(W1 + 3*W2) | operator | the + before (W1 + 3*W2) should be *
		a + b + c | a + b*c | operator | the + before c should be *
		a*b*c | a + b*c | operator | a*b*c should be a + b*c
		sqrt(3/4)*2 | sqrt(3/4*2) | operator | sqrt(3/4)*2 should be sqrt(3/4*2)
		sqrt(2*g*h) | 2*sqrt(g*h) | operator | sqrt(2*g*h) should be 2*sqrt(g*h)
		P*L/E*A*t | P*L/(E*A*t) | operator | P*L/E*A*t should be P*L/(E*A*t)
		a*b*c + d | a*(b*c + d) | operator | a*b*c + d should be a*(b*c + d)
		a + b*c/d | (a + b)*c/d | operator | a + b*c/d should be (a + b)*c/d
		A*P*L/E | P*L/(E*A) | operator | A should divide, not multiply
		E*A/(P*L) | P*L/(E*A) | operator | E*A/(P*L) is upside down
		P*sin(t) | P*cos(t) | operator | sin(t) should be cos(t)
		P*L/(E*A) | -P*L/(E*A) | sign | the sign is reversed
		-P*L/(E*A) | P*L/(E*A) | sign | -P should be P
		P*(a + b) | P*(a - b) | sign | the + before b should be -
		P/(b1 - b2) | P/(b2 - b1) | sign | b1 - b2 should be b2 - b1
		P/(b2 - b1)*ln(b1/b2) | -P/(b2 - b1)*ln(b1/b2) | sign | the sign is reversed
		A*exp(t/T) | A*exp(-t/T) | sign | t/T should be -t/T
		P*L/(E*A) | P*L/(2*E*A) | factor | a divisor 2 is missing
		2*P*L/(E*A) | P*L/(E*A) | factor | the factor 2 does not belong
		4*P/d^2 | 4*P/(pi*d^2) | factor | a divisor pi is missing
		P*L^3/(2*E*I) | P*L^3/(3*E*I) | factor | 2 should be 3
		P*L^3/(24*E*I) | P*L^3/(48*E*I) | factor | 24 should be 48
		k*(W1 + W2) | k*(W1 + 3*W2) | factor | a factor 3 is missing from W2
		5*q*L^4/(348*E*I) | 5*q*L^4/(384*E*I) | digits | 348 should be 384
		9.18*m | 9.81*m | digits | 9.18 should be 9.81
		P/A | 1000*P/A | scale | a factor 1000 is missing
		30*10^3*e | 30*10^6*e | scale | 10^3 should be 10^6
		0.025*P | 0.25*P | scale | 0.025 should be 0.25
		P*L/E | P*L/(E*A) | symbol | a divisor A is missing
		P*L*t/(E*A) | P*L/(E*A) | symbol | t does not belong in P*L*t
		P*L1/(E*A) | P*L2/(E*A) | symbol | L1 should be L2
		a/(a + c) | b/(b + c) | symbol | a should be b throughout
		P*a/b | P*b/a | symbol | a and b are swapped
		a^2*b + a*c | b^2*a + a*c | symbol | a and b are swapped in a^2*b
		a*b + c + d | a*b + d | symbol | the term c does not belong
		P*L/E | P*(L - a)/E | symbol | L should be L - a`
	for line := range strings.Lines(strings.TrimSpace(cases)) {
		c := strings.Split(strings.TrimSpace(line), " | ")
		d := diagnoseAgainst(parse(t, c[0]), parse(t, c[1]))
		if got := []string{c[0], d.Suggestion, string(d.Cause), d.Explanation}; !slices.Equal(got, c) {
			t.Errorf("\n got %q\nwant %q", got, c)
		}
	}
}

func TestFormulaWithTwoSlipsIsUnknown(t *testing.T) {
	d := diagnoseAgainst(parse(t, "P*L^2/(2*E*I)"), parse(t, "P*L^3/(3*E*I)"))
	if d.Cause != Unknown || d.Suggestion != "" || d.Repaired != nil {
		t.Errorf("got %v", d)
	}
}

var textbook = []string{
	"P*L/(E*t*(b2 - b1))*ln(b2/b1)", "q*L^3/(8*h*E*A)*(1 + 16*h^2/(3*L^2))", "W*L/(E*A)*(1 + sqrt(1 + 2*E*A*h/(W*L)))",
	"V*(1 - exp(-t/(R*C)))", "P/(1 + 2*cos(b)^3)",
}

func TestEveryMutantIsMended(t *testing.T) {
	for _, text := range textbook {
		right := parse(t, text)
		for m := range Mutants(right) {
			if diagnoseAgainst(m.Result, right).Cause == Unknown {
				t.Errorf("%s is not mended to %s", m.Result, right)
			}
		}
	}
}

func TestMutants(t *testing.T) {
	var got []string
	for m := range Mutants(parse(t, "a*b^2/3")) {
		got = append(got, m.Result.String())
	}
	for _, want := range []string{"-a*b^2/3", "a*b^2/4", "a*b^3/3", "a/b^2/3", "b*a^2/3"} {
		if !slices.Contains(got, want) {
			t.Errorf("%s is not among %q", want, got)
		}
	}
	for m := range Mutants(parse(t, "a*b + c")) {
		if m.Result.String() == "b*a + c" {
			t.Error("a mutant is the formula itself")
		}
	}
}

// isEdit reports whether result is e with the node piece changed to replacement.
func isEdit(e, result, piece, replacement *formulas.Expr) bool {
	if e == piece && result == replacement || e == result {
		return true
	}
	return e.Op == result.Op && len(e.Args) > 0 && slices.EqualFunc(e.Args, result.Args, func(a, b *formulas.Expr) bool {
		return isEdit(a, b, piece, replacement)
	})
}

func TestEditsAreWellFormed(t *testing.T) {
	for _, text := range append([]string{
		"x", "0", "if(0 < x < L and not a > b, min(a, b, 2.5), -x^(1/3))", "integral(f(x)*exp(-k*x), x, -inf, inf) + diff(y^n, y, a)",
	}, textbook...) {
		e := parse(t, text)
		before := e.String()
		for edit := range Edits(e, []string{"x", "z"}) {
			if back, err := formulas.Parse(edit.Result.String()); err != nil || !back.Same(edit.Result) {
				t.Fatalf("%s: %s is read back as %v, %v", text, edit.Result, back, err)
			}
			if edit.Result.Same(e) || !isEdit(e, edit.Result, edit.Piece, edit.Replacement) {
				t.Fatalf("%s: %s is not %s for %s", text, edit.Result, edit.Replacement, edit.Piece)
			}
		}
		if e.String() != before {
			t.Errorf("%s was changed to %s", before, e)
		}
	}
}

func TestEditsAreBounded(t *testing.T) {
	long, doubling := formulas.Sym("x"), formulas.Sym("x")
	for i := range 500 {
		long = formulas.New(formulas.Add, long, formulas.Sym(fmt.Sprint("x", i)))
		doubling = formulas.New(formulas.Add, doubling, doubling)
	}
	for e, want := range map[*formulas.Expr][2]int{long: {500, 2000}, doubling: {0, 0}} {
		if n := len(slices.Collect(Edits(e, nil))); n < want[0] || n > want[1] {
			t.Errorf("%d edits, want %d to %d", n, want[0], want[1])
		}
	}
}

func BenchmarkEdits(b *testing.B) {
	e := parse(b, textbook[1])
	for b.Loop() {
		b.ReportMetric(float64(len(slices.Collect(Edits(e, []string{"a", "b", "c"})))), "edits")
	}
}
