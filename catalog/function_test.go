package catalog

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// functions lists what the witnesses are told of the last part of p.
func functions(p *Problem) (lines []string) {
	part := p.Parts[len(p.Parts)-1]
	for i, ode := range part.ODEs {
		for k, f := range ode.Functions {
			lines = append(lines, fmt.Sprintf("%d: %s(%s in %s) of order %d by %s", i, f.Name, f.Range.Variable, f.Range.Unit, f.Order, ode.Equations[k].Label))
		}
	}
	for _, f := range part.Functions {
		if f.UpToFactor {
			lines = append(lines, f.Name+" up to a factor")
		}
	}
	for _, u := range part.Unknowns {
		if u.UpToFactor {
			lines = append(lines, u.Name+" up to a factor")
		} else if u.First || u.Mode > 0 {
			lines = append(lines, u.Name+" above "+u.Min.Text)
		}
	}
	for _, r := range part.Results {
		if r.Range != nil {
			lines = append(lines, fmt.Sprintf("%s = %s at %s %s", r.Expr(), r.Formula.Expanded, r.Range.Place(), r.Range.Unit))
		}
	}
	return lines
}

func TestFunctionsAreDescribed(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"order through defines", `
given: {w: 2 kN/m, L: 3 ft, EI: 4 kN*m^2}
define: {M(s): EI*v''(s)}
unknowns:
  v(x): {unit: mm, from: 0, to: L}
equations: {load: M''(x) = -w, a: v(0) = 0, b: v(L) = 0, c: M(0) = 0, d: M(L) = 0}
results:
  M(x): {from: 0, to: L, formula: w*x*(L - x)/2}
  v(y): {at: 1 m, formula: M(2*y)*y^2/EI}
`, "0: v(x in ft) of order 4 by load|M(x) = w*x*(L - x)/2 at L/2 ft|v(y) = w*(2*y)*(L - 2*y)/2*y^2/EI at 1 m"},
		{"the variable from its use, and a first after the start", `
given: {tau: 2 min, t0: 0 s, x0: 1 m}
define: {gap(s): x(s) - x0/2}
unknowns:
  x(t): {unit: m, from: t0}
  y(t): {unit: m, from: 0}
  th: {unit: s, first: true}
equations: {p: tau*y'(t) = -y(t), q: tau*x'(t) = -x(t), a: x(t0) = x0, b: y(0) = x0, c: gap(th) = 0}
results: {th: {}}
`, "0: x(t in s) of order 1 by q|1: y(t in min) of order 1 by p|th above t0"},
		{"a load that is solved before the eigenvalue", `
given: {q: 1 kN/m, L: 3 m, EI: 4 kN*m^2}
unknowns:
  th(x): {unit: 1, from: 0, to: L}
  N(x): {unit: kN, from: 0, to: L}
  k: {unit: 1, mode: 1}
equations: {weight: N'(x) = -q, bending: EI*th''(x) + k*N(x)*th(x) = 0, a: N(L) = 0, b: th(0) = 0, c: th'(L) = 0}
results: {k: {}}
`, "0: th(x in m) of order 2 by bending|0: N(x in m) of order 1 by weight|th up to a factor|k above 0"},
		{"a function of an earlier part", `
parts:
  a:
    unknowns: {u(x): {unit: 1, from: 0, to: inf}}
    equations: {decay: u'(x) = -u(x), start: u(0) = 1}
  b:
    unknowns: {v(x): {unit: 1, from: 0, to: 1}}
    equations: {driven: v'(x) = a.u''(2*x), start: v(0) = a.u(inf)}
    results: {v(x): {formula: x}}
`, "0: v(x in 1) of order 1 by driven|1: a.u(x in 1) of order 1 by decay|v(x) = x at 1/2 1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got, want := functions(mustParse(t, c.text)), strings.Split(c.want, "|"); !slices.Equal(got, want) {
				t.Errorf("got %q\nwant %q", got, want)
			}
		})
	}
}

