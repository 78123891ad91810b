package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// mulAdd returns p*q + r.
func mulAdd(p, q, r exact.Dense) exact.Dense {
	z := make(exact.Dense, max(len(p)+len(q), len(r)))
	for k := range z {
		terms := []exact.Value{r.At(k)}
		for i := 0; i < len(p) && i <= k; i++ {
			terms = append(terms, p[i].Mul(q.At(k-i)))
		}
		z[k] = exact.Sum(terms...)
	}
	return z.Trim()
}

// divRem divides p by q.
func divRem(p, q exact.Dense) (quotient, remainder exact.Dense) {
	n := q.Degree()
	p, quotient = slices.Clone(p), make(exact.Dense, max(len(p)-n, 0))
	for k := len(quotient) - 1; k >= 0; k-- {
		quotient[k] = p[k+n].Div(q[n])
		for i, c := range q[:n] {
			p[k+i] = p[k+i].Sub(quotient[k].Mul(c))
		}
	}
	return quotient, p[:min(n, len(p))].Trim()
}

// mulMod returns p*q modulo m.
func mulMod(p, q, m exact.Dense) exact.Dense {
	_, r := divRem(mulAdd(p, q, nil), m)
	return r
}

// inverseMod returns the inverse of p modulo m, by Euclid's algorithm.
func inverseMod(p, m exact.Dense) exact.Dense {
	a, b := m, p
	var s, t exact.Dense = nil, exact.Dense{exact.One}
	for len(b) > 1 {
		q, r := divRem(a, b)
		a, b, s, t = b, r, t, mulAdd(mulAdd(q, exact.Dense{exact.One.Neg()}, nil), t, s)
	}
	if len(b) == 0 {
		exact.Fail("two divisors share a factor")
	}
	return mulMod(t, exact.Dense{exact.One.Div(b[0])}, m)
}

// modulo returns v, a rational function of x, modulo m.
func modulo(v exact.Value, x *exact.Var, m exact.Dense) exact.Dense {
	varying, fixed := v.Separate(x)
	z := exact.Dense{fixed}
	for _, f := range varying.Factors {
		_, p := divRem(f.Atom.Coeffs(x), m)
		if f.Exp < 0 {
			p = inverseMod(p, m)
		}
		for range max(f.Exp, -f.Exp) {
			z = mulMod(z, p, m)
		}
	}
	return z
}

// degreeIn returns the degree of v, a rational function of x.
func degreeIn(v exact.Value, x *exact.Var) (n int) {
	for _, f := range v.Factors {
		n += f.Exp * f.Atom.Degree(x)
	}
	return n
}

// leadIn returns the coefficient of the highest power of x in v, a rational function of x.
func leadIn(w *exact.Workspace, v exact.Value, x *exact.Var) exact.Value {
	varying, lead := v.Separate(x)
	for _, f := range varying.Factors {
		lead = lead.Mul(w.Store.Factor(w.Ring.Coeffs(f.Atom.Poly, x.ID)[f.Atom.Degree(x)]).Pow(f.Exp))
	}
	return lead
}
