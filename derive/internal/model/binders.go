package model

import (
	"errors"
	"math"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// function returns n as a function of x, which draws on the budget.
func (m *Model) function(n *node, x *variable) func(float64) float64 {
	run := m.compile(n)
	if n.binds() || !n.uses(x) {
		run = m.cached(n)
	}
	cost := 1 + n.depth/16
	return func(at float64) float64 {
		if !m.spend(cost) {
			return math.NaN()
		}
		var y float64
		if m.set(x, at); m.careful {
			y = m.read(n).SI
		} else {
			y = run()
		}
		if y-y != 0 {
			x.lastGap = at
		}
		return y
	}
}

// reader returns the closure by which an operator that binds reads n.
func (m *Model) reader(n *node) func() float64 {
	run := m.cached(n)
	return func() float64 {
		if m.careful {
			return m.read(n).SI
		}
		return run()
	}
}

// read returns n as an operator that binds reads it, with its error.
func (m *Model) read(n *node) Value {
	if !m.careful {
		return Value{SI: m.cached(n)(), Error: m.errorOf(n)}
	}
	v, ok := m.accurate(n)
	if !ok {
		v.SI = m.cached(n)()
		if finite(v.SI) {
			v.SI = math.NaN()
		}
	}
	return v
}

var errNoLimit = errors.New("a limit has no value")

// overRange compiles an integral, a root or an extremum, which method finds between the limits.
func (m *Model) overRange(n *node, method func(a, b float64, effort numeric.Effort) (numeric.Result, error)) func() float64 {
	from, to := m.reader(n.args[1]), m.reader(n.args[2])
	return func() float64 {
		a, b := from(), to()
		if n.err = errNoLimit; a != a || b != b || m.work < 0 {
			return math.NaN()
		}
		// Thoroughness would multiply with each level. An inner operator is
		// therefore quick, and is held to a thorough run where the error is bounded.
		effort, arrived := m.effort, m.arrived
		if m.level > 0 && len(n.free) > 0 {
			effort = numeric.Quick
		}
		m.level, m.arrived = m.level+1, false
		n.last, n.err = method(a, b, effort)
		if n.err != nil && effort == numeric.Quick && worthRetrying(n, m.effort) {
			n.last, n.err = method(a, b, numeric.Thorough)
		}
		if m.level, m.arrived = m.level-1, arrived; n.err != nil {
			n.gap = n.v.lastGap
			return math.NaN()
		}
		return n.last.Value
	}
}

// worthRetrying reports whether a thorough run might succeed where a quick one of n has failed.
func worthRetrying(n *node, effort numeric.Effort) bool {
	if n.op == formulas.Integral {
		return effort == numeric.Thorough && errors.Is(n.err, numeric.ErrNoConvergence)
	}
	return !errors.Is(n.err, numeric.ErrSeveral) && !errors.Is(n.err, errTooManyZeros)
}

// survey returns the size of the function in which n has found x, between a and b. It
// is illegible if it is lost in rounding, or has no value only for the range of float64.
// What a search makes of such a function may have nothing to do with the true one.
func (m *Model) survey(n *node, x, a, b float64) (greatest Value, illegible bool) {
	if !finite(b - a) {
		a, b = max(min(a, b), x-2*math.Abs(x)), min(max(a, b), x+2*math.Abs(x))
	}
	m.level++
	defer func() { m.level-- }()
	var size, noise float64
	for _, t := range unevenShares {
		y := n.body(a + t*(b-a))
		if y != y && !m.careful && m.explain(n.args[0]).mayBeOurs {
			return Value{SI: size, Error: noise}, true
		} else if e := m.read(n.args[0]).Error; finite(y) && e == e {
			size, noise = max(size, math.Abs(y)), max(noise, e)
		}
	}
	if y := math.Abs(n.body(x)); y > size {
		size = y
	}
	return Value{SI: size, Error: noise}, noise > 1e-7*size && noise > leastNormal
}

// located returns e, the error of a place found between a and b, unless it says nothing of where that is.
func located(e, a, b float64) float64 {
	if e > math.Abs(b-a)/100 && a != b {
		return math.Inf(1)
	}
	return e
}

func compileIntegral(m *Model, n *node) func() float64 {
	n.body, n.breaks = m.function(n.args[0], n.v), m.newBreaks(n.args[0], n.v)
	degree := polynomialDegree(n.args[0], n.v, true)
	noisy := false // the integrand has been all rounding before, and is likely to be again
	n.table = m.antiderivativeOf(n)
	return m.overRange(n, func(a, b float64, effort numeric.Effort) (numeric.Result, error) {
		if n.table != nil {
			if y, ok := n.table.between(n, a, b); ok {
				return numeric.Result{Value: y}, nil
			}
		}
		breaks, err := n.breaks.between(a, b, m.effort)
		if err != nil || noisy && m.allNoise(n, a, b, breaks) {
			return numeric.Result{}, err
		}
		if len(n.breaks.joints) > 0 && math.IsInf(b, 1) {
			b, breaks = m.withoutSettledTail(n)
		}
		if degree < notPolynomial && effort == numeric.Quick && finite(b-a) && n.breaks.complete() {
			if r := gaussRules()[degree/2].integrate(n.body, a, b, breaks); finite(r.Value) {
				return r, nil
			}
		}
		r, err := numeric.Integrate(n.body, a, b, breaks, effort)
		if errors.Is(err, numeric.ErrNoConvergence) && m.allNoise(n, a, b, breaks) {
			r, err, noisy = numeric.Result{}, nil, true
		}
		return r, err
	})
}

// jumpOffset is how far to either side of a jump, relative to its place, the two values are taken.
const jumpOffset = 1e-14

func compileJumps(m *Model, n *node) func() float64 {
	type jump struct {
		switcher *isolator
		breaks   *breaks
		height   func(float64) float64
		node     *node // of the height
	}
	from, to := m.reader(n.args[0]), m.reader(n.args[1])
	var jumps []jump
	for i := 2; i < len(n.args); i += 2 {
		jumps = append(jumps, jump{m.newIsolator(n.args[i], n.v), m.newBreaks(n.args[i], n.v), m.function(n.args[i+1], n.v), n.args[i+1]})
	}
	var places, counted []float64
	return func() float64 {
		a, b := from(), to()
		span := interval{min(a, b), max(a, b)}
		sum, size := 0.0, 0.0
		counted, n.sides = counted[:0], n.sides[:0]
		for _, j := range jumps {
			var breaks []float64
			if breaks, n.err = j.breaks.between(a, b, m.effort); n.err == nil {
				places, n.err = j.switcher.crossings(places[:0], span, breaks, m.effort)
			}
			if n.err != nil {
				return math.NaN()
			}
			for _, x := range places {
				step := jumpOffset * max(math.Abs(x), 1e-3*min(span.width(), 1))
				// A switcher with large terms, as that of floor(x + 100), takes longer to leave its rounding.
				m.set(n.v, x)
				if blur := spread(j.switcher.value, x, 16*m.errorOf(j.switcher.node)); blur < 1e3*step {
					step = max(step, blur)
				}
				// Two conditions may switch at one place, which is still one jump.
				twice := slices.ContainsFunc(counted, func(y float64) bool { return math.Abs(x-y) <= step })
				if !twice && span.lo < x-step && x+step < span.hi {
					before, after := j.height(x-step), j.height(x+step)
					sum += before - after
					size += math.Abs(before-j.height(x-2*step)) + math.Abs(after-j.height(x+2*step)) + 8*unit*(math.Abs(before)+math.Abs(after))
					counted, n.sides = append(counted, x), append(n.sides, jumpSide{j.node, x - 1e9*step}, jumpSide{j.node, x + 1e9*step})
				}
			}
		}
		n.last.Error = 2 * size
		return math.Copysign(1, b-a) * sum
	}
}

// A jumpSide is where to read the noise in a height: far enough from its jump that the branch is not in doubt.
type jumpSide struct {
	height *node
	at     float64
}

func jumpsError(m *Model, n *node, _ float64) float64 {
	e := n.last.Error
	for _, side := range n.sides {
		m.set(n.v, side.at)
		if noise := m.read(side.height).Error; finite(noise) {
			e += noise
		}
	}
	return e
}
