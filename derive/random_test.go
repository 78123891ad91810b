package derive

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
)

var (
	randomModels = flag.Int("models", 150, "how many random models to try")
	firstModel   = flag.Uint64("first", 0, "the seed of the first")
)

// grammar has the ways to write out each capital letter. J is the result, or N a
// nested one, and F the function g(x) that they use, or X one that float64
// cannot hold. P ends the recursion of F.
//
// The givens s, h and e only set scales: a model's value does not depend on them.
var grammar = map[rune][]string{
	'J': {
		"integral(g(x/s), x, L*s, U*s)/s", "integral(g(x/s), x, K*s, K*s)/s", "integral(F*g(x), x, L, U)",
		"g(argmax(g(x/s), x, L*s, U*s)/s)", "g(argmin(g(x), x, L, U))", "h*g(argmax(h*g(x), x, L, U))/h", "integral(h*g(x), x, L, U)/h", "abs(g(argmax(abs(g(x)), x, L, U)))",
		"root(g(x/s) + 2*x/s - K, x, L*s, U*s)/s", "root(g(x) - K, x, L, U)",
		"diff(g(x/s), x, K*s)*s", "diff(g(x), x, K + 0.173)", "diff(g(x)*(x - a), x, a)", "diff(diff(g(x), x, t), t, K + 0.173)",
		"diff(integral(g(x - t)*P, x, L, U), t, 0.173*K)", "diff(integral(g(x), x, L, t), t, K + 0.173)",
		"diff(root(g(x)/4 + 5*x - t, x, -9, 9), t, K)", "integral(diff(g(t), t, x)*P, x, L, U)",
	},
	'N': {
		"integral(integral(if(R, P + y, y), y, 0, 3), x, 0, 3)", "integral(integral(if(R, 1, 0), y, 0, 3), x, 0, 3)",
		"integral(integral(g(y)*P, y, L, x), x, L, U)", "integral(integral(g(x - y), y, 0, b), x, L, U)",
		"integral(root(y^3 + y - g(x)/4, y, -9, 9), x, L, U)", "root(integral(1 + abs(g(y)), y, 0, x) - b, x, 0, 4)",
		"w(argmax(w(x), x, L, U))", "diff(w(t), t, K + 0.173)",
	},
	'R': {
		"(x - a)^2 + (y - b)^2 < Z^2", "abs(x - a) + 2*abs(y - b) < Z", "x + y > a + b - Z and y - x > b - a - Z and y < b + Z",
		"(x + y - a - b)^2 + 3*(x - a)^2 < Z^2", "x*y < K", "y < P", "max(abs(x - a), abs(y - b)) < Z",
	},
	'Z': {"0.5", "0.03", "0.002"},
	'X': {"h^10*F/(h^2)^5", "((1 + e*F) - 1)/e"},
	'F': {
		"F + F", "F - F", "F*F", "K*F", "abs(F)", "max(F, F)", "min(F, F)", "if(C, F, F)", "if(C, F, F)", "F*sign(x - K)",
		"sqrt(max(0, F))", "max(0, F)^1.5", "F/(1 + F^2)", "sin(F)", "atan(F)", "exp(-F^2)", "P*(x - a)/abs(x - a)",
		"if(x == a, 0, (x - a)*P)", "acos(max(-1, min(1, P)))", "atan2(x - K, K)", "max(0, sin(W*x) - 0.98)", "sin(W*x)*exp(-(x - a)^2)",
		"P", "P",
	},
	'C': {"x < K", "x <= K", "x > K", "P < P", "a < x and x < a + Z", "x < K or x > b", "sin(7*x) > 0.3"},
	'P': {"x", "x - K", "K - x", "K*x", "x^2 - K", "x*(b - x)", "sin(x)", "cos(2*x)", "exp(-x)", "1/(4 + x)", "K", "0"},
	'W': {"9", "9", "20*pi", "60", "300"},
	'K': {"a", "b", "c", "a", "b", "1", "2", "0", "a/3", "b - a"},
	'L': {"0", "0", "-1", "c - 1", "-b"},
	'U': {"3", "b + 1", "a + b", "pi"},
}

