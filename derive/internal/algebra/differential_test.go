package algebra_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/formulas"
)

const differential = "testdata/differential.txtar"

func TestDifferentialEquations(t *testing.T) {
	t.Parallel()
	for _, p := range models(t, differential) {
		if !strings.HasPrefix(p.ID, "stated-") {
			derivesAndProves(t, p.ID, p)
			continue
		}
		s := algebra.New(t.Context(), p.Parts[0])
		for _, r := range p.Parts[0].Results {
			if proof := s.Prove(r, r.Formula.Expanded); !proof.Proved {
				t.Errorf("%s %s: not proved: %s", p.ID, r.Name, proof.Reason)
			}
		}
	}
}

// No closed form is proved once it is changed a little: as a whole or, if it is a
// function, on a random stretch only, or by a bump that keeps its ends.
func TestPerturbedSolutionsAreNotProved(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(14, 1))
	for _, p := range models(t, differential) {
		for _, part := range p.Parts {
			s := algebra.New(t.Context(), part)
			for _, r := range part.Results {
				slight := formulas.Rat(big.NewRat(1+random.Int64N(9), 1e15))
				errors := []*formulas.Expr{slight}
				if r.Range != nil && len(part.Unknowns) == 0 {
					share := fmt.Sprintf("(%s - (%s))/(%s - (%[2]s))", r.Range.Variable, r.Range.From.SI(), r.Range.To.SI())
					from := 5 + random.IntN(5)
					errors = append(errors,
						parse(t, fmt.Sprintf("if(%s > %d/10 and %[1]s < %[2]d/10 + 1/1000, %s, 0)", share, from, slight)),
						parse(t, fmt.Sprintf("%s*(%s)^4*(1 - %[2]s)^4", slight, share)))
				}
				for _, e := range errors {
					form := formulas.New(formulas.Mul, r.Formula.Expanded, formulas.New(formulas.Add, formulas.Int(1), e))
					if closed, err := part.Close(r, form); err != nil {
						t.Errorf("%s %s: %v", p.ID, r.Name, err)
					} else if s.Prove(r, closed.Expanded).Proved {
						t.Errorf("%s %s: proved %s", p.ID, r.Name, form)
					}
				}
			}
		}
	}
}

func parse(t *testing.T, text string) *formulas.Expr {
	t.Helper()
	e, err := formulas.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// provesOnlyNth checks that of forms, which list the roots J of a problem in order, only the nth is proved.
func provesOnlyNth(t *testing.T, problem string, forms []string, n int) {
	t.Helper()
	provesOnly(t, problem, forms[n-1], slices.Delete(slices.Clone(forms), n-1, n)...)
}

// A string with each end fixed or free has the eigenvalues (n*pi/L)^2 or ((n - 1/2)*pi/L)^2, here with a shift.
func TestOnlyTheNthModeIsProved(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 2))
	for range 24 {
		left, right, mode, shift := random.IntN(2), random.IntN(2), 1+random.IntN(6), random.IntN(3)
		var forms []string
		if left+right == 2 && shift > 0 {
			forms = append(forms, fmt.Sprint(shift)) // a rigid motion, which the shift lifts above zero
		}
		for n := 1; n <= 7; n++ {
			forms = append(forms, fmt.Sprintf("%d + ((%d - %d/2)*pi/L)^2", shift, n, (left+right)%2))
		}
		provesOnlyNth(t, fmt.Sprintf(`
given: {L: 2}
unknowns: {u(x): {unit: 1, from: 0, to: L}, J: {unit: 1, mode: %d}}
equations: [u''(x) + (J - %d)*u(x) = 0, u%s(0) = 0, u%s(L) = 0]`,
			mode, shift, strings.Repeat("'", left), strings.Repeat("'", right)), forms, mode)
	}
}

// The roots of a transcendental equation are told apart by their enclosures.
func TestOnlyTheNthConstantRootIsProved(t *testing.T) {
	forms := []string{"4*pi^2", "4*root(tan(z) - z, z, 4, 4.6)^2", "16*pi^2", "4*root(tan(z) - z, z, 7, 7.8)^2", "root(tan(z) - z, z, 4, 4.6)^2"}
	for mode := 1; mode <= 4; mode++ {
		provesOnlyNth(t, fmt.Sprintf(`
unknowns: {v(x): {unit: 1, from: 0, to: 1}, J: {unit: 1, mode: %d}}
equations: [v''''(x) + J*v''(x) = 0, v(0) = 0, v'(0) = 0, v(1) = 0, v'(1) = 0]`, mode), forms, mode)
	}
}

