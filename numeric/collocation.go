package numeric

import (
	"math"
	"slices"
	"sort"
)

// A setting is one instance of a problem.
type setting struct {
	p      []float64 // the unknown numbers, and the data
	length float64   // how far from the start infinity is put
	twin   int       // 0, or which twin of a solution this is
	// held lists, for each unknown number, a condition that gives way to holding it fixed.
	held []int
	// straight puts highest derivatives of zero in place of the differential equations.
	straight bool
	offsets  []float64 // added to the conditions
}

// A mesh is the pieces of one ODE, from its start to its last reading.
type mesh struct {
	*layout
	// anchors are the start, the breaks and the places of the readings. The cuts
	// include them, and keep their shares of the way between two when these move.
	anchors, cuts []float64
	elements      []*element
	y, w          int // where its states and its highest derivatives begin in a vector
	// responses holds, for each element, the change in w for a unit change in each state and each unknown number.
	responses [][]float64
}

func (g *mesh) state(v []float64, i int) []float64 { return v[g.y+i*g.states:][:g.states] }

func (g *mesh) tops(v []float64, i int) []float64 {
	n := len(g.functions) * nodes
	return v[g.w+i*n:][:n]
}

// A collocation is a problem on given meshes. Its vector holds the state at each
// cut, the unknown numbers, and then each element's highest derivatives. A vector
// of residuals has the jump at each cut in the place of the state there, and the
// conditions in those of the first states and of the unknown numbers.
type collocation struct {
	*Differential
	setting
	meshes  []*mesh
	numbers int // where the unknown numbers begin
	size    int // and end
	v       []float64
	border  []int  // the place of each condition
	unread  []bool // the readings that only held conditions use

	sites    []site
	readings State
	slopes   []float64 // the Jacobian of the conditions
	matrix   banded
	scales   []float64 // as in a Solution
	noise    []float64 // what rounding does to the vector
	adrift   bool      // an anchor has come or gone, and may lie between cuts
}

// A site is where a reading is taken: the share t of the way along an element, or at a cut if t is 0.
type site struct {
	element int
	t       float64
}

// maxPieces bounds the elements of a mesh.
const maxPieces = 2000

// anchorsOf returns the anchors of an ODE at p, and sets the places of its readings.
func (c *collocation) anchorsOf(ode int, p, places []float64) ([]float64, error) {
	l := c.layouts[ode]
	from := l.from(p)
	anchors := []float64{from}
	for i, r := range c.Readings {
		f := c.functions[r.Function]
		if f.ode != ode || c.unread[i] {
			continue
		}
		if places[i] = r.Place(p); math.IsInf(places[i], 1) {
			places[i] = from + c.length
		}
		if anchors = append(anchors, max(from, places[i])); !finite(places[i]) || apart(places[i], from) {
			return nil, ErrNoValue
		} else if r.Order >= f.order && !apart(from, places[i]) && c.length > 0 {
			anchors = append(anchors, from+c.length/64) // there must be a piece to read it from
		}
	}
	breaks, err := l.breaks(from, slices.Max(anchors), p)
	if !finite(from) {
		return nil, ErrNoValue
	} else if err != nil {
		return nil, ErrNoConvergence
	}
	return distinct(append(anchors, breaks...)), nil
}

// distinct sorts places, and drops those that are within rounding of another.
func distinct(places []float64) []float64 {
	slices.Sort(places)
	kept := places[:1]
	for _, x := range places[1:] {
		if apart(kept[len(kept)-1], x) {
			kept = append(kept, x)
		}
	}
	return kept
}

// carry returns the place that is to the anchors now as x is to the old ones.
func carry(x float64, old, now []float64) float64 {
	if len(old) != len(now) {
		old, now = []float64{old[0], old[len(old)-1]}, []float64{now[0], now[len(now)-1]}
	}
	i, found := slices.BinarySearch(old, x)
	if i = min(max(i, 1), len(old)-1); found {
		return now[slices.Index(old, x)]
	} else if i == 0 || old[i] == old[i-1] {
		return x - old[0] + now[0]
	}
	return now[i-1] + (x-old[i-1])*((now[i]-now[i-1])/(old[i]-old[i-1]))
}

