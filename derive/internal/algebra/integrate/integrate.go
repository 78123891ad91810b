// Package integrate finds antiderivatives and definite integrals of exact values.
//
// A rule is a heuristic that proposes an antiderivative. The proposal is differentiated
// back, so a wrong rule can lose an answer but not give a wrong one. The integrand is one
// value: cutting a range where a formula changes is the work of package sweep. The
// functions split the case and fail as those of [exact] do.
package integrate

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
)

// Antiderivative returns one of f that is smooth wherever x may lie.
func Antiderivative(w *exact.Workspace, f exact.Value, x *exact.Var) exact.Value {
	var F exact.Value
	if w.Try(func() { F = antiderivative(search{w: w}, f, x) }) != nil {
		// A pole within the range is the better reason, and the cut there may help.
		w.RequireDefined(f)
		exact.FailOn("no antiderivative of %s was found", f)
	}
	return confirmed(w, F, f, x)
}

// confirmed returns F, once it is proved to be a smooth antiderivative of f.
func confirmed(w *exact.Workspace, F, f exact.Value, x *exact.Var) exact.Value {
	if !w.Vanishes(w.Derivative(F, x).Sub(f)) {
		exact.FailOn("no antiderivative of %s could be confirmed", f)
	}
	w.RequireDefined(F)
	return F
}

// A Result is the value of a definite integral, and how it was found.
type Result struct {
	Value exact.Value
	// Antiderivative is nil for an integral from a table. Otherwise Value is Upper - Lower, its limits at the ends.
	Antiderivative *exact.Value
	Upper, Lower   exact.Value
}

// Definite integrates f over the span of x, or reports that the integral diverges.
func Definite(w *exact.Workspace, f exact.Value, x *exact.Var) (r Result, converges bool) {
	if w.TryUnsplit(func() { r.Value = elliptic(w, f, x) }) {
		return r, true
	}
	var F exact.Value
	if failed := w.Try(func() { F = Antiderivative(w, f, x) }); failed != nil {
		v, ok := classical(w, f, x)
		if !ok {
			panic(failed)
		}
		return Result{Value: v}, true
	}
	return across(w, F, x)
}

// Suggested is Definite with no search: a constant multiple of F must be an antiderivative.
func Suggested(w *exact.Workspace, F, f exact.Value, x *exact.Var) (r Result, converges bool) {
	if scale := f.Div(w.Derivative(F, x)); !scale.Has(x) {
		F = F.Mul(scale)
	}
	return across(w, confirmed(w, F, f, x), x)
}

// across returns the change of F over the span of x, or reports that it is infinite.
func across(w *exact.Workspace, F exact.Value, x *exact.Var) (r Result, converges bool) {
	upper, converges := limit.AtEnd(w, F, x, limit.Below)
	if !converges {
		return r, false
	}
	lower, converges := limit.AtEnd(w, F, x, limit.Above)
	return Result{upper.Sub(lower), &F, upper, lower}, converges
}

// Between integrates f over the finite span s, whose ends may be in either order.
// It is for an x of which nothing is known, and so for an f that is smooth on the whole line.
func Between(w *exact.Workspace, f exact.Value, x *exact.Var, s exact.Span) Result {
	F := Antiderivative(w, f, x)
	upper, lower := w.ValueAt(F, x, *s.Hi), w.ValueAt(F, x, *s.Lo)
	return Result{upper.Sub(lower), &F, upper, lower}
}
