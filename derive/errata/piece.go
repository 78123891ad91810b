package errata

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// asPiece tries a row whose two cells are both wrong as wholes, such as L^4 and
// L^2, as a change to one piece of a wrong formula in the problem's file. If that
// mends the formula, it gives f the whole formulas and reports true.
func (v validator) asPiece(f *Finding) bool {
	r, piece, replacement := f.Result, f.Printed.Spec.Formula, f.Corrected.Spec.Formula
	if piece == nil || replacement == nil {
		return false
	}
	for _, whole := range r.Printed {
		if whole.Verdict != derive.Wrong || whole.Spec.Formula == nil {
			continue
		}
		for _, e := range replacements(whole.Spec.Formula.Expr, piece.Expr, replacement.Expr) {
			form, err := r.Part.Close(r.Spec, e)
			if err != nil {
				continue
			}
			if mended, err := v.claim(r, &catalog.Claim{Text: form.Text, Formula: form}); err == nil && mended.Verdict == derive.OK {
				f.notef("`%s` is taken to be a piece of the formula that the problem's file has the book printing", f.Row.Printed)
				f.Printed, f.Corrected = whole, mended
				return true
			}
		}
	}
	return false
}

// replacements returns e with replacement for piece, once for each place where that stands.
func replacements(e, piece, replacement *formulas.Expr) (list []*formulas.Expr) {
	if e.Same(piece) {
		return []*formulas.Expr{replacement}
	}
	for i, arg := range e.Args {
		for _, changed := range replacements(arg, piece, replacement) {
			list = append(list, tree.WithArg(e, i, changed))
		}
	}
	return list
}
