package derive

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// A Mutation shows whether the check of a closed form could have failed.
type Mutation struct {
	// Mutants counts the changed formulas that were tried, less those that are the same function.
	Mutants int
	// Survivors pass the check although they are other functions: the ranges or
	// the tolerance cannot tell them from the closed form.
	Survivors []Mutant
	// Restated is set if the model is just the closed form again, so that their agreement shows nothing.
	Restated bool
}

// A Mutant is a closed form with one small change.
type Mutant struct {
	Formula *formulas.Expr
	Cause   Cause // the kind of change
}

func (ck *checker) mutate(spec *catalog.Result) *Mutation {
	form := spec.Formula
	m := &Mutation{Restated: ck.model.Restates(spec, form.Expanded) || ck.rearranges(spec)}
	for edit := range diagnose.Mutants(form.Expr) {
		survives := ck.agrees(spec, edit.Result)
		if survives && ck.model.SameFunction(spec, form.Expanded, ck.closed(spec, edit.Result)) {
			continue
		}
		if m.Mutants++; survives {
			m.Survivors = append(m.Survivors, Mutant{edit.Result, Cause(edit.Cause)})
		}
	}
	return m
}

// rearranges reports whether the model of spec is one formula that could itself
// be the closed form, and passes through no value of its own on the way.
func (ck *checker) rearranges(spec *catalog.Result) bool {
	def := ck.part.Define(spec.Name)
	if def == nil || len(ck.methods(spec)) > 0 {
		return false
	}
	body := def.Expr
	if spec.Range != nil {
		body = body.Substitute(map[string]*formulas.Expr{def.Params[0]: formulas.Sym(spec.Range.Variable)})
	}
	if ck.closed(spec, body) == nil {
		return false
	}
	shared := map[string]bool{}
	for ref := range spec.Formula.Expr.References() {
		shared[ref.Name] = true
	}
	for ref := range def.Expr.References(def.Params...) {
		if !shared[ref.Name] && ck.part.Given(ref.Name) == nil {
			return false
		}
	}
	return true
}
