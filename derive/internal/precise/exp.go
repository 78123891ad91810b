package precise

import (
	"math"
	"math/big"
)

var (
	ln2  = constant(func(p Bits) *big.Float { return p.scale(atanSeries(p.div(one, whole(3)), true), 1) })
	ln10 = constant(func(p Bits) *big.Float { return p.ln(whole(10)) })
)

// Exp returns e^x.
func (p Bits) Exp(x *big.Float) *big.Float { return p.unary(p.exp, x) }

// exp returns nil on overflow.
func (p Bits) exp(x *big.Float) *big.Float {
	approx, _ := x.Float64()
	switch twos := math.Round(approx / math.Ln2); {
	case twos > maxExp+1:
		return nil
	case twos < -maxExp-1:
		return zero
	default:
		reduced := p.sub(x, p.mul(big.NewFloat(twos), ln2(p)))
		return p.scale(p.add(one, p.expm1Series(reduced)), int(twos))
	}
}

// expm1 returns exp(x) - 1 without cancellation, or nil on overflow.
func (p Bits) expm1(x *big.Float) *big.Float {
	if exponent(x) <= 0 {
		return p.expm1Series(x)
	}
	if e := p.exp(x); e != nil {
		return p.sub(e, one)
	}
	return nil
}

// Ln returns the natural logarithm of x, or nil unless x is positive.
func (p Bits) Ln(x *big.Float) *big.Float { return p.unary(p.ln, x) }

func (p Bits) ln(x *big.Float) *big.Float {
	if x.Sign() <= 0 {
		return nil
	}
	return p.log1p(p.sub(x, one), x)
}

// log1p returns the logarithm of x = 1 + excess, from whichever of the two
// holds more digits of it. It does not use bigfloat.Log, which beyond 1024
// bits writes to a cache that has no lock.
func (p Bits) log1p(excess, x *big.Float) *big.Float {
	if excess.Sign() == 0 || exponent(excess) < -4 {
		return p.scale(atanSeries(p.div(excess, p.add(two, excess)), true), 1)
	}
	// Without its power of two, five square roots bring x within 1/32 of 1.
	const roots = 5
	mantissa := p.fresh().Set(x)
	twos := mantissa.MantExp(mantissa)
	for range roots {
		mantissa = p.sqrt(mantissa)
	}
	return p.add(p.scale(p.log1p(p.sub(mantissa, one), mantissa), roots), p.mul(whole(int64(twos)), ln2(p)))
}

// Log10 returns the decimal logarithm of x, or nil unless x is positive.
func (p Bits) Log10(x *big.Float) *big.Float {
	return p.unary(func(x *big.Float) *big.Float {
		if x.Sign() <= 0 {
			return nil
		}
		return p.div(p.ln(x), ln10(p))
	}, x)
}

// Pow returns x^y. A whole exponent suits any base, and 0^0 is 1. A negative
// base with any other exponent has no value.
func (p Bits) Pow(x, y *big.Float) *big.Float { return p.binary(p.pow, x, y) }

func (p Bits) pow(x, y *big.Float) *big.Float {
	// Squaring loses a bit for each bit of the exponent; the guard bits cover 32.
	small := exponent(y) < 32
	switch {
	case y.Sign() == 0:
		return one
	case x.Sign() == 0 && y.Sign() > 0:
		return zero
	case x.Sign() == 0 || x.Sign() < 0 && !y.IsInt():
		return nil
	case small && y.IsInt():
		n, _ := y.Int64()
		return p.wholePower(x, n)
	case small && p.scale(y, 1).IsInt():
		n, _ := p.scale(y, 1).Int64()
		return p.wholePower(p.sqrt(x), n)
	}
	z := p.exp(p.mul(y, p.ln(p.abs(x))))
	if p.scale(y, -1).IsInt() {
		return z
	}
	return p.withSign(z, x)
}

// wholePower returns x^n for x other than zero. Past the range of big.Float
// the result is zero or infinite, but never the product of the two.
func (p Bits) wholePower(x *big.Float, n int64) *big.Float {
	z, square := p.fresh().Set(one), p.fresh().Set(x)
	for bits := max(n, -n); bits > 0; bits >>= 1 {
		if bits&1 == 1 {
			z.Mul(z, square)
		}
		square.Mul(square, square)
	}
	if n < 0 {
		return p.div(one, z)
	}
	return z
}
