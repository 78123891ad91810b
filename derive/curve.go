package derive

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/derive/internal/trace"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/numeric"
)

// A Point is a place in a plot, in the units of its axes.
type Point struct{ X, Y float64 }

// A Curve is what there is to draw of a function.
type Curve struct {
	// Lines are polylines. A jump is a straight step within one; a line ends at
	// a pole, and where the function has no value.
	Lines [][]Point
	// Min and Max are the corners of the box that holds all but the flanks of poles.
	Min, Max Point
	// Reason says why there are no lines, or why they are not the whole truth.
	Reason string
}

// Trace returns the curve of one of part's plots, from the numerical model. If a
// given runs, the curve has gaps where an assumption does not hold. The error is
// as for [Check].
func Trace(ctx context.Context, part *catalog.Part, plot *catalog.Plot) (*Curve, error) {
	m, err := model.Compile(ctx, part)
	if err != nil {
		return nil, err
	}
	curve, err := tracePlot(m, plot)
	if err != nil {
		curve = &Curve{Reason: err.Error()}
	}
	return curve, ctx.Err()
}

func tracePlot(m *model.Model, plot *catalog.Plot) (*Curve, error) {
	var ends [2]float64
	for i, end := range []catalog.Bound{plot.From, plot.To} {
		if ends[i] = end.Quantity.SI(); end.Expr == nil {
			continue
		}
		path, err := m.Path(m.Given(), "", nil, numeric.Thorough, end.Expr)
		if err == nil {
			ends[i], err = path.Value(0, 0)
		}
		if err != nil {
			return nil, fmt.Errorf("the end `%s` has no value: %w", end.Text, err)
		}
	}
	if ends[0] == ends[1] {
		return nil, errors.New("`from` and `to` are equal")
	}
	path, err := m.Path(m.Given(), plot.Over, plot.Assumptions, numeric.Thorough, plot.X.Expr, plot.Y.Expr)
	if err != nil {
		return nil, err
	}
	return follow(path, ends[0], ends[1], plot.XUnit, plot.YUnit), nil
}

// follow traces a path of two formulas, x and y.
func follow(path *model.Path, from, to float64, xUnit, yUnit units.Unit) *Curve {
	var missing error
	traced := trace.Follow(func(t float64) trace.Point {
		y, err := path.Value(1, t)
		x := math.NaN()
		if err == nil {
			x, err = path.Value(0, t)
		}
		if missing == nil || path.Spent() {
			missing = err
		}
		return trace.Point{X: xUnit.FromSI(x), Y: yUnit.FromSI(y)}
	}, from, to, path.Breaks(from, to))

	switch {
	case path.Spent():
		return &Curve{Reason: missing.Error()}
	case traced.Lines == nil && missing != nil:
		return &Curve{Reason: "it has no value anywhere: " + missing.Error()}
	case traced.Lines == nil:
		return &Curve{Reason: "its values are too large for the units of its axes"}
	}
	curve := &Curve{Min: Point(traced.Min), Max: Point(traced.Max)}
	if traced.Rough {
		curve.Reason = "it has more detail than can be drawn"
	}
	for _, line := range traced.Lines {
		points := make([]Point, len(line))
		for i, p := range line {
			points[i] = Point(p)
		}
		curve.Lines = append(curve.Lines, points)
	}
	return curve
}

// A Sweep shows a result as one given runs over its range. For a function its
// own variable runs, and Given is made to describe that.
type Sweep struct {
	Given *catalog.Given // X is in the unit of its value, and Y in the result's
	// Held is where other givens do not have their own values: at a
	// counterexample, so that a formula that is wrong only there is seen to be.
	Held  []Datum
	Model []Point // of the numerical model
	Curve *Curve  // of the numerical model, in the place of those points, for a function without a closed form that holds
	// Formula is the curve of the closed form, and Wrong holds those of the wrong
	// printed formulas. A formula of the wrong dimension has none.
	Formula *Curve
	Wrong   map[*Claim]*Curve
}

// sweepPoints is how many of the model's values a sweep shows.
const sweepPoints = 9

