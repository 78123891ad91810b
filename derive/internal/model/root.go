package model

import (
	"math"
	"slices"

	"github.com/derive/derive/numeric"
)

// A rootFinder finds the roots of a node in one variable.
type rootFinder struct {
	*isolator
	breaks  *breaks
	scanned func(float64) float64
	jumps   bool // a condition may make the function jump
}

func (m *Model) newRootFinder(n *node, x *variable) *rootFinder {
	jumps := slices.ContainsFunc(m.switches(n, x), func(s switcher) bool { return s.jumps })
	r := &rootFinder{isolator: m.newIsolator(n, x), breaks: m.newBreaks(n, x), jumps: jumps}
	if r.scanned = r.value; jumps {
		r.scanned = r.breaks.arriving(r.value)
	}
	return r
}

// find appends the roots in span, and fails as [numeric.Roots] does. A guess, unless it is NaN, tells the scan of an infinite range its scale.
func (r *rootFinder) find(dst []numeric.Result, span interval, guess float64, effort numeric.Effort) ([]numeric.Result, error) {
	breaks, err := r.breaks.between(span.lo, span.hi, r.m.effort)
	if err != nil {
		return nil, err
	}
	probes := breaks
	if effort == numeric.Thorough {
		if probes, err = r.separate(span, breaks, effort); err != nil {
			return nil, numeric.ErrSeveral
		}
	}
	if i, found := slices.BinarySearch(probes, guess); !found && guess == guess {
		probes = slices.Insert(slices.Clone(probes), i, guess)
	}
	roots, err := numeric.Roots(dst, r.scanned, span.lo, span.hi, probes, effort)
	if err != nil || !r.jumps {
		return roots, err
	}
	if roots = slices.DeleteFunc(roots, func(x numeric.Result) bool { return r.onlyApproached(x.Value, span, breaks) }); len(roots) == 0 {
		return nil, numeric.ErrPole
	}
	return roots, nil
}

// onlyApproached reports whether the function tends to zero beside a jump at x, but is not zero there.
func (r *rootFinder) onlyApproached(x float64, span interval, breaks []float64) bool {
	place, found := span.breakAt(x, breaks)
	step := sideStep(place, span)
	return found && math.Abs(r.m.arrivingAt(r.value, place)) > 1000*min(math.Abs(r.value(place-step)), math.Abs(r.value(place+step)))
}

// arrivingAt returns f at x, with the conditions that a formula would find there: values that differ by rounding are equal.
func (m *Model) arrivingAt(f func(float64) float64, x float64) float64 {
	before := m.arrived
	m.arrived = true
	y := f(x)
	m.arrived = before
	return y
}

func compileRoot(m *Model, n *node) func() float64 {
	finder := m.newRootFinder(n.args[0], n.v)
	n.body = finder.value
	var buffer [4]numeric.Result
	return m.overRange(n, func(a, b float64, effort numeric.Effort) (numeric.Result, error) {
		roots, err := finder.find(buffer[:0], interval{min(a, b), max(a, b)}, math.NaN(), effort)
		switch {
		case err != nil:
			return numeric.Result{}, err
		case len(roots) > 1:
			return numeric.Result{}, numeric.ErrSeveral
		}
		return roots[0], nil
	})
}

func rootError(m *Model, n *node, x float64) float64 {
	if n.err != nil {
		return 0
	}
	a, b := m.read(n.args[1]).SI, m.read(n.args[2]).SI
	if _, illegible := m.survey(n, x, a, b); illegible {
		return math.Inf(1)
	}
	residual := n.body(x)
	noise := m.read(n.args[0]).Error + math.Abs(residual)
	m.level++
	defer func() { m.level-- }()
	return located(n.last.Error+spread(n.body, x, noise), a, b)
}
