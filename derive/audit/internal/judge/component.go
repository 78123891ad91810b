package judge

import (
	"slices"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// ComponentsOf splits two sides that are vectors, or complex numbers, and have no
// other symbols. It returns nil if they are not that.
func (s *Scope) ComponentsOf(a, b *document.Side) (left, right []*formulas.Expr, isComplex bool) {
	x, y := a.Readings[0], b.Readings[0]
	names := s.Symbols(formulas.New(formulas.Sub, x, y))
	if len(names) == 0 || len(a.Readings)+len(b.Readings) > 2 {
		return nil, nil, false
	}
	if len(names) == 1 && (names[0] == "i" || names[0] == "j") && len(s.GivenIn[names[0]]) == 0 {
		z, ok1 := s.complexOf(x, maxComplexDepth)
		w, ok2 := s.complexOf(y, maxComplexDepth)
		if !ok1 || !ok2 {
			return nil, nil, false
		}
		return []*formulas.Expr{orZero(z.re), orZero(z.im)}, []*formulas.Expr{orZero(w.re), orZero(w.im)}, true
	}
	if slices.ContainsFunc(names, func(name string) bool { return name != document.Vector && !slices.Contains(basis, name) }) {
		return nil, nil, false
	}
	if left, right = s.vectorOf(x), s.vectorOf(y); left == nil || len(left) != len(right) {
		return nil, nil, false
	}
	for i := range left {
		left[i], right[i] = orZero(left[i]), orZero(right[i])
	}
	return left, right, false
}

// Components are trees, so that each number keeps its digits and its unit. In
// these operations on them, nil is zero.
var one = formulas.Int(1)

func orZero(e *formulas.Expr) *formulas.Expr {
	if e == nil {
		return formulas.Int(0)
	}
	return e
}

func combine(op formulas.Op, a, b *formulas.Expr) *formulas.Expr {
	switch isSum := op == formulas.Add || op == formulas.Sub; {
	case isSum && b == nil, !isSum && b == one:
		return a
	case op == formulas.Add && a == nil, op == formulas.Mul && a == one:
		return b
	case op == formulas.Sub && a == nil:
		return formulas.New(formulas.Neg, b)
	case a == nil || b == nil:
		return nil
	}
	return formulas.New(op, a, b)
}

// basis lists the unit vectors.
var basis = []string{"i\u0302", "j\u0302", "k\u0302"}

// vectorOf returns the components of e, if it is a linear combination of vectors.
func (s *Scope) vectorOf(e *formulas.Expr) []*formulas.Expr {
	each := func(v []*formulas.Expr, f func(i int) *formulas.Expr) (out []*formulas.Expr) {
		for i := range v {
			out = append(out, f(i))
		}
		return out
	}
	switch op := e.Op; {
	case op == formulas.Symbol && slices.Contains(basis, e.Name):
		v := make([]*formulas.Expr, len(basis))
		v[slices.Index(basis, e.Name)] = one
		return v
	case op == formulas.Call && e.Name == document.Vector && !slices.ContainsFunc(e.Args, s.HasSymbols):
		return slices.Clone(e.Args)
	case op == formulas.Neg:
		v := s.vectorOf(e.Args[0])
		return each(v, func(i int) *formulas.Expr { return combine(formulas.Sub, nil, v[i]) })
	case tree.IsSum(e):
		if v, w := s.vectorOf(e.Args[0]), s.vectorOf(e.Args[1]); len(v) == len(w) {
			return each(v, func(i int) *formulas.Expr { return combine(op, v[i], w[i]) })
		}
	case tree.IsProduct(e) && !s.HasSymbols(e.Args[1]):
		v := s.vectorOf(e.Args[0])
		return each(v, func(i int) *formulas.Expr { return combine(op, v[i], e.Args[1]) })
	case op == formulas.Mul && !s.HasSymbols(e.Args[0]):
		v := s.vectorOf(e.Args[1])
		return each(v, func(i int) *formulas.Expr { return combine(op, e.Args[0], v[i]) })
	}
	return nil
}

type complexTree struct{ re, im *formulas.Expr }

func (z complexTree) times(w complexTree) complexTree {
	const add, sub, mul = formulas.Add, formulas.Sub, formulas.Mul
	return complexTree{
		combine(sub, combine(mul, z.re, w.re), combine(mul, z.im, w.im)),
		combine(add, combine(mul, z.re, w.im), combine(mul, z.im, w.re)),
	}
}

func (z complexTree) conjugate() complexTree {
	return complexTree{z.re, combine(formulas.Sub, nil, z.im)}
}

func (z complexTree) squaredModulus() *formulas.Expr { return orZero(z.times(z.conjugate()).re) }

// maxComplexDepth bounds the nesting of complex arithmetic, as a product doubles the tree and a quotient quadruples it.
const maxComplexDepth = 6

// complexOf splits e, whose only symbol is the imaginary unit.
func (s *Scope) complexOf(e *formulas.Expr, depth int) (z complexTree, ok bool) {
	switch {
	case !s.HasSymbols(e):
		return complexTree{re: e}, true
	case e.Op == formulas.Symbol:
		return complexTree{im: one}, true
	case depth == 0 || len(e.Args) > 2:
		return z, false
	}
	var args [2]complexTree
	for i, arg := range e.Args {
		if args[i], ok = s.complexOf(arg, depth-1); !ok {
			return z, false
		}
	}
	switch z, w := args[0], args[1]; e.Op {
	case formulas.Neg:
		return complexTree{combine(formulas.Sub, nil, z.re), combine(formulas.Sub, nil, z.im)}, true
	case formulas.Add, formulas.Sub:
		return complexTree{combine(e.Op, z.re, w.re), combine(e.Op, z.im, w.im)}, true
	case formulas.Mul:
		return z.times(w), true
	case formulas.Div:
		divisor := orZero(w.re)
		if w.im != nil {
			z, divisor = z.times(w.conjugate()), w.squaredModulus()
		}
		return complexTree{combine(formulas.Div, z.re, divisor), combine(formulas.Div, z.im, divisor)}, true
	case formulas.Pow:
		return z.times(z), tree.IsInt(e.Args[1], 2)
	case formulas.Abs:
		return complexTree{re: formulas.New(formulas.Sqrt, z.squaredModulus())}, true
	case formulas.Exp:
		turn := complexTree{formulas.New(formulas.Cos, orZero(z.im)), formulas.New(formulas.Sin, orZero(z.im))}
		return complexTree{re: formulas.New(formulas.Exp, orZero(z.re))}.times(turn), true
	}
	return z, false
}
