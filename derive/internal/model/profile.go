package model

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

// A profile is a result that is a function: its body as x runs over a range. The
// result's own node is the value at one place, so that whatever takes a number takes that.
type profile struct {
	x            *variable
	body         *node
	at, from, to *node

	breaks  *breaks
	atGiven map[float64]float64 // the body's thorough values at the given data, which every formula is first held to
}

func (m *Model) newTarget(r *catalog.Result) *target {
	if r.Range == nil {
		return &target{Result: r, node: m.symbol(r.Name)}
	}
	build := func(e *formulas.Expr) *node { return m.formula(catalog.Formula{Expr: e}, nil) }
	t := &target{Result: r, profile: &profile{
		x: m.variable(new(uint64)), at: build(r.Range.Place()), from: build(r.Range.From.SI()), to: build(r.Range.To.SI()),
		atGiven: map[float64]float64{},
	}}
	t.profile.body = m.formulaFor(t, r.Expr())
	t.node = m.valueOf(t, t.profile.body)
	return t
}

// formulaFor adds e to the graph, with t's variable if t is a function.
func (m *Model) formulaFor(t *target, e *formulas.Expr) *node {
	var env *binding
	if t.profile != nil {
		env = &binding{name: t.Range.Variable, node: t.profile.x.node}
	}
	return m.formula(catalog.Formula{Expr: e}, env)
}

// valueOf returns the value of n, a formula for t: at t's place, if t is a function.
func (m *Model) valueOf(t *target, n *node) *node {
	if t.profile == nil {
		return n
	}
	value := m.bind(opLimit, t.profile.x, n, t.profile.at, t.profile.from, t.profile.to)
	value.source = t.Expr()
	return value
}

// subject returns the node that t's formulas are held against.
func (t *target) subject() *node {
	if t.profile == nil {
		return t.node
	}
	return t.profile.body
}

// Extent returns where the function r starts, where its value is taken and where it ends, at p. Any may be NaN.
func (m *Model) Extent(r *catalog.Result, p *Point) (from, at, to float64) {
	m.refill()
	m.load(p, numeric.Thorough)
	f := m.results[r].profile
	return m.eval(f.from), m.eval(f.at), m.eval(f.to)
}

// Place returns where the value of r is taken at p, rounded, if r is a function and that place has a value.
func (m *Model) Place(r *catalog.Result, p *Point) (q units.Quantity, ok bool) {
	if r.Range == nil {
		return q, false
	}
	_, at, _ := m.Extent(r, p)
	return placeIn(r.Range.Unit, at, 6)
}

// placeIn returns the SI value x in the unit u, to so many digits.
func placeIn(u units.Unit, x float64, digits int) (q units.Quantity, ok bool) {
	if number, ok := new(big.Rat).SetString(strconv.FormatFloat(u.FromSI(x), 'e', digits-1, 64)); ok {
		return units.New(number, u), true
	}
	return q, false
}

// The arguments of an opLimit.
const (
	limitBody = iota
	limitPlace
	limitFrom
	limitTo
)

var (
	errEmptyRange   = errors.New("`to` does not lie above `from`")
	errOutsideRange = errors.New("`at` lies outside the range")
)

// insideStep is a step from x into span that is clear of rounding, and far below any tolerance.
func insideStep(x float64, span interval) float64 { return 0x1p-42 * max(math.Abs(x), span.width()) }

// limitPlaces returns the place of the opLimit n, and a step from there toward the side whose limit is taken.
func (m *Model) limitPlaces(n *node) (at, step float64, err error) {
	at, span := m.cached(n.args[limitPlace])(), interval{m.cached(n.args[limitFrom])(), m.cached(n.args[limitTo])()}
	switch step = insideStep(at, span); {
	case !finite(at + span.width()):
		return at, step, errNoLimit
	case span.lo >= span.hi:
		return at, step, errEmptyRange
	case at < span.lo-step || at > span.hi+step:
		return at, step, errOutsideRange
	case at+farSteps*step > span.hi:
		step = -step
	}
	return min(max(at, span.lo), span.hi), step, nil
}

// farSteps is how many steps away a second value shows how fast a function changes.
const farSteps = 16

func compileLimit(m *Model, n *node) func() float64 {
	n.body = m.function(n.args[limitBody], n.v)
	return func() float64 {
		at, step, err := m.limitPlaces(n)
		if n.err, n.gap = err, at; err != nil {
			return math.NaN()
		}
		far, near, here := n.body(at+farSteps*step), n.body(at+step), n.body(at)
		drift := math.Abs(far - near)
		if finite(here) && !(math.Abs(here-near) > 2*drift+1e-12*math.Abs(here)) {
			n.last, n.side = numeric.Result{Value: here, Error: 3*drift + math.Abs(here-near)}, 0
		} else {
			n.last, n.side = numeric.Result{Value: near, Error: 2 * drift}, math.Copysign(1, step)
		}
		if !finite(n.last.Value) {
			n.err = numeric.ErrNoValue
		}
		return n.last.Value
	}
}

func limitValueError(m *Model, n *node, _ float64) float64 {
	if n.err != nil {
		return 0
	}
	at, step, _ := m.limitPlaces(n)
	errorAt := func(x float64) float64 {
		m.set(n.v, x)
		return m.read(n.args[limitBody]).Error
	}
	moved := math.Abs(n.body(at+farSteps*step)-n.body(at+step)) / math.Abs((farSteps-1)*step) * m.errorOf(n.args[limitPlace])
	if !finite(moved) {
		moved = 0
	}
	if e := errorAt(at); n.side == 0 && finite(e) {
		return e + moved
	}
	// It lies on a change of branch.
	return errorAt(at+step) + n.last.Error + moved
}

func limitSlope(d differentiator, _ *node) *node {
	return d.refuse("the value of a result that is a function has no derivative")
}

func (m *Model) explainLimit(n *node, what string) *Failure {
	if errors.Is(n.err, numeric.ErrNoValue) {
		m.set(n.v, n.gap)
		return m.explain(n.args[limitBody])
	}
	return noValueFor(fmt.Sprintf("for %s, %v", what, n.err), "check `from`, `to` and `at`, or exclude such data with `assume`")
}
