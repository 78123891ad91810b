package algebra

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/formulas"
)

// derivative evaluates a diff. There is none at a jump or a kink.
func derivative(in env, e *formulas.Expr) (slope exact.Value) {
	w, at := in.w, in.eval(e.Args[1])
	w.WithBound(e.Name, func(x *exact.Var) {
		x.Near = &at
		f := in.body(e, x.Value())
		d := w.Derivative(f, x)
		var finite bool
		if slope, finite = limit.Near(w, d, x); !finite {
			in.noValue("a derivative is infinite")
		}
		if x.OnBoundary || !isContinuous(w, x, f, d) {
			requireSmooth(in, e, x, f)
		}
		recordDerivative(in, e, x, f, slope)
	})
	return slope
}

// isContinuous reports whether each of values is continuous at x.Near.
func isContinuous(w *exact.Workspace, x *exact.Var, values ...exact.Value) bool {
	defer w.Backtrack(w.Mark(), exact.AllLayers)
	return w.TryUnsplit(func() {
		for _, v := range values {
			w.ValueAt(v, x, *x.Near)
		}
	})
}

// requireSmooth leaves the case unless the function in the derivative e, which is
// f just above x.Near, goes on with the same value and slope at that point and below it.
func requireSmooth(in env, e *formulas.Expr, x *exact.Var, f exact.Value) {
	const jump, kink = "a derivative is taken at a jump", "a derivative is taken at a kink"
	w := in.w
	requireZero := func(difference exact.Value, reason string) {
		gap, finite := limit.Near(w, difference, x)
		if finite && w.Vanishes(gap) {
			return
		}
		// A proof for the few data that close a gap would be no proof.
		if finite && w.Sampled(gap)&exact.NonZero != 0 && !w.Proves(gap, exact.NonZero) {
			exact.FailOn(reason+" of %s", gap)
		}
		if !finite || w.Decide(gap, exact.NonZero) {
			in.noValue(reason)
		}
	}
	// With no value below, as at the end of its domain, a function has the one slope.
	below, stop := in.with(e.Name, x.Near.Times(2, 1).Sub(x.Value())).probe(e.Args[0])
	if failed, ok := stop.(*exact.Failure); ok {
		panic(failed)
	} else if stop == nil {
		requireZero(f.Sub(below), jump)
		requireZero(w.Derivative(f.Add(below), x), kink)
	}
	// A hole such as that of sin(x)/x is taken to be filled.
	if here, stop := in.with(e.Name, *x.Near).probe(e.Args[0]); stop == nil {
		requireZero(f.Sub(here), jump)
	}
}
