package model

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// This file rewrites the equations of a block as package numeric reads them: over
// variables of their own for each derivative, reading, unknown number and datum.

// A family is the differential equations of a block that share a range.
type family struct {
	source    *ode // the first of them
	changed   *uint64
	x         *variable
	from      *node
	members   []*member
	sides     []*variable
	switchers []*node // of each side
}

// A member is an unknown function, or an integral that a condition takes, and its equation.
type member struct {
	*family
	derivatives     []*variable // up to its order
	residual, guess *node
	index           int // among the block's
}

// A reading is a derivative of a member at a place.
type reading struct {
	member *member
	order  int
	place  *node
}

// A translation is a block in those terms.
type translation struct {
	*block
	families   []*family
	members    map[*unknownFunction]*member
	conditions []*node

	readings      []reading
	read          []*variable // the value of each reading
	readChanged   *uint64
	numbers       []*variable // the block's unknown numbers, and then the readings that a differential equation holds
	eigenvalue    *variable
	data          []*variable
	sources       []*node // of each datum
	paramsChanged *uint64

	stands  map[*node]*node // for the numbers and the data
	tied    map[reading]*node
	foreign bool     // a function that was solved before is read along the range
	refusal *Failure // why it cannot be solved
}

// A scope says what a node is translated for.
type scope struct {
	family    *family   // if it is part of a differential equation,
	x         *variable // and what stands there for the family's variable
	condition bool
	done      map[*node]*node
}

func newScope(f *family, x *variable) *scope {
	return &scope{family: f, x: x, done: map[*node]*node{}}
}

func (m *Model) translate(b *block, conditions []*node) *translation {
	t := &translation{
		block: b, members: map[*unknownFunction]*member{}, stands: map[*node]*node{}, tied: map[reading]*node{},
		readChanged: new(uint64), paramsChanged: new(uint64),
	}
	var functions []*unknownFunction
	for _, v := range b.unknowns {
		if f := v.function; f != nil {
			functions, t.members[f] = append(functions, f), t.familyOf(f.ode).add(m, f.Order)
			continue
		}
		w := m.variable(t.paramsChanged)
		if t.stands[v.node] = w.node; v.unknown.Mode > 0 {
			t.eigenvalue = w
		} else {
			t.numbers = append(t.numbers, w)
		}
	}
	for _, f := range t.families {
		f.from = t.of(f.source.from, newScope(nil, nil))
	}
	for _, f := range functions {
		own := t.members[f]
		s := newScope(own.family, f.ode.x)
		own.residual = t.of(f.ode.residuals[slices.Index(f.ode.functions, f)], s)
		if f.guess != nil && !slices.ContainsFunc(f.guess.free, t.isFunction) {
			own.guess = t.of(f.guess, s)
		}
	}
	s := newScope(nil, nil)
	s.condition = true
	for _, c := range conditions {
		c = t.of(c, s)
		t.conditions = append(t.conditions, c)
	}
	index := 0
	for _, f := range t.families {
		for _, member := range f.members {
			member.index, index = index, index+1
		}
	}
	return t
}

func (t *translation) familyOf(o *ode) *family {
	for _, f := range t.families {
		if f.source.from == o.from && f.source.to == o.to {
			return f
		}
	}
	f := &family{source: o, changed: new(uint64)}
	f.x, t.families = t.m.variable(f.changed), append(t.families, f)
	return f
}

func (f *family) add(m *Model, order int) *member {
	added := &member{family: f}
	for range order + 1 {
		added.derivatives = append(added.derivatives, m.variable(f.changed))
	}
	f.members = append(f.members, added)
	return added
}

// derivatives returns those of all the members, in the order of a State.
func (f *family) derivatives() (list []*variable) {
	for _, member := range f.members {
		list = append(list, member.derivatives...)
	}
	return list
}

func (t *translation) owns(v *variable) bool       { return v.block == t.block }
func (t *translation) isFunction(v *variable) bool { return t.owns(v) && v.function != nil }

func (t *translation) of(n *node, s *scope) *node {
	if !n.varies {
		return n
	} else if out := t.stands[n]; out != nil {
		return out
	} else if s.done[n] == nil {
		out := t.rewrite(n, s)
		s.done[n] = out
	}
	return s.done[n]
}

func (t *translation) rewrite(n *node, s *scope) *node {
	m := t.m
	switch {
	case n.op == opVariable && n.v == s.x:
		return s.family.x.node
	case n.op == opVariable && (n.v.bound() || n.v.function != nil):
		t.foreign = t.foreign || n.v.function != nil
		return n
	case !n.runs() && !slices.ContainsFunc(n.free, t.owns):
		v := m.variable(t.paramsChanged)
		t.data, t.sources, t.stands[n] = append(t.data, v), append(t.sources, n), v.node
		return v.node
	case n.op == opSlope:
		return t.of(n.args[slopeFormula], s)
	case n.op == opSolution && t.owns(n.args[solutionFunction].v):
		return t.solution(n, s)
	case n.op == formulas.Integral:
		if f := t.familyAlong(n); f != nil {
			return t.integral(n, f, s)
		}
	}
	args := make([]*node, len(n.args))
	for i, arg := range n.args {
		args[i] = t.of(arg, s)
	}
	var v *variable
	if n.binds() {
		v = n.v
	}
	return t.withSide(m.bind(n.op, v, args...), s.family)
}

