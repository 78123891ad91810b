package derive

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas"
)

// Options adjust a check. The zero value is the default.
type Options struct {
	Samples int    // to hold each closed form to; 0 means DefaultSamples
	Seed    uint64 // of the samples
	Mutate  bool   // also try small changes of each closed form, all of which should fail
}

// The number of samples, unless Options say otherwise, and the most that they may.
const (
	DefaultSamples = 200
	MaxSamples     = 100_000
)

// Check gives the verdict on each result of p and each claim about it. The
// error is the context's, or else of type catalog.Errors: the given values
// break an assumption, or the model is too large.
func Check(ctx context.Context, p *catalog.Problem, opts Options) (*Outcome, error) {
	o, _, err := check(ctx, p, opts)
	return o, err
}

func check(ctx context.Context, p *catalog.Problem, opts Options) (*Outcome, map[*catalog.Part]*judge, error) {
	o, judges := &Outcome{File: p.File, Problem: p}, map[*catalog.Part]*judge{}
	hearings := make([]hearing, len(p.Parts))
	var parts sync.WaitGroup
	for i, part := range p.Parts {
		parts.Go(func() { hearings[i].hear(ctx, part, opts) })
	}
	parts.Wait()
	var errs catalog.Errors
	for i, h := range hearings {
		judges[p.Parts[i]], o.Results = h.judge, append(o.Results, h.results...)
		for _, err := range h.errs {
			errs = addError(errs, err)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, nil, err
	}
	if errs != nil {
		return nil, nil, errs
	}
	return o, judges, nil
}

// A hearing is the check of one part, which shares nothing with the others.
type hearing struct {
	judge   *judge
	results []*Result
	errs    []error
}

func (h *hearing) hear(ctx context.Context, part *catalog.Part, opts Options) {
	defer func() {
		if fault := recover(); fault != nil {
			h.errs = append(h.errs, fmt.Errorf(internalError, fault))
		}
	}()
	var err error
	if h.judge, err = newJudge(ctx, part, opts); err != nil {
		h.errs = append(h.errs, err)
		return
	}
	for _, spec := range part.Results {
		if r, err := h.judge.result(spec); err != nil {
			h.errs = append(h.errs, err)
		} else {
			h.results = append(h.results, r)
		}
	}
}

const internalError = "internal error, please report it with this file: %v"

// addError adds the faults in err to list, each once.
func addError(list catalog.Errors, err error) catalog.Errors {
	var several catalog.Errors
	var one *catalog.Error
	switch {
	case errors.As(err, &several):
		return append(list, several...)
	case !errors.As(err, &one):
		one = &catalog.Error{Message: err.Error()}
	}
	for _, old := range list {
		if *old == *one {
			return list
		}
	}
	return append(list, one)
}

// A judge hears the witnesses of one part.
type judge struct {
	ctx    context.Context
	opts   Options
	part   *catalog.Part
	model  *model.Model
	system *algebra.System // see algebra

	exactValues map[*catalog.Result]exactValue
}

func newJudge(ctx context.Context, part *catalog.Part, opts Options) (*judge, error) {
	if opts.Samples < 0 || opts.Samples > MaxSamples {
		return nil, fmt.Errorf("the number of samples must lie between 1 and %d", MaxSamples)
	}
	m, err := model.Compile(ctx, part)
	if err != nil {
		return nil, err
	}
	m.Sample(cmp.Or(opts.Samples, DefaultSamples), opts.Seed)
	return &judge{ctx: ctx, opts: opts, part: part, model: m, exactValues: map[*catalog.Result]exactValue{}}, nil
}

// trustedError is the largest relative error bound of a value that nothing else
// confirms. The bound is a worst case, some ten times the error itself.
const trustedError = 1e-8

// value returns spec at p, if the model can be trusted there without a second witness.
func (j *judge) value(spec *catalog.Result, p *model.Point) (model.Value, error) {
	v, err := j.model.Value(spec, p)
	if err == nil && v.SI != 0 && v.Error > max(trustedError, spec.Tolerance)*math.Abs(v.SI) {
		err = model.Imprecise(v)
	}
	return v, err
}

func (j *judge) result(spec *catalog.Result) (*Result, error) {
	r := &Result{Part: j.part, Spec: spec, Verdict: Computed, Methods: j.methods(spec)}
	v, err := j.model.Value(spec, j.model.Given())
	if violation := (*model.Violation)(nil); errors.As(err, &violation) {
		return nil, brokenByGivens(violation.Assumption)
	} else if failure := (*model.Failure)(nil); errors.As(err, &failure) && failure.Misstated {
		return nil, &catalog.Error{Position: spec.Position, Message: failure.Reason + "; " + failure.Advice}
	}
	if r.HasValue = err == nil; r.HasValue {
		r.Value, r.valueError = v.In(spec.Unit)
		r.At = j.place(spec, j.model.Given())
	}
	if spec.Formula != nil {
		j.closedForm(r)
	} else if err := j.computable(spec); err != nil {
		r.Verdict, r.Evidence, r.HasValue = Inconclusive, undecided(err), false
	}
	if r.Verdict != Proved && r.Verdict != Inconclusive {
		j.crossCheck(r)
	}
	for _, c := range spec.Printed {
		r.Printed = append(r.Printed, j.claim(r, c))
	}
	if j.opts.Mutate && r.holds() {
		r.Mutation = j.mutate(spec)
	}
	return r, nil
}

// computable says why spec has no value that can be trusted at the given data: for a function, somewhere in its range.
func (j *judge) computable(spec *catalog.Result) error {
	_, err := j.value(spec, j.model.Given())
	if err == nil && spec.Range != nil {
		_, err = j.model.CompareAt(spec, spec.Expr(), j.model.Given()) // it differs from itself nowhere
	}
	return err
}

func brokenByGivens(a *catalog.Assumption) error {
	return a.Errorf("the given values break the assumption `%s`", a.Text)
}

// holds reports whether r has a closed form that passed.
func (r *Result) holds() bool { return r.Verdict == Proved || r.Verdict == Agrees }

func (j *judge) closedForm(r *Result) {
	var found model.Comparison
	r.Verdict, r.Evidence, found = j.compare(r.Spec, r.Spec.Formula)
	r.Samples, r.Redrawn, r.Unjudged, r.MaxError = found.Samples, found.Redrawn, found.Holes, found.MaxError
	switch r.Verdict {
	case Agrees:
		j.prove(r)
	case Refuted:
		r.Diagnosis = j.diagnoseFormula(r, r.Spec.Formula)
	}
}

// compare holds form against the model, and returns Agrees, Refuted or Inconclusive.
func (j *judge) compare(spec *catalog.Result, form *catalog.ClosedForm) (Verdict, Evidence, model.Comparison) {
	if form.Mismatch != "" {
		return Refuted, Evidence{Reason: "wrong dimension: " + form.Mismatch}, model.Comparison{}
	}
	found, err := j.model.Compare(spec, form.Expanded)
	switch {
	case err != nil:
		return Inconclusive, undecided(err), found
	case found.Breach == nil && found.Hole != nil && !j.provable(spec, form):
		return Inconclusive, undecided(found.Hole), found
	case found.Breach == nil:
		return Agrees, Evidence{}, found
	}
	if doubt := j.contradiction(spec, found.Breach.Point()); doubt != nil {
		return Inconclusive, *doubt, found
	}
	shown := found.Breach.Exhibit()
	evidence := Evidence{Reason: "it differs from the model", Counterexample: counterexample(spec, shown)}
	if shown.NoValue != "" {
		evidence.Reason = "it has no value where the model has one: " + shown.NoValue
		evidence.Advice = "if such data are outside the problem, exclude them with `assume`"
		return Refuted, evidence, found
	}
	if shown.Size != 0 {
		found.MaxError = math.Abs(shown.Formula-shown.Model) / shown.Size
	}
	if j.provable(spec, form) {
		evidence.Reason = "the algebra proves what the numerics deny, which is a fault in derive"
		evidence.Advice = pleaseReport
		return Inconclusive, evidence, found
	}
	return Refuted, evidence, found
}

func counterexample(spec *catalog.Result, shown model.Exhibit) *Counterexample {
	example := &Counterexample{Model: spec.Unit.FromSI(shown.Model), Formula: spec.Unit.FromSI(shown.Formula)}
	for _, g := range shown.Givens {
		example.Given = append(example.Given, Datum{g.Key, shown.Data[g.Key]})
	}
	if spec.Range != nil {
		example.Given = append(example.Given, Datum{spec.Range.Variable, shown.At})
	}
	return example
}

func undecided(err error) Evidence {
	if failure := (*model.Failure)(nil); errors.As(err, &failure) {
		return Evidence{Reason: failure.Reason, Advice: failure.Advice}
	}
	return Evidence{Reason: err.Error()}
}

func (j *judge) methods(spec *catalog.Result) []Method {
	used := j.model.Operators(spec)
	used[formulas.Argmax] = used[formulas.Argmax] || used[formulas.Argmin]
	list := []Method{}
	for _, m := range []struct {
		op     formulas.Op
		method Method
	}{{formulas.Integral, Integral}, {formulas.Equal, Equations}, {formulas.Root, Root}, {formulas.Argmax, Extremum}, {formulas.Diff, Derivative}, {formulas.Sum, Sum}} {
		if used[m.op] {
			list = append(list, m.method)
		}
	}
	ode, eigenvalue := j.model.Solves(spec)
	if ode {
		list = append(list, ODE)
	}
	if eigenvalue {
		list = append(list, Eigenvalue)
	}
	if len(j.model.Tables(spec)) > 0 {
		list = append(list, Table)
	}
	return list
}
