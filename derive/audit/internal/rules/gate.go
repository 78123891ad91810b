package rules

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/formulas"
)

// The gates are caveats that know no habit of any author. Each asks for evidence
// that the sides are a step of some working, and makes a doubt of what lacks it.

// On real texts, about a quarter of the failing equalities with fewer figures and
// symbols than this are slips. The rest are tasks, tests, labels, or pieces of a sentence.
const ampleSize = 8

var tooShort = &caveat{
	"too-short", "so short an equality may be a task, a test or a piece of something else",
	func(k *claim, _ *Slip) bool {
		size := k.size(k.Left) + k.size(k.Right)
		for _, m := range k.inputs() {
			if m.Expr != nil {
				size += 1 + k.size(m.Expr) // with its name
			}
		}
		return size < ampleSize && !k.b.Boxed && !k.isWorkedOut() && (k.Mode.IsAlgebraic() || !k.isBypassed())
	},
}

// size counts the significant figures, symbols, units and functions of e.
func (p *pass) size(e *formulas.Expr) (n int) {
	for node := range e.Nodes() {
		if number := p.Numbers[node]; number != nil {
			n += max(number.Digits, 1)
		} else if !slices.Contains(algebraic, node.Op) {
			n++
		}
	}
	return n
}

// isWorkedOut reports whether k ends in a number that looks like a result: it
// ends a longer chain, has a unit or several digits, or follows arithmetic that stands by itself.
func (k *claim) isWorkedOut() bool {
	lit, isResult := k.Literal(k.Right)
	switch {
	case !isResult || k.Mode.IsAlgebraic():
		return false
	case k.headed, k.Chains[k.Now].Words == 0 && len(k.Equations) == 0 && isElementary(k.Left):
		return true
	case k.isFraction(k.Left) && lit.Decimals == 0: // as in "of 50, 3/5 = 30"
		return false
	}
	return lit.Unit != nil || len(lit.Text) > 1
}

// Without a name or a formula before it, an equality may be an equation to solve, a task or a test.
var unanchored = &caveat{
	"unanchored", "nothing shows that it is meant as a calculation",
	func(k *claim, _ *Slip) bool {
		if k.headed || k.isBypassed() {
			return false
		}
		if k.Mode.IsAlgebraic() {
			return judge.Operators(k.Left) == 0
		}
		return !k.isWorkedOut() && k.Rhs.Quantities == 0
	},
}

// Working takes numbers together. A side that brings in more of them mostly starts
// the next calculation, or follows one of which only a piece was read.
var growing = &caveat{
	"growing", "the side before it has fewer numbers, and may belong to something else",
	func(k *claim, _ *Slip) bool {
		return len(k.Literals(k.Right)) > max(len(k.Literals(k.Left)), 1) && judge.Operators(k.Left) == 0 && !k.isBypassed()
	},
}

// isElementary reports whether e has nothing but numbers, the four operations, powers and roots.
func isElementary(e *formulas.Expr) bool {
	for node := range e.Nodes() {
		if node.Op != formulas.Number && !slices.Contains(algebraic, node.Op) {
			return false
		}
	}
	return true
}
