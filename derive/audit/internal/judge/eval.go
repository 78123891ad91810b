package judge

import (
	"hash/fnv"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A mode says what symbols and bare numbers stand for.
type mode uint8

const (
	byValues         mode = iota // each symbol has its value, or else the evaluation fails
	byOtherValues                // or that of a like quantity of the problem
	byTracing                    // a bare number is the datum that has its digits
	byNames                      // each symbol is a random number
	byFormulas                   // unless a formula defines it
	byAllThatIsKnown             // or it has a value
)

func (m mode) isAlgebraic() bool { return m == byNames || m == byFormulas || m == byAllThatIsKnown }

// A result is a value, and what was met on the way to it.
type result struct {
	value
	failure *Reason // why there is no value

	quantities       int  // how many factors and terms had a unit
	bareNumbers      int  // how many numbers, other than coefficients, had none
	guesses          int  // how many were given a unit by a guess
	unconverted      bool // a conversion factor was left out, as the units now do its work
	bare             bool // some number may have lost its unit
	coefficient      bool // a small pure number took part
	pi               bool
	converts         bool // some number looks like a conversion factor
	clash            *clash
	doubtful         *Reason // why it can show that a link holds, but not that it is wrong
	fromOtherProblem bool    // a value comes from another problem
	vague            bool    // a unit's letters may mean something else
	unknown          bool    // a unit is not known
	free             []string
	used             []*meaning
}

// A clash is a sum of terms whose dimensions differ.
type clash struct {
	sum         *formulas.Expr
	left, right units.Dimension
}

// mayLackUnits reports whether r's dimension is not to be trusted.
func (r *result) mayLackUnits() bool {
	return r.bare || r.vague || r.unknown || len(r.free) > 0 || r.quantities == 0 || r.coefficient && !r.pi && r.quantities == 1
}

// An evaluator works out one side in one reading.
type evaluator struct {
	*scope
	*reading
	mode      mode
	point     uint64 // which random point
	unitless  bool   // every quantity counts as the number that was printed
	perturbed string // a free symbol to move off the point

	result
	bound    []variable
	open     []string // the symbols being expanded
	work     int
	lastUnit *unit
}

type variable struct {
	name string
	value
}

// maxWork bounds the nodes visited in one evaluation, quadrature included.
const maxWork = 200_000

// run evaluates e on a copy of ev. Runs do not nest, so they share the room for it.
func (ev evaluator) run(e *formulas.Expr) result {
	run := ev.running
	ev.open, ev.bound = run.open[:0], run.bound[:0]
	*run = ev
	run.value = run.eval(e)
	if !run.isFinite() && run.failure == nil {
		run.failure = whyNoValue
	}
	run.budget -= run.work
	return run.result
}

func (ev *evaluator) fail(why *Reason) value {
	if ev.failure == nil {
		ev.failure = why
	}
	return value{x: math.NaN()}
}

func (ev *evaluator) eval(e *formulas.Expr) value {
	if ev.work++; ev.work > min(maxWork, ev.budget) {
		return ev.fail(whyTooLong)
	}
	if ev.failure != nil {
		return value{x: math.NaN()}
	}
	if e.Op == formulas.Number || e.Op == formulas.Neg || e.Op == formulas.Mul && ev.Unit(e.Args[1]) != nil {
		if lit, ok := ev.Literal(e); ok {
			return ev.literal(lit, ev.slackOf(lit))
		}
	}
	switch e.Op {
	case formulas.Number: // not printed, as the 1 of a cube root
		x, _ := e.Value.Float64()
		return value{x: x}
	case formulas.Pi:
		ev.pi = true
		return value{x: math.Pi, wide: 0.002} // as 3.14
	case formulas.Inf:
		return value{x: math.Inf(1)}
	case formulas.Symbol:
		if u := ev.Unit(e); u != nil {
			return ev.measure(value{x: 1}, u, e)
		}
		return ev.symbol(e.Name)
	case formulas.Neg:
		return ev.eval(e.Args[0]).scaled(-1)
	case formulas.Add, formulas.Sub:
		sign := 1.0
		if e.Op == formulas.Sub {
			sign = -1
		}
		if ev.mode == byTracing {
			return ev.tracedSum(e, sign)
		}
		return ev.sum(e, ev.eval(e.Args[0]), ev.eval(e.Args[1]).scaled(sign))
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
		return ev.power(ev.eval(e.Args[0]), value{x: 0.5})
	}
	return ev.function(e)
}

func (ev *evaluator) sum(e *formulas.Expr, a, b value) value {
	if a.dim != b.dim && !a.isZero() && !b.isZero() && ev.clash == nil {
		ev.clash = &clash{e, a.dim, b.dim}
	}
	if lit, ok := ev.Literal(e.Args[len(e.Args)-1]); ok && lit.Unit != nil && lit.Unit.Text == "%" && math.Abs(a.x) > 1 {
		ev.doubtful = because("the percentage may be one of the term before it")
	}
	return a.plus(b)
}

// labelled evaluates a bracket or fraction with a unit after it, which the
// numbers inside have therefore not lost.
func (ev *evaluator) labelled(e *formulas.Expr, u *unit) value {
	bare, coefficient, converts, quantities := ev.bare, ev.coefficient, ev.converts, ev.quantities
	v := ev.eval(e.Args[0])
	if ev.quantities == quantities {
		ev.bare, ev.coefficient, ev.converts = bare, coefficient, converts
	} else {
		ev.vague = true // it may only name the unit of the whole
	}
	return ev.measure(v, u, e)
}

// exponent evaluates e, whose numbers are no measurements.
func (ev *evaluator) exponent(e *formulas.Expr) value {
	bare, coefficient, converts, bareNumbers, mode := ev.bare, ev.coefficient, ev.converts, ev.bareNumbers, ev.mode
	if mode == byTracing {
		ev.mode = byValues
	}
	v := ev.eval(e)
	ev.bare, ev.coefficient, ev.converts, ev.bareNumbers, ev.mode = bare, coefficient, converts, bareNumbers, mode
	if lit, ok := ev.Literal(e); ok && (lit.Digits < 3 || lit.Decimals == 0) {
		v.slack, v.wide = 0, 0
	}
	return ev.pure(v)
}

// pure returns v as the argument of a function. One with a dimension shows an
// empirical formula, whose units need not balance.
func (ev *evaluator) pure(v value) value {
	if v.dim != (units.Dimension{}) {
		ev.bare, ev.converts, v.dim = true, true, units.Dimension{}
	}
	return v
}

func (ev *evaluator) power(base, exponent value) value {
	v, ok := base.raised(exponent)
	if !ok || exponent.x != math.Trunc(exponent.x) && v.dim != (units.Dimension{}) && !ev.hasWholePowers(v.dim) {
		ev.bare, ev.converts = true, true // an empirical formula
	}
	return v
}

func (ev *evaluator) symbol(name string) value {
	for _, v := range slices.Backward(ev.bound) {
		if v.name == name {
			return v.value
		}
	}
	if ev.mode == byNames && len(ev.trial) == 0 {
		return ev.freeSymbol(name)
	}
	options := ev.options(name, ev.mode, slices.Contains(ev.open, name))
	if len(options) == 0 {
		return ev.freeSymbol(name)
	}
	m := options[ev.answer(question{topic: whichMeaning, name: name}, len(options))]
	if ev.doubtful == nil {
		ev.doubtful = ev.doubtOf(m)
	}
	ev.fromOtherProblem = ev.fromOtherProblem || m.chain < 0 && m.doubt != nil && !m.isRespelled
	if !slices.Contains(ev.used, m) {
		ev.used = appendPresized(ev.used, m)
	}
	if m.expr == nil {
		return ev.recalled(m)
	}
	if lit, ok := ev.Literal(m.expr); ok {
		return ev.datum(name, lit, m.slack)
	}
	if len(ev.open) == maxNesting {
		return ev.fail(whyTooLong)
	}
	ev.open, ev.work = append(ev.open, name), ev.work+len(ev.open)/4
	v := ev.eval(m.expr)
	ev.open = ev.open[:len(ev.open)-1]
	return v
}

// perturbation is the factor that moves a symbol off its point.
const perturbation = 1.07

// freeSymbol returns a random number that depends only on name and the point.
func (ev *evaluator) freeSymbol(name string) value {
	if !ev.mode.isAlgebraic() {
		return ev.fail(because(name + " has no value here"))
	}
	if !slices.Contains(ev.free, name) {
		ev.free = appendPresized(ev.free, name)
	}
	hash := fnv.New64a()
	hash.Write([]byte(name))
	x := 0.3 + 1.2*float64(rand.NewPCG(hash.Sum64(), ev.point).Uint64()>>11)/(1<<53)
	if name == ev.perturbed {
		x *= perturbation
	}
	return value{x: x}
}

// appendPresized is append, with an initial capacity for the symbols of an ordinary formula.
func appendPresized[T any](list []T, x T) []T {
	if list == nil {
		list = make([]T, 0, 8)
	}
	return append(list, x)
}
