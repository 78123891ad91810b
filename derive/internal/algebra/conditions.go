package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// conditions writes out what the work so far rests on. Every verdict presumes the
// ranges, and that the model has a value, so of the signs that say no more only
// those that read well are listed.
func (w *engine) conditions(r *catalog.Result) (list []*formulas.Expr) {
	const maxImplied, maxSize = 4, 14
	add := func(e *formulas.Expr) {
		if !slices.ContainsFunc(list, e.Same) {
			list = append(list, e)
		}
	}
	for _, c := range w.used {
		if c.written != nil {
			add(c.written)
		}
	}
	implied := 0
	for _, c := range w.used.signed() {
		if c.need != byRanges {
			if e := w.inequality(c.v, c.signs); c.need == essential || size(e) <= maxSize {
				add(w.withValues(e))
			}
		} else if implied < maxImplied && w.isPlain(c.v) {
			// A bound in SI units would make a condition that compares unlike things.
			if e := w.inequality(c.v, c.signs); size(e) <= maxSize && w.model.isClosedForm(r, formulas.New(formulas.If, e, formulas.Int(0), formulas.Int(0))) {
				add(e)
				implied++
			}
		}
	}
	return list
}

// restrictions lists all that the work so far rests on, but for the ranges and the assumptions.
func (w *engine) restrictions() (list []*formulas.Expr) {
	for _, c := range w.used.signed() {
		if c.need != byRanges && c.v.deps().within(w.givens) {
			list = append(list, w.inequality(c.v, c.signs))
		}
	}
	return list
}

// signed returns the conditions on signs, with those on one value merged.
func (r reasons) signed() (list []condition) {
	for _, c := range r {
		if c.written != nil {
			continue
		}
		if i := slices.IndexFunc(list, func(d condition) bool { return d.v.same(c.v) && d.signs&c.signs != 0 }); i >= 0 {
			list[i].signs &= c.signs
			list[i].need = max(list[i].need, c.need)
		} else {
			list = append(list, *c)
		}
	}
	return list
}

// isPlain reports whether v is a short polynomial in the givens with small
// coefficients. Large ones mostly come from the limits of a search.
func (w *engine) isPlain(v value) bool {
	const maxTerms, maxCoefficient = 3, 8
	for _, f := range v.f {
		for _, t := range f.a.p {
			if n, d, ok := t.C.Small(); !ok || max(n, -n, d) > maxCoefficient {
				return false
			}
		}
	}
	return v.terms() <= maxTerms && len(w.variablesOf(v, func(x *variable) bool { return x.kind != givenVar && x != w.pi })) == 0
}

func texts(list []*formulas.Expr) (out []string) {
	for _, e := range list {
		out = append(out, e.String())
	}
	return out
}

// withValues returns the condition e as one that applies only to the choices that have been put in.
func (w *engine) withValues(e *formulas.Expr) *formulas.Expr {
	for _, g := range w.model.part.Givens {
		if q, ok := w.inserts[g]; ok && g.Varies() && w.quantity(q) != nil {
			e = formulas.New(formulas.Or, formulas.New(formulas.NotEqual, formulas.Sym(g.Name), w.express(*w.quantity(q))), e)
		}
	}
	return e
}

// inequality writes that the sign of v is among s, with terms on both sides.
func (w *engine) inequality(v value, s signs) *formulas.Expr {
	t := w.newWriter()
	var left, right phrase
	if v = t.dress(v); len(v.f) > 1 {
		var sure value
		sure, v = v.partition(func(f power) bool { return w.signAt(f.a.value(), 0).signs() == positive })
		if v.isNumber() {
			v = w.mul(v, sure)
		}
	}
	for _, u := range t.phrase(v.scale(v.c.Abs().Inv())) {
		if u.negative {
			right = append(right, term{e: u.e})
		} else {
			left = append(left, u)
		}
	}
	if len(left) == 0 || len(right) > 0 && (s&nonZero == negative && right.expr().Op != formulas.Number || left.expr().Op == formulas.Number) {
		left, right, s = right, left, s.times(negative)
	}
	op := formulas.Less
	for comparisons[op] != s {
		op++
	}
	return formulas.New(op, left.expr(), right.expr())
}
