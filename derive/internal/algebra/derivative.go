package algebra

import "github.com/derive/derive/formulas"

// diff evaluates a derivative. There is none at a jump or a kink.
func (w *engine) diff(e *formulas.Expr, in *env) (slope value) {
	at := w.eval(e.Args[1], in)
	w.withBound(e.Name, func(x *variable) {
		x.near = &at
		f := w.eval(e.Args[0], in.with(e.Name, x.value()))
		d := w.derivative(f, x)
		var finite bool
		if slope, finite = w.approachPoint(x, &at, 1).limit(d); !finite {
			w.noValue("a derivative is infinite")
		}
		if x.onBoundary || !w.isContinuous(x, f, d) {
			w.requireSmooth(e, in, x, f)
		}
		w.tellDerivative(e, in, x, f, slope)
	})
	return slope
}

// isContinuous reports whether each of values is continuous at x.near.
func (w *engine) isContinuous(x *variable, values ...value) bool {
	defer w.forget(w.checkpoint())
	return w.tryWhole(func() {
		for _, v := range values {
			w.valueAt(v, x, *x.near)
		}
	})
}

// requireSmooth leaves the case unless the function in the derivative e, which is
// f just above x.near, goes on with the same value and slope at that point and below it.
func (w *engine) requireSmooth(e *formulas.Expr, in *env, x *variable, f value) {
	const jump, kink = "a derivative is taken at a jump", "a derivative is taken at a kink"
	requireZero := func(gap value, reason string) {
		limit, finite := w.approachPoint(x, x.near, 1).limit(gap)
		if finite && w.vanishes(limit) {
			return
		}
		// A proof for the few data that close a gap would be no proof.
		if finite && w.seen(limit)&nonZero != 0 && !w.shown(limit, nonZero) {
			w.failOn(reason+" of %s", limit)
		}
		if !finite || w.decide(limit, nonZero) {
			w.noValue(reason)
		}
	}
	// With no value below, as at the end of its domain, a function has the one slope.
	below, stop := w.probe(e.Args[0], in.with(e.Name, w.sub(x.near.times(2, 1), x.value())))
	if failed, ok := stop.(*failure); ok {
		panic(failed)
	} else if stop == nil {
		requireZero(w.sub(f, below), jump)
		requireZero(w.derivative(w.add(f, below), x), kink)
	}
	// A gap such as that of sin(x)/x is taken to be filled.
	if here, stop := w.probe(e.Args[0], in.with(e.Name, *x.near)); stop == nil {
		requireZero(w.sub(f, here), jump)
	}
}

// probe evaluates e where it may have no value, and assumes nothing. A split goes on up.
func (w *engine) probe(e *formulas.Expr, in *env) (v value, stop any) {
	start, void := w.checkpoint(), w.void
	set(w, &w.strict, false)
	set(w, &w.probing, true)
	stop = catch(func() { v = w.eval(e, in) })
	if w.void = void; stop == nil {
		w.leave(start)
	} else {
		w.forget(start)
	}
	if s, ok := stop.(split); ok {
		panic(s)
	}
	return v, stop
}
