// Package numeric integrates, sums, finds roots and maxima, and solves plain and
// differential equations on plain floats. It prefers an error to a doubtful number.
//
// A function returns NaN where it has no value. No routine assumes a scale:
// every tolerance is relative to the range, or to the size of what is summed.
//
// The limits a and b may come in either order and may be infinite. The breaks,
// which ascend, are places where the function may have a kink, a jump, a
// singularity or a narrow peak; those outside the range are ignored. A feature
// that is not at a break is found only if some sample feels it.
//
// The functions are re-entrant, deterministic and safe for concurrent use.
// Their budgets count evaluations. Errors wrap the variables below.
package numeric

import (
	"errors"
	"fmt"
	"math"
)

// A Result is a number and how far to trust it.
type Result struct {
	Value float64
	Error float64 // an estimate of |Value - true value|, rounding included
	Evals int     // the evaluations spent
}

// Effort says how hard to look for what the first samples do not show.
type Effort int

const (
	// Thorough hunts for narrow features and further solutions.
	Thorough Effort = iota
	// Quick is as accurate on what it sees, but looks in few places.
	Quick
)

// pick returns the one of two settings that suits the effort.
func pick[T any](e Effort, quick, thorough T) T {
	if e == Quick {
		return quick
	}
	return thorough
}

// The reasons for giving no answer.
var (
	ErrDivergent     = errors.New("the integral or sum diverges")
	ErrNoConvergence = errors.New("no convergence")
	ErrNoValue       = errors.New("the function has no value")
	ErrNoRoot        = errors.New("no solution was found")
	ErrPole          = errors.New("the sign changes only through a pole or a jump")
	ErrSeveral       = errors.New("there is more than one solution")
	ErrSingular      = errors.New("the equations do not determine the unknowns")
	ErrSingularPoint = errors.New("the coefficient of the highest derivative vanishes, or another is infinite")
)

var errLimit = fmt.Errorf("%w: a limit of its range is not a number", ErrNoValue)

func errAt(reason error, x float64) error { return fmt.Errorf("%w near %.6g", reason, x) }

const (
	eps = 0x1p-52
	// underflow is the size below which a value may have lost digits.
	underflow = 1e-290
	// An infinite range is searched at distances between 1/horizon and horizon.
	horizon = 0x1p80
)

// A point is a function's value y at x.
type point struct{ x, y float64 }

func finite(x float64) bool { return x-x == 0 }

func opposite(x, y float64) bool { return x < 0 && y > 0 || x > 0 && y < 0 }

// ulp returns one to two times the spacing of floats at x.
func ulp(x float64) float64 { return eps*math.Abs(x) + math.SmallestNonzeroFloat64 }

// roughness estimates the rounding noise in f near p, as what a cubic leaves
// unexplained over the short signed distance span (compare Moré and Wild,
// "Estimating computational noise", 2011). The points are uneven so that they
// cannot keep step with a staircase.
func roughness(f func(float64) float64, p point, span float64) float64 {
	var t, y [6]float64
	for i, offset := range [...]float64{0.1732051, 0.4142136, 0.5772157, 0.8414710, 1} {
		x := p.x + offset*span
		t[i+1], y[i+1] = (x-p.x)/span, f(x)-p.y
	}
	noise := 0.0
	for first := range 2 {
		var difference, norm float64
		for i := first; i < first+5; i++ {
			product := 1.0
			for j := first; j < first+5; j++ {
				if j != i {
					product *= t[i] - t[j]
				}
			}
			difference += y[i] / product
			norm += 1 / (product * product)
		}
		noise = max(noise, math.Abs(difference)/math.Sqrt(norm))
	}
	if !finite(noise) {
		return 0
	}
	return noise
}
