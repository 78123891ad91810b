package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/derive/internal/algebra/slice"
)

// maxMultiple bounds the n for which sin(n*x) is written in sin(x) and cos(x).
const maxMultiple = 24

// A SinCos is the sine and cosine of an angle.
type SinCos struct{ Sin, Cos Value }

// HalfTurns returns n*pi/d.
func (w *Workspace) HalfTurns(n, d int) Value { return w.Store.Pi.Value().Times(n, d) }

// Plus returns the sine and cosine of the sum of the two angles.
func (t SinCos) Plus(u SinCos) SinCos {
	return SinCos{
		t.Sin.Mul(u.Cos).Add(t.Cos.Mul(u.Sin)),
		t.Cos.Mul(u.Cos).Sub(t.Sin.Mul(u.Sin)),
	}
}

// Times returns the sine and cosine of n times the angle.
func (t SinCos) Times(n int) SinCos {
	if n < 0 {
		t.Sin, n = t.Sin.Neg(), -n
	}
	z := SinCos{Cos: One}
	for range n {
		z = z.Plus(t)
	}
	return z
}

// SinCos returns the sine and cosine of angle, in those of its terms.
func (w *Workspace) SinCos(angle Value) SinCos {
	z := SinCos{Cos: One}
	for _, t := range w.terms(angle) {
		z = z.Plus(termSinCos(w, t))
	}
	return z
}

// Sin returns the sine of angle.
func (w *Workspace) Sin(angle Value) Value { return w.SinCos(angle).Sin }

// Cos returns the cosine of angle.
func (w *Workspace) Cos(angle Value) Value { return w.SinCos(angle).Cos }

func termSinCos(w *Workspace, t term) SinCos {
	n, d, ok := t.multiple.Small()
	switch v := t.unit.Var(); {
	case ok && v == w.Store.Pi && d < 1<<30:
		return piSinCos(w, int((n%(2*d)+2*d)%(2*d)), int(d))
	case ok && d == 1 && t.unit.Exponent(w.Store.Pi.Atom) == 1 && isHalfTurns(w, t.unit):
		if n%2 == 0 {
			return SinCos{Cos: One}
		}
		return SinCos{Cos: w.Store.KernelSinCos(t.unit).Cos}
	case !ok || max(n, -n) > maxMultiple || w.options.WholeMultiples && max(n, -n) > 2 && (v == nil || !v.IsAngle()):
		return w.Store.KernelSinCos(t.unit.Scale(t.multiple.Abs())).Times(t.multiple.Sign())
	case v != nil && v.IsAngle() && d <= 2:
		whole := inverseSinCos(w, v)
		z := whole.Times(int(n / d))
		if n%d != 0 {
			// The angle is within a right angle of zero, so its half has a positive cosine.
			cos := w.Sqrt(One.Add(whole.Cos).Times(1, 2))
			z = z.Plus(SinCos{whole.Sin.Div(cos).Times(1, 2), cos}.Times(int(n % d)))
		}
		return z
	}
	return w.Store.KernelSinCos(t.unit.Scale(poly.Frac(1, d))).Times(int(n))
}

// isHalfTurns reports whether angle is pi times a product of counts.
func isHalfTurns(w *Workspace, angle Value) bool {
	turns := angle.Div(w.Store.Pi.Value())
	return turns.Coeff.IsInt() && !slices.ContainsFunc(turns.Factors, func(f Power) bool { return f.Exp < 0 || f.Atom.Var == nil || !f.Atom.Var.Whole })
}

// KernelSinCos returns the sine and cosine of angle as a pair of kernels.
func (st *Store) KernelSinCos(angle Value) SinCos {
	cos, sin := st.Kernel(CosVar, 0, angle), st.Kernel(SinVar, 0, angle)
	if sin.Partner == nil {
		sin.relation = st.Ring.Sub(poly.Const(poly.Int(1)), poly.Variable(cos.ID, 2))
		sin.Partner, cos.Partner, sin.Degree = cos, sin, 2
	}
	return SinCos{sin.Value(), cos.Value()}
}

func inverseSinCos(w *Workspace, v *Var) SinCos {
	square := v.Arg.Pow(2)
	if v.Kind == AsinVar {
		return SinCos{v.Arg, w.Sqrt(One.Sub(square))}
	}
	cos := w.PowAbs(One.Add(square), Ratio(-1, 2))
	return SinCos{v.Arg.Mul(cos), cos}
}

// piSinCos returns the sine and cosine of n*pi/d, for n >= 0.
func piSinCos(w *Workspace, n, d int) SinCos {
	switch {
	case n == 0:
		return SinCos{Cos: One}
	case 2*n >= d:
		t := piSinCos(w, 2*n-d, 2*d)
		return SinCos{t.Cos, t.Sin.Neg()}
	case 4*n > d:
		t := piSinCos(w, d-2*n, 2*d)
		return SinCos{t.Cos, t.Sin}
	case 4*n == d:
		half := w.Sqrt(Num(Ratio(1, 2)))
		return SinCos{half, half}
	case 6*n == d:
		return SinCos{Num(Ratio(1, 2)), w.Sqrt(Num(Ratio(3, 4)))}
	case 12*n == d:
		return piSinCos(w, 1, 4).Plus(piSinCos(w, 1, 6).Times(-1))
	case 8*n == d:
		cos := w.Sqrt(One.Add(piSinCos(w, 1, 4).Cos).Times(1, 2))
		return SinCos{cos.Mul(w.Sqrt(Int(2)).Sub(One)), cos}
	}
	return w.Store.KernelSinCos(w.HalfTurns(n, d))
}

