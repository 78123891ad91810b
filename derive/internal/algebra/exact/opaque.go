package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/interval"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// An Opaque is a function that is known only to give equal values for equal arguments.
// A kernel is taken to be smooth, so the value of one with jumps or kinks is a leaf instead.
type Opaque struct {
	Name   string                   // tells it from the others
	Range  func() interval.Interval // holds its value
	Whole  bool                     // its value is a whole number
	Sample func(args []float64) float64
	Write  func() *formulas.Expr
}

// An application is an opaque function of some arguments, and its leaf.
type application struct {
	name string
	args []Value
	leaf *Var
}

// Apply returns the one leaf for f of args, which depend on givens alone.
func (f Opaque) Apply(st *Store, args ...Value) Value {
	for _, a := range st.applications {
		if a.name == f.Name && slices.EqualFunc(a.args, args, Value.Same) {
			return a.leaf.Value()
		}
	}
	written, within, x := f.Write(), f.Range(), st.NewLeaf(OpaqueVar, f.Name)
	x.Display, x.Whole, x.samples = written, f.Whole, new(samples)
	if within.Bounded() {
		lo, hi := within.Bounds()
		x.Span = Span{new(Num(poly.FromBig(lo))), new(Num(poly.FromBig(hi)))}
	}
	columns, row := make([]samples, len(args)), make([]float64, len(args))
	for i, arg := range args {
		sampleValue(st, arg, &columns[i])
	}
	for point := range x.samples {
		for i := range row {
			row[i] = columns[i][point]
		}
		x.samples[point] = f.Sample(row)
	}
	st.applications = append(st.applications, application{f.Name, args, x})
	return x.Value()
}
