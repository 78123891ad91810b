package rules

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// These excuses are for two formulas that are not identical.

var restrictedDomain = &excuse{
	"restricted-domain", judge.Because("it holds where a symbol is negative, or a whole number"),
	func(k *claim) bool {
		return slices.ContainsFunc(slices.Concat(k.Lhs.Free, k.Rhs.Free), func(name string) bool {
			with := func(e *formulas.Expr) bool { return k.HoldsWith(&k.Comparison, name, e) }
			negative := formulas.New(formulas.Neg, formulas.Sym(name))
			// Even and odd numbers, too large to satisfy a small equation by luck.
			isWhole := func(n int64) bool { return with(formulas.Int(n)) && with(formulas.Int(n+2)) }
			return with(negative) || isWhole(6) || isWhole(7)
		})
	},
}

var notNumbers = &excuse{
	"not-numbers", judge.Because("a letter in it may be an operator, a matrix, an index or the imaginary unit"),
	func(k *claim) bool {
		if slices.ContainsFunc(slices.Concat(k.Lhs.Free, k.Rhs.Free), isOpaque) && !k.isBypassed() {
			return true
		}
		for node := range formulas.New(formulas.Sub, k.Left, k.Right).Nodes() {
			if node.Op == formulas.Pow && node.Args[0].Op == formulas.Symbol && k.isIndex(node.Args[1]) {
				return true
			}
			if tree.IsSum(node) && slices.ContainsFunc(node.Args, func(term *formulas.Expr) bool { return term.Op == formulas.Symbol && term.Name == "I" }) { // I − P
				return true
			}
			if node.Op == formulas.Div && isOperator(firstFactor(node.Args[0])) && isOperator(firstFactor(node.Args[1])) { // D/Dt
				return true
			}
		}
		return false
	},
}

// isOpaque reports whether a symbol may be something that random reals do not stand for.
func isOpaque(name string) bool {
	return name == "i" || name == "j" || name == "e" || name == "d" || name == "O" || strings.Contains(name, "(")
}

func isOperator(e *formulas.Expr) bool {
	return e.Op == formulas.Symbol && (e.Name == "D" || e.Name == "δ" || e.Name == "Δ")
}

func firstFactor(e *formulas.Expr) *formulas.Expr {
	for e.Op == formulas.Mul {
		e = e.Args[0]
	}
	return e
}

// isIndex reports whether a superscript is a transpose, or a run of Greek letters such as a tensor has.
func (p *pass) isIndex(e *formulas.Expr) bool {
	isGreek := func(e *formulas.Expr) bool {
		letter, _ := utf8.DecodeRuneInString(e.Name)
		return e.Op == formulas.Symbol && unicode.Is(unicode.Greek, letter)
	}
	return e.Op == formulas.Symbol && strings.Contains("T H μ ν", e.Name) || e.Op == formulas.Mul && isGreek(e.Args[0]) && isGreek(e.Args[1])
}

var carriedFormula = &excuse{
	"carried-formula", judge.WhyCarried,
	func(k *claim) bool { // it works out a product again that was worked out wrongly before
		return tree.IsProduct(k.Left) && k.hasReported(func(s *Slip) bool {
			old := s.claim.Left
			return old != nil && s.claim.Mode.IsAlgebraic() && len(old.Args) > 0 && slices.ContainsFunc(k.Left.Args, old.Same)
		})
	},
}

var alternatives = &excuse{
	"alternatives", judge.Because("the two may be alternatives: options, cases or roots"),
	func(k *claim) bool {
		if k.b.Boxed {
			return false
		}
		if k.isOneCase(k.from.Chain) || k.isOneCase(k.Now) {
			return true
		}
		// A step changes the form of a formula. One that changes nothing else is no step.
		isVariant := k.from.IsFormula && differsInOnePlace(k.Left, k.Right)
		return isVariant || k.from.Chain == k.Now-1 && hasWord(k.Chains[k.Now].Sides[0].Before, listWords)
	},
}

// differsInOnePlace reports whether two trees are the same but for one operator, leaf, term or factor.
func differsInOnePlace(a, b *formulas.Expr) bool {
	sameArgs := slices.EqualFunc(a.Args, b.Args, (*formulas.Expr).Same)
	if sameArgs || slices.ContainsFunc(a.Args, b.Same) || slices.ContainsFunc(b.Args, a.Same) {
		return true
	}
	if a.Op != b.Op || len(a.Args) != len(b.Args) {
		return false
	}
	places := 0
	for i, arg := range a.Args {
		if !arg.Same(b.Args[i]) {
			if places++; !differsInOnePlace(arg, b.Args[i]) {
				return false
			}
		}
	}
	return places == 1
}
