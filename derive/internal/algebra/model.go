package algebra

import (
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/formulas"
)

// A model is a part with its names indexed.
type model struct {
	part    *catalog.Part
	defines map[string]*catalog.Define
	// givens maps each name of a datum, such as "P" and "a.P", to one Given.
	givens   map[string]*catalog.Given
	unknowns map[string]*catalog.Unknown
	rank     map[string]int // the order of declaration, which is that of the terms of a sum
	places   map[string]int // see place
	reaches  map[*formulas.Expr]*reach
}

// A reach is what a formula uses, directly or through defines.
type reach struct {
	givens   []*catalog.Given
	unknowns []*catalog.Unknown
	binds    bool // it holds an integral or the like
	chooses  bool // it holds an if, a max, a root or the like
}

func newModel(part *catalog.Part) *model {
	m := &model{
		part: part, defines: map[string]*catalog.Define{}, givens: map[string]*catalog.Given{},
		unknowns: map[string]*catalog.Unknown{}, rank: map[string]int{}, reaches: map[*formulas.Expr]*reach{},
	}
	byKey := map[string]*catalog.Given{}
	for _, g := range part.Givens {
		if byKey[g.Key] == nil || !strings.Contains(g.Name, ".") {
			byKey[g.Key] = g
		}
	}
	for i, g := range part.Givens {
		m.givens[g.Name], m.rank[g.Name] = byKey[g.Key], i
	}
	for i, u := range part.Unknowns {
		m.unknowns[u.Name], m.rank[u.Name] = u, len(part.Givens)+i
	}
	for i, d := range part.Defines {
		m.defines[d.Name], m.rank[d.Name] = d, len(part.Givens)+len(part.Unknowns)+i
	}
	return m
}

func (m *model) declares(name string) bool {
	return m.givens[name] != nil || m.unknowns[name] != nil || m.defines[name] != nil
}

// isClosedForm reports whether e could be stated for r: its names and its dimension are right.
func (m *model) isClosedForm(r *catalog.Result, e *formulas.Expr) bool {
	form, err := m.part.Close(r, e)
	return err == nil && form.Mismatch == ""
}

func union[T comparable](list []T, more ...T) []T {
	for _, x := range more {
		if !slices.Contains(list, x) {
			list = append(list, x)
		}
	}
	return list
}

func (r *reach) include(s *reach) {
	r.givens, r.unknowns = union(r.givens, s.givens...), union(r.unknowns, s.unknowns...)
	r.binds, r.chooses = r.binds || s.binds, r.chooses || s.chooses
}

func (m *model) reach(e *formulas.Expr, params ...string) *reach {
	if r := m.reaches[e]; r != nil {
		return r
	}
	r := &reach{}
	m.reaches[e] = r
	for ref := range e.References(params...) {
		if d := m.defines[ref.Name]; d != nil {
			r.include(m.reach(d.Expr, d.Params...))
		} else if g := m.givens[ref.Name]; g != nil {
			r.givens = union(r.givens, g)
		} else if u := m.unknowns[ref.Name]; u != nil {
			r.unknowns = union(r.unknowns, u)
		}
	}
	for node := range e.Nodes() {
		r.binds = r.binds || node.Op.Binds()
		r.chooses = r.chooses || isChoice(node.Op) || node.Op >= formulas.Root
	}
	return r
}

func isChoice(op formulas.Op) bool { return op >= formulas.If && op <= formulas.Sign }

// scopes returns the scopes in which to work r out, the likeliest first. Its
// assumptions may name further unknowns, which matter only if it involves a choice.
func (m *model) scopes(r *catalog.Result) []*scope {
	narrow, wide := m.scope(r, false), m.scope(r, true)
	if wide.sameEquations(narrow) {
		return []*scope{narrow}
	} else if narrow.chooses {
		return []*scope{wide, narrow}
	}
	return []*scope{narrow, wide}
}

// A scope is the share of a model that bears on one result.
type scope struct {
	reach
	equations []*catalog.Equation
	// early assumptions are plain conditions on the givens. The late ones need
	// the model worked out, and are looked at only when a choice has to be made.
	early, late []*formulas.Expr
	// branches, unless it is nil, is a closed form whose cases are made before the
	// model can leave the data of one of them out by a condition.
	branches *formulas.Expr
}

// scope returns the equations that are linked to r by their unknowns. If wide,
// those that its assumptions name count too.
func (m *model) scope(r *catalog.Result, wide bool) *scope {
	s := &scope{}
	s.include(m.reach(formulas.Sym(r.Name)))
	for _, a := range r.Assumptions {
		if wide {
			s.include(m.reach(a.Expr))
		}
	}
	isLinked := func(e *catalog.Equation) bool {
		return slices.ContainsFunc(m.reach(e.Expr).unknowns, func(u *catalog.Unknown) bool { return slices.Contains(s.unknowns, u) })
	}
	for i := 0; i < len(s.unknowns); i++ {
		for _, e := range m.part.Equations {
			if slices.Contains(m.reach(e.Expr).unknowns, s.unknowns[i]) {
				s.include(m.reach(e.Expr))
			}
		}
		for _, b := range []*catalog.Bound{s.unknowns[i].Min, s.unknowns[i].Max} {
			if b != nil && b.Expr != nil {
				s.include(m.reach(b.Expr))
			}
		}
	}
	slices.SortFunc(s.unknowns, func(a, b *catalog.Unknown) int { return m.rank[a.Name] - m.rank[b.Name] })
	for _, e := range m.part.Equations {
		if isLinked(e) {
			s.equations = append(s.equations, e)
		}
	}
	for _, a := range r.Assumptions {
		for _, c := range conjuncts(a.Expr) {
			switch uses := m.reach(c); {
			case len(uses.unknowns) == 0 && !uses.binds:
				s.early = append(s.early, c)
			case len(union(slices.Clip(s.unknowns), uses.unknowns...)) == len(s.unknowns):
				s.late = append(s.late, c)
			}
		}
	}
	return s
}

func (s *scope) sameEquations(t *scope) bool {
	return s.branches == t.branches && slices.Equal(s.equations, t.equations) && slices.Equal(s.early, t.early) && slices.Equal(s.late, t.late)
}

// maySelectEquality reports whether e may have a branch for data that are equal.
func maySelectEquality(e *formulas.Expr) bool {
	comparisons := 0
	for node := range e.Nodes() {
		if node.Op == formulas.Equal || node.Op == formulas.NotEqual || node.Op == formulas.Sign {
			return true
		} else if node.Op.Compares() {
			comparisons++
		}
	}
	return comparisons > 1
}

func conjuncts(e *formulas.Expr) []*formulas.Expr {
	if e.Op == formulas.And {
		return append(conjuncts(e.Args[0]), conjuncts(e.Args[1])...)
	}
	return []*formulas.Expr{e}
}