// collocate returns the problem on meshes that have their anchors and the cuts that it asks for.
func (d *Differential) collocate(s setting, cuts func(ode int, anchors []float64) []float64) (*collocation, error) {
	c := &collocation{Differential: d, setting: s, sites: make([]site, len(d.Readings)), unread: make([]bool, len(d.Readings))}
	c.p = slices.Clone(s.p)
	c.readings = State{U: make([]float64, len(d.Readings)), P: c.p}
	if s.held != nil {
		for i := range c.unread {
			c.unread[i] = true
		}
		for row, used := range d.usage(s.p) {
			for _, i := range used {
				c.unread[i] = c.unread[i] && slices.Contains(s.held, row)
			}
		}
	}
	for ode, l := range d.layouts {
		anchors, err := c.anchorsOf(ode, c.p, make([]float64, len(d.Readings)))
		if err != nil {
			return nil, err
		}
		g := &mesh{layout: l, anchors: anchors, cuts: slices.Clone(anchors), y: c.numbers}
		for _, x := range cuts(ode, anchors) {
			if i, _ := slices.BinarySearch(anchors, x); i > 0 && i < len(anchors) && min(x-anchors[i-1], anchors[i]-x) > narrowest(x)/4 {
				g.cuts = append(g.cuts, x)
			}
		}
		if g.cuts = distinct(g.cuts); len(g.cuts) > maxPieces {
			return nil, ErrNoConvergence
		}
		for range g.cuts[1:] {
			e := l.newElement(gaussScheme())
			g.elements, g.responses = append(g.elements, e), append(g.responses, make([]float64, e.factors.n*(l.states+l.unknowns)))
		}
		for i := range l.states {
			c.border = append(c.border, g.y+i)
		}
		c.meshes, c.numbers = append(c.meshes, g), c.numbers+len(g.cuts)*l.states
	}
	c.size = c.numbers + len(d.Guess)
	total := c.size
	for _, g := range c.meshes {
		g.w, total = total, total+len(g.elements)*len(g.functions)*nodes
	}
	for i := range d.Guess {
		c.border = append(c.border, c.numbers+i)
	}
	c.v, c.slopes = make([]float64, total), make([]float64, len(c.border)*(len(d.Readings)+len(d.Guess)))
	copy(c.v[c.numbers:c.size], c.p)
	c.matrix.band, c.matrix.weights = c.numbers, make([]float64, c.size)
	return c, nil
}

// usage returns the readings that each condition uses.
func (d *Differential) usage(p []float64) [][]int {
	at, columns, rows := State{P: p}, len(d.Readings)+len(d.Guess), len(d.Guess)
	for i := range d.Readings {
		at.U = append(at.U, math.Abs(scatter(i, 0)))
	}
	for _, l := range d.layouts {
		rows += l.states
	}
	slopes, used := make([]float64, rows*columns), make([][]int, rows)
	d.Conditions.Jacobian(slopes, &at)
	for k, slope := range slopes {
		if slope != 0 && k%columns < len(d.Readings) {
			used[k/columns] = append(used[k/columns], k%columns)
		}
	}
	return used
}

// sample sets the functions in the vector from a start.
func (c *collocation) sample(start func(ode int, u []float64, x float64)) {
	for ode, g := range c.meshes {
		u := make([]float64, g.slots)
		for i, x := range g.cuts {
			start(ode, u, x)
			for _, f := range g.functions {
				copy(g.state(c.v, i)[f.state:], u[f.slot:f.slot+f.order])
			}
			for l := 0; l < nodes && i < len(g.elements); l++ {
				start(ode, u, x+gaussScheme().t[l]*(g.cuts[i+1]-x))
				for j, f := range g.functions {
					g.tops(c.v, i)[j*nodes+l] = u[f.slot+f.order]
				}
			}
		}
	}
}

