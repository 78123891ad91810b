package rules

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/derive/derive/derive/audit/internal/read/latex"
)

// A registry holds the documentation of each rule, excuse and caveat, by name.
type registry struct{ rules, excuses, caveats map[string]string }

func register[T any](r registry, rules []*rule[T]) {
	for _, rule := range rules {
		r.rules[rule.name] = rule.doc
		for _, e := range rule.excuses {
			r.excuses[e.name] = e.reason.String()
		}
		for _, c := range rule.caveats {
			r.caveats[c.name] = c.doc
		}
	}
}

func registered() registry {
	r := registry{map[string]string{}, map[string]string{}, map[string]string{}}
	register(r, claimRules)
	register(r, statementRules)
	register(r, unsatisfiedRules)
	register(r, chainRules)
	return r
}

// slipsIn judges a line of test data with off switched off.
func slipsIn(t *testing.T, line, off string) (slips []*Slip) {
	t.Helper()
	d, _ := latex.Read(strings.ReplaceAll(line, " ¶ ", "\n\n"), !strings.Contains(line, `\begin`), nil)
	verdicts, err := textWithout(t.Context(), d, func(int) bool { return false }, off)
	if err != nil {
		t.Fatal(err)
	}
	for _, v := range verdicts {
		if v.isWrong() {
			slips = append(slips, v.Slip)
		}
	}
	return slips
}

// forEach runs test on the two lines that a file has for each of the names, and demands that it has them.
func forEach(t *testing.T, file string, names map[string]string, test func(t *testing.T, name, needs, leaves string)) {
	data, err := os.ReadFile("testdata/" + file)
	if err != nil {
		t.Fatal(err)
	}
	var tested []string
	for entry := range slices.Chunk(strings.Split(strings.TrimSpace(string(data)), "\n")[2:], 3) {
		tested = append(tested, entry[0])
		t.Run(entry[0], func(t *testing.T) {
			test(t, entry[0], strings.TrimPrefix(entry[1], "+ "), strings.TrimPrefix(entry[2], "- "))
		})
	}
	if slices.Sort(tested); !slices.Equal(tested, slices.Sorted(maps.Keys(names))) {
		t.Errorf("%s has lines for %v, want %v", file, tested, slices.Sorted(maps.Keys(names)))
	}
}

func describe(slips []*Slip) (text string) {
	for _, s := range slips {
		text += "\n\t" + s.Rule + ": " + s.Message + " (" + s.Doubt + ")"
	}
	return text
}

func isOneFinding(slips []*Slip) bool { return len(slips) == 1 && slips[0].Doubt == "" }

func TestRules(t *testing.T) {
	forEach(t, "rules.txt", registered().rules, func(t *testing.T, name, needs, leaves string) {
		if slips := slipsIn(t, needs, ""); !isOneFinding(slips) || slips[0].Rule != name {
			t.Errorf("%s: want one finding of this rule, got:%s", needs, describe(slips))
		}
		if slips := slipsIn(t, needs, name); slices.ContainsFunc(slips, func(s *Slip) bool { return s.Rule == name }) {
			t.Errorf("%s: with the rule switched off, got:%s", needs, describe(slips))
		}
		if slips := slipsIn(t, leaves, ""); len(slips) > 0 {
			t.Errorf("%s: want no slip, got:%s", leaves, describe(slips))
		}
	})
}

func TestExcuses(t *testing.T) {
	forEach(t, "excuses.txt", registered().excuses, func(t *testing.T, name, needs, leaves string) {
		if slips := slipsIn(t, needs, ""); len(slips) > 0 {
			t.Errorf("%s: want no slip, got:%s", needs, describe(slips))
		}
		if len(slipsIn(t, needs, name)) == 0 {
			t.Errorf("%s: it does not need the excuse", needs)
		}
		if len(slipsIn(t, leaves, "")) == 0 {
			t.Errorf("%s: its slip is not reported", leaves)
		}
	})
}

func TestCaveats(t *testing.T) {
	caveats := registered().caveats
	forEach(t, "caveats.txt", caveats, func(t *testing.T, name, needs, leaves string) {
		if slips := slipsIn(t, needs, ""); len(slips) != 1 || slips[0].Doubt != caveats[name] {
			t.Errorf("%s: want one doubt with this caveat, got:%s", needs, describe(slips))
		}
		if slips := slipsIn(t, needs, name); !isOneFinding(slips) {
			t.Errorf("%s: with the caveat switched off, want one finding, got:%s", needs, describe(slips))
		}
		if slips := slipsIn(t, leaves, ""); !isOneFinding(slips) {
			t.Errorf("%s: want one finding, got:%s", leaves, describe(slips))
		}
	})
}

func TestRunsAreOneRemark(t *testing.T) {
	for _, c := range []struct {
		name, line       string
		findings, doubts int
	}{
		{"one factor", `$S = 230 \cdot 22 = 15180$ W ¶ $T = 230 \cdot 15 = 10350$ W`, 1, 0},
		{"two factors", `$S = 230 \cdot 22 = 15180$ W ¶ $T = 230 \cdot 15 = 6900$ W`, 2, 0},
		{"one product", `$M = 12b \cdot W b = 12Wb$. Then $N = \frac{12b \cdot W b}{k} = \frac{12Wb}{k}$`, 1, 0},
		{"a notation", `$17 - 10 + 3 = 23$ ¶ $2 \cdot 26 - 7 = 38$ ¶ $5 + 2^3 \cdot 7 = 91$`, 0, 1},
	} {
		slips := slipsIn(t, c.line, "")
		findings := slices.DeleteFunc(slices.Clone(slips), func(s *Slip) bool { return s.Doubt != "" })
		if len(findings) != c.findings || len(slips)-len(findings) != c.doubts {
			t.Errorf("%s: want %d findings and %d doubts, got:%s", c.name, c.findings, c.doubts, describe(slips))
		}
	}
}

func TestTheManualListsTheRules(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/audit.md")
	if err != nil {
		t.Fatal(err)
	}
	for name, doc := range registered().rules {
		if row := "| `" + name + "` | " + doc + " |"; !strings.Contains(string(manual), row) {
			t.Errorf("the manual lacks the row %s", row)
		}
	}
}
