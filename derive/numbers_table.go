package derive

import (
	"maps"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// asTabulated returns values with each that formula only looks up in tables in the unit
// of its column, so that a reader finds its row: a temperature in degC and not in kelvin.
func (ck *checker) asTabulated(formula *formulas.Expr, values map[string]units.Quantity) map[string]units.Quantity {
	const digits = 8
	if formula == nil || len(ck.part.Tables) == 0 {
		return values
	}
	otherUses, columns := map[string]int{}, map[string]units.Unit{}
	for e := range formula.References() {
		if t := ck.part.Table(e.Name); t == nil {
			otherUses[e.Name]++
		} else {
			for i, arg := range e.Args {
				if arg.Op == formulas.Symbol {
					otherUses[arg.Name]--
					columns[arg.Name] = t.Arguments[i].Unit
				}
			}
		}
	}
	shown := maps.Clone(values)
	for name, u := range columns {
		if q, ok := values[name]; ok && otherUses[name] == 0 && q.Unit().String() != u.String() {
			if converted, ok := units.Round(u.FromSI(q.SI()), digits, u); ok {
				shown[name] = converted
			}
		}
	}
	return shown
}
