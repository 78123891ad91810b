package errata

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/internal/lazy"
)

// An answer is one of several in a cell such as "(a) 3 J; (b) 5 J" or "W = 3 J, Q = 5 J".
type answer struct {
	part, name string // as far as the cell says
	text       string
}

var (
	// partLabel matches "(a)", "a)", "a:", "a. " and "part a:" where an answer may begin.
	partLabel = lazy.Regexp(`(?i)(?:^|[;,.]? (?:and )?|[;,])(?:part )?(?:\(([a-z])\):?|([a-z])(?:[):]|\. )) ?`)
	// nextAnswer matches what stands between answers without labels; a comma only before a space.
	nextAnswer = lazy.Regexp(`; ?(?:and )?|,? and |, `)
	nextName   = lazy.Regexp(` ?[;,/&] ?(?:and )?| and `)
)

// answers splits a cell at the labels of parts or, outside brackets, between the items of a list.
func answers(cell string) (list []answer) {
	labels := slices.DeleteFunc(partLabel().FindAllStringSubmatchIndex(cell, -1), func(m []int) bool {
		// These are pieces of a formula: L*(1 + a), or 2 * (b).
		return isBracketed(cell, m[0]) || m[0] > 0 && strings.ContainsAny(cell[m[0]-1:m[0]], "+-*/^=") || strings.IndexAny(cell[m[1]:], "*/^") == 0
	})
	if len(labels) == 0 || labels[0][0] > 0 {
		return items("", cell)
	}
	for i, m := range labels {
		end := len(cell)
		if i+1 < len(labels) {
			end = labels[i+1][0]
		}
		letter := max(m[2], m[4])
		list = append(list, items(strings.ToLower(cell[letter:letter+1]), cell[m[1]:end])...)
	}
	return list
}

func items(part, text string) (list []answer) {
	start := 0
	for _, m := range append(nextAnswer().FindAllStringIndex(text, -1), []int{len(text), len(text)}) {
		if m[0] == len(text) || !isBracketed(text, m[0]) {
			a := answer{part: part, text: text[start:m[0]]}
			if sides := leftSide().FindStringSubmatch(a.text); sides != nil {
				a.name = sides[1]
			}
			if start = m[1]; a.text != "" {
				list = append(list, a)
			}
		}
	}
	return list
}

func isBracketed(text string, at int) bool {
	return strings.Count(text[:at], "(") > strings.Count(text[:at], ")")
}

// split returns a row for each of the answers in r's cells, or nil if they hold one that needs no label.
func (r Row) split() (rows []Row, err error) {
	printed, corrected := answers(r.Printed), answers(r.Corrected)
	names, parts := nextName().Split(r.Result, -1), nextName().Split(r.Part, -1)
	isLabelled := func(a answer) bool { return a.part != "" || a.name != "" }
	labelled := !slices.ContainsFunc(printed, func(a answer) bool { return !isLabelled(a) })
	hasPart := func(a answer) bool { return a.part != "" }
	switch {
	case len(printed) == 0:
		return nil, nil
	case len(printed) == 1 && !hasPart(printed[0]) && !slices.ContainsFunc(corrected, hasPart):
		return nil, nil
	case len(printed) > 1 && !labelled && len(names) != len(printed) && len(parts) != len(printed):
		return nil, nil
	}
	if isBlank(r.Corrected) {
		corrected = nil
	}
	inOrder := len(corrected) == len(printed) && (!labelled || !slices.ContainsFunc(corrected, isLabelled))
	used := 0
	for i, a := range printed {
		row := r
		row.Printed, row.Corrected = a.text, ""
		if len(printed) > 1 {
			row.Result, row.Part = pick(names, i, len(printed)), pick(parts, i, len(printed))
			// In "delta (a), (b)" the one name serves for both.
			part, name := splitResult(row.Result)
			if _, first := splitResult(names[0]); part != "" {
				row.Result, row.Part = cmp.Or(name, first), cmp.Or(row.Part, part)
			}
		}
		row.Result, row.Part = cmp.Or(a.name, row.Result), cmp.Or(a.part, row.Part)
		k := i
		if !inOrder {
			k = slices.IndexFunc(corrected, func(c answer) bool {
				return isLabelled(c) && cmp.Or(c.part, a.part) == a.part && cmp.Or(c.name, row.Result) == row.Result
			})
		}
		if k >= 0 {
			row.Part = cmp.Or(row.Part, corrected[k].part)
			row.Corrected, used = corrected[k].text, used+1
		} else if corrected != nil {
			row.Corrected = row.Printed // the correction leaves it as it is
		}
		rows = append(rows, row)
	}
	if used != len(corrected) {
		return nil, fmt.Errorf("the answers in `%s` cannot be paired with those in `%s`; give each a row of its own", r.Corrected, r.Printed)
	}
	return rows, nil
}

// pick returns the ith of n names from a list that has them all, or one for all.
func pick(list []string, i, n int) string {
	switch len(list) {
	case n:
		return list[i]
	case 1:
		return list[0]
	}
	return ""
}

// judgeSeveral gives f the verdict on its cells as wholes, from those on their
// answers: a cell is wrong if one of its answers is. The answer that decides is the one shown.
func (v validator) judgeSeveral(f *Finding, rows []Row, idPart string) error {
	var all []*Finding
	for _, row := range rows {
		one := &Finding{Row: row, Outcome: f.Outcome}
		err := v.judgeOne(one, idPart)
		for _, note := range one.Notes {
			f.notef("%s", note)
		}
		if err != nil {
			return err
		}
		if slices.ContainsFunc(all, func(other *Finding) bool { return other.Result == one.Result }) {
			return fmt.Errorf("two answers in the cell would both be `%s`; name the result of each", one.Result.Name())
		}
		all = append(all, one)
	}
	shown := all[0]
	if i := slices.IndexFunc(all, func(one *Finding) bool { return one.Verdict != NotAnError }); i >= 0 {
		shown = all[i]
	}
	f.Verdict = shown.Verdict
	for _, one := range all {
		if f.Verdict != NotAnError && one.Corrected != nil && one.Corrected.Verdict == derive.Wrong {
			f.Verdict, shown = CorrectionWrong, one
			break
		}
	}
	f.Result, f.Printed, f.Corrected = shown.Result, shown.Printed, shown.Corrected
	for _, one := range all {
		if one != shown {
			f.notef("the row also gives `%s` as %s: %s", one.Result.Name(), strings.Join(slices.Compact([]string{one.Row.Printed, cmp.Or(one.Row.Corrected, one.Row.Printed)}), ", corrected to "), one.Verdict)
		}
	}
	return nil
}
