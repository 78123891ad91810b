package algebra

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/slice"
	"github.com/derive/derive/formulas"
)

// conditions writes out what the work so far rests on. Every verdict presumes the
// ranges, and that the model has a value, so of the signs that say no more only
// those that read well are listed.
func conditions(se *session, r *catalog.Result) (list []string) {
	const maxImplied, maxSize = 4, 14
	used := se.w.Caveats.Conditions
	for _, c := range used {
		if c.Written != nil {
			list = slice.Union(list, c.Written.String())
		}
	}
	implied := 0
	for _, c := range used.OnSigns() {
		if c.Importance != exact.ByRanges {
			if e := se.printer().Inequality(c.Value, c.Signs); c.Importance == exact.Essential || express.Size(e) <= maxSize {
				list = slice.Union(list, forChoices(se, e).String())
			}
		} else if implied < maxImplied && isPlain(c.Value) {
			// A bound in SI units would make a condition that compares unlike things.
			e := se.printer().Inequality(c.Value, c.Signs)
			if express.Size(e) <= maxSize && se.model.isClosedForm(r, formulas.New(formulas.If, e, formulas.Int(0), formulas.Int(0))) {
				list = slice.Union(list, e.String())
				implied++
			}
		}
	}
	return list
}

// restrictions lists all that the work so far rests on, but for the ranges and the assumptions.
func restrictions(se *session) (list []*formulas.Expr) {
	for _, c := range se.w.Caveats.Conditions.OnSigns() {
		if c.Importance != exact.ByRanges && c.Value.Deps().Within(se.w.Store.Givens) {
			list = append(list, se.printer().Inequality(c.Value, c.Signs))
		}
	}
	return list
}

// isPlain reports whether v is a short polynomial in the givens with small
// coefficients. Large ones mostly come from the limits of a search.
func isPlain(v exact.Value) bool {
	const maxTerms, maxCoefficient = 3, 8
	for _, f := range v.Factors {
		for _, t := range f.Atom.Poly {
			if n, d, ok := t.C.Small(); !ok || max(n, -n, d) > maxCoefficient {
				return false
			}
		}
	}
	return v.Size() <= maxTerms && len(v.Vars(func(x *exact.Var) bool { return x.Kind != exact.GivenVar && x.Kind != exact.PiVar })) == 0
}

// forChoices returns the condition e as one that applies only to the choices that have been put in.
func forChoices(se *session, e *formulas.Expr) *formulas.Expr {
	for _, g := range se.model.part.Givens {
		if v := se.inserted(g); v != nil && g.Varies() {
			e = formulas.New(formulas.Or, formulas.New(formulas.NotEqual, formulas.Sym(g.Name), se.printer().Expr(*v)), e)
		}
	}
	return e
}
