package model

import (
	"math/big"
	"slices"
	"sync"

	f "github.com/derive/derive/formulas"
)

type slope struct {
	of *node
	by *variable
}

// derivative returns the derivative of n by x, by the chain rule on the graph.
// Where n changes branch it is that of the branch taken: [graph.slopeAt] looks closer.
func (g *graph) derivative(n *node, x *variable) *node {
	if !n.uses(x) || g.fault != nil {
		return g.zero
	}
	k := slope{n, x}
	if g.slopes[k] == nil {
		d := operators[n.op].slope(differentiator{g, x}, n)
		g.slopes[k] = d
	}
	return g.slopes[k]
}

// A differentiator takes derivatives by x.
type differentiator struct {
	*graph
	x *variable
}

func (d differentiator) of(n *node) *node { return d.derivative(n, d.x) }

// operands returns the two arguments of n, each followed by its derivative.
func (d differentiator) operands(n *node) (u, du, v, dv *node) {
	return n.args[0], d.of(n.args[0]), n.args[1], d.of(n.args[1])
}

func flat(d differentiator, _ *node) *node          { return d.zero }
func variableSlope(d differentiator, _ *node) *node { return d.one }
func negSlope(d differentiator, n *node) *node      { return d.neg(d.of(n.args[0])) }
func addSlope(d differentiator, n *node) *node      { return d.add(d.of(n.args[0]), d.of(n.args[1])) }
func subSlope(d differentiator, n *node) *node      { return d.sub(d.of(n.args[0]), d.of(n.args[1])) }
func slopeSlope(d differentiator, n *node) *node    { return d.of(n.args[slopeFormula]) }

func mulSlope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	return d.add(d.mul(du, v), d.mul(u, dv))
}

func chainSlope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	return d.add(d.chain(du, v), d.chain(u, dv))
}

func divSlope(d differentiator, n *node) *node {
	_, du, v, dv := d.operands(n)
	return d.div(d.sub(du, d.mul(n, dv)), v)
}

func atan2Slope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	return d.div(d.sub(d.mul(v, du), d.mul(u, dv)), d.add(d.mul(u, u), d.mul(v, v)))
}

func powSlope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	var outer *node // v*u^(v-1), which is 0 for v = 0 even where u is
	if v.op == f.Number {
		outer = d.mul(v, d.op(f.Pow, u, d.constant(new(big.Rat).Sub(v.number, d.one.number))))
	} else {
		outer = d.chain(d.op(f.Pow, u, d.op(f.Sub, v, d.one)), v)
	}
	byBase := d.mul(outer, du)
	if mayBeVertical(n) && d.branches(u, d.x) {
		byBase = d.chain(outer, du)
	}
	return d.add(byBase, d.mul(d.chain(d.op(f.Ln, u), n), dv))
}

// mayBeVertical reports whether n may have an infinite slope where it has a value.
func mayBeVertical(n *node) bool {
	if n.op == f.Pow {
		return n.args[1].op != f.Number || !n.args[1].number.IsInt()
	}
	return operators[n.op].has(vertical)
}

// branches reports whether n changes branch with x, and so may be flat in part of its range.
func (g *graph) branches(n *node, x *variable) bool { return len(g.switches(n, x)) > 0 }

// chainRule returns the rule for a function y of u whose derivative is the formula outer of those two.
func chainRule(outer string) func(differentiator, *node) *node {
	parsed := sync.OnceValues(func() (*f.Expr, error) { return f.Parse(outer) })
	return func(d differentiator, n *node) *node {
		e, err := parsed()
		if err != nil {
			return d.refuse("the derivative of `%s` is not known: %v", n.op, err)
		}
		u := n.args[0]
		slope := d.instance(e, map[string]*node{"u": u, "y": n})
		if mayBeVertical(n) && d.branches(u, d.x) {
			return d.chain(slope, d.of(u))
		}
		return d.mul(slope, d.of(u))
	}
}

// instance returns the arithmetic e with nodes for its names. Unlike a formula of the model, it has no source to show.
func (g *graph) instance(e *f.Expr, names map[string]*node) *node {
	switch e.Op {
	case f.Symbol:
		return names[e.Name]
	case f.Number:
		return g.constant(e.Value)
	}
	args := make([]*node, len(e.Args))
	for i, arg := range e.Args {
		args[i] = g.instance(arg, names)
	}
	return g.op(e.Op, args...)
}

func ifSlope(d differentiator, n *node) *node {
	return d.choose(n.args[0], d.of(n.args[1]), d.of(n.args[2]))
}

func absSlope(d differentiator, n *node) *node {
	u := n.args[0]
	return d.choose(d.op(f.GreaterEq, u, d.zero), d.of(u), d.neg(d.of(u)))
}

func maxSlope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	return d.choose(d.op(f.GreaterEq, u, v), du, dv)
}

