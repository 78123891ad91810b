package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// A Dense is a polynomial in one variable: its coefficients, the constant first
// and the last not zero.
type Dense []Value

// Degree returns that of p, or -1 if it is zero.
func (p Dense) Degree() int { return len(p) - 1 }

// Trim drops the leading coefficients that are zero.
func (p Dense) Trim() Dense {
	for len(p) > 0 && p[len(p)-1].IsZero() {
		p = p[:len(p)-1]
	}
	return p
}

// At returns the coefficient of the kth power.
func (p Dense) At(k int) Value {
	if k < len(p) {
		return p[k]
	}
	return Value{}
}

// Value returns p at v.
func (p Dense) Value(v Value) Value {
	terms := make([]Value, len(p))
	for k, c := range p {
		terms[k] = c.Mul(v.Pow(k))
	}
	return Sum(terms...)
}

// Dense returns v, in whose denominator x does not appear, as a polynomial in x.
func (v Value) Dense(x *Var) Dense {
	varying, fixed := v.Partition(func(f Power) bool { return f.Atom.Degree(x) > 0 })
	p := x.Atom.store.Coeffs(varying.Expand(), x)
	for k := range p {
		p[k] = p[k].Mul(fixed)
	}
	return p.Trim()
}

// Discriminant returns that of the quadratic p.
func (p Dense) Discriminant() Value {
	return p[1].Pow(2).Sub(p[0].Mul(p[2]).Times(4, 1))
}

// Coeffs returns p as a polynomial in v.
func (st *Store) Coeffs(p poly.Poly, v *Var) Dense {
	parts := st.Ring.Coeffs(p, v.ID)
	list := make(Dense, len(parts))
	for k, c := range parts {
		list[k] = st.Factor(c)
	}
	return list
}

// Coeffs returns a as a polynomial in v.
func (a *Atom) Coeffs(v *Var) Dense { return a.store.Coeffs(a.Poly, v) }

// Depressed returns the centre c and the polynomial q with p(x) = q(x - c), in which
// the second highest power is missing. The degree of p is at least 1.
func (p Dense) Depressed() (q Dense, centre Value) {
	n := p.Degree()
	q, centre = slices.Clone(p), p[n-1].Div(p[n]).Times(-1, n)
	for i := range n {
		for k := n - 1; k >= i; k-- {
			q[k] = q[k].Add(centre.Mul(q[k+1]))
		}
	}
	return q, centre
}
