package numeric

import (
	"math"
	"slices"
)

// An element is an ODE on one piece of its range. Its unknowns, w, are the highest
// derivatives at the nodes. The lower ones follow from the state y at its start by
// integration, which keeps the equations well conditioned (Greengard, 1991).
type element struct {
	*layout
	*scheme
	a, b  float64
	last  float64 // where the last node is evaluated
	p     []float64
	sides []float64
	bias  []float64 // added to each residual, to see what an error there does

	y       []float64
	u       []nodal   // by slot
	blur    []nodal   // what rounding does to u
	slopes  []float64 // the Jacobian at each node
	factors lu
	noise   []float64 // in each residual at each node, as its Rounding says
	scratch []float64 // as long as w
}

// resolution is how large the last coefficients of a slope may be, times the
// width, beside the size of what it is the slope of. The error is some hundred times less.
const resolution = 3e-12

func (l *layout) newElement(s *scheme) *element {
	n := len(l.functions) * nodes
	room := make([]float64, n*n+4*n+n*l.columns()+len(l.functions)+len(l.Switches))
	take := func(size int) (part []float64) {
		part, room = room[:size:size], room[size:]
		return part
	}
	values := make([]nodal, 2*l.slots)
	return &element{
		layout: l, scheme: s, u: values[:l.slots], blur: values[l.slots:],
		slopes: take(n * l.columns()), scratch: take(n), noise: take(n), bias: take(len(l.functions)), sides: take(len(l.Switches)),
		factors: lu{n: n, a: take(n * n), row: take(n), col: take(n), swap: make([]int, n)},
	}
}

func (e *element) place(a, b float64, p []float64) {
	e.a, e.b, e.p, e.last = a, b, p, a+e.t[nodes-1]*(b-a)
}

// integrate sets u to the values at the nodes that follow from y, which is zero if nil, and w.
func (e *element) integrate(u []nodal, y, w []float64) {
	h := e.b - e.a
	for j, f := range e.functions {
		u[f.slot+f.order] = nodal(w[j*nodes:])
		for k := f.order - 1; k >= 0; k-- {
			start, slope := 0.0, &u[f.slot+k+1]
			if y != nil {
				start = y[f.state+k]
			}
			for i := range nodes {
				u[f.slot+k][i] = start + h*e.integral[1][i].dot(slope)
			}
		}
	}
}

// read returns derivative k of the jth function, at the share t of the way, that
// follows from y and w, and the size of the terms that make it up.
func (e *element) read(j, k int, t float64, y, w []float64) (value, terms float64) {
	f, h, top := e.functions[j], e.b-e.a, (*nodal)(w[j*nodes:])
	power, share := 1.0, 1.0
	for i := k; i < f.order; i++ {
		if y != nil {
			value += y[f.state+i] * power * share
			terms += math.Abs(y[f.state+i]) * power * share
		}
		power, share = power*h, share*t/float64(i-k+1)
	}
	terms += largest(top[:]) * power * share
	switch {
	case k < f.order && t == 0:
		return value, terms
	case k < f.order && t == 1:
		return value + power*e.integral[f.order-k][nodes].dot(top), terms
	}
	c := e.interpolant(top)
	for ; k < f.order; k++ {
		c = c.integral(h / 2)
	}
	for ; k > f.order; k-- {
		c, terms = c.derivative(2/h), terms*nodes/h
	}
	return value + c.at(2*t-1), terms
}

// finish sets end to the state at b.
func (e *element) finish(end, y, w []float64) {
	for j, f := range e.functions {
		for k := range f.order {
			end[f.state+k], _ = e.read(j, k, 1, y, w)
		}
	}
}

// visit sets the State to that of a node.
func (e *element) visit(i int) *State {
	at := &e.at
	if at.X, at.P, at.Sides = e.last, e.p, e.sides; i < nodes-1 {
		at.X = e.a + e.t[i]*(e.b-e.a)
	}
	for s := range at.U {
		at.U[s] = e.u[s][i]
	}
	return at
}

// visitEnd sets the State to that just inside an end, and returns the nearest node.
func (e *element) visitEnd(end side) int {
	at := e.visit(0)
	for _, f := range e.functions {
		for k := range f.order {
			if at.U[f.slot+k] = e.y[f.state+k]; end == upper {
				at.U[f.slot+k] += (e.b - e.a) * e.integral[1][nodes].dot(&e.u[f.slot+k+1])
			}
		}
		at.U[f.slot+f.order] = e.ends[end].dot(&e.u[f.slot+f.order])
	}
	if end == upper {
		at.X = inside(e.b, e.a)
		return nodes - 1
	}
	at.X = inside(e.a, e.b)
	return 0
}

