package algebra

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/derive/internal/algebra/sweep"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// A candidate is a place that may be a root.
type candidate struct {
	at       exact.Value
	piece    exact.Span
	equation *formulas.Expr // that it meets on that piece, for the trace
}

// root evaluates a root. If it has a value there is only one, so any that is
// confirmed by putting it in will do. At a jump, only the function's own value counts.
func root(in env, e *formulas.Expr) exact.Value {
	if !in.hidden || !tree.IsConstant(e) {
		return findRoot(in, e)
	}
	// A closed form that is written out may hold one constant many times.
	text := e.String()
	if v, ok := in.se.constantRoots[text]; ok {
		return v
	}
	v := findRoot(in, e)
	if v.Deps().Within(in.w.Store.Givens) {
		in.se.constantRoots[text] = v
	}
	return v
}

func findRoot(in env, e *formulas.Expr) exact.Value {
	w, s := in.w, bracket(in, e)
	var zeros, ends []candidate
	if failed := w.Try(func() { zeros, ends = candidates(in, e, s) }); failed != nil {
		return implicitRoot(in, e, s, failed)
	}
	residual := func(c candidate) exact.Value { return in.strictly().body(e, c.at) }
	for i, c := range append(zeros, ends...) {
		start := w.Mark()
		w.RequireDefined(c.at)
		if !c.piece.Contains(c.at, w.Decide) || !w.Vanishes(residual(c)) && w.IsNonZero(residual(c)) {
			// For generic data no limit of the search is a root, so that needs no condition.
			isLimit := s.Lo != nil && c.at.Same(*s.Lo) || s.Hi != nil && c.at.Same(*s.Hi)
			if in.se.generic && i >= len(zeros) && isLimit {
				w.Backtrack(start, exact.ConditionLayer)
			}
			continue
		}
		for _, other := range zeros[min(i+1, len(zeros)):] {
			second := false
			w.TryUnsplit(func() {
				second = other.piece.Contains(other.at, w.Proves) && w.Proves(other.at.Sub(c.at), exact.NonZero) && w.Vanishes(residual(other))
			})
			if second {
				in.noValue("there are several roots between the limits")
			}
		}
		recordRoot(in, e, c.equation, c.at)
		return c.at
	}
	in.noValue("there is no root between the limits")
	return exact.Value{}
}

// candidates returns the zeros of each smooth piece of the function in the root e, and the ends of those pieces.
func candidates(in env, e *formulas.Expr, s exact.Span) (zeros, ends []candidate) {
	sweep.Over(in.w, e.Name, s, func(x *exact.Var) {
		f := in.body(e, x.Value())
		if f.IsZero() {
			exact.FailOn("a whole range, from %s, consists of roots", in.eval(e.Args[1]))
		}
		found, equation := solve.Zeros(in.w, f, x), equationForTrace(in, f)
		for _, z := range found {
			zeros = append(zeros, candidate{z, x.Span, equation})
		}
		for _, end := range []*exact.Value{x.Span.Lo, x.Span.Hi} {
			if end != nil {
				ends = append(ends, candidate{*end, x.Span, nil})
			}
		}
	}, func(exact.Span) {})
	return zeros, ends
}

// An implicit is a root that has no closed form, and stands for itself.
type implicit struct {
	e     *formulas.Expr
	names *binding
	leaf  *exact.Var
}

// implicitRoot returns a leaf for the root e, and assumes what defines it.
func implicitRoot(in env, e *formulas.Expr, s exact.Span, unsolved *exact.Failure) exact.Value {
	w, se, isConstant := in.w, in.se, tree.IsConstant(e)
	if isConstant {
		in = in.under(nil)
	}
	deps := s.Deps()
	for b := in.names; b != nil; b = b.outer {
		deps = deps.Or(b.v.Deps())
	}
	if deps.Meets(w.Store.Bound) {
		panic(unsolved)
	}
	i := slices.IndexFunc(se.implicits, func(r implicit) bool { return r.e.Same(e) && r.names.same(in.names) })
	if i < 0 {
		i, se.implicits = len(se.implicits), append(se.implicits, implicit{e, in.names, w.Store.NewLeaf(exact.ImplicitVar, e.Name)})
	}
	leaf := se.implicits[i].leaf
	if leaf.Unsolved = unsolved; isConstant && leaf.Display == nil {
		leaf.Display, leaf.Span = e, s
	}
	s.Confine(w, leaf.Value())
	w.Assume(in.aside().with(e.Name, leaf.Value()).final(e.Args[0]), exact.Zero, exact.FromModel, nil)
	return leaf.Value()
}

// implicitsIn lists the roots that v depends on, constant ones included.
func implicitsIn(se *session, v exact.Value) (list []implicit) {
	for _, x := range se.w.Store.Members(v.Deps()) {
		if x.Kind == exact.ConstantVar {
			list = append(list, implicit{e: x.Display, leaf: x})
		} else if i := slices.IndexFunc(se.implicits, func(r implicit) bool { return r.leaf == x }); i >= 0 {
			list = append(list, se.implicits[i])
		}
	}
	return list
}

// equal reports whether v and u are proved equal in the case at hand.
func (in env) equal(v, u exact.Value) bool {
	if v.Same(u) {
		return true
	}
	gap := v.Sub(u)
	return in.w.Vanishes(gap) || vanishesByRoots(in, gap)
}

// vanishesByRoots reports whether v is zero because the value of an implicit
// root that would make it so does meet that root's equation.
func vanishesByRoots(in env, v exact.Value) bool {
	w, roots := in.w, implicitsIn(in.se, v)
	for _, r := range roots {
		var candidates []exact.Value
		for _, other := range roots {
			if other != r {
				candidates = append(candidates, other.leaf.Value())
			}
		}
		w.Try(func() { candidates = append(candidates, solve.Zeros(w, v, r.leaf)...) })
		for _, z := range candidates {
			own, meets := in.under(r.names), false
			w.Try(func() {
				w.RequireDefined(z)
				meets = bracket(own, r.e).Contains(z, w.Decide) && w.Vanishes(own.strictly().body(r.e, z)) &&
					in.equal(w.Subst(v, r.leaf, z), exact.Value{})
			})
			if meets {
				return true
			}
		}
	}
	return false
}
