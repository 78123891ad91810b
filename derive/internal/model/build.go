package model

import (
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// A binding is a link in the chain of bound names and parameters.
type binding struct {
	name  string
	node  *node
	outer *binding
}

// formula adds f to the graph. A fault is left in g.fault.
func (g *graph) formula(f catalog.Formula, env *binding) *node {
	outer := g.building
	if g.building = &f; outer == nil {
		g.budget = maxNodes
	}
	n := g.build(f.Expr, env)
	if g.building = outer; outer == nil {
		g.budget = math.MaxInt // what is derived from a graph within the limit is bounded too
	}
	return n
}

func (g *graph) symbol(name string) *node {
	if g.names[name] == nil {
		d := g.source.Define(name)
		if d == nil || len(d.Params) > 0 {
			return g.refuse("unknown name `%s`", name)
		}
		g.names[name] = g.formula(d.Formula, nil)
	}
	return g.names[name]
}

func (g *graph) build(e *formulas.Expr, env *binding) *node {
	if g.budget--; g.fault != nil {
		return g.zero
	}
	n := g.operation(e, env)
	if other, ok := g.alias[n]; ok {
		n = other
	}
	if n.source == nil {
		n.source = e
	}
	return n
}

func (g *graph) operation(e *formulas.Expr, env *binding) *node {
	switch {
	case e.Op == formulas.Number:
		return g.constant(e.Value)
	case e.Op == formulas.Symbol:
		for b := env; b != nil; b = b.outer {
			if b.name == e.Name {
				return b.node
			}
		}
		return g.symbol(e.Name)
	case e.Op == formulas.Prime:
		return g.build(e.Unprimed(), env)
	case e.Op.Binds():
		return g.binder(e, env)
	}
	args := make([]*node, len(e.Args))
	for i, arg := range e.Args {
		args[i] = g.build(arg, env)
	}
	switch e.Op {
	case formulas.Call:
		return g.call(e.Name, args)
	case formulas.Min, formulas.Max:
		for _, arg := range args[1:] {
			args[0] = g.op(e.Op, args[0], arg)
		}
		return args[0]
	}
	return g.op(e.Op, args...)
}

func (g *graph) call(name string, args []*node) *node {
	k := call{name: name}
	copy(k.args[:], args)
	if n := g.calls[k]; n != nil && len(args) <= len(k.args) {
		return n
	}
	if g.source.Function(name) != nil && len(args) == 1 {
		return g.solutionAt(g.names[name].v, 0, args[0])
	}
	if t := g.source.Table(name); t != nil && len(t.Arguments) == len(args) {
		return g.lookUp(t, args)
	}
	d := g.source.Define(name)
	if d == nil || len(d.Params) != len(args) {
		return g.refuse("unknown function `%s`", name)
	}
	var env *binding
	for i, p := range d.Params {
		env = &binding{p, args[i], env}
	}
	n := g.build(d.Expr, env)
	g.calls[k] = n
	return n
}

func (g *graph) binder(e *formulas.Expr, env *binding) *node {
	x := g.variable(new(uint64))
	body := func(at *node) *node { return g.build(e.Args[0], &binding{e.Name, at, env}) }
	f, from := body(x.node), g.build(e.Args[1], env)
	if e.Op == formulas.Diff {
		return g.slopeAt(f, x, from)
	}
	to := g.build(e.Args[2], env)
	if e.Op == formulas.Argmin {
		f = g.op(formulas.Neg, f)
	} else if e.Op != formulas.Argmax {
		return g.bind(e.Op, x, f, from, to)
	}
	// The greatest value is well defined even where its place is not.
	place := g.bind(formulas.Argmax, x, f, from, to)
	anyPlace := g.bind(opAnyArgmax, x, f, from, to)
	place.source, anyPlace.source = e, e
	if greatest := body(place); slices.Contains(g.below(greatest), place) && greatest != place {
		g.alias[greatest] = body(anyPlace)
	}
	return place
}
