package derive_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
)

func TestTypedWarningsAndPrintedValues(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/typed.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		p, err := catalog.Parse(file.Name, file.Data)
		if err != nil {
			continue // TestCases judges that
		}
		warnings := slices.Clone(p.Warnings)
		for line := range strings.Lines(string(file.Data)) {
			if want, ok := strings.CutPrefix(strings.TrimSpace(line), "#! "); ok {
				if i := slices.IndexFunc(warnings, func(w *catalog.Error) bool { return strings.Contains(w.Message, want) }); i >= 0 {
					warnings = slices.Delete(warnings, i, i+1)
				} else {
					t.Errorf("%s: no warning with %q", file.Name, want)
				}
			}
		}
		for _, w := range warnings {
			t.Errorf("surplus warning: %v", w)
		}
		o, err := derive.Check(t.Context(), p, derive.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range o.Results {
			for _, c := range r.Printed {
				if c.Verdict != derive.OK {
					t.Errorf("%s: the printed %s is %s: %s", file.Name, c.Spec.Text, c.Verdict, c.Reason)
				}
			}
		}
	}
}
