package judge

import (
	"iter"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// The search for the slip in one formula tries so many edits, and evaluates so many nodes.
const (
	MaxEdits    = 1500
	maxEditWork = 60_000
)

// Mend looks for the small edit of c's right side that makes it the left.
func (s *Scope) Mend(c *Comparison, symbols []string) diagnose.Diagnosis {
	part, restore := s.reduced(c)
	ev := evaluator{Scope: s, reading: part.reading.again(), mode: part.Mode, point: part.point}
	d := s.Search(part.Right, symbols, MaxEdits, func(e *formulas.Expr) bool {
		if r := ev.run(e); r.failure != nil || !r.Overlaps(part.Gives) {
			return false
		}
		return s.compareAs(part.Left, e, false, part.Mode, ev.reading).Match == Agree
	})
	if d.Repaired != nil && s.isFarFetched(d) {
		return diagnose.Diagnosis{Cause: diagnose.Unknown}
	}
	if d.Repaired != nil {
		d.Repaired = restore(d.Repaired)
		d.Suggestion = s.Show(d.Repaired)
	}
	return d
}

// isFarFetched reports whether a repair fits only by making a piece vanish: it
// subtracts something from itself, or scales a symbol by a power of ten.
func (s *Scope) isFarFetched(d diagnose.Diagnosis) bool {
	isZero := d.Replacement.Op == formulas.Sub && d.Replacement.Args[0].Same(d.Replacement.Args[1])
	return isZero || d.Cause == diagnose.Scale && s.HasSymbols(d.Replacement)
}

// reduced returns the part of c in which its sides differ, with a symbol for each
// integral that they share, and a function that puts a right side back in its place.
func (s *Scope) reduced(c *Comparison) (part Comparison, restore func(*formulas.Expr) *formulas.Expr) {
	part = s.narrowed(*c)
	place, left, right := part.Right, part.Left, part.Right
	shared := map[string]*formulas.Expr{}
	for ours := range part.Right.Nodes() {
		for theirs := range part.Left.Nodes() {
			if ours.Op == formulas.Integral && ours.Same(theirs) {
				name := formulas.Sym("integral_" + strconv.Itoa(len(shared)+1))
				left, right, shared[name.Name] = tree.Replace(left, theirs, name), tree.Replace(right, ours, name), ours
			}
		}
	}
	if len(shared) > 0 {
		if t := s.compareAs(left, right, false, c.Mode, c.reading.again()); t.Match == Differ {
			part, part.reading = t, c.reading
		}
	}
	return part, func(e *formulas.Expr) *formulas.Expr { return tree.Replace(c.Right, place, e.Substitute(shared)) }
}

// narrowed strips from two formulas with integrals what they have in common,
// which spares the search a quadrature for each edit.
func (s *Scope) narrowed(c Comparison) Comparison {
	a, b := c.Left, c.Right
	if Operators(b) == 0 || a.Op != b.Op || a.Name != b.Name || len(a.Args) != len(b.Args) {
		return c
	}
	var parts []Comparison
	for i := range a.Args {
		if a.Args[i].Same(b.Args[i]) {
			continue
		}
		if t := s.compareAs(a.Args[i], b.Args[i], false, c.Mode, c.reading.again()); t.Match != Agree {
			t.reading = c.reading
			parts = append(parts, t)
		}
	}
	if len(parts) != 1 || parts[0].Match != Differ {
		return c
	}
	return s.narrowed(parts[0])
}

// Search is diagnose.Formula over the first n edits.
func (s *Scope) Search(e *formulas.Expr, symbols []string, n int, isRight func(*formulas.Expr) bool) diagnose.Diagnosis {
	least := max(0, s.budget-maxEditWork)
	for edit := range diagnose.Edits(e, symbols) {
		if n--; n < 0 || s.budget < least {
			break
		}
		if isRight(edit.Result) {
			// The edit's words have units as the symbols that stand for them.
			explanation := strings.NewReplacer("*[", " ", "[", "", "]", "").Replace(edit.Explanation)
			return diagnose.Diagnosis{Cause: edit.Cause, Explanation: explanation, Suggestion: s.Show(edit.Result), Repaired: edit.Result, Replacement: edit.Replacement}
		}
	}
	return diagnose.Diagnosis{Cause: diagnose.Unknown}
}

// MendFactor looks for the piece of c's right side that has lost a product of
// symbols and small numbers, or gained one. It goes further than one edit, so
// it explains a slip but is no evidence of one.
func (s *Scope) MendFactor(c *Comparison) diagnose.Diagnosis {
	part, restore := s.reduced(c)
	for piece, factor := range s.missingFactors(&part, pieces(part.Right)) {
		mended := formulas.New(formulas.Mul, piece, factor)
		d := diagnose.Diagnosis{Cause: diagnose.Factor, Explanation: "a factor " + s.Show(factor) + " is missing"}
		if factor.Op == formulas.Div && factor.Args[0].Same(formulas.Int(1)) {
			mended, d.Explanation = formulas.New(formulas.Div, piece, factor.Args[1]), "a divisor "+s.Show(factor.Args[1])+" is missing"
		}
		if s.compareAs(part.Left, tree.Replace(part.Right, piece, mended), false, c.Mode, c.reading.again()).Match != Agree {
			continue
		}
		if piece != c.Right {
			d.Explanation += " from " + s.Show(piece)
		} else {
			d.Explanation += " here, or does not belong there"
		}
		d.Repaired = restore(tree.Replace(part.Right, piece, mended))
		d.Suggestion = s.Show(d.Repaired)
		return d
	}
	return diagnose.Diagnosis{Cause: diagnose.Unknown}
}

// MendSurplus looks for a bracket that does not belong in a product of c's right side.
func (s *Scope) MendSurplus(c *Comparison) diagnose.Diagnosis {
	for node := range c.Right.Nodes() {
		if node.Op != formulas.Mul || len(node.Args[1].Args) == 0 || Operators(c.Right) > 0 {
			continue
		}
		mended := tree.Replace(c.Right, node, node.Args[0])
		if s.Test(SideOf(c.Left), SideOf(mended)).Match == Agree {
			return diagnose.Diagnosis{Cause: diagnose.Factor, Explanation: s.Show(node.Args[1]) + " does not belong in " + s.Show(node), Suggestion: s.Show(mended), Repaired: mended}
		}
	}
	return diagnose.Diagnosis{Cause: diagnose.Unknown}
}

// pieces lists e and the terms of the sums in it.
func pieces(e *formulas.Expr) []*formulas.Expr {
	list := []*formulas.Expr{e}
	for node := range e.Nodes() {
		if tree.IsSum(node) {
			list = append(list, node.Args...)
		}
	}
	return list[:min(len(list), 2*MaxOptions)]
}

// missingFactors yields each of the pieces that seems to lack a product of powers for c to hold, with that product.
func (s *Scope) missingFactors(c *Comparison, pieces []*formulas.Expr) iter.Seq2[*formulas.Expr, *formulas.Expr] {
	return func(yield func(piece, factor *formulas.Expr) bool) {
		ev := evaluator{Scope: s, reading: c.reading.again(), mode: c.Mode, point: c.point}
		names := slices.Compact(slices.Sorted(slices.Values(slices.Concat(c.Lhs.Free, c.Rhs.Free))))
		at := func(e *formulas.Expr, perturbed string) float64 {
			ev.perturbed = perturbed
			return ev.run(e).X
		}
		sides := map[string][2]float64{}
		for _, piece := range pieces {
			without := tree.Replace(c.Right, piece, formulas.Int(0))
			needed := func(perturbed string) float64 {
				if _, ok := sides[perturbed]; !ok {
					sides[perturbed] = [2]float64{at(c.Left, perturbed), at(c.Right, perturbed)}
				}
				rest := at(without, perturbed) // the side is taken to be linear in the piece
				return (sides[perturbed][0] - rest) / (sides[perturbed][1] - rest)
			}
			if factor := ev.monomial(needed, names); factor != nil && !yield(piece, factor) {
				return
			}
		}
	}
}

// RatioOf returns the product of powers that c's left side is its right side times, or nil.
func (s *Scope) RatioOf(c *Comparison) *formulas.Expr {
	for _, factor := range s.missingFactors(c, []*formulas.Expr{c.Right}) {
		return factor
	}
	return nil
}

// monomial returns f as a small fraction, perhaps with π, times whole powers of
// names, or nil if it is not that. The argument of f is the name that is perturbed.
func (ev evaluator) monomial(f func(perturbed string) float64, names []string) *formulas.Expr {
	var above, below []*formulas.Expr
	base := f("")
	ev.perturbed = ""
	k := base
	for _, name := range names {
		n := math.Log(f(name)/base) / math.Log(perturbation)
		if !(math.Abs(n-math.Round(n)) < 1e-3 && math.Abs(n) < 4.5) {
			return nil
		}
		n = math.Round(n)
		k /= math.Pow(ev.freeSymbol(name).X, n)
		power := formulas.Sym(name)
		if math.Abs(n) > 1 {
			power = formulas.New(formulas.Pow, power, formulas.Int(int64(math.Abs(n))))
		}
		if n > 0 {
			above = append(above, power)
		} else if n < 0 {
			below = append(below, power)
		}
	}
	r := smallFraction(k)
	if r == nil {
		if r = smallFraction(k / math.Pi); r == nil {
			return nil
		}
		above = slices.Insert(above, 0, formulas.New(formulas.Pi))
	}
	top := product(r.Num().Int64(), above)
	if len(below) == 0 && r.IsInt() {
		return top
	}
	return formulas.New(formulas.Div, top, product(r.Denom().Int64(), below))
}

func smallFraction(x float64) *big.Rat {
	for den := 1.0; den <= 16; den++ {
		if num := math.Round(x * den); num != 0 && math.Abs(num) <= 16 && math.Abs(x*den-num) < 1e-5 {
			return big.NewRat(int64(num), int64(den))
		}
	}
	return nil
}

func product(k int64, factors []*formulas.Expr) *formulas.Expr {
	e := formulas.Int(k)
	if k == 1 && len(factors) > 0 {
		e, factors = factors[0], factors[1:]
	}
	for _, factor := range factors {
		e = formulas.New(formulas.Mul, e, factor)
	}
	return e
}
