package latex

import (
	"errors"
	"slices"
)

var errUnbalanced = errors.New("its brackets do not balance")

// maxMendings is the most ways to mend one bracket that are tried.
const maxMendings = 12

// readMended reads a side of numbers in which one round bracket lacks its partner, once for
// each place where the partner may have been. It reports whether it could.
func (r *reader) readMended(side *rawSide) bool {
	if hasLetter(side.tokens) || side.tokens[0].prose || countStrays(side.tokens) != 1 {
		return false
	}
	all := mendings(side.tokens)
	if len(all) > maxMendings {
		return false
	}
	for _, ts := range all {
		mended := rawSide{tokens: ts}
		r.read(&mended)
		side.Readings, side.Unsure = append(side.Readings, mended.Readings...), side.Unsure || mended.Unsure
	}
	return len(side.Readings) > 0
}

func isStray(t token) bool { return t.is(operator, "(") || t.is(operator, ")") }

func countStrays(ts []token) (n int) {
	for _, t := range ts {
		if isStray(t) {
			n++
		} else if t.kind != opaque {
			n += countStrays(t.kids)
		}
	}
	return n
}

// mendings returns ts without its one stray bracket, and with a partner for it beside each sign.
func mendings(ts []token) (all [][]token) {
	i := slices.IndexFunc(ts, func(t token) bool { return countStrays([]token{t}) > 0 })
	if !isStray(ts[i]) {
		for _, kids := range mendings(ts[i].kids) {
			mended := slices.Clone(ts)
			mended[i].kids = kids
			all = append(all, mended)
		}
		return all
	}
	enclose := func(before, inside, after []token) {
		if len(inside) > 0 && len(all) <= maxMendings {
			all = append(all, slices.Concat(before, []token{{kind: bracket, text: "(", pos: inside[0].pos, kids: inside}}, after))
		}
	}
	for j := range len(ts) + 1 {
		isBorder := j == 0 || j == len(ts) || ts[j].kind == bracket
		if ts[i].text == "(" && j > i && (isBorder || ts[j].isBinary()) {
			enclose(ts[:i], ts[i+1:j], ts[j:])
		} else if ts[i].text == ")" && j < i && (isBorder || ts[j-1].isBinary() || ts[j-1].kind == bracket) {
			enclose(ts[:j], ts[j:i], ts[i+1:])
		}
	}
	return append(all, slices.Concat(ts[:i], ts[i+1:]))
}
