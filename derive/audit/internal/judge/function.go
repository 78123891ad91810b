package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

var realFunctions = map[formulas.Op]func(float64) float64{
	formulas.Exp: math.Exp, formulas.Ln: math.Log, formulas.Log10: math.Log10,
	formulas.Sin: math.Sin, formulas.Cos: math.Cos, formulas.Tan: math.Tan,
	formulas.Asin: math.Asin, formulas.Acos: math.Acos, formulas.Atan: math.Atan,
	formulas.Sinh: math.Sinh, formulas.Cosh: math.Cosh, formulas.Tanh: math.Tanh,
	formulas.Asinh: math.Asinh, formulas.Acosh: math.Acosh, formulas.Atanh: math.Atanh,
}

const degree = math.Pi / 180

func (ev *evaluator) function(e *formulas.Expr) value {
	f := realFunctions[e.Op]
	switch e.Op {
	case formulas.Call:
		return ev.call(e)
	case formulas.Integral:
		return ev.integral(e)
	case formulas.Diff:
		return ev.derivative(e.Name, e.Args[0], ev.eval(e.Args[1]))
	case formulas.Abs:
		v := ev.eval(e.Args[0])
		return v.scaled(math.Copysign(1, v.x))
	case formulas.Min, formulas.Max:
		best := ev.eval(e.Args[0])
		for _, arg := range e.Args[1:] {
			v := ev.eval(arg)
			if ev.sum(e, best, v); (v.x < best.x) == (e.Op == formulas.Min) {
				best = v
			}
		}
		return best
	case formulas.Sin, formulas.Cos, formulas.Tan:
		return ev.angle(e.Args[0]).through(f)
	case formulas.Asin, formulas.Acos, formulas.Atan:
		return ev.inverseAngle(e.Op, ev.argument(e.Args[0]).through(f))
	}
	if f == nil {
		return ev.fail(whyNoValue)
	}
	return ev.argument(e.Args[0]).through(f)
}

// argument evaluates what a function is applied to. Units that are missing there
// are not missing from the function's value, though they may need converting.
func (ev *evaluator) argument(e *formulas.Expr) value {
	bare, coefficient, bareNumbers := ev.bare, ev.coefficient, ev.bareNumbers
	v := ev.eval(e)
	ev.bare, ev.coefficient, ev.bareNumbers = bare, coefficient, bareNumbers
	return ev.pure(v)
}

// angle evaluates the argument of a sine, which may be in unmarked degrees.
func (ev *evaluator) angle(e *formulas.Expr) value {
	unitless, quantities, converts := ev.unitless, ev.quantities, ev.converts
	ev.unitless = false
	v := ev.argument(e)
	marked := ev.quantities > quantities
	ev.unitless, ev.quantities, ev.converts = unitless, quantities, converts
	if (!marked || ev.clash != nil) && len(ev.free) == 0 && ev.yes(inDegrees, "") != (!marked && math.Abs(v.x) > 2*math.Pi && !ev.pi) {
		return v.scaled(degree)
	}
	return v
}

// inverseAngle takes a principal value into the quadrant and unit that the author may have meant.
func (ev *evaluator) inverseAngle(op formulas.Op, v value) value {
	if ev.mode.isAlgebraic() {
		return v
	}
	switch branch := ev.answer(question{topic: whichBranch}, 3); {
	case branch == 0:
	case op == formulas.Atan:
		v.x += math.Pi * float64(3-2*branch)
	case op == formulas.Asin:
		v.x = math.Pi*float64(3-2*branch) - v.x
	default:
		v.x = 2*math.Pi*float64(2-branch) - v.x
	}
	if ev.yes(inDegrees, "inverse") {
		return v.scaled(1 / degree)
	}
	return v
}

// call applies a function that the text defines, or the derivative of one.
func (ev *evaluator) call(e *formulas.Expr) value {
	if e.Name == document.Log {
		if ev.yes(logBase, "") {
			return ev.argument(e.Args[0]).through(math.Log)
		}
		return ev.argument(e.Args[0]).through(math.Log10)
	}
	if e.Name == document.Antiderivative {
		return ev.fail(whyIndefinite)
	}
	definitions := ev.functions[e.Name]
	if ev.mode == byNames || len(definitions) == 0 || slices.Contains(ev.open, e.Name+"(") {
		if plain, ok := strings.CutSuffix(e.Name, "'"); ok && len(definitions) == 0 && len(ev.functions[plain]) > 0 {
			const dummy = "(x)"
			call := &formulas.Expr{Op: formulas.Call, Name: plain, Args: []*formulas.Expr{formulas.Sym(dummy)}}
			return ev.derivative(dummy, call, ev.eval(e.Args[0]))
		}
		if len(ev.bound) > 0 {
			return ev.fail(because(e.Name + " is not defined here"))
		}
		return ev.symbol(ev.Show(e))
	}
	m := definitions[len(definitions)-1-ev.answer(question{topic: whichMeaning, name: e.Name + "("}, min(len(definitions), maxOptions))]
	arg := ev.eval(e.Args[0])
	ev.open, ev.bound = append(ev.open, e.Name+"("), append(ev.bound, variable{m.parameter, arg})
	v := ev.eval(m.expr)
	ev.open, ev.bound = ev.open[:len(ev.open)-1], ev.bound[:len(ev.bound)-1]
	return v
}

