package rules

import (
	"math"
	"slices"
	"strconv"

	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/diagnose"
)

var whyRun = judge.Because("it fails for the same cause as an equality before it")

// runGap is how many chains apart two failures with no input in common may be, to be one run.
const runGap = 2

// mergeRuns leaves one remark for each run of failures from one cause.
func (p *pass) mergeRuns(isSilenced func(offset int) bool) {
	type run struct {
		first, last *Slip
		more        int
	}
	var runs []*run
	for i, v := range p.verdicts {
		if !v.isWrong() || isSilenced(v.Offset) {
			continue
		}
		recent := judge.Last(runs, judge.MaxOptions)
		if n := slices.IndexFunc(recent, func(r *run) bool { return sharesCause(r.last, v.Slip) }); n >= 0 {
			recent[n].last = v.Slip
			recent[n].more++
			p.verdicts[i].Slip, p.verdicts[i].Reason = nil, whyRun
		} else {
			runs = append(runs, &run{first: v.Slip, last: v.Slip})
		}
	}
	for _, r := range runs {
		if r.more == 1 {
			r.first.Message += "; one later equality fails for the same cause"
		} else if r.more > 1 {
			r.first.Message += "; " + strconv.Itoa(r.more) + " later equalities fail for the same cause"
		}
	}
}

// sharesCause reports whether the later slip b has the cause of a: both are off
// by one factor and are neighbours or share an input, or both doubt one meaning.
func sharesCause(a, b *Slip) bool {
	x, y := a.claim, b.claim
	if x.Match != judge.Differ || y.Match != judge.Differ || a.Doubt != "" && b.Doubt == "" {
		return false
	}
	sharesInput := slices.ContainsFunc(x.inputs(), func(m *judge.Meaning) bool {
		return slices.ContainsFunc(y.inputs(), func(n *judge.Meaning) bool { return m.Name == n.Name })
	})
	if sharesInput && a.caveat == staleMeaning && b.caveat == staleMeaning {
		return true
	}
	isNeighbour := a.chain != b.chain && b.chain <= a.chain+runGap && a.Rule == b.Rule && a.Cause == b.Cause && a.Cause != diagnose.Digits
	isSameFactor := !x.Mode.IsAlgebraic() && math.Abs(x.Distance()-y.Distance()) < 2*diagnose.RoundingBand
	return isSameFactor && (sharesInput || isNeighbour)
}
