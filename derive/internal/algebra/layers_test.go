package algebra_test

import (
	"go/build"
	"path"
	"slices"
	"strings"
	"testing"
)

// Each layer imports only those listed, so it can be read without the rest, and none knows a model.
func TestLayers(t *testing.T) {
	for layer, below := range map[string][]string{
		"poly":      nil,
		"interval":  nil,
		"exact":     {"poly", "interval", "slice", "formulas", "units"},
		"limit":     {"poly", "exact"},
		"integrate": {"poly", "slice", "exact", "limit"},
		"express":   {"poly", "exact", "formulas", "tree"},
		"solve":     {"poly", "interval", "slice", "exact", "express"},
		"ode":       {"exact", "limit", "integrate", "solve", "sweep"},
		"sweep":     {"exact", "limit", "solve"},
	} {
		p, err := build.ImportDir(layer, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, imported := range p.Imports {
			if strings.Contains(imported, ".") && !slices.Contains(below, path.Base(imported)) {
				t.Errorf("%s imports %s", layer, imported)
			}
		}
	}
}
