package audit

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/derive/derive/catalog"
)

// hostile holds texts that would hang or overflow a naive reader, each about n units long.
func hostile(n int) map[string]string {
	r := strings.Repeat
	var definitions, doubling strings.Builder
	for i := range n {
		fmt.Fprintf(&definitions, "$x_{%d} = x_{%d} + x_{%d}$\n", i+2, i+1, i)
	}
	for c := 'a'; c < 'z'; c++ {
		fmt.Fprintf(&doubling, `\def\m%c{\m%c\m%[2]c}`, c, c+1)
	}
	return map[string]string{
		"open braces":      "$x = " + r("{", n) + "$",
		"open fractions":   "$x = " + r(`\frac{1}{`, n) + "$",
		"nested fractions": "$x = " + r(`\frac{1}{`, n) + "2" + r("}", n) + "$",
		"open brackets":    "$x = " + r("(", n) + "$",
		"minus signs":      "$x = " + r("-", n) + "1$",
		"towers":           "$x = " + r("9^{", n) + "9" + r("}", n) + " = 1$",
		"functions":        "$x = " + r(`\sin `, n) + "1 = 1$",
		"integrals":        "$x = " + r(`\int_0^1 `, n) + r("dx ", n) + " = 1$",
		"derivatives":      "$x = " + r(`\frac{d}{dx}`, min(n, 300)) + " x = 1$",
		"dollars":          r("$ = $$ ", n),
		"open displays":    r(`\[ x = \begin{align} `, n),
		"open comments":    r("<!-- x = ", n),
		"one chain":        "$" + r("1 + 1 = ", n) + "2$",
		"one symbol":       r("$x = 1$ $y = 2x = 3$\n", n),
		"equations":        r("$x^2 + y = z$ so $x = 3$\n", n),
		"self-calling":     `\newcommand{\a}{\a\a}` + r(`$x = \a$ `, n),
		"mutual":           `\def\a#1{\b{#1#1}}\def\b#1{\a{#1}}` + r(`$x = \a1$ `, n),
		"doubling":         doubling.String() + r(`$x = \ma$ `, n),
		"fibonacci":        "$x_{0} = 1$ $x_{1} = 1$\n" + strings.ReplaceAll(definitions.String(), "$\n", " = y$\n"),
		"recursion":        r("$f(x) = f(x) + g(x)$ $g(x) = f(x) + x$ $f(2) = 3$\n", n),
		"long number":      "$x = " + r("9", n) + " = 1e" + r("9", n) + "$",
	}
}

func TestHostileTextsGiveAResult(t *testing.T) {
	for name, text := range hostile(60) {
		for _, ext := range []string{".tex", ".md"} {
			if r := check(t, name+ext, text); r.Holds+r.Wrong+len(r.Unchecked) == 0 && name != "open comments" {
				t.Errorf("%s%s: its equalities were dropped", name, ext)
			}
		}
	}
}

func TestTheRestIsStillChecked(t *testing.T) {
	for broken, reason := range map[string]string{
		`$x = \frac{1}{2$`:               "its braces do not balance",
		`$x = 1} + 2$`:                   "its braces do not balance",
		`$x = (1 + y$`:                   "its brackets do not balance",
		`\newcommand{\a}{1\a} $x = \a$`:  "a macro in it does not stop expanding",
		`$x = 1e999$`:                    "a number in it is too long, too large or too small",
		`$x = \mystery{2}$`:              "it holds `\\mystery`, which is not defined here",
		`$\frac{1}{0} = 3$`:              "it has no real value",
		`$\int_0^1 \frac{dx}{x} = 12.5$`: "it has no real value",
	} {
		r := check(t, "a.tex", broken+"\n\n$2 \\cdot 3 = 7$\n")
		if r.Wrong != 1 || r.Findings[0].Line != 3 || len(r.Unchecked) != 1 || r.Unchecked[0].Reason != reason {
			t.Errorf("%s: got %+v, want one slip on line 3, and %q", broken, r, reason)
		}
	}
}

func TestEncodings(t *testing.T) {
	const text = "Größe\n\nLänge: 3 m × 4 m = 13,5 m²\n$20 °C = 293 K$\n"
	want := check(t, "a.md", text)
	if want.Wrong != 1 || want.Holds != 1 || want.Findings[0].Line != 3 || want.Findings[0].Column != 20 {
		t.Fatalf("got %+v, want one slip at 3:20", want)
	}
	for name, e := range map[string]encoding.Encoding{
		"UTF-8 with a mark": unicode.UTF8BOM, "UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "Windows-1252": charmap.Windows1252,
	} {
		encoded, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := check(t, "a.md", encoded); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, want %+v", name, got, want)
		}
	}
	var fault *catalog.Error
	if _, err := Check(t.Context(), "a.pdf", []byte("%PDF\x00\x01\x02 some more bytes")); !errors.As(err, &fault) || fault.File != "a.pdf" {
		t.Errorf("a binary file gives %v", err)
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Check(ctx, "a.md", []byte("$1 + 1 = 2$")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkCheck shows by its MB/s that the time is proportional to the text.
func BenchmarkCheck(b *testing.B) {
	texts := correctTexts(b)
	var book strings.Builder
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		if strings.HasSuffix(name, ".md") {
			book.WriteString("\n# Problem\n\n" + unmark.Replace(texts[name]))
		}
	}
	for _, size := range []int{30_000, 300_000, 3_000_000} {
		data := []byte(strings.Repeat(book.String(), size/book.Len()))
		b.Run(fmt.Sprintf("%dkB", size/1000), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				check(b, "book.md", string(data))
			}
		})
	}
}

// BenchmarkHostile shows the same of texts that are made to be slow.
func BenchmarkHostile(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(hostile(1))) {
		for _, n := range []int{1000, 10_000} {
			text := hostile(n)[name]
			b.Run(fmt.Sprintf("%s/%d", name, n), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					check(b, "a.tex", text)
				}
			})
		}
	}
}
