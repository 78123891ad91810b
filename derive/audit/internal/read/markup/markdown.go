package markup

import (
	"strings"

	"github.com/derive/derive/derive/audit/internal/read/transcript"
)

// embedded gives the elements of HTML that bear on a formula in Markdown.
var embedded = []string{"sup", "sub", "math", "i", "em", "var"}

// InMarkdown returns a Markdown text with its MathML, raised and lowered text,
// entities and escaped punctuation written as LaTeX, and the rest as it is.
func InMarkdown(source string) *transcript.Text {
	out := &transcript.Text{}
	from := 0
	replace := func(i, size int) int {
		out.Copy(source[from:i], from)
		from = i + size
		return from - 1
	}
	ends := map[string]int{} // of the next closing tag of each name
	for i := 0; i < len(source); i++ {
		switch start, rest := i, source[i:]; rest[0] {
		case '\\':
			if isEscape(source[:i], rest[1:]) {
				replace(i, 1)
			}
			i++
		case '&':
			if entity, value := entityAt(rest); value != "" && !strings.ContainsAny(value, "$%`\\\n") {
				i = replace(i, len(entity))
				out.Put(value, start)
			}
		case '<':
			size := elementAt(source, i, ends)
			if size == 0 {
				continue
			}
			page, _ := HTML.Transcribe(rest[:size]) // only XML can be ill-formed
			i = replace(i, size)
			for j, r := range strings.TrimSpace(page.String()) {
				out.Put(string(r), start+page.Origin(j))
			}
		}
	}
	out.Copy(source[from:], from)
	return out
}

// isEscape reports whether a backslash between before and after only keeps Markdown from seeing a list.
func isEscape(before, after string) bool {
	return before != "" && startsWithDigit(before[len(before)-1:]) && strings.HasPrefix(after, ".")
}

// elementAt returns the length of the embedded element at source[i], or 0.
func elementAt(source string, i int, ends map[string]int) int {
	for _, name := range embedded {
		if rest, ok := strings.CutPrefix(source[i+1:], name); !ok || !strings.HasPrefix(rest, ">") && (name != "math" || !strings.HasPrefix(rest, " ")) {
			continue
		}
		if ends[name] <= i {
			inside, _, closed := strings.Cut(source[i:], "</"+name+">")
			if ends[name] = i + len(inside) + len("</>") + len(name); !closed {
				ends[name] = len(source) + 1
			}
		}
		if size := ends[name] - i; ends[name] <= len(source) && size <= maxEmbedded(name) && !strings.Contains(source[i:i+size], "`") {
			return size
		}
	}
	return 0
}

// maxEmbedded is the length in bytes of the longest element that is taken to be one.
func maxEmbedded(name string) int {
	if name == "math" {
		return 20_000
	}
	return 100
}
