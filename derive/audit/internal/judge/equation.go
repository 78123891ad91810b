package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// An equation is a link that is no identity, and may yet be solved.
type equation struct {
	a, b         *document.Side
	names        []string
	chain        int
	verdict      int  // its place among the verdicts
	isDefinition bool // a is a symbol, so what follows need not be a solution
}

func (c *checker) addEquation(a, b *document.Side, verdict int, isDefinition bool) {
	if len(a.Readings) == 0 || len(b.Readings) == 0 {
		return
	}
	if names := c.reach(formulas.New(formulas.Sub, a.Readings[0], b.Readings[0])); len(names) > 0 {
		c.equations = append(last(c.equations, 2*maxOptions), &equation{a, b, names, c.now, verdict, isDefinition})
	}
}

// addDefinition notes "subject = b", which may be rearranged, or solved if the subject has a value.
func (c *checker) addDefinition(subject, b *document.Side, verdict int) {
	c.addEquation(subject, b, verdict, !slices.Contains(c.symbols(b.Readings[0]), c.nameOf(subject)))
}

// isUnknown reports whether name is in an equation of this part.
func (c *checker) isUnknown(name string) bool {
	return slices.ContainsFunc(c.equations, func(q *equation) bool {
		return !q.isDefinition && c.chains[q.chain].Part == c.part() && c.isWorking(c.chains[q.chain]) && slices.Contains(q.names, name)
	})
}

// maxSteps is how many chains before a solution its equation may stand.
const maxSteps = 8

// solve puts what body says of name back into the equations before it.
func (c *checker) solve(name string, body []*document.Side) Verdict {
	v := unchecked(whyDefinition)
	var later *equation // the next step, if the solution satisfies it
	for i, q := range slices.Backward(c.equations) {
		if q.chain == c.now || !slices.Contains(q.names, name) || q.isDefinition && c.nameOf(q.a) == name {
			continue
		}
		if c.chains[q.chain].Part != c.part() || c.now > q.chain+maxSteps {
			break
		}
		holds, failure := c.putBack(q, name, body)
		switch {
		case holds:
			if v, later = (Verdict{}), q; !q.isDefinition && c.verdicts[q.verdict].Slip == nil {
				c.verdicts[q.verdict].Reason, c.verdicts[q.verdict].ReadAs = nil, ""
			}
			continue
		case failure == nil || c.verdicts[q.verdict].Reason == nil || c.verdicts[q.verdict].Reason == whyCarried:
			continue
		case later == nil && v.Reason != nil && c.isSolution(q, body):
			// If it satisfies an earlier equation, this one is a miscopy of that, or else another matter.
			for _, p := range slices.Backward(last(c.equations[:i], maxOptions)) {
				if p.isDefinition || !slices.Contains(p.names, name) || c.compare(p.a, p.b, byFormulas).match == agree { // any value satisfies it
					continue
				}
				if before, _ := c.putBack(p, name, body); before {
					if d := c.miscopy(p, q, name, body[0], failure); d.Cause != diagnose.Unknown {
						c.verdicts[q.verdict] = c.miscopySlip(q, name, body[0], failure, d)
					}
					return Verdict{}
				}
			}
			c.verdicts[q.verdict].Reason = whyCarried
			return c.solutionSlip(name, body[0], failure)
		case later != nil && !q.isDefinition && !later.isDefinition && later.chain == q.chain+1 && c.isStep(later.chain) && len(q.names) == len(later.names):
			faulty := later
			if i > 0 && c.equations[i-1].chain == q.chain-1 && slices.Contains(c.equations[i-1].names, name) {
				if before, _ := c.putBack(c.equations[i-1], name, body); before {
					faulty = q
				}
			}
			c.verdicts[faulty.verdict] = c.stepSlip(q, faulty, name, body[0], failure)
		}
		break
	}
	return v
}