// write returns a random formula from template.
func write(random *rand.Rand, template string, depth int) string {
	var text strings.Builder
	for _, r := range template {
		if r == 'F' && depth <= 0 {
			r = 'P'
		}
		if ways := grammar[r]; ways == nil {
			text.WriteRune(r)
		} else if r == 'F' {
			text.WriteString("(" + write(random, ways[random.IntN(len(ways))], depth-1) + ")")
		} else {
			text.WriteString("(" + write(random, ways[random.IntN(len(ways))], depth) + ")")
		}
	}
	return text.String()
}

// randomModel returns a problem file, the data at which its result has the same
// value at moderate scales, and a grid on which the reference sees all of it.
func randomModel(seed uint64) (text string, data map[string]float64, fineGrid int) {
	random := rand.New(rand.NewPCG(seed, 11))
	between := func(low, high float64) float64 { return math.Round(1000*(low+(high-low)*random.Float64())) / 1000 }
	one := func(options ...string) string { return options[random.IntN(len(options))] }
	data = map[string]float64{"a": between(0.4, 1.6), "b": between(1, 2.4), "c": between(-0.9, 0.9), "s": 1, "h": 1, "e": 1}
	result, depth, fineGrid := "J", 1+random.IntN(3), 5000
	if random.IntN(16) == 0 {
		result, depth, fineGrid = "N", 1, 200
	}
	g := write(random, "F", depth)
	if random.IntN(80) == 0 {
		g = write(random, "X", 1)
	}
	if result == "N" {
		g = strings.NewReplacer("300", "3", "60", "2", "20*pi", "pi").Replace(write(random, "F", depth))
	}
	j := write(random, result, 1)
	return fmt.Sprintf(`given:
  a: %v
  b: %v
  c: {value: %v, min: -1, max: 1}
  s: {value: %s, fixed: true}
  h: {value: %s, fixed: true}
  e: {value: %s, fixed: true}
define:
  g(x): '%s'
  w(x): 'integral(g(t), t, 0, x) - x^2/4'
  J: '%s'
results: {J: {}}
`, data["a"], data["b"], data["c"], one("1", "1", "1e-9", "3e-15", "7e8", "1e20"), one("1e-34", "1e40"), one("1e-9", "1e-30"), g, j), data, fineGrid
}

// Each random model goes to the numerics and the algebra, which Check holds
// against each other, and both are held against the reference.
func TestRandomModels(t *testing.T) {
	var judged, confirmed, exact, withheld int
	for seed := *firstModel; seed < *firstModel+uint64(*randomModels); seed++ {
		text, data, fineGrid := randomModel(seed)
		fail := func(format string, args ...any) {
			t.Errorf("model %d: %s\n%s", seed, fmt.Sprintf(format, args...), text)
		}
		p, err := catalog.Parse("random.yaml", []byte(text))
		if err != nil {
			fail("%v", err)
			continue
		}
		o, checkers, err := check(t.Context(), p, Options{})
		if err != nil {
			fail("%v", err)
			continue
		}
		r, part := o.Results[0], p.Parts[0]
		if r.contradiction != nil {
			fail("%s", r.Reason)
		}
		// A coarse grid will do, unless it disagrees.
		a, b := data["a"], data["b"]
		var want float64
		var unsure, differs bool
		for _, grid := range []int{24, fineGrid} {
			ref := &reference{part: part, data: data, grid: grid, hints: []float64{a, b, data["c"], a / 3, b - a, 0, 1, 2}}
			want = ref.value(part.Define("J").Expr, nil)
			unsure, differs = ref.unsure, r.HasValue != (want == want) || r.HasValue && math.Abs(r.Value-want) > 3e-7+1e-6*math.Abs(want)
			if unsure || !differs {
				break
			}
		}
		if unsure {
			continue
		}
		switch judged++; {
		case differs && r.HasValue:
			fail("it comes to %v, want %v", r.Value, want)
		case differs:
			withheld++
			t.Logf("model %d is %v, but %s\n%s", seed, want, r.Reason, text)
		case r.HasValue:
			if confirmed++; checkers[part].exactValues[r.Spec].formula != nil {
				exact++
			}
		}
	}
	t.Logf("of %d models the reference judges %d: %d values confirmed, %d of them with the algebra's; %d withheld; the rest rightly have none",
		*randomModels, judged, confirmed, exact, withheld)
	if n := *randomModels; n >= 100 && (confirmed < n/2 || exact < n/5 || withheld > n/25) {
		t.Error("too few were confirmed")
	}
}
