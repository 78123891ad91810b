package judge

import (
	"math"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas/units"
)

// A value is a number in SI base units, with how far rounding may have moved it.
type value struct {
	x float64
	// slack counts the inputs that seem to have been rounded; wide counts every
	// printed measurement, even one that seems to be given exactly.
	slack, wide float64
	cancelled   float64 // how much greater it would be if no terms cancelled
	dim         units.Dimension
}

// noise bounds the relative error of floating point in one printed formula.
const noise = 1e-11

func (v value) isFinite() bool { return !math.IsNaN(v.x) && !math.IsInf(v.x, 0) }

func (v value) isZero() bool { return v.x == 0 && v.slack == 0 }

func (v value) vanishes() bool { return math.Abs(v.x) <= noise*v.magnitude() }

// magnitude is the size of the terms that v was summed from.
func (v value) magnitude() float64 { return math.Abs(v.x) + v.cancelled }

func (v value) scaled(k float64) value {
	return value{v.x * k, v.slack * math.Abs(k), v.wide * math.Abs(k), v.cancelled * math.Abs(k), v.dim}
}

func (v value) plus(w value) value {
	lost := noise * (math.Abs(v.x) + math.Abs(w.x))
	sum := value{v.x + w.x, v.slack + w.slack + lost, v.wide + w.wide + lost, v.magnitude() + w.magnitude() - math.Abs(v.x+w.x), v.dim}
	if v.isZero() {
		sum.dim = w.dim
	}
	return sum
}

func (v value) times(w value) value {
	spread := func(dv, dw float64) float64 { return math.Abs(v.x)*dw + math.Abs(w.x)*dv + dv*dw }
	dim := v.dim
	if isPure(dim) {
		dim = w.dim
	} else if !isPure(w.dim) {
		dim = dim.Mul(w.dim)
	}
	return value{v.x * w.x, spread(v.slack, w.slack), spread(v.wide, w.wide), spread(v.cancelled, w.cancelled), dim}
}

func (v value) inverse() value {
	size := math.Abs(v.x)
	spread := func(d float64) float64 {
		if d >= size {
			return math.MaxFloat32 / size
		}
		return d / (size * (size - d))
	}
	if !isPure(v.dim) {
		v.dim = units.Dimension{}.Div(v.dim)
	}
	return value{1 / v.x, spread(v.slack), spread(v.wide), 0, v.dim}
}

// through applies f, which must not turn more than once within v's spread. The
// result is a pure number.
func (v value) through(f func(float64) float64) value {
	y := f(v.x)
	spread := func(d float64) (most float64) {
		if d == 0 && math.Abs(y) > 1e-6 && math.Abs(y) < 1e6 {
			return 0
		}
		d += 1e-15 * math.Abs(v.x) // sin(π) is not quite 0
		for _, x := range [2]float64{v.x - d, v.x + d} {
			change := math.Abs(f(x) - y)
			if math.IsNaN(change) { // at the edge of its domain, f is as steep as a root
				change = math.Sqrt(2*d*math.Max(math.Abs(v.x), d)) * math.Abs(y) / math.Max(math.Abs(v.x), d)
			}
			most = math.Max(most, change)
		}
		return most
	}
	return value{x: y, slack: spread(v.slack), wide: spread(v.wide)}
}

// raised returns v to the power p. It reports false if that has no dimension.
func (v value) raised(p value) (value, bool) {
	power := func(x float64) float64 { return math.Pow(x, p.x) }
	if p.x == 2 {
		power = func(x float64) float64 { return x * x }
	} else if v.x < 0 && p.x == 1.0/3 {
		power = math.Cbrt
	}
	y := v.through(power)
	if p.wide > 0 && v.x > 0 {
		byPower := p.through(func(x float64) float64 { return math.Pow(v.x, x) })
		y.slack, y.wide = y.slack+byPower.slack, y.wide+byPower.wide
	}
	if v.dim == (units.Dimension{}) {
		return y, true
	}
	twelfths := math.Round(12 * p.x)
	if math.Abs(12*p.x-twelfths) > 1e-9 || math.Abs(twelfths) > 1200 {
		return y, false
	}
	y.dim = v.dim.Pow(int64(twelfths), 12)
	return y, y.dim.Valid()
}

// overlaps reports whether rounding, as it seems to have been done, accounts for the difference.
func (v value) overlaps(w value) bool {
	return v.x == w.x || math.Abs(v.x-w.x) <= (v.slack+w.slack)*(1+1e-9)+noise*math.Abs(v.x)
}

// isPowerOf reports whether v/w is a whole power of base, within rounding.
func isPowerOf(base float64, v, w value) bool {
	ratio := v.x / w.x
	if !(ratio > 0) || math.IsInf(ratio, 0) {
		return false
	}
	v = v.scaled(math.Pow(base, -math.Round(math.Log(ratio)/math.Log(base))))
	return math.Abs(v.x-w.x) <= v.slack+w.slack+diagnose.RoundingBand*math.Abs(w.x)
}
