package judge

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/formulas"
)

// excuse returns why two sides that differ may still be right, or nil.
func (s *scope) excuse(c *comparison, a, b *document.Side) *Reason {
	left, leftIsLiteral := s.Literal(c.left)
	right, rightIsLiteral := s.Literal(c.right)
	gap := c.gives.plus(c.rhs.scaled(-1))
	isAngle := right.Unit != nil && s.conventionOf(right.Unit).angular || c.lhs.pi && c.rhs.pi && !c.mode.isAlgebraic()
	isGap := func(x float64) bool {
		return math.Abs(math.Abs(gap.x)-x) <= gap.slack+diagnose.RoundingBand*math.Abs(c.rhs.x)
	}
	switch {
	case a.Unsure || b.Unsure:
		return whyUnsure
	case c.lhs.doubtful != nil || c.rhs.doubtful != nil:
		return cmp.Or(c.lhs.doubtful, c.rhs.doubtful)
	case (b.Noted && !(b.RunsOn && right.Negative) || a.Noted) && c.gives.dim == c.rhs.dim && s.closeness(c.gives.scaled(-1), c.rhs.value, c.right, b.Approx) >= near:
		return because("only the sign differs, and a remark may give the direction")
	case isAngle && isPure(c.rhs.dim) && isGap(2*math.Pi):
		return because("the angles differ by a full turn")
	case c.rhs.dim == pressure && c.lhs.dim == pressure && (a.Noted || b.Noted || leftIsLiteral) && math.Abs(math.Abs(gap.x)-atmosphere) <= gap.slack+1400:
		return because("one pressure may be gauge and the other absolute")
	case c.rhs.dim == frequency && c.lhs.dim == frequency && s.mixesCycles(c):
		return because("one side may count cycles and the other radians")
	case s.runsOn(c):
		return because("the right side seems to continue the calculation, as in 3 + 4 = 7 × 2")
	case s.isBinary(c.left) && s.isBinary(c.right):
		return because("it may be in binary or Boolean arithmetic")
	case leftIsLiteral && rightIsLiteral:
		return s.excuseConversion(c, left, right, b)
	}
	return s.excuseUnits(c, b)
}

// excuseConversion is excuse for two bare quantities, which may only correspond: 1 mol = 18 g.
func (s *scope) excuseConversion(c *comparison, left, right literal, b *document.Side) *Reason {
	bothMeasured := left.Unit != nil && right.Unit != nil
	switch {
	case c.lhs.unknown || c.rhs.unknown, c.dimensionsDiffer() && (c.lhs.vague || c.rhs.vague):
		return whyVagueUnit
	case left.Unit == nil && len(s.chains[s.now].Sides) == 2 && (!isMiscopied(left, right) || left.Digits < 2),
		left.Unit == nil && right.Unit == nil && left.Decimals+right.Decimals == 0 && max(left.Value, right.Value) < 1000:
		return whyEquation
	case bothMeasured && mayCorrespond(c, left, right) && !s.isLoneInput(left):
		return because("the two quantities may be paired rather than equal, as in the scale 1 cm = 5 m")
	case isStandardSize(left, right):
		return because("it may be rounded to a standard size")
	}
	return s.excuseUnits(c, b)
}

// mayCorrespond reports whether two quantities may be paired rather than equal:
// 2 mol H₂ and 1 mol O₂, 2 L and 2 kg, 1 cm and 5 m.
func mayCorrespond(c *comparison, left, right literal) bool {
	if c.dimensionsDiffer() {
		ratio := c.lhs.dim.Div(c.rhs.dim)
		return figures(left) != figures(right) || left.Digits < 2 || ratio == density || ratio == density.Pow(-1, 1)
	}
	return left.Unit.Of && right.Unit.Of || left.Value == 1 && !isPowerOf(10, c.lhs.value, c.rhs.value) && c.distance() > 1
}

