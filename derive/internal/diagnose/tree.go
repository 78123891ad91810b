package diagnose

import (
	"iter"
	"math/big"
	"slices"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

func isArithmetic(e *formulas.Expr) bool {
	return tree.IsSum(e) || tree.IsProduct(e) || e.Op == formulas.Pow
}

// isFunction reports whether e is a built-in function of one argument.
func isFunction(e *formulas.Expr) bool {
	return len(e.Args) == 1 && e.Op != formulas.Call && e.Op != formulas.Neg && e.Op != formulas.Not
}

// isValue reports whether e may be an operand of arithmetic, as a condition or
// an infinite limit may not.
func isValue(e *formulas.Expr) bool {
	switch e.Op {
	case formulas.And, formulas.Or, formulas.Not, formulas.Inf:
		return false
	case formulas.Neg:
		return isValue(e.Args[0])
	}
	return !e.Op.Compares()
}

// oddities counts the nodes of e that a writer would have simplified.
func oddities(e *formulas.Expr) (n int) {
	for _, arg := range e.Args {
		n += oddities(arg)
	}
	if isOdd(e) {
		n++
	}
	return n
}

func isOdd(e *formulas.Expr) bool {
	switch e.Op {
	case formulas.Add, formulas.Sub:
		return tree.IsInt(e.Args[0], 0) || tree.IsInt(e.Args[1], 0) || e.Op == formulas.Sub && e.Args[0].Same(e.Args[1])
	case formulas.Mul:
		return tree.IsInt(e.Args[0], 1) || tree.IsInt(e.Args[1], 1)
	case formulas.Div:
		return tree.IsInt(e.Args[1], 1) || e.Args[0].Same(e.Args[1])
	case formulas.Pow, formulas.Sqrt:
		base := e.Args[0]
		return base.Op == formulas.Exp || base.Op == formulas.Div && tree.IsInt(base.Args[0], 1) && base.Args[1].Op == formulas.Number
	case formulas.Ln, formulas.Log10:
		return e.Args[0].Op == formulas.Sqrt || e.Args[0].Op == formulas.Pow
	}
	return false
}

// rational returns the value of a literal such as 2, -1 or 3/2, or nil.
func rational(e *formulas.Expr) *big.Rat {
	switch e.Op {
	case formulas.Number:
		return e.Value
	case formulas.Neg:
		if r := rational(e.Args[0]); r != nil {
			return new(big.Rat).Neg(r)
		}
	case formulas.Div:
		if num, den := rational(e.Args[0]), rational(e.Args[1]); num != nil && den != nil && den.Sign() != 0 {
			return new(big.Rat).Quo(num, den)
		}
	}
	return nil
}

// literal returns the node for r, which must be a terminating decimal and not negative.
func literal(r *big.Rat) *formulas.Expr { return &formulas.Expr{Op: formulas.Number, Value: r} }

func withOp(e *formulas.Expr, op formulas.Op) *formulas.Expr {
	changed := *e
	changed.Op = op
	return &changed
}

// The functions below change a product as a writer would: in place, and
// without new brackets.

func negated(e *formulas.Expr) *formulas.Expr {
	switch {
	case e.Op == formulas.Neg:
		return e.Args[0]
	case tree.IsProduct(e):
		return tree.WithArg(e, 0, negated(e.Args[0]))
	}
	return formulas.New(formulas.Neg, e)
}

// times returns e*k, with k in the numerator: in front if it is a constant.
func times(e, k *formulas.Expr) *formulas.Expr {
	switch {
	case tree.IsInt(e, 1):
		return k
	case e.Op == formulas.Neg:
		return negated(times(e.Args[0], k))
	case e.Op == formulas.Div, e.Op == formulas.Mul && (tree.IsConstant(k) || e.Args[0].Op == formulas.Div):
		return tree.WithArg(e, 0, times(e.Args[0], k))
	case tree.IsConstant(k) && e.Op != formulas.Number:
		return formulas.New(formulas.Mul, k, e)
	}
	return formulas.New(formulas.Mul, e, k)
}

// over returns e/k, with k in the denominator if e has one.
func over(e, k *formulas.Expr) *formulas.Expr {
	switch {
	case e.Op == formulas.Div:
		return tree.WithArg(e, 1, times(e.Args[1], k))
	case e.Op == formulas.Mul && e.Args[0].Op == formulas.Div:
		return tree.WithArg(e, 0, over(e.Args[0], k))
	}
	return formulas.New(formulas.Div, e, k)
}

// power returns base^n, plainly if n is 1 or 1/2.
func power(base *formulas.Expr, n *big.Rat) *formulas.Expr {
	switch n.RatString() {
	case "1":
		return base
	case "1/2":
		return formulas.New(formulas.Sqrt, base)
	}
	return formulas.New(formulas.Pow, base, formulas.Rat(n))
}

// withoutFactor returns the product above s with s taken out of it.
func withoutFactor(s *site) *formulas.Expr {
	if s.under(formulas.Div) && s.index == 0 {
		return tree.WithArg(s.parent.Expr, 0, formulas.Int(1))
	}
	return s.parent.Args[1-s.index]
}

// splits yields the ways to cut a product at one of its operators, as it is
// written. Each is that operator applied to all before it and all after it:
// a/b*c gives (a/b)*c and a/(b*c).
func splits(product *formulas.Expr) iter.Seq[*formulas.Expr] {
	return func(yield func(*formulas.Expr) bool) {
		const maxFactors = 16
		var later []*formulas.Expr // the operators after the cut, last first
		for e := product; tree.IsProduct(e) && len(later) < maxFactors; e = e.Args[0] {
			tail := e.Args[1]
			for _, op := range slices.Backward(later) {
				tail = tree.WithArg(op, 0, tail)
			}
			if !yield(tree.WithArg(e, 1, tail)) {
				return
			}
			later = append(later, e)
		}
	}
}
