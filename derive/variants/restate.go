package variants

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas/units"
)

// restate returns p or, in a system of units, a copy whose ranges, choices and
// results are in that system. Givens that never vary are converted only if roundConstants.
func restate(ctx context.Context, p *catalog.Problem, s System, roundConstants bool) (*catalog.Problem, error) {
	if s == AsWritten {
		return p, nil
	}
	measures, err := measuresOf(ctx, p)
	if err != nil {
		return nil, err
	}
	out := *p
	out.Givens, out.Parts = nil, nil
	byKey := map[string]*catalog.Given{}
	for i, g := range p.Givens {
		converted := *g
		if u := customary(measures[i], s); u != g.Value.Unit() && (g.Varies() || roundConstants) {
			convert(&converted, u)
		} else if slices.ContainsFunc(g.Choices, func(q units.Quantity) bool { return q.Unit().String() != u.String() }) {
			convert(&converted, u) // choices may be written in any unit
		}
		out.Givens, byKey[g.Key] = append(out.Givens, &converted), &converted
	}
	out.Statement = restateText(p.Statement, byKey)
	measures = measures[len(p.Givens):]
	for _, original := range p.Parts {
		part := *original
		part.Statement, part.Givens, part.Results = restateText(part.Statement, byKey), nil, nil
		for _, g := range original.Givens {
			same := byKey[g.Key]
			if same.Name != g.Name { // it came with an earlier part
				renamed := *same
				renamed.Name, same = g.Name, &renamed
			}
			part.Givens = append(part.Givens, same)
		}
		for _, r := range original.Results {
			converted := *r
			converted.Unit, converted.Printed = customary(measures[0], s), nil
			if r.Range != nil {
				converted.Range = restateRange(*r.Range, original, &part, s)
			}
			part.Results, measures = append(part.Results, &converted), measures[1:]
		}
		out.Parts = append(out.Parts, &part)
	}
	return &out, nil
}

// restateRange returns r, a range in the original part, with its variable in the unit that its givens of that unit have come to.
func restateRange(r catalog.Range, original, restated *catalog.Part, s System) *catalog.Range {
	if i := slices.IndexFunc(original.Givens, func(g *catalog.Given) bool { return g.Value.Unit() == r.Unit }); i >= 0 {
		r.Unit = restated.Givens[i].Value.Unit()
	} else {
		r.Unit = customary(measure{unit: r.Unit, size: r.Unit.ToSI(1), name: r.Variable}, s)
	}
	return &r
}

func restateText(s catalog.Statement, byKey map[string]*catalog.Given) catalog.Statement {
	s = slices.Clone(s)
	for i, segment := range s {
		if segment.Given != nil {
			s[i].Given = byKey[segment.Given.Key]
		}
	}
	return s
}

// adopt makes the data of v the given values of p, a copy. Values
// that were only rounded might break an assumption.
func adopt(p *catalog.Problem, v Variant) {
	givens := slices.Clone(p.Givens)
	for _, part := range p.Parts {
		givens = append(givens, part.Givens...)
	}
	for _, g := range givens {
		g.Value = v.Value(g)
	}
}

// measuresOf returns a measure for each given of p, and then for each result.
func measuresOf(ctx context.Context, p *catalog.Problem) ([]measure, error) {
	e, err := derive.Eval(ctx, p)
	if err != nil {
		return nil, err
	}
	var list []measure
	for _, g := range p.Givens {
		list = append(list, measure{unit: g.Value.Unit(), size: cmp.Or(g.Value.SI(), g.Max.SI()), name: g.Name, about: g.About})
	}
	for _, a := range e.Answers {
		list = append(list, measure{unit: a.Spec.Unit, size: a.Spec.Unit.ToSI(trusted(a.Value)), name: a.Spec.Name, about: a.Spec.About})
	}
	var f field
	for i, m := range list {
		d := m.unit.Dimension()
		f.heat = f.heat || names(d, "K") && names(d, "s") || writtenIn("Btu")(m)
		f.circuits = f.circuits || names(d, "A")
		list[i].size = math.Abs(m.size)
	}
	sizes := typicalSizes(list)
	for i := range list {
		list[i].field, list[i].size = f, sizes[i]
	}
	return list, nil
}

