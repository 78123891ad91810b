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

// isLinear reports whether the equations in the vector are.
func (c *collocation) isLinear() bool {
	return c.Conditions.Linear && !slices.ContainsFunc(c.meshes, func(g *mesh) bool { return !g.Linear && len(g.elements) > 0 })
}
