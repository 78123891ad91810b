// Package ode solves ordinary differential equations exactly.
//
// A solution is made of pieces, on each of which the equations are one smooth formula.
// The functions and their derivatives below their orders are continuous from piece to piece.
// A piece is worked out when it is first asked for, so there may be endlessly many.
//
// The methods are heuristics: what they propose is put back into the equations. A linear
// system gets its general solution, which is proved to be complete by its Wronskian. A
// nonlinear one gets one solution from a known state, and that there is no other is not
// proved. The functions split the case and fail as those of [exact] do.
package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/derive/internal/algebra/sweep"
)

// A System is as many differential equations as functions.
type System struct {
	Workspace *exact.Workspace
	Variable  string
	Orders    []int      // of the functions; each is at least 1
	Range     exact.Span // it has a lower end, and some length
	// Residuals returns what the equations say is zero at x, where the functions and their
	// derivatives up to their orders are y. If strict, it must prove that they have values.
	Residuals func(x *exact.Var, y Jet, strict bool) []exact.Value
	// OnPiece, unless it is nil, is called with each new piece, while its X is in scope.
	OnPiece func(Piece)
}

// A Jet holds, for each function, its value and then its derivatives. A state is a jet that stops below the orders.
type Jet [][]exact.Value

// A Piece is the solution on a span.
type Piece struct {
	exact.Span
	X      *exact.Var // the bound variable of Jet, which is out of scope unless it is said to be in
	Jet    Jet
	Method Method
	// Characteristic is the polynomial whose roots gave the solution, if there is one.
	Characteristic exact.Dense
	First, Last    bool // it reaches that end of the range

	// ends is set if a derivative grows without bound at its upper end, and unbounded if one below the order does.
	ends, unbounded bool
}

// reaches reports whether at is not beyond p. Where another piece begins, either will do.
func (p Piece) reaches(w *exact.Workspace, at exact.Value) bool {
	switch room := w.Resolve(*p.Hi).Sub(at); {
	case p.unbounded:
		return w.Decide(room, exact.Positive)
	case p.ends:
		return w.Decide(room, exact.NonNegative)
	default:
		return w.NonNegative(room)
	}
}

// A Method is the way in which a piece was found.
type Method uint8

// The methods.
const (
	Stated Method = iota
	Integration
	ConstantCoefficients
	IntegratingFactor
	CauchyEuler
	NormalForm
	Separation
	Bernoulli
	EnergyIntegral
)

// A Solution is one of a System. It may be copied. Its Pieces are on the trail.
type Solution struct {
	System
	Pieces []Piece

	stated func(x *exact.Var) []exact.Value
}

// General returns the general solution, with one of constants for each order, or nil if s is not linear.
func (s System) General(constants []exact.Value) *Solution {
	p, isLinear := s.linear(s.Range, func(exact.Matrix, []exact.Value) []exact.Value { return constants })
	if !isLinear {
		return nil
	}
	return &Solution{System: s, Pieces: []Piece{p}}
}

// From returns a solution that has the state start at the lower end of the range.
func (s System) From(start Jet) *Solution {
	return &Solution{System: s, Pieces: []Piece{s.onward(s.Range, start)}}
}

// Confirm returns the solution whose functions are stated, which may need the range cut.
// Each piece is proved to be one, and to join the last.
func (s System) Confirm(stated func(x *exact.Var) []exact.Value) *Solution {
	return &Solution{s, []Piece{s.confirmed(s.Range, nil, Stated, stated)}, stated}
}

// Extend adds a piece to s, unless that is complete or has ended, and reports whether it did.
func (s *Solution) Extend() bool {
	const maxPieces = 32
	w, last := s.Workspace, s.Pieces[len(s.Pieces)-1]
	if last.Last || last.ends {
		return false
	} else if len(s.Pieces) == maxPieces {
		exact.Fail("the solution has too many pieces")
	}
	rest := exact.Span{Lo: new(w.Resolve(*last.Hi))}
	if s.Range.Hi != nil {
		rest.Hi = new(w.Resolve(*s.Range.Hi))
	}
	var next Piece
	if state := s.stateAt(last.Jet, last.X, *rest.Lo); s.stated != nil {
		next = s.confirmed(rest, state, Stated, s.stated)
	} else {
		next = s.onward(rest, state)
	}
	exact.Set(w, &s.Pieces, append(slices.Clip(s.Pieces), next))
	return true
}

// Complete works out all the pieces of s, and returns the last. It fails if the solution ends within the range.
func (s *Solution) Complete() Piece {
	for s.Extend() {
	}
	last := s.Pieces[len(s.Pieces)-1]
	if !last.Last {
		exact.FailOn("the solution grows without bound at %s", *last.Hi)
	}
	return last
}

// At returns the kth derivative of function i, for k below its order, or reports that the
// solution has ended before at. It takes at to lie in the range.
func (s *Solution) At(i, k int, at exact.Value) (v exact.Value, exists bool) {
	w := s.Workspace
	for n := 0; n < len(s.Pieces) || s.Extend(); n++ {
		p := s.Pieces[n]
		if p.Last || p.reaches(w, at) {
			return w.ResolveAt(p.Jet[i][k], p.X, at), true
		}
	}
	return v, false
}

