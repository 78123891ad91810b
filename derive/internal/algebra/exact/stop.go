package exact

// A Stop is the value of a panic that leaves the case at hand: a *Failure, a Split or Impossible.
type Stop interface{ isStop() }

// A Failure says that the algebra cannot go on in this case.
type Failure struct {
	Reason  string          // a sentence, whose %s stands for Subject
	Subject *Value          // or nil. It is costly to write, and most failures are never read.
	Names   map[*Var]string // that the bound variables of Subject had
	Where   []*Fact         // that describe the case, if it is worth describing

	checked bool // the case has been searched for a contradiction
}

// A Split asks for the computation to be run again, once where the sign of Atom
// is among first and once where it is not.
type Split struct {
	Atom  *Atom
	first Signs
}

// Impossible says that no data lead to this case.
type Impossible struct{}

func (*Failure) isStop()   {}
func (Split) isStop()      {}
func (Impossible) isStop() {}

// NewFailure returns the failure for a reason whose %s stands for v.
func NewFailure(reason string, v Value) *Failure {
	f := &Failure{Reason: reason, Subject: &v}
	if st := v.store(); st != nil && v.Deps().Meets(st.Bound) {
		f.Names = map[*Var]string{}
		for _, x := range st.Members(v.Deps().And(st.Bound)) {
			f.Names[x] = x.Name
		}
	}
	return f
}

// Fail gives up on the case at hand.
func Fail(reason string) { panic(&Failure{Reason: reason}) }

// FailOn gives up, for a reason whose %s stands for v.
func FailOn(reason string, v Value) { panic(NewFailure(reason, v)) }

// Inapplicable gives up on one method, for a caller that has a better reason to give.
func Inapplicable() { Fail("the method does not apply") }

// NoValue leaves a case in which the model has no value. Such data are outside the problem.
func (w *Workspace) NoValue(reason string) {
	SetIn(w, ConditionLayer, &w.Caveats.Undefined, reason)
	panic(Impossible{})
}

// Catch runs body and returns the stop that ended it, if any. It undoes nothing.
func Catch(body func()) Stop {
	// Panicking again from a deferred call would take time quadratic in the depth of the stack.
	r := recovered(body)
	stop, ok := r.(Stop)
	if r != nil && !ok {
		panic(r)
	}
	return stop
}

func recovered(body func()) (r any) {
	defer func() { r = recover() }()
	body()
	return nil
}

// Attempt runs body and, if it fails or splits, undoes it and returns why.
func (w *Workspace) Attempt(body func()) Stop {
	start := w.Mark()
	stop := Catch(body)
	if _, final := stop.(Impossible); final {
		panic(stop)
	} else if stop != nil {
		w.Backtrack(start, AllLayers)
	}
	return stop
}

// Try runs body and, if it fails, undoes it and returns why. A split goes on up.
func (w *Workspace) Try(body func()) *Failure {
	stop := w.Attempt(body)
	if s, ok := stop.(Split); ok {
		panic(s)
	}
	f, _ := stop.(*Failure)
	return f
}

// TryUnsplit reports whether body ran with neither a failure nor a split, and undoes it if not.
func (w *Workspace) TryUnsplit(body func()) bool { return w.Attempt(body) == nil }

// RequirePossible runs body, and fails for reason where body would leave the case as impossible.
// It is for work on a guess, whose having no value says nothing of the model.
func (w *Workspace) RequirePossible(reason string, body func()) {
	start := w.Mark()
	switch stop := Catch(body); stop.(type) {
	case nil:
	case Impossible:
		w.Backtrack(start, AllLayers)
		Fail(reason)
	default:
		panic(stop)
	}
}
