package algebra

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// An implicit is a root that could not be solved for, and stands for itself.
type implicit struct {
	e    *formulas.Expr
	in   *env
	leaf *variable
}

// strictly returns the value of e, which must be shown to exist.
func (w *engine) strictly(e *formulas.Expr, in *env) value {
	defer w.aside()()
	defer func(outer bool) { w.strict = outer }(w.strict)
	w.strict = true
	return w.eval(e, in)
}

// bracket evaluates the limits of a root or an extremum.
func (w *engine) bracket(e *formulas.Expr, in *env) span {
	s, _ := w.limitsOf(e, in)
	s, _ = w.ordered(s)
	return s
}

func (w *engine) inside(v value, s span, is func(value, signs) bool) bool {
	return (s.lo == nil || is(w.sub(v, *s.lo), nonNegative)) && (s.hi == nil || is(w.sub(*s.hi, v), nonNegative))
}

// root evaluates a root. If it has a value there is only one, so any that is
// confirmed by putting it in will do.
func (w *engine) root(e *formulas.Expr, in *env) value {
	type candidate struct {
		at       value
		piece    span
		equation []*formulas.Expr // its sides on that piece, for the steps
	}
	var candidates, joints []candidate
	s := w.bracket(e, in)
	failed := w.try(func() {
		w.sweep(e.Name, stretch{span: s}, func(x *variable) {
			f := w.eval(e.Args[0], in.with(e.Name, x.value()))
			if f.isZero() {
				w.failOn("a whole range, from %s, consists of roots", w.eval(e.Args[1], in))
			}
			found := w.zeros(f, x)
			var equation []*formulas.Expr
			if w.tells {
				equation = w.inequality(f, zero).Args
			}
			for _, z := range found {
				candidates = append(candidates, candidate{z, x.span, equation})
			}
			for _, end := range []*value{x.span.lo, x.span.hi} {
				if end != nil {
					joints = append(joints, candidate{*end, x.span, nil})
				}
			}
		}, func(span) {})
	})
	if failed != nil {
		return w.implicitRoot(e, in, s, failed)
	}
	residual := func(c candidate) value { return w.strictly(e.Args[0], in.with(e.Name, c.at)) }
	for i, c := range append(candidates, joints...) {
		used := w.used
		if w.requireDefined(c.at); !w.inside(c.at, c.piece, w.decide) || !w.vanishes(residual(c)) && w.isNonZero(residual(c)) {
			// That no limit of the search is a root is nothing to tell a student.
			if w.tells && i >= len(candidates) && (s.lo != nil && c.at.same(*s.lo) || s.hi != nil && c.at.same(*s.hi)) {
				w.used = used
			}
			continue
		}
		for _, other := range candidates[min(i+1, len(candidates)):] {
			second := false
			w.tryWhole(func() {
				second = w.inside(other.at, other.piece, w.shown) && w.shown(w.sub(other.at, c.at), nonZero) && w.vanishes(residual(other))
			})
			if second {
				w.noValue("there are several roots between the limits")
			}
		}
		w.tellRoot(e, in, c.equation, c.at)
		return c.at
	}
	w.noValue("there is no root between the limits")
	return value{}
}

// isConstant reports whether e names nothing outside it.
func isConstant(e *formulas.Expr) bool {
	for range e.References() {
		return false
	}
	return true
}

// implicitRoot returns a leaf for the root e, and assumes what defines it.
func (w *engine) implicitRoot(e *formulas.Expr, in *env, s span, unsolved *failure) value {
	constant := isConstant(e)
	if constant {
		in = nil
	}
	for scope := in; scope != nil; scope = scope.outer {
		if scope.v.deps().meets(w.bounds) {
			panic(unsolved)
		}
	}
	if s.lo != nil && s.lo.deps().meets(w.bounds) || s.hi != nil && s.hi.deps().meets(w.bounds) {
		panic(unsolved)
	}
	leaf := w.implicit(unknownVar, e, in).leaf
	if leaf.trouble = unsolved; constant && leaf.shown == nil {
		leaf.shown, leaf.span = e, s
	}
	defer w.aside()()
	root := leaf.value()
	w.confine(root, s)
	w.assume(w.standardPart(w.eval(e.Args[0], in.with(e.Name, root))), zero, fromModel, nil)
	return root
}

func (w *engine) implicit(k kind, e *formulas.Expr, in *env) *implicit {
	i := slices.IndexFunc(w.implicits, func(r *implicit) bool { return r.e.Same(e) && r.in.same(in) })
	if i < 0 {
		i, w.implicits = len(w.implicits), append(w.implicits, &implicit{e, in, w.newLeaf(k, e.Name)})
	}
	return w.implicits[i]
}

func (in *env) same(other *env) bool {
	return in == other || in != nil && other != nil && in.name == other.name && in.v.same(other.v) && in.outer.same(other.outer)
}

// confine assumes that v lies in s.
func (w *engine) confine(v value, s span) {
	if s.lo != nil {
		w.assume(w.sub(v, *s.lo), nonNegative, fromModel, nil)
	}
	if s.hi != nil {
		w.assume(w.sub(*s.hi, v), nonNegative, fromModel, nil)
	}
}

// vanishesByRoots reports whether v is zero because the value of an implicit
// root that would make it so does meet that root's equation.
func (w *engine) vanishesByRoots(v value) bool {
	for _, r := range w.implicits {
		if !v.has(r.leaf) {
			continue
		}
		var candidates []value
		for _, other := range w.implicits {
			if other != r && v.has(other.leaf) {
				candidates = append(candidates, other.leaf.value())
			}
		}
		w.try(func() { candidates = append(candidates, w.zeros(v, r.leaf)...) })
		for _, z := range candidates {
			meets := false
			w.try(func() {
				w.requireDefined(z)
				meets = w.inside(z, w.bracket(r.e, r.in), w.decide) &&
					w.vanishes(w.strictly(r.e.Args[0], r.in.with(r.e.Name, z))) && w.equal(w.subst(v, r.leaf, z), value{})
			})
			if meets {
				return true
			}
		}
	}
	return false
}

// equal reports whether v and u are shown to be equal in the case at hand.
func (w *engine) equal(v, u value) bool {
	if v.same(u) {
		return true
	}
	gap := w.sub(v, u)
	return w.vanishes(gap) || w.vanishesByRoots(gap)
}
