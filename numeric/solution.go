package numeric

import (
	"math"
	"slices"
)

// A Solution is the functions and unknown numbers that solve a [Differential].
type Solution struct {
	problem *Differential
	setting
	linear  bool
	tracks  []*track
	anchors [][]float64 // of the mesh of each ODE
	scales  []float64   // against which a change in each function, and then each unknown, is judged
	errors  []float64   // what rounding does to each unknown
	// shorter is the solution that was cut off sooner, if the conditions reach to infinity.
	shorter *Solution
	mode    *mode
	twins   []*Solution // a nil one could not be found
}

// At returns a derivative at x, which may be +Inf for a limit. Where it jumps,
// it is that above x.
//
// The error is a *PlaceError that says where the solution has ended, and why: it
// grows without bound (ErrDivergent), its equation has no value (ErrNoValue) or
// sticks where it changes branch (ErrPole), or for ErrSingularPoint, ErrSeveral
// or ErrNoConvergence. Before its start it is a bare ErrNoValue, and for a
// limit that does not exist a bare ErrDivergent.
func (s *Solution) At(d Derivative, x float64) (float64, error) {
	if d.Function < 0 || d.Function >= len(s.problem.functions) || d.Order < 0 {
		return math.NaN(), ErrNoValue
	}
	f := s.problem.functions[d.Function]
	t := s.tracks[f.ode]
	switch {
	case x != x || apart(x, t.from):
		return math.NaN(), ErrNoValue
	case s.mode != nil && s.mode.repeated:
		return math.NaN(), ErrSeveral
	case t.limits != nil && x > t.end:
		return t.beyond(f, d.Order, x)
	case math.IsInf(x, 1):
		limit, err := t.limit(f, d.Order)
		return limit.Value, err
	case x <= t.end && !apart(x, t.end) && d.Order < f.order:
		return t.y[f.state+d.Order], nil
	}
	x = max(x, t.from)
	if !apart(t.end, x) && len(t.pieces) > 0 {
		x = min(x, t.end)
	}
	if err := t.reach(x); err != nil {
		return math.NaN(), err
	}
	return t.pieceAt(x).value(f, d.Order, x), nil
}

// beyond continues a function past the end of a track whose conditions reach to
// infinity, with the derivative that has settled held constant.
func (t *track) beyond(f function, k int, x float64) (float64, error) {
	settled := t.limits[f.index-t.functions[0].index]
	if settled < 0 || k < settled && math.IsInf(x, 1) {
		return math.NaN(), ErrDivergent
	}
	value := 0.0
	for i := settled; i >= k; i-- {
		if i < settled {
			value *= (x - t.end) / float64(i+1-k)
		}
		value += t.y[f.state+i]
	}
	return value, nil
}

// far returns the place at which a marching function is taken to have reached its limit.
func (t *track) far() float64 { return t.from + horizon*(t.pieces[0].b-t.from) }

// limit marches far out, and returns derivative k of f there if it has settled.
func (t *track) limit(f function, k int) (Result, error) {
	err := t.reach(t.from)
	if err == nil {
		err = t.reach(t.far())
	}
	if err != nil {
		return Result{Value: math.NaN()}, err
	}
	at := func(x float64) float64 { return t.pieceAt(x).value(f, k, x) }
	peak := 0.0
	for _, p := range t.pieces {
		peak = max(peak, p.polynomial(f, k).size)
	}
	limit := Result{Value: at(t.far())}
	for _, share := range [...]float64{0.37, 1e-3} {
		limit.Error = max(limit.Error, 2*math.Abs(at(t.from+share*(t.far()-t.from))-limit.Value))
	}
	if limit.Error > 1e-9*peak {
		return Result{Value: math.NaN()}, ErrDivergent
	}
	return limit, nil
}