// Sweep runs the given whose range moves r most. It returns nil if none moves
// it. The error is as for [Check].
func (r *Result) Sweep(ctx context.Context) (*Sweep, error) {
	m, err := model.Compile(ctx, r.Part)
	if err != nil {
		return nil, err
	}
	held := byKey(r.firstCounterexample())
	if r.Spec.Range != nil {
		return r.sweepAlong(m, held), ctx.Err()
	}
	base := m.Point(held)
	g := strongestGiven(m, r, base)
	if g == nil {
		return nil, ctx.Err()
	}
	unit := g.Value.Unit()
	s := r.newSweep(g, held, func(e *formulas.Expr) *Curve {
		path, err := m.Path(base, g.Name, r.Spec.Assumptions, numeric.Quick, formulas.Sym(g.Name), e)
		if err != nil {
			return &Curve{Reason: err.Error()}
		}
		return follow(path, g.Min.SI(), g.Max.SI(), unit, r.Spec.Unit)
	})
	low, high := g.Min.SI(), g.Max.SI()
	if r.holds() && s.Formula.Lines != nil { // assumptions may leave only a part of the range
		low, high = unit.ToSI(s.Formula.Min.X), unit.ToSI(s.Formula.Max.X)
	}
	places := stations(g, low, high)
	if q, ok := held[g.Key]; ok && !slices.Contains(places, q.SI()) && q.SI() != g.Value.SI() {
		places = append(places, q.SI()) // a narrow fault may show nowhere else
	}
	for _, x := range places {
		if v, err := m.Value(r.Spec, m.Moved(base, g, x)); err == nil {
			s.Model = append(s.Model, Point{unit.FromSI(x), r.Spec.Unit.FromSI(v.SI)})
		}
	}
	return s, ctx.Err()
}

// newSweep returns the sweep of g without the model's points. Trace gives the curve of a closed form.
func (r *Result) newSweep(g *catalog.Given, held model.Data, trace func(*formulas.Expr) *Curve) *Sweep {
	s := &Sweep{Given: g, Wrong: map[*Claim]*Curve{}}
	for _, other := range r.Part.Givens {
		if q, ok := held[other.Key]; ok && other != g && q.SI() != other.Value.SI() {
			s.Held = append(s.Held, Datum{other.Key, q})
		}
	}
	if form := r.Spec.Formula; form != nil && form.Mismatch == "" {
		s.Formula = trace(form.Expanded)
	}
	for _, c := range r.Printed {
		if form := c.Spec.Formula; c.Verdict == Wrong && form != nil && form.Mismatch == "" {
			s.Wrong[c] = trace(form.Expanded)
		}
	}
	return s
}

// firstCounterexample returns the data that refute r's closed form, or else a printed formula.
func (r *Result) firstCounterexample() []Datum {
	if r.Counterexample != nil {
		return r.Counterexample.Given
	}
	for _, c := range r.Printed {
		if c.Counterexample != nil {
			return c.Counterexample.Given
		}
	}
	return nil
}

// stations returns the values of g, from low to high, at which the model is shown.
func stations(g *catalog.Given, low, high float64) []float64 {
	var list []float64
	for _, q := range g.Choices {
		list = append(list, q.SI())
	}
	for i := 0; g.Choices == nil && i < sweepPoints; i++ {
		if list = append(list, low+(high-low)*float64(i)/(sweepPoints-1)); g.Whole {
			list[i] = math.Round(list[i])
		}
	}
	return slices.Compact(list)
}

// strongestGiven returns the given over whose range the model's value of r
// changes most, the first among equals, or nil if it never changes.
func strongestGiven(m *model.Model, r *Result, base *model.Point) (strongest *catalog.Given) {
	most := 0.0
	atBase, errAtBase := m.Estimate(r.Spec, base)
	for _, g := range m.Uses(r.Spec) {
		if g.Min.SI() == g.Max.SI() {
			continue
		}
		low, high, noise := math.Inf(1), math.Inf(-1), 0.0
		note := func(v model.Value, err error) {
			if err == nil {
				low, high, noise = min(low, v.SI), max(high, v.SI), max(noise, 2*v.Error, 1e-9*math.Abs(v.SI))
			}
		}
		note(atBase, errAtBase)
		for _, x := range stations(g, g.Min.SI(), g.Max.SI()) {
			note(m.Estimate(r.Spec, m.Moved(base, g, x)))
		}
		if high-low > most+noise {
			strongest, most = g, high-low
		}
	}
	return strongest
}
