// Package algebra works a model out exactly: it derives closed forms, and
// proves stated ones.
//
// A value is a rational number times whole powers of atoms. An atom is a
// variable or a polynomial that could not be factored, and a variable is a leaf
// (a given, an unknown or a bound name) or a kernel: a root, exponential,
// logarithm, sine, cosine, arctangent or arcsine of a value. The relations of
// roots, sin^2 + cos^2 = 1, the sums of angles and the laws of logarithms are
// built into the form, so that two values are mostly equal only if their
// difference is literally zero.
//
// Every computation takes place in a case: a set of facts about signs, drawn
// from the ranges, the assumptions and the bounds. Where a sign is needed and
// not known, the computation is run again for each answer. A proof covers every
// case that is not shown to be impossible. It speaks of the data at which the
// model has exactly one value, and shows that the closed form has one there.
//
// Signs are shown by identities and by interval arithmetic on integers. Floating
// point only tells which signs are not worth looking for, and how to print.
package algebra

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// Budgets, in units of about one operation on a term. Nobody waits for a
// derivation on every save, so it may take longer.
const (
	proofBudget      = 800_000
	derivationBudget = 3_000_000
)

// A System is the algebra of one part. Its results share the solution of the
// equations. It is not safe for concurrent use.
type System struct {
	ctx               context.Context
	model             *model
	provers, derivers []*engine
	evaluators        []*engine
	names             []*catalog.Define // that the derivers keep
	nameable          []*catalog.Define
	best              *draft
}

// New returns the System of part. Its work stops early once ctx is done.
func New(ctx context.Context, part *catalog.Part) *System {
	return &System{ctx: ctx, model: newModel(part)}
}

// A Proof is the outcome of an attempt at one.
type Proof struct {
	Proved     bool
	Conditions []string // that it rests on, in the formula language
	Reason     string   // why none was found
}

// A Derivation leads from a model to a closed form.
type Derivation struct {
	Formula    *formulas.Expr      // a closed form, which names no result; nil if none was found
	Conditions []string            // that it rests on, in the formula language
	Reason     string              // why none was found
	Steps      []Step              // with the antiderivatives yet to be named: see [Antiderivatives]
	Equations  []*catalog.Equation // those that Formula comes from

	partial bool // some regime of the ranges has been given up
}

// A Step is one line of a derivation.
type Step struct {
	Kind  StepKind
	Label string           // plain text
	Chain []*formulas.Expr // equal to one another; in a StepCase, one condition or none
}

// A StepKind says what a Step does.
type StepKind string

// The kinds of step.
const (
	StepIntegrand      StepKind = "integrand"
	StepAntiderivative StepKind = "antiderivative"
	StepLimits         StepKind = "limits"
	StepDerivative     StepKind = "derivative"
	StepEquation       StepKind = "equation"
	StepSolve          StepKind = "solve"
	StepExtremum       StepKind = "extremum"
	StepCase           StepKind = "case"
)

// Prove tries to show that r, a result of the part, equals form, a formula over the givens.
func (s *System) Prove(r *catalog.Result, form *formulas.Expr) Proof {
	left, scopes := proofBudget, s.model.scopes(r)
	if maySelectEquality(form) {
		for _, in := range scopes {
			in.branches = form
		}
	}
	var proof Proof
	// try reports whether there is no use in trying again with other values put in.
	try := func(inserts insertion) (final bool) {
		w := s.engine(&s.provers, inserts, false)
		proves := func(method func(*scope, *catalog.Result, *formulas.Expr), in *scope) bool {
			reason := s.run(w, &left, func() {
				method(in, r, form)
				proof.Conditions = union(proof.Conditions, texts(w.conditions(r))...)
			})
			proof.Proved, proof.Reason = reason == "", cmp.Or(proof.Reason, reason)
			return proof.Proved
		}
		for _, in := range scopes {
			if proves(w.prove, in) || w.unsolved && len(in.equations) > 0 && proves(w.satisfy, in) {
				return true
			}
			final = final || w.differs
		}
		return final
	}
	givens := union(slices.Clone(scopes[0].givens), s.model.reach(form).givens...)
	pure, all := fixedValues(givens, false), fixedValues(givens, true)
	// A length that is fixed at 1 m could be left out with no change of value.
	if len(all) > len(pure) && !s.model.isClosedForm(r, form) {
		return Proof{Reason: "the closed form has the wrong dimension"}
	}
	// Pure numbers, such as angles, mostly simplify the work; other values seldom do.
	if !try(pure) && (len(all) == len(pure) || !try(all)) && (len(pure) == 0 || !try(nil)) {
		for _, inserts := range choices(givens, all) {
			if try(inserts); !proof.Proved {
				break
			}
		}
	}
	if !proof.Proved {
		return Proof{Reason: proof.Reason}
	}
	return Proof{Proved: true, Conditions: proof.Conditions}
}

