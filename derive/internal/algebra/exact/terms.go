package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Vars lists the variables that pick accepts in the atoms of v, but not inside kernels.
func (v Value) Vars(pick func(*Var) bool) []*Var {
	var list []*Var
	for _, f := range v.Factors {
		for _, x := range f.Atom.Vars {
			if u := f.Atom.store.Var(x); pick(u) && !slices.Contains(list, u) {
				list = append(list, u)
			}
		}
	}
	return list
}

// Kernels lists the kernels that pick accepts in v, at any depth, outer ones first.
func (v Value) Kernels(pick func(*Var) bool) []*Var {
	list := v.Vars((*Var).IsKernel)
	for i := 0; i < len(list); i++ {
		v.store().Ring.Spend(len(list))
		list = append(list, list[i].Arg.Vars(func(u *Var) bool {
			return u.IsKernel() && !slices.Contains(list, u)
		})...)
	}
	return slices.DeleteFunc(list, func(u *Var) bool { return !pick(u) })
}

// FunctionsOf lists the functions of x in v, but not those inside others.
func (v Value) FunctionsOf(x *Var) []*Var {
	return v.Vars(func(k *Var) bool { return k.IsKernel() && x.Affects(k) })
}

// AllFunctionsOf lists the functions of x in v, at any depth, outer ones first.
func (v Value) AllFunctionsOf(x *Var) []*Var { return v.Kernels(x.Affects) }

// LinearLeaves lists the leaves that pick accepts and in which a is linear.
func (a *Atom) LinearLeaves(pick func(*Var) bool) []*Var {
	var inKernels LeafSet
	for _, x := range a.Vars {
		if v := a.store.Var(x); v.IsKernel() {
			inKernels = inKernels.Or(v.Deps)
		}
	}
	var list []*Var
	for _, x := range a.Vars {
		if v := a.store.Var(x); x.Exp() == 1 && !v.IsKernel() && v.Kind != PiVar && !v.Deps.Meets(inKernels) && pick(v) {
			list = append(list, v)
		}
	}
	return list
}

// A Group is the terms of a polynomial that share a monomial in some variables.
type Group struct {
	Key  poly.Monomial
	Rest poly.Poly

	store *Store
}

// Value returns the sum of the terms of g.
func (g Group) Value() Value { return g.store.Monomial(g.Key).Mul(g.store.Factor(g.Rest)) }

// GroupBy gathers the terms of p by their monomial in the variables that pick accepts.
func (st *Store) GroupBy(p poly.Poly, pick func(*Var) bool) []Group {
	var groups []Group
	for _, t := range p {
		var key, rest poly.Monomial
		for _, x := range t.M {
			if pick(st.Var(x)) {
				key = append(key, x)
			} else {
				rest = append(rest, x)
			}
		}
		st.Ring.Spend(1 + len(groups)/4)
		i := slices.IndexFunc(groups, func(g Group) bool { return slices.Equal(g.Key, key) })
		if i < 0 {
			i, groups = len(groups), append(groups, Group{Key: key, store: st})
		}
		groups[i].Rest = append(groups[i].Rest, poly.Term{C: t.C, M: rest})
	}
	return groups
}

// Summands writes v as a sum of terms over denominators, in such a way that
// the terms of a sum are mostly those of its parts: m/(m + 1) is 1 - 1/(m + 1).
func (v Value) Summands() []Value {
	st := v.store()
	if st == nil {
		return slices.DeleteFunc([]Value{v}, Value.IsZero)
	}
	var list []Value
	var divide func(num poly.Poly, den Value)
	divide = func(num poly.Poly, den Value) {
		if len(num) == 0 {
			return
		}
		if a, b, gap := parallelFactors(&st.Ring, den); a != nil {
			divide(st.Ring.Scale(num, b.Poly[0].C.Div(gap)), den.Div(a.Value()))
			divide(st.Ring.Scale(num, a.Poly[0].C.Div(gap).Neg()), den.Div(b.Value()))
			return
		}
		for _, f := range den.Factors {
			if f.Atom.Var == nil {
				var whole poly.Poly
				whole, num = st.Ring.DivRem(num, f.Atom.Poly)
				divide(whole, den.Div(f.Atom.Value()))
			}
		}
		for _, t := range num {
			u := st.Term(t).Div(den)
			if i := slices.IndexFunc(list, func(s Value) bool { return slices.Equal(s.Factors, u.Factors) }); i >= 0 {
				list[i].Coeff = list[i].Coeff.Add(u.Coeff)
			} else {
				list = append(list, u)
			}
			st.Ring.Spend(len(list))
		}
	}
	num, den := v.Fraction()
	divide(num.Expand(), den)
	return slices.DeleteFunc(list, Value.IsZero)
}

// parallelFactors finds two atoms of v that differ by a number once their first
// terms are made alike: gap = b0*a - a0*b.
func parallelFactors(ring *poly.Ring, v Value) (a, b *Atom, gap poly.Rat) {
	for i, f := range v.Factors {
		for _, g := range v.Factors[:i] {
			if a, b := f.Atom.Poly, g.Atom.Poly; slices.Equal(a[0].M, b[0].M) {
				if d := ring.Sub(ring.Scale(a, b[0].C), ring.Scale(b, a[0].C)); d.IsConst() {
					return f.Atom, g.Atom, d[0].C
				}
			}
		}
	}
	return nil, nil, gap
}

// Antilog returns exp(p), if p is a sum of small whole multiples of logarithms.
func (st *Store) Antilog(p poly.Poly) (Value, bool) {
	product := One
	for _, t := range p {
		n, d, ok := t.C.Small()
		if !ok || d != 1 || max(n, -n) > maxMultiple || len(t.M) != 1 || t.M[0].Exp() != 1 || st.Var(t.M[0]).Kind != LnVar {
			return Value{}, false
		}
		product = product.Mul(st.Var(t.M[0]).Arg.Pow(int(n)))
	}
	return product, true
}
