package numeric

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

// singular is the condition number from which a problem is singular within rounding.
const singular = 1e12

// sizes returns the size of each function in v, with its derivatives taken over the
// width of an element, and then of each unknown number.
func (c *collocation) sizes(v []float64) []float64 {
	var sizes []float64
	for _, g := range c.meshes {
		for j, f := range g.functions {
			size := 0.0
			if len(g.elements) == 0 {
				size = largest(g.state(v, 0)[f.state:][:f.order])
			}
			for i, e := range g.elements {
				power := 1.0
				for k, y := range g.state(v, i)[f.state:][:f.order] {
					size, power = max(size, math.Abs(y)*power), power*(e.b-e.a)/float64(k+1)
				}
				size = max(size, largest(g.tops(v, i)[j*nodes:][:nodes])*power)
			}
			sizes = append(sizes, size)
		}
	}
	for _, x := range v[c.numbers:c.size] {
		sizes = append(sizes, math.Abs(x))
	}
	return sizes
}

// norm returns the size of a step beside the scales.
func (c *collocation) norm(step []float64) float64 {
	sizes := c.sizes(step)
	for i := range sizes {
		sizes[i] /= c.scales[i] + underflow
	}
	return largest(sizes)
}

// measureNoise sets c.noise from v, whose residuals are the latest.
func (c *collocation) measureNoise(v []float64) {
	r := make([]float64, len(v))
	for _, g := range c.meshes {
		for i, e := range g.elements {
			if !c.straight {
				e.rounding(g.tops(r, i))
			}
		}
	}
	for _, e := range c.matrix.entries {
		r[e.row] += eps * scatter(e.row, 0) * e.terms * math.Abs(v[e.column])
	}
	for k, e := range c.conditionNoise() {
		r[c.border[k]] += scatter(c.border[k], 0) * e
	}
	c.noise = c.correction(r)
}

// conditionNoise returns the rounding error of each condition.
func (c *collocation) conditionNoise() []float64 {
	noise := make([]float64, len(c.border))
	if c.Conditions.Rounding != nil {
		c.Conditions.Rounding(noise, &c.readings)
	}
	for k, e := range noise {
		if !finite(e) || slices.Contains(c.held, k) {
			noise[k] = 0
		}
	}
	return noise
}

// newton solves the collocation from its vector. A step is damped until the next
// one, with the same Jacobian, is shorter (Deuflhard, "Newton Methods for Nonlinear Problems", 2004).
func (c *collocation) newton() error {
	r, trial := make([]float64, len(c.v)), make([]float64, len(c.v))
	if !c.residual(r, c.v) {
		return ErrNoValue
	}
	if c.twin > 0 {
		c.lean()
		c.residual(r, c.v)
	}
	history, share := c.sizes(c.v), 1.0
	for round := range 40 {
		if err := c.linearize(r); err != nil {
			return err
		} else if !finite(c.matrix.condition) || c.matrix.condition > 100*singular && !c.isLinear() {
			return ErrSingular
		}
		step := c.correction(r)
		c.scales = c.sizes(c.v)
		for i, size := range c.sizes(step) {
			c.scales[i] = max(c.scales[i], size)
		}
		var next []float64
		for share = min(1, 4*share); ; share /= 2 {
			if share < 1 {
				c.work -= len(c.v) / nodes / 2
			}
			if share < 1e-4 {
				return ErrNoRoot
			}
			if c.advance(trial, step, share); !c.residual(r, trial) {
				continue
			}
			if next == nil {
				c.measureNoise(trial)
				for i, noise := range c.sizes(c.noise) {
					history[i] = max(history[i], c.scales[i])
					c.scales[i] = max(c.scales[i], 1e-14*history[i], 1e13*noise)
				}
			}
			if next = c.correction(r); c.isLinear() || c.norm(next) <= max((1-share/4)*c.norm(step), 1e-12) {
				break
			}
		}
		if copy(c.v, trial); c.norm(next) <= 1e-12 && (share == 1 || c.norm(step) <= 1e-11) {
			c.advance(c.v, next, 1)
			c.clearVanished(history)
			if c.residual(r, c.v); c.matrix.condition > singular {
				return ErrSingular
			}
			return nil
		} else if c.isLinear() && round == 3 {
			return ErrSingular // nothing else keeps a linear problem from being solved
		}
	}
	return ErrNoRoot
}

