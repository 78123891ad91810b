package algebra

import (
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// assume takes the condition e to hold, splitting if it cannot be stated as facts.
func assume(in env, e *formulas.Expr) {
	in, why := in.aside(), exact.Conditions{{Written: e}}
	if e.Op.Compares() {
		assumeOrder(in, e.Args[0], e.Args[1], exact.Comparisons[e.Op], why)
	} else if !in.holds(e) {
		in.w.Refute(why)
	}
}

// assumeOrder takes the sign of left - right to be among s. A bound on a max,
// a min or an abs is a bound on each argument, which needs no cases.
func assumeOrder(in env, left, right *formulas.Expr, s exact.Signs, why exact.Conditions) {
	if s&exact.NonZero == exact.Positive {
		left, right, s = right, left, s.Times(exact.Negative)
	}
	switch below := s&exact.NonZero == exact.Negative; {
	case below && left.Op == formulas.Abs:
		assumeOrder(in, left.Args[0], right, s, why)
		assumeOrder(in, formulas.New(formulas.Neg, left.Args[0]), right, s, why)
	case below && left.Op == formulas.Max:
		for _, arg := range left.Args {
			assumeOrder(in, arg, right, s, why)
		}
	case below && right.Op == formulas.Min:
		for _, arg := range right.Args {
			assumeOrder(in, left, arg, s, why)
		}
	default:
		assumeSign(in.w, in.eval(left).Sub(in.eval(right)), s, why)
	}
}

func assumeSign(w *exact.Workspace, v exact.Value, s exact.Signs, why exact.Conditions) {
	if w.HoldsInfinitesimal(v) {
		// A fact about the infinitesimal would never be consulted, so the sign is decided.
		if !w.Decide(v, s) {
			w.Refute(why)
		}
		w.Use(why)
		return
	}
	if w.Assume(v, s, exact.FromAssumption, why); v.Deps().Meets(w.Store.Abbreviations) {
		w.Assume(w.Unabbreviated(v), s, exact.FromAssumption, why)
	}
}

// assumeUnsplit takes those of the assumptions to hold that need no cases, and returns the rest.
func assumeUnsplit(in env, assumptions []*formulas.Expr) (rest []*formulas.Expr) {
	for _, e := range assumptions {
		if !in.w.TryUnsplit(func() { assume(in, e) }) {
			rest = append(rest, e)
		}
	}
	return rest
}

// assuming runs body in each case of the assumptions.
func assuming(in env, assumptions []*formulas.Expr, body func()) {
	in.w.Cases(func() {
		for _, e := range assumeUnsplit(in, assumptions) {
			// An assumption that is beyond the algebra only goes unused.
			in.w.Try(func() { assume(in, e) })
		}
		in.w.Cases(body)
	})
}
