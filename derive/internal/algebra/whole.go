package algebra

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// This file has what is known of whole numbers: floor, ceil and the powers of -1.

// A stairPolicy says what becomes of a floor or a table whose arguments depend on givens alone.
// Any other is cut into cases, one for each step that its arguments may be on.
type stairPolicy uint8

const (
	settleStairs stairPolicy = iota // it is written out if that takes no cases, and else stays opaque
	keepStairs                      // it stays opaque
	splitStairs                     // it is cut into cases
)

// stepwise returns a function of args: by its cases, or as an opaque leaf.
func stepwise(in env, args []exact.Value, byCases, opaque func() exact.Value) (v exact.Value) {
	moves := slices.ContainsFunc(args, func(arg exact.Value) bool { return !arg.Deps().Within(in.w.Store.Givens) })
	switch settle := func() { v = byCases() }; {
	case moves:
		settle()
	case in.se.stairs == settleStairs && in.w.TryUnsplit(settle):
	case in.se.stairs == splitStairs && in.w.Try(settle) == nil:
	default:
		v = opaque()
	}
	return v
}

// lastWhere returns the greatest i from lo to hi that passes, if lo does and none does after one that fails.
func lastWhere(lo, hi int, passes func(i int) bool) int {
	for lo < hi {
		if middle := lo + (hi-lo+1)/2; passes(middle) {
			lo = middle
		} else {
			hi = middle - 1
		}
	}
	return lo
}

// isWhole reports whether v is plainly a whole number: a polynomial in such, with whole coefficients.
func (in env) isWhole(v exact.Value) bool {
	_, den := v.Fraction()
	return den.IsNumber() && len(v.Vars(func(x *exact.Var) bool { return !x.Whole && in.index.of(x) == nil })) == 0 &&
		!slices.ContainsFunc(v.Expand(), func(t poly.Term) bool { return !t.C.IsInt() })
}

func ceil(in env, v exact.Value) exact.Value { return floor(in, v.Neg()).Neg() }

// floor takes the whole terms out of v, and turns a negative quotient of whole
// numbers round, so that the usual ways to write one count come to one leaf.
func floor(in env, v exact.Value) exact.Value {
	var whole []exact.Value
	for _, t := range v.Summands() {
		if t.IsNumber() {
			whole = append(whole, exact.Num(exact.Floor(t.Coeff)))
		} else if in.isWhole(t) {
			whole = append(whole, t)
		}
	}
	rest := v.Sub(exact.Sum(whole...))
	if rest.IsNumber() {
		return v.Sub(rest)
	}
	num, den := rest.Fraction()
	num, den = num.Scale(rest.Coeff.Den()), den.Scale(rest.Coeff.Den())
	if in.se.stairs != keepStairs && rest.Coeff.Sign() < 0 && in.isWhole(num) && in.isWhole(den) && in.w.Proves(den, exact.Positive) {
		// floor(-a/b) = -floor((a - 1)/b) - 1
		in.w.Ring.Spend(100)
		return v.Sub(rest).Sub(floor(in, num.Neg().Sub(exact.One).Div(den))).Sub(exact.One)
	}
	first, last, bounded := in.w.Ranges.Value(rest).Integers()
	byCases := func() exact.Value {
		const maxSteps = 32
		if !bounded || last-first > maxSteps {
			exact.FailOn("the whole part of %s takes too many values", rest)
		}
		return exact.Int(lastWhere(int(first)-1, int(last), func(i int) bool { return in.w.Decide(rest.Sub(exact.Int(i)), exact.NonNegative) }))
	}
	return v.Sub(rest).Add(stepwise(in, []exact.Value{rest}, byCases, func() exact.Value { return opaqueFloor(in, rest) }))
}

func opaqueFloor(in env, v exact.Value) exact.Value {
	w, sign := in.w, 1
	f := exact.Opaque{Name: formulas.Floor.String(), Whole: true}
	// Rounding must not take a sample of 6/3 below 2.
	f.Sample = func(x []float64) float64 { return math.Floor(float64(sign)*x[0]+1e-13*math.Abs(x[0])) * float64(sign) }
	op := formulas.Floor
	if v.SampledAt(exact.GivenPoint) == exact.Negative { // it reads better so
		op, f.Name, v, sign = formulas.Ceil, formulas.Ceil.String(), v.Neg(), -1
	}
	f.Write = func() *formulas.Expr { return formulas.New(op, in.se.printer().Expr(v)) }
	f.Range = func() (whole interval.Interval) {
		if first, last, ok := w.Ranges.Value(v).Integers(); ok && op == formulas.Floor {
			whole = interval.Int(first - 1).Hull(interval.Int(last))
		} else if ok {
			whole = interval.Int(first).Hull(interval.Int(last + 1))
		}
		return whole
	}
	leaf := f.Apply(w.Store, v)
	gap := v.Sub(leaf).Times(sign, 1)
	w.Assume(gap, exact.NonNegative, exact.FromAssumption, nil)
	w.Assume(exact.One.Sub(gap), exact.Positive, exact.FromAssumption, nil)
	if op == formulas.Floor && !w.ProvesQuickly(leaf, exact.Positive) && w.Proves(v.Sub(exact.One), exact.NonNegative) {
		w.Assume(leaf, exact.Positive, exact.FromAssumption, nil)
	}
	return leaf.Times(sign, 1)
}

// alternation returns (-1)^e for a whole e.
func alternation(in env, e exact.Value) exact.Value {
	sign := exact.One
	for _, t := range e.Expand() {
		switch {
		case t.C.Div(poly.Int(2)).IsInt():
		case len(t.M) == 0:
			sign = sign.Neg()
		case len(t.M) == 1:
			sign = sign.Mul(alternationIn(in, in.w.Store.Var(t.M[0])))
		default:
			exact.FailOn("whether %s is odd is not known", e)
		}
	}
	return sign
}

// alternationIn returns (-1)^x. A proof takes the odd and the even x as two cases.
func alternationIn(in env, x *exact.Var) exact.Value {
	if k := in.index.of(x); k != nil {
		return k.alternation()
	}
	leaf := exact.Opaque{
		Name:   "alternation",
		Range:  func() interval.Interval { return interval.Int(-1).Hull(interval.Int(1)) },
		Sample: func(x []float64) float64 { return math.Pow(-1, x[0]) },
		Write: func() *formulas.Expr {
			return formulas.New(formulas.Pow, formulas.Int(-1), in.se.printer().Expr(x.Value()))
		},
	}.Apply(in.w.Store, x.Value())
	if in.se.generic {
		return leaf
	} else if in.w.Decide(leaf, exact.Positive) {
		return exact.One
	}
	return exact.One.Neg()
}
