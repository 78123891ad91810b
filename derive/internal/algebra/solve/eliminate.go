package solve

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/slice"
)

// eliminateAll removes the unknowns that appear linearly, with a coefficient
// that is not zero, and reports whether there were any. This is Gaussian elimination,
// with the sparsest relation first.
func (s *System) eliminateAll(p *progress) (found bool) {
	w := s.Workspace
	for {
		update(w, p)
		i, x := choosePivot(w, p.open, func(c exact.Value) bool { return w.ProvesQuickly(c, exact.NonZero) })
		if x == nil && isCramer(w, *p) && w.TryUnsplit(func() { *p = s.eliminateFormally(p.clone()) }) {
			found = true
			continue
		}
		if x == nil {
			i, x = choosePivot(w, p.open, func(c exact.Value) bool { return c.Deps().Within(w.Store.Givens) && w.IsNonZero(c) })
		}
		if x == nil {
			if found {
				w.RefreshFacts()
			}
			return found
		}
		s.eliminateBy(p, i, x)
		found = true
	}
}

// isCramer reports whether what is left of p is a square linear system, whose
// unknowns no case restricts. If it has one solution, its determinant is not zero.
func isCramer(w *exact.Workspace, p progress) bool {
	var unknowns []*exact.Var
	for _, r := range p.open {
		a, free := r.residual.Factors[0].Atom, Unknowns(w, r.residual)
		unknowns = slice.Union(unknowns, free...)
		// Kernels have relations, by which a pivot could hide in the result.
		hasKernels := len(p.open) > 1 && len(r.residual.Vars((*exact.Var).IsKernel)) > 0
		if len(r.residual.Factors) > 1 || hasKernels || len(a.LinearLeaves((*exact.Var).IsUnknown)) != len(free) ||
			slices.ContainsFunc(w.Store.GroupBy(a.Poly, (*exact.Var).IsUnknown), func(g exact.Group) bool { return len(g.Key) > 1 }) {
			return false
		}
	}
	return len(p.waiting) == 0 && len(p.open) > 0 && len(unknowns) == len(p.open) && !slices.ContainsFunc(w.Facts, func(f *exact.Fact) bool {
		return f.Origin == exact.FromCase && f.Value.Deps().Meets(w.Store.Unknowns)
	})
}

// eliminateFormally solves a Cramer system without asking whether the pivots
// are zero: they cancel from the result, but for factors of the determinant.
func (s *System) eliminateFormally(p progress) progress {
	w := s.Workspace
	var values []exact.Value
	for len(p.open) > 0 {
		for i, r := range p.open {
			p.open[i].residual, _ = w.Resolve(r.residual).Partition(func(f exact.Power) bool { return len(Unknowns(w, f.Atom.Value())) > 0 })
			if p.open[i].residual.IsNumber() {
				exact.Inapplicable()
			}
		}
		i, x := choosePivot(w, p.open, func(c exact.Value) bool {
			return w.Sampled(c)&exact.Zero == 0 && w.QuickSigns(c) != exact.Zero
		})
		if x == nil {
			exact.Inapplicable()
		}
		values = append(values, s.eliminateBy(&p, i, x))
	}
	for _, v := range values {
		_, den := w.Resolve(v).Fraction()
		w.AssumeNonZero(den)
	}
	return p
}

// choosePivot finds the simplest relation that is linear in an unknown whose coefficient usable accepts.
func choosePivot(w *exact.Workspace, open []relation, usable func(exact.Value) bool) (at int, pivot *exact.Var) {
	order := make([]int, len(open))
	size := make([]int, len(open))
	for i, r := range open {
		order[i], size[i] = i, 1000*len(Unknowns(w, r.residual))+r.residual.Size()
	}
	slices.SortStableFunc(order, func(i, j int) int { return size[i] - size[j] })
	for _, i := range order {
		if len(open[i].residual.Factors) > 1 {
			continue
		}
		a := open[i].residual.Factors[0].Atom
		type option struct {
			x    *exact.Var
			c    exact.Value
			cost int
		}
		var options []option
		for _, x := range a.LinearLeaves((*exact.Var).IsUnknown) {
			c := w.Store.Factor(w.Ring.Coeffs(a.Poly, x.ID)[1])
			options = append(options, option{x, c, 1000*len(Unknowns(w, c)) + c.Size() - len(c.Factors)})
		}
		slices.SortStableFunc(options, func(a, b option) int { return a.cost - b.cost })
		for _, o := range options {
			if usable(o.c) {
				return i, o.x
			}
		}
	}
	return 0, nil
}

// eliminateBy solves relation i, which is linear in x, and returns the value of x.
func (s *System) eliminateBy(p *progress, i int, x *exact.Var) exact.Value {
	r := p.open[i]
	c := r.residual.Factors[0].Atom.Coeffs(x)
	p.open = slices.Delete(p.open, i, i+1)
	v := c[0].Div(c[1]).Neg()
	s.bind(Pivot{Unknown: x, Value: v, Equation: r.from})
	return v
}

func (s *System) bind(p Pivot) {
	if s.Workspace.Solved.Meets(p.Unknown.Deps) {
		return // before a split that has started this case again
	}
	if s.OnPivot != nil {
		s.OnPivot(p)
	}
	s.Workspace.Bind(p.Unknown, p.Value)
}
