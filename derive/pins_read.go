package derive

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/golden"
)

// readPinOf returns the pin of the problem id. If it is to be replaced, it must
// be that problem's, and may be damaged, in which case both results are nil.
func (p place) readPinOf(id string, replacing bool) (*golden.Pin, error) {
	fail := func(line int, message string) (*golden.Pin, error) {
		return nil, &catalog.Error{Position: catalog.Position{File: p.path(), Line: line}, Message: message}
	}
	data, err := fs.ReadFile(p.fs(), filepath.ToSlash(p.name))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, err
	} else if err != nil {
		return fail(0, cmp.Or(errors.Unwrap(err), err).Error())
	}
	const keep = "; it is left as it is, so move it away or name another folder with --golden"
	pin, err := golden.Parse(data)
	switch {
	case err == nil && replacing && pin.Problem != id:
		return fail(0, fmt.Sprintf("this is the golden file of `%s`, not of `%s`%s", pin.Problem, id, keep))
	case err == nil:
		return pin, nil
	case errors.Is(err, golden.ErrNewer):
		return fail(0, err.Error())
	}
	switch line, fault := damage(data, err); {
	case !isDamagedPin(data, id):
		return fail(line, fault+keep)
	case !replacing:
		return fail(line, fault+"; restore it, or write it anew with --update")
	}
	return nil, nil
}

// damage says what is wrong with data, on which golden.Parse has failed with err, and on which line if that is known.
func damage(data []byte, err error) (line int, fault string) {
	lineAt := func(offset int) int { return 1 + bytes.Count(data[:max(offset, 0)], []byte("\n")) }
	if at := conflictMarker().FindIndex(data); at != nil {
		return lineAt(at[0]), "the golden file holds an unresolved merge conflict"
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line = lineAt(int(syntax.Offset) - 1)
	}
	return line, err.Error()
}

var (
	conflictMarker = lazy.Regexp(`(?m)^(?:<{7}|={7}|>{7})(?:\s|$)`)
	// pinHead matches the two lines that a golden file begins with, and any conflict marker between them.
	pinHead = lazy.Regexp(`"format": \d+,\s+(?:<{7}.*\s+)?"problem": ("(?:[^"\\]|\\.)*")`)
)

// isDamagedPin reports whether data, which cannot be parsed, are empty or still say that they pin the problem id.
func isDamagedPin(data []byte, id string) bool {
	var pinned string
	m := pinHead().FindSubmatch(data)
	return len(bytes.TrimSpace(data)) == 0 || m != nil && json.Unmarshal(m[1], &pinned) == nil && pinned == id
}
