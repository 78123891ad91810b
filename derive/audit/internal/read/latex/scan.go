package latex

import (
	"iter"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
)

// A block is a paragraph, list item or heading, with its displays.
type block struct {
	document.Span
	opens      boundary
	hasDisplay bool
	option     bool // it is one of the options of a question
}

// maxBlock is the length in bytes after which a paragraph is cut at the next line.
const maxBlock = 50_000

// blocks yields the blocks of the text in order.
func (d *source) blocks() iter.Seq[block] {
	return func(yield func(block) bool) {
		displays := displaysOf(d.text)
		outline := outline{macros: d.macros, markdown: d.markdown}
		var b block
		at := 0
		for line := range strings.Lines(d.text) {
			start := at
			at += len(line)
			for len(displays) > 0 && displays[0].End <= start {
				displays = displays[1:]
			}
			if len(displays) > 0 && displays[0].Start < start {
				continue
			}
			hasDisplay := len(displays) > 0 && displays[0].Start < at
			opens, label := outline.classify(line, start)
			if opens == none && strings.TrimSpace(line) != "" && start-b.Start < maxBlock {
				b.hasDisplay = b.hasDisplay || hasDisplay
				continue
			}
			if b.End = start; (b.opens > paragraph || !isBlank(d.text[b.Start:b.End])) && !yield(b) {
				return
			}
			b = block{document.Span{Start: start + label}, opens, hasDisplay, outline.option}
		}
		b.End = len(d.text)
		yield(b)
	}
}

var displayEnvironments = set("equation align gather eqnarray multline flalign alignat displaymath math dmath IEEEeqnarray empheq")

// maxDisplay is the length in bytes of the longest display.
const maxDisplay = 20_000

// displaysOf returns the displays of text that are properly closed.
func displaysOf(text string) (spans []document.Span) {
	f := finder{text: text}
	for i := 0; i < len(text); {
		opener, closer := text[i:i+1], ""
		if text[i] == '\\' {
			opener = commandAt(text[i:])
		}
		switch rest := text[i+len(opener):]; {
		case opener == "$" && strings.HasPrefix(rest, "$"):
			opener, closer = "$$", "$$"
		case opener == `\[`:
			closer = `\]`
		case opener == `\begin` && displayEnvironments[strings.TrimSuffix(environment(rest), "*")]:
			closer = `\end{` + environment(rest) + `}`
		}
		start := i
		if i += len(opener); closer == "" {
			continue
		}
		end := f.find(closer, i)
		if end == len(text) || end-start > maxDisplay {
			continue
		}
		// A display that was left open must not pair with the next one's opener.
		if blank := f.find("\n\n", i); closer == "$$" && blank < end && !isBlank(text[i:blank]) && !isBlank(text[blank:end]) &&
			!strings.HasSuffix(strings.TrimSpace(text[i:blank]), `\\`) && !strings.HasPrefix(strings.TrimSpace(text[i:blank]), `\begin`) {
			continue
		}
		i = end + len(closer)
		spans = append(spans, document.Span{Start: start, End: i})
	}
	return spans
}

// hidePrices hides each dollar sign of a Markdown paragraph that opens no
// formula: one that nothing closes, or one before a digit whose closer would be
// the start of another price or formula.
func hidePrices(text string) string {
	if !strings.Contains(text, "$") {
		return text
	}
	out := []byte(text)
	var dollars []int
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] == '$' {
			dollars = append(dollars, i)
		}
	}
	for n := 0; n < len(dollars); n++ {
		at := dollars[n]
		switch {
		case strings.HasPrefix(text[at:], "$$"):
			n++
		case n+1 == len(dollars):
			out[at] = hidden
		case isDigit(text[at+1:]) && isPrice(text[at+1:dollars[n+1]], text[dollars[n+1]+1:]):
			out[at] = hidden
		default:
			n++
		}
	}
	return string(out)
}

func isPrice(inside, after string) bool {
	return isDigit(after) || strings.TrimRight(inside, " \n(") != inside && !strings.ContainsAny(inside, `\^_=`)
}
