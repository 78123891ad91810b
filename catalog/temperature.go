package catalog

import (
	"math/bits"
	"regexp"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// temperatures gathers the scales that a problem uses, and each plain degC or
// degF that does not say whether it is a reading or a difference.
type temperatures struct {
	used      units.Scale
	unmarked  []scalar
	scaled    []scalar // those of them that a formula multiplies or divides
	readings  bool     // whether any is marked as a reading
	tabulated bool     // whether a table has a column of readings
}

func (t *temperatures) check(r *report) {
	const cure = "add `absolute: true` for a thermometer reading or `absolute: false` for a difference"
	// On one scale and without readings, the offset cancels from every difference.
	for _, s := range t.unmarked {
		switch {
		case t.tabulated:
			r.fail(s, "a table of this problem holds thermometer readings, so say what `%s` is: %s", s.text, cure)
		case bits.OnesCount8(uint8(t.used)) > 1:
			r.fail(s, "this problem uses more than one temperature scale, so say what `%s` is: %s", s.text, cure)
		case t.readings:
			r.warnAt(s, 0, "`%s` is taken as a difference, although the problem has readings too; %s", s.text, cure)
		case slices.ContainsFunc(t.scaled, func(at scalar) bool { return at.position() == s.position() }):
			r.warnAt(s, 0, "`%s` is taken as a difference, although it stands in a ratio or a product, where a reading counts from absolute zero; %s", s.text, cure)
		}
	}
}

// isDegrees reports whether u is plain degC or degF.
func isDegrees(u units.Unit) bool {
	_, plain := u.Absolute()
	return plain && u.Scales()&(units.Celsius|units.Fahrenheit) != 0
}

var (
	differenceName  = regexp.MustCompile(`^(?:[dDΔδ]_?[Tt]|[dD]elta|Δ|rise|drop)`)
	differenceWords = regexp.MustCompile(`(?i)\b(?:differen|change|rise|drop|increase|decrease|excess)`)
)

// checkDegrees notes the unmarked temperatures whose zero matters to a formula of d.
func (b *builder) checkDegrees(d *draft) {
	if len(b.errors) > 0 || !slices.ContainsFunc(d.Givens, func(g *Given) bool { return g.unmarked != nil }) {
		return
	}
	z := zeros{Part: d.Part, known: map[string][]*Given{}}
	for _, u := range d.own.uses() {
		z.of(u.Expr, u.bound)
	}
	for _, g := range z.scaled {
		b.scales.scaled = append(b.scales.scaled, *g.unmarked)
	}
}

// zeros follows the zero of a temperature scale through formulas.
type zeros struct {
	*Part
	known  map[string][]*Given // of each define
	scaled []*Given
}

// of returns the givens whose zero e counts from; that of a difference of two has cancelled.
func (z *zeros) of(e *formulas.Expr, bound []string) []*Given {
	if e.Op == formulas.Symbol && !slices.Contains(bound, e.Name) {
		return z.named(e.Name)
	} else if e.Op.Binds() {
		bound = append(slices.Clip(bound), e.Name)
	}
	var args [][]*Given
	for _, arg := range e.Args {
		args = append(args, z.of(arg, bound))
	}
	all := slices.Concat(args...)
	switch e.Op {
	case formulas.Add, formulas.If, formulas.Min, formulas.Max:
		return slices.Compact(all[:min(len(all), len(z.Givens))])
	case formulas.Pow:
		z.scaled = append(z.scaled, all...)
	case formulas.Mul, formulas.Div:
		// A mean keeps the zero, and a coefficient per degree is meant for a difference.
		if e.Args[1].Op == formulas.Number || e.Op == formulas.Mul && e.Args[0].Op == formulas.Number {
			return all
		} else if !z.perDegree() || e.Op == formulas.Div && len(args[1]) > 0 {
			z.scaled = append(z.scaled, all...)
		}
	}
	return nil
}

// perDegree reports whether a given has degrees within a larger unit, as a coefficient of expansion does.
func (z *zeros) perDegree() bool {
	return slices.ContainsFunc(z.Givens, func(g *Given) bool { return g.Value.Unit().Scales() != 0 && !isDegrees(g.Value.Unit()) })
}

func (z *zeros) named(name string) []*Given {
	if g := z.Given(name); g != nil && g.unmarked != nil && !differenceName.MatchString(name) && !differenceWords.MatchString(g.About) {
		return []*Given{g}
	}
	if _, done := z.known[name]; !done {
		if def := z.Define(name); def != nil {
			z.known[name] = z.of(def.Expr, def.Params)
		}
	}
	return z.known[name]
}
