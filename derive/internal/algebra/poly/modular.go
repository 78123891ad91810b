package poly

import (
	"math/big"
	"slices"
)

// The image of a polynomial is its value at one fixed point, modulo a prime.
// Images only rule candidates out: every factor is confirmed by division.
const modulus = 1<<31 - 1

func residue(c Rat) uint64 {
	n, d, ok := c.Small()
	if !ok {
		m := big.NewInt(modulus)
		n, d = new(big.Int).Mod(c.big.Num(), m).Int64(), new(big.Int).Mod(c.big.Denom(), m).Int64()
	}
	x := uint64(n%modulus+modulus) % modulus
	if d != 1 {
		x = x * raise(uint64(d%modulus), modulus-2) % modulus
	}
	return x
}

func raise(x uint64, n int) uint64 {
	z := uint64(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			z = z * x % modulus
		}
		x = x * x % modulus
	}
	return z
}

func (p Poly) image() uint64 {
	var sum uint64
	for _, t := range p {
		z := residue(t.C)
		for _, x := range t.M {
			h := (uint64(x.Var()) + 1) * 0x9e3779b97f4a7c15
			z = z * raise((h^h>>29)*0xbf58476d1ce4e5b9>>33, x.Exp()) % modulus
		}
		sum += z
	}
	return sum % modulus
}

func images(list []Poly) []uint64 {
	out := make([]uint64, len(list))
	for i, p := range list {
		out[i] = p.image()
	}
	return out
}

// vanishes reports whether the polynomial with these coefficients is zero at num/den.
func vanishes(coeffs []uint64, num, den uint64) bool {
	sum, scale := uint64(0), uint64(1)
	for k := len(coeffs) - 1; k >= 0; k-- {
		sum = (sum*num + coeffs[k]*scale) % modulus
		scale = scale * den % modulus
	}
	return sum == 0
}

// squareFree reports whether the polynomial with coefficients a, which it
// overwrites, is coprime to its derivative.
func squareFree(a []uint64) bool {
	b := make([]uint64, len(a)-1)
	for k := range b {
		b[k] = a[k+1] * uint64(k+1) % modulus
	}
	for {
		for len(b) > 0 && b[len(b)-1] == 0 {
			b = b[:len(b)-1]
		}
		if len(b) <= 1 {
			return len(b) == 1
		}
		a = remainder(a, b)
		a, b = b, a
	}
}

// remainder divides a, which it overwrites, by b, whose last coefficient is not zero.
func remainder(a, b []uint64) []uint64 {
	inverse := raise(b[len(b)-1], modulus-2)
	for ; len(a) >= len(b); a = a[:len(a)-1] {
		scale := modulus - a[len(a)-1]*inverse%modulus
		for k, c := range b {
			at := len(a) - len(b) + k
			a[at] = (a[at] + scale*c) % modulus
		}
	}
	return a
}

// mayDivide reports whether q, which is no constant, divides p once all the variables but one have their images.
func (r *Ring) mayDivide(p, q Poly) bool {
	v := q[0].M[0].Var()
	a, b := images(r.Coeffs(p, v)), images(r.Coeffs(q, v))
	return b[len(b)-1] == 0 || !slices.ContainsFunc(remainder(a, b), func(c uint64) bool { return c != 0 })
}
