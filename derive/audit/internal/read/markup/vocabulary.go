package markup

import "strings"

// A role is what an element is to a reader.
type role uint8

const (
	inline   role = iota // its content runs on
	block                // its content stands apart
	omitted              // it is not on the page, or is a drawing or a listing
	code                 // it is not read, and parts what stands on its two sides
	blank                // it stands for a value that is not shown
	division             // a chapter or section
	title                // of its parent
	heading              // h1 to h6
	problem
	solution
	part
	numberedList
	bulletedList
	optionList // of a multiple-choice question
	item
	table
	tableRow
	tableCell
	lineBreak
	italic
	raised
	lowered
	equation // makes a display of the MathML in it
	mathML
	inlineTeX
	displayTeX
	alignedTeX // rows of a display
	quantity
	picture // of a formula, with its TeX as the alternative text
)

// A Vocabulary is a language of markup.
type Vocabulary struct {
	isXML bool
	// texInText is set if formulas stand in the text between MathJax's delimiters.
	texInText bool
	roles     map[string]role
	// refine corrects the role that an element has by its name alone.
	refine func(n *node, r role, source string) role
}

func roles(names map[role]string) map[string]role {
	m := map[string]role{}
	for r, list := range names {
		for name := range strings.FieldsSeq(list) {
			m[name] = r
		}
	}
	return m
}

// CNXML is the language of OpenStax's books.
var CNXML = &Vocabulary{
	isXML: true,
	roles: roles(map[role]string{
		block:    "para note figure caption problem commentary definition meaning quote rule statement footnote div",
		omitted:  "metadata media label preformat",
		code:     "code",
		division: "document section glossary",
		title:    "title",
		problem:  "example exercise", solution: "solution proof",
		bulletedList: "list", item: "item",
		table: "table", tableRow: "row", tableCell: "entry",
		lineBreak: "newline", raised: "sup", lowered: "sub",
		equation: "equation", mathML: "math",
	}),
	refine: func(n *node, r role, _ string) role {
		switch {
		case n.name == "emphasis" && strings.HasPrefix(n.attribute("effect"), "italic"):
			return italic
		case n.name == "note" && strings.Contains(n.attribute("class"), "example"):
			return problem
		case r == bulletedList && n.attribute("list-type") == "enumerated":
			return numberedOrOptions(n, n.attribute("number-style") == "upper-alpha")
		}
		return r
	},
}

// numberedOrOptions tells the steps or parts of a problem from its options, which take capital letters.
func numberedOrOptions(n *node, capitals bool) role {
	if class := n.attribute("class"); capitals || strings.Contains(class, "choice") || strings.Contains(class, "options") {
		return optionList
	}
	return numberedList
}

// PreTeXt is the language of that name, formerly MathBook XML.
var PreTeXt = &Vocabulary{
	isXML: true,
	roles: roles(map[role]string{
		block: "p statement hint introduction conclusion figure caption sidebyside blockquote aside fn feedback line " +
			"remark note observation warning insight convention assemblage",
		omitted: "image latex-image latex-image-preamble asymptote sageplot prefigure program sage console cd pre idx notation video " +
			"interactive slate description shortdescription pg-code pg-macros setup evaluation datafile references bibinfo",
		code:     "c url",
		blank:    "fillin var",
		division: "book article part chapter appendix section subsection subsubsection paragraphs exercises worksheet slide",
		title:    "title",
		problem: "example exercise problem question activity exploration investigation project " +
			"theorem lemma corollary proposition claim fact identity definition",
		solution: "solution answer proof", part: "task case",
		numberedList: "ol", bulletedList: "ul dl", optionList: "choices", item: "li choice",
		table: "tabular", tableRow: "row", tableCell: "cell",
		inlineTeX: "m macros", displayTeX: "me men", alignedTeX: "md mdn", quantity: "quantity",
	}),
	refine: func(n *node, r role, _ string) role {
		if r == numberedList {
			return numberedOrOptions(n, strings.Contains(n.attribute("marker")+n.attribute("label"), "A"))
		}
		return r
	},
}

// HTML may hold MathML, or TeX for MathJax or KaTeX.
var HTML = &Vocabulary{
	texInText: true,
	roles: roles(map[role]string{
		block:        "p div section article aside blockquote figure figcaption caption details summary dt dd hr main header footer center",
		omitted:      "head title script style pre svg nav template textarea select noscript iframe del s strike mjx-math",
		code:         "code kbd samp tt",
		blank:        "input",
		heading:      "h1 h2 h3 h4 h5 h6",
		numberedList: "ol", bulletedList: "ul", item: "li",
		table: "table", tableRow: "tr", tableCell: "td th",
		lineBreak: "br", italic: "i em var", raised: "sup", lowered: "sub", mathML: "math",
	}),
	refine: refineHTML,
}

func refineHTML(n *node, r role, source string) role {
	kind := n.attribute("type")
	switch {
	case len(n.attributes) == 0:
	case n.name == "script" && strings.HasPrefix(kind, "math/tex"):
		if strings.Contains(kind, "display") {
			return displayTeX
		}
		return inlineTeX
	case n.hasClass("katex-html"), n.hasClass("MathJax_Preview"), n.hasClass("headerlink"), n.hasClass("eqno"), n.hasClass("ltx_tag_equation"):
		return omitted // a second copy of a formula, or its number
	case n.hasClass("math") && len(n.kids) == 1 && n.kids[0].isText() && isBareTeX(source[n.kids[0].start:n.kids[0].end]):
		if n.name == "div" || n.hasClass("display") || n.hasClass("math-display") {
			return displayTeX
		}
		return inlineTeX
	case n.hasClass("katex-display"):
		return equation
	case n.hasClass("ltx_eqn_cell"):
		return inline
	case n.name == "img" && (n.hasClass("math") || n.hasClass("latex") || n.hasClass("tex")):
		return picture
	case r == numberedList:
		return numberedOrOptions(n, kind == "A")
	case r == block:
		return roleOfClass(n.attribute("class") + " " + n.attribute("data-type"))
	}
	return r
}

// isBareTeX reports whether text begins with none of MathJax's delimiters.
func isBareTeX(text string) bool {
	start, _, _ := nextFormula(strings.TrimSpace(text))
	return start > 0
}

func roleOfClass(classes string) role {
	r := block
	for class := range strings.FieldsSeq(classes) {
		switch strings.TrimSuffix(class, "-like") {
		case "solution", "answer":
			return solution
		case "example", "exercise", "problem", "question":
			r = problem
		case "equation":
			r = equation
		}
	}
	return r
}
