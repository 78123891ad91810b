package latex

import (
	"slices"
	"strings"
)

// markOptions finds the options that have no label: after a question, several
// paragraphs that hold nothing but an inline formula and begin alike.
func markOptions(blocks []block, lists [][]token) {
	asked, first := false, -1
	for i, ts := range lists {
		switch {
		case blocks[i].opens == newSolution:
			return
		case !slices.ContainsFunc(ts, func(t token) bool { return t.kind != stop }):
		case !asked || slices.ContainsFunc(ts, isLongWord) || blocks[i].hasDisplay:
			asked, first = ts[len(ts)-1].is(stop, question), -1
		case first < 0:
			first = i
		case blocks[i].opens == newPart || ts[0].text == lists[first][0].text:
			blocks[i].option, blocks[first].option = true, true
		}
	}
}

func isLongWord(t token) bool { return t.prose && t.kind == word && len(t.text) > 3 }

var conditionWords = set("if for when whenever otherwise else elsewhere unless provided si sinon pour lorsque quand falls für wenn sonst se para cuando")

// isCondition reports whether the tokens that follow a chain put a condition on it.
func isCondition(ts []token) bool {
	for i, t := range ts[:min(len(ts), 24)] {
		switch {
		case t.gap >= row && !t.prose, t.kind == relation, t.kind == cell:
			return false
		case t.kind == word && t.textual:
			return conditionWords[strings.ToLower(t.text)]
		case t.is(stop, "<"):
			return i > 0 // else the chain itself goes on with an inequality
		case t.kind == stop && t.text != "," && t.text != remark:
			return false
		}
	}
	return false
}

// isTableRow reports whether the row that ts begin with has cells.
func isTableRow(ts []token) bool {
	for i, t := range ts {
		if t.kind == cell || t.is(relation, tabular) || i > 0 && t.gap >= row {
			return t.gap < row || i == 0
		}
	}
	return false
}

// isPartLabel reports whether ts[i] is a label such as (b) or b. that begins a sentence within a paragraph.
func isPartLabel(ts []token, i int) bool {
	t, before, after := ts[i], at(ts, i-1), at(ts, i+1)
	if !t.prose || t.kind != word || len(t.text) != 1 || t.text < "b" || t.text > "h" {
		return false
	}
	if before.is(stop, remark) && after.is(stop, remarkEnd) {
		before = at(ts, i-2)
	} else if !after.is(stop, ".") || t.gap < wordSpace || at(ts, i+2).gap < wordSpace {
		return false
	}
	return before.is(stop, ".") || before.is(stop, ";")
}
