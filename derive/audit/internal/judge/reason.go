package judge

// A Reason says why an equality is left unchecked; nil is none. Like sentinel
// errors, the reasons that rules act on are told apart by identity, not by their words.
type Reason struct{ text string }

func (r *Reason) String() string { return r.text }

func because(text string) *Reason { return &Reason{text} }

var (
	whyDefinition = because("it gives a symbol its value or formula")
	whyEquation   = because("it is an equation or a condition, not an identity")
	whyRelation   = because("its sides are in different symbols")
	whyRebinding  = because("the symbol may have taken a new meaning")
	whyCarried    = because("it follows from an error that is reported at another place")
	whyNoValue    = because("it has no real value")
	whyIndefinite = because("an integral without limits is checked only against a formula in its variable")
	whyTooLong    = because("it takes too long to evaluate")
	whyUnsure     = because("it is not certain where one of its sides begins or ends")
	whyUnits      = because("units are left out, and some choice of them makes it right")
	whyVagueUnit  = because("a unit in it is not known, or may be a symbol")
	whyFewDigits  = because("its numbers have too few digits to tell")
)
