package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/ode"
	"github.com/derive/derive/derive/internal/algebra/solve"
	"github.com/derive/derive/formulas"
)

// A jet says what the functions of a block and their derivatives are at x, inside its equations.
type jet struct {
	*block
	x *exact.Var
	y ode.Jet
}

// isAt reports whether v is x, or the variable of a derivative that is taken there.
func (j *jet) isAt(v exact.Value) bool {
	y := v.Var()
	return y != nil && v.Coeff.Is(1) && (y == j.x || y.Near != nil && j.isAt(*y.Near))
}

// taylor returns a derivative of the Taylor polynomial about x of function i. Derivatives that are taken at x cannot tell it from the function.
func (j *jet) taylor(i, order int, at exact.Value) (v exact.Value) {
	for k, d := range slices.Backward(j.y[i][order:]) {
		v = d.Add(v.Mul(at.Sub(j.x.Value())).Times(1, k+1))
	}
	return v
}

// A place is the value v of a derivative of f at a fixed point, where that does not come from a solution.
type place struct {
	f     *catalog.Function
	order int
	at, v exact.Value
}

// findPlace returns the value that list has for a derivative of f at a point, or nil.
func findPlace(w *exact.Workspace, list []place, f *catalog.Function, order int, at exact.Value) *exact.Value {
	for _, p := range slices.Backward(list) {
		if p.f == f && p.order == order && w.Resolve(p.at).Same(at) {
			return &p.v
		}
	}
	return nil
}

func (se *session) addPlace(p place) { exact.Set(se.w, &se.places, append(slices.Clip(se.places), p)) }

// placeLeaf returns an unknown that stands for a derivative of f at a point, until f is solved for.
func placeLeaf(in env, f *catalog.Function, order int, at exact.Value) exact.Value {
	se := in.se
	if v := findPlace(in.w, se.places, f, order, at); v != nil {
		return in.w.Resolve(*v)
	} else if !isFixed(in.w, at) || order >= f.Order {
		exact.Fail("a differential equation holds more of `" + f.Name + "` than its values at fixed places")
	}
	i := slices.IndexFunc(se.placeLeaves, func(p place) bool { return p.f == f && p.order == order && p.at.Same(at) })
	if i < 0 {
		written := primed(f, order, se.printer().Expr(at))
		leaf := in.w.Store.NewLeaf(exact.UnknownVar, written.String())
		leaf.Display = written
		i, se.placeLeaves = len(se.placeLeaves), append(se.placeLeaves, place{f, order, at, leaf.Value()})
	}
	se.addPlace(se.placeLeaves[i])
	return in.w.Resolve(se.placeLeaves[i].v)
}

// isFixed reports whether v holds no bound variable, but one that an unknown has been bound to.
func isFixed(w *exact.Workspace, v exact.Value) bool {
	var fixed exact.LeafSet
	for _, u := range w.Store.Members(w.Solved) {
		fixed = fixed.Or(u.Equals.Deps())
	}
	return v.Deps().And(w.Store.Bound).Within(fixed)
}

// primed writes a derivative of f at a point.
func primed(f *catalog.Function, order int, at *formulas.Expr) *formulas.Expr {
	e := &formulas.Expr{Op: formulas.Call, Name: f.Name, Args: []*formulas.Expr{at}}
	for range order {
		e = formulas.New(formulas.Prime, e)
	}
	return e
}

// prime evaluates a derivative that is written with primes.
func prime(in env, e *formulas.Expr) exact.Value {
	call, order := e.Primed()
	if f := in.se.model.functions[call.Name]; f != nil && call.Op == formulas.Call {
		// The highest derivative may jump, and so is a derivative like any other, but where its value is given.
		isGiven := call.Args[0].Op == formulas.Inf || in.jet != nil && slices.Contains(in.jet.functions, f) ||
			len(in.se.places) > 0 && findPlace(in.w, in.se.places, f, order, in.aside().eval(call.Args[0])) != nil
		if order < f.Order || order == f.Order && isGiven {
			return functionAt(in, f, order, call.Args[0])
		}
	}
	return in.eval(e.Unprimed())
}

// solutionOf returns the solved block of f and the index of f in it, or nil.
func (se *session) solutionOf(f *catalog.Function) (*solvedBlock, int) {
	for _, b := range se.solved {
		if i := slices.Index(b.functions, f); i >= 0 {
			return b, i
		}
	}
	return nil, 0
}

// functionAt evaluates a derivative of the unknown function f.
func functionAt(in env, f *catalog.Function, order int, arg *formulas.Expr) exact.Value {
	b, i := in.se.solutionOf(f)
	if arg.Op == formulas.Inf {
		b.require(f)
		v, finite := b.Limit(i, order)
		if !finite {
			in.noValue("`" + f.Name + "` has no limit at infinity")
		}
		return v
	}
	at := in.eval(arg)
	if j := in.jet; j != nil && slices.Contains(j.functions, f) && j.isAt(at) {
		return j.taylor(slices.Index(j.functions, f), order, at)
	} else if j != nil && (b == nil || b.block == j.block) {
		return placeLeaf(in, f, order, at)
	} else if v := findPlace(in.w, in.se.places, f, order, at); v != nil {
		return in.w.Resolve(*v)
	}
	b.require(f)
	if in.jet == nil || !in.jet.isAt(at) || f.From != in.jet.functions[0].From {
		inRange(in, f, at)
	}
	return b.at(in, i, order, at)
}

// require fails unless b, which may be nil, holds a formula for f.
func (b *solvedBlock) require(f *catalog.Function) {
	if b == nil {
		exact.Fail("`" + f.Name + "` is needed before it is solved for")
	} else if b.failed != nil {
		panic(b.failed)
	}
}

// at returns a derivative of function i of b.
func (b *solvedBlock) at(in env, i, order int, at exact.Value) exact.Value {
	v, exists := b.At(i, order, at)
	if !exists {
		in.noValue("`" + b.functions[i].Name + "` is needed beyond where its solution ends")
	}
	return v
}

// inRange sees to it that at lies in the range of f. A derivative at an end is taken from
// inside, so its variable counts as the point itself. An end that is yet to be found is left alone.
func inRange(in env, f *catalog.Function, at exact.Value) {
	const outside = "a function is taken outside its range, where %s is negative"
	w := in.w
	for {
		moving := those(w.Store.Members(at.Deps().And(w.Store.Bound)), func(x *exact.Var) bool { return x.Near != nil })
		if len(moving) == 0 {
			break
		}
		at = w.Subst(at, moving[0], *moving[0].Near)
	}
	in.inDomain(at.Sub(boundValue(in, f.Range.From)), exact.NonNegative, outside)
	if to := f.Range.To; to != nil && !f.Range.Infinite() && len(in.se.model.reachOfBounds(to).functions) == 0 {
		if end := boundValue(in, to); len(solve.Unknowns(w, end)) == 0 {
			in.inDomain(end.Sub(at), exact.NonNegative, outside)
		}
	}
}