func (t *translation) refuse(n *node) *node {
	what := "a derivative"
	if n.source != nil {
		what = "`" + abridge(n.source.String()) + "`"
	}
	t.refusal = &Failure{
		Reason: "the equations that fix an unknown function can read it only at a place or under a plain integral, and not as they read " + what,
		Advice: "make that place, or that integral, an unknown with an equation of its own",
	}
	return t.m.zero
}

func (t *translation) solution(n *node, s *scope) *node {
	f, order := solutionOf(n)
	own, at := t.members[f], n.args[solutionPlace]
	switch {
	case !at.runs():
		return t.value(reading{own, order, t.of(at, newScope(nil, nil))}, s)
	case own.family == s.family && at == s.x.node && order < len(own.derivatives):
		return own.derivatives[order].node
	}
	return t.refuse(n)
}

// value returns a node for r. Anywhere but in a condition, that is one more unknown number.
func (t *translation) value(r reading, s *scope) *node {
	i := slices.Index(t.readings, r)
	if i < 0 {
		i, t.readings, t.read = len(t.readings), append(t.readings, r), append(t.read, t.m.variable(t.readChanged))
	}
	if s.condition {
		return t.read[i].node
	}
	if t.tied[r] == nil {
		v := t.m.variable(t.paramsChanged)
		t.numbers, t.tied[r] = append(t.numbers, v), v.node
		t.conditions = append(t.conditions, t.m.sub(v.node, t.read[i].node))
	}
	return t.tied[r]
}

// familyAlong returns the family of a function that the integrand of n reads at its variable, or nil.
func (t *translation) familyAlong(n *node) *family {
	for _, c := range collect(n.args[0], func(c *node) bool { return c.uses(n.v) }) {
		if c.op == opSolution && t.owns(c.args[solutionFunction].v) {
			f, _ := solutionOf(c)
			return t.members[f].family
		}
	}
	return nil
}

// integral adds to f a member whose slope is the integrand of n, and returns its rise between the limits.
func (t *translation) integral(n *node, f *family, s *scope) *node {
	m := t.m
	if slices.ContainsFunc(n.args[0].free, func(v *variable) bool { return v.bound() && v != n.v }) {
		return t.refuse(n)
	}
	area := f.add(m, 1)
	area.residual = m.sub(area.derivatives[1].node, t.of(n.args[0], newScope(f, n.v)))
	start := t.value(reading{area, 0, f.from}, &scope{condition: true})
	t.conditions = append(t.conditions, start)
	upTo := func(limit *node) *node {
		switch {
		case limit == f.source.from:
			return m.zero
		case !limit.runs():
			return t.value(reading{area, 0, t.of(limit, newScope(nil, nil))}, s)
		case f == s.family && limit == s.x.node:
			return area.derivatives[0].node
		}
		return t.refuse(n)
	}
	return m.sub(upTo(n.args[2]), upTo(n.args[1]))
}

// withSide returns n, but if the solution chooses its branch, with a side that can choose instead.
func (t *translation) withSide(n *node, f *family) *node {
	m := t.m
	s, ok := m.switchOf(n)
	inner := func(v *variable) bool { return v.bound() && v.changed != f.changed && v.changed != t.paramsChanged }
	if !ok || f == nil || !slices.ContainsFunc(f.derivatives(), s.uses) || slices.ContainsFunc(s.free, inner) {
		return n
	}
	var branch func(sign *node) *node
	positive := func(sign *node) *node { return m.op(formulas.GreaterEq, sign, m.zero) }
	switch {
	case n.op.Compares():
		branch = func(sign *node) *node { return m.op(n.op, sign, m.zero) }
	case n.op == formulas.Sign:
		branch = func(sign *node) *node { return m.op(n.op, sign) }
	case n.op == formulas.Abs:
		branch = func(sign *node) *node { return m.choose(positive(sign), n.args[0], m.neg(n.args[0])) }
	case n.op == formulas.Max:
		branch = func(sign *node) *node { return m.choose(positive(sign), n.args[0], n.args[1]) }
	case n.op == formulas.Min:
		branch = func(sign *node) *node { return m.choose(positive(sign), n.args[1], n.args[0]) }
	default:
		return n
	}
	i := slices.Index(f.switchers, s.node)
	if i < 0 {
		i, f.switchers, f.sides = len(f.sides), append(f.switchers, s.node), append(f.sides, m.variable(f.changed))
	}
	side := f.sides[i].node
	return branch(m.choose(m.op(formulas.Equal, side, m.zero), s.node, side))
}
