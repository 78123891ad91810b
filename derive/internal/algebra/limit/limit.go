// Package limit finds one-sided limits of exact values.
//
// A value is reduced to its leading term: a coefficient times a growth, which is a
// member of the scale exp(rate) * t^power * (-ln t)^logs, for a t that tends to zero
// (Hardy, Orders of Infinity, 1910). Where leading terms cancel, what is left is found
// from its derivative. The functions split the case and fail as those of [exact] do.
package limit

import "github.com/derive/derive/derive/internal/algebra/exact"

// A Side is that from which a point is approached. It is the sign of the distance.
type Side int

// The sides.
const (
	Above Side = 1
	Below Side = -1
)

// Near returns the limit of v as the bound variable x falls to x.Near, or reports that it is infinite.
func Near(w *exact.Workspace, v exact.Value, x *exact.Var) (limit exact.Value, finite bool) {
	return (&approach{w: w, x: x, at: x.Near, side: Above}).limit(v)
}

// AtEnd returns the limit of v as x tends from side to an end of its span, or reports that it is infinite.
func AtEnd(w *exact.Workspace, v exact.Value, x *exact.Var, side Side) (limit exact.Value, finite bool) {
	return toEnd(w, x, side).limit(v)
}

// Coefficient returns that of the leading term of v as x tends from side to an end
// of its span. It is not zero, and has the sign that v has near there.
func Coefficient(w *exact.Workspace, v exact.Value, x *exact.Var, side Side) exact.Value {
	return toEnd(w, x, side).leadingTerm(v).c
}

func toEnd(w *exact.Workspace, x *exact.Var, side Side) *approach {
	if side == Above {
		return &approach{w: w, x: x, at: x.Span.Lo, side: side}
	}
	return &approach{w: w, x: x, at: x.Span.Hi, side: side}
}

// Beside returns the place an infinitesimal away from at, on side. The infinitesimal
// decides the signs that are zero at at, until StandardPart takes the limit.
func Beside(w *exact.Workspace, at exact.Value, side Side) exact.Value {
	return at.Add(w.Infinitesimal().Value().Times(int(side), 1))
}

// StandardPart returns the limit of v as the infinitesimal of Beside tends to zero, or reports that it is infinite.
func StandardPart(w *exact.Workspace, v exact.Value) (limit exact.Value, finite bool) {
	if !w.HoldsInfinitesimal(v) {
		return v, true
	}
	return Near(w, v, w.Infinitesimal())
}
