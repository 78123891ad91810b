package markup

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Table is a table of a problem as a reader sees it.
type Table struct {
	Call    *formulas.Expr // its name and its arguments
	Reading string         // a sentence on how to read between the rows
	Header  []Heading
	Rows    [][]units.Quantity // without their units
}

// A Heading names a column and its unit. In a grid it also says for which second argument the column is.
type Heading struct {
	catalog.Column
	Where *catalog.Column // with that one entry
}

var readings = map[catalog.Between]string{
	catalog.Line: "Interpolate linearly.",
	catalog.Log:  "Interpolate linearly on log-log axes.",
	catalog.Up:   "Between entries, take the next higher one.",
	catalog.Down: "Between entries, take the next lower one.",
}

// LayOut sets out t with a line for each row or, if a second argument has few enough entries, as a grid.
func LayOut(t *catalog.Table) Table {
	const widestGrid = 5
	out := Table{Call: &formulas.Expr{Op: formulas.Call, Name: t.Name}, Reading: readings[t.Between]}
	for _, c := range t.Arguments {
		out.Call.Args, out.Header = append(out.Call.Args, formulas.Sym(c.Name)), append(out.Header, Heading{Column: c})
	}
	down, values := t.Arguments, 1 // the arguments that run down the page, and the values in a line
	if last := t.Arguments[len(t.Arguments)-1]; len(down) == 2 && len(last.Entries) <= widestGrid {
		down, values, out.Header = down[:1], len(last.Entries), out.Header[:1]
		for i := range values {
			out.Header = append(out.Header, Heading{t.Values, &catalog.Column{Name: last.Name, Entries: last.Entries[i : i+1]}})
		}
	} else {
		out.Header = append(out.Header, Heading{Column: t.Values})
	}
	bare := func(q units.Quantity) units.Quantity { return units.New(q.Number(), units.Unit{}) }
	for line := range len(t.Values.Entries) / values {
		row := make([]units.Quantity, len(down))
		for i, rest := len(down)-1, line; i >= 0; i-- {
			entries := down[i].Entries
			row[i], rest = bare(entries[rest%len(entries)]), rest/len(entries)
		}
		for _, q := range t.Values.Entries[line*values:][:values] {
			row = append(row, bare(q))
		}
		out.Rows = append(out.Rows, row)
	}
	return out
}
