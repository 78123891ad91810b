package model

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/mathext"

	"github.com/derive/derive/derive/internal/precise"
	"github.com/derive/derive/formulas"
)

// This file has the gamma function, its derivatives, and the elliptic integrals.

// roughly returns row for a function whose float64 value takes many roundings.
func roughly(row *operator) *operator {
	bound := row.bound
	row.bound = func(m *Model, n *node, x float64) float64 { return 32*unit*math.Abs(x) + bound(m, n, x) }
	return row
}

// The elliptic integrals are taken from Carlson's, which unlike the usual fits cover a negative parameter.

func ellipK(m float64) float64 {
	switch {
	case m == 1:
		return math.Inf(1)
	case m < -1:
		return mathext.EllipticRF(0, max(1/(1-m), leastNormal), 1) / math.Sqrt(1-m)
	}
	return mathext.EllipticRF(0, 1-m, 1)
}

func ellipE(m float64) float64 {
	switch c := 1 - m; {
	case c == 0:
		return 1
	case m < -1:
		return math.Sqrt(c) * ellipE(1-1/c)
	default:
		return c * (mathext.EllipticRD(0, c, 1) + mathext.EllipticRD(0, 1, c)) / 3
	}
}

func isGammaPole(x float64) bool { return x <= 0 && x == math.Floor(x) }

func (a interval) hasGammaPole() bool { return a.lo <= 0 && math.Ceil(a.lo) <= a.hi }

func gamma(x float64) float64 {
	if isGammaPole(x) {
		return math.NaN()
	}
	return math.Gamma(x)
}

func gammaError(m *Model, n *node, y float64) float64 {
	x, e := m.operand(n, 0)
	if (interval{x - e, x + e}).hasGammaPole() {
		return math.Inf(1)
	}
	slope, _ := polygamma(0, x)
	return math.Abs(y) * (unit*(16+4*math.Abs(x)) + e*math.Abs(slope))
}

// A gammaCall is an argument that float64 holds exactly, and a precision.
type gammaCall struct {
	x    float64
	bits precise.Bits
}

// exactGamma remembers its values, which are dear, since the terms of a series ask for the same ones at every sample.
func exactGamma(e *exact, n *node) *bigFloat {
	const mostKept, farthest = 1 << 14, 1 << 13
	x := e.value(n.args[0])
	if x == nil {
		return nil
	}
	approx, accuracy := x.Float64()
	call := gammaCall{approx, e.Bits}
	if y, ok := e.m.gammas[call]; ok && accuracy == big.Exact {
		return y
	}
	cost := int(e.Bits) * int(min(math.Abs(approx), farthest)) / 32
	if !x.IsInt() {
		cost += int(e.Bits*e.Bits) / 8
	}
	if !e.m.spend(cost) {
		return nil
	}
	y := e.Gamma(x)
	if e.m.gammas == nil {
		e.m.gammas = map[gammaCall]*bigFloat{}
	}
	if accuracy == big.Exact && len(e.m.gammas) < mostKept {
		e.m.gammas[call] = y
	}
	return y
}

func gammaSlope(d differentiator, n *node) *node {
	return d.mul(d.mul(n, d.op(opPolygamma, n.args[0], d.zero)), d.of(n.args[0]))
}

// encloseGamma relies on the size of the function being convex between its poles.
func encloseGamma(a, _, _ interval) interval {
	if a.isEmpty() {
		return empty
	} else if a.hasGammaPole() {
		return entire
	}
	y := rounded(gamma(a.lo), gamma(a.hi))
	if enclosePolygamma(a, interval{}, empty).hasZero() {
		const leastAboveZero = 0.885
		least := leastAboveZero * truthValue(a.lo > 0)
		return hull(y, interval{least, least})
	}
	return y
}

// polygamma returns the nth derivative of the digamma function, and the size of the terms
// that make it up. It steps x up to where the asymptotic series serves (Abramowitz and Stegun, 6.4.6 and 6.4.11).
func polygamma(n, x float64) (y, size float64) {
	const lowest = -1000 // far below where the gamma function underflows
	if isGammaPole(x) || !(x > lowest) {
		return math.NaN(), math.NaN()
	}
	add := func(term float64) { y, size = y+term, size+math.Abs(term) }
	for ; x < 20+2*n; x++ {
		add(math.Gamma(n+1) / math.Pow(x, n+1))
	}
	if n == 0 {
		add(-math.Log(x))
	} else {
		add(math.Gamma(n) / math.Pow(x, n))
	}
	add(math.Gamma(n+1) / math.Pow(x, n+1) / 2)
	for i, bernoulli := range [...]float64{1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6} {
		k := float64(2*i + 2)
		add(bernoulli * math.Gamma(k+n) / math.Gamma(k+1) / math.Pow(x, k+n))
	}
	return -math.Pow(-1, n) * y, size
}

func compilePolygamma(m *Model, n *node) func() float64 {
	x, order := m.argument(n, 0), m.argument(n, 1)
	return func() float64 {
		y, _ := polygamma(order(), x())
		return y
	}
}

func polygammaError(m *Model, n *node, _ float64) float64 {
	x, e := m.operand(n, 0)
	order, _ := m.operand(n, 1)
	_, size := polygamma(order, x)
	_, slope := polygamma(order+1, x)
	return 32*unit*size + e*slope
}

func polygammaSlope(d differentiator, n *node) *node {
	return d.mul(d.op(opPolygamma, n.args[0], d.op(formulas.Add, n.args[1], d.one)), d.of(n.args[0]))
}

// enclosePolygamma relies on those of even order rising between their poles, and the others being positive and convex.
func enclosePolygamma(a, order, _ interval) interval {
	if a.isEmpty() {
		return empty
	}
	p, _ := polygamma(order.lo, a.lo)
	q, _ := polygamma(order.lo, a.hi)
	switch {
	case a.hasGammaPole() || p != p || q != q:
		return entire
	case a.lo < 0 && math.Mod(order.lo, 2) == 1:
		return rounded(0, max(p, q))
	}
	return rounded(p, q)
}
