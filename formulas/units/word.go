package units

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// meaning returns the units that word stands for when it is raised to power.
func (c *cursor) meaning(word string, power ratio) ([]term, error) {
	if word == "ms" && power.num < 0 {
		perSecond := []term{base("m", one), base("s", power)}
		if power.num < -1 && !c.standard || c.choice == 1 { // nothing is given per square millisecond
			return perSecond, nil
		} else if c.choice != 2 {
			return nil, ambiguous("`ms` to a negative power", perSecond, []term{base("ms", power)})
		}
	}
	if list := meanings[word]; list != nil {
		return c.choose(word, list, power)
	}
	if unit := synonymOf(word); unit != "" && !c.standard && (power.num > 0 || splitSymbols(word) == nil) { // kmh is km/h, but kmh-1 too
		return expansion(unit, power)
	}
	if angle, ok := strings.CutSuffix(word, "s"); ok && power.num < 0 && !c.standard && (angle == "rad" || angle == "rev") {
		return []term{base(angle, one), base("s", power)}, nil // no plural
	}
	// A slip of case is likelier than a giant prefix: PF is no petafarad.
	if terms := standardMeaning(word, power); terms != nil && (c.standard || terms[0].prefix.power < 15 || otherCases(word) == nil) {
		return terms, nil
	}
	if c.standard || refused[word] != "" {
		return nil, unknownUnit(word)
	}
	if a, ok := specialTable().lookup(word); ok && (a.prefix.power == 0 || a.symbol != "M" || slices.Contains(molarPrefixes, a.prefix.symbol)) &&
		(a.prefix.power == 0 || slices.Contains(prefixes[:commonPrefixes], a.prefix)) {
		return []term{{a, power}}, nil
	}
	if lower := strings.ToLower(word); slices.Contains(counted, lower) || slices.Contains(counted, strings.TrimSuffix(lower, "s")) {
		a := numeral("1")
		a.symbol = lower
		return []term{{a, power}}, nil
	}
	if list := otherCases(word); len(list) > 1 {
		return c.choose(word, list, power)
	} else if len(list) == 1 && list[0] != word {
		c.mended = true
		return c.meaning(list[0], power)
	}
	terms := splitSymbols(word)
	if terms == nil {
		return nil, unknownUnit(word)
	}
	last := &terms[len(terms)-1]
	if last.power = power; len(terms) == 2 && last.symbol == "s" && power == one && !has(terms, "A", "eV") && !c.below {
		return c.choose(word, []string{terms[0].String(), spellOut(terms)}, one) // a plural, or times seconds
	}
	return terms, nil
}

// synonymOf returns the unit that an informal word means, or "". A word of three letters or more may be in any case.
func synonymOf(word string) string {
	if unit := synonyms[word]; unit != "" || len(word) < 3 || standardMeaning(word, one) != nil {
		return unit
	}
	return synonyms[strings.ToLower(word)]
}

var molarPrefixes = []string{"m", "µ", "n", "p"}

// choose returns the meaning of word that the cursor is set to take from list.
func (c *cursor) choose(word string, list []string, power ratio) ([]term, error) {
	if c.choice < 1 || c.choice > len(list) {
		return nil, fmt.Errorf("unit `%s` may be `%s`; write the one that you mean", word, strings.Join(list, "` or `"))
	}
	return expansion(list[c.choice-1], power)
}

// expansion returns the terms of a unit that a table of this package spells.
func expansion(unit string, power ratio) ([]term, error) {
	terms, err := (&cursor{rest: unit}).quotient()
	if err != nil {
		return nil, err
	}
	return raise(terms, power)
}

// everyday holds, by their lower case, the symbols that are read in any letter
// case. Rare ones are left out, so that Mpa and mpa are both megapascals.
var everyday = sync.OnceValue(func() map[string][]string {
	table := map[string][]string{}
	for symbol := range strings.FieldsSeq(`mm cm km µm kg mg Mg µg sec msec min mins hr hrs yr N kN MN mN GN daN Nm kNm Nmm MNm Pa kPa MPa GPa hPa bar mbar atm
		J kJ MJ mJ GJ W kW MW mW GW Wh kWh MWh mWh GWh kWhr cal kcal keV MeV meV GeV eV Hz kHz MHz GHz V mV kV µV mA kA µA Ah mAh VA kVA MVA var kvar Mvar
		kΩ MΩ mΩ kohm Mohm mohm µF nF pF mH µH Wb kL mL dL µL cc mol mmol kmol rad deg rev rpm rps ppm ppb degC degF degR degK mK kgK molK
		in ft yd mi gal gpm cfm cfs fpm fps mph kph lb lbs lbf lbm oz kgf psi psia ksi psf ksf pcf kcf plf klf pli hp kBtu MMBtu cP cSt mmHg inHg inH2O mmH2O`) {
		lower := strings.ToLower(symbol)
		table[lower] = append(table[lower], symbol)
	}
	return table
})

