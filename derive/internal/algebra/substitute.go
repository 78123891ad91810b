package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
)

// mayBePutIn reports whether proveBySubstituting is worth trying, once proveBySolving has failed.
func (c *claim) mayBePutIn() bool {
	// That a value is an eigenvalue does not say which.
	if slices.ContainsFunc(c.scope.unknowns, func(u *catalog.Unknown) bool { return u.Mode > 0 }) {
		return false
	}
	return c.unsolved && len(c.scope.equations) > 0 || !c.differs && len(c.hints().functions) > 0
}

// hints returns the closed forms of the result and of the unknowns. That of the result comes first.
func (c *claim) hints() hints {
	part, h := c.in.se.model.part, hints{functions: map[*catalog.Function]*catalog.Result{}}
	if u := part.Unknown(c.result.Name); c.result.Range == nil && (u == nil || !u.First) {
		h.equations = append(h.equations, equate(c.result.Name, c.form))
	}
	for _, u := range c.scope.unknowns {
		if other := part.Result(u.Name); other != nil && other != c.result && other.Formula != nil && !u.First {
			h.equations = append(h.equations, equate(u.Name, other.Formula.Expanded))
		}
	}
	for _, f := range c.scope.functions {
		if r := part.Result(f.Name); r == c.result {
			h.functions[f] = &catalog.Result{Range: r.Range, Formula: &catalog.ClosedForm{Expanded: c.form}}
		} else if r != nil && r.Formula != nil {
			h.functions[f] = r
		}
	}
	return h
}

// proveBySubstituting is for equations that could not be solved. It finds values of
// the unknowns with the help of the closed forms, and proves that they meet the equations and
// the bounds. Where the model has just one solution, that is it.
func (c *claim) proveBySubstituting() {
	in, w, all := c.in, c.in.w, c.hints()
	var proved []exact.Snapshot
	assuming(in, c.scope.early, func() {
		probeAlong(in, c.form, c.result.Range)
		counts := []int{len(all.equations), min(len(all.equations), 1)}
		if len(all.functions) > 0 {
			counts = append(counts, 0)
		}
		for _, n := range slices.Compact(counts) {
			h := hints{all.equations[:n], all.functions}
			for _, g := range c.guesses(h) {
				if w.Try(func() { w.RequirePossible(noSolution, func() { c.confirm(g, h) }) }) == nil {
					proved = append(proved, exact.Snapshot{})
					return
				}
			}
		}
		exact.Fail("the closed form could not be shown to meet the equations")
	})
	requireSome(w, proved)
}

// A guess is values for the leaves of the unknowns, and the stages that led to them.
type guess struct {
	leaves []*exact.Var
	values []exact.Value
	stages []stage
}

// guesses solves the equations together with h.
func (c *claim) guesses(h hints) (list []guess) {
	w, se := c.in.w, c.in.se
	defer w.Backtrack(w.Mark(), exact.AllLayers)
	w.Try(func() {
		solveScope(c.in, c.scope, h, func(g regime) {
			found := guess{stages: g.stages}
			for _, u := range c.scope.unknowns {
				if !u.First {
					found.leaves = append(found.leaves, se.leaf(u.Name))
				}
			}
			for _, b := range se.solved {
				if h.functions[b.functions[0]] == nil {
					found.leaves = append(found.leaves, se.constantsOf(b.functions...)...)
				}
			}
			for _, x := range found.leaves {
				found.values = append(found.values, w.Resolve(x.Value()))
			}
			if !g.released && !slices.ContainsFunc(found.values, func(v exact.Value) bool { return obstacle(w, g, v) != nil }) {
				list = append(list, found)
			}
		})
	})
	return list
}

// confirm proves that g is a solution, with the functions of h, at which the result has its closed form.
func (c *claim) confirm(g guess, h hints) {
	in, w := c.in.strictly(), c.in.w
	for i, x := range g.leaves {
		w.RequireDefined(g.values[i])
		w.Bind(x, g.values[i])
	}
	for _, st := range g.stages {
		if st.block != nil {
			confirmBlock(in, st.block, h)
		} else if !slices.Contains(c.scope.equations, st.relation.equation) || findEvent(in, st.event, st.relation) != nil {
			exact.Inapplicable()
		}
	}
	for _, u := range c.scope.unknowns {
		if s, all := bounds(in, u); !all || !s.Contains(w.Resolve(in.se.leaf(u.Name).Value()), w.Decide) {
			exact.Inapplicable()
		}
	}
	for _, e := range c.scope.equations {
		if e.Variable == "" && !in.equal(residual(in, e), exact.Value{}) {
			exact.Inapplicable()
		}
	}
	for _, b := range in.se.solved {
		confirmRange(in, b)
	}
	c.compare(in, func(_, _ exact.Value) { exact.Inapplicable() })
}

// confirmBlock gives b the solution that h states or, with its constants as they are bound, the general one.
func confirmBlock(in env, b *block, h hints) {
	system := b.system(in, agenda{})
	if b.stated(in, system, h) == nil && b.general(in, system) == nil || len(in.se.places) > 0 {
		exact.Inapplicable()
	}
}

// confirmRange proves that the solution of b lasts to the end of its range, if that has one.
func confirmRange(in env, b *solvedBlock) {
	switch r := b.functions[0].Range; {
	case r.Infinite():
		b.Complete()
	case r.To != nil:
		end := boundValue(in, r.To)
		in.inDomain(end.Sub(*b.Range.Lo), exact.Positive, emptyRange)
		for i, order := range b.Orders {
			for k := range order {
				b.at(in, i, k, end)
			}
		}
	}
}
