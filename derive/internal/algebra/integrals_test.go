package algebra_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/formulas"
)

var parameters = map[string]float64{"a": 1.3, "b": 2.1, "c": 0.7, "k": 0.9, "m": 1.6, "n": 2.4, "L": 3.2}

// equality returns the problem whose result J is the left side of line, with
// the right side as its closed form. Assumptions follow, after semicolons.
func equality(line string) (*catalog.Problem, error) {
	clauses := strings.Split(line, "; ")
	left, right, _ := strings.Cut(clauses[0], " = ")
	var givens []string
	for _, text := range append([]string{left, right}, clauses[1:]...) {
		e, err := formulas.Parse(text)
		if err != nil {
			return nil, err
		}
		for ref := range e.References() {
			if g := fmt.Sprint(ref.Name, ": ", parameters[ref.Name]); parameters[ref.Name] != 0 && !slices.Contains(givens, g) {
				givens = append(givens, g)
			}
		}
	}
	slices.Sort(givens)
	text := fmt.Sprintf("given: {%s}\ndefine: {J: %q}\nresults: {J: {formula: %q}}\n", strings.Join(givens, ", "), left, right)
	if len(clauses) > 1 {
		text += fmt.Sprintf("assume: [%q]\n", "("+strings.Join(clauses[1:], ") and (")+")")
	}
	return catalog.Parse("equality.yaml", []byte(text))
}

// dataLines returns the lines of a file of test data, but for comments.
func dataLines(t testing.TB, path string) (lines []string) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			lines = append(lines, line)
		}
	}
	return lines
}

func TestIntegrals(t *testing.T) {
	for _, line := range dataLines(t, "testdata/integrals.txt") {
		p, err := equality(line)
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		derivesAndProves(t, line, p)
	}
}

// These overflow or converge too slowly for a quadrature to confirm them.
func TestIntegralsBeyondQuadrature(t *testing.T) {
	for _, line := range []string{
		"integral(1/(x*ln(x)^2), x, 1 + a, inf) = 1/ln(1 + a)",
		"integral(ln(1 + a^2/x^2), x, 0, inf) = pi*a",
		"integral(1/(x^5*(exp(a/x) - 1)), x, 0, inf) = pi^4/(15*a^4)",
		"integral(1 - erf(a*x), x, 0, inf) = 1/(a*sqrt(pi))",
		"integral(sin(a*x)/x, x, 0, inf) = pi/2",
		"integral(sin(a*x)^2/x^2, x, -inf, inf) = pi*a",
		"integral(cos(b*x)/(x^2 + a^2), x, 0, inf) = pi*exp(-a*b)/(2*a)",
		"integral(x*sin(b*x)/(x^2 + a^2), x, 0, inf) = pi*exp(-a*b)/2",
	} {
		if proof := proveEquality(t, line); !proof.Proved {
			t.Errorf("%s: %s", line, proof.Reason)
		}
	}
}

func proveEquality(t *testing.T, line string) algebra.Proof {
	t.Helper()
	p, err := equality(line)
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	r := p.Parts[0].Results[0]
	return algebra.New(t.Context(), p.Parts[0]).Prove(r, r.Formula.Expanded)
}
