package numeric

import (
	"math"
	"slices"
	"sort"
)

// An Antiderivative is the integral of a curve from a fixed place to any other.
// It is built once, as polynomials between the breaks, as far as it is asked for.
// So the cost of integrals within integrals adds up, and does not multiply.
type Antiderivative struct {
	curve  Curve
	origin float64
	effort Effort
	sides  [2][]*stretch // below and above the origin, outward
	// asked is how far from the origin each side has been asked for, and expected how far it was before the last Reset.
	asked, expected [2]float64
}

// A stretch holds the integral from the origin to the places between near and far.
type stretch struct {
	near, far float64
	start     float64
	series    chebyshev
	error     float64 // at far, less the curve's own
	rounding  float64 // the curve's error integrated up to far; NaN until that is asked
	heads     map[int]*stretch
}

// Reset makes t the antiderivative of c that is zero at origin. A Quick one
// is built at once as far as t was last asked for, and keeps fewer digits where it is small.
func (t *Antiderivative) Reset(c Curve, origin float64, effort Effort) {
	*t = Antiderivative{curve: c, origin: origin, effort: effort, expected: pick(effort, t.asked, [2]float64{})}
}

// At returns the integral up to x. It may read the curve beyond x, and does without
// if it has no value there. The error is ErrNoValue or ErrNoConvergence, where
// [Integrate] may yet succeed.
func (t *Antiderivative) At(x float64) (float64, error) {
	s, _, err := t.find(x)
	if s == nil {
		return 0, err
	}
	return s.at(x), nil
}

// Error estimates the error of what At returns.
func (t *Antiderivative) Error(x float64) float64 {
	s, before, err := t.find(x)
	if err != nil {
		return math.Inf(1)
	} else if s == nil {
		return 0
	}
	total := 0.0
	for _, s := range append(before[:len(before):len(before)], s) {
		if s.rounding != s.rounding {
			s.rounding = 0
			for _, share := range [...]float64{0.11, 0.52, 0.93} {
				s.rounding = max(s.rounding, math.Abs(s.far-s.near)*t.curve.rounding(s.near+share*(s.far-s.near)))
			}
		}
		total += s.rounding
	}
	return s.error + total
}

func (s *stretch) at(x float64) float64 {
	return s.start + s.series.at(2*(x-s.near)/(s.far-s.near)-1)
}

// find returns the stretch that holds x, which is nil at the origin, and those before it.
func (t *Antiderivative) find(x float64) (_ *stretch, before []*stretch, err error) {
	distance, side := math.Abs(x-t.origin), upper
	if x == t.origin {
		return nil, nil, nil
	} else if !finite(distance) {
		return nil, nil, ErrNoValue
	} else if x < t.origin {
		side = lower
	}
	t.asked[side] = max(t.asked[side], distance)
	list := t.sides[side]
	if len(list) == 0 || math.Abs(list[len(list)-1].far-t.origin) < distance {
		ahead := t.expected[side]
		if len(list) > 0 {
			ahead = 2 * math.Abs(list[len(list)-1].far-t.origin)
		}
		for _, reach := range [...]float64{ahead, min((ahead+3*distance)/4, 4*distance), distance} {
			end := x
			if reach > distance {
				end = t.origin + math.Copysign(reach, x-t.origin)
			}
			if list, err = t.extend(t.sides[side], end); err == nil || end == x {
				break
			}
		}
		if err != nil {
			return nil, nil, err
		}
		t.sides[side] = list
	}
	i := sort.Search(len(list)-1, func(i int) bool { return math.Abs(list[i].far-t.origin) >= distance })
	s := list[i]
	// Close to the origin the integral is far smaller than the error of a whole stretch.
	level := -math.Ilogb(distance/math.Abs(s.far-s.near)) - 1
	if level -= level % pick(t.effort, 7, 3); i == 0 && level > 0 {
		if _, tried := s.heads[level]; !tried {
			if s.heads == nil {
				s.heads = map[int]*stretch{}
			}
			s.heads[level] = s
			if head, err := t.extend(nil, t.origin+math.Ldexp(s.far-s.near, -level)); err == nil && len(head) == 1 {
				s.heads[level] = head[0]
			}
		}
		s = s.heads[level]
	}
	return s, list[:i], nil
}

// extend returns list with stretches up to end.
func (t *Antiderivative) extend(list []*stretch, end float64) ([]*stretch, error) {
	last := &stretch{far: t.origin}
	if len(list) > 0 {
		last = list[len(list)-1]
	}
	breaks, err := t.curve.breaks(min(last.far, end), max(last.far, end))
	if err != nil {
		return nil, ErrNoConvergence
	}
	if end > last.far {
		slices.Reverse(breaks)
	}
	// The far ends of the stretches to come, the nearest last.
	ends, lobatto := append([]float64{end}, breaks...), lobattoScheme()
	scale := 0.0
	for budget := 200 + 4*len(ends); len(ends) > 0; budget-- {
		near, far := last.far, ends[len(ends)-1]
		if budget < 0 || near == far {
			return nil, ErrNoConvergence
		}
		// The curve is read at the origin itself if it can be: just beside, an inner antiderivative is costly.
		first := inside(near, far)
		if near == t.origin && scale == 0 {
			first = near
		}
		y, ok := sampleBetween(t.curve.F, first, inside(far, near))
		width, size, doubt := math.Abs(far-near), largest(y[:]), lobatto.unresolved(&y)
		scale = max(scale, width*max(math.Abs(y[3]), math.Abs(y[nodes/2]), math.Abs(y[nodes-4])), underflow)
		if !ok || doubt > 1e-13*size && doubt*width > eps*scale && doubt > 4*t.curve.rounding(near+0.52*(far-near)) {
			if !ok && first != near {
				return nil, ErrNoValue
			} else if first != near {
				ends = append(ends, near+(far-near)/2)
			} else if !finite(scale) {
				scale = underflow
			}
			continue
		}
		if t.effort == Thorough && math.Abs(far-t.origin) > max(t.asked[lower], t.asked[upper])/8 && t.hidesPeak(near, far, width*lobatto.integral[1][nodes].dot(&y), 1e-12*width*size+4*width*doubt) {
			return nil, ErrNoConvergence
		}
		s := &stretch{near: near, far: far, series: lobatto.interpolant(&y).chop(eps * size).integral((far - near) / 2), rounding: math.NaN()}
		if last.series != nil {
			s.start = last.at(near)
		}
		s.error = last.error + width*(doubt/4+8*eps*size) + (ulp(near)+ulp(far))*size + eps*math.Abs(s.start)
		list, last, ends = append(list, s), s, ends[:len(ends)-1]
	}
	return list, nil
}

// hidesPeak reports whether a thorough quadrature between two places shows that their area is further off than allowed.
func (t *Antiderivative) hidesPeak(near, far, area, allowed float64) bool {
	r, err := Integrate(t.curve.F, min(near, far), max(near, far), nil, Thorough)
	gap := math.Abs(r.Value-area) - allowed - 4*r.Error
	return err == nil && gap > 0 && gap > 4*math.Abs(far-near)*t.curve.rounding((near+far)/2)
}
