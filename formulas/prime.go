package formulas

import "strings"

// Primed returns the call f(a) that e holds under its primes, and how many there
// are: 2 for f″(a). If e is no Prime, that is e itself and 0.
func (e *Expr) Primed() (call *Expr, order int) {
	for ; e.Op == Prime; e = e.Args[0] {
		order++
	}
	return e, order
}

// Unprimed returns the Prime e with its outermost prime written as a Diff:
// diff(f′(x), x, a) for f″(a).
func (e *Expr) Unprimed() *Expr {
	call, order := e.Primed()
	at, name := call.Args[0], "x"
	if at.Op == Symbol && !strings.Contains(at.Name, ".") {
		name = at.Name
	} else if call.Name == name {
		name = "t"
	}
	inner := &Expr{Op: call.Op, Name: call.Name, Args: []*Expr{{Op: Symbol, Name: name, Offset: at.Offset}}, Offset: call.Offset}
	return &Expr{Op: Diff, Name: name, Args: []*Expr{primed(inner, order-1), at}, Offset: e.Offset}
}

func primed(call *Expr, order int) *Expr {
	for range order {
		call = &Expr{Op: Prime, Args: []*Expr{call}, Offset: call.Offset}
	}
	return call
}

// takesPrimes reports whether e applies a function to one argument.
func (e *Expr) takesPrimes() bool {
	return len(e.Args) == 1 && (e.Op == Call || syntaxes[e.Op].form == function)
}

// maxPrimes is twice the order of a shell's equation, the highest in common use.
const maxPrimes = 16

// primeCounts gives the number of primes that each sign stands for.
var primeCounts = map[rune]int{'\'': 1, '′': 1, '’': 1, '″': 2, '‴': 3, '⁗': 4}

// primes returns how many primes stand at offset i, and in how many runes.
func (s *scanner) primes(i int) (order, length int, err *Error) {
	for ; primeCounts[s.at(i+length)] > 0; length++ {
		order += primeCounts[s.at(i+length)]
	}
	switch {
	case order > maxPrimes:
		err = errorAt(i, "a derivative may have at most %d primes", maxPrimes)
	case order > 0 && !strings.HasPrefix(strings.TrimSpace(string(s.src[i+length:])), "("):
		err = errorAt(i, "a prime marks a derivative, which needs its argument, as in f'(x); for another value choose a name such as x1")
	}
	return order, length, err
}

func (c *checker) prime(e *Expr, env *binding) kind {
	if call, _ := e.Primed(); !call.takesPrimes() {
		c.fail(e, "only a function of one argument takes a prime")
		return kind{}
	}
	return c.check(e.Unprimed(), env)
}

func (t typesetter) prime(e *Expr) string {
	call, order := e.Primed()
	name := t.word(call.Op.String(), true)
	if call.Op == Call {
		name = t.name(call.Name)
	}
	if strings.Contains(call.Name, ".") { // its part stands above it already
		name = t.fence("(", name, ")")
	}
	return t.row(t.primed(name, order), t.arguments(call.Args))
}
