package formulas

import (
	"strings"
	"testing"

	"github.com/derive/derive/formulas/units"
)

func TestPrimes(t *testing.T) {
	for _, c := range []struct{ text, printed, unprimed, latex string }{
		{"v''''(x)", "v''''(x)", "diff(v'''(x), x, x)", `v''''\left(x\right)`},
		{"v″′ (L/2)", "v'''(L/2)", "diff(v''(x), x, L/2)", `v'''\left(\frac{L}{2}\right)`},
		{"x’(0)", "x'(0)", "diff(x(t), t, 0)", `x'\left(0\right)`},
		{"a.v1'(inf)", "a.v1'(inf)", "diff(a.v1(x), x, inf)", `\left(v_{1}^{\left(\mathrm{a}\right)}\right)'\left(\infty \right)`},
	} {
		e, err := Parse(c.text)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
		} else if latex := (Style{}).LaTeX(e); e.String() != c.printed || e.Unprimed().String() != c.unprimed || latex != c.latex {
			t.Errorf("%s reads as %s, which is %s and %s", c.text, e, e.Unprimed(), latex)
		}
	}
	for text, want := range map[string]string{
		"x' + 1": "needs its argument", "f(x)'": "between a function's name", "f'(x, y)": "one argument", "integral'(x, x, 0, 1)": "one argument",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestDimensionOfADerivative(t *testing.T) {
	dimension := func(unit string) units.Dimension {
		u, _ := units.ParseUnit(unit)
		return u.Dimension()
	}
	scope := Scope{Signatures: map[string]Signature{"x": {[]units.Dimension{dimension("s")}, dimension("m")}}}
	e, _ := Parse("x''(0)")
	if d, free, err := scope.Dimension(e); d != dimension("m/s^2") || free || err != nil {
		t.Errorf("got %v, %v, %v", d, free, err)
	}
}
