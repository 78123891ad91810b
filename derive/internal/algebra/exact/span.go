package exact

// A Span is a range of values. A nil end is infinite.
type Span struct{ Lo, Hi *Value }

// IsFinite reports whether s has both ends.
func (s Span) IsFinite() bool { return s.Lo != nil && s.Hi != nil }

// Length returns Hi - Lo, for a finite span.
func (s Span) Length() Value { return s.Hi.Sub(*s.Lo) }

// Deps returns the leaves that the ends of s depend on.
func (s Span) Deps() (deps LeafSet) {
	for _, end := range []*Value{s.Lo, s.Hi} {
		if end != nil {
			deps = deps.Or(end.Deps())
		}
	}
	return deps
}

// Ordered returns s with its lower end first, and whether that took an exchange.
func (s Span) Ordered(w *Workspace) (Span, bool) {
	if s.IsFinite() && !w.NonNegative(s.Length()) {
		return Span{s.Hi, s.Lo}, true
	}
	return s, false
}

// Contains reports whether v lies in s, ends included, by a test such as [Workspace.Decide].
func (s Span) Contains(v Value, test func(Value, Signs) bool) bool {
	return (s.Lo == nil || test(v.Sub(*s.Lo), NonNegative)) && (s.Hi == nil || test(s.Hi.Sub(v), NonNegative))
}

// Confine assumes that v lies in s, as the model has no value otherwise.
func (s Span) Confine(w *Workspace, v Value) {
	s.Contains(v, func(gap Value, want Signs) bool {
		w.Assume(gap, want, FromModel, nil)
		return true
	})
}
