package numeric

import (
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
		sizes := c.sizes(c.v)
		for i, size := range c.sizes(step) {
			history[i] = max(history[i], sizes[i], size)
			sizes[i] = max(sizes[i], size, 1e-14*history[i])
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
			// A step within ten times the noise is no step.
			c.measureNoise(trial)
			c.scales = c.sizes(c.noise)
			for i, noise := range c.scales {
				c.scales[i] = max(sizes[i], 1e13*noise)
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
