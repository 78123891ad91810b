package interval

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func exactly(x float64) Interval { return Big(new(big.Rat).SetFloat64(x)) }

func holds(x Interval, r *big.Rat) bool {
	lo, hi := x.Bounds()
	return !x.Bounded() || lo.Cmp(r) <= 0 && r.Cmp(hi) <= 0
}

func TestArithmeticRoundsOutward(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	random := func() *big.Rat { return big.NewRat(r.Int64N(1<<40)-1<<39|1, 1+r.Int64N(1<<r.IntN(60))) }
	for range 5000 {
		a, b := random(), random()
		x, y := Big(a).Hull(Big(random())), Big(b)
		square := new(big.Rat).Mul(b, b)
		for op, ok := range map[string]bool{
			"+":    holds(x.Add(y), new(big.Rat).Add(a, b)),
			"-":    holds(y.Sub(Big(a)), new(big.Rat).Sub(b, a)),
			"*":    holds(x.Mul(y), new(big.Rat).Mul(a, b)),
			"/":    holds(y.Div(x), new(big.Rat).Quo(b, a)),
			"^":    holds(x.Pow(2), new(big.Rat).Mul(a, a)),
			"sqrt": holds(Big(square).Root(2), new(big.Rat).Abs(b)),
			"cbrt": holds(Big(new(big.Rat).Abs(new(big.Rat).Mul(square, b))).Root(3), new(big.Rat).Abs(b)),
		} {
			if !ok {
				t.Fatalf("%s of %v and %v is not enclosed", op, a, b)
			}
		}
	}
}

func TestFunctionsEncloseTightly(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for name, test := range map[string]struct {
		enclose func(Interval) Interval
		f       func(float64) float64
		lo, hi  float64
	}{
		"exp":  {Interval.Exp, math.Exp, -20, 20},
		"ln":   {Interval.Ln, math.Log, 1e-3, 1e3},
		"sqrt": {func(x Interval) Interval { return x.Root(2) }, math.Sqrt, 0, 1e3},
		"sin":  {Interval.Sin, math.Sin, -20, 20},
		"cos":  {Interval.Cos, math.Cos, -20, 20},
		"atan": {Interval.Atan, math.Atan, -50, 50},
		"asin": {Interval.Asin, math.Asin, -0.999, 0.999},
		"erf":  {Interval.Erf, math.Erf, -8, 8},
	} {
		for range 500 {
			a, b := test.lo+r.Float64()*(test.hi-test.lo), test.lo+r.Float64()*(test.hi-test.lo)
			inside := a + r.Float64()*(b-a)
			want := test.f(inside)
			margin := 1e-14 * (1 + math.Abs(want))
			for _, x := range []Interval{exactly(a).Hull(exactly(b)), exactly(inside)} {
				below, above := test.enclose(x).Bounds()
				lo, _ := below.Float64()
				hi, _ := above.Float64()
				if want < lo-margin || want > hi+margin || x == exactly(inside) && hi-lo > 1e8*margin {
					t.Fatalf("%s(%v) = %v, but it is enclosed in [%v, %v]", name, inside, want, lo, hi)
				}
			}
		}
	}
	if digits, _ := new(big.Rat).SetString("3.14159265358979323846264338328"); !holds(Pi(), digits) {
		t.Error("pi is not enclosed")
	}
}
