package judge

import (
	"cmp"
	"math"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

func (c *checker) roundingSlip(k *claim) Verdict {
	computed, printed := c.values(&k.comparison)
	slip := &Slip{Cause: diagnose.Rounding, Printed: printed, Computed: computed}
	slip.Message = "printed " + printed + ", but the numbers give " + computed + ": the difference is small enough to come from rounding"
	if _, ok := c.Literal(k.right); ok {
		slip.Suggestion = computed
	}
	return Verdict{ReadAs: c.readAs(&k.comparison), Slip: slip}
}

// valueSlip reports two sides whose values differ.
func (c *checker) valueSlip(k *claim) Verdict {
	t := &k.comparison
	computed, printed := c.values(t)
	message := "printed " + printed + ", but the numbers give " + computed
	var d diagnose.Diagnosis
	lit, isResult := c.Literal(t.right)
	switch clash := cmp.Or(t.lhs.clash, t.rhs.clash); {
	case clash != nil && !t.lhs.mayLackUnits():
		d.Cause, computed = diagnose.Dimension, ""
		message = c.Show(clash.sum) + " adds " + clash.left.Describe() + " and " + clash.right.Describe()
	case isResult:
		if d = c.diagnoseResult(t, lit); d.Cause == diagnose.Unknown && c.isLeftOver(lit) {
			message += ": it seems left over from an earlier result"
		}
		c.corrected = &meaning{worked: value{x: c.inUnitOf(t, lit), slack: shownSlack(lit)}, unit: lit.Unit, origin: derived}
		if t.gives.dim != t.rhs.dim {
			u := c.unitFor(t.lhs.dim)
			c.corrected.worked.x, c.corrected.unit = u.FromSI(t.lhs.x), &unit{Unit: u, Text: u.String(), Size: u.ToSI(1)}
		}
		c.corrected.worked.slack = diagnose.RoundingBand * math.Abs(c.corrected.worked.x)
	default:
		message = "this side comes to " + printed + ", but the one before it to " + computed
		if d = c.mendNumbers(t, t.right, func(e *formulas.Expr) comparison {
			return c.compareAs(t.left, e, false, t.mode, t.reading.again())
		}); d.Cause == diagnose.Unknown {
			d = diagnoseRatio(t)
		}
	}
	c.discrepancies = append(c.discrepancies, discrepancy{t.lhs.used, t.distance()})
	return Verdict{ReadAs: c.readAs(t), Slip: newSlip(d, message, printed, computed)}
}

func newSlip(d diagnose.Diagnosis, message, printed, computed string) *Slip {
	if d.Explanation != "" && d.Cause != diagnose.Unknown {
		message += ": " + d.Explanation
	}
	return &Slip{Cause: d.Cause, Message: message, Printed: printed, Computed: computed, Suggestion: d.Suggestion}
}

// copySlip reports the number lit, which was substituted for the value m.
func (c *checker) copySlip(k *claim, lit literal, m *meaning) Verdict {
	of, _ := c.Literal(m.expr)
	c.discrepancies = append(c.discrepancies, discrepancy{k.lhs.used, k.distance()})
	message := lit.String() + " is put in for " + m.name + ", which is " + of.String()
	if m.name == "" {
		message = lit.String() + " stands where the formula has " + of.String()
	}
	slip := newSlip(diagnoseCopy(lit, of), message, lit.String(), of.String())
	return Verdict{Offset: lit.Node.Offset, ReadAs: c.readAs(&k.comparison), Slip: slip}
}

// restatedSlip reports a value that was stated before as m.
func (c *checker) restatedSlip(k *claim, m *meaning) Verdict {
	of, _ := c.Literal(m.expr)
	lit, _ := c.Literal(k.right)
	slip := newSlip(diagnoseCopy(lit, of), m.name+" is "+lit.String()+" here, but was "+of.String()+" before", lit.String(), of.String())
	return Verdict{ReadAs: lit.String(), Slip: slip}
}

// formulaSlip reports two formulas that are not identical.
func (c *checker) formulaSlip(t *comparison, d diagnose.Diagnosis) Verdict {
	if d.Cause == diagnose.Unknown {
		d = c.mendFactor(t)
	}
	if d.Cause == diagnose.Unknown && c.isProportional(t) {
		d = diagnose.Diagnosis{Cause: diagnose.Factor, Explanation: "it is " + units.Format(t.rhs.x/t.gives.x, 4) + " times that"}
	}
	c.wrongFormulas, c.mended = append(last(c.wrongFormulas, maxOptions), t.left), d.Repaired
	computed, printed := units.Format(t.gives.x, 4), units.Format(t.rhs.x, 4)
	message := "this formula is not the one before it"
	if d.Cause == diagnose.Unknown {
		message += " (" + printed + " against " + computed + " at a random point)"
	}
	return Verdict{ReadAs: c.readAs(t), Slip: newSlip(d, message, printed, computed)}
}

// solutionSlip reports a solution that does not satisfy its equation.
func (c *checker) solutionSlip(name string, solution *document.Side, t *comparison) Verdict {
	e := solution.Readings[0]
	d := diagnose.Diagnosis{Cause: diagnose.Unknown}
	computed := ""
	if lit, ok := c.Literal(e); ok {
		if x, ok := c.rootNear(name, e, t); ok {
			if printed, err := units.Parse(lit.String()); err == nil {
				d = diagnose.Value(printed, printed.Unit().ToSI(x), printed.Unit())
				computed = amount(x, max(lit.Digits, 3), printed.Unit().String())
			}
			c.corrected = &meaning{worked: value{x: x, slack: diagnose.RoundingBand * math.Abs(x)}, unit: lit.Unit, origin: derived}
		}
	} else if c.hasSymbols(e) {
		d = c.search(e, nil, maxEdits, func(edited *formulas.Expr) bool {
			defer c.suppose(&meaning{name: name, expr: edited, isFormula: true})()
			return c.compareAs(t.left, t.right, false, t.mode, &reading{}).match == agree
		})
	}
	message := name + " = " + c.Show(e) + " does not satisfy the equation before it"
	if computed != "" {
		message += ", which gives " + computed
	} else {
		message += " (its sides are " + units.Format(t.gives.x, 4) + " and " + units.Format(t.rhs.x, 4) + ")"
	}
	return Verdict{Offset: solution.Offset, ReadAs: c.readAs(t), Slip: newSlip(d, message, c.Show(e), computed)}
}

// miscopySlip reports an equation that was stated before in another way, which its solution satisfies.
func (c *checker) miscopySlip(q *equation, name string, solution *document.Side, t *comparison, d diagnose.Diagnosis) Verdict {
	message := name + " = " + c.showSide(solution) + " satisfies this equation as it stood before, but not as it stands here"
	return Verdict{Offset: q.a.Offset, ReadAs: c.readAs(t), Slip: newSlip(d, message, units.Format(t.rhs.x, 4), units.Format(t.gives.x, 4))}
}

// stepSlip reports a step of solving, faulty, where the solution does not satisfy q.
func (c *checker) stepSlip(q, faulty *equation, name string, solution *document.Side, t *comparison) Verdict {
	message := "this equation does not follow from the one before it, which " + name + " = " + c.showSide(solution) + " does not satisfy"
	if faulty == q {
		message = name + " = " + c.showSide(solution) + " satisfies the equations before and after this one, but not this one"
	}
	slip := &Slip{Cause: diagnose.Unknown, Message: message, Printed: units.Format(t.rhs.x, 4), Computed: units.Format(t.gives.x, 4)}
	return Verdict{Offset: faulty.a.Offset, ReadAs: c.readAs(t), Slip: slip}
}

// cancellingSlip reports a side b that is a term less itself.
func (c *checker) cancellingSlip(a, b *document.Side) Verdict {
	const message = "this side subtracts a term from itself, so it is zero and the other side is not: one of the two has lost a power or a factor"
	return Verdict{ReadAs: c.showSide(a) + " = " + c.showSide(b), Slip: &Slip{Cause: diagnose.Unknown, Message: message, Printed: "0"}}
}

// exponentSlip reports the power odd of a formula, whose numbers show that it should be meant.
func (c *checker) exponentSlip(k *claim, odd, meant *formulas.Expr) Verdict {
	formula := k.a.Readings[0]
	d := diagnose.Diagnosis{Cause: diagnose.Exponent, Explanation: c.Show(odd) + " should be " + c.Show(meant), Suggestion: c.Show(tree.Replace(formula, odd, meant))}
	slip := newSlip(d, "this formula is not the one that the numbers after it are put into", c.Show(odd), c.Show(meant))
	return Verdict{Offset: k.a.Offset, ReadAs: c.Show(formula) + " = " + c.showSide(k.b), Slip: slip}
}
