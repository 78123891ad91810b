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
`, "0: v(x in ft) of order 4 by load|M(x) = w*x*(L - x)/2 at L/2 ft|v(y) = w*(2*y)*(L - 2*y)/2*y^2/EI at 1 ft"},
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
