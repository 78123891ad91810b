package numeric

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A form gives residuals of x, the derivatives or readings u, and the numbers p. It takes complex
// values, so that a tiny imaginary step gives its derivatives exactly.
type form func(x float64, u, p []complex128) []complex128

func (f form) equations(unknowns int, linear bool) Equations {
	lift := func(v []float64) (z []complex128) {
		for _, x := range v {
			z = append(z, complex(x, 0))
		}
		return z
	}
	return Equations{
		Linear: linear,
		Residual: func(r []float64, at *State) {
			for i, z := range f(at.X, lift(at.U), lift(at.P)) {
				r[i] = real(z)
			}
		},
		Jacobian: func(j []float64, at *State) {
			const step = 1e-60
			all, n := lift(slices.Concat(at.U, at.P)), len(at.U)
			for k := range n + unknowns {
				all[k] += complex(0, step)
				for i, z := range f(at.X, all[:n], all[n:]) {
					j[i*(n+unknowns)+k] = imag(z) / step
				}
				all[k] = complex(real(all[k]), 0)
			}
		},
	}
}

// A given is a condition: a derivative of a function has a value at a place.
type given struct {
	function, order int
	x, value        float64
}

// differential returns the problem of one ODE, which begins at its first condition.
func differential(orders []int, linear bool, f form, conditions ...given) *Differential {
	d := &Differential{ODEs: []ODE{{Equations: f.equations(0, linear), Orders: orders, From: func([]float64) float64 { return conditions[0].x }}}}
	for _, c := range conditions {
		d.Readings = append(d.Readings, Reading{Derivative{c.function, c.order}, func([]float64) float64 { return c.x }})
	}
	d.Conditions = form(func(_ float64, u, _ []complex128) (r []complex128) {
		for i, c := range conditions {
			r = append(r, u[i]-complex(c.value, 0))
		}
		return r
	}).equations(0, true)
	return d
}

func one(z complex128) []complex128 { return []complex128{z} }
func re(x float64) complex128       { return complex(x, 0) }

// analytic applies a real function with the given derivative to a number with a tiny imaginary part.
func analytic(f, slope func(float64) float64, z complex128) complex128 {
	return complex(f(real(z)), slope(real(z))*imag(z))
}

var (
	bratu = func() *Differential {
		return differential([]int{2}, false, func(_ float64, u, p []complex128) []complex128 {
			return one(u[2] + p[0]*analytic(math.Exp, math.Exp, u[0]))
		}, given{0, 0, 0, 0}, given{0, 0, 1, 0})
	}
	robertson = func() *Differential {
		return differential([]int{1, 1, 1}, false, func(_ float64, u, _ []complex128) []complex128 {
			slow, back, fast := 0.04*u[0], 1e4*u[2]*u[4], 3e7*u[2]*u[2]
			return []complex128{u[1] + slow - back, u[3] - slow + back + fast, u[5] - fast}
		}, given{0, 0, 0, 1}, given{1, 0, 0, 0}, given{2, 0, 0, 0})
	}
)

