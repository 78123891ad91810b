package export

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/variants"
	"github.com/derive/derive/formulas/units"
)

// A File is something to be written.
type File struct {
	Path string
	Data []byte
}

var unfitForName = regexp.MustCompile(`^[.-]+|[^\pL\pN._-]+`)

func fileStem(id string) string { return unfitForName.ReplaceAllString(id, "_") }

// YAML returns a problem file in dir for each variant. Each extends the
// original, has its answers as printed claims, and has passed the check.
func YAML(ctx context.Context, set *variants.Set, dir string) ([]File, error) {
	original, err := reference(set.Problem, dir)
	if err != nil {
		return nil, err
	}
	files := make([]File, len(set.Variants))
	for i, v := range set.Variants {
		id := set.Problem.ID + "-v" + serial(i)
		root := &mapping{Kind: yaml.MappingNode}
		root.set("format", literal(strconv.Itoa(catalog.Format)))
		root.set("id", text(id))
		root.set("extends", text(original))
		root.set("source", text(fmt.Sprintf("Variant %d of %s, seed %d", i+1, set.Problem.ID, set.Seed)))
		root.variant(set.Problem, v)

		data, err := yaml.Dump((*yaml.Node)(root), yaml.WithLineWidth(-1))
		if err != nil {
			return nil, err
		}
		path := filepath.Join(dir, fileStem(id)+".yaml")
		files[i] = File{path, append(data, stamp(path, data)...)}
		if err := files[i].check(ctx); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// reference returns what a file in dir must write to extend p.
func reference(p *catalog.Problem, dir string) (string, error) {
	if p.File.Builtin {
		return p.ID, nil
	}
	target, err := filepath.Abs(p.File.Path)
	if err != nil {
		return "", err
	}
	if dir, err = filepath.Abs(dir); err != nil {
		return "", err
	}
	// Through a link, where .. leads depends on how the folder was reached.
	relative, err := filepath.Rel(dir, target)
	if err != nil || resolved(filepath.Join(resolved(dir), relative)) != resolved(target) {
		return filepath.ToSlash(target), nil
	}
	if relative = filepath.ToSlash(relative); !strings.Contains(relative, "/") {
		relative = "./" + relative
	}
	return relative, nil
}

// resolved returns an absolute path with the links followed, as far as it exists.
func resolved(path string) string {
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	} else if parent := filepath.Dir(path); parent != path {
		return filepath.Join(resolved(parent), filepath.Base(path))
	}
	return path
}

func (f File) check(ctx context.Context) error {
	p, err := catalog.Parse(f.Path, f.Data)
	if err != nil {
		return err
	}
	outcome, err := derive.Check(ctx, p, derive.Options{})
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(outcome.Results, (*derive.Result).Failed); i >= 0 {
		r := outcome.Results[i]
		return &variants.UnverifiedError{Problem: p.ID, Result: r.Name(), Verdict: r.Verdict, Reason: r.Reason}
	}
	return nil
}

// A mapping keeps its keys in the order in which they were set.
type mapping yaml.Node

func text(s string) *yaml.Node    { return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: s} }
func literal(s string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: s} }

func (m *mapping) set(key string, value *yaml.Node) { m.Content = append(m.Content, text(key), value) }

// under returns the mapping at key, which it adds in the given style if there is none.
func (m *mapping) under(key string, style yaml.Style) *mapping {
	for i := 0; i < len(m.Content); i += 2 {
		if m.Content[i].Value == key {
			return (*mapping)(m.Content[i+1])
		}
	}
	inner := &yaml.Node{Kind: yaml.MappingNode, Style: style}
	m.set(key, inner)
	return (*mapping)(inner)
}

// entry returns the one-line mapping for name in a section of part.
func (m *mapping) entry(part, section, name string) *mapping {
	if part != "" {
		m = m.under("parts", 0).under(part, 0)
	}
	return m.under(section, 0).under(name, yaml.FlowStyle)
}

