package read

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/derive/derive/derive/audit/internal/read/latex"
	"github.com/derive/derive/derive/internal/lazy"
)

// A format is a language that a text may be written in.
type format uint8

const (
	unnamed format = iota // its name does not tell
	inLaTeX
	inMarkdown
	inNotebook
	inCNXML
	inPreTeXt
	inHTML
	inXML // its content tells which kind
	inWord
)

var formats = byExtension(map[format]string{
	inLaTeX: ".tex .ltx .latex .sty .cls", inMarkdown: ".md .markdown .mdx .qmd .rmd .mmd", inNotebook: ".ipynb",
	inCNXML: ".cnxml", inPreTeXt: ".ptx", inHTML: ".html .htm .xhtml", inXML: ".xml", inWord: ".docx",
})

// A refusal says that a file is in a format that is not read, and what to do.
type refusal struct{ format, advice string }

func (r refusal) Error() string { return fmt.Sprintf("%s cannot be audited; %s", r.format, r.advice) }

// Formats names the formats that are read.
const Formats = "audit reads LaTeX, Markdown, Jupyter notebooks, HTML, CNXML, PreTeXt and Word (.docx)"

const usePandoc = "convert it to Markdown first, as with pandoc"

// ErrOtherXML refuses XML of an unknown kind.
var ErrOtherXML = refusal{"XML that is neither CNXML nor PreTeXt", "convert it to HTML or Markdown first, as with pandoc"}

var (
	pdf      = refusal{"a PDF", "audit the source that it was made from, or turn it into LaTeX or Markdown with a tool that recognises formulas"}
	refusals = byExtension(map[refusal]string{
		pdf:                                 ".pdf",
		{"PostScript or DVI", pdf.advice}:   ".ps .eps .dvi",
		{"a picture or a scan", pdf.advice}: ".png .jpg .jpeg .gif .tif .tiff .svg .webp .djvu",
		{"this kind of word processor's file", "save it as Word (.docx)"}:      ".doc .rtf .odt .pages",
		{"a presentation", "save its text as Word (.docx)"}:                    ".ppt .pptx .odp .key",
		{"a spreadsheet", "to check a table of answers, see derive errata -h"}: ".xls .xlsx .ods .csv .tsv",
		{"YAML", "to check a problem file, run derive check"}:                  ".yaml .yml",
		{"an EPUB", "unzip it and audit the folder"}:                           ".epub",
		{"an archive", "unpack it and audit the folder"}:                       ".zip .tar .gz .tgz",
		{"a LyX file", "export it as LaTeX"}:                                   ".lyx",
		{"reStructuredText", usePandoc}:                                        ".rst",
		{"AsciiDoc", "convert it to HTML first"}:                               ".adoc .asciidoc",
		{"Typst", usePandoc}:                                                   ".typ",
		{"an Org file", usePandoc}:                                             ".org",
		{"a program or its data", Formats}:                                     ".py .m .jl .r .c .go .js .json .nb",
	})
)

func byExtension[T comparable](lists map[T]string) map[string]T {
	m := map[string]T{}
	for value, list := range lists {
		for extension := range strings.FieldsSeq(list) {
			m[extension] = value
		}
	}
	return m
}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// IsText reports whether a file of this name, found in a book's folder, may be one of its texts.
func IsText(name string) bool {
	return formats[extension(name)] != unnamed && !isPackage(name) && !strings.HasPrefix(filepath.Base(name), "~$") // Word's lock
}

func isPackage(name string) bool { return extension(name) == ".sty" || extension(name) == ".cls" }

// MayInclude reports whether a file of this name may include others, or define macros for them.
func MayInclude(name string) bool {
	_, refused := refusals[extension(name)]
	return !refused && slices.Contains([]format{unnamed, inLaTeX, inPreTeXt, inXML}, formats[extension(name)])
}

// formatOf tells a file's format by its name and, failing that, by its first bytes.
func formatOf(name string, data []byte) (format, error) {
	if why, ok := refusals[extension(name)]; ok {
		return 0, why
	}
	f := formats[extension(name)]
	switch {
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return 0, pdf
	case f == unnamed && bytes.HasPrefix(data, []byte(`{\rtf`)):
		return 0, refusals[".rtf"]
	case f == unnamed && bytes.HasPrefix(data, []byte("PK\x03\x04")):
		if bytes.Contains(data, []byte("word/document.xml")) {
			return inWord, nil
		}
		return 0, refusals[".zip"]
	}
	return f, nil
}

var (
	firstTag       = lazy.Regexp(`^(?s:\s|<\?.*?\?>|<!--.*?-->|<!(?i:doctype)[^>\[]*(?:\[.*?\])?\s*>)*<([\w:-]+)`)
	preTeXtTag     = lazy.Regexp(`<(?:pretext|mathbook|docinfo|macros|m|me|men|md|mdn)[\s>]`)
	preTeXtOutline = lazy.Regexp(`^(?:book|article|chapter|appendix|(?:sub)*section|exercises?|example|activity|(?:front|back)matter|preface|worksheet)$`)
)

// settle tells by its content the format of a text whose name leaves that open.
func (f format) settle(text string) (format, error) {
	if f != unnamed && f != inXML {
		return f, nil
	}
	root := ""
	if m := firstTag().FindStringSubmatch(text[:min(len(text), 20_000)]); m != nil {
		root = strings.ToLower(m[1])
	}
	start := strings.TrimSpace(text[:min(len(text), 1000)])
	switch {
	case root == "html" || root == "body" || root == "head" || strings.HasPrefix(strings.ToLower(start), "<!doctype html"):
		return inHTML, nil
	case root != "" && strings.Contains(text, `cnx.rice.edu/cnxml"`) && !strings.Contains(root, "collection"):
		return inCNXML, nil
	case root != "" && preTeXtTag().MatchString(text), preTeXtOutline().MatchString(root) && f == inXML && !strings.Contains(text, "<para"):
		return inPreTeXt, nil
	case f == inXML || strings.HasPrefix(start, "<?xml"):
		return 0, ErrOtherXML
	case strings.HasPrefix(start, "{") && strings.Contains(text, `"cell_type"`):
		return inNotebook, nil
	case latex.IsMarkdown(text):
		return inMarkdown, nil
	}
	return inLaTeX, nil
}
