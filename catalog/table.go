package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/spell"
	"github.com/derive/derive/formulas/units"
)

// A Table is a function of one or two arguments that is given by its rows. It has no value beyond them.
type Table struct {
	Name  string
	About string
	// Arguments have each of their entries once, in ascending order, and at least two.
	Arguments []Column
	// Values has an entry for each combination of the Arguments, the last of which changes fastest.
	Values  Column
	Between Between
	Position
}

// A Column is an argument or the value of a table. A temperature in degC or degF is a reading.
type Column struct {
	Name    string
	Unit    units.Unit
	Entries []units.Quantity
}

// Between says what a table's value is between its rows.
type Between string

// The ways to read between rows.
const (
	Line Between = "line" // a straight line
	Log  Between = "log"  // a straight line on log-log axes
	Up   Between = "up"   // the value of the next row
	Down Between = "down" // the value of the row before
)

// Table returns the table called name, or nil.
func (p *Part) Table(name string) *Table {
	return find(p.Tables, func(t *Table) bool { return t.Name == name })
}

func (t *Table) parameters() (names []string) {
	for _, c := range t.Arguments {
		names = append(names, c.Name)
	}
	return names
}

func (t *Table) signature() formulas.Signature {
	s := formulas.Signature{Value: t.Values.Unit.Dimension()}
	for _, c := range t.Arguments {
		s.Arguments = append(s.Arguments, c.Unit.Dimension())
	}
	return s
}

// maxTableRows bounds the entries of one argument. Each is a break that every integral and search must visit.
const maxTableRows = 1000

// A sheet is the cells of a table as they are written, with a column for each argument and then one for the value.
type sheet struct {
	units []scalar
	rows  [][]scalar
	notation
}

// table returns the table that e declares, which all the parts that inherit e share, or nil if it is broken.
func (b *builder) table(e *entry) *Table {
	t, done := b.tables[e.key]
	if !done {
		faults := len(b.errors)
		if t = b.readTable(e); len(b.errors) > faults || faults == maxErrors {
			t = nil
		}
		b.tables[e.key] = t
	}
	return t
}

func (b *builder) readTable(e *entry) *Table {
	if len(e.params) == 0 || len(e.params) > 2 {
		b.fail(e.key, "a table is a function of one or two arguments, as in `%s(T)` or `%[1]s(p, T)`", e.name)
		return nil
	}
	f := b.fields(e.value, "a table", tableKeys)
	t := &Table{Name: e.name, About: b.prose(f["about"]), Between: Line, Position: e.key.position()}
	if s, ok := b.text(f["between"]); ok {
		ways := []string{string(Line), string(Log), string(Up), string(Down)}
		if t.Between = Between(s.text); !slices.Contains(ways, s.text) {
			b.fail(s, "`between` is `line`, `log`, `up` or `down`, not `%s`%s", s.text, spell.Hint(s.text, ways))
		}
	}
	var stated []scalar
	for _, n := range b.items(f["units"]) {
		s, _ := b.text(n)
		stated = append(stated, s)
	}
	var s *sheet
	switch {
	case f["rows"].stated() == f["file"].stated():
		b.fail(e.key, "the table `%s` needs either `rows` with their `units`, or a `file`", e.name)
	case f["units"].stated() && len(stated) != len(e.params)+1 || slices.Contains(stated, scalar{}):
		b.fail(f["units"].scalar(), "`units` lists %d here: one for each argument of `%s`, and then that of its value", len(e.params)+1, e.key.text)
	case f["file"].stated():
		s = b.tableFile(e, f, stated)
	case stated == nil:
		b.fail(e.key, "the table `%s` needs `units`, as in `[K, kJ/kg]`; that of a pure number is 1", e.name)
	case f["column"].stated():
		b.fail(f["column"].scalar(), "`column` chooses among the columns of a `file`")
	default:
		s = b.inlineSheet(e, f["rows"], stated)
	}
	if s == nil {
		return nil
	}
	b.fillTable(t, e, s)
	return t
}

func (b *builder) inlineSheet(e *entry, rows node, stated []scalar) *sheet {
	s := &sheet{units: stated, notation: notation{point: true}}
	for _, row := range b.items(rows) {
		var cells []scalar
		for _, n := range b.items(row) {
			if cell, ok := b.text(n); ok {
				cells = append(cells, cell)
			}
		}
		if len(cells) != len(stated) {
			b.fail(row.scalar(), "a row of `%s` is a list of %d numbers: each argument, and then the value", e.key.text, len(stated))
			return nil
		}
		s.rows = append(s.rows, cells)
	}
	return s
}

