package algebra

import (
	"cmp"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/ode"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/derive/internal/algebra/sweep"
	"github.com/derive/derive/formulas"
)

const noEvent = "no event or eigenvalue lies within the bounds"

// searchSpan returns where u, which is chosen by `first` or `mode`, is sought.
func searchSpan(in env, u *catalog.Unknown) exact.Span {
	s, all := bounds(in, u)
	// A fact about u would mean that more than its own equations bear on it.
	isAbout := func(f *exact.Fact) bool {
		return !f.Stale && f.Origin != exact.FromAssumption && f.Value.Has(in.se.leaf(u.Name))
	}
	if !all || s.Lo == nil || slices.ContainsFunc(in.w.Facts, isAbout) {
		exact.Inapplicable()
	}
	for _, end := range []*exact.Value{s.Lo, cmp.Or(s.Hi, s.Lo)} {
		determined(in.w, *end)
	}
	return s
}

// determined returns v, and fails if that holds an unknown.
func determined(w *exact.Workspace, v exact.Value) exact.Value {
	if len(solve.Unknowns(w, v)) > 0 {
		exact.FailOn("%s is not determined", v)
	}
	return v
}

// ascend binds u to the least value in its span for which accepts returns true. It offers that, in
// rising order, each value at which the result of equation is zero or changes its formula.
func ascend(in env, u *catalog.Unknown, equation func() exact.Value, accepts func() bool) {
	const maxOffers = 48
	w, leaf, rest := in.w, in.se.leaf(u.Name), searchSpan(in, u)
	for range maxOffers {
		if rest.Hi != nil && !w.Decide(rest.Length(), exact.Positive) {
			in.noValue(noEvent)
		}
		var zero *exact.Value
		piece := sweep.First(w, u.Name, rest, func(x *exact.Var) {
			x.Name = u.Name
			w.Bind(leaf, x.Value())
			v := determined(w, equation())
			w.RequireDefined(v)
			zero = solve.Next(w, v, x)
		})
		if rest.Lo = cmp.Or(zero, piece.Hi); rest.Lo == nil {
			in.noValue(noEvent)
		}
		start, accepted := w.Mark(), false
		w.Bind(leaf, *rest.Lo)
		if w.RequirePossible("the equations have no value where they might be met", func() { accepted = accepts() }); accepted {
			w.RefreshFacts()
			return
		}
		w.Backtrack(start, exact.FactLayer)
	}
	exact.Fail("an event or an eigenvalue could not be reached")
}

// findEvent binds u to the first value that meets r. If it finds only the state of the motion
// there, it leaves u unknown and returns why.
func findEvent(in env, u *catalog.Unknown, r *relation) (untimed *exact.Failure) {
	w := in.w
	in.owner = r.equation
	failed := w.Try(func() {
		ascend(in, u, func() exact.Value { return r.residual(in) }, func() bool { return w.IsZero(determined(w, r.residual(in.aside()))) })
	})
	if failed != nil {
		if len(r.uses.functions) == 0 {
			panic(failed)
		}
		untimed = followMotion(in, u, r, searchSpan(in, u))
	}
	if untimed == nil {
		recordEvent(in, u, r.equation)
	}
	return untimed
}

// followMotion is findEvent by the energy integral, for an r that says only what state one block is in at u.
// The span s of u must begin with the range.
func followMotion(in env, u *catalog.Unknown, r *relation, s exact.Span) (untimed *exact.Failure) {
	w, se := in.w, in.se
	b, _ := se.solutionOf(r.uses.functions[0])
	if b == nil || b.start == nil || !s.Lo.Same(w.Resolve(*b.Range.Lo)) {
		exact.Inapplicable()
	}
	leaf, start := se.leaf(u.Name), resolved(w, b.start)
	for _, v := range slices.Concat(start...) {
		determined(w, v)
	}
	arriveAt := func(y ode.Jet) {
		for i, jet := range y {
			for k, v := range jet {
				se.addPlace(place{b.functions[i], k, leaf.Value(), v})
			}
		}
	}
	arrival, arrives := b.Arrive(start, func(jet ode.Jet) (gap exact.Value) {
		defer w.Backtrack(w.Mark(), exact.FactLayer)
		arriveAt(jet)
		w.RequirePossible("an event has no value along the motion", func() { gap = determined(w, r.residual(in.aside())) })
		return gap
	}, func(leg ode.Leg) { recordLeg(in, b.block, leg) })
	if !arrives {
		in.noValue(noEvent)
	}
	arriveAt(arrival.Jet)
	recordArrival(in, b.block, u, r.equation, arrival.Jet)
	if arrival.Untimed == nil {
		w.Bind(leaf, s.Lo.Add(arrival.Time))
		if s.Hi != nil && !w.Decide(s.Hi.Sub(*leaf.Equals), exact.NonNegative) {
			in.noValue(noEvent)
		}
		w.RefreshFacts()
	}
	return arrival.Untimed
}

// findPassages solves each relation of a that says f(u) = c, where b is one autonomous equation of the
// first order in f, and returns the rest of a. Such an f is monotonic, so the first u is the only one.
func (s *solver) findPassages(a agenda, b *solvedBlock) agenda {
	in, m := s.in, s.in.se.model
	for _, r := range a.relations {
		for i, side := range r.equation.Expr.Args {
			if len(b.start) != 1 || len(b.start[0]) != 1 || side.Op != formulas.Call || side.Name != b.functions[0].Name {
				continue
			}
			u, level := m.unknowns[side.Args[0].Name], r.equation.Expr.Args[1-i]
			if u == nil || !a.has(r.uses) || m.reach(level).meets(m.reach(side)) || in.w.Solved.Meets(in.se.leaf(u.Name).Deps) {
				continue
			}
			in.owner = r.equation
			if in.w.Try(func() {
				in.w.RequireNonZero(determined(in.w, in.final(level)).Sub(b.start[0][0]))
				if untimed := followMotion(in, u, r, exact.Span{Lo: new(in.w.Resolve(*b.Range.Lo))}); untimed != nil {
					panic(untimed)
				}
				recordEvent(in, u, r.equation)
			}) == nil {
				a.relations = without(a.relations, r)
			}
		}
	}
	return a
}
