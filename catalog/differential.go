package catalog

import (
	"fmt"
	"maps"
	"slices"

	"github.com/derive/derive/formulas"
)

// A course is how a value changes with the variable of a differential equation.
type course struct {
	moves bool // it depends on the variable
	exact bool // it is the variable itself
	// order says how often the equation differentiates what depends on this value.
	order int
	jumps bool // it may be discontinuous
	// highest is the highest derivative of an unknown function in it.
	highest int
}

func (c course) join(d course) course {
	if !c.moves || d.moves && d.order > c.order {
		c.order = d.order
	}
	return course{c.moves || d.moves, false, c.order, c.jumps || d.jumps, max(c.highest, d.highest)}
}

// A survey follows the variable through one differential equation, with its defines written out.
type survey struct {
	*builder
	part     *draft
	equation *Equation
	orders   map[*Function]int // of those that it calls at the variable
	entry    *formulas.Expr    // the call of the define that is being read, if any
	visits   int
	// steepJump is the first jump that multiplies or divides, where the order of the equation may make that a fault.
	steepJump *formulas.Expr
}

func (b *builder) survey(d *draft, e *Equation) map[*Function]int {
	s := &survey{builder: b, part: d, equation: e, orders: map[*Function]int{}}
	whole := s.of(e.Expr, map[string]course{e.Variable: {moves: true, exact: true}})
	if s.steepJump != nil && whole.highest >= 3 {
		b.warnAt(e.at, s.steepJump.Offset, "a coefficient of a third or higher derivative jumps here, and the solution keeps its lower derivatives continuous, "+
			"as a stepped beam does not; make the moment or flux an unknown function too")
	}
	return s.orders
}

// visible returns e or, if that lies in a define, the call that led there.
func (s *survey) visible(e *formulas.Expr) *formulas.Expr {
	if s.entry != nil {
		return s.entry
	}
	return e
}

func (s *survey) refuse(e *formulas.Expr, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if s.entry != nil {
		message = fmt.Sprintf("in the define `%s`: %s", s.entry.Name, message)
	}
	s.failAt(s.equation.at, s.visible(e).Offset, "%s", message)
}

// of returns the course of e. The cofactors multiply it, and smooth its kink if they are zero there, as u does in u*abs(u).
func (s *survey) of(e *formulas.Expr, env map[string]course, cofactors ...*formulas.Expr) (c course) {
	if s.visits++; s.visits > maxExpanded {
		s.fail(s.equation.at, "with its defines written out, the equation has more than %d terms", maxExpanded)
		return c
	}
	switch {
	case e.Op == formulas.Symbol:
		return env[e.Name]
	case e.Op == formulas.Prime:
		return s.of(e.Unprimed(), env)
	case e.Op.Binds():
		return s.binder(e, env)
	}
	if ramp, n := powerOf(e); isRamp(ramp) {
		for _, factor := range cofactors {
			if base, power := powerOf(factor); base.Same(ramp) || slices.ContainsFunc(ramp.Args, base.Same) {
				n += power
			}
		}
		return s.piecewise(ramp, s.joined(ramp.Args, env), n)
	}
	args := make([]course, len(e.Args))
	for i, arg := range e.Args {
		switch {
		case e.Op == formulas.Mul:
			args[i] = s.of(arg, env, slices.Concat(cofactors, factorsAbove(e.Args[1-i]))...)
		case e.Op == formulas.Neg, e.Op == formulas.Div && i == 0:
			args[i] = s.of(arg, env, cofactors...)
		default:
			args[i] = s.of(arg, env)
		}
		c = c.join(args[i])
	}
	switch e.Op {
	case formulas.Call:
		return s.call(e, args, c)
	case formulas.If:
		if args[0].order > 0 && s.part.meets(e, func(e *formulas.Expr) bool { return s.of(e, env).moves }) {
			return c.join(s.piecewise(e, args[0], 1))
		}
		return c.join(s.piecewise(e, args[0], 0))
	case formulas.Sign, formulas.Floor, formulas.Ceil:
		return s.piecewise(e, c, 0)
	case formulas.Abs, formulas.Min, formulas.Max:
		return s.piecewise(e, c, 1)
	case formulas.Mul, formulas.Div:
		steep := args[0].jumps && args[1].highest >= 3 || args[1].jumps && (args[0].highest >= 3 || e.Op == formulas.Div)
		if steep && s.steepJump == nil {
			s.steepJump = s.visible(e)
		}
	}
	return c
}

