package rules

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/derive/derive/derive/audit/internal/judge"
	"github.com/derive/derive/derive/internal/diagnose"
	"github.com/derive/derive/derive/internal/tree"
)

var whyRun = judge.Because("it fails in the same way as an equality before it")

// runGap is how many chains apart two failures with no input in common may be, to be one run.
const runGap = 2

// longRun is how many unexplained failures in a row show a notation that is not understood, or a list of deliberate mistakes.
const longRun = 3

// A run is failures from one cause.
type run struct {
	first, last *Slip
	later       []int // the links after the first
}

// mergeRuns leaves one remark for each run of failures from one cause.
func (p *pass) mergeRuns(isSilenced func(offset int) bool) {
	for _, r := range p.runs(isSilenced, sharesCause) {
		p.merge(r)
	}
	for _, r := range p.runs(isSilenced, isAlikeUnexplained) {
		if 1+len(r.later) >= longRun {
			r.first.Doubt = cmp.Or(r.first.Doubt, "so many failures in a row may be a notation that is not understood")
			p.merge(r)
		}
	}
}

// runs groups the slips, each with a recent one that it continues.
func (p *pass) runs(isSilenced func(offset int) bool, continues func(a, b *Slip) bool) (runs []*run) {
	for i, v := range p.verdicts {
		if !v.isWrong() || isSilenced(v.Offset) {
			continue
		}
		recent := judge.Last(runs, judge.MaxOptions)
		if n := slices.IndexFunc(recent, func(r *run) bool { return continues(r.last, v.Slip) }); n >= 0 {
			recent[n].last, recent[n].later = v.Slip, append(recent[n].later, i)
		} else {
			runs = append(runs, &run{first: v.Slip, last: v.Slip})
		}
	}
	return runs
}

func (p *pass) merge(r *run) {
	for _, link := range r.later {
		p.verdicts[link].Slip, p.verdicts[link].Reason = nil, whyRun
	}
	if n := len(r.later); n == 1 {
		r.first.Message += "; one later equality fails in the same way"
	} else if n > 1 {
		r.first.Message += "; " + strconv.Itoa(n) + " later equalities fail in the same way"
	}
}

// isAlikeUnexplained reports whether two slips without units are neighbours, of one rule, and have no known cause.
func isAlikeUnexplained(a, b *Slip) bool {
	isBare := a.claim.Rhs.Quantities+b.claim.Rhs.Quantities == 0
	return isBare && a.chain < b.chain && b.chain <= a.chain+runGap && a.Rule == b.Rule && a.Cause == diagnose.Unknown && b.Cause == diagnose.Unknown
}

// sharesCause reports whether the later slip b has the cause of a: it works out
// a's product again, both are off by one factor and are neighbours or share an input, or both doubt one meaning.
func sharesCause(a, b *Slip) bool {
	x, y := a.claim, b.claim
	if x.Match != judge.Differ || y.Match != judge.Differ || a.Doubt != "" && b.Doubt == "" {
		return false
	}
	if x.Mode.IsAlgebraic() && y.Mode.IsAlgebraic() && tree.IsProduct(y.Left) && len(x.Left.Args) > 0 && slices.ContainsFunc(y.Left.Args, x.Left.Same) {
		return true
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
