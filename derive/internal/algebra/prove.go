package algebra

import (
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// prove shows that r equals form in every case of the model, or fails.
func (w *engine) prove(s *scope, r *catalog.Result, form *formulas.Expr) {
	var proved []*regime
	regimes := w.solution(s).regimes
	w.conclude(s, r, func(p progress, v value) {
		stated := w.strictly(form, nil)
		if w.equal(v, stated) {
			proved = append(proved, &regime{facts: slices.Clone(w.facts)})
			return
		}
		if blocked := w.obstacle(p, v); blocked != nil {
			w.unsolved = true
			panic(blocked)
		}
		if w.differs = w.seen(w.sub(v, stated))&nonZero != 0 && !slices.ContainsFunc(w.facts, w.isUnsampled); w.differs {
			panic(w.mismatch(regimes, v, ""))
		}
		panic(w.mismatch(regimes, v, ", which could not be shown equal to the closed form"))
	})
	w.requireSome(proved)
}

// mismatch says that the model comes to v in the case at hand, which lies in one of regimes.
func (w *engine) mismatch(regimes []*regime, v value, remark string) *failure {
	const maxTests, maxTerms = 2, 6
	sharing := 0
	for _, g := range regimes {
		if g.alive&w.alive != 0 {
			sharing++
		}
	}
	failed := w.failure("the model comes to %s"+remark, v)
	if sharing > 1 && w.differs {
		failed = w.failure("the equations seem to have several solutions, one of which gives %s", v)
	}
	tests := slices.DeleteFunc(slices.Clone(w.facts), func(f *fact) bool {
		return f.origin != fromCase || f.stale || w.isUnsampled(f) || f.signs == nonZero
	})
	return &failure{reason: func() string {
		if len(tests) == 0 {
			return failed.reason()
		} else if len(tests) > maxTests || slices.ContainsFunc(tests, func(f *fact) bool { return f.v.terms() > maxTerms }) {
			return "for some data, " + failed.reason()
		}
		var where []string
		for _, f := range tests {
			where = append(where, w.inequality(f.v, f.signs).String())
		}
		return "where " + strings.Join(where, " and ") + ", " + failed.reason()
	}}
}

func (w *engine) isUnsampled(f *fact) bool { return !f.stale && !f.v.deps().within(w.givens) }

// requireSome fails if the model has a value in no case. Where it has one in
// some only, it notes the conditions that those share.
func (w *engine) requireSome(regimes []*regime) {
	if len(regimes) == 0 {
		if w.void == "" {
			w.void = "the model has no solution within its bounds and assumptions"
		}
		w.fail(w.void)
	}
	for _, f := range regimes[0].facts {
		if f.origin == fromCase && !f.stale && w.void != "" && w.seen(f.v)&^f.signs != 0 &&
			!slices.ContainsFunc(regimes, func(r *regime) bool { return !slices.Contains(r.facts, f) }) {
			w.use(reasons{{v: f.v, signs: f.signs, need: forModel}})
		}
	}
}

// satisfy proves form where the equations could not be solved: it finds values
// of the unknowns with the help of form, and shows that they meet the equations
// and the bounds. Where the model has just one solution, that is it.
func (w *engine) satisfy(s *scope, r *catalog.Result, form *formulas.Expr) {
	hint := func(name string, e *formulas.Expr) *catalog.Equation {
		return &catalog.Equation{Formula: catalog.Formula{Expr: formulas.New(formulas.Equal, formulas.Sym(name), e)}}
	}
	hints := []*catalog.Equation{hint(r.Name, form)}
	for _, u := range s.unknowns {
		if other := w.model.part.Result(u.Name); other != nil && other != r && other.Formula != nil {
			hints = append(hints, hint(u.Name, other.Formula.Expanded))
		}
	}
	var proved []*regime
	w.supposing(s.early, func() {
		stated := w.strictly(form, nil)
		for _, helps := range slices.CompactFunc([][]*catalog.Equation{hints, hints[:1]}, slices.Equal) {
			for _, guess := range w.guesses(s, helps) {
				if w.try(func() { w.confirm(s, guess, r, stated) }) == nil {
					proved = append(proved, &regime{})
					return
				}
			}
		}
		w.fail("the closed form could not be shown to meet the equations")
	})
	w.requireSome(proved)
}

// guesses returns lists of values for the unknowns of s.
func (w *engine) guesses(s *scope, hints []*catalog.Equation) (list [][]value) {
	defer func(used reasons) { w.used = used }(w.used)
	w.try(func() {
		w.solveScope(s, hints, func(p progress) {
			var guess []value
			for _, u := range s.unknowns {
				v := w.lookUp(u.Name, nil)
				if w.obstacle(p, v) != nil {
					return
				}
				guess = append(guess, v)
			}
			list = append(list, guess)
		})
	})
	return list
}

// confirm shows that guess is a solution of s at which r has the stated value.
func (w *engine) confirm(s *scope, guess []value, r *catalog.Result, stated value) {
	defer func() { w.strict = false }()
	w.strict = true
	for i, u := range s.unknowns {
		w.requireDefined(guess[i])
		w.bind(w.leaf(u.Name), guess[i])
	}
	for i, u := range s.unknowns {
		if bounds, exact := w.boundsOf(u); !exact || !w.inside(guess[i], bounds, w.decide) {
			w.inapplicable()
		}
	}
	for _, e := range s.equations {
		if !w.equal(w.workOut(e).residual, value{}) {
			w.inapplicable()
		}
	}
	if !w.equal(w.standardPart(w.lookUp(r.Name, nil)), stated) {
		w.inapplicable()
	}
}
