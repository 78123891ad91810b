package document

import (
	"maps"

	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// Leaves holds what the page says of the leaves of trees, beyond what a tree
// can: how a number was printed, and which symbols are units. A quantity is the
// product of a number and such a symbol.
type Leaves struct {
	Numbers map[*formulas.Expr]*Number
	units   map[*formulas.Expr]*Unit
}

// NewLeaves returns Leaves that know of no node yet.
func NewLeaves() Leaves {
	return Leaves{map[*formulas.Expr]*Number{}, map[*formulas.Expr]*Unit{}}
}

// A Number is a number as it was printed.
type Number struct {
	Text  string // with a decimal point, no grouping, and any power of ten after e
	Value float64
	// Half is half a unit of the last digit, and Digits counts from the first
	// that is not zero. Zeros that end an integer are left out of both.
	Half     float64
	Digits   int
	Decimals int // digits after the point
}

// A Unit is a unit as it was printed.
type Unit struct {
	units.Unit
	Text string
	Size float64 // in SI base units
	// Vague is set if the letters may mean something else: k, an italic m.
	Vague bool
	// Comment is set if it stands in brackets after the number, as a remark.
	Comment bool
	// Unknown is set if it is no unit that we know: bolts, dB. Its size is 1.
	Unknown bool
	// Of is set if the substance that it measures is named: mol CO₂.
	Of bool
}

// Attach returns number with u after it as it was printed, or alone if u is nil.
func (u *Unit) Attach(number string) string {
	switch {
	case u == nil:
		return number
	case u.Text == u.Unit.String():
		return u.Unit.Attach(number)
	}
	return number + " " + u.Text // a spelling that only the audit knows
}

// UnitNode returns a new node that stands for u.
func (l Leaves) UnitNode(u *Unit) *formulas.Expr {
	e := formulas.Sym("[" + u.Text + "]")
	l.units[e] = u
	return e
}

// Retain forgets the leaves of all trees but these, so that the memory of the others can be freed.
func (l Leaves) Retain(trees []*formulas.Expr) {
	kept := map[*formulas.Expr]bool{}
	for _, e := range trees {
		for node := range e.Nodes() {
			kept[node] = true
		}
	}
	maps.DeleteFunc(l.Numbers, func(e *formulas.Expr, _ *Number) bool { return !kept[e] })
	maps.DeleteFunc(l.units, func(e *formulas.Expr, _ *Unit) bool { return !kept[e] })
}

// Unit returns the unit that the node e stands for, or nil.
func (l Leaves) Unit(e *formulas.Expr) *Unit {
	if e.Op != formulas.Symbol || e.Name[0] != '[' {
		return nil
	}
	return l.units[e]
}

// A Literal is a number with its sign and unit, and no arithmetic.
type Literal struct {
	*Number
	Node     *formulas.Expr // of the number
	Negative bool
	Unit     *Unit // nil if it has none
}

// Literal returns the parts of e, if it is a literal.
func (l Leaves) Literal(e *formulas.Expr) (lit Literal, ok bool) {
	for {
		switch {
		case e.Op == formulas.Neg && !lit.Negative:
			lit.Negative, e = true, e.Args[0]
		case e.Op == formulas.Mul && lit.Unit == nil && l.Unit(e.Args[1]) != nil:
			lit.Unit, e = l.Unit(e.Args[1]), e.Args[0]
		case e.Op != formulas.Number:
			return Literal{}, false
		default:
			lit.Number, lit.Node = l.Numbers[e], e
			if lit.Number == nil {
				return Literal{}, false
			}
			return lit, true
		}
	}
}

// Signed returns the number with its sign.
func (lit Literal) Signed() float64 {
	if lit.Negative {
		return -lit.Value
	}
	return lit.Value
}

func (lit Literal) String() string {
	text := lit.Text
	if lit.Negative {
		text = "-" + text
	}
	return lit.Unit.Attach(text)
}

// Show writes e for people, with its numbers as they were printed.
func (l Leaves) Show(e *formulas.Expr) string {
	if lit, ok := l.Literal(e); ok {
		return lit.String()
	}
	return tree.Show(e, l.label)
}

// label spells e if it is a literal or a unit.
func (l Leaves) label(e, parent *formulas.Expr) tree.Label {
	if lit, ok := l.Literal(e); ok && !lit.Negative {
		if lit.Unit != nil && parent != nil && (tree.IsProduct(parent) || parent.Op == formulas.Pow) {
			return tree.Label{Text: "(" + lit.String() + ")"}
		}
		return tree.Label{Text: lit.String()}
	}
	switch u := l.Unit(e); {
	case u == nil:
		return tree.Label{}
	case parent != nil && parent.Op == formulas.Mul && parent.Args[1] == e:
		return tree.Label{Text: u.Text, Juxtaposed: true}
	default:
		return tree.Label{Text: "(" + u.Text + ")"}
	}
}
