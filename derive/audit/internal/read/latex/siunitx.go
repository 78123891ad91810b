package latex

import (
	"strconv"
	"strings"
)

var siunitxCommands = set(`\SI \qty \si \unit \num \ang \numprint \np \unitfrac`)

func siunitxParams(name string) int {
	if name == `\SI` || name == `\qty` {
		return 2
	}
	return 1
}

// siunitx builds a command of the packages siunitx, units and numprint.
func (b *builder) siunitx(a atom) {
	option := b.option()
	if b.skipBlanks(); a.text == `\qty` && b.peek(0) != "{" { // the physics package's brackets
		if option != nil {
			b.emit(bracket, "[", a.pos, b.nest(option, inMath)...)
		}
		return
	}
	first := b.argument()
	switch a.text {
	case `\SI`, `\qty`:
		b.value(first, a.pos)
		b.option()
		b.unit(b.argument(), a.pos)
	case `\si`, `\unit`, `\unitfrac`:
		if len(option) > 0 && isDigit(option[len(option)-1].text) {
			b.splice(option, inMath)
		}
		if a.text == `\unitfrac` {
			first = append(append(first[:len(first):len(first)], atom{"/", a.pos}), b.argument()...)
		}
		b.unit(first, a.pos)
	case `\ang`:
		b.value(first, a.pos)
		b.emit(word, "°", a.pos)
	default:
		b.value(first, a.pos)
	}
}

// value builds the number of a quantity, where a comma is always decimal.
func (b *builder) value(atoms []atom, pos int) {
	var plain strings.Builder
	for _, a := range atoms {
		if !isBlank(a.text) && a.text != "{" && a.text != "}" && gaps[a.text] != thin {
			plain.WriteString(a.text)
		}
	}
	text := plainMarks.Replace(plain.String())
	digits := strings.TrimLeft(text, "+-")
	if open, end := strings.Index(digits, "("), strings.Index(digits, ")"); 0 < open && open < end && strings.Trim(digits[open+1:end], "0123456789") == "" {
		digits = digits[:open] + digits[end+1:] // an uncertainty
	}
	if strings.HasPrefix(digits, "e") {
		digits = "1" + digits
	}
	if _, err := strconv.ParseFloat(digits, 64); err == nil && strings.Trim(digits, "0123456789.e+-") == "" {
		if strings.HasPrefix(text, "-") {
			b.emit(operator, "-", pos)
		}
		b.emit(numeral, digits+settled, pos)
	} else if len(atoms) > 0 {
		b.emit(bracket, "(", pos, b.nest(atoms, inMath)...)
	}
}

var siunitxPrefixes = map[string]string{
	"femto": "f", "pico": "p", "nano": "n", "micro": "µ", "milli": "m", "centi": "c", "deci": "d", "deca": "da", "deka": "da",
	"hecto": "h", "kilo": "k", "mega": "M", "giga": "G", "tera": "T", "peta": "P",
}

var siunitxAliases = map[string]string{
	"degreeCelsius": "°C", "celsius": "°C", "degreeFahrenheit": "°F", "kohm": "kΩ", "Mohm": "MΩ", "mohm": "mΩ", "percent": "%",
}

// miscased gives the units that authors' own macros name in lower case, where that leaves no doubt.
var miscased = map[string]string{
	"pa": "Pa", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa", "kn": "kN", "knm": "kNm", "kj": "kJ", "kw": "kW", "kwh": "kWh", "kv": "kV",
	"hz": "Hz", "khz": "kHz", "ghz": "GHz", "ev": "eV", "kev": "keV",
}

// siunitxSymbol returns the symbol of the unit that siunitx calls name, or "".
func siunitxSymbol(name string) string {
	if symbol := siunitxAliases[name]; symbol != "" {
		return symbol
	}
	if symbol := miscased[name]; symbol != "" {
		return symbol
	}
	if len(name) < 20 {
		if u := newUnit([]factor{{name, 1}}); u != nil && len(u.Factors()) == 1 && isOrdinary(u.Factors()[0].Symbol) {
			return u.Factors()[0].Symbol
		}
	}
	return ""
}

// unit builds the unit of a quantity. It spells out the commands of siunitx and
// leaves the rest to the reader of written units.
func (b *builder) unit(atoms []atom, pos int) {
	var spelled []atom
	prefix, power := "", "1"
	inverse := false
	rest := builder{atoms: atoms, depth: b.depth}
	exponent := func() string { return spell(rest.nest(rest.argument(), inMath)) }
	for len(rest.atoms) > 0 {
		a := rest.atoms[0]
		rest.atoms = rest.atoms[1:]
		name, isCommand := strings.CutPrefix(a.text, `\`)
		switch {
		case !isCommand && inverse && isLatin(a.text):
			spelled, inverse = append(spelled, atom{"/", pos}, a), false
		case !isCommand && prefix != "" && isLatin(a.text):
			spelled, prefix = append(append(spelled, placed(prefix, pos)...), a), ""
		case !isCommand:
			spelled = append(spelled, a)
		case name == "per":
			inverse = true
		case name == "square":
			power = "2"
		case name == "cubic":
			power = "3"
		case name == "raiseto":
			power = exponent()
		case name == "of":
			rest.argument()
		case siunitxPrefixes[name] != "":
			prefix = siunitxPrefixes[name]
		case name == "si" || name == "squared" || name == "cubed" || siunitxSymbol(name) != "":
			symbol := prefix + siunitxSymbol(name)
			if name == "si" { // a unit that the author declared
				inner := builder{depth: b.depth + 1}
				if b.depth < maxDepth {
					inner.unit(rest.argument(), pos)
				}
				if u := inner.last().unit; u != nil && len(u.Factors()) == 1 && u.Factors()[0].Num == 1 {
					symbol = prefix + u.String()
				} else if u != nil {
					symbol = "(" + prefix + u.String() + ")"
				}
			} else if name == "squared" || name == "cubed" { // after letters
				spelled = append(spelled, placed(map[string]string{"squared": "^2", "cubed": "^3"}[name], pos)...)
				continue
			}
			switch rest.skipBlanks(); {
			case rest.take(`\squared`):
				power = "2"
			case rest.take(`\cubed`):
				power = "3"
			case rest.take(`\tothe`):
				power = exponent()
			case rest.take("^"):
				power = exponent()
			}
			if inverse {
				power = strings.TrimPrefix("-"+power, "--")
			}
			if n := len(spelled); n > 0 && isLatin(spelled[n-1].text) && symbol == "Ω" { // k\ohm
				spelled = append(spelled, atom{symbol, pos})
			} else {
				spelled = append(spelled, placed(`\,`+strings.ReplaceAll(symbol, "%", `\%`)+"^{"+power+"}", pos)...)
			}
			prefix, power, inverse = "", "1", false
		default:
			spelled = append(spelled, a)
		}
	}
	ts := b.nest(spelled, inUpright)
	if len(ts) == 0 {
		return
	}
	b.gap = min(b.gap, thin)
	b.emit(measure, spell(ts), pos)
	b.out[len(b.out)-1].unit = declaredUnit(ts)
}

// plainMarks respells the decimal and exponent marks that siunitx accepts.
var plainMarks = strings.NewReplacer(",", ".", "E", "e", "d", "e", "D", "e")
