package model

import (
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/derive/derive/derive/internal/precise"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

type bigFloat = big.Float

// The precision doubles from firstBits until a value stops changing. Terms that
// cancel entirely at two precisions may still differ at a third, so a thorough
// run believes that only at certainBits, which is past the range of float64.
const (
	firstBits   precise.Bits = 128
	certainBits precise.Bits = 2048
	lastBits    precise.Bits = 16384
)

// exactly returns n at the loaded point with its arithmetic done in high
// precision, or false if it has no value. Integrals, extrema and unknowns enter
// as the float64 that they are, and their errors make up that of the result.
func (m *Model) exactly(n *node) (Value, bool) {
	var last *bigFloat
	certain := certainBits
	if m.level > 0 {
		certain /= 4 // it is one of the many values of an integrand
	}
	for bits := firstBits; bits <= lastBits && m.work >= 0; bits *= 2 {
		e := m.newExact(bits, nil)
		x := e.value(n)
		doubtful := e.cancelled && m.effort == numeric.Thorough && bits < certain
		if bits == firstBits || doubtful || !settled(x, last) {
			last = x
			continue
		} else if x == nil {
			return Value{}, false
		}
		rounded, _ := x.Float64()
		v := Value{SI: rounded, Error: unit*math.Abs(rounded) + safety*e.inputError(n, x)}
		if math.Abs(rounded) < leastNormal && (x.Sign() != 0 || e.underflowed) {
			v.Error, m.underflowed = v.Error+m.underflow, true
		}
		return v, finite(rounded)
	}
	return Value{SI: m.cached(n)(), Error: math.Inf(1)}, m.work >= 0
}

// settled reports whether x and y are the same to more bits than a float64 has.
func settled(x, y *bigFloat) bool {
	if x == nil || y == nil {
		return x == y
	}
	gap := firstBits.Sub(x, y)
	return gap != nil && (gap.Sign() == 0 || x.Sign() != 0 && gap.MantExp(nil) < x.MantExp(nil)-60)
}

// An exact evaluates nodes at one precision; nil is no value.
type exact struct {
	m *Model
	precise.Bits
	known  map[*node]*bigFloat
	inputs []*node // that are known only as float64

	cancelled   bool // a term was lost, or nothing was left of a sum
	underflowed bool
}

// newExact returns an exact in which the nodes in known have those values.
func (m *Model) newExact(bits precise.Bits, known map[*node]*bigFloat) *exact {
	e := &exact{m: m, Bits: bits, known: map[*node]*bigFloat{}}
	maps.Copy(e.known, known)
	return e
}

func (e *exact) value(n *node) *bigFloat {
	x, ok := e.known[n]
	if !ok {
		op := operators[n.op]
		if e.m.spend(int(e.Bits) / 4) {
			x = op.exact(e, n)
		}
		if op.has(scales) && x != nil && x.Sign() == 0 {
			e.underflowed = e.underflowed || !slices.ContainsFunc(n.args, func(arg *node) bool { return e.known[arg] == nil || e.known[arg].Sign() == 0 })
		}
		e.known[n] = x
	}
	return x
}

// input returns the float64 value of n.
func (e *exact) input(n *node) *bigFloat {
	e.inputs = append(e.inputs, n)
	return e.Float(e.m.cached(n)())
}

// inputError returns how far the errors of the inputs move n from its value x.
func (e *exact) inputError(n *node, x *bigFloat) (total float64) {
	for _, input := range e.inputs {
		err := e.m.errorOf(input)
		if err == 0 || e.known[input] == nil {
			continue
		}
		// shift returns how far n moves, at most, if the input is off by so much.
		shift := func(by float64) float64 {
			worst := math.NaN()
			for _, direction := range [...]float64{-1, 1} {
				// A place that is approached from one side stays on that side.
				if direction == -input.side {
					continue
				}
				moved := e.m.newExact(e.Bits, map[*node]*bigFloat{input: e.Add(e.known[input], e.Float(direction*by))})
				if gap := e.Abs(e.Sub(moved.value(n), x)); gap != nil {
					if size, _ := gap.Float64(); !(size <= worst) {
						worst = size
					}
				}
			}
			return worst
		}
		// A shift that does not grow with the error is a jump, under which a value must not pass for zero.
		size, _ := e.Abs(x).Float64()
		worst := shift(err)
		if worst != worst || worst > size/4 && !(shift(1024*err) > 4*worst) {
			return math.Inf(1)
		}
		total += worst
	}
	return total
}

// lostBits is how many of the last bits of a result may be rounding.
const lostBits = 16

// negligible reports whether x, which is not zero, is within the rounding of y.
func (e *exact) negligible(x, y *bigFloat) bool {
	return x.MantExp(nil) < y.MantExp(nil)-int(e.Bits-lostBits)
}

// sum adds a and b. Terms that cancel to their last bits are equal, as 0.1 + 0.2
// and 0.3 are: otherwise 0/0 would get a value.
func (e *exact) sum(a, b *bigFloat) *bigFloat {
	s := e.Add(a, b)
	switch {
	case s == nil || a.Sign() == 0 || b.Sign() == 0:
	case s.Sign() == 0 || e.negligible(s, a):
		e.cancelled = true
		return e.Float(0)
	case e.negligible(a, b) || e.negligible(b, a):
		e.cancelled = true
	}
	return s
}

func exactNumber(e *exact, n *node) *bigFloat { return e.Rat(n.number) }
func exactPi(e *exact, _ *node) *bigFloat     { return e.Pi() }
func exactInfinity(*exact, *node) *bigFloat   { return nil }
func exactAdd(e *exact, n *node) *bigFloat    { return e.sum(e.value(n.args[0]), e.value(n.args[1])) }
func exactNot(e *exact, n *node) *bigFloat    { return e.Sub(e.Float(1), e.value(n.args[0])) }

func exactSub(e *exact, n *node) *bigFloat {
	return e.sum(e.value(n.args[0]), e.Neg(e.value(n.args[1])))
}

func exactUnary(f func(precise.Bits, *bigFloat) *bigFloat) func(*exact, *node) *bigFloat {
	return func(e *exact, n *node) *bigFloat { return f(e.Bits, e.value(n.args[0])) }
}

func exactBinary(f func(_ precise.Bits, x, y *bigFloat) *bigFloat) func(*exact, *node) *bigFloat {
	return func(e *exact, n *node) *bigFloat { return f(e.Bits, e.value(n.args[0]), e.value(n.args[1])) }
}

// exactFunction is exactUnary, except that an argument which misses a zero, a
// pole or an edge of the domain only by its rounding is taken to be there.
func exactFunction(f func(precise.Bits, *bigFloat) *bigFloat, t traits) func(*exact, *node) *bigFloat {
	return func(e *exact, n *node) *bigFloat {
		x := e.value(n.args[0])
		if x == nil || x.Sign() == 0 {
			return f(e.Bits, x)
		}
		one := e.Float(float64(x.Sign()))
		if gap := e.Sub(x, one); gap.Sign() == 0 || e.negligible(gap, one) {
			x, e.cancelled = one, e.cancelled || n.args[0].op != formulas.Number
		}
		y := f(e.Bits, x)
		switch {
		case y == nil || y.Sign() == 0 || !t.has(periodic) || x.MantExp(nil) < 0:
		case e.negligible(y, x):
			y, e.cancelled = e.Float(0), true
		case e.negligible(e.Div(one, y), x):
			y, e.cancelled = nil, true
		}
		return y
	}
}

func exactAtan2(e *exact, n *node) *bigFloat {
	y, x := e.value(n.args[0]), e.value(n.args[1])
	if x == nil || y == nil || x.Sign() == 0 && y.Sign() == 0 {
		return nil
	}
	return e.Atan2(y, x)
}

func exactChain(e *exact, n *node) *bigFloat {
	inner := e.value(n.args[1])
	if inner == nil || inner.Sign() == 0 {
		return inner
	}
	return e.Mul(e.value(n.args[0]), inner)
}

func exactSign(e *exact, n *node) *bigFloat {
	if x := e.value(n.args[0]); x != nil {
		return e.Float(float64(x.Sign()))
	}
	return nil
}

func (o order) exact(e *exact, n *node) *bigFloat {
	if difference := exactSub(e, n); difference != nil {
		return e.Float(o.truth(float64(difference.Sign())))
	}
	return nil
}

func exactConnective(e *exact, n *node) *bigFloat {
	if a := e.value(n.args[0]); a == nil || (a.Sign() == 1) == (n.op == formulas.Or) {
		return a
	}
	return e.value(n.args[1])
}

func exactIf(e *exact, n *node) *bigFloat {
	if condition := e.value(n.args[0]); condition != nil {
		return e.value(n.args[2-condition.Sign()])
	}
	return nil
}

func exactExtreme(e *exact, n *node) *bigFloat {
	a, b := e.value(n.args[0]), e.value(n.args[1])
	switch {
	case a == nil || b == nil:
		return nil
	case (a.Cmp(b) < 0) == (n.op == formulas.Min):
		return a
	}
	return b
}

// exactVariable returns a given as it was written if it has such a value, so that
// 0.1 m is a tenth, and else the float that it was drawn as.
func exactVariable(e *exact, n *node) *bigFloat {
	v, p := n.v, e.m.point
	if v.unknown != nil {
		return e.input(n)
	} else if v.given == nil {
		return e.Float(v.value)
	}
	written := append([]units.Quantity{v.given.Value, v.given.Min, v.given.Max}, v.given.Choices...)
	if p.stated != nil {
		written = slices.Insert(written, 0, p.stated[slices.Index(e.m.givens, v)])
	}
	x := e.Float(v.value)
	for _, q := range written {
		if q.SI() == v.value {
			x = e.quantity(q)
			break
		}
	}
	if b := p.boundary; b.given == v {
		if zero := e.polish(b.switcher, e.m.one, v, x); zero != nil {
			return zero
		}
	}
	return x
}

// quantity returns q as it was written, unless its unit is irrational.
func (e *exact) quantity(q units.Quantity) *bigFloat {
	r, piPower, ok := q.Exact()
	if !ok {
		return e.Float(q.SI())
	} else if piPower == 0 {
		return e.Rat(r)
	}
	return e.Mul(e.Rat(r), e.Pow(e.Pi(), e.Float(float64(piPower))))
}

func exactRoot(e *exact, n *node) *bigFloat {
	start := e.m.cached(n)()
	if n.plain && finite(start) {
		if x := e.polish(n.args[0], e.m.derivative(n.args[0], n.v), n.v, e.Float(start)); x != nil {
			return x
		}
	}
	return e.input(n)
}

// polish returns the zero of n in v beside start, or nil if it finds none. It uses
// the secant method on n over its slope, which makes a multiple zero a simple one.
func (e *exact) polish(n, slope *node, v *variable, start *bigFloat) *bigFloat {
	known := map[*node]*bigFloat{}
	for _, w := range n.free {
		if w != v {
			known[w.node] = e.value(w.node)
		}
	}
	rough := false // n holds a float64, so that it cannot be polished
	f := func(x *bigFloat) *bigFloat {
		if v.bound() {
			// Any root inside starts from its float64 value, which needs this one's.
			rounded, _ := x.Float64()
			e.m.set(v, rounded)
		}
		known[v.node] = x
		inner := e.m.newExact(e.Bits, known)
		y := inner.value(n)
		if y != nil && y.Sign() != 0 {
			y = e.Div(y, inner.value(slope))
		}
		rough = rough || len(inner.inputs) > 0
		return y
	}
	x0, x1 := e.Add(e.Mul(start, e.Float(1+1e-12)), e.Float(1e-300)), start
	f0 := f(x0)
	// The steps go on for as long as they shrink.
	var step *bigFloat
	for i := range 40 {
		f1 := f(x1)
		if f1 != nil && f1.Sign() == 0 {
			step = f1
			break
		}
		next := e.Sub(x1, e.Div(e.Mul(f1, e.Sub(x1, x0)), e.Sub(f1, f0)))
		length := e.Abs(e.Sub(next, x1))
		if length == nil || i >= 4 && length.Cmp(step) >= 0 {
			break
		}
		x0, f0, x1, step = x1, f1, next, length
	}
	from, _ := start.Float64()
	to, _ := x1.Float64()
	wandered := math.Abs(to-from) > 1e-2*math.Abs(from) && math.Abs(to) > math.Abs(from)
	if rough || wandered || step == nil || step.Cmp(big.NewFloat(0x1p-64*math.Abs(from))) > 0 {
		return nil
	}
	return x1
}

func exactFloat(x float64) *big.Rat {
	if r := new(big.Rat).SetFloat64(x); r != nil {
		return r
	}
	return new(big.Rat)
}
