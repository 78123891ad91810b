package model

import (
	"errors"
	"math"
	"slices"

	"github.com/derive/derive/numeric"
)

// The chain rule differentiates the branch that is taken, which says nothing of
// a place where the branch changes. There the derivative is the common limit of
// the slopes on both sides, if the function is continuous. An opSlope node tells
// the two cases apart. These are its arguments; it binds its variable in the last two.
const (
	slopeFormula = iota // the chain rule's result at the place
	slopePlace
	slopeValue // the function's there
	slopeBody
	slopeEverywhere // the chain rule's result as a function
)

var (
	errNoDerivative = errors.New("there is no derivative")
	errNoSlopeLimit = errors.New("the slope has no limit that can be found")
)

// slopeAt returns the derivative of body by x at a place.
func (g *graph) slopeAt(body *node, x *variable, at *node) *node {
	everywhere := g.derivative(body, x)
	formula := g.substitute(everywhere, x, at)
	smooth := !slices.ContainsFunc(moving(body, x), func(n *node) bool {
		_, branches := g.switchOf(n)
		return branches || n.op == opRow || !at.runs() && (n.binds() || mayBeVertical(n))
	})
	if smooth {
		return formula
	}
	return g.bind(opSlope, x, formula, at, g.substitute(body, x, at), body, everywhere)
}

func compileSlope(m *Model, n *node) func() float64 {
	formula, place := m.cached(n.args[slopeFormula]), m.reader(n.args[slopePlace])
	if n.args[slopePlace].runs() {
		return formula // it meets a change of branch only at isolated points
	}
	var switchers []func(float64) float64
	for _, s := range slices.Concat(m.switches(n.args[slopeBody], n.v), m.switches(n.args[slopeEverywhere], n.v)) {
		switchers = append(switchers, m.function(s.node, n.v))
	}
	// Where an outer derivative is infinite, an inner one may be zero only at this place.
	everywhere := n.args[slopeEverywhere]
	for _, c := range collect(everywhere, func(c *node) bool { return c.uses(n.v) && !c.binds() }) {
		if c.op == opChain {
			outer := m.function(c.args[0], n.v)
			switchers = append(switchers, func(x float64) float64 { return truthValue(finite(outer(x))) })
		}
	}
	// The terms of a sum may change branch anywhere.
	if len(m.breaksOfTerms(n.args[slopeBody], n.v)) > 0 {
		switchers = append(switchers, func(float64) float64 { return 0 })
	}
	series := m.infiniteSeries(everywhere, n.v)
	return func() float64 {
		slope, at := formula(), place()
		n.err, n.byLimits = nil, false
		if finite(slope) && !m.solving && m.haste == 0 && slices.ContainsFunc(series, func(t lateTerms) bool { return t.jumpAt(at) }) {
			n.last, n.err, n.byLimits = numeric.Result{}, errNoDerivative, true
			return math.NaN()
		}
		// The reach covers the rounding of the place, and is well short of sideStep.
		reach := 0x1p-47 * math.Abs(at)
		changes := func(s func(float64) float64) bool {
			here := s(at)
			return math.Abs(here) <= max(math.Abs(s(at-reach)-here), math.Abs(s(at+reach)-here))
		}
		if at != at || finite(slope) && !slices.ContainsFunc(switchers, changes) {
			return slope
		}
		limit, err := m.slopeFromLimits(n, at)
		switch {
		case err != nil && m.solving:
			return slope // the branches may meet only at the solution, where this is tried again
		case err == nil && math.Abs(limit.SI-slope) <= limit.Error:
			return slope
		}
		n.last, n.err, n.byLimits = numeric.Result{Value: limit.SI, Error: limit.Error}, err, true
		if err != nil {
			return math.NaN()
		}
		return limit.SI
	}
}

