package catalog

import (
	"hash/fnv"
	"math"

	"github.com/derive/derive/formulas"
)

// meets reports whether the branches of e, an if(x < a, f, g), are equal at x = a
// for all data, so that e has a kink there and no jump. It tries them at arbitrary
// data near the givens, where an equality is no accident. In doubt it reports false.
func (p *Part) meets(e *formulas.Expr, moves func(*formulas.Expr) bool) bool {
	condition := e.Args[0]
	if !condition.Op.Compares() {
		return false
	}
	x, a := condition.Args[0], condition.Args[1]
	if moves(a) {
		x, a = a, x
	}
	if x.Op != formulas.Symbol || moves(a) {
		return false
	}
	t := &trial{Part: p}
	at := map[string]float64{x.Name: t.value(a, nil)}
	return cancelled(t.value(e.Args[1], at), -t.value(e.Args[2], at)) == 0
}

// A trial evaluates arithmetic at arbitrary data. What it does not know is NaN.
type trial struct {
	*Part
	visits int
}

var trialFunctions = map[formulas.Op]func(float64) float64{
	formulas.Neg: func(x float64) float64 { return -x }, formulas.Abs: math.Abs, formulas.Sqrt: math.Sqrt,
	formulas.Exp: math.Exp, formulas.Ln: math.Log, formulas.Sin: math.Sin, formulas.Cos: math.Cos,
}

func (t *trial) value(e *formulas.Expr, env map[string]float64) float64 {
	if t.visits++; t.visits > maxExpanded || e.Op.Binds() {
		return math.NaN()
	}
	args := make([]float64, len(e.Args))
	for i, arg := range e.Args {
		args[i] = t.value(arg, env)
	}
	switch e.Op {
	case formulas.Number:
		return toFloat(e.Value)
	case formulas.Pi:
		return math.Pi
	case formulas.Symbol, formulas.Call:
		return t.named(e.Name, args, env)
	case formulas.Add:
		return cancelled(args[0], args[1])
	case formulas.Sub:
		return cancelled(args[0], -args[1])
	case formulas.Mul:
		return args[0] * args[1]
	case formulas.Div:
		return args[0] / args[1]
	case formulas.Pow:
		return math.Pow(args[0], args[1])
	case formulas.Less, formulas.LessEq:
		return args[1] - args[0] // a condition holds if it is positive
	case formulas.Greater, formulas.GreaterEq:
		return args[0] - args[1]
	case formulas.If:
		if args[0] > 0 {
			return args[1]
		} else if args[0] < 0 {
			return args[2]
		}
	}
	if f := trialFunctions[e.Op]; f != nil {
		return f(args[0])
	}
	return math.NaN()
}

// cancelled returns a + b, or 0 if that is only their rounding.
func cancelled(a, b float64) float64 {
	if math.Abs(a+b) < 1e-12*math.Abs(a) {
		return 0
	}
	return a + b
}

func (t *trial) named(name string, args []float64, env map[string]float64) float64 {
	if x, bound := env[name]; bound && len(args) == 0 {
		return x
	}
	if def := t.Define(name); def != nil {
		params := map[string]float64{}
		for i, param := range def.Params {
			params[param] = args[i]
		}
		return t.value(def.Expr, params)
	}
	hash := fnv.New32a()
	hash.Write([]byte(name))
	arbitrary := 1 + math.Sin(float64(hash.Sum32()))/1000
	if g := t.Given(name); g != nil && g.Value.SI() != 0 {
		return g.Value.SI() * arbitrary
	} else if len(args) > 0 {
		return math.NaN()
	}
	return arbitrary
}
