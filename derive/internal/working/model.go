package working

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/slice"
	"github.com/derive/derive/formulas"
)

// Model returns the defines and equations that r and its working rest on, in the
// order of the file. What an earlier part found is taken as known.
func Model(part *catalog.Part, r *catalog.Result, w Working) []Step {
	used, needsEquations := map[*catalog.Define]bool{}, false
	var visit func(e *formulas.Expr, bound ...string)
	visit = func(e *formulas.Expr, bound ...string) {
		for ref := range e.References(bound...) {
			if u := part.Unknown(ref.Name); u != nil && u.From == "" {
				needsEquations = true
			} else if f := part.Function(ref.Name); f != nil && f.From == "" {
				needsEquations = true
			} else if d := part.Define(ref.Name); d != nil && d.From == "" && !used[d] {
				used[d] = true
				visit(d.Expr, d.Params...)
			}
		}
	}
	visit(formulas.Sym(r.Name))
	if w.Formula != nil {
		visit(w.Formula)
	}
	var defines, governing []Step
	for _, e := range part.Equations {
		if needsEquations && e.From == "" && (w.Formula == nil || slices.Contains(w.Equations, e)) {
			visit(e.Expr)
			governing = append(governing, step(Governing, e.Label, Fold(e.Expr).Args...))
		}
	}
	for _, s := range w.Steps {
		for _, e := range s.Chain {
			for _, d := range Defines(part, e) {
				used[d] = true
			}
		}
	}
	for _, d := range part.Defines {
		if used[d] {
			defines = append(defines, step(Definition, "", head(d), Fold(d.Expr)))
		}
	}
	return slices.Concat(defines, governing)
}

// head returns the left side of a define.
func head(d *catalog.Define) *formulas.Expr {
	if len(d.Params) == 0 {
		return formulas.Sym(d.Name)
	}
	call := &formulas.Expr{Op: formulas.Call, Name: d.Name}
	for _, p := range d.Params {
		call.Args = append(call.Args, formulas.Sym(p))
	}
	return call
}

// Defines returns the defines that formula names, each after those that it names itself.
func Defines(part *catalog.Part, formula *formulas.Expr) (list []*catalog.Define) {
	references := slices.Collect(formula.References())
	for _, d := range part.Defines {
		if slices.ContainsFunc(references, func(ref *formulas.Expr) bool { return ref.Name == d.Name && len(d.Params) == 0 }) {
			list = slice.Union(list, append(Defines(part, d.Expr), d)...)
		}
	}
	return list
}
