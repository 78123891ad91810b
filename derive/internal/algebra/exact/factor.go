package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// factored remembers the factors of a primitive polynomial.
type factored struct {
	p poly.Poly
	v Value
}

// Factor returns p as a value.
func (st *Store) Factor(p poly.Poly) Value {
	if len(p) == 0 {
		return Value{}
	} else if len(p) == 1 {
		return st.Term(p[0])
	}
	common, rest := st.Ring.Primitive(p)
	h := rest.Hash()
	for _, known := range st.sums[h] {
		if known.p.Equal(rest) {
			return st.Term(common).Mul(known.v)
		}
	}
	v, left := st.takeSines(rest)
	for _, f := range st.Ring.Factor(left) {
		v = v.Mul(st.Intern(f).Value())
	}
	st.sums[h] = append(st.sums[h], factored{rest, v})
	return st.Term(common).Mul(v)
}

// takeSines finds the squares of sines that reduction has hidden in primitive p.
func (st *Store) takeSines(p poly.Poly) (sines Value, rest poly.Poly) {
	sines = One
	if len(st.kernels) == 0 {
		return sines, p
	}
	for _, x := range p.Degrees() {
		for cos := st.Var(x); cos.Kind == CosVar && x.Exp() > 1; {
			q, ok := st.Ring.Div(p, cos.Partner.relation)
			if !ok {
				break
			}
			p, sines = st.Ring.Scale(q, poly.Int(-1)), sines.Neg().Mul(cos.Partner.Value().Pow(2))
		}
	}
	return sines, p
}

// Term returns t as a value.
func (st *Store) Term(t poly.Term) Value {
	f := make([]Power, 0, len(t.M))
	for _, x := range slices.Backward(t.M) {
		f = append(f, Power{st.Var(x).Atom, x.Exp()})
	}
	return normalize(Value{t.C, f})
}

// Intern returns the one atom for the primitive polynomial p, without trying to factor it.
func (st *Store) Intern(p poly.Poly) *Atom {
	h := p.Hash()
	for _, a := range st.atoms[h] {
		if a.Poly.Equal(p) {
			return a
		}
	}
	st.Ring.Spend(10 + len(p))
	st.nAtoms++
	a := &Atom{store: st, id: st.nAtoms, Poly: p, Vars: p.Degrees()}
	a.alone[0] = Power{a, 1}
	for _, x := range a.Vars {
		a.Deps = a.Deps.Or(st.Var(x).Deps)
	}
	st.atoms[h] = append(st.atoms[h], a)
	return a
}

// Monomial returns m as a value.
func (st *Store) Monomial(m poly.Monomial) Value { return st.Term(poly.Term{C: poly.Int(1), M: m}) }
