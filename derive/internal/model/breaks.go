package model

import (
	"math"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// A switcher is a node whose sign chooses a branch.
type switcher struct {
	*node
	jumps bool // the branches need not meet
}

// switchOf returns the switcher of n, if n has branches.
func (g *graph) switchOf(n *node) (switcher, bool) {
	switch {
	case n.op.Compares(), n.op == formulas.Min, n.op == formulas.Max:
		return switcher{g.sub(n.args[0], n.args[1]), n.op.Compares()}, true
	case n.op == formulas.Abs, n.op == formulas.Sign, n.op == formulas.Atan2:
		return switcher{n.args[0], n.op != formulas.Abs}, true
	case n.op == formulas.Floor, n.op == formulas.Ceil:
		return switcher{g.op(formulas.Sin, g.mul(g.op(formulas.Pi), n.args[0])), true}, true
	}
	return switcher{}, false
}

// maxSwitches bounds the list for one formula, which nested operators multiply.
const maxSwitches = 400

// switchersOf returns the switchers of nodes, which come children first. A switch
// inside an operator shows outside where it passes one of that operator's limits.
func (g *graph) switchersOf(nodes []*node) []switcher {
	var list []switcher
	room := maxSwitches // the rows of tables come on top
	add := func(s switcher) {
		if i := slices.IndexFunc(list, func(t switcher) bool { return t.node == s.node }); i >= 0 {
			list[i].jumps = list[i].jumps || s.jumps
		} else if s.varies && len(list) < room {
			list = append(list, s)
		}
	}
	for _, n := range nodes {
		if s, ok := g.switchOf(n); ok {
			add(s)
		}
		for _, s := range g.switchersOfSolution(n) {
			add(s)
		}
		for _, s := range g.rowSwitchers(n) {
			room++
			add(s)
		}
		if !n.binds() || n.op == opSlope {
			continue
		}
		for _, s := range slices.Clone(list) {
			for i, limit := range n.args {
				if s.uses(n.v) && !n.scoped(i) && !slices.ContainsFunc(g.below(limit), func(n *node) bool { return n.op == formulas.Inf }) {
					add(switcher{g.substitute(s.node, n.v, limit), n.op == opJumps || n.op == formulas.Sum && s.jumps})
				}
			}
		}
	}
	return list
}

// switchesAmong returns the switchers of nodes that need no variable bound among them.
func (g *graph) switchesAmong(nodes []*node) []switcher {
	return slices.DeleteFunc(g.switchersOf(nodes), func(s switcher) bool {
		return slices.ContainsFunc(nodes, func(n *node) bool { return n.binds() && s.uses(n.v) })
	})
}

// moving returns the nodes of body that change with x or with a variable bound inside it, children first.
func moving(body *node, x *variable) []*node {
	return collect(body, func(n *node) bool {
		return n.uses(x) || slices.ContainsFunc(n.free, func(v *variable) bool { return !body.uses(v) })
	})
}

// switches returns the switchers of body as a function of x, inner ones first.
func (g *graph) switches(body *node, x *variable) []switcher {
	return slices.DeleteFunc(g.switchesAmong(moving(body, x)), func(s switcher) bool { return !s.uses(x) })
}

// jumpPlaces returns nodes at whose changes of sign body may jump as a function of
// x: at a condition, or where it divides by zero, as (x - a)/abs(x - a) does.
func (g *graph) jumpPlaces(body *node, x *variable) (list []*node) {
	seen := map[*node]bool{}
	var zerosOf func(n *node)
	zerosOf = func(n *node) {
		if !n.uses(x) || seen[n] {
			return
		}
		switch seen[n] = true; n.op {
		case formulas.Mul:
			zerosOf(n.args[0])
			zerosOf(n.args[1])
		case formulas.Div, formulas.Pow, formulas.Neg, formulas.Abs, formulas.Sqrt:
			zerosOf(n.args[0])
		case formulas.Exp, formulas.Cosh:
		default:
			list = append(list, n)
			// A sum such as 1 - cos(x - a) touches zero where it turns.
			if degreeIn(x)(n) == nonlinear && n.nesting == 0 {
				list = append(list, g.derivative(n, x))
			}
		}
	}
	for _, s := range g.switches(body, x) {
		if s.jumps {
			list, seen[s.node] = append(list, s.node), true
		}
	}
	for _, n := range collect(body, func(n *node) bool { return n.uses(x) && !n.binds() }) {
		switch {
		case n.op == formulas.Div:
			zerosOf(n.args[1])
		case n.op == formulas.Pow && n.args[1].op != formulas.Number:
			zerosOf(n.args[0])
		case n.op == formulas.Tan:
			zerosOf(g.op(formulas.Cos, n.args[0]))
		}
	}
	return list
}

// A breaks finds the places where a function of one variable may have a kink,
// a jump, a pole or a narrow peak, from the shape of its formula.
type breaks struct {
	m      *Model
	x      *variable
	body   *node
	zeros  []func() float64 // of what is linear in x
	scans  []*isolator      // the other switchers
	hidden []*node          // whose zeros and extrema are sought only when thorough
	deep   []curve          // those, compiled
	nested []*projection
	joints []joint
	terms  []termBreaks
	decay  *enclosure // of the body

	places, found []float64
}

type curve struct{ value, slope *isolator }

func (m *Model) newBreaks(body *node, x *variable) *breaks {
	b := &breaks{m: m, x: x, body: body, nested: m.projections(body, x), terms: m.breaksOfTerms(body, x)}
	b.joints = m.joints(body, x)
	degree, seen := degreeIn(x), map[*node]bool{}
	// Whatever is linear in x inside a steep function marks a place, as a does in exp(-((x - a)/w)^2).
	var mark func(n *node)
	mark = func(n *node) {
		if d := degree(n); d == constant || seen[n] || n.binds() {
			return
		} else if seen[n] = true; d == linear {
			b.zeros = append(b.zeros, m.reader(m.neg(m.div(m.substitute(n, x, m.zero), m.derivative(n, x)))))
			return
		}
		for _, arg := range n.args {
			mark(arg)
		}
	}
	for _, s := range m.switches(body, x) {
		if degree(s.node) == linear {
			mark(s.node)
		} else {
			b.scans = append(b.scans, m.newIsolator(s.node, x))
		}
	}
	for _, n := range collect(body, func(n *node) bool { return n.uses(x) && !n.binds() }) {
		if arg := steepIn(n); arg != nil && arg.uses(x) {
			if mark(arg); degree(arg) == nonlinear && arg.nesting == 0 && !slices.Contains(b.hidden, arg) {
				b.hidden = append(b.hidden, arg)
			}
		}
	}
	return b
}

// steepIn returns the argument near whose zero or extremum n may change abruptly, or nil.
func steepIn(n *node) *node {
	switch n.op {
	case formulas.Div:
		return n.args[1]
	case formulas.Pow:
		if exponent := n.args[1]; len(exponent.free) > 0 {
			return exponent
		} else if exponent.op == formulas.Number && exponent.number.IsInt() && exponent.number.Sign() >= 0 && exponent.number.Num().BitLen() < 5 {
			return nil
		}
		return n.args[0]
	}
	if operators[n.op].has(steep) {
		return n.args[0]
	}
	return nil
}

// between returns the places strictly between a and c, ascending, and an error
// if there are too many to find. The result is good until the next call.
func (b *breaks) between(a, c float64, effort numeric.Effort) (_ []float64, err error) {
	low, high := min(a, c), max(a, c)
	b.places = b.places[:0]
	add := func(x float64) {
		// A place within rounding of a limit or of another is that one.
		near := func(y float64) bool { return math.Abs(x-y) <= 16*unit*math.Abs(x) }
		i, _ := slices.BinarySearch(b.places, x)
		if low < x && x < high && !near(low) && !near(high) && !slices.ContainsFunc(b.places[max(i-1, 0):min(i+1, len(b.places))], near) {
			b.places = slices.Insert(b.places, i, x)
		}
	}
	for _, zero := range b.zeros {
		add(zero())
	}
	for _, t := range b.terms {
		if err := t.places(a, c, effort, add); err != nil {
			return b.places, err
		}
	}
	span := interval{low, high}
	for _, j := range b.joints {
		j.places(b.m, span, add)
	}
	if len(b.scans) > 0 {
		span = b.significant(span)
	}
	// scan adds where s, which is f or its slope, changes sign.
	scan := func(s, f *isolator, span interval, effort numeric.Effort) (err error) {
		b.found, err = s.crossings(b.found[:0], span, b.places, effort)
		for _, x := range b.found {
			// Rounding makes exp(x) - 1 zero from a limit up to 1e-16, which marks nothing.
			if !flatTo(f.value, x, low) && !flatTo(f.value, x, high) {
				add(x)
			}
		}
		return err
	}
	for _, s := range b.scans {
		if err := scan(s, s, span, effort); err != nil {
			return b.places, err
		}
	}
	for _, p := range b.nested {
		if !p.peak || effort == numeric.Thorough || b.m.level <= 1 {
			p.places(span, add)
		}
	}
	if effort == numeric.Thorough {
		for _, n := range b.hidden[len(b.deep):] {
			b.deep = append(b.deep, curve{b.m.newIsolator(n, b.x), b.m.newIsolator(b.m.derivative(n, b.x), b.x)})
		}
		for _, c := range b.deep {
			// These places only help: where they are too many, the quadrature sees the waves itself.
			_ = scan(c.slope, c.value, interval{low, high}, numeric.Quick)
			_ = scan(c.value, c.value, interval{low, high}, numeric.Quick)
		}
	}
	return b.places, nil
}

// arriving returns f with its value at each break taken as [Model.arrivingAt]
// does, so that a branch which only an equality selects is seen.
func (b *breaks) arriving(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		if _, found := slices.BinarySearch(b.places, x); found {
			return b.m.arrivingAt(f, x)
		}
		return f(x)
	}
}

