package express

import (
	"slices"

	"github.com/derive/derive/derive/internal/algebra/exact"
	"github.com/derive/derive/formulas"
)

// A Piece is the value that something has in one case.
type Piece struct {
	Case  exact.Snapshot
	Value exact.Value
}

// Distinct lists the values of pieces, each once.
func Distinct(pieces []Piece) (list []exact.Value) {
	for _, g := range pieces {
		if !slices.ContainsFunc(list, g.Value.Same) {
			list = append(list, g.Value)
		}
	}
	return list
}

// Piecewise returns one formula for pieces, with min, max, abs or if. Unlike the rest of
// the package it proves signs, and fails if pieces that differ cannot be told apart. If
// lenient, a piece that may reach the boundary of a test counts as on one side of it. That
// gives a shorter formula, which the caller must then confirm.
func (p *Printer) Piecewise(pieces []Piece, lenient bool) *formulas.Expr {
	w, values := p.Workspace, Distinct(pieces)
	if len(values) == 1 {
		return p.Expr(values[0])
	}
	offset := commonTerms(values)
	pieces = slices.Clone(pieces)
	for i := range pieces {
		pieces[i].Value = pieces[i].Value.Sub(offset)
	}
	values = Distinct(pieces)
	common := positiveFactor(w, values)
	if !slices.ContainsFunc(values, func(v exact.Value) bool { return w.Sampled(v)&exact.Positive != 0 }) {
		common = common.Neg()
	}
	e, wr := choice(p, pieces, common, lenient), newWriter(p)
	scaled := wr.monomialTerm(wr.recombine(common).Mul(wr.display(e, exact.One)))
	return slices.Concat(sum{scaled}, newWriter(p).sumOf(offset)).expr()
}

// commonTerms returns the sum of the plain terms that all of values have.
func commonTerms(values []exact.Value) exact.Value {
	shared := slices.DeleteFunc(values[0].Summands(), func(t exact.Value) bool {
		return t.Size() > len(t.Factors) || len(t.Vars((*exact.Var).IsKernel)) > 0
	})
	for _, v := range values[1:] {
		terms := v.Summands()
		shared = slices.DeleteFunc(shared, func(t exact.Value) bool { return !slices.ContainsFunc(terms, t.Same) })
	}
	offset := exact.Sum(shared...)
	if slices.ContainsFunc(values, func(v exact.Value) bool { return weight(v.Sub(offset)) >= weight(v) }) {
		return exact.Value{}
	}
	return offset
}

// positiveFactor returns the part of the common factor of values that is plainly positive.
func positiveFactor(w *exact.Workspace, values []exact.Value) exact.Value {
	common := commonFactor(values)
	positive, _ := common.Partition(func(f exact.Power) bool {
		// Where one of the values is zero, a function in the others may have no value.
		return w.ProvesQuickly(f.Atom.Value(), exact.Positive) &&
			(!slices.ContainsFunc(values, exact.Value.IsZero) || len(f.Atom.Value().Vars((*exact.Var).IsKernel)) == 0)
	})
	return positive.Scale(common.Coeff)
}

// choice returns a formula for pieces over a common factor, whose atoms are positive.
func choice(p *Printer, pieces []Piece, common exact.Value, lenient bool) *formulas.Expr {
	values := Distinct(pieces)
	var args []*formulas.Expr
	for _, v := range values {
		args = append(args, p.Expr(v.Div(common)))
	}
	if len(values) == 1 {
		return args[0]
	}
	switch order := exact.NonNegative.Times(exact.SignOf(common.Coeff)); {
	case isExtreme(p.Workspace, pieces, values, order):
		return formulas.New(formulas.Min, args...)
	case !isExtreme(p.Workspace, pieces, values, order.Times(exact.Negative)):
		test, yes, no := separate(p.Workspace, pieces, lenient)
		return formulas.New(formulas.If, p.Inequality(test.Value, test.Signs), choice(p, yes, common, lenient), choice(p, no, common, lenient))
	case len(values) == 2 && values[0].Same(values[1].Neg()):
		return formulas.New(formulas.Abs, slices.MinFunc(args, func(a, b *formulas.Expr) int { return Size(a) - Size(b) }))
	}
	return formulas.New(formulas.Max, args...)
}

// isExtreme reports whether, in each piece, each of values less its own has the signs want.
func isExtreme(w *exact.Workspace, pieces []Piece, values []exact.Value, want exact.Signs) bool {
	start := w.Mark()
	for _, g := range pieces {
		if !g.Case.Satisfies(w, func() bool {
			return !slices.ContainsFunc(values, func(v exact.Value) bool { return !w.Proves(w.Import(v).Sub(w.Resolve(g.Value)), want) })
		}) {
			w.Backtrack(start, exact.AllLayers)
			return false
		}
	}
	return true
}

// separate finds the test that best divides pieces. Those that it leaves in doubt go on both sides.
func separate(w *exact.Workspace, pieces []Piece, lenient bool) (test *exact.Fact, yes, no []Piece) {
	cases := make([]exact.Snapshot, len(pieces))
	for i, g := range pieces {
		cases[i] = g.Case
	}
	tests := exact.Tests(w, cases...)
	known := make([][]exact.Signs, len(pieces))
	for i, c := range cases {
		known[i] = make([]exact.Signs, len(tests)) // none, where a test may have no value
		c.Satisfies(w, func() bool {
			for j, t := range tests {
				w.TryUnsplit(func() { known[i][j] = w.Signs(w.Import(t.Value), t.Signs, exact.AnySign&^t.Signs) })
			}
			return true
		})
	}
	least := 0
	for j, t := range tests {
		if slices.ContainsFunc(known, func(row []exact.Signs) bool { return row[j] == 0 }) {
			continue
		}
		var holds, fails []Piece
		for i, g := range pieces {
			// Neighbours that share a boundary mostly agree on it.
			s := known[i][j]
			if lenient && s != exact.Zero && t.Signs != exact.Zero && t.Signs != exact.NonZero {
				s &^= exact.Zero
			}
			if s&t.Signs != 0 {
				holds = append(holds, g)
			}
			if !s.Within(t.Signs) {
				fails = append(fails, g)
			}
		}
		cost := 1000*(len(Distinct(holds))+len(Distinct(fails))) + t.Value.Size()
		if len(holds) < len(pieces) && len(fails) < len(pieces) && (test == nil || cost < least) {
			test, yes, no, least = t, holds, fails, cost
		}
	}
	if test == nil {
		exact.Fail("the model has several solutions")
	}
	return test, yes, no
}

// Unsplit returns a value that stands for op of args: a min, a max or an abs that could
// otherwise be had only case by case. A formula is shorter with it in place, if nothing
// else hangs on the choice.
func (p *Printer) Unsplit(op formulas.Op, args ...exact.Value) exact.Value {
	w := p.Workspace
	common, e := positiveFactor(w, args), formulas.New(op)
	var deps exact.LeafSet
	for i, arg := range args {
		args[i] = arg.Div(common)
		e.Args, deps = append(e.Args, p.Expr(args[i])), deps.Or(arg.Deps())
	}
	whole, sign := w.Store.Extreme(e, args, deps).Value(), exact.AnySign
	if !slices.ContainsFunc(args, func(v exact.Value) bool { return !w.ProvesQuickly(v, exact.Positive) }) {
		sign = exact.Positive
	} else if op == formulas.Abs {
		sign = exact.NonNegative
	}
	w.Assume(whole, sign, exact.FromAssumption, nil)
	return common.Mul(whole)
}
