package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// Influences lists, in order, the free symbols that e's value depends on, read as in c.
func (s *Scope) Influences(e *formulas.Expr, c *Comparison) (names []string) {
	ev := evaluator{Scope: s, reading: c.reading.again(), mode: c.Mode}
	base := ev.run(e)
	for base.failure != nil && ev.point < attempts {
		ev.point++
		base = ev.run(e)
	}
	for _, ev.perturbed = range base.Free {
		if moved := ev.run(e); !(math.Abs(moved.X-base.X) <= 1e-12*math.Abs(base.X)+math.Min(base.Slack, 1e-6*math.Abs(base.X)+1e-9)) {
			names = append(names, ev.perturbed)
		}
	}
	slices.Sort(names)
	return names
}

// A Step is a failed identity between two formulas.
type Step struct {
	Comparison
	Left, Right []string // the symbols that each side depends on
}

func (t Step) Shared() (n int) {
	for _, name := range t.Left {
		if slices.Contains(t.Right, name) {
			n++
		}
	}
	return n
}

func (t Step) unshared() int { return len(t.Left) + len(t.Right) - 2*t.Shared() }

// IsClosed reports whether both sides depend on the same symbols.
func (t Step) IsClosed() bool { return slices.Equal(t.Left, t.Right) }

// FailedStep compares two formulas with as little expanded as puts them in the
// same symbols. It reports false if they do not plainly differ.
func (s *Scope) FailedStep(a, b *document.Side) (best Step, ok bool) {
	for _, m := range []Mode{ByNames, ByFormulas, ByAllThatIsKnown} {
		t := Step{Comparison: s.Compare(a, b, m)}
		if t.Match == Incomparable {
			continue
		}
		if t.Match != Differ {
			return t, false
		}
		t.Left, t.Right = s.Influences(t.Comparison.Left, &t.Comparison), s.Influences(t.Comparison.Right, &t.Comparison)
		if !ok || t.unshared() < best.unshared() && (m != ByAllThatIsKnown || len(t.Left) > 0) {
			best, ok = t, true
		}
	}
	return best, ok
}

// IsProportional reports whether two formulas differ by a constant factor, as
// the sides of no equation that is worth solving do.
func (s *Scope) IsProportional(c *Comparison) bool {
	ev := evaluator{Scope: s, reading: c.reading.again(), mode: c.Mode}
	var ratios []Value
	for ; ev.point < attempts && len(ratios) < points; ev.point++ {
		if a, b := ev.run(c.Left), ev.run(c.Right); a.failure == nil && b.failure == nil && a.X != 0 && b.X != 0 {
			ratios = append(ratios, a.times(b.inverse()))
		}
	}
	return len(ratios) == points && !slices.ContainsFunc(ratios, func(r Value) bool { return !r.Overlaps(ratios[0]) || r.Slack > 0.1*math.Abs(r.X) })
}

// RatioInfluences lists the symbols that the ratio of a step's sides depends on.
// If that is one, the step could hold only if it were a fixed number.
func (s *Scope) RatioInfluences(t *Step) []string {
	return s.Influences(formulas.New(formulas.Div, t.Comparison.Left, t.Comparison.Right), &t.Comparison)
}

// HoldsWith reports whether the formulas of c are identical once name stands for e.
func (s *Scope) HoldsWith(c *Comparison, name string, e *formulas.Expr) bool {
	defer s.Suppose(&Meaning{Name: name, Expr: e, IsFormula: true})()
	return s.Recompare(c, c.Left, c.Right).Match == Agree
}

// Recompare compares two trees in the mode and reading of c.
func (s *Scope) Recompare(c *Comparison, left, right *formulas.Expr) Comparison {
	return s.compareAs(left, right, false, c.Mode, c.reading.again())
}

// CompareTrees compares two trees in their likeliest reading.
func (s *Scope) CompareTrees(left, right *formulas.Expr, m Mode) Comparison {
	return s.compareAs(left, right, false, m, &reading{})
}

// HoldsForOthers reports whether a link holds with other values of the problem
// in place of its symbols' own, as when a general formula is applied to a second case.
func (s *Scope) HoldsForOthers(a, b *document.Side) (holds bool) {
	explore(func(r *reading) bool {
		t := s.compareAs(a.Readings[0], b.Readings[0], b.Approx, byOtherValues, r)
		var cases []string // F_2 and A_2 are one other case
		for _, m := range t.Used() {
			if name := strings.TrimPrefix(m.standsFor, m.Name); name != "" && !slices.Contains(cases, name) {
				cases = append(cases, name)
			}
		}
		others := len(cases)
		// Two changes at once could hit a short number by luck.
		holds = t.Match == Agree && others > 0 && (others == 1 || t.Rhs.Slack < 0.003*math.Abs(t.Rhs.X)) &&
			(!t.DimensionsDiffer() || t.Lhs.MayLackUnits() || t.Rhs.Quantities == 0)
		return holds
	})
	return holds
}
