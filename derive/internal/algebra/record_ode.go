package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/ode"
	"github.com/derive/derive/formulas"
)

// A Formula gives an unknown function, on part of its range unless From and To are nil.
type Formula struct {
	Call, Value *formulas.Expr
	From, To    *formulas.Expr // To is nil where the range runs on
}

// A Solution is one piece of that of some differential equations.
type Solution struct {
	Equations      []*catalog.Equation
	Method         ode.Method
	Characteristic *formulas.Expr // the equation whose roots gave it, or nil
	Functions      []Formula
	General        bool // it holds constants that conditions will fix
	Continues      bool // it joins an earlier piece
}

// A Particular is a general solution with its constants put in.
type Particular struct {
	Formula
	UpToFactor bool
	Part       string // the earlier one that found it, if any
}

// A Place is what a general solution comes to at a fixed point that its own equation names.
type Place struct{ Formula }

// A Leg is a stretch of a motion, whose velocity is known by its position.
type Leg struct {
	Equations      []*catalog.Equation
	Energy         bool           // the velocity comes from an energy integral
	Call, Velocity *formulas.Expr // the latter is in the function's value
	From, To       *formulas.Expr
	Integral, Time *formulas.Expr // that it takes; the latter is nil if it has no closed form
}

// A State is where a motion is when it meets an equation.
type State struct {
	Equation  *catalog.Equation
	Functions []Formula
}

// A First is the least value of an unknown that meets an equation.
type First struct {
	Equation       *catalog.Equation
	Unknown, Value *formulas.Expr
}

// A Characteristic is the equation of the eigenvalues.
type Characteristic struct{ Equation *formulas.Expr }

// An Eigenvalue has been found by counting.
type Eigenvalue struct {
	Mode           int
	Unknown, Value *formulas.Expr
}

func (*Solution) isEvent()       {}
func (*Particular) isEvent()     {}
func (*Place) isEvent()          {}
func (*Leg) isEvent()            {}
func (*State) isEvent()          {}
func (*First) isEvent()          {}
func (*Characteristic) isEvent() {}
func (*Eigenvalue) isEvent()     {}

// formulaOn returns the Formula that f is value on piece, whose variable is x.
func formulaOn(p *express.Printer, f *catalog.Function, piece ode.Piece, x *exact.Var, value *formulas.Expr) Formula {
	found := Formula{Call: primed(f, 0, formulas.Sym(x.Name)), Value: value}
	if !piece.First || !piece.Last {
		if found.From = p.Expr(*x.Span.Lo); x.Span.Hi != nil {
			found.To = p.Expr(*x.Span.Hi)
		}
	}
	return found
}

func recordPiece(in env, b *block, piece ode.Piece) {
	record(in, func(p *express.Printer) Event {
		w := in.w
		event := &Solution{Equations: b.equations, Method: piece.Method, Continues: !piece.First}
		var constants []*exact.Var
		for _, f := range in.se.model.part.Functions {
			constants = append(constants, in.se.constants[f]...)
		}
		for i, f := range b.functions {
			v := piece.Jet[i][0]
			event.General = event.General || slices.ContainsFunc(constants, v.Has)
			event.Functions = append(event.Functions, formulaOn(p, f, piece, piece.X, p.Combination(v, constants)))
		}
		if piece.Characteristic != nil {
			w.WithBound("r", func(r *exact.Var) {
				event.Characteristic = formulas.New(formulas.Equal, p.Polynomial(piece.Characteristic, r), formulas.Int(0))
			})
		}
		return event
	})
}

// recordFunctions records the functions that r needs, now that their constants are known, and the members of a mode.
func recordFunctions(in env, r *catalog.Result) {
	uses := in.se.model.reach(in.se.model.symbol(r.Name))
	for _, u := range uses.unknowns {
		record(in, func(p *express.Printer) Event {
			if !u.UpToFactor {
				return nil
			}
			return &Particular{Formula{Call: formulas.Sym(u.Name), Value: shortest(p, in.w.Resolve(in.se.leaf(u.Name).Value()))}, true, u.From}
		})
	}
	for _, f := range uses.functions {
		b, i := in.se.solutionOf(f)
		// The result is shown anyway, and a solution from a known state has no constants.
		if b == nil || f.Name == r.Name || b.start != nil && f.From == "" {
			continue
		}
		for _, piece := range b.Pieces {
			record(in, func(p *express.Printer) (event Event) {
				exact.Catch(func() {
					b.Along(piece, i, 0, func(x *exact.Var, v exact.Value) {
						event = &Particular{formulaOn(p, f, piece, x, shortest(p, v)), f.UpToFactor, f.From}
					})
				})
				return event
			})
		}
	}
}

