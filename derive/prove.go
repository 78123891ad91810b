package derive

import (
	"fmt"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas"
)

// algebra returns the part's algebra, which is made when it is first needed.
func (j *judge) algebra() *algebra.System {
	if j.system == nil {
		j.system = algebra.New(j.ctx, j.part)
	}
	return j.system
}

// prove raises r, which agrees, to Proved, or says why it cannot. A stated
// tolerance plays no part: only what is exactly equal is proved.
func (j *judge) prove(r *Result) {
	proof := j.algebra().Prove(r.Spec, r.Spec.Formula.Expanded)
	if r.Conditions, r.Reason = proof.Conditions, proof.Reason; proof.Proved {
		r.Verdict = Proved
	}
}

// provable reports whether the algebra proves form.
func (j *judge) provable(spec *catalog.Result, form *catalog.ClosedForm) bool {
	return j.algebra().Prove(spec, form.Expanded).Proved
}

const pleaseReport = "please report it, with this file"

// crossCheck makes r inconclusive if the algebra reaches a value that the
// numerics deny. A proof needs none: its closed form has met both witnesses.
func (j *judge) crossCheck(r *Result) {
	var points []*model.Point
	if r.Verdict == Refuted {
		points = append(points, j.model.Given()) // the counterexample has been checked
	}
	if r.contradiction = j.contradiction(r.Spec, points...); r.contradiction != nil {
		r.Verdict, r.Evidence, r.HasValue = Inconclusive, *r.contradiction, false
	}
}

// contradiction returns evidence that the algebra's value of spec differs from
// the numerics' at one of the points or, if there are none, somewhere in the ranges.
func (j *judge) contradiction(spec *catalog.Result, points ...*model.Point) *Evidence {
	exact, known := j.exactValues[spec]
	if !known {
		exact.formula, exact.conditions = j.algebra().Value(spec)
		j.exactValues[spec] = exact
	}
	if exact.formula == nil {
		return nil
	}
	breach := j.model.Contradiction(spec, exact.formula, exact.conditions, points...)
	if breach == nil {
		return nil
	}
	shown := breach.Exhibit()
	var data []string
	for _, d := range counterexample(spec, shown).Given {
		data = append(data, d.Name+" = "+d.Value.String())
	}
	reason := fmt.Sprintf("the algebra comes to %s and the numerics to %s", model.Show(shown.Formula, spec.Unit, 10), model.Show(shown.Model, spec.Unit, 10))
	if len(data) > 0 {
		reason += " at " + strings.Join(data, ", ")
	}
	return &Evidence{Reason: reason + ", which is a fault in derive", Advice: pleaseReport}
}

// An exactValue is what the algebra makes of a result: a formula, or nil, and where it holds.
type exactValue struct {
	formula    *formulas.Expr
	conditions []*formulas.Expr
}
