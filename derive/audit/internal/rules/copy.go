package rules

import (
	"cmp"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/formulas"
)

// These rules find a quantity that the prose states, and the working prints with two digits swapped.

var miscopiedDatum = &rule[*chain]{
	name:    "datum",
	doc:     "A stated quantity is never used, and the working has it with two digits swapped.",
	find:    findMiscopiedDatum,
	excuses: []*excuse{unsureSide},
}

func findMiscopiedDatum(c *chain) *suspect {
	for n, side := range c.body {
		if !c.isCalculation(side) {
			continue
		}
		for _, lit := range c.Literals(side.Readings[0]) {
			if lit.Unit == nil {
				continue
			}
			i := slices.IndexFunc(c.Data, func(d judge.Datum) bool {
				return d.Origin != judge.Derived && d.Node.Offset < side.Offset && lit.Node.Offset-d.Node.Offset < maxReach && isTransposition(d.Literal, lit)
			})
			if i < 0 || c.isStated(lit) || c.isPutIn(c.Data[i].Literal) {
				continue
			}
			return &suspect{c.about(n), func() Verdict {
				of := c.Data[i].Literal
				slip := newSlip(diagnoseCopy(lit, of), lit.String()+" is put in, but "+of.String()+" was stated", lit.String(), of.String())
				return Verdict{Offset: lit.Node.Offset, ReadAs: c.ShowSide(side), Slip: slip}
			}}
		}
	}
	return nil
}

// maxReach is how many bytes a datum may stand before its use: a page or two, with any markup.
const maxReach = 12_000

// isTransposition reports whether two quantities in one unit differ only by two neighbouring digits that are swapped.
func isTransposition(a, b document.Literal) bool {
	if a.Unit == nil || b.Unit == nil || a.Unit.Text != b.Unit.Text || len(a.Text) != len(b.Text) || a.Value == b.Value {
		return false
	}
	x, y := []byte(judge.Figures(a)), []byte(judge.Figures(b))
	slices.Sort(x)
	slices.Sort(y)
	isShort := len(a.Text) < 3 // 12 and 21 are both common
	return !isShort && slices.Equal(x, y) && judge.Figures(a) != judge.Figures(b) && a.Half == b.Half && judge.IsMiscopied(a, b)
}

// isStated reports whether the problem has the quantity lit in some other place than its working.
func (p *pass) isStated(lit document.Literal) bool {
	return slices.ContainsFunc(p.Data, func(d judge.Datum) bool { return d.Node != lit.Node && judge.IsCopy(d.Literal, lit) })
}

// isPutIn reports whether a calculation near the chain at hand has the quantity lit.
func (p *pass) isPutIn(lit document.Literal) bool {
	for _, chain := range p.nearby() {
		for _, side := range chain.Sides {
			_, isLiteral := p.LiteralOf(side)
			if !isLiteral && len(side.Readings) > 0 && slices.ContainsFunc(p.Literals(side.Readings[0]), func(other document.Literal) bool { return judge.IsCopy(lit, other) }) {
				return true
			}
		}
	}
	return false
}

// nearby lists the chains around the one at hand, which are all of any ordinary problem.
func (p *pass) nearby() []*document.Chain {
	return p.Chains[max(0, p.Now-recentLinks):min(len(p.Chains), p.Now+recentLinks)]
}

var resultInProse = &rule[*chain]{
	name:    "result-in-prose",
	doc:     "The prose after a result repeats it with two digits swapped.",
	find:    findResultInProse,
	excuses: []*excuse{unsureSide},
}

func findResultInProse(c *chain) *suspect {
	n := len(c.body) - 1
	worked, ok := c.LiteralOf(c.body[n])
	if !ok || n == 0 || worked.Unit == nil || c.verdicts[c.linkTo(n)].Reason != nil {
		return nil
	}
	mentions := c.problem.Mentions
	i, _ := slices.BinarySearchFunc(mentions, worked.Node.Offset, func(e *formulas.Expr, offset int) int {
		lit, _ := c.Literal(e)
		return cmp.Compare(lit.Node.Offset, offset)
	})
	if i == len(mentions) {
		return nil
	}
	lit, _ := c.Literal(mentions[i])
	isNext := c.Now+1 == len(c.Chains) || lit.Node.Offset < c.Chains[c.Now+1].Sides[0].Offset
	if !isNext || !isTransposition(worked, lit) || c.isStated(lit) || c.isPutIn(lit) {
		return nil
	}
	k := c.about(n)
	k.link = inProse
	return &suspect{k, func() Verdict {
		slip := newSlip(diagnoseCopy(lit, worked), "the result is "+lit.String()+" here, but was "+worked.String()+" before", lit.String(), worked.String())
		return Verdict{Offset: lit.Node.Offset, ReadAs: worked.String() + " = " + lit.String(), Slip: slip}
	}}
}
