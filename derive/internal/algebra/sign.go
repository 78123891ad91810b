package algebra

import "github.com/derive/derive/derive/internal/algebra/poly"

// signs is a set of the signs that a value may have. It is empty only in a
// case that no data reach.
type signs uint8

const (
	negative signs = 1 << iota
	zero
	positive

	nonNegative = zero | positive
	nonPositive = zero | negative
	nonZero     = negative | positive
	anySign     = negative | zero | positive
)

func signOf(c poly.Rat) signs { return 1 << (c.Sign() + 1) }

func (s signs) within(t signs) bool { return s&^t == 0 }
func (s signs) isStrict() bool      { return s == negative || s == positive }

// isSettled reports whether nothing more can be learnt.
func (s signs) isSettled() bool { return s&(s-1) == 0 }

func (s signs) times(t signs) signs {
	z := (s | t) & zero
	if s&t&nonZero != 0 {
		z |= positive
	}
	if s&negative != 0 && t&positive != 0 || s&positive != 0 && t&negative != 0 {
		z |= negative
	}
	return z
}

func (s signs) plus(t signs) signs {
	z := (s|t)&nonZero | s&t&zero
	if z&nonZero == nonZero {
		return anySign
	}
	return z
}

func (s signs) pow(e int) signs {
	if e < 0 {
		s &^= zero
	}
	if e%2 == 0 && s&negative != 0 {
		return s&^negative | positive
	}
	return s
}

// knowledge is the signs that are ruled out, and why. The zero value knows nothing.
type knowledge struct {
	excluded signs
	why      reasons
}

func knowing(s signs, why reasons) knowledge {
	if s == anySign {
		return knowledge{}
	}
	return knowledge{anySign &^ s, why}
}

func (k knowledge) signs() signs { return anySign &^ k.excluded }

func (k knowledge) meet(l knowledge) knowledge {
	switch {
	case l.excluded.within(k.excluded):
		return k
	case k.excluded.within(l.excluded):
		return l
	}
	return knowledge{k.excluded | l.excluded, k.why.and(l.why)}
}

func (k knowledge) times(l knowledge) knowledge {
	return knowing(k.signs().times(l.signs()), k.why.and(l.why))
}

func (k knowledge) plus(l knowledge) knowledge {
	return knowing(k.signs().plus(l.signs()), k.why.and(l.why))
}

// An attempt is how hard the sign of an atom was sought, under which facts.
type attempt struct{ version, depth int }

const (
	maxSearchDepth = 4 // facts chained in one proof of a sign
	// Fuel counts the eliminations in one search.
	usualFuel    = 60
	thoroughFuel = 400
	workPerFuel  = 60 // of the budget, after which a search is cut short
	maxFlatness  = 3  // derivatives that are tried to find a sign beside a point
)

// shown reports whether the sign of v is known to be among want.
func (w *engine) shown(v value, want signs) bool {
	k := w.sign(v, want, anySign&^want)
	if !k.signs().within(want) {
		return false
	}
	w.use(k.why)
	return true
}

// shownQuickly is shown without a search through the facts.
func (w *engine) shownQuickly(v value, want signs) bool {
	k := w.signAt(v, 0)
	if !k.signs().within(want) {
		return false
	}
	w.use(k.why)
	return true
}

// sign searches ever deeper until the signs of v are within yes or within no.
func (w *engine) sign(v value, yes, no signs) knowledge { return w.signWith(usualFuel, v, yes, no) }

func (w *engine) signWith(fuel int, v value, yes, no signs) knowledge {
	defer func(fuel, floor int) { w.fuel, w.floor = fuel, floor }(w.fuel, w.floor)
	w.fuel, w.floor = fuel, max(w.floor, w.ring.Left()-fuel*workPerFuel)
	for depth := 0; ; depth++ {
		k := w.signAt(v, depth)
		if s := k.signs(); s.within(yes) || s.within(no) || depth == maxSearchDepth || w.fuel <= 0 {
			return k
		}
	}
}

// signAt returns what chains of at most depth facts show about the sign of v.
func (w *engine) signAt(v value, depth int) knowledge {
	k := knowing(signOf(v.c), nil)
	for _, f := range v.f {
		k = k.times(w.powerSign(f, depth))
	}
	if len(v.f) > 1 && !k.signs().isSettled() {
		k = k.meet(w.productSign(v, depth))
	}
	return k
}

func (w *engine) powerSign(f power, depth int) knowledge {
	if f.e < 0 && f.e%2 == 0 {
		return knowing(positive, nil)
	}
	k := w.atomSign(f.a, depth)
	return knowing(k.signs().pow(f.e), k.why)
}

// productSign looks for a fact about a product that v is a multiple of.
func (w *engine) productSign(v value, depth int) (k knowledge) {
	for _, f := range w.facts {
		if len(f.v.f) < 2 || f.stale {
			continue
		}
		if rest := merge(v.f, f.v.f, minus); len(rest) == len(v.f)-len(f.v.f) {
			k = k.meet(knowing(f.signs, f.why).times(w.signAt(value{v.c, rest}, depth)))
		}
	}
	return k
}

func (w *engine) atomSign(a *atom, depth int) knowledge {
	k := a.known
	if a.isZero {
		return knowing(zero, nil)
	} else if k.signs().isSettled() || a.tried.version == w.version && a.tried.depth > depth {
		return k
	}
	first := a.tried.version != w.version || a.tried.depth == 0
	a.tried = attempt{w.version, depth + 1}
	w.ring.Spend(len(a.p))
	if k = w.seekSign(a, depth, first); k.excluded != a.known.excluded {
		set(w, &a.known, k.meet(a.known))
		// Once that is undone, the search is worth making again.
		w.trail = append(w.trail, func() { a.tried = attempt{} })
	}
	return a.known
}

