package latex

import (
	"path"
	"strings"
)

// A Manifest lists what a text gives to its book, and what it takes from it.
type Manifest struct {
	Definitions []Definition
	Includes    []Include
	Body        int // the offset at which the preamble ends, or 0 if there is none
}

// An Include is a reference to another file.
type Include struct {
	Offset int
	Paths  []string // that it may stand for, likeliest first
	// IsPackage is set if the file may as well be part of the TeX installation.
	IsPackage bool
	// IsRelative is set if the paths start at the including file, and not at the main one.
	IsRelative bool
}

// Survey returns the manifest of a text.
func Survey(text string, markdown bool) Manifest { return mask(text, markdown, nil).Manifest }

// packageExtensions gives the extension of the files that each command loads.
var packageExtensions = map[string]string{`\usepackage`: ".sty", `\RequirePackage`: ".sty", `\documentclass`: ".cls", `\LoadClass`: ".cls"}

// includes reads the references that command begins, if it begins any.
func (c *cursor) includes(command string, offset int) (all []Include, ok bool) {
	if extension, ok := packageExtensions[command]; ok {
		c.options()
		list, _ := c.group('{', '}')
		for name := range strings.SplitSeq(list, ",") {
			all = append(all, Include{Offset: offset, Paths: []string{strings.Trim(name, " \t\n\x00") + extension}, IsPackage: true})
		}
		return all, true
	}
	folder := ""
	switch command {
	case `\import`, `\subimport`, `\inputfrom`, `\subinputfrom`, `\includefrom`, `\subincludefrom`:
		c.take("*")
		folder, _ = c.group('{', '}')
	case `\input`, `\include`, `\subfile`, `\subfileinclude`, `\InputIfFileExists`:
	default:
		return nil, false
	}
	name, braced := c.group('{', '}')
	if !braced && c.take(" ") {
		rest := c.text[c.at:]
		name = rest[:strings.IndexAny(rest[:min(len(rest), 200)]+" ", " \n\x00\\}")]
		c.at += len(name)
	}
	if name = strings.Trim(name, "\" \t\n\x00"); name == "" {
		return nil, true
	}
	name = path.Join(folder, name)
	if path.Ext(name) == ".tex" {
		return []Include{{Offset: offset, Paths: []string{name}}}, true
	}
	return []Include{{Offset: offset, Paths: []string{name + ".tex", name}}}, true
}
