package formulas

import (
	"iter"
	"strings"
)

// An Op says what a node computes from its Args.
type Op uint8

// The operators. Each takes the arguments shown, or else the usual one or two.
// Their numbers never change, and their order means nothing: a new one goes last.
const (
	Number Op = iota + 1
	Symbol
	Pi
	Inf  // only as a limit, or as the argument of a Call
	Call // the defined function Name, of Args

	Neg
	Add
	Sub
	Mul
	Div
	Pow

	Less
	LessEq
	Greater
	GreaterEq
	Equal
	NotEqual
	And
	Or
	Not

	If  // condition, then, else
	Min // two or more
	Max // two or more
	Abs
	Sign
	Sqrt
	Exp
	Ln
	Log10
	Sin
	Cos
	Tan
	Asin
	Acos
	Atan
	Atan2 // y, x
	Sinh
	Cosh
	Tanh
	Asinh
	Acosh
	Atanh

	Integral // f, from, to; binds Name in f, as do the rest
	Diff     // f, at
	Root     // f, from, to
	Argmax   // f, from, to
	Argmin   // f, from, to

	Erf
	Prime // the derivative of the function of one argument that Args[0] applies, or of the Prime there
	Erfc
	Gamma
	EllipK // of the parameter m = k², as is EllipE
	EllipE
	Floor
	Ceil
	Sum // f, from, to; binds Name in f
)

// A syntax is all that the language knows of an operator, short of its value.
type syntax struct {
	spelling   string
	form       form
	parameters string // as a call lists them; "..." stands for any more
	precedence int
	dimension  func(c *checker, e *Expr, env *binding) kind
	typeset    func(t typesetter, e *Expr) string
	// applied is set if it is typeset as a name before its argument, so that a power of it needs brackets.
	applied bool
}

// A form says how an operator is written.
type form uint8

const (
	leaf     form = iota + 1 // as a number or a name of the author's
	constant                 // pi
	prefix                   // -a
	infix                    // a + b
	relation                 // a < b
	function                 // sin(a)
	binder                   // integral(f, x, a, b)
	primes                   // f'(a)
)

// syntaxes has a row for each operator.
var syntaxes [256]syntax

