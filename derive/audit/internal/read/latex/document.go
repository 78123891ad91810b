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

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/internal/lazy"
)

// A source is a text that is ready to be read problem by problem.
type source struct {
	*document.Document
	spellings map[string]*document.Unit // units already looked up

	text     string // with all that is not prose or maths hidden
	markdown bool
	macros   macros
	marks    decimalMarks
	gravity  bool // g is given a value that is the acceleration of gravity
	fuel     int  // how many more atoms macros may produce
}

// Read returns the document of a text, and the stretches of it that are under a
// derive:ignore comment. The definitions are those that its book gives it.
func Read(text string, markdown bool, inherited []Definition) (*document.Document, []document.Span) {
	k := mask(text, markdown, inherited)
	d := &source{
		Document: &document.Document{Leaves: document.NewLeaves()}, spellings: map[string]*document.Unit{},
		text: string(k.out), markdown: markdown, macros: macros{}, fuel: baseFuel + 4*len(text),
	}
	for _, definition := range inherited {
		d.macros.add(definition, 0)
	}
	for _, definition := range k.Definitions {
		d.macros.add(definition, definition.Offset)
	}
	d.marks = countDecimalMarks(d.text)
	d.gravity = gravity().MatchString(d.text)
	d.Problems = d.problems()
	return d.Document, silenced(d.text, k.ignores)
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

// problems yields the problems in order.
func (d *source) problems() iter.Seq[*document.Problem] {
	return func(yield func(*document.Problem) bool) {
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

func (d *source) problem(blocks []block) (p *document.Problem) {
	defer func() { // a fault of ours in one problem must not cost the others
		if fault := recover(); fault != nil {
			d.Fail(blocks[0].Start, fault)
			p = &document.Problem{}
		}
	}()
	lists := make([][]token, len(blocks))
	marker := unitMarker{symbols: map[string]bool{}, known: d.spellings, gravity: d.gravity}
	for i, b := range blocks {
		lists[i] = build(d.expand(b.Span), d.markdown)
		marker.noteSymbols(lists[i])
	}
	markOptions(blocks, lists)
	var s splitter
	for i, b := range blocks {
		s.enter(b.opens)
		s.option = b.option
		s.split(joinCells(unwrap(marker.mark(lists[i]))))
	}
	s.endChain()

	p = &document.Problem{After: s.passed}
	r := reader{Leaves: d.Leaves, spellings: d.spellings, marks: d.marks, names: collectNames(s.chains)}
	for _, raw := range s.chains {
		if len(raw.sides) == 1 {
			if e := r.mention(raw.sides[0].tokens); e != nil {
				p.Mentions = append(p.Mentions, e)
			}
			continue
		}
		r.variable = ""
		for _, side := range raw.sides {
			d.readSide(&r, side)
			raw.Sides = append(raw.Sides, &side.Side)
		}
		p.Chains = append(p.Chains, &raw.Chain)
	}
	return p
}

func (d *source) readSide(r *reader, side *rawSide) {
	defer func() {
		if fault := recover(); fault != nil {
			side.Readings, side.Unread = nil, d.Fail(side.Offset, fault)
		}
	}()
	r.read(side)
}
