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
	w := c.in.w
	var proved []exact.Snapshot
	eachCase(c.in, c.scope, c.result, func(g regime) {
		c.compare(c.in, func(v, gap exact.Value) {
			if blocked := obstacle(w, g, v); blocked != nil {
				c.unsolved = true
				panic(blocked)
			}
			c.differs = w.Sampled(gap)&exact.NonZero != 0 &&
				!slices.ContainsFunc(w.Facts, func(f *exact.Fact) bool { return isUnsampled(w, f) })
			panic(c.mismatch(v))
		})
		proved = append(proved, w.Save())
	})
	requireSome(w, proved)
}

// compare calls differs, which must not return, unless the result equals the form in the case at hand.
func (c *claim) compare(in env, differs func(v, gap exact.Value)) {
	if c.result.Range != nil {
		compareAlong(in, c.result, c.form, differs)
		return
	}
	v := in.final(c.result.Expr())
	if stated := in.strictly().eval(c.form); !in.equal(v, stated) {
		differs(v, v.Sub(stated))
	}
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
