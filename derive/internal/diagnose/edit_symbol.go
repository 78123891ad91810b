package diagnose

import (
	"slices"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
)

// The rules for symbols and whole terms.

// namesAt returns the symbols that could stand at s.
func (ed *editor) namesAt(s *site) []string { return slices.Concat(s.bound, ed.symbols) }

// replaceSymbols puts another symbol for one: at one place, or throughout.
func replaceSymbols(ed *editor, s *site) {
	if s.Op != formulas.Symbol {
		return
	}
	for _, name := range ed.namesAt(s) {
		if ed.done() {
			return
		}
		explanation := s.Name + " should be " + name
		ed.offer(Symbol, s, formulas.Sym(name), explanation)
		ed.rewrite(ed.sites[0].Substitute(map[string]*formulas.Expr{s.Name: formulas.Sym(name)}), explanation+" throughout")
	}
}

// swapNames exchanges two symbols throughout.
func swapNames(ed *editor, s *site) {
	if s.parent != nil {
		return
	}
	for i, a := range ed.names {
		for _, b := range ed.names[i+1:] {
			if ed.done() {
				return
			}
			ed.rewrite(s.Substitute(map[string]*formulas.Expr{a: formulas.Sym(b), b: formulas.Sym(a)}), a+" and "+b+" are swapped")
		}
	}
}

// swapOccurrences exchanges s with one later symbol.
func swapOccurrences(ed *editor, s *site) {
	if s.Op != formulas.Symbol {
		return
	}
	for _, t := range ed.sites[slices.Index(ed.sites, s)+1:] {
		if t.Op != formulas.Symbol || t.Name == s.Name || !slices.Equal(s.bound, t.bound) || ed.done() {
			continue
		}
		// The two lie under different arguments of their nearest common ancestor.
		left, right := s, t
		for !left.parent.holds(t) {
			left = left.parent
		}
		for right.parent != left.parent {
			right = right.parent
		}
		top := left.parent
		swapped := tree.WithArg(tree.WithArg(top.Expr, left.index, s.within(left, t.Expr)), right.index, t.within(right, s.Expr))
		ed.offer(Symbol, top, swapped, s.Name+" and "+t.Name+" are swapped"+top.in("in"))
	}
}

// holds reports whether t is at or below s.
func (s *site) holds(t *site) bool {
	for t != nil && t != s {
		t = t.parent
	}
	return t == s
}

// rewrite offers a change of symbols in the whole formula, and blames the
// smallest piece that holds all that changed.
func (ed *editor) rewrite(result *formulas.Expr, explanation string) {
	s := ed.sites[0]
	for s.Name == result.Name {
		changed := slices.DeleteFunc(slices.Clone(s.kids), func(kid *site) bool { return kid.Same(result.Args[kid.index]) })
		if len(changed) != 1 {
			break
		}
		s, result = changed[0], result.Args[changed[0].index]
	}
	ed.offer(Symbol, s, result, explanation)
}

// dropSymbols takes a factor out of its product.
func dropSymbols(ed *editor, s *site) {
	if s.under(formulas.Mul, formulas.Div) && !tree.IsProduct(s.Expr) && !s.isExponent() {
		ed.offer(causeOfLosing(s), s.parent, withoutFactor(s), s.String()+" does not belong"+s.parent.in("in"))
	}
}

func causeOfLosing(s *site) Cause {
	if tree.IsConstant(s.Expr) && s.under(formulas.Mul, formulas.Div) {
		return Factor
	}
	return Symbol
}

// insertSymbols supplies a symbol, or its square, that a term has lost.
func insertSymbols(ed *editor, s *site) {
	if !s.isTerm() {
		return
	}
	for _, name := range ed.namesAt(s) {
		ed.supply(Symbol, s, formulas.Sym(name))
		ed.supply(Symbol, s, formulas.New(formulas.Pow, formulas.Sym(name), formulas.Int(2)))
	}
}

func dropTerms(ed *editor, s *site) {
	if !s.under(formulas.Add, formulas.Sub) || !s.isTerm() {
		return
	}
	rest := s.parent.Args[1-s.index]
	if s.under(formulas.Sub) && s.index == 0 {
		rest = negated(rest)
	}
	ed.offer(Symbol, s.parent, rest, "the term "+s.String()+" does not belong")
}

// insertTerms supplies a symbol, or a 1, that a sum has lost.
func insertTerms(ed *editor, s *site) {
	if s.under(formulas.Add, formulas.Sub) || !s.isTerm() && !tree.IsSum(s.Expr) && s.Op != formulas.Symbol {
		return
	}
	add := func(term *formulas.Expr) {
		if tree.IsInt(s.Expr, 0) {
			ed.offer(Symbol, s, term, "")
			ed.offer(Symbol, s, negated(term), "")
		}
		ed.offer(Symbol, s, formulas.New(formulas.Add, s.Expr, term), "")
		ed.offer(Symbol, s, formulas.New(formulas.Sub, s.Expr, term), "")
		ed.offer(Symbol, s, formulas.New(formulas.Sub, term, s.Expr), "")
	}
	add(formulas.Int(1))
	for _, name := range ed.namesAt(s) {
		add(formulas.Sym(name))
	}
}