// residual takes y and w for the element's own, sets r to the residuals at the
// nodes, equation by equation, and reports whether they are finite.
func (e *element) residual(r, y, w []float64) bool {
	e.y = y
	e.integrate(e.u, y, w)
	for i := range nodes {
		e.Residual(e.out, e.visit(i))
		for j, x := range e.out {
			if r[j*nodes+i] = x + e.bias[j]; !finite(x) {
				return false
			}
		}
	}
	return true
}

// slopesAt returns the Jacobian at a node.
func (e *element) slopesAt(i int) []float64 { return e.slopes[i*len(e.row):][:len(e.row)] }

// takeSlopes takes the Jacobian at each node.
func (e *element) takeSlopes() {
	for i := range nodes {
		if i > 0 && e.uniform() {
			copy(e.slopesAt(i), e.slopesAt(0))
			continue
		}
		e.visit(i)
		e.jacobian(e.slopesAt(i))
	}
}

// linearize reports whether it could factor the derivative of the residuals by w.
func (e *element) linearize() bool {
	e.takeSlopes()
	n, h := e.factors.n, e.b-e.a
	clear(e.matrix)
	for row := range n {
		i := row % nodes
		slopes := e.slopesAt(i)[row/nodes*e.columns():]
		for j, f := range e.functions {
			block, power := (*nodal)(e.matrix[row*n+j*nodes:]), 1.0
			for k := f.order; k >= 0; k, power = k-1, power*h {
				if slope := slopes[f.slot+k] * power; slope != 0 {
					for l, weight := range &e.integral[f.order-k][i] {
						block[l] += slope * weight
					}
				}
			}
		}
	}
	return e.factors.factor(e.matrix)
}

// undo sets dw to the change in w that cancels the residuals r, which it may overwrite.
func (e *element) undo(dw, r []float64) {
	e.factors.solve(dw, r)
	for i := range dw {
		dw[i] = -dw[i]
	}
}

// respond sets dw to the change in w that goes with a unit change in derivative k of f at the start.
func (e *element) respond(dw []float64, f function, k int) {
	for row := range dw {
		i := row % nodes
		slopes, term := e.slopesAt(i)[row/nodes*e.columns()+f.slot:], 1.0
		dw[row] = 0
		for l := k; l >= 0; l-- {
			dw[row] += slopes[l] * term
			term *= e.t[i] * (e.b - e.a) / float64(k-l+1)
		}
	}
	e.undo(dw, dw)
}

// terms returns the size of the terms of the jth equation at a node.
func (e *element) terms(j, i int) (total float64) {
	for c, slope := range e.slopesAt(i)[j*e.columns():][:e.columns()] {
		if c < e.slots {
			total += math.Abs(slope * e.u[c][i])
		} else {
			total += math.Abs(slope * e.p[c-e.slots])
		}
	}
	return total
}

// measureNoise sets e.noise from the middle of the element. A node where that is
// far above the size of the terms is asked too, lest one wild node excuse the rest.
func (e *element) measureNoise() {
	if e.Rounding == nil {
		return
	}
	e.Rounding(e.out, e.visit(nodes/2))
	for row := range e.noise {
		if e.noise[row] = e.out[row/nodes]; !finite(e.noise[row]) {
			e.noise[row] = 0
		}
	}
	for i := range nodes {
		asked := false
		for j := range e.out {
			if noise := &e.noise[j*nodes+i]; *noise > 1000*eps*e.terms(j, i) {
				if !asked {
					e.Rounding(e.out, e.visit(i))
				}
				if asked = true; e.out[j] < *noise {
					*noise = e.out[j]
				}
			}
		}
	}
}

// rounding sets r to errors such as rounding leaves in the residuals, and e.blur to their effect.
func (e *element) rounding(r []float64) {
	e.measureNoise()
	for row := range r {
		r[row] = scatter(row, 0) * (e.noise[row] + eps*e.terms(row/nodes, row%nodes))
	}
	e.undo(e.scratch, r)
	e.integrate(e.blur, nil, e.scratch)
}

// lean sets the bias to the rounding error of each residual, with signs that follow the pattern.
func (e *element) lean(pattern int) {
	e.measureNoise()
	for j := range e.bias {
		e.bias[j] = 2 * scatter(j, pattern) * slices.Min(e.noise[j*nodes:][:nodes])
	}
}

// size returns how large what is in a slot below the highest derivative gets.
func (e *element) size(slot int) float64 {
	return max(largest(e.u[slot][:]), (e.b-e.a)*largest(e.u[slot+1][:]))
}

