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
	text     string // with all that is not prose or maths hidden
	markdown bool
	macros   macros
	marks    decimalMarks
	gravity  bool   // g is given a value that is the acceleration of gravity
	fuel     int    // how many more atoms macros may produce
	atoms    []atom // room for those of the block at hand
}

// Read returns the document of a text, and the stretches of it that are under a
// derive:ignore comment. The definitions are those that its book gives it.
func Read(text string, markdown bool, inherited []Definition) (*document.Document, []document.Span) {
	k := mask(text, markdown, inherited)
	d := &source{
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
	whole := &document.Document{Leaves: document.NewLeaves()}
	whole.Problems = d.problems(whole)
	return whole, silenced(d.text, k.ignores)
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

// A part is a problem that has been read, with its own leaves and faults.
type part struct {
	document.Document
	problem *document.Problem
}

// readAhead is the number of problems that may wait to be judged.
const readAhead = 8

// problems yields the problems in order. The next ones are read meanwhile, on another core.
func (d *source) problems(whole *document.Document) iter.Seq[*document.Problem] {
	return func(yield func(*document.Problem) bool) {
		parts, done := make(chan *part, readAhead), make(chan struct{})
		defer close(done)
		go func() {
			defer close(parts)
			d.readParts(func(p *part) bool {
				select {
				case parts <- p:
					return true
				case <-done:
					return false
				}
			})
		}()
		for p := range parts {
			if whole.Absorb(&p.Document); p.problem != nil && !yield(p.problem) {
				return
			}
		}
	}
}

// readParts reads the problems in order. A fault of ours in one must not cost the others, nor end the program.
func (d *source) readParts(yield func(*part) bool) {
	var blocks []block
	read := func() bool {
		p := &part{Document: document.Document{Leaves: document.NewLeaves()}}
		p.guard(blocks[0].Start, func() { p.problem = d.problem(blocks, p) })
		blocks = blocks[:0]
		return yield(p)
	}
	var rest part
	rest.guard(0, func() {
		for b := range d.blocks() {
			if len(blocks) > 0 && (b.opens == newProblem || b.End-blocks[0].Start > maxProblem) && !read() {
				return
			}
			blocks = append(blocks, b)
		}
		read()
	})
	yield(&rest)
}

// guard calls work, which reads from an offset. If that panics, it records the fault and returns the reason to give.
func (p *part) guard(offset int, work func()) (reason string) {
	defer func() {
		if fault := recover(); fault != nil {
			reason = p.Fail(offset, fault)
		}
	}()
	work()
	return ""
}

func (d *source) problem(blocks []block, into *part) *document.Problem {
	lists := make([][]token, len(blocks))
	marker := unitMarker{symbols: map[string]bool{}, gravity: d.gravity}
	for i, b := range blocks {
		lists[i] = build(d.expand(b.Span), d.markdown)
	}
	readStandIns(lists)
	for _, list := range lists {
		marker.noteSymbols(list)
	}
	markOptions(blocks, lists)
	var s splitter
	for i, b := range blocks {
		s.enter(b.opens)
		s.option = b.option
		s.split(joinCells(unwrap(marker.mark(lists[i]))))
	}
	s.endChain()

	p := &document.Problem{After: s.passed}
	r := reader{Leaves: into.Leaves, marks: d.marks, names: collectNames(s.chains)}
	for _, raw := range s.chains {
		if len(raw.sides) == 1 {
			if e := r.mention(raw.sides[0].tokens); e != nil {
				p.Mentions = append(p.Mentions, e)
			}
			continue
		}
		r.variable = ""
		for _, side := range raw.sides {
			if reason := into.guard(side.Offset, func() { r.read(side) }); reason != "" {
				side.Readings, side.Unread = nil, reason
			}
			raw.Sides = append(raw.Sides, &side.Side)
		}
		p.Chains = append(p.Chains, &raw.Chain)
	}
	return p
}
