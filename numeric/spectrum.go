package numeric

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A spectrum is the determinant of a collocation as a function of the eigenvalue.
type spectrum struct {
	*collocation
	exponent int     // of the power of 2 that the determinant is divided by
	x, y     float64 // its latest evaluation
	failure  error
	started  bool // the latest evaluation stands
	regular  bool // it has not been singular everywhere
}

func (s *spectrum) curve() *Curve {
	return &Curve{F: s.at, Rounding: func(x float64) float64 {
		if y := s.at(x); finite(y) && y != 0 {
			return (32*eps + 2*s.entryNoise()) * s.matrix.condition * math.Abs(y)
		}
		return 0
	}}
}

// at returns the determinant: NaN if the equations have no value, and +Inf if it cannot be found.
func (s *spectrum) at(x float64) float64 {
	if s.started && x == s.x {
		return s.y
	}
	s.x, s.y, s.started = x, 0, true
	switch err := s.move(x); {
	case errors.Is(err, ErrNoValue):
		s.y = math.NaN()
	case err != nil:
		s.y, s.failure = math.Inf(1), err
	case finite(s.matrix.condition):
		fraction, exponent := s.matrix.determinant()
		if exponent > s.exponent+600 || exponent < s.exponent-600 {
			s.exponent = exponent
		}
		s.y = math.Ldexp(fraction, exponent-s.exponent)
		s.regular = s.regular || s.matrix.condition < singular
	}
	return s.y
}

// move linearizes the collocation at the eigenvalue x, on pieces that resolve every solution of its equations.
func (s *spectrum) move(x float64) error {
	s.p[len(s.Guess)] = x
	var cuts [][]float64
	for range maxRefinements {
		r := make([]float64, len(s.v))
		clear(s.v)
		if cuts != nil || s.v == nil || !s.arrange(s.v) || s.adrift {
			c, err := s.collocate(s.setting, func(ode int, _ []float64) []float64 {
				if cuts == nil {
					return nil
				}
				return cuts[ode]
			})
			if err != nil {
				return err
			} else if cuts != nil && len(c.v) <= len(s.v) {
				return ErrNoConvergence
			}
			s.collocation, r = c, make([]float64, len(c.v))
		}
		if !s.hasValues(r) {
			return ErrNoValue
		}
		err := s.linearize(r)
		if errors.Is(err, ErrSingular) || !s.regular {
			err = cmp.Or(s.singularPoint(false), err)
		}
		if err != nil {
			return err
		}
		cuts = cuts[:0]
		needed := false
		for _, g := range s.meshes {
			more := g.cutsForCoefficients()
			cuts, needed = append(cuts, more), needed || len(more) > len(g.elements)
		}
		if !needed {
			return nil
		}
	}
	return ErrNoConvergence
}

// hasValues reports whether the equations have values at a vector of zeros, and sets r to those. Once the
// elements have been evaluated, one tells for all that are uniform.
func (s *spectrum) hasValues(r []float64) bool {
	if slices.ContainsFunc(s.meshes, func(g *mesh) bool {
		return !g.uniform() || len(g.elements) == 0 || g.elements[0].y == nil
	}) || len(s.meshes) == 0 {
		return s.residual(r, s.v)
	}
	return !slices.ContainsFunc(s.meshes, func(g *mesh) bool { return !g.elements[0].residual(g.tops(r, 0), g.state(s.v, 0), g.tops(s.v, 0)) })
}

// entryNoise returns the largest error of a condition, beside the size of its terms. It is great near a pole.
func (s *spectrum) entryNoise() (noise float64) {
	for i, r := range s.Readings {
		if f := s.functions[r.Function]; r.Order < f.order {
			s.readings.U[i] = s.meshOf(i).state(s.matrix.weights, s.sites[i].element)[f.state+r.Order]
		}
	}
	copy(s.p, s.matrix.weights[s.numbers:])
	for k, e := range s.conditionNoise() {
		noise = max(noise, e/s.matrix.rows[s.border[k]].terms)
	}
	clear(s.p[:len(s.Guess)])
	return noise
}

