package model

import (
	"math"

	f "github.com/derive/derive/formulas"

	"github.com/derive/derive/derive/internal/precise"
)

// The graph has the operators of formulas, less those that building writes out
// (Symbol, Call, Diff and Argmin), and these of its own.
const (
	opVariable f.Op = 128 + iota
	// opChain is the product of an outer and an inner derivative. It is 0 where
	// the inner one is, even if the outer is infinite: sqrt(max(0, x)) is flat below 0.
	opChain
	// opJumps is (from, to, s1, h1, s2, h2, ...): the sum, over the points where
	// an s changes sign, of the fall of its h across the point.
	opJumps
	// opAnyArgmax is an Argmax that may choose among equal maxima.
	opAnyArgmax
	// opSlope is a derivative at a place where there may be none: see [slopeFormula].
	opSlope
	// opPolygamma is (x, n): the derivative of order n + 1 of the logarithm of the gamma function.
	opPolygamma
	// opColumn stands for a column of a table, as the second argument of the next two.
	opColumn
	// opRow is (x, column): the index of the row that x is read from.
	opRow
	// opEntry is (index, column): the entry with that index.
	opEntry
	// opLimit is (f, at, from, to): the value of f at a place in a range, from above if it jumps there.
	opLimit
	// opSolution is a derivative of an unknown function at a place: see [solutionPlace].
	opSolution
)

// An operator is all that this witness knows of one kind of node.
type operator struct {
	compile func(m *Model, n *node) func() float64
	// bound returns the error of n, whose value is x.
	bound func(m *Model, n *node, x float64) float64
	exact func(e *exact, n *node) *bigFloat
	slope func(d differentiator, n *node) *node
	// enclose returns the range of values over ranges of the arguments. An operator that binds has none; see also [node.encloser].
	enclose func(a, b, c interval) interval
	traits
}

// Traits tell the searches where to look.
type traits uint8

const (
	steep     traits = 1 << iota // it may change abruptly where its argument is zero or extreme
	explosive                    // it may change by many decades
	vertical                     // its slope may be infinite where it has a value
	periodic                     // it has zeros or poles at multiples of π/2
	scales                       // it is not zero unless an argument is, so a zero is an underflow
	stepwise                     // it is constant between the places where it jumps
)

func (t traits) has(trait traits) bool { return t&trait != 0 }

// operators has a row for each kind of node. A graph refuses any other.
var operators [256]*operator

