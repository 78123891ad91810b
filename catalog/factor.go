package catalog

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// The solutions that go with an eigenvalue are known up to a factor c. This file
// follows that factor through formulas.

// A scaling says how a value changes with c: as |c| to the power degree, times the sign of c if it is odd.
type scaling struct {
	degree float64
	odd    bool
	uses   bool // it is made of values that are known up to c
	linear bool // and is a sum of them, each times something that is not
	zero   bool // it is 0, which fits any scaling
	other  bool // it changes in no such way
}

var (
	proportional = scaling{degree: 1, odd: true, uses: true, linear: true}
	irregular    = scaling{uses: true, other: true}
)

func (s scaling) invariant() bool { return !s.other && (s.zero || s.degree == 0 && !s.odd) }

// plus returns the scaling of a sum.
func (s scaling) plus(t scaling) scaling {
	switch {
	case s.zero:
		return t
	case t.zero:
		return s
	case s.other || t.other || s.degree != t.degree || s.odd != t.odd:
		return irregular
	}
	s.uses, s.linear = s.uses || t.uses, s.linear && t.linear
	return s
}

func (s scaling) times(t scaling) scaling {
	if s.zero || t.zero {
		return scaling{zero: true}
	}
	return scaling{
		degree: s.degree + t.degree, odd: s.odd != t.odd, uses: s.uses || t.uses,
		linear: s.linear && !t.uses || t.linear && !s.uses, other: s.other || t.other,
	}
}

func (s scaling) power(p float64) scaling {
	if s.odd && p != math.Trunc(p) {
		return irregular
	}
	return scaling{degree: s.degree * p, odd: s.odd && math.Mod(p, 2) != 0, uses: s.uses, other: s.other}
}

// ordered returns the scaling of what rests on the order of values like s, which a negative c would reverse.
func (s scaling) ordered() scaling { return scaling{uses: s.uses, other: s.other || s.odd} }

// A factor is the c of one part's eigenvalue.
type factor struct {
	*Part
	from    string
	defines map[string]scaling
	visits  int
}

func (f *factor) of(e *formulas.Expr, env map[string]scaling) scaling {
	if f.visits++; f.visits > maxExpanded {
		return irregular
	}
	if s, ok := env[e.Name]; ok && e.Op == formulas.Symbol {
		return s
	} else if e.Op == formulas.Prime {
		return f.of(e.Unprimed(), env)
	} else if e.Op.Binds() {
		return f.binder(e, env)
	}
	var args []scaling
	sum, plain := scaling{zero: true}, scaling{} // plain is that of any function of invariants
	for _, arg := range e.Args {
		s := f.of(arg, env)
		args, sum = append(args, s), sum.plus(s)
		plain.uses, plain.other = plain.uses || s.uses, plain.other || !s.invariant()
	}
	switch op := e.Op; {
	case op == formulas.Number:
		return scaling{zero: isZero(e)}
	case op == formulas.Symbol || op == formulas.Call:
		return f.reference(e.Name, args, plain)
	case op == formulas.Neg || op == formulas.Add || op == formulas.Sub:
		return sum
	case op == formulas.Mul:
		return args[0].times(args[1])
	case op == formulas.Div:
		return args[0].times(args[1].power(-1))
	case op == formulas.If:
		return args[1].plus(args[2]).times(args[0])
	case !sum.uses:
	case op == formulas.Sqrt:
		return sum.power(0.5)
	case op == formulas.Pow:
		if p, ok := exponent(e.Args[1]); ok {
			return args[0].power(p)
		}
	case op == formulas.Abs:
		return sum.power(2).power(0.5)
	case op == formulas.Sign:
		return scaling{odd: sum.odd, uses: true, other: sum.other}
	case op == formulas.Min || op == formulas.Max:
		return sum.times(sum.ordered())
	case op == formulas.Equal || op == formulas.NotEqual:
		return sum.power(0)
	case op.Compares() || op == formulas.Atan2:
		return sum.ordered()
	}
	return plain
}

// exponent returns the value of e, if that is a number or a quotient of two.
func exponent(e *formulas.Expr) (float64, bool) {
	if e.Op == formulas.Div {
		num, okNum := exponent(e.Args[0])
		den, okDen := exponent(e.Args[1])
		return num / den, okNum && okDen && den != 0
	}
	if x, ok := literal(e); ok {
		return toFloat(x), true
	}
	return 0, false
}

