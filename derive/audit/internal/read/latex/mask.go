package latex

import (
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/lazy"
)

// hidden stands in for each byte that is neither prose nor maths, so that
// offsets stay those of the source.
const hidden = 0

// A masker hides comments, code, drawings and definitions.
type masker struct {
	finder
	out      []byte
	markdown bool
	listings map[string]bool // the book's own environments for code
	Manifest
	ignores []int // offsets of derive:ignore comments
}

// A finder searches a text from left to right. It remembers its answers, so
// that many openers with no closer do not cost a search each.
type finder struct {
	text string
	next map[string]int
}

// find returns the offset of the first s at or after from, or the text's length.
// For one s, from must not decrease.
func (f *finder) find(s string, from int) int {
	if at, ok := f.next[s]; ok && at >= from {
		return at
	}
	at := len(f.text)
	if i := strings.Index(f.text[min(from, at):], s); i >= 0 {
		at = from + i
	}
	if f.next == nil {
		f.next = map[string]int{}
	}
	f.next[s] = at
	return at
}

// mask hides everything in text that is not to be read. The definitions are those in force where it begins.
func mask(text string, markdown bool, inherited []Definition) *masker {
	k := &masker{out: []byte(text), markdown: markdown, listings: map[string]bool{}}
	for _, d := range inherited {
		if d.isCode {
			k.listings[d.name] = true
		}
	}
	k.text = text
	if markdown {
		k.fences()
		k.finder = finder{text: string(k.out)}
	}
	k.comments()
	k.finder = finder{text: string(k.out)}
	k.commands()
	slices.Sort(k.ignores)
	return k
}

func (k *masker) hide(start, end int) int {
	end = min(end, len(k.out))
	for i := start; i < end; i++ {
		if k.out[i] != '\n' {
			k.out[i] = hidden
		}
	}
	return end
}

func (k *masker) hideComment(start, end int) int {
	if strings.Contains(k.text[start:min(end, len(k.text))], "derive:ignore") {
		k.ignores = append(k.ignores, start)
	}
	return k.hide(start, end)
}

var unreadEnvironments = set("comment tikzpicture circuitikz pgfpicture picture pspicture " +
	"axis tikzcd forest asy algorithmic algorithm alltt filecontents thebibliography feynman fmffile")

// comments hides comments and the environments in which % and $ are not TeX's.
func (k *masker) comments() {
	text := k.text
	for i := 0; i < len(text); {
		rest := text[i:]
		switch {
		case strings.HasPrefix(rest, `\begin{`):
			name := environment(rest[len(`\begin`):])
			closer := `\end{` + name + `}`
			if plain := strings.TrimSuffix(name, "*"); (unreadEnvironments[plain] || k.listings[plain] || isCodeName(plain)) && k.find(closer, i) < len(text) {
				i = k.hide(i, k.find(closer, i)+len(closer))
			} else {
				i++
			}
		case rest[0] == '\\':
			name := commandAt(rest)
			end := i + len(name)
			if name == `\iffalse` && k.find(`\fi`, i) < len(text) {
				end = k.hide(i, k.find(`\fi`, i)+len(`\fi`))
			} else if (name == `\verb` || name == `\lstinline`) && end < len(text) {
				closer := strings.Replace(text[end:end+1], "{", "}", 1)
				end = k.hide(i, min(k.find(closer, end+1)+1, k.find("\n", end)))
			} else if strings.HasSuffix(strings.ToLower(name), "environment") || name == `\newtcblisting` {
				c := cursor{text: text, at: end}
				if d, _ := c.definition(name); d.isCode {
					k.listings[d.name] = true
				}
				end = max(end, c.searched)
			}
			i = end
		case strings.HasPrefix(rest, "<!--") && k.find("-->", i) < len(text):
			i = k.hideComment(i, k.find("-->", i)+len("-->"))
		case rest[0] == '%' && (!k.markdown || k.isMarkdownComment(i)):
			i = k.hideComment(i, k.find("\n", i))
		case k.markdown:
			i = k.inlineMarkup(i)
		default:
			i++
		}
	}
}

// isMarkdownComment tells a comment in a formula, or MyST's, from a percent sign.
func (k *masker) isMarkdownComment(i int) bool {
	before := strings.TrimRight(k.text[max(0, i-40):i], " \t")
	return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, `\\`) ||
		strings.HasPrefix(strings.TrimLeft(k.text[i+1:min(i+40, len(k.text))], " "), "derive:ignore")
}

