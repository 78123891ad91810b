package model

import (
	"maps"
	"math"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

// Data are values for givens, by Key.
type Data = map[string]units.Quantity

// A Breach is a point at which a closed form differs from the model, or has no value.
type Breach struct {
	trial *trial
	point *Point
}

// Point returns the data at which they differ.
func (b *Breach) Point() *Point { return b.point }

// An Exhibit is a Breach as it is shown to people.
type Exhibit struct {
	Givens []*catalog.Given // those that matter
	Data   Data
	Model  float64
	// Formula is NaN if the closed form has no value, and NoValue then says why.
	Formula float64
	NoValue string
	At      units.Quantity // where they differ, for a function
	Size    float64        // of Model or, for a function, the greatest over its range
}

// Exhibit returns the simplest data near the breach that still show it: as many
// givens as possible at their own values, and the rest at round ones.
func (b *Breach) Exhibit() Exhibit {
	tr, p := b.trial, b.point
	tr.refill()
	e := Exhibit{Data: Data{}}
	nodes := []*node{tr.t.node, tr.formula}
	for _, i := range tr.t.assumptions {
		nodes = append(nodes, tr.assumptions[i])
	}
	for _, i := range tr.dependence(nodes...) {
		g := tr.givens[i].given
		if e.Givens = append(e.Givens, g); p.stated != nil {
			e.Data[g.Key] = p.stated[i]
		} else {
			e.Data[g.Key] = roundWithin(g, p.data[i], 17)
		}
	}
	if p.stated == nil {
		p = b.simplify(e)
	}
	tr.load(p, numeric.Thorough)
	if f := tr.t.profile; f != nil {
		tr.roundPlace(tr.confirm(p))
		e.At, _ = placeIn(tr.t.Range.Unit, f.x.value, 14)
	}
	v, _ := tr.refined(tr.t.subject())
	if e.Model = v.SI; v.isZero() {
		e.Model = 0
	}
	e.Size = max(math.Abs(e.Model), tr.size)
	if v, ok := tr.refined(tr.curve); ok {
		e.Formula = v.SI
	} else {
		e.Formula, e.NoValue = math.NaN(), tr.explain(tr.curve).Reason
	}
	return e
}

// simplify rounds e.Data in place, and returns their point.
func (b *Breach) simplify(e Exhibit) *Point {
	tr, p := b.trial, b.point
	kind, size := tr.confirm(p)
	accept := func(g *catalog.Given, q units.Quantity) bool {
		data := maps.Clone(e.Data)
		data[g.Key] = q
		candidate := tr.Point(data)
		// Simpler data must show the same fault, and about as plainly.
		if f, difference := tr.confirm(candidate); f != kind || difference < min(size/4, 0.01) {
			return false
		}
		e.Data[g.Key], p = q, candidate
		return true
	}
	var moved []*catalog.Given
	for _, g := range e.Givens {
		if e.Data[g.Key].SI() != g.Value.SI() && !accept(g, g.Value) {
			moved = append(moved, g)
		}
	}
	for _, g := range moved {
		x := e.Data[g.Key].SI()
		for digits := 1; digits < 17 && !accept(g, roundWithin(g, x, digits)); {
			digits++
		}
	}
	return p
}

// roundWithin returns x as a value of g in the author's unit, rounded to so many
// digits, or to more if that would leave g's range.
func roundWithin(g *catalog.Given, x float64, digits int) units.Quantity {
	for _, q := range append([]units.Quantity{g.Value}, g.Choices...) {
		if q.SI() == x {
			return q
		}
	}
	u := g.Value.Unit()
	for ; ; digits++ {
		q, ok := units.Round(u.FromSI(x), digits, u)
		if !ok {
			return g.Value
		}
		if digits >= 17 || g.Min.SI() <= q.SI() && q.SI() <= g.Max.SI() {
			return q
		}
	}
}
