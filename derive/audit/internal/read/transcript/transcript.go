// Package transcript builds a text out of pieces of another, and remembers
// where each came from.
package transcript

import (
	"sort"
	"strings"
)

// A Text is a transcript of a source. The zero Text is empty.
type Text struct {
	text   strings.Builder
	pieces []piece
}

// A piece runs from start up to the next piece.
type piece struct {
	start, origin int
	copied        bool // byte for byte, so that each byte has an origin of its own
}

// Copy appends s, which stands in the source at origin.
func (t *Text) Copy(s string, origin int) {
	if n := len(t.pieces) - 1; n < 0 || !t.pieces[n].copied || t.pieces[n].origin+t.Len()-t.pieces[n].start != origin {
		t.pieces = append(t.pieces, piece{t.Len(), origin, true})
	}
	t.text.WriteString(s)
}

// Put appends s, which stands for whatever begins at origin in the source.
func (t *Text) Put(s string, origin int) {
	if n := len(t.pieces) - 1; n < 0 || t.pieces[n].copied || t.pieces[n].origin != origin {
		t.pieces = append(t.pieces, piece{t.Len(), origin, false})
	}
	t.text.WriteString(s)
}

// Len returns the length of the transcript in bytes.
func (t *Text) Len() int { return t.text.Len() }

func (t *Text) String() string { return t.text.String() }

// Origin returns the offset in the source of an offset in the transcript.
func (t *Text) Origin(offset int) int {
	n := sort.Search(len(t.pieces), func(i int) bool { return t.pieces[i].start > offset }) - 1
	if n < 0 {
		return 0
	}
	p := t.pieces[n]
	if p.copied {
		return p.origin + min(offset, t.Len()) - p.start
	}
	return p.origin
}
