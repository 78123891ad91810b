package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A match says how well two sides agree, from worst to best.
type match uint8

const (
	incomparable match = iota
	differ
	unclear // they differ, but may be right
	near    // they differ by what careless rounding does
	agree
)

// A comparison is two sides in the reading in which they agree best.
type comparison struct {
	match       match
	why         *Reason // if it is incomparable or unclear
	left, right *formulas.Expr
	lhs, rhs    result
	// gives is the left side in the terms of the right: with the factor applied
	// that makes up for units left out.
	gives   value
	reading reading
	mode    mode
	point   uint64
}

// points is how many random points an identity must hold at, of at most attempts.
const (
	points   = 3
	attempts = 10
)

// A pairing is what a comparison depends on, besides the meanings of symbols.
type pairing struct {
	left, right   *formulas.Expr
	lefts, rights int // how many readings
	approx        bool
	mode          mode
	variable      string
}

// compare holds two sides against each other in every reading.
func (s *scope) compare(a, b *document.Side, m mode) (best comparison) {
	key := pairing{a.Readings[0], b.Readings[0], len(a.Readings), len(b.Readings), b.Approx, m, s.variable}
	if known, ok := s.compared[key]; ok {
		return *known
	}
	defer func() { s.compared[key] = &best }()
	least := s.budget - maxWork
	if m.isAlgebraic() {
		least = s.budget - maxAlgebraWork
	}
	explore(func(r *reading) bool {
		left := a.Readings[r.answer(question{topic: whichReading, name: "left"}, len(a.Readings))]
		right := b.Readings[r.answer(question{topic: whichReading, name: "right"}, len(b.Readings))]
		c := s.compareAs(left, right, b.Approx, m, r)
		if c.match >= near && s.isVacuous(&c) {
			c.match, c.why = incomparable, cmp.Or(c.lhs.doubtful, c.rhs.doubtful, whyEquation)
		}
		// A rare reading must fit exactly, and the rarest must be all that it takes.
		if c.match == near && (r.picksAny(whichMeaning) || !r.isUsual() || len(r.picks) > 0 && c.lhs.slack > 0.1*math.Abs(c.lhs.x)) || c.match == agree && r.picksAny(gauge) && r.picksAny(whichMeaning) {
			c.match = differ
		}
		// Among wrong readings, only a convention may displace the likeliest.
		isCloser := c.match == differ && best.match == differ && r.isConventional() && r.isUsual() && c.distance() < best.distance()/2
		if c.match > best.match || len(r.picks) == 0 || isCloser {
			best = c
			best.reading = reading{picks: r.picks}
		}
		return c.match == agree || c.why == whyTooLong || s.budget < least
	})
	return best
}

// isVacuous reports whether an agreement shows nothing: both formulas happen to
// vanish, terms of unlike dimension were added, or it leans on a value from
// another problem without hitting a printed result closely.
func (s *scope) isVacuous(c *comparison) bool {
	symbolic := len(c.rhs.used)+len(c.rhs.free) > 0
	switch {
	case c.lhs.fromOtherProblem || c.rhs.fromOtherProblem:
		return symbolic || c.match == near || c.rhs.x == 0 || c.lhs.clash != nil || c.lhs.slack > 0.03*math.Abs(c.lhs.x)
	case symbolic && c.lhs.vanishes() && c.rhs.vanishes() && len(c.lhs.used) > 0 && len(c.rhs.used) > 0 && c.left.Op != formulas.Symbol:
		return true
	case symbolic && !c.mode.isAlgebraic():
		return c.lhs.clash != nil && !c.lhs.bare || c.rhs.clash != nil && !c.rhs.bare
	}
	return false
}

func (c *comparison) distance() float64 {
	d := math.Abs(math.Log(math.Abs(c.gives.x / c.rhs.x)))
	if c.gives.dim != c.rhs.dim {
		d += 1000
	}
	return d
}

func (s *scope) compareAs(left, right *formulas.Expr, approx bool, m mode, r *reading) comparison {
	ev := evaluator{scope: s, reading: r, mode: m}
	if !m.isAlgebraic() {
		return ev.compare(left, right, approx)
	}
	worst, valid := comparison{why: whyNoValue}, 0
	for ev.point = 0; ev.point < attempts && valid < points; ev.point++ {
		c := ev.compare(left, right, approx)
		switch {
		case c.why == whyNoValue:
			continue
		case c.match < near && worst.match >= near && worst.lhs.slack+worst.rhs.slack < 1e-4*math.Abs(worst.lhs.x):
			c.match, c.why = unclear, because("it holds for some values of its symbols only")
			return c
		case c.match < near:
			return c
		case valid == 0 || c.match < worst.match:
			worst = c
		}
		valid++
	}
	if valid < points-1 {
		return comparison{why: whyNoValue}
	}
	return worst
}

