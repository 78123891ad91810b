package variants

import (
	"fmt"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas/units"
)

// A problem does not say what kind of thing a value is, so its plain bounds are told from its name, its words and its unit.
var (
	shareName    = lazy.Regexp(`^(?i:eps|epsilon|ε|emiss\w*?|eta|η|eff\w*?|alpha|α|rho|ρ|tau|τ|phi|φ|pf|rh|e|p|x|y)(?:_\w+|\d+)?$`)
	shareWords   = lazy.Regexp(`(?i)emissiv|absorpt|reflect|transmi(?:ss|tt)|efficien(?:cy|cies)|effectiveness|probab|fraction|porosity|humidity|quality|restitution|view factor|power factor|share`)
	poissonName  = lazy.Regexp(`^(?:nu|ν)(?:_\w+|\d+)?$`)
	poissonWords = lazy.Regexp(`(?i)poisson`)
	sizeName     = lazy.Regexp(`^(?:[LlDdRrbhtHAVmMT]|length|width|height|depth|radius|diameter|area|volume|mass|time)(?:_\w+|\d+)?$`)
	sizeWords    = lazy.Regexp(`(?i)length|width|height|depth|thick|radius|diameter|distance|span|area|volume|mass|time|period`)
	signedWords  = lazy.Regexp(`(?i)change|increase|decrease|difference|displace|deflect|elongat|shorten|stretch|moves`)
)

// A limit is a bound that a value plainly has.
type limit struct {
	value float64
	upper bool
}

// plainLimits returns the bounds of a value in u that is own, in SI, for the problem's own data.
func plainLimits(name, about string, u units.Unit, own float64) []limit {
	is := func(byName, byWords func(string) bool) bool { return byWords(about) || about == "" && byName(name) }
	pure := u.Dimension() == units.Dimension{} && u.Rotation() == 0
	isSize := slices.ContainsFunc([]string{"m", "m^2", "m^3", "kg", "s"}, func(symbol string) bool { return unitOf(symbol).Dimension() == u.Dimension() })
	switch {
	case own <= 0:
	case pure && own <= 0.5 && is(poissonName().MatchString, poissonWords().MatchString):
		return []limit{{0.5, true}}
	case pure && own <= 1 && (is(shareName().MatchString, shareWords().MatchString) || shareName().MatchString(name) && own >= 0.5):
		return []limit{{1, true}, {0, false}}
	case u.IsAbsolute(), isSize && is(sizeName().MatchString, sizeWords().MatchString) && !signedWords().MatchString(about):
		return []limit{{0, false}}
	}
	return nil
}

// boundWarnings tells of each datum and answer that leaves its plain bounds in some variant.
func (d *drawer) boundWarnings(variants []Variant) (list []*catalog.Error) {
	check := func(at catalog.Position, name string, u units.Unit, limits []limit, cure string, valueIn func(Variant) float64) {
		for _, l := range limits {
			i := slices.IndexFunc(variants, func(v Variant) bool { x := trusted(valueIn(v)); return x != l.value && x > l.value == l.upper })
			if i < 0 {
				continue
			}
			condition := fmt.Sprintf("%s > %v", name, l.value)
			if l.upper {
				condition = fmt.Sprintf("%s <= %v", name, l.value)
			}
			shown := units.New(decimal(u.FromSI(valueIn(variants[i])), 4), u)
			list = append(list, &catalog.Error{Position: at, Message: fmt.Sprintf("`%s` is %s in variant %d; if it cannot be, %s `prefer: [%s]`", name, shown, i+1, cure, condition)})
		}
	}
	for i, g := range d.problem.Givens {
		// A range that its author has set is taken as meant.
		if own := d.original.Givens[i]; own.Max.SI() == 2*own.Value.SI() {
			limits := plainLimits(g.Name, g.About, g.Value.Unit(), own.Value.SI())
			check(g.Position, g.Name, g.Value.Unit(), limits, "give it a `max`, or add", func(v Variant) float64 { return v.Given[i].Value.SI() })
		}
	}
	for i, r := range d.results {
		u := r.Spec.Unit
		check(r.Spec.Position, r.Spec.Name, u, plainLimits(r.Spec.Name, r.Spec.About, u, r.own), "add", func(v Variant) float64 { return u.ToSI(v.Answers[i].Value) })
	}
	return list
}
