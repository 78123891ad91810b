package catalog

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// maxDoubts bounds the places in one formula whose reach is in doubt; each doubles its readings.
const maxDoubts = 4

// explicit returns text, which a book prints for r, in the formula language:
// n*R*dT for nRΔT, and P*L/(E*A) for PL/EA. Text that is in that language, or is
// no formula over p's names, comes back as it is.
//
// It is an error for a word to split into names in two ways. Where the reach of
// a bar, root or exponent is in doubt, as in 1/2mv², r's dimension must settle it.
func (p *Part) explicit(r *Result, text string) (string, error) {
	if e, err := p.Parse(text); err == nil && !slices.ContainsFunc(slices.Collect(e.References()), p.isMisused) {
		return text, nil
	}
	if len(text) > maxPrinted {
		return text, nil
	}
	tokens, err := p.tokens(text)
	// Without a name, 0.58(2) is no product but a value and its uncertainty.
	if err != nil || !slices.ContainsFunc(tokens, func(t token) bool { return t.kind == nameToken || t.kind == functionToken }) {
		return text, err
	}
	var readings, fitting []string
	for second, doubts := 0, 0; second < 1<<doubts; second++ {
		w := &rewriter{rest: tokens, second: second}
		reading := w.sequence()
		e, err := p.Parse(reading)
		switch doubts = max(doubts, w.doubts); {
		case err != nil || w.failed || len(w.rest) > 0:
			return text, nil
		case doubts > maxDoubts:
			return text, errors.New("the reach of its bars and roots is in doubt; write it with `*` and brackets")
		case !slices.Contains(readings, reading):
			if readings = append(readings, reading); p.mismatch(r, e) == "" {
				fitting = append(fitting, reading)
			}
		}
	}
	if len(fitting) > 1 {
		return text, fmt.Errorf("it may be `%s` or `%s`; write which", fitting[0], fitting[1])
	}
	return append(fitting, readings...)[0], nil
}

// maxPrinted is the length in bytes of the longest formula that may leave signs out: several lines of print.
const maxPrinted = 1000

func (p *Part) isMisused(ref *formulas.Expr) bool { return p.misuse(ref, nil) != "" }

// A rewriter puts the signs and brackets that print leaves out between tokens.
type rewriter struct {
	rest   []token
	second int // bit i is set if the ith doubt is settled by its second reading
	doubts int
	failed bool
}

func (w *rewriter) peek() token {
	if len(w.rest) == 0 {
		return token{}
	}
	return w.rest[0]
}

func (w *rewriter) next() token {
	t := w.peek()
	w.rest = w.rest[min(len(w.rest), 1):]
	return t
}

// takesFirst settles one doubt, and reports whether that is by its first reading, which is mostly the wider.
func (w *rewriter) takesFirst() bool {
	w.doubts++
	return w.second>>(w.doubts-1)&1 == 0
}

func (t token) startsFactor() bool {
	return t.kind == numberToken || t.kind == nameToken || t.kind == functionToken || t.kind == openToken
}

// clings reports whether t is a name that stands right against what is before it.
func (t token) clings() bool { return t.kind == nameToken && !t.spaced }

// sequence rewrites up to a closing bracket or the end.
func (w *rewriter) sequence() string {
	var b strings.Builder
	afterNumber := false // a number on its own
	for t := w.peek(); t.kind != endToken && t.kind != closeToken; t = w.peek() {
		switch {
		case t.startsFactor():
			before := len(w.rest)
			b.WriteString(w.product(w.factor(), token.startsFactor))
			afterNumber = t.kind == numberToken && len(w.rest) == before-1
			continue
		case t.kind == divideToken:
			w.next()
			b.WriteString("/" + w.denominator(afterNumber))
		case t.text == "+" || t.text == "-":
			if w.next(); b.Len() > 0 {
				t.text = " " + t.text + " "
			}
			b.WriteString(t.text)
		default:
			w.failed = w.failed || t.kind == powerToken
			b.WriteString(w.next().text)
		}
		afterNumber = false
	}
	return b.String()
}

