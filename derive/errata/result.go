package errata

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/formulas/spell"
	"github.com/derive/derive/formulas/units"
)

// partAndName matches the ways to name a result together with its part.
var partAndName = []func() *regexp.Regexp{
	lazy.Regexp(`(?i)^(?P<name>.*?),? ?[(\[](?:part )?(?P<part>\w+)[)\]]$`), // delta (b)
	lazy.Regexp(`(?i)^(?:(?P<name>.*?),? (?:in )?)?part (?P<part>\w+)$`),    // delta, part b
	lazy.Regexp(`(?i)^(?:part )?\(?(?P<part>\w+) ?[.:)] ?(?P<name>.*)$`),    // b.delta, (b) delta
	lazy.Regexp(`(?i)^part (?P<part>\w+),? (?P<name>.*)$`),
}

func splitResult(cell string) (part, name string) {
	for _, form := range partAndName {
		if m := form().FindStringSubmatch(cell); m != nil {
			return m[form().SubexpIndex("part")], m[form().SubexpIndex("name")]
		}
	}
	return "", cell
}

func plainPart(cell string) string {
	return strings.Trim(strings.TrimPrefix(strings.Trim(strings.ToLower(cell), "()"), "part "), "()[].:-–— ")
}

// findResult returns the result that f's row names. Its part may stand in a
// column of its own, with the result's name or with the problem's id.
func findResult(f *Finding, idPart string) (*derive.Result, error) {
	cell, err := withoutVariable(f.Row.Result, f.Outcome.Results)
	if err != nil {
		return nil, err
	}
	namePart, name := splitResult(cell)
	parts := slices.Compact(slices.DeleteFunc([]string{plainPart(f.Row.Part), plainPart(namePart), idPart}, func(p string) bool { return p == "" }))
	if len(parts) > 1 {
		return nil, fmt.Errorf("the row names both part `%s` and part `%s`", parts[0], parts[1])
	}
	id, all := f.Outcome.Problem.ID, f.Outcome.Results
	candidates := all
	if len(parts) == 1 {
		// One part of a book may be several of the file: c_steel and c_brass.
		candidates = firstMatches(all,
			func(r *derive.Result) bool { return strings.EqualFold(r.Part.Name, parts[0]) },
			func(r *derive.Result) bool { return strings.HasPrefix(strings.ToLower(r.Part.Name), parts[0]+"_") })
		switch {
		case candidates != nil:
		case slices.ContainsFunc(all, func(r *derive.Result) bool { return r.Part.Name != "" }):
			return nil, fmt.Errorf("%s has no part `%s`; its results are %s", id, parts[0], names(all))
		default:
			candidates = all
			f.notef("the file of %s has no parts, so `%s` is left aside", id, parts[0])
		}
	}
	found := firstMatches(candidates,
		func(r *derive.Result) bool { return r.Name() == name },
		func(r *derive.Result) bool { return r.Spec.Name == name || name == "" },
		func(r *derive.Result) bool { return slices.Contains(r.Part.Lookup(name), r.Spec.Name) },
		func(r *derive.Result) bool { return strings.EqualFold(r.Spec.Name, name) },
		func(r *derive.Result) bool { return strings.EqualFold(r.Spec.About, name) })
	if len(found) > 1 {
		found = ofDimension(found, f.Row)
	}
	switch len(found) {
	case 0:
		var known []string
		for _, r := range candidates {
			known = append(known, r.Spec.Name)
		}
		missing := &noSuchResult{error: fmt.Errorf("%s has no result `%s`%s", strings.Join(append([]string{id}, parts...), " part "), name,
			cmp.Or(spell.Hint(name, known), "; its results are "+names(all)))}
		if len(candidates) == 1 && candidates[0].Part.Lookup(name) == nil {
			missing.only = candidates[0]
		}
		return nil, missing
	case 1:
		if found[0].Spec.Name != name {
			f.notef("the result is taken to be `%s`", found[0].Name())
		}
		return found[0], nil
	}
	return nil, fmt.Errorf("the row could mean any of %s; write which", names(found))
}

// applied matches a name and what stands in brackets right after it.
var applied = lazy.Regexp(`(\pL[\pL\pN_]*)('*)\(([^()]*)\)`)

// withoutVariable returns text with the plain name of each of the results that it writes as
// a function, v for v(x). Taken anywhere else, as in v(L), that is not the result.
func withoutVariable(text string, results []*derive.Result) (plain string, err error) {
	plain = applied().ReplaceAllStringFunc(text, func(call string) string {
		m := applied().FindStringSubmatch(call)
		i := slices.IndexFunc(results, func(r *derive.Result) bool { return r.Spec.Name == m[1] && r.Spec.Range != nil })
		switch {
		case i < 0 || m[2] == "" && slices.ContainsFunc(results, func(r *derive.Result) bool { return r.Part.Name == m[3] }):
			return call
		case m[2] != "" || m[3] != results[i].Spec.Range.Variable:
			err = fmt.Errorf("`%s` is not the result `%s`; give the problem's file a result for it", call, results[i].Spec.Expr())
		}
		return m[1]
	})
	return plain, err
}

// ofDimension returns the one of results whose dimension the values in row have, or else results.
func ofDimension(results []*derive.Result, row Row) []*derive.Result {
	fitting := results
	for _, cell := range []string{row.Printed, row.Corrected} {
		q, err := units.Parse(cell)
		fitting = slices.DeleteFunc(slices.Clone(fitting), func(r *derive.Result) bool {
			// A bare number may have lost its unit.
			return !isBlank(cell) && (err != nil || len(q.Unit().Factors()) == 0 || q.Unit().Dimension() != r.Spec.Unit.Dimension())
		})
	}
	if len(fitting) == 1 {
		return fitting
	}
	return results
}

// A noSuchResult is the error for a name that is no result's.
type noSuchResult struct {
	error
	only *derive.Result // if there is just one, and the name is not that of something else in the problem
}

// firstMatches returns the results that pass the first of tests that any passes.
func firstMatches(results []*derive.Result, tests ...func(*derive.Result) bool) (found []*derive.Result) {
	for _, test := range tests {
		for _, r := range results {
			if test(r) {
				found = append(found, r)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

func names(results []*derive.Result) string {
	list := make([]string, len(results))
	for i, r := range results {
		list[i] = "`" + r.Name() + "`"
	}
	return strings.Join(list, ", ")
}
