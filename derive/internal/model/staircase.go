package model

import (
	"math"
	"math/big"
)

// Stairs are the edges at which a stepwise function of one number jumps: the
// whole numbers for floor and ceil, or the rows of a table.
type stairs interface {
	// nearest returns the edge that is nearest to x, and its index.
	nearest(x float64) (edge, index float64)
	// exactEdge returns the edge with that index in high precision.
	exactEdge(e *exact, index float64) *bigFloat
	// step returns the function's value on that side of an edge, or on it if side is 0.
	step(index, side float64) float64
}

// staircase returns the row of the function of s.
func staircase(s stairs) *operator {
	return &operator{
		compile: func(m *Model, n *node) func() float64 { return compileStairs(m, n, s) },
		bound:   func(m *Model, n *node, _ float64) float64 { return stairsError(m, n, s) },
		exact:   func(e *exact, n *node) *bigFloat { return exactStairs(e, n, s) },
		slope:   flat,
		enclose: func(a, _, _ interval) interval {
			return interval{climbStairs(s, a.lo, lastBitsOfData), climbStairs(s, a.hi, lastBitsOfData)}
		},
		traits: stepwise,
	}
}

// A number that differs from an edge by these shares of it is on that edge: 0.3/0.1 is 3.
const (
	lastBitsOfData   = 16 * unit
	lastBitsOfSearch = 128 * unit
)

// lastBitsOf returns that share for the value of n. A running variable must switch close to its break.
func lastBitsOf(n *node) float64 {
	if n.plain || n.runs() {
		return lastBitsOfData
	}
	return lastBitsOfSearch
}

// sideOf returns the sign of gap, the distance from an edge, or 0 if that is only in the last bits of the edge.
func sideOf(gap, edge, share float64) float64 {
	const widest = 1e-3 // of the way between whole numbers, however large they are
	if math.Abs(gap) <= min(share*math.Abs(edge), widest) {
		return 0
	}
	return sign(gap)
}

func climbStairs(s stairs, x, share float64) float64 {
	if x != x {
		return x
	}
	edge, index := s.nearest(x)
	if x == edge { // perhaps at infinity
		return s.step(index, 0)
	}
	return s.step(index, sideOf(x-edge, edge, share))
}

func compileStairs(m *Model, n *node, s stairs) func() float64 {
	a, share := m.argument(n, 0), lastBitsOf(n.args[0])
	return func() float64 { return climbStairs(s, a(), share) }
}

// stairsError is infinite if the error of the argument leaves the step in doubt.
func stairsError(m *Model, n *node, s stairs) float64 {
	x, e := m.operand(n, 0)
	if share := lastBitsOf(n.args[0]); climbStairs(s, x-e, share) != climbStairs(s, x+e, share) {
		return math.Inf(1)
	}
	return 0
}

func exactStairs(e *exact, n *node, s stairs) *bigFloat {
	x := e.value(n.args[0])
	if x == nil {
		return nil
	}
	approx, _ := x.Float64()
	if w, ok := s.(wholeNumbers); ok && math.Abs(approx) >= 0x1p52 {
		return w.ofLarge(e, x)
	}
	edge, index := s.nearest(approx)
	gap, _ := e.Sub(x, s.exactEdge(e, index)).Float64()
	return e.Float(s.step(index, sideOf(gap, edge, lastBitsOf(n.args[0]))))
}

// wholeNumbers are the stairs of floor, which takes the one below, or of ceil.
type wholeNumbers order

func (wholeNumbers) nearest(x float64) (edge, index float64)     { return math.Round(x), math.Round(x) }
func (wholeNumbers) exactEdge(e *exact, index float64) *bigFloat { return e.Float(index) }

func (w wholeNumbers) step(index, side float64) float64 {
	return index + side*order(w).truth(side)
}

// ofLarge rounds an x whose fraction float64 cannot hold.
func (w wholeNumbers) ofLarge(e *exact, x *bigFloat) *bigFloat {
	truncated, _ := x.Int(nil)
	whole := new(big.Float).SetInt(truncated)
	return e.Add(whole, e.Float(w.step(0, float64(e.sum(x, e.Neg(whole)).Sign()))))
}
