package limit

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// An approach is a bound variable tending to a point or to infinity from one side.
type approach struct {
	w     *exact.Workspace
	x     *exact.Var
	at    *exact.Value // nil if infinite
	side  Side
	t     exact.Value // positive and tending to zero
	leads map[*exact.Var]leading
	depth int
}

// A growth is exp(rate) * t^power * (-ln t)^logs, where rate is zero or tends to infinity.
type growth struct {
	rate, power exact.Value
	logs        poly.Rat
}

// times returns g * h^e.
func (g growth) times(h growth, e poly.Rat) growth {
	return growth{g.rate.Add(h.rate.Scale(e)), g.power.Add(h.power.Scale(e)), g.logs.Add(h.logs.Mul(e))}
}

// leading says that a value is (c + o(1)) times a growth or, if it oscillates, only
// that it is bounded by a multiple of the growth.
type leading struct {
	c exact.Value
	growth
	oscillates bool
}

// limit returns the limit of v, or reports that v tends to infinity.
func (p *approach) limit(v exact.Value) (limit exact.Value, finite bool) {
	w := p.w
	if p.at != nil && w.TryUnsplit(func() { limit = w.ValueAt(v, p.x, *p.at) }) {
		return limit, true
	}
	if p.at != nil && w.TryUnsplit(func() { limit = p.termByTerm(v) }) {
		return limit, true
	}
	l := p.estimate(v)
	switch trend := p.trend(l.growth); {
	case trend < 0:
		return exact.Value{}, true
	case l.oscillates:
		exact.FailOn("%s has no limit that the algebra can find", v)
	case trend > 0:
		w.RequireNonZero(l.c)
		return exact.Value{}, false
	}
	return l.c, true
}

// termByTerm returns the limit of v if each of its terms has one. The terms need
// not be ranked then, so x + x^m at 0 does not ask whether m > 1.
func (p *approach) termByTerm(v exact.Value) (total exact.Value) {
	w := p.w
	isExp := func(k *exact.Var) bool { return k.Kind == exact.ExpVar && p.x.Affects(k) }
	sums, rest := v.Partition(func(f exact.Power) bool {
		return f.Exp == 1 && f.Atom.Var == nil && len(f.Atom.Value().Vars(isExp)) > 0
	})
	if len(sums.Factors) != 1 {
		exact.Inapplicable()
	}
	for _, g := range w.Store.GroupBy(sums.Expand(), isExp) {
		limit, finite := p.limit(rest.Mul(g.Value()))
		if !finite {
			exact.Inapplicable()
		}
		total = total.Add(limit)
	}
	return total
}

// trend returns 1 if g tends to infinity, -1 if to zero, and 0 if it is constant.
func (p *approach) trend(g growth) int {
	w := p.w
	switch {
	case !g.rate.IsZero():
		if w.NonNegative(p.leadingTerm(g.rate).c) {
			return 1
		}
		return -1
	case w.Decide(g.power, exact.Positive):
		return -1
	case w.Decide(g.power, exact.Negative):
		return 1
	}
	return g.logs.Sign()
}

// scale returns g as a function of x.
func (p *approach) scale(g growth) exact.Value {
	w := p.w
	z := w.Exp(g.rate)
	if !g.power.IsZero() {
		z = z.Mul(w.Power(p.t, g.power))
	}
	if g.logs.Sign() != 0 {
		z = z.Mul(w.Power(w.Ln(p.t).Neg(), exact.Num(g.logs)))
	}
	return z
}

// leadingTerm returns the leading term of v, with a coefficient that is not zero.
func (p *approach) leadingTerm(v exact.Value) leading {
	l := p.value(v)
	if l.oscillates {
		exact.FailOn("%s has no limit that the algebra can find", v)
	}
	p.w.RequireNonZero(l.c)
	return l
}

// estimate is value, but does not look past terms that cancel if v is bounded anyway.
func (p *approach) estimate(v exact.Value) leading {
	if l := p.product(v, p.largestTerms); p.trend(l.growth) <= 0 {
		return l
	}
	return p.value(v)
}

func (p *approach) value(v exact.Value) leading { return p.product(v, p.sum) }

// product returns the leading term of v, given a way to find those of the sums in its numerator.
func (p *approach) product(v exact.Value, sum func(*exact.Atom) leading) leading {
	const maxDepth = 24
	if p.leads == nil {
		p.leads = map[*exact.Var]leading{}
		if p.at == nil {
			p.t = exact.One.Div(p.x.Value()).Times(-int(p.side), 1)
		} else {
			p.t = p.x.Value().Sub(*p.at).Times(int(p.side), 1)
		}
	}
	if p.depth++; p.depth > maxDepth {
		exact.Fail("a limit could not be found")
	}
	defer func() { p.depth-- }()
	varying, fixed := v.Separate(p.x)
	z := leading{c: fixed}
	for _, f := range varying.Factors {
		var l leading
		switch {
		case f.Exp < 0:
			l = p.leadingTerm(f.Atom.Value())
		case f.Atom.Var != nil:
			l = p.variable(f.Atom.Var)
		default:
			l = sum(f.Atom)
		}
		z = leading{z.c.Mul(l.c.Pow(f.Exp)), z.growth.times(l.growth, exact.Ratio(f.Exp, 1)), z.oscillates || l.oscillates}
	}
	return z
}

