package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/derive/derive/numeric"
)

// This file holds a formula against a result that is a function, at one set of
// data: at places all along the range, in every stretch between two breaks of
// either, and ever closer to each break and to the ends. Never on a break.

// A station is a place along the range, with the model's and the formula's values there.
type station struct {
	x, model, formula float64
	// beside is set close to a break or an end. A pole may lie there, and rounding may decide the branch.
	beside bool
	// sizes is set if the value may count as the function's greatest.
	sizes bool
}

func (s station) gap() float64 {
	if gap := math.Abs(s.formula - s.model); gap == gap {
		return gap
	}
	return math.Inf(1)
}

// The even stations of a quick and of a thorough look. Those of a quick one move with the data, so that the samples fill the range.
const quickStations, thoroughStations = 7, 96

// narrowestStretch is the share of the range within which two breaks are one.
const narrowestStretch = 1e-11

// along compares the formula with the function at the loaded point. It leaves
// the variable where the finding was made, and says why if that decides nothing.
func (tr *trial) along() (finding, float64) {
	tr.why = nil
	stations, err := tr.stations()
	if err != nil {
		tr.why = &Failure{Reason: "the function changes branch too often to follow", Advice: "take one period, or a shorter range"}
		return undecided, 0
	}
	tr.size = 0
	for _, s := range stations {
		if s.sizes && finite(s.model) {
			tr.size = max(tr.size, math.Abs(s.model))
		}
	}
	if tr.effort == numeric.Thorough {
		top := tr.summit(stations, func(s station) float64 { return math.Abs(s.model) })
		if stations = append(stations, top, tr.summit(stations, station.gap)); finite(top.model) && math.Abs(top.model) < 2*tr.size { // else it is a pole
			tr.size = max(tr.size, math.Abs(top.model))
		}
	}
	share := func(s station) float64 {
		if s.gap() == 0 || !finite(s.model) {
			return s.gap()
		}
		return s.gap() / max(tr.size, math.Abs(s.model))
	}
	slices.SortStableFunc(stations, func(a, b station) int { return cmp.Compare(share(b), share(a)) })
	// The model's error is bounded wherever the two differ, and in a thorough look at one place at least.
	verdict, worst := outside, 0.0
	for _, s := range stations {
		if share(s) <= tr.tolerance && (verdict != outside || tr.effort == numeric.Quick && tr.size > 0) {
			return agree, max(worst, share(s))
		}
		switch f, difference := tr.weighAt(s.x); {
		case f.refutes():
			return f, difference
		case f == agree:
			verdict, worst = agree, max(worst, difference)
		case s.beside:
			tr.why = nil
		case f == outside && tr.why != nil:
			return outside, 0
		case f == undecided:
			return undecided, 0
		}
	}
	return verdict, worst
}

// weighAt compares the formula with the function at x.
func (tr *trial) weighAt(x float64) (finding, float64) {
	body := tr.t.profile.body
	tr.set(tr.t.profile.x, x)
	v, ok := tr.refined(body)
	f, difference := undecided, 0.0
	if ok {
		f, difference = tr.weigh(v)
	}
	var why Failure
	switch {
	case !ok:
		if why = *tr.explain(body); why.kind != unevaluated {
			f = outside
		}
	case f == undecided:
		tr.why = nil
		why = *tr.whyUndecided(v)
	default:
		return f, difference
	}
	why.Reason = fmt.Sprintf("at %s = %s, %s", tr.t.Range.Variable, Show(x, tr.t.Range.Unit, 4), why.Reason)
	tr.why = &why
	return f, 0
}

// station evaluates the model and the formula at x.
func (tr *trial) station(x float64) station {
	f := tr.t.profile
	tr.set(f.x, x)
	keeps := tr.point == tr.given && tr.effort == numeric.Thorough
	y, known := f.atGiven[x]
	if !keeps || !known {
		if y = tr.eval(f.body); keeps && tr.spend(1) && (tr.haste == 0 || !tr.outrun) {
			f.atGiven[x] = y
		}
	}
	return station{x: x, model: y, formula: tr.eval(tr.curve), sizes: true}
}

