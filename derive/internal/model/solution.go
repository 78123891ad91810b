package model

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// An unknown function is a variable like any unknown, so that what depends on it is
// solved and cached alike. Its value only tells one solution from another. An
// opSolution node reads it; these are its arguments.
const (
	solutionPlace = iota
	solutionFunction
	solutionOrder // of the derivative, as a number
)

// An unknownFunction is what its variable holds besides.
type unknownFunction struct {
	*catalog.Function
	v     *variable
	ode   *ode
	guess *node // in ode.x

	solver *differential
	index  int // among the solver's functions
}

// An ode is differential equations, and the unknown functions that meet in them.
type ode struct {
	*catalog.ODE
	functions []*unknownFunction
	x         *variable
	from, to  *node // to is nil if the range has no finite end
	residuals []*node
	switchers []switcher
	places    []*node // at which the equations of their system read the functions
}

// declareFunctions makes the variables of the part's unknown functions.
func (m *Model) declareFunctions() {
	for _, source := range m.part.ODEs {
		o := &ode{ODE: source, x: m.variable(new(uint64))}
		for _, f := range source.Functions {
			v := m.variable(new(uint64))
			v.unknown = &catalog.Unknown{Name: f.Name, Unit: f.Unit, UpToFactor: f.UpToFactor, From: f.From}
			v.function = &unknownFunction{Function: f, v: v, ode: o}
			v.node.plain, v.node.source = false, formulas.Sym(f.Name)
			m.names[f.Name], o.functions = v.node, append(o.functions, v.function)
		}
		m.odes = append(m.odes, o)
	}
}

// buildODE adds the equations of o to the graph.
func (m *Model) buildODE(o *ode) {
	build := func(b *catalog.Bound, env *binding) *node {
		f := b.Formula
		f.Expr = b.SI()
		return m.formula(f, env)
	}
	extent := o.Functions[0].Range
	if o.from = build(extent.From, nil); extent.To != nil && !extent.Infinite() {
		o.to = build(extent.To, nil)
	}
	var switchers []switcher
	for i, e := range o.Equations {
		o.residuals = append(o.residuals, m.residual(e, &binding{name: e.Variable, node: o.x.node}))
		switchers = append(switchers, m.switches(o.residuals[i], o.x)...)
		if f := o.functions[i]; f.Guess != nil {
			f.guess = build(f.Guess, &binding{name: f.Range.Variable, node: o.x.node})
		}
	}
	o.switchers = switchers
}

// closed returns o's equations with their variable bound over the range up to
// end. They are never evaluated so, but show what the solution depends on.
func (m *Model) closed(o *ode, end *node) (list []*node) {
	for _, r := range o.residuals {
		list = append(list, m.bind(formulas.Integral, o.x, r, o.from, end))
	}
	return list
}

// solutionOf returns the function that the opSolution n reads, and which derivative of it.
func solutionOf(n *node) (*unknownFunction, int) {
	return n.args[solutionFunction].v.function, int(n.args[solutionOrder].number.Num().Int64())
}

func (g *graph) solutionAt(v *variable, order int, at *node) *node {
	return g.op(opSolution, at, v.node, g.fraction(int64(order), 1))
}

func solutionSlope(d differentiator, n *node) *node {
	f, order := solutionOf(n)
	at := n.args[solutionPlace]
	return d.mul(d.solutionAt(f.v, order+1, at), d.of(at))
}

// switchersOfSolution returns those of the equations that show in n, if it reads a solution.
func (g *graph) switchersOfSolution(n *node) (list []switcher) {
	if n.op != opSolution || isInfinite(n.args[solutionPlace]) {
		return nil
	}
	f, order := solutionOf(n)
	for _, s := range f.ode.switchers {
		// The solution's own pieces show the kinks that it causes itself.
		if jumps := order > f.Order || s.jumps && order == f.Order; jumps || s.plain {
			list = append(list, switcher{g.substitute(s.node, f.ode.x, n.args[solutionPlace]), jumps})
		}
	}
	return list
}

var errBeyondRange = errors.New("the place lies outside the range")

// rangeSlack is how far, relative to the range, a place may lie beyond its end by rounding.
const rangeSlack = 1e-13

// end returns where the range of o ends: +Inf if it does not, or while that is still being solved for.
func (m *Model) end(o *ode) float64 {
	if o.to == nil || m.solving && o.functions[0].v.moves(o.to) {
		return math.Inf(1)
	}
	return m.cached(o.to)()
}

// inRange returns x as a place in the range of o, and whether it is one.
func (m *Model) inRange(o *ode, x float64) (float64, bool) {
	from, to := m.cached(o.from)(), m.end(o)
	slack := rangeSlack * math.Abs(from)
	if finite(to) {
		slack = rangeSlack * max(math.Abs(from), math.Abs(to))
	}
	return min(max(x, from), to), from-slack <= x && x <= to+slack && from < to
}

