package formulas

import (
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/conf"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// The limits of one formula. The longest in a textbook has some hundred nodes.
const (
	maxLength   = 50_000 // bytes
	maxNodes    = 10_000 // chained comparisons share nodes, so length does not bound this
	maxDepth    = 1000   // a sum is as deep as it has terms
	maxDigits   = 100
	maxExponent = 300 // of a number such as 1e300, which float64 still holds
)

// Parse reads a formula. Its error is an *Error.
func Parse(text string) (*Expr, error) { return ParseHiding(text, nil) }

// ParseHiding is Parse for a formula that may call functions of its author's own.
// Their names hide the built-in ones, so that a new built-in changes no formula.
func ParseHiding(text string, own []string) (*Expr, error) {
	e, err := parse(text, own)
	if err != nil {
		return nil, err
	}
	return e, nil
}

func parse(text string, own []string) (*Expr, *Error) {
	if len(text) > maxLength {
		return nil, errorAt(0, "the formula is longer than %d characters; split it into defines", maxLength)
	}
	s, err := scan(text)
	if err != nil {
		return nil, err
	}
	tree, parseErr := parser.ParseWithConfig(string(s.out), &conf.Config{})
	if parseErr != nil {
		var place *file.Error
		offset := 0
		if errors.As(parseErr, &place) {
			offset = s.origin[min(place.From, len(s.origin)-1)]
			if s.src[min(offset, len(s.src)-1)] == ',' {
				return nil, errorAt(offset, "a comma only separates arguments; write numbers as 10600 or 2.5")
			}
			if before := string(s.src[:min(offset, len(s.src))]); strings.Count(before, "(")-strings.Count(before, ")") > maxDepth {
				return nil, tooDeep(offset)
			}
		}
		return nil, errorAt(offset, "the formula cannot be read from here on")
	}
	c := converter{scanner: s, own: own}
	return c.convert(tree.Node, 0, false)
}

func tooDeep(offset int) *Error {
	return errorAt(offset, "the formula nests more than %d deep; split it into defines", maxDepth)
}

// A converter turns expr's tree into ours.
type converter struct {
	*scanner
	own   []string // functions that hide the built-in ones
	nodes int
}

// convert converts n, which may be infinite only if it is a limit.
func (c *converter) convert(n ast.Node, depth int, limit bool) (*Expr, *Error) {
	from := n.Location().From
	e := &Expr{Offset: c.origin[from]}
	if c.nodes++; c.nodes > maxNodes {
		return nil, errorAt(e.Offset, "the formula has more than %d terms; split it into defines", maxNodes)
	}
	if depth > maxDepth {
		return nil, tooDeep(e.Offset)
	}
	var args []ast.Node
	var err *Error
	order := 0
	switch n := n.(type) {
	case *ast.IntegerNode:
		e.Op = Number
		e.Value, err = exact(c.numbers[from], e.Offset)
	case *ast.IdentifierNode:
		e.Op, e.Name = Symbol, nameOf(n)
		if op, ok := spelled(e.Name, constant, constant); ok {
			e.Op, e.Name = op, ""
		}
		if e.Op == Inf && !limit {
			err = errorAt(e.Offset, "`inf` can only be a limit, as in integral(f, x, 0, inf)")
		}
	case *ast.UnaryNode:
		if n.Operator == "+" {
			return c.convert(n.Node, depth+1, limit)
		}
		e.Op, _ = spelled(n.Operator, prefix, prefix)
		args = []ast.Node{n.Node}
	case *ast.BinaryNode:
		// A chain such as 0 < x < L arrives joined by &&.
		e.Op, _ = spelled(strings.Replace(n.Operator, "&&", "and", 1), infix, relation)
		args = []ast.Node{n.Left, n.Right}
	case *ast.CallNode:
		args, order, err = c.call(e, n)
	}
	if err == nil && e.Op == 0 {
		err = errorAt(e.Offset, "the formula cannot be read from here on")
	}
	if err != nil {
		return nil, err
	}
	for i, arg := range args {
		a, err := c.convert(arg, depth+1, limit && e.Op == Neg || i > 0 && e.Op.Binds() && e.Op != Diff || e.Op == Call && len(args) == 1)
		if err != nil {
			return nil, err
		}
		e.Args = append(e.Args, a)
	}
	if order > 0 && !e.takesPrimes() {
		return nil, errorAt(e.Offset, "only a function of one argument takes a prime; write diff(f, x, at)")
	}
	return primed(e, order), nil
}

func nameOf(n *ast.IdentifierNode) string {
	return strings.ReplaceAll(strings.TrimRight(n.Value[1:], "$"), "$", ".")
}

// call fills in e for the call n and returns the arguments still to convert, and the number of its primes.
func (c *converter) call(e *Expr, n *ast.CallNode) (args []ast.Node, order int, err *Error) {
	callee, ok := n.Callee.(*ast.IdentifierNode)
	if !ok {
		return nil, 0, errorAt(e.Offset, "an operator is missing here; write `*` for a product")
	}
	args, err = c.function(e, nameOf(callee), n.Arguments)
	return args, strings.Count(callee.Value, "$$"), err
}

// function fills in e for a call of name, and returns those of args that are formulas.
func (c *converter) function(e *Expr, name string, args []ast.Node) ([]ast.Node, *Error) {
	op, builtin := Function(name)
	switch {
	case name == "log":
		return nil, errorAt(e.Offset, "`log` is ambiguous; write `ln` or `log10`")
	case name == "pi" || name == "inf":
		return nil, errorAt(e.Offset, "`%s` is not a function; write `*` for a product", name)
	case !builtin || slices.Contains(c.own, name):
		e.Op, e.Name = Call, name
		return args, nil
	}
	e.Op = op
	usage, fits := op.usage(len(args))
	if !fits {
		return nil, errorAt(e.Offset, "wrong number of arguments; write %s", usage)
	}
	if !op.Binds() {
		return args, nil
	}
	if bound, ok := args[1].(*ast.IdentifierNode); ok {
		e.Name = nameOf(bound)
	}
	if e.Name == "" || e.Name == "pi" || e.Name == "inf" || strings.Contains(e.Name, ".") {
		return nil, errorAt(e.Offset, "the x of %s must be a plain name", usage)
	}
	return append([]ast.Node{args[0]}, args[2:]...), nil
}

// exact reads a decimal literal without rounding.
func exact(literal string, offset int) (*big.Rat, *Error) {
	if n, err := strconv.ParseUint(literal, 10, 63); err == nil {
		return new(big.Rat).SetUint64(n), nil
	}
	mantissa, exponent, scientific := strings.Cut(strings.ToLower(literal), "e")
	if len(mantissa) > maxDigits {
		return nil, errorAt(offset, "a number may have at most %d digits", maxDigits)
	}
	if n, err := strconv.Atoi(exponent); scientific && (err != nil || n > maxExponent || n < -maxExponent) {
		return nil, errorAt(offset, "the exponent of a number must lie within ±%d", maxExponent)
	}
	r, ok := new(big.Rat).SetString(literal)
	if !ok {
		return nil, errorAt(offset, "this is not a number")
	}
	return r, nil
}
