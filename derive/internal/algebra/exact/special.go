package exact

import (
	"math"
	"math/big"

	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// The kernels of the gamma function and of the elliptic integrals are positive. No closer bound is kept.
func anywhere(interval.Interval) interval.Interval { return interval.Interval{} }

const (
	gammaDomain    = "%s, in the gamma function, may not be positive"
	ellipticDomain = "%s may be negative, so an elliptic integral has no value"
)

// Floor returns the greatest whole number that does not exceed c.
func Floor(c poly.Rat) poly.Rat {
	r := c.Big()
	return poly.FromBig(new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())))
}

// Gamma returns the gamma function of v, which must be a number or positive.
// By Γ(x + 1) = x Γ(x), arguments that differ by a whole number share one kernel.
func (w *Workspace) Gamma(v Value) Value {
	const maxShift = 200
	var shift int64
	for _, t := range v.Summands() {
		if n, _, small := Floor(t.Coeff).Small(); t.IsNumber() && (!small || max(n, -n) > maxShift) {
			FailOn("the gamma function of %s is too large", v)
		} else if t.IsNumber() {
			shift = n
		}
	}
	if !v.IsNumber() {
		w.Require(v, Positive, gammaDomain)
	} else if v.Coeff.IsInt() && v.Coeff.Sign() <= 0 {
		FailOn("the gamma function has a pole at %s", v)
	}
	factor := One
	for ; shift < 0; shift++ {
		factor, v = factor.Div(v), v.Add(One)
	}
	for ; shift > 0 && w.Proves(v.Sub(One), Positive); shift-- {
		v = v.Sub(One)
		factor = factor.Mul(v)
	}
	switch pi := w.Store.Pi.Value(); {
	case v.Same(One):
		return factor
	case v.Same(One.Times(1, 2)):
		return factor.Mul(w.Sqrt(pi))
	case v.IsNumber() && v.Coeff.Sub(Ratio(1, 2)).Sign() > 0: // Euler's reflection
		return factor.Mul(pi).Div(w.Sin(pi.Mul(v)).Mul(w.Gamma(One.Sub(v))))
	}
	return factor.Mul(w.Store.Kernel(GammaVar, 0, v).Value())
}

func gammaSlope(*Workspace, *Var) Value {
	panic(&Failure{Reason: "the derivative of the gamma function has no closed form"})
}

// EllipK returns the complete elliptic integral of the first kind, of the parameter m.
func (w *Workspace) EllipK(m Value) Value {
	switch w.Require(One.Sub(m), Positive, ellipticDomain); {
	case m.IsZero():
		return w.HalfTurns(1, 2)
	case m.Same(One.Times(1, 2)):
		return w.Gamma(One.Times(1, 4)).Pow(2).Div(w.Sqrt(w.Store.Pi.Value())).Times(1, 4)
	}
	return w.Store.Kernel(EllipKVar, 0, m).Value()
}

// EllipE returns the complete elliptic integral of the second kind, of the parameter m.
func (w *Workspace) EllipE(m Value) Value {
	switch w.Require(One.Sub(m), NonNegative, ellipticDomain); {
	case m.IsZero():
		return w.HalfTurns(1, 2)
	case m.Same(One):
		return One
	case m.Same(One.Times(1, 2)): // Legendre's relation
		k := w.EllipK(m)
		return k.Times(1, 2).Add(w.HalfTurns(1, 4).Div(k))
	}
	return w.Store.Kernel(EllipEVar, 0, m).Value()
}

func ellipKSlope(w *Workspace, k *Var) Value {
	return w.EllipE(k.Arg).Div(One.Sub(k.Arg)).Sub(k.Value()).Div(k.Arg).Times(1, 2)
}

func ellipESlope(w *Workspace, k *Var) Value {
	return k.Value().Sub(w.EllipK(k.Arg)).Div(k.Arg).Times(1, 2)
}

// sampleElliptic returns the integral of (1 - m sin²)^power over a right angle, by the midpoint rule.
func sampleElliptic(power float64) func(m float64) float64 {
	const nodes, step = 200, math.Pi / 400
	return func(m float64) (sum float64) {
		for i := range nodes {
			sin := math.Sin((float64(i) + 0.5) * step)
			sum += math.Pow(1-m*sin*sin, power)
		}
		return sum * step
	}
}
