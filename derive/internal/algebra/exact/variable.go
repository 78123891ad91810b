package exact

import (
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// A Kind says what a variable stands for.
type Kind uint8

// The kinds of leaf, then pi, then the kinds of kernel.
const (
	GivenVar        Kind = iota
	ConstantVar          // a root that has been enclosed; it counts among the givens
	AbbreviationVar      // a name for Arg; it counts among them too
	OpaqueVar            // the value of a function that has jumps or kinks; it counts among them too
	UnknownVar           // of the equations
	ImplicitVar          // a root that could not be solved for, or a free choice; it counts among the unknowns
	BoundVar             // of an integral, a derivative or a substitution

	PiVar

	RootVar // Arg^(1/Degree), for a prime Degree
	ExpVar
	LnVar
	SinVar
	CosVar
	AtanVar
	AsinVar
	ErfVar
	GammaVar // of a positive Arg
	EllipKVar
	EllipEVar
	DisplayVar // stands for a part of a formula that has been written already
)

// A Var is a leaf, which has a name, or a kernel: a function of Arg.
type Var struct {
	ID   poly.Var
	Kind Kind
	Atom *Atom
	Deps LeafSet

	Name   string
	Span   Span   // where a leaf lies
	Near   *Value // a bound variable lies just above this
	Equals *Value // a leaf that has been solved for, or a substitution's meaning
	// OnBoundary is set once a sign has been found just above Near that need not hold at it.
	OnBoundary bool
	Whole      bool // a leaf among the givens takes only whole values

	Arg     Value
	Degree  int  // if not 0, the variable to this power is relation
	Partner *Var // the cosine of a sine, and the reverse

	Display  *formulas.Expr // how it is written, if not by its name or its function
	Unsolved *Failure       // why an ImplicitVar has no closed form

	kernel   bool
	relation poly.Poly // sin^2 = 1 - cos^2, or a root's radicand
	datum    *Datum    // of a given
	samples  *samples
}

// Value returns v as a value.
func (v *Var) Value() Value { return v.Atom.Value() }

// Affects reports whether u depends on the leaf v.
func (v *Var) Affects(u *Var) bool { return u.Deps.Meets(v.Deps) }

// IsKernel reports whether v is a function of other variables.
func (v *Var) IsKernel() bool { return v.kernel }

// IsUnknown reports whether v is one that equations may be solved for.
func (v *Var) IsUnknown() bool { return v.Kind == UnknownVar }

// IsLog reports whether v is a logarithm.
func (v *Var) IsLog() bool { return v.Kind == LnVar }

// IsTrig reports whether v is a sine or a cosine.
func (v *Var) IsTrig() bool { return v.Kind == SinVar || v.Kind == CosVar }

// IsAngle reports whether v is an arctangent or an arcsine.
func (v *Var) IsAngle() bool { return v.Kind == AtanVar || v.Kind == AsinVar }

func (v *Var) varies() bool { return v.Kind == GivenVar && v.datum.Varies }

// Radicand returns base and index such that the root v is base^(1/index).
func (v *Var) Radicand() (base Value, index int) {
	if inner := v.Arg.Var(); inner != nil && inner.Kind == RootVar {
		base, index = inner.Radicand()
		return base, index * v.Degree
	}
	return v.Arg, v.Degree
}

// cosine returns the cosine of the angle of v, a sine or cosine.
func (v *Var) cosine() *Var {
	if v.Kind == SinVar {
		return v.Partner
	}
	return v
}

// A LeafSet is a set of the leaves of one store.
type LeafSet [maxLeaves / 64]uint64

const maxLeaves = 256

// Or returns the union of s and t.
func (s LeafSet) Or(t LeafSet) LeafSet {
	return LeafSet{s[0] | t[0], s[1] | t[1], s[2] | t[2], s[3] | t[3]}
}

// And returns the intersection of s and t.
func (s LeafSet) And(t LeafSet) LeafSet {
	return LeafSet{s[0] & t[0], s[1] & t[1], s[2] & t[2], s[3] & t[3]}
}

// Meets reports whether s and t share a leaf.
func (s LeafSet) Meets(t LeafSet) bool { return s.And(t) != LeafSet{} }

// Within reports whether s is a subset of t.
func (s LeafSet) Within(t LeafSet) bool { return s.And(t) == s }
