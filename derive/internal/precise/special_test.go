package precise

import (
	"math"
	"math/big"
	"testing"
)

// Each pair is equal by an identity that the methods do not use.
func TestSpecialFunctionIdentities(t *testing.T) {
	for _, p := range []Bits{64, 256, 1024} {
		n := func(num, den int64) *big.Float { return p.Rat(big.NewRat(num, den)) }
		square := func(x *big.Float) *big.Float { return p.Mul(x, x) }
		reflected := func(x *big.Float) [2]*big.Float {
			return [2]*big.Float{p.Mul(p.Gamma(x), p.Gamma(p.Sub(n(1, 1), x))), p.Div(p.Pi(), p.Sin(p.Mul(p.Pi(), x)))}
		}
		k, e, otherK, otherE := p.EllipK(n(1, 8)), p.EllipE(n(1, 8)), p.EllipK(n(7, 8)), p.EllipE(n(7, 8))
		wide := 8 * p
		beyond := p.Float(math.Ceil(math.Sqrt(float64(p)))) // where the asymptotic series serves
		for name, pair := range map[string][2]*big.Float{
			"gamma(1/2)":     {square(p.Gamma(n(1, 2))), p.Pi()},
			"factorial":      {p.Gamma(n(11, 1)), n(3628800, 1)},
			"reflection":     reflected(n(3, 16)),
			"far reflection": reflected(n(-203, 8)),
			"lemniscate":     {p.EllipK(n(1, 2)), p.Div(square(p.Gamma(n(1, 4))), p.Mul(n(4, 1), p.Sqrt(p.Pi())))},
			"Legendre":       {p.Sub(p.Add(p.Mul(e, otherK), p.Mul(otherE, k)), p.Mul(k, otherK)), p.Div(p.Pi(), n(2, 1))},
			"negative K":     {p.Mul(n(2, 1), p.EllipK(n(-3, 1))), p.EllipK(n(3, 4))},
			"negative E":     {p.EllipE(n(-3, 1)), p.Mul(n(2, 1), p.EllipE(n(3, 4)))},
			"erfc":           {p.Erfc(n(-5, 4)), p.Add(n(1, 1), p.Erf(n(5, 4)))},
			"erfc far out":   {p.Erfc(p.Add(beyond, n(3, 1))), wide.Sub(n(1, 1), wide.Erf(p.Add(beyond, n(3, 1))))},
		} {
			if gap := p.Sub(pair[0], pair[1]); gap == nil || gap.Sign() != 0 && exponent(gap) > exponent(pair[1])-int(p)+12 {
				t.Errorf("%s at %d bits: %v is not %v", name, p, pair[0], pair[1])
			}
		}
		if p.Gamma(n(0, 1)) != nil || p.Gamma(n(-4, 1)) != nil || p.EllipK(n(1, 1)) != nil || p.EllipE(n(9, 8)) != nil {
			t.Errorf("at %d bits a function has a value outside its domain", p)
		}
	}
}
