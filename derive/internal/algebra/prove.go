package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// A claim is that a result equals a closed form. Its methods prove that, or fail.
type claim struct {
	in     env
	scope  *scope
	result *catalog.Result
	form   *formulas.Expr

	differs  bool // the form was seen to be wrong
	unsolved bool // the result was left with an unknown in it
}

// proveBySolving compares the form with the result in every case of the model.
func (c *claim) proveBySolving() {
	in, w := c.in, c.in.w
	var proved []exact.Snapshot
	eachValue(in, c.scope, c.result, func(g regime, v exact.Value) {
		stated := in.strictly().eval(c.form)
		if in.equal(v, stated) {
			proved = append(proved, w.Save())
			return
		}
		if blocked := obstacle(w, g, v); blocked != nil {
			c.unsolved = true
			panic(blocked)
		}
		c.differs = w.Sampled(v.Sub(stated))&exact.NonZero != 0 &&
			!slices.ContainsFunc(w.Facts, func(f *exact.Fact) bool { return isUnsampled(w, f) })
		panic(c.mismatch(v))
	})
	requireSome(w, proved)
}

// proveByDifferentiating is for an integral whose antiderivative was not found, or not
// shown equal to the form. It takes the antiderivative from the form.
func (c *claim) proveByDifferentiating() {
	d := *c
	d.in.suggestion = c.form
	d.proveBySolving()
}

// mismatch says that the model comes to v in the case at hand.
func (c *claim) mismatch(v exact.Value) *exact.Failure {
	w, sharing := c.in.w, 0
	for _, g := range regimes(c.in, c.scope) {
		if g.Points&w.Points != 0 {
			sharing++
		}
	}
	reason := "the model comes to %s"
	if !c.differs {
		reason += ", which could not be shown equal to the closed form"
	} else if sharing > 1 {
		reason = "the equations seem to have several solutions, one of which gives %s"
	}
	failed := exact.NewFailure(reason, v)
	failed.Where = slices.DeleteFunc(slices.Clone(w.Facts), func(f *exact.Fact) bool {
		return f.Origin != exact.FromCase || f.Stale || isUnsampled(w, f) || f.Signs == exact.NonZero
	})
	return failed
}

// mayBePutIn reports whether proveBySubstituting is worth trying, once proveBySolving has failed.
func (c *claim) mayBePutIn() bool { return c.unsolved && len(c.scope.equations) > 0 }

// proveBySubstituting is for equations that could not be solved. It finds values of
// the unknowns with the help of the form, and proves that they meet the equations and
// the bounds. Where the model has just one solution, that is it.
func (c *claim) proveBySubstituting() {
	in, w := c.in, c.in.w
	hint := func(name string, e *formulas.Expr) *catalog.Equation {
		return &catalog.Equation{Formula: catalog.Formula{Expr: formulas.New(formulas.Equal, formulas.Sym(name), e)}}
	}
	hints := []*catalog.Equation{hint(c.result.Name, c.form)}
	for _, u := range c.scope.unknowns {
		if other := in.se.model.part.Result(u.Name); other != nil && other != c.result && other.Formula != nil {
			hints = append(hints, hint(u.Name, other.Formula.Expanded))
		}
	}
	var proved []exact.Snapshot
	assuming(in, c.scope.early, func() {
		stated := in.strictly().eval(c.form)
		for _, helps := range slices.CompactFunc([][]*catalog.Equation{hints, hints[:1]}, slices.Equal) {
			for _, guess := range c.guesses(helps) {
				if w.Try(func() { c.confirm(guess, stated) }) == nil {
					proved = append(proved, exact.Snapshot{})
					return
				}
			}
		}
		exact.Fail("the closed form could not be shown to meet the equations")
	})
	requireSome(w, proved)
}

// guesses returns lists of values for the unknowns.
func (c *claim) guesses(hints []*catalog.Equation) (list [][]exact.Value) {
	w := c.in.w
	defer w.Backtrack(w.Mark(), exact.AllLayers)
	w.Try(func() {
		solveScope(c.in, c.scope, hints, func(g regime) {
			var guess []exact.Value
			for _, u := range c.scope.unknowns {
				v := w.Resolve(c.in.se.leaf(u.Name).Value())
				if obstacle(w, g, v) != nil {
					return
				}
				guess = append(guess, v)
			}
			list = append(list, guess)
		})
	})
	return list
}

// confirm proves that guess is a solution at which the result has the stated value.
func (c *claim) confirm(guess []exact.Value, stated exact.Value) {
	in, w := c.in.strictly(), c.in.w
	for i, u := range c.scope.unknowns {
		w.RequireDefined(guess[i])
		w.Bind(in.se.leaf(u.Name), guess[i])
	}
	for i, u := range c.scope.unknowns {
		if s, all := bounds(in, u); !all || !s.Contains(guess[i], w.Decide) {
			exact.Inapplicable()
		}
	}
	for _, e := range c.scope.equations {
		if !in.equal(residual(in, e), exact.Value{}) {
			exact.Inapplicable()
		}
	}
	if !in.equal(in.final(formulas.Sym(c.result.Name)), stated) {
		exact.Inapplicable()
	}
}
