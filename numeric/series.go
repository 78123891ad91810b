package numeric

import (
	"fmt"
	"math"
)

// Sum adds f(k) over the whole k from a to b, which are whole or infinite. It
// is 0 if b < a. The tail of an infinite sum is judged only beyond the breaks.
//
// The terms may fall geometrically or as a power of k, and may alternate or
// oscillate, as those of a Fourier series do. The error of an infinite sum is
// below 1e-10 of the sizes of its terms added up. Terms that do not tend to
// zero, or keep one sign and fall no faster than 1/k, give ErrDivergent; a tail
// that cannot be bounded, or over ten million terms, gives ErrNoConvergence.
func Sum(f func(k float64) float64, a, b float64, breaks []float64, effort Effort) (Result, error) {
	isIndex := func(k float64) bool { return math.IsInf(k, 0) || k == math.Floor(k) && math.Abs(k) < 0x1p52 }
	switch {
	case !isIndex(a) || !isIndex(b):
		return Result{}, fmt.Errorf("%w: a limit is not a whole number below 2^52", ErrNoValue)
	case b < a || a == b && !finite(a):
		return Result{}, nil
	case finite(a) && finite(b):
		return finiteSum(f, a, b)
	case finite(a):
		return newEndless(f, a, 1, breaks).sum(effort)
	case finite(b):
		return newEndless(f, b, -1, breaks).sum(effort)
	}
	below, err := Sum(f, a, -1, breaks, effort)
	if err != nil {
		return below, err
	}
	above, err := Sum(f, 0, b, breaks, effort)
	return Result{below.Value + above.Value, below.Error + above.Error, below.Evals + above.Evals}, err
}

// A tally adds numbers without the rounding piling up (Neumaier, 1974).
type tally struct{ total, lost, size float64 }

func (t *tally) add(x float64) {
	sum := t.total + x
	if math.Abs(t.total) >= math.Abs(x) {
		t.lost += (t.total - sum) + x
	} else {
		t.lost += (x - sum) + t.total
	}
	t.total, t.size = sum, t.size+math.Abs(x)
}

func (t *tally) value() float64 { return t.total + t.lost }

const (
	maxFiniteTerms = 10_000_000
	maxSeriesTerms = 1 << 20
	// farthestTerm leaves room for the terms around it among the whole numbers of float64.
	farthestTerm = 0x1p50
)

func finiteSum(f func(float64) float64, a, b float64) (Result, error) {
	if b-a >= maxFiniteTerms {
		return Result{}, fmt.Errorf("%w: there are more than %d terms", ErrNoConvergence, maxFiniteTerms)
	}
	var t tally
	for k := a; k <= b; k++ {
		y := f(k)
		if !finite(y) {
			return Result{Evals: int(k-a) + 1}, errAt(ErrNoValue, k)
		}
		t.add(y)
	}
	if !finite(t.size) {
		return Result{Evals: int(b-a) + 1}, fmt.Errorf("%w: the sum overflows", ErrNoConvergence)
	}
	return Result{t.value(), eps * math.Abs(t.value()), int(b-a) + 1}, nil
}

// An endless is an infinite sum, with its terms numbered from 0.
//
// Terms that fall quickly are simply added. Otherwise the first n are added under
// a smooth taper, which makes whatever oscillates converge faster than any power
// of n (Tadmor, "Filters, mollifiers and the computation of the Gibbs phenomenon",
// 2007). What does not oscillate is left in the tail, which is then integrated.
// A taper would also give a value to 1 - 1 + 1 - ..., so the far terms are surveyed first.
type endless struct {
	f                 func(float64) float64
	origin, direction float64
	least             float64 // terms to add, so as to pass the breaks
	terms             []float64
	plain             tally // of the terms
	evals             int
}

func newEndless(f func(float64) float64, origin, direction float64, breaks []float64) *endless {
	s := &endless{f: f, origin: origin, direction: direction}
	for _, k := range breaks {
		s.least = max(s.least, 2*direction*(k-origin))
	}
	return s
}

