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

// An Equation is a link that is no identity, and may yet be solved.
type Equation struct {
	A, B         *document.Side
	Names        []string
	Chain        int
	Link         int  // its place among those of the problem
	IsDefinition bool // a is a symbol, so what follows need not be a solution
}

func (s *Scope) AddEquation(a, b *document.Side, link int, isDefinition bool) {
	if len(a.Readings) == 0 || len(b.Readings) == 0 {
		return
	}
	if names := s.reach(formulas.New(formulas.Sub, a.Readings[0], b.Readings[0])); len(names) > 0 {
		s.Equations = append(Last(s.Equations, 2*MaxOptions), &Equation{a, b, names, s.Now, link, isDefinition})
	}
}

// AddDefinition notes "subject = b", which may be rearranged, or solved if the subject has a value.
func (s *Scope) AddDefinition(subject, b *document.Side, link int) {
	s.AddEquation(subject, b, link, !slices.Contains(s.Symbols(b.Readings[0]), s.NameOf(subject)))
}

// IsUnknown reports whether name is in an equation of this part.
func (s *Scope) IsUnknown(name string) bool {
	return slices.ContainsFunc(s.Equations, func(q *Equation) bool {
		return !q.IsDefinition && s.Chains[q.Chain].Part == s.Part() && s.isWorking(s.Chains[q.Chain]) && slices.Contains(q.Names, name)
	})
}

// MaxSteps is how many chains before a solution its equation may stand.
const MaxSteps = 8

// Trials lists how the solution e may go into q. A number is allowed some careless rounding.
func (s *Scope) Trials(q *Equation, name string, e *formulas.Expr) []*Meaning {
	lit, ok := s.Literal(e)
	if !ok {
		return []*Meaning{{Name: name, Expr: e, IsFormula: s.HasSymbols(e), Chain: s.Now}}
	}
	slack := ShownSlack(lit) + diagnose.RoundingBand*lit.Value
	hasUnits := s.hasDimensions(q.A.Readings[0]) || s.hasDimensions(q.B.Readings[0]) || IsPure(dimensionOf(lit.Unit))
	if lit.Unit == nil || hasUnits || len(q.Names) > 1 {
		return []*Meaning{{Name: name, Expr: e, slack: slack, Chain: s.Now}}
	}
	var list []*Meaning // an equation in bare numbers may be in any unit
	for _, k := range slices.Compact([]float64{1, lit.Unit.Size, 1e3 * lit.Unit.Size, 1e3, 1e-3}) {
		list = append(list, &Meaning{Name: name, Worked: Value{X: lit.Signed(), Slack: slack, wide: slack}.Scaled(k), Chain: s.Now})
	}
	if offset := s.ConventionOf(lit.Unit).offset; offset != 0 {
		list = append(list, &Meaning{Name: name, Worked: Value{X: lit.Signed()*lit.Unit.Size + offset, Slack: slack + 0.2, wide: slack + 0.2}, Chain: s.Now})
	}
	return list
}

// Suppose gives a symbol the meanings list, and no other, until the function that it returns is called.
func (s *Scope) Suppose(list ...*Meaning) (undo func()) {
	before := s.trial
	s.trial = list
	s.clearCaches()
	return func() {
		s.trial = before
		s.clearCaches()
	}
}

// RootNear returns the value of name, in the unit of the literal e, that
// satisfies the failed equation t and is nearest to e.
func (s *Scope) RootNear(name string, e *formulas.Expr, t *Comparison) (float64, bool) {
	lit, _ := s.Literal(e)
	u := lit.Unit
	if t.Lhs.Quantities+t.Rhs.Quantities == 0 {
		u = nil
	}
	residual := func(x float64) float64 {
		defer s.Suppose(&Meaning{Name: name, Worked: Value{X: x}, Unit: u})()
		ev := evaluator{Scope: s, reading: &reading{}, mode: ByValues}
		return ev.run(t.Left).X - ev.run(t.Right).X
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
