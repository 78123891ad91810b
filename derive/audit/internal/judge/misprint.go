package judge

import (
	"math"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// These are the slips of typesetting and scanning, which change where an
// equation ends or what a character is.

// lookalikes maps the letters that are taken for digits to those digits.
var lookalikes = strings.NewReplacer("l", "1", "I", "1", "O", "0", "S", "5", " ", "", "*", "")

// misread finds a datum stated again with a letter of its unit turned into a digit, as 251b for 25 lb.
func (c *checker) misread(earlier []*meaning, b *document.Side) (v Verdict, ok bool) {
	if e := b.Readings[0]; e.Op != formulas.Mul || c.Numbers[e.Args[0]] == nil || !c.isSymbolic(b) {
		return Verdict{}, false
	}
	printed := c.showSide(b)
	for _, m := range earlier {
		if m.expr == nil {
			continue
		}
		of, _ := c.Literal(m.expr)
		if of.Number == nil || of.Unit == nil || strings.HasPrefix(printed, of.Text+"*") || lookalikes.Replace(of.String()) != lookalikes.Replace(printed) {
			continue
		}
		d := diagnose.Diagnosis{Cause: diagnose.Symbol, Explanation: "a letter of the unit has become a digit", Suggestion: of.String()}
		slip := newSlip(d, m.name+" is "+printed+" here, but was "+of.String()+" before", printed, of.String())
		return Verdict{Offset: b.Offset, ReadAs: m.name + " = " + printed, Slip: slip}, true
	}
	return Verdict{}, false
}

// splitProduct explains a symbol that seems to take a new value, as the L of
// "b = 0.4  L = 2 m" does, where that value is the product's.
func (c *checker) splitProduct(k *claim, m *meaning) (v Verdict, ok bool) {
	if c.now == 0 || c.chains[c.now].Words > 0 {
		return Verdict{}, false
	}
	before := c.chains[c.now-1].Sides
	factor, _ := c.literalOf(before[len(before)-1])
	if factor.Number == nil || factor.Unit != nil || len(before) != 2 {
		return Verdict{}, false
	}
	if c.test(sideOf(formulas.New(formulas.Mul, factor.Node, m.expr)), k.b).match != agree {
		return Verdict{}, false
	}
	joined := c.showSide(before[0]) + " = " + factor.String() + "*" + m.name + " = " + c.showSide(k.b)
	d := diagnose.Diagnosis{Cause: diagnose.Operator, Explanation: "a gap has split the product " + factor.String() + "*" + m.name, Suggestion: joined}
	slip := newSlip(d, m.name+" is "+c.showSide(k.b)+" here, but was "+c.Show(m.expr)+" before", c.showSide(k.b), c.Show(m.expr))
	return Verdict{ReadAs: c.showSide(k.b), Slip: slip}, true
}

// runTogether finds a chain a = b·c = d that is the equation a = b and, with no
// gap before it, c = d, which is its square or its root.
func (c *checker) runTogether(k *claim) (v Verdict, ok bool) {
	if k.headed || k.next == nil || !c.isSymbolic(k.a) || !c.isSymbolic(k.next) || k.b.Readings[0].Op != formulas.Mul {
		return Verdict{}, false
	}
	a, middle, d := k.a.Readings[0], k.b.Readings[0], k.next.Readings[0]
	first, second := formulas.New(formulas.Div, a, middle.Args[0]), formulas.New(formulas.Div, middle.Args[1], d)
	for _, pair := range [][2]*formulas.Expr{{first, second}, {second, first}} {
		t := c.compareAs(pair[0], formulas.New(formulas.Pow, pair[1], formulas.Int(2)), false, byNames, &reading{})
		if t.match == agree && math.Abs(t.lhs.x-1) > diagnose.RoundingBand && len(c.influences(first, &t)) > 1 {
			apart := c.Show(a) + " = " + c.Show(middle.Args[0]) + ", " + c.Show(middle.Args[1]) + " = " + c.Show(d)
			slip := &Slip{Cause: diagnose.Operator, Message: "two equations have run together: a gap is missing before " + c.Show(middle.Args[1]), Printed: c.Show(middle), Suggestion: apart}
			return Verdict{ReadAs: c.Show(a) + " = " + c.Show(middle) + " = " + c.Show(d), Slip: slip}, true
		}
	}
	return Verdict{}, false
}
