package model

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// A projection finds where a feature inside nested operators shows to the
// outermost variable, x: the places between which a small hole in a plate lies,
// say. They are the x at which as many functions as there are variables are
// zero together, as in a cylindrical decomposition, and are found by bisecting
// boxes in interval arithmetic.
type projection struct {
	system *enclosure
	// limits give the range of each inner variable from those of the ones before it.
	limits []*enclosure
	peak   bool // of a steep function, which an inner operator seeks only when thorough

	// slopes holds each equation's derivative by each variable, or is nil if an equation may jump.
	// It is used once plain intervals have proved too wide, as they are for x^2 - 2*c*x + c^2.
	slopes  *enclosure
	centred bool

	found  []interval // of x
	whole  box
	budget int
}

// A box is a range for each variable.
type box [maxNesting]interval

const (
	maxProjections = 200
	// The boxes that a projection may try: to begin with, and for each place that it finds.
	firstBoxes, boxesPerPlace = 20_000, 4_000
	maxPlaces                 = 1000
)

// projections returns those of the features of body that lie within operators inside it.
func (m *Model) projections(body *node, x *variable) (list []*projection) {
	nodes := moving(body, x)
	binders := slices.DeleteFunc(slices.Clone(nodes), func(n *node) bool { return !n.binds() || !n.scoped(0) || n.op == formulas.Sum })
	if len(binders) == 0 {
		return nil
	}
	slices.Reverse(binders) // outer ones first
	inner := func(ns ...*node) (vars []*variable) {
		for _, b := range binders {
			if slices.ContainsFunc(ns, func(n *node) bool { return n.uses(b.v) }) && !slices.Contains(vars, b.v) {
				vars = append(vars, b.v)
			}
		}
		return vars
	}
	add := func(vars []*variable, peak bool, equations ...*node) {
		neverZero := func(n *node) bool { return !n.varies && n.plain && m.cached(n)() != 0 }
		if len(list) < maxProjections && len(vars) < maxNesting && !slices.ContainsFunc(equations, neverZero) {
			if p := m.newProjection(x, vars, binders, equations); p != nil {
				p.peak, list = peak, append(list, p)
			}
		}
	}
	slopes := func(n *node, vars ...*variable) (list []*node) {
		for _, v := range vars {
			list = append(list, m.derivative(n, v))
		}
		return list
	}

	var edges []*node
	for _, s := range m.switchersOf(nodes) {
		if vars := inner(s.node); len(vars) > 0 && m.newEnclosure(append(vars, x), s.node) != nil {
			if edges = append(edges, s.node); s.uses(x) {
				add(vars, false, append(slopes(s.node, vars...), s.node)...) // where the edge turns back
			}
		}
	}
	// Where edges meet: two in a plane, three in space.
	var meet func(chosen, rest []*node)
	meet = func(chosen, rest []*node) {
		if vars := inner(chosen...); len(chosen) == len(vars)+1 {
			if slices.ContainsFunc(chosen, func(n *node) bool { return n.uses(x) }) {
				add(vars, false, chosen...)
			}
			if len(chosen) > 0 {
				return
			}
		}
		for i := 0; i < len(rest) && len(chosen) < 3 && len(list) < maxProjections; i++ {
			meet(append(slices.Clip(chosen), rest[i]), rest[i+1:])
		}
	}
	meet(nil, edges[:min(len(edges), 40)])
	for _, n := range nodes {
		if arg := steepIn(n); arg != nil && arg.uses(x) && arg.nesting == 0 {
			if vars := inner(arg); len(vars) > 0 {
				add(vars, true, slopes(arg, append(vars, x)...)...)
			}
		}
	}
	return list
}

// newProjection returns nil if intervals say nothing of the equations.
func (m *Model) newProjection(x *variable, inner []*variable, binders, equations []*node) *projection {
	vars := append([]*variable{x}, inner...)
	p := &projection{system: m.newEnclosure(vars, equations...)}
	for i, v := range inner {
		b := binders[slices.IndexFunc(binders, func(b *node) bool { return b.v == v })]
		// A limit may name a variable between, which the equations do not.
		between := func(c *node) bool {
			return !slices.Contains(vars[:i+1], c.v) && (b.args[1].uses(c.v) || b.args[2].uses(c.v))
		}
		if k := slices.IndexFunc(binders, between); k >= 0 {
			if slices.Contains(inner, binders[k].v) || len(vars) == maxNesting {
				return nil
			}
			return m.newProjection(x, slices.Insert(slices.Clone(inner), i, binders[k].v), binders, equations)
		}
		p.limits = append(p.limits, m.newEnclosure(vars[:i+1], b.args[1], b.args[2]))
	}
	if p.system == nil || slices.Contains(p.limits, nil) {
		return nil
	}
	var slopes []*node
	for _, n := range equations {
		for _, v := range vars {
			if slices.ContainsFunc(m.switches(n, v), func(s switcher) bool { return s.jumps }) {
				return p
			}
			slopes = append(slopes, m.derivative(n, v))
		}
	}
	p.slopes = m.newEnclosure(vars, slopes...)
	return p
}

