// Package poly is arithmetic and factoring for sparse polynomials in many
// variables over the rationals.
//
// All values are immutable and may share storage. An operation that would
// exceed its Ring's budget, or a limit of size, panics with an [Overflow].
package poly

import (
	"context"
	"slices"
)

// An Overflow is the value of a panic that stops a computation too large to finish.
type Overflow string

// A Term is a monomial with a coefficient other than zero.
type Term struct {
	C Rat
	M Monomial
}

// A Poly is a sum of terms in descending order. Zero has none.
type Poly []Term

// Const returns the polynomial c.
func Const(c Rat) Poly {
	if c.Sign() == 0 {
		return nil
	}
	return Poly{{C: c}}
}

// Variable returns the polynomial v^exp.
func Variable(v Var, exp int) Poly {
	if exp == 0 {
		return Const(Int(1))
	}
	return Poly{{Int(1), Monomial{Raise(v, exp)}}}
}

// IsConst reports whether p holds no variable.
func (p Poly) IsConst() bool { return len(p) == 0 || len(p[0].M) == 0 }

// Degree returns the highest exponent of v in p.
func (p Poly) Degree(v Var) int {
	degree := 0
	for _, t := range p {
		degree = max(degree, t.M.Degree(v))
	}
	return degree
}

// Degrees returns each variable of p with its highest exponent.
func (p Poly) Degrees() Monomial {
	all := make(Monomial, 0, 8)
	for _, t := range p {
		i := 0
		for _, x := range t.M {
			for i < len(all) && all[i].Var() > x.Var() {
				i++
			}
			if i < len(all) && all[i].Var() == x.Var() {
				all[i] = max(all[i], x)
			} else {
				all = slices.Insert(all, i, x)
			}
		}
	}
	return all
}

// Equal reports whether p = q.
func (p Poly) Equal(q Poly) bool {
	return slices.EqualFunc(p, q, func(s, t Term) bool { return s.C.Equal(t.C) && slices.Equal(s.M, t.M) })
}

// Hash returns a number that equal polynomials share.
func (p Poly) Hash() uint64 {
	const prime = 1099511628211
	var h uint64
	for _, t := range p {
		h = (h ^ t.C.Hash()) * prime
		for _, x := range t.M {
			h = (h ^ uint64(x)) * prime
		}
	}
	return h
}

// A Ring does arithmetic within a budget. It is not safe for concurrent use.
type Ring struct {
	ctx        context.Context
	left, poll int
	powers     []Power // monomials are cut from this, to save allocations
}

// Allow sets the budget: about one unit for each term that is computed.
// The context is polled as the budget is spent.
func (r *Ring) Allow(ctx context.Context, work int) { r.ctx, r.left, r.poll = ctx, work, work }

// Left returns what remains of the budget.
func (r *Ring) Left() int { return r.left }

// Spend takes work from the budget.
func (r *Ring) Spend(work int) {
	if r.left -= work; r.left < r.poll {
		r.check()
	}
}

func (r *Ring) check() {
	const pollEvery = 1 << 13
	if r.left < 0 {
		panic(Overflow("the algebra's work budget ran out"))
	}
	if r.ctx.Err() != nil {
		panic(Overflow("the work was cancelled"))
	}
	r.poll = max(r.left-pollEvery, 0)
}

// weigh charges for a coefficient beyond the fast path.
func (r *Ring) weigh(c Rat) Rat {
	if c.big != nil {
		words := len(c.big.Num().Bits()) + len(c.big.Denom().Bits())
		r.Spend(8 + words*words/4)
	}
	return c
}

// Add returns p + q.
func (r *Ring) Add(p, q Poly) Poly {
	if len(p) == 0 {
		return q
	} else if len(q) == 0 {
		return p
	}
	r.Spend(len(p) + len(q))
	sum := make(Poly, 0, len(p)+len(q))
	for len(p) > 0 && len(q) > 0 {
		switch order := slices.Compare(p[0].M, q[0].M); {
		case order > 0:
			sum, p = append(sum, p[0]), p[1:]
		case order < 0:
			sum, q = append(sum, q[0]), q[1:]
		default:
			if c := r.weigh(p[0].C.Add(q[0].C)); c.Sign() != 0 {
				sum = append(sum, Term{c, p[0].M})
			}
			p, q = p[1:], q[1:]
		}
	}
	return append(append(sum, p...), q...)
}

