// Package latex reads the equalities of a LaTeX or Markdown text into formula
// trees. What it cannot read it keeps, with the reason.
//
// The stages are: mask (hide comments and code, collect macros), scan (cut the
// text into problems and paragraphs), expand (macros), build (tokens), mark
// (units), split (chains and their sides) and parse (one side).
//
// Offsets count bytes of the text that was passed in.
package latex

import (
	"iter"
	"strings"

	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas"
)

// A Document is a text that is ready to be read problem by problem.
type Document struct {
	Leaves
	// Silenced lists the stretches under a derive:ignore comment, in order.
	Silenced []Span

	text     string // with all that is not prose or maths hidden
	markdown bool
	macros   macros
	marks    decimalMarks
	gravity  bool // g is given a value that is the acceleration of gravity
	fuel     int  // how many more atoms macros may produce
}

// A Span is the bytes from Start up to End.
type Span struct{ Start, End int }

// A Problem is the stretch of text in which symbols keep their meaning.
type Problem struct {
	Chains []*Chain
	// Mentions are the numbers that stand by themselves, as in "a load of 5 kN".
	Mentions []*formulas.Expr
}

// A Chain is two or more sides joined by = or ≈.
type Chain struct {
	Sides []*Side
	// Part numbers the part of the problem; 0 is the stem, which the parts share.
	Part     int
	Solution bool // it stands after a heading such as "Solution"
	Words    int  // how many words stand between the previous chain and this one
	Mood     Mood
	Aside    bool // it stands in brackets, as a remark
}

// A Side is one member of a chain.
type Side struct {
	Offset int
	// Readings are the trees that it may stand for, likeliest first. If there
	// are none, Unread says why.
	Readings []*formulas.Expr
	Unread   string
	InWords  bool // it is unread because it is such as "the area of the bar"
	Approx   bool // ≈ joins it to the side before
	// Unsure is set if it may be only a piece of what the author wrote, or mean
	// something else: it can show that a link holds, but not that it is wrong.
	Unsure bool
	Noted  bool // words or an arrow follow, which may give a unit or a direction
	RunsOn bool // those words only go on with the sentence
	Boxed  bool
}

// Read prepares text. The preambles are other texts, read only for their macros.
func Read(text string, markdown bool, preambles ...string) *Document {
	d := &Document{Leaves: newLeaves(), markdown: markdown, macros: macros{}, fuel: baseFuel + 4*len(text)}
	for _, preamble := range preambles {
		mask(preamble, false, d.macros)
	}
	var comments []int
	d.text, comments = mask(text, markdown, d.macros)
	d.marks = countDecimalMarks(d.text)
	d.gravity = gravity().MatchString(d.text)
	d.Silenced = silenced(d.text, comments)
	return d
}

var gravity = lazy.Regexp(`g ?&?= ?(?:\\\w+\{)?(?:9[.,{]|10\b|32\b)`)

// IsMarkdown guesses whether a text with no telling name is Markdown.
func IsMarkdown(text string) bool {
	for _, sign := range []string{`\documentclass`, `\section`, `\subsection`, `\item`, `\question`, `\begin{document}`} {
		if strings.Contains(text, sign) {
			return false
		}
	}
	return true
}

// maxProblem is the length in bytes after which a problem is taken to have
// ended unannounced. It bounds the memory that a text without headings needs.
const maxProblem = 100_000

// Problems yields the problems in order.
func (d *Document) Problems() iter.Seq[*Problem] {
	return func(yield func(*Problem) bool) {
		var blocks []block
		for b := range d.blocks() {
			if len(blocks) > 0 && (b.opens == newProblem || b.End-blocks[0].Start > maxProblem) {
				if !yield(d.problem(blocks)) {
					return
				}
				blocks = blocks[:0]
			}
			blocks = append(blocks, b)
		}
		yield(d.problem(blocks))
	}
}

func (d *Document) problem(blocks []block) *Problem {
	lists := make([][]token, len(blocks))
	marker := unitMarker{symbols: map[string]bool{}, known: d.spellings, gravity: d.gravity}
	for i, b := range blocks {
		lists[i] = build(d.expand(b.Span), d.markdown)
		marker.noteSymbols(lists[i])
	}
	var s splitter
	for i, b := range blocks {
		s.enter(b.opens)
		s.split(joinCells(unwrap(marker.mark(lists[i]))))
	}
	s.endChain()

	p := &Problem{}
	r := reader{Leaves: d.Leaves, marks: d.marks, names: collectNames(s.chains)}
	for _, raw := range s.chains {
		if len(raw.sides) == 1 {
			if e := r.mention(raw.sides[0].tokens); e != nil {
				p.Mentions = append(p.Mentions, e)
			}
			continue
		}
		r.variable = ""
		for _, side := range raw.sides {
			r.read(side)
			raw.Sides = append(raw.Sides, &side.Side)
		}
		p.Chains = append(p.Chains, &raw.Chain)
	}
	return p
}
