package book

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/read"
	"github.com/derive/derive/derive/audit/internal/read/latex"
)

// A reference is an include, with the text that it was found to mean.
type reference struct {
	latex.Include
	at     catalog.Position
	target *Text
}

// A definition is a macro, with the text that defines it.
type definition struct {
	*latex.Definition
	in *Text
}

// Each calls work for each index below n, on every core, until ctx is done.
func Each(ctx context.Context, n int, work func(i int)) {
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < n && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			work(i)
			return nil
		})
	}
	_ = workers.Wait() // no worker fails
}

// survey reads what t defines and includes. If it cannot, the audit of t will say why.
func (t *Text) survey(ctx context.Context) {
	if t.surveyed || !read.MayInclude(t.Name) {
		return
	}
	t.surveyed = true
	defer func() {
		if fault := recover(); fault != nil {
			t.Err = document.InternalError(fault)
		}
	}()
	data, err := t.Data()
	if err != nil {
		return
	}
	file, err := read.Open(ctx, t.Name, data)
	if err != nil {
		return
	}
	t.manifest = file.Survey()
	for _, include := range t.manifest.Includes {
		t.references = append(t.references, reference{Include: include, at: file.Position(include.Offset)})
	}
}

// resolve finds the files that t refers to, and those that they do. The book is in folder, and its main file in the folder main within that.
func (s *shelf) resolve(ctx context.Context, t *Text, folder, main string) {
	if t.resolved || ctx.Err() != nil {
		return
	}
	t.resolved = true
	t.survey(ctx)
	here := main
	if t.folder == folder {
		here = path.Dir(t.path)
	}
	for i := range t.references {
		r := &t.references[i]
		bases := []string{main, here, "."}
		if r.IsRelative {
			bases = []string{here}
		}
		within, err := find(folder, bases, r.Paths)
		if err != nil {
			if !r.IsPackage || errors.Is(err, errOutside) {
				t.Unfollowed = append(t.Unfollowed, &catalog.Error{Position: r.at, Message: fmt.Sprintf("%s %s", r.Paths[0], reason(err))})
			}
			continue
		}
		r.target = s.add(folder, within)
		isPreamble := t.isPreamble || r.Offset < t.manifest.Body || !read.IsText(within) && path.Ext(within) != ""
		r.target.isPreamble = isPreamble && (r.target.isPreamble || !r.target.included)
		r.target.included = true
		s.resolve(ctx, r.target, folder, main)
	}
}

func reason(err error) string {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "is not there, so it is not read"
	case errors.Is(err, fs.ErrPermission):
		return "may not be read"
	}
	return err.Error()
}

// find returns the first of the paths that leads from one of the bases to a file within folder.
func find(folder string, bases, paths []string) (string, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return "", err
	}
	defer root.Close()
	var first error
	for _, base := range bases {
		for _, name := range paths {
			if path.IsAbs(name) {
				return "", errOutside
			}
			err := checkFile(root, path.Join(base, name))
			if err == nil {
				return path.Join(base, name), nil
			} else if first == nil {
				first = err
			}
		}
	}
	return "", first
}

// A reading goes through a main file and all that it includes, as TeX would.
type reading struct {
	order       []*Text
	definitions []definition
	seen        map[*Text]bool
}

func (r *reading) visit(t *Text) {
	if r.seen[t] {
		return
	}
	r.seen[t] = true
	isFirst := !t.placed
	if t.placed = true; isFirst && (t.Named || !t.isPreamble) {
		r.order = append(r.order, t)
	}
	own := t.manifest.Definitions
	define := func(before func(offset int) bool) {
		for ; len(own) > 0 && before(own[0].Offset); own = own[1:] {
			r.definitions = append(r.definitions, definition{&own[0], t})
		}
	}
	for _, ref := range t.references {
		if define(func(offset int) bool { return offset < ref.Offset }); ref.target != nil {
			r.visit(ref.target)
		}
	}
	if define(func(int) bool { return true }); isFirst {
		t.inherited = r.definitions
	}
}

// arrange puts the listed texts, and those that they include, in the order of reading, and gives each its macros.
func arrange(listed []*Text) (order []*Text) {
	mains := map[[2]string]*Text{} // the first of each folder within a book's
	var strays []*Text
	// Files that include one another have no first among them but the main one.
	for _, starts := range []func(*Text) bool{
		func(t *Text) bool { return !t.included }, func(t *Text) bool { return t.manifest.Body > 0 }, func(*Text) bool { return true },
	} {
		for _, t := range listed {
			if t.placed || !starts(t) {
				continue
			}
			r := reading{order: order, seen: map[*Text]bool{}}
			r.visit(t)
			order = r.order
			if key := [2]string{t.folder, path.Dir(t.path)}; t.manifest.Body == 0 && !t.Includes() {
				strays = append(strays, t)
			} else if mains[key] == nil {
				mains[key] = t
			}
		}
	}
	// A chapter that no file includes is read with the macros of the nearest main file.
	for _, t := range strays {
		for within := t.path; t.surveyed && t.Err == nil && within != "."; {
			within = path.Dir(within)
			if main := mains[[2]string{t.folder, within}]; main != nil {
				t.inherited = main.inherited
				break
			}
		}
	}
	return order
}

// Definitions appends the macros that the rest of the book gives t.
func (t *Text) Definitions(to []latex.Definition) []latex.Definition {
	to = slices.Clip(to)
	for _, d := range t.inherited {
		if d.in != t {
			to = append(to, *d.Definition)
		}
	}
	return to
}
