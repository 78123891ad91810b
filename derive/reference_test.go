package derive

import (
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	f "github.com/derive/derive/formulas"
)

// A reference evaluates a formula slowly, and shares no method with either
// witness. It walks the tree, notes which branches it takes, and cuts a range
// where they change. It integrates by the tanh-sinh rule, finds roots by
// bisection and extremes by golden sections, and differentiates by differences.
type reference struct {
	part  *catalog.Part
	data  map[string]float64
	grid  int       // places at which a range is looked at,
	hints []float64 // and more: those at which the models change branch

	branches uint64 // a hash of those taken
	unsure   bool
}

type scope struct {
	name  string
	value float64
	outer *scope
}

func (r *reference) note(branch uint64) {
	r.branches = (r.branches+branch+1)*0x9e3779b97f4a7c15 ^ r.branches>>29
}

func (r *reference) choose(first bool, a, b float64) float64 {
	if first {
		r.note(1)
		return a
	}
	r.note(2)
	return b
}

var referenceFunctions = map[f.Op]func(float64) float64{
	f.Sqrt: math.Sqrt, f.Exp: math.Exp, f.Ln: math.Log, f.Log10: math.Log10, f.Sin: math.Sin, f.Cos: math.Cos, f.Tan: math.Tan,
	f.Asin: math.Asin, f.Acos: math.Acos, f.Atan: math.Atan, f.Sinh: math.Sinh, f.Cosh: math.Cosh, f.Tanh: math.Tanh,
	f.Asinh: math.Asinh, f.Acosh: math.Acosh, f.Atanh: math.Atanh, f.Erf: math.Erf,
	f.Neg: func(x float64) float64 { return -x }, f.Not: func(x float64) float64 { return 1 - x },
}

// value returns e, or NaN if it has no single value.
func (r *reference) value(e *f.Expr, in *scope) float64 {
	switch {
	case e.Op == f.Number:
		return float64(e.Value.Num().Int64()) / float64(e.Value.Denom().Int64())
	case e.Op == f.Pi:
		return math.Pi
	case e.Op == f.Symbol:
		for s := in; s != nil; s = s.outer {
			if s.name == e.Name {
				return s.value
			}
		}
		if x, ok := r.data[e.Name]; ok {
			return x
		}
		return r.value(r.part.Define(e.Name).Expr, nil)
	case e.Op == f.Call:
		d := r.part.Define(e.Name)
		var inner *scope
		for i, name := range d.Params {
			inner = &scope{name, r.value(e.Args[i], in), inner}
		}
		return r.value(d.Expr, inner)
	case e.Op.Binds():
		return r.binder(e, in)
	}
	a := r.value(e.Args[0], in)
	switch {
	case a != a:
		return a
	case e.Op == f.If:
		return r.value(e.Args[2-int(a)], in)
	case e.Op == f.Abs:
		return r.choose(a < 0, -a, a)
	case e.Op == f.Sign:
		return r.choose(a < 0, -1, r.choose(a > 0, 1, 0))
	case len(e.Args) == 1:
		return referenceFunctions[e.Op](a)
	}
	for _, arg := range e.Args[1:] {
		a = r.binary(e.Op, a, r.value(arg, in))
	}
	return a
}

func (r *reference) binary(op f.Op, a, b float64) float64 {
	switch {
	case b != b || op == f.Div && b == 0:
		return math.NaN()
	case op.Compares():
		holds := op == f.Less && a < b || op == f.LessEq && a <= b || op == f.Greater && a > b ||
			op == f.GreaterEq && a >= b || op == f.Equal && a == b || op == f.NotEqual && a != b
		return r.choose(holds, 1, 0)
	}
	switch op {
	case f.Add:
		return a + b
	case f.Sub:
		return a - b
	case f.Mul:
		return a * b
	case f.Div:
		return a / b
	case f.Pow:
		return math.Pow(a, b)
	case f.Atan2:
		if a == 0 && b == 0 {
			return math.NaN()
		}
		return r.choose(a < 0, 1, 1) * math.Atan2(a, b)
	case f.Min, f.And:
		return r.choose(a < b, a, b)
	case f.Max, f.Or:
		return r.choose(a > b, a, b)
	}
	panic("the reference does not know " + op.String())
}

// A curve returns a value, and a hash of the branches taken for it.
type curve func(x float64) (float64, uint64)

