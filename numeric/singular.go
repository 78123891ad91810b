package numeric

import "math"

const (
	// shellRatio is the largest at which one panel resolves any mild power.
	shellRatio = 4
	// deepest is the smallest share of a panel to which an end at 0 is followed.
	deepest = 0x1p-300
)

// approach integrates over a panel whose one open end resists the rule. It
// peels off shells that shrink geometrically toward that end until the rule
// resolves the rest, or the sum of the remaining shells can be extrapolated.
// Unlike a change of variable, extrapolation also recovers what lies between
// the last float and the end: 1e-8 of the whole for an inverse square root.
func (q *integrator) approach(p *panel) sum {
	s := lower
	if p.open[upper] {
		s = upper
	}
	end, outer, hidden := p.end[s].x, p.end[1-s], p.hidden[s]
	nearest := max(16*q.tail.blur(end), deepest*p.width())
	defer func(spike point) {
		if math.Abs(q.spike.x-q.tail.place(end)) < 0x1p16*ulp(q.spike.x) {
			q.spike = spike // it is this end's own
		}
	}(q.spike)
	var (
		total  sum
		shells series
		shell  panel // declared in the loop, it would escape to the heap
		law    = powerLaw{within: math.NaN()}
		best   = sum{err: math.Inf(1)}
		stale  int // shells since best improved
	)
	for k, d := 0, p.width()/shellRatio; d >= nearest && q.evals <= q.budget; k, d = k+1, d/shellRatio {
		x := end + s.inward()*d
		shell = panel{}
		shell.end[s], shell.end[1-s] = point{x, q.at(x)}, outer
		outer = shell.end[s]
		q.sample(&shell)
		part := q.refine(&shell, 0)
		if q.err != nil {
			// Rounding can leave f without a value just short of the end.
			if d < 0x1p-36*max(p.width(), math.Abs(end)) && (q.retract(ErrNoValue) || q.retract(ErrDivergent)) {
				break
			}
			return sum{}
		}
		total.add(part)
		worse := part.err > max(shells.term[len(shells.term)-1].err, tolerance*q.scale, 1024*underflow)
		if shells.push(part); worse && part.err > 2e-5*part.abs && k > 4 {
			break // noise has swamped f
		}

		smooth := shell.tail <= 8*shell.grain || shell.tail*d < tolerance*q.scale/1e6
		if (hidden == 0 || d < 16*hidden) && (smooth || k%8 == 7) {
			var rest panel
			rest.end[s], rest.end[1-s], rest.open[s] = p.end[s], outer, true
			if q.sample(&rest); !q.retract(ErrNoValue) && !q.retract(ErrDivergent) && q.resolved(&rest) {
				total.add(q.accept(&rest))
				return total
			}
			hidden = rest.hidden[s]
		}

		if !shells.geometric() {
			continue
		}
		if math.IsNaN(law.within) {
			law = q.findPowerLaw(end, s.inward()*p.width())
		}
		if d > law.within/256 {
			continue
		}
		stale++
		if rest := shells.remainder(); total.err+rest.err < best.err {
			best, stale = total, 0
			best.add(rest)
		}
		if size := q.scale + best.abs; best.err < tolerance*size || stale >= 2 && best.err < 1e-12*size || stale >= 4 && best.err < worstError*size {
			break
		}
	}
	if rest := shells.bound(); total.err+rest < best.err {
		best = total
		best.err += rest
	} else {
		best.err += law.doubt
	}
	switch {
	case finite(best.err):
		q.scale += max(0, best.abs-total.abs)
	case q.evals <= q.budget && shells.diverges():
		q.fail(ErrDivergent, end)
	case p.width() < 0x1p20*q.tail.blur(end): // too few floats to tell
		p.err = max(p.err, p.abs)
		return q.accept(p)
	default:
		q.fail(ErrNoConvergence, end)
	}
	return best
}

// A series holds the integrals over the latest shells, the newest last.
type series struct {
	term [16]sum
	n    int
}

func (s *series) push(t sum) {
	copy(s.term[:], s.term[1:])
	s.term[len(s.term)-1] = t
	s.n = min(s.n+1, len(s.term))
}

// ratio returns the size of a term, counted back from the newest, over that of
// the one before.
func (s *series) ratio(back int) float64 {
	i := len(s.term) - 1 - back
	return s.term[i].abs / s.term[i-1].abs
}

// drift is 0 for a geometric series and 1/p for one that falls like k^-p.
func (s *series) drift(back int) float64 { return 1/(1-s.ratio(back)) - 1/(1-s.ratio(back+1)) }

// geometric reports whether the terms fall off steadily. Extrapolation would
// give a finite sum to growing terms, and a wrong one to slowly falling ones.
func (s *series) geometric() bool {
	return s.n >= 5 && max(s.ratio(0), s.ratio(1), s.ratio(2)) < 0.999 && s.drift(0) < 0.02
}

// diverges reports whether the terms fall no faster than 1/k. It passes over
// the newest ones, which are the noisiest.
func (s *series) diverges() bool {
	back := min(s.n-3, 8)
	return back >= 0 && (s.ratio(back) > 0.9999 || s.ratio(back) > 0.9 && s.drift(back) > 0.9)
}

// bound returns a generous limit on the sum of the terms to come.
func (s *series) bound() float64 {
	last := s.term[len(s.term)-1].abs
	if s.n >= 1 && last == 0 {
		return 0
	}
	if r := max(s.ratio(0), s.ratio(1)); s.n >= 3 && r < 0.9 && s.ratio(0) < 1.02*s.ratio(1) {
		return 2 * last / (1 - r)
	}
	return math.Inf(1)
}

// remainder estimates the sum of the terms to come by Wynn's epsilon algorithm
// (1956). Its columns are exact for sums of geometric series, hence for powers
// and logarithms. The steadiest column wins.
func (s *series) remainder() sum {
	var before, column [len(s.term) + 1]float64
	terms := s.term[len(s.term)-s.n:]
	// Partial sums count back from the newest, so that rounding is relative
	// to the remainder and not to the whole.
	for i := s.n - 1; i >= 0; i-- {
		column[i] = column[i+1] - terms[i].value
	}
	best := sum{err: math.Inf(1)}
	for k, n := 1, s.n; n >= 3; k, n = k+1, n-1 {
		for i := range n {
			before[i], column[i] = column[i], before[i+1]+1/(column[i+1]-column[i])
		}
		if k%2 == 0 {
			v := column[n-1]
			if err := 4 * (math.Abs(v-column[n-2]) + math.Abs(v-column[n-3])); err < best.err {
				best = sum{v, err, math.Abs(v)}
			}
		}
	}
	r := s.ratio(0)
	best.err += terms[s.n-1].err * r / ((1 - r) * (1 - r))
	return best
}
