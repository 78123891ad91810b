package catalog

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/derive/derive/formulas"
)

// Lookup returns the names of p that a symbol in print may stand for: the name
// itself; else those that are typeset alike, as omega is for ω and b_1 for b₁;
// else those that differ in underscores or in how they spell a Δ, as dT does from ΔT.
func (p *Part) Lookup(symbol string) []string {
	if p.declares(symbol) {
		return []string{symbol}
	}
	symbol = strings.ReplaceAll(norm.NFKC.String(symbol), "∆", "Δ")
	typeset := func(name string) string { return formulas.Style{}.LaTeX(formulas.Sym(name)) }
	joined := func(name string) string { return typeset(strings.ReplaceAll(name, "_", "")) }
	typesetSymbol, joinedSymbol := typeset(symbol), joined(symbol)
	for _, alike := range []func(name string) bool{
		func(name string) bool { return typeset(name) == typesetSymbol },
		func(name string) bool {
			return joined(name) == joinedSymbol || sameChange(symbol, name) || sameChange(name, symbol)
		},
	} {
		if names := slices.DeleteFunc(p.names(), func(name string) bool { return !alike(name) }); len(names) > 0 {
			return names
		}
	}
	return nil
}

// sameChange reports whether a is Δ before a symbol, and b is the same with d or delta for the Δ.
func sameChange(a, b string) bool {
	after := func(name string, prefixes ...string) string {
		for _, prefix := range prefixes {
			if rest, ok := strings.CutPrefix(name, prefix); ok && rest != "" && rest[0] != '_' {
				return formulas.Style{}.LaTeX(formulas.Sym(rest))
			}
		}
		return ""
	}
	// d_A is left out: it is a diameter or a distance.
	changed := after(a, "Δ", "Delta_", "Delta")
	return changed != "" && changed == after(b, "Δ", "Delta_", "Delta", "delta_", "delta", "d")
}
