package formulas

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func mustParse(t testing.TB, text string) *Expr {
	t.Helper()
	e, err := Parse(text)
	if err != nil {
		t.Fatalf("Parse(%q): %v", text, err)
	}
	return e
}

// dump shows a tree with every bracket, independently of String.
func dump(e *Expr) string {
	switch e.Op {
	case Number:
		return e.Value.RatString()
	case Symbol:
		return e.Name
	}
	words := []string{e.Op.String() + e.Name}
	for _, arg := range e.Args {
		words = append(words, dump(arg))
	}
	return "(" + strings.Join(words, " ") + ")"
}

var parseTests = map[string]string{
	"-x^2":                      "(- (^ x 2))",
	"2^3^2":                     "(^ 2 (^ 3 2))",
	"2**-1":                     "(^ 2 (- 1))",
	"a/b/c":                     "(/ (/ a b) c)",
	"-a*b":                      "(* (- a) b)",
	"a^-b*c":                    "(* (^ a (- b)) c)",
	"a*-b/c":                    "(/ (* a (- b)) c)",
	"0.1 + 010 + .5e1":          "(+ (+ 1/10 10) 5)",
	"123456789012345678901234":  "123456789012345678901234",
	"0 < x <= L":                "(and (< 0 x) (<= x L))",
	"not x < 1 and y > 2":       "(and (not (< x 1)) (> y 2))",
	"if(not a + 1 < b, 1, 2)":   "(if (not (< (+ a 1) b)) 1 2)",
	"π·r² − 2×σ₁":               "(- (* (pi) (^ r 2)) (* 2 σ1))",
	"x⁻¹ ≤ \u00b5":              "(<= (^ x (- 1)) μ)",
	"a.delta + a.f(1)":          "(+ a.delta (calla.f 1))",
	"let + in + nil + count(k)": "(+ (+ (+ let in) nil) (callcount k))",
	"integral(e, x, -inf, ∞)":   "(integralx e (- (inf)) (inf))",
	"max(a, b, c)":              "(max a b c)",
}

func TestParse(t *testing.T) {
	for text, want := range parseTests {
		e := mustParse(t, text)
		if got := dump(e); got != want {
			t.Errorf("Parse(%q) = %s, want %s", text, got, want)
		}
		if again := mustParse(t, e.String()); !again.Same(e) {
			t.Errorf("%q prints as %q, which is another tree", text, e)
		}
	}
}

func TestParseErrors(t *testing.T) {
	for _, test := range []struct {
		text   string
		offset int
		want   string
	}{
		{"a // b", 3, "a value is missing"},
		{"a /* b */", 3, "a value is missing"},
		{"x | f()", 2, "abs(x)"},
		{"a;", 1, "U+003B"},
		{"f(a,)", 4, "a value is missing"},
		{"σσ + 2x", 6, "write `*`"},
		{"(a)(b)", 3, "write `*`"},
		{"0x1e", 1, "write `*`"},
		{"10,600*a", 2, "comma"},
		{"(10,600)", 3, "comma"},
		{"log(x)", 0, "ambiguous"},
		{"a = b", 2, "`==`"},
		{"sqrt(a, b)", 0, "sqrt(x)"},
		{"integral(f, 2, 0, 1)", 0, "plain name"},
		{"1 + inf", 4, "only be a limit"},
		{"2*(a + b", 2, "never closed"},
		{"a +", 3, "ends"},
		{"1e-400", 0, "exponent"},
		{" ", 0, "empty"},
		{strings.Repeat("-", 2000) + "x", 1001, "deep"},
	} {
		_, err := Parse(test.text)
		var fault *Error
		if !errors.As(err, &fault) || fault.Offset != test.offset || !strings.Contains(fault.Message, test.want) {
			t.Errorf("Parse(%.20q) = %#v, want %q at %d", test.text, err, test.want, test.offset)
		}
	}
}

func TestNestedChainsAreRefused(t *testing.T) {
	text := "x"
	for range 40 {
		text = "0 < (" + text + ") < 1"
	}
	if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), "terms") {
		t.Errorf("got %v, want a refusal of the size", err)
	}
}

func randomExpr(t *rapid.T, depth int) *Expr {
	name := rapid.SampledFrom([]string{"x", "b1", "σ_Y", "a.L", "in"}).Draw(t, "name")
	op := rapid.SampledFrom(slices.Collect(Ops())).Draw(t, "op")
	if rapid.Bool().Draw(t, "arithmetic") {
		op = rapid.SampledFrom([]Op{Neg, Add, Sub, Mul, Div, Pow}).Draw(t, "op")
	}
	count := op.Arity()
	e := New(op)
	switch {
	case op == Number:
		e.Value, _ = new(big.Rat).SetString(rapid.StringMatching(`[0-9]{1,4}\.[0-9]{1,3}e-?1?[0-9]`).Draw(t, "number"))
		return e
	case op == Symbol || op == Inf || depth == 0:
		return Sym(name)
	case op == Pi:
		return e
	case op == Call:
		e.Name, count = name, 1
	case op == Prime:
		return primed(&Expr{Op: Call, Name: name, Args: []*Expr{randomExpr(t, depth-1)}}, rapid.IntRange(1, 4).Draw(t, "order"))
	case op.Binds():
		e.Name = "x"
	}
	for range count {
		e.Args = append(e.Args, randomExpr(t, depth-1))
	}
	return e
}

func TestPrintThenParse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := randomExpr(t, 5)
		again, err := Parse(e.String())
		if err != nil || dump(again) != dump(e) {
			t.Fatalf("%s prints as %s, which reads as %v, %v", dump(e), e, again, err)
		}
	})
}

func TestSubstituteDoesNotCapture(t *testing.T) {
	e := mustParse(t, "integral(a*x, x, 0, x)").Substitute(map[string]*Expr{"a": Sym("x"), "x": Sym("L")})
	if want := "integral(x*x1, x1, 0, L)"; e.String() != want {
		t.Errorf("got %s, want %s", e, want)
	}
}

func FuzzParse(f *testing.F) {
	for text := range parseTests {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		e, err := Parse(text)
		if err != nil {
			return
		}
		// Printing writes shared and implied nodes out, which can pass a limit.
		if again, err := Parse(e.String()); err == nil && !again.Same(e) {
			t.Errorf("%q prints as %q, which is another tree", text, e)
		}
		new(Scope).Dimension(e)
		Style{}.LaTeX(e)
		Style{}.MathML(e)
	})
}
