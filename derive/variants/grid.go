package variants

import (
	"math/big"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas/units"
)

// A grid is the values that a given is drawn from.
type grid struct {
	listed []units.Quantity // if there are no runs
	runs   []run
	unit   units.Unit
	made   map[uint64]units.Quantity
}

// A run is count numbers, evenly spaced.
type run struct {
	first, step *big.Rat
	count       uint64
}

// A fineness says how many values a given without a step is drawn from. The
// roundest numbers are used up before any others.
type fineness int

const (
	coarse fineness = iota
	medium
	fine
)

// intervals is how many steps at least divide a range, as far as three digits allow.
var intervals = [...]int64{coarse: 10, medium: 40, fine: 1000}

func newGrid(g *catalog.Given, f fineness) *grid {
	gr := &grid{unit: g.Value.Unit(), made: map[uint64]units.Quantity{}}
	switch {
	case len(g.Choices) > 0:
		gr.listed = distinct(g.Choices)
		return gr
	case g.Min.SI() == g.Max.SI():
		return only(g.Min)
	case g.Step != nil:
		gr.stepped(g)
	case g.Whole:
		gr.counted(g, f)
	default:
		gr.rounded(g, f)
	}
	if gr.size() == 0 {
		return only(g.Value)
	}
	return gr
}

func only(q units.Quantity) *grid { return &grid{listed: []units.Quantity{q}} }

func distinct(list []units.Quantity) []units.Quantity {
	var out []units.Quantity
	for _, q := range list {
		if !slices.ContainsFunc(out, func(other units.Quantity) bool { return other.SI() == q.SI() }) {
			out = append(out, q)
		}
	}
	return out
}

func (gr *grid) size() uint64 {
	n := uint64(len(gr.listed))
	for _, r := range gr.runs {
		n += r.count
	}
	return n
}

// at returns the value with index i, which is below the grid's size.
func (gr *grid) at(i uint64) units.Quantity {
	if gr.runs == nil {
		return gr.listed[i]
	}
	q, ok := gr.made[i]
	if !ok {
		runs, k := gr.runs, i
		for ; k >= runs[0].count; runs = runs[1:] {
			k -= runs[0].count
		}
		x := times(new(big.Int).SetUint64(k), runs[0].step)
		q = units.New(x.Add(x, runs[0].first), gr.unit)
		gr.made[i] = q
	}
	return q
}

// add adds the numbers origin + k*step from low to high.
func (gr *grid) add(low, high, origin, step *big.Rat) {
	from, to := ceil(over(minus(low, origin), step)), floor(over(minus(high, origin), step))
	count := new(big.Int).Sub(to, from)
	if count.Add(count, big.NewInt(1)); count.Sign() <= 0 {
		return
	}
	if count.BitLen() > 60 { // a step this fine is no grid at all, so take every tenth
		gr.add(low, high, origin, times(big.NewInt(10), step))
		return
	}
	first := times(from, step)
	gr.runs = append(gr.runs, run{first.Add(first, origin), step, count.Uint64()})
}

// stepped lays out the author's grid.
func (gr *grid) stepped(g *catalog.Given) {
	step := numberIn(*g.Step, difference(gr.unit))
	if decimal(toFloat(step), 4).Cmp(step) != 0 { // feet in steps of an inch are shown in inches
		step, gr.unit = g.Step.Number(), like(g.Step.Unit(), gr.unit)
	}
	value, low, high := numberIn(g.Value, gr.unit), numberIn(g.Min, gr.unit), numberIn(g.Max, gr.unit)
	origin := new(big.Rat)
	switch {
	case over(minus(value, low), step).IsInt():
		origin = low
	case over(value, step).IsInt() || over(low, step).IsInt():
	case !hasDefaultMin(g):
		origin = low
	}
	gr.add(low, high, origin, step)
}

// counted lays out the values of a count, which are round ones if there are many.
func (gr *grid) counted(g *catalog.Given, f fineness) {
	low, high := g.Min.Number(), g.Max.Number()
	step := slices.MaxFunc([]*big.Rat{roundStep(low, high, 2*intervals[f]), big.NewRat(1, 1)}, (*big.Rat).Cmp)
	gr.add(low, high, new(big.Rat), step)
}