// side evaluates a whole side. If it is a result, all its printed digits count.
func (ev evaluator) side(e *formulas.Expr, isResult bool) result {
	if lit, ok := ev.Literal(e); ok && isResult {
		if ev.mode == byTracing {
			ev.mode = byValues
		}
		ev.value = ev.literal(lit, shownSlack(lit))
		ev.wide = ev.slack
		return ev.result
	}
	return ev.run(e)
}

func (ev evaluator) compare(left, right *formulas.Expr, approx bool) comparison {
	c := comparison{left: left, right: right, mode: ev.mode, point: ev.point}
	_, endsInResult := ev.Literal(right)
	if c.lhs = ev.side(left, !endsInResult && !ev.hasUnits(right)); c.lhs.failure == nil {
		c.rhs = ev.side(right, true)
	}
	if c.why = cmp.Or(c.lhs.failure, c.rhs.failure); c.why != nil {
		return c
	}
	a, b := &c.lhs, &c.rhs
	c.match, c.gives = differ, a.value
	// A reading that is only converted is as near as its own digits say, however far absolute zero is.
	offset := value{dim: b.dim}
	if lit, ok := ev.Literal(right); ok && lit.Unit != nil && a.quantities == 1 && ev.conventionOf(lit.Unit).offset != 0 {
		offset.x = lit.Signed()*lit.Unit.Size - b.x
	}
	try := func(v value) {
		v.dim = b.dim
		m := ev.closeness(v.plus(offset), b.plus(offset), right, approx)
		if m > c.match || m == c.match && (c.gives.dim != b.dim || math.Abs(math.Log(math.Abs(v.x/b.x))) < c.distance()/1.5) {
			c.match, c.gives = m, v
		}
	}
	alike := a.dim == b.dim && a.clash == nil && b.clash == nil || a.isZero() && b.clash == nil || b.isZero() && a.clash == nil
	if !alike && (ev.picksAny(kilogramForce) || ev.picksAny(poundMass) && !a.converts) {
		return c // the point of such a reading is to make the units balance
	}
	unbalanced := !alike && (a.mayLackUnits() || b.mayLackUnits())
	if alike || unbalanced {
		try(a.value)
	}
	if c.match == agree || a.quantities+b.quantities == 0 || ev.mode == byTracing {
		return c.explained()
	}
	if unbalanced {
		for _, y := range systems {
			if ev.mayUse(y) {
				try(a.scaled(ev.size(y, b.dim) / ev.size(y, a.dim)))
			}
		}
	}
	if unbalanced || a.converts && !ev.picksAny(whichMeaning) || b.converts && !endsInResult || a.quantities == 0 || b.quantities == 0 && !endsInResult || b.vague && b.converts {
		ev.unitless = true
		if x, y := ev.side(left, false), ev.side(right, true); x.failure == nil && y.failure == nil {
			if m := ev.closeness(x.value, y.value, right, approx); m > differ && m > c.match && (y.x == 0 || b.x == 0) {
				c.match = m
			} else if y.x != 0 {
				try(x.scaled(b.x / y.x))
			}
		}
	}
	return c.explained()
}

// asPrinted returns what the sides of c come to if their units are ignored.
func (s *scope) asPrinted(c *comparison) (left, right value) {
	ev := evaluator{scope: s, reading: c.reading.again(), mode: c.mode, unitless: true}
	return ev.side(c.left, false).value, ev.side(c.right, true).value
}

func (c comparison) explained() comparison {
	if c.match == unclear {
		c.why = whyFewDigits
	}
	return c
}

func (c *comparison) dimensionsDiffer() bool {
	return c.lhs.dim != c.rhs.dim && !c.lhs.isZero() && !c.rhs.isZero() || c.lhs.clash != nil || c.rhs.clash != nil
}

func isPure(d units.Dimension) bool { return d == units.Dimension{} }

// used lists the meanings that either side drew on.
func (c *comparison) used() []*meaning { return slices.Concat(c.lhs.used, c.rhs.used) }

func (c *comparison) isReversed() bool { return c.gives.scaled(-1).overlaps(c.rhs.value) }
