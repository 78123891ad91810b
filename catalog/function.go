package catalog

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// A Function is an unknown function of one variable. In a formula it is a Call,
// whose argument may be inf if the range runs that far; its derivatives are
// Prime nodes above that Call, or a Diff.
type Function struct {
	Name  string
	About string
	Unit  units.Unit // gives a dimension and a scale, as an Unknown's does
	Range Range
	// Order is its highest derivative in the differential equations, with defines written out. It is at least 1.
	Order int
	Guess *Bound // in the variable; nil if not stated
	// UpToFactor is as for an Unknown.
	UpToFactor bool
	From       string // the earlier part that it came with, if any
	Position

	at       scalar
	absolute node // the key, by which a result is marked too
	settled  bool // the variable's dimension is known
}

// A Range is where the variable of a function runs.
type Range struct {
	// Variable is no name of the part that states the range. It hides any of a later part.
	Variable string
	// Unit has the variable's dimension, and is the one to show it in.
	Unit units.Unit
	// From and To may name unknown numbers. A result has both, and they are
	// finite. An unknown function's To is nil if its solution runs on as far as
	// it is asked for, and may be inf.
	From, To *Bound
	// At is where a result's value is taken, or nil for the middle.
	At *Bound
}

// Infinite reports whether To is inf.
func (r *Range) Infinite() bool {
	return r.To != nil && r.To.Expr != nil && r.To.Expr.Op == formulas.Inf
}

// Place returns a formula, in SI, for where a result's value is taken.
func (r *Range) Place() *formulas.Expr {
	if r.At != nil {
		return r.At.SI()
	}
	sum := r.To.SI()
	if !isZero(r.From.SI()) {
		sum = formulas.New(formulas.Add, r.From.SI(), sum)
	}
	return formulas.New(formulas.Div, sum, formulas.Int(2))
}

func (r *Range) bounds() []*Bound {
	return slices.DeleteFunc([]*Bound{r.From, r.To, r.At}, func(b *Bound) bool { return b == nil })
}

// SI returns b as a formula: its own, or the exact size of its quantity in SI, which has lost its dimension.
func (b *Bound) SI() *formulas.Expr {
	if b.Expr != nil {
		return b.Expr
	}
	size, piPower, exact := b.Quantity.Exact()
	if !exact {
		size = new(big.Rat).SetFloat64(b.Quantity.SI())
	}
	if piPower == 0 {
		return formulas.Rat(size)
	}
	pi := formulas.New(formulas.Pi)
	if piPower != 1 {
		pi = formulas.New(formulas.Pow, pi, formulas.Int(int64(piPower)))
	}
	return formulas.New(formulas.Mul, formulas.Rat(size), pi)
}

func isZero(e *formulas.Expr) bool { return e.Op == formulas.Number && e.Value.Sign() == 0 }

// An ODE is the unknown functions of one part that meet in differential
// equations, directly or through each other. They share one variable and range.
//
// Equations[i] holds the highest derivative of Functions[i]. In them these
// functions are called at the variable itself, or at places that do not depend on
// it, and nothing that jumps is differentiated. The part's other unknown functions
// are called only at fixed places, but those of earlier parts anywhere.
type ODE struct {
	Functions []*Function
	Equations []*Equation
}

// Function returns the unknown function called name, or nil.
func (p *Part) Function(name string) *Function {
	return find(p.Functions, func(f *Function) bool { return f.Name == name })
}

// parameters returns those of the function called name, or nil if it is none.
func (p *Part) parameters(name string) []string {
	if f := p.Function(name); f != nil {
		return []string{f.Range.Variable}
	} else if def := p.Define(name); def != nil {
		return def.Params
	} else if t := p.Table(name); t != nil {
		return t.parameters()
	}
	return nil
}

// within returns p with the variable of r, which may be nil, as one more name.
func (p *Part) within(r *Range) *Part {
	if r == nil {
		return p
	}
	inner := *p
	inner.variable = r.Variable
	return &inner
}

func (d *draft) within(r *Range) *draft {
	inner := *d
	inner.Part = d.Part.within(r)
	return &inner
}

