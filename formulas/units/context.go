package units

import (
	"slices"
	"strings"
)

func has(terms []term, symbols ...string) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return slices.Contains(symbols, t.symbol) })
}

// inContext returns terms with the symbols whose neighbours leave them one
// meaning replaced by it: the F of Btu/hr-ft-F is a degree, and the lb of Btu/lb a mass.
func inContext(terms []term) []term {
	if len(terms) < 2 {
		return terms
	}
	out := slices.Clone(terms)
	for i, t := range terms {
		others := slices.Delete(slices.Clone(terms), i, i+1)
		rest, divides := dimensionOf(others), t.power == one.neg()
		heat := has(others, "W", "Btu", "kBtu", "MMBtu", "cal") || has(others, "J") && has(others, "g", "mol", "s")
		hasDegree := slices.ContainsFunc(others, func(t term) bool { return t.scale != 0 })
		switch symbol := t.String(); {
		case symbol == "C" || symbol == "F":
			if !hasDegree && !has(others, "A", "V", "Ω", "C", "F") && (divides && (heat || rest == Dimension{}) || t.power == one && heat && !has(others, "J")) {
				out[i] = base("°"+symbol, t.power)
			}
		case symbol == "kip" && divides && heat && !hasDegree:
			out[i] = base("K", t.power)
		case symbol == "lb":
			if divides && has(others, "Btu", "kBtu", "lbf", "grain") || has(others, "lbmol") && len(others) == 1 {
				out[i] = base("lbm", t.power)
			}
		case symbol == "M" && (has(others, "N", "g", "W", "Pa") && !has(others, "mol") || t.power.num > 1):
			out[i] = base("m", t.power)
		}
	}
	return out
}

// lessOften lists what a unit that stands alone may be meant for instead.
var lessOften = map[string]string{"g": "gn", "kip": "kΩ K", "c": "°C", "mil": "mL", "fps": "Hz", "S": "s", "H": "h", "°R": "Ω", "pH": "1"}

// secondMeanings returns what t is less often meant to be among terms, parted by spaces.
func secondMeanings(t term, terms []term) string {
	switch symbol := t.String(); {
	case symbol == "C" || symbol == "F":
		return "°" + symbol
	case symbol == "lb" || symbol == "oz":
		return symbol + "m"
	case symbol == "M" || symbol == "lm" && t.power.num < 0:
		return "m"
	case t.power != one:
	case symbol == "kg" && len(terms) == 2 && terms[1].symbol == "m" && terms[1].power.num > -3 && (terms[1].prefix.power < 0 || terms[1].power == one):
		return "kgf"
	case symbol == "K" && has(terms, "ft", "in"):
		return "kip"
	case symbol == "t":
		return "tf"
	case symbol == "T":
		return "t"
	case len(terms) == 1:
		return lessOften[symbol]
	}
	return ""
}

// reread returns u with other terms, and its text as it was written.
func (u Unit) reread(terms []term) Unit {
	other, err := newUnit(u.String(), terms)
	if err != nil {
		return u
	}
	return other
}

// Literal returns u read symbol by symbol, and reports whether that is another
// unit: "Btu/lb" is an energy per mass, but literally one per force.
func (u Unit) Literal() (Unit, bool) {
	if terms := u.get().literal; terms != nil {
		return u.reread(terms), true
	}
	return u, false
}

// Alternatives returns the units of other dimensions that u's text may have
// been meant for, such as a density for "lb/ft^3". They keep that text.
func (u Unit) Alternatives() []Unit {
	var list []Unit
	add := func(other Unit) {
		if d := other.Dimension(); d != u.Dimension() && !slices.ContainsFunc(list, func(v Unit) bool { return v.Dimension() == d }) {
			list = append(list, other)
		}
	}
	literal, _ := u.Literal()
	add(literal)
	terms := u.get().terms
	if text := u.String(); len(terms) == 1 && terms[0].power == one && !has(terms, "lb", "oz") && len(text) > len(terms[0].String()) || text == "kip" {
		return list // a name that is spelt out has one meaning
	}
	all := slices.Clone(terms)
	for i, t := range terms {
		for second := range strings.FieldsSeq(secondMeanings(t, terms)) {
			other, _ := expansion(second, t.power) // these are all units
			add(u.reread(slices.Concat(terms[:i], other, terms[i+1:])))
			if len(other) == 1 {
				all[i] = other[0]
			}
		}
	}
	add(u.reread(all))
	return list
}

// Spelling returns u in symbols that each have one meaning.
func (u Unit) Spelling() string {
	terms := slices.Clone(u.get().terms)
	for i, t := range terms {
		if name, ok := map[string]string{"lb": "lbf", "oz": "ozf", "C": "coulomb", "F": "farad", "T": "tesla", "M": "molar", "gn": "gee"}[t.String()]; ok {
			terms[i].atom = numeral(name)
		}
	}
	return spellOut(terms)
}

// Like returns u as it is meant where it measures what v does. If its dimension
// is another, that is the one of its [Unit.Alternatives] that has v's. If one of
// the two counts cycles and the other an angle, a cycle is a full turn, so that
// 25 Hz like 1500 rpm has the same value in SI. In any other case it is u.
func (u Unit) Like(v Unit) Unit {
	if u.Dimension() != v.Dimension() {
		for _, other := range u.Alternatives() {
			if other.Dimension() == v.Dimension() {
				return other
			}
		}
		return u
	}
	return u.countingLike(v)
}