// The values are closed forms, or as published: Robertson's and van der Pol's in the Bari
// test set for initial values, Blasius's by Boyd (1999), and Troesch's from its first integral, by mpmath.
func TestDifferentialBattery(t *testing.T) {
	for _, c := range []struct {
		name    string
		problem *Differential
		want    given
	}{
		{"Robertson", robertson(), given{0, 0, 40, 0.7158270687194}},
		{"van der Pol", differential([]int{2}, false, func(_ float64, u, _ []complex128) []complex128 {
			return one(1e-6*u[2] - (1-u[0]*u[0])*u[1] + u[0])
		}, given{0, 0, 0, 2}, given{0, 1, 0, 0}), given{0, 0, 2, 1.706167732170483}},
		{"Prothero-Robinson", differential([]int{1}, true, func(x float64, u, _ []complex128) []complex128 {
			return one(u[1] + 1e9*(u[0]-re(math.Sin(x))) - re(math.Cos(x)))
		}, given{0, 0, 0, 1}), given{0, 0, 10, math.Sin(10)}},
		{"300 waves", differential([]int{2}, true, func(_ float64, u, _ []complex128) []complex128 {
			return one(u[2] + 1e24*u[0])
		}, given{0, 0, 0, 1e-9}, given{0, 1, 0, 0}), given{0, 0, 2e-9, 1e-9 * math.Cos(2000)}},
		{"near blow-up", differential([]int{1}, false, func(_ float64, u, _ []complex128) []complex128 {
			return one(u[1] - 1 - u[0]*u[0])
		}, given{0, 0, 0, 0}), given{0, 0, 1.57, math.Tan(1.57)}},
		{"boundary layer", differential([]int{2}, true, func(_ float64, u, _ []complex128) []complex128 {
			return one(1e-8*u[2] + u[1])
		}, given{0, 0, 0, 0}, given{0, 0, 1, 1}), given{0, 0, 1e-8, 1 - 1/math.E}},
		{"two layers", differential([]int{2}, true, func(_ float64, u, _ []complex128) []complex128 {
			return one(1e-10*u[2] - u[0] + 1)
		}, given{0, 0, 0, 0}, given{0, 0, 1, 0}), given{0, 1, 1, -1e5}},
		{"interior layer", differential([]int{2}, true, func(x float64, u, _ []complex128) []complex128 {
			return one(1e-5*u[2] + re(x)*u[1])
		}, given{0, 0, -1, -1}, given{0, 0, 1, 1}), given{0, 0, 0.003, math.Erf(0.003 / math.Sqrt(2e-5))}},
		{"Blasius", differential([]int{3}, false, func(_ float64, u, _ []complex128) []complex128 {
			return one(2*u[3] + u[0]*u[2])
		}, given{0, 0, 0, 0}, given{0, 1, 0, 0}, given{0, 1, math.Inf(1), 1}), given{0, 2, 0, 0.33205733621519630}},
		{"Troesch", differential([]int{2}, false, func(_ float64, u, _ []complex128) []complex128 {
			return one(u[2] - 5*analytic(math.Sinh, math.Cosh, 5*u[0]))
		}, given{0, 0, 0, 0}, given{0, 0, 1, 1}), given{0, 1, 0, 0.04575046140631874}},
	} {
		t.Run(c.name, func(t *testing.T) {
			list, err := c.problem.Solutions(nil, Thorough)
			if len(list) != 1 {
				t.Fatalf("%d solutions: %v", len(list), err)
			}
			list[0].Compare(nil)
			d := Derivative{c.want.function, c.want.order}
			got, err := list[0].At(d, c.want.x)
			gap, bound := math.Abs(got/c.want.value-1), list[0].Error(d, c.want.x)/math.Abs(c.want.value)
			if t.Logf("error %.1e, estimate %.1e", gap, bound); !(gap <= bound+1e-13 && bound <= 1e-9) {
				t.Errorf("got %v (%v), want %v", got, err, c.want.value)
			}
		})
	}
}

// Bratu's problem has the solutions with u(1/2) = 2 ln cosh(θ/4) where λ = θ²/(2 cosh²(θ/4)): two, or above 3.5138 none.
func TestBratu(t *testing.T) {
	for _, theta := range []float64{0.1, 1.5, 4.5, 12} {
		lambda := theta * theta / 2 / math.Pow(math.Cosh(theta/4), 2)
		list, err := bratu().Solutions([]float64{lambda}, Thorough)
		if len(list) != 2 || !slices.ContainsFunc(list, func(s *Solution) bool {
			middle, _ := s.At(Derivative{}, 0.5)
			return math.Abs(middle/(2*math.Log(math.Cosh(theta/4)))-1) < 1e-11
		}) {
			t.Errorf("at θ = %v there are %d solutions (%v), or not the right one", theta, len(list), err)
		}
	}
	if _, err := bratu().Solutions([]float64{3.6}, Quick); !errors.Is(err, ErrNoRoot) {
		t.Errorf("above the fold: %v", err)
	}
}

