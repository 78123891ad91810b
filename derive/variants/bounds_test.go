package variants_test

import (
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/variants"
)

func drawText(t *testing.T, text string, where ...string) (*variants.Set, string) {
	t.Helper()
	p, err := catalog.Parse("test.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	set, err := variants.Draw(t.Context(), p, 15, variants.Options{Where: where, Tolerance: 1e-4})
	if err != nil {
		t.Fatal(err)
	}
	return set, catalog.Errors(set.Warnings).Error()
}

func TestPlainBoundsAndPrefer(t *testing.T) {
	const problem = "given: {eps: 0.8, a: 3 m, b: 2.5 m}\ndefine: {L: a - b, q: eps*a}\nresults: {L: {}, q: {}}\n"
	_, warnings := drawText(t, problem)
	for _, advice := range []string{"`prefer: [eps <= 1]`", "`prefer: [L > 0]`"} {
		if !strings.Contains(warnings, advice) {
			t.Errorf("no %s in the warnings %q", advice, warnings)
		}
	}
	for _, cure := range []string{"prefer: [eps <= 1, L > 0]", "prefer: eps <= 1\nparts: {p: {prefer: L > 0, results: {q: {}}}}"} {
		set, warnings := drawText(t, problem+cure)
		for _, v := range set.Variants {
			if v.Given[0].Value.SI() > 1 || v.Answers[0].Value <= 0 || warnings != "" {
				t.Fatalf("with %s, a variant has %v and L = %v; warnings %q", cure, v.Given, v.Answers[0].Value, warnings)
			}
		}
	}
}

func TestConditionsAreReadLikeTheData(t *testing.T) {
	const problem = "given: {th: 40 deg, n: 1500 rpm, c: 3}\ndefine: {y: c*n*sin(th)}\nresults: {y: {}}"
	set, warnings := drawText(t, problem, "th < 45", "n > 25 Hz", "6/c > 2")
	for _, v := range set.Variants {
		number := func(i int) float64 { x, _ := v.Given[i].Value.Number().Float64(); return x }
		if number(0) >= 45 || number(1) <= 1500 || number(2) >= 3 {
			t.Errorf("a variant has %v", v.Given)
		}
	}
	if !strings.Contains(warnings, "`45` has no unit, and is taken in `deg`") {
		t.Errorf("the warnings are %q", warnings)
	}
}
