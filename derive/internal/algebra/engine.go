package algebra

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// A kind says what a variable stands for.
type kind uint8

const (
	givenVar    kind = iota
	constantVar      // a root that has been enclosed; it counts among the givens
	namedVar         // a define that is kept by its name, and equals arg; it counts among them too
	unknownVar       // also a root that has not, and a choice between ties
	boundVar         // of an integral, a derivative or a substitution
	piVar
	rootVar // arg^(1/degree), for a prime degree
	expVar
	lnVar
	sinVar
	cosVar
	atanVar
	asinVar
	gaussVar // the integral of exp(-s^2) from 0 to arg
	shownVar // stands for arg while a formula is being written
)

// A variable is a leaf, which has a name, or a kernel: a function of arg.
type variable struct {
	id   poly.Var
	kind kind
	atom *atom
	deps leafSet

	name   string
	given  *catalog.Given
	span   span   // where a leaf lies
	near   *value // a bound variable that lies just above this
	equals *value // a leaf that has been solved for, or a substitution's meaning
	// onBoundary is set once a sign has been found just above near that need not hold at it.
	onBoundary bool

	arg      value
	degree   int       // if not 0, the variable to this power is relation
	relation poly.Poly // sin^2 = 1 - cos^2, or a root's radicand
	partner  *variable // the cosine of a sine, and the reverse

	shown   *formulas.Expr // how a shownVar or a constant root is written
	trouble *failure       // why an implicit root could not be solved for

	samples *samples
}

func (v *variable) isKernel() bool { return v.kind > piVar }
func (v *variable) isTrig() bool   { return v.kind == sinVar || v.kind == cosVar }
func (v *variable) isAngle() bool  { return v.kind == atanVar || v.kind == asinVar }
func (v *variable) varies() bool   { return v.kind == givenVar && v.given.Varies() }
func (v *variable) value() value   { return v.atom.value() }

// A span is a range of values. A nil end is infinite.
type span struct{ lo, hi *value }

// A leafSet is a set of leaves, by their place in engine.leaves.
type leafSet [maxLeaves / 64]uint64

const maxLeaves = 256

func (s leafSet) or(t leafSet) leafSet {
	return leafSet{s[0] | t[0], s[1] | t[1], s[2] | t[2], s[3] | t[3]}
}

func (s leafSet) and(t leafSet) leafSet {
	return leafSet{s[0] & t[0], s[1] & t[1], s[2] & t[2], s[3] & t[3]}
}

func (s leafSet) meets(t leafSet) bool  { return s.and(t) != leafSet{} }
func (s leafSet) within(t leafSet) bool { return s.and(t) == s }

// An engine holds the variables and atoms of one model, and what is known of
// them in the case at hand. Its methods give up by panicking: see cases.go.
type engine struct {
	ring    poly.Ring
	vars    []*variable
	leaves  []*variable
	kernels map[uint64][]*variable
	atoms   map[uint64][]*atom
	sums    map[uint64][]factored
	nAtoms  int
	pi      *variable
	epsilon *variable // see beside

	givens, unknowns, bounds leafSet
	slots                    []*variable // the bound variables, outermost first
	depth                    int         // how many of them are in use
	named                    map[string]*variable
	implicits                []*implicit
	ties                     map[freedom]*variable
	solutions                []*solution

	model   *model
	inserts insertion
	strict  bool // values must be shown to exist, rather than taken to
	probing bool // a negative number to a symbolic power is taken to have no value
	nesting int

	trail    []func() // undoes each change to what is known
	facts    []*fact
	version  int     // changes with the facts
	alive    uint64  // the samples that meet the facts
	fuel     int     // left to the present search for a sign
	floor    int     // of the budget, at which that search ends
	solved   leafSet // the leaves that have an equals
	pivots   []pivot // how the unknowns among them were found
	resolver *rewriter
	memo     map[*catalog.Define]worked
	ranges   *box

	used     reasons
	void     string // why the model was last found to have no value in a case
	differs  bool   // a closed form was seen to be wrong
	unsolved bool   // a result was left with an unknown in it

	tells         bool              // this is a derivation, so steps are wanted
	mayGiveUp     bool              // a case away from the given values may be given up
	lenient       bool              // a regime that may reach the boundary of a test counts as on one side
	patchy        bool              // a case away from the given values has been given up
	keeps         bool              // a min, max or abs of the givens is kept whole
	names         []*catalog.Define // that are kept as leaves
	namedSums     map[*atom]term    // see noteSums
	abbreviations leafSet           // the leaves of names
	wholes        []*variable
	differences   [][2]value // F(b) and F(a) of the last few simple integrals
	steps         []entry
	owner         *catalog.Equation
	hidden        int
}

func newEngine(m *model, inserts insertion) *engine {
	w := &engine{
		kernels: map[uint64][]*variable{}, atoms: map[uint64][]*atom{}, sums: map[uint64][]factored{},
		named: map[string]*variable{}, namedSums: map[*atom]term{}, ties: map[freedom]*variable{}, model: m, inserts: inserts, alive: ^uint64(0),
	}
	w.pi = w.newVariable(&variable{kind: piVar})
	w.ranges = &box{w: w}
	return w
}

