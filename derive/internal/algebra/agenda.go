package algebra

import (
	"cmp"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/formulas"
)

// The equations of a scope are solved in stages. Plain equations and conditions are solved
// together as soon as all that they name is at hand. Between those stages, a block of
// differential equations gets its general solution, or an event or an eigenvalue is found.

// A relation is a plain equation or a condition.
type relation struct {
	equation *catalog.Equation // that it is, or comes with
	uses     *reach
	residual func(in env) exact.Value
}

func (m *model) relation(e *catalog.Equation) *relation {
	return &relation{e, m.reachOf(e), func(in env) exact.Value { return residual(in, e) }}
}

// A stage is a block that was solved, or else an event that was found from a relation.
type stage struct {
	block    *block
	event    *catalog.Unknown
	relation *relation
}

// An agenda is what is left to solve. Its lists are never changed in place.
type agenda struct {
	relations  []*relation
	blocks     []*block
	chosen     []*catalog.Unknown // by `first` or `mode`
	unconfined []*catalog.Unknown // whose bounds are not yet facts
	unsolved   *exact.Failure     // why an equation was left
}

// awaitsMode reports whether the eigenvalue of a part is yet to be found.
func (a agenda) awaitsMode(part string) bool {
	return slices.ContainsFunc(a.chosen, func(u *catalog.Unknown) bool { return u.Mode > 0 && u.From == part })
}

// hasNumbers reports whether the unknown numbers of r may take part in equations.
func (a agenda) hasNumbers(r *reach) bool {
	return !slices.ContainsFunc(r.unknowns, func(u *catalog.Unknown) bool {
		return slices.Contains(a.chosen, u) || u.UpToFactor && a.awaitsMode(u.From)
	})
}

// has reports whether all that r uses is at hand.
func (a agenda) has(r *reach) bool {
	return a.hasNumbers(r) && !slices.ContainsFunc(a.blocks, func(b *block) bool { return r.meets(&reach{functions: b.functions}) })
}

// without returns a list less some of its members.
func without[T comparable](list []T, some ...T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(member T) bool { return slices.Contains(some, member) })
}

// those returns the members of a list that pick accepts.
func those[T any](list []T, pick func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(member T) bool { return !pick(member) })
}

// hints are closed forms that are taken as true, to guess a solution.
type hints struct {
	equations []*catalog.Equation
	functions map[*catalog.Function]*catalog.Result // whose Formula is that of the function
}

// A solver works through the agenda of a scope.
type solver struct {
	in    env
	hints hints
	done  func(regime)

	// These are on the trail.
	regime  regime
	stalled bool
}

// solveScope calls done in each case of the solution of the equations of sc.
func solveScope(in env, sc *scope, h hints, done func(regime)) {
	m := in.se.model
	a := agenda{
		blocks: m.blocks(sc), unconfined: sc.unknowns,
		chosen: those(sc.unknowns, func(u *catalog.Unknown) bool { return u.First || u.Mode > 0 }),
	}
	for _, e := range slices.Concat(h.equations, sc.equations) {
		if e.Variable == "" {
			a.relations = append(a.relations, m.relation(e))
		}
	}
	(&solver{in: in, hints: h, done: done, regime: regime{late: sc.late}}).proceed(a)
}

// proceed takes the next stage of a, and goes on in each case of that.
func (s *solver) proceed(start agenda) {
	s.in.w.Cases(func() {
		a := s.confine(start)
		ready := those(a.relations, func(r *relation) bool { return a.has(r.uses) })
		// The equations of earlier parts do not depend on this part's, so they go first.
		if earlier := those(ready, func(r *relation) bool { return r.equation.From != "" }); len(earlier) > 0 {
			ready = earlier
		}
		canStart := func(b *block) bool {
			return a.hasNumbers(b.uses) && !(b.functions[0].UpToFactor && a.awaitsMode(b.functions[0].From))
		}
		blocks := those(a.blocks, canStart)
		independent := those(blocks, func(b *block) bool { return agenda{blocks: without(a.blocks, b)}.has(b.uses) })
		switch {
		case len(ready) > 0:
			s.solveRelations(a, ready, s.proceed)
		case len(independent) > 0:
			s.solveBlock(a, independent[0])
		case s.choose(a):
		case len(blocks) > 0:
			s.solveBlock(a, blocks[0])
		case len(a.chosen) > 0:
			s.release(a, a.chosen[0])
		default:
			g := s.regime
			g.unsolved = a.unsolved
			s.done(g)
		}
	})
}

