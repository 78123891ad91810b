package exact

import "slices"

// A Layer is a set of kinds of state, which differ in how long they last.
type Layer uint8

const (
	// FactLayer is what is known. It ends with its case, or with the scope of a bound variable.
	FactLayer Layer = 1 << iota
	// TraceLayer is the record of what was done. It ends with its case.
	TraceLayer
	// ConditionLayer is what the answer rests on. It outlasts cases, and ends only
	// with an attempt that is abandoned.
	ConditionLayer
	// searchLayer is the limit of a search for a sign, which ends with that search.
	searchLayer

	CaseLayers = FactLayer | TraceLayer
	AllLayers  = CaseLayers | ConditionLayer
)

// A change is one entry of the trail.
type change struct {
	layer Layer
	undo  func()
}

// A Mark is a place on the trail. Backtracking spoils the marks that were taken after it.
type Mark int

// Mark returns the present end of the trail.
func (w *Workspace) Mark() Mark { return Mark(len(w.trail)) }

// Backtrack undoes the changes to layers since m.
func (w *Workspace) Backtrack(m Mark, layers Layer) {
	facts, since := len(w.Facts), w.trail[m:]
	for _, c := range slices.Backward(since) {
		if c.layer&layers != 0 {
			c.undo()
		}
	}
	kept := slices.DeleteFunc(since, func(c change) bool { return c.layer&layers != 0 })
	w.trail = w.trail[:int(m)+len(kept)]
	if len(w.Facts) != facts {
		w.version++
	}
}

// Set changes *p as part of what is known in the case at hand.
func Set[T any](w *Workspace, p *T, v T) { SetIn(w, FactLayer, p, v) }

// SetIn changes *p until layer is backtracked. One variable must keep to one layer.
func SetIn[T any](w *Workspace, layer Layer, p *T, v T) {
	old := *p
	w.trail = append(w.trail, change{layer, func() { *p = old }})
	*p = v
}

// onBacktrack calls undo when the facts go back to before this point, for a cache that rests on them.
func onBacktrack(w *Workspace, undo func()) { w.trail = append(w.trail, change{FactLayer, undo}) }
