package derive

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/golden"
)

// Pins says where golden files are kept and what to do with them. By default a
// problem under a folder named catalog is compared with its pin in the folder
// golden beside that, if there is such a folder.
type Pins struct {
	Dir    string // keeps the pins instead, each by its path within its target; it must exist, or be made by Update
	Update bool   // write the pins that are missing or differ, for problems that pass, but over no other file
	Ignore bool   // neither compare nor write
}

// A PinState says how a problem stands with its golden file.
type PinState string

const (
	NotPinned   PinState = ""        // there is no folder for its pin
	PinMatches  PinState = "matches" // nothing that is pinned has changed
	PinBehind   PinState = "behind"  // it matches, but a result pinned as agreeing is now proved
	PinDiffers  PinState = "differs"
	PinMissing  PinState = "missing" // there is a folder, but no file
	PinWritten  PinState = "written"
	PinWithheld PinState = "withheld" // not written, because the problem fails
)

// Golden is the outcome of holding a problem against its golden file.
type Golden struct {
	State       PinState
	Path        string
	Differences []golden.Difference
}

// Failed reports whether the golden file fails the check.
func (g Golden) Failed() bool { return g.State == PinDiffers || g.State == PinMissing }

// pinnedSamples is how many samples a new pin holds for each result.
const pinnedSamples = 3

// A place is where one problem is pinned.
type place struct {
	dir, name string // name is relative to dir
	builtin   bool
	// scope is the folder, relative to dir, all of whose problems are being checked; "" if none.
	scope string
}

func (p place) path() string { return filepath.Join(p.dir, p.name) }

func (p place) fs() fs.FS {
	if p.builtin {
		return golden.Builtin()
	}
	return os.DirFS(p.dir)
}

// within returns path relative to dir, if it lies in dir.
func within(dir, path string) (string, bool) {
	dir, errDir := filepath.Abs(dir)
	path, errPath := filepath.Abs(path)
	rel, err := filepath.Rel(dir, path)
	return rel, errDir == nil && errPath == nil && err == nil && filepath.IsLocal(rel)
}

func (pins Pins) place(f *catalog.File) (p place, ok bool) {
	root, inCatalog := f.Catalog()
	switch {
	case pins.Ignore || pins.Dir == "" && !inCatalog:
		return p, false
	case pins.Dir == "":
		p.dir, p.builtin = filepath.Join(root, "..", "golden"), f.Builtin
	case f.Folder != "":
		p.dir, root = pins.Dir, f.Folder
	default:
		p.dir, root = pins.Dir, filepath.Dir(f.Path)
	}
	name, ok := within(root, f.Path)
	p.name = strings.TrimSuffix(name, filepath.Ext(name)) + ".json"
	if f.Folder != "" {
		var inside bool
		if p.scope, inside = within(root, f.Folder); !inside {
			p.scope = "."
		}
	}
	return p, ok
}

// owners maps the path of each pin to the first file that is pinned there.
func (pins Pins) owners(files []*catalog.File) map[string]*catalog.File {
	owners := map[string]*catalog.File{}
	for _, f := range slices.Backward(files) {
		if p, ok := pins.place(f); ok && !p.builtin {
			owners[p.path()] = f
		}
	}
	return owners
}

// Orphans returns the golden files that have no problem, in the folders that
// files cover whole. They are never removed for the user.
func (pins Pins) Orphans(files []*catalog.File) []string {
	owners, walked := pins.owners(files), map[place]bool{}
	var orphans []string
	for _, f := range files {
		p, ok := pins.place(f)
		if p.name = ""; !ok || p.builtin || p.scope == "" || walked[p] {
			continue
		}
		walked[p] = true
		fs.WalkDir(p.fs(), filepath.ToSlash(p.scope), func(name string, d fs.DirEntry, err error) error {
			p.name = name
			if err == nil && !d.IsDir() && filepath.Ext(name) == ".json" && owners[p.path()] == nil {
				if _, err := p.read(); err == nil {
					orphans = append(orphans, p.path())
				}
			}
			return nil // what cannot be read is not known to be a pin
		})
	}
	slices.Sort(orphans)
	return slices.Compact(orphans)
}

func (p place) read() (*golden.Pin, error) {
	data, err := fs.ReadFile(p.fs(), filepath.ToSlash(p.name))
	if err != nil {
		return nil, err
	}
	return golden.Parse(data)
}

