package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// A term is part of the argument of a sine or an exponential: a multiple of a unit.
// Multiples of one unit are written in the same kernels.
type term struct {
	multiple poly.Rat
	unit     Value
}

func (t term) value() Value { return t.unit.Scale(t.multiple) }

// terms splits an argument by the addition theorems. With [Options.WholeArguments]
// only pi, logarithms and inverse functions are split off.
func (w *Workspace) terms(argument Value) (list []term) {
	var whole []Value
	for _, t := range argument.Summands() {
		simplifies := t.Var() == w.Store.Pi || len(t.Vars(func(k *Var) bool { return k.IsLog() || k.IsAngle() })) > 0
		if w.options.WholeArguments && !simplifies {
			whole = append(whole, t)
		} else {
			list = append(list, term{t.Coeff, t.Monic()})
		}
	}
	switch v := Sum(whole...); {
	case v.IsZero():
		return list
	case len(whole) == 1 && !v.IsNumber():
		return append(list, term{v.Coeff, v.Monic()})
	default:
		unit := w.Store.unit(v)
		return append(list, term{v.Coeff.Div(unit.Coeff), unit})
	}
}

// unit returns the first multiple of v that was asked for, with a positive number.
func (st *Store) unit(v Value) Value {
	i := slices.IndexFunc(st.units, func(u Value) bool { return slices.Equal(u.Factors, v.Factors) })
	if i < 0 {
		i, st.units = len(st.units), append(st.units, Value{v.Coeff.Abs(), v.Factors})
	}
	return st.units[i]
}