// arrange takes the unknown numbers from v, and moves the elements and the sites to where those put them.
func (c *collocation) arrange(v []float64) bool {
	copy(c.p, v[c.numbers:c.size])
	places := make([]float64, len(c.Readings))
	c.adrift = false
	for ode, g := range c.meshes {
		anchors, err := c.anchorsOf(ode, c.p, places)
		if err != nil || (len(anchors) == 1) != (len(g.anchors) == 1) {
			return false
		}
		c.adrift = c.adrift || len(anchors) != len(g.anchors)
		for i, e := range g.elements {
			e.place(carry(g.cuts[i], g.anchors, anchors), carry(g.cuts[i+1], g.anchors, anchors), c.p)
		}
		for i, r := range c.Readings {
			if f := c.functions[r.Function]; f.ode == ode && !c.unread[i] {
				if c.sites[i] = g.locate(places[i]); r.Order >= f.order && len(g.elements) == 0 {
					return false
				} else if r.Order >= f.order && c.sites[i].element == len(g.elements) {
					c.sites[i] = site{len(g.elements) - 1, 1}
				}
			}
		}
	}
	return true
}

func (g *mesh) locate(x float64) site {
	i := sort.Search(len(g.elements), func(i int) bool { return apart(x, g.elements[i].b) })
	if i == len(g.elements) || !apart(g.elements[i].a, x) {
		return site{i, 0}
	}
	e := g.elements[i]
	return site{i, (x - e.a) / (e.b - e.a)}
}

// read returns the ith reading of the state y and the highest derivatives that tops gives for an element.
func (c *collocation) read(i int, y []float64, tops func(g *mesh, element int) []float64) (value, terms float64) {
	r, s := c.Readings[i], c.sites[i]
	f := c.functions[r.Function]
	g := c.meshes[f.ode]
	switch {
	case c.unread[i]:
	case s.t != 0 || r.Order >= f.order:
		return g.elements[s.element].read(f.index-g.functions[0].index, r.Order, s.t, y, tops(g, s.element))
	case y != nil:
		return y[f.state+r.Order], math.Abs(y[f.state+r.Order])
	}
	return 0, 0
}

func (c *collocation) meshOf(reading int) *mesh {
	return c.meshes[c.functions[c.Readings[reading].Function].ode]
}

// residual sets r to the residuals of v, and reports whether they are finite.
func (c *collocation) residual(r, v []float64) bool {
	if !c.arrange(v) {
		return false
	}
	for _, g := range c.meshes {
		for i, e := range g.elements {
			y, w, jump := g.state(v, i), g.tops(v, i), g.state(r, i+1)
			if c.straight {
				e.y = y
				e.integrate(e.u, y, w)
				copy(g.tops(r, i), w)
			} else if !e.residual(g.tops(r, i), y, w) {
				return false
			}
			e.finish(jump, y, w)
			for k, next := range g.state(v, i+1) {
				jump[k] = next - jump[k]
			}
		}
	}
	for i := range c.Readings {
		c.readings.U[i], _ = c.read(i, c.meshOf(i).state(v, c.sites[i].element), func(g *mesh, k int) []float64 { return g.tops(v, k) })
	}
	out := make([]float64, len(c.border))
	c.Conditions.Residual(out, &c.readings)
	for i, offset := range c.offsets {
		out[i] += offset
	}
	for i, row := range c.held {
		out[row] = v[c.numbers+i] - c.v[c.numbers+i]
	}
	for i, row := range c.border {
		r[row] = out[i]
	}
	return allFinite(r)
}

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

// isLinear reports whether the equations in the vector are.
func (c *collocation) isLinear() bool {
	return c.Conditions.Linear && !slices.ContainsFunc(c.meshes, func(g *mesh) bool { return !g.Linear && len(g.elements) > 0 })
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
