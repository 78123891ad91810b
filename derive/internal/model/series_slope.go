package model

import (
	"math"
	"slices"

	"github.com/derive/derive/formulas"
)

// An infinite series may be differentiated term by term where the result converges
// uniformly. At a kink of a Fourier series it does not: each term is smooth, and
// together they give the mean of the two slopes. This file finds such places.

// seriesSlope differentiates term by term. The limits are whole, and so do not drift.
func seriesSlope(d differentiator, n *node) *node {
	inner := d.of(n.args[0])
	if inner == d.zero {
		return inner
	}
	return d.bind(formulas.Sum, n.v, inner, n.args[1], n.args[2])
}

// lateTerms are the terms of an infinite series, by a place and how far out they lie.
type lateTerms func(x, k float64) float64

// infiniteSeries returns the terms of each outermost series in body that changes with x, toward each infinite limit.
// It leaves out terms that are not plain: an integral for a Fourier coefficient cannot be taken so far out.
func (m *Model) infiniteSeries(body *node, x *variable) (list []lateTerms) {
	for _, n := range outermostSeries(body, x) {
		for i, direction := range [...]float64{-1, 1} {
			if isInfinite(n.args[1+i]) && n.args[0].plain {
				term := m.function(n.args[0], n.v)
				list = append(list, func(at, k float64) float64 {
					m.set(x, at)
					return term(direction * k)
				})
			}
		}
	}
	return list
}

// outermostSeries returns the series in body that change with x and lie in no other binder.
func outermostSeries(body *node, x *variable) (list []*node) {
	found := []*node{body}
	for _, n := range collect(body, func(n *node) bool { return n.uses(x) && !n.binds() }) {
		found = append(found, n.args...)
	}
	for _, n := range found {
		if n.op == formulas.Sum && n.uses(x) && !slices.Contains(list, n) {
			list = append(list, n)
		}
	}
	return list
}

// jumpAt reports whether the sum may jump at x. That takes late terms that swing
// beside x by 1/k or more, so that Weierstrass's test fails, and all the same way.
func (t lateTerms) jumpAt(x float64) bool {
	const late, later = 0x1p20, 0x1p24
	for _, side := range [...]float64{-1, 1} {
		if size, beside := t.swing(x, side, later); size > 0 {
			if before, _ := t.swing(x, side, late); later*size > late*before/4 && t.inStep(x, beside, later) {
				return true
			}
		}
	}
	return false
}

// swing returns how much some terms near k change on one side of x, and the place at
// which that change first levels off. It is 0 if they do not level off close to x.
func (t lateTerms) swing(x, side, k float64) (size, beside float64) {
	const stride = 1237 // odd, and long enough to meet other phases
	var here [8]float64
	least := 0.0
	for i := range here {
		here[i] = t(x, k+stride*float64(i))
		least += math.Abs(here[i]) / 1000
	}
	distance, farthest := 0x1p-46*math.Abs(x), math.Abs(x)/16
	if x == 0 {
		distance, farthest = 0x1p-100, 0x1p20
	}
	for ; distance < farthest && finite(size); distance *= 4 {
		change := 0.0
		for i, y := range here {
			change += math.Abs(t(x+side*distance, k+stride*float64(i)) - y)
		}
		if size > least && change < 2*size {
			return size, beside
		}
		size, beside = change, x+side*distance
	}
	return 0, x
}

// inStep reports whether the changes from x to beside of the terms from k on add up
// and do not cancel. A smooth window keeps the ends of the run from counting.
func (t lateTerms) inStep(x, beside, k float64) bool {
	for count := 64.0; count <= 0x1p18; count *= 8 {
		net, gross := 0.0, 0.0
		for j := 1.0; j < count; j++ {
			s := math.Sin(math.Pi * j / count)
			change := s * s * s * s * (t(beside, k+j) - t(x, k+j))
			net, gross = net+change, gross+math.Abs(change)
		}
		if math.Abs(net) <= 1e-6*gross {
			return false
		}
	}
	return true
}
