package solve

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// An equation with no solution in closed form may still be one in a single pure
// number, as tan(k*L) = k*L is in k*L. Its roots are then constants, which
// interval arithmetic can count and enclose.

// scaledZeros returns the candidates for the zeros of a in the span of x, in terms of constant roots.
func scaledZeros(w *exact.Workspace, a *exact.Atom, x *exact.Var) (list []exact.Value) {
	s := x.Span
	if !s.IsFinite() || !a.Deps.Within(w.Store.Givens.Or(x.Deps)) {
		exact.Inapplicable()
	}
	return throughOneNumber(w, a, x, zerosThrough)
}

// throughOneNumber calls solve with each pure number in which a = 0 may be an equation, until it succeeds.
func throughOneNumber(w *exact.Workspace, a *exact.Atom, x *exact.Var,
	solve func(*exact.Workspace, *exact.Atom, *exact.Var, exact.Value) []exact.Value) (list []exact.Value) {
	var meanings []exact.Value
	for _, k := range a.Value().AllFunctionsOf(x) {
		meanings = append(meanings, k.Arg)
	}
	if len(meanings) == 0 {
		meanings = append(meanings, x.Value())
		for _, g := range w.Store.Members(a.Deps.And(w.Store.Givens)) {
			meanings = append(meanings, x.Value().Div(g.Value()))
		}
		// The geometric mean of the roots is their scale.
		if p := a.Coeffs(x); !p[0].IsZero() {
			w.TryUnsplit(func() {
				meanings = append(meanings, x.Value().Div(w.PowAbs(p[0].Div(p[p.Degree()]).Monic(), exact.Ratio(1, p.Degree()))))
			})
		}
	}
	for _, meaning := range meanings {
		// A given that meaning lacks could only be in a factor, and a has none.
		if a.Deps.Within(meaning.Deps()) && w.TryUnsplit(func() { list = solve(w, a, x, meaning) }) {
			return list
		}
	}
	exact.Inapplicable()
	return nil
}

// zerosThrough solves a = 0 if that is an equation in meaning alone, which must be monotonic in x.
func zerosThrough(w *exact.Workspace, a *exact.Atom, x *exact.Var, meaning exact.Value) (list []exact.Value) {
	// A new variable runs over the whole span, whatever the case says of x.
	w.WithBound("x", func(y *exact.Var) {
		y.Span = x.Span
		m := w.Subst(meaning, x, y.Value())
		if w.RequireDefined(m); !w.Signs(w.Derivative(m, y), exact.Positive, exact.Negative).IsStrict() {
			exact.Inapplicable()
		}
	})
	lo, hi := w.ValueAt(meaning, x, *x.Span.Lo), w.ValueAt(meaning, x, *x.Span.Hi)
	reach := w.Ranges.Value(lo).Hull(w.Ranges.Value(hi))
	ends, _ := exact.Span{Lo: &lo, Hi: &hi}.Ordered(w)
	w.WithBound("x", func(u *exact.Var) {
		u.Span = ends
		list = restated(w, a, x, meaning, u, func(g *exact.Atom) []exact.Value { return isolate(w, g, u, reach) })
	})
	return list
}

// restated writes a = 0 as equations in u alone, which stands for meaning, and returns the x for each of their roots.
func restated(w *exact.Workspace, a *exact.Atom, x *exact.Var, meaning exact.Value, u *exact.Var,
	roots func(*exact.Atom) []exact.Value) (list []exact.Value) {
	inverse := slices.DeleteFunc(Zeros(w, meaning.Sub(u.Value()), x), func(v exact.Value) bool {
		return !x.Span.Contains(v, func(gap exact.Value, _ exact.Signs) bool { return !w.Proves(gap, exact.Negative) })
	})
	if len(inverse) != 1 {
		exact.Inapplicable()
	}
	for _, f := range w.Subst(a.Value(), x, inverse[0]).Factors {
		if f.Exp < 0 || (x.Kind == exact.BoundVar || !f.Atom.Has(u)) && w.Proves(f.Atom.Value(), exact.NonZero) {
			continue
		} else if f.Atom.Deps != u.Deps {
			exact.Inapplicable()
		}
		for _, c := range roots(f.Atom) {
			list = append(list, w.Subst(inverse[0], u, c))
		}
	}
	return list
}

