package audit

import (
	"cmp"
	"slices"
)

// Silence counts as unchecked each finding and doubt for which known returns true,
// as a derive:ignore comment would. The reason says who knows of it.
func (r *Report) Silence(reason string, known func(Finding) bool) {
	r.Findings = slices.DeleteFunc(r.Findings, func(f Finding) bool {
		if f.IsRounding() || !known(f) {
			return false
		}
		r.Wrong, r.Silenced = r.Wrong-1, r.Silenced+1
		r.Unchecked = append(r.Unchecked, Unchecked{Position: f.Position, Reason: reason + ": " + f.Message, ReadAs: f.ReadAs, Heading: f.Heading})
		return true
	})
	r.Doubts = slices.DeleteFunc(r.Doubts, func(f Finding) bool { // these are unchecked already
		isKnown := known(f)
		if isKnown {
			r.Silenced++
		}
		return isKnown
	})
	slices.SortStableFunc(r.Unchecked, func(a, b Unchecked) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
}