// A repeated eigenvalue counts as often as it has solutions, not as often as it is a root.
func TestRepeatedEigenvalues(t *testing.T) {
	for _, test := range []struct {
		equations string
		values    []string
	}{
		{"[J*x = a*x, J*y = a*y]", []string{"a", "a", ""}},
		{"[J*x = a*x + y, J*y = a*y]", []string{"a", ""}},
		{"[(J - a)^2*(J - 2*a)*x = y, (J + a)*y = 0]", []string{"a", "2*a", ""}},
	} {
		for i, want := range test.values {
			s, r := resultJ(t, fmt.Sprintf("given: {a: 2}\nunknowns: {x: 1, y: 1, J: {unit: 1, mode: %d}}\nequations: %s", i+1, test.equations))
			for _, form := range []string{"a", "2*a"} {
				if proof := s.Prove(r, parse(t, form)); proof.Proved != (form == want) {
					t.Errorf("%s: mode %d = %s: %+v", test.equations, i+1, form, proof)
				}
			}
		}
	}
}

// The motion sin(w*t) is at a level twice in each period.
func TestOnlyTheFirstEventIsProved(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 3))
	levels := map[int]string{0: "0", 1: "1/2", 2: "sqrt(3)/2", 3: "1", -1: "-1/2", -3: "-1"} // by the angle, in units of pi/6
	angles := []int{0, 1, 2, 3, -1, -3}
	for range 24 {
		angle, after := angles[random.IntN(len(angles))], random.IntN(20)
		var forms []string
		first := 0
		for n := range 36 {
			if (n-angle)%12 == 0 || (n+angle-6)%12 == 0 {
				if forms = append(forms, fmt.Sprintf("%d*pi/(6*w)", n)); n > after && first == 0 {
					first = len(forms)
				}
			}
		}
		provesOnlyNth(t, fmt.Sprintf(`
given: {w: 2}
unknowns: {x(t): {unit: 1, from: 0}, J: {unit: 1, first: true, min: %d*pi/(6*w)}}
equations: [x''(t) = -w^2*x(t), x(0) = 0, x'(0) = w, x(J) = %s]`, after, levels[angle]), forms, first)
	}
}

// An event that shares in fixing another unknown is not left out of its equations.
func TestEventThatFixesAnUnknown(t *testing.T) {
	provesOnly(t, `
given: {H: 2, g: 3}
unknowns: {y(t): {unit: 1, from: 0}, T: {unit: 1, first: true}, J: 1}
equations: [y''(t) = -g, y(0) = 0, y'(0) = J, y'(T) = 0, y(T) = H]`, "sqrt(2*g*H)", "sqrt(g*H)", "-sqrt(2*g*H)")
}

func TestLaterSwingsAreNotProved(t *testing.T) {
	const pendulum = `
given: {a: {value: 1, min: 0.2, max: 3}}
unknowns: {y(t): {unit: 1, from: 0}, J: {unit: 1, first: true}}
equations: [y''(t) = -sin(y(t)), y(0) = a, y'(0) = 0, `
	var quarters []string
	for n := 1; n <= 8; n++ {
		quarters = append(quarters, fmt.Sprint(n, "*ellipk(sin(a/2)^2)"))
	}
	for event, n := range map[string]int{"y(J) = 0": 1, "y'(J) = 0": 2, "y(J) = -a": 2, "y(J) = a": 4} {
		provesOnlyNth(t, pendulum+event+"]", quarters, n)
	}
}

