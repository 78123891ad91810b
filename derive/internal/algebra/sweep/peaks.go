package sweep

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
)

// A Run is a piece on which a function is monotonic.
type Run struct {
	exact.Span
	From, To *exact.Value // its limits at the ends; nil if it falls without bound
	Slope    exact.Value
	Trend    exact.Signs // zero only if the slope is throughout
}

// IsPlateau reports whether the function is constant on r.
func (r Run) IsPlateau() bool { return r.Trend == exact.Zero }

// Monotonic returns the run of f on the span of x, or reports that f rises without
// bound there. Within [Over], it has the range cut where the slope changes sign.
func Monotonic(w *exact.Workspace, f exact.Value, x *exact.Var) (r Run, bounded bool) {
	w.RequireDefined(f)
	r = Run{Span: x.Span, Slope: w.Derivative(f, x), Trend: exact.Zero}
	if !w.ProvesQuickly(r.Slope, exact.Zero) {
		if r.Trend = exact.Negative; w.NonNegative(r.Slope) {
			r.Trend = exact.Positive
		}
	}
	if v, finite := limit.AtEnd(w, f, x, limit.Above); finite {
		r.From = &v
	} else if r.Trend != exact.Positive {
		return r, false
	}
	if v, finite := limit.AtEnd(w, f, x, limit.Below); finite {
		r.To = &v
	}
	return r, r.To != nil || r.Trend == exact.Negative
}

// A Peak is a place where a function may be largest.
type Peak struct {
	At, Height exact.Value
	// Beside a jump, Height is the limit from Side, along Run. At the place itself Run is nil.
	Side limit.Side
	Run  *Run
}

// IsAttained reports whether the function has the height of p anywhere.
func (p Peak) IsAttained() bool { return p.Run == nil || p.Run.IsPlateau() }

// Peaks lists the local maxima of a function that has these runs, one after another.
// Height gives its value at a place, and equal compares two values.
func Peaks(w *exact.Workspace, runs []Run, height func(exact.Value) exact.Value, equal func(v, u exact.Value) bool) (list []Peak) {
	for i := 0; i <= len(runs); i++ {
		var here Peak
		var beside []Peak
		crest, jumps := true, false
		approach := func(r *Run, side limit.Side, limit *exact.Value) {
			if limit == nil {
				jumps = true
			} else {
				beside = append(beside, Peak{here.At, *limit, side, r})
			}
		}
		if i > 0 {
			here.At, crest = *runs[i-1].Hi, runs[i-1].Trend != exact.Negative
			approach(&runs[i-1], limit.Below, runs[i-1].To)
		}
		if i < len(runs) {
			here.At, crest = *runs[i].Lo, crest && runs[i].Trend != exact.Positive
			approach(&runs[i], limit.Above, runs[i].From)
		}
		if failed := w.Try(func() { here.Height = height(here.At) }); failed != nil {
			// A function need have no value at an end that it falls towards.
			if crest || 0 < i && i < len(runs) {
				panic(failed)
			}
			continue
		}
		for _, p := range beside {
			jumps = jumps || !equal(p.Height, here.Height)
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
