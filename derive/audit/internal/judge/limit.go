package judge

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

var whyUnsettled = Because("the values of its limit do not settle")

// A limit is approached in three steps, each so many times closer than the last. Any
// closer, and cancellation would cost a quotient such as (1 − cos x)/x² its digits.
const (
	firstStep = 1e-2
	stepRatio = 10
	// Each step must change the value so many times less than the one before, and the last by at most this share.
	leastConvergence = 5
	settledShare     = 0.01
)

// limit evaluates lim from each side on which its formula has values. The last change is the estimate of its error.
func (ev *evaluator) limit(e *formulas.Expr) Value {
	name, point := e.Args[1].Name, ev.eval(e.Args[2])
	isTerm := func(symbol string) bool { // of a sequence
		_, index, _ := strings.Cut(symbol, "_")
		return strings.Contains(index, name)
	}
	if symbols := ev.Symbols(e.Args[0]); len(symbols) > 0 && !ev.DependsOn(e.Args[0], name) || slices.ContainsFunc(symbols, isTerm) {
		return ev.fail(Because("how it depends on " + name + " is not shown"))
	}
	f, sides := ev.along(name, e.Args[0], point.Dim), []float64{1, -1}
	if len(e.Args) > 3 {
		sides = []float64{ev.eval(e.Args[3]).X}
	}
	var found []Value
	for _, side := range sides {
		var v [3]Value
		for i, h := 0, firstStep; i < len(v); i, h = i+1, h/stepRatio {
			if math.IsInf(point.X, 0) {
				v[i] = f(math.Copysign(stepRatio/h, point.X))
			} else {
				v[i] = f(point.X + side*h)
			}
		}
		if math.IsNaN(v[2].X) {
			continue
		}
		first, second := math.Abs(v[1].X-v[0].X), math.Abs(v[2].X-v[1].X)
		if !(second <= first/leastConvergence+v[2].Slack && second+v[2].Slack <= settledShare*max(1, math.Abs(v[2].X))) {
			return ev.fail(whyUnsettled)
		}
		if v[2].X == 0 && math.IsInf(point.X, 0) {
			ev.Doubtful = cmp.Or(ev.Doubtful, whyUnsettled) // a power within it may have underflowed
		}
		v[2].Slack, v[2].wide = v[2].Slack+second, v[2].wide+second
		found = append(found, v[2])
	}
	if len(found) == 0 || !found[0].Overlaps(found[len(found)-1]) {
		return ev.fail(whyUnsettled)
	}
	return found[0]
}
