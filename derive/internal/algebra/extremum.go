package algebra

import "github.com/derive/derive/formulas"

// A run is a piece on which a function is monotonic, with its limits at the ends.
type run struct {
	span
	from, to *value // nil if the function falls without bound
	slope    signs  // zero only if it is throughout
}

// A peak is a place where a function may be largest. Beside a jump, it is the
// limit from one side.
type peak struct {
	at, height value
	side       int  // 1 from above, -1 from below, and 0 at the place itself
	run        *run // on that side
}

// isAttained reports whether the function has the height of p anywhere.
func (p peak) isAttained() bool { return p.side == 0 || p.run.slope == zero }

// extremum evaluates an argmax or an argmin. Where the extreme value is only
// approached, that is the place of the jump, approached from that side.
func (w *engine) extremum(e *formulas.Expr, in *env) value {
	sense := 1
	if e.Op == formulas.Argmin {
		sense = -1
	}
	s := w.bracket(e, in)
	if s.lo == nil || s.hi == nil {
		w.fail("an extremum is sought over an infinite range")
	}
	var runs []run
	w.sweep(e.Name, stretch{span: s}, func(x *variable) {
		f := w.eval(e.Args[0], in.with(e.Name, x.value())).times(sense, 1)
		w.requireDefined(f)
		slope := w.derivative(f, x)
		r := run{span: x.span, slope: zero}
		if !w.shownQuickly(slope, zero) {
			if r.slope = negative; w.nonNegative(slope) {
				r.slope = positive
			}
		}
		end := func(side int, falls bool) *value {
			v, finite := w.approach(x, side).limit(f)
			if finite {
				return &v
			} else if !falls {
				w.failOn("%s is not bounded", f.times(sense, 1))
			}
			return nil
		}
		r.from, r.to = end(1, r.slope == positive), end(-1, r.slope == negative)
		w.tellSlope(x, f.times(sense, 1), slope.times(sense, 1))
		runs = append(runs, r)
	}, func(s span) {
		if length := w.sub(*s.hi, *s.lo); !w.decide(length, zero) {
			w.failOn("the function has no value beside %s", *s.lo)
		}
	})
	if len(runs) == 0 {
		return *s.lo
	}
	peaks := w.peaks(runs, func(x value) value { return w.strictly(e.Args[0], in.with(e.Name, x)).times(sense, 1) })
	best := w.highest(e, in, peaks)
	for _, r := range runs {
		if r.slope == zero && r.from.same(best.height) && w.tie(e, in, *r.lo, *r.hi, withinPlateau) {
			return w.anywhereIn(e, in, r.span)
		}
	}
	if best.side != 0 && best.isAttained() {
		return w.anywhereIn(e, in, best.run.span)
	}
	w.tellExtremum(e, in, best.at)
	return w.beside(best.at, best.side)
}

// beside returns the place just above at if side is 1, and just below it if side
// is -1. It holds an infinitesimal, which decides the signs that at leaves
// zero, until standardPart takes the limit.
func (w *engine) beside(at value, side int) value {
	if side == 0 {
		return at
	}
	if w.epsilon == nil {
		w.epsilon = w.newLeaf(boundVar, "epsilon")
		w.epsilon.near = &value{}
	}
	return w.add(at, w.epsilon.value().times(side, 1))
}

// standardPart returns the limit of v as the infinitesimal of beside tends to zero.
func (w *engine) standardPart(v value) value {
	if w.epsilon == nil || !v.has(w.epsilon) {
		return v
	}
	limit, finite := w.approachPoint(w.epsilon, w.epsilon.near, 1).limit(v)
	if !finite {
		w.noValue("a value is not bounded beside an extremum")
	}
	return limit
}