// The rows refer to functions that refer to the table.
func init() {
	type bits = precise.Bits
	inf := math.Inf(1)
	rises := monotonic(-inf, inf)
	operators = [256]*operator{
		f.Sqrt:  function(math.Sqrt, bits.Sqrt, "0.5/y", monotonic(0, inf), steep|vertical),
		f.Exp:   function(math.Exp, bits.Exp, "y", rises, steep|explosive|scales),
		f.Ln:    function(math.Log, bits.Ln, "1/u", monotonic(0, inf), steep),
		f.Log10: function(math.Log10, bits.Log10, "1/(u*ln(10))", monotonic(0, inf), steep),
		f.Sin:   function(math.Sin, bits.Sin, "cos(u)", wave(math.Pi/2), periodic),
		f.Cos:   function(math.Cos, bits.Cos, "-sin(u)", wave(0), periodic),
		f.Tan:   function(math.Tan, bits.Tan, "1 + y^2", betweenPoles, periodic),
		// (1 - u)*(1 + u) keeps its digits where 1 - u^2 would not.
		f.Asin:  function(math.Asin, bits.Asin, "1/sqrt((1 - u)*(1 + u))", monotonic(-1, 1), vertical),
		f.Acos:  function(math.Acos, bits.Acos, "-1/sqrt((1 - u)*(1 + u))", monotonic(-1, 1), vertical),
		f.Atan:  function(math.Atan, bits.Atan, "1/(1 + u^2)", rises, steep),
		f.Sinh:  function(math.Sinh, bits.Sinh, "cosh(u)", rises, 0),
		f.Cosh:  function(math.Cosh, bits.Cosh, "sinh(u)", even, steep|explosive),
		f.Tanh:  function(math.Tanh, bits.Tanh, "1/cosh(u)^2", rises, steep|explosive),
		f.Asinh: function(math.Asinh, bits.Asinh, "1/sqrt(u^2 + 1)", rises, 0),
		f.Acosh: function(math.Acosh, bits.Acosh, "1/sqrt((u - 1)*(u + 1))", monotonic(1, inf), vertical),
		f.Atanh: function(math.Atanh, bits.Atanh, "1/((1 - u)*(1 + u))", monotonic(-1, 1), 0),
		f.Erf:   function(math.Erf, bits.Erf, "2*exp(-u^2)/sqrt(pi)", rises, steep|explosive),

		f.Erfc:   roughly(function(math.Erfc, bits.Erfc, "-2*exp(-u^2)/sqrt(pi)", rises, steep|explosive|scales)),
		f.EllipK: roughly(function(ellipK, bits.EllipK, "(ellipe(u)/(1 - u) - y)/(2*u)", monotonic(-inf, 1), vertical)),
		f.EllipE: roughly(function(ellipE, bits.EllipE, "(y - ellipk(u))/(2*u)", monotonic(-inf, 1), vertical)),
		f.Gamma:  {compileUnary(gamma), gammaError, exactGamma, gammaSlope, encloseGamma, steep | explosive | scales},
		f.Floor:  staircase(wholeNumbers(below)),
		f.Ceil:   staircase(wholeNumbers(above)),

		opPolygamma: {compilePolygamma, polygammaError, (*exact).input, polygammaSlope, enclosePolygamma, 0},
		opColumn:    {compileConstant(0), noError, exactInfinity, flat, nil, 0},
		opRow:       {compileRow, rowError, exactRow, flat, nil, stepwise},
		opEntry:     {compileEntry, entryError, exactEntry, flat, nil, 0},

		f.Number:   {compileNumber, numberError, exactNumber, flat, nil, 0},
		f.Pi:       {compileConstant(math.Pi), roundingError, exactPi, flat, nil, 0},
		f.Inf:      {compileConstant(inf), noError, exactInfinity, flat, nil, 0},
		opVariable: {compileVariable, variableError, exactVariable, variableSlope, nil, 0},

		f.Neg:   {compileNeg, argumentError, exactUnary(bits.Neg), negSlope, encloseNeg, 0},
		f.Add:   {compileAdd, sumError, exactAdd, addSlope, encloseAdd, 0},
		f.Sub:   {compileSub, sumError, exactSub, subSlope, encloseSub, 0},
		f.Mul:   {compileMul, productError, exactBinary(bits.Mul), mulSlope, encloseMul, scales},
		f.Div:   {compileDiv, quotientError, exactBinary(bits.Div), divSlope, encloseDiv, scales},
		f.Pow:   {compilePow, powerError, exactBinary(bits.Pow), powSlope, enclosePow, scales},
		f.Atan2: {compileAtan2, atan2Error, exactAtan2, atan2Slope, encloseAtan2, 0},
		opChain: {compileChain, chainError, exactChain, chainSlope, encloseChain, scales},

		f.Less:      comparison(below),
		f.LessEq:    comparison(below | equal),
		f.Greater:   comparison(above),
		f.GreaterEq: comparison(above | equal),
		f.Equal:     comparison(equal),
		f.NotEqual:  comparison(below | above),
		f.And:       {compileConnective, connectiveError, exactConnective, flat, encloseAnd, 0},
		f.Or:        {compileConnective, connectiveError, exactConnective, flat, encloseOr, 0},
		f.Not:       {compileNot, argumentError, exactNot, flat, encloseNot, 0},

		f.If:   {compileIf, ifError, exactIf, ifSlope, encloseIf, 0},
		f.Min:  {compileMin, extremeError, exactExtreme, minSlope, encloseMin, 0},
		f.Max:  {compileMax, extremeError, exactExtreme, maxSlope, encloseMax, 0},
		f.Abs:  {compileUnary(math.Abs), argumentError, exactUnary(bits.Abs), absSlope, encloseAbs, 0},
		f.Sign: {compileUnary(sign), signError, exactSign, flat, encloseSign, stepwise},

		f.Integral:  {compileIntegral, integralError, (*exact).input, leibniz, nil, 0},
		f.Sum:       {compileSeries, seriesError, exactSeries, seriesSlope, nil, 0},
		f.Root:      {compileRoot, rootError, exactRoot, rootSlope, nil, 0},
		f.Argmax:    {compileArgmax, argmaxError, (*exact).input, argmaxSlope, nil, 0},
		opAnyArgmax: {compileArgmax, argmaxError, (*exact).input, argmaxSlope, nil, 0},
		opJumps:     {compileJumps, jumpsError, (*exact).input, jumpsSlope, nil, 0},
		opLimit:     {compileLimit, limitValueError, (*exact).input, limitSlope, nil, 0},
		opSolution:  {compileSolution, solutionError, (*exact).input, solutionSlope, nil, 0},
		opSlope:     {compileSlope, slopeError, exactSlope, slopeSlope, nil, 0},
	}
}

// function returns the row of a function y of one argument u, with its derivative as a formula of those two.
func function(value func(float64) float64, high func(precise.Bits, *bigFloat) *bigFloat, derivative string, shape shape, t traits) *operator {
	finiteValue := withoutPole(value)
	return &operator{
		compile: compileUnary(finiteValue),
		bound: func(m *Model, n *node, x float64) float64 {
			a, ea := m.operand(n, 0)
			return unit*math.Abs(x) + variation(finiteValue, a, ea)
		},
		exact:   exactFunction(high, t),
		slope:   chainRule(derivative),
		enclose: func(a, _, _ interval) interval { return shape(value, a) },
		traits:  t,
	}
}

// An order is a set of the ways in which two numbers may stand.
type order uint8

const (
	below order = 1 << iota
	equal
	above
)

// truth returns 1 if two numbers with that difference stand in o, else 0, or NaN if it is.
func (o order) truth(difference float64) float64 {
	switch {
	case difference < 0:
		return truthValue(o&below != 0)
	case difference > 0:
		return truthValue(o&above != 0)
	case difference == 0:
		return truthValue(o&equal != 0)
	}
	return math.NaN()
}

// comparison returns the row of the comparison that holds in the given order.
func comparison(o order) *operator {
	return &operator{o.compile, comparisonError, o.exact, flat, o.enclose, 0}
}
