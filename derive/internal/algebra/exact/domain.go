package exact

// Require fails unless the sign of v is among want; format says why.
func (w *Workspace) Require(v Value, want Signs, format string) {
	if !w.Decide(v, want) {
		FailOn(format, v)
	}
}

// RequireNonZero proves that v is not zero, or makes that a condition if only
// isolated data break it.
func (w *Workspace) RequireNonZero(v Value) {
	if v.IsZero() {
		Fail("there is a division by zero")
	}
	if !w.IsNonZero(v) {
		FailOn("the divisor %s may be zero", v)
	}
}

// IsNonZero decides whether v is other than zero. If only isolated data make it
// zero, they are excluded by a condition rather than made a case.
func (w *Workspace) IsNonZero(v Value) bool {
	for _, f := range v.Factors {
		u := f.Atom.Value()
		switch {
		case f.Exp < 0 || w.Proves(u, NonZero):
		case f.Atom.Is(RootVar):
			if !w.IsNonZero(f.Atom.Var.Arg) {
				return false
			}
		case f.Atom.known.signs() != Zero && rarelyZero(w, f.Atom):
			why := Conditions{{Value: u, Signs: NonZero, Importance: Essential}}
			w.Use(why)
			w.Record(&Fact{Value: u, Signs: NonZero, Origin: FromAssumption, why: why})
		case !w.Decide(u, NonZero):
			return false
		}
	}
	return !v.IsZero()
}

// IsZero decides whether v is zero. It is the reverse of IsNonZero, but first looks for the relations that the normal form lacks.
func (w *Workspace) IsZero(v Value) bool { return w.Vanishes(v) || !w.IsNonZero(v) }

// rarelyZero reports whether a is a function of the givens that is zero neither
// at their values nor throughout any of their choices.
func rarelyZero(w *Workspace, a *Atom) bool {
	if !a.Deps.Within(w.Store.Givens) || w.Sampled(a.Value())&Zero != 0 || atGivenValues(w).AtomSigns(a)&Zero != 0 {
		return false
	}
	var chosen, continuous LeafSet
	for _, x := range w.Store.Members(a.Deps) {
		if x.varies() && len(x.datum.Choices) > 0 {
			chosen = chosen.Or(x.Deps)
		} else if x.varies() {
			continuous = continuous.Or(x.Deps)
		}
	}
	if chosen == (LeafSet{}) {
		return true
	}
	for _, g := range w.Store.GroupBy(a.Poly, func(v *Var) bool { return v.Deps.Meets(continuous) }) {
		if w.Proves(w.Store.Factor(g.Rest), NonZero) {
			return len(g.Key) > 0 || a.Deps.Meets(continuous)
		}
	}
	return false
}

// RequireDefined proves that v has a value. Where the signs of bound variables
// are known it also proves v to be smooth in them.
func (w *Workspace) RequireDefined(v Value) {
	divisors := func(v Value) {
		_, den := v.Fraction()
		w.RequireNonZero(den)
	}
	divisors(v)
	for _, k := range v.Kernels(func(*Var) bool { return true }) {
		divisors(k.Arg)
		inside := NonNegative
		if k.Deps.Meets(w.Store.Bound) {
			inside = Positive
		}
		switch k.Kind {
		case RootVar:
			w.Require(k.Arg, inside, "%s, under a root, may be negative")
		case LnVar:
			w.RequireNonZero(k.Arg)
			w.Require(k.Arg, NonNegative, "%s, in a logarithm, may be negative")
		case GammaVar:
			w.Require(k.Arg, Positive, gammaDomain)
		case EllipKVar, EllipEVar:
			w.Require(One.Sub(k.Arg), Positive, ellipticDomain)
		case AsinVar:
			w.Require(One.Sub(k.Arg.Pow(2)), inside, "%s may be negative, so an arcsine has no value")
		}
	}
}

// AssumeNonZero takes the divisor v not to be zero, as the model has no value otherwise.
// A zero at some value of a bound variable is left to the operator that binds it.
func (w *Workspace) AssumeNonZero(v Value) {
	if v.IsZero() {
		Fail("there is a division by zero")
	}
	for _, f := range v.Factors {
		switch u := f.Atom.Value(); {
		case f.Exp < 0 || f.Atom.Deps.Meets(w.Store.Bound):
		case w.QuickSigns(u)&Zero != 0:
			w.Record(&Fact{Value: u, Signs: NonZero, Origin: FromModel})
			if f.Atom.Is(RootVar) {
				w.AssumeNonZero(f.Atom.Var.Arg)
			}
		}
	}
}
