package judge

import (
	"hash/fnv"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Mode says what symbols and bare numbers stand for.
type Mode uint8

const (
	ByValues         Mode = iota // each symbol has its value, or else the evaluation fails
	byOtherValues                // or that of a like quantity of the problem
	ByTracing                    // a bare number is the datum that has its digits
	ByNames                      // each symbol is a random number
	ByFormulas                   // unless a formula defines it
	ByAllThatIsKnown             // or it has a value
)

func (m Mode) IsAlgebraic() bool { return m == ByNames || m == ByFormulas || m == ByAllThatIsKnown }

// A result is a value, and what was met on the way to it.
type result struct {
	Value
	failure *Reason // why there is no value

	Quantities       int  // how many factors and terms had a unit
	bareNumbers      int  // how many numbers, other than coefficients, had none
	guesses          int  // how many were given a unit by a guess
	Rescaled         bool // a bare number is taken for a datum in a unit that is far from its own, and not SI
	Unconverted      bool // a conversion factor was left out, as the units now do its work
	bare             bool // some number may have lost its unit
	coefficient      bool // a small pure number took part
	Pi               bool
	rootOfUnit       bool // a root left a unit with a power that is not whole
	Converts         bool // some number looks like a conversion factor
	Clash            *clash
	Doubtful         *Reason // why it can show that a link holds, but not that it is wrong
	fromOtherProblem bool    // a value comes from another problem
	Vague            bool    // a unit's letters may mean something else
	Unknown          bool    // a unit is not known
	Free             []string
	Used             []*Meaning
	Applied          []*Meaning // the definitions of functions
}

// A Clash is a sum of terms whose dimensions differ.
type clash struct {
	Sum         *formulas.Expr
	Left, Right units.Dimension
}

// MayLackUnits reports whether r's dimension is not to be trusted.
func (r *result) MayLackUnits() bool {
	return r.bare || r.Vague || r.Unknown || len(r.Free) > 0 || r.Quantities == 0 || r.coefficient && !r.Pi && r.Quantities == 1
}

// An evaluator works out one side in one reading.
type evaluator struct {
	*Scope
	*reading
	mode      Mode
	point     uint64 // which random point
	unitless  bool   // every quantity counts as the number that was printed
	perturbed string // a free symbol to move off the point

	result
	bound    []variable
	open     []string // the symbols being expanded
	work     int
	lastUnit *unit

	invariants *invariants // of the integrand at hand, or nil
	boundUses  int         // how often a bound variable has been looked up
}

type variable struct {
	name string
	Value
}

// maxWork bounds the nodes visited in one evaluation, quadrature included.
const maxWork = 200_000

// run evaluates e on a copy of ev. Runs do not nest, so they share the room for it.
func (ev evaluator) run(e *formulas.Expr) result {
	run := ev.running
	ev.open, ev.bound = run.open[:0], run.bound[:0]
	*run = ev
	run.Value = run.eval(e)
	if !run.isFinite() && run.failure == nil {
		run.failure = whyNoValue
	}
	if math.IsNaN(run.Slack + run.wide + run.Cancelled) { // an infinity went into it, as into exp(−∞)
		run.Slack, run.wide, run.Cancelled = Noise*math.Abs(run.X), Noise*math.Abs(run.X), 0
	}
	if run.rootOfUnit && (run.bare || len(run.Used) > 0) { // an empirical formula, as 4700√f is
		run.bare, run.Converts = true, true
	}
	run.budget -= run.work
	return run.result
}

func (ev *evaluator) fail(why *Reason) Value {
	if ev.failure == nil {
		ev.failure = why
	}
	return Value{X: math.NaN()}
}

func (ev *evaluator) evalNode(e *formulas.Expr) Value {
	if ev.work++; ev.work > min(maxWork, ev.budget) {
		return ev.fail(whyTooLong)
	}
	if ev.failure != nil {
		return Value{X: math.NaN()}
	}
	if e.Op == formulas.Number || e.Op == formulas.Neg || e.Op == formulas.Mul && ev.Unit(e.Args[1]) != nil {
		if lit, ok := ev.Literal(e); ok {
			return ev.literal(lit, ev.slackOf(lit))
		}
	}
	switch e.Op {
	case formulas.Number: // not printed, as the 1 of a cube root
		x, _ := e.Value.Float64()
		return Value{X: x}
	case formulas.Pi:
		ev.Pi = true
		return Value{X: math.Pi, wide: 0.002} // as 3.14
	case formulas.Inf:
		return Value{X: math.Inf(1)}
	case formulas.Symbol:
		if u := ev.Unit(e); u != nil {
			return ev.measure(Value{X: 1}, u, e)
		}
		return ev.symbol(e.Name)
	case formulas.Neg:
		return ev.eval(e.Args[0]).Scaled(-1)
	case formulas.Add, formulas.Sub:
		sign := 1.0
		if e.Op == formulas.Sub {
			sign = -1
		}
		if e.Op == formulas.Sub && e.Args[0].Same(e.Args[1]) && ev.HasSymbols(e) { // however its symbols were rounded
			return ev.eval(e.Args[0]).Scaled(0)
		}
		if ev.mode == ByTracing {
			return ev.tracedSum(e, sign)
		}
		return ev.sum(e, ev.eval(e.Args[0]), ev.eval(e.Args[1]).Scaled(sign))
	case formulas.Mul:
		if u := ev.Unit(e.Args[1]); u != nil {
			return ev.labelled(e, u)
		}
		return ev.eval(e.Args[0]).times(ev.eval(e.Args[1]))
	case formulas.Div:
		return ev.eval(e.Args[0]).times(ev.eval(e.Args[1]).inverse())
	case formulas.Pow:
		return ev.power(ev.eval(e.Args[0]), ev.exponent(e.Args[1]))
	case formulas.Sqrt:
		return ev.power(ev.eval(e.Args[0]), Value{X: 0.5})
	}
	return ev.function(e)
}

func (ev *evaluator) sum(e *formulas.Expr, a, b Value) Value {
	if a.Dim != b.Dim && !a.IsZero() && !b.IsZero() && ev.Clash == nil {
		ev.Clash = &clash{e, a.Dim, b.Dim}
	}
	if lit, ok := ev.Literal(e.Args[len(e.Args)-1]); ok && lit.Unit != nil && lit.Unit.Text == "%" && math.Abs(a.X) > 1 {
		ev.Doubtful = Because("the percentage may be one of the term before it")
	}
	return a.Plus(b)
}

// labelled evaluates a bracket or fraction with a unit after it, which the
// numbers inside have therefore not lost.
func (ev *evaluator) labelled(e *formulas.Expr, u *unit) Value {
	bare, coefficient, converts, quantities := ev.bare, ev.coefficient, ev.Converts, ev.Quantities
	v := ev.eval(e.Args[0])
	if ev.Quantities == quantities {
		ev.bare, ev.coefficient, ev.Converts = bare, coefficient, converts
	} else {
		ev.Vague = true // it may only name the unit of the whole
	}
	return ev.measure(v, u, e)
}

// exponent evaluates e, whose numbers are no measurements.
func (ev *evaluator) exponent(e *formulas.Expr) Value {
	bare, coefficient, converts, bareNumbers, mode := ev.bare, ev.coefficient, ev.Converts, ev.bareNumbers, ev.mode
	if mode == ByTracing {
		ev.mode = ByValues
	}
	v := ev.eval(e)
	ev.bare, ev.coefficient, ev.Converts, ev.bareNumbers, ev.mode = bare, coefficient, converts, bareNumbers, mode
	if lit, ok := ev.Literal(e); ok && (lit.Digits < 3 || lit.Decimals == 0) {
		v.Slack, v.wide = 0, 0
	}
	return ev.pure(v)
}

// pure returns v as the argument of a function. One with a dimension shows an
// empirical formula, whose units need not balance.
func (ev *evaluator) pure(v Value) Value {
	if v.Dim != (units.Dimension{}) {
		ev.bare, ev.Converts, v.Dim = true, true, units.Dimension{}
	}
	return v
}

func (ev *evaluator) power(base, exponent Value) Value {
	v, ok := base.raised(exponent)
	if !ok {
		ev.bare, ev.Converts = true, true // an empirical formula
	}
	ev.rootOfUnit = ev.rootOfUnit || exponent.X != math.Trunc(exponent.X) && !IsPure(v.Dim) && !ev.HasWholePowers(v.Dim)
	return v
}

func (ev *evaluator) symbol(name string) Value {
	for _, v := range slices.Backward(ev.bound) {
		if v.name == name {
			ev.boundUses++
			return v.Value
		}
	}
	if ev.mode == ByNames && len(ev.trial) == 0 {
		return ev.freeSymbol(name)
	}
	options := ev.options(name, ev.mode, slices.Contains(ev.open, name))
	if len(options) == 0 {
		return ev.freeSymbol(name)
	}
	m := options[ev.answer(question{topic: whichMeaning, name: name}, len(options))]
	if ev.Doubtful == nil {
		ev.Doubtful = ev.DoubtOf(m)
	}
	ev.fromOtherProblem = ev.fromOtherProblem || m.Chain < 0 && m.Doubt != nil && !m.isRespelled
	if !slices.Contains(ev.Used, m) {
		ev.Used = appendPresized(ev.Used, m)
	}
	if m.Expr == nil {
		return ev.recalled(m)
	}
	if lit, ok := ev.Literal(m.Expr); ok {
		return ev.datum(name, lit, m.slack)
	}
	if len(ev.open) == maxNesting {
		return ev.fail(whyTooLong)
	}
	ev.open, ev.work = append(ev.open, name), ev.work+len(ev.open)/4
	v := ev.eval(m.Expr)
	ev.open = ev.open[:len(ev.open)-1]
	return v
}

// perturbation is the factor that moves a symbol off its point.
const perturbation = 1.07

// freeSymbol returns a random number that depends only on name and the point.
func (ev *evaluator) freeSymbol(name string) Value {
	if !ev.mode.IsAlgebraic() {
		return ev.fail(Because(name + " has no value here"))
	}
	if !slices.Contains(ev.Free, name) {
		ev.Free = appendPresized(ev.Free, name)
	}
	hash := fnv.New64a()
	hash.Write([]byte(name))
	x := 0.3 + 1.2*float64(rand.NewPCG(hash.Sum64(), ev.point).Uint64()>>11)/(1<<53)
	if ev.point >= usualAttempts { // into the domain of such as asin 3x
		x /= 5
	}
	if name == ev.perturbed {
		x *= perturbation
	}
	return Value{X: x}
}

// appendPresized is append, with an initial capacity for the symbols of an ordinary formula.
func appendPresized[T any](list []T, x T) []T {
	if list == nil {
		list = make([]T, 0, 8)
	}
	return append(list, x)
}