// highest returns the highest of peaks, which are those of the extremum e.
func (w *engine) highest(e *formulas.Expr, in *env, peaks []peak) peak {
	heights := make([]value, len(peaks))
	for i, p := range peaks {
		heights[i] = p.height
	}
	best := peaks[w.largest(heights)]
	for _, p := range peaks {
		switch {
		case p.isAttained() && !best.isAttained():
			// A height that is reached beats an equal one that is only approached.
			if w.decide(w.sub(best.height, p.height), zero) {
				best = p
			}
		case p.isAttained() != best.isAttained() || !p.height.same(best.height) || p.at.same(best.at) && p.side == best.side:
		case w.tie(e, in, w.beside(best.at, best.side), w.beside(p.at, p.side), betweenPeaks):
			best = p
		}
	}
	if best.side != 0 {
		w.require(w.sub(*best.run.hi, *best.run.lo), positive, "the extremum is approached over a range of length %s")
	}
	return best
}

// peaks lists the local maxima at the ends of runs.
func (w *engine) peaks(runs []run, height func(value) value) (list []peak) {
	for i := 0; i <= len(runs); i++ {
		var at value
		var beside []peak
		crest, sides, jumps := true, 0, false
		approach := func(r *run, side int, limit *value) {
			if sides++; limit == nil {
				jumps = true
			} else {
				beside = append(beside, peak{at, *limit, side, r})
			}
		}
		if i > 0 {
			at, crest = *runs[i-1].hi, runs[i-1].slope != negative
			approach(&runs[i-1], -1, runs[i-1].to)
		}
		if i < len(runs) {
			at, crest = *runs[i].lo, crest && runs[i].slope != positive
			approach(&runs[i], 1, runs[i].from)
		}
		here := peak{at: at}
		if failed := w.try(func() { here.height = height(at) }); failed != nil {
			// A function need have no value at an end that it falls towards.
			if crest || sides > 1 {
				panic(failed)
			}
			continue
		}
		for _, p := range beside {
			jumps = jumps || !w.equal(p.height, here.height)
		}
		if crest || jumps {
			list = append(list, here)
		}
		if jumps {
			list = append(list, beside...)
		}
	}
	return list
}

// A freedom is something that an extremum leaves open about two places.
type freedom struct {
	extremum      string
	arguments     uint64
	first, second uint64
	kind          freedomKind
}

type freedomKind uint8

const (
	betweenPeaks  freedomKind = iota // which of the two it is
	withinPlateau                    // whether it is between them
	onPlateau                        // where between them
)

// freeLeaf returns the leaf that stands for one freedom of the extremum e. No
// other extremum shares it, as another need not choose alike.
func (w *engine) freeLeaf(e *formulas.Expr, in *env, first, second value, kind freedomKind) *variable {
	key := freedom{e.String(), 0, first.hash(), second.hash(), kind}
	for ; in != nil; in = in.outer {
		key.arguments = 31*key.arguments + in.v.hash()
	}
	if w.ties[key] == nil {
		w.ties[key] = w.newLeaf(unknownVar, e.Name)
	}
	return w.ties[key]
}

// tie chooses among places of equal height. It makes a case of each answer, so
// that only what does not depend on the choice comes out the same in both.
func (w *engine) tie(e *formulas.Expr, in *env, first, second value, kind freedomKind) bool {
	return w.decide(w.freeLeaf(e, in, first, second, kind).value(), negative)
}

// anywhereIn returns a place of which it is known only that it is inside the plateau s.
func (w *engine) anywhereIn(e *formulas.Expr, in *env, s span) value {
	const reason = "the extremum is reached throughout a range, from %s"
	if s.lo.deps().or(s.hi.deps()).meets(w.bounds) {
		w.failOn(reason, *s.lo)
	}
	x := w.freeLeaf(e, in, *s.lo, *s.hi, onPlateau)
	x.trouble = w.failure(reason, *s.lo)
	w.assume(w.sub(x.value(), *s.lo), positive, fromCase, nil)
	w.assume(w.sub(*s.hi, x.value()), positive, fromCase, nil)
	return x.value()
}