func recordPlace(in env, at place, v exact.Value) {
	record(in, func(p *express.Printer) Event {
		if in.w.Resolve(at.v).Same(v) {
			return nil
		}
		return &Place{Formula{Call: p.Expr(at.v), Value: p.Expr(v)}}
	})
}

func recordLeg(in env, b *block, leg ode.Leg) {
	record(in, func(p *express.Printer) Event {
		w, f := in.w, b.functions[leg.Function]
		variable := formulas.Sym(f.Range.Variable)
		event := &Leg{Equations: b.equations, Energy: leg.Energy, Call: primed(f, 1, variable), From: p.Expr(leg.From), To: p.Expr(leg.To)}
		w.WithBound("y", func(y *exact.Var) {
			y.Span = exact.Span{Lo: &leg.From, Hi: &leg.To}
			if leg.Direction < 0 {
				y.Span = exact.Span{Lo: &leg.To, Hi: &leg.From}
			}
			exact.Catch(func() {
				byPosition := func(v exact.Value) exact.Value { return w.Subst(v, leg.Distance, y.Value().Times(leg.Direction, 1)) }
				for _, k := range slices.Backward(leg.Speed.AllFunctionsOf(leg.Distance)) {
					if k.Kind == exact.RootVar || k.IsLog() {
						w.Assume(byPosition(k.Arg), exact.Positive, exact.FromCase, nil) // as the speed is smooth
					}
				}
				velocity := byPosition(leg.Speed).Times(leg.Direction, 1)
				event.Velocity = p.Expr(velocity).Substitute(map[string]*formulas.Expr{y.Name: primed(f, 0, variable)})
				event.Integral = binder(formulas.Integral, y, p.Expr(velocity.Pow(-1).Times(leg.Direction, 1)), p.Expr(*y.Span.Lo), p.Expr(*y.Span.Hi))
			})
		})
		if leg.Time != nil {
			event.Time = shortest(p, *leg.Time)
		}
		return event
	})
}

func recordArrival(in env, b *block, u *catalog.Unknown, e *catalog.Equation, y ode.Jet) {
	record(in, func(p *express.Printer) Event {
		event := &State{Equation: e}
		for i, f := range b.functions {
			for k, v := range y[i][:f.Order] {
				event.Functions = append(event.Functions, Formula{Call: primed(f, k, formulas.Sym(u.Name)), Value: shortest(p, v)})
			}
		}
		return event
	})
}

func recordEvent(in env, u *catalog.Unknown, e *catalog.Equation) {
	record(in, func(p *express.Printer) Event {
		return &First{e, formulas.Sym(u.Name), shortest(p, in.w.Resolve(in.se.leaf(u.Name).Value()))}
	})
}

// recordCharacteristic records that determinant is zero, without the factors that are not, in terms of what eigenvalue is bound to.
func recordCharacteristic(in env, determinant exact.Value, eigenvalue *exact.Var) {
	record(in, func(p *express.Printer) Event {
		v, _ := determinant.Partition(func(f exact.Power) bool {
			return f.Exp > 0 && f.Atom.Has(eigenvalue.Equals.Var()) && !in.w.ProvesQuickly(f.Atom.Value(), exact.NonZero)
		})
		if v.IsNumber() {
			return nil
		}
		return &Characteristic{p.Inequality(v, exact.Zero)}
	})
}

func recordEigenvalue(in env, u *catalog.Unknown) {
	record(in, func(p *express.Printer) Event {
		return &Eigenvalue{u.Mode, formulas.Sym(u.Name), shortest(p, in.w.Resolve(in.se.leaf(u.Name).Value()))}
	})
}
