package model

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// search looks for a difference that the samples missed: at the corners, beside
// every place where the model or the formula changes branch, in each branch that
// no sample takes, and uphill from the worst sample.
func (tr *trial) search(samples []sample) {
	visit := func(points []*Point) {
		for _, p := range points {
			if s := (sample{Point: p}); tr.Breach == nil && s.evaluate(tr) {
				tr.try(s)
			}
		}
	}
	visit(tr.corners())
	nodes := tr.reach(tr.t.node, tr.formula)
	for _, s := range tr.switchesAmong(nodes) {
		if tr.Breach == nil {
			visit(tr.beside(s.node, samples))
		}
	}
	if tr.Breach == nil {
		visit(tr.boundaries(nodes, samples))
	}
	for _, r := range tr.regions(nodes) {
		if tr.Breach == nil {
			visit(tr.enter(r, samples))
		}
	}
	// A term that grows exponentially may be lost in rounding at every sample.
	for _, n := range nodes {
		if arg := explosiveIn(n); arg != nil && tr.Breach == nil && arg.varies && !arg.runs() {
			visit(tr.extremes(arg, samples[0]))
		}
	}
	if tr.Breach != nil {
		return
	}

	height := func(cube []float64) float64 {
		s := sample{Point: tr.pointAt(cube)}
		if !s.evaluate(tr) {
			return math.NaN()
		}
		switch f, difference := tr.try(s); {
		case f == agree:
			return math.Log(difference + 1e-17)
		case f.refutes():
			return math.Inf(1)
		}
		return math.NaN()
	}
	// Where the largest difference is only rounding, or is that of a rounded coefficient
	// everywhere, there is no hill to climb, so a short look around the worst sample is enough.
	n, worst := len(tr.sampler.axes), tr.worst
	if tr.differences.width() < 1e-11 && tr.MaxError > 1e-9 || tr.differsByRounding(worst) {
		numeric.Maximize(height, slices.Clone(worst.cube), n+8)
		return
	}
	for i, start := range []sample{worst, samples[0], samples[len(samples)/2]} {
		if tr.Breach == nil {
			climb(height, slices.Clone(start.cube), (200+60*n)>>min(i, 1))
		}
	}
}

// differsByRounding reports whether the formula's difference at s, the largest found, is only noise.
func (tr *trial) differsByRounding(s sample) bool {
	if tr.t.profile != nil { // its own place says nothing of the others
		return tr.MaxError <= noisyShare
	}
	tr.load(s.Point, numeric.Quick)
	return math.Abs(tr.eval(tr.t.node)-tr.eval(tr.formula)) <= tr.bound(tr.t.node)+tr.bound(tr.formula)
}

// noisyShare is the share of a function's size by which solvers and rounding commonly miss it.
const noisyShare = 1e-11

// explosiveIn returns the argument with which n may change by many decades, or nil.
func explosiveIn(n *node) *node {
	switch {
	case operators[n.op].has(explosive):
		return n.args[0]
	case n.op != formulas.Pow:
		return nil
	case n.args[1].varies:
		return n
	case n.args[1].op == formulas.Number && n.args[1].number.Cmp(big.NewRat(6, 1)) < 0:
		return nil
	}
	return n.args[0]
}

// extremes returns the points where n is least, greatest and nearest to zero.
func (tr *trial) extremes(n *node, start sample) (points []*Point) {
	for _, height := range []func(float64) float64{
		func(x float64) float64 { return x }, func(x float64) float64 { return -x }, func(x float64) float64 { return -x * x },
	} {
		cube := slices.Clone(start.cube)
		climb(func(cube []float64) float64 { return height(tr.within(n, tr.pointAt(cube))) }, cube, 0)
		points = append(points, tr.pointAt(cube))
	}
	return points
}

// within returns n at p, or NaN if p breaks an assumption.
func (tr *trial) within(n *node, p *Point) float64 {
	tr.load(p, numeric.Quick)
	if _, ok := tr.admits(tr.t); !ok {
		return math.NaN()
	}
	return tr.eval(n)
}

