package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// An Atom is a variable, or a primitive polynomial that could not be factored.
// Equal atoms are the same pointer.
type Atom struct {
	Poly poly.Poly
	Var  *Var          // if the atom is one
	Vars poly.Monomial // its variables, with their degrees
	Deps LeafSet
	// Vanishes is set if it is zero in every case: it is the equation of a constant root.
	Vanishes bool

	store *Store
	id    int
	alone [1]Power

	// What the search for signs has found.
	ranged  Signs // that the ranges allow, once that has been worked out
	boxed   []bisection
	known   knowledge
	tried   attempt
	samples *sampleSigns
}

// Value returns a as a value.
func (a *Atom) Value() Value { return Value{poly.Int(1), a.alone[:]} }

// Has reports whether a depends on the leaf x.
func (a *Atom) Has(x *Var) bool { return a.Deps.Meets(x.Deps) }

// Is reports whether a is a variable of kind k.
func (a *Atom) Is(k Kind) bool { return a.Var != nil && a.Var.Kind == k }

// Degree returns that of a in v.
func (a *Atom) Degree(v *Var) int { return a.Vars.Degree(v.ID) }

// A Power is an atom to a whole exponent other than 0.
type Power struct {
	Atom *Atom
	Exp  int
}

// A Value is a number times whole powers of atoms, in the order of their ids.
// It may share its factors with others, so they are never changed in place.
// Zero has no atoms, and the exponent of a root lies between 0 and its degree.
type Value struct {
	Coeff   poly.Rat
	Factors []Power
}

// One is the number 1. Zero is Value{}.
var One = Int(1)

// Int returns n as a value.
func Int(n int) Value { return Value{Coeff: poly.Int(int64(n))} }

// Num returns c as a value.
func Num(c poly.Rat) Value { return Value{Coeff: c} }

// Ratio returns n/d, for d > 0.
func Ratio(n, d int) poly.Rat { return poly.Frac(int64(n), int64(d)) }

// IsZero reports whether v is literally zero. See [Workspace.Vanishes].
func (v Value) IsZero() bool { return v.Coeff.Sign() == 0 }

// IsNumber reports whether v is rational.
func (v Value) IsNumber() bool { return len(v.Factors) == 0 }

// Neg returns -v.
func (v Value) Neg() Value { return Value{v.Coeff.Neg(), v.Factors} }

// Monic returns v without its number.
func (v Value) Monic() Value { return Value{poly.Int(1), v.Factors} }

// Scale returns c*v.
func (v Value) Scale(c poly.Rat) Value {
	if c.Sign() == 0 {
		return Value{}
	}
	return Value{v.Coeff.Mul(c), v.Factors}
}

// Times returns v*n/d.
func (v Value) Times(n, d int) Value { return v.Scale(Ratio(n, d)) }

// Same reports whether v and u are written alike.
func (v Value) Same(u Value) bool {
	return v.Coeff.Equal(u.Coeff) && slices.Equal(v.Factors, u.Factors)
}

// Hash returns a number that values which are the same share.
func (v Value) Hash() uint64 {
	h := v.Coeff.Hash()
	for _, f := range v.Factors {
		h = (h*1000003+uint64(f.Atom.id))*31 + uint64(f.Exp)
	}
	return h
}

// Deps returns the leaves that v depends on.
func (v Value) Deps() (s LeafSet) {
	for _, f := range v.Factors {
		s = s.Or(f.Atom.Deps)
	}
	return s
}

// Has reports whether v depends on the leaf x.
func (v Value) Has(x *Var) bool {
	return slices.ContainsFunc(v.Factors, func(f Power) bool { return f.Atom.Has(x) })
}

// Var returns the variable that v is a multiple of, or nil.
func (v Value) Var() *Var {
	if len(v.Factors) == 1 && v.Factors[0].Exp == 1 {
		return v.Factors[0].Atom.Var
	}
	return nil
}

// Partition returns the product of the factors that pick accepts, and the rest of v.
func (v Value) Partition(pick func(Power) bool) (picked, rest Value) {
	picked, rest = One, Num(v.Coeff)
	for i, f := range v.Factors {
		side := &rest
		if pick(f) {
			side = &picked
		}
		// As long as all go one way, that side shares the factors of v.
		if len(side.Factors) == i {
			side.Factors = v.Factors[: i+1 : i+1]
		} else {
			side.Factors = append(side.Factors, f)
		}
	}
	return picked, rest
}

// Separate returns the product of the factors of v that depend on x, and the rest.
func (v Value) Separate(x *Var) (varying, constant Value) {
	return v.Partition(func(f Power) bool { return f.Atom.Has(x) })
}

// Fraction returns the numerator and denominator of v; the number goes above.
func (v Value) Fraction() (num, den Value) {
	den, num = v.Partition(func(f Power) bool { return f.Exp < 0 })
	den.Factors = Merge(nil, den.Factors, minus)
	return num, den
}

// Size counts the terms of the atoms of v, as a measure of its size.
func (v Value) Size() int {
	n := 0
	for _, f := range v.Factors {
		n += len(f.Atom.Poly)
	}
	return n
}

// Exponent returns that of a in v.
func (v Value) Exponent(a *Atom) int {
	for _, f := range v.Factors {
		if f.Atom == a {
			return f.Exp
		}
	}
	return 0
}

// store returns that of the atoms of v, or nil if v is a number.
func (v Value) store() *Store {
	if v.IsNumber() {
		return nil
	}
	return v.Factors[0].Atom.store
}
