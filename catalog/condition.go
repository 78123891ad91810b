package catalog

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// analyse works out the differential equations, events and eigenvalue of d's own model, whose names are resolved.
func (b *builder) analyse(d *draft) {
	chosen := slices.ContainsFunc(d.own.Unknowns, func(u *Unknown) bool { return u.First || u.Mode > 0 })
	if len(b.errors) > 0 || len(d.own.Functions) == 0 && !chosen || !b.gatherODEs(d) {
		return
	}
	for _, ode := range d.own.ODEs {
		b.settleVariable(d, ode)
	}
	for _, u := range d.own.Unknowns {
		if u.Min == nil && (u.First || u.Mode > 0) {
			u.Min = d.start(u)
		}
	}
	conditions := slices.DeleteFunc(slices.Clone(d.own.Equations), func(e *Equation) bool { return e.Variable != "" })
	if b.countConditions(d, conditions) {
		b.orderUnknowns(d, conditions)
	}
}

// start returns the default min of u: where a function starts if u is its first place of some kind, and else 0.
func (d *draft) start(u *Unknown) *Bound {
	for _, e := range d.own.Equations {
		if f := d.placeOf(u.Name, e.Expr, nil, map[[2]string]bool{}); f != nil && u.First {
			return f.Range.From
		}
	}
	return &Bound{Formula: Formula{Expr: formulas.Int(0), Text: "0", Position: u.Position, at: u.at}}
}

// placeOf returns an unknown function that e calls at name, directly or through defines, or nil.
func (d *draft) placeOf(name string, e *formulas.Expr, bound []string, seen map[[2]string]bool) *Function {
	for ref := range e.References(bound...) {
		i := slices.IndexFunc(ref.Args, func(arg *formulas.Expr) bool { return arg.Op == formulas.Symbol && arg.Name == name })
		f, def, inner := d.Function(ref.Name), d.Define(ref.Name), name
		if def != nil && i >= 0 {
			inner = def.Params[i]
		}
		if key := [2]string{ref.Name, inner}; def != nil && !seen[key] {
			seen[key] = true
			f = d.placeOf(inner, def.Expr, nil, seen)
		} else if i < 0 {
			continue
		}
		if f != nil {
			return f
		}
	}
	return nil
}

// countConditions reports whether there are as many conditions as d's own unknowns need.
func (b *builder) countConditions(d *draft, conditions []*Equation) bool {
	var modes []*Unknown
	var numbers, needs []string
	for _, u := range d.own.Unknowns {
		if u.Mode > 0 {
			modes = append(modes, u)
		} else {
			numbers = append(numbers, "`"+u.Name+"`")
		}
	}
	if len(modes) > 1 {
		b.fail(modes[1].at, "`%s` and `%s` both have a `mode`, but a part has one eigenvalue; ask for the other in a part of its own", modes[0].Name, modes[1].Name)
		return false
	}
	needed := len(numbers)
	for _, f := range d.own.Functions {
		needed, needs = needed+f.Order, append(needs, fmt.Sprintf("%d for `%s`, of order %[1]d", f.Order, f.Name))
	}
	if needed == len(conditions) {
		return true
	}
	if len(numbers) > 0 {
		needs = append(needs, fmt.Sprintf("%d for %s", len(numbers), strings.Join(numbers, ", ")))
	}
	if len(modes) > 0 {
		needs = append(needs, fmt.Sprintf("none for the eigenvalue `%s`", modes[0].Name))
	}
	noun, at := "condition", d.at
	if len(d.own.Functions) == 0 {
		noun = "equation"
	}
	if d.Name == "" && len(d.own.Equations) > 0 {
		at = d.own.Equations[0].at
	}
	b.fail(at, "the model has %s but needs %d: %s", count(len(conditions), noun), needed, strings.Join(needs, "; "))
	return false
}

// A nameSet holds names of a part.
type nameSet = map[string]bool

// named returns the names in the equations and the bounds, and in the defines that they reach.
func (p *Part) named(equations []*Equation, bounds ...*Bound) nameSet {
	names := nameSet{}
	for _, e := range equations {
		p.throughDefines(e.Expr, e.bound(), names)
	}
	for _, b := range bounds {
		if b != nil && b.Expr != nil {
			p.throughDefines(b.Expr, nil, names)
		}
	}
	return names
}

// closure returns names with all that needs gives for them, and so on.
func closure(names nameSet, needs map[string]nameSet) nameSet {
	all := nameSet{}
	for queue := slices.Collect(maps.Keys(names)); len(queue) > 0; queue = queue[1:] {
		if !all[queue[0]] {
			all[queue[0]] = true
			queue = slices.AppendSeq(queue, maps.Keys(needs[queue[0]]))
		}
	}
	return all
}

// orderUnknowns checks that the conditions can be shared out among d's own
// unknowns, and marks those that cannot be solved before its eigenvalue.
func (b *builder) orderUnknowns(d *draft, conditions []*Equation) {
	type claimant struct {
		name string
		at   scalar
	}
	var claimants []claimant // one for each condition that is needed
	needs := map[string]nameSet{}
	for _, ode := range d.own.ODEs {
		for i, f := range ode.Functions {
			needs[f.Name] = d.named(ode.Equations[i:i+1], f.Range.bounds()...)
			claimants = append(claimants, slices.Repeat([]claimant{{f.Name, f.at}}, f.Order)...)
		}
	}
	var bearsOn []nameSet
	for i := range conditions {
		bearsOn = append(bearsOn, closure(d.named(conditions[i:i+1]), needs))
	}
	for _, u := range d.own.Unknowns {
		if needs[u.Name] = (nameSet{}); u.Mode == 0 {
			claimants = append(claimants, claimant{u.Name, u.at})
		}
	}
	own, lacking := match(len(claimants), len(conditions), func(i, k int) bool { return bearsOn[k][claimants[i].name] })
	if lacking >= 0 {
		b.fail(claimants[lacking].at, "too few of the equations bear on `%s`, and too many on the other unknowns", claimants[lacking].name)
		return
	}
	mode := find(d.own.Unknowns, func(u *Unknown) bool { return u.Mode > 0 })
	if mode == nil {
		return
	}
	for i, c := range claimants {
		maps.Copy(needs[c.name], bearsOn[own[i]])
	}
	for _, f := range d.own.Functions {
		f.UpToFactor = closure(needs[f.Name], needs)[mode.Name]
	}
	for _, u := range d.own.Unknowns {
		u.UpToFactor = closure(needs[u.Name], needs)[mode.Name]
	}
}
