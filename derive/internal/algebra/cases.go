package algebra

// The engine computes in one case at a time, and leaves it by panicking with
// one of the three types below, or with a poly.Overflow, which ends the whole
// computation. None gets past System.run.

// A failure says that the algebra cannot go on in this case.
type failure struct {
	reason  func() string
	checked bool // the case has been searched for a contradiction
}

// A split asks for the computation to be run again, once where the sign of an
// atom is among first and once where it is not.
type split struct {
	a     *atom
	first signs
}

// impossible says that no data lead to this case.
type impossible struct{}

// catch runs body and returns the failure, split or impossible that ended it, if any.
func catch(body func()) (stop any) {
	defer func() {
		switch stop = recover(); stop.(type) {
		case nil, *failure, split, impossible:
		default:
			panic(stop)
		}
	}()
	body()
	return nil
}

// A checkpoint is a state of the engine that it can go back to.
type checkpoint struct{ trail, used, steps int }

func (w *engine) checkpoint() checkpoint {
	return checkpoint{len(w.trail), len(w.used), len(w.steps)}
}

// leave forgets the facts and steps since c, but not the conditions used.
func (w *engine) leave(c checkpoint) {
	w.undo(c.trail)
	w.steps = w.steps[:c.steps]
}

// forget is leave, and forgets the conditions too.
func (w *engine) forget(c checkpoint) {
	w.leave(c)
	w.used = w.used[:min(c.used, len(w.used))]
}

// attempt runs body and, if it stops early, forgets it and returns why.
func (w *engine) attempt(body func()) (stop any) {
	c := w.checkpoint()
	stop = catch(body)
	if _, final := stop.(impossible); final {
		panic(stop)
	} else if stop != nil {
		w.forget(c)
	}
	return stop
}

// try runs body and returns its failure, if any. A split goes on up.
func (w *engine) try(body func()) *failure {
	stop := w.attempt(body)
	if s, ok := stop.(split); ok {
		panic(s)
	}
	f, _ := stop.(*failure)
	return f
}

// tryWhole reports whether body ran with neither a failure nor a split.
func (w *engine) tryWhole(body func()) bool { return w.attempt(body) == nil }

// cases runs body to its end once in each possible case that it needs told
// apart. It is run again after each split, with what it had learnt by then, so
// any other effects of it must come last.
func (w *engine) cases(body func()) {
	const costOfCase = 100
	w.ring.Spend(costOfCase)
	defer w.leave(w.checkpoint())
	switch stop := catch(body).(type) {
	case *failure:
		if !stop.checked && w.contradictory() {
			break
		}
		if stop.checked = true; !w.mayGiveUp || w.alive&1 != 0 {
			panic(stop)
		}
		w.patchy = true
	case split:
		if stop.a.deps.meets(w.bounds) {
			w.failOn("the sign of %s is not known", stop.a.value())
		}
		for _, s := range []signs{stop.first, anySign &^ stop.first} {
			w.branch(func() { w.enterCase(stop.a, s) }, body)
		}
	}
}

// branch runs the cases of body in the case that enter sets up.
func (w *engine) branch(enter, body func()) {
	entered := false
	w.cases(func() {
		if !entered {
			enter()
			set(w, &entered, true)
		}
		body()
	})
}

func (w *engine) enterCase(a *atom, s signs) {
	w.record(&fact{v: a.value(), signs: s, origin: fromCase})
	w.noteCase(a.value(), s)
	if a.known.signs() == zero && w.pin(a) {
		w.refreshFacts()
	}
}

// pin solves a = 0 for one of its leaves, if that is easy, and reports whether it did.
func (w *engine) pin(a *atom) bool {
	if a.deps.meets(w.solved) {
		return false
	}
	for _, x := range w.linearLeaves(a, func(x *variable) bool {
		return w.isFree(x) || x.varies() && !a.deps.meets(w.unknowns)
	}) {
		if c := w.coeffs(a.p, x); w.shown(c[1], nonZero) {
			v := w.div(c[0], c[1]).neg()
			w.bind(x, v)
			if x.kind == givenVar && x.span.lo != nil {
				w.assume(w.sub(v, *x.span.lo), nonNegative, fromModel, nil)
				w.assume(w.sub(*x.span.hi, v), nonNegative, fromModel, nil)
			}
			return true
		}
	}
	return false
}

// linearLeaves lists the leaves that pick accepts and in which a is linear.
func (w *engine) linearLeaves(a *atom, pick func(*variable) bool) []*variable {
	var inKernels leafSet
	for _, x := range a.vars {
		if v := w.vars[x.Var()]; v.isKernel() {
			inKernels = inKernels.or(v.deps)
		}
	}
	var list []*variable
	for _, x := range a.vars {
		if v := w.vars[x.Var()]; x.Exp() == 1 && v.kind < piVar && !v.deps.meets(inKernels) && pick(v) {
			list = append(list, v)
		}
	}
	return list
}

// decide reports whether the sign of v is among want, splitting if need be.
func (w *engine) decide(v value, want signs) bool { return w.choose(v, want, anySign&^want) }

// nonNegative reports true if v >= 0 and false if v <= 0, splitting if need be.
func (w *engine) nonNegative(v value) bool { return w.choose(v, nonNegative, nonPositive) }

func (w *engine) choose(v value, yes, no signs) bool {
	k := w.sign(v, yes, no)
	if !k.signs().within(yes) && !k.signs().within(no) {
		panic(w.splitFor(v, yes))
	}
	w.use(k.why)
	return k.signs().within(yes)
}

// splitFor returns a split that brings the sign of v nearer to being decided.
func (w *engine) splitFor(v value, want signs) split {
	open, rest := v.partition(func(f power) bool { return !w.powerSign(f, 0).signs().isStrict() })
	if len(open.f) == 0 {
		w.failOn("the sign of %s is not known", v)
	}
	f, first := open.f[0], zero
	for _, g := range open.f {
		if s := w.powerSign(g, 0).signs(); s&nonZero == nonZero {
			f, first = g, nonNegative
			break
		}
	}
	if len(open.f) == 1 && f.e%2 != 0 {
		first = want.times(w.signAt(rest, 0).signs())
	}
	if s := f.a.known.signs(); s.within(first) || s&first == 0 {
		w.failOn("the sign of %s is not known", v)
	}
	switch x := w.innermost(f.a.deps); {
	case x != nil && x.equals != nil:
		return w.splitFor(w.subst(f.a.value(), x, *x.equals), first)
	case x != nil && x.near != nil:
		return w.splitNear(f.a.value(), x)
	}
	return split{f.a, first}
}

// splitNear returns a split that helps to decide the sign of v just above x.near.
func (w *engine) splitNear(v value, x *variable) split {
	for range maxFlatness {
		at := w.valueAt(v, x, *x.near)
		if s := w.sign(at, positive, negative).signs(); s&positive != 0 && s != positive {
			return w.splitFor(at, positive)
		} else if s == nonPositive {
			return w.splitFor(at, negative)
		}
		v = w.derivative(v, x)
	}
	w.fail("a derivative is taken where a condition changes")
	return split{}
}
