package audit

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// The cases are the habits of real books, each cut down to a few lines.
func TestCases(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/cases.txtar")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(string(archive.Comment), "\n\n")
	rows := slices.Collect(strings.Lines(table))
	if len(rows) != len(archive.Files) {
		t.Fatalf("%d rows for %d texts", len(rows), len(archive.Files))
	}
	for i, file := range archive.Files {
		var name string
		var line, holds int
		if _, err := fmt.Sscan(rows[i], &name, &line, &holds); err != nil || name != file.Name {
			t.Fatalf("the row %q is not for %s: %v", rows[i], file.Name, err)
		}
		r := check(t, name, string(file.Data))
		isPlaced := line == 0 && r.Wrong == 0 || r.Wrong == 1 && len(r.Findings) == 1 && r.Findings[0].Line == line
		if !isPlaced || len(r.Doubts) > 0 || r.Holds < holds {
			t.Errorf("%sgot %+v", rows[i], r)
		}
	}
}

// A suggested repair must be one that an author could have meant.
func TestRepairsAreLikely(t *testing.T) {
	for text, want := range map[string]string{
		// 20 °C is a rise here, not 293 K.
		`$\delta = (12 \times 10^{-6}/^\circ\text{C})(20^\circ\text{C})(2\text{ m}) = 4.1\text{ mm}$`: "0.480 mm",
		// 39 for 32 would fit, as some change of one digit nearly always does.
		`$F = 32 \cdot 1.85 \cdot 2.41 = 173.9$`: "142.7",
	} {
		if r := check(t, "a.md", text); r.Wrong != 1 || r.Findings[0].Suggestion != want {
			t.Errorf("%s: got %+v, want the suggestion %s", text, r.Findings, want)
		}
	}
}

// An unknown function is never dropped, so that its argument is judged in its place.
func TestUnknownFunctions(t *testing.T) {
	for _, text := range []string{`$\operatorname{gd}(3/5) = 0.600$`, `$\operatorname{step}(3.2 - 5.7) = 0$`} {
		if r := check(t, "a.md", text); len(r.Unchecked) != 1 || len(r.Doubts) > 0 {
			t.Errorf("%s: got %+v", text, r)
		}
	}
	if r := check(t, "a.md", `$\operatorname{artanh}(3/5) = 0.600$, $\operatorname{sgn}(3.2 - 5.7) = -1$`); r.Holds > 1 || r.Wrong > 1 || r.Wrong == 1 && r.Findings[0].Printed != "0.600" {
		t.Errorf("got %+v", r)
	}
}

func TestNationalNotation(t *testing.T) {
	for name, text := range map[string]string{
		"arc.md":      `$\theta = \text{arc sin}(0.671) = 42.1^\circ$`,
		"tg.md":       `$y = 30\,\text{tg}\,60^\circ = 52.0$`,
		"brackets.md": `$m = kg$, $w = 0.05 [m] \cdot 2400 [kg/m^3] = 120 [kg/m^2]$`,
		"tesla.html": `<math><mn>2</mn><mi mathvariant="normal">T</mi><mo>&#x2062;</mo><mi mathvariant="normal">m</mi>` +
			`<mo>=</mo><mn>2</mn><mtext>N/A</mtext></math>`,
	} {
		if r := check(t, name, text); r.Holds != 1 || r.Wrong+len(r.Doubts) > 0 {
			t.Errorf("%s: got %+v", name, r)
		}
	}
}

func TestLimitsVectorsAndComplexNumbers(t *testing.T) {
	for _, c := range []struct {
		text         string
		holds, wrong int
	}{
		{`$\lim_{x \to 0} \frac{1 - \cos x}{x^2} = 0.5$`, 1, 0},
		{`$\lim_{n \to \infty} (1 + 1/n)^n = 2.718$`, 1, 0},
		{`$\lim_{n \to \infty} (1 + 1/n)^n = 2.178$`, 0, 1},
		{`$\lim_{x \to 0^-} |x|/x = -1$`, 1, 0},
		{`$\lim_{x \to 0} |x|/x = 1$`, 0, 0},
		{`$\lim_{x \to 0} \sin(1/x) = 0.25$`, 0, 0},
		{`$\lim_{n \to \infty} (2^{-n})^{1/n} = 0.5$`, 0, 0},
		{`$z = (3 + 4i)(1 - 2i) = 11 - 2i$`, 1, 0},
		{`$z = \frac{3 + 4i}{1 - 2i} = -1 + 2i$`, 1, 0},
		{`$z = \frac{3 + 4i}{1 - 2i} = -1 - 2i$`, 0, 1},
		{`$|3 + 4j| = 5$`, 1, 0},
		{`$5i + 3 = 2i + 9$`, 0, 0},
		{`$2\langle 1,2,3 \rangle - \langle 0,1,1 \rangle = \langle 2,3,5 \rangle$`, 1, 0},
		{`$F = 2(3\hat i - 4\hat j) = 6\hat i + 8\hat j$`, 0, 1},
	} {
		if r := check(t, "a.md", c.text); r.Holds != c.holds || r.Wrong != c.wrong || len(r.Doubts) > 0 {
			t.Errorf("%s: want %d that hold and %d wrong, got %+v", c.text, c.holds, c.wrong, r)
		}
	}
}
