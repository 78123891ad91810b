package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/slice"
)

// A search is one for an antiderivative, within depth others.
type search struct {
	w     *exact.Workspace
	depth int
}

// A rule is one method of integration. Its integrand g has no constant factor and
// holds a function of x. It returns a candidate, or calls [exact.Inapplicable]. It may
// divide freely and ignore branches, as [Antiderivative] checks what it returns.
type rule struct {
	name      string
	integrate func(s search, g exact.Value, x *exact.Var) exact.Value
}

// rules are tried in order, those that give the shortest answers first. As they call
// antiderivative in their turn, init fills them in.
var rules []rule

func init() {
	rules = []rule{
		{"power rule", byPowerRule},
		{"powers of x, one by one", byPowersOfX},
		{"term by term", byTerms},
		{"Hermite reduction", byReduction},
		{"harmonics", byHarmonics},
		{"hyperbolic substitution", byHyperbolic},
		{"derivative divides", byKernel},
		{"trigonometric substitution", byTrigonometry},
		{"power of x", byPowerOfX},
		{"parts, with a logarithm or an inverse", byParts},
		{"inversion", byInversion},
		{"half angle", byHalfAngle},
		{"sine under a root", bySine},
		{"conjugate", byConjugate},
		{"parts, with a polynomial", byPartsInX},
		{"ratio of linear terms", byRatio},
	}
}

// antiderivative returns a candidate for the integral of f in x, from the first rule that applies.
func antiderivative(s search, f exact.Value, x *exact.Var) exact.Value {
	const maxDepth = 9
	g, c := f.Separate(x)
	if g.IsNumber() {
		return c.Mul(x.Value())
	}
	if s.depth++; s.depth > maxDepth {
		exact.Inapplicable()
	}
	if len(g.FunctionsOf(x)) == 0 {
		return c.Mul(rationalIntegral(s, g, x))
	}
	for _, r := range rules {
		var F exact.Value
		if s.w.Try(func() { F = r.integrate(s, g, x) }) == nil {
			return c.Mul(F)
		}
	}
	exact.Inapplicable()
	return exact.Value{}
}

// byPowerRule integrates u^m*u', for any constant m.
func byPowerRule(s search, g exact.Value, x *exact.Var) exact.Value {
	var bases []*exact.Atom
	for _, f := range g.Factors {
		base := f.Atom
		if base.Is(exact.RootVar) {
			radicand, _ := base.Var.Radicand()
			base = radicand.Factors[0].Atom
		}
		bases = slice.Union(bases, base)
		if base.Is(exact.ExpVar) {
			for _, k := range base.Var.Arg.FunctionsOf(x) {
				if k.Kind == exact.LnVar {
					bases = slice.Union(bases, k.Arg.Factors[0].Atom)
				}
			}
		}
	}
	if len(g.Factors) <= 4 && g.Size() <= 24 {
		for _, base := range bases {
			u := base.Value()
			slope := s.w.Derivative(u, x)
			if slope.IsZero() {
				continue
			}
			F := g.Mul(u).Div(slope)
			if !F.Has(x) {
				return F.Mul(s.w.Ln(u))
			}
			if m := s.w.Derivative(F, x).Div(g); !m.Has(x) && !m.IsZero() {
				return F.Div(m)
			}
		}
	}
	exact.Inapplicable()
	return exact.Value{}
}

// byTerms integrates a sum term by term, where a term is all that has the same
// functions of x, sines and cosines apart.
func byTerms(s search, g exact.Value, x *exact.Var) exact.Value {
	return termByTerm(s, g, x, func(v *exact.Var) bool { return v.IsKernel() && x.Affects(v) && !v.IsTrig() })
}

// byPowersOfX integrates a sum over a trigonometric or exponential divisor by its powers of x,
// as other terms of it may have no elementary integral.
func byPowersOfX(s search, g exact.Value, x *exact.Var) exact.Value {
	_, den := g.Fraction()
	if !slices.ContainsFunc(den.Factors, func(f exact.Power) bool {
		return !f.Atom.Is(exact.ExpVar) && slices.ContainsFunc(f.Atom.Value().FunctionsOf(x), isPeriodicOrExponential)
	}) {
		exact.Inapplicable()
	}
	return termByTerm(s, g, x, func(v *exact.Var) bool { return v == x })
}

func isPeriodicOrExponential(k *exact.Var) bool { return k.IsTrig() || k.Kind == exact.ExpVar }

// termByTerm integrates apart the terms of g that differ in the variables that pick accepts.
func termByTerm(s search, g exact.Value, x *exact.Var, pick func(*exact.Var) bool) exact.Value {
	sums, rest := g.Partition(func(f exact.Power) bool {
		return f.Exp > 0 && f.Atom.Var == nil && len(f.Atom.Value().FunctionsOf(x)) > 0
	})
	groups := s.w.Store.GroupBy(sums.Expand(), pick)
	if len(groups) < 2 {
		exact.Inapplicable()
	}
	var parts []exact.Value
	for _, group := range groups {
		parts = append(parts, antiderivative(s, rest.Mul(group.Value()), x))
	}
	return exact.Sum(parts...)
}

// constant returns v, and fails if that holds x.
func constant(v exact.Value, x *exact.Var) exact.Value {
	if v.Has(x) {
		exact.Inapplicable()
	}
	return v
}