// places calls yield with each x within span.
func (p *projection) places(span interval, yield func(float64)) {
	if p.budget < 0 {
		return // it has run out before: the zeros are a whole line, or terms cancel
	}
	b := box{span.searchable()}
	for i, limits := range p.limits {
		limits.refresh()
		limits.over(b[:i+1]...)
		b[i+1] = hull(limits.of(0), limits.of(1)).searchable()
	}
	if p.system.refresh(); p.centred {
		p.slopes.refresh()
	}
	p.found, p.budget, p.whole = p.found[:0], firstBoxes, b
	if p.possible(b) {
		p.search(b)
	}
	for _, x := range p.found {
		if x.hasZero() {
			yield(0)
		} else {
			yield(x.lo + x.width()/2)
		}
	}
	if p.budget < 0 && !p.centred && p.slopes != nil {
		p.budget, p.centred = 0, true
		p.places(span, yield)
	}
}

// searchable cuts an infinite range off where the quadrature does.
func (a interval) searchable() interval { return interval{max(a.lo, -horizon), min(a.hi, horizon)} }

// possible reports whether the equations may all be zero in b.
func (p *projection) possible(b box) bool {
	if p.budget--; !p.system.over(b[:len(p.limits)+1]...) {
		return false
	}
	for i := range p.system.outputs {
		if !p.system.of(i).hasZero() {
			return false
		}
	}
	return !p.centred || p.possibleByMeanValue(b)
}

// possibleByMeanValue is possible by the mean value theorem, whose bounds tighten with the square of b's width.
func (p *projection) possibleByMeanValue(b box) bool {
	vars, middle := len(p.limits)+1, b
	for j, x := range b[:vars] {
		middle[j].lo = x.lo + x.width()/2
		middle[j].hi = middle[j].lo
	}
	if !p.system.over(middle[:vars]...) || !p.slopes.over(b[:vars]...) {
		return false
	}
	for i := range p.system.outputs {
		y := p.system.of(i)
		for j := range vars {
			y = encloseAdd(y, encloseMul(p.slopes.of(i*vars+j), encloseSub(b[j], middle[j], empty), empty), empty)
		}
		if finite(y.width()) && !y.hasZero() {
			return false
		}
	}
	return true
}

// search narrows b, which may hold a zero, until its x is known. It cuts across
// a variable that rules out a half, or else across the one that was cut least.
func (p *projection) search(b box) {
	x := b[0]
	within := func(reach float64) bool {
		reach *= max(0x1p-30*x.size(), 0x1p-50*min(p.whole[0].width(), 1))
		return slices.ContainsFunc(p.found, func(y interval) bool { return y.lo-reach <= x.lo && x.hi <= y.hi+reach })
	}
	switch {
	case p.budget < 0 || within(1):
		return
	case p.narrow(b, 0) && (within(4) || len(p.found) == maxPlaces):
		p.budget = -1
		return
	case p.narrow(b, 0):
		p.found, p.budget = append(p.found, x), p.budget+boxesPerPlace
		return
	}
	var halves [2]box
	widest := -1.0
	for i := range len(p.limits) + 1 {
		if p.narrow(b, i) || !p.system.reads(i) {
			continue
		}
		left, right := b, b
		left[i], right[i] = b[i].split()
		switch l, r := p.possible(left), p.possible(right); {
		case !l && !r:
			return
		case !l:
			p.search(right)
			return
		case !r:
			p.search(left)
			return
		}
		if share := b[i].width() / p.whole[i].width(); share > widest {
			halves, widest = [2]box{left, right}, share
		}
	}
	p.search(halves[0])
	p.search(halves[1])
}

// narrow reports whether floating point can cut b no further across its ith variable.
func (p *projection) narrow(b box, i int) bool {
	return !(b[i].width() > max(16*unit*b[i].size(), 0x1p-70*min(p.whole[i].width(), 1)))
}