// cutsForCoefficients returns the ends of the elements, and further cuts where the
// coefficients are not resolved, or let a solution change too fast.
func (g *mesh) cutsForCoefficients() (cuts []float64) {
	if len(g.elements) == 0 {
		return nil
	}
	span := g.elements[len(g.elements)-1].b - g.elements[0].a
	rate := 0.0
	for i, e := range g.elements {
		h, varies := e.b-e.a, false
		if i == 0 || !g.uniform() {
			rate = e.rate(e.slopesAt(nodes / 2))
		}
		for i := 0; i < nodes && !g.uniform(); i++ {
			varies = varies || !slices.Equal(e.slopesAt(i), e.slopesAt(0))
		}
		parts := 1.0
		if varies {
			rate = max(rate, e.rate(e.slopesAt(0)), e.rate(e.slopesAt(nodes-1)))
			entries := make([]nodal, len(e.row))
			for i := range nodes {
				for k, x := range e.explicit(e.slopesAt(i)) {
					entries[k][i] = x
				}
			}
			for k := range entries {
				if v := &entries[k]; h*e.unresolved(v) > 1e-9*span*largest(v[:]) {
					parts = 2
				}
			}
		}
		parts = max(parts, min(math.Ceil(rate*h/8), maxPieces))
		for k := 1.0; k < parts; k++ {
			cuts = append(cuts, e.a+h*k/parts)
		}
		cuts = append(cuts, e.b)
	}
	return cuts
}

// count returns the nth eigenvalue above a, and whether it is repeated.
func (s *spectrum) count(n int, a, b, expected float64) (x float64, repeated bool, err error) {
	var found []float64
	passed := math.Inf(-1)
	search := sweep{Curve: s.curve(), from: a, to: b, budget: 4000 + 20*n}
	search.yield = func(z zero) bool {
		step, times := 1e-10*max(math.Abs(z.x), z.x-a), 1
		if z.x < passed {
			return true
		} else if !z.simple {
			// The root must be well inside the step, and the determinant clear of its rounding outside.
			for range 5 {
				left, right := math.Abs(s.at(z.x-2*step)), math.Abs(s.at(z.x+2*step))
				if max(left, right) < 1.5*min(left, right) && right > 30*search.rounding(z.x+2*step) {
					break
				}
				step *= 10
			}
			times, passed = s.multiplicity(z.x, step), z.x+2*step
			found = slices.DeleteFunc(found, func(x float64) bool { return x > z.x-2*step })
		}
		found, repeated = append(found, slices.Repeat([]float64{z.x}, times)...), times > 1
		return len(found) < n
	}
	reached, err := search.run(expected)
	switch {
	case err == nil && n > 0:
		return found[n-1], repeated, nil
	case s.failure == nil && !s.regular && s.y == s.y:
		return 0, false, ErrSingular
	case errors.Is(s.failure, ErrSingularPoint):
		return 0, false, s.failure
	case errors.Is(err, ErrNoConvergence):
		return 0, false, &PlaceError{err, reached}
	}
	return 0, false, ErrNoRoot
}

// multiplicity returns how many independent solutions the eigenvalue x has, among those within step of it.
func (s *spectrum) multiplicity(x, step float64) int {
	logSize := func(distance float64) (total float64) {
		for _, x := range [...]float64{x - distance, x + distance} {
			y := s.at(x)
			total += math.Log2(math.Abs(y)) + float64(s.exponent)
		}
		return total
	}
	order := math.Round((logSize(8*step) - logSize(2*step)) / 4)
	if !(order > 1) {
		return 1
	}
	// The responses to any loads lie, so near an eigenvalue, among its solutions.
	s.at(x + min(3e8*step, max(math.Abs(x)/32, 1000*step)))
	weights := slices.Clone(s.matrix.weights)
	if s.at(x + step); len(weights) == s.size {
		copy(s.matrix.weights, weights)
	}
	if !finite(s.y) || !s.matrix.factor() {
		return 1
	}
	var basis [][]float64
	for pattern := range int(min(order, float64(s.size))) + 2 {
		v := s.matrix.response(pattern)
		for i, w := range s.matrix.weights {
			v[i] /= w
		}
		size := floats.Norm(v, 2)
		for _, u := range basis {
			floats.AddScaled(v, -floats.Dot(u, v), u)
		}
		if rest := floats.Norm(v, 2); rest > 1e-6*size {
			floats.Scale(1/rest, v)
			basis = append(basis, v)
		}
	}
	s.started = false
	return max(1, int(min(order, float64(len(basis)))))
}