// apply holds o against its golden file, and writes that if asked to.
func (pins Pins) apply(ctx context.Context, o *Outcome, checkers map[*catalog.Part]*checker, owners map[string]*catalog.File) error {
	p, ok := pins.place(o.File)
	switch {
	case pins.Update && !ok && !pins.Ignore:
		return errors.New("there is nowhere to pin this problem: put it under a folder named catalog, or name a folder with --golden")
	case pins.Update && p.builtin:
		return errors.New("the pins of the built-in catalog cannot be updated; name a folder with --golden")
	case !ok:
		return nil
	case !p.builtin && owners[p.path()] != o.File:
		return fmt.Errorf("this problem and %s would share the golden file %s; rename one", owners[p.path()].Path, p.path())
	}
	if _, err := fs.Stat(p.fs(), "."); errors.Is(err, fs.ErrNotExist) && !pins.Update {
		if _, err := os.Lstat(p.dir); err == nil || pins.Dir != "" { // a link that leads nowhere, or a mistyped name
			return fmt.Errorf("the folder of golden files, %s, does not exist", p.dir)
		}
		return nil
	}
	g := &o.Golden
	g.Path = p.path()
	failing := slices.ContainsFunc(o.Results, (*Result).Failed)
	switch old, err := p.readPinOf(o.Problem.ID, pins.Update); {
	case errors.Is(err, fs.ErrNotExist):
		g.State = PinMissing
	case err != nil:
		return err
	case old == nil:
		g.State = PinDiffers
	default:
		g.State, g.Differences = compareWithPin(old, o, checkers)
	}
	if !pins.Update || g.State == PinMatches {
		return nil
	}
	if failing {
		g.State = PinWithheld
		return nil
	}
	g.State = NotPinned // until it is written
	pin := newPin(o, checkers, (*model.Model).Value, func(r *Result) []golden.Data { return exampleData(checkers[r.Part], r) })
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err := golden.Write(g.Path, pin); err != nil {
		return err
	}
	g.State = PinWritten
	return nil
}

func compareWithPin(old *golden.Pin, o *Outcome, checkers map[*catalog.Part]*checker) (PinState, []golden.Difference) {
	stored := func(r *Result) (list []golden.Data) {
		for _, s := range old.Results[r.Name()].Samples {
			list = append(list, s.Given)
		}
		return list
	}
	// A later version may prove more, and that must not fail a user's pins.
	state := PinMatches
	for _, r := range o.Results {
		if pinned := old.Results[r.Name()]; pinned.Verdict == string(Agrees) && r.Verdict == Proved {
			pinned.Verdict, state = string(Proved), PinBehind
			old.Results[r.Name()] = pinned
		}
	}
	differences := golden.Diff(old, newPin(o, checkers, (*model.Model).Estimate, stored))
	if len(differences) > 0 {
		differences = golden.Diff(old, newPin(o, checkers, (*model.Model).Value, stored))
	}
	if len(differences) > 0 {
		return PinDiffers, differences
	}
	return state, nil
}

func exampleData(ck *checker, r *Result) (list []golden.Data) {
	for _, data := range ck.model.Examples(r.Spec, pinnedSamples) {
		stored := golden.Data{}
		for key, q := range data {
			stored[key] = golden.Quantity(q.String())
		}
		list = append(list, stored)
	}
	return list
}

type evaluator func(*model.Model, *catalog.Result, *model.Point) (model.Value, error)

// newPin returns the pin of o, with each result evaluated at its samples.
func newPin(o *Outcome, checkers map[*catalog.Part]*checker, evaluate evaluator, samples func(*Result) []golden.Data) *golden.Pin {
	pin := &golden.Pin{Format: golden.Format, Problem: o.Problem.ID, Given: golden.Data{}, Results: map[string]golden.Result{}}
	for _, g := range o.Problem.Givens {
		pin.Given[g.Key] = golden.Quantity(g.Value.String())
	}
	for _, r := range o.Results {
		m, unit := checkers[r.Part].model, r.Spec.Unit
		at := func(p *model.Point) *golden.Value {
			v, err := evaluate(m, r.Spec, p)
			if err != nil {
				return nil
			}
			x, e := v.In(unit)
			return &golden.Value{Number: x, Error: e}
		}
		pinned := golden.Result{Verdict: string(r.Verdict), Unit: unit.String(), Value: golden.Value{Number: r.Value, Error: r.valueError}}
		if r.Spec.Formula != nil {
			pinned.Formula = r.Spec.Formula.Expr.String()
		}
		for _, stored := range samples(r) {
			s := golden.Sample{Given: stored}
			if data, ok := storedData(o.Problem, stored); ok {
				s.Value = at(m.Point(data))
			}
			pinned.Samples = append(pinned.Samples, s)
		}
		for _, c := range r.Printed {
			pinned.Printed = append(pinned.Printed, golden.Claim{Text: c.Spec.Text, Verdict: string(c.Verdict)})
		}
		pin.Results[r.Name()] = pinned
	}
	return pin
}

// storedData reads the data of a pinned sample, if they still suit p.
func storedData(p *catalog.Problem, stored golden.Data) (model.Data, bool) {
	data := model.Data{}
	for _, g := range p.Givens {
		if text, ok := stored[g.Key]; ok && string(text) == g.Value.String() {
			data[g.Key] = g.Value
		} else if ok {
			q, err := units.Parse(string(text))
			if err == nil {
				q, _, err = g.Fit(q)
			}
			if err != nil {
				return nil, false
			}
			data[g.Key] = q
		}
	}
	return data, len(data) == len(stored)
}