// isStated reports whether x is a place that follows directly from the data, with no search.
func (b *breaks) isStated(x float64) bool {
	return slices.ContainsFunc(b.zeros, func(zero func() float64) bool { return zero() == x })
}

// complete reports whether the latest places are certain to hold every change of branch.
func (b *breaks) complete() bool {
	return !slices.ContainsFunc(b.scans, func(z *isolator) bool { return !z.complete })
}

// horizon is how far out an infinite range is searched.
const horizon = 0x1p80

// significant returns span without the infinite ends in which the body is shown to have decayed.
func (b *breaks) significant(span interval) interval {
	if finite(span.width()) {
		return span
	}
	if b.decay == nil {
		if b.decay = b.m.newEnclosure([]*variable{b.x}, b.body); b.decay == nil {
			return span
		}
	}
	b.decay.refresh()
	origin := min(max(0, span.lo), span.hi)
	reach := func(end float64) float64 {
		if finite(end) {
			return end
		}
		// Each shell is twice as far out as the last.
		last, most := origin, 0.0
		for d := math.Copysign(1/horizon, end); math.Abs(d) < horizon; d *= 2 {
			b.decay.over(rounded(origin+d, origin+2*d))
			share := b.decay.of(0).size() * math.Abs(d)
			if share > unit*most/16 {
				last = origin + 2*d
			}
			if finite(share) {
				most = max(most, share)
			}
		}
		if math.Abs(last-origin) > horizon/0x1p20 {
			return end
		}
		return last
	}
	return interval{reach(span.lo), reach(span.hi)}
}

// flatTo reports whether s is zero from just beyond x all the way to a limit.
func flatTo(s func(float64) float64, x, limit float64) bool {
	if math.IsInf(limit, 0) {
		limit = x + math.Copysign(1000*x, limit)
	}
	return s((x+limit)/2) == 0 && s(limit) == 0
}
