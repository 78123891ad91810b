package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Match says how well two sides agree, from worst to best.
type match uint8

const (
	Incomparable match = iota
	Differ
	Unclear // they differ, but may be right
	Near    // they differ by what careless rounding does
	Agree
)

// A Comparison is two sides in the reading in which they agree best.
type Comparison struct {
	Match       match
	Why         *Reason // if it is incomparable or unclear
	Left, Right *formulas.Expr
	Lhs, Rhs    result
	// Gives is the left side in the terms of the right: with the factor applied
	// that makes up for units left out.
	Gives   Value
	reading reading
	Mode    Mode
	point   uint64
}

// points is how many random points an identity must hold at, of at most attempts.
const (
	points        = 3
	attempts      = 12
	usualAttempts = 8 // after these, the points are nearer to zero
)

// A pairing is what a comparison depends on, besides the meanings of symbols.
type pairing struct {
	left, right   *formulas.Expr
	lefts, rights int // how many readings
	approx        bool
	mode          Mode
	variable      string
}

// Compare holds two sides against each other in every reading.
func (s *Scope) Compare(a, b *document.Side, m Mode) (best Comparison) {
	key := pairing{a.Readings[0], b.Readings[0], len(a.Readings), len(b.Readings), b.Approx, m, s.variable}
	if known, ok := s.compared[key]; ok {
		return *known
	}
	defer func() { s.compared[key] = &best }()
	least := s.budget - maxWork
	if m.IsAlgebraic() {
		least = s.budget - maxAlgebraWork
	}
	explore(func(r *reading) bool {
		left := a.Readings[r.answer(question{topic: whichReading, name: "left"}, len(a.Readings))]
		right := b.Readings[r.answer(question{topic: whichReading, name: "right"}, len(b.Readings))]
		c := s.compareAs(left, right, b.Approx, m, r)
		if c.Match >= Near && s.isVacuous(&c) {
			c.Match, c.Why = Incomparable, cmp.Or(c.Lhs.Doubtful, c.Rhs.Doubtful, WhyEquation)
		}
		if i := slices.IndexFunc(c.Used(), func(m *Meaning) bool { return m.needsUnits }); i >= 0 && !c.isBalanced() {
			c.Match, c.Why = Incomparable, Because(c.Used()[i].Name+" has no value here")
		}
		// A rare reading must fit exactly, and the rarest must be all that it takes.
		if c.Match == Near && (r.picksAny(whichMeaning) || !r.isUsual() || len(r.picks) > 0 && c.Lhs.Slack > 0.1*math.Abs(c.Lhs.X)) || c.Match == Agree && r.picksAny(gauge) && r.picksAny(whichMeaning) {
			c.Match = Differ
		}
		if c.Match == Differ && (best.Why == whyUnsettled || best.Why == whyNoValue) { // and only a rare reading gives it a value
			c.Match = Incomparable
		}
		// Among wrong readings, only a convention may displace the likeliest.
		isCloser := c.Match == Differ && best.Match == Differ && r.isConventional() && r.isUsual() && c.Distance() < best.Distance()/2
		if _, isConversion := s.Literal(left); isCloser && r.picksAny(thermometer) && !isConversion {
			isCloser = IsPowerOf(10, c.Gives, c.Rhs.Value) // a reading for a difference brings any result that is too large closer
		}
		if c.Match > best.Match || len(r.picks) == 0 || isCloser {
			best = c
			best.reading = reading{picks: r.picks}
		}
		return c.Match == Agree || c.Why == whyTooLong || s.budget < least
	})
	return best
}

// isVacuous reports whether an agreement shows nothing: both formulas happen to
// vanish, terms of unlike dimension were added, or it leans on a value from
// another problem without hitting a printed result closely.
func (s *Scope) isVacuous(c *Comparison) bool {
	symbolic := len(c.Rhs.Used)+len(c.Rhs.Free) > 0
	switch {
	case c.Lhs.fromOtherProblem || c.Rhs.fromOtherProblem:
		return symbolic || c.Match == Near || c.Rhs.X == 0 || c.Lhs.Clash != nil || c.Lhs.Slack > 0.03*math.Abs(c.Lhs.X)
	case symbolic && c.Lhs.vanishes() && c.Rhs.vanishes() && len(c.Lhs.Used) > 0 && len(c.Rhs.Used) > 0 && c.Left.Op != formulas.Symbol:
		return true
	case symbolic && !c.Mode.IsAlgebraic():
		return c.Lhs.Clash != nil && !c.Lhs.bare || c.Rhs.Clash != nil && !c.Rhs.bare
	}
	return false
}

