package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// A regime is a case that has been put by, so that it can be entered again.
type regime struct {
	progress
	pivots   []pivot
	facts    []*fact
	bindings []binding
	steps    []entry
	alive    uint64
	result   value
}

type binding struct {
	x      *variable
	equals *value
	span   span
}

// A solution is the cases in which the equations of a scope are solved.
type solution struct {
	scope    *scope
	regimes  []*regime
	used     reasons
	void     string
	failed   *failure
	patchy   bool
	complete bool // or else the budget ran out
}

func (w *engine) putBy(p progress) *regime {
	r := &regime{progress: p, pivots: w.pivots, steps: slices.Clone(w.steps), alive: w.alive}
	for _, f := range w.facts {
		if !f.stale {
			r.facts = append(r.facts, f)
		}
	}
	for _, x := range w.members(w.solved.or(w.unknowns)) {
		r.bindings = append(r.bindings, binding{x, x.equals, x.span})
	}
	return r
}

// enter takes up a regime again, from a state in which nothing is assumed.
func (w *engine) enter(r *regime) {
	for _, b := range r.bindings {
		if set(w, &b.x.span, b.span); b.equals != nil {
			w.bind(b.x, *b.equals)
		}
	}
	for _, f := range r.facts {
		w.record(f)
	}
	set(w, &w.pivots, r.pivots)
	w.steps = append(w.steps, r.steps...)
}

// supposing runs body in each case of the assumptions.
func (w *engine) supposing(assumptions []*formulas.Expr, body func()) {
	w.cases(func() {
		for _, e := range w.supposeWhole(assumptions) {
			// An assumption that is beyond the algebra only goes unused.
			w.try(func() { w.suppose(e) })
		}
		w.cases(body)
	})
}

// solution solves the equations of s, unless that has been done.
func (w *engine) solution(s *scope) *solution {
	i := slices.IndexFunc(w.solutions, func(known *solution) bool { return known.scope.sameEquations(s) })
	if i < 0 {
		found := &solution{scope: s}
		i, w.solutions = len(w.solutions), append(w.solutions, found)
		found.failed = w.try(func() {
			// Only the assumptions that must be cut into cases wait until they are needed.
			w.cases(func() {
				rest := w.supposeWhole(s.early)
				if s.branches != nil {
					start := w.checkpoint()
					w.probe(s.branches, nil)
					w.forget(start)
				}
				w.solveScope(s, nil, func(p progress) {
					p.late = slices.Concat(p.late, rest)
					found.regimes = append(found.regimes, w.putBy(p))
				})
			})
		})
		found.used, found.void, found.patchy, found.complete = w.used, w.void, w.patchy, true
	}
	found := w.solutions[i]
	if !found.complete {
		w.fail("the algebra's work budget ran out")
	} else if found.failed != nil {
		panic(found.failed)
	}
	w.used, w.void, w.patchy = found.used, found.void, found.patchy
	return found
}

// conclude calls body with the value of r in each case of the model. The
// effects of body must come last.
func (w *engine) conclude(s *scope, r *catalog.Result, body func(p progress, v value)) {
	name := formulas.Sym(r.Name)
	regimes := w.solution(s).regimes
	for _, g := range regimes {
		finish := func() {
			if w.tells {
				w.tellBackSubstitution(r)
			}
			body(g.progress, w.standardPart(w.eval(name, nil)))
		}
		w.cases(func() {
			w.enter(g)
			if len(g.late) == 0 {
				w.cases(finish)
			} else if s.chooses || w.mayGiveUp && len(regimes) > 1 || !w.tryWhole(finish) {
				w.supposing(g.late, finish)
			}
		})
	}
}

// obstacle returns why v is not a closed form, or nil if it is one.
func (w *engine) obstacle(p progress, v value) *failure {
	for _, x := range w.members(v.deps().and(w.unknowns)) {
		switch {
		case x.shown != nil:
		case x.trouble != nil:
			return x.trouble
		case p.trouble != nil:
			return p.trouble
		default:
			return w.failure("the equations do not determine %s", x.value())
		}
	}
	if special := w.kernelsOf(v, func(k *variable) bool { return k.kind == gaussVar }); len(special) > 0 {
		return w.failure("%s is not an elementary function", special[0].value())
	}
	return nil
}