// along returns e as a function of the variable name.
func (ev *evaluator) along(name string, e *formulas.Expr, dim units.Dimension) func(float64) value {
	return func(x float64) value {
		ev.bound = append(ev.bound, variable{name, value{x: x, dim: dim}})
		v := ev.eval(e)
		ev.bound = ev.bound[:len(ev.bound)-1]
		return v
	}
}

// maxSamples is enough for a singular end or an infinite range. An integral that
// needs more most likely has a pole between limits that were drawn at random.
const maxSamples = 800

func (ev *evaluator) integral(e *formulas.Expr) value {
	from, to := ev.eval(e.Args[1]), ev.eval(e.Args[2])
	span := ev.sum(e, to, from.scaled(-1))
	if math.IsNaN(from.x) || math.IsNaN(to.x) {
		return ev.fail(whyNoValue)
	}
	if !ev.dependsOn(e.Args[0], e.Name) && ev.hasSymbols(e.Args[0]) && ev.doubtful == nil && !ev.mode.isAlgebraic() {
		ev.doubtful = because("the integrand may depend on " + e.Name + " in a way that is not shown")
	}
	if from.x == 1 && to.x == 2 && !strings.ContainsAny(e.Name, "xyztu") {
		ev.doubtful = because("the limits 1 and 2 may stand for an initial and a final state, not for numbers")
	}
	f := ev.along(e.Name, e.Args[0], span.dim)
	var total value // of the samples' sizes, for the integrand's relative slack
	samples, positive, negative := 0, false, false
	r, err := numeric.Integrate(func(x float64) float64 {
		if samples++; samples > maxSamples {
			return ev.fail(whyNoValue).x
		}
		v := f(x)
		positive, negative = positive || v.x > 0, negative || v.x < 0
		if v.isFinite() {
			total = value{x: total.x + math.Abs(v.x), slack: total.slack + v.slack, wide: total.wide + v.wide, dim: v.dim}
		}
		return v.x
	}, from.x, to.x, nil, numeric.Quick)
	if err != nil || ev.failure != nil {
		return ev.fail(whyNoValue)
	}
	v := value{x: r.Value, dim: total.dim.Mul(span.dim)}
	if total.x > 0 {
		size := math.Abs(r.Value)
		if span.isFinite() && positive && negative {
			size = math.Abs(span.x) * total.x / float64(r.Evals)
		}
		v.slack, v.wide = size*(total.slack/total.x+1e-7)+r.Error, size*(total.wide/total.x+1e-7)+r.Error
	}
	for _, limit := range []value{from, to} {
		if limit.wide > 0 && limit.isFinite() {
			if height := math.Abs(f(limit.x).x); !math.IsNaN(height) && !math.IsInf(height, 0) {
				v.slack, v.wide = v.slack+height*limit.slack, v.wide+height*limit.wide
			}
		}
	}
	return v
}

// derivative differentiates e by central differences. The gap between two step
// sizes is the estimate of its error.
func (ev *evaluator) derivative(name string, e *formulas.Expr, at value) value {
	if !ev.dependsOn(e, name) && ev.hasSymbols(e) {
		return ev.fail(because("how it depends on " + name + " is not shown"))
	}
	f := ev.along(name, e, at.dim)
	h := 1e-3 * math.Abs(at.x)
	if h == 0 {
		h = 1e-3
	}
	slope := func(x, h float64) float64 { return (f(x+h).x - f(x-h).x) / (2 * h) }
	here := f(at.x)
	coarse, fine := slope(at.x, 2*h), slope(at.x, h)
	v := at.through(func(x float64) float64 { return slope(x, h) })
	v.x, v.dim = fine+(fine-coarse)/3, here.dim.Div(at.dim)
	err := math.Abs(fine-coarse) + 1e-9*math.Abs(here.x)/h
	scale := math.Max(math.Abs(v.x/here.x), 1e-3/h)
	if here.x == 0 {
		scale = 1e-3 / h
	}
	v.slack, v.wide = v.slack+err+here.slack*scale, v.wide+err+here.wide*scale
	return v
}