// fillTable reads the cells of s into the columns of t.
func (b *builder) fillTable(t *Table, e *entry, s *sheet) {
	faults := len(b.errors)
	columns := make([]Column, len(s.units))
	for i, name := range append(slices.Clip(e.params), e.name) {
		columns[i] = Column{Name: name, Unit: b.columnUnit(s.units[i])}
	}
	for _, row := range s.rows {
		for i := 0; i < len(row) && len(b.errors) == faults; i++ {
			columns[i].Entries = append(columns[i].Entries, b.tableEntry(row[i], columns[i], s.notation, t.Between))
		}
	}
	if len(b.errors) > faults {
		return
	}
	bySize := func(p, q units.Quantity) int { return p.Number().Cmp(q.Number()) }
	size := 1
	for _, c := range columns[:len(e.params)] {
		c.Entries = slices.CompactFunc(slices.SortedFunc(slices.Values(c.Entries), bySize), func(p, q units.Quantity) bool { return p.SI() == q.SI() })
		if n := len(c.Entries); n < 2 || n > maxTableRows {
			b.fail(e.key, "the table `%s` has %s of `%s`; it needs from 2 to %d", t.Name, count(n, "value"), c.Name, maxTableRows)
			return
		}
		t.Arguments, size = append(t.Arguments, c), size*len(c.Entries)
	}
	rowAt := slices.Repeat([]int{-1}, size)
	for k, row := range s.rows {
		at := 0
		for i, c := range t.Arguments {
			index, found := slices.BinarySearchFunc(c.Entries, columns[i].Entries[k], bySize)
			if !found { // it differs from the one before only beyond float64
				index--
			}
			at = at*len(c.Entries) + index
		}
		if earlier := rowAt[at]; earlier >= 0 {
			b.fail(row[0], "the table `%s` has a second row for %s; the first is on line %d", t.Name, t.describe(at), s.rows[earlier][0].line)
		}
		rowAt[at] = k
	}
	if hole := slices.Index(rowAt, -1); hole >= 0 {
		b.fail(e.key, "the table `%s` has no row for %s; two arguments need a full grid", t.Name, t.describe(hole))
		return
	}
	values := columns[len(e.params)]
	t.Values = Column{Name: values.Name, Unit: values.Unit}
	for _, k := range rowAt {
		t.Values.Entries = append(t.Values.Entries, values.Entries[k])
	}
}

// describe names the arguments of the value with that index.
func (t *Table) describe(index int) string {
	list := make([]string, len(t.Arguments))
	for i, c := range slices.Backward(t.Arguments) {
		list[i], index = fmt.Sprintf("%s = %s", c.Name, c.Entries[index%len(c.Entries)]), index/len(c.Entries)
	}
	return strings.Join(list, ", ")
}

func (b *builder) columnUnit(s scalar) units.Unit {
	u, err := units.ParseUnit(s.text)
	if err != nil {
		b.fail(s, "%v", err)
		return u
	}
	u = b.asMeant(u, s)
	if b.scales.used |= u.Scales(); isDegrees(u) {
		u, _ = u.Absolute()
		b.scales.tabulated = true
	}
	return u
}

// tableEntry reads a cell of the column c.
func (b *builder) tableEntry(cell scalar, c Column, n notation, between Between) units.Quantity {
	text, clear := n.plain(cell.text)
	q, err := units.Parse(text)
	entry := units.New(q.Number(), c.Unit)
	switch {
	case cell.text == "":
		b.fail(cell, "this row has no `%s`", c.Name)
	case !clear:
		b.fail(cell, "`%s` may have a decimal mark or a mark for thousands, and the other numbers do not show which; write it with neither, or with another digit", cell.text)
	case err != nil || !isBare(q) && q.Unit().String() != c.Unit.String():
		b.fail(cell, "`%s` is not a number, as each entry for `%s` must be; its unit is given once, as `%s`", cell.text, c.Name, c.Unit)
	case c.Unit.IsAbsolute() && entry.SI() < 0:
		b.fail(cell, "`%s` is below absolute zero; a column in degC or degF holds readings, so give differences in K or degR", entry)
	case between == Log && entry.SI() <= 0:
		b.fail(cell, "`between: log` needs entries above zero, not `%s`", entry)
	}
	return entry
}
