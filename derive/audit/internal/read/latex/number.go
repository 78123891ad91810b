package latex

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
)

// settled ends the text of a numeral whose point is known to be decimal.
const settled = "!"

// number builds a numeral. One that goes on from the numeral before it, as when
// a converter has split 9.80 over several groups, is joined to that.
func (b *builder) number(pos int) {
	n, mark := len(b.out)-1, ""
	if last := b.last(); (last.is(stop, ".") || last.is(stop, ",")) && last.gap == tight {
		n, mark = n-1, last.text
	}
	text := b.numeral()
	start := at(b.out, n)
	if b.gap == tight && start.kind == numeral && !start.prose && len(start.text) < maxDigits && strings.Trim(start.text, "0123456789.,") == "" {
		b.out[n].text, b.out = start.text+mark+text, b.out[:n+1]
	} else {
		b.emit(numeral, text, pos)
	}
	if b.mode != inProse && strings.HasSuffix(text, "0") && b.peek(0) == "." && b.goesOn(1) {
		b.take(".") // the point of 150. says only that the zero counts
	}
}

// goesOn reports whether a unit or the rest of a product stands at the atom i, after any thin space.
func (b *builder) goesOn(i int) bool {
	for gaps[b.peek(i)] == thin || b.peek(i) == " " {
		i++
	}
	next := b.peek(i)
	return uprights[next] || texts[next] || siunitxCommands[next] ||
		next == ")" || meanings()[next] == meaning{operator, "*"} || b.mode == inText && isLatin(next)
}

// numeral takes a number, with its separators and any exponent after e.
func (b *builder) numeral() string {
	var text []byte
	digitsAt := func(i int) (n int) {
		for isDigit(b.peek(i + n)) {
			n++
		}
		return n
	}
	run, fractional := 0, false
	for {
		skip, mark := 0, ""
		switch next := b.peek(0); {
		case isDigit(next):
			text, run = append(text, next[0]), run+1
			b.atoms = b.atoms[1:]
			continue
		case next == "." || next == ",":
			if skip, mark = 1, next; b.peek(1) == `\!` {
				skip = 2
			}
		case next == "{" && (b.peek(1) == "," || b.peek(1) == ".") && b.peek(2) == "}":
			skip, mark = 3, b.peek(1)
		case gaps[next] == thin || next == " " || next == "'" || next == "’":
			for skip = 1; b.peek(skip) == " " && b.mode > inText; {
				skip++
			}
			if n := digitsAt(skip); !(n == 3 && run <= 3 || fractional && run == 3 && n < 3 && next != " ") {
				skip = 0
			}
		}
		if skip == 0 || digitsAt(skip) == 0 {
			break
		}
		text, run, fractional = append(text, mark...), 0, fractional || mark != ""
		b.atoms = b.atoms[skip:]
	}
	if repeated := b.repetend(fractional); repeated != "" {
		if !fractional {
			text = append(text, '.')
		}
		return string(text) + strings.Repeat(repeated, 1+8/len(repeated)) + "…"
	}
	if e := b.peek(0); e == "e" || e == "E" {
		sign := 0
		if b.peek(1) == "-" || b.peek(1) == "+" {
			sign = 1
		}
		if n := digitsAt(1 + sign); n > 0 {
			text = append(text, 'e')
			for _, a := range b.atoms[1 : 1+sign+n] {
				text = append(text, a.text...)
			}
			b.atoms = b.atoms[1+sign+n:]
		}
	}
	return string(text)
}

// repetend takes the digits under the bar or dot of a recurring decimal.
func (b *builder) repetend(fractional bool) string {
	ahead := *b
	if !fractional && !ahead.take(".") && !ahead.take(",") || accents[ahead.peek(0)] == "" {
		return ""
	}
	ahead.atoms = ahead.atoms[1:]
	digits := ""
	for _, a := range ahead.argument() {
		if !isDigit(a.text) || len(digits) > 8 {
			return ""
		}
		digits += a.text
	}
	b.atoms = ahead.atoms
	return digits
}

// decimalMarks counts the numbers of a text that show what its decimal mark is.
type decimalMarks struct{ points, commas int }

