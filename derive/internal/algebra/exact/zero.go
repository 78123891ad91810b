package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Vanishes reports whether v is proved to be zero in the case at hand. Mostly
// the normal form has settled that; here are the relations that it lacks.
func (w *Workspace) Vanishes(v Value) bool {
	if v.IsZero() {
		return true
	}
	if w.Sampled(v)&NonZero != 0 && !hasEqualities(w) {
		return false
	}
	if u := w.CommonAngles(v); !u.Same(v) && w.Vanishes(u) {
		return true
	}
	for _, f := range v.Factors {
		if f.Exp > 0 && atomVanishes(w, f.Atom) {
			return true
		}
	}
	return vanishesByEqualities(w, v)
}

func hasEqualities(w *Workspace) bool {
	return slices.ContainsFunc(w.Facts, func(f *Fact) bool { return f.atom() != nil && f.atom().known.signs() == Zero })
}

func atomVanishes(w *Workspace, a *Atom) bool {
	if a.Vanishes || a.known.signs() == Zero {
		w.Use(a.known.why)
		return true
	}
	if w.Sampled(a.Value())&NonZero != 0 || w.QuickSigns(a.Value())&Zero == 0 {
		return false
	}
	if a.Var != nil {
		return a.Is(RootVar) && w.Vanishes(a.Var.Arg) || w.Proves(a.Value(), Zero)
	}
	isInverse := func(v *Var) bool { return v.IsLog() || v.IsAngle() }
	if len(a.Value().Vars(isInverse)) > 0 {
		groups := w.Store.GroupBy(a.Poly, func(v *Var) bool { return !isInverse(v) && v != w.Store.Pi })
		if !slices.ContainsFunc(groups, func(g Group) bool { return !logsCancel(w, g.Rest) }) {
			return true
		}
	}
	for _, k := range a.Value().Vars((*Var).IsAngle) {
		if c := a.Coeffs(k); len(c) == 2 && w.ProvesQuickly(c[1], NonZero) && angleVanishes(w, a.Value().Div(c[1])) {
			return true
		}
	}
	if r := a.OuterSquareRoot(); r != nil && len(a.Poly) <= maxRuleTerms {
		p, q := a.SplitAt(r)
		if w.Vanishes(p.Pow(2).Sub(q.Pow(2))) && !w.NonNegative(p.Mul(q)) ||
			w.Vanishes(p) && w.Vanishes(q) {
			return true
		}
	}
	return slices.ContainsFunc(w.Store.vanishing, func(g *Atom) bool { return followsFrom(w, a, g) }) || w.Proves(a.Value(), Zero)
}

// Vanish records that v, the equation of a constant root, is zero in every case, if that shows which of its atoms is.
func (w *Workspace) Vanish(v Value) {
	if a := vanishingAtom(w, v); a != nil && !a.Vanishes {
		a.Vanishes, w.Store.vanishing = true, append(w.Store.vanishing, a)
	}
}

// vanishingAtom returns the only atom by which v, a constant, could be zero, or nil.
func vanishingAtom(w *Workspace, v Value) *Atom {
	at, _ := v.Partition(func(f Power) bool { return f.Exp > 0 && w.Ranges.AtomSigns(f.Atom)&Zero != 0 })
	if len(at.Factors) != 1 {
		return nil
	}
	return at.Factors[0].Atom
}

// followsFrom reports whether a is zero because g, the equation of a constant root, is. It solves
// g for a sine, whose square then gives an equation in the cosine.
func followsFrom(w *Workspace, a, g *Atom) bool {
	sines := g.Value().Vars(func(k *Var) bool { return k.Kind == SinVar })
	if a.Deps != g.Deps || len(sines) != 1 {
		return false
	}
	c := g.Coeffs(sines[0])
	if !SignsIn(w.Ranges.Value(c[1])).IsStrict() {
		return false
	}
	sine := c[0].Div(c[1]).Neg()
	rest, circle := a.Coeffs(sines[0]).Value(sine), vanishingAtom(w, sine.Pow(2).Sub(sines[0].Value().Pow(2)))
	return rest.IsZero() || circle != nil && rest.Exponent(circle) > 0
}

// logsCancel reports whether p, a combination of logarithms, of inverse
// trigonometric functions and of pi, is zero.
func logsCancel(w *Workspace, p poly.Poly) bool {
	var logs, angles poly.Poly
	if common, rest := w.Ring.Primitive(p); common.M.Degree(w.Store.Pi.ID) > 0 && !rest.IsConst() {
		p = w.Ring.MulTerm(rest, poly.Term{C: poly.Int(1), M: common.M[:len(common.M)-1]})
	}
	for _, t := range p {
		if len(t.M) > 0 && w.Store.Var(t.M[0]).Kind == LnVar {
			logs = append(logs, t)
		} else {
			angles = append(angles, t)
		}
	}
	if len(logs) > 0 {
		common, _ := w.Ring.Primitive(logs)
		product, ok := w.Store.Antilog(w.Ring.Scale(logs, common.C.Inv()))
		if !ok || !w.Vanishes(product.Sub(One)) {
			return false
		}
	}
	return len(angles) == 0 || anglesCancel(w, angles)
}

// anglesCancel reports whether p, a combination of inverse functions and pi, is zero.
func anglesCancel(w *Workspace, p poly.Poly) bool {
	return len(p) > 1 && angleVanishes(w, w.Store.Factor(p))
}

// angleVanishes proves that a sum of angles is zero: its sine is, and it is less
// than a half turn, or than a whole one if its cosine is 1.
func angleVanishes(w *Workspace, angle Value) bool {
	var unit poly.Rat
	for _, t := range angle.Summands() {
		if k := t.Var(); k != nil && k.IsAngle() {
			unit = unit.GCD(t.Coeff)
		} else if len(t.Vars((*Var).IsAngle)) > 0 {
			return false
		}
	}
	if unit.Sign() == 0 {
		return false
	}
	angle = angle.Scale(unit.Inv())
	t := w.SinCos(angle)
	if len(t.Sin.Kernels((*Var).IsAngle)) > 0 || !w.Vanishes(t.Sin) {
		return false
	}
	return withinRightAngle(w, angle.Times(1, 2), Positive) ||
		w.Vanishes(t.Cos.Sub(One)) && withinRightAngle(w, angle.Times(1, 4), Positive)
}

// vanishesByEqualities puts into v the equalities among the facts.
func vanishesByEqualities(w *Workspace, v Value) bool {
	defer w.Backtrack(w.Mark(), FactLayer)
	before := w.Solved
	for _, f := range slices.Clone(w.Facts) {
		if a := f.atom(); a != nil && !f.Stale && a.Deps.Meets(v.Deps()) && w.Proves(a.Value(), Zero) {
			solveEquality(w, a)
		}
	}
	return w.Solved != before && w.Vanishes(w.Resolve(v))
}
