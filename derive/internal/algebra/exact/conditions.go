package exact

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// A Condition is something that a result rests on: an assumption as it was
// written, or the sign of a value.
type Condition struct {
	Written    *formulas.Expr
	Value      Value
	Signs      Signs
	Importance Importance
}

// An Importance says why a sign is a condition. It is a rank: the greater, the more it matters to a reader.
type Importance uint8

const (
	ByRanges  Importance = iota // it follows from them
	ForModel                    // to have a value
	Essential                   // the result has not been proved without it
)

// Conditions is a set of them, in the order of their first use. It is never changed in place.
type Conditions []*Condition

// and returns the union of r and s, and changes neither.
func (r Conditions) and(s Conditions) Conditions {
	if len(r) == 0 {
		return s
	}
	r = slices.Clip(r)
	for _, c := range s {
		if !slices.Contains(r, c) {
			r = append(r, c)
		}
	}
	return r
}

func (c *Condition) isByRange() bool { return c.Written == nil && c.Importance == ByRanges }

// OnSigns returns the conditions that are not written assumptions, with those on one value merged.
func (r Conditions) OnSigns() (list []Condition) {
	for _, c := range r {
		if c.Written != nil {
			continue
		}
		if i := slices.IndexFunc(list, func(d Condition) bool { return d.Value.Same(c.Value) && d.Signs&c.Signs != 0 }); i >= 0 {
			list[i].Signs &= c.Signs
			list[i].Importance = max(list[i].Importance, c.Importance)
		} else {
			list = append(list, *c)
		}
	}
	return list
}

// Use notes that the answer rests on why.
func (w *Workspace) Use(why Conditions) {
	if all := w.Caveats.Conditions.and(why); len(all) > len(w.Caveats.Conditions) {
		SetIn(w, ConditionLayer, &w.Caveats.Conditions, all)
	}
}
