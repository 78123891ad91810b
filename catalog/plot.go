package catalog

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

func (b *builder) plot(e *entry, d *draft) *Plot {
	f := e.fields
	for _, key := range []string{"x", "y", "from", "to"} {
		if !f[key].stated() {
			b.fail(e.key, "the plot needs `%s`; every plot has x, y, from and to", key)
			return nil
		}
	}
	p := &Plot{Title: e.name, Position: e.key.position()}
	var okX, okY bool
	p.X, okX = b.formula(f["x"], e.key)
	p.Y, okY = b.formula(f["y"], e.key)
	over := p.X
	if f["over"].stated() {
		over, _ = b.formula(f["over"], e.key)
	}
	if over.Expr == nil {
		return nil
	}
	if over.Expr.Op != formulas.Symbol {
		b.fail(over.at, "`over` must give the name that runs, unless `x` is just that name")
		return nil
	}
	p.Over = over.Expr.Name

	read := b.reader(f["absolute"])
	p.absolute, p.marked = read.absolute, read.marked
	if g := d.Given(p.Over); g != nil {
		read.absolute, read.marked = g.Value.Unit().IsAbsolute(), true
		read.like = new(g.Value.Unit())
	}
	from, to := b.bound(f["from"], d, read), b.bound(f["to"], d, read)
	if read.like != nil {
		b.boundsInUnit(p.Over, *read.like, from, to)
	}
	p.XUnit, p.hasXUnit = read.unmarked().unit(f["x_unit"])
	p.YUnit, p.hasYUnit = read.unmarked().unit(f["y_unit"])
	if !okX || !okY || from == nil || to == nil {
		return nil
	}
	p.From, p.To = *from, *to
	return p
}

// checkPlot checks the dimensions of p, and gives an axis without a unit SI's.
func (b *builder) checkPlot(d *draft, p *Plot) {
	var over units.Dimension
	g := d.Given(p.Over)
	known := g != nil
	if known {
		over = g.Value.Unit().Dimension()
	}
	for _, end := range []*Bound{&p.From, &p.To} {
		if have, free := b.boundDimension(d, end); !free && known && have != over {
			b.fail(end.at, "`%s` is %s, but `%s` is %s", end.Text, have.Describe(), p.Over, over.Describe())
		} else if !free {
			over, known = have, true
		}
	}
	// The running name gets a spelling that no define can use.
	const runs = "(over)"
	scope := formulas.Scope{Dimensions: maps.Clone(d.scope.Dimensions), Definitions: d.scope.Definitions, Signatures: d.scope.Signatures}
	scope.Dimensions[runs] = over
	axis := func(f Formula, unit *units.Unit, stated bool) {
		have, free, err := scope.Dimension(f.Expr.Substitute(map[string]*formulas.Expr{p.Over: formulas.Sym(runs)}))
		b.dimensionError(d, f, err)
		if !stated {
			*unit = units.SI(have)
		} else if err == nil && !free && have != unit.Dimension() {
			b.fail(f.at, "`%s` is %s, but its axis is in `%s`, which measures %s", f.Text, have.Describe(), *unit, unit.Dimension().Describe())
		}
	}
	axis(p.X, &p.XUnit, p.hasXUnit)
	axis(p.Y, &p.YUnit, p.hasYUnit)

	if len(b.errors) == 0 && !d.movesWith(p.Y.Expr, p.Over) && !d.movesWith(p.X.Expr, p.Over) {
		b.fail(p.X.at, "neither `x` nor `y` depends on `%s`, so the plot is a point", p.Over)
	} else if len(b.errors) == 0 && g == nil && d.declares(p.Over) && !d.movesWith(p.Y.Expr, p.Over) && d.reach(p.Y.Expr)[p.Over] {
		b.warnAt(p.Y.at, 0, "`%s` runs, but is no given and does not reach into `%s`, which stays constant; let a given run, with `over`", p.Over, p.Y.Text)
	}
}

// movesWith reports whether e depends on a plot's running name. Only a given reaches into defines and equations.
func (p *Part) movesWith(e *formulas.Expr, over string) bool {
	for ref := range e.References() {
		if ref.Op == formulas.Symbol && ref.Name == over {
			return true
		}
	}
	return p.Given(over) != nil && p.reach(e)[over]
}

// finishPlot settles what needs the whole part: the assumptions, and which axes are thermometer readings.
func (p *Part) finishPlot(plot *Plot) {
	r := readings{p, map[string]bool{}}
	own := map[string]bool{}
	if p.Given(plot.Over) != nil {
		plot.Assumptions = p.assumptionsFor(formulas.New(formulas.And, plot.X.Expr, plot.Y.Expr))
	} else {
		own[plot.Over] = slices.ContainsFunc([]Bound{plot.From, plot.To}, func(end Bound) bool {
			return end.Quantity.Unit().IsAbsolute() || end.Expr != nil && r.is(end.Expr, nil)
		})
	}
	axis := func(e *formulas.Expr, unit *units.Unit) {
		isReading := r.is(e, own)
		if plot.marked && (e.Op != formulas.Symbol || p.Given(e.Name) == nil) {
			isReading = plot.absolute
		}
		if reading, plain := unit.Absolute(); plain && isReading {
			*unit = reading
		}
	}
	axis(plot.X.Expr, &plot.XUnit)
	axis(plot.Y.Expr, &plot.YUnit)
}

// readings tells temperatures that are thermometer readings from differences.
type readings struct {
	*Part
	known map[string]bool // by a define's name and which of its arguments are readings
}

// is reports whether e rests on a reading in another way than by the difference
// of two, or by a slope. Local says so of the names that hide the part's.
func (r readings) is(e *formulas.Expr, local map[string]bool) bool {
	if isReading, hidden := local[e.Name]; hidden && e.Op == formulas.Symbol {
		return isReading
	}
	var args []bool
	for _, arg := range e.Args {
		args = append(args, r.is(arg, local))
	}
	switch e.Op {
	case formulas.Sub:
		return args[0] && !args[1]
	case formulas.If:
		return args[1] || args[2]
	case formulas.Diff, formulas.Prime, formulas.Exp, formulas.Ln, formulas.Log10:
		return false
	case formulas.Symbol, formulas.Call:
		return r.named(e.Name, args)
	}
	return slices.Contains(args, true)
}

func (r readings) named(name string, args []bool) bool {
	if g := r.Given(name); g != nil {
		return g.Value.Unit().IsAbsolute()
	}
	if result := r.Result(name); result != nil && result.Unit.IsAbsolute() {
		return true
	}
	if u := r.Unknown(name); u != nil {
		return u.Unit.IsAbsolute() || slices.ContainsFunc([]*Bound{u.Min, u.Max}, func(b *Bound) bool { return b != nil && b.Quantity.Unit().IsAbsolute() })
	}
	if t := r.Table(name); t != nil {
		return t.Values.Unit.IsAbsolute()
	}
	if f := r.Function(name); f != nil {
		return f.absolute.stated() && strings.EqualFold(f.absolute.Value, "true")
	}
	key := fmt.Sprint(name, args)
	if _, seen := r.known[key]; !seen {
		r.known[key] = false // ends a cycle, which is reported elsewhere
		if d := r.Define(name); d != nil && len(d.Params) == len(args) {
			params := map[string]bool{}
			for i, param := range d.Params {
				params[param] = args[i]
			}
			r.known[key] = r.is(d.Expr, params)
		}
	}
	return r.known[key]
}
