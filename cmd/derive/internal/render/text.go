package render

import (
	"bytes"
	"io"
	"regexp"
	"strings"

	"github.com/derive/derive/cmd/derive/internal/markup"
)

// oneLine keeps users' text from breaking a line or steering a terminal.
func oneLine(text string) string { return markup.Printable(text) }

// A textWriter gathers lines for a terminal or the log of a CI server, and
// writes them so that neither obeys what a file's name or its text put there.
type textWriter struct {
	bytes.Buffer
	w       io.Writer
	palette Palette
	err     error // the first
}

func newTextWriter(w io.Writer, p Palette) *textWriter { return &textWriter{w: w, palette: p} }

// colourOrControl matches an escape as a Palette writes it, or else any control character but a line end.
var colourOrControl = regexp.MustCompile(`\x1b\[[\d;]*m|[\x00-\x09\x0b-\x1f\x7f-\x9f]`)

// Flush writes the lines gathered so far. It returns the first error of any Flush.
func (t *textWriter) Flush() error {
	text := colourOrControl.ReplaceAllStringFunc(strings.ToValidUTF8(t.String(), "\ufffd"), func(found string) string {
		if t.palette.Colour && strings.HasPrefix(found, "\x1b[") {
			return found
		}
		return oneLine(found)
	})
	t.Reset()
	t.writeThrough(defuse(text))
	return t.err
}

// writeThrough writes text as it is.
func (t *textWriter) writeThrough(text string) {
	if t.err == nil && text != "" {
		_, t.err = io.WriteString(t.w, text)
	}
}

// logCommand matches the start of a command to GitHub Actions or Azure Pipelines:
// two colons first in a line, or ##[ or ##vso[ anywhere.
var logCommand = regexp.MustCompile(`(?m)^([\s\p{Z}]*:)(:)|(#)(#(?:vso)?\[)`)

func defuse(text string) string {
	if !strings.Contains(text, "::") && !strings.Contains(text, "##") {
		return text
	}
	return logCommand.ReplaceAllString(text, "$1$3 $2$4")
}

// Notice writes one line about the run, which may name files.
func Notice(w io.Writer, text string) error {
	t := newTextWriter(w, Palette{})
	t.WriteString(oneLine(text) + "\n")
	return t.Flush()
}
