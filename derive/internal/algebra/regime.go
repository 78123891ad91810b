package algebra

import (
	"cmp"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/formulas"
)

// A regime is a case in which the equations of a scope have been solved, as far as they can be.
type regime struct {
	exact.Snapshot
	pivots   []pivot
	trace    []entry
	late     []*formulas.Expr // assumptions not yet taken in
	unsolved *exact.Failure   // why an equation was left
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
	return g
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
					in.probe(sc.branches)
					w.Backtrack(start, exact.AllLayers)
				}
				solveScope(in, sc, nil, func(g regime) {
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

// solveScope calls done in each case of the solution of the equations of sc, and of extra ones.
func solveScope(in env, sc *scope, extra []*catalog.Equation, done func(regime)) {
	w, equations := in.w, slices.Concat(extra, sc.equations)
	g, stalled := regime{late: sc.late}, false // both on the trail
	system := &solve.System{
		Workspace: w,
		Residual:  func(i int) exact.Value { return residual(in, equations[i]) },
		Stalled: func() bool {
			if stalled || len(g.late) == 0 {
				return false
			}
			exact.Set(w, &g.late, assumeUnsplit(in, g.late))
			exact.Set(w, &stalled, true)
			return true
		},
		OnPivot: func(p solve.Pivot) {
			found := pivot{p.Unknown, equations[p.Equation], p.Value}
			recordPivot(in, found, g.pivots, p.Branch)
			exact.Set(w, &g.pivots, append(slices.Clip(g.pivots), found))
		},
	}
	// The equations of earlier parts do not depend on this part's, so they go first.
	var earlier, own []int
	for i, e := range equations {
		if e.From != "" {
			earlier = append(earlier, i)
		} else {
			own = append(own, i)
		}
	}
	w.Cases(func() {
		for _, u := range sc.unknowns {
			x := in.se.leaf(u.Name)
			s, _ := bounds(in, u)
			s.Confine(w, w.Resolve(x.Value()))
			if s.IsFinite() && s.Deps().Within(w.Store.Givens) {
				exact.Set(w, &x.Span, s)
			}
		}
		system.Solve(earlier, func(first *exact.Failure) {
			system.Solve(own, func(second *exact.Failure) {
				done(regime{pivots: g.pivots, late: g.late, unsolved: cmp.Or(first, second)})
			})
		})
	})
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
		} else if b.Expr == nil {
			v = in.w.Store.Quantity(b.Quantity)
		} else {
			in.w.Try(func() { v = new(in.aside().final(b.Expr)) })
		}
		all = all && v != nil
		return v
	}
	s = exact.Span{Lo: end(u.Min), Hi: end(u.Max)}
	return s, all
}

// eachValue calls body with the value of r in each case of the model, and the regime
// that the case lies in. The effects of body must come last.
func eachValue(in env, sc *scope, r *catalog.Result, body func(g regime, v exact.Value)) {
	w, all := in.w, regimes(in, sc)
	// A late assumption may be all that tells several solutions apart.
	needsLate := sc.chooses || in.se.generic && len(all) > 1
	for _, g := range all {
		finish := func() {
			recordBackSubstitution(in, r, g.pivots)
			body(g, in.final(formulas.Sym(r.Name)))
		}
		w.Cases(func() {
			w.Enter(g.Snapshot)
			exact.SetIn(w, exact.TraceLayer, &in.se.trace, slices.Clip(g.trace))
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
		if x.Display == nil {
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
