// Package tree holds the small questions about a formula's tree, and the small
// changes to one, that several packages need. No function changes its argument.
package tree

import (
	"math/big"
	"slices"
	"strings"

	"github.com/derive/derive/formulas"
)

// IsSum reports whether e is a sum or a difference.
func IsSum(e *formulas.Expr) bool { return e.Op == formulas.Add || e.Op == formulas.Sub }

// IsProduct reports whether e is a product or a quotient.
func IsProduct(e *formulas.Expr) bool { return e.Op == formulas.Mul || e.Op == formulas.Div }

// IsConstant reports whether e names nothing outside itself.
func IsConstant(e *formulas.Expr) bool {
	for range e.References() {
		return false
	}
	return true
}

// IsInt reports whether e is the number n.
func IsInt(e *formulas.Expr, n int64) bool {
	return e.Op == formulas.Number && e.Value.Cmp(big.NewRat(n, 1)) == 0
}

// WithArg returns e with arg for its ith argument.
func WithArg(e *formulas.Expr, i int, arg *formulas.Expr) *formulas.Expr {
	changed := *e
	changed.Args = slices.Clone(e.Args)
	changed.Args[i] = arg
	return &changed
}

// Rewrite returns e with what change gives in the place of each node, parents
// first. Where change gives nil, the node stays and its arguments are tried. The
// parent of e is nil. What does not change is shared with e.
func Rewrite(e *formulas.Expr, change func(node, parent *formulas.Expr) *formulas.Expr) *formulas.Expr {
	return rewrite(e, nil, change)
}

func rewrite(e, parent *formulas.Expr, change func(node, parent *formulas.Expr) *formulas.Expr) *formulas.Expr {
	if other := change(e, parent); other != nil {
		return other
	}
	out := e
	for i, arg := range e.Args {
		if changed := rewrite(arg, e, change); changed != arg {
			out = WithArg(out, i, changed)
		}
	}
	return out
}

// Replace returns e with its node old changed to with, at the first place where that stands.
func Replace(e, old, with *formulas.Expr) *formulas.Expr {
	return Rewrite(e, func(node, _ *formulas.Expr) (other *formulas.Expr) {
		if node == old {
			old, other = nil, with
		}
		return other
	})
}

// ReplaceAll returns e with each node that is a key of with changed to its value.
func ReplaceAll(e *formulas.Expr, with map[*formulas.Expr]*formulas.Expr) *formulas.Expr {
	return Rewrite(e, func(node, _ *formulas.Expr) *formulas.Expr { return with[node] })
}

// A Label is text, such as a value with its unit, to be printed in the place of a node.
type Label struct {
	Text string
	// Juxtaposed is set for a product's second factor that takes a space before it, not a sign: the m of (2 + 3) m.
	Juxtaposed bool
}

// Show prints e, but for the nodes that label has a Text for. The parent of e is nil.
func Show(e *formulas.Expr, label func(node, parent *formulas.Expr) Label) string {
	const juxtaposed = "\x00" // in no name or quantity
	// The printer writes a symbol's name as it is, and never in brackets.
	text := Rewrite(e, func(node, parent *formulas.Expr) *formulas.Expr {
		switch l := label(node, parent); {
		case l.Text == "":
			return nil
		case l.Juxtaposed:
			return formulas.Sym(juxtaposed + l.Text)
		default:
			return formulas.Sym(l.Text)
		}
	}).String()
	return strings.ReplaceAll(text, formulas.Mul.String()+juxtaposed, " ")
}