// Along calls body with a bound variable inside p, and the kth derivative of function i there, for k up to its order.
func (s *Solution) Along(p Piece, i, k int, body func(x *exact.Var, v exact.Value)) {
	w := s.Workspace
	w.WithBound(s.Variable, func(x *exact.Var) {
		if x.Span.Lo = new(w.Resolve(*p.Lo)); p.Hi != nil {
			x.Span.Hi = new(w.Resolve(*p.Hi))
		}
		body(x, w.ResolveAt(p.Jet[i][k], p.X, x.Value()))
	})
}

// Limit returns that at infinity of the kth derivative of function i, or reports that it is infinite.
func (s *Solution) Limit(i, k int) (end exact.Value, finite bool) {
	s.Along(s.Complete(), i, k, func(x *exact.Var, v exact.Value) { end, finite = limit.AtEnd(s.Workspace, v, x, limit.Below) })
	return end, finite
}

// Persistent returns values that must all be zero for that limit to exist. There may be others.
func (s *Solution) Persistent(i, k int) (list []exact.Value) {
	s.Along(s.Complete(), i, k, func(x *exact.Var, v exact.Value) {
		s.Workspace.Try(func() { list = persistent(s.Workspace, v, x) })
	})
	return list
}

// onward returns the first piece of the solution that has the state start at the lower end of span.
func (s System) onward(span exact.Span, start Jet) Piece {
	p, isLinear := s.linear(span, func(basis exact.Matrix, particular []exact.Value) []exact.Value {
		return fit(basis, particular, slices.Concat(start...))
	})
	if !isLinear {
		return s.nonlinear(span, start)
	}
	return p
}

// confirmed returns the first piece in span of the functions that candidate returns. It proves
// that they meet the equations there, and have the state start at its lower end unless that is nil.
func (s System) confirmed(span exact.Span, start Jet, method Method, candidate func(x *exact.Var) []exact.Value) Piece {
	w := s.Workspace
	return s.firstPiece(span, func(x *exact.Var) Piece {
		y := s.jet(candidate(x), x)
		for _, r := range s.Residuals(x, y, true) {
			if !w.Vanishes(r) {
				exact.FailOn("the function, put into its differential equation, leaves %s", r)
			}
		}
		state := slices.Concat(s.stateAt(y, x, *span.Lo)...)
		for n, wanted := range slices.Concat(start...) {
			if !w.Vanishes(state[n].Sub(wanted)) {
				exact.FailOn("the function or a derivative jumps at %s", *span.Lo)
			}
		}
		return Piece{Jet: y, Method: method}
	})
}

// firstPiece cuts span until solve needs no more cuts, and fills in the piece that it returns, unless that has no Jet.
func (s System) firstPiece(span exact.Span, solve func(x *exact.Var) Piece) (p Piece) {
	w := s.Workspace
	sweep.First(w, s.Variable, span, func(x *exact.Var) {
		if p = solve(x); p.Jet == nil {
			return
		}
		p.Span, p.X, p.First, p.Last = x.Span, x, span.Lo == s.Range.Lo, x.Span.Hi == span.Hi
		for i := 0; i < len(p.Jet) && !p.Last && !p.unbounded; i++ {
			for k, v := range p.Jet[i] {
				w.TryUnsplit(func() {
					_, finite := limit.AtEnd(w, v, x, limit.Below)
					p.ends, p.unbounded = p.ends || !finite, p.unbounded || !finite && k < s.Orders[i]
				})
			}
		}
		if s.OnPiece != nil {
			s.OnPiece(p)
		}
	})
	return p
}

// jet differentiates functions of x up to their orders, and proves them smooth.
func (s System) jet(functions []exact.Value, x *exact.Var) Jet {
	y := make(Jet, len(functions))
	for i, f := range functions {
		s.Workspace.RequireDefined(f)
		y[i] = derivatives(s.Workspace, f, x, s.Orders[i])
	}
	return y
}

// stateAt returns the state of y, a jet in x, at a place.
func (s System) stateAt(y Jet, x *exact.Var, at exact.Value) Jet {
	state := make(Jet, len(y))
	for i, order := range s.Orders {
		for _, v := range y[i][:order] {
			state[i] = append(state[i], s.Workspace.ResolveAt(v, x, at))
		}
	}
	return state
}

// derivatives returns f and its first n derivatives.
func derivatives(w *exact.Workspace, f exact.Value, x *exact.Var, n int) []exact.Value {
	list := []exact.Value{f}
	for k := range n {
		list = append(list, w.Derivative(list[k], x))
	}
	return list
}

// withVariables calls body with n new bound variables, and fails if it needs a sign that hangs on them.
func withVariables(w *exact.Workspace, n int, body func(vars []*exact.Var)) {
	var bind func(vars []*exact.Var)
	bind = func(vars []*exact.Var) {
		if len(vars) < n {
			w.WithBound("y", func(y *exact.Var) { bind(append(vars, y)) })
			return
		}
		stop := w.Attempt(func() { body(vars) })
		if at, ok := stop.(exact.Split); ok && slices.ContainsFunc(vars, at.Atom.Has) {
			exact.Fail("the equation changes with the sign of its solution")
		} else if stop != nil {
			panic(stop)
		}
	}
	bind(nil)
}

// free returns v, and fails if that holds one of vars.
func free(v exact.Value, vars ...*exact.Var) exact.Value {
	if slices.ContainsFunc(vars, v.Has) {
		exact.Inapplicable()
	}
	return v
}