// lean adds to each equation its rounding error.
func (c *collocation) lean() {
	for _, g := range c.meshes {
		for _, e := range g.elements {
			e.lean(c.twin)
		}
	}
	c.offsets = c.conditionNoise()
	for k := range c.offsets {
		c.offsets[k] *= 2 * scatter(k, c.twin)
	}
}

// advance sets dst to the vector plus a share of step, within the bounds.
func (c *collocation) advance(dst, step []float64, share float64) {
	for i, x := range step {
		dst[i] = c.v[i] + share*x
	}
	for i := range c.Guess {
		if !c.isLinear() && c.twin == 0 {
			dst[c.numbers+i] = c.confine(i, dst[c.numbers+i])
		}
	}
}

func (d *Differential) confine(i int, x float64) float64 {
	if d.Min != nil {
		x = max(x, d.Min[i])
	}
	if d.Max != nil {
		x = min(x, d.Max[i])
	}
	return x
}

// clearVanished makes zero each function that Newton's method has all but brought there.
func (c *collocation) clearVanished(history []float64) {
	sizes := c.sizes(c.v)
	for _, g := range c.meshes {
		for j, f := range g.functions {
			for i := 0; i < len(g.cuts) && sizes[f.index] <= 1e-24*history[f.index]; i++ {
				if clear(g.state(c.v, i)[f.state:][:f.order]); i < len(g.elements) {
					clear(g.tops(c.v, i)[j*nodes:][:nodes])
				}
			}
		}
	}
}

// solution returns what the vector stands for. Its residuals must be the latest.
func (c *collocation) solution() *Solution {
	s := &Solution{problem: c.Differential, setting: c.setting, linear: c.isLinear(), scales: c.scales, errors: make([]float64, len(c.Guess))}
	s.p = slices.Clone(c.p)
	for i := 0; i < len(s.errors) && c.noise != nil; i++ {
		s.errors[i] = 2 * math.Abs(c.noise[c.numbers+i])
	}
	for ode, g := range c.meshes {
		anchors, _ := c.anchorsOf(ode, c.p, make([]float64, len(c.Readings)))
		t := &track{
			layout: g.layout, p: s.p, twin: c.twin, steps: maxSteps, from: anchors[0], end: anchors[len(anchors)-1],
			y: slices.Clone(g.state(c.v, len(g.elements))), peaks: make([]float64, g.states),
		}
		for _, e := range g.elements {
			p := e.piece(1)
			t.pieces = append(t.pieces, p)
			for _, f := range g.functions {
				for k := range f.order {
					t.peaks[f.state+k] = max(t.peaks[f.state+k], p.slots[f.slot+k].size)
				}
			}
		}
		s.tracks, s.anchors = append(s.tracks, t), append(s.anchors, anchors)
	}
	return s
}

// refinements returns the cuts that the meshes of s, the collocation's solution, still need, and whether
// there are any. Fresh meshes have not been refined for these data.
func (c *collocation) refinements(s *Solution, fresh bool) (cuts [][]float64, needed bool) {
	for ode, g := range c.meshes {
		cuts = append(cuts, g.refinements(s.tracks[ode], s.anchors[ode], fresh))
		needed = needed || len(cuts[ode]) > 0
	}
	return cuts, needed || c.adrift
}

// thin is the share of its peak down to which a solution of a boundary-value problem is followed digit by digit.
const thin = 1e-8

func (g *mesh) refinements(t *track, anchors []float64, fresh bool) (cuts []float64) {
	floors := make([]float64, g.states)
	for _, f := range g.functions {
		for k, floor := 0, 0.0; k < f.order; k++ {
			floor = max(floor/(t.end-t.from), thin*t.peaks[f.state+k])
			floors[f.state+k] = floor
		}
	}
	var excesses, switches, layers []float64
	for i, e := range g.elements {
		if len(g.Switches) > 0 {
			switches = append(switches, e.switchInside(t.pieces[i], 1e-13*(t.end-t.from))...)
		}
		if excesses = append(excesses, e.excess(floors)); excesses[i] > 1 {
			layers = append(layers, g.layers(i, anchors, fresh)...)
		}
		clear(e.sides)
	}
	if len(layers) > 0 {
		return layers
	}
	// What one element leaves unresolved shows in others too, so the worst come first.
	worst := largest(excesses)
	for i, e := range g.elements {
		holdsSwitch := slices.ContainsFunc(switches, func(x float64) bool { return e.a < x && x < e.b })
		if excesses[i] > 1 && excesses[i] >= min(math.Sqrt(worst), 1e6) && !holdsSwitch {
			cuts = append(cuts, e.a+(e.b-e.a)/2)
		}
	}
	return append(cuts, switches...)
}

