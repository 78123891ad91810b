package numeric

import "math"

// A piece is the solution of an ODE from a to b, as polynomials.
type piece struct {
	a, b  float64
	slots []polynomial
	// derived holds the derivatives above a function's order that have been asked for.
	derived map[Derivative]*polynomial
	// head, once it is needed, is the first sixteenth solved by itself, where values may be far smaller.
	head *piece
}

// A polynomial is one derivative of one function on a piece: its value at the start, plus a series.
type polynomial struct {
	start  float64
	series chebyshev
	size   float64
	error  float64 // from rounding and from cutting the series short
	spread float64 // how far the twins differ; NaN until that is asked
}

// piece returns the element's solution. Rounding has added up over so many pieces before it.
func (e *element) piece(before int) *piece {
	p, h := &piece{a: e.a, b: e.b, slots: make([]polynomial, e.slots)}, e.b-e.a
	for _, f := range e.functions {
		for k := range f.order + 1 {
			s := f.slot + k
			q := polynomial{size: largest(e.u[s][:]), spread: math.NaN()}
			if k < f.order {
				q.start, q.series = e.y[f.state+k], e.interpolant(&e.u[s+1]).integral(h/2)
				q.error = h * e.unresolved(&e.u[s+1]) / nodes
			} else {
				q.series, q.error = e.interpolant(&e.u[s]), e.unresolved(&e.u[s])
			}
			q.error += 16*eps*float64(before+1)*q.size + 2*largest(e.blur[s][:])
			p.slots[s] = q
		}
	}
	return p
}

// polynomial returns derivative k of f.
func (p *piece) polynomial(f function, k int) *polynomial {
	if k <= f.order {
		return &p.slots[f.slot+k]
	}
	key := Derivative{f.index, k}
	if p.derived[key] == nil {
		if p.derived == nil {
			p.derived = map[Derivative]*polynomial{}
		}
		below, h := p.polynomial(f, k-1), p.b-p.a
		kept := below.series.chop(8 * eps * below.size)
		series := kept.derivative(2 / h)
		gain := float64(2*len(kept)*len(kept)) / h // Markov's inequality
		p.derived[key] = &polynomial{series: series, size: math.Abs(series.at(0)) + series.swing(), error: below.error * gain, spread: math.NaN()}
	}
	return p.derived[key]
}

func (p *piece) value(f function, k int, x float64) float64 {
	q := p.polynomial(f, k)
	if x == p.a && k < f.order {
		return q.start
	}
	return q.start + q.series.at(2*(x-p.a)/(p.b-p.a)-1)
}

// fill sets u to every function and derivative at x.
func (p *piece) fill(l *layout, u []float64, x float64) {
	for _, f := range l.functions {
		for k := range f.order + 1 {
			u[f.slot+k] = p.value(f, k, x)
		}
	}
}
