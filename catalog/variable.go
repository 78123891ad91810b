package catalog

import (
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// variableKey returns the name under which a part's scope holds the variable of
// the function or result called name. No formula can spell it.
func variableKey(name string) string { return "(variable of " + name + ")" }

// keyed returns e, a formula in the variable of the function or result called name, as a part's scope can check it.
func keyed(e *formulas.Expr, variable, name string) *formulas.Expr {
	return e.Substitute(map[string]*formulas.Expr{variable: formulas.Sym(variableKey(name))})
}

// settleVariable finds the dimension of the variable of ode: from its range, else from the
// places where its functions are taken, else from the conditions, else from its equations.
func (b *builder) settleVariable(d *draft, ode *ODE) {
	first := ode.Functions[0]
	scope, variable := d.Scope(), first.Range.Variable
	// Until then each function is a define that takes any argument.
	for _, f := range d.own.Functions {
		if !f.settled {
			scope.Dimensions[variableKey(f.Name)] = f.Unit.Dimension()
			scope.Definitions[f.Name] = formulas.Definition{Params: []string{"x"}, Body: formulas.Sym(variableKey(f.Name))}
		}
	}
	evidence := first.Range.bounds()
	isCall := func(e *formulas.Expr) bool {
		return e.Op == formulas.Call && slices.Contains(ode.Functions, d.Function(e.Name))
	}
	for _, u := range d.own.uses() {
		for ref := range u.Expr.References() {
			if isCall(ref) && len(u.bound) == 0 && !hasBinder(u.Expr) {
				evidence = append(evidence, &Bound{Formula: Formula{Expr: ref.Args[0]}})
			}
		}
	}
	// A root has the dimension that its variable must have in its body.
	holds := func(condition *formulas.Expr) *Bound {
		zero := formulas.Int(0)
		root := formulas.New(formulas.Root, formulas.New(formulas.If, condition, zero, zero), zero, zero)
		root.Name = variable
		return &Bound{Formula: Formula{Expr: root}}
	}
	var atVariable func(e *formulas.Expr) *formulas.Expr
	atVariable = func(e *formulas.Expr) *formulas.Expr {
		out := *e
		out.Args = nil
		for _, arg := range e.Args {
			if isCall(e) {
				arg = formulas.Sym(variable)
			}
			out.Args = append(out.Args, atVariable(arg))
		}
		return &out
	}
	for _, e := range d.own.Equations {
		if e.Variable == "" {
			evidence = append(evidence, holds(atVariable(e.Expr)))
		}
	}
	for _, e := range ode.Equations {
		evidence = append(evidence, holds(e.Expr))
	}
	unit, ok := d.variableUnit(scope, evidence)
	if !ok {
		for _, e := range ode.Equations {
			_, _, err := scope.Dimension(holds(e.Expr).Expr)
			b.dimensionError(d, e.Formula, err)
		}
		if len(b.errors) == 0 {
			b.fail(first.at, "nothing says what `%s` measures; give `from` a unit, as in `0 s`, or give `to`", variable)
		}
		return
	}
	for _, f := range ode.Functions {
		f.Range.Unit, f.settled = unit, true
	}
}

func hasBinder(e *formulas.Expr) bool { return e.Op.Binds() || slices.ContainsFunc(e.Args, hasBinder) }

// variableUnit returns a unit for the first of the places that has a dimension:
// its own, or that of a given or unknown which it names, or of any such given.
func (p *Part) variableUnit(scope *formulas.Scope, places []*Bound) (units.Unit, bool) {
	for _, place := range places {
		if place.Expr == nil {
			return place.Quantity.Unit(), true
		}
		dim, free, err := scope.Dimension(place.Expr)
		if free || err != nil {
			continue
		}
		var candidates []units.Unit
		for ref := range place.Expr.References() {
			if g := p.Given(ref.Name); g != nil && place.Expr.Op != formulas.Root {
				candidates = append(candidates, g.Value.Unit())
			} else if u := p.Unknown(ref.Name); u != nil {
				candidates = append(candidates, u.Unit)
			}
		}
		for _, g := range p.Givens {
			if dim != (units.Dimension{}) {
				candidates = append(candidates, g.Value.Unit())
			}
		}
		if i := slices.IndexFunc(candidates, func(u units.Unit) bool { return u.Dimension() == dim }); i >= 0 {
			return candidates[i], true
		}
		return units.SI(dim), true
	}
	return units.Unit{}, false
}

// checkRange checks that the ends of r have the dimension of its variable.
func (b *builder) checkRange(d *draft, r *Range) {
	for _, end := range r.bounds() {
		if have, free := b.boundDimension(d, end); !free && have != r.Unit.Dimension() {
			b.fail(end.at, "`%s` is %s, but `%s` is %s", end.Text, have.Describe(), r.Variable, r.Unit.Dimension().Describe())
		}
	}
}

// checkFunctions checks the dimensions of d's own unknown functions and their equations.
func (b *builder) checkFunctions(d *draft) {
	for _, ode := range d.own.ODEs {
		for i, f := range ode.Functions {
			if !f.settled {
				continue
			}
			b.checkRange(d, &f.Range)
			e := ode.Equations[i]
			b.dimensionError(d, e.Formula, d.scope.CheckCondition(keyed(e.Expr, e.Variable, f.Name)))
			if f.Guess == nil {
				continue
			}
			guess := *f.Guess
			if guess.Expr != nil {
				guess.Expr = keyed(guess.Expr, e.Variable, f.Name)
			}
			if have, free := b.boundDimension(d, &guess); !free && have != f.Unit.Dimension() {
				b.fail(guess.at, "`%s` is %s, but `%s` is %s", guess.Text, have.Describe(), f.Name, f.Unit.Dimension().Describe())
			}
		}
	}
}

// readResultRanges reads the ranges of those results that are functions. They may name earlier parts.
func (b *builder) readResultRanges(d *draft, results []*entry) {
	d.ranges = map[string]*Range{}
	for _, e := range results {
		if len(e.params) == 0 {
			b.refuseKeys(e.fields, "belongs to a result that is a function, which is written with its variable, as in `"+e.name+"(x)`", "from", "to", "at")
		} else if r, ok := b.readRange(e, e.fields, d, b.resultReader(d, e)); ok {
			d.ranges[e.name] = r
		}
	}
}

// resultRange completes the range of the result e, or returns nil.
func (b *builder) resultRange(d *draft, e *entry) *Range {
	r, f := d.ranges[e.name], d.Function(e.name)
	if r == nil || f != nil && !f.settled {
		return nil
	}
	if f != nil && r.From == nil {
		r.From = f.Range.From
	}
	if f != nil && r.To == nil && !f.Range.Infinite() {
		r.To = f.Range.To
	}
	switch {
	case f != nil && r.To == nil:
		b.fail(e.key, "`%s` runs on without end, so its result needs a `to`, up to which it is checked", e.name)
		return nil
	case r.From == nil || r.To == nil:
		b.fail(e.key, "the result `%s` needs `from` and `to`, between which it is checked", e.key.text)
		return nil
	}
	unit, ok := d.variableUnit(&d.scope, []*Bound{r.To, r.From})
	if f != nil && (!ok || unit.Dimension() != f.Range.Unit.Dimension()) {
		unit, ok = f.Range.Unit, true
	}
	if isScaled(unit) {
		b.boundsInUnit(r.Variable, unit, r.At)
	}
	if r.At != nil && r.At.Expr == nil && r.At.Quantity.Unit().Dimension() == unit.Dimension() {
		unit = r.At.Quantity.Unit()
	}
	r.Unit = unit
	if b.checkRange(d, r); !ok && len(b.errors) == 0 {
		b.fail(e.key, "the range of `%s` is empty", e.key.text)
	}
	d.scope.Dimensions[variableKey(e.name)] = unit.Dimension()
	return r
}
