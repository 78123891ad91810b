package poly

import "slices"

// Div returns p/q, if q divides p.
func (r *Ring) Div(p, q Poly) (Poly, bool) {
	const long = 24 // a shorter division costs no more than mayDivide
	if len(p) == 0 {
		return nil, true
	}
	last, ok := r.over(p[len(p)-1].M, q[len(q)-1].M)
	if !ok || len(p) > long && len(q) > 1 && !r.mayDivide(p, q) {
		return nil, false
	}
	var quotient Poly
	for rest := (buckets{p}); ; {
		t, more := rest.pop(r)
		if !more {
			return quotient, true
		}
		m, ok := r.over(t.M, q[0].M)
		if !ok || slices.Compare(m, last) < 0 {
			return nil, false
		}
		c := t.C.Div(q[0].C)
		quotient = append(quotient, Term{c, m})
		rest.push(r, r.MulTerm(q[1:], Term{c.Neg(), m}))
	}
}

// DivRem divides p by q, leaving no term that the first term of q divides.
func (r *Ring) DivRem(p, q Poly) (quotient, remainder Poly) {
	for rest := (buckets{p}); ; {
		t, more := rest.pop(r)
		if !more {
			return quotient, remainder
		}
		m, ok := r.over(t.M, q[0].M)
		if !ok {
			remainder = append(remainder, t)
			continue
		}
		c := t.C.Div(q[0].C)
		quotient = append(quotient, Term{c, m})
		rest.push(r, r.MulTerm(q[1:], Term{c.Neg(), m}))
	}
}

// buckets hold a sum as polynomials of falling length, so that adding a short one to a
// long one does not copy the long one. They are known as geobuckets.
type buckets []Poly

func (b *buckets) push(r *Ring, p Poly) {
	for n := len(*b) - 1; n >= 0 && len((*b)[n]) <= 4*len(p); n-- {
		p, *b = r.Add((*b)[n], p), (*b)[:n]
	}
	*b = append(*b, p)
}

// pop removes the first term of the sum, unless that is zero.
func (b buckets) pop(r *Ring) (first Term, ok bool) {
	for first.C.Sign() == 0 {
		r.Spend(1)
		ok = false
		for _, p := range b {
			if len(p) > 0 && (!ok || slices.Compare(p[0].M, first.M) > 0) {
				first.M, ok = p[0].M, true
			}
		}
		if !ok {
			break
		}
		for i, p := range b {
			if len(p) > 0 && slices.Equal(p[0].M, first.M) {
				first.C, b[i] = r.weigh(first.C.Add(p[0].C)), p[1:]
			}
		}
	}
	return first, ok
}