func TestDifferentialRefusals(t *testing.T) {
	ends := []given{{0, 0, 0, 0}, {0, 0, 1, 0}}
	for name, c := range map[string]struct {
		f    form
		want error
	}{
		"resonance":     {func(_ float64, u, _ []complex128) []complex128 { return one(u[2] + math.Pi*math.Pi*u[0] - 1) }, ErrSingular},
		"high mode":     {func(_ float64, u, _ []complex128) []complex128 { return one(u[2] + 900*math.Pi*math.Pi*u[0]) }, ErrSingular},
		"at an end":     {func(x float64, u, _ []complex128) []complex128 { return one(re(x)*u[2] + u[1] + re(x)) }, ErrSingularPoint},
		"in the middle": {func(x float64, u, _ []complex128) []complex128 { return one(re(x-0.3)*u[2] + 1) }, ErrSingularPoint},
		"no value":      {func(x float64, u, _ []complex128) []complex128 { return one(u[2] + re(math.Sqrt(x-0.5))) }, ErrNoValue},
	} {
		if _, err := differential([]int{2}, true, c.f, ends...).Solutions(nil, Thorough); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
	list, _ := differential([]int{1}, false, func(_ float64, u, _ []complex128) []complex128 { return one(u[1] - u[0]*u[0]) }, given{0, 0, 0, 1}).Solutions(nil, Quick)
	var end *PlaceError
	if _, err := list[0].At(Derivative{}, 2); !errors.Is(err, ErrDivergent) || !errors.As(err, &end) || math.Abs(end.X-1) > 1e-9 {
		t.Errorf("1/(1 - x) at 2: %v", err)
	}
}

// The estimate must cover the error of a damped wave between random ends, on any scale, and stay small.
func TestSolutionErrorIsHonest(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 60 {
		length, size := math.Pow(10, 24*r.Float64()-12), math.Pow(10, 24*r.Float64()-12)
		decay, turn, phase := 8*r.NormFloat64()/length, 30*r.Float64()/length, 6*r.Float64()
		exact := func(x float64) float64 { return size * math.Exp(-decay*x) * math.Sin(turn*x+phase) }
		data := []float64{2 * decay, decay*decay + turn*turn}
		list, err := differential([]int{2}, true, func(_ float64, u, p []complex128) []complex128 {
			return one(u[2] + p[0]*u[1] + p[1]*u[0])
		}, given{0, 0, 0, exact(0)}, given{0, 0, length, exact(length)}).Solutions(data, Thorough)
		if err != nil {
			t.Fatal(err)
		}
		list[0].Compare([]float64{0, 2 * eps * data[1]})
		x := 1.5 * length * r.Float64()
		got, _ := list[0].At(Derivative{}, x)
		bound, envelope := list[0].Error(Derivative{}, x), size*math.Exp(-decay*x)
		if !(math.Abs(got-exact(x)) <= bound+50*eps*envelope && bound < 1e-9*envelope) {
			t.Errorf("decay %v, turn %v: got %v ± %v, want %v", decay*length, turn*length, got, bound, exact(x))
		}
	}
}

// The values are from mpmath: Mathieu's of Hill's matrix, Paine's and the beams' as roots of their closed forms.
func TestModeBattery(t *testing.T) {
	schrodinger := func(potential func(float64) float64, order int, to float64) *Differential {
		return differential([]int{2}, true, func(x float64, u, p []complex128) []complex128 {
			return one(u[2] + (p[0]-re(potential(x)))*u[0])
		}, given{0, order, 0, 0}, given{0, 0, to, 0})
	}
	beam := func(left, right int) *Differential {
		return differential([]int{4}, true, func(_ float64, u, p []complex128) []complex128 {
			return one(u[4] - p[0]*p[0]*p[0]*p[0]*u[0])
		}, given{0, left, 0, 0}, given{0, left + 1, 0, 0}, given{0, right, 1, 0}, given{0, right + 1, 1, 0})
	}
	twins := differential([]int{2, 2}, true, func(_ float64, u, p []complex128) []complex128 {
		return []complex128{u[2] + p[0]*u[0], 1e9 * (4*u[5] + p[0]*u[3])}
	}, given{0, 0, 0, 0}, given{1, 0, 0, 0}, given{0, 0, math.Pi, 0}, given{1, 0, math.Pi, 0})
	for _, c := range []struct {
		name    string
		problem *Differential
		from    float64
		want    map[int]float64
	}{
		{"Mathieu", schrodinger(func(x float64) float64 { return 10 * math.Cos(2*x) }, 0, math.Pi), -100, map[int]float64{1: -5.790080598637771, 2: 2.0994604454866654, 7: 49.261383111346413}},
		{"Paine", schrodinger(math.Exp, 0, math.Pi), 0, map[int]float64{1: 4.8966693799676915, 5: 32.263707045804467, 10: 107.1166761382678}},
		{"oscillator", schrodinger(func(x float64) float64 { return x * x }, 0, math.Inf(1)), 0, map[int]float64{2: 7}},
		{"cantilever", beam(0, 2), 0, map[int]float64{1: 1.8751040687119612, 2: 4.6940911329741746, 6: 17.278759532088236}},
		{"free beam", beam(2, 2), 0, map[int]float64{1: 4.730040744862704, 3: 10.995607838001671}},
		{"two strings", twins, 0, map[int]float64{2: 4, 3: 4, 4: 9}},
	} {
		t.Run(c.name, func(t *testing.T) {
			for n, want := range c.want {
				s, err := c.problem.Mode(n, c.from, math.Inf(1), nil, nil)
				if err != nil {
					t.Fatalf("mode %d: %v", n, err)
				}
				s.Compare(nil)
				got := s.Unknown(0)
				if t.Logf("error %.1e, estimate %.1e", math.Abs(got.Value/want-1), got.Error/math.Abs(want)); !(math.Abs(got.Value-want) <= got.Error+2e-14*math.Abs(want) && got.Error < 1e-10*math.Abs(want)) {
					t.Errorf("mode %d is %v, want %v", n, got, want)
				}
			}
		})
	}
}

// A matrix is made with known eigenvalues: repeated, close together or decades apart. None may be skipped.
func TestNoModeIsSkipped(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 40 {
		n := 2 + r.IntN(4)
		values, mirror, norm := []float64{math.Pow(10, 30*r.Float64()-15)}, make([]float64, n), 0.0
		for i := range mirror {
			mirror[i] = r.NormFloat64()
			norm += mirror[i] * mirror[i]
			values = append(values, values[i]*(1+[]float64{0, 1e-7, 1e-3, 0.5, 9}[r.IntN(5)]))
		}
		reflect := func(v []complex128) []complex128 {
			var along complex128
			for i, m := range mirror {
				along += re(2*m/norm) * v[i]
			}
			for i, m := range mirror {
				v[i] -= along * re(m)
			}
			return v
		}
		d := &Differential{Guess: make([]float64, n), Conditions: form(func(_ float64, _, p []complex128) []complex128 {
			v := reflect(slices.Clone(p[:n]))
			for i := range v {
				v[i] *= re(values[i]) - p[n]
			}
			return reflect(v)
		}).equations(n, true)}
		for k, want := range values[:n] {
			if s, err := d.Mode(k+1, 0, math.Inf(1), nil, nil); err != nil {
				t.Errorf("mode %d of %v: %v", k+1, values[:n], err)
			} else if got := s.Unknown(n).Value; math.Abs(got/want-1) > 1e-9 {
				t.Errorf("mode %d of %v is %v", k+1, values[:n], got)
			}
		}
		if _, err := d.Mode(n+1, 0, math.Inf(1), nil, nil); !errors.Is(err, ErrNoRoot) {
			t.Errorf("%v has one mode more: %v", values[:n], err)
		}
	}
}

func TestFirst(t *testing.T) {
	for name, c := range map[string]struct {
		f    func(float64) float64
		want float64
	}{
		"not the start": {math.Sin, math.Pi},
		"touch":         {func(x float64) float64 { return math.Cos(x) - 1 }, 2 * math.Pi},
		"close pair":    {func(x float64) float64 { return math.Cos(x) + 1 - 1e-8 }, math.Acos(1e-8 - 1)},
		"near miss":     {func(x float64) float64 { return (math.Cos(x) + 1 + 1e-9) * (x - 20) }, 20},
		"past a pole":   {func(x float64) float64 { return math.Tan(x) + 1 }, 0.75 * math.Pi},
		"past a jump":   {func(x float64) float64 { return math.Floor(x) - 1.5 + x/8 }, math.NaN()},
		"triple":        {func(x float64) float64 { return math.Pow(x-3, 3) }, 3},
		"edge":          {func(x float64) float64 { return math.Sqrt(5 - x) }, 5},
		"fades":         {func(x float64) float64 { return 1 - math.Tanh(x) }, math.NaN()},
	} {
		for _, scale := range []float64{1e-15, 1, 1e12} {
			curve := Curve{F: func(x float64) float64 { return c.f(x / scale) }, Rounding: func(x float64) float64 { return 4 * eps * (1 + math.Abs(c.f(x/scale))) }}
			got, err := curve.First(0, 30*scale, 0, Thorough)
			if math.IsNaN(c.want) != errors.Is(err, ErrNoRoot) || math.Abs(got/scale/c.want-1) > 1e-9 && name != "triple" || math.Abs(got/scale/c.want-1) > 1e-5 {
				t.Errorf("%s at scale %v: got %v (%v), want %v", name, scale, got/scale, err, c.want)
			}
		}
	}
}

// Five integrals of the cosine, each within the next, must read it about as often as one does.
func TestAntiderivativesAddUp(t *testing.T) {
	evaluations := 0
	f := func(x float64) float64 { evaluations++; return math.Cos(x) }
	var last *Antiderivative
	for range 5 {
		level := new(Antiderivative)
		curve := Curve{F: f}
		if last != nil {
			curve.Rounding = last.Error
		}
		level.Reset(curve, 0, Quick)
		last, f = level, func(x float64) float64 { y, _ := level.At(x); return y }
	}
	for _, x := range []float64{3, -2, 0.7} {
		if want := math.Sin(x) - x + x*x*x/6; math.Abs(f(x)-want) > last.Error(x) || last.Error(x) > 1e-10 {
			t.Errorf("at %v: got %v ± %v, want %v", x, f(x), last.Error(x), want)
		}
	}
	if evaluations > 2000 {
		t.Errorf("%d evaluations", evaluations)
	}
}

func BenchmarkDifferential(b *testing.B) {
	b.Run("Bratu from other data", func(b *testing.B) {
		d := bratu()
		near, _ := d.Solutions([]float64{1}, Quick)
		for b.Loop() {
			if _, err := d.Follow([]float64{1.5}, near[0]); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("Robertson", func(b *testing.B) {
		for b.Loop() {
			list, _ := robertson().Solutions(nil, Quick)
			if _, err := list[0].At(Derivative{}, 1e11); err != nil {
				b.Fatal(err)
			}
		}
	})
}
