package numeric

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"
)

func alternate(k float64) float64 { return 1 - 2*math.Abs(math.Mod(k, 2)) }

type knownSum struct {
	name string
	f    func(k float64) float64
	want float64 // from k = 1
}

func checkSum(t *testing.T, c knownSum, effort Effort) {
	t.Helper()
	r, err := Sum(c.f, 1, math.Inf(1), nil, effort)
	miss, scale := math.Abs(r.Value-c.want), max(math.Abs(c.want), 0.01)
	if err != nil || miss > 1e-10*scale || miss > r.Error+1e-12*scale || r.Error > 1e-9*scale {
		t.Errorf("%s = %v (%v), want %v", c.name, r, err, c.want)
	}
}

func TestInfiniteSums(t *testing.T) {
	const pi = math.Pi
	for _, c := range []knownSum{
		{"geometric", func(k float64) float64 { return math.Pow(0.8, k) }, 4},
		{"slow geometric", func(k float64) float64 { return math.Exp(k * math.Log1p(-0x1p-20)) }, 0x1p20 - 1},
		{"arithmetico-geometric", func(k float64) float64 { return k * math.Pow(-0.99, k) }, -0.99 / (1.99 * 1.99)},
		{"exponential", func(k float64) float64 { return math.Pow(50, k) / math.Gamma(k+1) }, math.Expm1(50)},
		{"zeta(2)", func(k float64) float64 { return 1 / (k * k) }, pi * pi / 6},
		{"zeta(4)", func(k float64) float64 { return 1 / (k * k * k * k) }, pi * pi * pi * pi / 90},
		{"zeta(3/2)", func(k float64) float64 { return math.Pow(k, -1.5) }, 2.612375348685488},
		{"zeta(1.1)", func(k float64) float64 { return math.Pow(k, -1.1) }, 10.584448464950803},
		{"-zeta'(2)", func(k float64) float64 { return math.Log(k) / (k * k) }, 0.9375482543158438},
		{"odd terms", func(k float64) float64 { return (1 - alternate(k)) / (k * k) }, pi * pi / 4},
		{"level at first", func(k float64) float64 { return 1e4 / (k*k + 1e8) }, pi/2 - 0.5e-4},
		{"cut off late", func(k float64) float64 { return math.Exp(-1e-14*k*k) / (k * k) }, pi*pi/6 - math.Sqrt(pi*1e-14) + 0.5e-14},
		{"ln 2", func(k float64) float64 { return -alternate(k) / k }, math.Ln2},
		{"eta(1/2)", func(k float64) float64 { return -alternate(k) / math.Sqrt(k) }, 0.6048986434216304},
		{"both kinds", func(k float64) float64 { return -alternate(k)/k + 1/(k*k) }, math.Ln2 + pi*pi/6},
		{"sawtooth near its jump", func(k float64) float64 { return math.Sin(k/256) / k }, (pi - 1.0/256) / 2},
		{"sawtooth at the brink", func(k float64) float64 { return math.Sin(k*1e-7) / k }, (pi - 1e-7) / 2},
		{"beside a kink", func(k float64) float64 { return math.Sin(k) * math.Sin(k*(1+0x1p-16)) / (k * k) }, (pi - 1 - 0x1p-16) / 2},
		{"zeros", func(float64) float64 { return 0 }, 0},
		{"late start", func(k float64) float64 { return max(0, min(1, k-999)) / (k * (k + 1)) }, 1e-3},
		{"sparse", func(k float64) float64 { return math.Pow(0.99, k) * max(0, 1-math.Mod(k, 40)) }, 1 / (math.Pow(0.99, -40) - 1)},
	} {
		checkSum(t, c, Quick)
		checkSum(t, c, Thorough)
	}
}

