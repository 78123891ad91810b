package judge

import "github.com/derive/derive/formulas"

// invariants holds the largest parts of an integrand that do not depend on its
// variable. The first sample finds them, and the others meet them in the same order.
type invariants struct {
	parts []invariant
	found bool
	next  int
}

// An invariant is a tree with its value, and what evaluating it adds to the evaluator's counts.
type invariant struct {
	e *formulas.Expr
	Value
	work, quantities, bareNumbers int
}

func (ev *evaluator) eval(e *formulas.Expr) Value {
	in := ev.invariants
	switch {
	case in == nil:
	case !in.found:
		n, before := len(in.parts), invariant{work: ev.work, quantities: ev.Quantities, bareNumbers: ev.bareNumbers}
		uses := ev.boundUses
		v := ev.evalNode(e)
		if ev.boundUses == uses {
			in.parts = append(in.parts[:n], invariant{e, v, ev.work - before.work, ev.Quantities - before.quantities, ev.bareNumbers - before.bareNumbers})
		}
		return v
	case in.next < len(in.parts) && in.parts[in.next].e == e:
		part := &in.parts[in.next]
		in.next++
		ev.work, ev.Quantities, ev.bareNumbers = ev.work+part.work, ev.Quantities+part.quantities, ev.bareNumbers+part.bareNumbers
		return part.Value
	}
	return ev.evalNode(e)
}
