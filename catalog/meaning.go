package catalog

import (
	"maps"
	"slices"

	"github.com/derive/derive/formulas/units"
)

// A doubt is a unit whose spelling has other meanings, and where it stands.
type doubt struct {
	units.Unit
	at scalar
}

// asMeant returns u, which is written at s, in the meaning that this build tries.
func (b *builder) asMeant(u units.Unit, s scalar) units.Unit {
	if other, ok := b.meant[u.String()]; ok {
		return other
	}
	if d := (doubt{u, s}); len(u.Alternatives()) > 0 && !slices.ContainsFunc(b.doubts, func(old doubt) bool { return old.at == s }) {
		b.doubts = append(b.doubts, d)
	}
	return u
}

// buildAsMeant builds the problem. Where the model's dimensions fail because a
// unit such as lb/ft^3 has a second meaning, the fault is reported at that unit.
// The second meaning is not taken unasked, as it would hide a forgotten g.
func (r *report) buildAsMeant(file *File, doc *document) *Problem {
	b := build(file, doc, nil)
	if literal := b.literalBuild(); literal != nil {
		b = literal
	} else if !b.consistent {
		b.blameUnits()
	}
	for _, e := range b.errors {
		r.errors.add(e)
	}
	for _, w := range b.warnings {
		r.warnings.add(w)
	}
	b.problem.Warnings = r.warnings.sorted()
	return b.problem
}

// literalBuild returns the problem with its units read symbol by symbol, if it
// is written that way: there the lb of Btu/lb cancels that of a plain 10 lb.
func (b *builder) literalBuild() *builder {
	meant, inContext, alone := map[string]units.Unit{}, []units.Factor{}, []units.Factor{}
	for _, d := range b.doubts {
		if literal, differs := d.Literal(); differs {
			meant[d.String()] = literal
			inContext = append(inContext, slices.DeleteFunc(literal.Factors(), func(f units.Factor) bool { return slices.Contains(d.Factors(), f) })...)
		} else {
			alone = append(alone, d.Factors()...)
		}
	}
	cancels := slices.ContainsFunc(inContext, func(f units.Factor) bool {
		return slices.ContainsFunc(alone, func(g units.Factor) bool { return f.Symbol == g.Symbol })
	})
	if !cancels && (len(meant) == 0 || len(b.errors) == 0) {
		return nil
	}
	other := build(b.problem.File, b.doc, meant)
	if len(other.errors) > 0 {
		return nil
	}
	for _, d := range b.doubts {
		if literal, ok := meant[d.String()]; ok {
			other.warnAt(d.at, 0, "`%s` is taken as `%s` to fit the other data, and not as `%s`; write the one that you mean", d, literal.Spelling(), d.Spelling())
		}
	}
	return other
}

// maxTrials bounds the builds that look for the meanings that a model needs.
const maxTrials = 40

// blameUnits looks for the fewest units whose other meanings would mend the problem, and reports them.
func (b *builder) blameUnits() {
	var spellings []units.Unit
	for _, d := range b.doubts {
		if !slices.ContainsFunc(spellings, func(u units.Unit) bool { return u.String() == d.String() }) {
			spellings = append(spellings, d.Unit)
		}
	}
	type trial struct {
		meant map[string]units.Unit
		next  int // the first spelling that may be added
	}
	queue, trials := []trial{{meant: map[string]units.Unit{}}}, 0
	for ; len(queue) > 0; queue = queue[1:] {
		for i := queue[0].next; i < len(spellings); i++ {
			for _, other := range spellings[i].Alternatives() {
				meant := maps.Clone(queue[0].meant)
				meant[other.String()] = other
				if trials++; trials > maxTrials {
					return
				} else if build(b.problem.File, b.doc, meant).consistent {
					b.blame(meant)
					return
				}
				queue = append(queue, trial{meant, i + 1})
			}
		}
	}
}

func (b *builder) blame(meant map[string]units.Unit) {
	for _, d := range b.doubts {
		if other, ok := meant[d.String()]; ok {
			b.errors = slices.DeleteFunc(b.errors, func(e *Error) bool { return e.Position == d.at.position() })
			b.fail(d.at, "`%s` is read as `%s`, %s, but the model needs %s; if `%s` is meant, write that",
				d, d.Spelling(), d.Dimension().Describe(), other.Dimension().Describe(), other.Spelling())
		}
	}
}
