package latex

import (
	"slices"
	"sort"
	"strings"
)

// A Definition is what \newcommand or one of its kin says.
type Definition struct {
	Offset int
	name   string // of the command, or of the environment, which has no backslash
	macro
	isAlias   bool // the body is one command, in the meaning that it has at this point
	isDefault bool // it gives way to an earlier definition
}

// A macro is the meaning of a command or environment.
type macro struct {
	from     int // the offset from which it holds
	params   int
	optional *string // the default of the first argument, if that is optional
	body     string
	starred  bool // a star may follow it
	final    bool // the body is not expanded further
	isCode   bool // it is an environment for listings
	// isProgram is set if the body is a program in TeX, whose outcome cannot be told.
	isProgram bool
}

// macros holds the meanings of each name, in the order in which they come into force.
type macros map[string][]macro

// fixed are the commands that keep their meaning, whatever is done to their look.
var fixed = set(`\frac \dfrac \sqrt \left \right \text \mathrm \begin \end \item \[ \] \( \) \\ \, \par \int \sum \boxed \operatorname`)

func (ms macros) add(d Definition, from int) {
	old := ms[d.name]
	if fixed[d.name] || d.isDefault && len(old) > 0 {
		return
	}
	m := d.macro
	if target := ms[d.body]; d.isAlias && len(target) > 0 {
		m = target[len(target)-1]
	}
	m.from = from
	ms[d.name] = append(old, m)
}

// at returns the meaning of name at an offset. One that is defined only later has its first.
func (ms macros) at(name string, offset int) (macro, bool) {
	all := ms[name]
	if len(all) == 0 {
		return macro{}, false
	}
	return all[max(0, sort.Search(len(all), func(i int) bool { return all[i].from > offset })-1)], true
}

// A cursor reads the arguments of a command in the source.
type cursor struct {
	text     string
	at       int
	searched int // how far a search for a missing closer went
}

// maxArgument is the length in bytes of the longest argument of a definition.
const maxArgument = 5000

func (c *cursor) spaces() {
	for c.at < len(c.text) && strings.IndexByte(" \t\n\x00", c.text[c.at]) >= 0 {
		c.at++
	}
}

func (c *cursor) take(s string) bool {
	ok := strings.HasPrefix(c.text[c.at:], s)
	if ok {
		c.at += len(s)
	}
	return ok
}

// group reads a balanced group and returns what is inside.
func (c *cursor) group(opener, closer byte) (string, bool) {
	ahead := *c
	if ahead.spaces(); ahead.at == len(c.text) || c.text[ahead.at] != opener {
		return "", false
	}
	depth, end := 0, min(len(c.text), ahead.at+maxArgument)
	for i := ahead.at; i < end; i++ {
		switch c.text[i] {
		case '\\':
			i++
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				c.at = i + 1
				return c.text[ahead.at+1 : i], true
			}
		}
	}
	c.searched = end
	return "", false
}

// options reads the groups in square brackets that follow at once.
func (c *cursor) options() (all []string) {
	for strings.HasPrefix(c.text[c.at:], "[") {
		option, ok := c.group('[', ']')
		if !ok {
			break
		}
		all = append(all, option)
	}
	return all
}

// name reads the command that a definition defines.
func (c *cursor) name() string {
	if name, ok := c.group('{', '}'); ok {
		return strings.TrimSpace(name)
	}
	if c.spaces(); !strings.HasPrefix(c.text[c.at:], `\`) {
		return ""
	}
	name := commandAt(c.text[c.at:])
	c.at += len(name)
	return name
}

// parameters reads the number of a definition's arguments, and the default of the first.
func (c *cursor) parameters(m *macro) {
	c.spaces()
	if options := c.options(); len(options) > 0 && len(options[0]) == 1 && isDigit(options[0]) {
		if m.params = int(options[0][0] - '0'); len(options) > 1 && m.params > 0 {
			m.optional = &options[1]
		}
	}
}

// definition reads the definition that command begins, if it begins one. One that is not understood has no name.
func (c *cursor) definition(command string) (d Definition, ok bool) {
	var before, after string
	switch command {
	case `\newcommand`, `\renewcommand`, `\providecommand`, `\DeclareRobustCommand`:
		c.take("*")
		d.name, d.isDefault = c.name(), command == `\providecommand`
		c.parameters(&d.macro)
	case `\def`, `\gdef`:
		for d.name = c.name(); d.params < 9 && c.take("#"+string(rune('1'+d.params))); {
			d.params++
		}
	case `\let`:
		d.name = c.name()
		c.take("=")
		d.body, d.isAlias, d.final = c.name(), true, true
		if d.body == "" || d.body == `\relax` || d.body == `\undefined` || strings.HasPrefix(c.text[c.at:], "@") || d.body == `\@` {
			d.name = ""
		}
		return d, true
	case `\NewDocumentCommand`, `\DeclareDocumentCommand`:
		d.name = c.name()
		spec, _ := c.group('{', '}')
		d.params, d.isProgram = min(9, strings.Count(spec, "m")), strings.Trim(spec, "m ") != ""
	case `\DeclareSIUnit`:
		c.options()
		d.name, before, after = c.name(), `\si{`, `}`
	case `\DeclareMathOperator`:
		c.take("*")
		d.name, before, after = c.name(), `\operatorname{`, `}`
	case `\DeclarePairedDelimiter`:
		d.name, d.params, d.starred = c.name(), 1, true
		before, _ = c.group('{', '}')
		before += " #1"
	case `\newenvironment`, `\renewenvironment`, `\newtheorem`, `\newtcolorbox`, `\newtcbtheorem`,
		`\lstnewenvironment`, `\newtcblisting`, `\DefineVerbatimEnvironment`:
		return c.environmentDefinition(command), true
	default:
		return d, false
	}
	body, closed := c.group('{', '}')
	d.body, d.isProgram = before+body+after, d.isProgram || isProgram(body)
	// A stand-in for siunitx, as Markdown authors write, is best read as the real thing.
	if !closed || siunitxCommands[d.name] && d.params == siunitxParams(d.name) {
		d.name = ""
	}
	return d, true
}

func isProgram(body string) bool {
	return slices.ContainsFunc([]string{`\@`, `\if`, `\If`, `\csname`, `\expandafter`, `\mathchoice`, `\mathpalette`}, func(sign string) bool {
		return strings.Contains(strings.ReplaceAll(body, `\iff`, ""), sign)
	})
}

func (c *cursor) environmentDefinition(command string) (d Definition) {
	c.take("*")
	c.options()
	d.name = c.name()
	c.parameters(&d.macro)
	d.body, _ = c.group('{', '}')
	if strings.HasSuffix(strings.ToLower(command), "environment") {
		c.group('{', '}')
	}
	d.isCode = isCodeName(command) || strings.Contains(command, `\lst`) || strings.Contains(strings.ToLower(d.body), "verbatim")
	return d
}

// isCodeName reports whether an environment of this name holds a listing.
func isCodeName(name string) bool {
	name = strings.ToLower(name)
	return hasStem(name, codeWords) || strings.HasSuffix(name, "code") || strings.HasSuffix(name, "listing") || strings.Contains(name, "verbatim")
}

var codeWords = strings.Fields("code listing minted console pyconsole python ipython matlab octave sage maple shell terminal stdout")
