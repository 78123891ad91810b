package ode

import (
	"strconv"
	"strings"
	"testing"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/exact/exacttest"
)

// system returns the one whose residual, in x and in y0, y1 and so on for the function
// and its derivatives, is text. It runs from lo to hi.
func system(f *exacttest.Fixture, text string, order int, lo, hi string) System {
	return System{
		Workspace: f.W, Variable: "x", Orders: []int{order}, Range: f.Span(lo, hi),
		Residuals: func(x *exact.Var, y Jet, _ bool) []exact.Value {
			f.Vars["x"] = x
			for k, v := range y[0] {
				f.Values["y"+strconv.Itoa(k)] = v
			}
			return []exact.Value{f.Value(text)}
		},
	}
}

func values(f *exacttest.Fixture, list string) (out []exact.Value) {
	for text := range strings.SplitSeq(list, ", ") {
		out = append(out, f.Value(text))
	}
	return out
}

// examples has, for each rule, the coefficients of an operator on (1, 2) that it applies to.
var examples = map[string]string{
	"constant coefficients":    "a, 1, 1",
	"missing function":         "0, 1, x",
	"integrating factor":       "2, x",
	"Cauchy-Euler":             "-1, x + 1, (x + 1)^2",
	"exact equation":           "2, 4*x, 1 + x^2",
	"normal form":              "a*x, 2, x",
	"Liouville transformation": "a, 0, x^4",
}

// Each rule gives, for its example, as many solutions as the order.
func TestRules(t *testing.T) {
	if len(examples) != len(rules) {
		t.Fatalf("there are %d rules, but %d examples", len(rules), len(examples))
	}
	for _, r := range rules {
		f := exacttest.New(t, exact.Options{})
		f.Check(r.name, func() (right bool) {
			f.Over("1", "2", func(x *exact.Var) {
				op := operator(values(f, examples[r.name]))
				found := r.solve(f.W, op, exact.Value{}, x)
				right = len(found.basis) == op.order()
				for _, b := range found.basis {
					right = right && !b.IsZero() && f.W.Vanishes(exact.Dot(op, derivatives(f.W, b, x, op.order())))
				}
			})
			return right
		})
	}
}

func TestWrongRuleIsCaught(t *testing.T) {
	right := rules
	t.Cleanup(func() { rules = right })
	for why, found := range map[string][]string{
		"a wrong solution":            {"1", "cos(x), sin(2*x)"},
		"a wrong particular solution": {"2", "cos(x), sin(x)"},
		"dependent solutions":         {"1", "cos(x), 2*cos(x)"},
	} {
		f := exacttest.New(t, exact.Options{})
		rules = []rule{{"wrong", func(*exact.Workspace, operator, exact.Value, *exact.Var) family {
			return family{particular: f.Value(found[0]), basis: values(f, found[1])}
		}}}
		if f.Cases(func() { system(f, "y2 + y0 - 1", 2, "0", "").General(values(f, "u, v")) }) == nil {
			t.Errorf("%s passed", why)
		}
	}
}

func TestInitialValues(t *testing.T) {
	const ends = ""
	for _, test := range []struct{ residual, start, at, want string }{
		{"y2 + a^2*y0", "1, 0", "b", "cos(a*b)"},
		{"y2 + 2*a*y1 + a^2*y0", "0, 1", "b", "b*exp(-a*b)"},
		{"y2 + y0 - 2*cos(x)", "0, 0", "b", "b*sin(b)"},
		{"y2 - y0 - exp(x)*4*x", "0, 0", "1", "(exp(1) - exp(-1))/2"},
		{"y3 + y0", "1, -1, 1", "b", "exp(-b)"},
		{"y2 - abs(x - 1)", "0, 0", "2", "1"},
		{"y2 + y0 - 1/cos(x)", "0, 0", "1", "sin(1) + cos(1)*ln(cos(1))"},
		{"y1 - y0^2", "1/a", "1/2", "1/(a - 1/2)"},
		{"y1 - y0^2", "1/a", "3", ends},
		{"y1 - y0*(1 - y0)", "1", "b", "1"},
		{"y1 + y0 - exp(x)*y0^2", "1/2", "1", "exp(-1)"},
		{"y1 + 1 + abs(y0)", "1", "ln(4)", "-1"},
		{"y0*y2 + y1^2", "1, 1", "4", "3"},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.residual, func() bool {
			start := values(f, test.start)
			v, exists := system(f, test.residual, len(start), "0", "").From(Jet{start}).At(0, 0, f.Value(test.at))
			return exists == (test.want != ends) && (!exists || f.Equals(v, test.want))
		})
	}
}

func TestPersistent(t *testing.T) {
	for residual, want := range map[string]int{"y2 + y0": 2, "y2 - y0 - 1": 1, "y2": 1, "y2 + y1": 0, "y2 + 2*y1 + 2*y0": 0} {
		f := exacttest.New(t, exact.Options{})
		f.Check(residual, func() bool {
			return len(system(f, residual, 2, "0", "").General(values(f, "u, v")).Persistent(0, 0)) == want
		})
	}
}

func TestArrive(t *testing.T) {
	const never = ""
	for _, test := range []struct{ residual, start, level, time, velocity string }{
		{"y2 + 2", "0, a", "0", "a", "-a"},
		{"y2 + y0", "a, 0", "-a/2", "2*pi/3", "-sqrt(3)*a/2"},
		{"y2 - 2*y0^3", "1, 1", "b + 1", "b/(b + 1)", "(b + 1)^2"},
		{"y1 - 1 - y0^2", "0", "b", "atan(b)", "1 + b^2"},
		{"y2 - 1", "0, 0", "-1", never, ""},
	} {
		f := exacttest.New(t, exact.Options{})
		f.Check(test.residual, func() bool {
			start := values(f, test.start)
			event := func(y Jet) exact.Value { return y[0][0].Sub(f.Value(test.level)) }
			a, arrives := system(f, test.residual, len(start), "0", "").Arrive(Jet{start}, event, func(Leg) {})
			if !arrives || test.time == never {
				return !arrives && test.time == never
			}
			return a.Untimed == nil && f.Equals(a.Time, test.time) && f.Equals(a.Jet[0][1], test.velocity)
		})
	}
}
