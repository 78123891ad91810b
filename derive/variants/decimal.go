package variants

import (
	"math/big"
	"strconv"

	"github.com/derive/derive/formulas/units"
)

// trustedDigits is how many digits of a computed value are the same on every machine.
const trustedDigits = 12

// decimal returns x rounded to so many significant digits. A range may overflow in another unit, and then ends at 1e308.
func decimal(x float64, digits int) *big.Rat {
	q, _ := units.Round(min(max(x, -1e308), 1e308), digits, units.Unit{})
	return q.Number()
}

// trusted returns x without the digits that may differ between machines.
func trusted(x float64) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', trustedDigits-1, 64), 64)
	return x
}

func toFloat(r *big.Rat) float64 {
	x, _ := r.Float64()
	return x
}

// numberIn returns q in the unit u: exactly if q is written in u, else to trustedDigits.
func numberIn(q units.Quantity, u units.Unit) *big.Rat {
	if q.Unit().String() == u.String() && q.Unit().IsAbsolute() == u.IsAbsolute() {
		return q.Number()
	}
	x := u.FromSI(q.SI())
	if u.IsAbsolute() && -1e-9 < x && x < 1e-9 {
		return new(big.Rat) // what is left of subtracting the scale's zero
	}
	return decimal(x, trustedDigits)
}

func powerOfTen(n int) *big.Rat {
	r, _ := new(big.Rat).SetString("1e" + strconv.Itoa(n))
	return r
}

// decade returns the n with 10^n <= |r| < 10^(n+1), or 0 if r is zero.
func decade(r *big.Rat) int {
	if r.Sign() == 0 {
		return 0
	}
	size := new(big.Rat).Abs(r)
	n := len(size.Num().String()) - len(size.Denom().String())
	if size.Cmp(powerOfTen(n)) < 0 {
		n--
	}
	return n
}

func floor(r *big.Rat) *big.Int { return new(big.Int).Div(r.Num(), r.Denom()) }

func ceil(r *big.Rat) *big.Int {
	n := floor(new(big.Rat).Neg(r))
	return n.Neg(n)
}

func times(n *big.Int, r *big.Rat) *big.Rat { return new(big.Rat).Mul(new(big.Rat).SetInt(n), r) }
func over(a, b *big.Rat) *big.Rat           { return new(big.Rat).Quo(a, b) }
func minus(a, b *big.Rat) *big.Rat          { return new(big.Rat).Sub(a, b) }
