package model

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// SameFunction reports whether two closed forms of r are equal wherever both have a
// value, with every given, fixed or not, ranging well around its value.
func (m *Model) SameFunction(r *catalog.Result, a, b *formulas.Expr) bool {
	if a == nil || b == nil {
		return false
	}
	t := m.results[r]
	x, y := m.formulaFor(t, a), m.formulaFor(t, b)
	var from, to float64
	if t.profile != nil {
		from, _, to = m.Extent(r, m.given)
	}
	m.refill()
	random := rand.New(rand.NewPCG(1, 1))
	for draw := range 200 {
		octaves := float64(2 + 8*(draw%2)) // far out too, to reach a branch that the ranges miss by much
		p := m.newPoint()
		for i, value := range m.given.data {
			if value == 0 {
				value = m.givens[i].given.Value.Unit().ToSI(1)
			}
			if p.data[i] = value * math.Exp2(octaves*(2*random.Float64()-1)); m.givens[i].given.Whole {
				p.data[i] = math.Round(p.data[i])
			}
		}
		if m.load(p, numeric.Quick); t.profile != nil {
			m.set(t.profile.x, from+(to-from)*random.Float64())
		}
		u, okU := m.refined(x)
		v, okV := m.refined(y)
		if okU && okV && math.Abs(u.SI-v.SI) > 1e-12*math.Abs(u.SI)+u.Error+v.Error {
			return false
		}
	}
	return true
}

// Restates reports whether the model of r is the closed form itself, but for
// names given to its pieces and the order of its terms and factors.
func (m *Model) Restates(r *catalog.Result, form *formulas.Expr) bool {
	s := shapes{ids: map[string]int{}, known: map[*node]int{}}
	return s.of(m.results[r].subject()) == s.of(m.formulaFor(m.results[r], form))
}

// shapes numbers nodes so that those which differ only in the order of terms and factors get one number.
type shapes struct {
	ids   map[string]int
	known map[*node]int
}

// explicit returns the other side of an equation that has the unknown n alone on one side, or else n.
func explicit(n *node) *node {
	if n.op == opVariable && n.v.block != nil && len(n.v.block.residuals) == 1 {
		sides := n.v.block.residuals[0].args
		if i := slices.Index(sides, n); i >= 0 && !sides[1-i].uses(n.v) {
			return explicit(sides[1-i])
		}
	}
	return n
}

func (s shapes) of(n *node) int {
	n = explicit(n)
	if id, ok := s.known[n]; ok {
		return id
	}
	var text string
	switch n.op {
	case formulas.Add, formulas.Sub:
		text = "sum" + s.operands(n, formulas.Add, formulas.Sub)
	case formulas.Mul, formulas.Div:
		text = "product" + s.operands(n, formulas.Mul, formulas.Div)
	default:
		text = fmt.Sprintf("%d %v %p %p", n.op, n.number, n.v, n.column)
		for _, arg := range n.args {
			text += fmt.Sprint(" ", s.of(arg))
		}
	}
	if _, ok := s.ids[text]; !ok {
		s.ids[text] = len(s.ids)
	}
	s.known[n] = s.ids[text]
	return s.ids[text]
}

// operands lists what a chain of op and its inverse joins, with how often each is joined each way.
func (s shapes) operands(n *node, op, inverse formulas.Op) string {
	counts := map[[2]int]int{}
	budget := 1000 // a chain may share its links
	var flatten func(n *node, sign int)
	flatten = func(n *node, sign int) {
		switch n, budget = explicit(n), budget-1; {
		case n.op == op && budget > 0:
			flatten(n.args[0], sign)
			flatten(n.args[1], sign)
		case n.op == inverse && budget > 0:
			flatten(n.args[0], sign)
			flatten(n.args[1], -sign)
		default:
			counts[[2]int{s.of(n), sign}]++
		}
	}
	flatten(n, 1)
	text := ""
	for _, k := range slices.SortedFunc(maps.Keys(counts), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) }) {
		text += fmt.Sprint(k, counts[k])
	}
	return text
}
