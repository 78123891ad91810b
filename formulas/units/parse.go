package units

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// ParseUnit reads a unit as engineers type it: "kN*m", "in.-lb", "/°F",
// "W/(m^2 K)", "MPa*m^0.5", or "1" for a pure number. A spelling with two
// plausible meanings is an error that offers both.
func ParseUnit(s string) (Unit, error) { return parseUnit(s, false) }

// ParseStandard is [ParseUnit] for text that may be no unit at all. It knows
// only the standard symbols and names, so "As", "IN" and "c" are errors.
func ParseStandard(s string) (Unit, error) { return parseUnit(s, true) }

func parseUnit(s string, standard bool) (Unit, error) {
	c, err := newCursor(s)
	if err != nil {
		return Unit{}, err
	}
	if c.standard = standard; !standard {
		if c.rest, _, err = cutRemark(c.rest); err != nil {
			return Unit{}, err
		}
	}
	if c.rest == "" {
		return Unit{}, errors.New("the unit is empty; that of a pure number is `1`")
	}
	return c.unit(strings.TrimSpace(s))
}

// unit reads the rest of the text as a unit that is written as text.
func (c *cursor) unit(text string) (Unit, error) {
	if !c.standard {
		c.rest = expandIdioms(c.rest)
	}
	written := c.rest
	terms, err := c.quotient()
	if err != nil {
		return Unit{}, err
	}
	if c.rest != "" {
		return Unit{}, c.unexpected()
	}
	if c.standard {
		return newUnit(text, terms)
	}
	if terms, err = c.inOneCase(written, terms); err != nil {
		return Unit{}, err
	}
	meant := inContext(terms)
	u, err := newUnit(text, meant)
	if err == nil && !slices.Equal(meant, terms) {
		p := *u.p
		p.literal, u.p = terms, &p
	}
	return u, err
}

func (c *cursor) unexpected() error {
	if c.rest == "" {
		return errors.New("the unit is incomplete")
	}
	return fmt.Errorf("unexpected %q where a unit should be", c.rest)
}

// quotient reads products separated by slashes.
func (c *cursor) quotient() (terms []term, err error) {
	c.spaces()
	if ahead := *c; !ahead.slash() {
		var rest []term
		if terms, rest, _, err = c.product(); err != nil {
			return nil, err
		}
		terms = append(terms, rest...)
	}
	for c.slash() {
		c.below = true
		first, rest, starred, err := c.product()
		if err != nil {
			return nil, err
		}
		if first, err = splitMilli(terms, first); err != nil {
			return nil, err
		}
		terms = append(terms, inverse(first)...)
		if len(rest) == 0 {
			continue
		}
		// In print, W/m·K is W/(m·K); in a program, a/b*c is (a/b)*c.
		printed, programmed := slices.Concat(terms, inverse(rest)), slices.Concat(terms, rest)
		_, printedIsKnown := dimensionOf(inContext(printed)).name()
		_, programmedIsKnown := dimensionOf(programmed).name()
		// Nobody writes a ratio only to multiply it: in/in-°F is per degree, and mg/kg·d per day.
		if d := dimensionOf(inContext(printed)); dimensionOf(terms) == (Dimension{}) && (d == temperature.dimension().Pow(-1, 1) || !starred && d == frequency.dimension()) {
			printedIsKnown, programmedIsKnown = true, false
		}
		if ahead := *c; ahead.slash() || programmedIsKnown || starred && !printedIsKnown {
			return nil, ambiguous("a product after `/`", printed, programmed)
		}
		terms = printed
	}
	return terms, nil
}

func ambiguous(what string, a, b []term) error {
	return fmt.Errorf("%s is ambiguous in a unit; write `%s` or `%s`", what, spellOut(a), spellOut(b))
}

// splitMilli catches the quotients whose m is no prefix: W/mK is a thermal
// conductivity and µm/mK an expansion, and kg/ms may be a viscosity. It returns
// the divisor.
func splitMilli(above, below []term) ([]term, error) {
	if len(above) == 1 && above[0].String() == "mK" && dimensionOf(below) == wattage.dimension() {
		return nil, errors.New("`mK` is ambiguous over a power; write `m*K`, or spell out `millikelvin`")
	}
	if len(below) != 1 || below[0].prefix.symbol != "m" {
		return below, nil
	}
	t := below[0]
	split := []term{base("m", one), {atom{entry: t.entry}, t.power}}
	switch d := dimensionOf(above); {
	case t.symbol == "K" && (d == wattage.dimension() || d == length.dimension()):
		return split, nil
	case t.symbol == "C" && d == wattage.dimension():
		return split, nil
	case t.symbol == "s" && d == mass.dimension():
		return nil, fmt.Errorf("`ms` is ambiguous under a mass; write `%s`, or spell out `millisecond`", spellOut(slices.Concat(above, inverse(split))))
	}
	return below, nil
}

