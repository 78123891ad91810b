// Package solve finds the zeros of an exact value, and solves systems of equations.
//
// It draws only necessary conclusions: no solution is lost, but a candidate may be
// spurious, as one that squaring brings in is. [System.Solve] puts each back in, and
// the callers of [Zeros] must do so. A constant root is one of an equation in a single
// pure number; it has no closed form, but is enclosed and then stands for itself. The
// functions split the case and fail as those of [exact] do.
package solve

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Zeros returns a list that holds every x in its span at which v is zero. It
// may hold other values too.
func Zeros(w *exact.Workspace, v exact.Value, x *exact.Var) []exact.Value {
	w.Ring.Spend(10)
	varying, fixed := v.Separate(x)
	w.RequireNonZero(fixed)
	var list []exact.Value
	for _, f := range varying.Factors {
		if f.Exp < 0 || w.ProvesQuickly(f.Atom.Value(), exact.NonZero) {
			continue
		}
		var found []exact.Value
		if w.Try(func() { found = atomZeros(w, f.Atom, x) }) != nil && !w.Proves(f.Atom.Value(), exact.NonZero) &&
			w.Try(func() { found = scaledZeros(w, f.Atom, x) }) != nil {
			exact.FailOn("%s = 0 could not be solved", f.Atom.Value())
		}
		for _, z := range found {
			if !slices.ContainsFunc(list, z.Same) {
				list = append(list, z)
			}
		}
	}
	return list
}

// atomZeros brings a = 0 to a polynomial in one function of x, and inverts that function.
func atomZeros(w *exact.Workspace, a *exact.Atom, x *exact.Var) (list []exact.Value) {
	holders := a.Value().Vars(x.Affects)
	has := func(is func(*exact.Var) bool) bool { return slices.ContainsFunc(holders, is) }
	switch k := holders[0]; {
	case !has(func(k *exact.Var) bool { return !k.IsTrig() }):
		return trigZeros(w, a.Value(), x, periodic)
	case len(holders) == 1:
		for _, c := range roots(w, a.Coeffs(k)) {
			list = append(list, invert(w, k, c, x)...)
		}
		return list
	case has(func(k *exact.Var) bool { return k.Kind == exact.LnVar }):
		return logZeros(w, a, x)
	}
	groups := w.Store.GroupBy(a.Poly, func(k *exact.Var) bool { return k.IsKernel() && x.Affects(k) })
	if len(groups) == 2 && has(func(k *exact.Var) bool { return k.Kind == exact.ExpVar || k.Degree > 2 }) {
		// Both terms are zero, or their logarithms are equal.
		first, second := groups[0].Value(), groups[1].Value()
		return append(Zeros(w, second, x), Zeros(w, w.Ln(first.Div(second)), x)...)
	}
	for _, r := range holders {
		if r.Kind == exact.RootVar && r.Degree == 2 {
			c := a.Coeffs(r)
			return Zeros(w, c[0].Pow(2).Sub(c[1].Pow(2).Mul(r.Arg)), x)
		}
	}
	exact.Inapplicable()
	return nil
}

// roots returns the real roots of p.
func roots(w *exact.Workspace, p exact.Dense) []exact.Value {
	if p = p.Trim(); len(p) > 1 && !w.IsNonZero(p[p.Degree()]) {
		return roots(w, p[:p.Degree()])
	}
	if len(p) <= 1 {
		w.RequireNonZero(p.At(0))
		return nil
	}
	var stride poly.Rat
	for k, c := range p {
		if !c.IsZero() {
			stride = stride.GCD(exact.Ratio(k, 1))
		}
	}
	var list []exact.Value
	switch n, _, _ := stride.Small(); {
	case p[0].IsZero():
		return append(roots(w, p[1:]), exact.Value{})
	case n > 1:
		var packed exact.Dense
		for k := 0; k < len(p); k += int(n) {
			packed = append(packed, p[k])
		}
		for _, y := range roots(w, packed) {
			if n%2 == 1 {
				list = append(list, w.OddRoot(y, int(n)))
			} else if w.Decide(y, exact.NonNegative) {
				root := w.PowAbs(y, poly.Frac(1, n))
				list = append(list, root, root.Neg())
			}
		}
	case p.Degree() == 1:
		list = append(list, p[0].Div(p[1]).Neg())
	case p.Degree() > 2 && !p[p.Degree()-1].IsZero():
		// It may be an equation in a power of a linear term.
		q, centre := p.Depressed()
		for _, y := range roots(w, q) {
			list = append(list, centre.Add(y))
		}
	case p.Degree() > 2:
		exact.Inapplicable()
	case w.Decide(p.Discriminant(), exact.NonNegative):
		root := w.Sqrt(p.Discriminant())
		list = append(list, root.Sub(p[1]).Div(p[2]).Times(1, 2), root.Add(p[1]).Div(p[2]).Times(-1, 2))
	}
	return list
}

// invert returns the candidates for x at which k, which is x or a function of it, equals c.
func invert(w *exact.Workspace, k *exact.Var, c exact.Value, x *exact.Var) []exact.Value {
	var arg exact.Value
	switch k.Kind {
	case exact.RootVar:
		if !w.Decide(c, exact.NonNegative) {
			return nil
		}
		arg = c.Pow(k.Degree)
	case exact.ExpVar:
		if !w.Decide(c, exact.Positive) {
			return nil
		}
		arg = w.Ln(c)
	case exact.LnVar:
		arg = w.Exp(c)
	case exact.AsinVar:
		arg = w.Sin(c)
	case exact.AtanVar:
		t := w.SinCos(c)
		return Zeros(w, k.Arg.Mul(t.Cos).Sub(t.Sin), x)
	default:
		if k.IsKernel() {
			exact.Inapplicable()
		}
		return []exact.Value{c}
	}
	return Zeros(w, k.Arg.Sub(arg), x)
}

// logZeros solves a constant plus a multiple of the logarithm of a product.
func logZeros(w *exact.Workspace, a *exact.Atom, x *exact.Var) []exact.Value {
	var constant, unit exact.Value
	var logs poly.Poly
	for _, g := range w.Store.GroupBy(a.Poly, x.Affects) {
		c := w.Store.Factor(g.Rest)
		if len(g.Key) == 0 {
			constant = c
			continue
		} else if len(logs) == 0 {
			unit = c
		}
		if !slices.Equal(c.Factors, unit.Factors) {
			exact.Inapplicable()
		}
		logs = w.Ring.Add(logs, poly.Poly{{C: c.Coeff, M: g.Key}})
	}
	common, _ := w.Ring.Primitive(logs)
	product, ok := w.Store.Antilog(w.Ring.Scale(logs, common.C.Inv()))
	if unit.Coeff = common.C; !ok {
		exact.Inapplicable()
	}
	w.RequireNonZero(unit)
	return Zeros(w, product.Sub(w.Exp(constant.Div(unit).Neg())), x)
}
