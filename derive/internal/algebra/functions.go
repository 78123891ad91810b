package algebra

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// Each function here sees to its domain, and then builds on those of package exact.

func sum(in env, e *formulas.Expr) exact.Value {
	terms := addends(in, e)
	total := exact.Sum(terms...)
	if slices.ContainsFunc(terms, isSquaredSum) {
		in.w.LearnSum(total, terms)
	}
	return total
}

func isSquaredSum(v exact.Value) bool {
	return slices.ContainsFunc(v.Factors, func(f exact.Power) bool { return f.Atom.Var == nil && f.Exp > 0 && f.Exp%2 == 0 })
}

// addends returns the terms of a chain of sums, which are cheaper to add at once.
func addends(in env, e *formulas.Expr) []exact.Value {
	switch e.Op {
	case formulas.Add:
		return append(addends(in, e.Args[0]), in.eval(e.Args[1]))
	case formulas.Sub:
		return append(addends(in, e.Args[0]), in.eval(e.Args[1]).Neg())
	}
	return []exact.Value{in.eval(e)}
}

func quotient(in env, v, u exact.Value) exact.Value {
	in.divisor(u)
	return v.Div(u)
}

func power(in env, base, e exact.Value) exact.Value {
	w := in.w
	if _, _, small := e.Coeff.Small(); e.IsNumber() && small && e.Coeff.Sign() < 0 {
		in.divisor(base)
	}
	if exact.IsRationalExponent(e) {
		if !e.Coeff.IsInt() {
			in.inDomain(base, exact.NonNegative, "%s, under a root, may be negative")
		}
		return w.Power(base, e)
	}
	if in.index != nil && e.Has(in.index.k) {
		w.RequireNonZero(base) // the powers of zero are no geometric sequence
	}
	if w.Decide(base, exact.Positive) {
		return w.Power(base, e)
	}
	if in.isWhole(e) && w.Decide(base, exact.Negative) {
		return alternation(in, e).Mul(w.Power(base.Neg(), e))
	}
	// Only a whole exponent would give it a value. A proof must allow for that.
	isFractional := !e.IsNumber() && (in.probing || in.se.generic && base.Deps().Meets(w.Store.Unknowns))
	if isFractional && w.Decide(base, exact.Negative) {
		in.noValue("a negative number is raised to a power")
	}
	w.Require(base, exact.Zero, "%s, which has a symbolic exponent, may be negative")
	w.Require(e, exact.Positive, "zero is raised to the power %s")
	return exact.Value{}
}

func sqrt(in env, v exact.Value) exact.Value { return power(in, v, exact.One.Times(1, 2)) }

func ln(in env, v exact.Value) exact.Value {
	in.inDomain(v, exact.Positive, "%s, in a logarithm, may not be positive")
	return in.w.Ln(v)
}

func log10(in env, v exact.Value) exact.Value { return ln(in, v).Div(in.w.Ln(exact.Int(10))) }

func tan(in env, v exact.Value) exact.Value {
	t := in.w.SinCos(v)
	return quotient(in, t.Sin, t.Cos)
}

func asin(in env, v exact.Value) exact.Value {
	const reason = "%s may be negative, so an arcsine has no value"
	in.inDomain(exact.One.Sub(v), exact.NonNegative, reason)
	in.inDomain(exact.One.Add(v), exact.NonNegative, reason)
	return in.w.Asin(v)
}

func acos(in env, v exact.Value) exact.Value { return in.w.HalfTurns(1, 2).Sub(asin(in, v)) }

func sinh(w *exact.Workspace, v exact.Value) exact.Value {
	up := w.Exp(v)
	return up.Sub(up.Pow(-1)).Times(1, 2)
}

func cosh(w *exact.Workspace, v exact.Value) exact.Value {
	up := w.Exp(v)
	return up.Add(up.Pow(-1)).Times(1, 2)
}

func tanh(w *exact.Workspace, v exact.Value) exact.Value { return sinh(w, v).Div(cosh(w, v)) }

func asinh(w *exact.Workspace, v exact.Value) exact.Value {
	return w.Ln(v.Add(w.Sqrt(v.Pow(2).Add(exact.One))))
}

func acosh(in env, v exact.Value) exact.Value {
	in.inDomain(v.Sub(exact.One), exact.NonNegative, "%s may be negative, so acosh has no value")
	return in.w.Ln(v.Add(in.w.Sqrt(v.Pow(2).Sub(exact.One))))
}

func atanh(in env, v exact.Value) exact.Value {
	return ln(in, exact.One.Add(v)).Sub(ln(in, exact.One.Sub(v))).Times(1, 2)
}

func erfc(w *exact.Workspace, v exact.Value) exact.Value { return exact.One.Sub(w.Erf(v)) }

func ellipK(in env, m exact.Value) exact.Value {
	in.inDomain(exact.One.Sub(m), exact.Positive, "%s may not be positive, so ellipk has no value")
	return in.w.EllipK(m)
}