func (c *Comparison) Distance() float64 {
	d := math.Abs(math.Log(math.Abs(c.Gives.X / c.Rhs.X)))
	if c.Gives.Dim != c.Rhs.Dim {
		d += 1000
	}
	return d
}

func (s *Scope) compareAs(left, right *formulas.Expr, approx bool, m Mode, r *reading) Comparison {
	ev := evaluator{Scope: s, reading: r, mode: m}
	if !m.IsAlgebraic() {
		return ev.compare(left, right, approx)
	}
	worst, valid := Comparison{Why: whyNoValue}, 0
	for ev.point = 0; ev.point < attempts && valid < points; ev.point++ {
		c := ev.compare(left, right, approx)
		switch {
		case c.Why == whyNoValue:
			continue
		case c.Match < Near && worst.Match >= Near && worst.Lhs.Slack+worst.Rhs.Slack < 1e-4*math.Abs(worst.Lhs.X):
			c.Match, c.Why = Unclear, Because("it holds for some values of its symbols only")
			return c
		case c.Match < Near:
			return c
		case valid == 0 || c.Match < worst.Match:
			worst = c
		}
		valid++
	}
	if valid < points-1 {
		return Comparison{Why: whyNoValue}
	}
	return worst
}

// side evaluates a whole side. If it is a result, all its printed digits count.
func (ev evaluator) side(e *formulas.Expr, isResult bool) result {
	if lit, ok := ev.Literal(e); ok && isResult {
		if ev.mode == ByTracing {
			ev.mode = ByValues
		}
		ev.Value = ev.literal(lit, ShownSlack(lit))
		ev.wide = ev.Slack
		return ev.result
	}
	return ev.run(e)
}

func (ev evaluator) compare(left, right *formulas.Expr, approx bool) Comparison {
	c := Comparison{Left: left, Right: right, Mode: ev.mode, point: ev.point}
	_, endsInResult := ev.Literal(right)
	if c.Lhs = ev.side(left, !endsInResult && !ev.HasUnits(right)); c.Lhs.failure == nil {
		c.Rhs = ev.side(right, true)
	}
	if c.Why = cmp.Or(c.Lhs.failure, c.Rhs.failure); c.Why != nil {
		return c
	}
	a, b := &c.Lhs, &c.Rhs
	c.Match, c.Gives = Differ, a.Value
	// A reading that is only converted is as near as its own digits say, however far absolute zero is.
	offset := Value{Dim: b.Dim}
	if lit, ok := ev.Literal(right); ok && lit.Unit != nil && a.Quantities == 1 && ev.ConventionOf(lit.Unit).offset != 0 {
		offset.X = lit.Signed()*lit.Unit.Size - b.X
	}
	try := func(v Value) {
		v.Dim = b.Dim
		m := ev.Closeness(v.Plus(offset), b.Plus(offset), right, approx)
		if m == Near && endsInResult && tree.IsSum(left) && ev.IsSumOfNumbers(left) && math.Abs(v.X-b.X) > sumStretch*(v.wide+b.wide) {
			m = Differ
		}
		if m > c.Match || m == c.Match && (c.Gives.Dim != b.Dim || math.Abs(math.Log(math.Abs(v.X/b.X))) < c.Distance()/1.5) {
			c.Match, c.Gives = m, v
		}
	}
	alike := a.Dim == b.Dim && a.Clash == nil && b.Clash == nil || a.IsZero() && b.Clash == nil || b.IsZero() && a.Clash == nil
	if !alike && (ev.picksAny(kilogramForce) || ev.picksAny(poundMass) && !a.Converts) {
		return c // the point of such a reading is to make the units balance
	}
	unbalanced := !alike && (a.MayLackUnits() || b.MayLackUnits())
	if alike || unbalanced {
		try(a.Value)
	}
	if c.Match == Agree || a.Quantities+b.Quantities == 0 || ev.mode == ByTracing {
		return c.explained()
	}
	if unbalanced {
		for _, y := range systems {
			if ev.mayUse(y) {
				try(a.Scaled(ev.size(y, b.Dim) / ev.size(y, a.Dim)))
			}
		}
	}
	if unbalanced || a.Converts && !ev.picksAny(whichMeaning) || b.Converts && !endsInResult || a.Quantities == 0 || b.Quantities == 0 && !endsInResult || b.Vague && b.Converts {
		ev.unitless = true
		if x, y := ev.side(left, false), ev.side(right, true); x.failure == nil && y.failure == nil {
			if m := ev.Closeness(x.Value, y.Value, right, approx); m > Differ && m > c.Match && (y.X == 0 || b.X == 0) {
				c.Match = m
			} else if y.X != 0 {
				try(x.Scaled(b.X / y.X))
			}
		}
	}
	return c.explained()
}

