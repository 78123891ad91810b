package judge

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// misnamed finds a formula that is an earlier one for the same symbol, but for
// a stray name: one that the problem never gives a meaning, and that is nearly
// the name of one that it does.
func (c *checker) misnamed(earlier []*meaning, body []*document.Side) Verdict {
	b := body[0]
	if !c.isSymbolic(b) || b.Unsure {
		return Verdict{}
	}
	for _, m := range earlier {
		if !m.isFormula || m.doubt != nil {
			continue
		}
		old, now := c.symbols(m.expr), c.symbols(b.Readings[0])
		// In the new formula, the name must be used nowhere else, and the result must bear the other out.
		if stray, meant, ok := c.strayName(now, old); ok && len(now) >= 4 && len(body) == 2 && len(c.sidesWith(stray)) == 1 {
			mended := b.Readings[0].Substitute(map[string]*formulas.Expr{stray: formulas.Sym(meant)})
			if mended.Same(m.expr) && c.test(sideOf(mended), body[1]).match == agree {
				return c.nameSlip(b.Offset, b.Readings[0], mended, stray, meant)
			}
		}
		// In the old one, only its case may be wrong, and the new one must follow once that is mended.
		if stray, meant, ok := c.strayName(old, now); ok && len(now) >= 3 && strings.EqualFold(stray, meant) && !strings.Contains(stray, "_") && m.chain == c.now-1 {
			mended := m.expr.Substitute(map[string]*formulas.Expr{stray: formulas.Sym(meant)})
			if c.compare(sideOf(mended), b, byNames).match == agree {
				first := c.sidesWith(stray)[0]
				return c.nameSlip(first.Offset, first.Readings[0], first.Readings[0].Substitute(map[string]*formulas.Expr{stray: formulas.Sym(meant)}), stray, meant)
			}
		}
	}
	return Verdict{}
}

// subscriptEndsInFactor finds a symbol whose subscript has taken in the factor after it,
// as F_{1L} for F_1 L: it has no value, and the result holds for the product.
func (c *checker) subscriptEndsInFactor(k *claim) (v Verdict, ok bool) {
	e := k.a.Readings[0]
	if lit, _ := c.literalOf(k.b); lit.Number == nil || lit.Digits < 3 || lit.Unit == nil {
		return Verdict{}, false
	}
	for _, name := range c.symbols(e) {
		letter, size := utf8.DecodeLastRuneInString(name)
		stem := name[:len(name)-size]
		if len(c.subjects[name]) > 0 || !strings.Contains(stem, "_") || len(c.meanings[stem]) == 0 {
			continue
		}
		for _, factor := range []string{string(letter), strings.ToLower(string(letter))} {
			mended := e.Substitute(map[string]*formulas.Expr{name: formulas.New(formulas.Mul, formulas.Sym(stem), formulas.Sym(factor))})
			if t := c.test(sideOf(mended), k.b); t.match == agree && !t.dimensionsDiffer() && !isPure(c.dimensions.Dimensions[factor]) {
				return c.nameSlip(k.a.Offset, e, mended, name, stem+"*"+factor), true
			}
		}
	}
	return Verdict{}, false
}

// subscriptAsFactor finds a factor that has been set as a subscript: W_y stands in one formula for the W·y of the next.
func (c *checker) subscriptAsFactor(k *claim) (v Verdict, ok bool) {
	if !k.headed || !c.isSymbolic(k.a) || !c.isSymbolic(k.b) || k.a.Unsure || k.b.Unsure {
		return Verdict{}, false
	}
	e, after := k.a.Readings[0], c.symbols(k.b.Readings[0])
	for _, name := range c.symbols(e) {
		stem, factor, _ := strings.Cut(name, "_")
		if slices.Contains(after, name) || !slices.Contains(after, stem) || !slices.Contains(after, factor) || slices.Contains(c.symbols(e), stem) || len(after) < 4 {
			continue
		}
		mended := e.Substitute(map[string]*formulas.Expr{name: formulas.New(formulas.Mul, formulas.Sym(stem), formulas.Sym(factor))})
		if t := c.test(sideOf(mended), k.b); t.match == agree && t.mode.isAlgebraic() {
			v = c.nameSlip(k.a.Offset, e, mended, name, stem+"*"+factor)
			v.Slip.Message = "the next step follows only if " + name + " is " + v.Slip.Computed + ": a factor has been set as a subscript"
			return v, true
		}
	}
	return Verdict{}, false
}

// strayName returns the only one of names that is not among others, if it has
// no meaning and one of the others, which has, begins with its letter.
func (c *checker) strayName(names, others []string) (stray, meant string, ok bool) {
	extra := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(others, name) })
	if len(extra) != 1 || len(c.subjects[extra[0]]) > 0 {
		return "", "", false
	}
	letter, _, _ := strings.Cut(extra[0], "_")
	for _, name := range others {
		if other, _, _ := strings.Cut(name, "_"); strings.EqualFold(letter, other) && len(c.subjects[name]) > 0 {
			return extra[0], name, true
		}
	}
	return "", "", false
}

// sidesWith lists the sides near the chain at hand that hold the symbol name.
func (c *checker) sidesWith(name string) (sides []*document.Side) {
	for _, chain := range c.chains[max(0, c.now-maxData):min(len(c.chains), c.now+maxData)] {
		for _, side := range chain.Sides {
			if len(side.Readings) > 0 && slices.Contains(c.symbols(side.Readings[0]), name) {
				sides = append(sides, side)
			}
		}
	}
	return sides
}

func (c *checker) nameSlip(offset int, printed, mended *formulas.Expr, stray, meant string) Verdict {
	message := stray + " has no meaning in this problem: it should be " + meant
	slip := &Slip{Cause: diagnose.Symbol, Message: message, Printed: stray, Computed: meant, Suggestion: c.Show(mended)}
	return Verdict{Offset: offset, ReadAs: c.Show(printed), Slip: slip}
}
