package judge

import (
	"math"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas/units"
)

// A Value is a number in SI base units, with how far rounding may have moved it.
type Value struct {
	X float64
	// Slack counts the inputs that seem to have been rounded; wide counts every
	// printed measurement, even one that seems to be given exactly.
	Slack, wide float64
	Cancelled   float64 // how much greater it would be if no terms cancelled
	Dim         units.Dimension
}

// Noise bounds the relative error of floating point in one printed formula.
const Noise = 1e-11

func (v Value) isFinite() bool { return !math.IsNaN(v.X) && !math.IsInf(v.X, 0) }

func (v Value) IsZero() bool { return v.X == 0 && v.Slack == 0 }

func (v Value) vanishes() bool { return math.Abs(v.X) <= Noise*v.magnitude() }

// magnitude is the size of the terms that v was summed from.
func (v Value) magnitude() float64 { return math.Abs(v.X) + v.Cancelled }

func (v Value) Scaled(k float64) Value {
	return Value{v.X * k, v.Slack * math.Abs(k), v.wide * math.Abs(k), v.Cancelled * math.Abs(k), v.Dim}
}

func (v Value) Plus(w Value) Value {
	lost := Noise * (math.Abs(v.X) + math.Abs(w.X))
	sum := Value{v.X + w.X, v.Slack + w.Slack + lost, v.wide + w.wide + lost, v.magnitude() + w.magnitude() - math.Abs(v.X+w.X), v.Dim}
	if v.IsZero() {
		sum.Dim = w.Dim
	}
	return sum
}

func (v Value) times(w Value) Value {
	spread := func(dv, dw float64) float64 { return math.Abs(v.X)*dw + math.Abs(w.X)*dv + dv*dw }
	dim := v.Dim
	if IsPure(dim) {
		dim = w.Dim
	} else if !IsPure(w.Dim) {
		dim = dim.Mul(w.Dim)
	}
	return Value{v.X * w.X, spread(v.Slack, w.Slack), spread(v.wide, w.wide), spread(v.Cancelled, w.Cancelled), dim}
}

func (v Value) inverse() Value {
	size := math.Abs(v.X)
	spread := func(d float64) float64 {
		if d >= size {
			return math.MaxFloat32 / size
		}
		return d / (size * (size - d))
	}
	if !IsPure(v.Dim) {
		v.Dim = units.Dimension{}.Div(v.Dim)
	}
	return Value{1 / v.X, spread(v.Slack), spread(v.wide), 0, v.Dim}
}

// through applies f, which must not turn more than once within v's spread. The
// result is a pure number.
func (v Value) through(f func(float64) float64) Value {
	y := f(v.X)
	spread := func(d float64) (most float64) {
		if d == 0 && math.Abs(y) > 1e-6 && math.Abs(y) < 1e6 {
			return 0
		}
		d += 1e-15 * math.Abs(v.X) // sin(π) is not quite 0
		for _, x := range [2]float64{v.X - d, v.X + d} {
			change := math.Abs(f(x) - y)
			if math.IsNaN(change) { // at the edge of its domain, f is as steep as a root
				change = math.Sqrt(2*d*math.Max(math.Abs(v.X), d)) * math.Abs(y) / math.Max(math.Abs(v.X), d)
			}
			most = math.Max(most, change)
		}
		return most
	}
	return Value{X: y, Slack: spread(v.Slack), wide: spread(v.wide)}
}

// raised returns v to the power p. It reports false if that has no dimension.
func (v Value) raised(p Value) (Value, bool) {
	power := func(x float64) float64 { return math.Pow(x, p.X) }
	if p.X == 2 {
		power = func(x float64) float64 { return x * x }
	} else if v.X < 0 && p.X == 1.0/3 {
		power = math.Cbrt
	}
	y := v.through(power)
	if p.wide > 0 && v.X > 0 {
		byPower := p.through(func(x float64) float64 { return math.Pow(v.X, x) })
		y.Slack, y.wide = y.Slack+byPower.Slack, y.wide+byPower.wide
	}
	if v.Dim == (units.Dimension{}) {
		return y, true
	}
	twelfths := math.Round(12 * p.X)
	if math.Abs(12*p.X-twelfths) > 1e-9 || math.Abs(twelfths) > 1200 {
		return y, false
	}
	y.Dim = v.Dim.Pow(int64(twelfths), 12)
	return y, y.Dim.Valid()
}

// Overlaps reports whether rounding, as it seems to have been done, accounts for the difference.
func (v Value) Overlaps(w Value) bool {
	return math.Abs(v.X-w.X) <= (v.Slack+w.Slack)*(1+1e-9)+Noise*math.Abs(v.X)
}

// IsPowerOf reports whether v/w is a whole power of base, within rounding.
func IsPowerOf(base float64, v, w Value) bool {
	ratio := v.X / w.X
	if !(ratio > 0) || math.IsInf(ratio, 0) {
		return false
	}
	v = v.Scaled(math.Pow(base, -math.Round(math.Log(ratio)/math.Log(base))))
	return math.Abs(v.X-w.X) <= v.Slack+w.Slack+diagnose.RoundingBand*math.Abs(w.X)
}
