package numeric

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

// attemptWork bounds the pieces that one solution may linearize. A search for
// further ones gets as much again as some hundred solutions like the first.
const attemptWork = 30_000

// maxFunctions bounds the solutions that a search returns.
const maxFunctions = 8

// Solutions returns the distinct solutions for the data, at most 8, that a search
// from several starts finds. A Quick search gives up far sooner.
//
// If there is none the error is ErrNoRoot, ErrNoValue, ErrSingular, a *PlaceError
// for ErrSingularPoint, ErrDivergent if nothing settles toward infinity, or
// ErrNoConvergence if the pieces would be too many.
func (d *Differential) Solutions(data []float64, effort Effort) ([]*Solution, error) {
	if err := d.prepare(); err != nil {
		return nil, err
	}
	p := slices.Concat(d.Guess, data)
	q := &multistart{Differential: d, effort: effort, budget: pick(effort, attemptWork/100, attemptWork/4), setting: setting{p: p, length: d.firstLength(p)}}
	c, err := q.start(q.setting, nil)
	if err == nil && c.isLinear() {
		return q.linear(c)
	}
	q.fromNumbers(q.setting, true)
	pushed := 0
	for _, factor := range [...]float64{-1, 10, 0.1, 3, 1.0 / 3, 100, 0.01, 1e3, 1e-3, -10, -0.1, 1e4, 1e-4, 1e6, 1e-6, 1e9, 1e-9, 0} {
		for ; pushed < len(q.found) && !q.done(); pushed++ {
			q.pushFrom(q.settled[pushed])
		}
		for i := range d.Guess {
			moved := q.setting
			if moved.p = slices.Clone(p); len(q.found) > 0 {
				copy(moved.p, q.found[0].p)
			}
			if moved.p[i] = factor * cmp.Or(moved.p[i], 1); factor != 0 && moved.p[i] == d.confine(i, moved.p[i]) && !q.done() {
				q.fromNumbers(moved, false)
			}
		}
	}
	if len(q.found) == 0 {
		return nil, cmp.Or(q.failure, ErrNoRoot)
	}
	return q.found, nil
}

// A multistart is a search for the solutions of a problem.
type multistart struct {
	*Differential
	setting
	effort  Effort
	budget  int
	found   []*Solution
	settled []*collocation // of each
	failure error          // the most telling
}

func (q *multistart) done() bool {
	return q.budget < 0 || len(q.found) >= maxFunctions
}

// linear solves a linear problem.
func (q *multistart) linear(c *collocation) ([]*Solution, error) {
	q.work = attemptWork
	s, c, err := q.finish(c)
	if err != nil {
		return nil, err
	}
	if q.effort == Thorough && len(c.v) > c.size {
		// Whether the problem is singular depends on solutions that this one may not
		// contain, and that its pieces need not resolve. Other conditions bring them out.
		other, factor := s.setting, 1.0
		for i, w := range c.matrix.weights {
			factor = max(factor, math.Abs(c.v[i])/w)
		}
		for k, row := range c.border {
			other.offsets = append(other.offsets, factor*scatter(k, 0)*c.matrix.rows[row].terms)
		}
		if c, err = q.start(other, s); err == nil {
			_, _, err = c.resolve()
		}
		if err != nil {
			return nil, err
		}
	}
	return []*Solution{s}, nil
}

// start returns a collocation on the pieces of from, and with its values; or, if that is nil, with zeros.
func (d *Differential) start(s setting, from *Solution) (*collocation, error) {
	c, err := d.collocate(s, func(ode int, anchors []float64) []float64 {
		if from == nil {
			return nil
		}
		return from.cuts(ode, anchors[len(anchors)-1])
	})
	if err == nil && from != nil {
		c.sample(from.fill)
	}
	return c, err
}

// attempt runs solve within the budget, and notes why it failed if it does.
func (q *multistart) attempt(c *collocation, solve func(*collocation) (*Solution, *collocation, error)) (*Solution, *collocation) {
	allowed := min(attemptWork/12, q.budget)
	if len(q.found) > 0 {
		allowed = 2 * q.found[0].effort()
	}
	q.work = allowed
	s, c, err := solve(c)
	q.budget -= allowed - q.work + 1
	// These say more than that a start was poor.
	var at *PlaceError
	if errors.As(err, &at) || q.failure == nil && errors.Is(err, ErrDivergent) {
		q.failure = err
	}
	if err != nil {
		return nil, nil
	}
	return s, c
}

