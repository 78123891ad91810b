package exact

import "slices"

// An Origin says where a fact holds.
type Origin uint8

const (
	FromAssumption Origin = iota // holds for all the data in question
	FromModel                    // holds where this solution exists
	FromCase                     // holds in this case
)

// A Fact says that the sign of Value is among Signs.
type Fact struct {
	Value  Value
	Signs  Signs
	Origin Origin
	Stale  bool // it holds a leaf since solved for, and has been restated

	why Conditions
}

// Assume takes the sign of v to be among s.
func (w *Workspace) Assume(v Value, s Signs, from Origin, why Conditions) {
	rest, open := Num(v.Coeff), One
	for _, f := range v.Factors {
		// Only what is evident counts here, as a search through the facts comes later.
		var evident knowledge
		if f.Atom.Var != nil {
			evident = quick(w).powerSign(f, 0)
		} else {
			evident = quick(w).termSigns(f.Atom.Poly, 0)
		}
		if evident.signs().IsStrict() {
			rest.Factors = append(rest.Factors, f)
		} else {
			open.Factors = append(open.Factors, f)
		}
	}
	if len(open.Factors) > 1 {
		var sure Value
		sure, open = open.Partition(func(f Power) bool { return quick(w).powerSign(f, 0).signs().IsStrict() })
		rest.Factors = Merge(rest.Factors, sure.Factors, plus)
	}
	k := quick(w).signAt(rest, 0)
	why = why.and(k.why)
	if len(open.Factors) == 0 {
		if k.signs()&s == 0 {
			w.Refute(why)
		}
		return
	}
	s = s.Times(k.signs())
	if s&Zero == 0 && len(open.Factors) > 1 {
		for _, f := range open.Factors {
			w.Record(&Fact{Value: f.Atom.Value(), Signs: NonZero, Origin: from, why: why})
		}
	}
	if f := open.Factors[0]; len(open.Factors) == 1 {
		if f.Exp%2 == 0 {
			s = s&NonNegative | (s & Positive).Times(Negative)
		}
		if f.Exp < 0 {
			s &^= Zero
		}
		open = f.Atom.Value()
	}
	admit(w, &Fact{Value: open, Signs: s, Origin: from, why: why})
}

// LearnSum makes a fact of the sign that total plainly has as the sum of terms. Once
// their squares are multiplied out, it may be hard to see.
func (w *Workspace) LearnSum(total Value, terms []Value) {
	k := knowing(Zero, nil)
	for _, t := range terms {
		// Whatever would show that a square is not zero is seldom needed, and would be listed as a condition.
		squares, rest := t.Partition(func(f Power) bool { return f.Atom.Var == nil && f.Exp > 0 && f.Exp%2 == 0 })
		sign := quick(w).signAt(rest, 0)
		if !squares.IsNumber() {
			sign = sign.times(knowing(NonNegative, nil))
		}
		if k = k.plus(sign); k.excluded == 0 {
			return
		}
	}
	if !w.QuickSigns(total).Within(k.signs()) {
		w.Assume(total, k.signs(), FromAssumption, k.why)
	}
}

// admit records f, unless it can be proved false.
func admit(w *Workspace, f *Fact) {
	if f.Signs == AnySign {
		return
	}
	k := quick(w).signAt(f.Value, 0)
	if meeting, sampled := meeting(f); !sampled || meeting&w.Points == 0 {
		k = search(w, usualFuel, f.Value, f.Signs, AnySign&^f.Signs)
	}
	if k.signs()&f.Signs == 0 {
		w.Refute(f.why.and(k.why))
	}
	// A fact about unknowns may follow from others now, yet be the handiest later.
	if !k.signs().Within(f.Signs) || f.Origin == FromAssumption || f.Value.Deps().Meets(w.Store.Unknowns) {
		w.Record(f)
		square(w, f)
	}
}

// Refute leaves a case that why has proved to be impossible.
func (w *Workspace) Refute(why Conditions) {
	w.Use(why)
	panic(Impossible{})
}