// The rows refer to functions that refer to the table.
func init() {
	type c = *checker
	type t = typesetter
	// pure is a function of a pure number.
	pure := func(spelling string, typeset func(t, *Expr) string) syntax {
		return syntax{spelling, function, "x", precAtom, c.pure, typeset, true}
	}
	compares := func(spelling string) syntax {
		return syntax{spelling, relation, "a, b", precCompare, c.comparison, t.comparison, false}
	}
	syntaxes = [256]syntax{
		Number: {"number", leaf, "", precAtom, c.literal, t.literal, false},
		Symbol: {"symbol", leaf, "", precAtom, c.name, t.symbol, false},
		Call:   {"call", leaf, "", precAtom, c.call, t.call, false},
		Pi:     {"pi", constant, "", precAtom, c.pure, letter('π'), false},
		Inf:    {"inf", constant, "", precAtom, c.infinity, letter('∞'), false},

		Neg: {"-", prefix, "a", precNeg, c.negation, t.negation, false},
		Add: {"+", infix, "a, b", precSum, c.arithmetic, t.sum, false},
		Sub: {"-", infix, "a, b", precSum, c.arithmetic, t.sum, false},
		Mul: {"*", infix, "a, b", precProduct, c.arithmetic, t.product, false},
		Div: {"/", infix, "a, b", precProduct, c.arithmetic, t.quotient, false},
		Pow: {"^", infix, "a, b", precPow, c.power, t.power, false},

		Less: compares("<"), LessEq: compares("<="), Greater: compares(">"), GreaterEq: compares(">="),
		Equal: compares("=="), NotEqual: compares("!="),
		And: {"and", infix, "a, b", precAnd, c.logic, t.connective, false},
		Or:  {"or", infix, "a, b", precOr, c.logic, t.connective, false},
		Not: {"not", prefix, "a", precNot, c.logic, t.not, false},

		If:    {"if", function, "condition, a, b", precAtom, c.choice, t.piecewise, false},
		Min:   {"min", function, "a, b, ...", precAtom, c.extreme, named("min"), false},
		Max:   {"max", function, "a, b, ...", precAtom, c.extreme, named("max"), false},
		Abs:   {"abs", function, "x", precAtom, c.extreme, fenced("|", "|"), false},
		Sign:  {"sign", function, "x", precAtom, c.direction, named("sgn"), false},
		Atan2: {"atan2", function, "y, x", precAtom, c.direction, named("atan2"), true},
		Sqrt:  {"sqrt", function, "x", precAtom, c.squareRoot, t.squareRoot, true},

		Exp:   pure("exp", t.exponential),
		Ln:    pure("ln", named("ln")),
		Log10: pure("log10", t.decimalLogarithm),
		Sin:   pure("sin", named("sin")),
		Cos:   pure("cos", named("cos")),
		Tan:   pure("tan", named("tan")),
		Asin:  pure("asin", named("arcsin")),
		Acos:  pure("acos", named("arccos")),
		Atan:  pure("atan", named("arctan")),
		Sinh:  pure("sinh", named("sinh")),
		Cosh:  pure("cosh", named("cosh")),
		Tanh:  pure("tanh", named("tanh")),
		Asinh: pure("asinh", named("asinh")),
		Acosh: pure("acosh", named("acosh")),
		Atanh: pure("atanh", named("atanh")),
		Erf:   pure("erf", named("erf")),
		Erfc:  pure("erfc", named("erfc")),
		Gamma: pure("gamma", named("Γ")),

		EllipK: pure("ellipk", named("K")),
		EllipE: pure("ellipe", named("E")),
		Floor:  {"floor", function, "x", precAtom, c.pure, fenced("⌊", "⌋"), false},
		Ceil:   {"ceil", function, "x", precAtom, c.pure, fenced("⌈", "⌉"), false},

		Prime: {"'", primes, "f", precAtom, c.prime, t.prime, true},

		Integral: {"integral", binder, "f, x, from, to", precAtom, c.integral, t.integral, false},
		Sum:      {"sum", binder, "f, k, from, to", precAtom, c.series, t.series, false},
		Diff:     {"diff", binder, "f, x, at", precAtom, c.derivative, t.derivative, false},
		Root:     {"root", binder, "f, x, from, to", precAtom, c.place, t.place, false},
		Argmax:   {"argmax", binder, "f, x, from, to", precAtom, c.place, t.place, false},
		Argmin:   {"argmin", binder, "f, x, from, to", precAtom, c.place, t.place, false},
	}
	for op := range Ops() {
		arities[op] = syntaxes[op].arity()
	}
}

// How tightly the operators bind, loosest first.
const (
	precOr = iota
	precAnd
	precNot
	precCompare
	precSum
	precProduct
	precNeg
	precPow
	precAtom
)

// Ops yields every operator.
func Ops() iter.Seq[Op] {
	return func(yield func(Op) bool) {
		for op := Op(1); syntaxes[op].form != 0 && yield(op); {
			op++
		}
	}
}

// String returns the operator as a formula spells it.
func (op Op) String() string { return syntaxes[op].spelling }

// Binds reports whether op binds a name in its first argument.
func (op Op) Binds() bool { return syntaxes[op].form == binder }

// Compares reports whether op is one of < <= > >= == !=.
func (op Op) Compares() bool { return syntaxes[op].form == relation }

// Arity returns how many Args a node of op has. Min and Max may have more, and a Call has any number.
func (op Op) Arity() int { return arities[op] }

// arities is counted once from the rows' parameters, as the check of dimensions asks at every node.
var arities [len(syntaxes)]int

func (s *syntax) arity() int {
	parameters := strings.TrimSuffix(s.parameters, ", ...")
	switch {
	case parameters == "":
		return 0
	case s.form == binder:
		return strings.Count(parameters, ",") // its name is not among them
	}
	return strings.Count(parameters, ",") + 1
}

// Function returns the built-in function called name.
func Function(name string) (Op, bool) { return spelled(name, function, binder) }

// spelled returns the operator of either form that is spelled s.
func spelled(s string, one, other form) (Op, bool) {
	for op := range Ops() {
		if row := &syntaxes[op]; (row.form == one || row.form == other) && row.spelling == s {
			return op, true
		}
	}
	return 0, false
}

func (op Op) precedence() int { return syntaxes[op].precedence }

// usage returns how a built-in function is called, and whether that allows so many arguments.
func (op Op) usage(arguments int) (string, bool) {
	row := &syntaxes[op]
	least, variadic := op.Arity(), strings.HasSuffix(row.parameters, "...")
	if op.Binds() {
		least++ // the name that it binds
	}
	return row.spelling + "(" + row.parameters + ")", arguments == least || variadic && arguments > least
}
