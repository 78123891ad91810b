package ode

import "github.com/derive/derive/derive/internal/algebra/exact"

// A motion is a nonlinear system as one equation in one function, the position.
type motion struct {
	System
	position int                     // among the functions of the system
	state    func(Jet) []exact.Value // of the position, from that of the system
	jets     func([]exact.Value) Jet // of the system, from that of the position
}

// motion returns s as one, and fails unless s is one equation, or a pair of the first
// order in which one function is a constant multiple of the other's derivative.
func (s System) motion() (m motion) {
	if len(s.Orders) == 1 {
		return motion{s, 0, func(y Jet) []exact.Value { return y[0] }, func(y []exact.Value) Jet { return Jet{y} }}
	} else if len(s.Orders) != 2 || s.Orders[0]+s.Orders[1] != 2 {
		exact.Fail(unsolved)
	}
	position, equation, ratio := s.kinematics()
	m.state = func(y Jet) []exact.Value { return []exact.Value{y[position][0], y[1-position][0].Div(ratio)} }
	m.jets = func(y []exact.Value) Jet {
		jet := make(Jet, 2)
		jet[position], jet[1-position] = y[:2], []exact.Value{y[1].Mul(ratio), y[2].Mul(ratio)}
		return jet
	}
	m.System, m.position = s, position
	m.Orders, m.Residuals = []int{2}, func(x *exact.Var, y Jet, strict bool) []exact.Value {
		return s.Residuals(x, m.jets(y[0]), strict)[1-equation:][:1]
	}
	return m
}

// kinematics finds the equation of the pair s that says no more than that the other function is ratio times the derivative of position.
func (s System) kinematics() (position, equation int, ratio exact.Value) {
	w := s.Workspace
	withVariables(w, 5, func(vars []*exact.Var) {
		x, y := vars[4], Jet{{vars[0].Value(), vars[1].Value()}, {vars[2].Value(), vars[3].Value()}}
		x.Span = s.Range
		for i, r := range s.Residuals(x, y, true) {
			for j := range y {
				if w.Try(func() {
					coeffs, rest := affine(w, r, []*exact.Var{vars[2*j+1], vars[2-2*j]})
					if !rest.IsZero() {
						exact.Inapplicable()
					}
					w.RequireNonZero(free(coeffs[0].Mul(coeffs[1]), vars...))
					position, equation, ratio = j, i, free(coeffs[0].Div(coeffs[1]), vars...).Neg()
				}) == nil {
					return
				}
			}
		}
		exact.Fail(unsolved)
	})
	return position, equation, ratio
}
