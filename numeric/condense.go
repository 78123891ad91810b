package numeric

import (
	"math"
	"slices"
)

// column returns the derivative of the residuals by the ith unknown number with the functions unchanged.
func (c *collocation) column(i int) []float64 {
	column, columns := make([]float64, len(c.v)), len(c.Readings)+len(c.Guess)
	for _, g := range c.meshes {
		for k, e := range g.elements {
			for row := range g.tops(column, k) {
				g.tops(column, k)[row] = e.slopesAt(row % nodes)[row/nodes*g.columns()+g.slots+i]
			}
		}
	}
	for k, row := range c.border {
		column[row] = c.slopes[k*columns+len(c.Readings)+i]
	}
	return column
}

// movingColumns returns, by differences, the columns of the unknown numbers that
// move an anchor or a reading. The others are nil. R holds the residuals.
func (c *collocation) movingColumns(r []float64) [][]float64 {
	columns := make([][]float64, len(c.Guess))
	if c.held != nil || c.isLinear() {
		return columns
	}
	geometry := func(p []float64) []float64 {
		places := make([]float64, len(c.Readings))
		for ode := range c.meshes {
			anchors, _ := c.anchorsOf(ode, p, places)
			places = append(places, anchors...)
		}
		return places
	}
	p := slices.Clone(c.p)
	here, moved := geometry(p), false
	for i := range columns {
		step := 1e-7 * max(math.Abs(p[i]), 1e-3*math.Abs(c.Guess[i]))
		q := slices.Clone(p)
		if q[i] += step; slices.Equal(geometry(q), here) {
			continue
		}
		v, column := slices.Clone(c.v), make([]float64, len(c.v))
		v[c.numbers+i], moved = q[i], true
		if c.residual(column, v) {
			for k := range column {
				column[k] = (column[k] - r[k]) / (q[i] - p[i])
			}
			columns[i] = column
		}
	}
	if moved {
		c.residual(r, c.v)
	}
	return columns
}

// linearize factors the derivative of the residuals, which r holds for c.v. Each
// element's own unknowns are eliminated first, which leaves a banded matrix.
func (c *collocation) linearize(r []float64) error {
	columns := c.movingColumns(r)
	for _, g := range c.meshes {
		for i, e := range g.elements {
			if c.work--; c.work < 0 {
				return ErrNoConvergence
			} else if c.straight {
				e.straighten()
			} else if c.repeats(g, i) {
				e.copyLinearization(g.elements[i-1])
			} else if !e.linearize() {
				return ErrSingular
			}
		}
	}
	c.Conditions.Jacobian(c.slopes, &c.readings)
	width := len(c.Readings) + len(c.Guess)
	for i, row := range c.held {
		clear(c.slopes[row*width:][:width])
		c.slopes[row*width+len(c.Readings)+i] = 1
	}
	if !allFinite(c.slopes) {
		return ErrNoValue
	}
	m := &c.matrix
	m.entries = m.entries[:0]
	for i := range columns {
		if columns[i] == nil {
			columns[i] = c.column(i)
		}
		for row, x := range columns[i][:c.size] {
			m.add(row, c.numbers+i, x, math.Abs(x))
		}
		m.weights[c.numbers+i] = 1
	}
	for _, g := range c.meshes {
		c.condense(g, columns)
	}
	for i := range c.Readings {
		g, at := c.meshOf(i), c.sites[i].element
		g.eachResponse(at, c.numbers, func(column int, y, w []float64) {
			value, terms := c.read(i, y, func(*mesh, int) []float64 { return w })
			for k, row := range c.border {
				slope := c.slopes[k*width+i]
				m.add(row, column, slope*value, math.Abs(slope)*terms)
			}
		})
	}
	m.decompose()
	return nil
}

// repeats reports whether the ith element of g has the same linearization as the one before.
func (c *collocation) repeats(g *mesh, i int) bool {
	if i == 0 || !g.uniform() || !c.Conditions.Linear {
		return false
	}
	e, before := g.elements[i], g.elements[i-1]
	gap := math.Abs(e.b - e.a - (before.b - before.a))
	return gap <= 4*eps*math.Abs(e.b) && gap <= 1e-13*(e.b-e.a)
}

