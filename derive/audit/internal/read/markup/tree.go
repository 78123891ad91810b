// Package markup transcribes CNXML, PreTeXt and HTML into plain LaTeX, so that
// one reader serves for the mathematics of every format. Formulas in MathML are
// written as they look on the page, and structure as sections, environments,
// lists and tables.
//
// It opens no file, and knows no entities but those of HTML.
package markup

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// A node is an element, a comment or a run of text.
type node struct {
	name       string // in lower case and without a prefix, or one of the names below
	attributes []html.Attribute
	kids       []*node
	start, end int // in the source
}

// The names of the nodes that are no elements.
const (
	textNode    = "#text"
	literalNode = "#cdata" // text without entities
	commentNode = "#comment"
)

func (n *node) isText() bool { return n.name == textNode || n.name == literalNode }

func (n *node) attribute(name string) string {
	for _, a := range n.attributes {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (n *node) hasClass(class string) bool {
	return slices.Contains(strings.Fields(n.attribute("class")), class)
}

// elements returns the kids that are elements.
func (n *node) elements() []*node {
	return slices.DeleteFunc(slices.Clone(n.kids), func(kid *node) bool { return kid.name[0] == '#' })
}

// A SyntaxError says where a text is not well-formed XML.
type SyntaxError struct {
	Offset  int
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

// maxDepth bounds the nesting of elements. Browsers stop at the same depth.
const maxDepth = 512

var (
	voidElements = set("area base br col embed hr img input link meta param source track wbr")
	// closes gives the open elements that a start tag ends, in HTML.
	closes = map[string]map[string]bool{
		"p": set("p"), "li": set("p li"), "dt": set("p dt dd"), "dd": set("p dt dd"),
		"td": set("p td th"), "th": set("p td th"), "tr": set("p td th tr"), "body": set("head"),
	}
)

// A parser builds the tree of a text. XML must be well formed, though it may
// have several roots; HTML is taken as it comes.
type parser struct {
	isXML bool
	open  []*node
	names map[string]string // each is allocated once
}

func parse(source string, isXML bool) (*node, *SyntaxError) {
	root := &node{name: "#root", end: len(source)}
	p := parser{isXML: isXML, open: []*node{root}, names: map[string]string{}}
	z := html.NewTokenizer(strings.NewReader(source))
	z.AllowCDATA(true)
	for end := 0; ; {
		kind, start := z.Next(), end
		end += len(z.Raw())
		var err *SyntaxError
		switch kind {
		case html.ErrorToken:
			if n := p.open[len(p.open)-1]; isXML && n != root {
				return nil, &SyntaxError{n.start, fmt.Sprintf("<%s> is never closed", n.name)}
			}
			p.close(1, len(source))
			return root, nil
		case html.TextToken:
			if inside, ok := strings.CutPrefix(source[start:end], "<![CDATA["); ok {
				start = end - len(inside)
				p.add(&node{name: literalNode, start: start, end: start + len(strings.TrimSuffix(inside, "]]>"))})
			} else {
				p.add(&node{name: textNode, start: start, end: end})
			}
		case html.CommentToken:
			p.add(&node{name: commentNode, start: start, end: end})
		case html.StartTagToken, html.SelfClosingTagToken:
			isEmpty := kind == html.SelfClosingTagToken
			if isXML || isEmpty {
				z.NextIsNotRawText()
			}
			err = p.begin(p.element(z, start, end), isEmpty)
		case html.EndTagToken:
			err = p.finish(p.element(z, start, end))
		}
		if err != nil {
			return nil, err
		}
	}
}

func (p *parser) element(z *html.Tokenizer, start, end int) *node {
	tag, more := z.TagName()
	name := p.intern(tag)
	if prefix, local, ok := strings.Cut(name, ":"); ok && local != "" && local[0] != '#' && prefix != "md" {
		name = local
	}
	n := &node{name: name, start: start, end: end}
	for more {
		var key, value []byte
		key, value, more = z.TagAttr()
		n.attributes = append(n.attributes, html.Attribute{Key: p.intern(key), Val: string(value)})
	}
	return n
}

func (p *parser) intern(b []byte) string {
	s, ok := p.names[string(b)]
	if !ok {
		s = string(b)
		p.names[s] = s
	}
	return s
}

func (p *parser) add(n *node) {
	parent := p.open[len(p.open)-1]
	parent.kids = append(parent.kids, n)
}

func (p *parser) begin(n *node, isEmpty bool) *SyntaxError {
	for !p.isXML && closes[n.name][p.open[len(p.open)-1].name] {
		p.close(len(p.open)-1, n.start)
	}
	p.add(n)
	switch {
	case isEmpty, !p.isXML && voidElements[n.name]:
	case len(p.open) <= maxDepth:
		p.open = append(p.open, n)
	case p.isXML:
		return &SyntaxError{n.start, fmt.Sprintf("elements are nested more than %d deep", maxDepth)}
	}
	return nil
}

func (p *parser) finish(tag *node) *SyntaxError {
	switch n := p.open[len(p.open)-1]; {
	case !p.isXML || n.name == tag.name:
	case len(p.open) == 1:
		return &SyntaxError{tag.start, fmt.Sprintf("</%s> closes nothing", tag.name)}
	default:
		return &SyntaxError{tag.start, fmt.Sprintf("</%s> stands where </%s> is due", tag.name, n.name)}
	}
	for depth, n := range slices.Backward(p.open) {
		if n.name == tag.name {
			p.close(depth, tag.end)
			break
		}
	}
	return nil
}

// close ends the open elements from depth on.
func (p *parser) close(depth, end int) {
	for _, n := range p.open[depth:] {
		n.end = end
	}
	p.open = p.open[:depth]
}

func set(words string) map[string]bool {
	s := map[string]bool{}
	for w := range strings.FieldsSeq(words) {
		s[w] = true
	}
	return s
}