// allowance returns the error allowed in such a slot: a share of its size or
// else of floor, and what rounding does.
func (e *element) allowance(slot int, share, floor float64) float64 {
	return share*max(e.size(slot), floor) + 8*(e.b-e.a)*largest(e.blur[slot+1][:]) + underflow
}

// excess returns the element's error over what is allowed. A state need not be
// resolved relative to less than its floor.
func (e *element) excess(floors []float64) (excess float64) {
	h, allowed := e.b-e.a, make([]float64, e.slots)
	for _, f := range e.functions {
		for k := range f.order {
			s := f.slot + k
			allowed[s] = e.allowance(s, resolution, floors[f.state+k])
			allowed[s+1] = allowed[s] / h
			excess = max(excess, h*e.unresolved(&e.u[s+1])/allowed[s])
		}
	}
	// A narrow peak or a kink may lie between an end and the nearest node.
	for _, end := range [...]side{lower, upper} {
		i := e.visitEnd(end)
		e.Residual(e.out, &e.at)
		for j, r := range e.out {
			limit := e.noise[j*nodes+i] + eps*e.terms(j, i) + math.Abs(e.bias[j])
			for s, a := range allowed {
				limit += math.Abs(e.slopesAt(i)[j*e.columns()+s]) * a
			}
			if ratio := math.Abs(r) / (64 * limit); ratio > excess {
				excess = ratio
			}
		}
	}
	if excess != excess {
		return math.Inf(1)
	}
	return excess
}

// singularPoint returns an error if the coefficient of the highest derivative
// vanishes in the element, or another is infinite at an end of it.
func (e *element) singularPoint() *PlaceError {
	// Where a slope is infinite all along the solution, as for y' = √y from 0, others branch off it.
	if e.Jacobian(e.row, e.visit(nodes/2)); !allFinite(e.row) {
		return &PlaceError{ErrSingularPoint, e.a}
	}
	var leading nodal
	for i := range nodes {
		leading[i] = e.factorLeading(e.slopesAt(i))
	}
	for _, end := range [...]side{lower, upper} {
		i := e.visitEnd(end)
		here := &PlaceError{ErrSingularPoint, [...]float64{e.a, e.b}[end]}
		x := e.at.X
		if e.jacobian(e.row); !(e.factorLeading(e.row)/leading[i] > 1e-10) {
			return here
		}
		if e.visit(i).X = x; e.Linear {
			e.Jacobian(e.row, &e.at)
		} else {
			e.jacobian(e.row)
		}
		for c, slope := range e.row {
			if nearest := e.slopesAt(i)[c]; nearest != 0 && math.Abs(slope) > 1e9*math.Abs(nearest) && math.Abs(slope) > 1e9*math.Abs(e.slopesAt(nodes / 2)[c]) {
				return here
			}
		}
		if i := slices.IndexFunc(leading[:], func(d float64) bool { return !(d/leading[0] > 0) }); i >= 0 {
			return &PlaceError{ErrSingularPoint, e.visit(i).X}
		}
	}
	return nil
}

// firstSwitch returns the first place in p, the element's piece, where one of the
// switches leaves its side, and which one; or -1. The place is a if it never was there.
func (e *element) firstSwitch(p *piece) (place float64, which int) {
	place, which = e.b, -1
	for k, value := range e.Switches {
		s := scan{f: func(x float64) float64 {
			at := e.visit(0)
			at.X = x
			p.fill(e.layout, at.U, x)
			return e.sides[k] * value(at)
		}}
		a, b := inside(e.a, e.b), inside(e.b, e.a)
		y, ok := sampleBetween(s.f, a, b)
		if !ok {
			continue
		}
		noise, lobatto := 1e-12*largest(y[:]), lobattoScheme()
		var points []point
		for i, t := range lobatto.t {
			points = append(points, point{a + t*(b-a), y[i]})
		}
		if c := lobatto.interpolant(&y).chop(noise); c[0] <= c.swing() {
			for _, t := range c.turns() {
				points = append(points, s.at(a+(t+1)/2*(b-a)))
			}
		}
		points = sortPoints(points)
		i := slices.IndexFunc(points[1:], func(p point) bool { return p.y < -noise })
		if i < 0 {
			continue
		}
		x, beyond := e.a, points[i+1]
		for ; i >= 0 && points[i].y <= 0; i-- {
		}
		if i >= 0 {
			x = closer(s.narrow(points[i], beyond)).x
		}
		if x < place {
			place, which = x, k
		}
	}
	return place, which
}

// takeSides sets the sides to those on which the switches are at the State.
func (e *element) takeSides(at *State) {
	clear(e.sides)
	sides := make([]float64, len(e.sides))
	for k, value := range e.Switches {
		sides[k] = math.Copysign(1, value(at)+0)
	}
	copy(e.sides, sides)
}