// try solves the whole problem from c, and reports whether that gave a solution, new or not.
func (q *multistart) try(c *collocation) bool {
	s, c := q.attempt(c, q.finish)
	if s != nil && !slices.ContainsFunc(q.found, s.matches) {
		// The way to it may have needed more pieces than it does.
		if coarse := q.coarse(s.setting, func(g *mesh, u []float64, x float64) { s.fill(g.functions[0].ode, u, x) }); coarse != nil && len(c.v) > 4*len(coarse.v) && s.shorter == nil {
			if plain, settled := q.attempt(coarse, q.finish); plain != nil && len(settled.v) < len(c.v) && plain.matches(s) {
				s, c = plain, settled
			}
		}
		q.found, q.settled = append(q.found, s), append(q.settled, c)
		q.budget = min(pick(q.effort, 4, 30)*s.effort(), attemptWork)
	}
	return s != nil
}

// fromNumbers looks for a solution with the unknown numbers of s for a start. The
// functions start as the guess, as the polynomials that meet the conditions, as
// zero, and as ramps: of every size, for the first numbers.
func (q *multistart) fromNumbers(s setting, first bool) {
	starts := []func(setting) *collocation{q.guessed, q.polynomial, q.ramp(0)}
	for _, size := range [...]float64{1, -1, 1e3, 1e-3, -1e3, -1e-3, 1e6, 1e-6, 1e9, 1e-9} {
		if first || size == 1 {
			starts = append(starts, q.ramp(size))
		}
	}
	solved := false
	for i, start := range starts {
		if q.done() || solved && (!first || i > 2 && len(q.settled[0].v) > q.settled[0].size) {
			return
		}
		// With the numbers held the problem is simpler, and its solution is a good start.
		for _, held := range q.holdings(s.p) {
			frozen := s
			frozen.held = held
			if c := start(frozen); c != nil {
				if near, _ := q.attempt(c, (*collocation).resolve); near != nil {
					for _, t := range near.tracks {
						t.steps = min(q.budget, attemptWork/12) / 8
						if len(q.found) > 0 {
							t.steps = q.found[0].effort() / 4
						}
					}
					c, err := q.start(s, near)
					for _, t := range near.tracks {
						q.budget -= len(t.pieces)
					}
					solved = err == nil && q.try(c) || solved
					if !first {
						return
					}
					break
				}
			}
		}
		if c := start(s); c != nil && !q.done() {
			solved = q.try(c) || solved
		}
	}
}

// holdings returns some choices of conditions to give way to the unknown numbers: the last in the range first.
func (q *multistart) holdings(p []float64) (choices [][]int) {
	usage := q.usage(p)
	rows, last := make([]int, len(usage)), make([]float64, len(usage))
	for row, used := range usage {
		rows[len(rows)-1-row], last[row] = row, math.Inf(1)
		for k, i := range used {
			if x := q.Readings[i].Place(p); k == 0 || x > last[row] {
				last[row] = x
			}
		}
	}
	slices.SortStableFunc(rows, func(i, j int) int { return cmp.Compare(last[j], last[i]) })
	var choose func(chosen, rest []int)
	choose = func(chosen, rest []int) {
		if len(chosen) == len(q.Guess) {
			choices = append(choices, chosen)
			return
		}
		for i := 0; len(rest)-i >= len(q.Guess)-len(chosen) && len(choices) < 6; i++ {
			choose(append(slices.Clip(chosen), rest[i]), rest[i+1:])
		}
	}
	if len(q.Guess) > 0 {
		choose(nil, rows)
	}
	return choices
}

// coarse returns a collocation of a few pieces, sampled from start, or nil.
func (q *multistart) coarse(s setting, start func(g *mesh, u []float64, x float64)) *collocation {
	c, err := q.collocate(s, func(_ int, anchors []float64) []float64 {
		return []float64{(anchors[0] + anchors[len(anchors)-1]) / 2}
	})
	if err != nil {
		return nil
	}
	c.sample(func(ode int, u []float64, x float64) {
		clear(u)
		start(c.meshes[ode], u, x)
	})
	return c
}

