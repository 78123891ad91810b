package exact

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// A Store interns the variables and atoms of one model, so that equal ones are the
// same pointer. It only grows: nothing in it depends on a case.
type Store struct {
	Ring poly.Ring
	Pi   *Var
	// The leaves, by what they count among. Abbreviations are among the givens too.
	Givens, Unknowns, Bound, Abbreviations LeafSet

	vars, leaves []*Var
	displays     []*Var  // the constants and extremes, which are known by how they are written
	vanishing    []*Atom // see Vanish
	applications []application
	units        []Value // of the arguments that are kept whole
	kernels      map[uint64][]*Var
	atoms        map[uint64][]*Atom
	sums         map[uint64][]factored
	nAtoms       int
}

func newStore() *Store {
	st := &Store{kernels: map[uint64][]*Var{}, atoms: map[uint64][]*Atom{}, sums: map[uint64][]factored{}}
	st.Pi = st.add(&Var{Kind: PiVar})
	return st
}

// Var returns the variable of x, a factor of a monomial.
func (st *Store) Var(x poly.Power) *Var { return st.vars[x.Var()] }

// IsHalfFull reports whether half of the room for variables or for leaves is taken.
func (st *Store) IsHalfFull() bool {
	return len(st.vars) > poly.MaxVars/2 || len(st.leaves) > maxLeaves/2
}

func (st *Store) add(v *Var) *Var {
	if len(st.vars) == poly.MaxVars {
		panic(poly.Overflow("the algebra needs too many functions"))
	}
	v.ID = poly.Var(len(st.vars))
	st.vars = append(st.vars, v)
	st.nAtoms++
	v.Atom = &Atom{store: st, id: st.nAtoms, Poly: poly.Variable(v.ID, 1), Var: v, Deps: v.Deps}
	v.Atom.Vars, v.Atom.alone[0] = v.Atom.Poly[0].M, Power{v.Atom, 1}
	return v
}

// NewLeaf returns a new leaf. For a given, see NewGiven.
func (st *Store) NewLeaf(k Kind, name string) *Var {
	v, n := &Var{Kind: k, Name: name}, len(st.leaves)
	if n == maxLeaves {
		panic(poly.Overflow("the model has too many names for the algebra"))
	}
	v.Deps[n/64] = 1 << (n % 64)
	st.leaves = append(st.leaves, v)
	switch k {
	case AbbreviationVar:
		st.Abbreviations = st.Abbreviations.Or(v.Deps)
		fallthrough
	case GivenVar, ConstantVar, OpaqueVar:
		st.Givens = st.Givens.Or(v.Deps)
	case UnknownVar, ImplicitVar:
		st.Unknowns = st.Unknowns.Or(v.Deps)
	case BoundVar:
		st.Bound = st.Bound.Or(v.Deps)
	default:
		panic(fmt.Sprint("no leaf is of kind ", k))
	}
	return st.add(v)
}

// Members lists the leaves of s.
func (st *Store) Members(s LeafSet) []*Var {
	var list []*Var
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			list = append(list, st.leaves[64*i+bits.TrailingZeros64(word)])
		}
	}
	return list
}

// Kernel returns the one variable that is function k of arg, with no simplification.
func (st *Store) Kernel(k Kind, degree int, arg Value) *Var {
	h := arg.Hash()*31 + uint64(k)
	for _, v := range st.kernels[h] {
		if v.Kind == k && (k != RootVar || v.Degree == degree) && v.Arg.Same(arg) {
			return v
		}
	}
	st.Ring.Spend(20)
	v := &Var{Kind: k, kernel: true, Arg: arg, Deps: arg.Deps()}
	if k == RootVar {
		v.Degree, v.relation = degree, arg.Expand()
	}
	st.kernels[h] = append(st.kernels[h], st.add(v))
	return v
}

// Abbreviation returns the one leaf with this name and meaning.
func (st *Store) Abbreviation(name string, meaning Value) *Var {
	for _, x := range st.Members(st.Abbreviations) {
		if x.Name == name && x.Arg.Same(meaning) {
			return x
		}
	}
	x := st.NewLeaf(AbbreviationVar, name)
	x.Arg = meaning
	return x
}

// Constant returns the one leaf for e, a root that names no given and lies in enclosure.
func (st *Store) Constant(e *formulas.Expr, enclosure interval.Interval) *Var {
	return st.displayed(e, func() *Var {
		x := st.NewLeaf(ConstantVar, e.Name)
		lo, hi := enclosure.Bounds()
		x.Display, x.Span = e, Span{new(Num(poly.FromBig(lo))), new(Num(poly.FromBig(hi)))}
		return x
	})
}

// Extreme returns the one variable for e, which is the min, the max or the abs of args.
func (st *Store) Extreme(e *formulas.Expr, args []Value, deps LeafSet) *Var {
	return st.displayed(e, func() *Var {
		x := st.add(&Var{Kind: DisplayVar, kernel: true, Display: e, Deps: deps})
		x.samples = sampleExtreme(st, e.Op, args)
		return x
	})
}

// Written returns the one variable for e, of which nothing is known but that it depends on deps.
func (st *Store) Written(e *formulas.Expr, deps LeafSet) *Var {
	return st.displayed(e, func() *Var {
		return st.add(&Var{Kind: DisplayVar, kernel: true, Display: e, Arg: One, Deps: deps})
	})
}

func (st *Store) displayed(e *formulas.Expr, create func() *Var) *Var {
	i := slices.IndexFunc(st.displays, func(x *Var) bool { return x.Display.Same(e) })
	if i < 0 {
		i, st.displays = len(st.displays), append(st.displays, create())
	}
	return st.displays[i]
}

// NewDisplay returns a new variable that equals v and is written as e.
func (st *Store) NewDisplay(e *formulas.Expr, v Value) *Var {
	st.Ring.Spend(10)
	return st.add(&Var{Kind: DisplayVar, kernel: true, Display: e, Arg: v, Deps: v.Deps()})
}