// largestTerms adds up the terms of a that grow fastest, which may cancel.
func (p *approach) largestTerms(a *exact.Atom) (top leading) {
	w := p.w
	// The coefficient of a function is kept whole, as it may factor.
	pick := p.x.Affects
	if len(a.Value().FunctionsOf(p.x)) > 0 {
		pick = func(v *exact.Var) bool { return v.IsKernel() && p.x.Affects(v) }
	}
	for i, g := range w.Store.GroupBy(a.Poly, pick) {
		l, trend := p.value(g.Value()), 1
		if i > 0 {
			trend = p.trend(l.growth.times(top.growth, exact.Ratio(-1, 1)))
		}
		if trend > 0 {
			top = l
		} else if trend == 0 {
			top.c, top.oscillates = top.c.Add(l.c), top.oscillates || l.oscillates
		}
	}
	return top
}

func (p *approach) sum(a *exact.Atom) leading {
	w, top := p.w, p.largestTerms(a)
	if top.oscillates || !w.Vanishes(top.c) {
		return top
	}
	if v := p.splitLogs(a.Value()); !v.Same(a.Value()) {
		return p.value(v)
	}
	// The largest terms cancel. Over a divisor that grows no slower, what is left
	// tends to zero, and so is the integral of its derivative (l'Hôpital's rule).
	divisor := p.divisor(a, top.growth)
	slope := w.Derivative(a.Value().Div(divisor), p.x).Div(w.Derivative(p.t, p.x))
	l := p.leadingTerm(slope)
	if l.rate.IsZero() {
		l.power = l.power.Add(exact.One)
		w.Require(l.power, exact.Positive, "a limit could not be found where %s is not positive")
		l.c = l.c.Div(l.power)
	} else {
		pace := p.leadingTerm(w.Derivative(l.rate, p.x).Div(w.Derivative(p.t, p.x)))
		l.c, l.growth = l.c.Div(pace.c), l.growth.times(pace.growth, exact.Ratio(-1, 1))
	}
	d := p.leadingTerm(divisor)
	return leading{c: l.c.Mul(d.c), growth: l.growth.times(d.growth, exact.Ratio(1, 1))}
}

// divisor returns something that grows no slower than g, and leaves a simpler
// derivative of a: best, the coefficient of a function that differentiation removes.
func (p *approach) divisor(a *exact.Atom, g growth) exact.Value {
	var candidates []exact.Value
	for _, k := range a.Value().FunctionsOf(p.x) {
		if k.IsLog() || k.IsAngle() || k.Kind == exact.ErfVar {
			candidates = append(candidates, a.Coeffs(k)[a.Degree(k)])
		}
	}
	for _, c := range append(candidates, exact.One) {
		if varying, _ := c.Separate(p.x); p.trend(g.times(p.leadingTerm(varying).growth, exact.Ratio(-1, 1))) <= 0 {
			return varying
		}
	}
	return p.scale(g)
}

// splitLogs writes each unbounded logarithm in v as that of a growth, which can
// cancel, plus one that has a limit.
func (p *approach) splitLogs(v exact.Value) exact.Value {
	w := p.w
	images := map[*exact.Var]exact.Value{}
	for _, k := range v.FunctionsOf(p.x) {
		images[k] = k.Value()
		if k.Kind != exact.LnVar {
			continue
		}
		if l := p.leadingTerm(k.Arg); l.logs.Sign() == 0 && p.trend(l.growth) != 0 {
			scale := p.scale(l.growth)
			if rest := k.Arg.Div(scale); rest.Has(p.x) {
				images[k] = w.Ln(scale).Add(w.Store.Kernel(exact.LnVar, 0, rest).Value())
			} else {
				images[k] = w.Ln(scale).Add(w.Ln(rest))
			}
		}
	}
	return w.Replace(v, p.x, images)
}

func (p *approach) variable(v *exact.Var) leading {
	l, ok := p.leads[v]
	switch {
	case ok:
		return l
	case v.IsKernel():
		l = p.kernel(v)
	case p.at == nil:
		l = leading{c: exact.Int(-int(p.side)), growth: growth{power: exact.One.Neg()}}
	case p.at.IsZero():
		l = leading{c: exact.Int(int(p.side)), growth: growth{power: exact.One}}
	default:
		l = leading{c: *p.at}
	}
	p.leads[v] = l
	return l
}