// slopeFromLimits returns the derivative n at a place from the limits on either
// side. At an edge of the function's domain, one side will do.
func (m *Model) slopeFromLimits(n *node, at float64) (Value, error) {
	value, ok := m.accurate(n.args[slopeValue])
	if !ok {
		return Value{}, errNoDerivative
	}
	differ := func(a, b Value) bool { return math.Abs(a.SI-b.SI) > a.Error+b.Error+1e-10*math.Abs(a.SI) }
	var slopes []Value
	for _, side := range [...]float64{-1, 1} {
		y, err := m.limitAt(n.args[slopeBody], n.v, at, side)
		if errors.Is(err, numeric.ErrNoValue) {
			continue
		} else if errors.Is(err, numeric.ErrDivergent) || err == nil && differ(y, value) {
			return Value{}, errNoDerivative
		}
		slope, slopeErr := m.limitAt(n.args[slopeEverywhere], n.v, at, side)
		if errors.Is(slopeErr, numeric.ErrDivergent) {
			return Value{}, errNoDerivative
		} else if err != nil || slopeErr != nil || !finite(value.Error) {
			return Value{}, errNoSlopeLimit
		}
		slopes = append(slopes, slope)
	}
	if len(slopes) == 0 || differ(slopes[0], slopes[len(slopes)-1]) {
		return Value{}, errNoDerivative
	}
	first, last := slopes[0], slopes[len(slopes)-1]
	return Value{SI: (first.SI + last.SI) / 2, Error: first.Error + last.Error + math.Abs(first.SI-last.SI)}, nil
}

// limitAt returns the limit of n as x tends to a place from one side. It takes
// values in high precision at distances that shrink by 4, and extrapolates them by
// Aitken's process (1926), which is exact for a power of the distance.
func (m *Model) limitAt(n *node, x *variable, at, side float64) (Value, error) {
	distance := 0x1p-36 * math.Abs(at)
	if at == 0 {
		// Nothing sets a scale. An integral must still see the step in float64.
		if distance = 0x1p-100; !n.plain {
			distance = 0x1p-40
		}
	}
	var y [4]float64
	noise := 0.0
	for i := range y {
		m.set(x, at+side*distance*float64(int(1)<<(2*i)))
		v, ok := m.exactly(n)
		if !ok {
			return Value{}, numeric.ErrNoValue
		}
		y[i], noise = v.SI, max(noise, v.Error)
	}
	d1, d2, d3 := y[1]-y[0], y[2]-y[1], y[3]-y[2]
	near, far := d2/d1, d3/d2
	switch spread := math.Abs(d1) + math.Abs(d2) + math.Abs(d3); {
	case !finite(noise):
	case spread <= 256*noise:
		return Value{SI: y[0], Error: spread + noise}, nil
	case near > 1.2 && far > 1.2:
		limit := y[0] - d1/(near-1)
		gain := (near + 1) / (near - 1)
		// The place itself is rounded, which moves the distances.
		moved := math.Abs(d1/(near-1)) * 32 * unit * math.Abs(at) / distance
		return Value{SI: limit, Error: 4*math.Abs(limit-(y[1]-d2/(far-1))) + gain*gain*noise + moved}, nil
	case near > 0 && near < 1.01 && math.Abs(near-far) < 0.01:
		return Value{}, numeric.ErrDivergent
	}
	return Value{}, numeric.ErrNoConvergence
}

func slopeError(m *Model, n *node, x float64) float64 {
	if n.byLimits {
		return n.last.Error
	}
	e := m.errorOf(n.args[slopeFormula])
	if m.effort == numeric.Thorough && !m.solving && !n.args[slopeBody].plain && !n.runs() && m.contradicted(n, Value{SI: x, Error: e}) {
		n.byLimits, n.last.Error = true, math.Inf(1)
		return n.last.Error
	}
	return e
}

// contradicted reports whether central differences of n's function settle away from
// its slope. The chain rule knows of the jumps that a formula shows; this
// notices any other, such as where a maximum inside an integral changes its peak.
func (m *Model) contradicted(n *node, slope Value) bool {
	at, body := m.read(n.args[slopePlace]).SI, n.args[slopeBody]
	scale, steps := math.Abs(at), 4
	if at == 0 {
		scale, steps = 1, 12
	}
	var quotient, before float64
	for h := 1e-4 * scale; steps > 0; h, steps = h/10, steps-1 {
		m.set(n.v, at+h)
		above := m.read(body)
		m.set(n.v, at-h)
		below := m.read(body)
		quotient, before = (above.SI-below.SI)/(2*h), quotient
		if !(math.Abs(quotient-slope.SI) > 1e-5*math.Abs(slope.SI)+slope.Error+4*(above.Error+below.Error)/h) {
			return false
		}
	}
	return math.Abs(quotient-before) < math.Abs(quotient-slope.SI)/10
}

func exactSlope(e *exact, n *node) *bigFloat {
	if e.m.errorOf(n); n.byLimits {
		return e.input(n)
	}
	return e.value(n.args[slopeFormula])
}
