package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// Solving draws only necessary conclusions: every solution of the equations
// lies in one of the cases that come out.

// A relation is an equation that has been worked out: its residual is zero.
type relation struct {
	from     *catalog.Equation
	residual value
}

// A pivot is an unknown, and the equation and the value that removed it.
type pivot struct {
	x    *variable
	from *catalog.Equation
	v    value
}

// progress is how far a system has been solved.
type progress struct {
	waiting  []*catalog.Equation // not worked out yet, as they need cases
	open     []relation
	late     []*formulas.Expr // assumptions not yet taken in
	supposed bool             // those of late that need no cases have been
	trouble  *failure         // why an equation was left unsolved
}

func (p progress) clone() progress {
	p.waiting, p.open = slices.Clone(p.waiting), slices.Clone(p.open)
	return p
}

// boundsOf evaluates the bounds of u. One that cannot be had exactly is left
// out, and then exact is false.
func (w *engine) boundsOf(u *catalog.Unknown) (s span, exact bool) {
	defer w.aside()()
	exact = true
	end := func(b *catalog.Bound) (v *value) {
		if b == nil {
			return nil
		} else if b.Expr == nil {
			v = w.quantity(b.Quantity)
		} else {
			w.try(func() { v = new(w.standardPart(w.eval(b.Expr, nil))) })
		}
		exact = exact && v != nil
		return v
	}
	return span{end(u.Min), end(u.Max)}, exact
}

// solveScope calls done in each case of the solution of the equations of s, and of extra ones.
func (w *engine) solveScope(s *scope, extra []*catalog.Equation, done func(progress)) {
	w.cases(func() {
		for _, u := range s.unknowns {
			x := w.leaf(u.Name)
			bounds, _ := w.boundsOf(u)
			w.confine(w.current(x.value()), bounds)
			if bounds.lo != nil && bounds.hi != nil && bounds.lo.deps().or(bounds.hi.deps()).within(w.givens) {
				set(w, &x.span, bounds)
			}
		}
		own := slices.DeleteFunc(slices.Clone(s.equations), func(e *catalog.Equation) bool { return e.From != "" })
		if !w.tells || len(own) == len(s.equations) {
			w.solve(progress{waiting: slices.Concat(extra, s.equations), late: s.late}, done)
			return
		}
		// The steps quote what earlier parts have found, so that is found first.
		earlier := slices.DeleteFunc(slices.Clone(s.equations), func(e *catalog.Equation) bool { return e.From == "" })
		w.solve(progress{waiting: earlier, late: s.late}, func(p progress) {
			p.waiting, p.open = own, nil
			w.solve(p, done)
		})
	})
}

func (w *engine) solve(start progress, done func(progress)) {
	w.cases(func() {
		p := start.clone()
		for again := true; again; {
			w.workOutWhole(&p)
			again = w.eliminateAll(&p)
		}
		if len(p.waiting)+len(p.open) == 0 {
			done(p)
		} else if !p.supposed && len(p.late) > 0 {
			p.late, p.supposed = w.supposeWhole(p.late), true
			w.solve(p, done)
		} else if !w.branchOnRoots(p, 1, done) && !w.branchOnWaiting(p, done) && !w.branchOnPivot(p, done) && !w.branchOnRoots(p, len(w.leaves), done) {
			for _, r := range p.open {
				if w.assume(r.residual, zero, fromModel, nil); p.trouble == nil {
					p.trouble = w.failure("%s = 0 could not be solved", r.residual)
				}
			}
			done(p)
		}
	})
}

// workOut evaluates an equation.
func (w *engine) workOut(e *catalog.Equation) relation {
	defer w.telling(e)()
	left, right := w.standardPart(w.eval(e.Expr.Args[0], nil)), w.standardPart(w.eval(e.Expr.Args[1], nil))
	w.tellWorkedOut(e, left, right)
	return relation{e, w.sub(left, right)}
}

// workOutWhole works out the equations that need no cases.
func (w *engine) workOutWhole(p *progress) {
	p.waiting = slices.DeleteFunc(p.waiting, func(e *catalog.Equation) bool {
		return w.tryWhole(func() { p.open = append(p.open, w.workOut(e)) })
	})
}

// free lists the unknowns in v that may be solved for.
func (w *engine) free(v value) []*variable {
	return slices.DeleteFunc(w.members(v.deps().and(w.unknowns)), func(x *variable) bool { return !w.isFree(x) })
}

// isFree reports whether x is an unknown of the model, rather than a root or a tie.
func (w *engine) isFree(x *variable) bool { return x.kind == unknownVar && w.named[x.name] == x }

// tidy brings the open relations up to date, strips them of the factors that
// are not zero, and drops those that hold.
func (w *engine) tidy(p *progress) {
	open := p.open[:0]
	for _, r := range p.open {
		v := w.current(r.residual)
		if v.isZero() {
			continue
		}
		moving, fixed := v.partition(func(f power) bool { return len(w.free(f.a.value())) > 0 })
		moving, _ = moving.partition(func(f power) bool { return f.e > 0 && !w.shownQuickly(f.a.value(), nonZero) })
		if moving.isNumber() && w.vanishes(v) || !w.isNonZero(fixed) {
			continue
		} else if moving.isNumber() {
			w.noValue("the equations have no solution")
		}
		for i := range moving.f {
			moving.f[i].e = 1
		}
		open = append(open, relation{r.from, moving})
	}
	p.open = open
}

// branchOnRoots solves a relation with at most so many unknowns, and goes on
// with each of its roots. It reports whether it could.
func (w *engine) branchOnRoots(p progress, unknowns int, done func(progress)) bool {
	for _, r := range p.open {
		free := w.free(r.residual)
		if len(free) > unknowns {
			continue
		}
		for _, x := range free {
			var roots []value
			if w.try(func() { roots = w.zeros(r.residual, x) }) != nil {
				continue
			}
			if len(roots) == 0 {
				w.noValue("the equations have no solution")
			}
			for _, z := range roots {
				// The relation stays open, and so the root is checked.
				w.cases(func() {
					w.settleOn(pivot{x, r.from, w.current(z)}, len(roots) > 1)
					w.refreshFacts()
					w.solve(p, done)
				})
			}
			return true
		}
	}
	return false
}

// branchOnWaiting works out an equation that needs cases, if there is one.
func (w *engine) branchOnWaiting(p progress, done func(progress)) bool {
	if len(p.waiting) == 0 {
		return false
	}
	w.cases(func() {
		next := p.clone()
		next.waiting = next.waiting[1:]
		if failed := w.try(func() { next.open = append(next.open, w.workOut(p.waiting[0])) }); failed != nil {
			next.trouble = failed
		}
		w.solve(next, done)
	})
	return true
}

// branchOnPivot uses a relation that is linear in an unknown whose coefficient,
// which holds other unknowns, may be zero. It reports whether there is one.
func (w *engine) branchOnPivot(p progress, done func(progress)) bool {
	i, x := w.choosePivot(p.open, func(value) bool { return true })
	if x == nil {
		return false
	}
	w.cases(func() {
		next, r := p.clone(), p.open[i]
		c := w.coeffs(r.residual.f[0].a.p, x)
		switch {
		case r.residual.deps().meets(w.solved):
			// The case has fixed an unknown, which tidying will put in.
		case w.shown(c[0], nonZero):
			w.divisor(c[1])
			fallthrough
		case w.isNonZero(c[1]):
			w.eliminateBy(&next, i, x)
			w.refreshFacts()
		default:
			next.open[i].residual = c[0]
			next.open = append(next.open, relation{r.from, c[1]})
		}
		w.solve(next, done)
	})
	return true
}
