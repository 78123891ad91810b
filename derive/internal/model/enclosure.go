package model

import "slices"

// An enclosure evaluates some nodes in interval arithmetic, over ranges of some variables.
type enclosure struct {
	m *Model
	// slots holds the ranges of the variables, and then of each node.
	slots     []interval
	constants []constantSlot
	steps     []step
	outputs   []int // the slot of each node that was asked for
}

// A constantSlot is a node that none of the variables moves.
type constantSlot struct {
	slot  int
	value func() float64
}

// A step fills one slot from others.
type step struct {
	enclose func(a, b, c interval) interval
	slot    int
	args    [3]int
}

// newEnclosure returns nil if a variable reaches into an integral, a root or an extremum.
func (m *Model) newEnclosure(vars []*variable, nodes ...*node) *enclosure {
	e := &enclosure{m: m, slots: make([]interval, len(vars))}
	slots, possible := map[*node]int{}, true
	for i, v := range vars {
		slots[v.node] = i
	}
	var slotOf func(n *node) int
	slotOf = func(n *node) int {
		if slot, ok := slots[n]; ok || !possible {
			return slot
		}
		s := step{enclose: n.encloser()}
		switch moves := slices.ContainsFunc(vars, n.uses); {
		case !moves:
			e.constants = append(e.constants, constantSlot{len(e.slots), m.cached(n)})
		case n.op == opSlope:
			return slotOf(n.args[slopeFormula])
		case s.enclose == nil:
			possible = false
		default:
			for i, arg := range n.args {
				s.args[i] = slotOf(arg)
			}
			s.slot = len(e.slots)
			e.steps = append(e.steps, s)
		}
		slots[n], e.slots = len(e.slots), append(e.slots, empty)
		return slots[n]
	}
	for _, n := range nodes {
		e.outputs = append(e.outputs, slotOf(n))
	}
	if !possible {
		return nil
	}
	return e
}

// refresh reads the constants. It must follow any change of the other variables.
func (e *enclosure) refresh() {
	for _, c := range e.constants {
		x := c.value()
		if e.slots[c.slot] = (interval{x, x}); !finite(x) {
			e.slots[c.slot] = rounded(x, x)
		}
	}
}

// over evaluates the nodes, given a range for each variable, and reports whether the budget allowed it.
func (e *enclosure) over(box ...interval) bool {
	slots := e.slots
	copy(slots, box)
	for _, s := range e.steps {
		slots[s.slot] = s.enclose(slots[s.args[0]], slots[s.args[1]], slots[s.args[2]])
	}
	return e.m.spend(2 + len(e.steps)/4)
}

// of returns the latest range of the ith node.
func (e *enclosure) of(i int) interval { return e.slots[e.outputs[i]] }

// reads reports whether any of the nodes depends on the ith variable.
func (e *enclosure) reads(i int) bool {
	return i == 0 || slices.Contains(e.outputs, i) || slices.ContainsFunc(e.steps, func(s step) bool { return slices.Contains(s.args[:], i) })
}