// miscopy finds the small edit that would make q the equation p or, if the solution is a formula, satisfied by it.
func (c *checker) miscopy(p, q *equation, name string, solution *document.Side, failure *comparison) diagnose.Diagnosis {
	if c.isSymbolic(solution) {
		defer c.suppose(c.trials(q, name, solution.Readings[0])...)()
		return c.search(failure.left, nil, maxEdits, func(e *formulas.Expr) bool {
			return c.compareAs(e, failure.right, false, failure.mode, &reading{}).match == agree
		})
	}
	if t := c.compare(p.a, q.a, byNames); t.match == differ && c.compare(p.b, q.b, byNames).match == agree {
		return c.mend(&t, nil)
	}
	if t := c.compare(p.b, q.b, byNames); t.match == differ && c.compare(p.a, q.a, byNames).match == agree {
		return c.mend(&t, nil)
	}
	return diagnose.Diagnosis{Cause: diagnose.Unknown}
}

// isStep reports whether a chain is offered as following from the one before.
func (c *checker) isStep(chain int) bool {
	mood := c.chains[chain].Mood
	return mood == document.Plain || mood == document.Concluding && c.chains[chain].Words <= 3*fewWords
}

// isSolution reports whether body is offered as the solution of q, and not as a datum or a guess.
func (c *checker) isSolution(q *equation, body []*document.Side) bool {
	chain := c.chains[c.now]
	if body[0].Unsure {
		return false
	}
	for i := q.chain + 1; i < c.now; i++ {
		subjects, _ := c.divide(c.chains[i])
		if len(subjects) == 0 && !slices.ContainsFunc(c.equations, func(o *equation) bool { return o.chain == i }) || !c.isStep(i) {
			return false
		}
	}
	lit, isLiteral := c.literalOf(body[0])
	switch {
	case isLiteral && (c.isGiven(lit) || body[0].Noted && lit.Digits < 3 && chain.Mood != document.Concluding):
		return false
	case q.isDefinition:
		return chain.Mood == document.Concluding && c.now == q.chain+1 && c.isStep(c.now)
	}
	return c.isStep(c.now) || chain.Mood == document.Worded && lit.Number != nil && lit.Digits >= 3 && chain.Words <= 3*fewWords
}

// putBack reports whether q holds with name as body says. If it plainly does
// not, it returns the comparison that shows it.
func (c *checker) putBack(q *equation, name string, body []*document.Side) (holds bool, failure *comparison) {
	a := q.a
	if q.isDefinition {
		if m := c.latest(c.nameOf(a), isValue); m != nil && m.expr != nil && !c.isSymbolic(body[0]) {
			a = sideOf(m.expr)
		} else if !c.isSymbolic(body[0]) {
			return false, nil
		}
	}
	e := body[0].Readings[0]
	defer c.suppose(c.trials(q, name, e)...)()
	if c.hasSymbols(e) {
		return c.putBackFormula(q, name, e)
	}
	t := c.test(q.b, a)
	if c.isNumeric(q.b) {
		t = c.test(a, q.b)
	}
	if t.match >= near && slices.ContainsFunc(t.used(), func(m *meaning) bool { return m.name == name }) {
		return true, nil
	}
	isSettled := !slices.ContainsFunc(q.names, func(other string) bool { return other != name && c.isSolvedFor([]string{other}) })
	if t.match == differ && isSettled && c.excuse(&t, a, q.b) == nil && !q.b.Approx && (!t.dimensionsDiffer() || t.rhs.isZero()) && !c.holdsForOthers(a, q.b) {
		return false, &t
	}
	return false, nil
}

