package algebra

import (
	"cmp"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// A regime is a case in which the equations of a scope have been solved, as far as they can be.
type regime struct {
	exact.Snapshot
	pivots   []pivot
	trace    []entry
	late     []*formulas.Expr // assumptions not yet taken in
	unsolved *exact.Failure   // why an equation was left
	stages   []stage          // in the order in which they were solved
	released bool             // an unknown that is to be the first was solved for as any other is
	solved   []solvedBlock
	places   []place
}

// A pivot is an unknown, and the equation and the value that removed it.
type pivot struct {
	x    *exact.Var
	from *catalog.Equation
	v    exact.Value
}

// saved returns g, with the facts and the trace of the case at hand.
func (g regime) saved(se *session) regime {
	g.Snapshot, g.trace = se.w.Save(), slices.Clone(se.trace)
	g.solved, g.places = nil, se.places
	for _, b := range se.solved {
		g.solved = append(g.solved, *b)
	}
	return g
}

// enter takes up g again, from a state in which nothing is assumed.
func (g regime) enter(se *session) {
	se.w.Enter(g.Snapshot)
	exact.SetIn(se.w, exact.TraceLayer, &se.trace, slices.Clip(g.trace))
	exact.Set(se.w, &se.places, g.places)
	for _, b := range g.solved {
		se.addSolved(&b)
	}
}

// A solution is all the regimes of a scope.
type solution struct {
	scope    *scope
	regimes  []regime
	caveats  exact.Caveats
	failed   *exact.Failure
	complete bool // or else the budget ran out
}

// regimes solves the equations of sc, unless that has been done.
func regimes(in env, sc *scope) []regime {
	w, se := in.w, in.se
	i := slices.IndexFunc(se.solutions, func(known *solution) bool { return known.scope.sameEquations(sc) })
	if i < 0 {
		found := &solution{scope: sc}
		i, se.solutions = len(se.solutions), append(se.solutions, found)
		found.failed = w.Try(func() {
			w.Cases(func() {
				// Only the assumptions that must be cut into cases wait until they are needed.
				rest := assumeUnsplit(in, sc.early)
				if start := w.Mark(); sc.branches != nil {
					probeAlong(in, sc.branches, sc.along)
					w.Backtrack(start, exact.AllLayers)
				}
				solveScope(in, sc, hints{}, func(g regime) {
					g.late = slices.Concat(g.late, rest)
					found.regimes = append(found.regimes, g.saved(se))
				})
			})
		})
		found.caveats, found.complete = w.Caveats, true
	}
	found := se.solutions[i]
	if !found.complete {
		exact.Fail("the algebra's work budget ran out")
	} else if found.failed != nil {
		panic(found.failed)
	}
	w.Inherit(found.caveats)
	return found.regimes
}

// residual evaluates the left side of an equation less the right.
func residual(in env, e *catalog.Equation) exact.Value {
	in.owner = e
	left, right := in.final(e.Expr.Args[0]), in.final(e.Expr.Args[1])
	recordEquation(in, e, left, right)
	return left.Sub(right)
}

// bounds evaluates those of u. One that cannot be had exactly is left out, and then all is false.
func bounds(in env, u *catalog.Unknown) (s exact.Span, all bool) {
	all = true
	end := func(b *catalog.Bound) (v *exact.Value) {
		if b == nil {
			return nil
		}
		in.w.Try(func() { v = new(boundValue(in, b)) })
		all = all && v != nil
		return v
	}
	s = exact.Span{Lo: end(u.Min), Hi: end(u.Max)}
	return s, all
}

// boundValue evaluates a bound or an end of a range.
func boundValue(in env, b *catalog.Bound) exact.Value {
	if b.Expr != nil {
		return in.under(nil).aside().final(b.Expr)
	}
	v := in.w.Store.Quantity(b.Quantity)
	if v == nil {
		exact.Fail("the size of " + b.Quantity.String() + " is not known exactly")
	}
	return *v
}

// eachCase calls body in each case of the model, with the regime that the case lies in.
// The effects of body must come last.
func eachCase(in env, sc *scope, r *catalog.Result, body func(g regime)) {
	w, all := in.w, regimes(in, sc)
	// A late assumption may be all that tells several solutions apart.
	needsLate := sc.chooses || in.se.generic && len(all) > 1
	for _, g := range all {
		finish := func() {
			recordBackSubstitution(in, r, g.pivots)
			recordFunctions(in, r)
			body(g)
		}
		w.Cases(func() {
			g.enter(in.se)
			if len(g.late) == 0 {
				w.Cases(finish)
			} else if needsLate || !w.TryUnsplit(finish) {
				assuming(in, g.late, finish)
			}
		})
	}
}

// obstacle returns why v, a value in g, is not a closed form, or nil if it is one.
func obstacle(w *exact.Workspace, g regime, v exact.Value) *exact.Failure {
	for _, x := range w.Store.Members(v.Deps().And(w.Store.Unknowns)) {
		if x.Display == nil || x.IsUnknown() {
			return cmp.Or(x.Unsolved, g.unsolved, exact.NewFailure("the equations do not determine %s", x.Value()))
		}
	}
	return nil
}

// isUnsampled reports whether f is about more than the givens, so that the samples say nothing of it.
func isUnsampled(w *exact.Workspace, f *exact.Fact) bool {
	return !f.Stale && !f.Value.Deps().Within(w.Store.Givens)
}

// requireSome fails if there is no case in which the model has a value. Where it has
// one in some only, it notes the conditions that those share.
func requireSome(w *exact.Workspace, cases []exact.Snapshot) {
	if len(cases) == 0 {
		exact.Fail(cmp.Or(w.Caveats.Undefined, noSolution))
	} else if w.Caveats.Undefined == "" {
		return
	}
	for _, f := range cases[0].Facts {
		lacks := func(c exact.Snapshot) bool { return !slices.Contains(c.Facts, f) }
		if f.Origin == exact.FromCase && w.Sampled(f.Value)&^f.Signs != 0 && !slices.ContainsFunc(cases, lacks) {
			w.Use(exact.Conditions{{Value: f.Value, Signs: f.Signs, Importance: exact.ForModel}})
		}
	}
}