// withinRanges reports whether the range of each of s's functions is not empty, and holds the places that its equations name.
func (m *Model) withinRanges(s *system) bool {
	defer func(solving bool) { m.solving = solving }(m.solving)
	m.solving = false
	return !slices.ContainsFunc(s.odes, func(o *ode) bool { return m.strayPlace(o, nil) != nil })
}

// strayPlace returns the start or a place of o that its range does not hold, or nil. It skips those that wait for the open system.
func (m *Model) strayPlace(o *ode, open *system) *node {
	for _, place := range append([]*node{o.from}, o.places...) {
		if v := o.functions[0].v; open != nil && (v.moves(place) || v.moves(o.from)) {
			continue
		}
		if _, ok := m.inRange(o, m.cached(place)()); !ok {
			return place
		}
	}
	return nil
}

// explainStray says why the range of f does not hold the place at.
func (m *Model) explainStray(f *unknownFunction, at float64) *Failure {
	from, to, unit := m.cached(f.ode.from)(), m.end(f.ode), f.Range.Unit
	extent := "from " + Show(from, unit, 4) + " on"
	if to != math.Inf(1) {
		extent = "from " + Show(from, unit, 4) + " to " + Show(to, unit, 4)
	}
	reason := fmt.Sprintf("`%s` is asked for at %s, outside its range, which runs %s", f.Name, f.place(at), extent)
	if !(from < to) {
		reason = fmt.Sprintf("the range of `%s` is empty: it runs %s", f.Name, extent)
	}
	return noValueFor(reason, "check `from` and `to`, or exclude such data with `assume`")
}

// consult calls use with the solution that holds f. The equations that it may march
// on through are evaluated in float64, whatever the caller is doing.
func (m *Model) consult(f *unknownFunction, use func(s *numeric.Solution)) {
	if s := f.solver.current(); s != nil {
		careful, arrived := m.careful, m.arrived
		m.careful, m.arrived, m.level = false, false, m.level+1
		use(s)
		m.careful, m.arrived, m.level = careful, arrived, m.level-1
		if m.work < 0 {
			m.point.solutions[f.v.system.index].done = false // it has ended only for want of work
		}
	}
}

// placeFor returns where to read a derivative of f for the place x, and whether that is in the range.
func (m *Model) placeFor(f *unknownFunction, order int, x float64) (float64, bool) {
	x, ok := m.inRange(f.ode, x)
	if end := m.end(f.ode); order >= f.Order && finite(end) {
		x = min(x, end-256*unit*math.Abs(end)) // a jump at the very end does not count
	}
	return x, ok
}

// readSolution returns a derivative of f at x, or NaN and why.
func (m *Model) readSolution(f *unknownFunction, order int, x float64) (y float64, err error) {
	x, ok := m.placeFor(f, order, x)
	if y, err = math.NaN(), errBeyondRange; ok {
		m.consult(f, func(s *numeric.Solution) { y, err = s.At(numeric.Derivative{Function: f.index, Order: order}, x) })
	}
	return y, err
}

func compileSolution(m *Model, n *node) func() float64 {
	f, order := solutionOf(n)
	at := m.argument(n, solutionPlace)
	return func() float64 {
		y, _ := m.readSolution(f, order, at())
		return y
	}
}

func solutionError(m *Model, n *node, y float64) (e float64) {
	f, order := solutionOf(n)
	at, moved := m.operand(n, solutionPlace)
	if y != y {
		return 0
	}
	x, _ := m.placeFor(f, order, at)
	m.consult(f, func(s *numeric.Solution) { e = s.Error(numeric.Derivative{Function: f.index, Order: order}, x) })
	if !finite(at) {
		return e
	}
	if slope, _ := m.readSolution(f, order+1, at); finite(slope) {
		e += math.Abs(slope) * (moved + math.Abs(at-x) + unit*math.Abs(at))
	}
	// At a jump, rounding chooses the side, unless the place is one that is approached from a side.
	for _, side := range [...]float64{-1, 1} {
		if order >= f.Order && len(f.ode.switchers) > 0 && !n.runs() && side != -n.args[solutionPlace].side {
			if beside, _ := m.readSolution(f, order, at+side*(moved+256*unit*math.Abs(at))); math.Abs(beside-y) > 1000*e {
				return math.Inf(1)
			}
		}
	}
	return e
}

// A joint finds where the pieces of a solution meet, if it is read at a place that is linear in a variable.
type joint struct {
	f             *unknownFunction
	offset, slope func() float64
}