// isLoneInput reports whether lit is a value from before that stands straight
// after a product of symbols, so that the other factors are missing.
func (s *scope) isLoneInput(lit literal) bool {
	sides, i := s.chains[s.now].Sides, s.placeOf(lit)
	if i < 1 || hasFactor(lit.Unit, "mol", "mmol", "kmol", "µmol") || lit.Unit.Dimension() == length.Pow(3, 1) || !s.isSymbolic(sides[i-1]) || len(s.symbols(sides[i-1].Readings[0])) < 2 {
		return false
	}
	return slices.ContainsFunc(s.data, func(d datum) bool {
		return d.Unit != nil && d.Node.Offset < lit.Node.Offset && isCopy(d.literal, lit) && !slices.Contains(s.defining, d.name)
	})
}

// isStandardSize reports whether chosen may be the size that is bought when needed is called for.
func isStandardSize(needed, chosen literal) bool {
	isRound := isStockSize(chosen) && needed.Digits > chosen.Digits || needed.Unit == chosen.Unit && (isStockSize(chosen) || chosen.Digits <= 2)
	return isRound && isWithin(needed, chosen, 0.25) && !isMiscopied(needed, chosen)
}

// isWithin reports whether two quantities, as printed, differ by less than a share of the first.
func isWithin(a, b literal, share float64) bool {
	x, y := a.Signed(), b.Signed()
	if a.Unit != nil && b.Unit != nil {
		y *= b.Unit.Size / a.Unit.Size
	}
	return math.Abs(x-y) < share*math.Abs(x)
}

// excuseUnits is excuse for sides whose units are not all shown.
func (s *scope) excuseUnits(c *comparison, b *document.Side) *Reason {
	right, isResult := s.Literal(c.right)
	switch {
	case isResult && hasDecibels([]literal{right}):
		if !hasLogarithm(c.left) || math.Abs(math.Abs(c.gives.x-c.rhs.x)-30) < 1 { // dBm and dBW
			return whyVagueUnit
		}
		return nil
	case c.lhs.unknown || c.rhs.unknown:
		if c.distance() > math.Log(2.5) || hasDecibels(s.literals(c.left)) || c.lhs.unknown && c.rhs.unknown && c.distance() > 0.5 {
			return whyVagueUnit
		}
	case c.dimensionsDiffer() && (c.lhs.vague || c.rhs.vague) && c.lhs.quantities > 0 && c.rhs.quantities > 0:
		return whyVagueUnit
	case (c.lhs.clash != nil && c.lhs.mayLackUnits() || c.rhs.clash != nil && c.rhs.mayLackUnits()) && !s.isCoherent(c):
		return because("some of its numbers have units and some have none")
	}
	hidden := c.dimensionsDiffer() && (c.lhs.mayLackUnits() || c.rhs.mayLackUnits()) ||
		c.lhs.converts && c.lhs.quantities > 0 && s.hasSymbols(c.left) && !s.isShareOfLength(c) || c.rhs.vague && c.rhs.converts
	if c.rhs.quantities == 0 && isResult && b.Noted && (!isPure(c.lhs.dim) || isPowerOf(10, c.gives, c.rhs.value) || isPowerOf(60, c.gives, c.rhs.value)) {
		return because("the words after it may be a unit that is not known")
	}
	if c.lhs.quantities+c.rhs.quantities == 0 && isPowerOf(1000, c.lhs.value, c.rhs.value) && s.chainHasUnits() {
		return whyUnits
	}
	if !hidden && (c.lhs.quantities+c.rhs.quantities > 0 || !s.chainHasUnits()) {
		return nil
	}
	x, y := s.asPrinted(c)
	for _, k := range s.conversionFactors(c) {
		for _, pair := range [][2]value{{x, y}, {x, c.rhs.value}, {c.lhs.value, c.rhs.value}} {
			if isPowerOf(1000, pair[0].scaled(k), pair[1]) {
				return whyUnits
			}
		}
	}
	return nil
}

// isShareOfLength reports whether c's left side is such as L/360, whose number converts no angle or time.
func (s *scope) isShareOfLength(c *comparison) bool {
	if c.left.Op != formulas.Div || c.left.Args[0].Op != formulas.Symbol || c.lhs.dim != length || c.rhs.dim != length {
		return false
	}
	n := s.Numbers[c.left.Args[1]]
	return n != nil && (n.Value == 180 || n.Value == 360)
}