// Atan returns the arctangent of v.
func (w *Workspace) Atan(v Value) Value { return inverse(w, AtanVar, v) }

// Asin returns the arcsine of v, which the caller knows to lie in [-1, 1].
func (w *Workspace) Asin(v Value) Value { return inverse(w, AsinVar, v) }

// Acos returns the arccosine of v, which the caller knows to lie in [-1, 1].
func (w *Workspace) Acos(v Value) Value { return w.HalfTurns(1, 2).Sub(w.Asin(v)) }

// inverse returns the arctangent or the arcsine of v: a known angle if it is one, and else a kernel.
func inverse(w *Workspace, k Kind, v Value) Value {
	if v.IsZero() {
		return v
	}
	// The candidates are angles within a right angle of zero.
	var candidates []Value
	if v.Deps() == (LeafSet{}) {
		for _, n := range []int{6, 4, 8, 12, 2, 10, 3, 9} {
			candidates = append(candidates, w.HalfTurns(n, 24))
		}
	}
	if trig := v.Vars((*Var).IsTrig); len(trig) > 0 && v.Size() <= 4 {
		for _, angle := range []Value{trig[0].Arg, trig[0].Arg.Times(2, 1), trig[0].Arg.Times(1, 2)} {
			candidates = append(candidates, angle, w.HalfTurns(1, 2).Sub(angle))
		}
	}
	for _, angle := range candidates {
		t, scaled := w.SinCos(angle), v
		if k == AtanVar {
			scaled = v.Mul(t.Cos)
		}
		for _, sign := range []int{1, -1} {
			if w.CommonAngles(scaled.Sub(t.Sin.Times(sign, 1))).IsZero() && withinRightAngle(w, angle, NonNegative) {
				return angle.Times(sign, 1)
			}
		}
	}
	return w.Store.Kernel(k, 0, Value{v.Coeff.Abs(), v.Factors}).Value().Times(v.Coeff.Sign(), 1)
}

// withinRightAngle reports whether pi/2 - |angle| is known to have the signs margin.
func withinRightAngle(w *Workspace, angle Value, margin Signs) bool {
	right := w.HalfTurns(1, 2)
	return w.Proves(right.Sub(angle), margin) && w.Proves(right.Add(angle), margin)
}

// Atan2 returns the angle of the point (x, y), in (-pi, pi].
func (w *Workspace) Atan2(y, x Value) Value {
	switch {
	case w.Proves(x, Positive):
	case w.Decide(y, Positive):
		return w.HalfTurns(1, 2).Sub(w.Atan(x.Div(y)))
	case w.Decide(y, Negative):
		return w.HalfTurns(-1, 2).Sub(w.Atan(x.Div(y)))
	case w.Decide(x, Negative):
		return w.Store.Pi.Value()
	}
	w.Require(x, Positive, "atan2 has no value where %s is zero")
	return w.Atan(y.Div(x))
}

// CommonAngles rewrites v so that angles that are multiples of one another,
// such as x and x/2, are all expressed by the smallest.
func (w *Workspace) CommonAngles(v Value) Value {
	trig := v.Kernels((*Var).IsTrig)
	r := newRewriter(w, v.Deps())
	r.everywhere = true
	for _, t := range trig {
		unit := t.Arg.Coeff
		for _, u := range trig {
			if slices.Equal(t.Arg.Factors, u.Arg.Factors) {
				unit = unit.GCD(u.Arg.Coeff)
			}
		}
		if n, _, ok := t.Arg.Coeff.Div(unit).Small(); ok && n > 1 && n <= maxMultiple {
			r.images[t] = w.Store.KernelSinCos(Value{unit, t.Arg.Factors}).Times(int(n)).part(t.Kind)
		}
	}
	if len(r.images) == 0 {
		return v
	}
	return r.value(v)
}

func (t SinCos) part(k Kind) Value {
	if k == SinVar {
		return t.Sin
	}
	return t.Cos
}

// InSines returns p with the square of cos written as 1 - sin^2: the reverse of
// the normal form.
func (st *Store) InSines(p poly.Poly, cos *Var) poly.Poly {
	return st.Ring.Lower(p, cos.ID, 2, st.Ring.Sub(poly.Const(poly.Int(1)), poly.Variable(cos.Partner.ID, 2)))
}

// SingleAngle returns the sine of the one angle that all the sines and cosines of x
// in v have, and v with them written so.
func (w *Workspace) SingleAngle(v Value, x *Var) (*Var, Value) {
	v = w.CommonAngles(v)
	var sines []*Var
	for _, k := range v.AllFunctionsOf(x) {
		if k.IsTrig() {
			sines = slice.Union(sines, k.cosine().Partner)
		}
	}
	if len(sines) != 1 {
		Inapplicable()
	}
	return sines[0], v
}
