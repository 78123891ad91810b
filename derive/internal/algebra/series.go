package algebra

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/formulas"
)

// A Series has been summed.
type Series struct {
	Written, Worked *formulas.Expr // the latter with its term simplified, or nil
	Kind            SeriesKind
	Value           *formulas.Expr
}

func (*Series) isEvent() {}

// A SeriesKind says what the terms of a series are like, or that they were simply added.
type SeriesKind uint8

// The kinds of series.
const (
	TermByTerm SeriesKind = iota
	Polynomial
	Geometric
	ArithmeticoGeometric
)

// An index is the variable of a sum, while it is taken to be even or odd. The empty list is nil.
type index struct {
	k          *exact.Var
	odd        bool
	alternates bool // a term has asked which
	outer      *index
}

// of returns the entry for x, or nil.
func (i *index) of(x *exact.Var) *index {
	for i != nil && i.k != x {
		i = i.outer
	}
	return i
}

// alternation returns (-1)^k.
func (i *index) alternation() exact.Value {
	if i.alternates = true; i.odd {
		return exact.One.Neg()
	}
	return exact.One
}

// series evaluates a sum: of a few terms, or of polynomials times geometric sequences.
func series(in env, e *formulas.Expr) (total exact.Value) {
	const maxTerms = 64
	w := in.w
	s, reversed := limits(in, e)
	switch {
	case reversed:
		return total
	case s.Lo == nil:
		exact.Fail("a sum from -inf is beyond the algebra")
	// The limits are whole, so a length above -1 is not negative.
	case s.Hi != nil && !w.Proves(s.Length().Add(exact.One), exact.Positive) && !w.Decide(s.Length(), exact.NonNegative):
		return total
	}
	event := &Series{}
	if s.Hi != nil && s.Length().IsNumber() && s.Length().Coeff.Sub(exact.Ratio(maxTerms, 1)).Sign() < 0 {
		for k := *s.Lo; s.Hi.Sub(k).Coeff.Sign() >= 0; k = k.Add(exact.One) {
			total = total.Add(in.body(e, k))
		}
	} else {
		var list []progression
		w.WithBound(e.Name, func(k *exact.Var) { total, list = closedSeries(in, e, k, s, event) })
		for _, p := range list {
			w.RequireNonZero(p.ratio) // this has been a condition of the sum, and must outlast its variable
		}
	}
	record(in, func(p *express.Printer) Event {
		event.Written, event.Value = written(p, e, in), shortest(p, total)
		return event
	})
	return total
}

// closedSeries sums the terms of e for k in s by telescoping, and notes in event what kind they are.
func closedSeries(in env, e *formulas.Expr, k *exact.Var, s exact.Span, event *Series) (total exact.Value, list []progression) {
	half := exact.One.Times(1, 2)
	// The span of a bound variable leaves its ends out.
	if k.Span.Lo = new(s.Lo.Sub(half)); s.Hi != nil {
		k.Span.Hi = new(s.Hi.Add(half))
	}
	stop := exact.Catch(func() { list = progressions(in, e, k) })
	if split, ok := stop.(exact.Split); ok && split.Atom.Has(k) {
		exact.FailOn("the terms of a sum change with the sign of %s", split.Atom.Value())
	} else if stop != nil {
		panic(stop)
	}
	event.Kind = Polynomial
	for _, p := range list {
		if s.Hi == nil {
			p.requireConvergent(in, len(list) == 1)
		}
		upTo := p.antidifference(in, k)
		if total = total.Sub(upTo(*s.Lo)); s.Hi != nil {
			total = total.Add(upTo(s.Hi.Add(exact.One)))
		}
		if isGeometric := !p.ratio.Same(exact.One); isGeometric && len(p.coeffs) > 1 {
			event.Kind = ArithmeticoGeometric
		} else if isGeometric && event.Kind == Polynomial {
			event.Kind = Geometric
		}
	}
	if len(list) == 1 && !list[0].alternates {
		writing(in, func(p *express.Printer) {
			event.Worked = binder(formulas.Sum, k, p.Expr(list[0].term(k)), written(p, e.Args[1], in), written(p, e.Args[2], in))
		})
	}
	return total, list
}

