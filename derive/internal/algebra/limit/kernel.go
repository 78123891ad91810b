package limit

import "github.com/derive/derive/derive/internal/algebra/exact"

// kernel returns the leading term of v, a function of x.
func (p *approach) kernel(v *exact.Var) leading {
	w := p.w
	switch v.Kind {
	case exact.ExpVar:
		return p.exponential(v.Arg)
	case exact.RootVar:
		l, e := p.value(v.Arg), exact.Ratio(1, v.Degree)
		return leading{w.PowAbs(l.c, e), growth{}.times(l.growth, e), l.oscillates}
	case exact.LnVar:
		return p.logarithm(v.Arg)
	case exact.SinVar, exact.CosVar, exact.AtanVar, exact.AsinVar, exact.ErfVar:
		return p.bounded(v)
	}
	panic(exact.NewFailure("the limit of %s could not be found", v.Value()))
}

// bounded returns the leading term of v, a bounded function of x.
func (p *approach) bounded(v *exact.Var) leading {
	w, l := p.w, p.value(v.Arg)
	switch trend := p.trend(l.growth); {
	case trend < 0 && v.Kind == exact.CosVar:
		return leading{c: exact.One}
	case trend < 0:
		if v.Kind == exact.ErfVar {
			l.c = l.c.Div(w.Sqrt(w.Store.Pi.Value())).Times(2, 1)
		}
		return l
	case l.oscillates || trend > 0 && v.IsTrig():
		return leading{c: exact.One, oscillates: true}
	case trend > 0:
		end := w.HalfTurns(1, 2)
		if v.Kind == exact.ErfVar {
			end = exact.One
		}
		if w.RequireNonZero(l.c); !w.NonNegative(l.c) {
			end = end.Neg()
		}
		return leading{c: end}
	}
	at := w.Apply(v, l.c)
	if !at.IsZero() || !v.IsTrig() {
		return leading{c: at}
	}
	slope := w.Apply(v.Partner, l.c)
	if v.Kind == exact.CosVar {
		slope = slope.Neg()
	}
	return p.value(slope.Mul(v.Arg.Sub(l.c)))
}

func (p *approach) logarithm(arg exact.Value) leading {
	w, l := p.w, p.leadingTerm(arg)
	switch {
	case !l.rate.IsZero():
		return p.value(l.rate)
	case !w.Decide(l.power, exact.Zero):
		return leading{c: l.power.Neg(), growth: growth{logs: exact.Ratio(1, 1)}}
	case l.logs.Sign() != 0:
		exact.FailOn("the limit of the logarithm of %s could not be found", arg)
	case l.c.Same(exact.One):
		return p.value(arg.Sub(exact.One))
	}
	return leading{c: w.Ln(l.c)}
}

// exponential takes the unbounded terms out of arg, one at a time.
func (p *approach) exponential(arg exact.Value) leading {
	const maxTerms = 6
	w := p.w
	var g growth
	for range maxTerms {
		if arg.IsZero() {
			return leading{c: exact.One, growth: g}
		}
		l := p.estimate(arg)
		trend := p.trend(l.growth)
		if trend < 0 {
			return leading{c: exact.One, growth: g}
		} else if l.oscillates {
			break
		} else if trend == 0 {
			return leading{c: w.Exp(l.c), growth: g}
		}
		term := l.c.Mul(p.scale(l.growth))
		if !l.rate.IsZero() || !l.power.IsZero() {
			g.rate = g.rate.Add(term)
		} else if l.logs.Is(1) {
			g.power = g.power.Sub(l.c)
		} else {
			break
		}
		arg = arg.Sub(term)
	}
	exact.FailOn("the limit of the exponential of %s could not be found", arg)
	return leading{}
}
