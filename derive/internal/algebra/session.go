package algebra

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/poly"
)

// A config is one way to translate a model.
type config struct {
	inserts insertion
	// generic is set where a formula is sought, which the numerics will check, rather than
	// a proof. Cases away from the given values may be dropped, and an exponent that is
	// a symbol is taken not to be whole.
	generic        bool
	keep           []*catalog.Define // that are translated as abbreviations
	keepsExtremes  bool              // a min, max or abs of the givens is not split into cases
	stairs         stairPolicy
	wholeArguments bool // see exact.Options.WholeArguments
	traced         bool // a trace is wanted; only the function writing asks
}

func (c config) same(d config) bool {
	return c.inserts.same(d.inserts) && slices.Equal(c.keep, d.keep) &&
		c.generic == d.generic && c.keepsExtremes == d.keepsExtremes &&
		c.wholeArguments == d.wholeArguments && c.traced == d.traced && c.stairs == d.stairs
}

// A session is a model translated into one workspace.
type session struct {
	config
	model   *model
	w       *exact.Workspace
	printer func() *express.Printer // made when it is first needed

	// These only grow.
	values        map[*catalog.Given]*exact.Value // see inserted
	leaves        map[string]*exact.Var
	constantRoots map[string]exact.Value // see root
	implicits     []implicit
	ties          map[freedom]*exact.Var
	solutions     []*solution
	constants     map[*catalog.Function][]*exact.Var // see constantsOf
	placeLeaves   []place                            // see placeLeaf

	// These are on the trail.
	defines map[*catalog.Define]*evaluated
	trace   []entry
	solved  []*solvedBlock
	places  []place
}

func newSession(m *model, c config) *session {
	se := &session{
		config: c, model: m, values: map[*catalog.Given]*exact.Value{},
		constants: map[*catalog.Function][]*exact.Var{}, constantRoots: map[string]exact.Value{},
		leaves: map[string]*exact.Var{}, ties: map[freedom]*exact.Var{}, defines: map[*catalog.Define]*evaluated{},
	}
	se.w = exact.NewWorkspace(exact.Options{
		Partial:        c.generic,
		WholeArguments: c.wholeArguments,
		WholeMultiples: len(m.part.Functions) > 0,
		Reserved:       m.declares,
		OnCase:         func(f *exact.Fact) { recordSupposition(se.env(), f) },
	})
	se.printer = sync.OnceValue(func() *express.Printer {
		return &express.Printer{Workspace: se.w, InSums: m.rank, InProducts: m.places(), NamedSums: map[*exact.Atom]express.NamedSum{}}
	})
	return se
}

// env returns the environment of the model's own formulas.
func (se *session) env() env { return env{se: se, w: se.w} }

// run calls body with at most half of the budget that is left, so that there is
// some for another way, and returns why it stopped if it did not finish. No panic
// gets past it, and it leaves nothing on the trail.
func (se *session) run(ctx context.Context, left *int, body func()) (reason string) {
	w, allowed := se.w, *left/2
	w.Ring.Allow(ctx, allowed)
	defer w.Backtrack(w.Mark(), exact.AllLayers)
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case poly.Overflow:
			reason = string(stop)
		default:
			reason = fmt.Sprint("the algebra met a fault in derive: ", stop)
		}
		*left -= allowed - max(w.Ring.Left(), 0)
	}()
	if ctx.Err() != nil {
		return "the work was cancelled"
	}
	switch stop := exact.Catch(body).(type) {
	case nil:
		return ""
	case *exact.Failure:
		return se.describe(stop)
	}
	return noSolution
}

const noSolution = "the model has no solution within its bounds and assumptions"

// describe returns f as a sentence.
func (se *session) describe(f *exact.Failure) string {
	// More would be costly to write, and too long to read.
	const maxSubject, maxFacts, maxFact = 40, 2, 6
	if f.Subject == nil {
		return f.Reason
	}
	p := *se.printer()
	p.Names = f.Names
	subject := fmt.Sprintf("an expression of %d terms", f.Subject.Size())
	if f.Subject.Size() <= maxSubject {
		subject = express.Abridge(p.Expr(*f.Subject))
	}
	reason := fmt.Sprintf(f.Reason, subject)
	if len(f.Where) == 0 {
		return reason
	} else if len(f.Where) > maxFacts || slices.ContainsFunc(f.Where, func(f *exact.Fact) bool { return f.Value.Size() > maxFact }) {
		return "for some data, " + reason
	}
	var where []string
	for _, fact := range f.Where {
		where = append(where, p.Inequality(fact.Value, fact.Signs).String())
	}
	return "where " + strings.Join(where, " and ") + ", " + reason
}

// leaf returns the variable of a given or an unknown.
func (se *session) leaf(name string) *exact.Var {
	if se.leaves[name] != nil {
		return se.leaves[name]
	}
	if g := se.model.givens[name]; g != nil {
		d := exact.Datum{Value: g.Value, Min: g.Min, Max: g.Max, Choices: g.Choices, Varies: g.Varies(), Whole: g.Whole}
		se.leaves[name] = se.w.Store.NewGiven(name, d)
	} else if se.model.unknowns[name] != nil {
		se.leaves[name] = se.w.Store.NewLeaf(exact.UnknownVar, name)
	} else {
		exact.Fail(name + " is not declared")
	}
	return se.leaves[name]
}

// inserted returns what is put in for g, or nil if nothing is, or its unit is irrational.
func (se *session) inserted(g *catalog.Given) *exact.Value {
	if q, ok := se.inserts[g]; ok && se.values[g] == nil {
		se.values[g] = se.w.Store.Quantity(q)
	}
	return se.values[g]
}
