package model

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

// This file evaluates the operator `sum`, here called a series to tell it from an addition.

var errNotWhole = errors.New("a limit is not whole")

// isInfinite reports whether the limit n is inf or -inf.
func isInfinite(n *node) bool {
	return n.op == formulas.Inf || n.op == formulas.Neg && isInfinite(n.args[0])
}

// wholeLimit returns the whole number that x is, but for its last bits, or NaN.
func wholeLimit(x float64) float64 {
	whole := math.Round(x)
	if x != whole && sideOf(x-whole, max(math.Abs(whole), 1), lastBitsOfSearch) != 0 {
		return math.NaN()
	}
	return whole
}

// indexes returns the limits of the series n.
func (m *Model) indexes(n *node) (first, last float64) {
	return wholeLimit(m.reader(n.args[1])()), wholeLimit(m.reader(n.args[2])())
}

func compileSeries(m *Model, n *node) func() float64 {
	n.body = m.function(n.args[0], n.v)
	var features []func() float64 // which the terms must pass before their tail is judged
	if slices.ContainsFunc(n.args[1:], isInfinite) {
		features = m.newBreaks(n.args[0], n.v).zeros
	}
	return m.overRange(n, func(a, b float64, effort numeric.Effort) (numeric.Result, error) {
		if a, b = wholeLimit(a), wholeLimit(b); a != a || b != b {
			return numeric.Result{}, errNotWhole
		}
		var breaks []float64
		for _, feature := range features {
			if k := feature(); a < k && k < b {
				breaks = append(breaks, k)
			}
		}
		if slices.Sort(breaks); finite(a) && b == math.Inf(1) && len(breaks) == 0 && m.termsAreNoise(n, a) {
			return numeric.Result{Evals: firstTerms}, nil
		}
		if m.haste == 0 || !n.runs() || finite(b-a) {
			return numeric.Sum(n.body, a, b, breaks, effort)
		}
		left := m.haste
		r, err := numeric.Sum(func(k float64) float64 {
			if left--; left < 0 {
				return math.NaN()
			}
			return n.body(k)
		}, a, b, breaks, effort)
		if left < 0 {
			m.outrun, err = true, numeric.ErrNoConvergence
		}
		return r, err
	})
}

// hastily calls evaluate with few terms allowed to each infinite series, and reports whether they were enough.
// Beside a kink or a jump a Fourier series needs ever more, and the places further off tell as much.
func (m *Model) hastily(evaluate func()) bool {
	if m.haste, m.outrun = 600, false; m.effort == numeric.Thorough {
		m.haste = 20_000
	}
	evaluate()
	m.haste = 0
	return !m.outrun
}

// firstTerms is how many terms at the start of a series are each looked at for their rounding.
const firstTerms = 64

// termsAreNoise reports whether the terms of n from first on are only rounding,
// as those of a sine series are at the end of its range. They do not tend to zero.
func (m *Model) termsAreNoise(n *node, first float64) (noisy bool) {
	for j := 0.0; j < 0x1p30; j += 1 + j*truthValue(j >= firstTerms) {
		if !m.inNoise(n, first+j) {
			return false
		}
		noisy = noisy || n.body(first+j) != 0
	}
	return noisy
}

// seriesError adds the errors of the terms to that of their summation. Beyond the
// first terms of a long series it takes ever fewer of them, each for those that it skips.
func seriesError(m *Model, n *node, _ float64) float64 {
	first, last := m.indexes(n)
	if n.err != nil || !(first <= last) {
		return 0
	}
	m.level++
	defer func() { m.level-- }()
	total := n.last.Error + m.errorOfLimits(n)
	run := func(from, direction, count float64) {
		for j, width := 0.0, 1.0; j < min(count, 0x1p50); j += width {
			if j >= firstTerms && count > 16*firstTerms {
				width = min(2*math.Floor(j/16)+1, count-j) // odd, so as to meet both even and odd terms
			}
			k := from + direction*j
			y := n.body(k)
			e := m.read(n.args[0]).Error
			// Past the terms that were added one by one, only a tail of one sign has a share in the sum.
			if j >= float64(n.last.Evals) && !(y*n.body(k+direction) > 0 && math.Abs(y) > e) {
				return
			}
			if e == e && y == y { // or else a part of it has overflowed, harmlessly
				total += e * width
			}
		}
	}
	switch {
	case finite(first):
		run(first, 1, last-first+1)
	case finite(last):
		run(last, -1, math.Inf(1))
	default:
		run(0, 1, math.Inf(1))
		run(-1, -1, math.Inf(1))
	}
	return total
}

