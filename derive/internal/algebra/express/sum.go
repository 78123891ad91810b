package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// A sum is a formula as a list of terms.
type sum []term

type term struct {
	negative bool
	e        *formulas.Expr
}

func (p sum) size() int { return Size(p.expr()) }

// isMixed reports whether p has terms of both signs.
func (p sum) isMixed() bool {
	return slices.ContainsFunc(p, func(t term) bool { return t.negative != p[0].negative })
}

func (p sum) neg() sum {
	q := slices.Clone(p)
	for i := range q {
		q[i].negative = !q[i].negative
	}
	return q
}

func (t term) expr() *formulas.Expr {
	if t.negative {
		return Negate(t.e)
	}
	return t.e
}

// expr joins the terms, a positive one first if there is one.
func (p sum) expr() *formulas.Expr {
	if len(p) == 0 {
		return formulas.Int(0)
	}
	first := max(slices.IndexFunc(p, func(t term) bool { return !t.negative }), 0)
	e := p[first].expr()
	for i, t := range p {
		if i != first && t.negative {
			e = formulas.New(formulas.Sub, e, t.e)
		} else if i != first {
			e = formulas.New(formulas.Add, e, t.e)
		}
	}
	return e
}

// sumOf writes v: as one product, or collected by a variable if that is shorter.
func (wr *writer) sumOf(v exact.Value) sum {
	if v.IsZero() {
		return nil
	} else if v.Coeff.Is(-1) && len(v.Factors) == 1 {
		return wr.sumOf(v.Neg()).neg()
	}
	h := v.Hash()
	for _, known := range wr.sums[h] {
		if known.v.Same(v) {
			return known.p
		}
	}
	var best sum
	longest := -1
	for i, f := range v.Factors {
		if f.Exp == 1 && f.Atom.Var == nil && (longest < 0 || len(f.Atom.Poly) > len(v.Factors[longest].Atom.Poly)) {
			longest = i
		}
	}
	bare := longest >= 0 && len(v.Factors) == 1 && v.Coeff.Is(1)
	if bare {
		if name, ok := wr.NamedSums[v.Factors[0].Atom]; ok {
			return sum{{name.Negated, formulas.Sym(name.Name)}}
		}
		best = wr.flat(v.Factors[0].Atom.Poly)
	} else if t := wr.monomialTerm(v); tree.IsSum(t.e) {
		if best = unjoin(t.e); t.negative {
			best = best.neg()
		}
	} else {
		best = sum{t}
	}
	if _, den := v.Fraction(); longest >= 0 && (bare || !den.IsNumber()) {
		if p := wr.collected(v, v.Factors[longest].Atom); p != nil && p.size() < best.size() {
			best = p
		}
	}
	wr.sums[h] = append(wr.sums[h], written{v, best})
	return best
}

// unjoin is the reverse of sum.expr.
func unjoin(e *formulas.Expr) sum {
	if tree.IsSum(e) {
		return append(unjoin(e.Args[0]), term{e.Op == formulas.Sub, e.Args[1]})
	}
	return sum{{e: e}}
}

// flat writes p term by term.
func (wr *writer) flat(p poly.Poly) sum {
	terms := make([]exact.Value, len(p))
	for i, t := range p {
		terms[i] = wr.w.Store.Term(t)
	}
	return wr.join(terms)
}

// join writes a sum with its terms in the order of their symbols.
func (wr *writer) join(terms []exact.Value) (p sum) {
	ranks := func(v exact.Value) (list []int) {
		for _, f := range v.Factors {
			if f.Exp > 0 {
				list = append(list, wr.rank(f.Atom))
			}
		}
		slices.Sort(list)
		slices.Reverse(list)
		return list
	}
	slices.SortStableFunc(terms, func(a, b exact.Value) int {
		// A number goes last, unless it is added to something that is not a plain symbol.
		isPair := len(terms) == 2 && a.IsNumber() != b.IsNumber()
		if isPair && (a.Var() != nil || b.Var() != nil) && slices.Max(slices.Concat(ranks(a), ranks(b))) < sumRank {
			return len(b.Factors) - len(a.Factors)
		}
		return slices.Compare(ranks(a), ranks(b))
	})
	for _, t := range terms {
		p = append(p, wr.sumOf(t)...)
	}
	return p
}

// leansNegative reports whether v, which is written p, is better turned round:
// it is negative at the given values or, failing those, mostly has minus signs.
func (wr *writer) leansNegative(v exact.Value, p sum) bool {
	minus := 0
	for _, t := range p {
		if t.negative {
			minus++
		}
	}
	if s := v.SampledAt(exact.GivenPoint); p.isMixed() && s&exact.NonZero != 0 {
		return s&exact.Negative != 0
	}
	if 2*minus == len(p) && v.Deps().Meets(wr.w.Store.Bound) {
		return p[0].negative // so that L - x is written alike wherever it turns up
	}
	return 2*minus > len(p)
}
