package derive

import (
	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/working"
	"github.com/derive/derive/formulas"
)

// confirmed is a working whose formula, if it has one, the numerics confirm.
type confirmed struct {
	working.Working
	expanded *formulas.Expr // the formula over the givens alone
}

// unconfirmed returns a working with no formula.
func unconfirmed(reason string) (c confirmed) {
	c.Reason = reason
	return c
}

// confirm returns w, the algebra's working for spec, if the numerics confirm what it comes to.
func (ck *checker) confirm(spec *catalog.Result, w working.Working) confirmed {
	if w.Formula == nil {
		return unconfirmed(w.Reason)
	}
	form, err := ck.part.Close(spec, w.Formula)
	if err != nil {
		return unconfirmed("what the algebra found is not a closed form: " + err.Error())
	}
	switch found, err := ck.model.Compare(spec, form.Expanded); {
	case err != nil:
		return unconfirmed("what the algebra found could not be checked, since " + undecided(err).Reason)
	case found.Breach != nil:
		if why := found.Breach.Exhibit().NoValue; why != "" {
			return unconfirmed("what the algebra found has no value for some of the data: " + why)
		}
		return unconfirmed("the numerics deny what the algebra found, which is a fault in derive; please report it, with this file")
	}
	return confirmed{w, form.Expanded}
}
