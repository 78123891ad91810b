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
	n.body, n.breaks = m.function(n.args[0], n.v), m.newBreaks(n.args[0], n.v)
	slope := m.newIsolator(m.derivative(n.args[0], n.v), n.v)
	body, mayJump := n.body, len(m.jumpPlaces(n.args[0], n.v)) > 0
	if mayJump {
		body = n.breaks.arriving(body)
	}
	return m.overRange(n, func(a, b float64, effort numeric.Effort) (numeric.Result, error) {
		span := interval{min(a, b), max(a, b)}
		probes, err := n.breaks.between(a, b, m.effort)
		if err == nil {
			probes, err = slope.separate(n.breaks.significant(span), probes, effort)
		}
		if err != nil {
			return numeric.Result{}, err
		}
		r, err := numeric.Argmax(body, slope.value, span.lo, span.hi, probes, effort)
		if n.op == opAnyArgmax && (err == nil || errors.Is(err, numeric.ErrSeveral)) {
			// Only the height counts, which an uncertain place does not change.
			r, err = numeric.Result{Value: r.Value}, nil
		}
		if n.side = 0; err == nil && mayJump {
			r, n.side = m.higherSide(n, r, span)
		}
		return r, err
	})
}

// higherSide moves r, the place of the maximum n, to the side of a jump on which the function is higher, if there is one.
func (m *Model) higherSide(n *node, r numeric.Result, span interval) (_ numeric.Result, side float64) {
	f := n.body
	x, _ := span.breakAt(r.Value, n.breaks.places)
	step := sideStep(x, span)
	beside := func(direction float64) float64 {
		if y := x + direction*step; span.lo <= y && y <= span.hi {
			return m.arrivingAt(f, y)
		}
		return math.NaN()
	}
	left, here, right := beside(-1), m.arrivingAt(f, x), beside(1)
	// Where the two sides of a condition touch, they round alike over a stretch, which the step must clear.
	top := max(f(max(r.Value-16*unit*math.Abs(x), span.lo)), f(r.Value), f(min(r.Value+16*unit*math.Abs(x), span.hi)))
	// A top near zero is judged by the height of the jump, since the slope alone takes a share of it in one step.
	short := func(y, across float64) bool { return exceeds(top, y) && !(top-y < 1e-9*(top-across)) }
	for ; short(left, right) && exceeds(top, here) && short(right, left) && step > 0; left, right = beside(-1), beside(1) {
		if step *= 4; !(step < span.width()) {
			return numeric.Result{Value: r.Value, Error: math.Inf(1)}, 0
		}
	}
	high, low, side := left, right, -1.0
	if exceeds(right, left) {
		high, low, side = right, left, 1
	}
	switch {
	case exceeds(here, high):
		return numeric.Result{Value: x, Error: r.Error}, 0
	case exceeds(high, here):
	case !exceeds(high, low) || low != low:
		return r, 0
	case len(n.free) == 0 && n.breaks.isStated(x) && !exceeds(here, min(m.arrivingAt(f, x*(1-2*unit)), m.arrivingAt(f, x*(1+2*unit)))):
		// The maximum is reached at the jump, and a comparison of data will find it there.
		return numeric.Result{Value: x, Error: r.Error}, 0
	}
	return numeric.Result{Value: x + side*step, Error: 1.1 * step}, side
}

// exceeds reports whether y is clearly above other, or has a value where that has none.
func exceeds(y, other float64) bool {
	return y > other+1e-9*math.Abs(other) || other != other && y == y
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
	greatest, illegible := m.survey(n, x, a.SI, b.SI)
	if illegible {
		return math.Inf(1)
	}
	if x == a.SI || x == b.SI || n.op == opAnyArgmax || n.side != 0 || slices.Contains(n.breaks.places, x) {
		// On a cusp, rounding may blur the height, and with it the place.
		top := n.body(x)
		if noise := m.read(n.args[0]).Error; noise > 1e-10*greatest.SI && finite(noise) {
			own += spread(func(x float64) float64 { return n.body(x) - top }, x, noise)
		}
		return located(own, a.SI, b.SI) + max(a.Error, b.Error) + 4*unit*math.Abs(x)
	}
	slope := m.derivative(n.args[0], n.v)
	m.set(n.v, x)
	if noise := m.read(slope).Error; finite(noise) {
		own += spread(m.function(slope, n.v), x, noise)
	}
	return located(own, a.SI, b.SI) + 16*unit*math.Abs(x)
}
