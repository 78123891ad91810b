package algebra_test

import (
	"fmt"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
)

// resultJ returns the algebra of a problem without its results, and the result J of that problem.
func resultJ(t *testing.T, problem string) (*algebra.System, *catalog.Result) {
	t.Helper()
	p, err := catalog.Parse("value.yaml", []byte(problem+"\nresults: {J: {}}\n"))
	if err != nil {
		t.Fatal(err)
	}
	return algebra.New(t.Context(), p.Parts[0]), p.Parts[0].Results[0]
}

func TestValue(t *testing.T) {
	const ab = "given: {a: 2, b: 3}\n"
	for _, test := range []struct{ problem, want string }{
		{ab + "define: {A: a*b, J: 'integral(A*x, x, 0, b)'}", "a*b^3/2 []"},
		{ab + "define: {J: 'integral(1/(a + (b - a)*x), x, 0, 1)'}", "ln(b/a)/(b - a) [b != a]"},
		{ab + "define: {J: 'integral(exp((a - b)*x), x, 0, inf)'}", "1/(b - a) [b > a]"},
		{ab + "define: {J: 'integral(if(x < a, 1, 0), x, 0, b)'}", "min(b, a) []"},
		// An assumption is no condition, as it may name more than givens.
		{ab + "define: {gap: b - a, J: abs(gap)}\nassume: [gap > 0]", "b - a []"},
		{ab + "unknowns: {J: 1, y: 1}\nequations: [J + y = a, J = b*y]", "a*b/(b + 1) []"},
		{ab + "unknowns: {J: 1}\nequations: [J^2 = a]", "<nil> []"},
		{ab + "define: {J: 'integral(sin(x^2), x, 0, a)'}", "<nil> []"},
	} {
		s, r := resultJ(t, test.problem)
		if got := fmt.Sprint(s.Value(r)); got != test.want {
			t.Errorf("%s\ngot %s, want %s", test.problem, got, test.want)
		}
	}
}
