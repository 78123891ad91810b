// Package express writes an exact value as a textbook would.
//
// It tries a few arrangements and keeps the shortest. All are identities, and none asks
// for a sign, so writing a value cannot fail or split the case. Samples only choose
// which way round a difference reads best. A display variable stands for a part that
// has been written, so that the arithmetic of the normal form can arrange the rest.
package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// A Printer writes the values of a workspace. Only Workspace is required.
type Printer struct {
	Workspace *exact.Workspace
	// InSums and InProducts rank the symbols, the lowest first. They are below 1<<20.
	InSums, InProducts map[string]int
	// NamedSums are written by their names.
	NamedSums map[*exact.Atom]NamedSum
	// Names overrides those of bound variables.
	Names map[*exact.Var]string
	// Differences are values F(b) and F(a) whose difference may read best as it stands.
	Differences [][2]exact.Value
}

// A NamedSum is the name of an atom, or of its negative.
type NamedSum struct {
	Name    string
	Negated bool
}

// Expr returns a formula for v. A place beside a jump is written as that of the jump.
func (p *Printer) Expr(v exact.Value) *formulas.Expr {
	if w := p.Workspace; w.HoldsInfinitesimal(v) {
		w.TryUnsplit(func() { v = w.Subst(v, w.Infinitesimal(), exact.Value{}) })
	}
	return newWriter(p).expr(v)
}

// Root returns the formula for the zero between lo and hi of g, a function of x alone.
func Root(w *exact.Workspace, g *exact.Atom, x *exact.Var, lo, hi poly.Rat) *formulas.Expr {
	name := w.FreshName("x")
	wr := newWriter(&Printer{Workspace: w, Names: map[*exact.Var]string{x: name}})
	_, v := exponentsOf(wr.recombine(g.Value()))
	return &formulas.Expr{Op: formulas.Root, Name: name, Args: []*formulas.Expr{wr.sumOf(v.Monic()).expr(), decimal(lo), decimal(hi)}}
}

func decimal(c poly.Rat) *formulas.Expr {
	return term{c.Sign() < 0, &formulas.Expr{Op: formulas.Number, Value: c.Abs().Big()}}.expr()
}

// Size measures the length of e: its nodes and its brackets.
func Size(e *formulas.Expr) int {
	n, isProduct := 1, tree.IsProduct(e) || e.Op == formulas.Pow
	for _, arg := range e.Args {
		if n += Size(arg); isProduct && tree.IsSum(arg) {
			n++
		}
	}
	return n
}

// Abridge returns e as text for a message, cut short if it is long.
func Abridge(e *formulas.Expr) string {
	const limit = 120
	text := []rune(e.String())
	if len(text) > limit {
		return string(text[:limit]) + " ..."
	}
	return string(text)
}

// Negate puts a minus before the first factor of e.
func Negate(e *formulas.Expr) *formulas.Expr {
	if tree.IsProduct(e) {
		return formulas.New(e.Op, Negate(e.Args[0]), e.Args[1])
	}
	return formulas.New(formulas.Neg, e)
}

// A writer writes one value, and remembers how it has written the parts.
type writer struct {
	*Printer
	w         *exact.Workspace
	sums      map[uint64][]written
	displayed []*exact.Var
}

type written struct {
	v exact.Value
	p sum
}

func newWriter(p *Printer) *writer {
	return &writer{Printer: p, w: p.Workspace, sums: map[uint64][]written{}}
}

func (wr *writer) expr(v exact.Value) *formulas.Expr {
	best := wr.sumOf(wr.recombine(v))
	for _, u := range []exact.Value{wr.inReciprocals(v), wr.asDifference(v)} {
		if u.Same(v) {
			continue
		}
		// The factored form is preferred, unless it is a good deal longer.
		if p := wr.sumOf(wr.recombine(u)); 4*p.size() < 3*best.size() {
			best = p
		}
	}
	return best.expr()
}

// display returns a variable that equals v and is written as e.
func (wr *writer) display(e *formulas.Expr, v exact.Value) exact.Value {
	i := slices.IndexFunc(wr.displayed, func(x *exact.Var) bool { return x.Display.Same(e) })
	if i < 0 {
		i, wr.displayed = len(wr.displayed), append(wr.displayed, wr.w.Store.NewDisplay(e, v))
	}
	return wr.displayed[i].Value()
}
