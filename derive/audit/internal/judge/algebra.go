package judge

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// influences lists, in order, the free symbols that e's value depends on, read as in c.
func (s *scope) influences(e *formulas.Expr, c *comparison) (names []string) {
	ev := evaluator{scope: s, reading: c.reading.again(), mode: c.mode}
	base := ev.run(e)
	for base.failure != nil && ev.point < attempts {
		ev.point++
		base = ev.run(e)
	}
	for _, ev.perturbed = range base.free {
		if moved := ev.run(e); !(math.Abs(moved.x-base.x) <= 1e-12*math.Abs(base.x)+math.Min(base.slack, 1e-6*math.Abs(base.x)+1e-9)) {
			names = append(names, ev.perturbed)
		}
	}
	slices.Sort(names)
	return names
}

// A step is a failed identity between two formulas.
type step struct {
	comparison
	left, right []string // the symbols that each side depends on
}

func (t step) shared() (n int) {
	for _, name := range t.left {
		if slices.Contains(t.right, name) {
			n++
		}
	}
	return n
}

func (t step) unshared() int { return len(t.left) + len(t.right) - 2*t.shared() }

// isClosed reports whether both sides depend on the same symbols.
func (t step) isClosed() bool { return slices.Equal(t.left, t.right) }

// failedStep compares two formulas with as little expanded as puts them in the
// same symbols. It reports false if they do not plainly differ.
func (s *scope) failedStep(a, b *document.Side) (best step, ok bool) {
	for _, m := range []mode{byNames, byFormulas, byAllThatIsKnown} {
		t := step{comparison: s.compare(a, b, m)}
		if t.match == incomparable {
			continue
		}
		if t.match != differ {
			return t, false
		}
		t.left, t.right = s.influences(t.comparison.left, &t.comparison), s.influences(t.comparison.right, &t.comparison)
		if !ok || t.unshared() < best.unshared() && (m != byAllThatIsKnown || len(t.left) > 0) {
			best, ok = t, true
		}
	}
	return best, ok
}

// isOpaque reports whether a symbol may be something that random reals do not stand for.
func isOpaque(name string) bool {
	return name == "i" || name == "j" || name == "e" || name == "d" || strings.Contains(name, "(")
}

// misderived judges two formulas that are not identical. They may be an
// equation, or use a relation that only the prose or a figure gives; so they are
// wrong only if they are in the same symbols and one is nearly the other.
func (c *checker) misderived(k claim) Verdict {
	calculus := operators(k.a.Readings[0]) > 0
	switch {
	case k.b.Approx:
		return unchecked(because("an approximation between formulas is not checked"))
	case k.a.Unsure || k.b.Unsure:
		return unchecked(whyUnsure)
	case !k.headed && !calculus && k.next == nil:
		return unchecked(whyEquation)
	}
	t, ok := c.failedStep(k.a, k.b)
	if !ok {
		return unchecked(cmp.Or(t.why, k.why, whyEquation))
	}
	if why := c.excuse(&t.comparison, k.a, k.b); why != nil {
		return unchecked(why)
	}
	if !c.isSymbolic(k.b) && len(t.left) > 0 {
		return unchecked(cmp.Or(k.why, whyEquation))
	}
	bypassed := c.isBypassed(&k)
	isFunction := t.comparison.left.Op == formulas.Diff || len(k.subjects) > 0 && k.subjects[0].Readings[0].Op == formulas.Call
	switch {
	case bypassed:
	case slices.ContainsFunc(slices.Concat(t.lhs.free, t.rhs.free), isOpaque), !k.headed && !calculus && (t.mode != byNames || !t.isClosed()):
		return unchecked(whyRelation)
	case t.mode == byAllThatIsKnown && len(c.literals(t.comparison.right)) <= len(c.literals(t.comparison.left)): // no value was put in
		return unchecked(whyRelation)
	case k.next == nil && c.isSolvedFor(t.left) && !isFunction:
		return unchecked(whyEquation)
	}
	var d diagnose.Diagnosis
	if d.Cause = diagnose.Unknown; t.isClosed() || bypassed || t.shared() >= 3 && !c.mayBeGivenInPassing(&t, k.b) {
		d = c.mend(&t.comparison, t.left)
	}
	if d.Cause == diagnose.Unknown && bypassed {
		d = c.mendSurplus(&t.comparison)
	}
	switch {
	case d.Cause != diagnose.Unknown, t.isClosed() && (bypassed || calculus || c.isProportional(&t.comparison)):
	case t.shared() == len(t.right) && t.shared() >= 2 && !c.mayBeGivenInPassing(&t, k.b) && (calculus && len(t.left) == len(t.right)+1 || c.isMiscancelled(&t)):
	case t.isClosed():
		return unchecked(whyEquation)
	default:
		return unchecked(whyRelation)
	}
	if c.repeatsSlip(&t) {
		return unchecked(whyCarried)
	}
	return c.formulaSlip(&t.comparison, d)
}

