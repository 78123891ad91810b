package units

import (
	"math"
	"math/big"

	"github.com/ALTree/bigfloat"
)

const (
	// precision is enough bits that rounding twice is as good as rounding once.
	precision = 192
	piDigits  = "3.14159265358979323846264338327950288419716939937510582097494459"

	// maxDecades bounds a unit's size, and that of each factor, to what a float64 holds.
	maxDecades = 300

	// maxRoot is the highest root that is tried for an exact value.
	maxRoot = 12
)

// A size is what a unit comes to in SI base units: rational * inexact.
type size struct {
	rational *big.Rat
	inexact  *big.Float // nil for 1
	piPower  int        // inexact is pi to this power, unless irrational is set
	// irrational is set if inexact holds a root, as in ksi*in^0.5.
	irrational bool
	// times/over is the size in floating point. Dividing by 1000 rounds
	// correctly, where multiplying by 0.001 does not.
	times, over float64
}

var unitSize = size{rational: big.NewRat(1, 1), times: 1, over: 1}

// sizeOf multiplies out terms, and reports whether the product is in range.
func sizeOf(terms []term) (size, bool) {
	s := size{rational: big.NewRat(1, 1), over: 1}
	var (
		piPower ratio
		roots   []root
	)
	for _, t := range terms {
		r := t.exact()
		if t.prefix.power != 0 {
			r = shift(r, t.prefix.power)
		}
		if t.power != one {
			approx, _ := r.Float64()
			if math.Abs(math.Log10(approx)*float64(t.power.num)) > maxDecades*float64(t.power.den()) {
				return size{}, false
			}
			if part := int64(t.power.num) % t.power.den(); part != 0 && approx != 1 {
				roots = append(roots, root{r, part, t.power.den()})
			}
			r = pow(r, int64(t.power.num)/t.power.den())
		}
		s.rational.Mul(s.rational, r)
		if t.piPower != 0 {
			var ok bool
			power := t.power
			if t.piPower < 0 {
				power = power.neg()
			}
			if piPower, ok = piPower.add(power); !ok {
				return size{}, false
			}
		}
	}
	if r, ok := exactProduct(roots); !ok {
		s.irrational = true
		for _, f := range roots {
			s.include(new(big.Float).SetPrec(precision).SetRat(f.base), f.num, f.den)
		}
	} else if r != nil {
		s.rational.Mul(s.rational, r)
	}
	if piPower.num != 0 {
		pi, _ := new(big.Float).SetPrec(precision).SetString(piDigits)
		s.include(pi, int64(piPower.num), piPower.den())
		s.piPower, s.irrational = int(piPower.num), s.irrational || piPower.den() != 1
	}
	s.times = s.round(s.rational)
	inRange := math.Abs(math.Log10(s.times)) <= maxDecades
	if num := s.rational.Num(); s.inexact == nil && num.IsInt64() && num.Int64() == 1 {
		s.times = 1
		s.over, _ = s.rational.Denom().Float64()
	}
	return s, inRange
}

// include multiplies the inexact part of s by x^(num/den).
func (s *size) include(x *big.Float, num, den int64) {
	if num != den {
		x = bigfloat.Pow(x, new(big.Float).SetPrec(precision).SetRat(big.NewRat(num, den)))
	}
	if s.inexact != nil {
		x.Mul(x, s.inexact)
	}
	s.inexact = x
}

// round returns the float64 nearest to r times the inexact part of s.
func (s *size) round(r *big.Rat) float64 {
	if s.inexact == nil {
		x, _ := r.Float64()
		return x
	}
	product := new(big.Float).SetPrec(precision).SetRat(r)
	x, _ := product.Mul(product, s.inexact).Float64()
	return x
}

// A root is base^(num/den), where |num| < den.
type root struct {
	base     *big.Rat
	num, den int64
}

// exactProduct multiplies roots if their product is rational, as that of
// cm^(1/2) is. The product of none is nil.
func exactProduct(roots []root) (*big.Rat, bool) {
	if len(roots) == 0 {
		return nil, true
	}
	degree := int64(1)
	for _, r := range roots {
		if degree *= r.den / gcd(degree, r.den); degree > maxRoot {
			return nil, false
		}
	}
	product := big.NewRat(1, 1)
	for _, r := range roots {
		product.Mul(product, pow(r.base, r.num*degree/r.den))
	}
	result := new(big.Rat).SetFrac(floorRoot(product.Num(), degree), floorRoot(product.Denom(), degree))
	return result, pow(result, degree).Cmp(product) == 0
}

// floorRoot returns the whole part of the nth root of x > 0, by Newton's
// method from above.
func floorRoot(x *big.Int, n int64) *big.Int {
	guess := new(big.Int).Lsh(big.NewInt(1), uint(int64(x.BitLen())/n+1))
	for {
		next := new(big.Int).Exp(guess, big.NewInt(n-1), nil)
		next.Quo(x, next)
		next.Add(next, new(big.Int).Mul(guess, big.NewInt(n-1)))
		if next.Quo(next, big.NewInt(n)); next.Cmp(guess) >= 0 {
			return guess
		}
		guess = next
	}
}

// pow returns r^n for r other than zero.
func pow(r *big.Rat, n int64) *big.Rat {
	e := big.NewInt(max(n, -n))
	num, den := new(big.Int).Exp(r.Num(), e, nil), new(big.Int).Exp(r.Denom(), e, nil)
	if n < 0 {
		num, den = den, num
	}
	return new(big.Rat).SetFrac(num, den)
}

// shift returns r * 10^n.
func shift(r *big.Rat, n int) *big.Rat {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil)
	if n < 0 {
		return new(big.Rat).SetFrac(r.Num(), scale.Mul(scale, r.Denom()))
	}
	return new(big.Rat).SetFrac(scale.Mul(scale, r.Num()), r.Denom())
}