// Error estimates the error of what At returns. Until Compare has been called it
// leaves out how errors grow along the way, and those of the data.
func (s *Solution) Error(d Derivative, x float64) float64 {
	if _, err := s.At(d, x); err != nil {
		return math.Inf(1)
	}
	f, further := s.problem.functions[d.Function], 0.0
	t := s.tracks[f.ode]
	switch {
	case t.limits != nil && x > t.end:
		if finite(x) && d.Order < t.limits[f.index-t.functions[0].index] {
			further = s.Error(Derivative{d.Function, d.Order + 1}, x) * (x - t.end)
		}
		x = t.end
	case math.IsInf(x, 1):
		limit, _ := t.limit(f, d.Order)
		x, further = t.far(), limit.Error
	}
	if x = max(x, t.from); t.reach(min(x, t.end)) != nil {
		return math.Inf(1)
	}
	p := t.pieceAt(x)
	q := p.polynomial(f, d.Order)
	if s.twins == nil {
		return q.error + further
	}
	gap := func(x float64) (gap float64) {
		for _, twin := range s.twins {
			if twin == nil {
				return math.Inf(1)
			}
			// A twin may begin or end a rounding away.
			other := twin.tracks[f.ode]
			place := max(x, other.from)
			y, err := twin.At(d, place)
			if err != nil && place-other.end < 1e-9*(place-other.from) {
				y, err = twin.At(d, other.end)
			}
			if err != nil {
				return math.Inf(1)
			}
			gap = max(gap, math.Abs(y-p.value(f, d.Order, x)))
		}
		return gap
	}
	if q.spread != q.spread {
		q.spread = 0
		for _, share := range [...]float64{0.07, 0.31, 0.52, 0.74, 0.93} {
			q.spread = max(q.spread, gap(p.a+share*(p.b-p.a)))
		}
	}
	// Twins that have parted ways bound nothing, least of all that a value is zero.
	size, e := s.size(f, d.Order), q.error+further+2*q.spread
	if q.spread > 1e4*q.error && (q.spread > 1e-5*size || q.spread > 1e-10*size && math.Abs(p.value(f, d.Order, x)) <= 4*e) {
		return math.Inf(1)
	}
	return e
}

// size returns how large derivative k of f gets, or would if it were made of the same terms as the lower ones.
func (s *Solution) size(f function, k int) (size float64) {
	t := s.tracks[f.ode]
	if s.scales != nil && !t.marches {
		size = s.scales[f.index] * (t.end - t.from)
	}
	for i := range k + 1 {
		if size /= t.end - t.from; i < f.order {
			size = max(size, t.peaks[f.state+i])
		} else {
			size = max(size, t.pieces[0].polynomial(f, i).size, t.pieces[len(t.pieces)/2].polynomial(f, i).size)
		}
	}
	return size
}

// Unknown returns an unknown number or, after them, the eigenvalue. Its Error is
// as for the method of that name.
func (s *Solution) Unknown(i int) Result {
	if i < 0 || i >= len(s.p) || s.mode != nil && s.mode.repeated && i < len(s.errors) {
		return Result{Value: math.NaN(), Error: math.Inf(1)}
	}
	r := Result{Value: s.p[i], Error: 4 * eps * math.Abs(s.p[i])}
	if i < len(s.errors) {
		r.Error += s.errors[i]
	}
	spread := 0.0
	for _, twin := range s.twins {
		if twin == nil {
			return Result{Value: r.Value, Error: math.Inf(1)}
		}
		spread = max(spread, math.Abs(twin.p[i]-r.Value))
	}
	if r.Error += 2 * spread; s.scales != nil && i < len(s.errors) && spread > 1e-5*s.scales[len(s.problem.functions)+i] {
		r.Error = math.Inf(1)
	}
	return r
}

// Compare solves the problem twice more, on other pieces, with the data moved by
// some times their errors and the equations by their rounding. Error estimates
// then include how far those twins differ. Errors may be nil for exact data.
func (s *Solution) Compare(errors []float64) {
	if s.twins != nil {
		return
	}
	for twin := 1; twin <= 2; twin++ {
		moved := s.setting
		moved.p, moved.twin = slices.Clone(s.p), twin
		for i := 1; i <= min(len(errors), len(s.p)); i++ {
			moved.p[len(s.p)-i] += 4 * scatter(i, twin) * errors[len(errors)-i]
		}
		s.twins = append(s.twins, s.problem.solveTwin(s, moved))
	}
	if s.shorter != nil {
		s.twins = append(s.twins, s.shorter)
	}
}