// stations returns the places at which to compare at the loaded point.
func (tr *trial) stations() ([]station, error) {
	f := tr.t.profile
	span := interval{tr.eval(f.from), tr.eval(f.to)}
	if f.breaks == nil {
		f.breaks = tr.newBreaks(f.body, f.x)
	}
	if tr.breaks == nil {
		tr.breaks = tr.newBreaks(tr.curve, f.x)
	}
	tr.station(span.lo + span.width()/2) // solves for the unknowns that the breaks depend on
	edges := []float64{span.lo, span.hi}
	for _, b := range []*breaks{f.breaks, tr.breaks} {
		places, err := b.between(span.lo, span.hi, tr.effort)
		if err != nil {
			return nil, err
		}
		edges = append(edges, places...)
	}
	slices.Sort(edges)

	count, shift := thoroughStations, math.Phi-1
	if tr.effort == numeric.Quick {
		count, shift = quickStations, tr.point.shift()
	}
	var list []station
	for i := 1; i < len(edges); i++ {
		piece := interval{edges[i-1], edges[i]}
		if piece.width() <= max(narrowestStretch*span.width(), 8*insideStep(piece.lo, span)) {
			continue
		}
		n := int(math.Ceil(float64(count) * piece.width() / span.width()))
		for k := range n {
			s := tr.station(piece.lo + piece.width()*(float64(k)+0.05+0.9*shift)/float64(n))
			s.beside = piece.width() < 1e-6*span.width()
			s.sizes = !s.beside
			list = append(list, s)
		}
		list = tr.approach(list, piece.lo, piece.width(), insideStep(piece.lo, span), shift)
		list = tr.approach(list, piece.hi, -piece.width(), insideStep(piece.hi, span), shift)
	}
	return list, nil
}

// approach appends stations that come ever closer to an edge, from reach away down to the step.
func (tr *trial) approach(list []station, edge, reach, step, shift float64) []station {
	inReach := true
	add := func(distance float64) {
		var s station
		if inReach = inReach && tr.hastily(func() { s = tr.station(edge + math.Copysign(distance, reach)) }); inReach {
			s.beside, s.sizes = true, false
			list = append(list, s)
		}
	}
	if tr.effort == numeric.Quick {
		add(max(math.Abs(reach)*math.Pow(10, -1-7*shift), 2*step))
	} else {
		for distance := math.Abs(reach) / 200; distance > 2*step; distance /= 8 {
			add(distance)
		}
	}
	if add(step); !inReach {
		return list
	}
	// A value that has settled is no pole's.
	last, before := &list[len(list)-1], list[len(list)-2]
	last.sizes = math.Abs(last.model-before.model) <= 0.01*math.Abs(last.model)
	return list
}

// summit returns the station of greatest height between the two even ones beside the highest, by golden section.
func (tr *trial) summit(stations []station, height func(station) float64) station {
	best := slices.MaxFunc(stations, func(a, b station) int {
		return cmp.Or(cmp.Compare(truthValue(!a.beside), truthValue(!b.beside)), cmp.Compare(height(a), height(b)))
	})
	around := interval{math.Inf(-1), math.Inf(1)}
	for _, s := range stations {
		if s.x < best.x {
			around.lo = max(around.lo, s.x)
		} else if s.x > best.x {
			around.hi = min(around.hi, s.x)
		}
	}
	for i := 0; i < 10 && finite(around.width()) && finite(height(best)); i++ {
		far := around.hi
		if best.x-around.lo > around.hi-best.x {
			far = around.lo
		}
		var s station
		if !tr.hastily(func() { s = tr.station(best.x + (2-math.Phi)*(far-best.x)) }) {
			break
		}
		if height(s) > height(best) {
			s, best = best, s
		}
		if s.x < best.x {
			around.lo = s.x
		} else {
			around.hi = s.x
		}
	}
	return best
}

// shift returns a number from 0 to 1 that differs from point to point.
func (p *Point) shift() float64 {
	var hash uint64
	for _, x := range p.data {
		hash = (hash ^ math.Float64bits(x) ^ hash>>29) * 0x9e3779b97f4a7c15
	}
	return float64(hash>>11) / (1 << 53)
}

// roundPlace moves the variable, which stands where the formula is at fault, to the roundest place that shows that about as plainly.
func (tr *trial) roundPlace(kind finding, difference float64) {
	f, unit := tr.t.profile, tr.t.Range.Unit
	x := f.x.value
	span := interval{tr.eval(f.from), tr.eval(f.to)}
	coarsest := math.Floor(math.Log10(math.Abs(unit.FromSI(span.hi) - unit.FromSI(span.lo))))
	for power := coarsest; power > coarsest-15; power-- {
		grid := math.Pow(10, power)
		for _, round := range []func(float64) float64{math.Round, math.Floor, math.Ceil} {
			place := unit.ToSI(round(unit.FromSI(x)/grid) * grid)
			if place < span.lo || place > span.hi {
				continue
			}
			// On a jump the two sides tell different stories.
			step := insideStep(place, span)
			shows := func(x float64) bool {
				found, d := tr.weighAt(min(max(x, span.lo+step), span.hi-step))
				return found == kind && d >= difference/2
			}
			if found, _ := tr.weighAt(place); found == kind && shows(place-step) && shows(place+step) && shows(place) {
				tr.set(f.x, place)
				return
			}
		}
	}
	tr.set(f.x, x)
}
