package ode

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/integrate"
)

// An operator holds the coefficients of a function and of its derivatives. The last is not zero.
type operator []exact.Value

func (op operator) order() int { return len(op) - 1 }

// A family is a candidate for the general solution of one linear equation.
type family struct {
	particular     exact.Value
	basis          []exact.Value // as many as the order
	method         Method
	characteristic exact.Dense
}

// A rule is one method for the equation op y = f. It returns a candidate, or calls [exact.Inapplicable].
type rule struct {
	name  string
	solve func(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family
}

// rules are tried in order. As they call solveScalar in their turn, init fills them in.
var rules []rule

func init() {
	rules = []rule{
		{"constant coefficients", byCharacteristic},
		{"missing function", byIntegration},
		{"integrating factor", byIntegratingFactor},
		{"Cauchy-Euler", byCauchyEuler},
		{"exact equation", byFirstIntegral},
		{"normal form", byNormalForm},
		{"Liouville transformation", byLiouville},
	}
}

// solveScalar returns a candidate for the general solution of op y = f, from the first rule that applies.
func solveScalar(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) (found family) {
	if op.order() == 0 {
		return family{particular: f.Div(op[0]), method: Integration}
	}
	for _, r := range rules {
		if w.Try(func() { found = r.solve(w, op, f, x) }) == nil {
			return found
		}
	}
	exact.Fail("no general solution of a differential equation was found")
	return found
}

// byCharacteristic solves an equation with constant coefficients by the roots of its characteristic polynomial.
func byCharacteristic(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	n := op.order()
	if !slices.ContainsFunc(op[:n], func(c exact.Value) bool { return !c.IsZero() }) {
		exact.Inapplicable() // plain integration is simpler
	}
	scale, _ := op[n].Separate(x)
	p := make(exact.Dense, len(op))
	for k, c := range op {
		p[k] = free(c.Div(scale), x)
	}
	found := family{basis: exponentials(w, p, x.Value()), method: ConstantCoefficients, characteristic: p}
	if w.Try(func() { found.particular = undetermined(w, p, f.Div(scale), x) }) != nil {
		found.particular = variation(w, found.basis, f.Div(op[n]), x)
	}
	return found
}

// byIntegration solves for the derivative, where the function itself is missing, and integrates.
func byIntegration(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	if !op[0].IsZero() {
		exact.Inapplicable()
	}
	slope := solveScalar(w, op[1:], f, x)
	found := family{particular: integrate.Antiderivative(w, slope.particular, x), method: slope.method}
	for _, b := range slope.basis {
		shape, _ := integrate.Antiderivative(w, b, x).Separate(x)
		found.basis = append(found.basis, shape)
	}
	found.basis = append(found.basis, exact.One)
	return found
}

// byIntegratingFactor solves an equation of the first order.
func byIntegratingFactor(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	if op.order() != 1 {
		exact.Inapplicable()
	}
	basis := []exact.Value{decay(w, op[0].Div(op[1]), x)}
	return family{particular: variation(w, basis, f.Div(op[1]), x), basis: basis, method: IntegratingFactor}
}

// decay returns a solution of y' + rate*y = 0.
func decay(w *exact.Workspace, rate exact.Value, x *exact.Var) exact.Value {
	shape, _ := w.Exp(integrate.Antiderivative(w, rate, x).Neg()).Separate(x)
	return shape
}

// byCauchyEuler solves an equation whose coefficients go as the powers of a linear term, by trying powers of that.
func byCauchyEuler(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	n := op.order()
	ratio, _ := op[n].Div(op[0]).Separate(x)
	if len(ratio.Factors) != 1 || ratio.Factors[0].Exp != n {
		exact.Inapplicable()
	}
	t := w.Abs(ratio.Factors[0].Atom.Value())
	slope := free(w.Derivative(t, x), x)
	var p exact.Dense
	w.WithBound("r", func(r *exact.Var) {
		sum, falling := exact.Value{}, exact.One
		for k, c := range op {
			sum = sum.Add(free(c.Div(op[n]).Mul(t.Div(slope).Pow(n-k)), x).Mul(falling))
			falling = falling.Mul(r.Value().Sub(exact.Int(k)))
		}
		p = sum.Dense(r)
	})
	basis := exponentials(w, p, w.Ln(t))
	return family{variation(w, basis, f.Div(op[n]), x), basis, CauchyEuler, p}
}

// byFirstIntegral solves an equation whose left side is the derivative of another, by integrating it once.
func byFirstIntegral(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	inner := slices.Clone(op[1:])
	for k := inner.order(); k > 0; k-- {
		inner[k-1] = inner[k-1].Sub(w.Derivative(inner[k], x))
	}
	if !op[0].Sub(w.Derivative(inner[0], x)).IsZero() {
		exact.Inapplicable()
	}
	found := solveScalar(w, inner, integrate.Antiderivative(w, f, x), x)
	shape, _ := solveScalar(w, inner, exact.One, x).particular.Separate(x)
	return family{particular: found.particular, basis: slices.Insert(found.basis, 0, shape), method: Integration}
}

// byNormalForm takes out of the function a factor that removes its first derivative from an equation of the second order.
func byNormalForm(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	if op.order() != 2 || op[1].IsZero() {
		exact.Inapplicable()
	}
	half := op[1].Div(op[2]).Times(1, 2)
	invariant := exact.Sum(op[0].Div(op[2]), w.Derivative(half, x).Neg(), half.Pow(2).Neg())
	factor := decay(w, half, x)
	reduced := solveScalar(w, operator{invariant, {}, exact.One}, f.Div(op[2].Mul(factor)), x)
	found := family{particular: reduced.particular.Mul(factor), method: NormalForm}
	for _, b := range reduced.basis {
		found.basis = append(found.basis, b.Mul(factor))
	}
	return found
}

// byLiouville solves y” + q*y = f, where the integral of the root of q, as the variable, makes the coefficients constant.
func byLiouville(w *exact.Workspace, op operator, f exact.Value, x *exact.Var) family {
	if op.order() != 2 || !op[1].IsZero() {
		exact.Inapplicable()
	}
	q := op[0].Div(op[2])
	shape, _ := q.Separate(x)
	pace, factor := w.Sqrt(shape), w.PowAbs(shape, exact.Ratio(-1, 4))
	stiffness := free(q.Add(derivatives(w, factor, x, 2)[2].Div(factor)).Div(pace.Pow(2)), x)
	basis := exponentials(w, exact.Dense{stiffness, {}, exact.One}, integrate.Antiderivative(w, pace, x))
	for i, b := range basis {
		basis[i] = b.Mul(factor)
	}
	return family{particular: variation(w, basis, f.Div(op[2]), x), basis: basis, method: NormalForm}
}

// variation returns a particular solution by variation of parameters. The highest derivative has the coefficient 1.
func variation(w *exact.Workspace, basis []exact.Value, f exact.Value, x *exact.Var) exact.Value {
	if f.IsZero() {
		return f
	}
	wronskian, right := make(exact.Matrix, len(basis)), make([]exact.Value, len(basis))
	for i, b := range basis {
		wronskian[i] = derivatives(w, b, x, len(basis)-1)
	}
	right[len(basis)-1] = f
	parameters := wronskian.Combination(right)
	for i, slope := range parameters {
		parameters[i] = integrate.Antiderivative(w, slope, x)
	}
	return exact.Dot(parameters, basis)
}
