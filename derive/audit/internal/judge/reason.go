package judge

// A Reason says why an equality is left unchecked; nil is none. Like sentinel
// errors, the reasons that rules act on are told apart by identity, not by their words.
type Reason struct{ text string }

func (r *Reason) String() string { return r.text }

func Because(text string) *Reason { return &Reason{text} }

var (
	WhyEquation   = Because("it is an equation or a condition, not an identity")
	WhyRebinding  = Because("the symbol may have taken a new meaning")
	WhyCarried    = Because("it follows from an error that is reported at another place")
	whyNoValue    = Because("it has no real value")
	WhyIndefinite = Because("an integral without limits is checked only against a formula in its variable")
	whyVector     = Because("vectors are checked only as sums of numbers")
	whyTooLong    = Because("it takes too long to evaluate")
	WhyUnsure     = Because("it is not certain where one of its sides begins or ends")
	whyFewDigits  = Because("its numbers have too few digits to tell")
)
