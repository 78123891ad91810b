package render

import (
	"io"

	"github.com/derive/derive/derive"
)

type checkGitHub struct{ annotator }

// NewCheckGitHub returns a report as GitHub Actions annotations, and a summary.
func NewCheckGitHub(w io.Writer) CheckReport { return checkGitHub{newAnnotator(w)} }

func (g checkGitHub) Add(o *derive.Outcome) {
	for _, e := range o.Errors {
		g.annotate(errorLevel, e.Position, "invalid input", e.Message)
	}
	if o.Problem != nil {
		for _, e := range o.Problem.Warnings {
			g.annotate(warningLevel, e.Position, o.Problem.ID, e.Message)
		}
	}
	for _, f := range findings(o) {
		g.finding(f)
	}
}

func (g checkGitHub) finding(f finding) {
	level := warningLevel
	if f.fails {
		level = errorLevel
	}
	g.annotate(level, f.at, f.subject, f.String())
}

func (g checkGitHub) Finish(s *Summary) error {
	for _, path := range s.Orphans {
		g.finding(orphanFinding(path))
	}
	return g.finish(s.text(Palette{}))
}
