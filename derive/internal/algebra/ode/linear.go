package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// An equation says that the sum of coeffs[i][k] times the kth derivative of function i is forcing.
type equation struct {
	coeffs  Jet
	forcing exact.Value
}

func (e equation) apply(y Jet) exact.Value {
	return exact.Dot(slices.Concat(e.coeffs...), slices.Concat(y...))
}

// linear returns the first piece in span of a solution of s, or reports that s is not linear there.
// Choose returns the multiples of a basis, from the states of the basis and of a particular solution at the lower end.
func (s System) linear(span exact.Span, choose func(basis exact.Matrix, particular []exact.Value) []exact.Value) (p Piece, isLinear bool) {
	w := s.Workspace
	p = s.firstPiece(span, func(x *exact.Var) Piece {
		var equations []equation
		if w.Try(func() { equations = s.coefficients(x) }) != nil {
			return Piece{}
		}
		found := s.uncouple(equations, x)
		// solution returns the jet of one, and its state at the lower end.
		solution := func(functions []exact.Value, forced bool) (y Jet, start []exact.Value) {
			y = s.jet(functions, x)
			for _, e := range equations {
				if !forced {
					e.forcing = exact.Value{}
				}
				if !w.Vanishes(e.apply(y).Sub(e.forcing)) {
					exact.FailOn("%s could not be confirmed as a solution", functions[0])
				}
			}
			return y, slices.Concat(s.stateAt(y, x, *span.Lo)...)
		}
		total, particular := solution(found.particular, true)
		basis, wronskian := make([]Jet, len(particular)), make(exact.Matrix, len(particular))
		for n := range basis {
			basis[n], wronskian[n] = solution(found.basis[n], false)
		}
		w.RequireNonZero(wronskian.Determinant())
		multiples := choose(wronskian, particular)
		for i := range total {
			for k := range total[i] {
				terms := []exact.Value{total[i][k]}
				for n, c := range multiples {
					terms = append(terms, c.Mul(basis[n][i][k]))
				}
				total[i][k] = exact.Sum(terms...)
			}
		}
		return Piece{Jet: total, Method: found.method, Characteristic: found.characteristic}
	})
	return p, p.Jet != nil
}

// fit returns the multiples of the rows of basis that bring particular to wanted.
func fit(basis exact.Matrix, particular, wanted []exact.Value) []exact.Value {
	gap := make([]exact.Value, len(wanted))
	for i := range gap {
		gap[i] = wanted[i].Sub(particular[i])
	}
	return basis.Combination(gap)
}

// coefficients returns the equations of s at x, and fails unless they are linear.
func (s System) coefficients(x *exact.Var) (equations []equation) {
	w, count := s.Workspace, len(s.Orders)
	for _, order := range s.Orders {
		count += order
	}
	withVariables(w, count, func(vars []*exact.Var) {
		values := make([]exact.Value, count)
		for n, y := range vars {
			values[n] = y.Value()
		}
		for _, r := range s.Residuals(x, s.shaped(values), false) {
			coeffs, forcing := affine(w, r, vars)
			equations = append(equations, equation{s.shaped(coeffs), forcing.Neg()})
		}
	})
	return equations
}

// affine returns the coefficients of vars in v and the rest of v, and fails unless v is linear in them.
func affine(w *exact.Workspace, v exact.Value, vars []*exact.Var) (coeffs []exact.Value, rest exact.Value) {
	terms := []exact.Value{v}
	for _, y := range vars {
		c := free(w.Derivative(v, y), vars...)
		coeffs, terms = append(coeffs, c), append(terms, c.Mul(y.Value()).Neg())
	}
	return coeffs, free(exact.Sum(terms...), vars...)
}

// shaped divides list into a jet.
func (s System) shaped(list []exact.Value) (y Jet) {
	for _, order := range s.Orders {
		y, list = append(y, list[:order+1]), list[order+1:]
	}
	return y
}
