package model

import (
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// Moved returns p with the SI value x for the given g.
func (m *Model) Moved(p *Point, g *catalog.Given, x float64) *Point {
	moved := m.newPoint()
	copy(moved.data, p.data)
	moved.data[slices.Index(m.part.Givens, g)] = x
	return moved
}

// A Path is formulas of one name that runs. If that is a given, the model is
// solved again for each of its values. All evaluations share one budget.
type Path struct {
	m         *Model
	base      *Point
	given     *catalog.Given // nil if the name is the path's own
	functions []*Function
	within    *target // holds only assumptions
	effort    numeric.Effort
	work      int
}

// Path compiles list, in which over runs while the other givens stay as at base.
// The path has no values where one of the assumptions does not hold.
func (m *Model) Path(base *Point, over string, assumptions []*catalog.Assumption, effort numeric.Effort, list ...*formulas.Expr) (*Path, error) {
	p := &Path{m: m, base: base, given: m.part.Given(over), within: &target{}, effort: effort, work: maxWork}
	for _, a := range assumptions {
		p.within.assumptions = append(p.within.assumptions, slices.Index(m.part.Assumptions, a))
	}
	for _, e := range list {
		f, err := m.Function(e, over)
		if err != nil {
			return nil, err
		}
		p.functions = append(p.functions, f)
	}
	return p, nil
}

// Spent reports whether the budget has run out, after which there are no values.
func (p *Path) Spent() bool { return p.work < 0 }

// Value returns the ith formula where the running name is t, or why it has no value.
func (p *Path) Value(i int, t float64) (float64, error) {
	m, f, point := p.m, p.functions[i], p.base
	if m.refill(); m.work < 0 || p.Spent() {
		m.work = -1
		return math.NaN(), m.failure(nil)
	}
	m.work = p.work
	defer func() { p.work = m.work }()
	if p.given != nil {
		if point = m.point; point == nil || !p.passes(point, t) {
			point = m.Moved(p.base, p.given, t)
		}
	}
	m.load(point, p.effort)
	if k, ok := m.admits(p.within); !ok && point.holds[k] == broken {
		return math.NaN(), &Violation{m.part.Assumptions[k]}
	} else if !ok {
		return math.NaN(), m.failure(m.assumptions[k])
	}
	m.set(f.over, t)
	x := m.eval(f.node)
	if !finite(x) || m.work < 0 {
		return math.NaN(), m.failure(f.node)
	}
	// Cancellation would draw as spikes, and a true zero as noise that fills the picture.
	switch bound := m.bound(f.node); {
	case bound <= worstError*math.Abs(x) || math.IsInf(bound, 0) && !f.node.plain:
	case f.node.plain:
		v, ok := m.exactly(f.node)
		if !ok {
			return math.NaN(), Imprecise(Value{})
		}
		x = v.SI
	case math.Abs(x) <= bound:
		x = 0
	}
	return x, nil
}

// passes reports whether point is the one where the running given is t, so that what was solved there serves again.
func (p *Path) passes(point *Point, t float64) bool {
	for i, x := range point.data {
		if runs := p.m.part.Givens[i] == p.given; runs && x != t || !runs && x != p.base.data[i] {
			return false
		}
	}
	return true
}

// Breaks returns the places between from and to where the shape of the formulas
// suggests a kink, a jump, a pole or a narrow peak.
func (p *Path) Breaks(from, to float64) []float64 {
	var places []float64
	p.m.refill()
	p.m.load(p.base, p.effort)
	for _, f := range p.functions {
		p.m.set(f.over, from)
		p.m.eval(f.node)                                                      // solves for the unknowns that the places depend on
		found, _ := p.m.newBreaks(f.node, f.over).between(from, to, p.effort) // a picture can do without
		places = append(places, found...)
	}
	return places
}
