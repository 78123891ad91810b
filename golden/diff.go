package golden

import (
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/derive/derive/formulas/units"
)

// tolerance is far above what another machine's rounding does, and far below any change of meaning.
const tolerance = 1e-9

// A Difference is one thing that has changed since it was pinned.
type Difference struct {
	Result      string // the result that it concerns, if any
	What        string // such as "given P" or "value"
	Pinned, Now string // empty for what is not there
}

func (d Difference) String() string {
	what := strings.TrimSpace(d.Result + " " + d.What)
	switch {
	case d.Pinned == "":
		return fmt.Sprintf("%s: not pinned, now %s", what, d.Now)
	case d.Now == "":
		return fmt.Sprintf("%s: pinned %s, now gone", what, d.Pinned)
	}
	return fmt.Sprintf("%s: pinned %s, now %s", what, d.Pinned, d.Now)
}

var options = cmp.Options{
	cmpopts.EquateEmpty(),
	cmp.Comparer(func(a, b Value) bool {
		return math.Abs(a.Number-b.Number) <= tolerance*max(math.Abs(a.Number), math.Abs(b.Number))+2*(a.Error+b.Error)
	}),
	// 5 ft and 60 in are one datum.
	cmp.Comparer(func(a, b Quantity) bool {
		if a == b {
			return true
		}
		p, errP := units.Parse(string(a))
		q, errQ := units.Parse(string(b))
		return errP == nil && errQ == nil && p.SI() == q.SI() && p.Unit().Dimension() == q.Unit().Dimension()
	}),
	cmp.Comparer(func(a, b Claim) bool { return a == b }),
}

// Diff returns the differences between a pin and what a check finds now.
func Diff(pinned, now *Pin) []Difference {
	r := &reporter{now: now, pinned: pinned}
	cmp.Equal(pinned, now, options, cmp.Reporter(r))
	return r.list
}

// A reporter words the differences that cmp finds.
type reporter struct {
	pinned, now *Pin
	path        cmp.Path
	list        []Difference
}

func (r *reporter) PushStep(step cmp.PathStep) { r.path = append(r.path, step) }
func (r *reporter) PopStep()                   { r.path = r.path[:len(r.path)-1] }

func (r *reporter) Report(result cmp.Result) {
	if result.Equal() {
		return
	}
	var d Difference
	var words []string
	inSample := false
	for i, step := range r.path {
		switch step := step.(type) {
		case cmp.StructField:
			if name := step.Name(); name != "Results" && name != "Samples" {
				words = append(words, strings.ToLower(name))
			}
		case cmp.MapIndex:
			if r.path[i-1].String() == ".Results" {
				d.Result = step.Key().String()
			} else {
				words = append(words, step.Key().String())
			}
		case cmp.SliceIndex:
			if old, _ := step.Values(); old.IsValid() {
				if s, ok := old.Interface().(Sample); ok {
					words, inSample = append(words, "at "+s.Given.String()), true
				}
			}
		}
	}
	if d.What = strings.Join(words, " "); inSample {
		d.What = strings.TrimSuffix(d.What, " value")
	}
	old, current := r.path.Last().Values()
	d.Pinned, d.Now = describe(old, r.pinned.Results[d.Result].Unit), describe(current, r.now.Results[d.Result].Unit)
	r.list = append(r.list, d)
}

func (d Data) String() string {
	var list []string
	for _, name := range slices.Sorted(maps.Keys(d)) {
		list = append(list, name+" = "+string(d[name]))
	}
	return strings.Join(list, ", ")
}

func describe(v reflect.Value, unit string) string {
	if !v.IsValid() {
		return ""
	}
	switch x := v.Interface().(type) {
	case Value:
		return strings.TrimSuffix(x.String()+" "+unit, " 1")
	case *Value:
		if x == nil {
			return "no value"
		}
		return describe(v.Elem(), unit)
	case Result:
		return describe(reflect.ValueOf(x.Value), x.Unit)
	case Claim:
		return x.Text + " (" + x.Verdict + ")"
	case []Claim:
		var list []string
		for _, c := range x {
			list = append(list, describe(reflect.ValueOf(c), unit))
		}
		return strings.Join(list, ", ")
	}
	return fmt.Sprint(v.Interface())
}
