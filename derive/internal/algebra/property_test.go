package algebra_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas"
)

var (
	rounds = flag.Int("rounds", 20, "random models of each kind")
	seed   = flag.Uint64("seed", 1, "of the random models")
)

// The ranges overlap, and two of them hold zero, so that signs cannot be taken for granted.
const randomGivens = `given:
  a: {value: 1.3, min: 0.4, max: 2.9}
  b: {value: 2.1, min: 0.7, max: 3.7}
  c: {value: 0.7, min: -1.9, max: 2.3}
  d: {value: -0.45, min: -2.7, max: 0.9}
  k: {value: 2, fixed: true}
  n: {value: 2, choices: [-1, 0, 1, 2]}
`

// A generator writes random formulas.
type generator struct{ *rand.Rand }

func (g generator) pick(options ...string) string { return options[g.IntN(len(options))] }

// expand fills in a template: each K is a constant, each E a formula in the
// givens, and each F a formula that may hold x too.
func (g generator) expand(template string, depth int) string {
	var b strings.Builder
	for _, r := range template {
		switch r {
		case 'K':
			b.WriteString(g.pick("a", "b", "c", "d", "a", "b", "c", "k", "n", "1", "2", "(1/2)", "(-1)"))
		case 'E':
			b.WriteString("(" + g.formula(depth, "K") + ")")
		case 'F':
			b.WriteString("(" + g.formula(depth, "x", "x", "x", "x - K", "K*x", "x^2 + K", "K") + ")")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (g generator) formula(depth int, leaves ...string) string {
	if depth == 0 {
		return g.expand(g.pick(leaves...), 0)
	}
	shape := g.pick("# + #", "# - #", "#*#", "#*#", "#/#", "#^2", "#^3", "1/#", "#^a", "#^(3/2)", "#^(1/3)",
		"sqrt(#)", "sqrt(#^2)", "sqrt(#*#)", "exp(#)", "ln(#)", "ln(#^2)", "sin(#)", "cos(#)", "tan(#)", "sin(#/2)", "cos(2*#)",
		"atan(#)", "asin(#/4)", "acos(#/4)", "atan2(#, #)", "sinh(#)", "tanh(#)", "asinh(#)", "acosh(#)", "atanh(#/4)",
		"abs(#)", "sign(#)", "min(#, #)", "max(#, #)", "if(# < #, #, #)")
	for strings.Contains(shape, "#") {
		shape = strings.Replace(shape, "#", "("+g.formula(g.IntN(depth), leaves...)+")", 1)
	}
	return shape
}

// A family is templates for the rest of a problem file, whose result is J.
type family struct {
	name      string
	depth     int
	templates []string
}

func defining(templates ...string) (list []string) {
	for _, t := range templates {
		list = append(list, "define: {J: '"+t+"'}")
	}
	return list
}

var families = []family{
	{"rewrites", 3, defining("E", "E*E", "E - E")},
	{"derivatives", 2, defining("diff(F*F, x, K)", "diff(F, x, K + K)", "diff(integral(abs(y - x)*y, y, K, F), x, K)")},
	{"integrals", 2, defining("integral(F, x, K, K)", "integral(F, x, 0, K)", "integral(x*F, x, 0, 2*pi)", "integral(F*exp(-x), x, 0, inf)")},
	{"products", 1, defining("integral(F*F, x, K, K)", "integral(F/F, x, 0, K)", "integral(F/F/F, x, K, inf)", "integral(1/(K + K*cos(x) + K*sin(x)), x, K, 7)")},
	{"roots", 2, defining("root(F - K, x, K, K)", "root(F - K, x, 0, 5)", "root(F - x, x, -3, 4)")},
	{"extrema", 1, defining("argmax(F, x, K, K)", "argmin(F*F, x, 0, b)", "argmax(F - F, x, -1, 4)")},
	{"equations", 1, []string{
		"unknowns: {x: 1}\nequations: ['F = K']\ndefine: {J: x}",
		"unknowns: {x: {unit: 1, min: 0, max: 4}}\nequations: ['F + F = K']\ndefine: {J: x}",
		"unknowns: {x: {unit: 1, min: 0, max: 3}, J: 1}\nequations: ['F = K*J', 'x + K*J = K']",
		"unknowns: {x: 1, y: 1, J: 1}\nequations: ['K*x + K*y + J = K', 'K*x + y + K*J = K', 'x + K*y + K*J = 1']",
		"unknowns: {x: {unit: 1, min: 0}, J: 1}\nequations: ['x^2 + K*J^2 = K', 'J = K*x + K']",
		"unknowns: {x: {unit: 1, min: 0}, J: {unit: 1, min: d}}\nequations: ['x*J = K', 'max(x, K) + K*J = K']",
	}},
	{"jumps", 1, []string{
		"define: {f(x): 'if(x < K, F, F)', J: 'f(argmax(f(x), x, -1, 3))'}",
		"define: {f(x): 'if(x <= K, K*x, K - x)', J: 'f(argmax(abs(f(x)), x, -2, 4))'}",
		"define: {f(x): 'x^2 + K*sign(x - K)', m: 'argmin(f(x), x, -2, 4)', J: 'm + f(m)'}",
		"define: {J: 'diff(if(x == K, K, F) + max(F, K), x, K)'}",
	}},
}

// Whatever the algebra derives or proves for a random model, the numerics
// confirm at random points: each rewrite keeps the value, each antiderivative
// gives the quadrature's, and a formula that is changed is not called equal.
func TestSoundness(t *testing.T) {
	for i, f := range families {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			confirmed := 0
			for round := range *rounds {
				g := generator{rand.New(rand.NewPCG(*seed, uint64(round*len(families)+i)))}
				if checkRandom(t, g, g.expand(g.pick(f.templates...), f.depth)) {
					confirmed++
				}
			}
			if t.Logf("%d of %d confirmed", confirmed, *rounds); confirmed < *rounds/10 {
				t.Errorf("only %d of %d models were derived and confirmed", confirmed, *rounds)
			}
		})
	}
}

// checkRandom reports whether a formula was derived for the model, and confirmed.
func checkRandom(t *testing.T, g generator, body string) bool {
	p, err := catalog.Parse("random.yaml", []byte(randomGivens+body+"\nresults: {J: {}}\n"))
	if err != nil {
		return false
	}
	s, r := algebra.New(t.Context(), p.Parts[0]), p.Parts[0].Results[0]
	d := s.Derive(r)
	if strings.Contains(d.Reason, "fault") {
		t.Errorf("%s\n%s", body, d.Reason)
	}
	if d.Formula == nil {
		return false
	}
	wrong, decided := refutes(t, body, d.Formula, d.Conditions)
	if wrong != "" {
		t.Errorf("%s\nderived %s, provided %q, but %s", body, d.Formula, d.Conditions, wrong)
	}
	for _, change := range []string{"#", "#*(1 + 1e-6)", "-#", "abs(#)", g.expand("if(K < K, #, 0)", 0), g.expand("# + sqrt(K^2) - K", 0)} {
		form, err := formulas.Parse(strings.Replace(change, "#", "("+d.Formula.String()+")", 1))
		if err != nil {
			return false
		}
		if proof := s.Prove(r, form); strings.Contains(proof.Reason, "fault") {
			t.Errorf("%s\n%s", body, proof.Reason)
		} else if proof.Proved && (change != "#" || fmt.Sprint(proof.Conditions) != fmt.Sprint(d.Conditions)) {
			if wrong, _ := refutes(t, body, form, proof.Conditions); wrong != "" {
				t.Errorf("%s\nproved %s, provided %q, but %s", body, form, proof.Conditions, wrong)
			}
		}
	}
	return decided
}

// refutes says where the numerics find form to differ from the model although the conditions hold.
func refutes(t *testing.T, body string, form *formulas.Expr, conditions []string) (where string, decided bool) {
	if len(conditions) > 0 {
		body += "\nassume: ['" + strings.Join(conditions, "', '") + "']"
	}
	p, err := catalog.Parse("random.yaml", []byte(randomGivens+body+"\nresults: {J: {}}\n"))
	if err != nil {
		return "a condition does not load: " + err.Error(), true
	}
	m, err := model.Compile(t.Context(), p.Parts[0])
	if err != nil {
		return "", false
	}
	m.Sample(16, 0)
	found, err := m.Compare(p.Parts[0].Results[0], form)
	if err != nil || found.Breach == nil {
		return "", err == nil
	}
	shown := found.Breach.Exhibit()
	for _, q := range shown.Data {
		if q.SI() != 0 && math.Abs(q.SI()) < 1e-9 {
			return "", false // so near a 0/0 that even high precision cancels
		}
	}
	return fmt.Sprintf("at %v the model is %v and the formula %v %s", shown.Data, shown.Model, shown.Formula, shown.NoValue), true
}
