package diagnose

import (
	"slices"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// The rules for signs, operators, functions and brackets.

// flipSigns changes a sign that is written.
func flipSigns(ed *editor, s *site) {
	switch s.Op {
	case formulas.Neg:
		ed.offer(Sign, s, s.Args[0], "")
	case formulas.Add:
		ed.changeOperator(Sign, s, formulas.Sub, withOp(s.Expr, formulas.Sub))
	case formulas.Sub:
		ed.changeOperator(Sign, s, formulas.Add, withOp(s.Expr, formulas.Add))
	}
}

func (ed *editor) changeOperator(cause Cause, s *site, op formulas.Op, replacement *formulas.Expr) {
	operand := s.Args[1].String()
	if tree.IsSum(s.Args[1]) || tree.IsProduct(s.Args[1]) && tree.IsProduct(s.Expr) {
		operand = "(" + operand + ")"
	}
	ed.offer(cause, s, replacement, "the "+s.Op.String()+" before "+operand+" should be "+op.String())
}

// reverseSoleDifference blames a wrong sign on a - b or ln(a/b) if the formula
// has only one such thing. Among several there is no telling which is reversed.
func reverseSoleDifference(ed *editor, s *site) {
	if s.parent != nil {
		return
	}
	found := slices.DeleteFunc(slices.Clone(ed.sites), func(d *site) bool {
		return d.Op != formulas.Sub && !(d.Op == formulas.Div && d.under(formulas.Ln, formulas.Log10))
	})
	if len(found) == 1 {
		ed.offer(Sign, found[0], reversed(found[0].Expr), "")
	}
}

func reversed(e *formulas.Expr) *formulas.Expr { return formulas.New(e.Op, e.Args[1], e.Args[0]) }

// negateTerms supplies a minus sign that is not written.
func negateTerms(ed *editor, s *site) {
	switch {
	case s.parent == nil && s.isTerm():
		ed.offer(Sign, s, negated(s.Expr), "the sign is reversed")
	case s.Op == formulas.Sub:
		ed.offer(Sign, s, reversed(s.Expr), "")
	case s.isTerm():
		ed.offer(Sign, s, negated(s.Expr), "")
	}
}

// mistakenFor lists what each operator and function is written in place of.
var mistakenFor = map[formulas.Op][]formulas.Op{
	formulas.Add: {formulas.Mul, formulas.Div}, formulas.Sub: {formulas.Mul, formulas.Div},
	formulas.Mul: {formulas.Div, formulas.Add, formulas.Sub}, formulas.Div: {formulas.Mul, formulas.Add, formulas.Sub},
	formulas.Pow: {formulas.Mul},

	formulas.Less: {formulas.Greater}, formulas.LessEq: {formulas.GreaterEq}, formulas.And: {formulas.Or},
	formulas.Greater: {formulas.Less}, formulas.GreaterEq: {formulas.LessEq}, formulas.Or: {formulas.And},
	formulas.Min: {formulas.Max}, formulas.Max: {formulas.Min}, formulas.Ln: {formulas.Log10}, formulas.Log10: {formulas.Ln},
	formulas.Sin: {formulas.Cos, formulas.Tan, formulas.Sinh}, formulas.Cos: {formulas.Sin, formulas.Tan, formulas.Cosh},
	formulas.Tan:  {formulas.Sin, formulas.Cos, formulas.Atan, formulas.Tanh},
	formulas.Asin: {formulas.Acos, formulas.Atan}, formulas.Acos: {formulas.Asin, formulas.Atan},
	formulas.Atan: {formulas.Asin, formulas.Acos, formulas.Tan},
	formulas.Sinh: {formulas.Cosh, formulas.Tanh, formulas.Sin}, formulas.Cosh: {formulas.Sinh, formulas.Tanh, formulas.Cos},
	formulas.Tanh: {formulas.Sinh, formulas.Cosh, formulas.Tan},

	formulas.Floor: {formulas.Ceil}, formulas.Ceil: {formulas.Floor}, formulas.Erf: {formulas.Erfc}, formulas.Erfc: {formulas.Erf},
	formulas.EllipK: {formulas.EllipE}, formulas.EllipE: {formulas.EllipK},
}

func swapOperators(ed *editor, s *site) {
	if isArithmetic(s.Expr) && !(s.isExponent() && rational(s.Expr) != nil) {
		for _, op := range mistakenFor[s.Op] {
			ed.changeOperator(Operator, s, op, withOp(s.Expr, op))
		}
	}
}

func swapFunctions(ed *editor, s *site) {
	if !isArithmetic(s.Expr) {
		for _, op := range mistakenFor[s.Op] {
			ed.offer(Operator, s, withOp(s.Expr, op), "")
		}
	}
}

// regroupOperators changes an operator in the text rather than in the tree, so
// that precedence groups the rest anew: a + b + c becomes a + b*c.
func regroupOperators(ed *editor, s *site) {
	if tree.IsSum(s.Expr) && tree.IsSum(s.Args[0]) {
		left := s.Args[0]
		for _, op := range mistakenFor[s.Op] {
			ed.changeOperator(Operator, s, op, tree.WithArg(left, 1, formulas.New(op, left.Args[1], s.Args[1])))
		}
	}
	for cut := range splits(s.Expr) {
		ed.offer(Operator, s, withOp(cut, formulas.Add), "")
		ed.offer(Operator, s, withOp(cut, formulas.Sub), "")
	}
	if s.Op == formulas.Mul && s.Args[1].Op == formulas.Number { // an exponent that sank to the line
		last := s.kids[0]
		for last.Op == formulas.Mul {
			last = last.kids[1]
		}
		ed.offer(Exponent, s, last.within(s.kids[0], formulas.New(formulas.Pow, last.Expr, s.Args[1])), "")
	}
}

// moveBrackets adds, drops or moves one pair of brackets.
func moveBrackets(ed *editor, s *site) {
	if !isArithmetic(s.Expr) {
		return
	}
	regroup := func(e *formulas.Expr) { ed.offer(Operator, s, e, "") }
	left, right := s.Args[0], s.Args[1]
	if isArithmetic(left) { // (a + b)*c to a + b*c
		regroup(tree.WithArg(left, 1, tree.WithArg(s.Expr, 0, left.Args[1])))
	}
	if isArithmetic(right) { // a*(b + c) to a*b + c
		regroup(tree.WithArg(right, 0, tree.WithArg(s.Expr, 1, right.Args[0])))
	}
	for cut := range splits(s.Expr) { // a/b*c*d to a/(b*c*d)
		regroup(cut)
	}
	if !tree.IsSum(s.Expr) {
		return
	}
	for cut := range splits(left) { // a*b*c + d to a*(b*c + d)
		regroup(tree.WithArg(cut, 1, tree.WithArg(s.Expr, 0, cut.Args[1])))
	}
	for first := s.kids[1]; tree.IsProduct(first.Expr) && !ed.done(); { // a + b*c/d to (a + b)*c/d
		first = first.kids[0]
		regroup(first.within(s.kids[1], tree.WithArg(s.Expr, 1, first.Expr)))
	}
}

// moveFunctions makes a root, or another function, cover more or less.
func moveFunctions(ed *editor, s *site) {
	if !isFunction(s.Expr) {
		return
	}
	arg := s.Args[0]
	apply := func(e *formulas.Expr) *formulas.Expr { return tree.WithArg(s.Expr, 0, e) }
	for top := s.parent; top != nil && isArithmetic(top.Expr) && !ed.done(); top = top.parent {
		ed.offer(Operator, top, apply(s.within(top, arg)), "")
	}
	cuts := slices.Collect(splits(arg))
	if isArithmetic(arg) {
		cuts = append(cuts, arg)
	}
	for _, cut := range cuts {
		for i, part := range cut.Args {
			ed.offer(Operator, s, tree.WithArg(cut, i, apply(part)), "")
		}
	}
}

// crossTheBar moves a factor between numerator and denominator. A 2 on the
// wrong side is better called a factor of 4.
func crossTheBar(ed *editor, s *site) {
	if tree.IsProduct(s.Expr) || !s.under(formulas.Mul, formulas.Div) || tree.IsInt(s.Expr, 2) {
		return
	}
	top, below := s, false
	for ; top.under(formulas.Mul, formulas.Div); top = top.parent {
		below = below != (top.under(formulas.Div) && top.index == 1)
	}
	rest := s.parent.within(top, withoutFactor(s))
	if below {
		ed.offer(Operator, top, times(rest, s.Expr), s.String()+" should multiply, not divide")
	} else {
		ed.offer(Operator, top, over(rest, s.Expr), s.String()+" should divide, not multiply")
	}
}

func invertQuotients(ed *editor, s *site) {
	if s.Op == formulas.Div {
		ed.offer(Operator, s, reversed(s.Expr), s.String()+" is upside down")
	}
}
