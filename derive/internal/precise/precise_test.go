package precise

import (
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
)

const (
	prec = 256
	bits = Bits(prec)
)

var unaries = map[string]struct {
	precise func(*big.Float) *big.Float
	float   func(float64) float64
}{
	"neg": {bits.Neg, func(x float64) float64 { return -x }}, "abs": {bits.Abs, math.Abs}, "sqrt": {bits.Sqrt, math.Sqrt},
	"exp": {bits.Exp, math.Exp}, "ln": {bits.Ln, math.Log}, "log10": {bits.Log10, math.Log10},
	"sin": {bits.Sin, math.Sin}, "cos": {bits.Cos, math.Cos}, "tan": {bits.Tan, math.Tan},
	"asin": {bits.Asin, math.Asin}, "acos": {bits.Acos, math.Acos}, "atan": {bits.Atan, math.Atan},
	"sinh": {bits.Sinh, math.Sinh}, "cosh": {bits.Cosh, math.Cosh}, "tanh": {bits.Tanh, math.Tanh},
	"erf":   {bits.Erf, math.Erf},
	"asinh": {bits.Asinh, math.Asinh}, "acosh": {bits.Acosh, math.Acosh}, "atanh": {bits.Atanh, math.Atanh},
}

var binaries = map[string]func(x, y *big.Float) *big.Float{
	"add": bits.Add, "sub": bits.Sub, "mul": bits.Mul, "div": bits.Div, "pow": bits.Pow, "atan2": bits.Atan2,
}

// evaluate reads a line "function arguments... value", where none means nil.
func evaluate(t *testing.T, line string) (got, want *big.Float) {
	fields := strings.Fields(line)
	var x []*big.Float
	for _, field := range fields[1:] {
		f, _, err := big.ParseFloat(field, 0, prec, big.ToNearestEven)
		if err != nil && field != "none" {
			t.Fatal(err)
		}
		x = append(x, f)
	}
	if len(x) == 2 {
		return unaries[fields[0]].precise(x[0]), x[1]
	}
	return binaries[fields[0]](x[0], x[1]), x[2]
}

func TestReferenceValues(t *testing.T) {
	table, err := os.ReadFile("testdata/values.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		if line[0] == '#' {
			continue
		}
		got, want := evaluate(t, line)
		if got == nil || got.Prec() != prec || got.Cmp(want) != 0 && exponent(bits.sub(got, want)) > exponent(want)-prec+1 {
			t.Errorf("%sgot %v", line, got)
		}
	}
}

func TestExactValuesAndDomains(t *testing.T) {
	for line := range strings.SplitSeq(`pow 0 0 1; pow 0 2.5 0; pow -2 3 -8; pow 2.25 1.5 3.375; pow 4 -0.5 0.5; pow -1 1e30 1
		pow 0 -1 none; pow -8 0.5 none; pow 9 387420489 none; pow 1e300 2e9 none; pow 1e-300 -2e9 none; pow 1e-300 2e9 0; pow 2 1e300 none
		exp 0 1; exp 1e9 none; exp -1e9 0; exp 1e9000 none; ln 1 0; ln 0 none; ln -1 none; log10 1000 3; log10 0 none
		sqrt -1e-300 none; sqrt -0 0; sin 0 0; cos 0 1; sin 1e40 none; tan 1e40 none; asin 1.5 none; acos 1 0; acos -2 none
		atan2 0 0 0; sinh 1e9 none; cosh -1e9 none; tanh -1e9000 -1; acosh 1 0; acosh -3 none; atanh 1 none; atanh -2 none
		div 1 0 none; div 0 0 none; div 1 4 0.25; mul 1e19000 1e19000 none; add 1 0x1p-2000000000 1; sub 3 1 2`, "\n") {
		for c := range strings.SplitSeq(line, ";") {
			if got, want := evaluate(t, c); (got == nil) != (want == nil) || got != nil && got.Cmp(want) != 0 {
				t.Errorf("%s: got %v", c, got)
			}
		}
	}
	if bits.Float(math.NaN()) != nil || bits.Float(math.Inf(1)) != nil || bits.Rat(nil) != nil {
		t.Error("a value from nothing")
	}
	if bits.Mul(bits.Rat(big.NewRat(1, 3)), bits.Float(3)).Cmp(one) != 0 || bits.Pi().Cmp(bits.Acos(bits.Float(-1))) != 0 {
		t.Error("3 * 1/3 is not 1, or acos(-1) is not Pi")
	}
}