var (
	htmlTag    = lazy.Regexp(`^</?(?:a|b|i|p|u|em|br|hr|td|tr|th|ul|ol|li|h[1-6]|div|span|img|font|table|center|strong|details|summary|figure|iframe|video|source)(?:\s+[\w:-]+(?:=(?:"[^"]*"|'[^']*'|[\w%]+))?)*\s*/?>`)
	attributes = lazy.Regexp(`^\{:? ?(?:[#.][a-zA-Z][\w:-]*[ }]|(?:width|height|fig-\w+)=)`)
)

// inlineMarkup hides the code span, tag or address at i, if there is one, and
// returns where to go on.
func (k *masker) inlineMarkup(i int) int {
	text := k.text
	rest := text[i:min(i+500, len(text))]
	switch {
	case rest[0] == '`':
		ticks := rest[:len(rest)-len(strings.TrimLeft(rest, "`"))]
		end := k.find(ticks, i+len(ticks))
		switch {
		case end >= k.find("\n", i):
			return i + len(ticks)
		case strings.HasSuffix(text[:i], "{math}"):
			k.hide(i-len("{math}"), i)
			k.out[i], k.out[end] = '$', '$'
		case strings.HasSuffix(text[:i], "$") && strings.HasPrefix(text[end+1:], "$"):
			k.out[i], k.out[end] = hidden, hidden
		default:
			k.hide(i, end+len(ticks))
			k.out[i] = ';' // what stands on its two sides is not one formula
		}
		return end + len(ticks)
	case rest[0] == '<':
		if tag := htmlTag().FindString(rest); tag != "" {
			k.hide(i, i+len(tag))
			k.out[i] = ';'
			return i + len(tag)
		}
		for _, name := range []string{"script", "style", "pre", "code", "svg"} {
			if closer := "</" + name + ">"; strings.HasPrefix(rest[1:], name) && k.find(closer, i) < len(text) {
				return k.hide(i, k.find(closer, i)+len(closer))
			}
		}
	case strings.HasPrefix(rest, "http://"), strings.HasPrefix(rest, "https://"), strings.HasPrefix(rest, "data:image"):
		return k.hide(i, min(k.find(" ", i), k.find("\n", i), k.find(")", i)))
	case rest[0] == '{' && attributes().MatchString(rest):
		return k.hide(i, min(k.find("}", i)+1, k.find("\n", i)))
	}
	return i + 1
}

var (
	fenceLine       = lazy.Regexp("^[ \t>]*(?:[-*] +)?(`{3,}|~{3,}|:{3,})[ \t]*([^`]*)$")
	directiveOption = lazy.Regexp(`^\s*:[\w-]+:(\s|$)`)
	codeDirective   = lazy.Regexp(`^\{(?:[=.]|(?:code|literalinclude|raw|eval-rst|mermaid|tikz|python|r|julia|ojs|dot|bash|octave|matlab|sql)\b)`)
)

// fences hides front matter, code blocks and quotation marks, and rewrites a
// fence of maths as \[ ... \].
func (k *masker) fences() {
	type fence struct {
		mark       string
		code, math bool
	}
	var open []fence
	at := 0
	if strings.HasPrefix(k.text, "---\n") {
		if end := k.find("\n---", 3); end < len(k.text) && !strings.Contains(k.text[:end], "$$") {
			at = k.hide(0, end+len("\n---"))
		}
	}
	for line := range strings.Lines(k.text[at:]) {
		start := at
		at += len(line)
		line = strings.TrimRight(line, " \t\n")
		var top fence
		if len(open) > 0 {
			top = open[len(open)-1]
		}
		var m []string
		if strings.Contains(line, "```") || strings.Contains(line, "~~~") || strings.Contains(line, ":::") {
			m = fenceLine().FindStringSubmatch(line)
		}
		switch {
		case m != nil && top.mark != "" && m[2] == "" && strings.HasPrefix(m[1], top.mark):
			open = open[:len(open)-1]
			if k.hide(start, at); top.math {
				copy(k.out[start:], `\]`)
			}
		case top.code:
			k.hide(start, at)
		case m != nil:
			info := m[2]
			f := fence{mark: m[1], math: info == "math" || strings.HasPrefix(info, "{math}")}
			f.code = !f.math && (codeDirective().MatchString(info) && m[1][0] != ':' || strings.HasPrefix(info, "{code") ||
				m[1][0] != ':' && !strings.HasPrefix(info, "{"))
			open = append(open, f)
			if f.code || f.math || !strings.HasPrefix(info, "{") {
				k.hide(start, at)
			} else { // the directive's name may begin a problem
				k.hide(start, start+len(line)-len(info))
			}
			if f.math {
				copy(k.out[start:], `\[`)
			}
		case top.mark != "" && directiveOption().MatchString(line), len(line) > 2 && strings.Trim(line, "=") == "", isTarget(line):
			k.hide(start, at)
		default:
			quoted := len(line) - len(strings.TrimLeft(line, "> \t"))
			for i := start; i < start+quoted; i++ {
				k.out[i] = ' '
			}
		}
	}
}

