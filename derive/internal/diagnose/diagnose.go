// Package diagnose finds the likely cause of a wrong printed value or formula,
// by trying small edits and keeping one that makes it right.
package diagnose

import "github.com/derive/derive/formulas"

// A Cause is a kind of slip.
type Cause string

// The causes, as reports spell them.
const (
	Unit      Cause = "unit"      // the right number under the wrong unit or prefix
	Dimension Cause = "dimension" // a wrong dimension that no edit mends
	Scale     Cause = "scale"     // a power of ten
	Sign      Cause = "sign"
	Factor    Cause = "factor" // a coefficient, or a factor such as 2, pi or 12
	Digits    Cause = "digits" // swapped or mistyped
	Exponent  Cause = "exponent"
	Operator  Cause = "operator" // or a function, or the reach of a bracket or root
	Symbol    Cause = "symbol"   // dropped, surplus, replaced or swapped
	Rounding  Cause = "rounding"
	Unknown   Cause = "unknown"
)

// A Diagnosis says what went wrong and how to mend it.
type Diagnosis struct {
	Cause       Cause
	Explanation string // "L^4 should be L^2", "mm should be m"
	Suggestion  string // the corrected quantity or formula, or "" if none is known
	ByRoot      bool   // a value is off by a factor that is a square root

	// For a formula that an edit mends: Repaired is the printed tree with its
	// node Piece changed to Replacement.
	Repaired, Piece, Replacement *formulas.Expr
}

const noSmallSlip = "no small slip accounts for it"

// Formula returns the first of the [Edits] of printed that isRight accepts, or
// else the cause Unknown. There may be thousands of them, many with a wrong
// dimension or no value, so isRight should be quick to refuse and hard to
// satisfy by luck.
func Formula(printed *formulas.Expr, symbols []string, isRight func(*formulas.Expr) bool) Diagnosis {
	for e := range Edits(printed, symbols) {
		if isRight(e.Result) {
			return Diagnosis{Cause: e.Cause, Explanation: e.Explanation, Suggestion: e.Result.String(), Repaired: e.Result, Piece: e.Piece, Replacement: e.Replacement}
		}
	}
	return Diagnosis{Cause: Unknown, Explanation: noSmallSlip}
}
