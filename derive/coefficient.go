package derive

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A printed formula may hold rounded numbers, as 0.693*P*V does for ln(2)*P*V.
// It is right if constants that round to them make it pass the whole numerical
// check. The constants are the same for all data, so a rounded number cannot
// cover for a term that is missing, however small.

const (
	// maxCoefficients is more than a printed answer has, and bounds the work of a fit.
	maxCoefficients = 8
	// maxRoundingEffect is the most that rounding to two figures changes a value. A formula that is
	// further off at the given data magnifies its rounding, as 1.01*a - a does, and misleads.
	maxRoundingEffect = 0.05
)

// A coefficient is a number in a printed formula that may be rounded.
type coefficient struct {
	written units.Quantity
	nodes   []*formulas.Expr // where it stands
	value   float64          // what it is taken to stand for
}

var numeral = lazy.Regexp(`(?:^|[^\pL\pN_.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?)`)

// coefficients returns the numbers of e that may be rounded: decimals of two or
// more figures, and integers of three or more. Only text, which e was read
// from, shows that 0.70 has two.
func coefficients(e *formulas.Expr, text string) (list []*coefficient) {
	for _, m := range numeral().FindAllStringSubmatch(text, -1) {
		q, err := units.Parse(m[1])
		if err != nil || q.Digits() < 2 || q.Digits() == 2 && !strings.Contains(m[1], ".") ||
			slices.ContainsFunc(list, func(c *coefficient) bool { return c.written.SI() == q.SI() }) {
			continue
		}
		c := &coefficient{written: q, value: q.SI()}
		for n := range e.Nodes() {
			if n.Op == formulas.Number && n.Value.Cmp(q.Number()) == 0 {
				c.nodes = append(c.nodes, n)
			}
		}
		if c.nodes != nil {
			list = append(list, c)
		}
	}
	return list
}

func (c *coefficient) isDecimal() bool { return strings.Contains(c.written.String(), ".") }

// looksExact reports whether c is written as halves and quarters are: 1.5 or 0.75, but not 1.50.
func (c *coefficient) looksExact() bool {
	return slices.ContainsFunc([]string{".5", ".25", ".75"}, func(end string) bool { return strings.HasSuffix(c.written.String(), end) })
}

// A span is the values that a coefficient may stand for.
type span func(*coefficient) (low, high float64)

// toDigits spans the values that round to c, halves upward: 1.3 may be 1.25, but 1.2 may not.
func toDigits(c *coefficient) (low, high float64) {
	x, half := c.written.SI(), c.written.Precision()
	if c.looksExact() {
		return x, x
	}
	return x - half, x + half*(1-1e-3)
}

// toBand widens a decimal's span to the rounding band. An integer that is nearly right is mistyped: 385 for 384.
func toBand(c *coefficient) (low, high float64) {
	low, high = toDigits(c)
	if x := c.written.SI(); c.isDecimal() {
		return min(low, x/(1+diagnose.RoundingBand)), max(high, x/(1-diagnose.RoundingBand))
	}
	return low, high
}

// toAnySize lets a coefficient be what it should have been, however it was mistyped.
func toAnySize(c *coefficient) (low, high float64) { return c.written.SI() / 1e6, c.written.SI() * 1e6 }

// An unrounding is what the rounded numbers of a printed formula stand for.
type unrounding struct {
	printed      *formulas.Expr
	closed       *formulas.Expr // over the givens
	exponents    []string       // each rounded exponent, and its fraction
	coefficients []*coefficient
	held         []*catalog.Given // the data that the coefficients have taken in
}

// newUnrounding returns the numbers of claim that may be rounded, or nil if there are none or they cannot mend its dimension.
func (ck *checker) newUnrounding(spec *catalog.Result, claim *catalog.Claim) *unrounding {
	u, form := &unrounding{printed: claim.Formula.Expr}, claim.Formula
	if u.coefficients = coefficients(u.printed, claim.Text); len(u.coefficients) == 0 && !hasFunctionOfNumber(u.printed) || len(u.coefficients) > maxCoefficients {
		return nil
	}
	if form.Mismatch != "" {
		var err error
		if form, err = ck.part.Close(spec, u.withFractions()); err != nil || form.Mismatch != "" {
			return nil
		}
	}
	u.closed = form.Expanded
	return u
}

// unround reports whether it has found values for u's coefficients, within their spans, with which the formula is right.
func (ck *checker) unround(spec *catalog.Result, u *unrounding, within span) bool {
	if u.held = nil; ck.fit(spec, u.closed, u.coefficients, within) {
		return true
	}
	// A computed number may have taken in data that the formula does not name: 0.693*P*V or ln(2)*P*V where the ratio is given as 2.
	if !hasFunctionOfNumber(u.printed) && !slices.ContainsFunc(u.coefficients, func(c *coefficient) bool { return c.isDecimal() && !c.looksExact() }) {
		return false
	}
	if u.held = ck.unnamedGivens(spec, u.closed); u.held == nil {
		return false
	}
	fixed, err := newChecker(ck.ctx, withFixed(ck.part, u.held), ck.opts)
	return err == nil && fixed.fit(spec, u.closed, u.coefficients, within)
}

// hasFunctionOfNumber reports whether e has a term such as ln(2) or sqrt(3).
func hasFunctionOfNumber(e *formulas.Expr) bool {
	for n := range e.Nodes() {
		if len(n.Args) == 1 && n.Op != formulas.Neg && tree.IsConstant(n) {
			return true
		}
	}
	return false
}

