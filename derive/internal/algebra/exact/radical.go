package exact

import "slices"

// OuterSquareRoot returns the last-made square root among the variables of a, or nil.
func (a *Atom) OuterSquareRoot() *Var {
	for _, x := range a.Vars {
		if v := a.store.Var(x); v.Kind == RootVar && v.Degree == 2 && x.Exp() == 1 && a.Var == nil {
			return v
		}
	}
	return nil
}

// SplitAt returns a, which is linear in the root r, as p + q, where q is the multiple of r.
func (a *Atom) SplitAt(r *Var) (p, q Value) {
	c := a.Coeffs(r)
	return c[0], c[1].Mul(r.Value())
}

// Rationalize returns v with the square root r in its numerator only, and multiplied out there.
func (v Value) Rationalize(r *Var) Value {
	holding, rest := v.Partition(func(f Power) bool { return f.Atom.Degree(r) > 0 })
	num, den := holding.Fraction()
	for _, f := range den.Factors {
		p, q := f.Atom.SplitAt(r)
		num = num.Mul(p.Sub(q).Pow(f.Exp))
		rest = rest.Div(p.Pow(2).Sub(q.Pow(2)).Pow(f.Exp))
	}
	return rest.Mul(r.Atom.store.Factor(num.Expand()))
}

// denest writes the square root of |a| without nesting, if a is p + q with q a
// multiple of a square root and p^2 - q^2 is a square (Borodin, Fagin, Hopcroft and Tompa, 1985).
func denest(w *Workspace, a *Atom) (root Value, ok bool) {
	r := a.OuterSquareRoot()
	if r == nil || len(a.Poly) > 12 {
		return Value{}, false
	}
	p, q := a.SplitAt(r)
	norm := p.Pow(2).Sub(q.Pow(2))
	if _, square := norm.Coeff.Sqrt(); !square || slices.ContainsFunc(norm.Factors, func(f Power) bool { return f.Exp%2 != 0 }) {
		return Value{}, false
	}
	// As |p| >= |q|, a has the sign of p.
	return root, w.TryUnsplit(func() {
		if !w.NonNegative(p) {
			p, q = p.Neg(), q.Neg()
		}
		s := w.Sqrt(norm)
		larger, smaller := w.Sqrt(p.Add(s).Times(1, 2)), w.Sqrt(p.Sub(s).Times(1, 2))
		if !w.NonNegative(q) {
			smaller = smaller.Neg()
		}
		root = larger.Add(smaller)
	})
}
