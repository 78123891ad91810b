package variants

import (
	"fmt"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas/units"
)

func (d *drawer) warnings() []*catalog.Error {
	segments := slices.Clone(d.original.Statement)
	for _, part := range d.original.Parts {
		segments = append(segments, part.Statement...)
	}
	list := slices.Clone(d.cautions)
	warn := func(g *catalog.Given, format string, args ...any) {
		list = append(list, &catalog.Error{Position: g.Position, Message: fmt.Sprintf(format, args...)})
	}
	for i, g := range d.original.Givens {
		converted := d.problem.Givens[i].Value.Unit() != g.Value.Unit()
		changes := converted || g.Varies() && !d.held[i]
		placed := slices.ContainsFunc(segments, func(s catalog.Segment) bool { return s.Given != nil && s.Given.Key == g.Key })
		if changes && !placed && slices.ContainsFunc(segments, func(s catalog.Segment) bool { return spellsOut(s.Text, g.Value) }) {
			warn(g, "the statement says `%s`, which will not change with `%s`; write {{%[2]s}} there", g.Value, g.Name)
		}
		if !d.held[i] && g.Varies() && g.Step != nil && newGrid(g, coarse).size() < 2 && !converted {
			warn(g, "`%s` does not vary, because its `step` is too large for its range", g.Name)
		}
	}
	return list
}

// numberInText matches a number that stands alone, and the word after it.
var numberInText = lazy.Regexp(`(?:^|[^\pL\d_.^{])(-?\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?)(\s*\S*)`)

// spellsOut reports whether text holds q, in any spelling.
func spellsOut(text string, q units.Quantity) bool {
	for {
		m := numberInText().FindStringSubmatchIndex(text)
		if m == nil {
			return false
		}
		found, err := units.Parse(strings.TrimRight(text[m[2]:m[5]], ".,;:?!"))
		if err != nil {
			found, err = units.Parse(strings.TrimRight(text[m[2]:m[3]], ","))
		}
		if q.Unit().IsAbsolute() {
			found, _ = found.Absolute()
		}
		if err == nil && found.SI() == q.SI() && found.Unit().Dimension() == q.Unit().Dimension() {
			return true
		}
		text = text[m[3]:]
	}
}