// otherCases returns the everyday symbols that word may be in another letter case.
func otherCases(word string) []string {
	lower := strings.ToLower(word)
	if rest, ok := strings.CutPrefix(lower, "u"); ok {
		lower = "µ" + rest
	}
	list := everyday()[lower]
	// Who uses both cases has chosen between milli and mega.
	if len(list) > 1 && word != lower && word != strings.ToUpper(word) {
		return slices.DeleteFunc(slices.Clone(list), func(symbol string) bool { return symbol[0] != word[0] })
	}
	return list
}

// inOneCase settles the letters of a unit that is written without regard to case: the M and S of M/S.
func (c *cursor) inOneCase(written string, terms []term) ([]term, error) {
	switch {
	case written == "kn":
		return c.choose(written, []string{"kN", "knot"}, one)
	case strings.HasSuffix(written, "/Km") && dimensionOf(terms[:len(terms)-1]) == wattage.dimension():
		return c.choose(written, []string{strings.TrimSuffix(written, "Km") + "(K*m)", strings.TrimSuffix(written, "Km") + "km"}, one)
	case strings.HasSuffix(written, "/Kmol") && dimensionOf(terms[:len(terms)-1]) == energy.dimension():
		return c.choose(written, []string{strings.TrimSuffix(written, "Kmol") + "(K*mol)", strings.TrimSuffix(written, "Kmol") + "kmol"}, one)
	case c.mended && strings.HasPrefix(written, "m") && len(terms) == 2 && terms[0].String() == "MPa" && terms[1] == base("s", one):
		terms[0] = base("mPa", one)
	}
	if strings.ContainsFunc(written, unicode.IsLower) || !c.mended && !has(terms, "M", "L") {
		return terms, nil
	}
	for i, t := range terms {
		if small, ok := map[string]string{"S": "s", "H": "h", "M": "m"}[t.String()]; ok && (len(terms) > 1 || t.power.num > 1) && (t.symbol == "M" || t.power.num < 0) {
			terms[i] = base(small, t.power)
		}
	}
	return terms, nil
}

// Only the first of the units in a word takes any prefix, so Nms is N·m·s.
var (
	joinedFirst = strings.Fields("m g N Pa J W A V Ω C F H S T mol L K lb lbf kip ft in Btu cal eV")
	joinedLater = strings.Fields("kmol mol min atm kg mm cm dm hr ft m s h g K L A C")
)

// splitSymbols reads a word as units that are run together, as Jkg and kWhr are; it returns nil if it is none.
func splitSymbols(word string) []term {
	var rest func(word string) ([]term, bool)
	rest = func(word string) ([]term, bool) {
		for _, symbol := range joinedLater {
			if after, ok := strings.CutPrefix(word, symbol); ok {
				if terms, ok := rest(after); ok {
					return append([]term{base(symbol, one)}, terms...), true
				}
			}
		}
		return nil, word == ""
	}
	const longest = 8 // letters
	for i := min(len(word), longest) - 1; i > 0 && len(word) <= longest; i-- {
		first, ok := lookup(word[:i])
		if !ok || !slices.Contains(joinedFirst, first.symbol) || first.String() != word[:i] && word[0] != 'u' ||
			first.prefix.power != 0 && !slices.Contains(prefixes[:commonPrefixes], first.prefix) ||
			first.String() == "K" && word[1] != 'm' {
			continue
		}
		if terms, ok := rest(word[i:]); ok && len(terms) <= 2 && first.entry != terms[0].entry && (len(terms) == 1 || first.symbol != "m") {
			return append([]term{{first, one}}, terms...)
		}
	}
	return nil
}