// errorOfLimits is infinite if rounding leaves in doubt which whole number a limit of n is.
func (m *Model) errorOfLimits(n *node) float64 {
	if slices.ContainsFunc(n.args[1:], func(limit *node) bool { return !isInfinite(limit) && !(m.read(limit).Error < 0.5) }) {
		return math.Inf(1)
	}
	return 0
}

// exactSeries adds the terms of a short, plain series in high precision.
func exactSeries(e *exact, n *node) *bigFloat {
	const mostTerms = 10_000
	if !n.plain {
		return e.input(n)
	}
	var limits [2]float64
	for i := range limits {
		x := e.value(n.args[1+i])
		if x == nil {
			return nil
		}
		approx, _ := x.Float64()
		if limits[i] = wholeLimit(approx); !finite(limits[i]) {
			return nil
		}
	}
	if limits[1]-limits[0] > mostTerms || math.Abs(limits[0]) >= 0x1p52 {
		return e.input(n)
	}
	known := map[*node]*bigFloat{}
	for _, v := range n.free {
		known[v.node] = e.value(v.node)
	}
	total := e.Float(0)
	for k := limits[0]; k <= limits[1] && total != nil; k++ {
		e.m.set(n.v, k)
		term := e.m.newExact(e.Bits, known)
		if total = e.sum(total, term.value(n.args[0])); len(term.inputs) > 0 {
			return e.input(n)
		}
		e.cancelled, e.underflowed = e.cancelled || term.cancelled, e.underflowed || term.underflowed
	}
	return total
}

// termBreaks are those of the terms of a series, as functions of a variable outside it.
type termBreaks struct {
	series *node
	*breaks
}

// breaksOfTerms returns them for each outermost series in body whose terms change branch with x.
func (m *Model) breaksOfTerms(body *node, x *variable) (list []termBreaks) {
	for _, n := range outermostSeries(body, x) {
		if m.branches(n.args[0], x) {
			list = append(list, termBreaks{n, m.newBreaks(n.args[0], x)})
		}
	}
	return list
}

// places calls yield with the breaks between a and b of each term, or of the first thousand of an infinite series.
func (t termBreaks) places(a, b float64, effort numeric.Effort, yield func(float64)) error {
	const mostTerms = 1000
	m, n := t.m, t.series
	first, last := math.Inf(1), math.Inf(-1)
	for _, x := range [...]float64{a, b} { // the limits may move with x
		m.set(t.x, x)
		from, to := m.indexes(n)
		first, last = min(first, from), max(last, to)
	}
	if finite(last-first) && last-first > mostTerms {
		return errTooManyZeros
	}
	if math.IsInf(first, -1) {
		first = min(last-mostTerms, -mostTerms/2)
	}
	for j := 0.0; j <= min(last-first, mostTerms); j++ {
		m.set(n.v, first+j)
		places, err := t.between(a, b, effort)
		if err != nil {
			return err
		}
		for _, x := range places {
			yield(x)
		}
	}
	return nil
}

func (m *Model) explainSeries(n *node, what string) *Failure {
	m.level++
	defer func() { m.level-- }()
	first, last := m.indexes(n)
	switch {
	case errors.Is(n.err, errNotWhole):
		limit := m.read(n.args[1+int(truthValue(first == first))]).SI
		f := noValueFor(fmt.Sprintf("a limit of %s is %s, which is not a whole number", what, units.Format(limit, 10)),
			"give a count `whole: true`, or round the limit with `floor` or `ceil`")
		f.Misstated = true
		return f
	case errors.Is(n.err, numeric.ErrNoValue) && !finite(n.body(n.gap)):
		inner := *m.explain(n.args[0])
		inner.Reason = fmt.Sprintf("in term %.0f of %s, %s", n.gap, what, inner.Reason)
		return &inner
	case finite(last - first):
		return &Failure{Reason: what + " has too many terms, or is too large for floating point", Advice: "take fewer terms, or sum to `inf`"}
	case finite(first) && !m.careful && m.inNoise(n, first+0x1p40) && n.body(first+0x1p40) != 0:
		return &Failure{Reason: "the late terms of " + what + " are lost in rounding", Advice: rearrange, mayBeOurs: true}
	case errors.Is(n.err, numeric.ErrDivergent):
		return &Failure{Reason: what + " diverges", Advice: "look for a ratio of 1 or more, or terms that fall no faster than 1/k", kind: divergent}
	}
	return &Failure{Reason: "the tail of " + what + " could not be bounded", Advice: "take out of it the part that converges slowly, or sum to a finite limit"}
}
