package units

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// maxText bounds a quantity's text in bytes, and so all the work done on it.
const maxText = 256

const (
	superscripts     = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
	superscriptsMean = "0123456789-+"
)

// lookalikes maps pasted characters to what they stand for.
var lookalikes = map[rune]string{
	'\u2212': "-", '\u2010': "-", '\u2011': "-", '\u2012': "-", '\u2013': "-",
	'\u22c5': "·", '\u2219': "·", '\u2022': "·", '\u2217': "*", '\u2044': "/", '\u2215': "/",
	'\u03bc': "µ", '\u2126': "Ω", '\u212a': "K", '\u212b': "Å", '\u03f5': "ε", '₂': "2",
	'\u00ba': "°", '\u02da': "°", '\u2218': "°", '℃': "°C", '℉': "°F", '％': "%",
	'′': "'", '’': "'", '″': `"`, '´': "'", '”': `"`,
	'½': " 1/2", '⅓': " 1/3", '⅔': " 2/3", '¼': " 1/4", '¾': " 3/4",
	'⅛': " 1/8", '⅜': " 3/8", '⅝': " 5/8", '⅞': " 7/8",
}

// A cursor reads normalized text from left to right.
type cursor struct {
	rest     string
	standard bool // only standard symbols and names are units
	choice   int  // which meaning of an ambiguous word to take, from 1; with 0 it is refused
	below    bool // a slash has been read
	mended   bool // a word was read in another letter case
}

// newCursor normalizes s: one kind of space, one form of each pasted symbol,
// and ^ before exponents.
func newCursor(s string) (cursor, error) {
	if len(s) > maxText {
		return cursor{}, fmt.Errorf("a quantity or unit may be at most %d bytes long", maxText)
	}
	if !utf8.ValidString(s) {
		return cursor{}, errors.New("a quantity or unit must be valid UTF-8")
	}
	if strings.Contains(s, `\`) {
		s = fromLaTeX(s)
	}
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' }) {
		return cursor{rest: strings.TrimSpace(s)}, nil
	}
	var b strings.Builder
	digits, raised := []rune(superscripts), false
	for _, r := range s {
		wasRaised := raised
		raised = strings.ContainsRune(superscripts, r)
		if wasRaised && unicode.IsDigit(r) {
			b.WriteByte(' ')
		}
		switch {
		case raised:
			if !wasRaised {
				b.WriteByte('^')
			}
			for i, d := range digits {
				if d == r {
					b.WriteByte(superscriptsMean[i])
				}
			}
		case unicode.IsSpace(r):
			b.WriteByte(' ')
		case unicode.Is(unicode.Cf, r): // invisible: zero-width spaces, soft hyphens, a BOM
		case lookalikes[r] != "":
			b.WriteString(lookalikes[r])
		case '\u3300' <= r && r <= '\u33ff' || '\uff01' <= r && r <= '\uff5e': // ㎜, and letters and digits of full width
			b.WriteString(strings.NewReplacer("\u03bc", "µ", "\u2215", "/").Replace(norm.NFKC.String(string(r))))
		default:
			b.WriteRune(r)
		}
	}
	return cursor{rest: strings.TrimSpace(b.String())}, nil
}

// pattern returns a regular expression that is compiled on first use.
func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

var (
	uprightText  = pattern(`\\(?:mathrm|textrm|text|rm|unit|si) ?\{((?:[^{}]|\{[^{}]*\})*)\}`)
	latexSymbols = strings.NewReplacer(`\,`, " ", `\;`, " ", `\:`, " ", `\ `, " ", `\!`, "", "~", " ", "$", "", "{,}", ",", `\%`, "%",
		`\times`, "×", `\cdot`, "·", `^\circ`, "°", `^{\circ}`, "°", `\mu `, "µ", `\mu`, "µ", `\Omega`, "Ω", `\pi`, "π")
)

// fromLaTeX returns a quantity that was copied from LaTeX as plain text.
func fromLaTeX(s string) string { return latexSymbols.Replace(uprightText().ReplaceAllString(s, "$1")) }

// take consumes the first of the choices that comes next.
func (c *cursor) take(choices ...string) bool {
	for _, s := range choices {
		if rest, ok := strings.CutPrefix(c.rest, s); ok {
			c.rest = rest
			return true
		}
	}
	return false
}

// takeAfterSpaces is like take, but consumes spaces too if a choice follows them.
func (c *cursor) takeAfterSpaces(choices ...string) bool {
	ahead := *c
	if ahead.spaces(); !ahead.take(choices...) {
		return false
	}
	*c = ahead
	return true
}

func (c *cursor) while(accept func(rune) bool) string {
	rest := strings.TrimLeftFunc(c.rest, accept)
	taken := c.rest[:len(c.rest)-len(rest)]
	c.rest = rest
	return taken
}

func (c *cursor) spaces() bool   { return c.while(func(r rune) bool { return r == ' ' }) != "" }
func (c *cursor) digits() string { return c.while(isDigit) }

// digitAt reports whether the byte i places ahead is a digit.
func (c *cursor) digitAt(i int) bool { return i < len(c.rest) && isDigit(rune(c.rest[i])) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// sign consumes a sign, if there is one, and returns 1 or -1.
func (c *cursor) sign() int {
	if c.take("-") {
		return -1
	}
	c.take("+")
	return 1
}

// exponent reads what follows a ^: 2, -1, 0.5, (1/2) or {-3}.
func (c *cursor) exponent() (ratio, error) {
	c.spaces()
	closer := ""
	if c.take("(") {
		closer = ")"
	} else if c.take("{") {
		closer = "}"
	}
	sign, num, den := c.sign(), c.digits(), "1"
	if c.digitAt(1) && c.take(".") {
		decimals := c.digits()
		num, den = num+decimals, den+strings.Repeat("0", len(decimals))
	} else if closer != "" && c.takeAfterSpaces("/") || closer == "" && c.rootFollows(num) && c.take("/") {
		c.spaces()
		den = c.digits()
	}
	if num == "" || den == "" || closer != "" && !c.takeAfterSpaces(closer) {
		return ratio{}, errors.New("an exponent must be a number, such as `^2`, `^-1` or `^(1/2)`")
	}
	n, okNum := smallInt(num)
	d, okDen := smallInt(den)
	r, ok := newRatio(int64(sign)*n, d)
	if !ok || !okNum || !okDen {
		return ratio{}, errExponent
	}
	return r, nil
}

// rootFollows tells the /2 of m^1/2 from that of m^3/2 h, after the exponent num.
func (c *cursor) rootFollows(num string) bool {
	if !strings.HasPrefix(c.rest, "/") || !c.digitAt(1) || c.digitAt(2) {
		return false
	}
	return num == "1" || len(c.rest) == 2 || strings.ContainsAny(c.rest[2:3], "/)*")
}

var errExponent = fmt.Errorf("an exponent must lie within ±%d and have at most six decimals", maxExponent)

// smallInt converts up to 18 digits.
func smallInt(digits string) (n int64, ok bool) {
	for _, d := range digits {
		n = 10*n + int64(d-'0')
	}
	return n, len(digits) <= 18
}
