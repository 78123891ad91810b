package model

import (
	"math"
	"slices"

	"github.com/derive/derive/numeric"
)

// A patch is a sample of an integrand times the width that it stands for.
type patch struct{ at, size, error float64 }

// clear reports whether the integrand stands out from its own rounding.
func (p patch) clear() bool { return p.size > 4*p.error }

func integralError(m *Model, n *node, _ float64) float64 {
	if n.err != nil {
		return 0
	}
	a, b := m.read(n.args[1]), m.read(n.args[2])
	ofLimits := limitError(n.body, a.SI, b.SI, a.Error) + limitError(n.body, b.SI, a.SI, b.Error)
	if n.tabulated {
		return n.table.error(n) + ofLimits
	}
	return n.last.Error + m.integrandError(n, a.SI, b.SI) + ofLimits
}

// limitError is what an error e in the limit at end does to the integral of f.
// The integrand is read well inside, as it may be singular at the limit, where
// it is then taken to move with it.
func limitError(f func(float64) float64, end, other, e float64) float64 {
	if e == 0 {
		return 0
	}
	inward := (other - end) / 1000
	if math.IsInf(other, 0) {
		inward = math.Copysign(end/1000, other)
	}
	if y := math.Abs(f(end + inward)); finite(y) {
		return y * e
	}
	return 0
}

// integrandError integrates the error of n's integrand, roughly: a bound needs
// only its first digit.
func (m *Model) integrandError(n *node, a, b float64) float64 {
	var total, signal float64
	add := func(p patch) {
		if total += p.error; p.size > 1000*p.error {
			signal += p.size
		}
	}
	ends := slices.Concat([]float64{min(a, b)}, n.breaks.places, []float64{max(a, b)})
	for i, high := range ends[1:] {
		switch low := ends[i]; {
		case math.IsInf(low, 0) && math.IsInf(high, 0):
			m.tailPatches(n, 0, -1, high, add)
			m.tailPatches(n, 0, 1, high, add)
		case math.IsInf(low, 0):
			m.tailPatches(n, high, -1, -low, add)
		case math.IsInf(high, 0):
			// What was clear before a break and is not beyond it has sunk there.
			reach := math.Inf(1)
			if signal > 0 {
				reach = low - ends[0]
			}
			m.tailPatches(n, low, 1, reach, add)
		default:
			edge := unit * (math.Abs(low) + math.Abs(high)) / 2
			for _, t := range unevenShares {
				p := m.patchAt(n, low+t*(high-low), (high-low)/5, edge)
				// Two conditions that switch at one place may leave a sliver between their breaks, where the branch is in doubt.
				if !finite(p.error) && high-low < 256*edge && high-low < 1e-9*math.Abs(b-a) {
					p.error = p.size
				}
				add(p)
			}
		}
	}
	// An integrand that is plainly not zero must not pass for a true zero under a bound that swamps it.
	if signal > 0 && total > signal {
		return math.Inf(1)
	}
	return total
}

// inNoise reports whether n's integrand at x cannot be told from zero.
func (m *Model) inNoise(n *node, x float64) bool {
	y := n.body(x)
	noise := m.read(n.args[0]).Error
	return finite(noise) && math.Abs(y) <= 4*noise
}

// allNoise reports whether n's integrand is only rounding over a finite range
// from a to b, as the moment in an unloaded overhang is. No rule converges on that.
func (m *Model) allNoise(n *node, a, b float64, breaks []float64) (noisy bool) {
	if !finite(b - a) {
		return false
	}
	ends := slices.Concat([]float64{min(a, b)}, breaks, []float64{max(a, b)})
	for i, high := range ends[1:] {
		for _, t := range slices.Concat(unevenShares[:], []float64{1e-9, 1e-3, 1 - 1e-3, 1 - 1e-9}) {
			x := ends[i] + t*(high-ends[i])
			if !m.inNoise(n, x) {
				return false
			}
			noisy = noisy || n.body(x) != 0 // zeros alone may lie beside a peak
		}
	}
	return noisy
}

// unevenShares of a range are irrational, to keep clear of the round places where things switch and out of step with any period.
var unevenShares = [...]float64{math.SqrtE / 20, math.Sqrt2 / 5, math.Phi / math.Pi, math.E - 2, 4 * math.Ln2 / 3}

// patchAt samples n's integrand at x. Edge is how far rounding may have moved the ends of the piece.
func (m *Model) patchAt(n *node, x, width, edge float64) patch {
	// The quadrature saw inner operators run quickly; here they are thorough.
	m.level++
	seen := n.body(x)
	m.level--
	if !finite(seen) {
		return patch{}
	}
	y := seen
	if n.nesting > 1 && m.effort == numeric.Thorough {
		y = n.body(x)
	}
	e := (m.read(n.args[0]).Error+math.Abs(y-seen))*width + math.Abs(y)*edge
	if e != e && y == y {
		return patch{} // a term has overflowed, harmlessly
	}
	return patch{x, math.Abs(y) * width, e}
}

// tailPatches covers the range from x out to infinity, at every scale. Where
// the integrand has sunk into its rounding for good, as 1 - tanh(x) does, it is
// taken to go on falling: that rounding, summed to infinity, would bound nothing.
// If it is nowhere clear of its rounding, that counts as far as reach.
func (m *Model) tailPatches(n *node, x, direction, reach float64, add func(patch)) {
	var patches []patch
	first, last := -1, -1
	for d := 0x1p-70; d < 0x1p70; d *= 4 {
		p := m.patchAt(n, x+direction*d, d*math.Ln2*2, 0)
		if p.clear() {
			if last = len(patches); first < 0 {
				first = last
			}
		}
		patches = append(patches, p)
	}
	for i, p := range patches {
		switch {
		case first < 0 && math.Abs(p.at-x) <= reach || first >= 0 && first <= i && i <= last:
			add(p)
		case first >= 0 && (i == first-1 || i == last+1):
			if !finite(p.error) {
				p.error = patches[min(max(i, first), last)].size
			}
			add(p)
		}
	}
}
