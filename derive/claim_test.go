package derive_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
)

// expectClaims holds claims against y, which model defines from givens. Each
// line is "claim => verdict", with ": words" if the evidence must hold these.
// A claim gets its verdict both from the problem's file and on its own.
func expectClaims(t *testing.T, givens, model, lines string) {
	t.Helper()
	problem := fmt.Sprintf("given: {%s}\ndefine: {y: '%s'}\nresults: {y: {printed: [%%s]}}", givens, model)
	check := func(printed string) *derive.Result {
		p, err := catalog.Parse("p.yaml", fmt.Appendf(nil, problem, printed))
		if err != nil {
			t.Fatal(err)
		}
		o, err := derive.Check(t.Context(), p, derive.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return o.Results[0]
	}
	r := check("")
	for line := range strings.Lines(lines) {
		text, want, _ := strings.Cut(strings.TrimSpace(line), " => ")
		verdict, words, _ := strings.Cut(want, ": ")
		spec, err := r.Part.ParseClaim(r.Spec, text)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		alone, err := derive.Judge(t.Context(), r, spec, derive.Options{})
		if err != nil {
			t.Fatal(err)
		}
		key := map[bool]string{true: "value", false: "formula"}[spec.Formula == nil]
		for _, c := range []*derive.Claim{alone, check(fmt.Sprintf("{%s: '%s'}", key, text)).Printed[0]} {
			said := c.Reason
			if d := c.Diagnosis; d != nil {
				said += "; " + d.Explanation + "; " + d.Suggestion
			}
			if string(c.Verdict) != verdict || !strings.Contains(said, words) {
				t.Errorf("%s for %s is %s (%s), want %s", text, model, c.Verdict, said, want)
			}
		}
	}
}

func TestPaddedIntegers(t *testing.T) {
	expectClaims(t, "a: 475.86 J", "a", `476 J => ok
		480 J => rounding: right to 2 figures
		480000 mJ => rounding
		480,000 mJ => rounding
		480e3 mJ => rounding
		0.48 kJ => ok
		470 J => wrong
		500 J => wrong
		-480 J => wrong
		480. J => wrong
		480.0 J => wrong
		4.80e2 J => wrong
		0.480 kJ => wrong
		480 N => wrong`)
	expectClaims(t, "a: -1040 N", "a", "-1000 N => rounding\n-1100 N => wrong")
	expectClaims(t, "a: 960 N", "a", "1000 N => wrong")
	expectClaims(t, "a: 22 N", "a", "20 N => wrong")
}

func TestRoundedCoefficients(t *testing.T) {
	const bar = "F: 30 N, x: 2 m"
	expectClaims(t, bar, "integral(F*sqrt(s/x), s, 0, x)", `0.667*F*x => ok: 0.667 stands for 0.666667
		0.67*F*x => ok
		.6666667*F*x => ok
		F*x/1.5 => ok
		1.33*F*x/2 => ok
		0.816^2*F*x => ok
		0.212*3.14*F*x => ok
		0.666*F*x => rounding: 0.667*F*x
		0.671*F*x => wrong
		0.66*F*x => wrong
		6.67*F*x => wrong: 6.67 should be 0.667
		0.7*F*x => wrong
		0.5*F*x => wrong
		-0.667*F*x => wrong
		0.667*F => wrong`)
	expectClaims(t, bar, "0.75*F*x", "0.7*F*x => wrong\n0.8*F*x => wrong")
	expectClaims(t, bar, "1.25*F*x", "1.2*F*x => wrong\n1.3*F*x => ok")
	expectClaims(t, bar, "22/15*F*x", "1.5*F*x => wrong\n1.47*F*x => ok")
	expectClaims(t, bar, "sqrt(2*pi)*F*x", "2.5*F*x => rounding")
	expectClaims(t, bar, "0.696*F*x", "0.70*F*x => ok\n0.7*F*x => wrong")
	// The largest deflection of a propped cantilever under a uniform load.
	expectClaims(t, bar, "(39 + 55*sqrt(33))/65536*F*x", "F*x/185 => ok\nF*x/184 => wrong\n0.00542*F*x => ok")
	expectClaims(t, bar, "5*F*x/384", "5*F*x/385 => wrong\nF*x/77 => wrong")
	expectClaims(t, "V: 2 m^3", "(6*V/pi)^(1/3)", "1.24*V^0.333 => ok: 0.333 stands for 1/3\n1.24*V^0.35 => wrong")
	expectClaims(t, "T: 300 K, r: 8", "T*r^(2/7)", "T*r^0.286 => ok\nT*r^0.28 => wrong")
	expectClaims(t, "a: 1 m, b: 2 m, c: 3 m", "a/3 + sqrt(2)*b - ln(2)*c", `0.333*a + 1.414*b - 0.693*c => ok
		0.333*a + 1.424*b - 0.700*c => wrong`)
	expectClaims(t, "a: 1 m, b: 1.2 m", "if(a > b, a/3, b/7)", "if(a > b, 0.333*a, 0.143*b) => ok\nif(a > b, 0.343*a, 0.143*b) => wrong")
}

// A rounded coefficient leaves room at any one point, but none for a term or a factor that changes with the data.
func TestRoundingHidesNoSlip(t *testing.T) {
	expectClaims(t, "F: 30 N, w: 0.001 N", "2*F/3 + w", "0.67*F => wrong\n0.67*F + w => ok\n0.67*F - w => wrong")
	expectClaims(t, "F: 30 N, n: 1", "2*n*F/3", "0.667*F => wrong")
	expectClaims(t, "F: 30 N, e: {value: 0, min: 0, max: 0.001}", "2*F/3*(1 + e)", "0.667*F => wrong")
	expectClaims(t, "a: 2 m, b: 2 m", "2*a/3", "0.667*b => wrong")
	expectClaims(t, "a: 2 m", "0.014*a", "1.01*a - a => wrong")
}

func TestCoefficientsThatTakeInData(t *testing.T) {
	expectClaims(t, "P0: 200 kPa, V0: 3 L, r: 2", "integral(P0*V0/V, V, V0, r*V0)", `0.693 P0V0 => ok: with r = 2
		P0V0 ln 2 => ok: with r = 2
		P0V0 ln 3 => wrong
		0.69P₀V₀ => ok
		P0V0 ln r => ok
		1.10 P0V0 => wrong`)
	expectClaims(t, "c0: 3e8 m/s, gamma: {value: 2, min: 1.1}", "c0*sqrt(1 - 1/gamma^2)", "0.866c0 => ok\n0.867c0 => rounding\n0.886c0 => wrong: 0.886 should be 0.866 with gamma = 2; 0.866*c0")
}
