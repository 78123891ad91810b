// Package units reads physical quantities as engineers type them, and converts
// them by factors that are exact by definition.
//
// Angles are pure numbers, lb and kip are forces, and degrees Celsius and
// Fahrenheit are differences until made [Unit.Absolute]. All values are
// immutable and safe for concurrent use.
package units

import (
	"fmt"
	"hash/maphash"
	"math/big"
	"slices"
	"sync/atomic"
)

// A Scale is a set of temperature scales.
type Scale uint8

// The temperature scales.
const (
	Kelvin Scale = 1 << iota
	Celsius
	Fahrenheit
	Rankine
)

// A term is one unit of a product, with its exponent.
type term struct {
	atom
	power ratio
}

func base(symbol string, power ratio) term {
	a, ok := lookup(symbol)
	if !ok {
		a, _ = specialTable().lookup(symbol)
	}
	return term{a, power}
}

func inverse(terms []term) []term {
	inverted := make([]term, len(terms))
	for i, t := range terms {
		inverted[i] = term{t.atom, t.power.neg()}
	}
	return inverted
}

// raise multiplies the exponents of terms, in place.
func raise(terms []term, power ratio) ([]term, error) {
	for i := range terms {
		var ok bool
		if terms[i].power, ok = terms[i].power.mul(power); !ok {
			return nil, errExponent
		}
	}
	return terms, nil
}

func dimensionOf(terms []term) (d Dimension) {
	for _, t := range terms {
		d = d.Mul(t.powers.dimension().Pow(int64(t.power.num), t.power.den()))
	}
	return d
}

// spellOut writes terms so that they can be read in only one way.
func spellOut(terms []term) string {
	symbols, exponents := make([]string, len(terms)), make([]ratio, len(terms))
	for i, t := range terms {
		symbols[i], exponents[i] = t.String(), t.power
	}
	return quotient(symbols, exponents)
}

// A Unit is a product of powers of named units. The zero value is the unit of
// a pure number.
type Unit struct {
	p        *parsed
	absolute bool
}

type parsed struct {
	text      string
	terms     []term
	dimension Dimension
	size      size
	literal   []term // the terms symbol by symbol, if their neighbours gave some another meaning
	turns     int    // the power of 2π that [Unit.Like] has put into size
}

var unity = parsed{text: "1", size: unitSize}

func newUnit(text string, terms []term) (Unit, error) {
	if text == "1" {
		return Unit{}, nil
	}
	slot := &recentUnits[maphash.String(unitSeed, text)%uint64(len(recentUnits))]
	if p := slot.Load(); p != nil && p.text == text && slices.Equal(p.terms, terms) {
		return Unit{p: p}, nil
	}
	d := dimensionOf(terms)
	if !d.Valid() {
		return Unit{}, errExponent
	}
	s, ok := sizeOf(terms)
	if !ok {
		return Unit{}, fmt.Errorf("unit `%s` is too large or too small to compute with", text)
	}
	p := &parsed{text: text, terms: terms, dimension: d, size: s}
	slot.Store(p)
	return Unit{p: p}, nil
}

// recentUnits spares the exact arithmetic for the few units that files name again and again.
var (
	recentUnits [1024]atomic.Pointer[parsed]
	unitSeed    = maphash.MakeSeed()
)

func (u Unit) get() *parsed {
	if u.p == nil {
		return &unity
	}
	return u.p
}

// SI returns the unit of dimension d made of SI base units.
func SI(d Dimension) Unit {
	if d == (Dimension{}) {
		return Unit{}
	}
	var above, below []term
	for i, r := range d.exp {
		if r.num > 0 {
			above = append(above, base(baseSymbols[i], r))
		} else if r.num < 0 {
			below = append(below, base(baseSymbols[i], r))
		}
	}
	return Unit{p: &parsed{text: d.String(), terms: append(above, below...), dimension: d, size: unitSize}}
}

// String returns u as it was written; "1" for a pure number.
func (u Unit) String() string { return u.get().text }

// Dimension returns the dimension of what u measures.
func (u Unit) Dimension() Dimension { return u.get().dimension }

// ToSI converts x from u to SI base units.
func (u Unit) ToSI(x float64) float64 {
	if hundredths := u.zero(); hundredths != 0 {
		x += float64(hundredths) / 100
	}
	s := &u.get().size
	return float64(x*s.times) / s.over
}

// FromSI converts x from SI base units to u.
func (u Unit) FromSI(x float64) float64 {
	s := &u.get().size
	return float64(x*s.over)/s.times - float64(u.zero())/100
}

// zero returns how far the zero of u lies above absolute zero, in hundredths of u.
func (u Unit) zero() int64 {
	if u.absolute {
		switch u.Scales() {
		case Celsius:
			return 27315
		case Fahrenheit:
			return 45967
		}
	}
	return 0
}

// Absolute returns u as the unit of a thermometer's reading. It reports false,
// and returns u, unless u is plain K, degC, degF or degR.
func (u Unit) Absolute() (Unit, bool) {
	terms := u.get().terms
	if len(terms) != 1 || terms[0].scale == 0 || terms[0].power != one || terms[0].prefix.power != 0 {
		return u, false
	}
	return Unit{u.p, true}, true
}

// IsAbsolute reports whether u is the unit of a thermometer's reading.
func (u Unit) IsAbsolute() bool { return u.absolute }

// Scales returns the temperature scales named anywhere in u.
func (u Unit) Scales() (s Scale) {
	for _, t := range u.get().terms {
		s |= t.scale
	}
	return s
}

// A Factor is one named unit of a product, or a scale such as the 10 of
// "10^6 mm^4", to the power Num/Den.
type Factor struct {
	Symbol   string // the standard symbol with its prefix: "kN", "in", "°F", "µm"
	Num, Den int    // in lowest terms; Den is positive
}

// Factors returns the factors of u in the order in which they were written.
func (u Unit) Factors() []Factor {
	var factors []Factor
	for _, t := range u.get().terms {
		factors = append(factors, Factor{t.String(), int(t.power.num), int(t.power.den())})
	}
	return factors
}

// exactSI converts x from u to SI, leaving out the size's power of pi and
// irrational part.
func (u Unit) exactSI(x *big.Rat) *big.Rat {
	r := new(big.Rat).Set(x)
	if hundredths := u.zero(); hundredths != 0 {
		r.Add(r, big.NewRat(hundredths, 100))
	}
	return r.Mul(r, u.get().size.rational)
}