// confine makes facts of the bounds that are at hand.
func (s *solver) confine(a agenda) agenda {
	w := s.in.w
	ready := those(a.unconfined, func(u *catalog.Unknown) bool {
		return a.hasNumbers(&reach{unknowns: []*catalog.Unknown{u}}) && a.has(s.in.se.model.reachOfBounds(u.Min, u.Max))
	})
	for _, u := range ready {
		x := s.in.se.leaf(u.Name)
		span, _ := bounds(s.in, u)
		span.Confine(w, w.Resolve(x.Value()))
		if span.IsFinite() && span.Deps().Within(w.Store.Givens) {
			exact.Set(w, &x.Span, span)
		}
		if u.First && span.Lo != nil {
			w.Assume(w.Resolve(x.Value()).Sub(*span.Lo), exact.Positive, exact.FromModel, nil)
		}
	}
	a.unconfined = without(a.unconfined, ready...)
	return a
}

// solveRelations solves list, and calls next in each case with the rest of a.
func (s *solver) solveRelations(a agenda, list []*relation, next func(agenda)) {
	in, w, g := s.in, s.in.w, &s.regime
	system := &solve.System{
		Workspace: w,
		Residual:  func(i int) exact.Value { return list[i].residual(in) },
		Stalled: func() bool {
			if s.stalled || len(g.late) == 0 {
				return false
			}
			exact.Set(w, &g.late, assumeUnsplit(in, g.late))
			exact.Set(w, &s.stalled, true)
			return true
		},
		OnPivot: func(p solve.Pivot) {
			found := pivot{p.Unknown, list[p.Equation].equation, p.Value}
			recordPivot(in, found, g.pivots, p.Branch)
			s.addPivot(found)
		},
	}
	all := make([]int, len(list))
	for i := range all {
		all[i] = i
	}
	a.relations = without(a.relations, list...)
	system.Solve(all, func(unsolved *exact.Failure) {
		rest := a
		rest.unsolved = cmp.Or(a.unsolved, unsolved)
		next(rest)
	})
}

func (s *solver) addPivot(p pivot) {
	exact.Set(s.in.w, &s.regime.pivots, append(slices.Clip(s.regime.pivots), p))
}

func (s *solver) addStage(st stage) {
	exact.Set(s.in.w, &s.regime.stages, append(slices.Clip(s.regime.stages), st))
}

// attempt runs body, which is undone if it splits, so that the case can be started afresh.
func (s *solver) attempt(body func()) {
	if failed := s.in.w.Try(body); failed != nil {
		panic(failed)
	}
}

// choose finds an event or an eigenvalue, if one can be, and goes on. It reports whether it did.
func (s *solver) choose(a agenda) bool {
	for _, u := range a.chosen {
		rest := a
		rest.chosen, rest.unconfined = without(a.chosen, u), without(a.unconfined, u)
		if !a.has(s.in.se.model.reachOfBounds(u.Min, u.Max)) {
			continue
		} else if u.Mode > 0 {
			if s.findMode(rest, u) {
				return true
			}
			continue
		}
		for _, r := range a.relations {
			if !slices.Contains(r.uses.unknowns, u) || !rest.has(r.uses) {
				continue
			}
			var untimed *exact.Failure
			if s.in.w.Try(func() { untimed = findEvent(s.in, u, r) }) == nil {
				s.addPivot(pivot{x: s.in.se.leaf(u.Name), from: r.equation})
				s.addStage(stage{event: u, relation: r})
				rest.relations, rest.unsolved = without(a.relations, r), cmp.Or(a.unsolved, untimed)
				s.proceed(rest)
				return true
			}
		}
	}
	return false
}

// release solves for u, which is to be the first, as for any unknown: what holds of all solutions holds of that one.
func (s *solver) release(a agenda, u *catalog.Unknown) {
	if u.Mode > 0 {
		exact.FailOn("the equations of the eigenvalue %s could not be set apart", s.in.se.leaf(u.Name).Value())
	}
	a.chosen = without(a.chosen, u)
	exact.Set(s.in.w, &s.regime.released, true)
	s.proceed(a)
}

// equate returns the equation that name is e.
func equate(name string, e *formulas.Expr) *catalog.Equation {
	return &catalog.Equation{Formula: catalog.Formula{Expr: formulas.New(formulas.Equal, formulas.Sym(name), e)}}
}