func (s *survey) joined(list []*formulas.Expr, env map[string]course) (c course) {
	for _, e := range list {
		c = c.join(s.of(e, env))
	}
	return c
}

// powerOf returns the base of e and the whole part of its exponent, or e and 1 unless that is a number from 1 up.
func powerOf(e *formulas.Expr) (*formulas.Expr, int) {
	if e.Op == formulas.Pow {
		if n, ok := literal(e.Args[1]); ok && toFloat(n) >= 1 {
			return e.Args[0], int(min(toFloat(n), maxExpanded))
		}
	}
	return e, 1
}

// factorsAbove returns the factors in the numerator of e.
func factorsAbove(e *formulas.Expr) []*formulas.Expr {
	switch e.Op {
	case formulas.Mul:
		return append(factorsAbove(e.Args[0]), factorsAbove(e.Args[1])...)
	case formulas.Neg, formulas.Div:
		return factorsAbove(e.Args[0])
	}
	return []*formulas.Expr{e}
}

// isRamp reports whether e is zero at its kink, so that its nth power has n derivatives.
func isRamp(e *formulas.Expr) bool {
	return e.Op == formulas.Abs || (e.Op == formulas.Max || e.Op == formulas.Min) && len(e.Args) == 2 && slices.ContainsFunc(e.Args, isZero)
}

// piecewise returns the course of e, which changes branch with c, and whose derivative of that order jumps there.
func (s *survey) piecewise(e *formulas.Expr, c course, jumping int) course {
	switch {
	case !c.moves || c.order < jumping:
	case c.order == jumping:
		c.jumps = true
	case jumping == 0:
		s.refuse(e, "the equation takes the derivative of `%s`, which jumps; make what is continuous there, such as the moment or flux, an unknown function too", e)
	default:
		s.refuse(e, "the equation takes more derivatives of `%s` than its kink allows; let a point load enter through the moment or shear", e)
	}
	return c
}

func (s *survey) binder(e *formulas.Expr, env map[string]course) course {
	limits := s.joined(e.Args[1:], env)
	running := limits
	switch e.Op {
	case formulas.Diff:
		running = s.of(e.Args[1], env)
		running.order++
	case formulas.Integral:
		running.order--
	}
	inner := maps.Clone(env)
	inner[e.Name] = running
	c := s.of(e.Args[0], inner).join(limits)
	if limits.moves && e.Op == formulas.Diff {
		c.order = limits.order
	}
	return c
}

// call returns the course of the call e, whose arguments together have the course all.
func (s *survey) call(e *formulas.Expr, args []course, all course) course {
	if !all.moves {
		return all
	}
	if def := s.part.Define(e.Name); def != nil {
		if s.entry == nil {
			s.entry = e
			defer func() { s.entry = nil }()
		}
		params := map[string]course{}
		for i, name := range def.Params {
			params[name] = args[i]
		}
		return s.of(def.Expr, params)
	}
	if t := s.part.Table(e.Name); t != nil && (t.Between == Up || t.Between == Down) {
		return s.piecewise(e, all, 0)
	} else if t != nil {
		return s.piecewise(e, all, 1)
	}
	f := s.part.Function(e.Name)
	switch {
	case f == nil || f.From != "":
	case f.Range.Variable != s.equation.Variable:
		s.refuse(e, "`%s` is a function of `%s`, but this equation is in `%s`; functions that meet in a differential equation share their variable", f.Name, f.Range.Variable, s.equation.Variable)
	case !args[0].exact:
		s.refuse(e, "a differential equation takes `%s` at `%s` itself or at a fixed place; for an integral up to `%[2]s`, make that an unknown function too", f.Name, f.Range.Variable)
	default:
		s.orders[f], all.highest = max(s.orders[f], all.order), all.order
	}
	return all
}

