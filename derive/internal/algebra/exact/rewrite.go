package exact

import "github.com/derive/derive/derive/internal/algebra/poly"

// A rewriter puts values in place of variables, and simplifies the kernels
// that hold them.
type rewriter struct {
	w          *Workspace
	on         LeafSet // only what depends on these can change
	everywhere bool    // unless this is set
	images     map[*Var]Value
	// resolve puts in the Equals of each leaf in on.
	resolve bool
	// careful proves that no divisor and no argument of a logarithm becomes zero.
	careful bool
}

func newRewriter(w *Workspace, on LeafSet) *rewriter {
	return &rewriter{w: w, on: on, images: map[*Var]Value{}}
}

// Subst returns v with x = u, where v is known to have a value.
func (w *Workspace) Subst(v Value, x *Var, u Value) Value {
	if !v.Has(x) {
		return v
	}
	r := newRewriter(w, x.Deps)
	r.images[x] = u
	return r.value(v)
}

// ValueAt returns v with x = u, and fails unless v is continuous up to there.
func (w *Workspace) ValueAt(v Value, x *Var, u Value) Value {
	r := newRewriter(w, x.Deps)
	r.images[x], r.careful = u, true
	return r.value(v)
}

// ResolveAt is ValueAt and Resolve in one, for a v whose bound variable x is out of scope,
// so that no sign may be asked of x.
func (w *Workspace) ResolveAt(v Value, x *Var, u Value) Value {
	r := newRewriter(w, w.Solved.Or(x.Deps))
	for _, leaf := range w.Store.Members(v.Deps().And(w.Solved)) {
		r.images[leaf] = w.Resolve(leaf.Value())
	}
	r.images[x], r.careful = u, true
	return r.value(v)
}

// Replace returns v with each variable of images, which all depend on x, replaced. It adds to images.
func (w *Workspace) Replace(v Value, x *Var, images map[*Var]Value) Value {
	return (&rewriter{w: w, on: x.Deps, images: images}).value(v)
}

// Unabbreviated returns v with its abbreviations written out.
func (w *Workspace) Unabbreviated(v Value) Value {
	r := newRewriter(w, w.Store.Abbreviations)
	for _, x := range w.Store.Members(v.Deps().And(r.on)) {
		r.images[x] = x.Arg
	}
	return r.value(v)
}

// Resolve returns v without the leaves that have been solved for.
func (w *Workspace) Resolve(v Value) Value {
	if !v.Deps().Meets(w.Solved) {
		return v
	}
	if w.resolver == nil {
		r := newRewriter(w, w.Solved)
		r.resolve = true
		Set(w, &w.resolver, r)
	}
	return w.resolver.value(v)
}

// Bind records that the leaf x equals v, which must be resolved.
func (w *Workspace) Bind(x *Var, v Value) {
	Set(w, &x.Equals, &v)
	Set(w, &w.Solved, w.Solved.Or(x.Deps))
	Set(w, &w.resolver, nil)
}

func (r *rewriter) value(v Value) Value {
	changing, z := v.Partition(func(f Power) bool { return r.everywhere || f.Atom.Deps.Meets(r.on) })
	for _, f := range changing.Factors {
		image := r.atom(f.Atom)
		if f.Exp < 0 && r.careful {
			r.w.RequireNonZero(image)
		}
		z = z.Mul(image.Pow(f.Exp))
	}
	return z
}

func (r *rewriter) atom(a *Atom) Value {
	if a.Var != nil {
		return r.variable(a.Var)
	}
	var changed []*Var
	var images []Value
	for _, x := range a.Vars {
		if v := r.w.Store.Var(x); r.everywhere || v.Deps.Meets(r.on) {
			if image := r.variable(v); !image.Same(v.Value()) {
				changed, images = append(changed, v), append(images, image)
			}
		}
	}
	if len(changed) == 0 {
		return a.Value()
	}
	var parts []multiple
	var collect func(p poly.Poly, next int, factor Value)
	collect = func(p poly.Poly, next int, factor Value) {
		if next == len(changed) {
			parts = append(parts, multiple{factor, p})
			return
		}
		for k, c := range r.w.Ring.Coeffs(p, changed[next].ID) {
			if len(c) > 0 {
				collect(c, next+1, factor.Mul(images[next].Pow(k)))
			}
		}
	}
	collect(a.Poly, 0, One)
	return r.w.Store.combine(parts)
}

func (r *rewriter) variable(v *Var) Value {
	image, ok := r.images[v]
	switch {
	case ok:
		return image
	case v.IsKernel():
		image = r.kernel(v)
	case r.resolve && v.Equals != nil:
		image = r.value(*v.Equals)
	default:
		return v.Value()
	}
	r.images[v] = image
	if r.resolve {
		// The resolver outlives the case in which this image was simplified.
		onBacktrack(r.w, func() { delete(r.images, v) })
	}
	return image
}

func (r *rewriter) kernel(v *Var) Value {
	w, arg := r.w, r.value(v.Arg)
	if arg.Same(v.Arg) {
		return v.Value()
	}
	if r.careful && v.Kind == LnVar {
		w.RequireNonZero(arg)
	}
	return w.Apply(v, arg)
}
