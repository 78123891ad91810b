package units

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/derive/derive/formulas/spell"
)

// An entry is a definition whose size is worked out on first use.
type entry struct {
	*definition
	exact func() *big.Rat
}

// An atom is a unit with its prefix.
type atom struct {
	*entry
	prefix prefix
}

func (a atom) String() string { return a.prefix.symbol + a.symbol }

type index struct{ symbols, names map[string]*entry }

var (
	table        = sync.OnceValue(func() index { return newIndex(definitions) })
	specialTable = sync.OnceValue(func() index { return newIndex(specialDefinitions) })
)

func newIndex(definitions []definition) index {
	t := index{make(map[string]*entry, 2*len(definitions)), make(map[string]*entry, len(definitions))}
	for i := range definitions {
		d := &definitions[i]
		e := &entry{d, sync.OnceValue(d.evaluate)}
		t.symbols[d.symbol] = e
		for alias := range strings.FieldsSeq(d.aliases) {
			t.symbols[alias] = e
		}
		for name := range strings.FieldsSeq(d.names) {
			t.names[name] = e
		}
	}
	return t
}

func (d *definition) evaluate() *big.Rat {
	size := big.NewRat(1, 1)
	for product := range strings.SplitSeq(d.size, "*") {
		for i, decimal := range strings.Split(product, "/") {
			r, _ := new(big.Rat).SetString(decimal)
			if i > 0 {
				r.Inv(r)
			}
			size.Mul(size, r)
		}
	}
	return size
}

func lookup(word string) (atom, bool)     { return table().lookup(word) }
func lookupName(word string) (atom, bool) { return table().lookupName(word) }

// numeral returns a whole number as a factor of a unit.
func numeral(digits string) atom {
	d := &definition{symbol: digits, size: digits}
	return atom{entry: &entry{d, d.evaluate}}
}

// lookup reads one word as a unit. A whole symbol wins over a prefix and a
// symbol, so `min`, `cd` and `Pa` are what they seem.
func (t index) lookup(word string) (atom, bool) {
	if e := t.symbols[word]; e != nil {
		return atom{entry: e}, true
	}
	if refused[word] != "" {
		return atom{}, false
	}
	symbol := word
	if rest, ok := strings.CutPrefix(word, "u"); ok {
		symbol = "µ" + rest
	}
	for _, p := range prefixes {
		if rest, ok := strings.CutPrefix(symbol, p.symbol); ok {
			if e := t.symbols[rest]; e != nil && e.prefixed {
				return atom{e, p}, true
			}
		}
	}
	return t.lookupName(word)
}

// lookupName reads a full name, in any case, singular or plural.
func (t index) lookupName(word string) (atom, bool) {
	names := t.names
	find := func(name string) *entry {
		if e := names[name]; e != nil {
			return e
		}
		return names[strings.TrimSuffix(name, "s")]
	}
	word = strings.ToLower(word)
	if e := find(word); e != nil {
		return atom{entry: e}, true
	}
	switch word {
	case "kilohm", "kilohms":
		word = "kiloohm"
	case "megohm", "megohms":
		word = "megaohm"
	}
	for _, p := range prefixes {
		if rest, ok := strings.CutPrefix(word, p.name); ok {
			if e := find(rest); e != nil && e.prefixed {
				return atom{e, p}, true
			}
		}
	}
	return atom{}, false
}

// lookupFused reads a word such as `kNm` as two units.
func lookupFused(word string) (first, second atom, ok bool) {
	for i := 1; i < len(word); i++ {
		if first, ok = lookup(word[:i]); !ok || !slices.Contains(fused[first.symbol], word[i:]) {
			continue
		}
		// `gm` is an old way to write grams, and `kft` is a thousand feet.
		if first.symbol == "g" && first.prefix.symbol != "k" && word[i:] == "m" || word[:i] == "k" {
			continue
		}
		second, ok = lookup(word[i:])
		return first, second, ok
	}
	return atom{}, atom{}, false
}

// An unknownUnit is a word that is not a unit. The search for what it may have
// meant waits for Error, as a caller that only tries words never needs it.
type unknownUnit string

func (u unknownUnit) Error() string {
	word := string(u)
	if why := refused[word]; why != "" {
		return fmt.Sprintf("unit `%s` %s", word, why)
	}
	// Only a misspelt name gets a hint: a symbol is one letter away from other units.
	const shortestName = 6
	var names []string
	for _, d := range slices.Concat(definitions, specialDefinitions) {
		for name := range strings.FieldsSeq(strings.ReplaceAll(d.names, "_", "-")) {
			names = append(names, name, name+"s")
			for _, p := range prefixes[:commonPrefixes] {
				if d.prefixed {
					names = append(names, p.name+name, p.name+name+"s")
				}
			}
		}
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		return len(word) < shortestName || !strings.EqualFold(name[:2], word[:2])
	})
	return fmt.Sprintf("unknown unit `%s`%s", word, spell.Hint(word, names))
}

// commonPrefixes is how many of the prefixes are in everyday use.
const commonPrefixes = 8