func (q *multistart) guessed(s setting) *collocation {
	if !slices.ContainsFunc(q.ODEs, func(o ODE) bool { return o.Guess != nil }) {
		return nil
	}
	return q.coarse(s, func(g *mesh, u []float64, x float64) {
		if g.Guess != nil {
			g.Guess(&State{X: x, U: u, P: s.p})
		}
		for i, x := range u {
			if !finite(x) {
				u[i] = 0
			}
		}
	})
}

func (q *multistart) polynomial(s setting) *collocation {
	straight := s
	straight.straight = true
	c := q.ramp(0)(straight)
	if c == nil {
		return nil
	}
	line, _ := q.attempt(c, (*collocation).resolve)
	if line == nil {
		return nil
	}
	s.p = line.p
	c, _ = q.start(s, line)
	return c
}

// ramp returns the start at which each function rises from size by half as much.
func (q *multistart) ramp(size float64) func(setting) *collocation {
	return func(s setting) *collocation {
		return q.coarse(s, func(g *mesh, u []float64, x float64) {
			from, length := g.anchors[0], g.anchors[len(g.anchors)-1]-g.anchors[0]
			for _, f := range g.functions {
				if u[f.slot], u[f.slot+1] = size*(1+(x-from)/length/2), size/length/2; length == 0 {
					for k := range f.order {
						u[f.slot+k] = size
					}
				}
			}
		})
	}
}

// pushFrom looks for other solutions from that of c. It starts from shapes that a
// load on the equations would add to it, large enough for their nonlinearity to tell.
func (q *multistart) pushFrom(c *collocation) {
	r := make([]float64, len(c.v))
	if q.work = attemptWork; len(c.v) == c.size || !c.residual(r, c.v) || c.linearize(r) != nil {
		return
	}
	for _, load := range []func(t float64) float64{func(float64) float64 { return 1 }, func(t float64) float64 { return t - 0.45 }} {
		shape := c.correction(c.load(load))
		onset := c.onset(shape)
		for _, factor := range [...]float64{1, -1, 2, -2, 4, -4, 10, -10} {
			if q.done() || !finite(onset) {
				break
			}
			pushed, err := q.collocate(c.setting, func(ode int, _ []float64) []float64 { return c.meshes[ode].cuts })
			if err == nil && len(pushed.v) == len(c.v) {
				c.advance(pushed.v, shape, factor*onset)
				q.try(pushed)
			}
		}
	}
}

// load returns the residuals of a load on each equation, given along the range.
func (c *collocation) load(along func(t float64) float64) []float64 {
	r := make([]float64, len(c.v))
	for _, g := range c.meshes {
		for i, e := range g.elements {
			from, to := g.elements[0].a, g.elements[len(g.elements)-1].b
			for row := range g.tops(r, i) {
				for _, f := range g.functions {
					leading := e.slopesAt(row % nodes)[row/nodes*g.columns()+f.slot+f.order]
					g.tops(r, i)[row] += leading * along((e.visit(row%nodes).X-from)/(to-from)) * cmp.Or(c.scales[f.index], 1) / math.Pow(to-from, float64(f.order))
				}
			}
		}
	}
	return r
}

// onset returns the least multiple of shape at which the equations are far from linear, or +Inf.
func (c *collocation) onset(shape []float64) float64 {
	kept, r, v := c.scales, make([]float64, len(c.v)), make([]float64, len(c.v))
	defer func() {
		c.scales = kept
		c.residual(r, c.v)
	}()
	sizes := c.sizes(shape)
	bends := func(multiple float64) bool {
		for i, x := range shape {
			v[i] = c.v[i] + multiple*x
		}
		if !c.residual(r, v) {
			return true
		}
		back := c.correction(r)
		for i, x := range shape {
			back[i] += multiple * x
		}
		c.scales = nil
		for i, size := range sizes {
			c.scales = append(c.scales, max(multiple*size, 1e-6*kept[i]))
		}
		return !(c.norm(back) < 0.5)
	}
	low, high := 0x1p-60, 0x1p60
	if !bends(high) {
		return math.Inf(1)
	}
	for high > 1.5*low {
		if middle := math.Sqrt(low * high); bends(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}
