package algebra

import (
	"fmt"
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// An operator is all that the algebra knows of one formulas.Op. It has a value or a truth.
type operator struct {
	value translation
	truth func(in env, e *formulas.Expr) bool

	branches bool // it picks one of several formulas
	searches bool // it picks one place in a range
	adds     bool // it has an addition theorem
}

// operators has a row for each. As the rows refer back to it, init fills it in.
var operators map[formulas.Op]operator

func init() {
	operators = map[formulas.Op]operator{
		formulas.Number: {value: func(_ env, e *formulas.Expr) exact.Value { return exact.Num(poly.FromBig(e.Value)) }},
		formulas.Symbol: {value: symbol},
		formulas.Pi:     {value: func(in env, _ *formulas.Expr) exact.Value { return in.w.Store.Pi.Value() }},
		formulas.Inf:    {value: func(env, *formulas.Expr) exact.Value { panic(&exact.Failure{Reason: "inf is not a limit here"}) }},
		formulas.Call:   {value: call},

		formulas.Neg: {value: unary(func(_ env, v exact.Value) exact.Value { return v.Neg() })},
		formulas.Add: {value: sum},
		formulas.Sub: {value: sum},
		formulas.Mul: {value: binary(func(_ env, v, u exact.Value) exact.Value { return v.Mul(u) })},
		formulas.Div: {value: binary(quotient)},
		formulas.Pow: {value: binary(power)},

		formulas.Less:      {truth: compare},
		formulas.LessEq:    {truth: compare},
		formulas.Greater:   {truth: compare},
		formulas.GreaterEq: {truth: compare},
		formulas.Equal:     {truth: compare},
		formulas.NotEqual:  {truth: compare},
		formulas.And:       {truth: func(in env, e *formulas.Expr) bool { return in.holds(e.Args[0]) && in.holds(e.Args[1]) }},
		formulas.Or:        {truth: func(in env, e *formulas.Expr) bool { return in.holds(e.Args[0]) || in.holds(e.Args[1]) }},
		formulas.Not:       {truth: func(in env, e *formulas.Expr) bool { return !in.holds(e.Args[0]) }},

		formulas.If:   {value: conditional, branches: true},
		formulas.Min:  {value: extreme(-1), branches: true},
		formulas.Max:  {value: extreme(1), branches: true},
		formulas.Abs:  {value: unary(magnitude), branches: true},
		formulas.Sign: {value: unary(sign), branches: true},

		formulas.Sqrt:  {value: unary(sqrt)},
		formulas.Exp:   {value: total((*exact.Workspace).Exp), adds: true},
		formulas.Ln:    {value: unary(ln)},
		formulas.Log10: {value: unary(log10)},
		formulas.Sin:   {value: total((*exact.Workspace).Sin), adds: true},
		formulas.Cos:   {value: total((*exact.Workspace).Cos), adds: true},
		formulas.Tan:   {value: unary(tan), adds: true},
		formulas.Asin:  {value: unary(asin)},
		formulas.Acos:  {value: unary(acos)},
		formulas.Atan:  {value: total((*exact.Workspace).Atan)},
		formulas.Atan2: {value: binary(func(in env, y, x exact.Value) exact.Value { return in.w.Atan2(y, x) })},
		formulas.Sinh:  {value: total(sinh), adds: true},
		formulas.Cosh:  {value: total(cosh), adds: true},
		formulas.Tanh:  {value: total(tanh), adds: true},
		formulas.Asinh: {value: total(asinh)},
		formulas.Acosh: {value: unary(acosh)},
		formulas.Atanh: {value: unary(atanh)},
		formulas.Erf:   {value: total((*exact.Workspace).Erf)},

		formulas.Erfc:   {value: total(erfc)},
		formulas.Gamma:  {value: total((*exact.Workspace).Gamma)},
		formulas.EllipK: {value: unary(ellipK)},
		formulas.EllipE: {value: total((*exact.Workspace).EllipE)},
		formulas.Floor:  {value: unary(floor)},
		formulas.Ceil:   {value: unary(ceil)},

		formulas.Sum:      {value: series},
		formulas.Integral: {value: integral},
		formulas.Diff:     {value: derivative},
		formulas.Prime:    {value: prime},
		formulas.Root:     {value: root, searches: true},
		formulas.Argmax:   {value: extremum(1), searches: true},
		formulas.Argmin:   {value: extremum(-1), searches: true},
	}
}

// eval returns the value of e in the case at hand.
func (in env) eval(e *formulas.Expr) exact.Value {
	in.w.Ring.Spend(1)
	value := operators[e.Op].value
	if value == nil {
		exact.Fail(fmt.Sprintf("the algebra knows no value of the operator `%v`", e.Op))
	}
	return value(in, e)
}

// holds decides the condition e.
func (in env) holds(e *formulas.Expr) bool {
	truth := operators[e.Op].truth
	if truth == nil {
		exact.Fail(fmt.Sprintf("the algebra knows no condition with the operator `%v`", e.Op))
	}
	return truth(in, e)
}

// A translation is the value of an operator.
type translation = func(in env, e *formulas.Expr) exact.Value

// total translates a function that has a value everywhere.
func total(f func(*exact.Workspace, exact.Value) exact.Value) translation {
	return func(in env, e *formulas.Expr) exact.Value { return f(in.w, in.eval(e.Args[0])) }
}

func unary(f func(env, exact.Value) exact.Value) translation {
	return func(in env, e *formulas.Expr) exact.Value { return f(in, in.eval(e.Args[0])) }
}

func binary(f func(in env, v, u exact.Value) exact.Value) translation {
	return func(in env, e *formulas.Expr) exact.Value { return f(in, in.eval(e.Args[0]), in.eval(e.Args[1])) }
}

// isPiecewise reports whether e picks among formulas.
func isPiecewise(e *formulas.Expr) bool {
	return operators[e.Op].branches || slices.ContainsFunc(e.Args, isPiecewise)
}
