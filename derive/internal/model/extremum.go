package model

import (
	"errors"
	"math"
	"slices"

	"github.com/derive/derive/numeric"
)

// The greatest value of a function with a jump may be one that it only tends
// to, as on the moment diagram of a beam under a couple. Its place is then taken
// a step to the higher side, so that whatever is evaluated there has its limit
// from that side.

// sideStep is the length of that step: clear of the rounding of the jump's place, and far below any tolerance.
func sideStep(x float64, span interval) float64 {
	return 0x1p-43 * max(math.Abs(x), 1e-3*min(span.width(), 1)*truthValue(span.lo <= 0 && 0 <= span.hi))
}

func compileArgmax(m *Model, n *node) func() float64 {
	body := n.args[0]
	n.body, n.breaks = m.function(body, n.v), m.newBreaks(body, n.v)
	slope := m.newIsolator(m.derivative(body, n.v), n.v)
	mayJump := len(m.jumpPlaces(body, n.v)) > 0
	return m.overRange(n, func(a, b float64, effort numeric.Effort) (numeric.Result, error) {
		span := interval{min(a, b), max(a, b)}
		probes, err := n.breaks.between(a, b, m.effort)
		if err == nil {
			probes, err = slope.separate(n.breaks.significant(span), probes, effort)
		}
		if err != nil {
			return numeric.Result{}, err
		}
		r, err := numeric.Argmax(n.body, slope.value, span.lo, span.hi, probes, effort)
		if n.op == opAnyArgmax && errors.Is(err, numeric.ErrSeveral) {
			r, err = numeric.Result{Value: r.Value}, nil
		}
		if n.side = 0; err == nil && mayJump {
			r, n.side = m.higherSide(n.body, r, span, n.breaks.places)
		}
		return r, err
	})
}

// higherSide moves r, the place of a maximum of f, to the side of a jump on which f is higher, if there is one.
func (m *Model) higherSide(f func(float64) float64, r numeric.Result, span interval, breaks []float64) (_ numeric.Result, side float64) {
	x, _ := span.breakAt(r.Value, breaks)
	step := sideStep(x, span)
	// A value counts as reached at x only if rounding of x cannot take it away.
	best := m.arrivingAt(f, x)
	for _, next := range [...]float64{math.Nextafter(x, span.lo), math.Nextafter(x, span.hi)} {
		if x != 0 {
			best = min(best, m.arrivingAt(f, next))
		}
	}
	if here := m.arrivingAt(f, x); here > max(f(max(x-step, span.lo)), f(min(x+step, span.hi)))+1e-9*math.Abs(here) || best >= f(r.Value) {
		best, r.Value = here, x
	}
	for _, direction := range [...]float64{-1, 1} {
		if beside := x + direction*step; span.lo <= beside && beside <= span.hi {
			if y := f(beside); y > best+1e-9*math.Abs(best) || best != best && y == y {
				r, side, best = numeric.Result{Value: beside, Error: 1.1 * step}, direction, y
			}
		}
	}
	return r, side
}

// breakAt returns the end of a or the break that x is, but for rounding, or else x.
func (a interval) breakAt(x float64, breaks []float64) (_ float64, found bool) {
	for _, places := range [...][]float64{{a.lo, a.hi}, breaks} {
		for _, place := range places {
			if math.Abs(place-x) <= sideStep(x, a)/4 {
				return place, true
			}
		}
	}
	return x, false
}

func argmaxError(m *Model, n *node, x float64) float64 {
	if n.err != nil {
		return 0
	}
	own, a, b := n.last.Error, m.read(n.args[1]), m.read(n.args[2])
	if m.illegible(n, x, a.SI, b.SI) {
		return math.Inf(1)
	}
	if x == a.SI || x == b.SI || n.op == opAnyArgmax || n.side != 0 || slices.Contains(n.breaks.places, x) {
		// On a cusp, rounding may blur the height, and with it the place.
		top := n.body(x)
		if noise := m.read(n.args[0]).Error; noise > 1e-10*math.Abs(top) && noise < math.Abs(top)/100 && n.side == 0 {
			own += spread(func(x float64) float64 { return n.body(x) - top }, x, noise)
		}
		return own + max(a.Error, b.Error) + 4*unit*math.Abs(x)
	}
	slope := m.derivative(n.args[0], n.v)
	m.set(n.v, x)
	if noise := m.read(slope).Error; finite(noise) {
		return own + spread(m.function(slope, n.v), x, noise)
	}
	return own + 16*unit*math.Abs(x) // on a kink
}
