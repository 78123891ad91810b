package formulas

import (
	"fmt"
	"math/big"

	"github.com/derive/derive/formulas/units"
)

// A Definition gives a name, or a function of Params, its meaning.
type Definition struct {
	Params []string
	Body   *Expr
}

// A Signature gives the dimensions of a function that has no formula.
type Signature struct {
	Arguments []units.Dimension
	Value     units.Dimension
}

// A Scope checks the dimensions of formulas over a set of names. A name that
// it lacks fits any dimension, so that one mistake is reported once. Its maps
// must not change after first use, and it is not safe for concurrent use.
type Scope struct {
	Dimensions  map[string]units.Dimension
	Definitions map[string]Definition
	Signatures  map[string]Signature

	checked map[string]checkedName
}

type checkedName struct {
	kind kind
	free bool
	err  *Error
}

// A function is checked at each call, so functions that call others twice
// take exponential time. Real models need some hundred visits.
const (
	maxVisits    = 200_000
	maxCallDepth = 200
)

// Dimension returns the dimension of the value e; free is set if, like 0, it
// fits any. The error is an *Error.
func (s *Scope) Dimension(e *Expr) (d units.Dimension, free bool, err error) {
	c := checker{Scope: s}
	dim := c.number(e, nil)
	if c.err != nil {
		return d, false, c.err
	}
	dim = c.resolve(dim)
	return dim.known, len(dim.open) > 0, nil
}

// CheckCondition checks that e is a condition that compares like with like.
func (s *Scope) CheckCondition(e *Expr) error {
	c := checker{Scope: s}
	c.condition(e, nil)
	return c.result()
}

// CheckDefinition checks the definition of name: for a function, that some
// arguments suit it.
func (s *Scope) CheckDefinition(name string) error {
	c := checker{Scope: s}
	c.define(name)
	return c.result()
}

// A kind is what the checker knows about a value.
type kind struct {
	dim       dimension
	condition bool
	constant  *big.Rat // the value, if it is a small rational
	anyValue  bool     // it might be a constant: a parameter, or a name the scope lacks
}

// A binding is a link in the chain of bound names and parameters.
type binding struct {
	name  string
	kind  kind
	outer *binding
}

type checker struct {
	*Scope
	unifier
	visits, depth int
	err           *Error // the first fault; later ones may follow from it
}

func (c *checker) result() error {
	if c.err != nil {
		return c.err
	}
	return nil
}

func (c *checker) fail(e *Expr, format string, args ...any) {
	if c.err == nil {
		c.err = errorAt(e.Offset, format, args...)
	}
}

func (c *checker) unknown() kind { return kind{dim: c.fresh(), anyValue: true} }

func (c *checker) numeric(e *Expr, env *binding) kind {
	k := c.check(e, env)
	if k.condition {
		c.fail(e, "a condition stands where a number is needed; write if(condition, a, b)")
	}
	return k
}

func (c *checker) number(e *Expr, env *binding) dimension { return c.numeric(e, env).dim }

func (c *checker) condition(e *Expr, env *binding) {
	if k := c.check(e, env); !k.condition && !k.anyValue {
		c.fail(e, "a number stands where a condition is needed, such as `x > 0`")
	}
}

// alike requires a and b to be one dimension; format describes b, then a.
func (c *checker) alike(e *Expr, a, b dimension, format string) {
	if !c.unify(a, b) {
		c.fail(e, format, c.resolve(b).known.Describe(), c.resolve(a).known.Describe())
	}
}

func (c *checker) check(e *Expr, env *binding) kind {
	if c.visits++; c.visits > maxVisits {
		c.fail(e, "with its functions written out, this has more than %d terms", maxVisits)
	}
	if c.err != nil {
		return kind{}
	}
	k := c.operator(e, env)
	if !k.dim.known.Valid() {
		c.fail(e, "the powers of units here are too large")
	}
	return k
}

func (c *checker) operator(e *Expr, env *binding) kind {
	row := &syntaxes[e.Op]
	switch {
	case row.dimension == nil || len(e.Args) < e.Op.Arity():
		c.fail(e, "this is no operator, or it lacks an argument")
		return kind{}
	case row.form == function && len(c.Definitions[row.spelling].Params) > 0:
		return c.call(&Expr{Op: Call, Name: row.spelling, Args: e.Args, Offset: e.Offset}, env)
	}
	return row.dimension(c, e, env)
}

