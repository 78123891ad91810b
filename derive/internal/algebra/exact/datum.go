package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas/units"
)

// A Datum says which values a given takes.
type Datum struct {
	Value, Min, Max units.Quantity
	Choices         []units.Quantity // if it takes only these, and Value
	Varies, Whole   bool
}

// NewGiven returns a leaf for d.
func (st *Store) NewGiven(name string, d Datum) *Var {
	x := st.NewLeaf(GivenVar, name)
	x.datum, x.Span, x.Whole = &d, d.span(st), d.Whole
	return x
}

// span returns the range of d, widened to hold its value, if that is exact.
func (d Datum) span(st *Store) Span {
	lo, hi, at := st.Quantity(d.Min), st.Quantity(d.Max), st.Quantity(d.Value)
	if lo == nil || hi == nil || at == nil {
		return Span{}
	}
	for _, end := range []*Value{lo, hi} {
		if !end.IsZero() && !slices.Equal(end.Factors, at.Factors) {
			return Span{}
		}
	}
	if at.Coeff.Sub(lo.Coeff).Sign() < 0 {
		lo = at
	} else if at.Coeff.Sub(hi.Coeff).Sign() > 0 {
		hi = at
	}
	return Span{lo, hi}
}

// Quantity returns q in SI units, or nil if its unit is irrational.
func (st *Store) Quantity(q units.Quantity) *Value {
	r, piPower, ok := q.Exact()
	if !ok {
		return nil
	}
	return new(st.Pi.Value().Pow(piPower).Scale(poly.FromBig(r)))
}
