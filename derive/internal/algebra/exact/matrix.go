package exact

import "slices"

// A Matrix is a square one, by rows. Nothing here divides by a pivot, so nothing asks whether one is zero.
type Matrix [][]Value

// Determinant returns that of m, by Laplace's expansion, in which each minor is worked out once.
func (m Matrix) Determinant() Value {
	const maxSize = 16
	if len(m) > maxSize {
		Fail("a determinant is too large for the algebra")
	}
	known := map[uint]Value{}
	var minor func(row int, taken uint) Value
	minor = func(row int, taken uint) Value {
		if row == len(m) {
			return One
		} else if v, ok := known[taken]; ok {
			return v
		}
		var terms []Value
		sign := 1
		for j, entry := range m[row] {
			if taken&(1<<j) != 0 {
				continue
			} else if !entry.IsZero() {
				terms = append(terms, entry.Mul(minor(row+1, taken|1<<j)).Times(sign, 1))
			}
			sign = -sign
		}
		known[taken] = Sum(terms...)
		return known[taken]
	}
	return minor(0, 0)
}

// Cofactors returns those of the entries of row i.
func (m Matrix) Cofactors(i int) []Value {
	list := make([]Value, len(m))
	for j := range m {
		unit := make([]Value, len(m))
		unit[j] = One
		list[j] = m.withRow(i, unit).Determinant()
	}
	return list
}

// Combination returns the multiples of the rows of m that add up to v, by Cramer's rule.
// That the determinant is not zero is the caller's concern.
func (m Matrix) Combination(v []Value) []Value {
	list, determinant := make([]Value, len(m)), m.Determinant()
	for i := range m {
		list[i] = m.withRow(i, v).Determinant().Div(determinant)
	}
	return list
}

// Transposed returns m with its rows as columns.
func (m Matrix) Transposed() Matrix {
	t := make(Matrix, len(m))
	for _, row := range m {
		for j, entry := range row {
			t[j] = append(t[j], entry)
		}
	}
	return t
}

func (m Matrix) withRow(i int, row []Value) Matrix {
	m = slices.Clone(m)
	m[i] = row
	return m
}

// Dot returns the sum of the products of the members of v and u, as far as v goes.
func Dot(v, u []Value) Value {
	terms := make([]Value, len(v))
	for i := range v {
		terms[i] = v[i].Mul(u[i])
	}
	return Sum(terms...)
}