// Sum returns the sum of list.
func (r *Ring) Sum(list []Poly) Poly {
	switch len(list) {
	case 0:
		return nil
	case 1:
		return list[0]
	}
	return r.Add(r.Sum(list[:len(list)/2]), r.Sum(list[len(list)/2:]))
}

// Sub returns p - q.
func (r *Ring) Sub(p, q Poly) Poly { return r.Add(p, r.Scale(q, Int(-1))) }

// Scale returns c*p.
func (r *Ring) Scale(p Poly, c Rat) Poly {
	if c.Sign() == 0 {
		return nil
	}
	return r.MulTerm(p, Term{C: c})
}

// MulTerm returns t*p.
func (r *Ring) MulTerm(p Poly, t Term) Poly {
	if len(t.M) == 0 && t.C.Is(1) {
		return p
	}
	r.Spend(len(p))
	out := make(Poly, len(p))
	for i, s := range p {
		out[i] = Term{r.weigh(s.C.Mul(t.C)), r.times(s.M, t.M)}
	}
	return out
}

// Mul returns p*q.
func (r *Ring) Mul(p, q Poly) Poly {
	if len(p) < len(q) {
		p, q = q, p
	}
	switch len(q) {
	case 0:
		return nil
	case 1:
		return r.MulTerm(p, q[0])
	}
	return r.Add(r.Mul(p, q[:len(q)/2]), r.Mul(p, q[len(q)/2:]))
}

// Pow returns p^n, for n >= 0.
func (r *Ring) Pow(p Poly, n int) Poly {
	if n == 0 {
		return Const(Int(1))
	}
	z := p
	for ; n > 1; n-- {
		z = r.Mul(z, p)
	}
	return z
}

// Coeffs returns the coefficients of p as a polynomial in v, the constant first.
func (r *Ring) Coeffs(p Poly, v Var) []Poly {
	degree := p.Degree(v)
	r.Spend(len(p) + degree)
	coeffs := make([]Poly, degree+1)
	for _, t := range p {
		k := t.M.Degree(v)
		if k > 0 {
			t.M, _ = r.over(t.M, Monomial{Raise(v, k)})
		}
		coeffs[k] = append(coeffs[k], t)
	}
	return coeffs
}

// Deriv returns the derivative of p in v.
func (r *Ring) Deriv(p Poly, v Var) Poly {
	r.Spend(len(p))
	var d Poly
	for _, t := range p {
		if k := t.M.Degree(v); k > 0 {
			m, _ := r.over(t.M, Monomial{Raise(v, 1)})
			d = append(d, Term{t.C.Mul(Int(int64(k))), m})
		}
	}
	return d
}

// Lower returns p with v^n replaced by q wherever it divides a term.
func (r *Ring) Lower(p Poly, v Var, n int, q Poly) Poly {
	coeffs := r.Coeffs(p, v)
	var sum Poly
	for base := (len(coeffs) - 1) / n * n; base >= 0; base -= n {
		sum = r.Mul(sum, q)
		for k, c := range coeffs[base:min(base+n, len(coeffs))] {
			if len(c) > 0 {
				sum = r.Add(sum, r.Mul(c, Variable(v, k)))
			}
		}
	}
	return sum
}

// Primitive writes p, which must not be zero, as a term times a polynomial
// whose coefficients are coprime integers, the first positive, and whose terms
// share no variable.
func (r *Ring) Primitive(p Poly) (Term, Poly) {
	r.Spend(len(p))
	common := Term{p[0].C.Abs(), append(r.monomial(len(p[0].M)), p[0].M...)}
	for _, t := range p[1:] {
		common.C = r.weigh(common.C.GCD(t.C))
		shared := common.M[:0]
		for _, x := range common.M {
			if k := t.M.Degree(x.Var()); k > 0 {
				shared = append(shared, min(x, Raise(x.Var(), k)))
			}
		}
		common.M = shared
	}
	if p[0].C.Sign() < 0 {
		common.C = common.C.Neg()
	}
	if len(common.M) == 0 && common.C.Is(1) {
		return common, p
	}
	rest, inverse := make(Poly, len(p)), common.C.Inv()
	for i, t := range p {
		m, _ := r.over(t.M, common.M)
		rest[i] = Term{t.C.Mul(inverse), m}
	}
	return common, rest
}
