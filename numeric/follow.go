package numeric

import (
	"math"
	"slices"
)

// Follow returns the solution for the data that continues near, a solution for
// other data. If it is not found at once, the data are changed by steps.
func (d *Differential) Follow(data []float64, near *Solution) (*Solution, error) {
	if near == nil || near.problem != d || near.mode != nil || len(near.p) != len(d.Guess)+len(data) {
		return nil, ErrNoRoot
	}
	start, step := near.p[len(d.Guess):], 1.0
	for done, failures := 0.0, 0; ; {
		share, between := min(done+step, 1), slices.Clone(data)
		for i, x := range start {
			if ratio := data[i] / x; share < 1 && ratio > 0 && finite(ratio) {
				between[i] = x * math.Pow(ratio, share)
			} else if share < 1 {
				between[i] = x + share*(data[i]-x)
			}
		}
		s, err := d.follow(between, near)
		switch {
		case err == nil && share == 1:
			return s, nil
		case err == nil:
			near, done, step = s, share, 1.5*step
		case failures == 4 || near.linear:
			return nil, err
		default:
			failures, step = failures+1, (share-done)/3
		}
	}
}

func (d *Differential) follow(data []float64, near *Solution) (*Solution, error) {
	if d.work = near.effort(); near.linear {
		d.work = attemptWork
	}
	s := setting{p: append(slices.Clone(near.p[:len(d.Guess)]), data...)}
	if s.length = d.firstLength(s.p); near.shorter != nil {
		s.length *= near.shorter.length / d.firstLength(near.p)
	}
	var now [][]float64
	c, err := d.collocate(s, func(ode int, anchors []float64) []float64 {
		old := near.anchors[ode]
		if near.shorter != nil {
			old = near.shorter.anchors[ode]
		}
		now = append(now, anchors, old)
		cuts := near.cuts(ode, old[len(old)-1])
		for i, x := range cuts {
			cuts[i] = carry(x, old, anchors)
		}
		return cuts
	})
	if err != nil {
		return nil, err
	}
	if !c.isLinear() {
		c.sample(func(ode int, u []float64, x float64) {
			anchors, old := now[2*ode], now[2*ode+1]
			near.fill(ode, u, carry(x, anchors, old))
			stretch := (anchors[len(anchors)-1] - anchors[0]) / (old[len(old)-1] - old[0])
			for _, f := range d.layouts[ode].functions {
				for k := 1; k <= f.order && stretch > 0 && finite(stretch); k++ {
					u[f.slot+k] /= math.Pow(stretch, float64(k))
				}
			}
		})
	}
	solution, _, err := d.finish(c)
	return solution, err
}

// effort returns the work within which a solution like s should be found from a fair start.
func (s *Solution) effort() int {
	pieces := 2
	for ode, t := range s.tracks {
		if len(s.anchors[ode]) > 1 {
			pieces += len(t.pieces)
		}
	}
	return 24 * pieces
}

// finish solves c, out to infinity if need be, and holds the solution to the bounds.
func (d *Differential) finish(c *collocation) (*Solution, *collocation, error) {
	s, c, err := c.resolve()
	if err == nil && d.reachesInfinity(s.p) {
		s, c, err = d.lengthen(s, c, (*collocation).resolve)
	}
	if err != nil {
		return nil, nil, err
	}
	for i, e := range s.errors {
		if within := d.confine(i, s.p[i]); math.Abs(within-s.p[i]) > 2*e+8*ulp(within) {
			return nil, nil, ErrNoRoot
		}
	}
	return s, c, nil
}

// solveTwin solves for s again in another setting, on pieces that are split. It returns nil if it cannot.
func (d *Differential) solveTwin(s *Solution, moved setting) *Solution {
	d.work = attemptWork
	c, err := d.collocate(moved, func(ode int, anchors []float64) (cuts []float64) {
		old := s.anchors[ode]
		for _, p := range s.tracks[ode].pieces {
			if p.b <= old[len(old)-1] {
				if cuts = append(cuts, carry(p.b, old, anchors)); len(s.tracks[ode].pieces) < maxPieces/2 || s.tracks[ode].marches {
					cuts = append(cuts, carry(p.a+(p.b-p.a)/(1.4+0.6*float64(moved.twin)), old, anchors))
				}
			}
		}
		return cuts
	})
	if err != nil {
		return nil
	}
	var twin *Solution
	if s.mode != nil {
		twin, err = c.twinOfMode(s)
	} else {
		c.sample(s.fill)
		twin, _, err = c.resolve()
	}
	if err != nil {
		return nil
	}
	for i, t := range twin.tracks {
		t.limits = s.tracks[i].limits
	}
	return twin
}
