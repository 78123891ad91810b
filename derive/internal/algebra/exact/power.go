package exact

import (
	"math/big"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// Roots and logarithms are taken of |v|, one factor at a time, which is right
// whatever the signs are. The sign of each factor is decided, or split on.

// maxIndex bounds the exponents that are kept as roots and powers. Others
// become exponentials, which obey fewer relations.
const maxIndex = 1000

// Abs returns |v|.
func (w *Workspace) Abs(v Value) Value {
	if w.NonNegative(v) {
		return v
	}
	return v.Neg()
}

// Sqrt returns the square root of |v|.
func (w *Workspace) Sqrt(v Value) Value { return w.PowAbs(v, Ratio(1, 2)) }

// PowAbs returns |v|^e.
func (w *Workspace) PowAbs(v Value, e poly.Rat) Value {
	if v.IsZero() {
		if e.Sign() <= 0 {
			Fail("there is a division by zero")
		}
		return v
	}
	z := One
	for _, p := range v.Coeff.Primes() {
		z = z.Mul(powBase(w, Num(p.Prime), e.Mul(Ratio(p.Exp, 1))))
	}
	for _, f := range v.Factors {
		z = z.Mul(powAtom(w, f.Atom, e.Mul(Ratio(f.Exp, 1))))
	}
	return z
}

// Power returns base^e. Unless e is a whole number, the caller knows that base is
// not negative, and unless e is a rational exponent that it is positive.
func (w *Workspace) Power(base, e Value) Value {
	switch n, d, _ := e.Coeff.Small(); {
	case !IsRationalExponent(e):
		return w.Exp(e.Mul(w.Ln(base)))
	case d == 1:
		return base.Pow(int(n))
	}
	return w.PowAbs(base, e.Coeff)
}

// IsRationalExponent reports whether a power to e is a product or a root, rather than an exponential.
func IsRationalExponent(e Value) bool {
	n, d, small := e.Coeff.Small()
	return e.IsNumber() && small && (d != 1 || max(n, -n) <= maxIndex)
}

func powAtom(w *Workspace, a *Atom, e poly.Rat) Value {
	switch n, d, ok := e.Small(); {
	case ok && d == 1 && n%2 == 0 && max(n, -n) <= maxIndex:
		return a.Value().Pow(int(n))
	case a.Is(RootVar):
		return w.PowAbs(a.Var.Arg, e.Div(Ratio(a.Var.Degree, 1)))
	case ok && d == 2 && max(n, -n) <= maxIndex:
		if root, ok := denest(w, a); ok {
			return root.Pow(int(n))
		}
	}
	return powBase(w, w.Abs(a.Value()), e)
}

// powBase returns base^e, where base is a prime or plus or minus an atom, and
// is not negative. The exponent is split into fractions over powers of primes,
// so that x^(1/6) and x^(1/2)/x^(1/3) are written alike.
func powBase(w *Workspace, base Value, e poly.Rat) Value {
	if !isModest(e) {
		w.Require(base, Positive, "%s may be zero")
		return exponential(w, w.Ln(base).Scale(e))
	}
	z, rest := One, e
	for _, p := range e.Den().Primes() {
		q := p.Prime.Pow(p.Exp).Big().Num()
		k := new(big.Int).Div(e.Big().Denom(), q)
		k.ModInverse(k, q).Mul(k, e.Big().Num()).Mod(k, q)
		rest = rest.Sub(poly.Frac(k.Int64(), q.Int64()))
		root, prime := base, int(p.Prime.Big().Num().Int64())
		for place := int(q.Int64()) / prime; place > 0; place /= prime {
			root = w.Store.Kernel(RootVar, prime, root).Value()
			z = z.Mul(root.Pow(int(k.Int64()) / place % prime))
		}
	}
	whole, _, _ := rest.Small()
	if whole < 0 && e.Sign() > 0 {
		w.Require(base, Positive, "%s may be zero")
	}
	return z.Mul(base.Pow(int(whole)))
}

func isModest(e poly.Rat) bool {
	n, d, ok := e.Small()
	return ok && d < 1<<30 && max(n, -n)/d <= maxIndex &&
		(d <= maxIndex || !slices.ContainsFunc(e.Den().Primes(), func(p poly.PrimePower) bool {
			return p.Prime.Sub(poly.Int(maxIndex)).Sign() > 0
		}))
}

// Ln returns the logarithm of |v|, which the caller knows not to be zero.
func (w *Workspace) Ln(v Value) Value {
	if v.IsZero() {
		Fail("there is a logarithm of zero")
	}
	var terms []Value
	for _, p := range v.Coeff.Primes() {
		terms = append(terms, w.Store.Kernel(LnVar, 0, Num(p.Prime)).Value().Times(p.Exp, 1))
	}
	for _, f := range v.Factors {
		switch {
		case f.Atom.Is(ExpVar):
			terms = append(terms, f.Atom.Var.Arg.Times(f.Exp, 1))
		case f.Atom.Is(RootVar):
			terms = append(terms, w.Ln(f.Atom.Var.Arg).Times(f.Exp, f.Atom.Var.Degree))
		default:
			terms = append(terms, w.Store.Kernel(LnVar, 0, w.Abs(f.Atom.Value())).Value().Times(f.Exp, 1))
		}
	}
	return Sum(terms...)
}

// Exp returns the exponential of v, as a product over the terms of v.
func (w *Workspace) Exp(v Value) Value {
	z := One
	for _, t := range w.terms(v) {
		switch log := t.unit.Var(); {
		case !isModest(t.multiple):
			z = z.Mul(exponential(w, t.value()))
		case log != nil && log.Kind == LnVar:
			z = z.Mul(powBase(w, log.Arg, t.multiple))
		default:
			z = z.Mul(powBase(w, w.Store.Kernel(ExpVar, 0, t.unit).Value(), t.multiple))
		}
	}
	return z
}

// Erf returns the error function of v.
func (w *Workspace) Erf(v Value) Value {
	if v.IsZero() {
		return v
	}
	return w.Store.Kernel(ErfVar, 0, Value{v.Coeff.Abs(), v.Factors}).Value().Times(v.Coeff.Sign(), 1)
}

// exponential returns exp(v) as one kernel.
func exponential(w *Workspace, v Value) Value {
	return w.Store.Kernel(ExpVar, 0, Value{v.Coeff.Abs(), v.Factors}).Value().Pow(v.Coeff.Sign())
}

// OddRoot returns the real nth root of v.
func (w *Workspace) OddRoot(v Value, n int) Value {
	if w.NonNegative(v) {
		return w.PowAbs(v, Ratio(1, n))
	}
	return w.PowAbs(v, Ratio(1, n)).Neg()
}
