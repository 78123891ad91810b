package tree

import (
	"testing"

	"github.com/derive/derive/formulas"
)

func TestChanges(t *testing.T) {
	x, y, unit := formulas.Sym("x"), formulas.Sym("y"), formulas.Sym("u")
	e := formulas.New(formulas.Mul, formulas.New(formulas.Add, x, x), unit)
	labels := map[*formulas.Expr]Label{x: {Text: "2.50"}, unit: {Text: "m/s", Juxtaposed: true}}
	for _, test := range [][2]string{
		{Replace(e, x, y).String(), "(y + x)*u"},
		{ReplaceAll(e, map[*formulas.Expr]*formulas.Expr{x: y}).String(), "(y + y)*u"},
		{Show(e, func(node, _ *formulas.Expr) Label { return labels[node] }), "(2.50 + 2.50) m/s"},
		{e.String(), "(x + x)*u"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %s, want %s", test[0], test[1])
		}
	}
	if Replace(e, formulas.Sym("x"), y) != e {
		t.Error("a node that only looks the same was replaced")
	}
}
