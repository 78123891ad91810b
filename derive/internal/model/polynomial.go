package model

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/integrate/quad"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/numeric"
)

// Most integrands of a textbook are polynomials of low degree, at least piece
// by piece. A few Gauss nodes integrate those exactly, so samples use them;
// thorough runs stay adaptive, and so check the shortcut.

// notPolynomial stands for any degree that is too high to be worth a fixed rule.
const notPolynomial = 16

// polynomialDegree returns the degree of n in x, or notPolynomial. If piecewise
// is set, it is the highest degree between the places where n changes branch.
func polynomialDegree(n *node, x *variable, piecewise bool) int {
	known := map[*node]int{x.node: 1}
	var of func(n *node) int
	of = func(n *node) int {
		d, ok := known[n]
		if ok || !n.uses(x) {
			return d
		}
		switch d = notPolynomial; n.op {
		case formulas.Neg, opSlope:
			d = of(n.args[0])
		case formulas.Add, formulas.Sub:
			d = max(of(n.args[0]), of(n.args[1]))
		case formulas.Mul, opChain:
			d = of(n.args[0]) + of(n.args[1])
		case formulas.Div:
			if of(n.args[1]) == 0 {
				d = of(n.args[0])
			}
		case formulas.Pow:
			if k := n.args[1]; k.op == formulas.Number && k.number.IsInt() && k.number.Sign() > 0 && k.number.Num().BitLen() < 5 {
				d = of(n.args[0]) * int(k.number.Num().Int64())
			}
		case formulas.Sign, formulas.Floor, formulas.Ceil:
			if piecewise {
				d = 0
			}
		case formulas.Abs, formulas.Min, formulas.Max:
			if piecewise {
				d = max(of(n.args[0]), of(n.args[len(n.args)-1]))
			}
		case formulas.If:
			if piecewise || !n.args[0].uses(x) {
				d = max(of(n.args[1]), of(n.args[2]))
			}
		case formulas.Integral:
			d = polynomialDegree(n.args[0], x, false)
			if limits := max(of(n.args[1]), of(n.args[2])); n.args[1].uses(x) || n.args[2].uses(x) {
				// A break of an integrand that x does not move shows where a limit passes it.
				d += (polynomialDegree(n.args[0], n.v, piecewise && !n.args[0].uses(x)) + 1) * max(limits, 1)
			}
		}
		known[n] = min(d, notPolynomial)
		return known[n]
	}
	return of(n)
}

// A gaussRule holds Gauss-Legendre nodes and weights on [0, 1].
type gaussRule struct{ nodes, weights []float64 }

// gaussRules has, at index d/2, the shortest rule that is exact for degree d.
var gaussRules = sync.OnceValue(func() (rules [notPolynomial / 2]gaussRule) {
	for i := range rules {
		rules[i] = gaussRule{make([]float64, i+1), make([]float64, i+1)}
		quad.Legendre{}.FixedLocations(rules[i].nodes, rules[i].weights, 0, 1)
	}
	return rules
})

// integrate applies the rule to each piece of the finite range from a to b.
func (g gaussRule) integrate(f func(float64) float64, a, b float64, breaks []float64) (r numeric.Result) {
	from, sign := min(a, b), math.Copysign(1, b-a)
	for i := 0; i <= len(breaks) && a != b; i++ {
		to := max(a, b)
		if i < len(breaks) {
			to = breaks[i]
		}
		for k, t := range g.nodes {
			term := g.weights[k] * (to - from) * f(from+t*(to-from))
			r.Value += sign * term
			r.Error += 8 * unit * math.Abs(term)
		}
		from = to
	}
	return r
}
