package exact

import (
	"github.com/derive/derive/derive/internal/algebra/poly"
	"github.com/derive/derive/formulas"
)

// Signs is a set of the signs that a value may have. It is empty only in a
// case that no data reach.
type Signs uint8

const (
	Negative Signs = 1 << iota
	Zero
	Positive

	NonNegative = Zero | Positive
	NonPositive = Zero | Negative
	NonZero     = Negative | Positive
	AnySign     = Negative | Zero | Positive
)

// SignOf returns the sign of c.
func SignOf(c poly.Rat) Signs { return 1 << (c.Sign() + 1) }

// Within reports whether s is a subset of t.
func (s Signs) Within(t Signs) bool { return s&^t == 0 }

// IsStrict reports whether s is positive only, or negative only.
func (s Signs) IsStrict() bool { return s == Negative || s == Positive }

// isSettled reports whether nothing more can be learnt.
func (s Signs) isSettled() bool { return s&(s-1) == 0 }

// Times returns the signs of a product.
func (s Signs) Times(t Signs) Signs {
	z := (s | t) & Zero
	if s&t&NonZero != 0 {
		z |= Positive
	}
	if s&Negative != 0 && t&Positive != 0 || s&Positive != 0 && t&Negative != 0 {
		z |= Negative
	}
	return z
}

// timesIfSampled is Times, for a set of sampled signs that may be empty.
func (s Signs) timesIfSampled(t Signs) Signs {
	if s == 0 {
		return 0
	}
	return s.Times(t)
}

func (s Signs) plus(t Signs) Signs {
	z := (s|t)&NonZero | s&t&Zero
	if z&NonZero == NonZero {
		return AnySign
	}
	return z
}

func (s Signs) pow(e int) Signs {
	if e < 0 {
		s &^= Zero
	}
	if e%2 == 0 && s&Negative != 0 {
		return s&^Negative | Positive
	}
	return s
}

// knowledge is the signs that are ruled out, and why. The zero value knows nothing.
type knowledge struct {
	excluded Signs
	why      Conditions
}

func knowing(s Signs, why Conditions) knowledge {
	if s == AnySign {
		return knowledge{}
	}
	return knowledge{AnySign &^ s, why}
}

func (k knowledge) signs() Signs { return AnySign &^ k.excluded }

func (k knowledge) meet(l knowledge) knowledge {
	switch {
	case l.excluded.Within(k.excluded):
		return k
	case k.excluded.Within(l.excluded):
		return l
	}
	return knowledge{k.excluded | l.excluded, k.why.and(l.why)}
}

func (k knowledge) times(l knowledge) knowledge {
	return knowing(k.signs().Times(l.signs()), k.why.and(l.why))
}

func (k knowledge) plus(l knowledge) knowledge {
	return knowing(k.signs().plus(l.signs()), k.why.and(l.why))
}

// Comparisons gives the signs of left - right for which each comparison holds.
var Comparisons = map[formulas.Op]Signs{
	formulas.Less: Negative, formulas.LessEq: NonPositive, formulas.Greater: Positive,
	formulas.GreaterEq: NonNegative, formulas.Equal: Zero, formulas.NotEqual: NonZero,
}
