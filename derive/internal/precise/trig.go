package precise

import "math/big"

// maxAngleExp bounds the exponent of an angle. Beyond it, the rounding of the
// angle itself has cost more than half the digits of its sine.
func (p Bits) maxAngleExp() int { return int(p / 2) }

// reducing is the precision at which angles are reduced: an angle may match a
// multiple of pi/2 in all of its bits.
func (p Bits) reducing() uint { return uint(p.maxAngleExp()) + uint(p) + p.working() }

// halfPi comes from Machin's formula, pi/4 = 4 atan(1/5) - atan(1/239).
var halfPi = constant(func(p Bits) *big.Float {
	arccot := func(n int64) *big.Float {
		return atanSeries(new(big.Float).SetPrec(p.reducing()).Quo(one, whole(n)), false)
	}
	z := arccot(5)
	z.Sub(z.SetMantExp(z, 2), arccot(239))
	return z.SetMantExp(z, 1)
})

// Pi returns π.
func (p Bits) Pi() *big.Float { return p.result(p.scale(halfPi(p), 1)) }

// Sin returns the sine of x, or nil if |x| is 2^(p/2) or more.
func (p Bits) Sin(x *big.Float) *big.Float { return p.unary(p.sin, x) }

// Cos returns the cosine of x, or nil if |x| is 2^(p/2) or more.
func (p Bits) Cos(x *big.Float) *big.Float { return p.unary(p.cos, x) }

// Tan returns the tangent of x, or nil if |x| is 2^(p/2) or more.
func (p Bits) Tan(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		if s := p.sin(x); s != nil {
			return p.div(s, p.cos(x))
		}
		return nil
	}, x)
}

func (p Bits) sin(x *big.Float) *big.Float { return p.withSign(p.shiftedSine(p.abs(x), 0), x) }
func (p Bits) cos(x *big.Float) *big.Float { return p.shiftedSine(p.abs(x), 1) }

// shiftedSine returns sin(x + quadrant*pi/2) for x >= 0.
func (p Bits) shiftedSine(x *big.Float, quadrant uint) *big.Float {
	if exponent(x) > p.maxAngleExp() {
		return nil
	}
	nearest, _ := p.add(p.div(x, halfPi(p)), big.NewFloat(0.5)).Int(nil)
	rest := new(big.Float).SetPrec(p.reducing()).SetInt(nearest)
	z := p.sinSeries(p.sub(x, rest.Mul(rest, halfPi(p))))
	quadrant += nearest.Bit(0) + 2*nearest.Bit(1)
	if quadrant&1 != 0 {
		z = p.complement(z)
	}
	if quadrant&2 != 0 {
		z = p.neg(z)
	}
	return z
}

// complement returns sqrt(1 - x^2), or nil if |x| > 1.
func (p Bits) complement(x *big.Float) *big.Float { return p.sqrt(p.mul(p.sub(one, x), p.add(one, x))) }

// Asin returns the arcsine of x, or nil if |x| > 1.
func (p Bits) Asin(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float { return p.atan2(x, p.complement(x)) }, x)
}

// Acos returns the arccosine of x, or nil if |x| > 1.
func (p Bits) Acos(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float { return p.atan2(p.complement(x), x) }, x)
}

// Atan returns the arctangent of x.
func (p Bits) Atan(x *big.Float) *big.Float { return p.unary(p.atan, x) }

func (p Bits) atan(x *big.Float) *big.Float {
	// Each halving of the angle; five bring any tangent below 1/16.
	halvings := 0
	for ; x.Sign() != 0 && exponent(x) > -4; halvings++ {
		x = p.div(x, p.add(one, p.sqrt(p.add(one, p.mul(x, x)))))
	}
	return p.scale(atanSeries(p.fresh().Set(x), false), halvings)
}

// Atan2 returns the angle of the point (x, y), in (-π, π]. That of the origin
// is 0, as in package math.
func (p Bits) Atan2(y, x *big.Float) *big.Float { return p.binary(p.atan2, y, x) }

func (p Bits) atan2(y, x *big.Float) *big.Float {
	switch {
	case x == nil || y == nil:
		return nil
	case x.Sign() > 0:
		return p.atan(p.div(y, x))
	case x.Sign() < 0:
		return p.add(p.atan(p.div(y, x)), p.withSign(p.scale(halfPi(p), 1), y))
	}
	return p.mul(whole(int64(y.Sign())), halfPi(p))
}
