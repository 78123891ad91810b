package integrate

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// byParts integrates a power of a logarithm or an inverse function, whose
// derivative is simpler, times something that can be integrated.
func byParts(s search, g exact.Value, x *exact.Var) exact.Value {
	for _, f := range g.Factors {
		if k := f.Atom.Var; f.Exp > 0 && k != nil && (k.Kind == exact.LnVar || k.Kind == exact.ErfVar || k.IsAngle()) {
			return parts(s, g, k.Value().Pow(f.Exp), x)
		}
	}
	exact.Inapplicable()
	return exact.Value{}
}

// byPartsInX integrates a polynomial times something that can be integrated repeatedly.
func byPartsInX(s search, g exact.Value, x *exact.Var) exact.Value {
	u, _ := g.Partition(func(f exact.Power) bool { return f.Exp > 0 && len(f.Atom.Value().FunctionsOf(x)) == 0 })
	if u.IsNumber() || !slices.ContainsFunc(g.FunctionsOf(x), isPeriodicOrExponential) {
		exact.Inapplicable()
	}
	return parts(s, g, u, x)
}

// parts integrates g = u*v' as u*v less the integral of u'*v.
func parts(s search, g, u exact.Value, x *exact.Var) exact.Value {
	v := antiderivative(s, g.Div(u), x)
	rest := s.w.Derivative(u, x).Mul(v)
	if again := rest.Div(g); !again.Has(x) {
		return u.Mul(v).Div(exact.One.Add(again))
	}
	return u.Mul(v).Sub(antiderivative(s, rest, x))
}
