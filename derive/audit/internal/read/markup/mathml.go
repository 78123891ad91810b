package markup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A font is how the letters of a formula are set, where that is not left to their elements.
type font struct{ bold, italic, upright bool }

func (f font) within(n *node) font {
	switch variant := n.attribute("mathvariant") + n.attribute("fontstyle") + n.attribute("fontweight"); {
	case strings.Contains(variant, "bold"):
		f.bold = true
	case strings.Contains(variant, "italic"):
		f = font{italic: true}
	case variant == "normal":
		f = font{upright: true}
	}
	return f
}

// arities gives the number of kids of the elements that have a fixed number.
var arities = map[string]int{"mfrac": 2, "mroot": 2, "msup": 2, "msub": 2, "msubsup": 3, "mover": 2, "munder": 2, "munderover": 3}

// mathML writes presentation MathML. Its grouping is often arbitrary, so only what shows on the page is kept.
func (w *writer) mathML(n *node, f font) {
	f = f.within(n)
	var kids []*node
	if arity := arities[n.name]; arity > 0 {
		if kids = n.elements(); len(kids) != arity {
			w.Put(`\square `, n.start)
			return
		}
	}
	argument := func(before string, kid *node) {
		w.Put(before+"{", n.start)
		w.mathML(kid, f)
		w.Put("}", n.start)
	}
	switch n.name {
	case "mi", "mn", "mo", "mtext", "ms":
		w.token(n, f)
	case "mspace":
		w.Put(space(n), n.start)
	case "mfrac":
		if thickness, ok := length(n.attribute("linethickness")); ok && thickness == 0 {
			argument(`\binom`, kids[0])
		} else {
			argument(`\frac`, kids[0])
		}
		argument("", kids[1])
	case "msqrt":
		argument(`\sqrt`, &node{name: "mrow", kids: n.kids})
	case "mroot":
		argument(`\sqrt[`, kids[1])
		argument("]", kids[0])
	case "msup", "msub", "msubsup", "mover", "munder", "munderover":
		w.scripted(n, kids, f, argument)
	case "mfenced":
		w.fenced(n, f)
	case "mtable":
		w.Put(`\begin{array}{l}`, n.start)
		w.separated(n.elements(), `\\ `, f)
		w.Put(`\end{array}`, n.end)
	case "mtr":
		w.separated(n.elements(), "&", f)
	case "mlabeledtr":
		cells := n.elements()
		w.separated(cells[min(1, len(cells)):], "&", f)
	case "semantics", "maction":
		kids = n.elements()
		w.separated(kids[:min(1, len(kids))], "", f)
	case "mphantom":
		w.Put(`\,`, n.start)
	case "annotation", "annotation-xml", "maligngroup", "malignmark":
	case "math", "mrow", "mstyle", "mpadded", "menclose", "mtd":
		for i, kid := range n.kids {
			switch {
			case kid.name == commentNode:
				w.comment(n.kids, i)
			case kid.name == "mo" && w.plain(kid) == invisibleTimes && isUprightNext(n.kids[i+1:]): // T m is no terametre
				w.Put(`\,`, kid.start)
			case !kid.isText():
				w.mathML(kid, f)
				if kid.name == "mo" && w.plain(kid) == "," && !w.isThousands(n.kids[i+1:]) {
					w.Put(" ", kid.end)
				}
			}
		}
	default: // content MathML, prescripts, long division
		w.Put(`\square `, n.start)
	}
}

const invisibleTimes = "\u2062"

// isUprightNext reports whether the first element among nodes is an upright identifier, as a unit is.
func isUprightNext(nodes []*node) bool {
	i := slices.IndexFunc(nodes, func(n *node) bool { return !n.isText() })
	return i >= 0 && nodes[i].name == "mi" && font{}.within(nodes[i]).upright
}

// isThousands reports whether the first element among nodes begins with a group of three digits.
func (w *writer) isThousands(nodes []*node) bool {
	i := slices.IndexFunc(nodes, func(n *node) bool { return !n.isText() })
	if i < 0 {
		return false
	}
	text := strings.TrimSpace(w.plain(nodes[i]))
	return len(text)-len(strings.TrimLeft(text, "0123456789")) == 3
}