// joints returns those of the solutions that body reads as a function of x.
func (m *Model) joints(body *node, x *variable) (list []joint) {
	degree, seen := degreeIn(x), map[[2]*node]bool{}
	for _, n := range collect(body, func(n *node) bool { return n.uses(x) && (!n.binds() || n.op == opSlope) }) {
		if n.op != opSolution {
			continue
		}
		f, _ := solutionOf(n)
		at := n.args[solutionPlace]
		foreign := slices.ContainsFunc(at.free, func(v *variable) bool { return !body.uses(v) })
		if key := [2]*node{f.ode.x.node, at}; degree(at) == linear && !foreign && !seen[key] {
			seen[key] = true
			list = append(list, joint{f, m.cached(m.substitute(at, x, m.zero)), m.cached(m.derivative(at, x))})
		}
	}
	return list
}

// places calls yield with each place within span.
func (j joint) places(m *Model, span interval, yield func(float64)) {
	offset, slope := j.offset(), j.slope()
	if slope == 0 || !finite(slope+offset) {
		return
	}
	a, b, end := offset+slope*span.lo, offset+slope*span.hi, m.end(j.f.ode)
	m.consult(j.f, func(s *numeric.Solution) {
		for _, x := range append(s.Breaks(j.f.index, min(a, b), min(max(a, b), end)), m.cached(j.f.ode.from)(), end) {
			yield((x - offset) / slope)
		}
	})
}

// withoutSettledTail returns the upper limit and the breaks of n, an integral of a
// solution up to infinity, less the stretch where the integrand is only rounding.
// A solution that has settled keeps its last digit's error for ever.
func (m *Model) withoutSettledTail(n *node) (float64, []float64) {
	places := n.breaks.places
	last := len(places) - 1
	if last < 0 || !m.inNoise(n, places[last]+(places[last]-places[0])) {
		return math.Inf(1), places
	}
	quiet := func(from, to float64) bool {
		return !slices.ContainsFunc(unevenShares[:], func(t float64) bool { return !m.inNoise(n, from+t*(to-from)) })
	}
	for last > 0 && quiet(places[last-1], places[last]) {
		last--
	}
	n.breaks.places = places[:last+1]
	return places[last], places[:last]
}

// explainSolution says why the opSolution n has no value.
func (m *Model) explainSolution(n *node) *Failure {
	f, order := solutionOf(n)
	at := m.cached(n.args[solutionPlace])()
	switch {
	case f.v.value != f.v.value:
		return m.explain(f.v.node)
	case at != at:
		return m.explain(n.args[solutionPlace])
	case math.IsNaN(m.end(f.ode)):
		return m.explain(f.ode.to)
	}
	_, err := m.readSolution(f, order, at)
	var ended *numeric.PlaceError
	switch {
	case errors.As(err, &ended):
		return f.explainEnd(ended)
	case errors.Is(err, numeric.ErrSeveral):
		return repeatedMode(f.v)
	case errors.Is(err, numeric.ErrDivergent):
		return &Failure{
			Reason: fmt.Sprintf("`%s` does not settle to a limit", f.Name), Advice: "check the signs in the equations, or ask for a value at a finite place", kind: divergent,
		}
	}
	return m.explainStray(f, at)
}

func (f *unknownFunction) place(x float64) string {
	return f.Range.Variable + " = " + Show(x, f.Range.Unit, 4)
}

// explainEnd says why the solution for f goes no further than a place.
func (f *unknownFunction) explainEnd(end *numeric.PlaceError) *Failure {
	const earlier = "ask for values before that place, or exclude such data with `assume`"
	at, equations := f.place(end.X), labels(f.ode.Equations)
	switch {
	case errors.Is(end, numeric.ErrDivergent):
		return noValueFor(fmt.Sprintf("`%s`, or its slope, grows without bound near %s", f.Name, at), earlier)
	case errors.Is(end, numeric.ErrNoValue):
		return noValueFor(fmt.Sprintf("`%s` ends at %s, where %s has no value", f.Name, at, equations), earlier)
	case errors.Is(end, numeric.ErrPole):
		return noValueFor(fmt.Sprintf("`%s` ends at %s, where each branch of %s drives it into the other", f.Name, at, equations), earlier)
	case errors.Is(end, numeric.ErrSeveral):
		return noValueFor(fmt.Sprintf("at %s, %s allows several values of the highest derivative", at, equations), "solve the equation for that derivative, with the sign that is meant")
	case errors.Is(end, numeric.ErrSingularPoint):
		return &Failure{
			Reason: fmt.Sprintf("near %s the coefficient of the highest derivative in %s vanishes, or another is infinite", at, equations),
			Advice: "keep the range clear of that place, or change the variable to remove it",
		}
	}
	return &Failure{
		Reason: fmt.Sprintf("`%s` could not be followed beyond %s: it takes too many steps, or leaves the range of floating point", f.Name, at),
		Advice: "ask for it over a shorter range",
	}
}
