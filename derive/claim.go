package derive

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// Judge gives the verdict on a further claim about r, such as one from [catalog.Part.ParseClaim].
func Judge(ctx context.Context, r *Result, claim *catalog.Claim, opts Options) (*Claim, error) {
	ck, err := newChecker(ctx, r.Part, opts)
	if err != nil {
		return nil, err
	}
	return ck.claim(r, claim), ctx.Err()
}

func (ck *checker) claim(r *Result, spec *catalog.Claim) *Claim {
	c := &Claim{Spec: spec}
	if r.contradiction != nil {
		c.Verdict, c.Evidence = Unchecked, *r.contradiction
	} else if spec.Formula == nil {
		c.Verdict, c.Evidence = ck.printedValue(r.Spec, spec.Value)
	} else {
		c.Verdict, c.Evidence = ck.printedFormula(r, spec)
	}
	if spec.Corrected != nil {
		c.Corrected = ck.claim(r, spec.Corrected)
	}
	return c
}

func (ck *checker) printedFormula(r *Result, spec *catalog.Claim) (ClaimVerdict, Evidence) {
	verdict, evidence, _ := ck.compare(r.Spec, spec.Formula)
	if verdict == Agrees {
		return OK, evidence
	} else if verdict != Refuted {
		return Unchecked, evidence
	}
	u := ck.newUnrounding(r.Spec, spec)
	if u != nil && ck.nearGiven(r, u.closed) {
		if ck.unround(r.Spec, u, toDigits) {
			return OK, Evidence{Reason: u.String()}
		} else if ck.unround(r.Spec, u, toBand) {
			evidence.Diagnosis = &Diagnosis{Cause: CauseRounding, Explanation: u.String(), Suggestion: u.mended()}
			return Rounding, evidence
		}
	}
	if evidence.Diagnosis = ck.diagnoseFormula(r, spec.Formula); evidence.Diagnosis.Cause == CauseUnknown {
		evidence.Diagnosis = cmp.Or(ck.mistyped(r.Spec, u), evidence.Diagnosis)
	}
	return Wrong, evidence
}

func (ck *checker) printedValue(spec *catalog.Result, printed units.Quantity) (ClaimVerdict, Evidence) {
	v, err := ck.model.Value(spec, ck.model.Given())
	if err != nil {
		return Unchecked, undecided(err)
	}
	u := printed.Unit()
	if printed.Number().Sign() == 0 && u.String() == "1" {
		u = spec.Unit // a bare 0 fits any dimension
	}
	number, _ := printed.Number().Float64()
	right, uncertainty := v.In(u)
	meant := v.SI
	if printed.Compressive() && right < 0 && number > 0 { // the mark stands for the sign
		right, meant = -right, -meant
	}
	miss := math.Abs(number - right)
	// A value that lies on the half between two roundings may be printed as either.
	slack := uncertainty + 1e-12*math.Abs(right)

	evidence := Evidence{Reason: "the model gives " + model.Show(v.SI, spec.Unit, max(printed.Digits()+2, 6))}
	if at := ck.place(spec, ck.model.Given()); at != nil {
		evidence.Reason += " at " + at.Name + " = " + at.Value.String()
	}
	switch have, want := u.Dimension(), spec.Unit.Dimension(); {
	case have != want:
		evidence.Reason = fmt.Sprintf("wrong dimension: it is %s, but %s, %s", have.Describe(), evidence.Reason, want.Describe())
	case miss <= printed.Precision()+slack:
		return OK, Evidence{}
	}
	if evidence.Diagnosis = newDiagnosis(diagnose.Value(printed, meant, spec.Unit)); evidence.Diagnosis.Cause == CauseRounding {
		return Rounding, evidence
	}
	return Wrong, evidence
}

func newDiagnosis(d diagnose.Diagnosis) *Diagnosis {
	return &Diagnosis{Cause(d.Cause), d.Explanation, d.Suggestion, d.Repaired, d.Piece, d.Replacement}
}

// diagnoseFormula looks for a small edit after which form, which is wrong, passes the whole numerical check.
func (ck *checker) diagnoseFormula(r *Result, form *catalog.ClosedForm) *Diagnosis {
	d := &Diagnosis{Cause: CauseUnknown}
	if r.HasValue {
		// Where the given values hide the fault, many edits pass there and each
		// costs a whole check, which is seconds at worst.
		tries, scope := 50, ck.part.Scope()
		d = newDiagnosis(diagnose.Formula(form.Expr, ck.symbols(r.Spec), func(e *formulas.Expr) bool {
			// Most edits spoil the dimension, which is the quickest thing to see.
			if have, free, err := scope.Dimension(e); err != nil || !free && have != r.Spec.Unit.Dimension() {
				return false
			}
			if tries == 0 || !ck.fitsGiven(r.Spec, e) {
				return false
			}
			tries--
			return ck.agrees(r.Spec, e)
		}))
	}
	if d.Cause == CauseUnknown && form.Mismatch != "" {
		d.Cause = CauseDimension
	}
	if d.Suggestion == "" && r.holds() {
		d.Suggestion = r.Spec.Formula.Text
	}
	return d
}

// symbols lists the names that a formula for spec may have lost: the givens that
// its model uses, those of its closed form, and defines such as an area.
func (ck *checker) symbols(spec *catalog.Result) []string {
	var names []string
	for _, g := range ck.model.Uses(spec) {
		names = append(names, g.Name)
	}
	if spec.Range != nil {
		names = append(names, spec.Range.Variable)
	}
	if spec.Formula != nil {
		for ref := range spec.Formula.Expr.References() {
			if ref.Op == formulas.Symbol && !slices.Contains(names, ref.Name) {
				names = append(names, ref.Name)
			}
		}
	}
	for _, def := range ck.part.Defines {
		if ck.part.Result(def.Name) == nil && !slices.Contains(names, def.Name) {
			if _, err := ck.part.Close(spec, formulas.Sym(def.Name)); err == nil {
				names = append(names, def.Name)
			}
		}
	}
	return names
}

// closed returns e written out over the givens, or nil if it is no closed form of spec's dimension.
func (ck *checker) closed(spec *catalog.Result, e *formulas.Expr) *formulas.Expr {
	if form, err := ck.part.Close(spec, e); err == nil && form.Mismatch == "" && ck.ctx.Err() == nil {
		return form.Expanded
	}
	return nil
}

func (ck *checker) fitsGiven(spec *catalog.Result, e *formulas.Expr) bool {
	if e = ck.closed(spec, e); e == nil {
		return false
	}
	breach, err := ck.model.CompareAt(spec, e, ck.model.Given())
	return err == nil && breach == nil
}

// agrees reports whether e, as the closed form of spec, would pass the numerical check.
func (ck *checker) agrees(spec *catalog.Result, e *formulas.Expr) bool {
	if e = ck.closed(spec, e); e == nil {
		return false
	}
	found, err := ck.model.Compare(spec, e)
	return err == nil && found.Breach == nil
}
