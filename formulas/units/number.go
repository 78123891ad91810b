package units

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// A number is an exact value, and how finely it was printed.
type number struct {
	value  *big.Rat // nil for zero
	digits int      // significant digits; 0 if the number is exact
	last   int      // the power of ten of the last significant digit
	minor  *big.Rat // the unit that last counts in, as a share of the value's: 1/12 in 5 ft 6 in; nil for 1
	factor string   // an irrational factor, as a unit spells it: π or √2
}

var (
	errComma    = errors.New("the commas and points of this number neither group its thousands nor mark its decimals; write it as `10600.5`")
	errNoNumber = errors.New("a quantity must start with a number, as in `25 kip`")
)

// number reads a decimal or a fraction, with its sign and power of ten.
func (c *cursor) number() (number, error) {
	sign := c.sign()
	c.spaces()
	n, power, err := number{value: big.NewRat(1, 1)}, 0, error(nil)
	if c.take("10^", "10**") {
		power, err = c.decade()
	} else if n, err = c.coefficient(); err == nil {
		power, err = c.powerOfTen()
	}
	if err != nil {
		return number{}, err
	}
	if power != 0 {
		n.value, n.last = shift(n.value, power), n.last+power
	}
	if sign < 0 {
		n.value.Neg(n.value)
	}
	return n, nil
}

var (
	irrationalFactor = pattern(`^ ?[*×·]? ?(?:(π|pi\b)|(?:√|sqrt) ?(?:(\d+)|\((\d+)\)))`)
	wholePower       = pattern(`^([2-9])(?:\^|\*\*)(\d\d?)\b`)
)

// coefficient reads all of a number but its sign and power of ten: 1.25, 3π/4, sqrt(2) or 2^10.
func (c *cursor) coefficient() (number, error) {
	if strings.ContainsAny(c.rest, "^*") {
		if m := wholePower().FindStringSubmatch(c.rest); m != nil {
			power, _ := smallInt(m[2])
			c.take(m[0])
			return number{value: pow(integer(m[1]), power)}, nil
		}
	}
	n, err := c.mantissa()
	if !strings.ContainsAny(c.rest, "πpq√") || err != nil && err != errNoNumber {
		return n, err
	}
	m := irrationalFactor().FindStringSubmatch(c.rest)
	if m == nil {
		return n, err
	}
	if c.take(m[0]); err != nil {
		n = number{value: big.NewRat(1, 1)}
	}
	if n.factor = "π"; m[1] == "" {
		n.factor = "√" + m[2] + m[3]
	}
	if n.value.IsInt() {
		n.digits = 0
	}
	return c.divided(n)
}

// mantissa reads 1.25, 5/4 or 1 1/4.
func (c *cursor) mantissa() (number, error) {
	ahead := *c
	if whole := ahead.digits(); whole != "" && (ahead.take("-") || ahead.spaces()) {
		if part, err := ahead.fraction(); err == nil && part.digits == 0 {
			if part.value.Cmp(big.NewRat(1, 1)) >= 0 {
				return number{}, errors.New("the fraction after a whole number must be less than 1")
			}
			*c = ahead
			return number{value: part.value.Add(part.value, integer(whole))}, nil
		}
	}
	return c.fraction()
}

// fraction reads a decimal, or one over another.
func (c *cursor) fraction() (number, error) {
	n, err := c.decimal()
	if err != nil {
		return n, err
	}
	return c.divided(n)
}

// divided returns n over the number that follows a slash, if one does.
func (c *cursor) divided(n number) (number, error) {
	ahead := *c
	if !ahead.takeAfterSpaces("/") {
		return n, nil
	}
	if ahead.spaces(); !ahead.digitAt(0) {
		return n, nil // the slash belongs to the unit
	}
	den, err := ahead.decimal()
	if err != nil {
		return number{}, err
	}
	if den.value.Sign() == 0 {
		return number{}, errors.New("the fraction divides by zero")
	}
	if power, ok := ahead.suffix(); ok { // 1/2e3 is 1/2000
		if max(power, -power) > maxExponent {
			return number{}, errExponent
		}
		den.value = shift(den.value, power)
	}
	*c = ahead
	return number{value: n.value.Quo(n.value, den.value), factor: n.factor}, nil
}

var (
	// numerals holds the ways to group digits, each with its decimal mark. The first that fits is meant, so 1,250 is a whole number.
	numerals = []struct {
		pattern func() *regexp.Regexp
		mark    string
	}{
		{pattern(`^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|0*[1-9]\d*(?:[ '_]\d{3})+)(?:\.(?:\d*|(?:\d{3})+(?: \d{3})+))?$`), "."},
		{pattern(`^(?:\d+|[1-9]\d{0,2}(?:[ '_.]\d{3})+)(?:,\d+)?$`), ","},
	}
	unsureComma = pattern(`^[1-9][\d ]{3,},\d{3}$`)
)

// numeral consumes digits with the marks and gaps among them.
func (c *cursor) numeral() string {
	start := c.rest
	for c.digits(); ; c.digits() {
		taken := start[:len(start)-len(c.rest)]
		_, decimals, point := strings.Cut(taken, ".")
		groups := strings.Trim(taken, "0") != "" && c.digitAt(1) && c.digitAt(2) && c.digitAt(3) && !c.digitAt(4)
		switch {
		case taken != "" && strings.HasPrefix(c.rest, ".10^"): // 2.10^5, with a point for times
		case c.digitAt(1) && taken != "" && c.take(","), (c.digitAt(1) || !point && taken != "") && c.take("."):
			continue
		case groups && (!point || decimals != "" && len(strings.ReplaceAll(decimals, " ", ""))%3 == 0) && c.take(" ", "'", "_"):
			continue
		}
		return taken
	}
}