func (c *cursor) slash() bool {
	ahead := *c
	if ahead.spaces(); ahead.take("/") || !strings.HasPrefix(ahead.rest, "per cent") && ahead.take("per ") {
		*c = ahead
		return true
	}
	return false
}

// product reads factors up to a slash or a closing bracket. It returns the
// first apart from the rest, and whether a * or × joined any of them.
func (c *cursor) product() (first, rest []term, starred bool, err error) {
	if first, err = c.factor(); err != nil {
		return nil, nil, false, err
	}
	for {
		c.spaces()
		if ahead := *c; ahead.rest == "" || ahead.slash() || ahead.take(")", "]") {
			return first, rest, starred, nil
		}
		if c.take("*", "×") || !c.standard && c.take("x ") {
			starred = true
		} else {
			c.take("·", "-", ".")
		}
		if c.spaces(); c.digitAt(0) && !strings.HasPrefix(c.rest, "1/") && !strings.HasPrefix(c.rest, "10^") {
			return nil, nil, false, c.unexpected()
		}
		next, err := c.factor()
		if err != nil {
			return nil, nil, false, err
		}
		if rest = append(rest, next...); len(first) == 0 { // 1/1*m must not become 1/m
			return nil, nil, false, errors.New("`1` stands in a unit only alone or before `/`")
		}
	}
}

// factor reads a unit or a bracketed group, with its exponent.
func (c *cursor) factor() ([]term, error) {
	c.spaces()
	var (
		terms   []term
		err     error
		outside = one // a power written before the factor
	)
	switch {
	case c.take("√", "sqrt"):
		outside = ratio{1, 1}
	case c.take("square ", "sq ", "sq.", "Square ", "Sq ", "Sq.", "SQ ", "SQ."):
		outside = ratio{num: 2}
	case c.take("cubic ", "cu ", "cu.", "Cubic ", "Cu.", "CU ", "CU."):
		outside = ratio{num: 3}
	}
	c.spaces()
	switch {
	case c.take("(", "["):
		if terms, err = c.quotient(); err != nil {
			return nil, err
		}
		if !c.takeAfterSpaces(")", "]") {
			return nil, errors.New("a bracket in the unit is not closed")
		}
		if c.takeAfterSpaces("^", "**") {
			terms, err = c.raised(terms)
		}
	case !c.standard && c.scaleFollows(outside != one):
		terms, err = c.scale(c.below && outside == one)
	case !c.digitAt(1) && c.take("1"):
	default:
		terms, err = c.named()
	}
	if err != nil {
		return nil, err
	}
	return raise(terms, outside)
}

var (
	scaleOfTen  = pattern(`^(?:[x×] ?)?(?:10(?:\^|\*\*)|1[eE][-+]?\d)`)
	scaleOfUnit = pattern(`^(?:[2-9]|[1-9]\d+)[ *·]?\pL`)
)

// scaleFollows reports whether a number that is part of the unit comes next:
// a power of ten, a divisor as in L/100 km, or the 2 of √2 if it is underRoot.
func (c *cursor) scaleFollows(underRoot bool) bool {
	if !c.digitAt(0) && !strings.HasPrefix(c.rest, "x") && !strings.HasPrefix(c.rest, "×") {
		return false
	}
	return underRoot && c.digitAt(0) && c.rest[0] != '0' || scaleOfTen().MatchString(c.rest) || c.below && scaleOfUnit().MatchString(c.rest)
}

// scale reads the number that scaleFollows has found, and if it counts a unit, that too.
func (c *cursor) scale(counts bool) ([]term, error) {
	c.take("x", "×")
	c.spaces()
	digits := c.digits()
	if power, ok := c.suffix(); ok && digits == "1" {
		r, inRange := newRatio(int64(power), 1)
		if !inRange {
			return nil, errExponent
		}
		return []term{{numeral("10"), r}}, nil
	} else if ok {
		return nil, errors.New("a scale in a unit is a power of ten, such as `10^6`")
	}
	terms := []term{{numeral(digits), one}}
	if c.take("^", "**") {
		return c.raised(terms)
	} else if !counts {
		return terms, nil
	}
	c.take("*", "·")
	counted, err := c.factor()
	return append(terms, counted...), err
}

