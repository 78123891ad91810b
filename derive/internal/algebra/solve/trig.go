package solve

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
)

// trigZeros solves v = 0, where v is a polynomial in the sine and cosine of one angle. The
// zeros recur, and among picks those that are wanted, as periodic does.
func trigZeros(w *exact.Workspace, v exact.Value, x *exact.Var, among recurrence) []exact.Value {
	sin, v := w.SingleAngle(oneHarmonic(w, v, x), x)
	cos := sin.Partner
	varying, fixed := v.Separate(x)
	w.RequireNonZero(fixed)
	var list []exact.Value
	for _, f := range varying.Factors {
		if f.Exp < 0 || len(f.Atom.Value().Vars(func(k *exact.Var) bool { return x.Affects(k) && k != sin && k != cos })) > 0 {
			exact.Inapplicable()
		}
		found, period := angles(w, f.Atom, sin)
		for _, angle := range found {
			list = append(list, among(w, sin.Arg, angle, period, x)...)
		}
	}
	return list
}

// oneHarmonic undoes the addition theorems in v, if it is a sum that has several angles but comes to one.
func oneHarmonic(w *exact.Workspace, v exact.Value, x *exact.Var) exact.Value {
	isTrig := func(k *exact.Var) bool { return k.IsTrig() && x.Affects(k) }
	trig := v.Vars(isTrig)
	if _, den := v.Fraction(); !den.IsNumber() || !slices.ContainsFunc(trig, func(k *exact.Var) bool { return !k.Arg.Same(trig[0].Arg) }) {
		return v
	}
	var terms []exact.Value
	angles := 0
	for _, h := range w.Store.Harmonics(v.Expand(), isTrig) {
		if h.Angle.IsZero() {
			terms = append(terms, h.Cos)
		} else if angles++; angles == 1 {
			t := w.Store.KernelSinCos(h.Angle)
			terms = append(terms, h.Cos.Mul(t.Cos), h.Sin.Mul(t.Sin))
		}
	}
	if angles != 1 {
		return v
	}
	return exact.Sum(terms...)
}

// angles returns the angles at which a, a polynomial in sin and its cosine, is zero, but for whole periods.
func angles(w *exact.Workspace, a *exact.Atom, sin *exact.Var) (list []exact.Value, period exact.Value) {
	cos, halfTurn := sin.Partner, w.Store.Pi.Value()
	isTrig := func(k *exact.Var) bool { return k == sin || k == cos }
	if a.Degree(sin)+a.Degree(cos) <= 3 {
		harmonics := w.Store.Harmonics(a.Poly, isTrig)
		if i := slices.IndexFunc(harmonics, func(u exact.Harmonic) bool { return u.Angle.IsZero() }); len(harmonics) == 2 && i >= 0 &&
			(harmonics[1-i].Cos.IsZero() || harmonics[1-i].Angle.Same(sin.Arg)) && w.Proves(harmonics[1-i].Sin, exact.NonZero) {
			// One harmonic, a sine with a phase, is constant.
			u, n := harmonics[1-i], harmonics[1-i].Angle.Div(sin.Arg)
			slope := u.Cos.Div(u.Sin)
			amplitude := u.Sin.Mul(w.Sqrt(exact.One.Add(slope.Pow(2))))
			for _, angle := range anglesWith(w, exact.SinVar, harmonics[i].Cos.Div(amplitude).Neg()) {
				list = append(list, angle.Sub(w.Atan(slope)).Div(n))
			}
			return list, halfTurn.Div(n).Times(2, 1)
		} else if len(harmonics) == 1 {
			// One harmonic, n times the angle, is zero every half turn.
			u, n := harmonics[0], harmonics[0].Angle.Div(sin.Arg)
			phase := w.HalfTurns(1, 2)
			if !u.Sin.IsZero() && w.IsNonZero(u.Sin) {
				phase = w.Atan(u.Cos.Div(u.Sin)).Neg()
			} else {
				w.RequireNonZero(u.Cos)
			}
			return []exact.Value{phase.Div(n)}, halfTurn.Div(n)
		}
	}
	groups := w.Store.GroupBy(a.Poly, isTrig)
	degree, parities := 0, 0
	for _, g := range groups {
		n := g.Key.Degree(sin.ID) + g.Key.Degree(cos.ID)
		degree, parities = max(degree, n), parities|1<<(n%2)
	}
	inSines := w.Store.InSines(a.Poly, cos)
	if parities != 3 && (a.Degree(sin) > 0 || len(a.Poly) > 2) {
		return tangentAngles(w, groups, sin, degree, 1), halfTurn
	} else if a.Degree(sin) == 0 || inSines.Degree(cos.ID) == 0 {
		k, p := cos, a.Poly
		if a.Degree(sin) > 0 {
			k, p = sin, inSines
		}
		for _, c := range roots(w, w.Store.Coeffs(p, k)) {
			list = append(list, anglesWith(w, k.Kind, c)...)
		}
		return list, halfTurn.Times(2, 1)
	}
	return tangentAngles(w, groups, sin, degree, 2), halfTurn.Times(2, 1)
}

