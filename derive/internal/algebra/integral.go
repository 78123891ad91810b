package algebra

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// A piece is part of an integral, worked out as if it had some length.
type piece struct {
	span
	v       value
	divisor value   // of the integrand, at the lower end
	domain  []*fact // what the integrand needs, to have a value
}

// integral evaluates a definite integral, piece by piece.
func (w *engine) integral(e *formulas.Expr, in *env) (total value) {
	s, reversed := w.limitsOf(e, in)
	if s.lo != nil && s.hi != nil {
		length := w.sub(*s.hi, *s.lo)
		if length.isZero() {
			return length
		}
		if start := w.checkpoint(); w.signAt(length, 0).signs()&nonZero == nonZero {
			// Even an integrand with no value leaves the case possible, if the limits meet.
			if catch(func() { total = w.unordered(e, in, s) }) == nil {
				return total
			}
			w.forget(start)
		}
		s, reversed = w.ordered(s)
	}
	var pieces []piece
	w.sweep(e.Name, stretch{span: s}, func(x *variable) {
		before := len(w.facts)
		f := w.eval(e.Args[0], in.with(e.Name, x.value()))
		domain := slices.DeleteFunc(slices.Clone(w.facts[before:]), func(g *fact) bool { return g.origin != fromModel || g.v.deps().meets(w.bounds) })
		if f.isZero() {
			return
		}
		var shown *formulas.Expr
		whole := x.span == s && !reversed
		if w.tells && !isPower(f, x) {
			shown = w.tellIntegrand(e, in, x, x.span, whole, f)
		}
		v := w.overSpan(f, x, shown)
		if w.tells && shown == nil {
			w.tellPower(e, in, x, x.span, whole, f, v)
		}
		pieces = append(pieces, piece{x.span, v, w.divisorAt(f, x, x.span.lo), domain})
	}, w.collapse)
	var parts []value
	for _, p := range pieces {
		long := p.lo == nil || p.hi == nil || w.shownQuickly(w.sub(*p.hi, *p.lo), nonZero)
		if !long && w.tryWhole(func() { w.requireRegular(p) }) {
			parts = append(parts, p.v)
		} else if long || w.isNonZero(w.sub(*p.hi, *p.lo)) {
			for _, f := range p.domain {
				w.record(f)
			}
			parts = append(parts, p.v)
		}
	}
	if total = w.sum(parts...); reversed {
		total = total.neg()
	}
	if w.tells && (len(pieces) != 1 || pieces[0].span != s || reversed) {
		w.tellPieces(e, in, parts, reversed, total)
	}
	return total
}

// unordered evaluates an integral whose integrand is smooth on the whole line,
// so that the order of its limits is no matter.
func (w *engine) unordered(e *formulas.Expr, in *env, s span) value {
	var p piece
	w.withBound(e.Name, func(x *variable) {
		f := w.eval(e.Args[0], in.with(e.Name, x.value()))
		F := w.primitive(f, x)
		upper, lower := w.valueAt(F, x, *s.hi), w.valueAt(F, x, *s.lo)
		if p = (piece{s, w.sub(upper, lower), w.divisorAt(f, x, s.lo), nil}); w.tells && isPower(f, x) {
			w.tellPower(e, in, x, s, true, f, p.v)
		} else if w.tells {
			w.tellIntegral(w.tellIntegrand(e, in, x, s, true, f), x, F, upper, lower)
		}
	})
	w.requireRegular(p)
	return p.v
}

// divisorAt returns the denominator of f at x = at, or zero if that is not to be had.
func (w *engine) divisorAt(f value, x *variable, at *value) (divisor value) {
	if _, den := f.fraction(); at != nil {
		w.tryWhole(func() { divisor = w.valueAt(den, x, *at) })
	}
	return divisor
}

// requireRegular shows that the value of p is right even if it has no length,
// which that of 1/a from 0 to a is not.
func (w *engine) requireRegular(p piece) {
	w.requireNonZero(p.divisor)
	w.requireDefined(p.v)
}

// overSpan integrates f over the span of x. The steps write that integral as shown, unless that is nil.
func (w *engine) overSpan(f value, x *variable, shown *formulas.Expr) value {
	var F value
	if failed := w.try(func() { F = w.primitive(f, x) }); failed != nil {
		v, ok := w.classical(f, x)
		if !ok {
			panic(failed)
		} else if shown != nil {
			w.tell(StepLimits, "A standard integral", shown, w.express(v))
		}
		return v
	}
	upper, lower := w.endValue(F, x, -1), w.endValue(F, x, 1)
	if shown != nil {
		w.tellIntegral(shown, x, F, upper, lower)
	}
	return w.sub(upper, lower)
}

// primitive returns an antiderivative of f that is smooth wherever x may lie.
// The search for it need not be sound: only these checks are relied on.
func (w *engine) primitive(f value, x *variable) value {
	var F value
	if w.try(func() { F = w.antiderivative(f, x) }) != nil {
		// A pole within the range is the better reason, and the cut there may help.
		w.requireDefined(f)
		w.failOn("no antiderivative of %s was found", f)
	}
	if !w.vanishes(w.sub(w.derivative(F, x), f)) {
		w.failOn("no antiderivative of %s could be confirmed", f)
	}
	w.requireDefined(F)
	return F
}

// endValue returns the limit of F at the lower end of the span of x if side is
// 1, and at the upper if it is -1.
func (w *engine) endValue(F value, x *variable, side int) value {
	v, finite := w.approach(x, side).limit(F)
	if !finite {
		w.noValue("an integral diverges")
	}
	return v
}