func (w *engine) newVariable(v *variable) *variable {
	if len(w.vars) == poly.MaxVars {
		panic(poly.Overflow("the algebra needs too many functions"))
	}
	v.id = poly.Var(len(w.vars))
	w.vars = append(w.vars, v)
	w.nAtoms++
	v.atom = &atom{id: w.nAtoms, p: poly.Variable(v.id, 1), v: v, deps: v.deps}
	v.atom.vars, v.atom.alone[0] = v.atom.p[0].M, power{v.atom, 1}
	return v
}

func (w *engine) newLeaf(k kind, name string) *variable {
	v, n := &variable{kind: k, name: name}, len(w.leaves)
	if n == maxLeaves {
		panic(poly.Overflow("the model has too many names for the algebra"))
	}
	v.deps[n/64] = 1 << (n % 64)
	w.leaves = append(w.leaves, v)
	switch k {
	case givenVar, constantVar, namedVar:
		w.givens = w.givens.or(v.deps)
	case unknownVar:
		w.unknowns = w.unknowns.or(v.deps)
	default:
		w.bounds = w.bounds.or(v.deps)
	}
	return w.newVariable(v)
}

// members lists the leaves of s.
func (w *engine) members(s leafSet) []*variable {
	var list []*variable
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			list = append(list, w.leaves[64*i+bits.TrailingZeros64(word)])
		}
	}
	return list
}

// kernel returns the one variable that is function k of arg.
func (w *engine) kernel(k kind, degree int, arg value) *variable {
	h := arg.hash()*31 + uint64(k)
	for _, v := range w.kernels[h] {
		if v.kind == k && (k != rootVar || v.degree == degree) && v.arg.same(arg) {
			return v
		}
	}
	w.ring.Spend(20)
	v := &variable{kind: k, arg: arg, deps: arg.deps()}
	if k == rootVar {
		v.degree, v.relation = degree, w.expand(arg)
	}
	w.kernels[h] = append(w.kernels[h], w.newVariable(v))
	return v
}

// innermost returns the innermost bound variable in deps, or nil.
func (w *engine) innermost(deps leafSet) *variable {
	if !deps.meets(w.bounds) {
		return nil
	}
	for _, x := range slices.Backward(w.slots) {
		if !deps.meets(x.deps) {
			continue
		}
		// The infinitesimal is smaller than any step away from a point that does not hold it.
		if e := w.epsilon; e != nil && deps.meets(e.deps) && x.near != nil && !x.near.has(e) {
			break
		}
		return x
	}
	return w.epsilon
}

// withBound calls body with a new bound variable, of which nothing is known
// afterwards.
func (w *engine) withBound(name string, body func(x *variable)) {
	const maxDepth = 24
	if w.depth == maxDepth {
		w.fail("integrals and substitutions nest too deeply")
	}
	if w.depth == len(w.slots) {
		w.slots = append(w.slots, w.newLeaf(boundVar, ""))
	}
	x := w.slots[w.depth]
	if w.tells && (w.model.declares(name) || slices.ContainsFunc(w.slots[:w.depth], func(outer *variable) bool { return outer.name == name })) {
		name = w.freshName(name)
	}
	x.name, x.span, x.near, x.equals, x.onBoundary = name, span{}, nil, nil, false
	defer w.undo(len(w.trail))
	set(w, &w.depth, w.depth+1)
	w.version++
	body(x)
}

// set changes *p until the trail is undone.
func set[T any](w *engine, p *T, v T) {
	old := *p
	w.trail = append(w.trail, func() { *p = old })
	*p = v
}

// undo forgets what has been learnt since the trail had this length.
func (w *engine) undo(length int) {
	facts := len(w.facts)
	for i := len(w.trail) - 1; i >= length; i-- {
		w.trail[i]()
	}
	w.trail = w.trail[:length]
	if len(w.facts) != facts {
		w.version++
	}
}

// fail gives up on the case at hand.
func (w *engine) fail(reason string) { panic(&failure{reason: func() string { return reason }}) }

// failOn gives up, for a reason whose %s stands for v.
func (w *engine) failOn(format string, v value) { panic(w.failure(format, v)) }

func (w *engine) failure(format string, v value) *failure {
	names := make([]string, len(w.slots))
	for i, x := range w.slots {
		names[i] = x.name
	}
	return &failure{reason: func() string {
		// It would be costly to write, and abridged in any case.
		if n := v.terms(); n > 40 {
			return fmt.Sprintf(format, fmt.Sprintf("an expression of %d terms", n))
		}
		for i, name := range names {
			w.slots[i].name = name
		}
		return fmt.Sprintf(format, abridge(w.express(v)))
	}}
}

func abridge(e *formulas.Expr) string {
	const limit = 120
	text := []rune(e.String())
	if len(text) > limit {
		return string(text[:limit]) + " ..."
	}
	return string(text)
}
