package algebra

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/limit"
	"github.com/derive/derive/formulas"
)

// An env is where, and how, a formula is translated. It is passed by value, so a
// change lasts for one call and needs no undoing.
type env struct {
	se    *session
	w     *exact.Workspace // of se
	names *binding
	jet   *jet   // inside a differential equation
	index *index // of the innermost sum

	strict    bool // values must be proved to exist, rather than taken to
	probing   bool // see probe
	pointwise bool // with strict, for each value of the bound variables too

	suggestion *formulas.Expr // see definite

	hidden bool              // the work is a check, which the trace leaves out
	owner  *catalog.Equation // that the work serves, if any
}

// A binding gives the value of a parameter or a bound name. The empty list is nil.
type binding struct {
	name  string
	v     exact.Value
	outer *binding
}

func (b *binding) same(c *binding) bool {
	return b == c || b != nil && c != nil && b.name == c.name && b.v.Same(c.v) && b.outer.same(c.outer)
}

// with returns in with name bound to v.
func (in env) with(name string, v exact.Value) env { return in.under(&binding{name, v, in.names}) }

// under returns in with only these names bound.
func (in env) under(names *binding) env {
	in.names = names
	return in
}

// aside returns in for work that the trace leaves out.
func (in env) aside() env {
	in.hidden = true
	return in
}

// strictly returns in for a check that a value exists.
func (in env) strictly() env {
	in.strict = true
	return in.aside()
}

// body returns the value of the first argument of e, with the name that e binds at v.
func (in env) body(e *formulas.Expr, v exact.Value) exact.Value {
	return in.with(e.Name, v).eval(e.Args[0])
}

// probe evaluates e where it may have no value, and assumes nothing. A negative
// number to a symbolic power counts as having none. A split goes on up.
func (in env) probe(e *formulas.Expr) (v exact.Value, stop exact.Stop) {
	in.strict, in.probing = false, true
	start := in.w.Mark()
	if stop = exact.Catch(func() { v = in.eval(e) }); stop == nil {
		in.w.Backtrack(start, exact.CaseLayers)
	} else {
		in.w.Backtrack(start, exact.AllLayers)
	}
	if s, ok := stop.(exact.Split); ok {
		panic(s)
	}
	return v, stop
}

// inDomain sees to it that the sign of v is among want. Data at which the model
// has no value are outside the problem; a closed form must be proved to have one.
func (in env) inDomain(v exact.Value, want exact.Signs, reason string) {
	switch {
	case in.strict:
		in.w.Require(v, want, reason)
	case !v.Deps().Meets(in.w.Store.Bound):
		in.w.Assume(v, want, exact.FromModel, nil)
	case !in.w.Decide(v, want):
		in.w.NoValue("a function is used outside its domain")
	}
}

// divisor sees to it that v is not zero. A zero at some value of a bound
// variable is left to the operator that binds it.
func (in env) divisor(v exact.Value) {
	if !in.strict || v.IsZero() {
		in.w.AssumeNonZero(v)
		return
	}
	for _, f := range v.Factors {
		if f.Exp > 0 && (in.pointwise || !f.Atom.Deps.Meets(in.w.Store.Bound)) {
			in.w.RequireNonZero(f.Atom.Value())
		}
	}
}

// noValue leaves a case in which what is being evaluated does not exist.
func (in env) noValue(reason string) {
	if in.strict {
		exact.Fail(reason)
	}
	in.w.NoValue(reason)
}

// final returns the value of e for a result, an equation or a bound. Beside an
// extremum at a jump, that is its limit.
func (in env) final(e *formulas.Expr) exact.Value {
	v, finite := limit.StandardPart(in.w, in.eval(e))
	if !finite {
		in.noValue("a value is not bounded beside an extremum")
	}
	return v
}