// switchInside returns a place, further than margin from the ends, where a switch
// changes sign, if there is one. It leaves the sides as they are in the middle.
func (e *element) switchInside(p *piece, margin float64) []float64 {
	defer func() { e.takeSides(e.visit(nodes / 2)) }()
	for _, i := range [...]int{nodes / 2, 0} {
		e.takeSides(e.visit(i))
		x, which := e.firstSwitch(p)
		for range e.sides {
			if which >= 0 && x-e.a <= margin {
				e.sides[which] *= -1
				x, which = e.firstSwitch(p)
			}
		}
		if which >= 0 && min(x-e.a, e.b-x) > max(margin, narrowest(x)) {
			return []float64{x}
		}
	}
	return nil
}

// layers returns cuts for a boundary layer at each end of the ith element, if it
// is stiff, and one may begin there or reach in from far shorter elements. Halving
// would not find it, as its error spreads evenly over all the rest.
func (g *mesh) layers(i int, anchors []float64, fresh bool) (cuts []float64) {
	e := g.elements[i]
	for end, x := range [...]float64{e.a, e.b} {
		beside := g.elements[min(max(i-1+2*end, 0), len(g.elements)-1)]
		if reachesIn := fresh && 20*(beside.b-beside.a) < e.b-e.a; !reachesIn && !slices.ContainsFunc(anchors, func(a float64) bool { return !apart(a, x) && !apart(x, a) }) {
			continue
		}
		e.visitEnd(side(end))
		e.jacobian(e.row)
		if width := 1 / e.rate(e.row); e.b-e.a > 200*width && width > narrowest(x) {
			for _, widths := range [...]float64{3, 6, 10, 15, 21, 28, 36, 46, 64} {
				cuts = append(cuts, x+side(end).inward()*widths*width)
			}
		}
	}
	return cuts
}

// singularPoint returns the first in any element, or nil.
func (c *collocation) singularPoint(linearOnly bool) error {
	for _, g := range c.meshes {
		for _, e := range g.elements {
			if c.straight || linearOnly && !g.Linear {
				break
			}
			e.takeSlopes()
			if at := e.singularPoint(); at != nil {
				return at
			}
		}
	}
	return nil
}

// remesh returns the collocation with further cuts, and with s for its vector.
func (c *collocation) remesh(s *Solution, more [][]float64) (*collocation, error) {
	finer, err := c.collocate(c.setting, func(ode int, _ []float64) []float64 { return append(s.cuts(ode, s.tracks[ode].end), more[ode]...) })
	if err != nil {
		return nil, err
	} else if len(finer.v) <= len(c.v) && !c.adrift {
		return nil, ErrNoConvergence // the pieces are as short as floating point allows
	}
	finer.sample(s.fill)
	return finer, nil
}

// maxRefinements bounds the rounds of halving, of which a root singularity takes some forty.
const maxRefinements = 100

// resolve solves the collocation, on finer meshes until it is resolved. It returns the last of those too.
func (c *collocation) resolve() (*Solution, *collocation, error) {
	failures := 0
	for round := range maxRefinements {
		err := c.newton()
		if errors.Is(err, ErrNoValue) || errors.Is(err, ErrNoConvergence) || !c.residual(make([]float64, len(c.v)), c.v) {
			return nil, nil, cmp.Or(err, ErrNoValue)
		}
		if round == 0 {
			if err := c.singularPoint(true); err != nil {
				return nil, nil, err
			}
		}
		s := c.solution()
		if c.straight {
			return s, c, err
		}
		cuts, needed := c.refinements(s, round == 0)
		if !needed && err == nil {
			return s, c, c.singularPoint(false)
		}
		// Newton's method may have failed only for want of finer pieces.
		if err != nil {
			if failures++; !needed || !c.isLinear() && (failures > 2 || errors.Is(err, ErrSingular)) {
				return nil, nil, err
			}
		}
		if c, err = c.remesh(s, cuts); err != nil {
			return nil, nil, err
		}
	}
	return nil, nil, ErrNoConvergence
}
