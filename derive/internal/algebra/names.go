package algebra

import (
	"slices"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/formulas"
)

// symbol returns the value of a parameter, a bound name, a define, a given or an unknown.
func symbol(in env, e *formulas.Expr) exact.Value {
	for b := in.names; b != nil; b = b.outer {
		if b.name == e.Name {
			return b.v
		}
	}
	m, start := in.se.model, in.w.Mark()
	if g := m.givens[e.Name]; g != nil {
		if v := in.se.inserted(g); v != nil {
			return *v
		}
		return in.w.Resolve(in.se.leaf(e.Name).Value())
	}
	var v exact.Value
	if d := m.defines[e.Name]; d != nil {
		v = define(in, d)
	} else {
		v = in.w.Resolve(in.se.leaf(e.Name).Value())
	}
	if part := m.from(e.Name); part != "" {
		// How an earlier part came to it belongs in that part's trace.
		in.w.Backtrack(start, exact.TraceLayer)
		recordQuotation(in, part, e.Name, v)
	}
	return v
}

func call(in env, e *formulas.Expr) exact.Value {
	if t := in.se.model.part.Table(e.Name); t != nil {
		return lookUp(in, t, e)
	}
	if f := in.se.model.functions[e.Name]; f != nil {
		return functionAt(in, f, 0, e.Args[0])
	}
	d := in.se.model.defines[e.Name]
	var args *binding
	for i, name := range d.Params {
		args = &binding{name, in.eval(e.Args[i]), args}
	}
	return in.under(args).eval(d.Expr)
}

// An evaluated define is its value, and the trace that led there.
type evaluated struct {
	known  bool
	solved exact.LeafSet // at the time; the value is out of date once there are more
	v      exact.Value
	trace  []entry
}

// define returns the value of d, which has no parameters.
func define(in env, d *catalog.Define) exact.Value {
	se := in.se
	if se.defines[d] == nil {
		se.defines[d] = &evaluated{}
	}
	memo := se.defines[d]
	if memo.known && memo.solved == in.w.Solved {
		recordAgain(in, memo.trace)
		return memo.v
	}
	before := len(se.trace)
	v := abbreviate(in, d, in.under(nil).eval(d.Expr))
	exact.Set(in.w, memo, evaluated{true, in.w.Solved, v, slices.Clone(se.trace[before:])})
	return v
}

// A derivation may keep a define such as an area by its name, as a book does. The
// name is then an abbreviation: a leaf of which the algebra knows the sign and the
// range, but not the formula, so whatever is derived holds for the define too.

// abbreviate returns the leaf for d, whose value is v, if d is kept by its name, and otherwise v.
// An earlier part's define goes by the name of this part's, if they are equal.
func abbreviate(in env, d *catalog.Define, v exact.Value) exact.Value {
	w, keep := in.w, in.se.keep
	i := slices.IndexFunc(keep, func(own *catalog.Define) bool { return own == d || d.Name == d.From+"."+own.Name })
	if i < 0 || v.IsNumber() || v.Var() != nil {
		return v
	}
	meaning := w.Unabbreviated(v)
	if keep[i] != d {
		if own := define(in, keep[i]); w.Unabbreviated(own).Same(meaning) {
			return own
		}
		return v
	}
	v = w.Store.Abbreviation(d.Name, meaning).Value()
	// Once its sign is known, that of a sum of such names is plain.
	w.Signs(v, exact.Positive, exact.Negative)
	return v
}

// nameSums finds which of defines are sums, such as a whole length, and are not kept as
// leaves. They are written by their names all the same, wherever they turn up.
func nameSums(in env, defines []*catalog.Define) {
	for _, d := range defines {
		start := in.w.Mark()
		exact.Catch(func() {
			if v := define(in, d); len(v.Factors) == 1 && v.Factors[0].Exp == 1 && v.Var() == nil && v.Coeff.Abs().Is(1) {
				in.se.printer().NamedSums[v.Factors[0].Atom] = express.NamedSum{Name: d.Name, Negated: v.Coeff.Sign() < 0}
			}
		})
		in.w.Backtrack(start, exact.AllLayers)
	}
}

// keepable lists the defines that the closed form of any result of the part may name.
func (m *model) keepable() (list []*catalog.Define) {
	barred := map[*catalog.Define]bool{}
	var isBarred func(d *catalog.Define) bool
	isBarred = func(d *catalog.Define) bool {
		if _, known := barred[d]; !known {
			// In a closed form the name of a result stands for what the file states.
			barred[d] = m.part.Result(d.Name) != nil || d.From != ""
			for ref := range d.Expr.References(d.Params...) {
				barred[d] = barred[d] || m.from(ref.Name) != "" || m.defines[ref.Name] != nil && isBarred(m.defines[ref.Name])
			}
		}
		return barred[d]
	}
	used := map[*catalog.Define]bool{}
	var visit func(e *formulas.Expr, bound ...string)
	visit = func(e *formulas.Expr, bound ...string) {
		for ref := range e.References(bound...) {
			if d := m.defines[ref.Name]; d != nil && !used[d] {
				used[d] = true
				visit(d.Expr, d.Params...)
			}
		}
	}
	for _, r := range m.part.Results {
		visit(m.symbol(r.Name))
	}
	for _, e := range m.part.Equations {
		visit(e.Expr)
	}
	for _, d := range m.part.Defines {
		uses := m.reach(d.Expr, d.Params...)
		isPlain := len(d.Params) == 0 && uses.countUnknown() == 0 && !uses.binds && !uses.chooses
		if isPlain && len(uses.givens) > 0 && used[d] && !isBarred(d) {
			list = append(list, d)
		}
	}
	return list
}