// climb maximizes f over the unit cube from x, which it moves. Physical formulas
// are mostly monotonic in each datum, so it first tries each coordinate at its
// ends and at the top of the parabola through them; then it spends evals on a
// general search.
func climb(f func([]float64) float64, x []float64, evals int) {
	best := f(x)
	try := func(i int, t float64) float64 {
		if math.IsInf(best, 1) {
			return best
		}
		kept := x[i]
		x[i] = t
		y := f(x)
		if y > best {
			best = y
		} else {
			x[i] = kept
		}
		return y
	}
	for i := range x {
		t, y := x[i], best
		var slopes, places [2]float64
		for end := range 2 {
			// An assumption may cut the range short of its end.
			slopes[end] = math.NaN()
			for share := 1.0; share > 0.1 && math.IsNaN(slopes[end]); share /= 2 {
				places[end] = t + share*(float64(end)-t)
				slopes[end] = (try(i, places[end]) - y) / (places[end] - t)
			}
		}
		if curvature := (slopes[1] - slopes[0]) / (places[1] - places[0]); curvature < 0 {
			if top := (places[0]+t)/2 - slopes[0]/(2*curvature); places[0] < top && top < places[1] {
				try(i, top)
			}
		}
	}
	if evals > 0 && !math.IsInf(best, 1) {
		numeric.Maximize(f, x, evals)
	}
}

// An edge is where a switcher changes sign under a set of assumptions.
type edge struct {
	switcher    *node
	assumptions string
}

// beside returns points on both sides of the zero of s, close to it and, if
// no sample has crossed it, beyond it.
func (tr *trial) beside(s *node, samples []sample) []*Point {
	key := edge{s, fmt.Sprint(tr.t.assumptions)}
	points, done := tr.sampler.edges[key]
	if done {
		return points
	}
	at := func(p *Point) float64 { return tr.within(s, p) }
	// Keep, of each sign, the sample nearest to zero.
	var sides [2]sample
	for _, p := range samples {
		x := at(p.Point)
		if side := &sides[int(truthValue(x > 0))]; finite(x) && x != 0 && (side.Point == nil || math.Abs(x) < math.Abs(side.value)) {
			*side = sample{p.Point, x}
		}
	}
	if sides[0].Point == nil {
		sides[0], sides[1] = sides[1], sides[0]
	}
	if near := sides[0]; near.Point != nil && sides[1].Point == nil {
		climb(func(cube []float64) float64 {
			p := tr.pointAt(cube)
			x := at(p)
			if x*near.value < 0 {
				sides[1], points = sample{p, x}, append(points, p)
				return math.Inf(1)
			}
			return -x / near.value
		}, slices.Clone(near.cube), 20+8*len(near.cube))
	}
	if sides[1].Point != nil {
		points = append(points, tr.straddle(at, sides[0], sides[1])...)
	}
	tr.sampler.edges[key] = points
	return points
}

// straddle returns points ever closer to either side of a zero of f on the line
// from a to b, where it has the values of opposite sign that they hold.
func (m *Model) straddle(f func(*Point) float64, a, b sample) []*Point {
	cube := make([]float64, len(a.cube))
	along := func(t float64) *Point {
		for i := range cube {
			cube[i] = a.cube[i] + t*(b.cube[i]-a.cube[i])
		}
		return m.pointAt(cube)
	}
	// The Illinois method. Unlike a root, a jump serves here too.
	t0, t1, f0, f1 := 0.0, 1.0, a.value, b.value
	for range 16 {
		t := t1 - f1*(t1-t0)/(f1-f0)
		y := f(along(t))
		if y != y {
			break
		}
		if y*f1 < 0 {
			t0, f0 = t1, f1
		} else {
			f0 /= 2
		}
		step := math.Abs(t - t1)
		if t1, f1 = t, y; step < 1e-10 || y == 0 {
			break
		}
	}
	// Any closer, and rounding may move a singularity that sits on the edge.
	var points []*Point
	for _, offset := range [...]float64{1e-2, 1e-4, 1e-6} {
		points = append(points, along(t1-offset), along(t1+offset))
	}
	return points
}
