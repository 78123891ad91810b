package exact

import "github.com/derive/derive/derive/internal/algebra/poly"

// A prover is one search for a sign. It deepens iteratively: depth is the number
// of facts that a proof may chain.
type prover struct {
	w    *Workspace
	fuel int // the eliminations that it may still try
}

// An attempt is how hard the sign of an atom was sought, under which facts.
type attempt struct{ version, depth int }

const (
	maxSearchDepth = 4
	usualFuel      = 60
	thoroughFuel   = 400
	workPerFuel    = 60 // of the budget
	maxFlatness    = 3  // derivatives that are tried to find a sign beside a point
)

// Proves reports whether the sign of v is proved to be among want.
func (w *Workspace) Proves(v Value, want Signs) bool {
	return accept(w, search(w, usualFuel, v, want, AnySign&^want), want)
}

// ProvesQuickly is Proves without a search through the facts.
func (w *Workspace) ProvesQuickly(v Value, want Signs) bool {
	return accept(w, quick(w).signAt(v, 0), want)
}

// accept reports whether k is within want, and if so notes what it rests on.
func accept(w *Workspace, k knowledge, want Signs) bool {
	if !k.signs().Within(want) {
		return false
	}
	w.Use(k.why)
	return true
}

// Signs searches until the signs of v are within yes or within no, and returns
// those that remain possible. Unlike Proves, it notes no conditions.
func (w *Workspace) Signs(v Value, yes, no Signs) Signs {
	return search(w, usualFuel, v, yes, no).signs()
}

// QuickSigns is Signs without a search through the facts.
func (w *Workspace) QuickSigns(v Value) Signs { return quick(w).signAt(v, 0).signs() }

// quick returns a prover for depth 0, which needs no fuel.
func quick(w *Workspace) *prover { return &prover{w: w} }

// search goes ever deeper until the signs of v are within yes or within no.
func search(w *Workspace, fuel int, v Value, yes, no Signs) knowledge {
	pr := &prover{w, fuel}
	// A search may start others, which must end when it does.
	if floor := w.Ring.Left() - fuel*workPerFuel; floor > w.floor {
		defer w.Backtrack(w.Mark(), searchLayer)
		SetIn(w, searchLayer, &w.floor, floor)
	}
	for depth := 0; ; depth++ {
		k := pr.signAt(v, depth)
		if s := k.signs(); s.Within(yes) || s.Within(no) || depth == maxSearchDepth || pr.fuel <= 0 {
			return k
		}
	}
}

// signAt returns what chains of at most depth facts show about the sign of v.
func (pr *prover) signAt(v Value, depth int) knowledge {
	k := knowing(SignOf(v.Coeff), nil)
	for _, f := range v.Factors {
		k = k.times(pr.powerSign(f, depth))
	}
	if len(v.Factors) > 1 && !k.signs().isSettled() {
		k = k.meet(pr.productSign(v, depth))
	}
	return k
}

func (pr *prover) powerSign(f Power, depth int) knowledge {
	if f.Exp < 0 && f.Exp%2 == 0 {
		return knowing(Positive, nil)
	}
	k := pr.atomSign(f.Atom, depth)
	return knowing(k.signs().pow(f.Exp), k.why)
}

// productSign looks for a fact about a product that v is a multiple of.
func (pr *prover) productSign(v Value, depth int) (k knowledge) {
	for _, f := range pr.w.Facts {
		if len(f.Value.Factors) < 2 || f.Stale {
			continue
		}
		if rest := Merge(v.Factors, f.Value.Factors, minus); len(rest) == len(v.Factors)-len(f.Value.Factors) {
			k = k.meet(knowing(f.Signs, f.why).times(pr.signAt(Value{v.Coeff, rest}, depth)))
		}
	}
	return k
}

func (pr *prover) atomSign(a *Atom, depth int) knowledge {
	k := a.known
	if a.Vanishes {
		return knowing(Zero, nil)
	} else if k.signs().isSettled() || a.tried.version == pr.w.version && a.tried.depth > depth {
		return k
	}
	first := a.tried.version != pr.w.version || a.tried.depth == 0
	a.tried = attempt{pr.w.version, depth + 1}
	pr.w.Ring.Spend(len(a.Poly))
	if k = pr.seekSign(a, depth, first); k.excluded != a.known.excluded {
		Set(pr.w, &a.known, k.meet(a.known))
		// Once that is undone, the search is worth making again.
		onBacktrack(pr.w, func() { a.tried = attempt{} })
	}
	return a.known
}