func (m decimalMarks) usesCommas() bool { return 3*m.commas > m.points }

// countDecimalMarks looks at the numbers that follow = or a brace, or begin with a lone 0.
func countDecimalMarks(text string) (m decimalMarks) {
	for i := 0; i < len(text); i++ {
		if !isDigit(text[i:]) {
			continue
		}
		start := i
		for isDigit(text[i:]) {
			i++
		}
		rest := text[i:]
		after, braced := strings.CutPrefix(rest, "{,}")
		if !braced {
			if rest == "" || rest[0] != '.' && rest[0] != ',' {
				continue
			}
			after = rest[1:]
		}
		tail := strings.TrimLeft(after, "0123456789")
		decimals := len(after) - len(tail)
		before := strings.TrimRight(text[max(0, start-8):start], " -$")
		zero := text[start:i] == "0"
		listed := len(tail) > 1 && tail[0] == rest[0] && isDigit(tail[1:])
		switch leads := strings.HasSuffix(before, "=") || strings.HasSuffix(before, "{") && !strings.HasSuffix(before, "_{"); {
		case decimals == 0 || decimals == 3 && !zero || listed:
		case rest[0] == '.' && (leads || zero):
			m.points++
		case braced || rest[0] == ',' && (leads || zero && decimals > 1):
			m.commas++
		}
		i = len(text) - len(tail)
		for listed && i < len(text) && (isDigit(text[i:]) || text[i] == rest[0]) {
			i++
		}
	}
	return m
}

// plain rewrites a numeral with a decimal point and no grouping. One like 1,250
// may have another reading, which is returned if other is set.
func (m decimalMarks) plain(text string, other bool) (plain string, ambiguous bool, err error) {
	last := strings.LastIndexAny(text, ".,")
	if last < 0 {
		return text, false, nil
	}
	groups := strings.FieldsFunc(text, func(r rune) bool { return r == '.' || r == ',' })
	grouping := len(text)-last == 4 && len(groups) > 1 && len(groups[0]) <= 3 && groups[0][0] != '0'
	switch first := strings.IndexAny(text, ".,"); {
	case first != last:
		for _, g := range groups[1 : len(groups)-1] {
			if len(g) != 3 {
				return "", false, errList
			}
		}
		if text[first] != text[last] {
			grouping = false
		} else if !grouping {
			return "", false, errList
		}
	case !grouping:
	case text[last] == ',':
		ambiguous = (m.commas > 0) == (m.points > 0) && 20*m.commas >= m.points && 20*m.points >= m.commas
		grouping = m.usesCommas() == (ambiguous && other)
	default:
		ambiguous = m.usesCommas()
		grouping = ambiguous && other == (m.points > 0)
	}
	whole := strings.ReplaceAll(strings.ReplaceAll(text[:last], ".", ""), ",", "")
	if grouping {
		return whole + text[last+1:], ambiguous, nil
	}
	return whole + "." + text[last+1:], ambiguous, nil
}

var (
	errList  = errors.New("it is a list of numbers")
	errRange = errors.New("a number in it is too long, too large or too small")
)

const (
	maxDigits   = 40
	maxExponent = 250
)

// newNumber reads a plain decimal times ten to the power exponent.
func newNumber(decimal string, exponent int) (*document.Number, *big.Rat, error) {
	if len(decimal) > maxDigits || exponent > maxExponent || exponent < -maxExponent {
		return nil, nil, errRange
	}
	n := &document.Number{Text: decimal}
	if exponent != 0 {
		n.Text += "e" + strconv.Itoa(exponent)
	}
	exact, ok := new(big.Rat).SetString(n.Text)
	if !ok {
		return nil, nil, errList
	}
	n.Value, _ = strconv.ParseFloat(n.Text, 64)
	whole, decimals, _ := strings.Cut(decimal, ".")
	digits := strings.TrimLeft(whole+decimals, "0")
	place := exponent - len(decimals)
	if decimals == "" {
		trimmed := strings.TrimRight(digits, "0")
		place, digits = place+len(digits)-len(trimmed), trimmed
	}
	n.Digits, n.Decimals, n.Half = len(digits), len(decimals), math.Pow10(place)/2
	return n, exact, nil
}