func (c curve) at(x float64) float64 {
	y, _ := c(x)
	return y
}

func (r *reference) binder(e *f.Expr, in *scope) float64 {
	bound := &scope{e.Name, 0, in}
	c := curve(func(x float64) (float64, uint64) {
		outer := r.branches
		r.branches, bound.value = 0, x
		y := r.value(e.Args[0], bound)
		inner := r.branches
		r.branches = outer
		return y, inner
	})
	a := r.value(e.Args[1], in)
	if e.Op == f.Diff {
		return r.slope(c, a)
	}
	b := r.value(e.Args[2], in)
	if a != a || b != b {
		return math.NaN()
	}
	if e.Name == "y" {
		// A small region lies along one of these lines.
		defer func(kept []float64) { r.hints = kept }(r.hints)
		r.hints = []float64{r.data["b"], r.data["a"] + r.data["b"] - r.value(f.Sym("x"), in)}
	}
	ends := r.pieces(c, min(a, b), max(a, b))
	switch e.Op {
	case f.Integral:
		sum := 0.0
		for i, to := range ends[1:] {
			sum += r.integral(c, ends[i], to, 0)
		}
		return r.choose(a <= b, sum, -sum)
	case f.Root:
		return r.root(c, ends)
	case f.Argmin:
		return r.argmax(func(x float64) (float64, uint64) { return -c.at(x), 0 }, ends)
	}
	return r.argmax(c, ends)
}

// places returns the grid from a to b, with its ends a little inside.
func (r *reference) places(a, b float64) []float64 {
	inset := min(1e-12, (b-a)/4)
	list := []float64{a + inset, b - inset}
	for i := range r.grid {
		list = append(list, a+(b-a)*(float64(i)+math.Sqrt2/3)/float64(r.grid))
	}
	for _, x := range r.hints {
		if x += 1e-9; a+inset < x && x < b-inset {
			list = append(list, x)
		}
	}
	slices.Sort(list)
	return list
}

// pieces returns a, the places where c changes branch, and b.
func (r *reference) pieces(c curve, a, b float64) []float64 {
	ends := []float64{a}
	var cut func(p, q float64, atP, atQ uint64)
	cut = func(p, q float64, atP, atQ uint64) {
		switch middle := (p + q) / 2; {
		case atP == atQ || r.unsure:
		case q-p > 1e-15*max(1, math.Abs(p)):
			_, between := c(middle)
			cut(p, middle, atP, between)
			cut(middle, q, between, atQ)
		case middle-ends[len(ends)-1] > 1e-11:
			ends = append(ends, middle)
			r.unsure = len(ends) > 3000
			r.note(atQ)
		}
	}
	places := r.places(a, b)
	_, before := c(places[0])
	r.note(before)
	for i, x := range places[1:] {
		_, here := c(x)
		cut(places[i], x, before, here)
		before = here
	}
	return append(ends, b)
}

func (r *reference) integral(c curve, a, b float64, depth int) float64 {
	var sum, size, estimate float64
	for h, first := 0.5, true; h > 1.0/20 && !r.unsure; h, first = h/2, false {
		for k := -int(3 / h); k <= int(3/h); k++ {
			if t := float64(k) * h; first || k%2 != 0 {
				u := math.Pi / 2 * math.Sinh(t)
				x := a + (b-a)/(1+math.Exp(-2*u))
				if y := c.at(x); y == y || min(x-a, b-x) > 1e-11 {
					r.unsure = r.unsure || y != y && !math.IsNaN(c.at(x+0.01)) // an isolated gap
					term := y * (b - a) / 2 * math.Pi / 2 * math.Cosh(t) / (math.Cosh(u) * math.Cosh(u))
					sum, size = sum+term, size+math.Abs(term)
				}
			}
		}
		if before := estimate; !first && !(math.Abs(sum*h-before) > 1e-10*size*h+1e-13) {
			return sum * h
		}
		estimate = sum * h
	}
	if r.unsure = r.unsure || depth == 12; r.unsure {
		return 0
	}
	return r.integral(c, a, (a+b)/2, depth+1) + r.integral(c, (a+b)/2, b, depth+1)
}