// seekSign tries each way of finding a sign, the cheapest first.
func (pr *prover) seekSign(a *Atom, depth int, first bool) knowledge {
	if pr.w.Ring.Left() < pr.w.floor {
		pr.fuel, depth = 0, 0
	}
	k := a.known
	settles := func(l knowledge) bool {
		k = k.meet(l)
		return k.signs().isSettled()
	}
	if a.Var != nil && settles(pr.variableSign(a.Var, depth)) || a.Var == nil && settles(pr.termSigns(a.Poly, 0)) {
		return k
	}
	seen := pr.w.Sampled(a.Value())
	if seen&NonZero == NonZero || seen != 0 && k.signs() == seen {
		return k
	}
	if a.Deps.Meets(pr.w.Store.Abbreviations) && settles(pr.signThrough(depth, func() Value { return pr.w.Unabbreviated(a.Value()) })) {
		return k
	}
	x := innermost(pr.w, a.Deps)
	switch {
	case x != nil && x.Equals != nil:
		return k.meet(pr.signThrough(depth, func() Value { return pr.w.Subst(a.Value(), x, *x.Equals) }))
	case x != nil && x.Near != nil:
		return k.meet(pr.signNear(a.Value(), x, depth))
	}
	_ = settles(pr.factorSign(a, depth)) ||
		x != nil && settles(pr.signBetween(a, x, x.Span, true, depth)) ||
		first && settles(rangeSign(pr.w, a)) ||
		a.Var == nil && (depth > 0 && settles(pr.termSigns(a.Poly, depth-1)) || settles(pr.kernelSign(a, depth))) ||
		depth > 0 && (settles(pr.signByFacts(a, seen, depth-1)) || settles(pr.signByBounds(a, depth-1))) ||
		depth == 2 && settles(pr.boxSign(a, seen))
	return k
}

// termSigns adds up the signs of the terms of p.
func (pr *prover) termSigns(p poly.Poly, depth int) knowledge {
	sum := knowing(Zero, nil)
	for _, t := range p {
		k := knowing(SignOf(t.C), nil)
		for _, x := range t.M {
			k = k.times(pr.powerSign(Power{pr.w.Store.Var(x).Atom, x.Exp()}, depth))
		}
		if sum = sum.plus(k); sum.excluded == 0 {
			break
		}
	}
	return sum
}

// signThrough returns the sign of the value that equivalent computes, if it can.
// The conditions that this takes go with the sign, which may never be used.
func (pr *prover) signThrough(depth int, equivalent func() Value) (k knowledge) {
	w := pr.w
	defer w.Backtrack(w.Mark(), ConditionLayer)
	SetIn(w, ConditionLayer, &w.Caveats.Conditions, nil)
	w.TryUnsplit(func() {
		k = pr.signAt(equivalent(), depth)
		k.why = k.why.and(w.Caveats.Conditions)
	})
	return k
}

// signNear returns the sign of v where x is just above x.Near.
func (pr *prover) signNear(v Value, x *Var, depth int) knowledge {
	sum := knowing(Zero, nil)
	for range maxFlatness {
		k := pr.signThrough(depth, func() Value { return pr.w.ValueAt(v, x, *x.Near) })
		sum = sum.plus(k)
		if k.signs()&Zero == 0 && sum.signs().IsStrict() {
			return sum
		}
		if x.OnBoundary = true; sum.excluded == 0 || !pr.w.TryUnsplit(func() { v = pr.w.Derivative(v, x) }) {
			break
		}
	}
	return knowledge{}
}

// factorSign finds the sign of a from a fact about a product that it divides.
func (pr *prover) factorSign(a *Atom, depth int) (k knowledge) {
	for _, f := range pr.w.Facts {
		if len(f.Value.Factors) < 2 || f.Stale || !a.Deps.Within(f.Value.Deps()) {
			continue
		}
		own, rest := f.Value.Partition(func(g Power) bool { return g.Atom == a })
		if len(own.Factors) == 0 || own.Factors[0].Exp%2 == 0 {
			continue
		}
		others := knowing(Positive, nil)
		for _, g := range rest.Factors {
			others = others.times(pr.powerSign(g, depth))
		}
		if others.signs().IsStrict() {
			k = k.meet(others.times(knowing(f.Signs.pow(own.Factors[0].Exp), f.why)))
		}
	}
	return k
}
