package render

import (
	"fmt"
	"strings"

	"github.com/derive/derive/derive"
)

// A CheckReport writes the outcomes of a check in one format.
type CheckReport interface {
	Add(*derive.Outcome)
	Finish(*Summary) error
}

// A Summary counts what a check found.
type Summary struct {
	Problems int `json:"problems"` // that were checked
	Failed   int `json:"failed"`   // of those
	Broken   int `json:"broken"`   // files and targets with errors

	Verdicts    map[derive.Verdict]int      `json:"verdicts"`
	Claims      map[derive.ClaimVerdict]int `json:"printed"`
	Errata      int                         `json:"errata"` // wrong claims that have an erratum
	Mutants     int                         `json:"mutants,omitempty"`
	Survivors   int                         `json:"survivors,omitempty"`
	Orphans     []string                    `json:"orphans,omitempty"`
	PinsIgnored bool                        `json:"-"`

	pins         map[derive.PinState]int
	unusablePins int // that could not be read or written
}

// Add counts o.
func (s *Summary) Add(o *derive.Outcome) {
	if s.pins == nil {
		s.Verdicts, s.Claims, s.pins = map[derive.Verdict]int{}, map[derive.ClaimVerdict]int{}, map[derive.PinState]int{}
	}
	if len(o.Errors) > 0 {
		s.Broken++
	}
	if len(o.Results) == 0 {
		return
	}
	s.Problems++
	if len(o.Errors) > 0 && o.Golden.Path != "" {
		s.unusablePins++
	} else {
		s.pins[o.Golden.State]++
	}
	if o.Failed() {
		s.Failed++
	}
	for _, r := range o.Results {
		s.Verdicts[r.Verdict]++
		if r.Mutation != nil {
			s.Mutants, s.Survivors = s.Mutants+r.Mutation.Mutants, s.Survivors+len(r.Mutation.Survivors)
		}
		for _, c := range r.Printed {
			if s.Claims[c.Verdict]++; c.Verdict == derive.Wrong && c.Spec.Erratum != "" {
				s.Errata++
			}
		}
	}
}

// tally lists the counts of keys that are not zero.
func tally[K ~string](counts map[K]int, keys ...K) string {
	var list []string
	for _, k := range keys {
		if counts[k] > 0 {
			list = append(list, fmt.Sprintf("%d %s", counts[k], k))
		}
	}
	return strings.Join(list, ", ")
}

func (s *Summary) text(p Palette) string {
	var b strings.Builder
	line := func(label, text string) {
		if text != "" {
			fmt.Fprintf(&b, "%-9s%s\n", label, text)
		}
	}
	line("results", tally(s.Verdicts, derive.Proved, derive.Agrees, derive.Computed, derive.Refuted, derive.Inconclusive))
	claims := tally(s.Claims, derive.OK, derive.Rounding, derive.Unchecked, derive.Wrong)
	if s.Errata > 0 {
		claims += fmt.Sprintf(" (%d with an erratum; see `derive errata`)", s.Errata)
	}
	line("printed", claims)
	if s.Mutants > 0 {
		line("mutants", fmt.Sprintf("%d tried, %d survived", s.Mutants, s.Survivors))
	}
	line("golden", s.goldenText())
	switch {
	case s.Broken > 0 && s.Problems == 0:
		fmt.Fprintf(&b, "%s%s could not be used; nothing was checked\n", p.bad("ERROR    "), Plural(s.Broken, "input"))
	case s.Broken > 0:
		fmt.Fprintf(&b, "%s%s could not be used; %d of %s failed\n", p.bad("ERROR    "), Plural(s.Broken, "input"), s.Failed, Plural(s.Problems, "checked problem"))
	case s.Failed > 0:
		fmt.Fprintf(&b, "%s%d of %s\n", p.bad("FAIL     "), s.Failed, Plural(s.Problems, "problem"))
	default:
		fmt.Fprintf(&b, "%s%s\n", p.good("ok       "), Plural(s.Problems, "problem"))
	}
	return b.String()
}

func (s *Summary) goldenText() string {
	unpinned := s.pins[derive.NotPinned]
	switch {
	case s.Problems == 0:
		return ""
	case s.PinsIgnored:
		return "ignored"
	case unpinned == s.Problems:
		return "nothing is pinned (--update writes golden files for a folder named catalog, or with --golden DIR)"
	}
	counts := map[string]int{
		"matching": s.pins[derive.PinMatches] + s.pins[derive.PinBehind], "written": s.pins[derive.PinWritten],
		"different": s.pins[derive.PinDiffers], "missing": s.pins[derive.PinMissing], "not pinned": unpinned + s.pins[derive.PinWithheld],
		"unusable": s.unusablePins, "without a problem": len(s.Orphans),
	}
	text := tally(counts, "matching", "written", "different", "missing", "unusable", "not pinned", "without a problem")
	if n := s.pins[derive.PinBehind]; n > 0 {
		text += fmt.Sprintf("; --update would pin new proofs in %d", n)
	}
	return text
}
