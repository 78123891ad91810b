package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// derive returns a closed form for r, and the steps that lead to it.
func (w *engine) derive(s *scope, r *catalog.Result) Derivation {
	formula, regimes := w.closedForm(s, r)
	d := Derivation{Formula: formula, Steps: w.narrate(r, regimes), partial: w.patchy}
	for _, g := range regimes {
		d.Equations = union(d.Equations, w.needs(r, g.pivots)...)
	}
	return d
}

// closedForm returns one formula for r, and the regimes that it covers.
func (w *engine) closedForm(s *scope, r *catalog.Result) (formula *formulas.Expr, regimes []*regime) {
	w.conclude(s, r, func(p progress, v value) {
		if blocked := w.obstacle(p, v); blocked != nil {
			panic(blocked)
		}
		g := w.putBy(p)
		g.result = w.polish(v)
		regimes = append(regimes, g)
	})
	if len(distinct(regimes)) > 1 {
		regimes = slices.DeleteFunc(regimes, func(g *regime) bool { return g.alive == 0 && w.within(g, w.contradictory) })
		w.absorbBoundaries(regimes)
	}
	w.requireSome(regimes)
	// Printing turns differences so as to be positive for these data.
	set(w, &w.alive, 0)
	for _, g := range regimes {
		w.alive |= g.alive
	}
	join := func(lenient bool) bool {
		defer w.undo(len(w.trail))
		set(w, &w.lenient, lenient)
		set(w, &w.patchy, false)
		return w.try(func() { formula = w.piecewise(regimes); w.confirmIn(regimes, formula) }) == nil
	}
	if w.patchy || !join(true) && !join(false) {
		regimes, w.patchy = w.atGivenData(regimes), true
		formula = w.express(regimes[0].result)
	}
	return formula, regimes
}

// confirmIn shows that formula gives the result of each regime, if it was put together leniently.
func (w *engine) confirmIn(regimes []*regime, formula *formulas.Expr) {
	if !w.lenient || !slices.ContainsFunc(slices.Collect(formula.Nodes()), func(e *formulas.Expr) bool { return e.Op == formulas.If }) {
		return
	}
	for _, g := range regimes {
		w.cases(func() {
			w.enter(g)
			w.cases(func() {
				if !w.equal(w.strictly(formula, nil), w.current(g.result)) {
					w.inapplicable()
				}
			})
		})
	}
	if w.patchy {
		w.inapplicable()
	}
}

func distinct(regimes []*regime) (list []value) {
	for _, g := range regimes {
		if !slices.ContainsFunc(list, g.result.same) {
			list = append(list, g.result)
		}
	}
	return list
}

// within reports whether test is true, with no further cases, in g.
func (w *engine) within(g *regime, test func() bool) (ok bool) {
	defer w.leave(w.checkpoint())
	catch(func() {
		w.enter(g)
		ok = test()
	})
	return ok
}

// absorbBoundaries gives a regime the value of another, if they are equal there.
func (w *engine) absorbBoundaries(regimes []*regime) {
	slices.SortStableFunc(regimes, func(g, h *regime) int { return g.equalities() - h.equalities() })
	for i, g := range regimes {
		for _, v := range distinct(regimes[:i]) {
			if v.same(g.result) || w.within(g, func() bool { return w.equal(w.valueIn(v), g.result) }) {
				g.result = v
				break
			}
		}
	}
}

// valueIn returns v, which comes from another regime, in the case at hand.
func (w *engine) valueIn(v value) value {
	// Each function is looked at alone, as a factor that has become zero would hide it.
	for _, k := range w.kernelsOf(v, (*variable).isKernel) {
		if k.kind == rootVar || k.kind == lnVar {
			w.require(w.current(k.arg), nonNegative, "%s may be negative")
		}
		w.requireDefined(w.current(k.value()))
	}
	_, den := v.fraction()
	w.requireNonZero(w.current(den))
	return w.current(v)
}

func (g *regime) equalities() (n int) {
	for _, b := range g.bindings {
		if b.x.kind == givenVar {
			n++
		}
	}
	for _, f := range g.facts {
		if f.signs == zero {
			n++
		}
	}
	return n
}

// atGivenData returns the one regime that holds the given values, and notes its limits as conditions.
func (w *engine) atGivenData(regimes []*regime) []*regime {
	regimes = slices.DeleteFunc(slices.Clone(regimes), func(g *regime) bool { return g.alive&1 == 0 })
	if len(distinct(regimes)) != 1 {
		w.fail("the model has several solutions")
	}
	for _, f := range regimes[0].facts {
		if f.origin == fromCase && w.isUnsampled(f) {
			w.failOn("the result hangs on the sign of %s", f.v)
		}
	}
	for _, f := range w.testsOf(regimes[:1]) {
		w.use(reasons{{v: f.v, signs: f.signs, need: essential}})
	}
	return regimes[:1]
}

