package read

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/derive/derive/catalog"
)

// A Place is where something stands in the user's own file.
type Place struct {
	catalog.Position
	Heading  string // the one before it, in a file that has no lines
	Silenced bool   // a derive:ignore comment covers it
}

// Place returns the place of an offset in the file's document. It is quickest if offsets ascend.
func (f *File) Place(offset int) Place {
	offset = f.origin(offset)
	n := sort.Search(len(f.silenced), func(i int) bool { return f.silenced[i].End > offset })
	p := Place{Position: f.source.moveTo(offset), Silenced: n < len(f.silenced) && f.silenced[n].Start <= offset}
	if f.byHeading {
		p.Line, p.Column = 0, 0
		headings := f.page.Headings
		if n := sort.Search(len(headings), func(i int) bool { return headings[i].Offset > offset }); n > 0 {
			p.Heading = headings[n-1].Title
		}
	}
	return p
}

// A cursor turns offsets into lines and columns, at a cost that is the distance moved.
type cursor struct {
	catalog.Position
	text   string
	offset int
}

func newCursor(name, text string) cursor {
	return cursor{Position: catalog.Position{File: name, Line: 1, Column: 1}, text: text}
}

func (c *cursor) moveTo(to int) catalog.Position {
	to = min(to, len(c.text))
	passed, direction := c.text[min(c.offset, to):max(c.offset, to)], 1
	if to < c.offset {
		direction = -1
	}
	if lines := strings.Count(passed, "\n"); lines > 0 {
		c.Line += direction * lines
		c.Column = 1 + utf8.RuneCountInString(c.text[strings.LastIndexByte(c.text[:to], '\n')+1:to])
	} else {
		c.Column += direction * utf8.RuneCountInString(passed)
	}
	c.offset = to
	return c.Position
}
