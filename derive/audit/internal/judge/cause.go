package judge

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// diagnoseResult finds the cause of a wrong number: a slip in it or, failing
// that, in the working before it.
func (c *checker) diagnoseResult(t *comparison, lit literal) diagnose.Diagnosis {
	plain := lit
	if lit.Unit != nil && lit.Unit.Unknown {
		plain.Unit = nil
	}
	printed, err := units.Parse(plain.String())
	if err != nil {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	var d diagnose.Diagnosis
	if t.gives.dim == t.rhs.dim {
		d = diagnose.Value(printed, printed.Unit().ToSI(c.inUnitOf(t, lit)), printed.Unit())
	} else {
		d = diagnose.Value(printed, t.lhs.x, c.unitFor(t.lhs.dim))
	}
	if d.Cause == diagnose.Rounding { // but the inputs leave no room for it
		d.Cause, d.Explanation = diagnose.Digits, "a digit is wrong, by more than rounding accounts for"
	}
	// A result that is off by a root is more likely a misplaced root sign than a lost factor.
	isUnexplained := d.Cause == diagnose.Unknown || d.Cause == diagnose.Dimension || d.ByRoot
	if _, isConversion := c.Literal(t.left); !isConversion && isUnexplained {
		mended := c.mendNumbers(t, t.left, func(e *formulas.Expr) comparison {
			return c.compareAs(e, t.right, false, t.mode, t.reading.again())
		})
		if mended.Cause != diagnose.Unknown {
			mended.Explanation = "the result would be right with one change to the working: " + mended.Explanation
			return mended
		}
	}
	return d
}

// isLeftOver reports whether the subject at hand has had the value lit before.
func (c *checker) isLeftOver(lit literal) bool {
	return slices.ContainsFunc(c.data, func(d datum) bool { return slices.Contains(c.defining, d.name) && d.String() == lit.String() })
}

// mendNumbers looks for the edit of e that makes a link hold. One value is a
// wide target, so the wider it is, the fewer edits are tried.
func (c *checker) mendNumbers(t *comparison, e *formulas.Expr, retry func(*formulas.Expr) comparison) diagnose.Diagnosis {
	width := t.gives.slack/math.Abs(t.gives.x) + t.rhs.slack/math.Abs(t.rhs.x)
	return c.search(e, nil, int(math.Min(0.15/(width+1e-9), maxEdits)), func(edited *formulas.Expr) bool {
		r := retry(edited)
		return r.match == agree && r.gives.overlaps(r.rhs.value) && (t.dimensionsDiffer() || !r.dimensionsDiffer())
	})
}

// diagnoseRatio names the factor between two pieces of working.
func diagnoseRatio(t *comparison) diagnose.Diagnosis {
	if t.gives.dim != t.rhs.dim {
		return diagnose.Diagnosis{Cause: diagnose.Dimension, Explanation: "it is " + t.rhs.dim.Describe() + " but should be " + t.gives.dim.Describe()}
	}
	printed, err := units.Parse(units.Format(t.rhs.x, 3))
	if err != nil {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	d := diagnose.Value(printed, t.gives.x, units.Unit{})
	if d.Cause != diagnose.Scale && d.Cause != diagnose.Sign && d.Cause != diagnose.Factor {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	return diagnose.Diagnosis{Cause: d.Cause, Explanation: d.Explanation}
}

// diagnoseCopy finds the cause of lit, which should have been the literal of.
func diagnoseCopy(lit, of literal) diagnose.Diagnosis {
	d := diagnose.Diagnosis{Cause: diagnose.Digits}
	if lit.Unit == nil && of.Unit != nil {
		if figures(lit) == figures(of) {
			d.Cause = diagnose.Scale
		}
		return d
	}
	printed, err1 := units.Parse(lit.String())
	right, err2 := units.Parse(of.String())
	if err1 == nil && err2 == nil {
		if found := diagnose.Value(printed, right.SI(), right.Unit()); found.Cause != diagnose.Rounding && (found.Cause != diagnose.Unknown || !isMiscopied(of, lit)) {
			d = found
		}
	}
	d.Suggestion = of.String()
	return d
}
