package precise

import (
	"math"
	"math/big"
)

// Erf returns the error function of x.
func (p Bits) Erf(x *big.Float) *big.Float { return p.unary(p.erf, x) }

// erf sums 2/√π exp(-x²) Σ (2x²)^k x / (1·3·…·(2k+1)), whose terms all have one
// sign (Abramowitz and Stegun, 7.1.6).
func (p Bits) erf(x *big.Float) *big.Float {
	square := p.mul(x, x)
	if size, _ := square.Float64(); size > float64(p.working())*math.Ln2 {
		return p.withSign(one, x) // the rest is below exp(-x²)
	}
	// The terms grow until k = x², and fall below the last bit within some 2p more.
	total, term, ratio := p.fresh().Set(x), p.fresh().Set(x), p.scale(square, 1)
	for k := int64(1); term.Sign() != 0 && exponent(term) >= exponent(total)-int(p.working()); k++ {
		term = p.div(p.mul(term, ratio), whole(2*k+1))
		total.Add(total, term)
	}
	return p.div(p.scale(p.mul(total, p.exp(p.neg(square))), 1), p.sqrt(p.scale(halfPi(p), 1)))
}
