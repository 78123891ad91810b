package algebra

import (
	"slices"
	"strconv"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/ode"
	"github.com/derive/derive/derive/internal/algebra/slice"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/formulas"
)

// A block is differential equations that must be solved together, and their functions.
type block struct {
	functions []*catalog.Function
	equations []*catalog.Equation
	uses      *reach // with the start of the range
}

// blocks divides the differential equations of sc as finely as it can. A block comes after those of its ODE that it needs.
func (m *model) blocks(sc *scope) (list []*block) {
	for _, o := range m.part.ODEs {
		// needs returns the indices of the functions of o that the ith leads to, itself included.
		needs := func(i int) []int {
			found := []int{i}
			for n := 0; n < len(found); n++ {
				for _, f := range m.reachOf(o.Equations[found[n]]).functions {
					if k := slices.Index(o.Functions, f); k >= 0 {
						found = slice.Union(found, k)
					}
				}
			}
			slices.Sort(found)
			return found
		}
		var closures [][]int
		for i, f := range o.Functions {
			if own := needs(i); slices.Contains(sc.functions, f) && !slices.ContainsFunc(closures, func(c []int) bool { return slices.Equal(c, own) }) {
				closures = append(closures, own)
			}
		}
		slices.SortStableFunc(closures, func(a, b []int) int { return len(a) - len(b) })
		var taken []int
		for _, closure := range closures {
			b := &block{uses: m.reachOfBounds(o.Functions[0].Range.From)}
			for _, i := range without(closure, taken...) {
				b.functions, b.equations, taken = append(b.functions, o.Functions[i]), append(b.equations, o.Equations[i]), append(taken, i)
				b.uses.include(m.reachOf(o.Equations[i]))
			}
			list = append(list, b)
		}
	}
	return list
}

// A solvedBlock is what is known of the functions of a block.
type solvedBlock struct {
	*block
	ode.Solution
	start  ode.Jet        // of a nonlinear block
	failed *exact.Failure // why it has no Pieces, if it has none
}

func (se *session) addSolved(b *solvedBlock) {
	exact.Set(se.w, &se.solved, append(slices.Clip(se.solved), b))
}

// solveBlock solves b, and goes on with the rest of a.
func (s *solver) solveBlock(a agenda, b *block) {
	in := s.in
	a.blocks = without(a.blocks, b)
	var system *blockSystem
	var found *solvedBlock
	var further []*relation
	s.attempt(func() {
		system = b.system(in, a)
		if found = b.stated(in, system, s.hints); found == nil {
			found = b.general(in, system)
		}
		if found != nil {
			further = slices.Concat(found.atInfinity(in, a.relations), found.consistency(in))
		}
	})
	if s.addStage(stage{block: b}); found == nil {
		s.solveNonlinear(a, b, system)
		return
	}
	// What a limit needs is solved first, so that the limit can be taken.
	s.solveRelations(a, those(further, func(r *relation) bool { return r.uses == nil }), func(a agenda) {
		a.relations = slices.Concat(a.relations, those(further, func(r *relation) bool { return r.uses != nil }))
		s.proceed(a)
	})
}

// solveNonlinear solves b from the state at the start of its range, once the conditions there have been solved for that.
func (s *solver) solveNonlinear(a agenda, b *block, system *blockSystem) {
	in, w := s.in, s.in.w
	start := make(ode.Jet, len(b.functions))
	for i, f := range b.functions {
		for k := range f.Order {
			start[i] = append(start[i], placeLeaf(in, f, k, *system.Range.Lo))
		}
	}
	initial := those(a.relations, func(r *relation) bool {
		defer w.Backtrack(w.Mark(), exact.AllLayers)
		return a.has(r.uses) && exact.Catch(func() { r.residual(in.aside()) }) == nil
	})
	s.solveRelations(a, initial, func(a agenda) {
		w.Cases(func() {
			found := &solvedBlock{block: b, Solution: ode.Solution{System: system.System}}
			found.start = resolved(w, start)
			next := a
			s.attempt(func() {
				found.failed = w.Try(func() { found.Solution = *system.From(found.start) })
				if system.install(in.se, found); found.failed == nil {
					next.relations = slices.Concat(a.relations, found.consistency(in))
				} else {
					next = s.findPassages(a, found)
				}
			})
			s.proceed(next)
		})
	})
}

func resolved(w *exact.Workspace, y ode.Jet) ode.Jet {
	list := make(ode.Jet, len(y))
	for i, values := range y {
		for _, v := range values {
			list[i] = append(list[i], w.Resolve(v))
		}
	}
	return list
}

// A blockSystem is a block as package ode takes it, and the places that its equations have named so far.
type blockSystem struct {
	ode.System
	places []place
}

// install makes found, a solution of s, part of the case at hand.
func (s *blockSystem) install(se *session, found *solvedBlock) {
	for _, p := range s.places {
		if findPlace(se.w, se.places, p.f, p.order, se.w.Resolve(p.at)) == nil {
			se.addPlace(p)
		}
	}
	se.addSolved(found)
}