// raised reads an exponent and applies it to terms.
func (c *cursor) raised(terms []term) ([]term, error) {
	power, err := c.exponent()
	if err != nil {
		return nil, err
	}
	return raise(terms, power)
}

// named reads a unit's symbol or name, with its exponent.
func (c *cursor) named() ([]term, error) {
	word := c.word()
	if word == "" {
		return nil, c.unexpected()
	}
	if err := c.loosePrefix(word); err != nil {
		return nil, err
	}
	if !c.standard && c.take("%") {
		return nil, fmt.Errorf("`%s%%` may be a share or a hundredth of a unit; write `%%` alone, or `%[1]s*%%`", word)
	}
	phrase, isPhrase := c.phrase(word)
	c.take(".") // of an abbreviation, or a product
	before := *c
	power, bare, err := c.power()
	if err != nil {
		return nil, err
	}
	terms := []term{{phrase, power}}
	if !isPhrase {
		if terms, err = c.meaning(word, power); err != nil {
			return nil, err
		}
	}
	if last := terms[len(terms)-1]; bare && (last.powers == pure && power.num > 0 || power.num > maxBarePower*int32(power.den())) {
		return nil, before.unexpected() // 45°30 is no power, nor is 3 km500
	}
	return terms, nil
}

// loosePrefix refuses a word that may be the prefix of the unit after it, as in k N and M Pa.
func (c cursor) loosePrefix(word string) error {
	if len(word) != 1 || !strings.Contains("kKMunc", word) || word != "k" && (c.standard || c.below) || !c.spaces() {
		return nil
	}
	next, ok := lookup(c.word())
	if !ok || !next.prefixed || next.prefix.power != 0 {
		return nil
	}
	// A kelvin and a molar do stand in products: K m/W, M s-1.
	if power, _, _ := c.power(); word != "k" && power.num < 0 || word == "K" && !has([]term{{atom: next}}, "N", "Pa", "J", "W", "V", "Ω", "Hz") {
		return nil
	}
	return fmt.Errorf("`%s` may be a unit or a prefix here; write `%[1]s*%s` or `%s%[2]s`", word, next, strings.Replace(word, "K", "k", 1))
}

// maxBarePower is the highest power that is written without a ^, that of a warping constant.
const maxBarePower = 6

// power reads what raises the unit before it, and reports whether that is bare digits, as in mm2 and s-1.
func (c *cursor) power() (power ratio, bare bool, err error) {
	switch bare = c.digitAt(0) || c.digitAt(1) && c.rest[0] == '-'; {
	case bare || c.takeAfterSpaces("^", "**"):
		power, err = c.exponent()
		return power, bare, err
	case c.takeAfterSpaces("squared"):
		return ratio{num: 2}, false, nil
	case c.takeAfterSpaces("cubed"):
		return ratio{num: 3}, false, nil
	}
	return one, false, nil
}

// standardMeaning reads word as a standard unit, or as two of which the second is raised to power.
func standardMeaning(word string, power ratio) []term {
	if a, ok := lookup(word); ok {
		return []term{{a, power}}
	}
	if first, second, ok := lookupFused(word); ok {
		return []term{{first, one}, {second, power}}
	}
	return nil
}

func isLetter(r rune) bool { return unicode.IsLetter(r) || r == '_' }

// word reads a run of letters, or a sign that is a unit by itself.
func (c *cursor) word() string {
	start := c.rest
	if !c.take("%", "‰", "°", "'", `"`, "#", "π") {
		letters := c.while(isLetter)
		if strings.HasSuffix(letters, "H") {
			c.take("2O")
		} else if letters == "C" || letters == "F" {
			c.take("°")
		}
	}
	return start[:len(start)-len(c.rest)]
}

// phrase reads the second word of a unit such as "deg C" or "pound-force",
// which must not be taken for a product.
func (c *cursor) phrase(first string) (a atom, ok bool) {
	ahead := *c
	ahead.take(".")
	ahead.take("-")
	ahead.spaces()
	second := ahead.word()
	if second == "" {
		return atom{}, false
	}
	if degree, _ := lookup(strings.ToLower(strings.TrimSuffix(first, "_"))); degree.entry != nil && degree.symbol == "°" {
		if a, ok = lookup("°" + strings.ToUpper(second)); !ok {
			a, ok = lookupName(second)
		}
		ok = ok && a.scale != 0
	} else if len(second) > 1 {
		if a, ok = lookupName(first + "_" + second); !ok && !c.standard {
			a, ok = specialTable().lookupName(first + "_" + second)
		}
	}
	if ok {
		*c = ahead
	}
	return a, ok
}
