package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/derive/internal/algebra/sweep"
	"github.com/derive/derive/formulas"
)

// A result that is a function is worked out piece by piece, like an integrand.

// along calls visit for each piece of the range r, with its variable bound to x, and returns the range.
func along(in env, r *catalog.Range, visit func(at env, x *exact.Var)) exact.Span {
	s := exact.Span{Lo: new(boundValue(in, r.From)), Hi: new(boundValue(in, r.To))}
	in.inDomain(s.Length(), exact.Positive, emptyRange)
	sweep.Over(in.w, r.Variable, s, func(x *exact.Var) {
		x.Name = r.Variable
		visit(in.with(r.Variable, x.Value()), x)
	}, func(s exact.Span) {
		if in.strict {
			in.w.Require(s.Length(), exact.Zero, "the function has no value over a length of %s")
		}
		sweep.Collapse(in.w, s)
	})
	return s
}

// probeAlong probes e, a formula in the variable of r unless that is nil.
func probeAlong(in env, e *formulas.Expr, r *catalog.Range) {
	if r == nil {
		in.probe(e)
		return
	}
	var s exact.Span
	if in.se.model.reachOfBounds(r.From, r.To).countUnknown() == 0 {
		s = exact.Span{Lo: new(boundValue(in, r.From)), Hi: new(boundValue(in, r.To))}
	}
	sweep.Over(in.w, r.Variable, s, func(x *exact.Var) { in.with(r.Variable, x.Value()).probe(e) }, func(exact.Span) {})
}

// resultValue returns the value of r in a case of g, in its shortest form, and fails unless
// that is a closed form. A function comes as a formula that has been written.
func resultValue(in env, g regime, r *catalog.Result) exact.Value {
	w, printer := in.w, in.se.printer()
	closed := func(v exact.Value) exact.Value {
		if blocked := obstacle(w, g, v); blocked != nil {
			panic(blocked)
		}
		return printer.Simplify(v)
	}
	if r.Range == nil {
		return closed(in.final(r.Expr()))
	}
	var values, ends []*formulas.Expr
	along(in, r.Range, func(at env, x *exact.Var) {
		v, end := printer.Expr(closed(at.final(r.Expr()))), printer.Expr(closed(*x.Span.Hi))
		if n := len(values) - 1; n >= 0 && values[n].Same(v) {
			values, ends = values[:n], ends[:n]
		}
		values, ends = append(values, v), append(ends, end)
	})
	if len(values) == 0 {
		in.noValue("the function has no value")
	}
	formula := values[len(values)-1]
	for i, v := range slices.Backward(values[:len(values)-1]) {
		formula = formulas.New(formulas.If, formulas.New(formulas.Less, formulas.Sym(r.Range.Variable), ends[i]), v, formula)
	}
	return w.Store.Written(formula, w.Store.Givens).Value()
}

// compareAlong calls differs, which must not return, unless the function r has the closed form
// along its range: inside each piece, and where pieces end, but for the jumps of r.
func compareAlong(in env, r *catalog.Result, form *formulas.Expr, differs func(v, gap exact.Value)) {
	w := in.w
	var ends []exact.Value
	s := along(in, r.Range, func(at env, x *exact.Var) {
		v, exacting := at.final(r.Expr()), at.strictly()
		exacting.pointwise = true
		stated := exacting.eval(form)
		if w.RequireDefined(stated); !in.equal(v, stated) {
			gap := v.Sub(stated)
			w.TryUnsplit(func() { gap = w.ValueAt(gap, x, x.Span.Lo.Add(x.Span.Length().Times(3, 7))) })
			differs(v, gap)
		}
		for _, end := range []exact.Value{*x.Span.Lo, *x.Span.Hi} {
			if !slices.ContainsFunc(ends, end.Same) {
				ends = append(ends, end)
			}
		}
	})
	for _, end := range ends {
		if !meetsAt(in.aside(), r, form, s, end) {
			exact.FailOn("the closed form could not be shown to hold at "+r.Range.Variable+" = %s", end)
		}
	}
}

// meetsAt reports whether the function r has the closed form at a point of its range s, or jumps there.
func meetsAt(in env, r *catalog.Result, form *formulas.Expr, s exact.Span, at exact.Value) bool {
	w := in.w
	var stated *exact.Value
	w.Try(func() { stated = new(in.with(r.Range.Variable, at).strictly().eval(form)) })
	// value returns that of r, or nil.
	value := func(at exact.Value) *exact.Value {
		v, stop := in.with(r.Range.Variable, at).probe(r.Expr())
		if finite := false; stop == nil && w.Try(func() { v, finite = limit.StandardPart(w, v) }) == nil && finite {
			return &v
		}
		return nil
	}
	var seen []exact.Value
	for _, p := range []*exact.Value{&at, besideIn(w, s.Lo, at, limit.Below), besideIn(w, s.Hi, at, limit.Above)} {
		if p == nil {
			continue
		} else if v := value(*p); v != nil {
			if stated != nil && in.equal(*v, *stated) {
				return true
			}
			seen = append(seen, *v)
		}
	}
	return slices.ContainsFunc(seen, func(v exact.Value) bool { return !w.IsZero(v.Sub(seen[0])) })
}

// besideIn returns the place just beside at, or nil if at is the end of the range on that side.
func besideIn(w *exact.Workspace, end *exact.Value, at exact.Value, side limit.Side) *exact.Value {
	if end.Same(at) {
		return nil
	}
	return new(limit.Beside(w, at, side))
}
