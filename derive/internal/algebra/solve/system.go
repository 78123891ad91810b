package solve

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// A System is a list of equations in the unknowns of a workspace. An equation is known by its index.
type System struct {
	Workspace *exact.Workspace
	// Residual returns what an equation says is zero, in the case at hand. It may split or fail.
	Residual func(equation int) exact.Value
	// Stalled, unless it is nil, is called before the solver splits into cases. It may
	// add facts that would spare some, and reports whether it did.
	Stalled func() bool
	// OnPivot, unless it is nil, is called before each unknown is bound.
	OnPivot func(Pivot)
}

// A Pivot is an unknown, and the equation and the value that remove it.
type Pivot struct {
	Unknown  *exact.Var
	Value    exact.Value // which may hold the unknowns of later pivots
	Equation int
	Branch   bool // the equation has other roots
}

// A relation is an equation that has been evaluated: its residual is zero.
type relation struct {
	from     int
	residual exact.Value
}

// progress is how far a system has been solved.
type progress struct {
	waiting  []int // not evaluated yet, as they need cases
	open     []relation
	unsolved *exact.Failure // why an equation was left
}

func (p progress) clone() progress {
	p.waiting, p.open = slices.Clone(p.waiting), slices.Clone(p.open)
	return p
}

// Solve calls done in each case of the solution of equations, with the unknowns bound.
// Every solution lies in one of these cases. Where an equation is beyond the solver,
// unsolved says why, and some unknowns are left.
func (s *System) Solve(equations []int, done func(unsolved *exact.Failure)) {
	s.solve(progress{waiting: equations}, done)
}

func (s *System) solve(start progress, done func(*exact.Failure)) {
	w := s.Workspace
	w.Cases(func() {
		p := start.clone()
		for again := true; again; {
			s.evaluateUnsplit(&p)
			again = s.eliminateAll(&p)
		}
		switch {
		case len(p.waiting)+len(p.open) == 0:
			done(p.unsolved)
		case s.Stalled != nil && s.Stalled():
			s.solve(p, done)
		case s.branchOnRoots(p, 1, done):
		case s.branchOnWaiting(p, done):
		case s.branchOnPivot(p, done):
		case s.branchOnRoots(p, math.MaxInt, done):
		default:
			for _, r := range p.open {
				if w.Assume(r.residual, exact.Zero, exact.FromModel, nil); p.unsolved == nil {
					p.unsolved = exact.NewFailure("%s = 0 could not be solved", r.residual)
				}
			}
			done(p.unsolved)
		}
	})
}

// evaluateUnsplit evaluates the equations that need no cases.
func (s *System) evaluateUnsplit(p *progress) {
	p.waiting = slices.DeleteFunc(p.waiting, func(e int) bool {
		return s.Workspace.TryUnsplit(func() { p.open = append(p.open, relation{e, s.Residual(e)}) })
	})
}

// Unknowns lists those in v that may be solved for.
func Unknowns(w *exact.Workspace, v exact.Value) []*exact.Var {
	return slices.DeleteFunc(w.Store.Members(v.Deps().And(w.Store.Unknowns)), func(x *exact.Var) bool { return !x.IsUnknown() })
}

// update brings the open relations up to date, strips them of the factors that
// are not zero, and drops those that hold.
func update(w *exact.Workspace, p *progress) {
	open := p.open[:0]
	for _, r := range p.open {
		v := w.Resolve(r.residual)
		if v.IsZero() {
			continue
		}
		varying, fixed := v.Partition(func(f exact.Power) bool { return len(Unknowns(w, f.Atom.Value())) > 0 })
		varying, _ = varying.Partition(func(f exact.Power) bool { return f.Exp > 0 && !w.ProvesQuickly(f.Atom.Value(), exact.NonZero) })
		if varying.IsNumber() && w.Vanishes(v) || !w.IsNonZero(fixed) {
			continue
		} else if varying.IsNumber() {
			w.NoValue("the equations have no solution")
		}
		varying.Factors = exact.Merge(varying.Factors, nil, func(int, int) int { return 1 })
		open = append(open, relation{r.from, varying})
	}
	p.open = open
}

// branchOnRoots solves a relation with at most so many unknowns, and goes on
// with each of its roots. It reports whether it could.
func (s *System) branchOnRoots(p progress, unknowns int, done func(*exact.Failure)) bool {
	w := s.Workspace
	for _, r := range p.open {
		free := Unknowns(w, r.residual)
		if len(free) > unknowns {
			continue
		}
		for _, x := range free {
			var roots []exact.Value
			if w.Try(func() { roots = Zeros(w, r.residual, x) }) != nil {
				continue
			}
			if len(roots) == 0 {
				w.NoValue("the equations have no solution")
			}
			for _, z := range roots {
				// The relation stays open, and so the root is checked.
				w.Cases(func() {
					s.bind(Pivot{x, w.Resolve(z), r.from, len(roots) > 1})
					w.RefreshFacts()
					s.solve(p, done)
				})
			}
			return true
		}
	}
	return false
}

// branchOnWaiting evaluates an equation that needs cases, if there is one.
func (s *System) branchOnWaiting(p progress, done func(*exact.Failure)) bool {
	w := s.Workspace
	if len(p.waiting) == 0 {
		return false
	}
	w.Cases(func() {
		next := p.clone()
		next.waiting = next.waiting[1:]
		if failed := w.Try(func() { next.open = append(next.open, relation{p.waiting[0], s.Residual(p.waiting[0])}) }); failed != nil {
			next.unsolved = failed
		}
		s.solve(next, done)
	})
	return true
}

// branchOnPivot uses a relation that is linear in an unknown whose coefficient,
// which holds other unknowns, may be zero. It reports whether there is one.
func (s *System) branchOnPivot(p progress, done func(*exact.Failure)) bool {
	w := s.Workspace
	i, x := choosePivot(w, p.open, func(exact.Value) bool { return true })
	if x == nil {
		return false
	}
	w.Cases(func() {
		next, r := p.clone(), p.open[i]
		c := r.residual.Factors[0].Atom.Coeffs(x)
		switch {
		case r.residual.Deps().Meets(w.Solved):
			// The case has fixed an unknown, which update will put in.
		case w.Proves(c[0], exact.NonZero):
			w.AssumeNonZero(c[1])
			fallthrough
		case w.IsNonZero(c[1]):
			s.eliminateBy(&next, i, x)
			w.RefreshFacts()
		default:
			next.open[i].residual = c[0]
			next.open = append(next.open, relation{r.from, c[1]})
		}
		s.solve(next, done)
	})
	return true
}
