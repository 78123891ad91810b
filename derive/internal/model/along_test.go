package model

import (
	"testing"

	f "github.com/derive/derive/formulas"
)

// Another witness's value of a function is held to the whole range, not only to the result's place.
func TestContradictionCoversTheRange(t *testing.T) {
	m, r := compileText(t, t.Context(), "given: {L: 2}\ndefine: {y(x): 'integral(s, s, 0, x)'}\nresults: {y(x): {from: 0, to: L}}")
	for text, differs := range map[string]bool{"x^2/2": false, "x^2/2 + max(x - 0.99*L, 0)": true} {
		e, _ := f.Parse(text)
		if breach := m.Contradiction(r, e, nil); (breach != nil) != differs {
			t.Errorf("%s: got the breach %v", text, breach)
		} else if differs && breach.Exhibit().At.SI() <= 1.98 {
			t.Errorf("%s is said to differ at %v", text, breach.Exhibit().At)
		}
	}
}
