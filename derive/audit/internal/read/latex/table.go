package latex

import "slices"

// unwrap opens the brackets that hold a remark or an equation, not a factor.
func unwrap(ts []token) []token {
	if !slices.ContainsFunc(ts, func(t token) bool { return t.kind == bracket || t.kind == group }) {
		return ts
	}
	out := make([]token, 0, len(ts))
	for i, t := range ts {
		if t.kind != bracket && t.kind != group || !isRemark(t, at(ts, i-1), at(ts, i+1)) {
			out = append(out, t)
			continue
		}
		opener := t
		opener.kind, opener.text, opener.kids = stop, remark, nil
		out = append(append(out, opener), unwrap(t.kids)...)
		out = append(out, token{kind: stop, text: remarkEnd, pos: t.pos, prose: t.prose})
	}
	return out
}

// The texts of the stops around a remark.
const (
	remark    = "("
	remarkEnd = ")"
)

func isRemark(t, before, after token) bool {
	if hasRelation(t.kids) {
		argument := (before.kind == letter || before.kind == sub) && t.gap <= blank && !t.prose // v(t = 0)
		return !argument
	}
	if t.gap >= thin && !before.isBinary() && before.kind != relation && slices.ContainsFunc(t.kids, func(kid token) bool { return kid.is(stop, "<") }) {
		return true
	}
	operand := before.isBinary() || before.kind == relation || after.isBinary() && after.gap < row || after.isScript()
	first := at(t.kids, 0)
	switch {
	case len(t.kids) == 0:
		return true
	case first.kind == word && first.textual, first.kind == stop:
		return !operand || t.prose
	case t.prose:
		for _, kid := range t.kids {
			if kid.kind == word || kid.kind == stop {
				return true
			}
		}
	case len(t.kids) == 1 && first.kind == letter && !operand: // (a) at the start, (T) after a force
		isLabel := len(first.text) == 1 && first.text >= "a" && first.text <= "h" && (before.kind == 0 || t.gap >= row) && after.kind != relation
		return isLabel || before.kind == measure && (after.kind == 0 || after.gap >= edge || after.kind == stop)
	}
	return false
}

// tabular is the text of the relation that stands for the border between a
// symbol's cell and its value's.
const tabular = "|"

// joinCells reads each row of a table that gives one symbol one value as an equality.
func joinCells(ts []token) []token {
	for start := 0; start < len(ts); {
		end := start + 1
		for end < len(ts) && ts[end].gap < row {
			end++
		}
		joinRow(ts[start:end])
		start = end
	}
	out := ts[:0]
	for i, t := range ts {
		if t.kind != cell || at(ts, i+1).kind != measure { // a unit in the next cell belongs to the number
			out = append(out, t)
		}
	}
	return out
}

func joinRow(ts []token) {
	border, values, cellStart := -1, 0, 0
	for i, t := range ts {
		if t.kind != cell {
			continue
		}
		value := i + 1
		if at(ts, value).is(operator, "-") {
			value++
		}
		if at(ts, value).kind == numeral {
			if values++; endsInSymbol(ts[cellStart:i]) {
				border = i
			}
		}
		cellStart = i + 1
	}
	if values == 1 && border >= 0 {
		ts[border].kind, ts[border].text = relation, tabular
	}
}

func endsInSymbol(ts []token) bool {
	n := len(ts) - 1
	for at(ts, n).kind == sub || at(ts, n).is(operator, "'") {
		n--
	}
	return at(ts, n).kind == letter && !hasRelation(ts) && !at(ts, n-1).isBinary()
}
