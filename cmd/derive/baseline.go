package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/render"
	"github.com/derive/derive/derive/audit"
	"github.com/derive/derive/golden"
)

// A baseline lists the findings of an audit that are known, and are not to fail it.
type baseline struct {
	Format int            `json:"format"`
	Known  []knownFinding `json:"known"`

	path string
}

const baselineFormat = 1

// A knownFinding is told by what the equality says and not by its line, so that the text may move.
type knownFinding struct {
	File   string `json:"file"` // relative to the baseline's folder, with slashes
	ReadAs string `json:"read_as"`
}

// loadBaseline reads the baseline at path. One that is about to be written need not exist.
func loadBaseline(path string, toWrite bool) (*baseline, error) {
	fail := func(message string) (*baseline, error) {
		return nil, &catalog.Error{Position: catalog.Position{File: path}, Message: message}
	}
	b := &baseline{path: path}
	data, err := os.ReadFile(path)
	switch missing := errors.Is(err, fs.ErrNotExist); {
	case missing && toWrite:
		return &baseline{Format: baselineFormat, path: path}, nil
	case missing:
		return fail("there is no such baseline; write it with --update-baseline")
	case err != nil:
		return fail(cmp.Or(errors.Unwrap(err), err).Error())
	}
	text, err := catalog.DecodeText(data)
	if err == nil {
		err = json.Unmarshal([]byte(text), b)
	}
	switch {
	case err != nil:
		return fail("is not a baseline: " + err.Error())
	case b.Known == nil:
		return fail(`is not a baseline: it has no list "known"`)
	case b.Format != baselineFormat:
		return fail(fmt.Sprintf("is a baseline of format %d, and this derive reads format %d", b.Format, baselineFormat))
	}
	return b, nil
}

// key returns the name under which the baseline lists a file, wherever the command is run from.
func (b *baseline) key(name string) string {
	folder, err1 := filepath.Abs(filepath.Dir(b.path))
	file, err2 := filepath.Abs(name)
	if relative, err := filepath.Rel(folder, file); name != "-" && errors.Join(err1, err2, err) == nil {
		name = relative
	}
	return filepath.ToSlash(name)
}

func (b *baseline) isGone(key string) bool {
	_, err := os.Lstat(filepath.Join(filepath.Dir(b.path), filepath.FromSlash(key)))
	return key != "-" && errors.Is(err, fs.ErrNotExist)
}

// audited returns the keys of the texts.
func (b *baseline) audited(texts []render.AuditedText) map[string]bool {
	keys := map[string]bool{}
	for _, t := range texts {
		keys[b.key(t.Name)] = true
	}
	return keys
}

// apply silences the known findings of the texts, which are all of them if it is to update the file. Notes go to w.
func (b *baseline) apply(w io.Writer, texts []render.AuditedText, update bool) error {
	if update {
		if err := b.update(texts); err != nil {
			return err
		}
		fmt.Fprintf(w, "wrote %s, with %s\n", b.path, render.Plural(len(b.Known), "known finding"))
	}
	if n := b.silence(texts); n > 0 {
		fmt.Fprintf(w, "%s lists %s that the audit does not make; --update-baseline brings it up to date\n", b.path, render.Plural(n, "finding"))
	}
	return nil
}

// update lists the findings of the texts in place of those that it had for them, and writes the file.
// It keeps the entries of the other files that still exist.
func (b *baseline) update(texts []render.AuditedText) error {
	audited := b.audited(texts)
	known := append([]knownFinding{}, b.Known...)
	known = slices.DeleteFunc(known, func(k knownFinding) bool { return audited[k.File] || b.isGone(k.File) })
	for _, t := range texts {
		for _, f := range failing(t.Report) {
			known = append(known, knownFinding{b.key(t.Name), f.ReadAs})
		}
	}
	slices.SortFunc(known, func(x, y knownFinding) int {
		return cmp.Or(cmp.Compare(x.File, y.File), cmp.Compare(x.ReadAs, y.ReadAs))
	})
	b.Known = known
	data, err := json.MarshalIndent(b, "", "  ")
	if err != nil {
		return err
	}
	return golden.WriteFile(b.path, append(data, '\n'))
}

// failing returns the findings and doubts of r that may fail the audit.
func failing(r *audit.Report) []audit.Finding {
	return slices.DeleteFunc(slices.Concat(r.Findings, r.Doubts), audit.Finding.IsRounding)
}

// silence counts the known findings of the texts as unchecked. An entry serves once; if its
// file is gone, it serves in any other. It returns how many entries for these texts were not needed.
func (b *baseline) silence(texts []render.AuditedText) (unneeded int) {
	audited, left := b.audited(texts), map[knownFinding]int{}
	for _, k := range b.Known {
		if !audited[k.File] && b.isGone(k.File) {
			k.File = ""
		}
		left[k]++
	}
	for _, t := range texts {
		key := b.key(t.Name)
		t.Silence("the baseline lists it", func(f audit.Finding) bool {
			for _, k := range []knownFinding{{key, f.ReadAs}, {"", f.ReadAs}} {
				if left[k] > 0 {
					left[k]--
					return true
				}
			}
			return false
		})
	}
	for k, n := range left {
		if audited[k.File] {
			unneeded += n
		}
	}
	return unneeded
}
