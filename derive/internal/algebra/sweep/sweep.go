// Package sweep cuts the range of a bound variable into pieces on which a function is
// one smooth value, and finds where such a function may be largest.
//
// It is a cylindrical decomposition in one variable (Collins, 1975), made lazily: a
// range is cut only at the zeros of an atom whose sign has been asked for. The
// functions split the case and fail as those of [exact] do.
package sweep

import (
	"cmp"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/derive/internal/algebra/solve"
)

// A cell is an open range of a bound variable, in which the invariant atoms are
// continuous and not zero.
type cell struct {
	exact.Span
	invariant []*exact.Atom
}

const costOfPiece = 40

// Over cuts s where visit needs the sign of something that changes there, and calls
// visit for each piece in turn, with x inside it. As visit is started afresh after a
// cut, its effects must come last. For a piece on which visit finds that there is no
// value, undefined is called.
func Over(w *exact.Workspace, name string, s exact.Span, visit func(x *exact.Var), undefined func(exact.Span)) {
	overCell(w, name, cell{Span: s}, visit, undefined)
}

func overCell(w *exact.Workspace, name string, s cell, visit func(x *exact.Var), undefined func(exact.Span)) {
	w.Ring.Spend(costOfPiece)
	var pieces []cell
	start := w.Mark()
	stop := exact.Catch(func() {
		w.WithBound(name, func(x *exact.Var) {
			x.Span = s.Span
			if s.IsFinite() {
				w.Assume(s.Length(), exact.Positive, exact.FromCase, nil)
			}
			visitOrCut(w, s, x, visit, func(a *exact.Atom) { pieces = cut(w, s, a, x) })
		})
	})
	if _, empty := stop.(exact.Impossible); empty {
		w.Backtrack(start, exact.CaseLayers)
		undefined(s.Span)
	} else if stop != nil {
		panic(stop)
	}
	for _, p := range pieces {
		overCell(w, name, p, visit, undefined)
	}
}

// visitOrCut calls visit with x in s or, if that needs the sign of a function of x, cut.
func visitOrCut(w *exact.Workspace, s cell, x *exact.Var, visit func(*exact.Var), cut func(*exact.Atom)) {
	const maxInvariant = 64
	for _, a := range s.invariant {
		fixSign(w, a, x)
	}
	for stop := w.Attempt(func() { visit(x) }); stop != nil; {
		at, ok := stop.(exact.Split)
		if !ok || !at.Atom.Has(x) {
			panic(stop)
		} else if slices.Contains(s.invariant, at.Atom) || len(s.invariant) == maxInvariant {
			exact.FailOn("the sign of %s is not known", at.Atom.Value())
		}
		stop = w.Attempt(func() {
			w.RequireDefined(at.Atom.Value())
			cut(at.Atom)
		})
	}
}

// First is Over for the first piece alone, which it returns; that has some length. The span s has
// a lower end and some length, and may hold endlessly many pieces. If nothing cuts it, the
// upper end is that of s itself. It fails if visit finds that there is no value.
func First(w *exact.Workspace, name string, s exact.Span, visit func(x *exact.Var)) exact.Span {
	c := cell{Span: s}
	for again := true; again; {
		again = false
		w.Ring.Spend(costOfPiece)
		w.RequirePossible("an equation has no value in part of its range", func() {
			w.WithBound(name, func(x *exact.Var) {
				x.Span = c.Span
				visitOrCut(w, c, x, visit, func(a *exact.Atom) {
					if !keepsSign(w, a, x) {
						c.Hi = cmp.Or(solve.Next(w, a.Value(), x), c.Hi)
					}
					c.invariant, again = append(c.invariant, a), true
				})
			})
		})
	}
	return c.Span
}

// Collapse records that s, which can have nothing in it, has no length.
func Collapse(w *exact.Workspace, s exact.Span) {
	if !s.IsFinite() {
		panic(exact.Impossible{})
	}
	w.Assume(s.Length(), exact.Zero, exact.FromCase, nil)
}

// cut divides s at the zeros of a.
func cut(w *exact.Workspace, s cell, a *exact.Atom, x *exact.Var) []cell {
	var cuts []*exact.Value
	if !keepsSign(w, a, x) {
		for _, z := range solve.Zeros(w, a.Value(), x) {
			if s.Lo != nil && w.NonNegative(s.Lo.Sub(z)) || s.Hi != nil && w.NonNegative(z.Sub(*s.Hi)) {
				continue
			}
			i := 0
			for i < len(cuts) && w.NonNegative(z.Sub(*cuts[i])) {
				i++
			}
			cuts = slices.Insert(cuts, i, &z)
		}
	}
	var pieces []cell
	lo, invariant := s.Lo, append(slices.Clip(s.invariant), a)
	for _, hi := range append(cuts, s.Hi) {
		pieces, lo = append(pieces, cell{exact.Span{Lo: lo, Hi: hi}, invariant}), hi
	}
	return pieces
}

// keepsSign reports whether a, which holds functions of x, is proved to move
// away from zero as x leaves one end of its span.
func keepsSign(w *exact.Workspace, a *exact.Atom, x *exact.Var) (kept bool) {
	if len(a.Value().FunctionsOf(x)) == 0 || a.Var != nil {
		return false
	}
	w.TryUnsplit(func() {
		slope := w.Derivative(a.Value(), x)
		for _, s := range []exact.Signs{exact.Positive, exact.Negative} {
			if w.Proves(slope, s) {
				kept = x.Span.Lo != nil && w.Proves(w.ValueAt(a.Value(), x, *x.Span.Lo), s|exact.Zero) ||
					x.Span.Hi != nil && w.Proves(w.ValueAt(a.Value(), x, *x.Span.Hi).Neg(), s|exact.Zero)
			}
		}
	})
	return kept
}

// fixSign records the one sign that an invariant atom has throughout the span of x.
func fixSign(w *exact.Workspace, a *exact.Atom, x *exact.Var) {
	v := a.Value()
	w.Record(&exact.Fact{Value: v, Signs: exact.NonZero, Origin: exact.FromCase})
	if w.Signs(v, exact.Positive, exact.Negative).IsStrict() {
		return
	}
	sign := func(probe exact.Value) exact.Signs {
		if w.NonNegative(probe) {
			return exact.Positive
		}
		return exact.Negative
	}
	var found exact.Signs
	for _, side := range []limit.Side{limit.Above, limit.Below} {
		if found == 0 {
			w.TryUnsplit(func() { found = sign(limit.Coefficient(w, v, x, side)) })
		}
	}
	switch s := x.Span; {
	case found != 0:
	case s.IsFinite():
		found = sign(w.ValueAt(v, x, s.Lo.Add(*s.Hi).Times(1, 2)))
	case s.Lo == nil && s.Hi == nil:
		found = sign(w.ValueAt(v, x, exact.Value{}))
	case s.Lo == nil:
		found = sign(limit.Coefficient(w, v, x, limit.Above))
	default:
		found = sign(limit.Coefficient(w, v, x, limit.Below))
	}
	w.Record(&exact.Fact{Value: v, Signs: found, Origin: exact.FromCase})
}
