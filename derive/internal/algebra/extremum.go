package algebra

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/derive/internal/algebra/sweep"
	"github.com/derive/derive/formulas"
)

// extremum translates argmax if sense is 1, and argmin if it is -1. Where the extreme
// value is only approached, that is the place of the jump, approached from that side.
func extremum(sense int) translation {
	return func(in env, e *formulas.Expr) exact.Value {
		w, s := in.w, bracket(in, e)
		if !s.IsFinite() {
			exact.Fail("an extremum is sought over an infinite range")
		}
		var runs []sweep.Run
		sweep.Over(w, e.Name, s, func(x *exact.Var) {
			f := in.body(e, x.Value())
			r, bounded := sweep.Monotonic(w, f.Times(sense, 1), x)
			if !bounded {
				exact.FailOn("%s is not bounded", f)
			}
			recordSlope(in, x, f, r.Slope.Times(sense, 1))
			runs = append(runs, r)
		}, func(s exact.Span) {
			if !w.Decide(s.Length(), exact.Zero) {
				exact.FailOn("the function has no value beside %s", *s.Lo)
			}
		})
		if len(runs) == 0 {
			return *s.Lo
		}
		height := func(at exact.Value) exact.Value { return in.strictly().body(e, at).Times(sense, 1) }
		best := highest(in, e, sweep.Peaks(w, runs, height, in.equal))
		for _, r := range runs {
			if r.IsPlateau() && r.From.Same(best.Height) && tie(in, e, *r.Lo, *r.Hi, withinPlateau) {
				return anywhereIn(in, e, r.Span)
			}
		}
		if best.Run != nil && best.Run.IsPlateau() {
			return anywhereIn(in, e, best.Run.Span)
		}
		recordExtremum(in, e, best.At)
		return placeOf(w, best)
	}
}

// placeOf returns where p is: beside a jump, on its side.
func placeOf(w *exact.Workspace, p sweep.Peak) exact.Value {
	if p.Run == nil {
		return p.At
	}
	return limit.Beside(w, p.At, p.Side)
}

// highest returns the highest of peaks, which are those of the extremum e.
func highest(in env, e *formulas.Expr, peaks []sweep.Peak) sweep.Peak {
	w, heights := in.w, make([]exact.Value, len(peaks))
	for i, p := range peaks {
		heights[i] = p.Height
	}
	best := peaks[largest(w, heights)]
	for _, p := range peaks {
		isRival := p.IsAttained() == best.IsAttained() && p.Height.Same(best.Height) && !(p.At.Same(best.At) && p.Side == best.Side)
		if isRival && tie(in, e, placeOf(w, best), placeOf(w, p), betweenPeaks) {
			best = p
		} else if p.IsAttained() && !best.IsAttained() && w.Decide(best.Height.Sub(p.Height), exact.Zero) {
			best = p // a height that is reached beats an equal one that is only approached
		}
	}
	if best.Run != nil {
		w.Require(best.Run.Length(), exact.Positive, "the extremum is approached over a range of length %s")
	}
	return best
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
func freeLeaf(in env, e *formulas.Expr, first, second exact.Value, kind freedomKind) *exact.Var {
	key := freedom{e.String(), 0, first.Hash(), second.Hash(), kind}
	for b := in.names; b != nil; b = b.outer {
		key.arguments = 31*key.arguments + b.v.Hash()
	}
	if in.se.ties[key] == nil {
		in.se.ties[key] = in.w.Store.NewLeaf(exact.ImplicitVar, e.Name)
	}
	return in.se.ties[key]
}

// tie chooses among places of equal height. It makes a case of each answer, so
// that only what does not depend on the choice comes out the same in both.
func tie(in env, e *formulas.Expr, first, second exact.Value, kind freedomKind) bool {
	return in.w.Decide(freeLeaf(in, e, first, second, kind).Value(), exact.Negative)
}

// anywhereIn returns a place of which it is known only that it is inside the plateau s.
func anywhereIn(in env, e *formulas.Expr, s exact.Span) exact.Value {
	failure := exact.NewFailure("the extremum is reached throughout a range, from %s", *s.Lo)
	if s.Deps().Meets(in.w.Store.Bound) {
		panic(failure)
	}
	x := freeLeaf(in, e, *s.Lo, *s.Hi, onPlateau)
	x.Unsolved = failure
	in.w.Assume(x.Value().Sub(*s.Lo), exact.Positive, exact.FromCase, nil)
	in.w.Assume(s.Hi.Sub(x.Value()), exact.Positive, exact.FromCase, nil)
	return x.Value()
}
