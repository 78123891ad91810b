package catalog

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A reader reads the units and quantities of one given, unknown or result.
type reader struct {
	*builder
	absolute, marked bool
	like             *units.Unit // what its quantities measure, if that is known
}

func (b *builder) reader(absolute node) reader {
	r := reader{builder: b}
	r.absolute, r.marked = b.flag(absolute)
	return r
}

// unmarked returns a reader for what is never a thermometer reading, and need not say so.
func (r reader) unmarked() reader {
	r.absolute, r.marked = false, true
	return r
}

func (r reader) parse(text string) (units.Quantity, error) {
	if r.like != nil {
		return units.ParseLike(text, *r.like)
	}
	return units.Parse(text)
}

// note records the use of u, written at s.
func (r reader) note(u units.Unit, s scalar) {
	r.scales.used |= u.Scales()
	r.scales.readings = r.scales.readings || r.absolute
	if !r.marked && isDegrees(u) {
		r.scales.unmarked = append(r.scales.unmarked, s)
	}
}

const notTemperature = "`absolute: true` needs a plain temperature unit (K, degC, degF or degR), not `%s`"

// plainText is text for a unit or a quantity, where YAML leaves a word processor's quotes in place.
func (r reader) plainText(n node) (scalar, bool) {
	s, ok := r.text(n)
	if ok && strings.IndexAny(s.text, "“”‘’„«") == 0 {
		r.fail(s, "these are typographic quotes; leave them out, or write straight ones")
		return s, false
	}
	if ok {
		s.text += r.poundSign(n)
	}
	return s, ok
}

func (r reader) unit(n node) (units.Unit, bool) {
	s, ok := r.plainText(n)
	if !ok {
		return units.Unit{}, false
	}
	u, err := units.ParseUnit(s.text)
	if err != nil {
		r.fail(s, "%v", err)
		return u, false
	}
	u = r.asMeant(u, s)
	if r.note(u, s); r.absolute {
		if u, ok = u.Absolute(); !ok {
			r.fail(s, notTemperature, s.text)
		}
	}
	return u, ok
}

func (r reader) quantity(n node) (units.Quantity, bool) {
	s, ok := r.plainText(n)
	if !ok {
		return units.Quantity{}, false
	}
	q, err := r.parse(s.text)
	if err != nil {
		r.fail(s, "%v", err)
		return q, false
	}
	if name := q.Unit().String(); r.doc.declares(name) && !isPlainQuantity(s.text) && !strings.Contains(s.text, " ") {
		r.warnAt(s, 0, "`%s` is taken as a unit here, not as the problem's `%[1]s`; if the unit is meant, put a space before it", name)
	}
	if r.like == nil {
		q = q.Like(r.asMeant(q.Unit(), s))
	}
	r.note(q.Unit(), s)
	if reading, plain := q.Absolute(); r.absolute && plain {
		q = reading
	}
	return q, true
}

// isPlainQuantity reports whether text is a decimal or a fraction and a standard
// unit, which is a quantity even where it could be a formula, as 2/L could.
func isPlainQuantity(text string) bool {
	q, err := units.Parse(text)
	if err != nil {
		return false
	}
	unit := q.Unit().String()
	if _, err := units.ParseStandard(unit); err != nil {
		return false
	}
	return !strings.HasSuffix(strings.TrimSpace(strings.TrimSuffix(text, unit)), "*")
}

// isArithmetic reports whether text is a formula with an operator, and no quantity.
func (b *builder) isArithmetic(text string) bool {
	e, err := formulas.Parse(text)
	if err != nil || len(e.Args) == 0 {
		return false
	}
	if _, err := units.Parse(text); err != nil {
		// A slash after a number more likely begins a mistyped unit, as in 12e-6/dgeC.
		return !perUnit.MatchString(text)
	}
	for ref := range e.References() {
		if !b.doc.declares(ref.Name) {
			return false
		}
	}
	return hasNames(e) && !isPlainQuantity(text)
}

var perUnit = regexp.MustCompile(`^[-+−\d.eE\s*×^]+/`)

