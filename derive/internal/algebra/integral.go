package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/integrate"
	"github.com/derive/derive/derive/internal/algebra/sweep"
	"github.com/derive/derive/formulas"
)

// A piece is part of an integral, worked out as if it had some length.
type piece struct {
	exact.Span
	v       exact.Value
	divisor exact.Value   // of the integrand, at the lower end
	domain  []*exact.Fact // what the integrand needs, to have a value
}

// integral evaluates a definite integral, piece by piece.
func integral(in env, e *formulas.Expr) (total exact.Value) {
	w := in.w
	s, reversed := limits(in, e)
	if s.IsFinite() {
		length := s.Length()
		if length.IsZero() {
			return length
		}
		if start := w.Mark(); w.QuickSigns(length)&exact.NonZero == exact.NonZero {
			// Even an integrand with no value leaves the case possible, if the limits meet.
			if exact.Catch(func() { total = unorderedIntegral(in, e, s) }) == nil {
				return total
			}
			w.Backtrack(start, exact.AllLayers)
		}
		s, reversed = s.Ordered(w)
	}
	var pieces []piece
	sweep.Over(w, e.Name, s, func(x *exact.Var) {
		before := len(w.Facts)
		f := in.body(e, x.Value())
		if f.IsZero() {
			return
		}
		domain := slices.DeleteFunc(slices.Clone(w.Facts[before:]), func(g *exact.Fact) bool {
			return g.Origin != exact.FromModel || g.Value.Deps().Meets(w.Store.Bound)
		})
		r, converges := definite(in, e, f, x)
		if !converges {
			in.noValue("an integral diverges")
		}
		recordIntegral(in, e, x, x.Span, x.Span == s && !reversed, f, r)
		pieces = append(pieces, piece{x.Span, r.Value, divisorAt(w, f, x, x.Span.Lo), domain})
	}, func(s exact.Span) { sweep.Collapse(w, s) })
	parts := nonEmpty(w, pieces)
	if reversed {
		for i := range parts {
			parts[i] = parts[i].Neg()
		}
	}
	if total = exact.Sum(parts...); len(pieces) != 1 || pieces[0].Span != s || reversed {
		recordPieces(in, e, parts, total)
	}
	return total
}

// definite integrates f, the integrand of e, over the span of x. A closed form that is
// to be proved, taken as a function of a limit of e, may serve as the antiderivative.
func definite(in env, e *formulas.Expr, f exact.Value, x *exact.Var) (r integrate.Result, converges bool) {
	if end := in.se.model.freeLimit(e); end != nil && in.suggestion != nil {
		F := in.under(nil).with(end.Name, x.Value()).strictly().eval(in.suggestion)
		return integrate.Suggested(in.w, F, f, x)
	}
	return integrate.Definite(in.w, f, x)
}

// freeLimit returns a given that is a limit of the integral e, and is not in its integrand, or nil.
func (m *model) freeLimit(e *formulas.Expr) *catalog.Given {
	for _, end := range []*formulas.Expr{e.Args[2], e.Args[1]} {
		if g := m.givens[end.Name]; g != nil && end.Op == formulas.Symbol && !slices.Contains(m.reach(e.Args[0], e.Name).givens, g) {
			return g
		}
	}
	return nil
}

// nonEmpty returns the values of pieces, but for those that have no length and would be wrong for that.
func nonEmpty(w *exact.Workspace, pieces []piece) (parts []exact.Value) {
	for _, p := range pieces {
		long := !p.IsFinite() || w.ProvesQuickly(p.Length(), exact.NonZero)
		if !long && w.TryUnsplit(func() { p.requireRegular(w) }) {
			parts = append(parts, p.v)
		} else if long || w.IsNonZero(p.Length()) {
			for _, f := range p.domain {
				w.Record(f)
			}
			parts = append(parts, p.v)
		}
	}
	return parts
}

// unorderedIntegral evaluates one whose integrand is smooth on the whole line,
// so that the order of its limits is no matter.
func unorderedIntegral(in env, e *formulas.Expr, s exact.Span) exact.Value {
	var p piece
	in.w.WithBound(e.Name, func(x *exact.Var) {
		f := in.body(e, x.Value())
		r := integrate.Between(in.w, f, x, s)
		p = piece{s, r.Value, divisorAt(in.w, f, x, s.Lo), nil}
		recordIntegral(in, e, x, s, true, f, r)
	})
	p.requireRegular(in.w)
	return p.v
}

// divisorAt returns the denominator of f at x = at, or zero if that is not to be had.
func divisorAt(w *exact.Workspace, f exact.Value, x *exact.Var, at *exact.Value) (divisor exact.Value) {
	if _, den := f.Fraction(); at != nil {
		w.TryUnsplit(func() { divisor = w.ValueAt(den, x, *at) })
	}
	return divisor
}

// requireRegular proves that the value of p is right even if it has no length,
// which that of 1/a from 0 to a is not.
func (p piece) requireRegular(w *exact.Workspace) {
	w.RequireNonZero(p.divisor)
	w.RequireDefined(p.v)
}

// limits evaluates those of an operator. It reports whether an infinite one shows
// them to be in reverse; the span then has them exchanged.
func limits(in env, e *formulas.Expr) (s exact.Span, reversed bool) {
	var ends [2]*exact.Value
	var infinite [2]int
	for i, end := range e.Args[1:] {
		sign, inner := 1, end
		for inner.Op == formulas.Neg {
			sign, inner = -sign, inner.Args[0]
		}
		if inner.Op == formulas.Inf {
			infinite[i] = sign
		} else {
			ends[i] = new(in.eval(end))
		}
	}
	if infinite[0]*infinite[1] > 0 {
		exact.Fail("both limits are the same infinity")
	}
	if infinite[0] > infinite[1] {
		return exact.Span{Lo: ends[1], Hi: ends[0]}, true
	}
	return exact.Span{Lo: ends[0], Hi: ends[1]}, false
}

// bracket evaluates the limits of a root or an extremum, whose order is no matter.
func bracket(in env, e *formulas.Expr) exact.Span {
	s, _ := limits(in, e)
	s, _ = s.Ordered(in.w)
	return s
}