// A progression is a polynomial in k times a geometric sequence, and perhaps times (-1)^k.
type progression struct {
	coeffs     []exact.Value // from the constant up; the last is not zero
	geometric  exact.Value
	alternates bool
	ratio      exact.Value // of the sequence, with its sign
}

func polynomial(coeffs []exact.Value, k exact.Value) (v exact.Value) {
	for _, c := range slices.Backward(coeffs) {
		v = v.Mul(k).Add(c)
	}
	return v
}

// term returns p without its (-1)^k.
func (p progression) term(k *exact.Var) exact.Value {
	return polynomial(p.coeffs, k.Value()).Mul(p.geometric)
}

// progressions writes the term of e as a sum of progressions, or fails.
func progressions(in env, e *formulas.Expr, k *exact.Var) (list []progression) {
	in = in.aside()
	in.index = &index{k: k, outer: in.index}
	even := in.body(e, k.Value())
	odd := even
	if in.index.alternates {
		in.index.odd = true
		odd = in.body(e, k.Value())
	}
	return slices.Concat(progressionsOf(in.w, even.Add(odd).Times(1, 2), k, 1), progressionsOf(in.w, even.Sub(odd).Times(1, 2), k, -1))
}

// progressionsOf returns those of f times sign^k.
func progressionsOf(w *exact.Workspace, f exact.Value, k *exact.Var, sign int) (list []progression) {
	varying, constant := f.Separate(k)
	num, den := varying.Fraction()
	for _, g := range w.Store.GroupBy(num.Scale(f.Coeff).Expand(), func(x *exact.Var) bool { return x.IsKernel() && k.Affects(x) }) {
		p := progression{geometric: w.Store.Monomial(g.Key).Div(den), alternates: sign < 0}
		if p.ratio = w.Subst(p.geometric, k, k.Value().Add(exact.One)).Div(p.geometric).Times(sign, 1); p.ratio.Has(k) {
			exact.FailOn("the sum of %s is neither polynomial nor geometric", f)
		}
		for _, c := range w.Store.Coeffs(g.Rest, k) {
			p.coeffs = append(p.coeffs, c.Mul(constant.Monic()))
		}
		list = append(list, p)
	}
	return list
}

// requireConvergent sees to it that the sum of p to infinity converges. If p is the only progression, the model has no value elsewhere.
func (p progression) requireConvergent(in env, only bool) {
	gap := exact.One.Sub(in.w.Abs(p.ratio))
	if in.w.Decide(gap, exact.Positive) {
		return
	} else if only && in.w.IsNonZero(p.coeffs[len(p.coeffs)-1]) {
		in.noValue("a sum diverges")
	}
	exact.FailOn("a sum may diverge, as %s is not positive", gap)
}

// antidifference returns a function F of whole numbers such that F(k + 1) - F(k) is p, which it checks.
func (p progression) antidifference(in env, k *exact.Var) func(exact.Value) exact.Value {
	w, x := in.w, k.Value()
	ratio, raise := p.ratio, 0
	if !w.IsNonZero(ratio.Sub(exact.One)) {
		ratio, raise = exact.One, 1
	}
	// F is q(k) times the sequence, so ratio*q(k + 1) - q(k) is the polynomial. Its coefficients follow from the top down.
	q, left := make([]exact.Value, len(p.coeffs)+raise), slices.Clone(p.coeffs)
	for d, c := range slices.Backward(left) {
		n := d + raise
		if q[n] = c.Times(1, max(n, 1)); raise == 0 {
			q[n] = c.Div(ratio.Sub(exact.One))
		}
		share := q[n].Mul(ratio)
		for j := range d {
			left[j], share = left[j].Sub(share), share.Times(n-j, j+1)
		}
	}
	upTo, sign := polynomial(q, x).Mul(p.geometric), 1
	if p.alternates {
		sign = -1
	}
	if !in.equal(w.Subst(upTo, k, x.Add(exact.One)).Times(sign, 1).Sub(upTo), p.term(k)) {
		exact.FailOn("the sum of %s does not telescope", p.term(k))
	}
	return func(at exact.Value) exact.Value {
		v := w.Subst(upTo, k, at)
		if !p.alternates {
			return v
		} else if !in.isWhole(at) {
			exact.FailOn("%s is not known to be whole", at)
		}
		return v.Mul(alternation(in, at))
	}
}
