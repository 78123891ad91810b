package exact

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/poly"
)

// A Harmonic is a multiple of the cosine of an angle plus a multiple of its sine.
type Harmonic struct{ Angle, Cos, Sin Value }

// Harmonics writes p as a sum of harmonics with distinct angles, by turning products of
// the sines and cosines that pick accepts into sums.
func (st *Store) Harmonics(p poly.Poly, pick func(*Var) bool) []Harmonic {
	var sum []Harmonic
	for _, g := range st.GroupBy(p, pick) {
		product := []Harmonic{{Cos: st.Factor(g.Rest)}}
		for _, x := range g.Key {
			k := st.Var(x)
			for range x.Exp() {
				var next []Harmonic
				for _, u := range product {
					above := Harmonic{u.Angle.Add(k.Arg), u.Cos.Times(1, 2), u.Sin.Times(1, 2)}
					below := Harmonic{u.Angle.Sub(k.Arg), above.Cos, above.Sin}
					if k.Kind == SinVar {
						above.Cos, above.Sin, below.Cos, below.Sin = above.Sin.Neg(), above.Cos, above.Sin, above.Cos.Neg()
					}
					next = st.addHarmonic(st.addHarmonic(next, above), below)
				}
				product = next
			}
		}
		for _, u := range product {
			sum = st.addHarmonic(sum, u)
		}
	}
	return slices.DeleteFunc(sum, func(u Harmonic) bool { return u.Cos.IsZero() && u.Sin.IsZero() })
}

func (st *Store) addHarmonic(sum []Harmonic, u Harmonic) []Harmonic {
	st.Ring.Spend(1 + len(sum))
	if u.Angle.Coeff.Sign() < 0 {
		u.Angle, u.Sin = u.Angle.Neg(), u.Sin.Neg()
	} else if u.Angle.IsZero() {
		u.Sin = Value{}
	}
	i := slices.IndexFunc(sum, func(t Harmonic) bool { return t.Angle.Same(u.Angle) })
	if i < 0 {
		return append(sum, u)
	}
	sum[i].Cos, sum[i].Sin = sum[i].Cos.Add(u.Cos), sum[i].Sin.Add(u.Sin)
	return sum
}