// system translates b. An end of its range that is not known yet counts as infinite.
func (b *block) system(in env, a agenda) *blockSystem {
	in.owner = b.equations[0]
	r := &b.functions[0].Range
	s := &blockSystem{System: ode.System{Workspace: in.w, Variable: r.Variable, Range: exact.Span{Lo: new(boundValue(in, r.From))}}}
	if r.To != nil && !r.Infinite() && a.has(in.se.model.reachOfBounds(r.To)) {
		end := boundValue(in, r.To)
		if in.inDomain(end.Sub(*s.Range.Lo), exact.Positive, emptyRange); len(solve.Unknowns(in.w, end)) == 0 {
			s.Range.Hi = &end
		}
	}
	for _, f := range b.functions {
		s.Orders = append(s.Orders, f.Order)
	}
	s.Residuals = func(x *exact.Var, y ode.Jet, strict bool) (list []exact.Value) {
		// The places would be forgotten with x.
		before := len(in.se.places)
		defer func() { s.places = append(s.places, in.se.places[before:]...) }()
		for _, e := range b.equations {
			at := in.under(nil).with(e.Variable, x.Value()).aside()
			at.jet, at.strict = &jet{b, x, y}, at.strict || strict
			list = append(list, at.final(e.Expr.Args[0]).Sub(at.final(e.Expr.Args[1])))
		}
		return list
	}
	s.OnPiece = func(p ode.Piece) { recordPiece(in, b, p) }
	return s
}

const emptyRange = "a range of length %s may be empty"

// general gives b its general solution, or returns nil if it is not linear.
func (b *block) general(in env, system *blockSystem) *solvedBlock {
	// The first few pieces are worked out at once, so that the trace has them before the conditions.
	const eager = 4
	var constants []exact.Value
	for _, c := range in.se.constantsOf(b.functions...) {
		constants = append(constants, in.w.Resolve(c.Value()))
	}
	solution := system.General(constants)
	if solution == nil {
		return nil
	}
	found := &solvedBlock{block: b, Solution: *solution}
	for more := true; more && len(found.Pieces) < eager; {
		more = false
		in.w.TryUnsplit(func() { more = found.Extend() })
	}
	system.install(in.se, found)
	return found
}

// stated gives b the solution that h states, once that is proved to be one, or returns nil if h states none.
func (b *block) stated(in env, system *blockSystem, h hints) *solvedBlock {
	if slices.ContainsFunc(b.functions, func(f *catalog.Function) bool { return h.functions[f] == nil }) {
		return nil
	}
	found := &solvedBlock{block: b, Solution: *system.Confirm(func(x *exact.Var) (list []exact.Value) {
		for _, f := range b.functions {
			r := h.functions[f]
			list = append(list, in.under(nil).with(r.Range.Variable, x.Value()).strictly().eval(r.Formula.Expanded))
		}
		return list
	})}
	system.install(in.se, found)
	return found
}

// constantsOf returns the constants of integration that come with functions. They are numbered through the part.
func (se *session) constantsOf(functions ...*catalog.Function) (list []*exact.Var) {
	for _, f := range functions {
		for n := 1; len(se.constants[f]) < f.Order; n++ {
			if name := "C" + strconv.Itoa(n); !se.model.declares(name) && se.leaves[name] == nil {
				se.leaves[name] = se.w.Store.NewLeaf(exact.UnknownVar, name)
				se.constants[f] = append(se.constants[f], se.leaves[name])
			}
		}
		list = append(list, se.constants[f]...)
	}
	return list
}

// consistency returns the relations that tie the places of b's functions to its solution.
func (b *solvedBlock) consistency(in env) (list []*relation) {
	for _, p := range in.se.places {
		if i := slices.Index(b.functions, p.f); i >= 0 {
			list = append(list, &relation{b.equations[i], &reach{}, func(in env) exact.Value {
				v := b.at(in, i, p.order, in.w.Resolve(p.at))
				recordPlace(in, p, v)
				return v.Sub(in.w.Resolve(p.v))
			}})
		}
	}
	return list
}

// atInfinity returns what must hold for the limits that conditions take of b's functions. These relations have no uses.
func (b *solvedBlock) atInfinity(in env, conditions []*relation) (list []*relation) {
	for _, c := range conditions {
		var visit func(e *formulas.Expr)
		visit = func(e *formulas.Expr) {
			call, order := e.Primed()
			if i := slices.Index(b.functions, in.se.model.functions[call.Name]); i >= 0 && call.Op == formulas.Call && call.Args[0].Op == formulas.Inf {
				for _, v := range b.Persistent(i, min(order, b.Orders[i])) {
					list = append(list, &relation{equation: c.equation, residual: func(env) exact.Value { return v }})
				}
			} else if !operators[e.Op].branches {
				for _, arg := range e.Args {
					visit(arg)
				}
			}
		}
		visit(c.equation.Expr)
	}
	return list
}