func (c *checker) literal(e *Expr, _ *binding) kind {
	if e.Value.Sign() == 0 {
		return kind{dim: c.fresh(), constant: e.Value}
	}
	return kind{constant: e.Value}
}

func (c *checker) infinity(*Expr, *binding) kind   { return kind{dim: c.fresh()} }
func (c *checker) name(e *Expr, env *binding) kind { return c.symbol(e.Name, env) }

// pure checks an operator whose arguments and value have no dimension.
func (c *checker) pure(e *Expr, env *binding) kind {
	for _, arg := range e.Args {
		c.alike(e, c.number(arg, env), dimension{}, "`"+e.Op.String()+"` needs %s, not %s")
	}
	return kind{}
}

func (c *checker) negation(e *Expr, env *binding) kind {
	k := c.numeric(e.Args[0], env)
	k.constant = fold(Sub, new(big.Rat), k.constant)
	return k
}

func (c *checker) squareRoot(e *Expr, env *binding) kind {
	return kind{dim: c.number(e.Args[0], env).pow(big.NewRat(1, 2))}
}

func (c *checker) logic(e *Expr, env *binding) kind {
	for _, arg := range e.Args {
		c.condition(arg, env)
	}
	return kind{condition: true}
}

func (c *checker) choice(e *Expr, env *binding) kind {
	c.condition(e.Args[0], env)
	a := c.number(e.Args[1], env)
	c.alike(e, a, c.number(e.Args[2], env), "the branches of `if` are %[2]s and %[1]s")
	return kind{dim: a}
}

// extreme checks an operator whose arguments and value all have one dimension.
func (c *checker) extreme(e *Expr, env *binding) kind {
	message := "cannot compare %[2]s with %[1]s"
	if e.Op == Equal {
		message = "the left side is %[2]s but the right side is %[1]s"
	}
	first := c.number(e.Args[0], env)
	for _, arg := range e.Args[1:] {
		c.alike(e, first, c.number(arg, env), message)
	}
	return kind{dim: first}
}

// direction checks an operator that makes a pure number of arguments of any one dimension.
func (c *checker) direction(e *Expr, env *binding) kind {
	c.extreme(e, env)
	return kind{}
}

func (c *checker) comparison(e *Expr, env *binding) kind {
	c.extreme(e, env)
	return kind{condition: true}
}

func (c *checker) arithmetic(e *Expr, env *binding) kind {
	a, b := c.numeric(e.Args[0], env), c.numeric(e.Args[1], env)
	k := kind{dim: a.dim, constant: fold(e.Op, a.constant, b.constant), anyValue: a.anyValue || b.anyValue}
	switch e.Op {
	case Add:
		c.alike(e, a.dim, b.dim, "cannot add %s to %s")
	case Sub:
		c.alike(e, a.dim, b.dim, "cannot subtract %s from %s")
	default:
		// In a product a literal 0 is a plain factor: 0*k is a k.
		if e.Args[0].Op == Number {
			a.dim = dimension{}
		}
		if e.Args[1].Op == Number {
			b.dim = dimension{}
		}
		if e.Op == Div {
			b.dim = b.dim.inverse()
		}
		k.dim = a.dim.mul(b.dim)
	}
	return k
}

func (c *checker) power(e *Expr, env *binding) kind {
	base, exponent := c.numeric(e.Args[0], env), c.numeric(e.Args[1], env)
	c.alike(e, exponent.dim, dimension{}, "an exponent must be %s, not %s")
	switch {
	case exponent.constant != nil && small(exponent.constant):
		return kind{dim: base.dim.pow(exponent.constant), constant: fold(Pow, base.constant, exponent.constant)}
	case exponent.anyValue:
		return c.unknown()
	}
	c.alike(e, base.dim, dimension{}, "this exponent needs %s as its base, not %s; divide by a reference value, as in (K/K0)^m")
	return kind{}
}

// bound returns the dimensions of the function and of the name that e binds in it.
func (c *checker) bound(e *Expr, env *binding) (f, x dimension) {
	x = c.number(e.Args[1], env)
	for _, limit := range e.Args[2:] {
		c.alike(e, x, c.number(limit, env), "the limits are %[2]s and %[1]s")
	}
	return c.number(e.Args[0], &binding{e.Name, kind{dim: x}, env}), x
}