func (w *writer) separated(nodes []*node, separator string, f font) {
	for i, n := range nodes {
		if i > 0 {
			w.Put(separator, n.start)
		}
		w.mathML(n, f)
	}
}

func (w *writer) fenced(n *node, f font) {
	mark := func(name, usual string) string {
		for _, a := range n.attributes {
			if a.Key == name {
				return escape(a.Val)
			}
		}
		return usual
	}
	w.Put(mark("open", "("), n.start)
	separator, _ := utf8.DecodeRuneInString(mark("separators", ",") + " ")
	w.separated(n.elements(), string(separator)+" ", f)
	w.Put(mark("close", ")"), n.end)
}

// token writes an element that holds characters.
func (w *writer) token(n *node, f font) {
	text := strings.TrimSpace(w.plain(n))
	letters := 0
	for _, r := range text {
		if unicode.IsLetter(r) && !unicode.Is(unicode.Greek, r) {
			letters++
		}
	}
	isSymbol := n.name == "mi" && utf8.RuneCountInString(text) == 1
	command := ""
	switch {
	case f.bold && (isSymbol || letters == 1 && len(text) == 1 && n.name != "mtext"):
		command = `\mathbf{`
	case f.italic, isSymbol && (!f.upright || letters == 0), letters == 0 && n.name != "mtext":
	case n.name == "mi":
		command = `\mathrm{`
	default:
		command = `\text{`
	}
	w.Put(command, n.start)
	for _, kid := range n.kids {
		if !kid.isText() {
			continue
		}
		// White space around an identifier or an operator is only the layout of the source.
		trimmed := *kid
		if raw := w.source[kid.start:kid.end]; n.name != "mtext" || strings.Contains(raw, "\n") {
			trimmed.start += len(raw) - len(strings.TrimLeft(raw, " \t\n"))
			trimmed.end = trimmed.start + len(strings.Trim(raw, " \t\n"))
		}
		w.characters(&trimmed, asText)
	}
	if command != "" {
		w.Put("}", n.start)
	}
}

// accents gives the command for each mark that stands over a symbol.
var accents = func() map[string]string {
	m := map[string]string{}
	for command, marks := range map[string]string{
		`\vec`: "→ ⇀ ⟶ \u20d7 \u20d1", `\hat`: "^ ˆ ∧ \u0302", `\bar`: "¯ ‾ _ - − – — ― ˉ \u0304 \u0305",
		`\dot`: ". ˙ · ⋅ • \u0307", `\ddot`: ".. ¨ ·· \u0308", `\tilde`: "~ ˜ ∼ \u0303",
	} {
		for mark := range strings.FieldsSeq(marks) {
			m[mark] = command
		}
	}
	return m
}()

// takeLimits are the operators whose limits may stand under and over them.
var takeLimits = set("∫ ∬ ∭ ∮ ∑ Σ ∏ lim max min | ] )")

// scripted writes a base, which is kids[0], with what stands beside, under or over it.
func (w *writer) scripted(n *node, kids []*node, f font, argument func(before string, kid *node)) {
	if n.name[1] != 's' && !takeLimits[strings.TrimSpace(w.plain(kids[0]))] {
		accent := accents[strings.TrimSpace(w.plain(kids[1]))]
		if accent != "" && n.name == "mover" {
			argument(accent, kids[0])
			return
		}
		if accent == "" && n.name != "munderover" && w.plain(kids[0]) == "=" { // =? is a question
			argument(`\overset`, kids[1])
		}
		argument("", kids[0]) // the rest is a brace or a remark
		return
	}
	w.mathML(kids[0], f)
	if n.name == "msup" || n.name == "mover" {
		argument("^", kids[1])
		return
	}
	argument("_", kids[1])
	if len(kids) == 3 {
		argument("^", kids[2])
	}
}

func space(n *node) string {
	width, ok := length(cmp.Or(n.attribute("width"), "0"))
	switch {
	case n.attribute("linebreak") == "newline":
		return `\\ `
	case ok && width <= 0:
		return ""
	case width < 0.9:
		return `\,`
	}
	return `\quad `
}

// length returns a length roughly in ems.
func length(text string) (float64, bool) {
	number := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	x, err := strconv.ParseFloat(number, 64)
	return x / cmp.Or(map[string]float64{"ex": 2, "pt": 10, "px": 16, "mu": 18}[text[len(number):]], 1), err == nil
}
