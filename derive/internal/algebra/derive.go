package algebra

import (
	"fmt"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/slice"
	"github.com/derive/derive/formulas"
)

// An outcome is the value of a result in one case.
type outcome struct {
	regime
	v exact.Value
}

func pieces(outcomes []outcome) (list []express.Piece) {
	for _, o := range outcomes {
		list = append(list, express.Piece{Case: o.Snapshot, Value: o.v})
	}
	return list
}

func snapshots(outcomes []outcome) (list []exact.Snapshot) {
	for _, o := range outcomes {
		list = append(list, o.Snapshot)
	}
	return list
}

// distinct lists the values of outcomes, each once.
func distinct(outcomes []outcome) []exact.Value { return express.Distinct(pieces(outcomes)) }

// derive returns a closed form for r, and the trace that leads to it.
func derive(in env, sc *scope, r *catalog.Result) Derivation {
	m := in.se.model
	if len(in.se.keep) > 0 {
		nameSums(in, m.keepable())
	}
	formula, outcomes := closedForm(in, sc, r)
	if !m.isClosedForm(r, formula) {
		exact.Fail("the model comes to " + express.Abridge(formula) + ", which is not a closed form in the givens")
	}
	for node := range formula.Nodes() {
		// Pasted into the file, the formula would mean the file's own function.
		if op, ok := formulas.Function(node.Op.String()); ok && m.hides(node) {
			exact.Fail(fmt.Sprintf("the model comes to a formula with the built-in `%v`, which a name of the problem hides", op))
		}
	}
	d := Derivation{Formula: formula, Trace: traceOf(in.se, r, outcomes), Partial: in.w.Caveats.Incomplete}
	for _, o := range outcomes {
		d.Equations = slice.Union(d.Equations, m.needs(r, o.pivots)...)
	}
	d.Conditions = conditions(in.se, r)
	return d
}

// hides reports whether the part reads a call of the built-in function of e as something else.
func (m *model) hides(e *formulas.Expr) bool {
	again, err := m.part.Parse(e.String())
	return err == nil && again.Op != e.Op
}

// closedForm returns one formula for r, and the outcomes that it covers.
func closedForm(in env, sc *scope, r *catalog.Result) (formula *formulas.Expr, outcomes []outcome) {
	w, printer := in.w, in.se.printer()
	eachCase(in, sc, r, func(g regime) {
		v := resultValue(in, g, r)
		outcomes = append(outcomes, outcome{g.saved(in.se), v})
	})
	if len(distinct(outcomes)) > 1 {
		outcomes = slices.DeleteFunc(outcomes, func(o outcome) bool { return o.Points == 0 && o.Satisfies(w, w.Contradictory) })
		absorbBoundaries(in, outcomes)
	}
	requireSome(w, snapshots(outcomes))
	// Differences are written so as to be positive for these data.
	var points exact.Points
	for _, o := range outcomes {
		points |= o.Points
	}
	exact.Set(w, &w.Points, points)
	for _, lenient := range []bool{true, false} {
		if !w.Caveats.Incomplete && w.Try(func() { formula = join(in, outcomes, lenient) }) == nil {
			return formula, outcomes
		}
	}
	outcomes = atGivenData(w, outcomes)
	return printer.Expr(outcomes[0].v), outcomes
}

// absorbBoundaries gives an outcome the value of another, if they are equal in its case.
func absorbBoundaries(in env, outcomes []outcome) {
	slices.SortStableFunc(outcomes, func(a, b outcome) int { return a.Equalities() - b.Equalities() })
	for i, o := range outcomes {
		for _, v := range distinct(outcomes[:i]) {
			if v.Same(o.v) || o.Satisfies(in.w, func() bool { return in.equal(in.w.Import(v), o.v) }) {
				outcomes[i].v = v
				break
			}
		}
	}
}

// join returns one formula for outcomes. A lenient one is proved to give the value of each.
func join(in env, outcomes []outcome, lenient bool) *formulas.Expr {
	w := in.w
	defer w.Backtrack(w.Mark(), exact.CaseLayers)
	formula := in.se.printer().Piecewise(pieces(outcomes), lenient)
	if !lenient || !slices.ContainsFunc(slices.Collect(formula.Nodes()), func(e *formulas.Expr) bool { return e.Op == formulas.If }) {
		return formula
	}
	for _, o := range outcomes {
		w.Cases(func() {
			w.Enter(o.Snapshot)
			w.Cases(func() {
				if !in.equal(in.strictly().eval(formula), w.Resolve(o.v)) {
					exact.Inapplicable()
				}
			})
		})
	}
	if w.Caveats.Incomplete {
		exact.Inapplicable()
	}
	return formula
}

// atGivenData returns the one outcome whose case holds the given values, and notes the limits of that case as conditions.
func atGivenData(w *exact.Workspace, outcomes []outcome) []outcome {
	outcomes = slices.DeleteFunc(outcomes, func(o outcome) bool { return o.Points&exact.GivenPoint == 0 })
	if len(distinct(outcomes)) != 1 {
		exact.Fail("the model has several solutions")
	}
	for _, f := range outcomes[0].Facts {
		if f.Origin == exact.FromCase && isUnsampled(w, f) {
			exact.FailOn("the result hangs on the sign of %s", f.Value)
		}
	}
	limits := exact.Caveats{Incomplete: true}
	for _, f := range exact.Tests(w, outcomes[0].Snapshot) {
		limits.Conditions = append(limits.Conditions, &exact.Condition{Value: f.Value, Signs: f.Signs, Importance: exact.Essential})
	}
	w.Inherit(limits)
	return outcomes[:1]
}