// seekSign tries each way of finding a sign, the cheapest first.
func (w *engine) seekSign(a *atom, depth int, first bool) knowledge {
	if w.ring.Left() < w.floor {
		w.fuel, depth = 0, 0
	}
	k := a.known
	settles := func(l knowledge) bool {
		k = k.meet(l)
		return k.signs().isSettled()
	}
	if a.v != nil && settles(w.variableSign(a.v, depth)) || a.v == nil && settles(w.termSigns(a.p, 0)) {
		return k
	}
	seen := w.seen(a.value())
	if seen&nonZero == nonZero || seen != 0 && k.signs() == seen {
		return k
	}
	if a.deps.meets(w.abbreviations) && settles(w.signThrough(depth, func() value { return w.unfolded(a.value()) })) {
		return k
	}
	x := w.innermost(a.deps)
	switch {
	case x != nil && x.equals != nil:
		return k.meet(w.signThrough(depth, func() value { return w.subst(a.value(), x, *x.equals) }))
	case x != nil && x.near != nil:
		return k.meet(w.signNear(a.value(), x, depth))
	}
	_ = settles(w.factorSign(a, depth)) ||
		x != nil && settles(w.signBetween(a, x, x.span, true, depth)) ||
		first && settles(w.rangeSign(a)) ||
		a.v == nil && (depth > 0 && settles(w.termSigns(a.p, depth-1)) || settles(w.kernelSign(a, depth))) ||
		depth > 0 && (settles(w.signByFacts(a, seen, depth-1)) || settles(w.signByBounds(a, depth-1))) ||
		depth == 2 && settles(w.boxSign(a, seen))
	return k
}

// termSigns adds up the signs of the terms of p.
func (w *engine) termSigns(p poly.Poly, depth int) knowledge {
	sum := knowing(zero, nil)
	for _, t := range p {
		k := knowing(signOf(t.C), nil)
		for _, x := range t.M {
			k = k.times(w.powerSign(power{w.vars[x.Var()].atom, x.Exp()}, depth))
		}
		if sum = sum.plus(k); sum.excluded == 0 {
			break
		}
	}
	return sum
}

func (w *engine) variableSign(v *variable, depth int) knowledge {
	switch v.kind {
	case piVar, expVar:
		return knowing(positive, nil)
	case givenVar, constantVar:
		return knowing(w.ranges.atomSigns(v.atom), nil)
	case rootVar:
		k := w.signAt(v.arg, depth)
		return knowing(k.signs()&nonNegative, k.why)
	case lnVar:
		return w.signAt(w.sub(v.arg, one), depth)
	case atanVar, asinVar, gaussVar:
		return w.signAt(v.arg, depth)
	case sinVar, cosVar:
		if s := w.ranges.atomSigns(v.atom); s.isStrict() {
			return knowing(s, nil)
		}
		return w.quadrantSign(v, depth)
	}
	return knowledge{}
}

// quadrantSign finds the sign of a sine or cosine from the half turn that its angle is in.
func (w *engine) quadrantSign(v *variable, depth int) knowledge {
	angle := v.arg
	if v.kind == cosVar {
		angle = w.add(angle, w.halfTurns(1, 2))
	}
	for _, n := range []int{0, 1, -1, 2} {
		above := w.signAt(w.sub(angle, w.halfTurns(n, 1)), depth)
		if !above.signs().within(nonNegative) {
			continue
		}
		if below := w.signAt(w.sub(w.halfTurns(n+1, 1), angle), depth); below.signs().within(nonNegative) {
			return above.times(below).times(knowing(negative.pow(n), nil))
		}
	}
	return knowledge{}
}

// signThrough returns the sign of the value that equivalent computes, if it can.
func (w *engine) signThrough(depth int, equivalent func() value) (k knowledge) {
	outer := w.used
	w.used = nil
	defer func() { w.used = outer }()
	w.tryWhole(func() {
		k = w.signAt(equivalent(), depth)
		k.why = k.why.and(w.used)
	})
	return k
}

// signNear returns the sign of v where x is just above x.near.
func (w *engine) signNear(v value, x *variable, depth int) knowledge {
	sum := knowing(zero, nil)
	for range maxFlatness {
		k := w.signThrough(depth, func() value { return w.valueAt(v, x, *x.near) })
		sum = sum.plus(k)
		if k.signs()&zero == 0 && sum.signs().isStrict() {
			return sum
		}
		if x.onBoundary = true; sum.excluded == 0 || !w.tryWhole(func() { v = w.derivative(v, x) }) {
			break
		}
	}
	return knowledge{}
}

// factorSign finds the sign of a from a fact about a product that it divides.
func (w *engine) factorSign(a *atom, depth int) (k knowledge) {
	for _, f := range w.facts {
		if len(f.v.f) < 2 || f.stale || !a.deps.within(f.v.deps()) {
			continue
		}
		own, rest := f.v.partition(func(g power) bool { return g.a == a })
		if len(own.f) == 0 || own.f[0].e%2 == 0 {
			continue
		}
		others := knowing(positive, nil)
		for _, g := range rest.f {
			others = others.times(w.powerSign(g, depth))
		}
		if others.signs().isStrict() {
			k = k.meet(others.times(knowing(f.signs.pow(own.f[0].e), f.why)))
		}
	}
	return k
}