// AsPrinted returns what the sides of c come to if their units are ignored.
func (s *Scope) AsPrinted(c *Comparison) (left, right Value) {
	ev := evaluator{Scope: s, reading: c.reading.again(), mode: c.Mode, unitless: true}
	return ev.side(c.Left, false).Value, ev.side(c.Right, true).Value
}

func (c Comparison) explained() Comparison {
	if c.Match == Unclear {
		c.Why = whyFewDigits
	}
	return c
}

func (c *Comparison) DimensionsDiffer() bool {
	return c.Lhs.Dim != c.Rhs.Dim && !c.Lhs.IsZero() && !c.Rhs.IsZero() || c.Lhs.Clash != nil || c.Rhs.Clash != nil
}

func IsPure(d units.Dimension) bool { return d == units.Dimension{} }

// Used lists the meanings that either side drew on.
func (c *Comparison) Used() []*Meaning { return slices.Concat(c.Lhs.Used, c.Rhs.Used) }

func (c *Comparison) IsReversed() bool { return c.Gives.Scaled(-1).Overlaps(c.Rhs.Value) }

// Test compares two sides in each mode that suits them. It returns one that
// agrees or else, if they have values, the comparison of those.
func (s *Scope) Test(a, b *document.Side) Comparison {
	modes := []Mode{ByValues, ByNames, ByFormulas, ByAllThatIsKnown}
	switch left, right := s.IsSymbolic(a), s.IsSymbolic(b); {
	case len(a.Readings) == 0 || len(b.Readings) == 0:
		return Comparison{Why: Because(cmp.Or(a.Unread, b.Unread))}
	case left && right:
		modes[0], modes[1], modes[2] = ByNames, ByFormulas, ByValues
		if s.variable = s.commonVariable(a.Readings[0], b.Readings[0]); s.variable != "" {
			modes = modes[:2]
			defer func() { s.variable = "" }()
		}
	case !left && !right:
		modes = modes[:1]
	}
	var numeric Comparison
	for _, m := range modes {
		if m == ByAllThatIsKnown && numeric.Match != Incomparable {
			break
		}
		if m == ByFormulas && !s.expands(a, m) && !s.expands(b, m) {
			continue // it would come to the same as by names
		}
		c := s.Compare(a, b, m)
		if m == ByValues {
			numeric = c
		}
		if c.Match == Agree && s.isSignificant(&c) || c.Match == Near && numeric.Match < Near && s.isSignificant(&c) && m != ByValues {
			s.respellingHolds = s.respellingHolds || slices.ContainsFunc(c.Lhs.Used, func(m *Meaning) bool { return m.isRespelled })
			return c
		}
	}
	return numeric
}

// expands reports whether side has a function, or a symbol that stands for something in the mode m.
func (s *Scope) expands(side *document.Side, m Mode) bool {
	for ref := range side.Readings[0].References() {
		if ref.Op == formulas.Call || s.Unit(ref) == nil && len(s.options(ref.Name, m, false)) > 0 {
			return true
		}
	}
	return false
}

// isSignificant reports whether an agreement at random points says something
// about the free symbols: the slack of a large number may hide all their effect.
func (s *Scope) isSignificant(c *Comparison) bool {
	if !c.Mode.IsAlgebraic() || c.Match == Agree && c.Lhs.Slack+c.Rhs.Slack+math.Abs(c.Gives.X-c.Rhs.X) <= 1e-6*c.Lhs.magnitude() && c.Mode != ByAllThatIsKnown {
		return true
	}
	if c.Mode == ByAllThatIsKnown && len(c.Lhs.Free) > 0 && math.Abs(c.Gives.X-c.Rhs.X) > diagnose.RoundingBand*math.Abs(c.Rhs.X) {
		return false
	}
	return slices.Equal(s.Influences(c.Left, c), s.Influences(c.Right, c))
}

// HasSameNumber reports whether the sides' digits agree, whatever their units.
func (s *Scope) HasSameNumber(c *Comparison) bool {
	x, y := s.AsPrinted(c)
	return IsPowerOf(10, c.Lhs.Value, y) || IsPowerOf(10, x, y) || IsPowerOf(10, c.Lhs.Value, c.Rhs.Value)
}

// isBalanced reports whether all the units of c are shown, and fit.
func (c *Comparison) isBalanced() bool {
	return !c.DimensionsDiffer() && c.Lhs.Quantities > 1 && c.Rhs.Quantities > 0 && !c.Lhs.Unknown && !c.Rhs.Unknown && !c.Rhs.IsZero()
}
