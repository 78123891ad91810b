package render

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
)

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
}

type junitSuite struct {
	junitCounts
	Cases    []junitCase `xml:"testcase"`
	Warnings string      `xml:"system-out,omitempty"`
}

type junitCase struct {
	Name     string      `xml:"name,attr"`
	Class    string      `xml:"classname,attr"`
	File     string      `xml:"file,attr,omitempty"`
	Line     int         `xml:"line,attr,omitempty"`
	Failure  *junitFault `xml:"failure"`
	Error    *junitFault `xml:"error"`
	Warnings string      `xml:"system-out,omitempty"`
}

type junitFault struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

type checkJUnit struct {
	w       io.Writer
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

// NewCheckJUnit returns a report in JUnit's XML: a suite for each problem and a case for each result.
func NewCheckJUnit(w io.Writer) CheckReport {
	return &checkJUnit{w: w, junitCounts: junitCounts{Name: "derive"}}
}

func (j *checkJUnit) Add(o *derive.Outcome) {
	suite := junitSuite{junitCounts: junitCounts{Name: "targets"}}
	if o.File != nil {
		suite.Name = o.File.ID()
	}
	add := func(c junitCase, found ...finding) {
		var texts []string
		for _, f := range found {
			if !f.fails {
				c.Warnings += junitWarning(f.at, f.String())
				continue
			}
			if c.Failure == nil {
				c.Failure = &junitFault{Message: f.headline}
				suite.Failures++
			}
			texts = append(texts, f.at.Place()+": "+f.String())
		}
		// Jenkins takes what stands before a dot for a package.
		if c.Class = strings.ReplaceAll(suite.Name, ".", "_"); c.Failure != nil {
			c.Failure.Text = strings.Join(texts, "\n")
		}
		suite.Tests, suite.Cases = suite.Tests+1, append(suite.Cases, c)
	}
	if o.Problem != nil {
		for _, w := range o.Problem.Warnings {
			suite.Warnings += junitWarning(w.Position, w.Message)
		}
	}
	if len(o.Errors) > 0 {
		suite.Errors++
		add(junitCase{Name: "input", File: o.Errors[0].File, Line: o.Errors[0].Line, Error: &junitFault{o.Errors[0].Message, o.Errors.Error()}})
	}
	for _, r := range o.Results {
		add(junitCase{Name: r.Name(), File: r.Spec.File, Line: r.Spec.Line}, resultFindings(o.Problem.ID, r)...)
	}
	if f, ok := goldenFinding(o); ok {
		add(junitCase{Name: "golden file", File: o.Golden.Path}, f)
	}
	j.Tests, j.Failures, j.Errors = j.Tests+suite.Tests, j.Failures+suite.Failures, j.Errors+suite.Errors
	j.Suites = append(j.Suites, suite)
}

func junitWarning(at catalog.Position, message string) string {
	return at.Place() + ": warning: " + message + "\n"
}

func (j *checkJUnit) Finish(s *Summary) error {
	if len(s.Orphans) > 0 {
		suite := junitSuite{junitCounts: junitCounts{Name: "golden files"}}
		for _, path := range s.Orphans {
			f := orphanFinding(path)
			suite.Warnings += junitWarning(f.at, f.String())
		}
		j.Suites = append(j.Suites, suite)
	}
	text, err := xml.MarshalIndent(j, "", "  ")
	if err == nil {
		_, err = io.WriteString(j.w, xml.Header+string(text)+"\n")
	}
	return err
}