func (e *element) copyLinearization(from *element) {
	copy(e.slopes, from.slopes)
	copy(e.factors.a, from.factors.a)
	copy(e.factors.row, from.factors.row)
	copy(e.factors.col, from.factors.col)
	copy(e.factors.swap, from.factors.swap)
}

// condense finds the responses of g's elements, and adds the rows that join their ends to the matrix.
func (c *collocation) condense(g *mesh, columns [][]float64) {
	for i := range g.cuts {
		for _, f := range g.functions {
			for k, weight := 0, 1.0; k < f.order; k++ {
				if g.state(c.matrix.weights, i)[f.state+k] = weight; len(g.elements) > 0 {
					e := g.elements[min(i, len(g.elements)-1)]
					weight /= e.b - e.a
				}
			}
		}
	}
	latest := 0 // where the entries of the element before begin
	for i, e := range g.elements {
		n, before := e.factors.n, c.matrix.entries[latest:]
		if latest = len(c.matrix.entries); c.repeats(g, i) {
			copy(g.responses[i], g.responses[i-1])
			for _, moved := range before {
				if moved.row += g.states; moved.column < c.numbers {
					moved.column += g.states
				}
				c.matrix.entries = append(c.matrix.entries, moved)
			}
			continue
		}
		for _, f := range g.functions {
			for k := range f.order {
				e.respond(g.responses[i][(f.state+k)*n:][:n], f, k)
			}
		}
		for k, column := range columns {
			e.undo(g.responses[i][(g.states+k)*n:][:n], g.tops(column, i))
		}
		next := g.y + (i+1)*g.states
		g.eachResponse(i, c.numbers, func(column int, y, w []float64) {
			for j, f := range g.functions {
				for k := range f.order {
					value, terms := e.read(j, k, 1, y, w)
					c.matrix.add(next+f.state+k, column, -value, terms)
				}
			}
		})
		for k := range g.states {
			c.matrix.add(next+k, next+k, 1, 1)
		}
	}
}

// eachResponse yields the change in y and w at the ith cut that goes with a unit
// change in each column of the matrix. After the last cut there is no w.
func (g *mesh) eachResponse(i, numbers int, yield func(column int, y, w []float64)) {
	n, y := len(g.functions)*nodes, make([]float64, g.states)
	for k := range g.states + g.unknowns {
		var w []float64
		if i < len(g.elements) {
			w = g.responses[i][k*n:][:n]
		}
		if k >= g.states {
			yield(numbers+k-g.states, nil, w)
			continue
		}
		y[k] = 1
		yield(g.y+i*g.states+k, y, w)
		y[k] = 0
	}
}

// correction returns the change in the vector that cancels the residuals r, by the latest linearization.
func (c *collocation) correction(r []float64) []float64 {
	step := make([]float64, len(r))
	for _, g := range c.meshes {
		for i, e := range g.elements {
			e.undo(g.tops(step, i), g.tops(r, i))
			e.finish(g.state(step, i+1), nil, g.tops(step, i))
		}
	}
	width := len(c.Readings) + len(c.Guess)
	for i := range c.Readings {
		value, _ := c.read(i, nil, func(g *mesh, k int) []float64 { return g.tops(step, k) })
		for k, row := range c.border {
			step[row] -= c.slopes[k*width+i] * value
		}
	}
	for i := range c.size {
		step[i] -= r[i]
	}
	c.matrix.solve(step[:c.size])
	c.complete(step)
	return step
}

// complete adds to the highest derivatives in v their responses to its states and unknown numbers.
func (c *collocation) complete(v []float64) {
	for _, g := range c.meshes {
		for i := range g.elements {
			tops := g.tops(v, i)
			g.eachResponse(i, c.numbers, func(column int, _, w []float64) {
				for k, x := range w {
					tops[k] += v[column] * x
				}
			})
		}
	}
}

// straighten linearizes the equations that set the highest derivatives to zero.
func (e *element) straighten() {
	clear(e.slopes)
	clear(e.matrix)
	for row := range e.factors.n {
		f := e.functions[row/nodes]
		e.slopesAt(row % nodes)[row/nodes*e.columns()+f.slot+f.order], e.matrix[row*e.factors.n+row] = 1, 1
	}
	e.factors.factor(e.matrix)
}