// repeatsSlip reports whether a step works out a product again that was worked out wrongly before.
func (c *checker) repeatsSlip(t *step) bool {
	left := t.comparison.left
	return (left.Op == formulas.Mul || left.Op == formulas.Div) && slices.ContainsFunc(c.wrongFormulas, func(e *formulas.Expr) bool {
		return len(e.Args) > 0 && slices.ContainsFunc(left.Args, e.Same)
	})
}

// mayBeGivenInPassing reports whether a symbol that a step loses may have been given a number
// without saying so: it is a count, an angle or an efficiency, or the prose has numbers.
func (s *scope) mayBeGivenInPassing(t *step, b *document.Side) bool {
	lost := slices.DeleteFunc(slices.Clone(t.left), func(name string) bool { return slices.Contains(t.right, name) })
	return len(lost) > 0 && (b.Noted || s.hasNumbersFor(lost) || slices.ContainsFunc(lost, func(name string) bool {
		letter, _ := utf8.DecodeRuneInString(name)
		return unicode.Is(unicode.Greek, letter) || strings.ContainsRune("nNkKCcfz", letter)
	}))
}

// isMiscancelled reports whether a step is off by a function of one symbol that stands in it several times.
func (s *scope) isMiscancelled(t *step) bool {
	names := s.ratioInfluences(t)
	if len(names) != 1 {
		return false
	}
	uses := 0
	for ref := range t.comparison.left.References() {
		if ref.Name == names[0] {
			uses++
		}
	}
	return uses > 1 && !s.hasNumbersFor(names) && (t.comparison.left.Op == formulas.Div || t.isClosed() && t.comparison.left.Op == formulas.Mul)
}

// hasNumbersFor reports whether the problem states a number that one of names may have been given in passing.
func (s *scope) hasNumbersFor(names []string) bool {
	return slices.ContainsFunc(s.data, func(d datum) bool { return d.origin != derived && (d.name == "" || slices.Contains(names, d.name)) })
}

// ratioInfluences lists the symbols that the ratio of a step's sides depends on.
// If that is one, the step could hold only if it were a fixed number.
func (s *scope) ratioInfluences(t *step) []string {
	return s.influences(formulas.New(formulas.Div, t.comparison.left, t.comparison.right), &t.comparison)
}

// cancelsItself reports whether b is a term less that same term, while a is a
// square or quotient, which is not meant to be zero.
func (s *scope) cancelsItself(a, b *document.Side) bool {
	e, op := b.Readings[0], a.Readings[0].Op
	return e.Op == formulas.Sub && e.Args[0].Same(e.Args[1]) && len(e.Args[0].Args) > 0 && s.hasSymbols(e) && !b.Unsure &&
		(op == formulas.Pow || op == formulas.Div) && s.compare(a, b, byNames).match == differ
}

// isSolvedFor reports whether the text goes straight on to say what one of names is.
func (c *checker) isSolvedFor(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		next := c.next(name)
		return next >= 0 && next <= c.now+3 && c.chains[next].Mood != document.Supposing
	})
}

// isProportional reports whether two formulas differ by a constant factor, as
// the sides of no equation that is worth solving do.
func (s *scope) isProportional(c *comparison) bool {
	ev := evaluator{scope: s, reading: c.reading.again(), mode: c.mode}
	var ratios []value
	for ; ev.point < attempts && len(ratios) < points; ev.point++ {
		if a, b := ev.run(c.left), ev.run(c.right); a.failure == nil && b.failure == nil && a.x != 0 && b.x != 0 {
			ratios = append(ratios, a.times(b.inverse()))
		}
	}
	return len(ratios) == points && !slices.ContainsFunc(ratios, func(r value) bool { return !r.overlaps(ratios[0]) || r.slack > 0.1*math.Abs(r.x) })
}