func (m *mapping) variant(p *catalog.Problem, v variants.Variant) {
	givens := func(part string) {
		for _, g := range p.Givens {
			if g.Key == strings.TrimPrefix(part+"."+g.Name, ".") {
				m.entry(part, "given", g.Name).given(g, v.Value(g))
			}
		}
	}
	givens("")
	for _, part := range p.Parts {
		if part.Name != "" {
			givens(part.Name)
		}
		for _, u := range part.Unknowns {
			if u.From == "" && slices.ContainsFunc([]*catalog.Bound{u.Min, u.Max, u.Guess}, isDifference) {
				m.entry(part.Name, "unknowns", u.Name).unknown(u)
			}
		}
		for _, f := range part.Functions {
			if f.From == "" && slices.ContainsFunc([]*catalog.Bound{f.Range.From, f.Range.To, f.Guess}, isDifference) {
				m.entry(part.Name, "unknowns", f.Name+"("+f.Range.Variable+")").function(f)
			}
		}
		for _, plot := range part.Plots {
			m.plotEnds(part, plot)
		}
		for _, a := range answersOf(v, part) {
			entry := m.entry(part.Name, "results", a.Spec.Expr().String())
			entry.set("unit", literal(a.Spec.Unit.String()))
			entry.mark(a.Spec.Unit)
			entry.set("printed", literal(key(a).String()))
		}
	}
}

// given restates all of g, since a given is inherited whole or not at all.
func (m *mapping) given(g *catalog.Given, value units.Quantity) {
	m.set("value", literal(value.String()))
	switch {
	case !g.Varies():
		m.set("fixed", literal("true"))
	case len(g.Choices) > 0:
		choices := &yaml.Node{Kind: yaml.SequenceNode}
		for _, q := range g.Choices {
			choices.Content = append(choices.Content, literal(q.String()))
		}
		m.set("choices", choices)
	default:
		low, high, u := g.Min, g.Max, value.Unit()
		if u.IsAbsolute() { // the default range is in kelvins
			low, high = amount(u.FromSI(low.SI()), u, 10), amount(u.FromSI(high.SI()), u, 10)
		}
		m.set("min", literal(low.String()))
		m.set("max", literal(high.String()))
		if g.Step != nil {
			m.set("step", literal(g.Step.String()))
		}
	}
	if g.Whole {
		m.set("whole", literal("true"))
	}
	m.mark(value.Unit())
	m.about(g.About)
}

// mark says what a temperature is, which a problem must once it has two scales, as a converted one may.
func (m *mapping) mark(u units.Unit) {
	if _, isTemperature := u.Absolute(); isTemperature {
		m.set("absolute", literal(strconv.FormatBool(u.IsAbsolute())))
	}
}

func (m *mapping) about(words string) {
	if words != "" {
		m.set("about", text(words))
	}
}

// isDifference reports whether b is a difference of temperature, which its file may not have marked as one.
func isDifference(b *catalog.Bound) bool {
	if b == nil || b.Expr != nil {
		return false
	}
	_, isTemperature := b.Quantity.Absolute()
	return isTemperature && !b.Quantity.Unit().IsAbsolute()
}

// plotEnds restates the ends that are differences of temperature, on the scale of
// like degrees that needs no mark. A mark on the plot would change its axes too.
func (m *mapping) plotEnds(part *catalog.Part, plot *catalog.Plot) {
	for i, end := range []*catalog.Bound{&plot.From, &plot.To} {
		scales := end.Quantity.Unit().Scales()
		if !isDifference(end) || scales&(units.Celsius|units.Fahrenheit) == 0 || part.Given(plot.Over) != nil {
			continue
		}
		degree := "K"
		if scales == units.Fahrenheit {
			degree = "degR"
		}
		number := units.New(end.Quantity.Number(), units.Unit{})
		m.entry(part.Name, "plots", plot.Title).set([]string{"from", "to"}[i], literal(number.String()+" "+degree))
	}
}

func (m *mapping) unknown(u *catalog.Unknown) {
	m.set("unit", literal(u.Unit.String()))
	m.bound("min", u.Min)
	m.bound("max", u.Max)
	m.bound("guess", u.Guess)
	if u.First {
		m.set("first", literal("true"))
	} else if u.Mode > 0 {
		m.set("mode", literal(strconv.Itoa(u.Mode)))
	}
	m.mark(u.Unit)
	m.about(u.About)
}

// function restates f, one of whose bounds is a difference of temperature.
func (m *mapping) function(f *catalog.Function) {
	m.set("unit", literal(f.Unit.String()))
	m.bound("from", f.Range.From)
	m.bound("to", f.Range.To)
	m.bound("guess", f.Guess)
	m.set("absolute", literal("false"))
	m.about(f.About)
}

func (m *mapping) bound(key string, b *catalog.Bound) {
	if b == nil {
		return
	}
	value := literal(b.Text)
	if strings.ContainsAny(b.Text, "'′″‴⁗’") {
		value.Style = yaml.DoubleQuotedStyle // primes are refused in single quotes
	}
	m.set(key, value)
}
