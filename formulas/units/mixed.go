package units

import (
	"math/big"
	"slices"
	"strings"
)

// ladders are the units that one quantity may be written in together, largest first.
var ladders = [][]string{
	{"mi", "yd", "ft", "in"}, {"°", "arcmin", "arcsec"}, {"yr", "wk", "d", "h", "min", "s"}, {"lb", "oz"}, {"km", "m", "cm", "mm"}, {"kg", "g"},
}

// mixed reads all of a quantity such as 5'-6", 30°15' or 2 min 30 s into q, in
// its largest unit, and reports whether the text is one.
func (c cursor) mixed(q *Quantity) bool {
	sign := c.sign()
	c.spaces()
	// It takes a whole number, and another number after its unit.
	ahead := c
	if ahead.digits() == "" || !strings.ContainsFunc(strings.TrimLeft(ahead.rest, "0123456789.,e+-"), isDigit) {
		return false
	}
	for _, ladder := range ladders {
		if n, major, ok := c.descend(ladder); ok {
			if q.number = n; sign < 0 {
				n.value.Neg(n.value)
			}
			q.unit, _ = newUnit(major.String(), []term{{major, one}})
			return true
		}
	}
	return false
}

// descend reads two or more numbers with ever smaller units of ladder, each less than one of the unit before.
func (c cursor) descend(ladder []string) (sum number, major atom, ok bool) {
	var (
		total, previous *big.Rat // in SI
		pieces          int
		last            number
	)
	for total = new(big.Rat); c.rest != ""; pieces++ {
		n, err := c.mantissa()
		c.spaces()
		a, known := c.rung(ladder, pieces > 0)
		if err != nil || !known || pieces > 0 && !last.value.IsInt() {
			return sum, major, false
		}
		size := shift(a.exact(), a.prefix.power)
		part := new(big.Rat).Mul(n.value, size)
		if pieces == 0 {
			major = a
		} else if part.Cmp(previous) >= 0 || size.Cmp(previous) >= 0 {
			return sum, major, false
		}
		total, previous, last = total.Add(total, part), size, n
		c.take(".")
		// In metric units m2 and m-2 are powers.
		if spaced := c.spaces(); !spaced && a.prefixed && a.symbol != "s" && c.rest != "" {
			return sum, major, false
		}
		c.take("-", ",", "and ")
		c.spaces()
	}
	if pieces < 2 {
		return sum, major, false
	}
	size := shift(major.exact(), major.prefix.power)
	sum = number{value: new(big.Rat).Quo(total, size), last: last.last, minor: new(big.Rat).Quo(previous, size)}
	if last.digits > 0 {
		sum.digits = len(shift(total.Quo(total, previous), -last.last).FloatString(0))
	}
	return sum, major, true
}

// shortRungs are the words that name another unit in a ladder, as in 1h 15m and 45 deg 30 min.
var shortRungs = map[string]string{"m": "min", "min": "arcmin", "sec": "arcsec"}

// rung reads a unit of ladder, where the marks ' and " are its own.
func (c *cursor) rung(ladder []string, later bool) (atom, bool) {
	word := c.word()
	spellings := append([]string{word, strings.ToLower(word)}, meanings[word]...)
	if later {
		spellings = append(spellings, shortRungs[word])
	}
	for _, meant := range spellings {
		if a, ok := lookup(meant); ok && slices.Contains(ladder, a.String()) {
			return a, true
		}
	}
	return atom{}, false
}
