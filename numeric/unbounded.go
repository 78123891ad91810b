package numeric

import (
	"math"
	"slices"
)

// A condition at infinity is put at a finite place, which moves out until the solution stops changing.

func (d *Differential) reachesInfinity(p []float64) bool {
	return slices.ContainsFunc(d.Readings, func(r Reading) bool { return math.IsInf(r.Place(p), 1) })
}

// firstLength returns a length over which the solutions change, and that holds
// every break and reading; or 0 if no reading needs one.
func (d *Differential) firstLength(p []float64) (length float64) {
	for _, r := range d.Readings {
		f := d.functions[r.Function]
		l := d.layouts[f.ode]
		from, x := l.from(p), r.Place(p)
		switch {
		case math.IsInf(x, 1):
			length = max(length, l.naturalLength(from, p))
			if breaks, _ := l.breaks(from, x, p); len(breaks) > 0 {
				length = max(length, 2*(breaks[len(breaks)-1]-from))
			}
		case d.reachesInfinity(p):
			length = max(length, 2*(x-from))
		case r.Order >= f.order && !slices.ContainsFunc(d.Readings, func(r Reading) bool { return apart(from, r.Place(p)) }):
			length = max(length, l.naturalLength(from, p))
		}
	}
	return length
}

// naturalLength returns the least distance from the start over which the equations' rate tells.
func (l *layout) naturalLength(from float64, p []float64) float64 {
	l.at.P, l.at.Sides = p, make([]float64, len(l.Switches))
	rateAt := func(distance float64) float64 {
		clear(l.at.U)
		if l.at.X = from + distance; l.Guess != nil {
			l.Guess(&l.at)
		}
		l.jacobian(l.row)
		return l.rate(l.row)
	}
	for distance := max(1/horizon, 0x1p20*narrowest(from)); distance < horizon; distance *= 16 {
		if rateAt(distance)*distance > 0.9 {
			for rateAt(distance/2)*distance/2 > 0.9 && distance > 1/horizon {
				distance /= 2
			}
			return 2 * distance
		}
	}
	return max(math.Abs(from), 1)
}

// lengthen solves the problem of s and c on ever longer ranges, and returns the first solution that the next confirms.
func (d *Differential) lengthen(s *Solution, c *collocation, solve func(*collocation) (*Solution, *collocation, error)) (*Solution, *collocation, error) {
	growth, worse, before := 2.0, 0, math.Inf(1)
	for range 80 {
		longer, work := s.setting, d.work
		longer.length *= growth
		next, err := d.collocate(longer, func(ode int, anchors []float64) []float64 {
			t := s.tracks[ode]
			cuts := s.cuts(ode, t.end)
			for x := t.end; x > t.from && x < anchors[len(anchors)-1]; x += x - t.from {
				cuts = append(cuts, x)
			}
			return cuts
		})
		if err != nil {
			return nil, nil, ErrDivergent
		}
		// The element after the old end starts as what follows, not as what came before.
		next.sample(func(ode int, u []float64, x float64) {
			if t := s.tracks[ode]; x == t.end && s.cutOff(ode) {
				x += narrowest(x)
			}
			s.fill(ode, u, x)
		})
		solution, next, err := solve(next)
		if err != nil {
			return nil, nil, ErrDivergent
		}
		change := solution.changeFrom(s)
		if change < 1e-12 {
			if s.mode == nil && next.swayedFromInfinity(c) {
				return nil, nil, ErrSingular
			}
			solution.settle(s)
			return solution, next, nil
		}
		if change < 0.7*before {
			d.work = work // progress is worth its cost
		}
		// What falls as a power of the length needs long strides.
		if change < 1e-2 && change > before/growth/growth/4 {
			growth = 16
		}
		if change > 0.9*before {
			if worse++; worse > 24 {
				break
			}
		}
		s, c, before = solution, next, change
	}
	return nil, nil, ErrDivergent
}

// changeFrom returns how far s is from a shorter solution over the range of that, beside its size.
func (s *Solution) changeFrom(shorter *Solution) (change float64) {
	if s.mode != nil {
		i := len(s.errors)
		if change = math.Abs(s.p[i]/shorter.p[i] - 1); s.mode.repeated || shorter.mode.repeated {
			return change
		}
	}
	for _, f := range s.problem.functions {
		t, size := shorter.tracks[f.ode], 0.0
		for k := range f.order {
			size = max(size/(t.end-t.from), t.peaks[f.state+k])
			for _, p := range t.pieces {
				x, _ := s.At(Derivative{f.index, k}, p.b)
				y, _ := shorter.At(Derivative{f.index, k}, p.b)
				change = max(change, math.Abs(x-y)/(size+underflow))
			}
		}
	}
	return change
}

// settle finds which derivatives have reached their limits, as a shorter solution shows.
func (s *Solution) settle(shorter *Solution) {
	s.shorter = shorter
	for ode, t := range s.tracks {
		if !s.cutOff(ode) {
			continue
		}
		other, limits := shorter.tracks[ode], slices.Repeat([]int{-1}, len(t.functions))
		for j, f := range t.functions {
			for k := f.order - 1; k >= 0; k-- {
				y, peak := &t.y[f.state+k], other.peaks[f.state+k]
				if math.Abs(*y-other.y[f.state+k]) <= 1e-10*peak {
					limits[j] = k
				}
				if limits[j] == k && math.Abs(*y) <= 2*math.Abs(*y-other.y[f.state+k])+1e-15*peak {
					*y = 0
				}
			}
		}
		t.limits, other.limits = limits, limits
	}
}

// swayedFromInfinity reports whether a change in the conditions at infinity tells
// more near the start than it does on a shorter range. They then say nothing: all solutions meet them.
func (c *collocation) swayedFromInfinity(shorter *collocation) bool {
	usage := c.usage(c.p)
	sway := func(c *collocation, row int) (near, far []float64) {
		r := make([]float64, len(c.v))
		r[c.border[row]] = 1
		step := c.correction(r)
		for _, g := range c.meshes {
			for _, f := range g.functions {
				near = append(near, math.Abs(g.state(step, 0)[f.state]))
				far = append(far, math.Abs(g.state(step, len(g.elements))[f.state]))
			}
		}
		return near, far
	}
	for row, used := range usage {
		if slices.ContainsFunc(used, func(i int) bool { return math.IsInf(c.Readings[i].Place(c.p), 1) }) {
			near, far := sway(c, row)
			before, _ := sway(shorter, row)
			for i := range near {
				if near[i] > 1.5*before[i] && near[i] > 2*far[i] && far[i] > 0 {
					return true
				}
			}
		}
	}
	return false
}