func (c *checker) integral(e *Expr, env *binding) kind {
	f, x := c.bound(e, env)
	return kind{dim: f.mul(x)}
}

func (c *checker) series(e *Expr, env *binding) kind {
	for _, limit := range e.Args[1:] {
		c.alike(e, c.number(limit, env), dimension{}, "a limit of `sum` must be %s, not %s")
	}
	return kind{dim: c.number(e.Args[0], &binding{e.Name, kind{}, env})}
}

func (c *checker) derivative(e *Expr, env *binding) kind {
	f, x := c.bound(e, env)
	return kind{dim: f.mul(x.inverse())}
}

func (c *checker) place(e *Expr, env *binding) kind {
	_, x := c.bound(e, env)
	return kind{dim: x}
}

func (c *checker) symbol(name string, env *binding) kind {
	for b := env; b != nil; b = b.outer {
		if b.name == name {
			return b.kind
		}
	}
	if d, ok := c.Dimensions[name]; ok {
		return kind{dim: dimension{known: d}}
	}
	if def, ok := c.Definitions[name]; ok && len(def.Params) == 0 {
		return c.define(name)
	}
	return c.unknown()
}

// define checks a definition on its own, once.
func (c *checker) define(name string) kind {
	done, ok := c.checked[name]
	if def, defined := c.Definitions[name]; !defined {
		return c.unknown()
	} else if !ok {
		if c.checked == nil {
			c.checked = map[string]checkedName{}
		}
		c.checked[name] = checkedName{kind: kind{anyValue: true}, free: true} // ends a cycle
		inner := checker{Scope: c.Scope}
		var env *binding
		for _, p := range def.Params {
			env = &binding{p, inner.unknown(), env}
		}
		done.kind = inner.check(def.Body, env)
		done.kind.dim = inner.resolve(done.kind.dim)
		done.free = len(done.kind.dim.open) > 0
		if done.err = inner.err; done.err != nil && done.err.In == "" {
			done.err.In = name
		}
		c.checked[name] = done
	}
	if c.err == nil {
		c.err = done.err
	}
	if done.free {
		done.kind.dim = c.fresh()
	}
	return done.kind
}

func (c *checker) call(e *Expr, env *binding) kind {
	if s, ok := c.Signatures[e.Name]; ok && len(s.Arguments) == len(e.Args) {
		for i, arg := range e.Args {
			c.alike(e, c.number(arg, env), dimension{known: s.Arguments[i]}, "`"+e.Name+"` takes %s here, not %s")
		}
		return kind{dim: dimension{known: s.Value}}
	}
	def, ok := c.Definitions[e.Name]
	if !ok || len(def.Params) != len(e.Args) {
		return c.unknown()
	}
	c.define(e.Name)
	var inner *binding
	for i, p := range def.Params {
		inner = &binding{p, c.check(e.Args[i], env), inner}
	}
	if c.depth >= maxCallDepth {
		c.fail(e, "functions call each other more than %d deep", maxCallDepth)
	}
	if c.err != nil {
		return kind{}
	}
	c.depth++
	k := c.check(def.Body, inner)
	c.depth--
	if c.err != nil && c.err.In == "" {
		// The body is sound on its own, so the arguments are at fault.
		if c.err.Offset = e.Offset; c.depth == 0 {
			c.err.Message = fmt.Sprintf("in this call of `%s`: %s", e.Name, c.err.Message)
		}
	}
	return k
}

// small reports whether r can be the exponent of a unit.
func small(r *big.Rat) bool { return r.Num().BitLen() < 24 && r.Denom().BitLen() < 24 }

// fold returns a op b if both are small rationals and so is the result, else nil.
func fold(op Op, a, b *big.Rat) *big.Rat {
	if a == nil || b == nil || !small(a) || !small(b) {
		return nil
	}
	r := new(big.Rat)
	switch {
	case op == Add:
		return r.Add(a, b)
	case op == Sub:
		return r.Sub(a, b)
	case op == Mul:
		return r.Mul(a, b)
	case op == Div && b.Sign() != 0:
		return r.Quo(a, b)
	case op == Pow && b.IsInt() && b.Sign() >= 0 && b.Num().BitLen() < 5:
		return r.SetFrac(new(big.Int).Exp(a.Num(), b.Num(), nil), new(big.Int).Exp(a.Denom(), b.Num(), nil))
	}
	return nil
}
