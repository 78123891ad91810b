package judge

import (
	"math"
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// missubstituted judges numbers that differ from the formula before them. The
// formula may be a general one, so they are wrong only if they are its own
// values, put together differently or with one of them miscopied.
func (c *checker) missubstituted(k *claim) Verdict {
	if c.isReported(&k.comparison) {
		return unchecked(whyCarried)
	}
	var values []literal
	for _, m := range k.lhs.used {
		if m.expr != nil {
			values = append(values, c.literals(m.expr)...)
		}
	}
	printed := c.literals(k.right)
	unmatched := slices.DeleteFunc(slices.Clone(printed), func(lit literal) bool {
		return slices.ContainsFunc(values, func(v literal) bool { return isCopy(v, lit) }) ||
			slices.ContainsFunc(c.literals(k.left), func(v literal) bool { return v.Value == lit.Value }) ||
			lit.Unit == nil && lit.Value != 1 && isPowerOf(1000, value{x: lit.Value}, value{x: 1})
	})
	for _, lit := range unmatched {
		if m := c.miscopied(k, lit); m != nil {
			c.allowAlternative(m, lit)
			return c.copySlip(k, lit, m)
		}
	}
	allPrinted := !slices.ContainsFunc(values, func(v literal) bool {
		return !slices.ContainsFunc(printed, func(lit literal) bool { return isCopy(v, lit) })
	})
	isStrayFactor := allPrinted && len(unmatched) == 1 && unmatched[0].Unit == nil && slices.Contains(coefficients, unmatched[0].Value)
	isOwn := len(unmatched) == 0 || isStrayFactor || c.isPartResult(k)
	mayUseMagnitudes := c.usesNegative(&k.lhs) && (k.isReversed() || !slices.ContainsFunc(printed, func(lit literal) bool { return lit.Negative }))
	if !isOwn || mayUseMagnitudes || c.holdsForOthers(k.a, k.b) {
		return unchecked(because("its numbers are not the values that its symbols had"))
	}
	return c.valueSlip(k)
}

// isCopy reports whether lit is the value of, perhaps rounded or in another unit.
func isCopy(of, lit literal) bool {
	x, _, ok := datum{literal: of}.as(lit)
	return ok && (x == lit.Value || lit.Digits > 1) || of.Value == 0 && lit.Value == 0
}

// allowAlternative lets later lines use lit, which was put in for m, as well: it may be m that is wrong.
func (c *checker) allowAlternative(m *meaning, lit literal) {
	of, _ := c.Literal(m.expr)
	if m.name == "" || m.chain < 0 {
		return
	}
	other := &meaning{name: m.name, worked: value{x: lit.Signed(), slack: lit.Half, wide: lit.Half}, unit: lit.Unit, chain: c.now}
	if lit.Unit == nil {
		other.unit, other.worked = of.Unit, other.worked.scaled(nearThousands(1, of.Value/lit.Value))
	}
	c.meanings[m.name] = slices.Insert(c.meanings[m.name], 0, other)
	c.clearCaches()
}

// miscopied returns the value, or the formula's own number, that lit looks like and that mends k in its place, or nil.
func (c *checker) miscopied(k *claim, lit literal) *meaning {
	if slices.ContainsFunc(c.sources(lit), func(d datum) bool { return lit.Unit != nil || d.Value == lit.Value }) {
		return nil
	}
	originals := slices.Clone(k.lhs.used)
	for _, own := range c.literals(k.left) {
		if own.Unit == nil && !own.Negative {
			originals = append(originals, &meaning{expr: own.Node})
		}
	}
	for _, m := range originals {
		if m.expr == nil {
			continue
		}
		if of, ok := c.Literal(m.expr); ok && isMiscopied(of, lit) && c.test(k.a, sideOf(tree.Replace(k.right, c.wholeIn(k.right, lit), m.expr))).match >= near {
			return m
		}
	}
	return nil
}

// isPartResult reports whether k.b is the first working of its subject, half
// done, from symbols that have only ever had one value.
func (c *checker) isPartResult(k *claim) bool {
	return len(c.literals(k.right)) < len(c.symbols(k.left)) && len(k.subjects) > 0 && c.chains[c.now].Mood != document.Supposing &&
		c.latest(c.nameOf(k.subjects[0]), isValue) == nil &&
		!slices.ContainsFunc(k.lhs.used, func(m *meaning) bool { return len(c.subjects[m.name]) > 1 }) && c.sharesATerm(k)
}

// sharesATerm reports whether two sums, or two quotients, agree in one of their two parts.
func (c *checker) sharesATerm(k *claim) bool {
	if op := k.left.Op; op != k.right.Op || op != formulas.Add && op != formulas.Sub && op != formulas.Div {
		return false
	}
	return c.test(sideOf(k.left.Args[0]), sideOf(k.right.Args[0])).match == agree || c.test(sideOf(k.left.Args[1]), sideOf(k.right.Args[1])).match == agree
}

// wrongExponent finds a formula that its numbers follow piece by piece, but for one
// exponent, where the numbers lead to the result. The symbols need have no values.
func (c *checker) wrongExponent(k *claim) (v Verdict, ok bool) {
	if k.next == nil || !c.isSymbolic(k.a) || !c.isNumeric(k.b) || k.a.Unsure || k.b.Unsure {
		return Verdict{}, false
	}
	formula := k.a.Readings[0]
	ours, theirs := c.powersIn(formula), c.powersIn(k.b.Readings[0])
	if len(ours) != len(theirs) || len(ours) == 0 || formula.Op == formulas.Pow || !c.isPutInto(formula, k.b.Readings[0]) {
		return Verdict{}, false
	}
	var odd, meant *formulas.Expr
	for i, power := range ours {
		if !slices.ContainsFunc(theirs, func(e *formulas.Expr) bool { return e.Args[1].Same(power.Args[1]) }) {
			if odd != nil || power.Args[0].Op != formulas.Symbol {
				return Verdict{}, false
			}
			odd, meant = power, theirs[i]
		}
	}
	if odd == nil || c.test(k.b, k.next).match < near || c.test(k.a, k.next).match >= near {
		return Verdict{}, false
	}
	// Further apart, the number may be a power of the symbol, as in r⁴ = (r²)².
	if _, ok := c.Literal(meant.Args[0]); !ok || math.Abs(c.Numbers[odd.Args[1]].Value-c.Numbers[meant.Args[1]].Value) != 1 {
		return Verdict{}, false
	}
	return c.exponentSlip(k, odd, formulas.New(formulas.Pow, odd.Args[0], meant.Args[1])), true
}

// isPutInto reports whether numbers has the shape of formula, with a number for each symbol.
func (s *scope) isPutInto(formula, numbers *formulas.Expr) bool {
	_, isLiteral := s.Literal(numbers)
	if formula.Op == formulas.Symbol || formula.Op != numbers.Op {
		return isLiteral && (formula.Op == formulas.Symbol || !s.hasSymbols(formula)) && formula.Op != formulas.Pi
	}
	return slices.EqualFunc(formula.Args, numbers.Args, s.isPutInto)
}

// powersIn lists the small whole powers in e, other than those of ten, in order.
func (s *scope) powersIn(e *formulas.Expr) (list []*formulas.Expr) {
	for node := range e.Nodes() {
		if node.Op != formulas.Pow {
			continue
		}
		n, base := s.Numbers[node.Args[1]], s.Numbers[node.Args[0]]
		if n != nil && n.Decimals == 0 && 2 <= n.Value && n.Value < 10 && (base == nil || base.Value != 10) && s.Unit(node.Args[0]) == nil {
			list = append(list, node)
		}
	}
	return list
}