// Record adds f to the facts as it stands. Assume also simplifies it and searches for a contradiction.
func (w *Workspace) Record(f *Fact) {
	if a := f.atom(); a != nil {
		k := a.known
		if k.signs().Within(f.Signs) && slices.ContainsFunc(w.Facts, func(g *Fact) bool {
			return g.atom() == a && g.Signs.Within(f.Signs)
		}) {
			return
		}
		if k.signs()&f.Signs == 0 {
			w.Refute(k.why.and(f.why))
		}
		Set(w, &a.known, knowing(f.Signs, f.why).meet(k))
	}
	Set(w, &w.Facts, append(w.Facts, f))
	if meeting, sampled := meeting(f); sampled {
		Set(w, &w.Points, w.Points&meeting)
	}
	w.version++
}

// atom returns the atom that f is about, or nil if it is about a product.
func (f *Fact) atom() *Atom {
	if len(f.Value.Factors) == 1 {
		return f.Value.Factors[0].Atom
	}
	return nil
}

// square adds what follows from a fact about p + q, with q a multiple of a
// square root, by squaring.
func square(w *Workspace, f *Fact) {
	a := f.atom()
	if a == nil || f.Signs == NonZero || len(a.Poly) > 16 {
		return
	}
	r := a.OuterSquareRoot()
	if r == nil || r.Deps == (LeafSet{}) {
		return
	}
	p, q := a.SplitAt(r)
	s := f.Signs
	if s&Negative != 0 {
		p, q, s = p.Neg(), q.Neg(), s.Times(Negative)
	}
	for range 2 {
		if k := quick(w).signAt(q, 0); k.signs().Within(NonPositive) {
			why := f.why.and(k.why)
			w.Assume(p, s|Positive, f.Origin, why)
			w.Assume(p.Pow(2).Sub(q.Pow(2)), s, f.Origin, why)
			return
		}
		p, q = q, p
	}
}

// RefreshFacts restates the facts that hold leaves since solved for.
func (w *Workspace) RefreshFacts() {
	// Divisors go first: if one has become zero, the other facts mean nothing.
	for _, divisors := range []bool{true, false} {
		for _, f := range slices.Clone(w.Facts) {
			if f.Stale || !f.Value.Deps().Meets(w.Solved) || divisors && f.Signs&Zero != 0 {
				continue
			}
			var v Value
			if w.Try(func() { v = w.Resolve(f.Value) }) == nil {
				w.Assume(v, f.Signs, f.Origin, f.why)
			}
			Set(w, &f.Stale, true)
		}
	}
}

// Contradictory reports whether a thorough search proves that no data meet the facts.
func (w *Workspace) Contradictory() (found bool) {
	open := slices.DeleteFunc(slices.Clone(w.Facts), func(f *Fact) bool { return f.Stale })
	if w.Points != 0 && !slices.ContainsFunc(open, func(f *Fact) bool { return !f.Value.Deps().Within(w.Store.Givens) }) {
		return false
	}
	defer w.Backtrack(w.Mark(), FactLayer)
	w.version++
	for _, f := range slices.Backward(open) {
		if a := f.atom(); a != nil {
			// A fact that is already known would be its own proof.
			mark, known := w.Mark(), a.known
			Set(w, &a.known, knowledge{})
			Set(w, &f.Stale, true)
			Set(w, &w.Points, pointsWithout(w, f))
			w.version++
			k := search(w, thoroughFuel, f.Value, f.Signs, AnySign&^known.signs())
			w.Backtrack(mark, FactLayer)
			if k.signs()&known.signs() == 0 {
				w.Use(k.why.and(known.why))
				return true
			}
		}
	}
	var deps LeafSet
	for _, f := range open {
		if f.Origin != FromAssumption {
			deps = deps.Or(f.Value.Deps())
		}
	}
	why, found := quick(w).excludes(open, deps, thoroughBoxes)
	w.Use(why)
	return found
}
