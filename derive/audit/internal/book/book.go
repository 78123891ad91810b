// Package book finds the texts that some targets stand for, and the macros that
// each takes from the others.
//
// A target is a file or a folder. The folder, or the one that holds the file,
// is the book's: nothing outside it is opened, by any path or link.
package book

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/audit/internal/read"
	"github.com/derive/derive/derive/audit/internal/read/latex"
)

// A Text is a file of a book.
type Text struct {
	Name string // as the user would type it
	Err  error  // why it cannot be read, if that is known already
	// Named is set if it is itself a target.
	Named bool
	// Unfollowed lists its references to files that were not read.
	Unfollowed catalog.Errors

	folder, path string // the book's folder, and the slashed path within it

	manifest   latex.Manifest
	references []reference
	surveyed   bool
	resolved   bool
	included   bool
	isPreamble bool // it is loaded only for its definitions
	placed     bool // it has its place in the order of reading
	inherited  []definition
}

// Includes reports whether other texts are part of t.
func (t *Text) Includes() bool {
	return slices.ContainsFunc(t.references, func(r reference) bool { return r.target != nil && !r.target.isPreamble })
}

// Data returns the bytes of the file.
func (t *Text) Data() ([]byte, error) {
	open := func() (*os.File, error) { return os.OpenInRoot(t.folder, t.path) }
	if t.Named { // the user's own choice may be a link or a pipe
		open = func() (*os.File, error) { return os.Open(t.Name) }
	}
	f, err := open()
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return read.ReadAll(f)
}

// A shelf holds the texts of all targets, each once.
type shelf struct {
	texts  []*Text
	byFile map[string]*Text // by absolute path, with links resolved
}

// Texts returns the texts of the targets, each once, with those that a text includes after it.
func Texts(ctx context.Context, targets []string) []*Text {
	s := shelf{byFile: map[string]*Text{}}
	for _, target := range targets {
		switch info, err := os.Stat(target); {
		case err != nil:
			s.texts = append(s.texts, &Text{Name: target, Err: err, Named: true, surveyed: true})
		case info.IsDir():
			s.addFolder(ctx, target)
		default:
			t := s.add(filepath.Dir(target), filepath.Base(target))
			t.Name, t.Named, t.surveyed = target, true, !info.Mode().IsRegular()
		}
	}
	listed := slices.Clone(s.texts)
	Each(ctx, len(listed), func(i int) { listed[i].survey(ctx) })
	// Paths are relative to the main file, so the main files go first.
	for _, mains := range []bool{true, false} {
		for _, t := range listed {
			if mains == (t.manifest.Body > 0) {
				s.resolve(ctx, t, t.folder, path.Dir(t.path))
			}
		}
	}
	return arrange(listed)
}

func (s *shelf) add(folder, within string) *Text {
	name := filepath.Join(folder, filepath.FromSlash(within))
	file := name
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	if resolved, err := filepath.EvalSymlinks(file); err == nil {
		file = resolved
	}
	t := s.byFile[file]
	if t == nil {
		t = &Text{Name: name, folder: folder, path: within}
		s.byFile[file], s.texts = t, append(s.texts, t)
	}
	return t
}

// maxTexts is the most texts that one folder may hold: a publisher's whole list, but not a whole disk.
const maxTexts = 50_000

// generated are the folders that hold other people's files, or copies of the book's.
var generated = []string{"node_modules", "_build", "_book", "_site"}

func (s *shelf) addFolder(ctx context.Context, folder string) {
	fail := func(within string, err error) {
		s.texts = append(s.texts, &Text{Name: filepath.Join(folder, within), Err: err, surveyed: true})
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		fail(".", err)
		return
	}
	defer root.Close()
	var paths []string
	err = fs.WalkDir(root.FS(), ".", func(within string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			fail(within, err)
		case within != "." && (strings.HasPrefix(entry.Name(), ".") || slices.Contains(generated, entry.Name())):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && read.IsText(within):
			if paths = append(paths, within); len(paths) > maxTexts {
				return fmt.Errorf("holds more than %d texts; name the folders in it", maxTexts)
			}
		}
		return ctx.Err()
	})
	if err == nil && len(paths) == 0 {
		err = errors.New("holds no text; " + read.Formats)
	}
	if err != nil {
		fail(".", err)
		return
	}
	for _, within := range paths {
		if err := checkFile(root, within); err != nil {
			fail(within, err)
		} else {
			s.add(folder, within)
		}
	}
}

var errOutside = errors.New("lies outside the book's folder, and is not read")

// checkFile returns an error unless a path leads to a plain file within root.
func checkFile(root *os.Root, within string) error {
	switch info, err := root.Stat(within); {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, fs.ErrPermission):
		return err
	case err != nil && (!filepath.IsLocal(within) || hasLink(root, within)):
		return errOutside
	case err != nil:
		return fs.ErrNotExist
	case !info.Mode().IsRegular():
		return errors.New("is not a plain file")
	}
	return nil
}

func hasLink(root *os.Root, within string) bool {
	for ; within != "."; within = path.Dir(within) {
		if info, err := root.Lstat(within); err == nil && info.Mode()&fs.ModeSymlink != 0 {
			return true
		}
	}
	return false
}
