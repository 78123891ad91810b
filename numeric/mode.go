package numeric

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A mode is what a Solution that is an eigenfunction holds besides.
type mode struct {
	repeated bool
	from     float64 // above which it was counted
	// The solution is scaled so that the derivative at x is 1, or else the unknown number.
	derivative Derivative
	x          float64
	unknown    int // -1 if it is a function
}

// Mode returns the nth eigenvalue above a, and up to b, with its solution. The
// equations must be linear and homogeneous; they read the eigenvalue after the
// unknown numbers, before the data. Only real values count, each as often as it has
// independent solutions. At a repeated one the rest of the Solution has no values.
//
// The eigenvalues are the roots of a determinant, which is swept from a as in
// [Curve.First], so that none is skipped. Near, unless it is nil, is the same mode
// for other data, and only saves work. The errors are as for Solutions; a
// *PlaceError for ErrNoConvergence says up to which value it has looked.
func (d *Differential) Mode(n int, a, b float64, data []float64, near *Solution) (*Solution, error) {
	if err := d.prepare(); err != nil {
		return nil, err
	}
	at, expected := len(d.Guess), 0.0
	s := setting{p: slices.Concat(make([]float64, at), []float64{a}, data)}
	if near != nil && near.problem == d && near.mode != nil {
		expected = near.p[at] - near.mode.from
	}
	d.work, s.length = attemptWork*(4+min(n, 1000)/2), d.firstLength(s.p)
	var scale *mode // that of the shorter solution, which a longer one must share
	solve := func(c *collocation) (*Solution, *collocation, error) {
		solution, c, err := c.mode(n, a, b, expected, scale)
		if err == nil {
			expected, scale = solution.p[at]-a, solution.mode
		}
		return solution, c, err
	}
	c, err := d.start(s, nil)
	if err != nil {
		// The range may be empty until the eigenvalue, which is its end, has risen.
		c = &collocation{Differential: d, setting: s}
	}
	solution, c, err := solve(c)
	if err == nil && d.reachesInfinity(s.p) {
		solution, _, err = d.lengthen(solution, c, solve)
	}
	return solution, err
}

// mode finds the nth eigenvalue and its solution, which is scaled as like is unless that is nil.
func (c *collocation) mode(n int, a, b, expected float64, like *mode) (*Solution, *collocation, error) {
	s := &spectrum{collocation: c}
	x, repeated, err := s.count(n, a, b, expected)
	for range maxRefinements {
		if err != nil {
			return nil, nil, err
		}
		solution := s.shape(x, &mode{repeated: repeated, from: a}, like)
		if solution == nil {
			return nil, nil, cmp.Or(s.failure, ErrNoConvergence)
		}
		cuts, needed := s.refinements(solution, false)
		if !needed || repeated {
			return solution, s.collocation, s.singularPoint(false)
		}
		if s.collocation, err = s.remesh(solution, cuts); err != nil {
			return nil, nil, err
		}
		// If finer pieces move the eigenvalue, they may move others past it.
		s.started = false
		if before, after := s.at(x-1e-13*math.Abs(x)), s.at(x+1e-13*math.Abs(x)); !opposite(before, after) {
			x, repeated, err = s.count(n, a, b, x-a)
		}
	}
	return nil, nil, ErrNoConvergence
}

// shape returns the solution at the eigenvalue x, by inverse iteration, or nil. It sets how m is scaled.
func (s *spectrum) shape(x float64, m, like *mode) *Solution {
	if s.started = false; !finite(s.at(x)) || !s.matrix.factor() {
		return nil
	}
	null := s.matrix.response(0)
	if other := s.matrix.response(1); largest(other) > largest(null) {
		null = other
	}
	copy(s.v, null)
	s.complete(s.v)
	r := make([]float64, len(s.v))
	scaleBy := func(size float64) *Solution {
		floats.Scale(1/size, s.v)
		if !s.residual(r, s.v) {
			return nil
		}
		s.measureNoise(s.v)
		s.noise = nil // it is all along the solution itself
		return s.solution()
	}
	solution := scaleBy(largest(s.v))
	if solution == nil {
		return nil
	}
	if like == nil || like.repeated {
		like = solution.crest()
	}
	m.derivative, m.x, m.unknown = like.derivative, like.x, like.unknown
	size, _ := solution.At(m.derivative, m.x)
	if m.unknown >= 0 {
		size = solution.p[m.unknown]
	}
	if !m.repeated {
		solution = scaleBy(size)
	}
	if solution != nil {
		solution.mode = m
		for i := range solution.errors {
			solution.errors[i] = 16 * eps * math.Abs(solution.p[i])
		}
	}
	s.started = false
	return solution
}

// crest returns a mode that is scaled where s is largest.
func (s *Solution) crest() *mode {
	m, most := &mode{unknown: -1}, 0.0
	for _, f := range s.problem.functions {
		for _, p := range s.tracks[f.ode].pieces {
			for _, t := range gaussScheme().t {
				x := p.a + t*(p.b-p.a)
				if size := math.Abs(p.value(f, 0, x)); size > most {
					m.derivative, m.x, most = Derivative{f.index, 0}, x, size
				}
			}
		}
	}
	for i := range s.errors {
		if size := math.Abs(s.p[i]); size > most {
			m.unknown, most = i, size
		}
	}
	return m
}

// twinOfMode returns the collocation's eigenvalue that is nearest to that of s, with its solution.
func (c *collocation) twinOfMode(s *Solution) (*Solution, error) {
	spectrum, x := &spectrum{collocation: c}, s.p[len(s.errors)]
	reach, nearest := 1e-6*max(math.Abs(x), x-s.mode.from), math.Inf(1)
	search := sweep{Curve: spectrum.curve(), from: x - reach, to: x + 1.3*reach, budget: 200}
	search.yield = func(z zero) bool {
		if math.Abs(z.x-x) < math.Abs(nearest-x) {
			nearest = z.x
		}
		return true
	}
	if _, err := search.run(2 * reach); !finite(nearest) {
		return nil, err
	}
	twin := spectrum.shape(nearest, &mode{repeated: s.mode.repeated}, s.mode)
	if twin == nil {
		return nil, ErrNoConvergence
	}
	return twin, nil
}
