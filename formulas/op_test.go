package formulas

import (
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/formulas/units"
)

func TestEveryOperatorHasItsRow(t *testing.T) {
	ops := slices.Collect(Ops())
	for op, row := range syntaxes {
		if listed := slices.Contains(ops, Op(op)); listed != (row.form != 0) {
			t.Errorf("operator %d has a row, but one before it has none", op)
		} else if listed && (row.spelling == "" || row.dimension == nil || row.typeset == nil) {
			t.Errorf("the row of operator %d is incomplete", op)
		}
	}
}

func TestEveryOperatorPrintsAndParses(t *testing.T) {
	for op := range Ops() {
		if syntaxes[op].form == leaf || op == Inf {
			continue
		}
		e := New(op, []*Expr{Sym("a"), Sym("b"), Sym("c")}[:op.Arity()]...)
		if op.Binds() {
			e.Name = "x"
		} else if op == Prime {
			e.Args[0] = &Expr{Op: Call, Name: "f", Args: []*Expr{Sym("a")}}
		}
		if again, err := Parse(e.String()); err != nil || !again.Same(e) {
			t.Errorf("%s reads as %v, %v", e, again, err)
		}
		for _, arg := range e.Args {
			if set := (Style{}).MathML(e); !strings.Contains(set, "<mi>"+arg.Name+"</mi>") {
				t.Errorf("%s is typeset without %s: %s", e, arg, set)
			}
		}
	}
}

func TestUnknownOperatorIsAnError(t *testing.T) {
	for _, e := range []*Expr{New(200, Sym("a")), New(0), New(Atan2, Sym("a"))} {
		if _, _, err := new(Scope).Dimension(e); err == nil {
			t.Errorf("operator %d of %d arguments has a dimension", e.Op, len(e.Args))
		}
	}
}

func TestOwnFunctionsHideBuiltInOnes(t *testing.T) {
	e, err := ParseHiding("erf(a, b) + sin(a)", []string{"erf"})
	if err != nil || e.Args[0].Op != Call || e.Args[0].Name != "erf" || e.Args[1].Op != Sin {
		t.Errorf("got %v, %v", e, err)
	}
	metre, _ := units.ParseUnit("m")
	scope := Scope{
		Dimensions:  map[string]units.Dimension{"a": metre.Dimension()},
		Definitions: map[string]Definition{"erf": {Params: []string{"x"}, Body: Sym("x")}},
	}
	if d, _, err := scope.Dimension(New(Erf, Sym("a"))); err != nil || d != metre.Dimension() {
		t.Errorf("a scope's own erf of a length is %v, %v", d, err)
	}
}
