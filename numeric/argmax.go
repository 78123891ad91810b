package numeric

import (
	"fmt"
	"math"
)

// Argmax returns the place between a and b, ends included, where f is largest.
// The candidates are the ends, the breaks, the edges of the domain, and the
// places where slope, the derivative of f, changes sign.
//
// Equal maxima at distinct places give ErrSeveral, with the highest as the
// Value. If f is unbounded, or highest at infinity, the error is ErrNoRoot.
func Argmax(f, slope func(float64) float64, a, b float64, breaks []float64, effort Effort) (Result, error) {
	if math.IsNaN(a) || math.IsNaN(b) {
		return Result{}, errLimit
	}
	c := climb{newScan(f, a, b, breaks, effort), newScan(slope, a, b, breaks, effort)}
	r, err := c.argmax(breaks)
	r.Evals = c.evals + c.slope.evals
	c.slope.release()
	c.release()
	return r, err
}

// A climb is a scan of a function together with one of its slope.
type climb struct {
	*scan
	slope *scan
}

func (c climb) argmax(breaks []float64) (Result, error) {
	c.gather(breaks)
	if len(c.peaks) == 0 {
		return Result{}, fmt.Errorf("%w between %.6g and %.6g", ErrNoValue, c.a, c.b)
	}
	top := highest(c.peaks)
	tie := c.tie(top)
	if !finite(top.y) || c.unbounded(top, tie) {
		return Result{}, fmt.Errorf("%w: the function has no finite extreme near %.6g", ErrNoRoot, top.x)
	}
	level := top.y - tie
	for _, p := range c.peaks {
		if p.y < level && p.y > top.y-1e-9*math.Abs(top.y) {
			level = min(level, top.y-c.tie(p))
		}
	}
	var best, rival point
	count := 0
	for i, p := range c.peaks {
		switch {
		case p.y < level || c.leadsUp(i, i-1, level) || c.leadsUp(i, i+1, level):
		case count == 0:
			best, count = p, 1
		case c.distinct(best, p, level):
			rival, count = p, 2
		case p.y > best.y:
			best = p
		}
	}
	if count == 0 {
		best = top
	}
	switch {
	case count > 1:
		return Result{Value: top.x, Error: ulp(top.x)}, errSeveral(best.x, rival.x)
	case !finite(c.a) && best.x == c.grid[0] || !finite(c.b) && best.x == c.grid[len(c.grid)-1]:
		return Result{}, fmt.Errorf("%w: the function has its extreme at infinity", ErrNoRoot)
	}
	return Result{Value: best.x, Error: c.uncertainty(best.x)}, nil
}

func highest(ps []point) point {
	best := point{y: math.NaN()}
	for _, p := range ps {
		if p.y > best.y || !hasValue(best.y) {
			best = p
		}
	}
	return best
}

// gather collects the candidates.
func (c climb) gather(breaks []float64) {
	add := func(p point) {
		if hasValue(p.y) {
			c.peaks = append(c.peaks, p)
		}
	}
	c.slope.jumps = c.slope.crossings(c.slope.jumps)
	for _, places := range [...][]float64{c.slope.jumps, breaks} {
		for _, x := range places {
			if !(c.a <= x && x <= c.b) {
				continue
			}
			// At a jump the larger side counts.
			p := c.at(x)
			for _, d := range [...]float64{-8 * ulp(x), 8 * ulp(x)} {
				if q := c.at(min(max(x+d, c.a), c.b)); q.y > p.y+1e-9*math.Abs(p.y) || !hasValue(p.y) {
					p.y = q.y
				}
			}
			add(p)
		}
	}
	ps := c.points
	for i, p := range ps {
		if i == 0 || i == len(ps)-1 || !hasValue(ps[i-1].y) || !hasValue(ps[i+1].y) {
			add(p)
		}
	}
	// The slope says nothing of a jump that is not among the breaks.
	for i := 1; i+1 < len(ps); i++ {
		if p := ps[i]; p.y >= ps[i-1].y && p.y >= ps[i+1].y && !c.explained(ps[i-1].x, p, ps[i+1].x) {
			add(c.descend(ps[i-1], p, ps[i+1], -1, func(low, high float64) bool { return false }))
		}
	}
	c.peaks = sortPoints(c.peaks)
}

// explained reports whether the sample p, no lower than its neighbours at from
// and to, is accounted for by the candidates so far.
func (c climb) explained(from float64, p point, to float64) bool {
	for _, q := range c.peaks {
		if from <= q.x && q.x <= to && q.y >= p.y || math.Abs(q.y-p.y) <= 1e-9*math.Abs(p.y) {
			return true
		}
	}
	// Ripples of rounding are not worth a search.
	top := highest(c.peaks)
	return c.evals > scanBudget || (to-from < 1e-6*c.extent(p.x) || math.Abs(p.x-top.x) < 1e-3*c.extent(p.x)) && p.y <= top.y+c.tie(top)
}

// tie returns how much lower than top a value may be and yet equal it.
func (c climb) tie(top point) float64 {
	length := max(math.Abs(top.x), c.extent(top.x)/64)
	_, near := c.reference(top.x, length)
	_, far := c.reference(top.x, 7*length)
	return 64*eps*math.Abs(top.y) + 16*max(near, far)
}

// leadsUp reports whether f rises from candidate i to its neighbour j, which
// is as high within rounding.
func (c climb) leadsUp(i, j int, level float64) bool {
	if j < 0 || j >= len(c.peaks) || c.peaks[j].y < level {
		return false
	}
	from, to := c.peaks[i].x, c.peaks[j].x
	middle := c.at(from + (to-from)/2)
	return middle.y >= level && c.slope.value(middle.x)*math.Copysign(1, to-from) > 0
}

// distinct reports whether two equal maxima are more than one blurred by rounding.
func (c climb) distinct(p, q point, level float64) bool {
	return q.x-p.x > 1e-7*c.extent(p.x) || q.x-p.x > 64*ulp(p.x) && c.value(p.x+(q.x-p.x)/2) < level
}

// unbounded reports whether f gains as much in each decade closer to p, as it
// does at a pole or a logarithm.
func (c climb) unbounded(p point, tie float64) bool {
	step := 16 * ulp(p.x)
	if c.beside(p.x) {
		step = math.Abs(p.x)
	}
	for _, d := range [...]float64{-step, step} {
		if x := p.x + 0x1p16*d; c.a <= x && x <= c.b {
			near, middle, far := c.value(p.x+d), c.value(p.x+0x1p8*d), c.value(x)
			if middle-far > 1e-3*math.Abs(middle)+tie && near-middle > 0.9*(middle-far) {
				return true
			}
		}
	}
	return false
}

// uncertainty returns how far noise in the slope may have moved a maximum.
func (c climb) uncertainty(x float64) float64 {
	if x == c.a || x == c.b || x == 0 {
		return ulp(x)
	}
	if c.beside(x) {
		return 2 * math.Abs(x)
	}
	ref, noise := c.slope.reference(x, math.Abs(x))
	return c.slope.blur(x, ulp(x), ref, noise, 0)
}