func TestAgreesWithFloat64(t *testing.T) {
	for name, f := range unaries {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(5, 6))
			for range 100 {
				x := random.NormFloat64() * math.Pow10(random.IntN(5)-3)
				got, want := f.precise(bits.Float(x)), f.float(x)
				if (got == nil) != math.IsNaN(want) {
					t.Fatalf("at %v: %v, want %v", x, got, want)
				}
				if got != nil {
					if y, _ := got.Float64(); math.Abs(y/want-1) > 1e-13 {
						t.Fatalf("at %v: %v, want %v", x, y, want)
					}
				}
			}
		})
	}
}

// Identities tie the functions to one another far beyond the digits of the table.
func TestIdentitiesAtHighPrecision(t *testing.T) {
	const p = Bits(4096)
	x := p.Rat(big.NewRat(7, 10))
	for name, sides := range map[string][2]*big.Float{
		"exp and ln":     {p.Exp(p.Ln(x)), x},
		"ln of a power":  {p.Ln(p.Pow(x, whole(-90))), p.Mul(whole(-90), p.Ln(x))},
		"log10":          {p.Log10(whole(1000)), whole(3)},
		"sin and asin":   {p.Sin(p.Asin(x)), x},
		"a sixth of pi":  {p.Sin(p.Div(p.Pi(), whole(6))), big.NewFloat(0.5)},
		"tanh and atanh": {p.Tanh(p.Atanh(x)), x},
	} {
		if gap := p.Sub(sides[0], sides[1]); gap.Sign() != 0 && exponent(gap) > 12-int(p) {
			t.Errorf("%s: off by 2^%d", name, exponent(gap))
		}
	}
}

func TestAwkwardArguments(t *testing.T) {
	values := []*big.Float{nil, big.NewFloat(math.Inf(1)), big.NewFloat(math.Inf(-1))}
	const noValue = 3
	for _, e := range []int{-2e9, -maxExp, -1, 0, 1, 30, maxExp - 1, 2e9} {
		values = append(values, bits.scale(one, e), bits.scale(whole(-1), e))
	}
	values = append(values, new(big.Float))
	check := func(name string, i, j int, f func() *big.Float) {
		var before *big.Float
		if values[i] != nil {
			before = new(big.Float).Copy(values[i])
		}
		got := f()
		if got != nil && (min(i, j) < noValue || got.IsInf() || got.Prec() != prec) {
			t.Errorf("%s of values %d and %d is %p", name, i, j, got)
		}
		if got != nil {
			got.SetInt64(7) // must reach neither an argument nor a shared constant
		}
		if before != nil && before.Cmp(values[i]) != 0 || zero.Sign() != 0 || one.Cmp(whole(1)) != 0 {
			t.Fatalf("%s changed or returned a value that is not its own", name)
		}
	}
	for i, x := range values {
		for name, f := range unaries {
			check(name, i, i, func() *big.Float { return f.precise(x) })
		}
		for j, y := range values {
			for name, f := range binaries {
				check(name, i, j, func() *big.Float { return f(x, y) })
			}
		}
	}
}

func BenchmarkFunctions(b *testing.B) {
	x := bits.Float(0.7)
	for _, name := range []string{"sqrt", "exp", "ln", "sin", "atan"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				unaries[name].precise(x)
			}
		})
	}
}