// mistyped explains a formula that another value of its one coefficient would make right, and returns nil for any other.
func (ck *checker) mistyped(spec *catalog.Result, u *unrounding) *Diagnosis {
	if u == nil || len(u.coefficients) != 1 || !ck.unround(spec, u, toAnySize) {
		return nil
	}
	c := u.coefficients[0]
	found := diagnose.Value(c.written, c.value, units.Unit{})
	d := &Diagnosis{Cause: CauseFactor, Explanation: fmt.Sprintf("%s should be %s", c.written, c.rounded()) + u.heldData(), Suggestion: u.mended()}
	switch found.Cause {
	case diagnose.Digits, diagnose.Scale:
		d.Cause = Cause(found.Cause)
	case diagnose.Rounding:
		return nil // which the formula magnifies, or an integer does not allow
	}
	return d
}

// withFractions returns the printed formula with each rounded exponent as the
// simple fraction that it stands for: V^0.333 has a dimension only as V^(1/3).
func (u *unrounding) withFractions() *formulas.Expr {
	const maxDenominator = 9
	fractions := map[*formulas.Expr]*formulas.Expr{}
	for power := range u.printed.Nodes() {
		if power.Op != formulas.Pow {
			continue
		}
		exponent := power.Args[1]
		if exponent.Op == formulas.Neg {
			exponent = exponent.Args[0]
		}
		i := slices.IndexFunc(u.coefficients, func(c *coefficient) bool { return slices.Contains(c.nodes, exponent) })
		for den := 2.0; i >= 0 && den <= maxDenominator && fractions[exponent] == nil; den++ {
			c := u.coefficients[i]
			num := math.Round(c.value * den)
			if low, high := toDigits(c); low <= num/den && num/den <= high {
				fractions[exponent] = formulas.Rat(big.NewRat(int64(num), int64(den)))
				u.exponents = append(u.exponents, fmt.Sprintf("%s stands for %s", c.written, fractions[exponent]))
			}
		}
	}
	return tree.ReplaceAll(u.printed, fractions)
}

func (ck *checker) nearGiven(r *Result, e *formulas.Expr) bool {
	if r.Spec.Range != nil {
		breach, err := ck.model.CompareAt(r.Spec, e, ck.model.Given())
		if breach == nil {
			return err == nil
		}
		shown := breach.Exhibit()
		return math.Abs(shown.Formula-shown.Model) <= maxRoundingEffect*shown.Size
	}
	f, err := ck.model.Function(e, "")
	if err != nil || !r.HasValue {
		return false
	}
	right := r.Spec.Unit.ToSI(r.Value)
	return right == 0 || math.Abs(f.At(ck.model.Given(), 0)/right-1) <= maxRoundingEffect
}

// unnamedGivens returns the givens that spec varies with and e does not name. It
// leaves out those that are 0 or a pure 1, since they would hide a lost term or factor.
func (ck *checker) unnamedGivens(spec *catalog.Result, e *formulas.Expr) (list []*catalog.Given) {
	named := slices.Collect(e.References())
	for _, g := range ck.model.Uses(spec) {
		neutral := g.Value.SI() == 0 || g.Value.SI() == 1 && g.Value.Unit().Dimension() == units.Dimension{}
		if g.Varies() && !neutral && !slices.ContainsFunc(named, func(ref *formulas.Expr) bool { return ref.Name == g.Name }) {
			list = append(list, g)
		}
	}
	return list
}

// withFixed returns a copy of part in which the givens in held keep their values.
func withFixed(part *catalog.Part, held []*catalog.Given) *catalog.Part {
	fixed := *part
	fixed.Givens = slices.Clone(part.Givens)
	for i, g := range fixed.Givens {
		if slices.Contains(held, g) {
			c := *g
			c.Min, c.Max, c.Choices, c.Fixed = g.Value, g.Value, nil, true
			fixed.Givens[i] = &c
		}
	}
	return &fixed
}

// String says what the numbers stand for: "0.693 stands for 0.693147".
func (u *unrounding) String() string {
	list := slices.Compact(slices.Clone(u.exponents))
	for _, c := range u.coefficients {
		digits := c.written.Digits() + 3
		if value := units.Format(c.value, digits); value != units.Format(c.written.SI(), digits) {
			list = append(list, fmt.Sprintf("%s stands for %s", c.written, value))
		}
	}
	return cmp.Or(strings.Join(list, ", and "), "it holds") + u.heldData()
}

func (u *unrounding) heldData() string {
	var data []string
	for _, g := range u.held {
		data = append(data, g.Name+" = "+g.Value.String())
	}
	if data == nil {
		return ""
	}
	return " with " + strings.Join(data, ", ")
}

// mended returns the printed formula with each coefficient as it should be.
func (u *unrounding) mended() string {
	return withValues(u.printed, u.coefficients, (*coefficient).rounded).String()
}

func (c *coefficient) rounded() string { return units.Format(c.value, max(c.written.Digits(), 3)) }

// withValues returns e with the number that text gives for each of the coefficients in its place.
func withValues(e *formulas.Expr, list []*coefficient, text func(*coefficient) string) *formulas.Expr {
	numbers := map[*formulas.Expr]*formulas.Expr{}
	for _, c := range list {
		if number, err := formulas.Parse(text(c)); err == nil {
			for _, n := range c.nodes {
				numbers[n] = number
			}
		}
	}
	return tree.ReplaceAll(e, numbers)
}
