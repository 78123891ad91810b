package precise

import "math/big"

// Sinh returns the hyperbolic sine of x.
func (p Bits) Sinh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		e := p.expm1(p.abs(x))
		if e == nil {
			return nil
		}
		return p.withSign(p.scale(p.add(e, p.div(e, p.add(e, one))), -1), x)
	}, x)
}

// Cosh returns the hyperbolic cosine of x.
func (p Bits) Cosh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		e := p.exp(p.abs(x))
		if e == nil {
			return nil
		}
		return p.scale(p.add(e, p.div(one, e)), -1)
	}, x)
}

// Tanh returns the hyperbolic tangent of x.
func (p Bits) Tanh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		e := p.expm1(p.neg(p.scale(p.abs(x), 1))) // in [-1, 0], so it cannot overflow
		return p.withSign(p.div(p.neg(e), p.add(e, two)), x)
	}, x)
}

// Asinh returns the inverse hyperbolic sine of x.
func (p Bits) Asinh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		square := p.mul(x, x)
		return p.withSign(p.lnOnePlus(p.add(p.abs(x), p.div(square, p.add(one, p.sqrt(p.add(one, square)))))), x)
	}, x)
}

// Acosh returns the inverse hyperbolic cosine of x, or nil if x < 1.
func (p Bits) Acosh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		excess := p.sub(x, one)
		if excess.Sign() < 0 {
			return nil
		}
		return p.lnOnePlus(p.add(excess, p.sqrt(p.mul(excess, p.add(x, one)))))
	}, x)
}

// Atanh returns the inverse hyperbolic tangent of x, or nil unless |x| < 1.
func (p Bits) Atanh(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		gap := p.sub(one, p.abs(x))
		if gap.Sign() <= 0 {
			return nil
		}
		return p.withSign(p.scale(p.lnOnePlus(p.div(p.scale(p.abs(x), 1), gap)), -1), x)
	}, x)
}

func (p Bits) lnOnePlus(x *big.Float) *big.Float { return p.log1p(x, p.add(one, x)) }