func TestFourierSeries(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 20 {
		x := 0.05 + 3*random.Float64()
		checkSum(t, knownSum{"sawtooth", func(k float64) float64 { return math.Sin(k*x) / k }, (math.Pi - x) / 2}, Quick)
		checkSum(t, knownSum{"logarithm", func(k float64) float64 { return math.Cos(k*x) / k }, -math.Log(2 * math.Sin(x/2))}, Quick)
		checkSum(t, knownSum{"plucked string", func(k float64) float64 { return math.Pow(math.Sin(k*x)/k, 2) }, x * (math.Pi - x) / 2}, Quick)
	}
}

func TestDivergentSumsHaveNoValue(t *testing.T) {
	for name, f := range map[string]func(float64) float64{
		"harmonic":           func(k float64) float64 { return 1 / k },
		"root":               func(k float64) float64 { return 1 / math.Sqrt(k) },
		"logarithmic":        func(k float64) float64 { return 1 / (k * math.Log(k+1)) },
		"Grandi":             alternate,
		"growing":            func(k float64) float64 { return k * alternate(k) },
		"waves":              func(k float64) float64 { return math.Sin(k) * math.Sin(0.3*k) },
		"barely growing":     func(k float64) float64 { return math.Pow(-1.000001, k) },
		"a small constant":   func(k float64) float64 { return alternate(k) * (1e-9 + 1/k) },
		"a small harmonic":   func(k float64) float64 { return math.Pow(0.5, k) + 1e-20/k },
		"a hidden harmonic":  func(k float64) float64 { return (alternate(k) + 1e-8) / k },
		"rectified harmonic": func(k float64) float64 { return math.Pow(math.Sin(k), 2) / k },
		"asymptotic":         func(k float64) float64 { return math.Gamma(k) * math.Pow(-0.001, k) },
	} {
		for _, effort := range []Effort{Quick, Thorough} {
			if r, err := Sum(f, 1, math.Inf(1), nil, effort); err == nil {
				t.Errorf("%s has the sum %v", name, r)
			}
		}
	}
}

// The terms still count when first their divisor overflows, and then all of them.
func TestOverflowIsNoTail(t *testing.T) {
	f := func(k float64) float64 { return math.Sinh(0.99*k) / math.Cosh(k) }
	if r, err := Sum(f, 1, math.Inf(1), nil, Thorough); !errors.Is(err, ErrNoValue) {
		t.Errorf("got %v (%v)", r, err)
	}
}

func TestLimitsOfSums(t *testing.T) {
	inf := math.Inf(1)
	halves := func(k float64) float64 { return math.Pow(0.5, math.Abs(k)) }
	for _, c := range [][3]float64{{0, 3, 1.875}, {3, 2, 0}, {-inf, -1, 1}, {-inf, inf, 3}, {inf, inf, 0}} {
		if r, err := Sum(halves, c[0], c[1], nil, Thorough); err != nil || math.Abs(r.Value-c[2]) > r.Error {
			t.Errorf("from %v to %v: %v (%v), want %v", c[0], c[1], r, err, c[2])
		}
	}
	if _, err := Sum(halves, 0, 2.5, nil, Thorough); !errors.Is(err, ErrNoValue) {
		t.Errorf("to 2.5: %v", err)
	}
	if _, err := Sum(halves, 0, 1e12, nil, Thorough); !errors.Is(err, ErrNoConvergence) {
		t.Errorf("to 1e12: %v", err)
	}
	spike := func(k float64) float64 { return max(0, 1-math.Abs(k-5000)) }
	if r, err := Sum(spike, 0, inf, []float64{5000}, Quick); err != nil || r.Value != 1 {
		t.Errorf("a lone term at a break: %v (%v)", r, err)
	}
}

func BenchmarkSum(b *testing.B) {
	for name, f := range map[string]func(float64) float64{
		"geometric": func(k float64) float64 { return math.Pow(0.8, k) },
		"power":     func(k float64) float64 { return 1 / (k * k) },
		"Fourier":   func(k float64) float64 { return math.Sin(k) / k },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Sum(f, 1, math.Inf(1), nil, Quick); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