// testsOf lists the facts about the givens that tell regimes apart from other data.
func (w *engine) testsOf(regimes []*regime) (tests []*fact) {
	for _, g := range regimes {
		for _, f := range g.facts {
			if f.origin != fromAssumption && f.v.deps().within(w.givens) && (f.signs != nonZero || f.origin == fromCase) &&
				!slices.ContainsFunc(tests, func(t *fact) bool { return t.v.same(f.v) && t.signs == f.signs }) {
				tests = append(tests, f)
			}
		}
		for _, b := range g.bindings {
			if b.x.kind == givenVar {
				tests = append(tests, &fact{v: w.sub(b.x.value(), *b.equals), signs: zero})
			}
		}
	}
	return tests
}

// piecewise returns one formula for the results of regimes.
func (w *engine) piecewise(regimes []*regime) *formulas.Expr {
	values := distinct(regimes)
	if len(values) == 1 {
		return w.express(values[0])
	}
	if offset := w.commonTerms(values); !offset.isZero() {
		less := make([]*regime, len(regimes))
		for i, g := range regimes {
			less[i] = new(*g)
			less[i].result = w.sub(g.result, offset)
		}
		return slices.Concat(phrase{w.scaledChoice(less)}, w.newWriter().phrase(offset)).expr()
	}
	return w.scaledChoice(regimes).expr()
}

// commonTerms returns the sum of the plain terms that all of values have.
func (w *engine) commonTerms(values []value) value {
	shared := slices.DeleteFunc(w.summands(values[0]), func(t value) bool { return t.terms() > len(t.f) || len(w.variablesOf(t, (*variable).isKernel)) > 0 })
	for _, v := range values[1:] {
		terms := w.summands(v)
		shared = slices.DeleteFunc(shared, func(t value) bool { return !slices.ContainsFunc(terms, t.same) })
	}
	offset := w.sum(shared...)
	if slices.ContainsFunc(values, func(v value) bool { return weight(w.sub(v, offset)) >= weight(v) }) {
		return value{}
	}
	return offset
}

// scaledChoice is choice, with the common factor of the results before it.
func (w *engine) scaledChoice(regimes []*regime) term {
	values := distinct(regimes)
	common := w.positiveFactor(values)
	if !slices.ContainsFunc(values, func(v value) bool { return w.seen(v)&positive != 0 }) {
		common = common.neg()
	}
	return w.expressTimes(common, w.choice(regimes, common))
}

// choice returns a formula for the results of regimes over a common factor, whose atoms are positive.
func (w *engine) choice(regimes []*regime, common value) *formulas.Expr {
	values := distinct(regimes)
	var args []*formulas.Expr
	for _, v := range values {
		args = append(args, w.express(w.div(v, common)))
	}
	if len(values) == 1 {
		return args[0]
	}
	for _, op := range []formulas.Op{formulas.Min, formulas.Max} {
		if !w.isExtreme((op == formulas.Min) == (common.c.Sign() > 0), regimes, values) {
			continue
		}
		if op == formulas.Max && len(values) == 2 && values[0].same(values[1].neg()) {
			return formulas.New(formulas.Abs, slices.MinFunc(args, bySize))
		}
		return formulas.New(op, args...)
	}
	test, yes, no := w.separate(regimes)
	return formulas.New(formulas.If, w.inequality(test.v, test.signs), w.choice(yes, common), w.choice(no, common))
}

// isExtreme reports whether the result of each regime is the least, or the greatest, of values.
func (w *engine) isExtreme(least bool, regimes []*regime, values []value) bool {
	want := nonNegative
	if !least {
		want = nonPositive
	}
	used := w.used
	for _, g := range regimes {
		if !w.within(g, func() bool {
			return !slices.ContainsFunc(values, func(v value) bool { return !w.shown(w.sub(w.valueIn(v), w.current(g.result)), want) })
		}) {
			w.used = used
			return false
		}
	}
	return true
}

// separate finds the test that best divides regimes. Those that it leaves in doubt go on both sides.
func (w *engine) separate(regimes []*regime) (test *fact, yes, no []*regime) {
	tests := w.testsOf(regimes)
	known := make([][]signs, len(regimes))
	for i, g := range regimes {
		known[i] = make([]signs, len(tests)) // none, where a test may have no value
		w.within(g, func() bool {
			for j, t := range tests {
				w.tryWhole(func() { known[i][j] = w.sign(w.valueIn(t.v), t.signs, anySign&^t.signs).signs() })
			}
			return true
		})
	}
	least := 0
	for j, t := range tests {
		if slices.ContainsFunc(known, func(row []signs) bool { return row[j] == 0 }) {
			continue
		}
		var holds, fails []*regime
		for i, g := range regimes {
			// Neighbours that share a boundary mostly agree on it.
			s := known[i][j]
			if w.lenient && s != zero && t.signs&nonZero != 0 && t.signs != nonZero {
				s &^= zero
			}
			if s&t.signs != 0 {
				holds = append(holds, g)
			}
			if !s.within(t.signs) {
				fails = append(fails, g)
			}
		}
		cost := 1000*(len(distinct(holds))+len(distinct(fails))) + t.v.terms()
		if len(holds) < len(regimes) && len(fails) < len(regimes) && (test == nil || cost < least) {
			test, yes, no, least = t, holds, fails, cost
		}
	}
	if test == nil {
		w.fail("the model has several solutions")
	}
	return test, yes, no
}
