package express

import (
	"fmt"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// Inequality writes that the sign of v is among s, with terms on both sides.
func (p *Printer) Inequality(v exact.Value, s exact.Signs) *formulas.Expr {
	w, wr := p.Workspace, newWriter(p)
	var left, right sum
	if v = wr.recombine(v); len(v.Factors) > 1 {
		var positive exact.Value
		positive, v = v.Partition(func(f exact.Power) bool { return w.QuickSigns(f.Atom.Value()) == exact.Positive })
		if v.IsNumber() {
			v = v.Mul(positive)
		}
	}
	for _, u := range wr.sumOf(v.Scale(v.Coeff.Abs().Inv())) {
		if u.negative {
			right = append(right, term{e: u.e})
		} else {
			left = append(left, u)
		}
	}
	// The larger side goes first, unless that is a number.
	isNumber := func(side sum) bool { return side.expr().Op == formulas.Number }
	if isNumber(left) && (len(left) == 0 || len(right) > 0) || s&exact.NonZero == exact.Negative && !isNumber(right) {
		left, right, s = right, left, s.Times(exact.Negative)
	}
	for op, holds := range exact.Comparisons {
		if holds == s {
			return formulas.New(op, left.expr(), right.expr())
		}
	}
	panic(fmt.Sprintf("no comparison holds for the signs %b", s))
}
