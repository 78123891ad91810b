package algebra

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// A value is written as a formula by trying a few arrangements and keeping the
// shortest. All are identities, and none asks for a sign, so none can fail.

// A phrase is a sum of terms.
type phrase []term

type term struct {
	negative bool
	e        *formulas.Expr
}

// A writer remembers how it has written the parts of one value.
type writer struct {
	*engine
	phrases map[uint64][]written
	shown   []*variable
}

type written struct {
	v value
	p phrase
}

func (w *engine) newWriter() *writer { return &writer{engine: w, phrases: map[uint64][]written{}} }

// express returns v as a textbook would write it.
func (w *engine) express(v value) *formulas.Expr {
	if w.epsilon != nil {
		// A place beside a jump is written as that of the jump.
		w.tryWhole(func() { v = w.subst(v, w.epsilon, value{}) })
	}
	return w.newWriter().expr(v)
}

// expressTimes returns the product of v and e.
func (w *engine) expressTimes(v value, e *formulas.Expr) term {
	t := w.newWriter()
	return t.monomialTerm(w.mul(t.dress(v), t.show(e, one)))
}

func (w *writer) expr(v value) *formulas.Expr {
	best := w.phrase(w.dress(v))
	for _, u := range []value{w.inReciprocals(v), w.asDifference(v)} {
		if u.same(v) {
			continue
		}
		// The factored form is preferred, unless it is a good deal longer.
		if p := w.phrase(w.dress(u)); 4*p.size() < 3*best.size() {
			best = p
		}
	}
	return best.expr()
}

// show returns a variable that equals v and is written as e.
func (w *writer) show(e *formulas.Expr, v value) value {
	i := slices.IndexFunc(w.shown, func(x *variable) bool { return x.shown.Same(e) })
	if i < 0 {
		w.ring.Spend(10)
		i, w.shown = len(w.shown), append(w.shown, w.newVariable(&variable{kind: shownVar, shown: e, arg: v, deps: v.deps()}))
	}
	return w.shown[i].value()
}

func size(e *formulas.Expr) int {
	n := 1
	for _, arg := range e.Args {
		if n += size(arg); e.Op >= formulas.Mul && e.Op <= formulas.Pow && (arg.Op == formulas.Add || arg.Op == formulas.Sub) {
			n++ // for the brackets
		}
	}
	return n
}

func bySize(a, b *formulas.Expr) int { return size(a) - size(b) }

func (p phrase) size() int { return size(p.expr()) }

// isMixed reports whether p has terms of both signs.
func (p phrase) isMixed() bool {
	return slices.ContainsFunc(p, func(t term) bool { return t.negative != p[0].negative })
}

func (p phrase) neg() phrase {
	q := slices.Clone(p)
	for i := range q {
		q[i].negative = !q[i].negative
	}
	return q
}

func (t term) expr() *formulas.Expr {
	if t.negative {
		return negate(t.e)
	}
	return t.e
}

// negate puts a minus before the first factor of e.
func negate(e *formulas.Expr) *formulas.Expr {
	if e.Op == formulas.Mul || e.Op == formulas.Div {
		return formulas.New(e.Op, negate(e.Args[0]), e.Args[1])
	}
	return formulas.New(formulas.Neg, e)
}

// expr joins the terms, a positive one first if there is one.
func (p phrase) expr() *formulas.Expr {
	if len(p) == 0 {
		return formulas.Int(0)
	}
	first := max(slices.IndexFunc(p, func(t term) bool { return !t.negative }), 0)
	e := p[first].expr()
	for i, t := range p {
		if i != first && t.negative {
			e = formulas.New(formulas.Sub, e, t.e)
		} else if i != first {
			e = formulas.New(formulas.Add, e, t.e)
		}
	}
	return e
}

func (w *writer) phrase(v value) phrase {
	if v.isZero() {
		return nil
	} else if v.c.Is(-1) && len(v.f) == 1 {
		return w.phrase(v.neg()).neg()
	}
	h := v.hash()
	for _, known := range w.phrases[h] {
		if known.v.same(v) {
			return known.p
		}
	}
	var best phrase
	sum := -1
	for i, f := range v.f {
		if f.e == 1 && f.a.v == nil && (sum < 0 || len(f.a.p) > len(v.f[sum].a.p)) {
			sum = i
		}
	}
	bare := sum >= 0 && len(v.f) == 1 && v.c.Is(1)
	if bare {
		if name, ok := w.namedSums[v.f[0].a]; ok {
			return phrase{name}
		}
		best = w.flat(v.f[0].a.p)
	} else if t := w.monomialTerm(v); t.e.Op == formulas.Add || t.e.Op == formulas.Sub {
		if best = unjoin(t.e); t.negative {
			best = best.neg()
		}
	} else {
		best = phrase{t}
	}
	if _, den := v.fraction(); sum >= 0 && (bare || !den.isNumber()) {
		if p := w.collected(v, v.f[sum].a); p != nil && p.size() < best.size() {
			best = p
		}
	}
	w.phrases[h] = append(w.phrases[h], written{v, best})
	return best
}

// unjoin is the reverse of phrase.expr.
func unjoin(e *formulas.Expr) phrase {
	if e.Op == formulas.Add || e.Op == formulas.Sub {
		return append(unjoin(e.Args[0]), term{e.Op == formulas.Sub, e.Args[1]})
	}
	return phrase{{e: e}}
}

// flat writes p term by term.
func (w *writer) flat(p poly.Poly) phrase {
	terms := make([]value, len(p))
	for i, t := range p {
		terms[i] = w.term(t)
	}
	return w.join(terms)
}

// join writes a sum with its terms in the order of their symbols.
func (w *writer) join(terms []value) (p phrase) {
	ranks := func(v value) (list []int) {
		for _, f := range v.f {
			if f.e > 0 {
				list = append(list, w.rank(f.a))
			}
		}
		slices.Sort(list)
		slices.Reverse(list)
		return list
	}
	slices.SortStableFunc(terms, func(a, b value) int {
		// A number goes last, unless it is added to something that is not a plain symbol.
		if a.isNumber() != b.isNumber() && len(terms) == 2 && (a.variable() != nil || b.variable() != nil) && max(slices.Max(append(ranks(a), 0)), slices.Max(append(ranks(b), 0))) < sumRank {
			return len(b.f) - len(a.f)
		}
		return slices.Compare(ranks(a), ranks(b))
	})
	for _, t := range terms {
		p = append(p, w.phrase(t)...)
	}
	return p
}

// leansNegative reports whether v, which is written p, is better turned round:
// it is negative at the given values or, failing those, mostly has minus signs.
func (w *writer) leansNegative(v value, p phrase) bool {
	minus := 0
	for _, t := range p {
		if t.negative {
			minus++
		}
	}
	if s, ok := w.sampleSigns(v); ok && minus != 0 && minus != len(p) && (s.negative|s.positive)&1 != 0 {
		return s.negative&1 != 0
	}
	if 2*minus == len(p) && v.deps().meets(w.bounds) {
		return p[0].negative // so that L - x is written alike wherever it turns up
	}
	return 2*minus > len(p)
}
