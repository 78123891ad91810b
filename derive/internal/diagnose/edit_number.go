package diagnose

import (
	"math/big"
	"strings"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// The rules for exponents, coefficients and factors.

var (
	ratOne  = big.NewRat(1, 1)
	ratHalf = big.NewRat(1, 2)

	// usualExponents has no -1: a factor on the wrong side of the bar is a wrong operator.
	usualExponents = []*big.Rat{
		big.NewRat(2, 1), ratOne, big.NewRat(3, 1), big.NewRat(4, 1), ratHalf,
		big.NewRat(3, 2), big.NewRat(1, 3), big.NewRat(2, 3), big.NewRat(1, 4), big.NewRat(5, 1),
	}

	usualFactors      = []int64{2, 4, 3, 12, 8, 6, 16}
	usualCoefficients = []int64{2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 24, 32, 48, 64}
	usualDecades      = []int64{10, 100, 1e3, 1e4, 1e6, 1e9, 1e12}
)

// changeExponents changes, drops and adds an exponent or a root.
func changeExponents(ed *editor, s *site) {
	base, was := s.Expr, ratOne
	switch {
	case s.Op == formulas.Pow:
		if base, was = s.Args[0], rational(s.Args[1]); was == nil {
			shiftExponent(ed, s)
			return
		}
	case s.Op == formulas.Sqrt:
		base, was = s.Args[0], ratHalf
	case s.Op == formulas.Number, s.Op == formulas.Pi, s.Op == formulas.Neg, !isValue(s.Expr), s.isExponent(),
		s.under(formulas.Pow, formulas.Sqrt), s.index == 0 && tree.IsProduct(s.Expr) && s.under(formulas.Mul):
		return
	}
	cause, exponents := Exponent, usualExponents[:5]
	if was != ratOne {
		exponents = append([]*big.Rat{new(big.Rat).Add(was, ratOne), new(big.Rat).Sub(was, ratOne)}, usualExponents...)
	}
	if tree.IsInt(base, 10) && was.IsInt() {
		cause = Scale
		for _, step := range []int64{3, -3, 2, -2, 6, -6} {
			exponents = append(exponents, new(big.Rat).Add(was, big.NewRat(step, 1)))
		}
	}
	for _, n := range exponents {
		if n.Sign() > 0 || n.Sign() < 0 && s.Op == formulas.Pow {
			ed.offer(cause, s, power(base, n), "")
		}
	}
	// The sign of an exponent within a product is left to the operator before it.
	if s.Op == formulas.Pow && (cause == Scale || was.Sign() < 0 || !s.under(formulas.Mul, formulas.Div)) {
		ed.offer(cause, s, power(base, new(big.Rat).Neg(was)), "")
	}
}

// shiftExponent edits a symbolic exponent as a slip in calculus would.
func shiftExponent(ed *editor, s *site) {
	n, one := s.Args[1], formulas.Int(1)
	ed.offer(Exponent, s, s.Args[0], "")
	if isArithmetic(n) {
		ed.offer(Exponent, s, tree.WithArg(s.Expr, 1, n.Args[0]), "")
		ed.offer(Exponent, s, tree.WithArg(s.Expr, 1, n.Args[1]), "")
	}
	for _, changed := range []*formulas.Expr{formulas.New(formulas.Add, n, one), formulas.New(formulas.Sub, n, one), over(one, n)} {
		ed.offer(Exponent, s, tree.WithArg(s.Expr, 1, changed), "")
	}
}

// raiseNumbers is for a formula with its numbers put in. It comes late, because
// 2 for 2^2 is better called a factor.
func raiseNumbers(ed *editor, s *site) {
	if (s.isCoefficient() || s.Op == formulas.Pi) && !s.under(formulas.Pow, formulas.Sqrt) {
		for _, n := range usualExponents[:5] {
			ed.offer(Exponent, s, power(s.Expr, n), "")
		}
	}
}

func dropCoefficients(ed *editor, s *site) {
	factor := s
	if s.under(formulas.Neg) { // -2*a is (-2)*a
		factor = s.parent
	}
	if !factor.under(formulas.Mul, formulas.Div) || !s.isCoefficient() && s.Op != formulas.Pi {
		return
	}
	cause := Factor
	if s.Op == formulas.Number && strings.Trim(strings.Replace(s.Value.RatString(), "1/", "", 1), "0") == "1" {
		cause = Scale
	}
	rest := withoutFactor(factor)
	if factor != s {
		rest = negated(rest)
	}
	ed.offer(cause, factor.parent, rest, "the factor "+s.String()+" does not belong")
}

// scaleCoefficients multiplies and divides a coefficient by the usual factors.
func scaleCoefficients(ed *editor, s *site) {
	if !s.isCoefficient() {
		return
	}
	scale := func(cause Cause, factors []int64) {
		for _, k := range factors {
			ed.offer(cause, s, literal(new(big.Rat).Mul(s.Value, big.NewRat(k, 1))), "")
			// A whole coefficient stays whole: 3/2 is better written with a 2 below the bar.
			less := new(big.Rat).Quo(s.Value, big.NewRat(k, 1))
			if _, ends := less.FloatPrec(); less.IsInt() || ends && (cause == Scale && s.Value.Cmp(big.NewRat(10, 1)) > 0 || !s.Value.IsInt()) {
				ed.offer(cause, s, literal(less), "")
			}
		}
	}
	scale(Factor, usualFactors)
	scale(Scale, usualDecades)
}

// retypeCoefficients undoes a typo in a number of several digits.
func retypeCoefficients(ed *editor, s *site) {
	if !s.isCoefficient() {
		return
	}
	decimals, _ := s.Value.FloatPrec()
	text := s.Value.FloatString(decimals)
	if len(text) < 2 || len(text) > maxDigits {
		return
	}
	for _, t := range typos(text) {
		if meant, ok := new(big.Rat).SetString(t.meant); ok {
			ed.offer(Digits, s, literal(meant), "")
		}
	}
}

func replaceCoefficients(ed *editor, s *site) {
	if s.isCoefficient() && s.Value.IsInt() {
		for _, k := range usualCoefficients {
			ed.offer(Factor, s, formulas.Int(k), "")
		}
		ed.offer(Factor, s, formulas.Int(1), "")
	}
}

// multiplyTerms supplies a factor that a term, or the whole, has lost.
func multiplyTerms(ed *editor, s *site) {
	if !s.isTerm() {
		return
	}
	for _, k := range usualFactors {
		ed.supply(Factor, s, formulas.Int(k))
	}
	pi, two := formulas.New(formulas.Pi), formulas.Int(2)
	for _, k := range []*formulas.Expr{pi, times(two, pi), power(two, ratHalf)} {
		ed.supply(Factor, s, k)
	}
	for _, k := range usualDecades {
		ed.supply(Scale, s, formulas.Int(k))
	}
	if s.parent == nil {
		for _, k := range usualCoefficients {
			ed.supply(Factor, s, formulas.Int(k))
		}
		for _, k := range []*formulas.Expr{over(pi, formulas.Int(4)), over(pi, formulas.Int(180)), power(formulas.Int(3), ratHalf), formulas.Int(60), formulas.Int(144)} {
			ed.supply(Factor, s, k)
		}
	}
}

// supply offers s multiplied by k, and s divided by k.
func (ed *editor) supply(cause Cause, s *site, k *formulas.Expr) {
	if ed.done() {
		return
	}
	missing := k.String() + " is missing" + s.in("from")
	ed.offer(cause, s, times(s.Expr, k), "a factor "+missing)
	ed.offer(cause, s, over(s.Expr, k), "a divisor "+missing)
}

// mutateWhole gives even a bare symbol a sign and a coefficient to get wrong. So
// it does each branch, which shows one that the samples never take.
func mutateWhole(ed *editor, s *site) {
	if (s.parent == nil || s.under(formulas.If, formulas.Min, formulas.Max)) && s.isTerm() {
		negateTerms(ed, s)
		ed.offer(Factor, s, times(s.Expr, formulas.Int(2)), "a factor 2 is missing")
	}
}

// mutateNumbers adds one to each coefficient and exponent, and drops each root.
func mutateNumbers(ed *editor, s *site) {
	switch {
	case s.isCoefficient():
		ed.offer(Factor, s, literal(new(big.Rat).Add(s.Value, ratOne)), "")
	case s.Op == formulas.Sqrt:
		ed.offer(Exponent, s, s.Args[0], "")
	case s.Op == formulas.Pow:
		higher := formulas.New(formulas.Add, s.Args[1], formulas.Int(1))
		if n := rational(s.Args[1]); n != nil {
			higher = formulas.Rat(new(big.Rat).Add(n, ratOne))
		}
		ed.offer(Exponent, s, tree.WithArg(s.Expr, 1, higher), "")
	}
}
