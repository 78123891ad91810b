package exact

// Cases runs body to its end once in each possible case that it needs told
// apart. It is run again after each split, with what it had learnt by then, so
// any other effects of it must come last.
func (w *Workspace) Cases(body func()) {
	const costOfCase = 100
	w.Ring.Spend(costOfCase)
	defer w.Backtrack(w.Mark(), CaseLayers)
	switch stop := Catch(body).(type) {
	case *Failure:
		if !stop.checked && w.Contradictory() {
			break
		}
		if stop.checked = true; !w.options.Partial || w.Points&GivenPoint != 0 {
			panic(stop)
		}
		SetIn(w, ConditionLayer, &w.Caveats.Incomplete, true)
	case Split:
		if stop.Atom.Deps.Meets(w.Store.Bound) {
			FailOn("the sign of %s is not known", stop.Atom.Value())
		}
		for _, s := range []Signs{stop.first, AnySign &^ stop.first} {
			branch(w, func() { enterCase(w, stop.Atom, s) }, body)
		}
	}
}

// branch runs the cases of body in the case that enter sets up.
func branch(w *Workspace, enter, body func()) {
	entered := false
	w.Cases(func() {
		if !entered {
			enter()
			Set(w, &entered, true)
		}
		body()
	})
}

func enterCase(w *Workspace, a *Atom, s Signs) {
	f := &Fact{Value: a.Value(), Signs: s, Origin: FromCase}
	if w.Record(f); w.options.OnCase != nil {
		w.options.OnCase(f)
	}
	if a.known.signs() == Zero && solveEquality(w, a) {
		w.RefreshFacts()
	}
}

// solveEquality solves a = 0 for one of its leaves, if that is easy, and reports whether it did.
func solveEquality(w *Workspace, a *Atom) bool {
	if a.Deps.Meets(w.Solved) {
		return false
	}
	for _, x := range a.LinearLeaves(func(x *Var) bool {
		return x.IsUnknown() || x.varies() && !a.Deps.Meets(w.Store.Unknowns)
	}) {
		if c := a.Coeffs(x); w.Proves(c[1], NonZero) {
			v := c[0].Div(c[1]).Neg()
			w.Bind(x, v)
			if x.Kind == GivenVar && x.Span.Lo != nil {
				x.Span.Confine(w, v)
			}
			return true
		}
	}
	return false
}

// Decide reports whether the sign of v is among want, splitting if need be.
func (w *Workspace) Decide(v Value, want Signs) bool { return choose(w, v, want, AnySign&^want) }

// NonNegative reports true if v >= 0 and false if v <= 0, splitting if need be.
func (w *Workspace) NonNegative(v Value) bool { return choose(w, v, NonNegative, NonPositive) }

func choose(w *Workspace, v Value, yes, no Signs) bool {
	k := search(w, usualFuel, v, yes, no)
	if !k.signs().Within(yes) && !k.signs().Within(no) {
		panic(splitFor(w, v, yes))
	}
	w.Use(k.why)
	return k.signs().Within(yes)
}

// splitFor returns a split that brings the sign of v nearer to being decided.
func splitFor(w *Workspace, v Value, want Signs) Split {
	open, rest := v.Partition(func(f Power) bool { return !quick(w).powerSign(f, 0).signs().IsStrict() })
	if len(open.Factors) == 0 {
		FailOn("the sign of %s is not known", v)
	}
	f, first := open.Factors[0], Zero
	for _, g := range open.Factors {
		if s := quick(w).powerSign(g, 0).signs(); s&NonZero == NonZero {
			f, first = g, NonNegative
			break
		}
	}
	if len(open.Factors) == 1 && f.Exp%2 != 0 {
		first = want.Times(w.QuickSigns(rest))
	}
	if s := f.Atom.known.signs(); s.Within(first) || s&first == 0 {
		FailOn("the sign of %s is not known", v)
	}
	switch x := innermost(w, f.Atom.Deps); {
	case x != nil && x.Equals != nil:
		return splitFor(w, w.Subst(f.Atom.Value(), x, *x.Equals), first)
	case x != nil && x.Near != nil:
		return splitNear(w, f.Atom.Value(), x)
	}
	return Split{f.Atom, first}
}

// splitNear returns a split that helps to decide the sign of v just above x.Near.
func splitNear(w *Workspace, v Value, x *Var) Split {
	for range maxFlatness {
		at := w.ValueAt(v, x, *x.Near)
		if s := w.Signs(at, Positive, Negative); s&Positive != 0 && s != Positive {
			return splitFor(w, at, Positive)
		} else if s == NonPositive {
			return splitFor(w, at, Negative)
		}
		v = w.Derivative(v, x)
	}
	Fail("a derivative is taken where a condition changes")
	return Split{}
}