// Breaks returns the places strictly between a and b where the polynomials that
// make up a function meet. They include its kinks and jumps.
func (s *Solution) Breaks(function int, a, b float64) (places []float64) {
	if function < 0 || function >= len(s.problem.functions) {
		return nil
	}
	t := s.tracks[s.problem.functions[function].ode]
	if t.limits == nil && (s.mode == nil || !s.mode.repeated) && t.reach(t.from) == nil {
		_ = t.reach(min(b, t.far())) // where it ends is the last place
	}
	first, _ := slices.BinarySearchFunc(t.pieces, a, func(p *piece, x float64) int { return int(math.Copysign(1, p.b-x)) })
	for _, p := range t.pieces[first:] {
		if p.b >= b {
			break
		} else if p.b > a {
			places = append(places, p.b)
		}
	}
	return places
}

// fill sets u to the functions of an ODE at x, as a start for another solution.
func (s *Solution) fill(ode int, u []float64, x float64) {
	t := s.tracks[ode]
	if x = max(x, t.from); !apart(t.end, x) && len(t.pieces) == 0 {
		t.setState(t.y)
		copy(u, t.at.U)
		return
	} else if !apart(t.end, x) {
		x = min(x, t.end)
	}
	if !s.cutOff(ode) || x <= t.end {
		if t.reach(x) == nil {
			t.pieceAt(x).fill(t.layout, u, x)
			return
		}
	}
	// Past the end, what a condition holds at infinity stays as it is.
	clear(u)
	for _, f := range t.functions {
		held := f.order
		for _, r := range s.problem.Readings {
			if r.Function == f.index && math.IsInf(r.Place(s.p), 1) {
				held = min(held, r.Order)
			}
		}
		held %= f.order
		for k := range held + 1 {
			for i, power := k, 1.0; i <= held; i, power = i+1, power*(x-t.end)/float64(i+1-k) {
				u[f.slot+k] += t.y[f.state+i] * power
			}
		}
	}
}

// cutOff reports whether an ODE has a condition at infinity, which stands at the end of its pieces.
func (s *Solution) cutOff(ode int) bool {
	return len(s.tracks[ode].pieces) > 0 && !s.tracks[ode].marches && slices.ContainsFunc(s.problem.Readings, func(r Reading) bool {
		return s.problem.functions[r.Function].ode == ode && math.IsInf(r.Place(s.p), 1)
	})
}

// cuts returns where the pieces of an ODE meet, up to x.
func (s *Solution) cuts(ode int, x float64) (places []float64) {
	t := s.tracks[ode]
	if !s.cutOff(ode) && x > t.end {
		_ = t.reach(x) // a start may do without the rest
	}
	for _, p := range t.pieces {
		if p.b < x {
			places = append(places, p.b)
		}
	}
	return places
}

// matches reports whether s and other are one solution.
func (s *Solution) matches(other *Solution) bool {
	near := func(x, y float64, i int) bool { return math.Abs(x-y) <= 1e-6*max(s.scales[i], other.scales[i]) }
	for i := range s.errors {
		if !near(s.p[i], other.p[i], len(s.problem.functions)+i) {
			return false
		}
	}
	for _, f := range s.problem.functions {
		t, u, anchors := s.tracks[f.ode], other.tracks[f.ode], s.anchors[f.ode]
		length := min(anchors[len(anchors)-1], u.end) - t.from
		for k := 0; k < f.order && len(anchors) == 1; k++ {
			if x, y := t.pieceStart(f, k), u.pieceStart(f, k); math.Abs(x-y) > 1e-6*(math.Abs(x)+math.Abs(y)) && !near(1e6*x, 1e6*y, f.index) {
				return false
			}
		}
		for share := 0.93; share > 1e-3 && len(anchors) > 1; share *= 0.6 {
			x, _ := s.At(Derivative{f.index, 0}, t.from+share*length)
			if y, _ := other.At(Derivative{f.index, 0}, u.from+share*length); !near(x, y, f.index) {
				return false
			}
		}
	}
	return true
}

// pieceStart returns derivative k of f, below its order, at the start.
func (t *track) pieceStart(f function, k int) float64 {
	if len(t.pieces) == 0 {
		return t.y[f.state+k]
	}
	return t.pieces[0].slots[f.slot+k].start
}
