package diagnose

import (
	"iter"
	"math"
	"slices"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// An Edit is one small change to a formula: Result is the formula with its node
// Piece changed to Replacement.
type Edit struct {
	Cause                      Cause
	Explanation                string
	Result, Piece, Replacement *formulas.Expr
}

// Edits yields the formulas that e may have been before one small slip,
// likeliest first. The symbols are those that it could have named besides its
// own.
//
// The order decides which cause is named when two edits come to the same:
// L for L^2 is an exponent before it is a dropped symbol, and a 2 outside its
// root is a misplaced root before it is a factor of sqrt(2). An edit that plain
// arithmetic shows equal to e, or to an earlier edit, is left out, and so is
// one that nobody would have written, such as x*1, in favour of a plainer one.
func Edits(e *formulas.Expr, symbols []string) iter.Seq[Edit] {
	return search(e, symbols, true,
		flipSigns, reverseSoleDifference, negateTerms,
		dropTerms, // before any edit that could make a surplus term too small to notice
		changeExponents,
		swapOperators, swapFunctions, regroupOperators, moveBrackets, moveFunctions, crossTheBar,
		dropCoefficients, scaleCoefficients, retypeCoefficients, multiplyTerms, replaceCoefficients,
		replaceSymbols, swapNames, swapOccurrences, dropSymbols, insertSymbols,
		raiseNumbers, invertQuotients, insertTerms)
}

// Mutants yields a few changes for each node of e, to show that a check can
// fail. Some may still be the same function as e, but not by plain arithmetic.
func Mutants(e *formulas.Expr) iter.Seq[Edit] {
	return search(e, nil, false, flipSigns, mutateWhole, mutateNumbers, swapOperators, swapFunctions, swapNames)
}

// A search is bounded by the number of candidates, which a textbook formula
// stays well under, and for a large formula by the nodes in all of them.
const (
	maxCandidates = 10_000
	maxWork       = 2_000_000
	maxNodes      = 50_000
)

// A rule offers the edits of one kind at one site.
type rule func(ed *editor, s *site)

type editor struct {
	sites   []*site  // parents first
	names   []string // the free symbols of the formula
	symbols []string // names, then the others that the caller knows
	seen    map[uint64]bool
	budget  int // candidates left; 0 once the caller has had enough
	maxOdd  int // the most oddities that a result may have
	yield   func(Edit) bool
}

func search(e *formulas.Expr, symbols []string, plainOnly bool, rules ...rule) iter.Seq[Edit] {
	return func(yield func(Edit) bool) {
		sites := appendSites(nil, &site{Expr: e})
		if len(sites) >= maxNodes {
			return
		}
		ed := &editor{
			sites:  sites,
			seen:   map[uint64]bool{fingerprint(e): true},
			budget: min(maxCandidates, maxWork/len(sites)),
			maxOdd: math.MaxInt,
			yield:  yield,
		}
		if plainOnly {
			ed.maxOdd = oddities(e)
		}
		for ref := range e.References() {
			if ref.Op == formulas.Symbol && !slices.Contains(ed.names, ref.Name) {
				ed.names = append(ed.names, ref.Name)
			}
		}
		ed.symbols = slices.Concat(ed.names, slices.DeleteFunc(slices.Clone(symbols), func(name string) bool {
			return slices.Contains(ed.names, name)
		}))
		for _, apply := range rules {
			for _, s := range sites {
				if ed.done() {
					return
				}
				apply(ed, s)
			}
		}
	}
}

func (ed *editor) done() bool { return ed.budget <= 0 }

// offer yields the edit that puts replacement at s. Without an explanation, it
// says that the one should be the other.
func (ed *editor) offer(cause Cause, s *site, replacement *formulas.Expr, explanation string) {
	if ed.done() {
		return
	}
	ed.budget--
	result := s.within(nil, replacement)
	key := fingerprint(result)
	if ed.seen[key] || oddities(result) > ed.maxOdd {
		return
	}
	ed.seen[key] = true
	if explanation == "" {
		explanation = s.String() + " should be " + replacement.String()
	}
	if !ed.yield(Edit{cause, explanation, result, s.Expr, replacement}) {
		ed.budget = 0
	}
}

// A site is a node at one place in a tree, which may hold that node at several.
type site struct {
	*formulas.Expr
	parent *site
	index  int // among the parent's arguments
	kids   []*site
	bound  []string // the names that operators above it bind
}

func appendSites(sites []*site, s *site) []*site {
	sites = append(sites, s)
	for i, arg := range s.Args {
		if len(sites) >= maxNodes {
			break
		}
		kid := &site{Expr: arg, parent: s, index: i, bound: s.bound}
		if i == 0 && s.Op.Binds() {
			kid.bound = append(slices.Clip(s.bound), s.Name)
		}
		s.kids = append(s.kids, kid)
		sites = appendSites(sites, kid)
	}
	return sites
}

// within returns the ancestor top, or the whole tree if top is nil, with e at s.
func (s *site) within(top *site, e *formulas.Expr) *formulas.Expr {
	for ; s != top && s.parent != nil; s = s.parent {
		e = tree.WithArg(s.parent.Expr, s.index, e)
	}
	return e
}

// under reports whether the parent of s is one of ops.
func (s *site) under(ops ...formulas.Op) bool {
	return s.parent != nil && slices.Contains(ops, s.parent.Op)
}

func (s *site) isExponent() bool {
	for s.under(formulas.Neg, formulas.Div) {
		s = s.parent
	}
	return s.under(formulas.Pow) && s.index == 1
}

func (s *site) isCoefficient() bool { return s.Op == formulas.Number && !s.isExponent() }

// isTerm reports whether s is a whole that a factor or a sign could be lost
// from: the formula, a term of a sum, or an argument.
func (s *site) isTerm() bool {
	switch {
	case !isValue(s.Expr), s.under(formulas.Mul, formulas.Div, formulas.Neg):
		return false
	case s.under(formulas.Add, formulas.Sub):
		return s.index == 1 || !tree.IsSum(s.Expr)
	}
	return !s.isExponent() || !tree.IsConstant(s.Expr)
}

// in names s for an explanation, unless it is the whole formula.
func (s *site) in(preposition string) string {
	if s.parent == nil {
		return ""
	}
	return " " + preposition + " " + s.String()
}
