package judge

import (
	"slices"

	"github.com/derive/derive/formulas"
)

// A question is something that the page leaves open.
type question struct {
	topic topic
	name  string
	node  *formulas.Expr
}

type topic uint8

const (
	whichReading topic = iota // of a side
	whichMeaning              // of a symbol
	whichDatum                // that a bare number stands for

	// The rest are conventions: no answer is likelier than another.
	inDegrees
	whichBranch
	logBase
	bareArgument // f(2 s) is f(2)
	thermometer  // °C is a reading, not a difference
	poundMass
	kilogramForce
	turnCounts // a revolution counts 1, or a hertz 2π
	gauge
)

// A reading answers every question with its likeliest answer, 0, but for a few picks.
type reading struct {
	picks []pick
	asked []pick // the questions met so far, each with its number of answers
}

type pick struct {
	question
	n int
}

// answer returns which of n answers to q this reading takes.
func (r *reading) answer(q question, n int) int {
	if n < 2 {
		return 0
	}
	if len(r.asked) < maxQuestions && !slices.ContainsFunc(r.asked, func(p pick) bool { return p.question == q }) {
		r.asked = append(r.asked, pick{q, n})
	}
	for _, p := range r.picks {
		if p.question == q {
			return min(p.n, n-1)
		}
	}
	return 0
}

// again returns a reading with the same picks, to which no question has been put.
func (r *reading) again() *reading { return &reading{picks: r.picks} }

func (r *reading) yes(t topic, name string) bool {
	return r.answer(question{topic: t, name: name}, 2) == 1
}

// isConventional reports whether r departs from the likeliest reading only by conventions.
func (r *reading) isConventional() bool {
	return !slices.ContainsFunc(r.picks, func(p pick) bool {
		return p.topic == whichReading || p.topic == whichMeaning || p.topic == whichDatum
	})
}

func (r *reading) picksAny(t topic) bool {
	return slices.ContainsFunc(r.picks, func(p pick) bool { return p.topic == t })
}

// A link is read in at most so many ways, which bounds the work for each.
const (
	maxQuestions   = 40
	maxReadings    = 150
	maxAlgebraWork = 2500 // nodes evaluated, after which no further reading of two formulas is begun
)

// explore passes readings to try, those with the fewest picks first, until it returns true.
func explore(try func(*reading) bool) {
	queue := [][]pick{nil}
	var r reading
	for i := 0; i < len(queue); i++ {
		if r.picks, r.asked = queue[i], r.asked[:0]; try(&r) {
			return
		}
		// Only questions met after the last pick are opened, so no reading comes twice.
		first := 0
		if n := len(r.picks); n > 0 {
			first = 1 + slices.IndexFunc(r.asked, func(p pick) bool { return p.question == r.picks[n-1].question })
		}
		for _, q := range r.asked[first:] {
			for n := 1; n < q.n && len(queue) < maxReadings; n++ {
				queue = append(queue, append(slices.Clip(r.picks), pick{q.question, n}))
			}
		}
	}
}

// isUsual reports whether r's conventions are as likely as their absence.
func (r *reading) isUsual() bool {
	return !slices.ContainsFunc(r.picks, func(p pick) bool {
		return p.topic == gauge || p.topic == whichBranch || p.topic == kilogramForce || p.topic == thermometer && p.node != nil
	})
}