// Each form meets its differential equation wherever it is smooth, yet is not the solution.
func TestNearSolutions(t *testing.T) {
	for _, test := range []struct{ why, equations, right, wrong string }{
		{"its slope jumps", "y''(x) + x*y(x) = x*(a - abs(x - a)), y(0) = 0, y(2*a) = 0", "", "a - abs(x - a)"},
		{"it jumps", "y'(x) = (y(x) - x)*(y(x) - 1 - x)*exp(x*y(x)) + 1, y(0) = 0", "x", "if(x < a, x, 1 + x)"},
		{"it misses a condition", "y'(x) = (y(x) - x)*(y(x) - 1 - x)*exp(x*y(x)) + 1, y(0) = 0", "x", "1 + x"},
		{"it has a pole", "y'(x) = y(x)^2, y(0) = 1/a", "", "1/(a - x)"},
		{"it has a hole", "y'(x) = 1, y(0) = 0", "x", "x*(x - a)/(x - a)"},
		{"it is wrong at a point", "y'(x) = 1, y(0) = 0", "x", "if(x == a, 0, x)"},
		{"it is wrong at an end", "y'(x) = 1, y(0) = 0", "x", "if(x > 0, x, 1)"},
		{"it rises again", "y'(x) = -2*sqrt(y(x)), y(0) = a^2", "max(a - x, 0)^2", "(a - x)^2"},
		{"it is wrong for equal data", "y''(x) = (a - 2)*y'(x), y(0) = 0, y'(0) = 1",
			"if(a == 2, x, (exp((a - 2)*x) - 1)/(a - 2))", "if(a == 2, 2*x, (exp((a - 2)*x) - 1)/(a - 2))"},
	} {
		text := "given: {a: 3}\nunknowns: {y(x): {unit: 1, from: 0, to: 2*a}}\nresults: {y(x): {}}\nequations: [" + test.equations + "]"
		p, err := catalog.Parse("near.yaml", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		s, r := algebra.New(t.Context(), p.Parts[0]), p.Parts[0].Results[0]
		if s.Prove(r, parse(t, test.wrong)).Proved {
			t.Errorf("%s was proved, though %s", test.wrong, test.why)
		}
		if test.right == "" {
			continue
		} else if proof := s.Prove(r, parse(t, test.right)); !proof.Proved {
			t.Errorf("%s: %s: %s", test.equations, test.right, proof.Reason)
		}
	}
}

// Whatever is derived for a random linear problem, with a load that steps and conditions anywhere, the numerics confirm.
func TestRandomLinearProblems(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(14, 4))
	pick := func(list ...string) string { return list[random.IntN(len(list))] }
	derived := 0
	const rounds = 40
	for range rounds {
		condition := func(at string) string {
			return pick("y("+at+")", "y'("+at+")", "y'("+at+") + y("+at+")", "integral(y(s), s, "+at+", 1/3)") + " = " + pick("0", "1", "a")
		}
		text := fmt.Sprintf("given: {a: {value: 0.6, min: 0.2, max: 0.9}, b: {value: 0.7, min: 0.5, max: 1}}\n"+
			"unknowns: {y(x): {unit: 1, from: 0, to: 1}}\nresults: {y(x): {}}\nequations: [%q, %q, %q]",
			pick("y''(x)", "y''(x) + b*y'(x)", "y''(x) - b^2*y(x)", "y''(x) + y(x)", "y''(x) + 2*y'(x) + y(x)", "(1 + x)*y''(x) + y'(x)", "y''(x) + y(1)")+" = "+
				pick("0", "x", "exp(-x)", "sin(x)", "if(x < a, 1, 0)", "max(x - a, 0)", "abs(x - 1/2)"), condition("0"), condition(pick("1", "1/2")))
		p, err := catalog.Parse("random.yaml", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		part := p.Parts[0]
		formula, _ := algebra.New(t.Context(), part).Value(part.Results[0])
		if formula == nil {
			continue
		}
		if derived++; numerics(t, part, 4)(part.Results[0], formula) == refuted {
			t.Errorf("%s\ncomes to %s", text, formula)
		}
	}
	if derived < rounds/2 {
		t.Errorf("only %d of %d were derived", derived, rounds)
	}
}

func BenchmarkDifferentialEquations(b *testing.B) {
	problems := models(b, differential)
	for b.Loop() {
		for _, p := range problems {
			for _, part := range p.Parts {
				s := algebra.New(b.Context(), part)
				for _, r := range part.Results {
					s.Prove(r, r.Formula.Expanded)
				}
			}
		}
	}
}

// The mode of a tapered column has a sine and a cosine for its constants, and either may be zero.
func TestAnEigenvalueAsksNothingOfItsMode(t *testing.T) {
	s, r := resultJ(t, `
given: {a: 2, L: 3}
unknowns: {v(x): {unit: 1, from: a, to: a + L}, J: {unit: 1, mode: 1}}
equations: [x^2*v''(x) + J*v(x) = 0, v(a) = 0, v(a + L) = 0]`)
	if proof := s.Prove(r, parse(t, "1/4 + (pi/ln(1 + L/a))^2")); !proof.Proved || len(proof.Conditions) > 0 {
		t.Errorf("got %+v", proof)
	}
}

func TestAFinIsWrittenWithOneArgument(t *testing.T) {
	p, err := catalog.Parse("fin.yaml", []byte(`
given: {m: 2, B: 1, L: 3, Ta: 1, Tb: 2}
unknowns: {T(x): {unit: 1, from: 0, to: L}}
equations: [T''(x) = m^2*(T(x) - Ta), T(0) = Tb, T'(L) = -m*B*(T(L) - Ta)]
results: {T(x): {}}`))
	if err != nil {
		t.Fatal(err)
	}
	value, _ := algebra.New(t.Context(), p.Parts[0]).Value(p.Parts[0].Results[0])
	if got := fmt.Sprint(value); !strings.Contains(got, "sinh") || strings.Contains(got, "L - x") == strings.Contains(got, "x - L") {
		t.Errorf("got %s", got)
	}
}
