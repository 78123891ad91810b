package working_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/derive/internal/working"
	"github.com/derive/derive/formulas"
)

func transcript(d working.Working) (lines []string) {
	for _, s := range d.Steps {
		var members []string
		for _, e := range s.Chain {
			members = append(members, e.String())
		}
		lines = append(lines, string(s.Kind)+" | "+s.Label+" | "+strings.Join(members, " = "))
	}
	if d.Formula == nil {
		return append(lines, d.Reason)
	}
	return append(lines, d.Formula.String())
}

func TestSteps(t *testing.T) {
	for _, test := range []struct {
		problem string
		want    []string
	}{
		{`
given: {P: 1 kN, L: 1 m, A: 1 mm^2}
define: {area(x): A*(1 + x/L), J: 'integral(P/area(x), x, 0, L)'}
results: {J: {}}
`, []string{
			"integrand | The integrand | integral(P/area(x), x, 0, L) = integral(P*L/(A*(L + x)), x, 0, L)",
			"antiderivative | An antiderivative | F(x) = P*L/A*ln(L + x)",
			"limits | Between the limits | integral(P*L/(A*(L + x)), x, 0, L) = F(L) - F(0) = P*L/A*ln(2*L) - P*L*ln(L)/A = P*L*ln(2)/A",
			"P*L*ln(2)/A",
		}},
		// The last equation is not needed, and is not shown.
		{`
given: {P: 1 kN, a: 1 m, b: 2 m}
unknowns: {J: kN, R: kN, M: kN*m}
equations: {equilibrium: J + R = P, compatibility: R*b = J*a, moment: M = R*a + J*b}
results: {J: {}}
`, []string{
			"solve | From “compatibility” | R = J*a/b",
			"solve | From “equilibrium”, with R put in | J = P*b/(a + b)",
			"P*b/(a + b)",
		}},
		{`
given: {q: 1 kN/m, L: 2 m}
define: {M(x): q*x*(L - x)/2, J: 'argmax(M(x), x, 0, L)'}
results: {J: {}}
`, []string{
			"derivative | The slope | diff(q*x*(L - x)/2, x, x) = q*(L - 2*x)/2",
			"extremum | Comparing the ends and the places where the slope changes sign | argmax(M(x), x, 0, L) = L/2",
			"L/2",
		}},
		// A power takes one line, and the load leads though it is declared last.
		{`
given: {L: 2 m, q: 1 kN/m}
define: {J: 'integral(x*q, x, 0, L)'}
results: {J: {}}
`, []string{"limits | Integrating | integral(x*q, x, 0, L) = q*L^2/2", "q*L^2/2"}},
		{`
given: {P: 1 kN, a: 20 deg}
define: {J: P*sin(2*a)}
results: {J: {}}
`, []string{"P*sin(2*a)"}},
		// The areas are kept by name.
		{`
given: {d1: 1 mm, d2: 4 mm, d3: 9 mm, P: 1 kN, E1: 1 GPa, E2: 2 GPa}
assume: [d1 < d2 < d3]
define: {A1: pi*(d2^2 - d1^2)/4, A2: pi*(d3^2 - d2^2)/4}
unknowns: {J: 1}
equations: [E1*A1*J + E2*A2*J = P]
results: {J: {}}
`, []string{"solve | From equation 1 | J = P/(E1*A1 + E2*A2)", "P/(E1*A1 + E2*A2)"}},
		// But not the name of a result, which would stand for the formula in the file.
		{`
given: {d1: 1 mm, d2: 4 mm, P: 1 kN, E: 1 GPa, L: 1 m}
assume: [d1 < d2]
define: {A: pi*(d2^2 - d1^2)/4, EA: E*A, J: P*L/EA}
results: {J: {}, A: {formula: d1^2}}
`, []string{"4*P*L/(pi*E*(d2^2 - d1^2))"}},
		// What an earlier part has found is quoted.
		{`
given: {P: 1 kN, a: 1 m, b: 2 m}
parts:
  first:
    unknowns: {R: kN, S: kN}
    equations: [R + S = P, R*a = S*b]
    results: {R: {}}
  second:
    unknowns: {J: kN*m}
    equations: {moment: J = first.R*a}
    results: {J: {}}
`, []string{
			"solve | From part first | first.R = P*b/(a + b)",
			"solve | From “moment” | J = P*a*b/(a + b)",
			"P*a*b/(a + b)",
		}},
		{`
given: {a: 2}
unknowns: {J: 1}
equations: [J^2 = a]
results: {J: {}}
`, []string{"the model has several solutions"}},
	} {
		p, err := catalog.Parse("steps.yaml", []byte(test.problem))
		if err != nil {
			t.Fatal(err)
		}
		part := p.Parts[len(p.Parts)-1]
		d := working.NewAuthor(p).Part(part, algebra.New(t.Context(), part))[0]
		got := transcript(d)
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s\n%s", test.problem, diff)
		}
	}
}

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		"0*k*b^2": "0", "a - -b*c/d": "a + b*c/d", "a + -b": "a - b", "f(L - 0) - 0/k": "f(L)",
		"0 - (a - b)": "-(a - b)", "a - -(b - c)": "a + (b - c)", "a/0": "a/0", "a - (-b)^2": "a - (-b)^2",
	} {
		e, err := formulas.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := working.Fold(e).String(); got != want {
			t.Errorf("%s is folded to %s, want %s", text, got, want)
		}
	}
}
