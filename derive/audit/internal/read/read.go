// Package read turns a file into a document. LaTeX and Markdown are read as they
// are; every other format is first transcribed into one of them, and places are
// traced back through the transcript.
package read

import (
	"context"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/read/latex"
	"github.com/derive/derive/derive/audit/internal/read/markup"
	"github.com/derive/derive/derive/audit/internal/read/transcript"
)

// A File is a text that is ready to be read.
type File struct {
	text     string // in LaTeX or Markdown
	markdown bool
	// transcripts lead from the source to text, each made from the one before.
	transcripts []*transcript.Text
	source      cursor
	silenced    []document.Span // in the source
	page        *markup.Page    // nil unless it is HTML or XML
	byHeading   bool            // the source is not the user's, so its lines say nothing
}

var vocabularies = map[format]*markup.Vocabulary{inCNXML: markup.CNXML, inPreTeXt: markup.PreTeXt, inHTML: markup.HTML, inWord: markup.HTML}

// Open prepares the data of the file called name. An error that has a place in it is a *catalog.Error.
func Open(ctx context.Context, name string, data []byte) (*File, error) {
	format, err := formatOf(name, data)
	if err != nil {
		return nil, err
	}
	var source string
	if format == inWord {
		source, err = convertWord(ctx, data)
	} else {
		source, err = catalog.DecodeText(data)
	}
	if err != nil {
		return nil, err
	}
	if format, err = format.settle(source); err != nil {
		return nil, err
	}
	f := &File{text: source, source: newCursor(name, source), byHeading: format == inWord}
	if fault := f.transcribe(format); fault != nil {
		return nil, &catalog.Error{Position: f.source.moveTo(fault.Offset), Message: fault.Message}
	}
	return f, nil
}

func (f *File) transcribe(from format) (fault *markup.SyntaxError) {
	var t *transcript.Text
	switch from {
	case inLaTeX:
		return nil
	case inMarkdown:
		t, f.markdown = markup.InMarkdown(f.text), true
	case inNotebook:
		if t, fault = transcribeNotebook(f.text); fault != nil {
			return fault
		}
	default:
		if f.page, fault = vocabularies[from].Transcribe(f.text); fault != nil {
			return fault
		}
		t, f.silenced = &f.page.Text, f.page.Silenced
	}
	f.text, f.transcripts = t.String(), append(f.transcripts, t)
	if from == inNotebook {
		return f.transcribe(inMarkdown)
	}
	return nil
}

// Read returns the file's document. The definitions are those that its book gives it.
func (f *File) Read(inherited []latex.Definition) *document.Document {
	d, silenced := latex.Read(f.text, f.markdown, inherited)
	for _, span := range silenced {
		f.silenced = append(f.silenced, document.Span{Start: f.origin(span.Start), End: f.origin(span.End)})
	}
	return d
}

// origin returns the offset in the source of one in the document.
func (f *File) origin(offset int) int {
	for _, t := range slices.Backward(f.transcripts) {
		offset = t.Origin(offset)
	}
	return offset
}

// Survey returns the macros that the file defines, and the files that it includes.
func (f *File) Survey() latex.Manifest {
	m := latex.Survey(f.text, f.markdown)
	for i, include := range m.Includes {
		m.Includes[i].Offset = f.origin(include.Offset)
	}
	for i, definition := range m.Definitions {
		m.Definitions[i].Offset = f.origin(definition.Offset)
	}
	if f.page != nil {
		m.Includes = nil
		for _, include := range f.page.Includes {
			m.Includes = append(m.Includes, latex.Include{Offset: include.Offset, Paths: []string{include.Path}, IsRelative: true})
		}
	}
	return m
}

// Position returns the line and column of an offset in a manifest.
func (f *File) Position(offset int) catalog.Position { return f.source.moveTo(offset) }