func (r *reference) root(c curve, ends []float64) float64 {
	var roots []float64
	r.unsure = r.unsure || slices.ContainsFunc(slices.Concat(ends, r.hints), func(x float64) bool { return math.Abs(c.at(x)) < 1e-12 })
	for i, to := range ends[1:] {
		places := r.places(ends[i], to)
		// A root at an end or a change of branch, or one that only touches, is beyond this method.
		ys := make([]float64, len(places))
		for k, x := range places {
			ys[k] = c.at(x)
			dips := k > 1 && math.Abs(ys[k-1]) < min(math.Abs(ys[k-2]), math.Abs(ys[k]), math.Abs(ys[k]-ys[k-1])+math.Abs(ys[k-2]-ys[k-1])) && ys[k-2]*ys[k] > 0
			r.unsure = r.unsure || dips || !(math.Abs(ys[k]) > 1e-5)
		}
		for k := range places[1:] {
			if p, q := places[k], places[k+1]; ys[k]*ys[k+1] < 0 {
				for q-p > 1e-15*max(1, math.Abs(p)) {
					if middle := (p + q) / 2; c.at(middle)*ys[k] > 0 {
						p = middle
					} else {
						q = middle
					}
				}
				r.unsure = r.unsure || !(math.Abs(c.at(p)) < 1e-8)
				roots = append(roots, p)
				r.note(uint64(i))
			}
		}
	}
	if len(roots) != 1 {
		return math.NaN()
	}
	return roots[0]
}

func (r *reference) argmax(c curve, ends []float64) float64 {
	best, top := math.NaN(), math.Inf(-1)
	try := func(x float64) {
		y := c.at(x)
		if r.unsure = r.unsure || !(math.Abs(y) < 1e6); y > top {
			best, top = x, y
		}
	}
	for _, x := range slices.Concat(ends[:1], ends[len(ends)-1:], r.hints) {
		if ends[0] <= x && x <= ends[len(ends)-1] && c.at(x) == c.at(x) {
			try(x)
		}
	}
	for i, to := range ends[1:] {
		places := r.places(ends[i], to)
		try(ends[i] + 2e-15*max(1, math.Abs(ends[i])))
		try(to - 2e-15*max(1, math.Abs(to)))
		ys := make([]float64, len(places))
		for k, x := range places {
			ys[k] = c.at(x)
		}
		for k, y := range ys {
			before, after := max(k-1, 0), min(k+1, len(ys)-1)
			if !(y < ys[before] || y < ys[after]) {
				try(places[k])
				p, q := places[before], places[after]
				for q-p > 1e-9 && (y > ys[before] || y > ys[after]) {
					if left, right := q-(q-p)/math.Phi, p+(q-p)/math.Phi; c.at(left) < c.at(right) {
						p = left
					} else {
						q = right
					}
				}
				try((p + q) / 2)
			}
		}
	}
	_, branches := c(best)
	r.note(branches + uint64(r.choose(best == ends[0], 1, r.choose(best == ends[len(ends)-1], 2, 3))))
	return best
}

// slope extrapolates one-sided differences, which must agree.
func (r *reference) slope(c curve, x float64) float64 {
	y, branches := c(x)
	r.note(branches)
	var slopes [2]float64
	for i, side := range [...]float64{-1, 1} {
		settled := false
		for h := side / 64; math.Abs(h) > 1e-5 && !settled; h /= 4 {
			y1, near := c(x + h/1000)
			_, far := c(x + 4*h)
			if math.Abs(y1-y) > 1e-4 && math.Abs(c.at(x+h/1e5)-y) > math.Abs(y1-y)/2 {
				r.unsure = r.unsure || math.Abs(y) > 1e3
				return math.NaN() // a jump
			}
			quotient := func(h float64) float64 {
				return (-25*y + 48*c.at(x+h) - 36*c.at(x+2*h) + 16*c.at(x+3*h) - 3*c.at(x+4*h)) / (12 * h)
			}
			slopes[i] = quotient(h / 2)
			settled = near == far && math.Abs(slopes[i]-quotient(h)) < 1e-7*(1+math.Abs(slopes[i]))
		}
		r.unsure = r.unsure || !settled
	}
	switch gap := math.Abs(slopes[0]-slopes[1]) / (1 + math.Abs(slopes[0])); {
	case gap > 1e-4:
		return math.NaN()
	case gap > 1e-6:
		r.unsure = true
	}
	return (slopes[0] + slopes[1]) / 2
}