// isCoherent reports whether all the units of a link are SI's own, so that leaving some out changes no number.
func (s *scope) isCoherent(c *comparison) bool {
	x, y := s.asPrinted(c)
	return !c.mode.isAlgebraic() && !c.lhs.vague && !c.rhs.vague && c.rhs.clash == nil && x.x == c.lhs.x && y.x == c.rhs.x
}

// conversionFactors lists what the units of a link's bare numbers may have multiplied it by, besides thousands.
func (s *scope) conversionFactors(c *comparison) []float64 {
	factors := []float64{1}
	add := func(u *unit, powers ...float64) {
		if u == nil || isPowerOf(1000, value{x: u.Size}, value{x: 1}) {
			return
		}
		if s.customary && hasFactor(u, "ft") || hasFactor(u, "in") {
			factors = append(factors, 12, 1.0/12, 144, 1.0/144)
			return
		}
		for _, p := range powers {
			factors = append(factors, math.Pow(u.Size, p), math.Pow(u.Size, -p))
		}
	}
	var seen []*unit
	for _, e := range []*formulas.Expr{c.left, c.right} {
		if _, isResult := s.Literal(e); isResult {
			continue
		}
		for _, lit := range s.literals(e) {
			for _, d := range s.sources(lit) {
				if lit.Unit == nil && d.Value == lit.Value && d.Unit != nil && !isPure(d.Unit.Dimension()) && !slices.Contains(seen, d.Unit) {
					seen = append(seen, d.Unit)
					add(d.Unit, 1, 2)
				}
			}
		}
	}
	if c.lhs.quantities+c.rhs.quantities == 0 {
		for _, side := range s.chains[s.now].Sides {
			if len(side.Readings) > 0 {
				lit, _ := s.Literal(side.Readings[0])
				add(lit.Unit, 1)
			}
		}
	}
	return factors
}

func (s *scope) chainHasUnits() bool {
	return slices.ContainsFunc(s.chains[s.now].Sides, func(side *document.Side) bool {
		return side.Noted || len(side.Readings) > 0 && s.hasUnits(side.Readings[0])
	})
}

func hasDecibels(list []literal) bool {
	return slices.ContainsFunc(list, func(lit literal) bool { return lit.Unit != nil && strings.HasPrefix(lit.Unit.Text, "dB") })
}

func hasLogarithm(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if node.Op == formulas.Ln || node.Op == formulas.Log10 || node.Name == document.Log {
			return true
		}
	}
	return false
}

// mixesCycles reports whether a link is off by the 2π between hertz and radians per second, and shows no π.
func (s *scope) mixesCycles(c *comparison) bool {
	_, isConversion := s.Literal(c.left)
	right, _ := s.Literal(c.right)
	if !isConversion && (right.Unit == nil || !s.conventionOf(right.Unit).cycles && s.conventionOf(right.Unit).turns == 0 || c.lhs.pi) {
		return false
	}
	return c.gives.scaled(2*math.Pi).overlaps(c.rhs.value) || c.gives.overlaps(c.rhs.scaled(2*math.Pi))
}

// runsOn reports whether the right side begins with the left side's value, as in 3 + 4 = 7 × 2 = 14.
func (s *scope) runsOn(c *comparison) bool {
	e := c.right
	_, isResult := s.Literal(e)
	if _, isCopy := s.Literal(c.left); isCopy || isResult || s.hasSymbols(e) || s.hasSymbols(c.left) {
		return false
	}
	for len(e.Args) == 2 && e.Op != formulas.Pow {
		e = e.Args[0]
		if lit, ok := s.Literal(e); ok {
			return lit.Value != 1 && s.compareAs(c.left, e, false, byValues, &reading{}).match >= near
		}
	}
	return false
}

// isBinary reports whether e holds no digits but 0 and 1, and no units.
func (s *scope) isBinary(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		switch node.Op {
		case formulas.Number:
			if n := s.Numbers[node]; n != nil && strings.Trim(n.Text, "01") != "" {
				return false
			}
		case formulas.Neg, formulas.Add, formulas.Sub, formulas.Mul:
		default:
			return false
		}
	}
	return true
}
