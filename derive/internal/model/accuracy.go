package model

import (
	"math"

	"github.com/derive/derive/numeric"
)

// A value is found in up to three ways, each tried only if the last was not
// good enough: in float64; with its arithmetic in high precision; and carefully,
// with high precision inside its integrals, roots and extrema too.

// A Value is a number and a bound on its error.
type Value struct {
	SI, Error float64
	// underflowed says that the error is mostly that of terms too small for
	// float64. A number within such a bound is not known to be zero.
	underflowed bool
}

// isZero reports whether v cannot be told from zero, and is not merely too small to compute.
func (v Value) isZero() bool { return math.Abs(v.SI) <= v.Error && finite(v.Error) && !v.underflowed }

// isTiny reports whether v is certainly at the end of the range of float64.
func (v Value) isTiny() bool { return math.Abs(v.SI)+v.Error < 1e-280 }

// hasUnderflowed reports whether v is below the range of float64, and not a true zero.
func (v Value) hasUnderflowed() bool { return v.Error > 0 && math.Abs(v.SI)+v.Error < leastNormal }

// within reports whether v's error is at most that share of it.
func (v Value) within(share float64) bool { return v.Error <= share*math.Abs(v.SI) }

// The relative error bounds of a value
const (
	goodError  = 1e-13 // that is not worth improving,
	fairError  = 1e-8  // that is not worth a careful run,
	worstError = 1e-6  // and that still says something about a formula.
)

// accurate returns n with its error bound, from high precision if float64 loses digits.
func (m *Model) accurate(n *node) (Value, bool) {
	v := Value{SI: m.cached(n)(), Error: math.Inf(1)}
	if finite(v.SI) {
		v.Error = m.safeError(n)
	}
	// High precision seldom improves on a quadrature's or a solver's own error.
	if v.within(goodError) && finite(v.SI) || !n.plain && (v.within(fairError/100) || m.effort == numeric.Quick && finite(v.Error) && !m.underflowed) {
		return v, finite(v.SI)
	}
	if better, ok := m.exactly(n); n.plain || ok && better.Error < v.Error {
		return better, ok
	}
	return v, finite(v.SI)
}

// carefulWork is the part of the budget that one careful run may take.
const carefulWork = maxWork / 5

// refined returns n at the loaded point, well enough to hold a formula against it if that can be done.
func (m *Model) refined(n *node) (Value, bool) { return m.refinedTo(n, worstError) }

// refinedTo returns n at the loaded point, taking care if its relative error is otherwise above goal.
func (m *Model) refinedTo(n *node, goal float64) (Value, bool) {
	v, ok := m.attempt(n)
	// A thorough run does not take a zero on trust: rounding may have drowned a value.
	good := ok && (v.within(goal) || v.isTiny() || v.isZero() && m.effort == numeric.Quick)
	if good || n.nesting == 0 || m.effort == numeric.Quick && !m.caredBefore || m.work < carefulWork {
		return v, ok
	}
	if !ok && !m.explain(n).mayBeOurs {
		return v, ok
	}
	kept := m.work - carefulWork
	m.work, m.careful = carefulWork, true
	m.forget()
	better, found := m.attempt(n)
	found = found && m.work >= 0
	m.work, m.careful = kept+max(m.work, 0), false
	if m.forget(); m.ctx.Err() != nil {
		m.work = -1
	}
	if found && (!ok || better.Error < v.Error) {
		m.caredBefore = m.caredBefore || !better.isZero()
		return better, true
	}
	m.eval(n) // for whoever explains it
	return v, ok
}

// attempt is accurate, after solving for the unknowns, and tells a zero from an underflow.
func (m *Model) attempt(n *node) (Value, bool) {
	measure := func() (Value, bool) {
		m.eval(n)
		m.boundInputs(n)
		return m.accurate(n)
	}
	v, ok := measure()
	if ok && m.underflowed && v.isZero() && v.Error > 0 {
		m.underflow = 0
		m.forget()
		without, _ := measure()
		m.underflow = math.SmallestNonzeroFloat64
		m.forget()
		m.eval(n)
		v.underflowed = 2*without.Error < v.Error
	}
	return v, ok
}

// trust returns v, as exactly zero if it cannot be told from that, or else why it is no use.
func (v Value) trust() (Value, error) {
	switch {
	case v.isZero():
		return Value{Error: v.Error + math.Abs(v.SI)}, nil
	case !v.within(worstError):
		return Value{}, Imprecise(v)
	}
	return v, nil
}
