package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// A space is a candidate for the general solution of a linear system. Each solution lists some functions.
type space struct {
	particular     []exact.Value
	basis          [][]exact.Value
	method         Method
	characteristic exact.Dense
}

// uncouple proposes the general solution of equations. The derivatives of one function, as far as
// they are independent, give an equation in that function alone. Mostly they determine the whole
// state. If not, the next function gets an equation too, which is forced by what is known.
func (s System) uncouple(equations []equation, x *exact.Var) (found space) {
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
		one := solveScalar(w, equations[0].coeffs[0], equations[0].forcing, x)
		return space{[]exact.Value{one.particular}, slices.Collect(slices.Chunk(one.basis, 1)), one.method, one.characteristic}
	}
	slopes, starts := s.firstOrderForm(equations, highest)
	n := len(slopes) - 1
	// The first rows are combinations of the state, whose values found lists. Unit rows complete them to a basis.
	rows, known := make(exact.Matrix, n), 0
	for i := range rows {
		rows[i] = unit(i, n)
	}
	for _, start := range starts {
		// The kth derivative of the function is the next row but k, plus offsets[k].
		var offsets, multiples []exact.Value
		for form := unit(start, n+1); ; form = differentiate(w, form, slopes, x) {
			next := known + len(offsets)
			offsets, multiples = append(offsets, form[n]), rows.Combination(form[:n])
			spare := slices.IndexFunc(multiples[next:], func(v exact.Value) bool { return !v.IsZero() })
			if spare < 0 {
				break
			}
			rows[next+spare], rows[next] = rows[next], form[:n]
		}
		if order := len(offsets) - 1; order > 0 {
			found.extend(w, multiples[:known], multiples[known:known+order], offsets, x)
			known += order
		}
	}
	functions := func(values []exact.Value) (list []exact.Value) {
		state := rows.Transposed().Combination(values)
		for _, at := range starts {
			list = append(list, state[at])
		}
		return list
	}
	found.particular = functions(found.particular)
	for i, b := range found.basis {
		found.basis[i] = functions(b)
	}
	return found
}

// extend adds to each solution the values z of further rows, where z[k] + offsets[k] is the kth
// derivative of one function. The last of these is old times the earlier rows, plus own times z, plus its offset.
func (s *space) extend(w *exact.Workspace, old, own, offsets []exact.Value, x *exact.Var) {
	var op operator
	for _, c := range own {
		op = append(op, c.Neg())
	}
	op = append(op, exact.One)
	for i, b := range s.basis {
		s.basis[i] = append(b, derivatives(w, solveScalar(w, op, exact.Dot(old, b), x).particular, x, len(own)-1)...)
	}
	one := solveScalar(w, op, exact.Dot(op, offsets).Add(exact.Dot(old, s.particular)), x)
	for k, v := range derivatives(w, one.particular, x, len(own)-1) {
		s.particular = append(s.particular, v.Sub(offsets[k]))
	}
	for _, b := range one.basis {
		s.basis = append(s.basis, append(make([]exact.Value, len(old)), derivatives(w, b, x, len(own)-1)...))
	}
	if s.method, s.characteristic = one.method, one.characteristic; len(old) > 0 {
		s.characteristic = nil // it has only some of the roots
	}
}

// unit returns the ith unit vector with n members.
func unit(i, n int) []exact.Value {
	v := make([]exact.Value, n)
	v[i] = exact.One
	return v
}

// differentiate returns the derivative of form, which holds the multiples of the state and then an offset.
func differentiate(w *exact.Workspace, form []exact.Value, slopes [][]exact.Value, x *exact.Var) []exact.Value {
	next := make([]exact.Value, len(form))
	for j := range next {
		next[j] = w.Derivative(form[j], x).Add(exact.Dot(slopes[j], form))
	}
	return next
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