func minSlope(d differentiator, n *node) *node {
	u, du, v, dv := d.operands(n)
	return d.choose(d.op(f.GreaterEq, u, v), dv, du)
}

// drift returns how fast the y at which s is zero moves with x.
func (d differentiator) drift(s *node, y *variable) *node {
	return d.neg(d.div(d.of(s), d.derivative(s, y)))
}

func rootSlope(d differentiator, n *node) *node {
	return d.substitute(d.drift(n.args[0], n.v), n.v, n)
}

func jumpsSlope(d differentiator, n *node) *node {
	args := slices.Clone(n.args)
	for i := 2; i < len(args); i += 2 {
		args[i+1] = d.add(d.of(args[i+1]), d.mul(d.derivative(args[i+1], n.v), d.drift(args[i], n.v)))
	}
	return d.bind(opJumps, n.v, args...)
}

// argmaxSlope follows a maximum, which lies at an end, where the function changes branch, or where its slope is zero.
func argmaxSlope(d differentiator, n *node) *node {
	body, from, to, y := n.args[0], n.args[1], n.args[2], n.v
	reach := d.fraction(1, 1e12) // covers the step from a jump to its higher side
	moves := d.substitute(d.drift(d.derivative(body, y), y), y, n)
	follow := func(s *node) {
		near := d.op(f.LessEq, d.op(f.Abs, s), d.mul(reach, d.op(f.Abs, d.mul(d.derivative(s, y), y.node))))
		moves = d.choose(d.substitute(near, y, n), d.substitute(d.drift(s, y), y, n), moves)
	}
	for _, s := range d.switches(body, y) {
		follow(s.node)
	}
	follow(d.sub(y.node, from))
	follow(d.sub(y.node, to))
	return moves
}

// leibniz differentiates an integral: under the sign, at its limits, and at
// each jump of the integrand that moves with x.
func leibniz(d differentiator, n *node) *node {
	body, from, to, y := n.args[0], n.args[1], n.args[2], n.v
	sum := d.zero
	if inner := d.of(body); inner != d.zero {
		sum = d.bind(f.Integral, y, inner, from, to)
		sum.source = n.source
	}
	if speed := d.of(to); speed != d.zero {
		sum = d.add(sum, d.mul(d.inside(body, y, to, from), speed))
	}
	if speed := d.of(from); speed != d.zero {
		sum = d.sub(sum, d.mul(d.inside(body, y, from, to), speed))
	}
	jumps := []*node{from, to}
	for _, s := range d.jumpPlaces(body, y) {
		if s.uses(d.x) {
			jumps = append(jumps, s, d.mul(body, d.drift(s, y)))
		}
	}
	if len(jumps) > 2 {
		sum = d.add(sum, d.bind(opJumps, y, jumps...))
	}
	return sum
}

// inside returns body at y = end, on the branch that holds just inside the range from end to other.
func (g *graph) inside(body *node, y *variable, end, other *node) *node {
	step := g.op(f.Sub, other, end)
	if other.op == f.Inf || other.op == f.Neg && other.args[0].op == f.Inf {
		step = g.mul(g.op(f.Sign, other), g.op(f.Abs, end))
	}
	near := g.add(end, g.mul(g.fraction(1, 1e12), step))
	done := map[*node]*node{y.node: end}
	for _, n := range collect(body, func(n *node) bool { return n.uses(y) }) {
		if n.op.Compares() || operators[n.op].has(stepwise) {
			done[n] = g.substitute(n, y, near)
		}
	}
	return g.replace(body, []*variable{y}, done)
}

// These constructors drop the zeros and ones that the chain rule is full of.

func (g *graph) add(a, b *node) *node {
	switch g.zero {
	case a:
		return b
	case b:
		return a
	}
	return g.op(f.Add, a, b)
}

func (g *graph) sub(a, b *node) *node {
	switch g.zero {
	case b:
		return a
	case a:
		return g.neg(b)
	}
	return g.op(f.Sub, a, b)
}

func (g *graph) neg(a *node) *node {
	if a == g.zero {
		return a
	}
	return g.op(f.Neg, a)
}

func (g *graph) mul(a, b *node) *node {
	switch {
	case a == g.zero || b == g.one:
		return a
	case b == g.zero || a == g.one:
		return b
	}
	return g.op(f.Mul, a, b)
}

func (g *graph) div(a, b *node) *node {
	if a == g.zero || b == g.one {
		return a
	}
	return g.op(f.Div, a, b)
}

func (g *graph) chain(outer, inner *node) *node {
	if outer == g.zero || inner == g.zero || inner == g.one {
		return g.mul(outer, inner)
	}
	return g.op(opChain, outer, inner)
}

func (g *graph) choose(condition, a, b *node) *node {
	if a == b {
		return a
	}
	return g.op(f.If, condition, a, b)
}
