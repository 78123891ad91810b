package catalog

import (
	"math"
	"slices"
	"sync"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// Formulas work in SI, where a turn is 2π and a cycle is 1, and dimensions
// cannot tell the two apart. So they are followed through the formulas here.

// A spin is what a value has of angles and cycles.
type spin struct {
	angle, cycle, pi float64 // the powers of angles, of counts of cycles and of π
	turns            bool    // an angle is written in revolutions
	rate             bool    // an angle or a count of cycles is written per time
	mixed            bool    // it has factors other than times, angles and pure numbers
	natural          bool    // it has the form of a natural frequency, as sqrt(k/m) and 1/(R*C) do
	general          bool    // it has factors other than whole numbers and the R, L and C of a circuit
	torque           bool    // a factor is written as a force times a length
	converted        bool    // it has a number such as 60 or 9.55, which may convert units by hand
}

var unknownSpin = spin{mixed: true, general: true}

func (s spin) times(t spin, power float64) spin {
	return spin{
		s.angle + power*t.angle, s.cycle + power*t.cycle, s.pi + power*t.pi,
		s.turns || t.turns, s.rate || t.rate, s.mixed || t.mixed, s.natural || t.natural,
		s.general || t.general, s.torque || t.torque, s.converted || t.converted,
	}
}

// inRadians and inCycles report whether s counts the one, with no π that could have turned it into the other.
func (s spin) inRadians() bool { return s.pi == 0 && s.cycle == 0 && (s.angle != 0 || s.natural) }
func (s spin) inCycles() bool  { return s.pi == 0 && s.angle == 0 && s.cycle != 0 }

// settled returns s with its π spent on turning cycles into radians, or radians into cycles.
func (s spin) settled() spin {
	if !s.mixed && s.pi != 0 && (s.cycle == s.pi && s.angle == 0 || s.angle == -s.pi && s.cycle == 0) {
		return spin{angle: s.angle + s.pi, cycle: s.cycle - s.pi, rate: s.rate, general: true, converted: s.converted}
	}
	return s
}

func mustUnit(text string) units.Unit {
	u, _ := units.ParseUnit(text) // a constant
	return u
}

var duration = sync.OnceValue(func() units.Dimension { return mustUnit("s").Dimension() })

// powerOfTime returns n if d is a time to the power n, from -2 to 2.
func powerOfTime(d units.Dimension) (n int64, ok bool) {
	second := duration()
	for n = -2; n <= 2; n++ {
		if second.Pow(n, 1) == d {
			return n, true
		}
	}
	return 0, false
}

func spinOfUnit(u units.Unit) spin {
	power, timeOnly := powerOfTime(u.Dimension())
	switch r := u.Rotation(); r {
	case units.Radians, units.Turns:
		return spin{angle: 1, turns: r == units.Turns, rate: power != 0, general: true}
	case units.Cycles:
		return spin{cycle: 1, rate: power != 0, general: true}
	}
	measures := func(unit string) bool { return mustUnit(unit).Dimension() == u.Dimension() }
	return spin{
		mixed:   !timeOnly,
		general: !slices.ContainsFunc([]string{"ohm", "H", "F"}, measures),
		torque:  measures("J") && len(u.Factors()) == 2 && u.Factors()[1].Symbol != "h",
	}
}

// spinOfNumber tells 2π and its kin from other numbers.
func spinOfNumber(x float64) spin {
	for _, k := range []float64{1, 2, 1.0 / 30} {
		for _, power := range []float64{1, -1} {
			if math.Abs(x/math.Pow(k*math.Pi, power)-1) < 0.005 {
				return spin{pi: power, converted: k < 1}
			}
		}
	}
	return spin{converted: x == 30 || x == 60 || x == 120, general: x != math.Trunc(x)}
}

// rotations finds the spins of a part's formulas. A nil one finds none.
type rotations struct {
	*builder
	part    *draft
	defines map[string]spin
	visits  int
}

// maxSpinVisits bounds the work on functions that call each other.
const maxSpinVisits = 200_000

// checkRotations warns where the model of d lets angles meet cycles. It returns nil if nothing in d turns.
func (b *builder) checkRotations(d *draft) *rotations {
	turns := func(u units.Unit) bool {
		s := spinOfUnit(u)
		return s.rate || s.turns || s.cycle != 0
	}
	found := slices.ContainsFunc(d.Givens, func(g *Given) bool { return turns(g.Value.Unit()) }) ||
		slices.ContainsFunc(d.Unknowns, func(u *Unknown) bool { return turns(u.Unit) }) ||
		slices.ContainsFunc(d.Functions, func(f *Function) bool { return turns(f.Unit) }) ||
		slices.ContainsFunc(d.Plots, func(p *Plot) bool { return turns(p.XUnit) || turns(p.YUnit) })
	for _, u := range d.shown {
		found = found || turns(u)
	}
	if !found || len(b.errors) > 0 {
		return nil
	}
	r := &rotations{builder: b, part: d, defines: map[string]spin{}}
	for _, u := range d.own.uses() {
		params := map[string]spin{}
		for _, name := range u.bound {
			params[name] = unknownSpin
		}
		r.of(u.Expr, params, &u.at)
	}
	return r
}

const cycleIsOne = "in formulas a turn is 2π but a cycle of Hz is 1"

// of returns the spin of e, and warns of what is amiss in it if at says where it stands.
func (r *rotations) of(e *formulas.Expr, params map[string]spin, at *scalar) spin {
	if r.visits++; r.visits > maxSpinVisits {
		return unknownSpin
	}
	warn := func(format string, args ...any) {
		if at != nil {
			r.warnAt(*at, e.Offset, format, args...)
		}
	}
	switch e.Op {
	case formulas.Number:
		return spinOfNumber(toFloat(e.Value))
	case formulas.Pi:
		return spin{pi: 1}
	case formulas.Prime:
		return r.of(e.Unprimed(), params, at)
	case formulas.Symbol, formulas.Call:
		return r.named(e, params, at)
	case formulas.Mul, formulas.Div:
		return r.product(e, params, at, warn)
	}
	if e.Op.Binds() {
		inner := map[string]spin{e.Name: r.of(e.Args[len(e.Args)-1], params, at)}
		for name, s := range params {
			if name != e.Name {
				inner[name] = s
			}
		}
		body := r.of(e.Args[0], inner, at)
		switch e.Op {
		case formulas.Integral:
			return body.times(inner[e.Name], 1)
		case formulas.Diff:
			return body.times(inner[e.Name], -1)
		case formulas.Sum:
			return body
		}
		return inner[e.Name]
	}
	var args []spin
	for _, arg := range e.Args {
		args = append(args, r.of(arg, params, at))
	}
	switch op := e.Op; {
	case op == formulas.Neg || op == formulas.Abs:
		return args[0]
	case op == formulas.Sqrt || op == formulas.Pow:
		return r.power(e, args[0])
	case isTrigonometric(op) && args[0].inCycles() && args[0].rate:
		warn("this angle counts cycles, not radians; multiply it by 2*pi")
	case op == formulas.Add || op == formulas.Sub || op == formulas.Min || op == formulas.Max || op == formulas.If || op.Compares():
		if op == formulas.If {
			args = args[1:]
		}
		if slices.ContainsFunc(args, spin.inRadians) && slices.ContainsFunc(args, spin.inCycles) {
			warn("radians or turns meet cycles here, and %s; put in the 2*pi", cycleIsOne)
		}
		return sum(args)
	case op == formulas.Asin || op == formulas.Acos || op == formulas.Atan || op == formulas.Atan2:
		return spin{angle: 1, general: true}
	}
	return spin{general: true}
}

// sum returns the spin of a sum: that of the first term that has any, and mixed if any term is.
func sum(terms []spin) spin {
	s := terms[max(0, slices.IndexFunc(terms, func(t spin) bool { return t.angle != 0 || t.cycle != 0 || t.pi != 0 || t.natural }))]
	s.mixed = slices.ContainsFunc(terms, func(t spin) bool { return t.mixed })
	return s
}

func (r *rotations) power(e *formulas.Expr, base spin) spin {
	power := 0.5
	if e.Op == formulas.Pow {
		var ok bool
		if power, ok = exponent(e.Args[1]); !ok {
			return spin{mixed: base.mixed, general: true}
		}
	}
	s := spin{}.times(base, power)
	if d, free, err := r.part.scope.Dimension(e); math.Abs(power) == 0.5 && s.mixed && s.angle == 0 && s.cycle == 0 && err == nil && !free {
		n, _ := powerOfTime(d)
		s.natural = n != 0
	}
	return s
}

// product returns the spin of a whole chain of products and quotients.
func (r *rotations) product(e *formulas.Expr, params map[string]spin, at *scalar, warn func(string, ...any)) spin {
	var (
		s      spin
		others int // factors with a dimension other than time
		walk   func(e *formulas.Expr, power float64)
	)
	walk = func(e *formulas.Expr, power float64) {
		switch e.Op {
		case formulas.Mul:
			walk(e.Args[0], power)
			walk(e.Args[1], power)
		case formulas.Div:
			walk(e.Args[0], power)
			walk(e.Args[1], -power)
		default:
			factor := r.of(e, params, at)
			if factor.mixed && factor.pi != 0 {
				others++ // the π of an area converts nothing
			}
			if s = s.times(factor, power); factor.mixed {
				others++
			}
		}
	}
	walk(e, 1)
	if s.mixed && !s.general {
		d, _, _ := r.part.scope.Dimension(e) // with a fault, it is a pure number
		n, _ := powerOfTime(d)
		s.natural = n != 0
	}
	switch {
	case s.rate && s.inCycles() && s.cycle == 1 && s.torque && others == 1:
		warn("a torque times cycles per time is a power only with 2*pi; put that in, or write the speed in `rpm`")
	case s.rate && s.pi == 0 && s.angle*s.cycle < 0:
		warn("radians or turns meet cycles here, and %s; put in the 2*pi", cycleIsOne)
	case s.turns && s.angle != 0 && s.angle == s.pi && others <= 1:
		warn("a speed in turns enters formulas in rad/s, so this `pi` counts the 2π of a turn twice")
	}
	return s.settled()
}

func (r *rotations) named(e *formulas.Expr, params map[string]spin, at *scalar) spin {
	if s, ok := params[e.Name]; ok && e.Op == formulas.Symbol {
		return s
	}
	if g := r.part.Given(e.Name); g != nil {
		if s := spinOfNumber(g.Value.SI()); s.pi != 0 && !g.Varies() && g.Value.Unit().Rotation() == 0 && g.Value.Unit().Dimension() == (units.Dimension{}) {
			return s
		}
		return spinOfUnit(g.Value.Unit())
	}
	if u := r.part.Unknown(e.Name); u != nil {
		return spinOfUnit(u.Unit)
	}
	if f := r.part.Function(e.Name); f != nil {
		return spinOfUnit(f.Unit)
	}
	if t := r.part.Table(e.Name); t != nil {
		return spinOfUnit(t.Values.Unit)
	}
	def := r.part.Define(e.Name)
	if def == nil {
		return unknownSpin
	}
	s, done := r.defines[e.Name]
	if !done {
		args := map[string]spin{}
		for i, arg := range e.Args {
			args[def.Params[i]] = r.of(arg, params, at)
		}
		if s = r.of(def.Expr, args, nil); len(args) == 0 {
			r.defines[e.Name] = s
		}
	}
	return s
}

// show returns the unit in which to show e, which stands at s, if u is asked for:
// with a cycle as a full turn where e is plainly the one and u the other. It
// also returns the unit that printed values of e are read like.
func (r *rotations) show(e *formulas.Expr, at scalar, u units.Unit, stated bool) (shown, like units.Unit) {
	power, timeOnly := powerOfTime(u.Dimension())
	if r == nil || !timeOnly {
		return u, u
	}
	s, asked := r.of(e, nil, nil), u.Rotation()
	per := map[int64]string{-1: "/s", -2: "/s^2"}[power]
	counted, what := mustUnit("rad"+per), "radians"
	if s.inCycles() {
		counted, what = mustUnit("cycle"+per), "cycles"
	}
	plain := !s.mixed && !s.converted && s.angle+s.cycle == 1
	switch {
	case s.converted && s.rate && !s.mixed && (s.turns || asked == units.Turns):
		r.warnAt(at, 0, "`%s` has a number that may convert minutes or turns by hand, but units are converted without it", e)
	case asked == 0 && s.turns && s.inRadians() && !s.mixed && (s.angle == -1 && power == 1 || s.angle == 1 && (power == 0 || power == -1 && stated)):
		r.warnAt(at, 0, "`%s` counts radians and not turns, as a turn is 2π in formulas; for turns %s", e,
			map[bool]string{true: "multiply it by 2*pi", false: "divide it by 2*pi, or show it in `rev` or `rpm`"}[power == 1])
		fallthrough
	case asked == 0:
		if power <= 0 && (plain && (s.inRadians() || s.inCycles()) || s.natural && s.inRadians()) {
			return u, counted
		}
	case asked == units.Cycles && s.inRadians() || asked != units.Cycles && s.inCycles():
		if !plain {
			cure := map[bool]string{true: "divide", false: "multiply"}[asked == units.Cycles]
			r.warnAt(at, 0, "`%s` seems to count %s, but is shown in `%s` as it is; if it does, %s it by 2*pi", e, what, u, cure)
			return u, units.SI(u.Dimension())
		}
		if !s.turns && asked != units.Turns || r.isUsed(e) {
			r.warnAt(at, 0, "`%s` counts %s, and is converted to `%s` at 2π radians a cycle only to be shown; to compute with it so, put 2*pi into its formula", e, what, u)
		}
		u = u.Like(counted)
	case s.pi == -1 && s.angle == 0 && s.cycle == 0 && (asked == units.Turns || asked == units.Radians && s.natural && power == -1):
		r.warnAt(at, 0, "`%s` divides by `pi` and so may count turns, but is taken to count radians when shown in `%s`; if it counts turns, multiply it by 2*pi", e, u)
	case asked == units.Turns && !s.mixed && s.angle == 0 && s.cycle == 0 && s.pi == 0:
		r.warnAt(at, 0, "`%s` is taken to count radians, of which 2π make a turn of `%s`; if it counts turns, multiply it by 2*pi", e, u)
	}
	return u, u
}

// isUsed reports whether e is a name that a define or an equation computes with.
func (r *rotations) isUsed(e *formulas.Expr) bool {
	named := map[string]bool{}
	for _, def := range r.part.Defines {
		r.part.throughDefines(def.Expr, def.Params, named)
	}
	for _, equation := range r.part.Equations {
		r.part.throughDefines(equation.Expr, equation.bound(), named)
	}
	return named[e.Name]
}