// product returns first times the factors that follow it, for as long as their first tokens continue it.
func (w *rewriter) product(first string, continues func(token) bool) string {
	for continues(w.peek()) {
		// In L 2 the number is a lost exponent or subscript as likely as a factor.
		w.failed = w.failed || w.peek().kind == numberToken
		first += "*" + w.factor()
	}
	return first
}

// denominator rewrites the factors after a bar. Those that stand together are
// below it, as in PL/EA; the rest are in doubt, and so is all after the 2 of 1/2mv.
func (w *rewriter) denominator(afterNumber bool) string {
	if !w.peek().startsFactor() {
		return ""
	}
	if w.peek().kind == openToken { // the bracket is the whole denominator
		return w.product(w.factor(), token.startsFactor)
	}
	isFraction := afterNumber && w.peek().kind == numberToken
	first := w.factor()
	below := first
	if !isFraction {
		below = w.product(below, token.clings)
	}
	// The likelier reading comes first, as it is the one taken if neither has the right dimension.
	if likelyAbove := isFraction || w.peek().kind == openToken; w.peek().startsFactor() && w.takesFirst() != likelyAbove {
		below = w.product(below, token.startsFactor)
	}
	if below != first {
		below = "(" + below + ")"
	}
	return w.product(below, token.startsFactor)
}

// factor rewrites a number, a name, a bracket or a function, with its exponent.
func (w *rewriter) factor() string {
	t := w.next()
	switch t.kind {
	case numberToken, nameToken:
	case openToken:
		t.text = "(" + w.sequence() + ")"
		w.failed = w.failed || w.next().kind != closeToken
	case functionToken:
		return w.function(t.text)
	default:
		w.failed = true
	}
	return w.power(t.text)
}

// power returns base with the exponent that comes next, if one does.
func (w *rewriter) power(base string) string {
	if w.peek().kind != powerToken {
		return base
	}
	w.next()
	sign := ""
	if w.peek().text == "-" {
		sign = w.next().text
	}
	first := w.peek().kind
	exponent := sign + w.factor()
	// The exponent may reach on in x^nt, e^2t and e^t/T, but not in x^2y or x^n/c.
	inDoubt := first == nameToken && w.peek().clings() || first != openToken && base == euler && w.mayReachOn()
	if inDoubt && w.takesFirst() {
		exponent = "(" + w.reach(exponent) + ")"
	}
	if base == euler {
		return "exp(" + exponent + ")"
	}
	return base + "^" + exponent
}

// mayReachOn reports whether an exponent or an argument without brackets could take in what comes next.
func (w *rewriter) mayReachOn() bool {
	return w.peek().clings() || w.peek().kind == divideToken && !w.peek().spaced
}

// reach returns first with the names that cling to it, and with their denominator.
func (w *rewriter) reach(first string) string {
	if first = w.product(first, token.clings); w.mayReachOn() {
		w.next()
		first += "/(" + w.product(w.factor(), token.clings) + ")"
	}
	return first
}

// function rewrites f(x), or f x without brackets, or sin²x.
func (w *rewriter) function(name string) string {
	exponent := ""
	if w.peek().kind == powerToken {
		w.next()
		t := w.next()
		exponent, w.failed = "^"+t.text, w.failed || t.kind != numberToken // sin^-1 is no power
	}
	if w.peek().kind == openToken {
		w.next()
		call := name + "(" + w.sequence() + ")"
		w.failed = w.failed || w.next().kind != closeToken
		return w.power(call + exponent)
	}
	isNumber := w.peek().kind == numberToken
	argument := w.factor()
	if op, _ := formulas.Function(name); isNumber && (op == formulas.Sin || op == formulas.Cos || op == formulas.Tan) {
		// The 30 of sin 30 is in degrees more likely than not.
		w.failed = w.failed || !w.peek().clings()
		argument = w.product(argument, token.clings)
	}
	// √3/2 is half a root, but √2gh, ln V2/V1 and sin θ/2 are in doubt.
	if w.mayReachOn() && (w.peek().clings() || !isNumber || name != formulas.Sqrt.String()) && w.takesFirst() {
		argument = w.reach(argument)
	}
	return name + "(" + argument + ")" + exponent
}
