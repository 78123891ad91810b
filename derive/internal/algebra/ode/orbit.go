package ode

import (
	"cmp"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/integrate"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/derive/internal/algebra/sweep"
)

// An autonomous equation of the first order gives the velocity as a function of the position. So does
// one of the second order that is linear in the square of the velocity: that is its energy integral.
// The motion can then be followed by its position, and the time is a quadrature.

// A Leg is a stretch of a motion in one direction.
type Leg struct {
	Function int         // that is the position
	Energy   bool        // the speed comes from an energy integral
	From, To exact.Value // positions
	// Distance is a bound variable in scope. It is the position times Direction, which is 1 or -1.
	Distance  *exact.Var
	Direction int
	Speed     exact.Value  // by Distance
	Time      *exact.Value // that it takes; nil if that has no closed form
}

// An Arrival is where a motion first meets a condition.
type Arrival struct {
	Jet     Jet
	Time    exact.Value    // since the start, unless Untimed is set
	Untimed *exact.Failure // why the time has no closed form
}

// Arrive follows the motion with the state start, where s is autonomous, until event of its jet
// is zero, or reports that it never is. The start does not count. It calls onLeg with each leg.
func (s System) Arrive(start Jet, event func(Jet) exact.Value, onLeg func(Leg)) (a Arrival, arrives bool) {
	const maxLegs = 8
	w, m := s.Workspace, s.motion()
	if m.Orders[0] > 2 {
		exact.Fail(unsolved)
	}
	jet, gap := m.completed(m.state(start)), func(y []exact.Value) exact.Value { return event(m.jets(y)) }
	for range maxLegs {
		leg, end := m.leg(jet, gap)
		if end == nil {
			return a, false
		}
		span := exact.Span{Lo: new(leg.From.Times(leg.Direction, 1)), Hi: end}
		leg.Function, leg.Energy, leg.To = m.position, m.Orders[0] == 2, end.Times(leg.Direction, 1)
		a.Untimed = cmp.Or(w.Try(func() { leg.Time = new(duration(w, leg, span)) }), a.Untimed)
		if leg.Time != nil {
			a.Time = a.Time.Add(*leg.Time)
		}
		state := []exact.Value{leg.To, w.ResolveAt(leg.Speed, leg.Distance, *end).Times(leg.Direction, 1)}
		w.WithBound("u", func(u *exact.Var) {
			u.Span = span
			leg.Speed, leg.Distance = w.Subst(leg.Speed, leg.Distance, u.Value()), u
			onLeg(leg)
		})
		jet = m.completed(state[:m.Orders[0]])
		if a.Jet = m.jets(jet); w.IsZero(gap(jet)) {
			return a, true
		}
	}
	exact.Fail("the motion could not be followed far enough")
	return a, false
}

// completed returns state with the next derivative, which the equation must give whatever the variable is.
func (s System) completed(state []exact.Value) []exact.Value {
	var next exact.Value
	withVariables(s.Workspace, 2, func(vars []*exact.Var) {
		x, y := vars[0], vars[1]
		x.Span = s.Range
		jet := append(state[:len(state):len(state)], y.Value())
		next = free(highest(s.Workspace, s.Residuals(x, Jet{jet}, true)[0], y), x)
	})
	s.Workspace.RequireDefined(next)
	return append(state[:len(state):len(state)], next)
}

// leg returns the one that starts with jet, without its end. Up to the distance end, which is nil
// if it is infinite, the speed is one smooth positive formula and event is not zero.
func (s System) leg(jet []exact.Value, event func([]exact.Value) exact.Value) (leg Leg, end *exact.Value) {
	w, drive := s.Workspace, jet[1]
	if w.IsZero(drive) {
		drive = jet[len(jet)-1]
	}
	if w.IsZero(drive) {
		exact.Fail("the motion comes to rest")
	}
	if leg = (Leg{From: jet[0], Direction: -1}); w.NonNegative(drive) {
		leg.Direction = 1
	}
	span := sweep.First(w, "u", exact.Span{Lo: new(leg.From.Times(leg.Direction, 1))}, func(u *exact.Var) {
		along := []exact.Value{u.Value().Times(leg.Direction, 1)}
		if len(jet) == 2 {
			along = s.completed(along)
			leg.Speed = along[1].Times(leg.Direction, 1)
			w.Require(leg.Speed, exact.Positive, "the speed %s may not be positive")
		} else {
			square := s.squaredSpeed(u, leg.Direction, jet[1].Pow(2))
			w.Require(square, exact.Positive, "the squared speed %s may not be positive")
			leg.Speed = w.Sqrt(square)
			along = append(along, leg.Speed.Times(leg.Direction, 1), w.Derivative(square, u).Times(leg.Direction, 2))
		}
		gap := event(along)
		w.RequireDefined(gap)
		leg.Distance, end = u, solve.Next(w, gap, u)
	})
	return leg, cmp.Or(end, span.Hi)
}

// squaredSpeed returns it as a function of the distance u, given its value start at the lower end of the span of u.
func (s System) squaredSpeed(u *exact.Var, direction int, start exact.Value) exact.Value {
	w := s.Workspace
	var op operator
	var force exact.Value
	withVariables(w, 1, func(vars []*exact.Var) {
		speed := vars[0]
		speed.Span.Lo = &exact.Value{}
		jet := s.completed([]exact.Value{u.Value().Times(direction, 1), speed.Value().Times(direction, 1)})
		op, force = energyEquation(w, jet[2].Times(direction, 1), speed)
	})
	square, _ := initialValue(w, op, force, u, *u.Span.Lo, []exact.Value{start})
	w.RequireDefined(square)
	if !w.Vanishes(exact.Dot(op, derivatives(w, square, u, 1)).Sub(force)) || !w.Vanishes(w.ValueAt(square, u, *u.Span.Lo).Sub(start)) {
		exact.FailOn("%s could not be confirmed as the energy integral", square)
	}
	return square
}

// energyEquation returns the linear equation for the square of speed by the distance. Its slope is twice the acceleration.
func energyEquation(w *exact.Workspace, acceleration exact.Value, speed *exact.Var) (op operator, force exact.Value) {
	drag := free(w.Derivative(acceleration, speed).Div(speed.Value()), speed)
	return operator{drag.Neg(), exact.One}, free(acceleration.Times(2, 1).Sub(drag.Mul(speed.Value().Pow(2))), speed)
}

// duration returns the time that leg takes over span.
func duration(w *exact.Workspace, leg Leg, span exact.Span) (total exact.Value) {
	const endless = "the motion takes endless time"
	sweep.Over(w, "u", span, func(u *exact.Var) {
		r, converges := integrate.Definite(w, exact.One.Div(w.Subst(leg.Speed, leg.Distance, u.Value())), u)
		if !converges {
			exact.Fail(endless)
		}
		total = total.Add(r.Value)
	}, func(s exact.Span) { w.Require(s.Length(), exact.Zero, "the speed has no value over %s") })
	return total
}