// anglesWith returns the angles in one turn whose sine, or cosine, is c.
func anglesWith(w *exact.Workspace, k exact.Kind, c exact.Value) []exact.Value {
	if !w.Decide(exact.One.Sub(c), exact.NonNegative) || !w.Decide(exact.One.Add(c), exact.NonNegative) {
		return nil
	} else if k == exact.SinVar {
		return []exact.Value{w.Asin(c), w.Store.Pi.Value().Sub(w.Asin(c))}
	}
	return []exact.Value{w.Acos(c), w.Acos(c).Neg()}
}

// tangentAngles solves a polynomial in a sine and its cosine for the tangent of
// the angle over parts, which is 2 unless the degrees are all even or all odd.
func tangentAngles(w *exact.Workspace, groups []exact.Group, sin *exact.Var, degree, parts int) (list []exact.Value) {
	var tangents []exact.Value
	var top exact.Value
	w.WithBound("t", func(t *exact.Var) {
		square := exact.One.Add(t.Value().Pow(2))
		s, c := t.Value(), exact.One
		if parts == 2 {
			s, c = s.Times(2, 1), exact.Int(2).Sub(square)
		}
		var terms []exact.Value
		for _, g := range groups {
			i, j := g.Key.Degree(sin.ID), g.Key.Degree(sin.Partner.ID)
			terms = append(terms, exact.Product(w.Store.Factor(g.Rest), s.Pow(i), c.Pow(j), square.Pow((degree-i-j)*parts/2)))
		}
		p := exact.Sum(terms...)
		tangents, top = Zeros(w, p, t), p.Dense(t).At(degree*parts)
	})
	for _, t := range tangents {
		list = append(list, w.Atan(t).Times(parts, 1))
	}
	if !w.Proves(top, exact.NonZero) {
		list = append(list, w.HalfTurns(parts, 2))
	}
	return list
}

// A recurrence solves arg = angle + k*period for x, for some whole numbers k.
type recurrence func(w *exact.Workspace, arg, angle, period exact.Value, x *exact.Var) []exact.Value

const maxPeriods = 32

// periodic solves arg = angle + k*period for x, for each whole k that its span may allow.
func periodic(w *exact.Workspace, arg, angle, period exact.Value, x *exact.Var) (list []exact.Value) {
	turns := arg.Sub(angle).Div(period)
	reach := w.Ranges.Value(turns)
	if s := x.Span; s.IsFinite() && len(arg.FunctionsOf(x)) == 0 && !w.Derivative(arg, x).Has(x) {
		reach = w.Ranges.Value(w.Subst(turns, x, *s.Lo)).Hull(w.Ranges.Value(w.Subst(turns, x, *s.Hi)))
	}
	first, last, ok := reach.Integers()
	if !ok || last-first > maxPeriods {
		exact.Fail("an angle is not bounded closely enough")
	}
	for k := first; k <= last; k++ {
		list = append(list, Zeros(w, turns.Sub(exact.Int(int(k))), x)...)
	}
	return list
}