// isolate returns the zeros of g, a function of u alone, in the range all. It bisects until
// each interval is free of zeros or g is monotonic on it (Moore, 1966).
func isolate(w *exact.Workspace, g *exact.Atom, u *exact.Var, all interval.Interval) (roots []exact.Value) {
	const maxBoxes, refinements = 400, 48
	slope := w.Derivative(g.Value(), u)
	over := func(x interval.Interval) *exact.Box { return exact.NewBox(w, u, x) }
	// A bounded slope also proves that there is no pole.
	isMonotonic := func(x interval.Interval) bool { return exact.SignsIn(over(x).Value(slope)).IsStrict() }
	crosses := func(x interval.Interval) exact.Signs {
		lo, hi := x.Ends()
		return over(lo).AtomSigns(g).Times(over(hi).AtomSigns(g))
	}
	boxes := 0
	for open := []interval.Interval{all}; len(open) > 0; {
		x := open[len(open)-1]
		if boxes++; boxes > maxBoxes || !x.Bounded() {
			exact.Inapplicable()
		}
		switch open = open[:len(open)-1]; {
		case over(x).AtomSigns(g).IsStrict():
		case !isMonotonic(x):
			lower, upper := x.Halves()
			open = append(open, upper, lower)
		case crosses(x) == exact.Negative:
			if angle, ok := rightAngles(w, g, u, x); ok {
				roots = append(roots, angle)
				continue
			}
			for range refinements {
				if lower, upper := x.Halves(); crosses(lower) == exact.Negative {
					x = lower
				} else if crosses(upper) == exact.Negative {
					x = upper
				}
			}
			roots = append(roots, constantRoot(w, g, u, x, isMonotonic))
		case crosses(x) != exact.Positive:
			exact.Inapplicable()
		}
	}
	return roots
}

// rightAngles looks for a zero of g inside x that is a whole number of right angles.
func rightAngles(w *exact.Workspace, g *exact.Atom, u *exact.Var, x interval.Interval) (angle exact.Value, found bool) {
	first, last, ok := x.Div(w.Ranges.Value(w.HalfTurns(1, 2))).Integers()
	if !ok || len(g.Value().Vars((*exact.Var).IsTrig)) == 0 {
		return angle, false
	}
	lo, hi := x.Ends()
	for n := first; n <= min(last, first+maxPeriods) && !found; n++ {
		angle = w.HalfTurns(int(n), 2)
		if at := w.Ranges.Value(angle); at.Sub(lo).Positive() && hi.Sub(at).Positive() {
			w.TryUnsplit(func() { found = w.ValueAt(g.Value(), u, angle).IsZero() })
		}
	}
	return angle, found
}

// constantRoot returns the leaf for the zero of g in x. It is written with the
// shortest decimal limits between which g is monotonic.
func constantRoot(w *exact.Workspace, g *exact.Atom, u *exact.Var, x interval.Interval, isMonotonic func(interval.Interval) bool) exact.Value {
	const maxPlaces = 8
	unit := exact.Ratio(1, 1)
	for range maxPlaces {
		unit = unit.Mul(exact.Ratio(1, 10))
		first, last, ok := x.Div(exact.EncloseRat(unit)).Integers()
		lo, hi := unit.Mul(poly.Int(first-1)), unit.Mul(poly.Int(last+1))
		if !ok || !isMonotonic(exact.EncloseRat(lo).Hull(exact.EncloseRat(hi))) {
			continue
		}
		root := w.Store.Constant(express.Root(w, g, u, lo, hi), x).Value()
		w.Vanish(w.Subst(g.Value(), u, root))
		return root
	}
	exact.Inapplicable()
	return exact.Value{}
}