// typicalSizes gives measures that are written in one unit and are of like size
// the same size, so that they get the same unit again: two loads, but not a stress and a modulus.
func typicalSizes(list []measure) []float64 {
	const gap = 12
	typical := make([]float64, len(list))
	for i, m := range list {
		var sizes []float64
		for _, other := range list {
			if other.unit.String() == m.unit.String() && other.size != 0 {
				sizes = append(sizes, other.size)
			}
		}
		if slices.Sort(sizes); m.size == 0 {
			typical[i] = cmp.Or(median(sizes), m.unit.ToSI(1))
			continue
		}
		from := slices.Index(sizes, m.size)
		to := from + 1
		for from > 0 && sizes[from] < gap*sizes[from-1] {
			from--
		}
		for to < len(sizes) && sizes[to] < gap*sizes[to-1] {
			to++
		}
		typical[i] = sizes[(from+to-1)/2]
	}
	return typical
}

// convert restates g in round numbers of the unit u.
func convert(g *catalog.Given, u units.Unit) {
	if !g.Varies() {
		g.Value = rounded(g.Value, u, keptDigits(g.Value))
		g.Min, g.Max, g.Step, g.Choices = g.Value, g.Value, nil, nil
		return
	}
	g.Value, g.Step = roundest(g.Value, u), nil
	if len(g.Choices) > 0 {
		choices := distinct(g.Choices)
		g.Choices = make([]units.Quantity, len(choices))
		for i, q := range choices {
			g.Choices[i] = roundest(q, u)
		}
		for digits := 3; len(distinct(g.Choices)) < len(choices) && digits <= trustedDigits; digits++ {
			for i, q := range choices {
				g.Choices[i] = rounded(q, u, digits)
			}
		}
		bySize := func(a, b units.Quantity) int { return cmp.Compare(a.SI(), b.SI()) }
		g.Min, g.Max = slices.MinFunc(g.Choices, bySize), slices.MaxFunc(g.Choices, bySize)
		return
	}
	low, high := numberIn(g.Min, u), numberIn(g.Max, u)
	if low.Cmp(high) == 0 {
		g.Min = roundest(g.Min, u)
		g.Max = g.Min
		return
	}
	// The range shrinks to round ends, and so stays within the one that was checked.
	step := roundStep(low, high, intervals[fine])
	inward := func(x *big.Rat, round func(*big.Rat) *big.Int) units.Quantity {
		digit := slices.MinFunc([]*big.Rat{step, powerOfTen(decade(x) - 2)}, (*big.Rat).Cmp)
		return units.New(times(round(over(x, digit)), digit), u)
	}
	g.Min, g.Max = inward(low, ceil), inward(high, floor)
}

func rounded(q units.Quantity, u units.Unit, digits int) units.Quantity {
	return units.New(decimal(toFloat(numberIn(q, u)), digits), u)
}

// keptDigits returns how many digits q keeps in another unit. Three turn 9.81 m/s² into 32.2 ft/s², and back.
func keptDigits(q units.Quantity) int { return min(max(q.Digits(), 3), 6) }

// roundest returns q in u, to two digits if they are within 1 % and q itself was round.
func roundest(q units.Quantity, u units.Unit) units.Quantity {
	if two := rounded(q, u, 2); keptDigits(q) == 3 && !u.IsAbsolute() && math.Abs(two.SI()-q.SI()) <= 0.01*math.Abs(q.SI()) {
		return two
	}
	return rounded(q, u, keptDigits(q))
}

// roundsConstants reports whether the variants have other values than the original for givens that never vary.
func (d *drawer) roundsConstants() bool {
	for i, g := range d.original.Givens {
		if !g.Varies() && d.problem.Givens[i].Value.SI() != g.Value.SI() {
			return true
		}
	}
	return false
}