// decimal reads digits, their grouping and a decimal point or comma.
func (c *cursor) decimal() (number, error) {
	text := c.numeral()
	whole, decimals, point := strings.Cut(text, ".")
	if text == "" {
		return number{}, errNoNumber
	} else if strings.ContainsAny(whole, ", '_") || strings.ContainsAny(decimals, ".,_' ") {
		i := 0
		for i < len(numerals) && !numerals[i].pattern().MatchString(text) {
			i++
		}
		if i == len(numerals) {
			return number{}, errComma
		}
		whole, decimals, point = strings.Cut(text, numerals[i].mark)
		if whole, decimals = onlyDigits(whole), onlyDigits(decimals); unsureComma().MatchString(text) {
			return number{}, fmt.Errorf("`%s` may be `%s.%s` or `%[2]s%[3]s`; write the one that you mean", text, whole, decimals)
		}
	}
	significant := strings.TrimLeft(whole+decimals, "0")
	n := number{value: integer(whole + decimals), digits: max(len(significant), 1), last: -len(decimals)}
	if decimals != "" {
		n.value = shift(n.value, n.last)
	} else if !point && n.digits > 3 {
		n.digits = max(len(strings.TrimRight(significant, "0")), 3)
		n.last = len(significant) - n.digits
	}
	return n, nil
}

func onlyDigits(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return !isDigit(r) }), "")
}

func integer(digits string) *big.Rat {
	if n, ok := smallInt(digits); ok {
		return new(big.Rat).SetInt64(n)
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return new(big.Rat).SetInt(n)
}

// powerOfTen reads e6, x 10^6, (10^6) or million, if one comes next.
func (c *cursor) powerOfTen() (int, error) {
	ahead := *c
	ahead.spaces()
	if power, ok := ahead.suffix(); ok {
		if *c = ahead; max(power, -power) > maxExponent {
			return 0, errExponent
		}
		return power, nil
	}
	for i, word := range [...]string{"thousand", "million", "billion"} {
		if after := ahead; after.while(isLetter) == word {
			*c = after
			return 3 * (i + 1), nil
		}
	}
	times := ahead.take("x", "X", "×", "*", "·", ".")
	bracket := ahead.takeAfterSpaces("(")
	if !times && !bracket || !ahead.takeAfterSpaces("10") {
		return 0, nil
	}
	bracket = bracket && !ahead.take(")")
	if lostCaret := times && strings.HasPrefix(ahead.rest, "-") && ahead.digitAt(1); !lostCaret && !ahead.takeAfterSpaces("^", "**") {
		return 0, nil
	}
	power, err := ahead.decade()
	if err == nil && bracket && !ahead.takeAfterSpaces(")") {
		return 0, nil // the bracket belongs to the unit
	}
	*c = ahead
	return power, err
}

// suffix reads the e6 of 30e6. An exponent too large for an int saturates.
func (c *cursor) suffix() (power int, ok bool) {
	ahead := *c
	if !ahead.take("e", "E", "D") {
		return 0, false
	}
	sign := ahead.sign()
	if !ahead.digitAt(0) {
		return 0, false // 5eV
	}
	power, _ = strconv.Atoi(ahead.digits())
	*c = ahead
	return sign * power, true
}

// decade reads what follows 10^.
func (c *cursor) decade() (int, error) {
	r, err := c.exponent()
	if err == nil && r.den() != 1 {
		err = errors.New("a power of ten must be a whole number")
	}
	return int(r.num), err
}

// Format writes x for people, to so many significant digits: plainly from
// 0.0001 to a million ("22600", "0.0101"), and otherwise with an exponent that
// is a multiple of three ("6.5e-6", "30e6"). Zeros that end the decimals are
// dropped. If digits is not positive, it uses the fewest that identify x.
// [Parse] reads back any finite result.
func Format(x float64, digits int) string {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return layOut(scientific(x, digits))
}

// maxDigits is the most significant digits that are ever written.
const maxDigits = 30

// layOut rewrites a number of the form -1.230e+04 as Format describes.
func layOut(scientific string) string {
	mantissa, exponent, _ := strings.Cut(scientific, "e")
	power, _ := strconv.Atoi(exponent)
	unsigned := strings.TrimPrefix(mantissa, "-")
	sign := mantissa[:len(mantissa)-len(unsigned)]
	digits := strings.TrimRight(strings.Replace(unsigned, ".", "", 1), "0")
	if digits == "" {
		return "0"
	}
	suffix := ""
	if power < -4 || power >= 6 {
		lead := (power%3 + 3) % 3
		suffix, power = "e"+strconv.Itoa(power-lead), lead
	}
	switch whole := power + 1; {
	case whole <= 0:
		digits = "0." + strings.Repeat("0", -whole) + digits
	case whole >= len(digits):
		digits += strings.Repeat("0", whole-len(digits))
	default:
		digits = digits[:whole] + "." + digits[whole:]
	}
	return sign + digits + suffix
}

// formatRat writes r exactly if a short decimal or fraction can, and otherwise
// as the nearest float64.
func formatRat(r *big.Rat) string {
	decimal := new(big.Float).SetPrec(precision).SetRat(r).Text('e', maxDigits-1)
	if back, ok := new(big.Rat).SetString(decimal); ok && back.Cmp(r) == 0 {
		return layOut(decimal)
	}
	x, isFloat := r.Float64()
	if !isFloat && r.Num().IsInt64() && r.Denom().BitLen() < 32 {
		return r.String()
	}
	return Format(x, 0)
}