func TestJumpsInDifferentialEquations(t *testing.T) {
	const model = `
given: {a: 1, b: 2, c: 3}
tables: {stock(x): {units: [1, 1], rows: [[0, 1], [2, 3], [4, 4]], between: up}}
define: {k(x): "%s"}
unknowns: {v(x): {unit: 1, from: 0, to: 4}}
equations: ["%s", v(0) = 0, v'(0) = 0, v''(0) = 0]
results: {v(x): {}}`
	for _, c := range []struct{ k, equation, want string }{
		{"if(x < a, b, c)", "v'''(x) = k(x)", ""},
		{"if(x < a, b, c)", "k(x)*v'''(x) = 1", "warning: a coefficient of a third or higher derivative jumps"},
		{"if(x < a, b, c)", "v'''(x) = 1/k(x)", "warning: a coefficient of a third or higher derivative jumps"},
		{"if(x < a, b, c)", "diff(k(s)*v''(s), s, x) = 1", "`if(x < a, b, c)`, which jumps"},
		{"if(c < a, b, c*x)", "diff(k(s)*v''(s), s, x) = 1", ""},
		{"if(x < a, b, b*x)", "v'''(x) = k'(x)", "which jumps"}, // but for a = 1
		{"if(x < a, b, if(x < c, b*x/a, b*c/a))", "v'''(x) = k'(x)", ""},
		{"if(x < a, b, b*x/a)", "v'''(x) = k''(x)", "than its kink allows"},
		{"max(x - a, 0)", "v'''(x) = k''(x)", "than its kink allows"},
		{"stock(x)", "diff(k(s)*v''(s), s, x) = 1", "`stock(x)`, which jumps"},
		{"abs(x - a)*(x - a)", "v'''(x) = k''(x)", ""},
		{"-(x - a)^2*b*max(x - a, 0)/c", "v'''(x) = diff(k''(s), s, x)", ""},
		{"abs(x - a)*(x - a)", "v'''(x) = diff(k''(s), s, x)", "than its kink allows"},
		{"abs(x - a)*x", "v'''(x) = k''(x)", "than its kink allows"},
		{"abs(x - a)/(x - a)", "v'''(x) = k''(x)", "than its kink allows"},
		{"max(x - a, 0)^2", "v'''(x) = k''(x)", ""},
		{"integral(sign(s - a), s, 0, x)", "v'''(x) = k'(x)", ""},
		{"integral(sign(s - a), s, 0, x)", "v'''(x) = k''(x)", "which jumps"},
	} {
		got := ""
		if p, err := Parse("jump.yaml", fmt.Appendf(nil, model, c.k, c.equation)); err != nil {
			got = err.Error()
		} else if len(p.Warnings) > 0 {
			got = "warning: " + p.Warnings[0].Message
		}
		if !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%s with k = %s: got %q, want %q", c.equation, c.k, got, c.want)
		}
	}
}

func TestWhatChangesWithTheFactor(t *testing.T) {
	const model = `
given: {L: 1}
define: {y: "%s"}
unknowns: {v(x): {unit: 1, from: 0, to: L}, k: {unit: 1, mode: 1}}
equations: [v''(x) + k*v(x) = 0, v(0) = 0, v(L) = 0]
results: {y: {}}`
	for formula, changes := range map[string]bool{
		"k": false, "v(L/3)/v'(0)": false, "root(v'(x), x, 0, L)": false, "argmax(abs(v(x)), x, 0, L)": false,
		"integral(v'(x)^2, x, 0, L)/integral(v(x)^2, x, 0, L)": false, "abs(v(L/2))/sqrt(integral(v(x)^2, x, 0, L))": false,
		"ln(v(L/3)/v(L/2))": false, "if(v(L/3)*v(L/2) > 0, 1, 2)": false,
		"v(L/2)": true, "v(L/2)/sqrt(integral(v(x)^2, x, 0, L))": true, "argmax(v(x), x, 0, L)": true, "sign(v'(0))": true,
		"(v(L/3) + 1)/v(L/2)": true, "max(v(L/3), v(L/2))/v(L/2)": true, "if(v(L/2) > 0, 1, 2)": true,
	} {
		_, err := Parse("mode.yaml", fmt.Appendf(nil, model, formula))
		if (err != nil) != changes || changes && !strings.Contains(err.Error(), "changes with the factor") {
			t.Errorf("%s: got %v", formula, err)
		}
	}
}
