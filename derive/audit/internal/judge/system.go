package judge

import (
	"math"
	"slices"

	"github.com/derive/derive/formulas/units"
)

// A system is a consistent set of units that bare numbers may be in.
type system struct {
	force, length float64
	needs         string // a unit that the problem must use, if the system is a rare one
	customary     bool   // the problem must use some US customary unit
}

const (
	pound = 4.4482216152605
	inch  = 0.0254
)

var systems = []system{
	{1, 1, "", false}, {1, 1e-3, "", false}, {1e3, 1, "", false}, {1e3, 1e-3, "mm", false}, {1e6, 1, "MN", false},
	{1, 1e-2, "cm", false}, {1e3, 1e-2, "cm", false}, {1e-5, 1e-2, "cm", false},
	{pound, inch, "", true}, {pound, 12 * inch, "", true}, {1e3 * pound, inch, "", true}, {1e3 * pound, 12 * inch, "", true},
}

// mayUse reports whether the problem shows the units that y needs.
func (s *Scope) mayUse(y system) bool {
	return (y.needs == "" || s.unitsSeen[y.needs]) && (!y.customary || s.Customary)
}

// HasFactor reports whether u is made with a unit that has one of these standard symbols.
func HasFactor(u *unit, symbols ...string) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return slices.Contains(symbols, f.Symbol) })
}

// powers are those of mass and length in a dimension.
type powers struct {
	mass, length float64
	whole        bool // every power is a whole number
}

func (s *Scope) powersOf(d units.Dimension) powers {
	p, ok := s.powers[d]
	if !ok {
		p.whole = true
		for _, f := range units.SI(d).Factors() {
			p.whole = p.whole && f.Den == 1
			if power := float64(f.Num) / float64(f.Den); f.Symbol == "kg" {
				p.mass = power
			} else if f.Symbol == "m" {
				p.length = power
			}
		}
		s.powers[d] = p
	}
	return p
}

func (s *Scope) HasWholePowers(d units.Dimension) bool { return s.powersOf(d).whole }

// size returns, in SI base units, the unit that y has for the dimension d.
func (s *Scope) size(y system, d units.Dimension) float64 {
	p := s.powersOf(d)
	return math.Pow(y.force/y.length, p.mass) * math.Pow(y.length, p.length)
}

// noteUnit records which systems the problem shows a use of.
func (s *Scope) noteUnit(u *unit) {
	if u == nil || s.unitsSeen[u.Text] {
		return
	}
	s.unitsSeen[u.Text] = true
	for _, f := range u.Factors() {
		s.unitsSeen[f.Symbol] = true
	}
	s.Customary = s.Customary || HasFactor(u, "in", "ft", "lb", "lbf", "kip", "psi", "ksi", "psf", "slug")
}
