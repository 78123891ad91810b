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
		found, functions := s.uncouple(equations, x)
		// solution returns the jet of one, and its state at the lower end.
		solution := func(v exact.Value, forced bool) (y Jet, start []exact.Value) {
			y = s.jet(functions(v, forced), x)
			for _, e := range equations {
				if !forced {
					e.forcing = exact.Value{}
				}
				if !w.Vanishes(e.apply(y).Sub(e.forcing)) {
					exact.FailOn("%s could not be confirmed as a solution", v)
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

// uncouple solves equations through one equation in one of the functions, whose derivatives determine
// the whole state: a cyclic vector. Functions returns all of them, from a solution of that one, forced or not.
func (s System) uncouple(equations []equation, x *exact.Var) (found family, functions func(v exact.Value, forced bool) []exact.Value) {
	w := s.Workspace
	highest := make(exact.Matrix, len(equations)) // by function, then by equation
	for _, e := range equations {
		w.RequireDefined(e.forcing)
		for i, coeffs := range e.coeffs {
			highest[i] = append(highest[i], coeffs[s.Orders[i]])
			for _, c := range coeffs {
				w.RequireDefined(c)
			}
		}
	}
	if w.RequireNonZero(highest.Determinant()); len(equations) == 1 {
		alone := func(v exact.Value, _ bool) []exact.Value { return []exact.Value{v} }
		return solveScalar(w, equations[0].coeffs[0], equations[0].forcing, x), alone
	}
	slopes, starts := s.firstOrderForm(equations, highest)
	n := len(slopes) - 1
	for _, start := range starts {
		// Row k gives the kth derivative by the state, and its offset is what is left.
		rows, offsets := make(exact.Matrix, n+1), make([]exact.Value, n+1)
		form := make([]exact.Value, n+1)
		form[start] = exact.One
		for k := range rows {
			rows[k], offsets[k] = form[:n], form[n]
			next := make([]exact.Value, n+1)
			for j := range next {
				next[j] = w.Derivative(form[j], x).Add(exact.Dot(form[:n], slopes[j]))
			}
			form = next
		}
		if !w.IsNonZero(rows[:n].Determinant()) {
			continue
		}
		op := rows[:n].Combination(rows[n])
		for k := range op {
			op[k] = op[k].Neg()
		}
		op = append(op, exact.One)
		return solveScalar(w, op, exact.Dot(op, offsets), x), func(v exact.Value, forced bool) (list []exact.Value) {
			known := make([]exact.Value, n)
			if forced {
				known = offsets
			}
			state := fit(rows[:n].Transposed(), known, derivatives(w, v, x, n-1))
			for _, at := range starts {
				list = append(list, state[at])
			}
			return list
		}
	}
	exact.Fail("the differential equations could not be uncoupled")
	return found, nil
}

// firstOrderForm writes equations as z' = A*z + b, where z is the state, and returns the columns of A
// followed by b. Starts says where in z each function stands.
func (s System) firstOrderForm(equations []equation, highest exact.Matrix) (columns [][]exact.Value, starts []int) {
	n := 0
	for _, order := range s.Orders {
		starts, n = append(starts, n), n+order
	}
	// column returns the one in which the highest derivatives make up for what each equation has on its right.
	column := func(right func(equation) exact.Value) []exact.Value {
		var sides []exact.Value
		for _, e := range equations {
			sides = append(sides, right(e))
		}
		c := make([]exact.Value, n)
		for i, v := range highest.Combination(sides) {
			c[starts[i]+s.Orders[i]-1] = v
		}
		return c
	}
	for i, order := range s.Orders {
		for k := range order {
			c := column(func(e equation) exact.Value { return e.coeffs[i][k].Neg() })
			if columns = append(columns, c); k > 0 {
				c[starts[i]+k-1] = exact.One
			}
		}
	}
	return append(columns, column(func(e equation) exact.Value { return e.forcing })), starts
}