// isTarget reports whether a line is one of MyST's labels: (name)=
func isTarget(line string) bool {
	return strings.HasPrefix(line, "(") && strings.HasSuffix(line, ")=") && !strings.ContainsAny(line, ` +\`)
}

// unreadArguments gives the commands whose arguments are not text, and how many each has.
var unreadArguments = map[string]int{
	`\label`: 1, `\tag`: 1, `\ref`: 1, `\eqref`: 1, `\cref`: 1, `\Cref`: 1, `\autoref`: 1, `\pageref`: 1, `\cite`: 1, `\citep`: 1, `\citet`: 1,
	`\url`: 1, `\href`: 1, `\includegraphics`: 1, `\index`: 1,
	`\sisetup`: 1, `\hypersetup`: 1, `\geometry`: 1, `\lstset`: 1, `\tikzset`: 1, `\ctikzset`: 1, `\pgfplotsset`: 1, `\tcbset`: 1,
	`\captionsetup`: 1, `\setlength`: 2, `\addtolength`: 2, `\setcounter`: 2, `\vspace`: 1, `\color`: 1, `\textcolor`: 1, `\colorbox`: 1,
	`\fcolorbox`: 2, `\definecolor`: 3, `\vphantom`: 1, `\cline`: 1, `\cmidrule`: 1, `\multicolumn`: 2, `\rule`: 2, `\tikz`: 1, `\bbox`: 0,
	`\newglossaryentry`: 2, `\newacronym`: 3, `\lstdefinestyle`: 2, `\includeonly`: 1, `\setlist`: 1, `\inputminted`: 2, `\lstinputlisting`: 1, `\footnotemark`: 0, `\require`: 1,
}

// commands collects and hides definitions, and hides the preamble and the
// commands that set no text.
func (k *masker) commands() {
	text := k.text
	for i := k.find(`\`, 0); i < len(text); i = k.find(`\`, i) {
		name := commandAt(text[i:])
		c := cursor{text: text, at: i + len(name)}
		if n, ok := unreadArguments[name]; ok {
			c.take("*")
			for c.options(); n > 0; n-- {
				c.group('{', '}')
				if n > 1 {
					c.options()
				}
			}
			k.hide(i, c.at)
		} else if d, ok := c.definition(name); ok {
			if d.Offset = i; d.name != "" {
				k.Definitions = append(k.Definitions, d)
			}
			k.hide(i, c.at)
		} else if includes, ok := c.includes(name, i); ok {
			k.Includes = append(k.Includes, includes...)
			k.hide(i, c.at)
		} else if name == `\begin` && !k.markdown && k.Body == 0 && c.take("{document}") {
			k.hide(0, c.at)
			k.Body = c.at
		}
		i = max(c.at, c.searched)
	}
}

// silenced returns what each derive:ignore comment covers: its own line or, if
// it is alone there, the next line of text; and any display that opens or closes on that line.
func silenced(text string, comments []int) []document.Span {
	if len(comments) == 0 {
		return nil
	}
	displays := displaysOf(text)
	var spans []document.Span
	for _, at := range comments {
		if len(spans) > 0 && at < spans[len(spans)-1].End {
			continue
		}
		line := lineAround(text, at)
		if isBlank(text[line.Start:line.End]) {
			rest := strings.TrimLeft(text[at:], " \t\n\x00")
			line = lineAround(text, len(text)-len(rest))
		}
		first, _ := slices.BinarySearchFunc(displays, line.Start, func(d document.Span, at int) int { return d.End - at })
		span := line
		for _, d := range displays[first:] {
			if d.Start >= line.End {
				break
			}
			if d.Start >= line.Start || d.End <= line.End {
				span = document.Span{Start: min(span.Start, d.Start), End: max(span.End, d.End)}
			}
		}
		spans = append(spans, span)
	}
	return spans
}

func lineAround(text string, at int) document.Span {
	line, _, _ := strings.Cut(text[at:], "\n")
	return document.Span{Start: strings.LastIndexByte(text[:at], '\n') + 1, End: at + len(line)}
}

func isBlank(s string) bool { return strings.Trim(s, " \t\n\x00") == "" }

func set(words string) map[string]bool {
	s := map[string]bool{}
	for w := range strings.FieldsSeq(words) {
		s[w] = true
	}
	return s
}
