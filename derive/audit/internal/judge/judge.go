// Package judge gives a verdict on each equality of a text.
//
// Two sides are compared in every reading that the page allows (compare), and
// hold if any reading agrees. Sides that differ are wrong only if nothing
// excuses them (excuse) and the link is one that claims to be an identity:
// arithmetic (link), a formula and its numbers (substitution, result), algebra
// (algebra, calculus), a symbol stated again (restate), a solution (equation) or
// a formula's dimensions (dimension). A few slips are known by their look
// (misname, misprint, rearrange). What a chain says is then kept for those
// that follow (learn, scope).
//
// A chain is a run of sides joined by signs of equality, and a link is one such
// sign with its two sides. A chain's subjects are the symbols that it begins
// with, and its body is the rest. A slip is a mistake in the text. A number's
// slack is its tolerance: how far rounding may have moved it.
package judge

import (
	"context"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Verdict is the judgement of one sign of equality. It holds if it has
// neither a Reason nor a Slip.
type Verdict struct {
	Offset int     // in bytes, of the side that is judged
	Reason *Reason // why it is unchecked
	ReadAs string  // of one that does not hold
	Slip   *Slip
}

// A Slip is what is wrong with an equality.
type Slip struct {
	Cause                                  diagnose.Cause
	Message, Printed, Computed, Suggestion string
}

func (v Verdict) holds() bool {
	return v.Reason == nil && (v.Slip == nil || v.Slip.Cause == diagnose.Rounding)
}

func (v Verdict) isWrong() bool { return v.Reason == nil && !v.holds() }

func unchecked(why *Reason) Verdict { return Verdict{Reason: why} }

// A text may have so many nodes evaluated for each of its equalities, and so
// many more. An ordinary one needs far fewer.
const (
	budgetPerLink = 400
	spareBudget   = 4_000_000
)

// Text judges the equalities of d, in the order in which they stand.
func Text(ctx context.Context, d *document.Document) ([]Verdict, error) {
	mem := &memory{inherited: map[string]*meaning{}, conventions: map[string]convention{}, powers: map[units.Dimension]powers{}, running: &evaluator{}, budget: spareBudget}
	var verdicts []Verdict
	for p := range d.Problems {
		c := newChecker(d.Leaves, p, mem)
		for c.now = range c.chains {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			c.chain()
		}
		c.carryForward(len(verdicts) == 0)
		verdicts = append(verdicts, c.verdicts...)
	}
	return verdicts, ctx.Err()
}

// A checker goes through the chains of one problem.
type checker struct {
	*scope
	verdicts       []Verdict
	equations      []*equation
	discrepancies  []discrepancy
	unbalanced     []string // the faults of dimension already reported
	dimensions     *formulas.Scope
	hasSolution    bool             // a heading parts the statement from the solution
	working        bool             // this part has begun to calculate
	usesLaterValue bool             // this link was tested with a value that comes later
	wrongFormulas  []*formulas.Expr // formulas whose next step was wrong
	mended         *formulas.Expr   // what the last wrong formula of this chain should be
	endConfirmed   bool             // the end of this chain agrees with an earlier formula
	corrected      *meaning         // what this chain's wrong result should be
}

func newChecker(leaves document.Leaves, p *document.Problem, mem *memory) *checker {
	c := &checker{scope: &scope{
		Leaves: leaves, chains: p.Chains, memory: mem,
		meanings: map[string][]*meaning{}, functions: map[string][]*meaning{}, subjects: map[string][]int{}, unitsSeen: map[string]bool{},
		slacks: map[*formulas.Expr]float64{}, offered: map[offer][]*meaning{}, compared: map[pairing]*comparison{},
	}}
	c.hasSolution = slices.ContainsFunc(p.Chains, func(chain *document.Chain) bool { return chain.Solution })
	firstWorking := math.MaxInt
	for i, chain := range p.Chains {
		subjects, body := c.divide(chain)
		for _, side := range subjects {
			name := c.nameOf(side)
			c.subjects[name] = append(c.subjects[name], i)
		}
		for _, side := range body {
			if lit, ok := c.literalOf(side); ok {
				c.noteUnit(lit.Unit)
			}
		}
		if c.isWorking(chain) {
			firstWorking = min(firstWorking, chain.Sides[0].Offset)
		}
	}
	for _, e := range p.Mentions[:min(len(p.Mentions), maxData/2)] {
		lit, _ := c.Literal(e)
		c.noteUnit(lit.Unit)
		if lit.Node.Offset < firstWorking && (lit.Unit != nil || lit.Decimals > 0) {
			c.record("", e, 0, given)
		} else if lit.Unit != nil {
			c.record("", e, usualSlack(lit), stated)
		}
	}
	c.dimensions = c.knownDimensions()
	return c
}

// isWorking reports whether a chain calculates, and does not just state a datum or a formula.
func (c *checker) isWorking(chain *document.Chain) bool {
	subjects, body := c.divide(chain)
	return (chain.Solution || !c.hasSolution) && (len(subjects) == 0 || len(body) > 1) && slices.ContainsFunc(body, func(side *document.Side) bool {
		_, isLiteral := c.literalOf(side)
		return !isLiteral && !side.InWords
	})
}

// chain judges the links of the chain at hand, and learns what it says.
func (c *checker) chain() {
	chain := c.chains[c.now]
	if c.now > 0 && (c.chains[c.now-1].Part != chain.Part || c.chains[c.now-1].Solution != chain.Solution) {
		c.working = false
	}
	c.clearCaches()
	c.corrected, c.mended, c.endConfirmed = nil, nil, false
	c.budget = max(-spareBudget, min(c.budget, spareBudget)) + budgetPerLink*len(chain.Sides)
	subjects, body := c.divide(chain)
	c.defining = c.defining[:0]
	for _, subject := range subjects {
		c.defining = append(c.defining, c.nameOf(subject))
	}
	first := len(c.verdicts)
	c.verdicts = append(c.verdicts, make([]Verdict, len(chain.Sides)-1)...)
	verdicts := c.verdicts[first:]
	for i, subject := range subjects {
		verdicts[i] = c.restate(subject, body, first+i)
	}
	for i := 1; i < len(body); i++ {
		n := len(subjects) + i - 1
		c.usesLaterValue = false
		verdicts[n] = c.link(subjects, body, i, n > 0 && verdicts[n-1].isWrong())
		if verdicts[n].Reason != nil && len(chain.Sides) == 2 {
			if v, ok := c.miscollected(body[0], body[1]); ok {
				verdicts[n] = v
			}
		}
		if verdicts[n].Reason != nil || c.usesLaterValue {
			c.addEquation(body[i-1], body[i], first+n, false)
		}
	}
	if !slices.ContainsFunc(verdicts, Verdict.isWrong) {
		c.balance(subjects, body, verdicts)
	}
	for i := range verdicts {
		v := &verdicts[i]
		if v.Offset == 0 {
			v.Offset = chain.Sides[i+1].Offset
		}
		if v.Reason != nil {
			v.ReadAs = c.showSide(chain.Sides[i]) + " = " + c.showSide(chain.Sides[i+1])
		}
	}
	c.learn(subjects, body, slices.ContainsFunc(verdicts, Verdict.isWrong))
}

// carryForward leaves this problem's values to the next ones. They may be meant
// there, but only the constants at the top of a text are sure to be.
func (c *checker) carryForward(atTop bool) {
	for name := range c.meanings {
		m := c.latest(name, func(m *meaning) bool { return isValue(m) && m.expr != nil })
		if old := c.inherited[name]; m == nil || old != nil && old.doubt == nil {
			continue
		}
		carried := *m
		if carried.chain = -1; !atTop || c.working || c.chains[m.chain].Solution {
			carried.doubt = because(name + " has a value only in an earlier problem")
		}
		c.inherited[name] = &carried
	}
}
