package render

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/derive/derive/catalog"
)

// A List is a table of problems.
type List struct{ entries []listEntry }

type listEntry struct {
	ID    string   `json:"id"`
	Title string   `json:"title"`
	Tags  []string `json:"tags"`
	File  string   `json:"file"`
}

// Add appends p.
func (l *List) Add(p *catalog.Problem) {
	l.entries = append(l.entries, listEntry{p.ID, p.Title, append([]string{}, p.Tags...), filepath.ToSlash(p.File.Path)})
}

// Text writes the list in columns.
func (l *List) Text(w io.Writer) error {
	out := newTextWriter(w, Palette{})
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, e := range l.entries {
		fmt.Fprintf(table, "%s\t%s\t%s\n", oneLine(e.ID), oneLine(e.Title), oneLine(strings.Join(e.Tags, ", ")))
	}
	table.Flush()
	return out.Flush()
}

// JSON writes the list as one document.
func (l *List) JSON(w io.Writer) error {
	return writeJSON(w, struct {
		Format   int         `json:"format"`
		Problems []listEntry `json:"problems"`
	}{jsonFormat, append([]listEntry{}, l.entries...)})
}
