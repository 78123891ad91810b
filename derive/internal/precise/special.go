package precise

import (
	"math"
	"math/big"
)

// The formulas are cited by their numbers in Abramowitz and Stegun.

// Erfc returns 1 - erf(x), with all its digits however small it is.
func (p Bits) Erfc(x *big.Float) *big.Float { return p.unary(p.erfc, x) }

func (p Bits) erfc(x *big.Float) *big.Float {
	square := p.mul(x, x)
	if size, _ := square.Float64(); x.Sign() <= 0 || size <= float64(p.working()+8)*math.Ln2 {
		twice := 2*p + 128 // covers the bits that cancel
		return twice.sub(one, twice.erf(x))
	}
	// The least term of the asymptotic series (7.1.23) is about exp(-x²), which is below the last bit.
	total, term, ratio := p.fresh().Set(one), one, p.scale(p.div(one, square), -1)
	for k := int64(1); exponent(term) >= -int(p.working()); k++ {
		term = p.mul(p.mul(term, ratio), whole(1-2*k))
		total.Add(total, term)
	}
	return p.div(p.mul(total, p.exp(p.neg(square))), p.mul(x, p.sqrt(p.scale(halfPi(p), 1))))
}

// Gamma returns the gamma function of x, or nil if x is 0 or a negative whole number.
func (p Bits) Gamma(x *big.Float) *big.Float { return p.unary(p.gamma, x) }

func (p Bits) gamma(x *big.Float) *big.Float {
	const farthest = 1 << 13 // beyond which the function is out of range
	switch approx, _ := x.Float64(); {
	case x.IsInt() && x.Sign() <= 0 || approx > farthest:
		return nil
	case approx < -farthest:
		return zero
	}
	// Γ(x + 1) = x Γ(x) brings the argument between 1 and 2.
	factor := one
	for ; x.Cmp(one) < 0; x = p.add(x, one) {
		factor = p.div(factor, x)
	}
	for x.Cmp(two) >= 0 {
		x = p.sub(x, one)
		factor = p.mul(factor, x)
	}
	if x.Cmp(one) == 0 {
		return factor
	}
	// Euler's integral up to n is n^x exp(-n) Σ n^k/(x (x + 1) … (x + k)) (6.5.29), and the rest is below the last bit.
	n := whole(int64(float64(p.working()) * math.Ln2))
	term := p.div(one, x)
	total := p.fresh().Set(term)
	for k := int64(1); exponent(term) >= exponent(total)-int(p.working()); k++ {
		term = p.div(p.mul(term, n), p.add(x, whole(k)))
		total.Add(total, term)
	}
	return p.mul(p.mul(factor, total), p.exp(p.sub(p.mul(x, p.ln(n)), n)))
}

// EllipK returns the complete elliptic integral of the first kind, or nil unless the parameter m is below 1.
func (p Bits) EllipK(m *big.Float) *big.Float {
	return p.unary(func(m *big.Float) *big.Float {
		k, _ := p.elliptic(m)
		return k
	}, m)
}

// EllipE returns the complete elliptic integral of the second kind, or nil if the parameter m is above 1.
func (p Bits) EllipE(m *big.Float) *big.Float {
	return p.unary(func(m *big.Float) *big.Float {
		if m.Cmp(one) == 0 {
			return one
		}
		_, e := p.elliptic(m)
		return e
	}, m)
}

// elliptic returns both integrals by the arithmetic-geometric mean (17.6), or nil unless m is below 1.
func (p Bits) elliptic(m *big.Float) (k, e *big.Float) {
	if m.Cmp(one) >= 0 {
		return nil, nil
	}
	a, b, share := one, p.sqrt(p.sub(one, m)), p.sub(one, p.scale(m, -1))
	for n := 0; ; n++ {
		c := p.scale(p.sub(a, b), -1)
		a, b, share = p.scale(p.add(a, b), -1), p.sqrt(p.mul(a, b)), p.sub(share, p.scale(p.mul(c, c), n))
		// Each step doubles the digits.
		if c.Sign() == 0 || exponent(c) < exponent(a)-int(p.working())/2 {
			k = p.div(halfPi(p), a)
			return k, p.mul(k, share)
		}
	}
}
