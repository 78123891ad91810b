package derive

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// fit looks for values of the coefficients, each within its span, at which e
// passes the whole numerical check, and reports whether it has set them so. It
// fits them to the given data, and then to each counterexample as well. The
// search may fail, but only the check can make it succeed.
func (ck *checker) fit(spec *catalog.Result, e *formulas.Expr, list []*coefficient, within span) bool {
	f := &fitting{model: ck.model, e: e, variable: variable(spec), list: list}
	if spec.Range == nil { // a function may well be zero at its own place
		v, err := ck.model.Value(spec, ck.model.Given())
		if err != nil {
			return false
		}
		f.points = append(f.points, observation{Point: ck.model.Given(), right: v.SI, size: math.Abs(v.SI)})
	}
	for len(f.points) <= 2*len(list)+1 {
		if !f.solveWithin(within) {
			return false
		}
		found, err := ck.model.Compare(spec, f.formula())
		if err != nil || found.Breach == nil {
			return err == nil
		}
		shown := found.Breach.Exhibit()
		f.points = append(f.points, observation{ck.model.Point(shown.Data), shown.At.SI(), shown.Model, shown.Size})
	}
	return false
}

// A fitting is a least-squares fit of the coefficients in e to the model's values at some points.
type fitting struct {
	model    *model.Model
	e        *formulas.Expr
	variable string // of a function
	list     []*coefficient
	points   []observation
}

// An observation is the model's value at some data and, for a function, at the place x. Errors there are shares of size.
type observation struct {
	*model.Point
	x, right, size float64
}

func (f *fitting) formula() *formulas.Expr {
	return withValues(f.e, f.list, func(c *coefficient) string { return units.Format(c.value, 0) })
}

// residuals returns the relative error at each point, or nil if the formula has no value at one.
func (f *fitting) residuals() []float64 {
	formula, err := f.model.Function(f.formula(), f.variable)
	if err != nil {
		return nil
	}
	list := make([]float64, len(f.points))
	for i, p := range f.points {
		list[i] = (formula.At(p.Point, p.x) - p.right) / cmp.Or(p.size, 1)
		if math.IsNaN(list[i]) || math.IsInf(list[i], 0) {
			return nil
		}
	}
	return list
}

// solveWithin fits the coefficients, and holds each that leaves its span at the nearer end.
func (f *fitting) solveWithin(within span) bool {
	var free []*coefficient
	for _, c := range f.list {
		c.value = c.written.SI()
		if low, high := within(c); low < high {
			free = append(free, c)
		}
	}
	beyond := func(c *coefficient) float64 {
		low, high := within(c)
		return max(low-c.value, c.value-high) / (high - low)
	}
	for len(free) > 0 && len(f.points) > 0 {
		if !f.solve(free) {
			return false
		}
		slices.SortStableFunc(free, func(a, b *coefficient) int { return cmp.Compare(beyond(b), beyond(a)) })
		if beyond(free[0]) <= 0 {
			break
		}
		low, high := within(free[0])
		free[0].value, free = min(max(free[0].value, low), high), free[1:]
	}
	return true
}

// solve takes Gauss-Newton steps in the free coefficients. They are slightly
// damped (Levenberg-Marquardt), because no data can tell two factors of one product apart.
func (f *fitting) solve(free []*coefficient) bool {
	const maxSteps, difference, damping, converged = 12, 1e-7, 1e-5, 1e-13
	rows := len(f.points)
	for range maxSteps {
		residuals := f.residuals()
		if residuals == nil {
			return false
		}
		jacobian := mat.NewDense(rows+len(free), len(free), nil) // by the logarithm of each coefficient
		for k, c := range free {
			value := c.value
			c.value *= 1 + difference
			column := f.residuals()
			if c.value = value; column == nil {
				return false
			}
			for i := range column {
				column[i] = (residuals[i] - column[i]) / difference
				jacobian.Set(i, k, column[i])
			}
			jacobian.Set(rows+k, k, damping*cmp.Or(floats.Norm(column, 2), 1))
		}
		var step mat.VecDense
		if step.SolveVec(jacobian, mat.NewVecDense(rows+len(free), append(residuals, make([]float64, len(free))...))) != nil {
			return false
		}
		for k, c := range free {
			c.value *= 1 + step.AtVec(k)
		}
		if step.Norm(2) < converged {
			break
		}
	}
	return true
}
