package rules

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// diagnoseResult finds the cause of a wrong number: a slip in it or, failing
// that, in the working before it.
func (p *pass) diagnoseResult(t *judge.Comparison, lit document.Literal) diagnose.Diagnosis {
	plain := lit
	if lit.Unit != nil && lit.Unit.Unknown {
		plain.Unit = nil
	}
	printed, err := units.Parse(plain.String())
	if err != nil {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	var d diagnose.Diagnosis
	if t.Gives.Dim == t.Rhs.Dim {
		d = diagnose.Value(printed, printed.Unit().ToSI(p.InUnitOf(t, lit)), printed.Unit())
	} else {
		d = diagnose.Value(printed, t.Lhs.X, p.UnitFor(t.Lhs.Dim))
	}
	if d.Cause == diagnose.Rounding { // but the inputs leave no room for it
		d.Cause, d.Explanation = diagnose.Digits, "a digit is wrong, by more than rounding accounts for"
	}
	// A result that is off by a root is more likely a misplaced root sign than a lost factor.
	isUnexplained := d.Cause == diagnose.Unknown || d.Cause == diagnose.Dimension || d.ByRoot
	if _, isConversion := p.Literal(t.Left); !isConversion && isUnexplained {
		mended := p.mendNumbers(t, t.Left, func(e *formulas.Expr) judge.Comparison {
			return p.Recompare(t, e, t.Right)
		})
		if mended.Cause != diagnose.Unknown {
			mended.Explanation = "the result would be right with one change to the working: " + mended.Explanation
			return mended
		}
	}
	return d
}

// isLeftOver reports whether the subject at hand has had the value lit before.
func (p *pass) isLeftOver(lit document.Literal) bool {
	return slices.ContainsFunc(p.Data, func(d judge.Datum) bool { return slices.Contains(p.Defining, d.Name) && d.String() == lit.String() })
}

// diagnoseRatio names the factor between two pieces of working.
func diagnoseRatio(t *judge.Comparison) diagnose.Diagnosis {
	if t.Gives.Dim != t.Rhs.Dim {
		return diagnose.Diagnosis{Cause: diagnose.Dimension, Explanation: "it is " + t.Rhs.Dim.Describe() + " but should be " + t.Gives.Dim.Describe()}
	}
	printed, err := units.Parse(units.Format(t.Rhs.X, 3))
	if err != nil {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	d := diagnose.Value(printed, t.Gives.X, units.Unit{})
	if d.Cause != diagnose.Scale && d.Cause != diagnose.Sign && d.Cause != diagnose.Factor {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	return diagnose.Diagnosis{Cause: d.Cause, Explanation: d.Explanation}
}

// diagnoseCopy finds the cause of lit, which should have been the literal of.
func diagnoseCopy(lit, of document.Literal) diagnose.Diagnosis {
	d := diagnose.Diagnosis{Cause: diagnose.Digits}
	if lit.Unit == nil && of.Unit != nil {
		if judge.Figures(lit) == judge.Figures(of) {
			d.Cause = diagnose.Scale
		}
		return d
	}
	printed, err1 := units.Parse(lit.String())
	right, err2 := units.Parse(of.String())
	if err1 == nil && err2 == nil {
		if found := diagnose.Value(printed, right.SI(), right.Unit()); found.Cause != diagnose.Rounding && (found.Cause != diagnose.Unknown || !judge.IsMiscopied(of, lit)) {
			d = found
		}
	}
	d.Suggestion = of.String()
	return d
}

// repairOdds is the chance that a repair may have of fitting by luck.
const repairOdds = 0.15

// mendNumbers looks for the edit of e that makes a link hold. One value is a
// wide target, so the wider it is, the fewer edits are tried.
func (p *pass) mendNumbers(t *judge.Comparison, e *formulas.Expr, retry func(*formulas.Expr) judge.Comparison) diagnose.Diagnosis {
	width := t.Gives.Slack/math.Abs(t.Gives.X) + t.Rhs.Slack/math.Abs(t.Rhs.X)
	d := p.Search(e, nil, int(math.Min(repairOdds/(width+judge.Noise), judge.MaxEdits)), func(edited *formulas.Expr) bool {
		r := retry(edited)
		keepsUnits := math.Abs(r.Gives.X/r.Lhs.X*t.Lhs.X/t.Gives.X-1) < diagnose.RoundingBand || r.Lhs.X*t.Lhs.X == 0
		isBalanced := !r.DimensionsDiffer() || t.DimensionsDiffer() && keepsUnits && (r.Lhs.MayLackUnits() || r.Rhs.Quantities == 0)
		return r.Match == judge.Agree && r.Gives.Overlaps(r.Rhs.Value) && isBalanced
	})
	// Some change of one digit fits nearly any result, so the problem must have the new number.
	if d.Cause == diagnose.Digits && d.Replacement.Op == formulas.Number {
		meant, _ := d.Replacement.Value.Float64()
		if !slices.ContainsFunc(p.Data, func(d judge.Datum) bool { return d.Value == meant }) {
			return diagnose.Diagnosis{Cause: diagnose.Unknown}
		}
	}
	return d
}
