package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/derive/derive/catalog"
)

// A level is how grave an annotation is.
type level string

const (
	errorLevel   level = "error"
	warningLevel level = "warning"
	noticeLevel  level = "notice"
)

// shownAnnotations is how many of each level GitHub keeps for one step.
const shownAnnotations = 10

// An annotator writes workflow commands for GitHub Actions.
type annotator struct {
	out    *textWriter
	counts map[level]int
}

func newAnnotator(w io.Writer) annotator {
	return annotator{newTextWriter(w, Palette{}), map[level]int{}}
}

// annotate writes one annotation. The step's log gets only the message, so that names its subject and place too.
func (a annotator) annotate(l level, at catalog.Position, title, message string) {
	a.counts[l]++
	at.File = strings.ReplaceAll(oneLine(at.File), `\`, "/")
	property := strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C").Replace
	place := "file=" + property(at.File)
	if at.Line > 0 {
		place += fmt.Sprintf(",line=%d,col=%d", at.Line, max(at.Column, 1))
	}
	at.Column = 0
	lines := strings.Split(message, "\n")
	lines[0] += fmt.Sprintf(" (%s, %s)", title, at.Place())
	for i, line := range lines {
		lines[i] = strings.ReplaceAll(oneLine(line), "%", "%25")
	}
	a.out.writeThrough(fmt.Sprintf("::%s %s,title=%s::%s\n", l, place, property(oneLine(title)), strings.Join(lines, "%0A")))
}

// finish writes the summary, and says if the log holds more than the annotations.
func (a annotator) finish(summary string) error {
	for _, l := range []level{errorLevel, warningLevel} {
		if a.counts[l] > shownAnnotations {
			fmt.Fprintf(a.out, "GitHub annotates only the first %d of these %s; this log has them all\n", shownAnnotations, Plural(a.counts[l], string(l)))
		}
	}
	a.out.WriteString(summary)
	return a.out.Flush()
}
