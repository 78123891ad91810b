package solve

import (
	"cmp"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Next returns a place inside the span of the bound variable x before which v has no zero,
// or nil if v has none in the span. The place need not be a zero. The span has a lower end,
// and v is smooth on it. Unlike Zeros, it serves a v that has endlessly many zeros.
func Next(w *exact.Workspace, v exact.Value, x *exact.Var) (next *exact.Value) {
	varying, fixed := v.Separate(x)
	w.RequireNonZero(fixed)
	for _, f := range varying.Factors {
		if f.Exp < 0 || w.ProvesQuickly(f.Atom.Value(), exact.NonZero) {
			continue
		}
		for _, z := range earliest(w, f.Atom, x) {
			w.RequireDefined(z)
			if end := cmp.Or(next, x.Span.Hi); w.Decide(z.Sub(*x.Span.Lo), exact.Positive) && (end == nil || w.Decide(end.Sub(z), exact.Positive)) {
				next = &z
			}
		}
	}
	return next
}

// earliest returns a list that holds the least zero of a in the span of x, if there is one.
func earliest(w *exact.Workspace, a *exact.Atom, x *exact.Var) (list []exact.Value) {
	isOther := func(k *exact.Var) bool { return x.Affects(k) && !k.IsTrig() }
	if w.Try(func() {
		if len(a.Value().Vars(isOther)) == 0 {
			list = firstAngles(w, a, x)
		} else {
			list = atomZeros(w, a, x)
		}
	}) != nil && !w.Proves(a.Value(), exact.NonZero) && w.Try(func() { list = throughOneNumber(w, a, x, nextThrough) }) != nil {
		exact.FailOn("%s = 0 could not be solved", a.Value())
	}
	return list
}

// firstAngles is earliest for a polynomial in sines and cosines. It measures x from the start of its span if that is simpler.
func firstAngles(w *exact.Workspace, a *exact.Atom, x *exact.Var) (list []exact.Value) {
	lo := *x.Span.Lo
	if w.TryUnsplit(func() {
		w.WithBound(x.Name, func(y *exact.Var) {
			y.Span.Lo = &exact.Value{}
			shifted := w.Subst(a.Value(), x, lo.Add(y.Value()))
			if shifted.Size() >= len(a.Poly) {
				exact.Inapplicable()
			}
			list = trigZeros(w, shifted, y, firstPeriod)
		})
	}) {
		for i, z := range list {
			list[i] = lo.Add(z)
		}
		return list
	}
	return trigZeros(w, a.Value(), x, firstPeriod)
}

// firstPeriod is the recurrence for the k that arg, which must be monotonic, comes to first.
func firstPeriod(w *exact.Workspace, arg, angle, period exact.Value, x *exact.Var) []exact.Value {
	if w.RequireDefined(arg); !w.NonNegative(w.Derivative(arg, x)) {
		arg, angle = arg.Neg(), angle.Neg()
	}
	start := w.ValueAt(arg, x, *x.Span.Lo)
	for range maxPeriods {
		switch ahead := angle.Sub(start); {
		case !w.Decide(ahead, exact.Positive):
			angle = angle.Add(period)
		case w.Decide(ahead.Sub(period), exact.Positive):
			angle = angle.Sub(period)
		default:
			return Zeros(w, arg.Sub(angle), x)
		}
	}
	exact.Fail("an angle is not bounded closely enough")
	return nil
}

// nextThrough is earliest for an equation in meaning alone, which must be monotonic in x.
func nextThrough(w *exact.Workspace, a *exact.Atom, x *exact.Var, meaning exact.Value) (list []exact.Value) {
	if w.RequireDefined(meaning); !w.NonNegative(w.Derivative(meaning, x)) {
		meaning = meaning.Neg()
	}
	w.Require(w.Derivative(meaning, x), exact.Positive, "%s may be zero")
	start := w.ValueAt(meaning, x, *x.Span.Lo)
	origin := start
	if slices.ContainsFunc(w.Store.Members(start.Deps()), func(y *exact.Var) bool { return y.Kind != exact.ConstantVar }) {
		w.Require(start, exact.NonNegative, "%s may be negative")
		origin = exact.Value{}
	}
	w.WithBound("x", func(u *exact.Var) {
		u.Span.Lo = &start
		list = restated(w, a, x, meaning, u, func(g *exact.Atom) []exact.Value {
			c := rootAbove(w, g, u, origin)
			for c != nil && !w.Decide(c.Sub(start), exact.Positive) {
				c = rootAbove(w, g, u, *c)
			}
			if c == nil {
				return nil
			}
			return []exact.Value{*c}
		})
	})
	return list
}

// rootAbove returns the least zero above the constant origin of g, a function of u alone, or nil if it has none.
func rootAbove(w *exact.Workspace, g *exact.Atom, u *exact.Var, origin exact.Value) *exact.Value {
	const maxWindows = 24
	lo, width := clearance(w, g, u, origin), interval.Int(2)
	isPolynomial := len(g.Value().FunctionsOf(u)) == 0
	for range maxWindows {
		if isPolynomial && keepsSignAbove(w, g, u, lo) {
			return nil
		}
		_, hi := lo.Add(width).Ends()
		if roots := isolate(w, g, u, lo.Hull(hi)); len(roots) > 0 {
			return &roots[0]
		}
		if lo = hi; isPolynomial {
			width = width.Add(width)
		}
	}
	exact.Inapplicable()
	return nil
}

// clearance returns a point up to which g has no zero above origin. By Taylor's theorem it has
// none as far as the first of its derivatives that is not zero at origin keeps its sign.
func clearance(w *exact.Workspace, g *exact.Atom, u *exact.Var, origin exact.Value) interval.Interval {
	const maxOrder, maxHalvings = 8, 16
	d := g.Value()
	for order := 0; order < maxOrder && w.Vanishes(w.ValueAt(d, u, origin)); order++ {
		d = w.Derivative(d, u)
	}
	from := w.Ranges.Value(origin)
	for n := range maxHalvings {
		_, to := from.Add(interval.Frac(2, 1<<n)).Ends()
		if from.Bounded() && exact.SignsIn(exact.NewBox(w, u, from.Hull(to)).Value(d)).IsStrict() {
			return to
		}
	}
	exact.Inapplicable()
	return from
}

// keepsSignAbove reports whether g, a function of u alone, is proved to have no zero above the point lo.
func keepsSignAbove(w *exact.Workspace, g *exact.Atom, u *exact.Var, lo interval.Interval) (kept bool) {
	at, _ := lo.Bounds()
	w.WithBound("x", func(y *exact.Var) {
		y.Span.Lo = new(exact.Num(poly.FromBig(at)))
		kept = w.Proves(w.Subst(g.Value(), u, y.Value()), exact.NonZero)
	})
	return kept
}
