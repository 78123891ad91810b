package display

import (
	"strings"
	"testing"

	"github.com/derive/derive/formulas/units"
)

func TestUnit(t *testing.T) {
	parse := func(list string) (all []units.Unit) {
		for text := range strings.FieldsSeq(list) {
			u, err := units.ParseUnit(text)
			if err != nil {
				t.Fatal(err)
			}
			all = append(all, u)
		}
		return all
	}
	for _, test := range []struct{ like, near, far, want string }{
		{"m", "kip in", "ft", "in"},
		{"m^2", "mm", "cm^2", "mm^2"},
		{"Pa", "kN mm", "MPa", "MPa"},
		{"N/m", "kN/m^2 m", "kN", "kN/m"},
		{"N", "lb/ft", "ft", "(lb/ft)*ft"},
		{"kg", "m s", "", ""},
	} {
		u, ok := Unit(parse(test.like)[0].Dimension(), parse(test.near), parse(test.far))
		if ok != (test.want != "") || ok && u.String() != test.want {
			t.Errorf("%+v: got %s, %v", test, u, ok)
		}
	}
}