func (c *checker) putBackFormula(q *equation, name string, e *formulas.Expr) (holds bool, failure *comparison) {
	own := c.symbols(e)
	if slices.Contains(own, name) {
		return false, nil
	}
	modes := []mode{byNames, byFormulas, byAllThatIsKnown}
	if q.isDefinition { // expanding its symbol would make it hold whatever the solution
		if modes = modes[:1]; !slices.Contains(own, c.nameOf(q.a)) {
			return false, nil
		}
	}
	for _, m := range modes {
		t := c.compare(q.a, q.b, m)
		if t.match >= near && slices.Contains(t.used(), c.trial[0]) {
			return true, nil
		}
		if t.match != differ || failure != nil || q.b.Approx || c.excuse(&t, q.a, q.b) != nil {
			continue
		}
		// The solution must be in all the other symbols of the equation, and no more.
		solution := c.influences(e, &t)
		undo := c.suppose()
		equation := c.influences(formulas.New(formulas.Sub, t.left, t.right), &t)
		undo()
		i := slices.Index(equation, name)
		if i >= 0 && slices.Equal(slices.Delete(equation, i, i+1), solution) && !slices.ContainsFunc(solution, isOpaque) && len(solution) > 1 {
			failure = &t
		}
	}
	return false, failure
}

// trials lists how the solution e may go into q. A number is allowed some careless rounding.
func (c *checker) trials(q *equation, name string, e *formulas.Expr) []*meaning {
	lit, ok := c.Literal(e)
	if !ok {
		return []*meaning{{name: name, expr: e, isFormula: c.hasSymbols(e), chain: c.now}}
	}
	slack := shownSlack(lit) + diagnose.RoundingBand*lit.Value
	hasUnits := c.hasDimensions(q.a.Readings[0]) || c.hasDimensions(q.b.Readings[0]) || isPure(dimensionOf(lit.Unit))
	if lit.Unit == nil || hasUnits || len(q.names) > 1 {
		return []*meaning{{name: name, expr: e, slack: slack, chain: c.now}}
	}
	var list []*meaning // an equation in bare numbers may be in any unit
	for _, k := range slices.Compact([]float64{1, lit.Unit.Size, 1e3 * lit.Unit.Size, 1e3, 1e-3}) {
		list = append(list, &meaning{name: name, worked: value{x: lit.Signed(), slack: slack, wide: slack}.scaled(k), chain: c.now})
	}
	if offset := c.conventionOf(lit.Unit).offset; offset != 0 {
		list = append(list, &meaning{name: name, worked: value{x: lit.Signed()*lit.Unit.Size + offset, slack: slack + 0.2, wide: slack + 0.2}, chain: c.now})
	}
	return list
}

// suppose gives a symbol the meanings list, and no other, until the function that it returns is called.
func (s *scope) suppose(list ...*meaning) (undo func()) {
	before := s.trial
	s.trial = list
	s.clearCaches()
	return func() {
		s.trial = before
		s.clearCaches()
	}
}

// rootNear returns the value of name, in the unit of the literal e, that
// satisfies the failed equation t and is nearest to e.
func (c *checker) rootNear(name string, e *formulas.Expr, t *comparison) (float64, bool) {
	lit, _ := c.Literal(e)
	u := lit.Unit
	if t.lhs.quantities+t.rhs.quantities == 0 {
		u = nil
	}
	residual := func(x float64) float64 {
		defer c.suppose(&meaning{name: name, worked: value{x: x}, unit: u})()
		ev := evaluator{scope: c.scope, reading: &reading{}, mode: byValues}
		return ev.run(t.left).x - ev.run(t.right).x
	}
	size := math.Max(lit.Value, 1e-9)
	if x := -lit.Signed(); residual(x*0.99)*residual(x*1.01) < 0 { // only its sign is wrong
		return x, true
	}
	for _, reach := range []float64{0.3, 3, 3000} {
		roots, _ := numeric.Roots(nil, residual, lit.Signed()-reach*size, lit.Signed()+reach*size, nil, numeric.Quick)
		if len(roots) > 0 {
			distance := func(r numeric.Result) float64 { return math.Abs(r.Value - lit.Signed()) }
			return slices.MinFunc(roots, func(a, b numeric.Result) int { return cmp.Compare(distance(a), distance(b)) }).Value, true
		}
	}
	return 0, false
}