func (b *builder) given(e *entry) *Given {
	if e.value.Kind == yaml.SequenceNode {
		b.fail(e.value.scalar(), "a given has one value; list those that it may take as `{value: ..., choices: [...]}`")
		return nil
	}
	f := b.fieldsOrShort(e.value, "a given", givenKeys)
	read := b.reader(f["absolute"])
	if !f["value"].stated() {
		b.fail(e.key, "the given `%s` needs a value, such as `25 kN`", e.name)
	} else if b.isArithmetic(f["value"].Value) {
		b.fail(f["value"].scalar(), "a given is a number with a unit; a formula belongs under `define`")
		return nil
	}
	value, ok := read.quantity(f["value"])
	if !ok {
		return nil
	}
	if read.absolute && !value.Unit().IsAbsolute() {
		b.fail(f["value"].scalar(), notTemperature, value.Unit())
	} else if read.absolute && value.SI() < 0 {
		b.fail(f["value"].scalar(), "`%s` is below absolute zero", value)
	}
	g := &Given{Name: e.name, About: b.prose(f["about"]), Value: value, Position: e.key.position()}
	if !read.marked && isDegrees(value.Unit()) {
		g.unmarked = new(f["value"].scalar())
	}
	read.marked, read.like = true, new(value.Unit()) // the value has asked for the mark, if one is needed
	inOwnUnit := b.rangeInOwnUnit(g, f)
	like := func(read reader, n node) (units.Quantity, bool) {
		q, ok := read.quantity(n)
		if ok && isBare(q) && (inOwnUnit || q.Number().Sign() == 0) {
			unit := value.Unit()
			if unit.IsAbsolute() && !read.absolute { // a step
				unit, _ = units.ParseUnit(unit.Spelling())
			}
			q = units.New(q.Number(), unit)
		} else if have, want := q.Unit().Dimension(), value.Unit().Dimension(); ok && have != want {
			b.fail(n.scalar(), "`%s` is %s, but the value of `%s` is %s", q, have.Describe(), e.name, want.Describe())
			return q, false
		}
		return q, ok
	}

	g.Fixed, _ = b.flag(f["fixed"])
	if step, ok := like(read.unmarked(), f["step"]); ok {
		if g.Step = &step; step.Number().Sign() <= 0 {
			b.fail(f["step"].scalar(), "`step` must be positive")
		}
	}
	for _, n := range b.items(f["choices"]) {
		if q, ok := like(read, n); ok {
			g.Choices = append(g.Choices, q)
		}
	}
	if f["choices"].stated() && len(f["choices"].Content) == 0 && f["choices"].Value == "" && f["choices"].Node != broken {
		b.fail(f["choices"].scalar(), "`choices` needs at least one quantity")
	}
	low, hasLow := like(read, f["min"])
	high, hasHigh := like(read, f["max"])
	if hasLow && hasHigh && low.SI() > high.SI() {
		b.fail(f["min"].scalar(), "`min` (%s) is above `max` (%s)", low, high)
	} else if hasLow && value.SI() < low.SI() || hasHigh && value.SI() > high.SI() {
		b.warnAt(f["value"].scalar(), 0, "the value of `%s` lies outside its range", e.name)
	}

	bySize := func(a, b units.Quantity) int { return cmp.Compare(a.SI(), b.SI()) }
	switch g.Min, g.Max = defaultRange(value); {
	case g.Fixed:
		g.Min, g.Max, g.Choices = value, value, nil
	case len(g.Choices) > 0:
		g.Min, g.Max = slices.MinFunc(g.Choices, bySize), slices.MaxFunc(g.Choices, bySize)
	case hasLow && hasHigh:
		g.Min, g.Max = low, high
	case hasLow:
		if g.Min = low; low.SI() > g.Max.SI() {
			_, g.Max = defaultRange(low)
		}
	case hasHigh:
		if g.Max = high; high.SI() < g.Min.SI() {
			g.Min, _ = defaultRange(high)
		}
	}
	if g.Whole, _ = b.flag(f["whole"]); g.Whole {
		b.wholeRange(g, f)
	}
	return g
}

// Fit returns q as a value of g: in that meaning of its unit which fits g, and a
// thermometer reading if g is one. A bare number that is too large for radians
// or a share is taken in g's unit. The caution says so, or that it is not.
func (g *Given) Fit(q units.Quantity) (fitted units.Quantity, caution string, err error) {
	u := g.Value.Unit()
	switch {
	case isBare(q) && q.Number().Sign() == 0:
		return units.New(q.Number(), u), "", nil
	case isBare(q) && isScaled(u):
		own := meansOwnUnit(q.SI(), u, g.Value.SI())
		if caution = takenAs(q.String(), u, own); own {
			q = units.New(q.Number(), u)
		}
	}
	q = q.Like(u)
	if have, want := q.Unit().Dimension(), u.Dimension(); have != want {
		return q, "", fmt.Errorf("`%s` is %s, such as %s, but `%s` is %s", g.Key, want.Describe(), g.Value, q, have.Describe())
	}
	if g.Whole && !isWhole(q) {
		return q, "", fmt.Errorf("`%s` is a count, and `%s` is not a whole number", g.Key, q)
	}
	if reading, plain := q.Absolute(); plain && u.IsAbsolute() {
		if q = reading; q.SI() < 0 {
			return q, "", fmt.Errorf("`%s` is a thermometer reading, and `%s` is below absolute zero", g.Key, q)
		}
	}
	return q, caution, nil
}

// defaultRange is half to twice q or, for a thermometer reading, ±10 % in kelvin.
func defaultRange(q units.Quantity) (low, high units.Quantity) {
	number, unit := q.Number(), q.Unit()
	down, up := big.NewRat(1, 2), big.NewRat(2, 1)
	if kelvin, _, exact := q.Exact(); unit.IsAbsolute() && exact {
		number, down, up = kelvin, big.NewRat(9, 10), big.NewRat(11, 10)
		unit, _ = units.SI(unit.Dimension()).Absolute()
	}
	if number.Sign() < 0 {
		down, up = up, down
	}
	return units.New(down.Mul(down, number), unit), units.New(up.Mul(up, number), unit)
}
