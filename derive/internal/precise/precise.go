// Package precise evaluates real functions to any number of bits, to tell an
// error of algebra from one of rounding.
//
// A nil *big.Float means "no value": the argument is outside the domain or too
// large, or the result overflows. Every function returns nil for a nil or
// infinite argument, so only the end of a calculation needs checking. None
// panics or changes its arguments, and each result is the caller's own.
//
// Magnitudes above 2^65536 overflow, and those below 2^-65536 become zero.
package precise

import (
	"math"
	"math/big"
	"sync"
)

// Bits is a precision. Its methods give their results to so many bits.
type Bits uint

// working is the precision of intermediate values.
func (p Bits) working() uint { return uint(p) + 64 }

// maxExp bounds binary exponents, because big.Float adds by lining up its
// operands in full: 1 + 2^-2e9 would take 250 MB.
const maxExp = 1 << 16

// constant returns a function that computes a number once for each precision.
func constant(compute func(Bits) *big.Float) func(Bits) *big.Float {
	var known sync.Map
	return func(p Bits) *big.Float {
		x, ok := known.Load(p)
		if !ok {
			x, _ = known.LoadOrStore(p, compute(p))
		}
		return x.(*big.Float)
	}
}

// Shared constants, which must never be a receiver.
var (
	zero = new(big.Float)
	one  = big.NewFloat(1)
	two  = big.NewFloat(2)
)

// exponent returns e such that 2^(e-1) <= |x| < 2^e, or 0 for zero.
func exponent(x *big.Float) int { return x.MantExp(nil) }

// admit returns x if it is in range, zero if it underflows, and otherwise nil.
func admit(x *big.Float) *big.Float {
	switch {
	case x == nil || x.IsInf() || exponent(x) > maxExp:
		return nil
	case x.Sign() == 0 || exponent(x) < -maxExp:
		return zero
	}
	return x
}

// result returns a copy of x that is fit to hand out.
func (p Bits) result(x *big.Float) *big.Float {
	if x = admit(x); x == nil {
		return nil
	}
	return new(big.Float).SetPrec(uint(p)).Set(x)
}

func (p Bits) unary(f func(x *big.Float) *big.Float, x *big.Float) *big.Float {
	if x = admit(x); x == nil {
		return nil
	}
	return p.result(f(x))
}

func (p Bits) binary(f func(x, y *big.Float) *big.Float, x, y *big.Float) *big.Float {
	if x, y = admit(x), admit(y); x == nil || y == nil {
		return nil
	}
	return p.result(f(x, y))
}

// These work on finite values at the working precision, and return new ones.

func (p Bits) fresh() *big.Float                    { return new(big.Float).SetPrec(p.working()) }
func whole(n int64) *big.Float                      { return new(big.Float).SetInt64(n) }
func (p Bits) add(x, y *big.Float) *big.Float       { return p.fresh().Add(x, y) }
func (p Bits) sub(x, y *big.Float) *big.Float       { return p.fresh().Sub(x, y) }
func (p Bits) mul(x, y *big.Float) *big.Float       { return p.fresh().Mul(x, y) }
func (p Bits) neg(x *big.Float) *big.Float          { return p.fresh().Neg(x) }
func (p Bits) abs(x *big.Float) *big.Float          { return p.fresh().Abs(x) }
func (p Bits) scale(x *big.Float, n int) *big.Float { z := p.fresh().Set(x); return z.SetMantExp(z, n) }

func (p Bits) div(x, y *big.Float) *big.Float {
	if y.Sign() == 0 {
		return nil
	}
	return p.fresh().Quo(x, y)
}

func (p Bits) sqrt(x *big.Float) *big.Float {
	if x.Sign() < 0 {
		return nil
	}
	return p.fresh().Sqrt(p.fresh().Set(x))
}

// withSign returns z, negated if x is negative: the other half of an odd function.
func (p Bits) withSign(z, x *big.Float) *big.Float {
	if z == nil || x.Sign() >= 0 {
		return z
	}
	return p.neg(z)
}

// Float returns x exactly, or nil if it is NaN or infinite.
func (p Bits) Float(x float64) *big.Float {
	if math.IsNaN(x) {
		return nil
	}
	return p.result(big.NewFloat(x))
}

// Rat returns the value nearest to r.
func (p Bits) Rat(r *big.Rat) *big.Float {
	if r == nil {
		return nil
	}
	return p.result(new(big.Float).SetPrec(uint(p)).SetRat(r))
}

// Add returns x + y.
func (p Bits) Add(x, y *big.Float) *big.Float { return p.binary(p.add, x, y) }

// Sub returns x - y.
func (p Bits) Sub(x, y *big.Float) *big.Float { return p.binary(p.sub, x, y) }

// Mul returns x * y.
func (p Bits) Mul(x, y *big.Float) *big.Float { return p.binary(p.mul, x, y) }

// Div returns x / y, or nil if y is zero.
func (p Bits) Div(x, y *big.Float) *big.Float { return p.binary(p.div, x, y) }

// Neg returns -x.
func (p Bits) Neg(x *big.Float) *big.Float { return p.unary(p.neg, x) }

// Abs returns |x|.
func (p Bits) Abs(x *big.Float) *big.Float { return p.unary(p.abs, x) }

// Sqrt returns the square root of x, or nil if x is negative.
func (p Bits) Sqrt(x *big.Float) *big.Float { return p.unary(p.sqrt, x) }