// hasDefaultMin reports whether g's least value looks like one that its author did not choose.
func hasDefaultMin(g *catalog.Given) bool {
	share := trusted(g.Min.SI() / g.Value.SI())
	return share == 0.5 || share == 2 || share == 0.9 && g.Value.Unit().IsAbsolute()
}

// difference returns u as the unit of a difference, if it is that of a thermometer's reading.
func difference(u units.Unit) units.Unit {
	if !u.IsAbsolute() {
		return u
	}
	plain, _ := units.ParseUnit(u.String()) // it was read once
	return plain
}

// like returns u as the unit of a thermometer's reading, if model is one.
func like(u, model units.Unit) units.Unit {
	if model.IsAbsolute() {
		u, _ = u.Absolute()
	}
	return u
}

// rounded lays out numbers of two or three significant digits.
func (gr *grid) rounded(g *catalog.Given, f fineness) {
	low, high, origin := numberIn(g.Min, gr.unit), numberIn(g.Max, gr.unit), new(big.Rat)
	if low.Cmp(high) == 0 {
		return
	}
	step := roundStep(low, high, intervals[f])
	one := big.NewRat(1, 1)
	switch {
	case gr.unit.IsAbsolute():
		gr.add(low, high, origin, step)
	case f == coarse && isCount(g.Value) && step.Cmp(one) < 0 && minus(high, low).Cmp(big.NewRat(3, 1)) >= 0 && low.Sign() > 0:
		gr.add(low, high, origin, one)
	case low.Sign()*high.Sign() <= 0: // a load of zero is no load
		gr.add(low, new(big.Rat).Neg(step), origin, step)
		gr.add(step, high, origin, step)
	case over(high, low).Cmp(big.NewRat(30, 1)) > 0:
		gr.decades(low, high, f)
	case over(low, high).Cmp(big.NewRat(30, 1)) > 0:
		gr.decades(high.Neg(high), low.Neg(low), f)
		for i, r := range gr.runs {
			gr.runs[i] = run{new(big.Rat).Neg(r.first), new(big.Rat).Neg(r.step), r.count}
		}
	default:
		gr.add(low, high, origin, step)
	}
}

// isCount reports whether q is written as a whole pure number, as a number of bolts is.
func isCount(q units.Quantity) bool { return q.String() == q.Number().Num().String() }

// decades gives each power of ten of a wide range an equal share of the draws.
func (gr *grid) decades(low, high *big.Rat, f fineness) {
	for n := decade(low); n <= decade(high); n++ {
		from, next := powerOfTen(n), powerOfTen(n+1)
		step := roundStep(from, times(big.NewInt(9), from), intervals[f])
		to := slices.MinFunc([]*big.Rat{minus(next, step), high}, (*big.Rat).Cmp)
		gr.add(slices.MaxFunc([]*big.Rat{from, low}, (*big.Rat).Cmp), to, new(big.Rat), step)
	}
}

// roundStep returns the largest of ..., 5, 2, 1, 0.5, ... that divides the range
// into n intervals. It stops at the third digit unless the range is narrower than that.
func roundStep(low, high *big.Rat, n int64) *big.Rat {
	span := minus(high, low)
	top := slices.MaxFunc([]*big.Rat{new(big.Rat).Abs(low), new(big.Rat).Abs(high)}, (*big.Rat).Cmp)
	third := decade(top) - 2
	if top.Cmp(powerOfTen(decade(top))) == 0 { // 100 has no more digits than 99.9
		third--
	}
	for power := decade(span); ; power-- {
		for _, lead := range []int64{5, 2, 1} {
			step := times(big.NewInt(lead), powerOfTen(power))
			fits := floor(over(span, step)).Int64()
			if fits >= n || fits >= 2 && power == third && lead == 1 || fits >= 4 && power < third {
				return step
			}
		}
	}
}