// gatherODEs finds the order of each of d's own functions, and which of them meet. It reports whether all is well.
func (b *builder) gatherODEs(d *draft) bool {
	var equations []*Equation
	var orders []map[*Function]int
	for _, e := range d.own.Equations {
		if e.Variable == "" {
			continue
		}
		met := b.survey(d, e)
		if len(met) == 0 && len(b.errors) == 0 {
			b.fail(e.at, "`%s` is free here, but the equation holds no unknown function of it", e.Variable)
		}
		for f, order := range met {
			f.Order = max(f.Order, order)
		}
		equations, orders = append(equations, e), append(orders, met)
	}
	functions := d.own.Functions
	for _, f := range functions {
		if f.Order == 0 && len(b.errors) == 0 {
			b.fail(f.at, "no differential equation holds a derivative of `%s`, such as `%[1]s'(%s)`; a function that a formula gives belongs under `define`", f.Name, f.Range.Variable)
		}
	}
	if len(b.errors) > 0 {
		return false
	}
	if len(equations) != len(functions) {
		b.fail(equations[len(equations)-1].at, "%s but %s; there must be one for each function, and a condition names a place, as in `%s(0)`",
			count(len(functions), "unknown function"), count(len(equations), "differential equation"), functions[0].Name)
		return false
	}
	own, lacking := match(len(functions), len(equations), func(i, k int) bool { return orders[k][functions[i]] == functions[i].Order })
	if lacking >= 0 {
		b.fail(functions[lacking].at, "`%s` needs a differential equation of its own that holds its highest derivative", functions[lacking].Name)
		return false
	}
	group := make([]int, len(functions)) // the first function of each one's ODE
	for i := range group {
		group[i] = i
	}
	for i, f := range functions {
		for k, g := range functions {
			if _, met := orders[own[i]][g]; !met {
				continue
			}
			if !sameBound(f.Range.From, g.Range.From) || !sameBound(f.Range.To, g.Range.To) {
				b.fail(equations[own[i]].at, "`%s` and `%s` meet in this equation, so they need the same `from` and `to`", f.Name, g.Name)
			}
			low, high := min(group[i], group[k]), max(group[i], group[k])
			for n := range group {
				if group[n] == high {
					group[n] = low
				}
			}
		}
	}
	odes := map[int]*ODE{}
	for i, f := range functions {
		if group[i] == i {
			odes[i] = &ODE{}
			d.own.ODEs = append(d.own.ODEs, odes[i])
		}
		ode := odes[group[i]]
		ode.Functions, ode.Equations = append(ode.Functions, f), append(ode.Equations, equations[own[i]])
	}
	d.ODEs = slices.Concat(d.own.ODEs, d.ODEs)
	return len(b.errors) == 0
}

func sameBound(a, b *Bound) bool { return a == b || a != nil && b != nil && a.SI().Same(b.SI()) }

// match gives each of n items a different one of m partners that it fits, by
// augmenting paths. It returns the first item that can have none, or -1.
func match(n, m int, fits func(item, partner int) bool) (partners []int, lacking int) {
	partners, holder := make([]int, n), slices.Repeat([]int{-1}, m)
	var place func(item int, tried []bool) bool
	place = func(item int, tried []bool) bool {
		for k := range m {
			if tried[k] || !fits(item, k) {
				continue
			}
			if tried[k] = true; holder[k] < 0 || place(holder[k], tried) {
				holder[k], partners[item] = item, k
				return true
			}
		}
		return false
	}
	for item := range n {
		if !place(item, make([]bool, m)) {
			return nil, item
		}
	}
	return partners, -1
}
