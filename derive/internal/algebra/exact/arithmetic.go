package exact

import (
	"cmp"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Mul returns v*u.
func (v Value) Mul(u Value) Value {
	switch {
	case u.IsNumber():
		return v.Scale(u.Coeff)
	case v.IsNumber():
		return u.Scale(v.Coeff)
	}
	return normalize(Value{v.Coeff.Mul(u.Coeff), Merge(v.Factors, u.Factors, plus)})
}

// Product multiplies values.
func Product(values ...Value) Value {
	z := One
	for _, v := range values {
		z = z.Mul(v)
	}
	return z
}

// Div returns v/u. That u is not zero in fact is the caller's concern.
func (v Value) Div(u Value) Value {
	if u.IsZero() {
		Fail("there is a division by zero")
	}
	if v.IsZero() {
		return v
	}
	if u.IsNumber() {
		return Value{v.Coeff.Div(u.Coeff), v.Factors}
	}
	return normalize(Value{v.Coeff.Div(u.Coeff), Merge(v.Factors, u.Factors, minus)})
}

// Pow returns v^n.
func (v Value) Pow(n int) Value {
	switch {
	case n == 0:
		return One
	case n == 1:
		return v
	case n < 0:
		return One.Div(v.Pow(-n))
	}
	return normalize(Value{v.Coeff.Pow(n), Merge(v.Factors, nil, func(e, _ int) int { return e * n })})
}

// normalize brings the exponents of the roots in v, which it may change, into range.
func normalize(v Value) Value {
	if v.IsNumber() {
		return v
	}
	v.store().Ring.Spend(1 + len(v.Factors)/2)
	for i, f := range v.Factors {
		if max(f.Exp, -f.Exp) > poly.MaxDegree {
			panic(poly.Overflow("a power is too high for exact arithmetic"))
		}
		if r := f.Atom.Var; f.Atom.Is(RootVar) && (f.Exp < 0 || f.Exp >= r.Degree) {
			left := (f.Exp%r.Degree + r.Degree) % r.Degree
			if v.Factors[i].Exp = left; left == 0 {
				v.Factors = slices.Delete(v.Factors, i, i+1)
			}
			return normalize(v).Mul(r.Arg.Pow((f.Exp - left) / r.Degree))
		}
	}
	return v
}

// Add returns v + u.
func (v Value) Add(u Value) Value { return Sum(v, u) }

// Sub returns v - u.
func (v Value) Sub(u Value) Value { return Sum(v, u.Neg()) }

// Sum adds values, which is cheaper than adding them one by one.
func Sum(values ...Value) Value {
	var st *Store
	parts := make([]multiple, 0, 4)
	for _, v := range values {
		st, parts = cmp.Or(st, v.store()), append(parts, multiple{v: v})
	}
	if st != nil {
		return st.combine(parts)
	}
	var total poly.Rat
	for _, v := range values {
		total = total.Add(v.Coeff)
	}
	return Num(total)
}

// A multiple is v times p, or v alone if p is nil.
type multiple struct {
	v Value
	p poly.Poly
}

// combine adds parts, which it overwrites. Only what they do not share is multiplied out.
func (st *Store) combine(parts []multiple) Value {
	parts = slices.DeleteFunc(parts, func(m multiple) bool { return m.v.IsZero() })
	if len(parts) == 0 {
		return Value{}
	} else if len(parts) == 1 && parts[0].p == nil {
		return parts[0].v
	}
	common := parts[0].v.Factors
	for _, m := range parts[1:] {
		common = Merge(common, m.v.Factors, least)
	}
	expanded := make([]poly.Poly, len(parts))
	for i, m := range parts {
		if len(common) > 0 {
			m.v.Factors = Merge(m.v.Factors, common, minus)
		}
		expanded[i] = st.multiplyOut(m.v)
		if m.p != nil {
			expanded[i] = st.Ring.Mul(expanded[i], m.p)
		}
	}
	total := st.Reduce(st.Ring.Sum(expanded))
	if len(total) == 0 {
		return Value{}
	}
	// Cancelling first makes the sum cheaper to factor.
	shared := Value{poly.Int(1), common}
	for _, f := range common {
		for e := f.Exp; e < 0 && f.Atom.Var == nil; e++ {
			q, ok := st.Ring.Div(total, f.Atom.Poly)
			if !ok {
				break
			}
			total, shared = q, shared.Mul(f.Atom.Value())
		}
	}
	return shared.Mul(st.Factor(total))
}

// Expand returns v, which has no denominator, as a reduced polynomial.
func (v Value) Expand() poly.Poly {
	if st := v.store(); st != nil {
		return st.Reduce(st.multiplyOut(v))
	}
	return poly.Const(v.Coeff)
}

func (st *Store) multiplyOut(v Value) poly.Poly {
	if v.IsZero() {
		return nil
	}
	m := make(poly.Monomial, 0, len(v.Factors))
	for _, f := range slices.Backward(v.Factors) {
		if f.Atom.Var != nil {
			m = append(m, poly.Raise(f.Atom.Var.ID, f.Exp))
		}
	}
	p := poly.Poly{{C: v.Coeff, M: m}}
	for _, f := range v.Factors {
		if f.Atom.Var == nil {
			p = st.Ring.Mul(p, st.Ring.Pow(f.Atom.Poly, f.Exp))
		}
	}
	return p
}

// Reduce applies the relations of roots and sines to p.
func (st *Store) Reduce(p poly.Poly) poly.Poly {
	for {
		var top *Var
		for _, t := range p {
			for _, x := range t.M {
				if v := st.Var(x); v.Degree != 0 && x.Exp() >= v.Degree && (top == nil || v.ID > top.ID) {
					top = v
				}
			}
		}
		if top == nil {
			return p
		}
		p = st.Ring.Lower(p, top.ID, top.Degree, top.relation)
	}
}

// Merge combines the exponents of two lists of powers.
func Merge(f, g []Power, combine func(e, d int) int) []Power {
	var out []Power // made late, as it often stays empty
	for len(f) > 0 || len(g) > 0 {
		var next Power
		switch {
		case len(g) == 0 || len(f) > 0 && f[0].Atom.id < g[0].Atom.id:
			next, f = Power{f[0].Atom, combine(f[0].Exp, 0)}, f[1:]
		case len(f) == 0 || g[0].Atom.id < f[0].Atom.id:
			next, g = Power{g[0].Atom, combine(0, g[0].Exp)}, g[1:]
		default:
			next, f, g = Power{f[0].Atom, combine(f[0].Exp, g[0].Exp)}, f[1:], g[1:]
		}
		if next.Exp != 0 {
			if out == nil {
				out = make([]Power, 0, 1+len(f)+len(g))
			}
			out = append(out, next)
		}
	}
	return out
}

func plus(e, d int) int  { return e + d }
func minus(e, d int) int { return e - d }
func least(e, d int) int { return min(e, d) }
