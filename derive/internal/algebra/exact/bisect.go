package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/interval"
)

// Searches by bisection look at no more than this many boxes.
const (
	usualBoxes    = 48
	thoroughBoxes = 1500
)

// rangeSign finds the sign of a from one enclosure over all the data.
func rangeSign(w *Workspace, a *Atom) knowledge {
	isUnbounded := func(x *Var) bool { return x.Span.Hi == nil }
	if slices.ContainsFunc(w.Store.Members(a.Deps.And(w.Store.Unknowns)), isUnbounded) {
		return knowledge{}
	}
	s := a.ranged
	if s == 0 {
		if s = w.Ranges.AtomSigns(a); a.Deps.Within(w.Store.Givens) {
			a.ranged = s
		}
	}
	return knowing(s, byRange(w, a, s))
}

// byRange returns the condition that the ranges give a the signs s.
func byRange(w *Workspace, a *Atom, s Signs) Conditions {
	if s == AnySign || a.Deps == (LeafSet{}) || !a.Deps.Within(w.Store.Givens) {
		return nil
	}
	return Conditions{{Value: a.Value(), Signs: s}}
}

// A bisection is a search for the sign of an atom that need not be made again.
type bisection struct {
	facts []*Fact
	found knowledge
}

// boxSign shows by bisection that a has the one sign that the samples have seen.
func (pr *prover) boxSign(a *Atom, seen Signs) (k knowledge) {
	const maxTerms = 16
	if !seen.IsStrict() || pr.fuel < usualFuel/4 || len(a.Poly) > maxTerms {
		return k
	}
	pr.fuel -= usualFuel / 4
	facts := []*Fact{{Value: a.Value(), Signs: AnySign &^ seen}}
	for _, f := range pr.w.Facts {
		if deps := f.Value.Deps(); deps.Meets(a.Deps) && deps.Within(a.Deps) && f.Signs != NonZero {
			facts = append(facts, f)
		}
	}
	for _, old := range a.boxed {
		if slices.EqualFunc(old.facts, facts, func(f, g *Fact) bool {
			return f.Value.Same(g.Value) && f.Signs == g.Signs && slices.Equal(f.why, g.why)
		}) {
			return old.found
		}
	}
	if why, ok := pr.excludes(facts, a.Deps, usualBoxes); ok {
		k = knowing(seen, why.and(byRange(pr.w, a, seen)))
	}
	a.boxed = append(a.boxed, bisection{facts, k})
	return k
}

// excludes reports whether bisecting the ranges of the givens in over shows
// that no data meet all the facts.
func (pr *prover) excludes(facts []*Fact, over LeafSet, boxes int) (why Conditions, ok bool) {
	leaves := slices.DeleteFunc(pr.w.Store.Members(over.And(pr.w.Store.Givens)), func(x *Var) bool { return !x.varies() })
	ranges := make([]interval.Interval, len(leaves))
	for i, x := range leaves {
		ranges[i] = pr.w.Ranges.variable(x)
	}
	var isExcluded func(level int) bool
	isExcluded = func(level int) bool {
		b := &Box{w: pr.w, narrowed: over, known: make(map[*Var]interval.Interval, len(leaves))}
		for i, x := range leaves {
			b.known[x] = ranges[i]
		}
		for _, f := range facts {
			s := Positive
			for _, g := range f.Value.Factors {
				s = s.Times(b.AtomSigns(g.Atom).pow(g.Exp))
			}
			if s&f.Signs == 0 {
				why = why.and(f.why)
				return true
			}
		}
		const maxHalvings = 8
		// Each level of the descent has left a box to look at.
		if boxes--; boxes < 0 || pr.w.Ring.Left() < pr.w.floor || level > boxes || level >= maxHalvings*len(leaves) {
			return false
		}
		i := level % len(leaves)
		whole := ranges[i]
		defer func() { ranges[i] = whole }()
		lower, upper := whole.Halves()
		if ranges[i] = lower; !isExcluded(level + 1) {
			return false
		}
		ranges[i] = upper
		return isExcluded(level + 1)
	}
	if !isExcluded(0) {
		return nil, false
	}
	return why, true
}