func (s *endless) term(j float64) float64 {
	s.evals++
	return s.f(s.origin + s.direction*j)
}

var errTail = fmt.Errorf("%w: the tail of the sum cannot be bounded", ErrNoConvergence)

func (s *endless) sum(effort Effort) (r Result, err error) {
	defer func() { r.Evals = s.evals }()
	far := s.survey(pick(effort, 4, 16))
	if err := far.verdict(); err != nil {
		return r, err
	}
	var tapered, changes []float64
	// Of the latest run of terms that do not count: its length, and how many are not zero.
	quiet, faded, tries := 0.0, 0, 0
	for n := 32; n <= maxSeriesTerms; n *= 2 {
		for j := float64(len(s.terms)); j < float64(n); j++ {
			y := s.term(j)
			// Parts of a term may overflow once it has ceased to count. A sudden zero may only be an overflow of its divisor.
			if (quiet >= 12+j/8 || faded >= 2 && !finite(y)) && j > s.least && far.negligibleBeyond(j, eps*s.plain.size) {
				if !far.conclusive() && s.willTurn() {
					return r, errTail
				}
				return Result{Value: s.plain.value(), Error: eps * s.plain.size}, nil
			} else if !finite(y) {
				return r, errAt(ErrNoValue, s.origin+s.direction*j)
			}
			s.terms = append(s.terms, y)
			switch s.plain.add(y); {
			case y == 0:
				quiet += 0.25 // zeros may only lie between terms that count
			case math.Abs(y)*(j+1) <= eps*s.plain.size:
				quiet, faded = quiet+1, faded+1
			default:
				quiet, faded = 0, 0
			}
		}
		t := s.tapered()
		if tapered = append(tapered, t.value()); len(tapered) < 2 || float64(n) < 4*s.least || !far.conclusive() {
			continue
		}
		value, i := tapered[len(tapered)-1], len(changes)
		changes = append(changes, value-tapered[len(tapered)-2])
		if change := math.Abs(changes[i]); i > 0 && change < 1e-13*t.size && quiet < float64(n)/16 {
			return Result{Value: value, Error: 8*change + eps*s.plain.size}, nil
		}
		if i >= 2 && tries < 3 && isTrend(changes[i-2:]) {
			tries++
			if tail, err := s.tail(); err == nil && tail.Error <= 1e-10*(s.plain.size+math.Abs(tail.Value)) {
				return Result{Value: value + tail.Value, Error: tail.Error + eps*s.plain.size}, nil
			} else if err == ErrDivergent {
				return r, err
			}
		}
	}
	return r, errTail
}

// willTurn reports whether the ratio of the terms grows with their index, as that of
// an asymptotic series does, whose terms rise again however small they have become.
func (s *endless) willTurn() bool {
	last := len(s.terms) - 1
	for last > 0 && s.terms[last] == 0 {
		last--
	}
	logSize := func(j int) float64 { return math.Log(max(math.Abs(s.terms[j]), math.Abs(s.terms[max(j-1, 0)]))) }
	rate := func(from, to int) float64 { return (logSize(to) - logSize(from)) / float64(to-from) }
	return rate(last/2, last)-rate(last/4, last/2) > 0.3
}

// isTrend reports whether three changes keep their sign, and about their ratio.
func isTrend(c []float64) bool {
	before, after := c[1]/c[0], c[2]/c[1]
	return before > 0 && math.Abs(after/before-1) < 0.25
}

// taper falls smoothly from 1 at t = 0 to 0 at t = 1, each to the last bit.
func taper(t float64) float64 { return math.Erfc(12*t-6) / 2 }

func (s *endless) tapered() (t tally) {
	for j, y := range s.terms {
		t.add(y * taper(float64(j)/float64(len(s.terms))))
	}
	return t
}