func (f *factor) binder(e *formulas.Expr, env map[string]scaling) scaling {
	var limits scaling
	for _, arg := range e.Args[1:] {
		s := f.of(arg, env)
		limits.uses, limits.other = limits.uses || s.uses, limits.other || !s.invariant()
	}
	inner := map[string]scaling{}
	maps.Copy(inner, env)
	inner[e.Name] = scaling{}
	body := f.of(e.Args[0], inner)
	switch e.Op {
	case formulas.Root:
		body = body.power(0)
	case formulas.Argmax, formulas.Argmin:
		body = body.ordered()
	}
	return body.times(limits)
}

// reference returns the scaling of name, applied to args if there are any.
func (f *factor) reference(name string, args []scaling, plain scaling) scaling {
	if u := f.Unknown(name); u != nil && u.UpToFactor && u.From == f.from {
		return proportional
	} else if u := f.Function(name); u != nil && u.UpToFactor && u.From == f.from {
		return proportional.times(plain)
	}
	def := f.Define(name)
	if def == nil {
		return plain
	}
	s, done := f.defines[name]
	if !done {
		params := map[string]scaling{}
		for i, param := range def.Params {
			params[param] = args[i]
		}
		if s = f.of(def.Expr, params); len(args) == 0 {
			f.defines[name] = s
		}
	}
	return s
}

// checkFactors checks that the equations of d's eigenvalue are linear and homogeneous, and that nothing else hangs on its factor or an earlier one's.
func (b *builder) checkFactors(d *draft) {
	for _, mode := range d.Unknowns {
		if mode.Mode > 0 && len(b.errors) == 0 {
			b.checkFactor(d, mode)
		}
	}
}

func (b *builder) checkFactor(d *draft, mode *Unknown) {
	f := &factor{Part: d.Part, from: mode.From, defines: map[string]scaling{}}
	others := slices.DeleteFunc(d.names(), func(name string) bool { return d.Define(name) != nil || !f.reference(name, nil, scaling{}).uses })
	names := "`" + strings.Join(others, "`, `") + "`"
	of := func(e *formulas.Expr, bound ...string) scaling {
		env := map[string]scaling{}
		for _, name := range bound {
			env[name] = scaling{}
		}
		f.visits = 0
		return f.of(e, env)
	}
	require := func(at scalar, what string, s scaling) {
		if !s.invariant() {
			b.fail(at, "%s changes with the factor, or the sign, that the eigenvalue `%s` leaves open in %s; take a ratio of two such values", what, mode.Name, names)
		}
	}
	for _, e := range d.own.Equations {
		s := of(formulas.New(formulas.Sub, e.Expr.Args...), e.bound()...)
		if mode.From != "" {
			require(e.at, "this equation", s.power(0))
		} else if s.uses && !s.linear {
			b.fail(e.at, "`%s` has a `mode`, so this equation must be linear and homogeneous in %s: each term holds just one of them, once", mode.Name, names)
		}
	}
	if len(b.errors) > 0 {
		return
	}
	var bounds []*Bound
	for _, u := range d.own.Unknowns {
		if bounds = append(bounds, u.Min, u.Max); u.UpToFactor && (u.Min != nil || u.Max != nil) {
			b.fail(u.at, "`%s` is known only up to a factor, so it takes no `min`, `max` or `first`", u.Name)
		}
	}
	for _, u := range d.own.Functions {
		bounds = append(bounds, u.Range.bounds()...)
	}
	for _, r := range d.Results {
		if require(r.at, "the result `"+r.Name+"`", of(r.Expr(), r.bound()...)); r.Range != nil {
			bounds = append(bounds, r.Range.bounds()...)
		}
	}
	for _, a := range slices.Concat(d.own.Assumptions, d.own.Preferences) {
		require(a.at, "this condition", of(a.Expr))
	}
	for _, p := range d.Plots {
		require(p.X.at, "this axis", of(p.X.Expr, p.Over))
		require(p.Y.at, "this axis", of(p.Y.Expr, p.Over))
		bounds = append(bounds, &p.From, &p.To)
	}
	for _, bound := range bounds {
		if bound != nil && bound.Expr != nil {
			require(bound.at, "this bound", of(bound.Expr))
		}
	}
}
