package exact

import "slices"

// A Snapshot is a case that has been saved, so that it can be entered again.
type Snapshot struct {
	Facts  []*Fact
	Points Points // the samples that lie in it

	bindings []binding
}

// A binding is what a case knows of an unknown, or of a given that it has solved for.
type binding struct {
	x      *Var
	equals *Value
	span   Span
}

// Save returns the case at hand.
func (w *Workspace) Save() Snapshot {
	s := Snapshot{Facts: slices.DeleteFunc(slices.Clone(w.Facts), func(f *Fact) bool { return f.Stale }), Points: w.Points}
	for _, x := range w.Store.Members(w.Solved.Or(w.Store.Unknowns)) {
		s.bindings = append(s.bindings, binding{x, x.Equals, x.Span})
	}
	return s
}

// Enter takes up s again, from a state in which nothing is assumed.
func (w *Workspace) Enter(s Snapshot) {
	for _, b := range s.bindings {
		if Set(w, &b.x.Span, b.span); b.equals != nil {
			w.Bind(b.x, *b.equals)
		}
	}
	for _, f := range s.Facts {
		w.Record(f)
	}
}

// Satisfies reports whether test is true in s, with no further cases.
func (s Snapshot) Satisfies(w *Workspace, test func() bool) (ok bool) {
	defer w.Backtrack(w.Mark(), CaseLayers)
	Catch(func() {
		w.Enter(s)
		ok = test()
	})
	return ok
}

// Equalities counts the equations among the facts of s, those that have removed a given included.
func (s Snapshot) Equalities() (n int) {
	for _, b := range s.bindings {
		if b.x.Kind == GivenVar {
			n++
		}
	}
	for _, f := range s.Facts {
		if f.Signs == Zero {
			n++
		}
	}
	return n
}

// Tests lists the facts about the givens that tell any of cases apart from other data.
func Tests(w *Workspace, cases ...Snapshot) (tests []*Fact) {
	for _, s := range cases {
		for _, f := range s.Facts {
			isTest := f.Origin == FromCase || f.Origin == FromModel && f.Signs != NonZero
			isListed := func(t *Fact) bool { return t.Value.Same(f.Value) && t.Signs == f.Signs }
			if isTest && f.Value.Deps().Within(w.Store.Givens) && !slices.ContainsFunc(tests, isListed) {
				tests = append(tests, f)
			}
		}
		for _, b := range s.bindings {
			if b.x.Kind == GivenVar {
				tests = append(tests, &Fact{Value: b.x.Value().Sub(*b.equals), Signs: Zero})
			}
		}
	}
	return tests
}

// Import returns v, which comes from another case, and proves that it has a value in this one.
func (w *Workspace) Import(v Value) Value {
	// Each function is looked at alone, as a factor that has become zero would hide it.
	for _, k := range v.Kernels((*Var).IsKernel) {
		if k.Kind == RootVar || k.Kind == LnVar {
			w.Require(w.Resolve(k.Arg), NonNegative, "%s may be negative")
		}
		w.RequireDefined(w.Resolve(k.Value()))
	}
	_, den := v.Fraction()
	w.RequireNonZero(w.Resolve(den))
	return w.Resolve(v)
}
