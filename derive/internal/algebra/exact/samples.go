package exact

import (
	"math"

	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// Samples steer the search for signs and prove nothing: if a value is seen with
// both signs there is no use in looking for a proof of either. Being wrong can
// only lose a proof.

// samples holds a variable's values at 64 points, the first being the given data.
type samples [64]float64

// Points is a set of the points at which values are sampled.
type Points uint64

// GivenPoint is the point of the given values.
const (
	GivenPoint Points = 1
	AllPoints         = ^Points(0)
)

// sampleSigns says at which points a value is clearly negative, about zero, and
// clearly positive. It is none of these where it has no value.
type sampleSigns struct{ negative, zero, positive Points }

func sample(st *Store, v *Var) *samples {
	if v.samples != nil {
		return v.samples
	}
	s := new(samples)
	if v.IsKernel() || v.Kind == AbbreviationVar {
		sampleValue(st, v.Arg, s)
	}
	function := functions[v.Kind]
	for i := range s {
		switch {
		case v.IsKernel():
			s[i] = function.sample(v, s[i])
		case v.Kind == GivenVar:
			s[i] = drawGiven(v, i)
		case v.Kind == ConstantVar:
			s[i] = v.Span.Lo.Coeff.Float()
		case v.Kind == PiVar:
			s[i] = math.Pi
		}
	}
	v.samples = s
	return s
}

// sampleExtreme returns the samples of the min, the max or the abs of args.
func sampleExtreme(st *Store, op formulas.Op, args []Value) *samples {
	z := new(samples)
	sampleValue(st, args[0], z)
	for _, arg := range args {
		var s samples
		sampleValue(st, arg, &s)
		for i, x := range s {
			switch op {
			case formulas.Min:
				z[i] = min(z[i], x)
			case formulas.Max:
				z[i] = max(z[i], x)
			default:
				z[i] = math.Abs(x)
			}
		}
	}
	return z
}

// drawGiven returns the value of v at point i. Half the points are near corners.
func drawGiven(v *Var, i int) float64 {
	at := v.datum.Value.SI()
	if i == 0 {
		return at
	}
	h := (uint64(v.ID)<<8 + uint64(i)) * 0x9e3779b97f4a7c15
	h = (h ^ h>>31) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>29) * 0x94d049bb133111eb
	if n := uint64(len(v.datum.Choices)); n > 0 {
		return v.datum.Choices[h>>32%n].SI()
	}
	share := float64(h>>44) / (1 << 20)
	if i%2 == 1 {
		share = math.Abs(float64(h>>43&1) - share/64)
	}
	lo, hi := min(v.datum.Min.SI(), at), max(v.datum.Max.SI(), at)
	if v.Whole {
		return math.Round(lo + float64(share*(hi-lo)))
	}
	return lo + float64(share*(hi-lo))
}

func sampleValue(st *Store, v Value, out *samples) {
	for i := range out {
		out[i] = v.Coeff.Float()
	}
	for _, f := range v.Factors {
		sum, _ := samplePoly(st, f.Atom.Poly)
		for i, x := range sum {
			out[i] *= math.Pow(x, float64(f.Exp))
		}
	}
}

// samplePoly returns the values of p, and the sums of the sizes of its terms.
func samplePoly(st *Store, p poly.Poly) (sum, size samples) {
	st.Ring.Spend(3 * len(p))
	for _, t := range p {
		var term samples
		c := t.C.Float()
		for i := range term {
			term[i] = c
		}
		for _, x := range t.M {
			s := sample(st, st.Var(x))
			st.Ring.Spend(x.Exp() / 2)
			for range x.Exp() {
				for i := range term {
					term[i] *= s[i]
				}
			}
		}
		for i, x := range &term {
			sum[i] += x
			size[i] += math.Abs(x)
		}
	}
	return sum, size
}

func classify(st *Store, p poly.Poly) (s sampleSigns) {
	const noise = 1e-11
	sum, size := samplePoly(st, p)
	for i, x := range &sum {
		switch margin := noise * size[i]; {
		case x > margin:
			s.positive |= 1 << i
		case x < -margin:
			s.negative |= 1 << i
		case x <= margin:
			s.zero |= 1 << i
		}
	}
	return s
}

// IsSampled reports whether v is a function of the givens alone, other than zero.
func (v Value) IsSampled() bool {
	return !v.IsZero() && (v.IsNumber() || v.Deps().Within(v.store().Givens))
}

// SampledAt returns the signs that v seems to have at points: none, unless it is sampled.
func (v Value) SampledAt(points Points) Signs {
	s, _ := signsOfSamples(v)
	return s.among(points)
}

func signsOfSamples(v Value) (s sampleSigns, ok bool) {
	if !v.IsSampled() {
		return s, false
	}
	if s.positive = AllPoints; v.Coeff.Sign() < 0 {
		s.positive, s.negative = 0, s.positive
	}
	for _, f := range v.Factors {
		if f.Atom.samples == nil {
			t := classify(f.Atom.store, f.Atom.Poly)
			f.Atom.samples = &t
		}
		t := *f.Atom.samples
		if f.Exp%2 == 0 {
			t.positive, t.negative = t.positive|t.negative, 0
		}
		s = sampleSigns{s.positive&t.negative | s.negative&t.positive, s.zero | t.zero, s.positive&t.positive | s.negative&t.negative}
	}
	return s, true
}

// where returns the points at which the sign is among want.
func (s sampleSigns) where(want Signs) (points Points) {
	for i, mask := range [...]Points{s.negative, s.zero, s.positive} {
		if want&(1<<i) != 0 {
			points |= mask
		}
	}
	return points
}

func (s sampleSigns) among(points Points) (seen Signs) {
	for _, sign := range [...]Signs{Negative, Zero, Positive} {
		if s.where(sign)&points != 0 {
			seen |= sign
		}
	}
	return seen
}

// Sampled returns the signs that v has at the samples that meet the facts.
func (w *Workspace) Sampled(v Value) Signs { return v.SampledAt(w.Points) }

func sampledIn(w *Workspace, p poly.Poly) Signs {
	for _, x := range p.Degrees() {
		if w.Points == 0 || !w.Store.Var(x).Deps.Within(w.Store.Givens) {
			return 0
		}
	}
	return classify(w.Store, p).among(w.Points)
}

// meeting returns the samples that meet f, if it is about the givens alone.
func meeting(f *Fact) (points Points, sampled bool) {
	s, ok := signsOfSamples(f.Value)
	return s.where(f.Signs), ok
}

func pointsWithout(w *Workspace, skip *Fact) Points {
	met := AllPoints
	for _, f := range w.Facts {
		if points, sampled := meeting(f); sampled && f != skip {
			met &= points
		}
	}
	return met
}
