package algebra

import (
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// lookUp returns the value of e, a call of the table t.
func lookUp(in env, t *catalog.Table, e *formulas.Expr) exact.Value {
	const outside = "%s may be negative, which is outside a table"
	args := make([]exact.Value, len(e.Args))
	for i, c := range t.Arguments {
		args[i] = in.eval(e.Args[i])
		in.inDomain(args[i].Sub(entryValue(in, c.Entries[0])), exact.NonNegative, outside)
		in.inDomain(entryValue(in, c.Entries[len(c.Entries)-1]).Sub(args[i]), exact.NonNegative, outside)
	}
	byCases := func() exact.Value {
		hasUnit := func(c catalog.Column) bool { return c.Unit.Dimension() != units.Dimension{} }
		if in.se.stairs == keepStairs && (hasUnit(t.Values) || slices.ContainsFunc(t.Arguments, hasUnit)) {
			exact.Fail("it needs the entries of the table `" + t.Name + "`, and a formula holds no units")
		}
		return interpolate(in, t, args, 0, 0)
	}
	return stepwise(in, args, byCases, func() exact.Value { return opaqueTable(in, t, args) })
}

func entryValue(in env, q units.Quantity) exact.Value {
	v := in.w.Store.Quantity(q)
	if v == nil {
		exact.Fail("the unit of a table's column is irrational")
	}
	return *v
}

// interpolate reads t in its arguments from the ith on; at is the index that those before it have led to.
func interpolate(in env, t *catalog.Table, args []exact.Value, i, at int) exact.Value {
	if i == len(args) {
		return entryValue(in, t.Values.Entries[at])
	}
	w, x, rows := in.w, args[i], t.Arguments[i].Entries
	row := func(k int) exact.Value { return entryValue(in, rows[k]) }
	value := func(k int) exact.Value { return interpolate(in, t, args, i+1, at*len(rows)+k) }
	switch t.Between {
	case catalog.Up:
		return value(lastWhere(0, len(rows)-1, func(k int) bool { return w.Decide(x.Sub(row(k-1)), exact.Positive) }))
	case catalog.Down:
		return value(lastWhere(0, len(rows)-1, func(k int) bool { return w.Decide(x.Sub(row(k)), exact.NonNegative) }))
	}
	k := lastWhere(0, len(rows)-2, func(k int) bool { return w.NonNegative(x.Sub(row(k))) })
	x0, x1, y0, y1 := row(k), row(k+1), value(k), value(k+1)
	if t.Between == catalog.Log {
		return y0.Mul(w.Exp(w.Ln(x.Div(x0)).Mul(w.Ln(y1.Div(y0)).Div(w.Ln(x1.Div(x0))))))
	}
	return y0.Add(y1.Sub(y0).Mul(x.Sub(x0)).Div(x1.Sub(x0)))
}

func opaqueTable(in env, t *catalog.Table, args []exact.Value) exact.Value {
	return exact.Opaque{
		Name: "table " + t.Name,
		Range: func() interval.Interval {
			bySize := func(p, q units.Quantity) int { return p.Number().Cmp(q.Number()) }
			least, most := slices.MinFunc(t.Values.Entries, bySize), slices.MaxFunc(t.Values.Entries, bySize)
			return in.w.Ranges.Value(entryValue(in, least)).Hull(in.w.Ranges.Value(entryValue(in, most)))
		},
		Sample: func(x []float64) float64 { return sampleTable(t, x, 0, 0) },
		Write: func() *formulas.Expr {
			e := &formulas.Expr{Op: formulas.Call, Name: t.Name}
			for _, arg := range args {
				e.Args = append(e.Args, in.se.printer().Expr(arg))
			}
			return e
		},
	}.Apply(in.w.Store, args...)
}

// sampleTable is interpolate in floating point, for the samples that steer the search for signs.
func sampleTable(t *catalog.Table, args []float64, i, at int) float64 {
	if i == len(args) {
		return t.Values.Entries[at].SI()
	}
	x, rows := args[i], t.Arguments[i].Entries
	k := lastWhere(0, len(rows)-2, func(k int) bool { return x >= rows[k].SI() })
	x0, x1 := rows[k].SI(), rows[k+1].SI()
	y0, y1 := sampleTable(t, args, i+1, at*len(rows)+k), sampleTable(t, args, i+1, at*len(rows)+k+1)
	const rounding = 1e-12
	switch share := (x - x0) / (x1 - x0); {
	case t.Between == catalog.Line:
		return y0 + share*(y1-y0)
	case t.Between == catalog.Log:
		return y0 * math.Pow(y1/y0, math.Log(x/x0)/math.Log(x1/x0))
	case share > 1-rounding, t.Between == catalog.Up && share > rounding:
		return y1
	}
	return y0
}
