package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// Combination writes v term by term in those of constants in which it is linear, and then the rest.
func (p *Printer) Combination(v exact.Value, constants []*exact.Var) *formulas.Expr {
	w, wr := p.Workspace, newWriter(p)
	var terms sum
	for _, c := range constants {
		if part := w.Derivative(v, c); v.Has(c) && !slices.ContainsFunc(constants, part.Has) {
			v = v.Sub(part.Mul(c.Value()))
			terms = append(terms, wr.times(formulas.Sym(c.Name), part))
		}
	}
	return slices.Concat(terms, wr.sumOf(wr.recombine(v))).expr()
}

// Polynomial writes q in x, from its highest power down.
func (p *Printer) Polynomial(q exact.Dense, x *exact.Var) *formulas.Expr {
	wr := newWriter(p)
	var terms sum
	for k, c := range slices.Backward(q) {
		if !c.IsZero() {
			terms = append(terms, wr.monomialTerm(c.Mul(x.Value().Pow(k)).Times(q[q.Degree()].Coeff.Sign(), 1)))
		}
	}
	return terms.expr()
}

// times writes first times v, in that order.
func (wr *writer) times(first *formulas.Expr, v exact.Value) term {
	t := wr.monomialTerm(wr.recombine(v))
	var prefixed func(e *formulas.Expr) *formulas.Expr
	prefixed = func(e *formulas.Expr) *formulas.Expr {
		switch {
		case tree.IsInt(e, 1):
			return first
		case tree.IsProduct(e):
			return formulas.New(e.Op, prefixed(e.Args[0]), e.Args[1])
		case e.Op == formulas.Number:
			return formulas.New(formulas.Mul, e, first)
		}
		return formulas.New(formulas.Mul, first, e)
	}
	return term{t.negative, prefixed(t.e)}
}
