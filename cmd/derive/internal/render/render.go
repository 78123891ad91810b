// Package render writes outcomes for people and for other programs.
package render

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas/units"
)

// jsonFormat is the version of every command's JSON output.
const jsonFormat = 1

// A Palette colours text for a terminal, if Colour is set.
type Palette struct{ Colour bool }

func (p Palette) paint(code, text string) string {
	if !p.Colour {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

func (p Palette) bad(text string) string  { return p.paint("1;31", text) }
func (p Palette) warn(text string) string { return p.paint("33", text) }
func (p Palette) good(text string) string { return p.paint("32", text) }
func (p Palette) bold(text string) string { return p.paint("1", text) }

// Errors writes each error with its place and the offending line.
func Errors(w io.Writer, list catalog.Errors, p Palette) { faults(w, list, "", p) }

// Warnings is Errors for what fails nothing.
func Warnings(w io.Writer, list []*catalog.Error, p Palette) {
	faults(w, list, p.warn("warning")+": ", p)
}

func faults(out io.Writer, list []*catalog.Error, label string, p Palette) {
	w := newTextWriter(out, p)
	defer w.Flush() // there is nowhere else to report to
	for _, e := range list {
		message := strings.TrimRight(e.Message, "\n")
		if e.Line > 0 {
			message = oneLine(message)
		}
		fmt.Fprintf(w, "%s: %s%s\n", p.bold(oneLine(e.Place())), label, message)
		if strings.TrimSpace(e.Excerpt) == "" {
			continue
		}
		// Of a long line, show the stretch around the fault.
		const before, width = 80, 140
		line, column := []rune(oneLine(e.Excerpt)), max(e.Column-1, 0)
		start := min(max(column-before, 0), len(line))
		fmt.Fprintf(w, "    %s\n    %s%s\n", string(line[start:min(start+width, len(line))]), strings.Repeat(" ", column-start), p.bad("^"))
	}
}

// amount returns x, which is in the unit u, to so many digits.
func amount(x float64, u units.Unit, digits int) string {
	return u.Attach(units.Format(x, digits))
}

// valueName returns the name of a result's value: v(1.5 m) for a function, which has it at one place.
func valueName(name string, at *derive.Datum) string {
	if at == nil {
		return name
	}
	return name + "(" + at.Value.String() + ")"
}

// Plural returns n and the noun, with an s unless n is 1.
func Plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func writeJSON[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
