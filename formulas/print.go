package formulas

import (
	"math/big"
	"strconv"
	"strings"
)

// String returns e as text that Parse reads back to the same tree.
func (e *Expr) String() string {
	var b strings.Builder
	e.print(&b, precOr)
	return b.String()
}

// print writes e, in brackets if it binds more loosely than least.
func (e *Expr) print(b *strings.Builder, least int) {
	prec := e.Op.precedence()
	if prec < least {
		b.WriteByte('(')
		defer b.WriteByte(')')
	}
	switch {
	case e.Op == Number:
		digits, exponent := decimal(e.Value)
		b.WriteString(digits)
		if exponent != 0 {
			b.WriteString("e" + strconv.Itoa(exponent))
		}
	case e.Op == Symbol:
		b.WriteString(e.Name)
	case e.Op == Pi || e.Op == Inf:
		b.WriteString(e.Op.String())
	case e.Op == Neg:
		b.WriteByte('-')
		e.Args[0].print(b, precPow)
	case e.Op == Not:
		b.WriteString("not ")
		e.Args[0].print(b, precNot)
	case prec == precAtom:
		e.printCall(b)
	default:
		left, right, op := prec, prec+1, e.Op.String()
		switch prec {
		case precPow:
			left, right = precAtom, precAtom
		case precCompare:
			left = right
		}
		if prec >= precSum && e.Args[1].Op == Neg {
			right = precAtom
		}
		if prec < precProduct {
			op = " " + op + " "
		}
		e.Args[0].print(b, left)
		b.WriteString(op)
		e.Args[1].print(b, right)
	}
}

func (e *Expr) printCall(b *strings.Builder) {
	e, order := e.Primed()
	if e.Op == Call {
		b.WriteString(e.Name)
	} else {
		b.WriteString(e.Op.String())
	}
	b.WriteString(strings.Repeat("'", order))
	b.WriteByte('(')
	for i, arg := range e.Args {
		if i > 0 {
			b.WriteString(", ")
		}
		arg.print(b, precOr)
		if i == 0 && e.Op.Binds() {
			b.WriteString(", " + e.Name)
		}
	}
	b.WriteByte(')')
}

// decimal returns r as digits times a power of ten. The exponent is 0 unless
// that would take a long run of zeros.
func decimal(r *big.Rat) (digits string, exponent int) {
	places, exact := r.FloatPrec()
	if !exact {
		places += 20
	}
	plain := r.FloatString(places)
	if places == 0 {
		if lead := strings.TrimRight(plain, "0"); len(plain)-len(lead) > 5 {
			return lead, len(plain) - len(lead)
		}
	} else if strings.HasPrefix(plain, "0.0000") {
		lead := strings.TrimLeft(plain, "0.")
		if exponent = len(lead) - 1 - places; len(lead) > 1 {
			lead = lead[:1] + "." + lead[1:]
		}
		return lead, exponent
	}
	return plain, 0
}