// function reads the unknown function e.
func (b *builder) function(e *entry, d *draft, results []*entry) *Function {
	f := b.fieldsOrShort(e.value, "an unknown", unknownKeys)
	b.refuseKeys(f, "belongs to an unknown number; to choose a solution, bound an unknown number that equals a value of the function", "min", "max")
	b.refuseKeys(f, "belongs to an unknown number, not to a function", "first", "mode")
	if !f["unit"].stated() {
		b.fail(e.key, "the unknown `%s` needs a unit; that of a pure number is 1", e.name)
	}
	if !f["from"].stated() {
		b.fail(e.key, "the unknown function `%s` needs `from`, where `%s` starts, as in `{unit: mm, from: 0, to: L}`", e.name, e.params[0])
	}
	marked := f["absolute"]
	if marked.absent() {
		marked = b.resultMark(e, results)
	}
	read := b.reader(marked)
	unit, hasUnit := read.unmarked().unit(f["unit"])
	span, hasRange := b.readRange(e, f, d, read)
	if !hasUnit || !hasRange || span.From == nil {
		return nil
	}
	read.like = &unit
	return &Function{
		Name: e.name, About: b.prose(f["about"]), Unit: unit, Range: *span, Guess: b.bound(f["guess"], d.within(span), read),
		Position: e.key.position(), at: e.key, absolute: f["absolute"],
	}
}

// refuseKeys reports each of the keys that f has.
func (r *report) refuseKeys(f fields, why string, keys ...string) {
	for _, key := range keys {
		if f[key].stated() {
			r.fail(f[key].scalar(), "`%s` %s", key, why)
		}
	}
}

// readRange reads the keys from, to and at of the function e, as far as they are stated.
func (b *builder) readRange(e *entry, f fields, d *draft, read reader) (r *Range, ok bool) {
	r, ok = &Range{Variable: e.params[0]}, true
	if d.broken[r.Variable] || d.declares(r.Variable) {
		b.failAt(e.key, strings.IndexRune(e.key.text, '(')+1, "`%s` is the variable of `%s`, so it cannot be a given, a define or an unknown too; rename one of them", r.Variable, e.name)
		return r, false
	}
	end := func(key string) *Bound {
		n := f[key]
		if !n.stated() {
			return nil
		}
		if text := strings.TrimLeft(n.Value, "+-−."); text == "inf" || text == "∞" {
			if key == "to" && e.section == unknowns && !strings.ContainsAny(n.Value, "-−") {
				return &Bound{Formula: newFormula(formulas.New(formulas.Inf), n.scalar())}
			}
			b.fail(n.scalar(), "`%s` must be finite here; only an unknown function may run `to: inf`", key)
			ok = false
			return nil
		}
		bound := b.bound(n, d, read)
		ok = ok && bound != nil
		return bound
	}
	r.From, r.To, r.At = end("from"), end("to"), end("at")
	return r, ok
}

// maxMode bounds the eigenvalue that may be asked for.
const maxMode = 1000

// choice reads the keys by which the unknown number u is chosen among solutions.
func (b *builder) choice(u *Unknown, f fields) {
	b.refuseKeys(f, "belongs to an unknown function, which is written with its variable, as in `"+u.Name+"(x)`; a number takes `min` and `max`", "from", "to")
	u.First, _ = b.flag(f["first"])
	s, ok := b.text(f["mode"])
	if !ok {
		return
	}
	var err error
	if u.Mode, err = strconv.Atoi(s.text); err != nil || u.Mode < 1 || u.Mode > maxMode {
		b.fail(s, "`mode` is a whole number from 1 to %d, not `%s`", maxMode, s.text)
		u.Mode = 1
	} else if u.First {
		b.fail(s, "`%s` cannot have both `first` and `mode`; the first eigenvalue is `mode: 1`", u.Name)
	}
}

// freeVariable sets the Variable of e, one of d's own equations.
func (b *builder) freeVariable(d *draft, e *Equation) {
	for ref := range e.Expr.References() {
		switch {
		case ref.Op != formulas.Symbol || !slices.Contains(d.variables, ref.Name) || d.declares(ref.Name) || ref.Name == e.Variable:
		case e.Variable == "":
			e.Variable = ref.Name
		default:
			b.failAt(e.at, ref.Offset, "both `%s` and `%s` are free here; a differential equation has one variable, and a condition none", e.Variable, ref.Name)
			return
		}
	}
}

// bound returns the names that are bound around e.
func (e *Equation) bound() []string {
	if e.Variable == "" {
		return nil
	}
	return []string{e.Variable}
}