// Value returns the value of r, a result of the part, as a formula over the givens
// alone, or nil if the algebra reaches none. It holds for the data within the ranges
// that meet the assumptions and the conditions. Givens that never vary may have been
// put in as their SI values, so neither it nor a condition need have the right dimension.
func (s *System) Value(r *catalog.Result) (formula *formulas.Expr, conditions []*formulas.Expr) {
	left, scopes := proofBudget, s.model.scopes(r)
	pure, all := fixedValues(scopes[0].givens, false), fixedValues(scopes[0].givens, true)
	for _, inserts := range slices.CompactFunc([]insertion{pure, all}, insertion.same) {
		w := s.engine(&s.evaluators, inserts, false)
		w.mayGiveUp = true
		for _, in := range scopes {
			if s.run(w, &left, func() { formula, _ = w.closedForm(in, r); conditions = w.restrictions() }) == "" {
				return formula, conditions
			}
		}
	}
	return nil, nil
}

// Derive finds a closed form for r, a result of the part, from the model alone.
func (s *System) Derive(r *catalog.Result) Derivation {
	if s.best == nil {
		s.best = new(s.bestDraft())
	}
	return s.best.derivations[r.Name]
}

// derive is Derive with the names of s, within the budget that is left.
func (s *System) derive(r *catalog.Result, left *int) Derivation {
	scopes, best := s.model.scopes(r), Derivation{partial: true}
	// try reports whether the best so far could hardly be bettered.
	try := func(in *scope, inserts insertion, keeps bool) bool {
		w := s.engine(&s.derivers, inserts, keeps)
		w.tells, w.mayGiveUp, w.names = true, true, s.names
		var d Derivation
		reason := s.run(w, left, func() {
			w.noteSums(s.nameable)
			d = w.derive(in, r)
			if !s.model.isClosedForm(r, d.Formula) {
				w.fail("the model comes to " + abridge(d.Formula) + ", which is not a closed form in the givens")
			}
			d.Conditions = texts(w.conditions(r))
		})
		switch {
		case reason != "" && best.Formula == nil:
			best.Reason = cmp.Or(best.Reason, reason)
		case reason != "":
		case best.Formula == nil || !w.patchy && (best.partial || size(d.Formula) < size(best.Formula) && (inserts == nil || !isPiecewise(d.Formula))):
			best = d
		}
		return !best.partial && !isPiecewise(best.Formula)
	}
	for _, in := range scopes {
		// Only pure numbers can be put in: a formula holds no units.
		pure := fixedValues(in.givens, false)
		if try(in, nil, false) || in.chooses && try(in, nil, true) || len(pure) > 0 && try(in, pure, false) || !best.partial {
			break
		}
	}
	return best
}

func isPiecewise(e *formulas.Expr) bool {
	return isChoice(e.Op) || slices.ContainsFunc(e.Args, isPiecewise)
}

// engine returns the one in pool that puts in these values, and makes it if need be.
func (s *System) engine(pool *[]*engine, inserts insertion, keeps bool) *engine {
	// Earlier results must not use up the variables that later ones need.
	*pool = slices.DeleteFunc(*pool, func(w *engine) bool { return len(w.vars) > poly.MaxVars/2 || len(w.leaves) > maxLeaves/2 })
	for _, w := range *pool {
		if w.keeps == keeps && w.inserts.same(inserts) {
			return w
		}
	}
	w := newEngine(s.model, inserts)
	w.keeps, *pool = keeps, append(*pool, w)
	return w
}

// run calls body with at most half of the budget that is left, so that there is
// some for another way, and returns why it stopped if it did not finish.
func (s *System) run(w *engine, left *int, body func()) (reason string) {
	allowed := *left / 2
	w.ring.Allow(s.ctx, allowed)
	w.differences = nil
	w.used, w.steps, w.void, w.differs, w.unsolved, w.patchy = nil, nil, "", false, false, false
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case poly.Overflow:
			reason = string(stop)
		default:
			reason = fmt.Sprint("the algebra met a fault in derive: ", stop)
		}
		w.undo(0)
		*left -= allowed - max(w.ring.Left(), 0)
	}()
	if s.ctx.Err() != nil {
		return "the work was cancelled"
	}
	switch stop := catch(body).(type) {
	case nil:
		return ""
	case *failure:
		return stop.reason()
	}
	return "the model has no solution within its bounds and assumptions"
}
