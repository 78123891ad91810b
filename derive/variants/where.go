package variants

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/spell"
	"github.com/derive/derive/formulas/units"
)

// A condition may compare values of several parts, so it is a small problem of
// its own: its givens are those values, and it is the one assumption.
type condition struct {
	text   string
	terms  []term
	model  *model.Model
	result *catalog.Result
}

// A term is a value of one part that a condition names.
type term struct {
	key   string
	part  *part
	value *model.Function
	given *catalog.Given // if it is one
}

func (c *condition) holds(drawn model.Data) bool {
	data := make(model.Data, len(c.terms))
	for _, t := range c.terms {
		if t.given != nil { // exactly, so that 45 deg is not below 45 deg
			data[t.key] = drawn[t.given.Key]
			continue
		}
		x := t.value.At(t.part.point, 0)
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return false
		}
		data[t.key] = units.New(decimal(x, trustedDigits), units.Unit{})
	}
	_, err := c.model.Value(c.result, c.model.Point(data))
	return err == nil
}

// addPreferences makes a condition of each that a part states under `prefer`.
func (d *drawer) addPreferences() error {
	for _, p := range d.parts {
		for _, preference := range p.Preferences {
			c := &condition{text: preference.Text}
			b := &conditionBuilder{condition: c, parts: d.parts, home: p, dimensions: map[string]units.Dimension{}}
			if err := b.build(d.ctx, preference.Expr); err != nil {
				return preference.Errorf("%v", err)
			}
			d.conditions = append(d.conditions, c)
		}
	}
	return nil
}

// addConditions makes text a condition on each part that has all of its plain names.
func (d *drawer) addConditions(text string) error {
	parts := d.parts
	formula, quantities := liftQuantities(text, allNames(parts))
	var own []string
	for _, p := range parts {
		for _, def := range p.Defines {
			if len(def.Params) > 0 {
				own = append(own, def.Name)
			}
		}
		own = slices.AppendSeq(own, maps.Keys(p.Scope().Signatures))
		for _, f := range p.Functions {
			own = append(own, f.Name)
		}
	}
	e, err := formulas.ParseHiding(formula, own)
	if err != nil {
		return err
	}
	for _, p := range parts {
		var cautions []*formulas.Error
		e, cautions = p.BareNumbers(e)
		for _, c := range cautions {
			w := &catalog.Error{Position: catalog.Position{File: text}, Message: c.Message}
			if !slices.ContainsFunc(d.cautions, func(old *catalog.Error) bool { return *old == *w }) {
				d.cautions = append(d.cautions, w)
			}
		}
	}
	homes := slices.Clone(parts)
	for ref := range e.References() {
		if _, lifted := quantities[ref.Name]; lifted {
			continue
		}
		owner, name := locate(ref.Name, parts, nil)
		if !slices.ContainsFunc(parts, func(p *part) bool { return p.declares(name) && (owner == nil || owner == p) }) {
			return fmt.Errorf("unknown name `%s`%s", ref.Name, spell.Hint(ref.Name, allNames(parts)))
		}
		if owner == nil {
			homes = slices.DeleteFunc(homes, func(p *part) bool { return !p.declares(name) })
		}
	}
	if len(homes) == 0 {
		return errors.New("no one part has all of its names; write each with its part, as in `a.delta`")
	}
	for _, home := range homes {
		b := &conditionBuilder{
			condition: &condition{text: text}, parts: parts, home: home, quantities: quantities,
			dimensions: map[string]units.Dimension{},
		}
		if err := b.build(d.ctx, e); err != nil {
			return err
		}
		d.conditions = append(d.conditions, b.condition)
	}
	return nil
}

// locate returns the part that a name such as "b.delta" belongs to, else home, and the name there.
func locate(name string, parts []*part, home *part) (*part, string) {
	prefix, rest, qualified := strings.Cut(name, ".")
	if i := slices.IndexFunc(parts, func(p *part) bool { return p.Name == prefix }); qualified && i >= 0 {
		return parts[i], rest
	}
	return home, name
}

func (p *part) declares(name string) bool {
	return p.Given(name) != nil || p.Define(name) != nil || p.Unknown(name) != nil || p.Table(name) != nil || p.Function(name) != nil
}

func allNames(parts []*part) []string {
	var names []string
	for _, p := range parts {
		s := p.Scope()
		for name := range s.Dimensions {
			names = append(names, name, p.Qualify(name))
		}
		for name := range s.Definitions {
			names = append(names, name, p.Qualify(name))
		}
		for name := range s.Signatures {
			names = append(names, name, p.Qualify(name))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

type conditionBuilder struct {
	*condition
	parts      []*part
	home       *part
	quantities map[string]units.Quantity
	givens     []*catalog.Given
	dimensions map[string]units.Dimension
}

func (b *conditionBuilder) build(ctx context.Context, e *formulas.Expr) error {
	e, err := b.lift(e)
	if err != nil {
		return err
	}
	if err := (&formulas.Scope{Dimensions: b.dimensions}).CheckCondition(e); err != nil {
		return err
	}
	assumptions := []*catalog.Assumption{{Formula: catalog.Formula{Expr: e, Text: b.text}}}
	b.result = &catalog.Result{Name: "", Assumptions: assumptions}
	b.model, err = model.Compile(ctx, &catalog.Part{
		Givens: b.givens, Assumptions: assumptions, Results: []*catalog.Result{b.result},
		Defines: []*catalog.Define{{Name: b.result.Name, Formula: catalog.Formula{Expr: formulas.Int(1)}}},
	})
	return err
}

// lift returns e with a given of the condition, named by its text, in the place of each term and quantity.
func (b *conditionBuilder) lift(e *formulas.Expr) (*formulas.Expr, error) {
	if e.Op != formulas.Symbol && e.Op != formulas.Call && e.Op != formulas.Prime && !e.Op.Binds() {
		out := *e
		out.Args = slices.Clone(e.Args)
		for i, arg := range e.Args {
			// A quantity is read like what it is compared with: as a thermometer's reading, or Hz as turns.
			if q, lifted := b.quantities[arg.Name]; lifted && e.Op.Compares() {
				if u, ok := b.unitOf(e.Args[1-i]); ok {
					if q = q.Like(u); u.IsAbsolute() {
						q, _ = q.Absolute()
					}
					out.Args[i] = b.declare(q.String()+" beside "+e.Args[1-i].Name, q, q.Unit().Dimension())
					continue
				}
			}
			var err error
			if out.Args[i], err = b.lift(arg); err != nil {
				return nil, err
			}
		}
		return &out, nil
	}
	if q, ok := b.quantities[e.Name]; ok {
		return b.declare(q.String(), q, q.Unit().Dimension()), nil
	}
	call, _ := e.Primed()
	local := *call
	p, name := locate(call.Name, b.parts, b.home)
	local.Name = name
	inner := tree.Replace(e, call, &local)
	for ref := range inner.References() {
		arguments := len(p.Scope().Signatures[ref.Name].Arguments)
		if def := p.Define(ref.Name); def != nil {
			arguments = len(def.Params)
		} else if t := p.Table(ref.Name); t != nil {
			arguments = len(t.Arguments)
		}
		if _, lifted := b.quantities[ref.Name]; lifted || !p.declares(ref.Name) {
			return nil, fmt.Errorf("the arguments of `%s` may hold only names of its own part, and no units", call.Name)
		} else if len(ref.Args) != arguments {
			return nil, fmt.Errorf("`%s` has the wrong number of arguments", ref.Name)
		}
	}
	dimension, free, err := p.Scope().Dimension(inner)
	if err != nil {
		return nil, err
	}
	value, err := p.model.Function(inner, "")
	if err != nil {
		return nil, err
	}
	key := e.String()
	t := term{key: key, part: p, value: value}
	if e.Op == formulas.Symbol {
		t.given = p.Given(name)
	}
	b.terms = append(b.terms, t)
	symbol := b.declare(key, units.Quantity{}, dimension)
	if free {
		delete(b.dimensions, key)
	}
	return symbol, nil
}

// unitOf returns the unit of e, if e names a given, a result or an unknown.
func (b *conditionBuilder) unitOf(e *formulas.Expr) (units.Unit, bool) {
	p, name := locate(e.Name, b.parts, b.home)
	if g := p.Given(name); g != nil {
		return g.Value.Unit(), true
	} else if r := p.Result(name); r != nil {
		return r.Unit, true
	} else if u := p.Unknown(name); u != nil {
		return u.Unit, true
	} else if f := p.Function(name); f != nil {
		return f.Unit, true
	}
	return units.Unit{}, false
}

func (b *conditionBuilder) declare(key string, value units.Quantity, dimension units.Dimension) *formulas.Expr {
	if !slices.ContainsFunc(b.givens, func(g *catalog.Given) bool { return g.Key == key }) {
		b.givens = append(b.givens, &catalog.Given{Name: key, Key: key, Value: value, Min: value, Max: value})
	}
	b.dimensions[key] = dimension
	return formulas.Sym(key)
}

var (
	numeral = lazy.Regexp(`(?:^|[^\pL\d_.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) *`)
	// unitText is the longest that a unit could be: it has no space.
	unitText = lazy.Regexp(`^/?[\pL°%](?:[\pL\d°%*/^()·²³]|\^-)*`)
	divisor  = lazy.Regexp(`^/([\pL\d]+)`)
)

// liftQuantities returns text with a name in the place of each number that has a unit, and those
// quantities. A number over one of names, as in 2/L, is no quantity.
func liftQuantities(text string, names []string) (string, map[string]units.Quantity) {
	quantities := map[string]units.Quantity{}
	var out strings.Builder
	for {
		m := numeral().FindStringSubmatchIndex(text)
		if m == nil {
			return out.String() + text, quantities
		}
		start, end := m[2], m[3]
		lifted := text[start:end]
		unit := unitText().FindString(text[m[1]:])
		if word := divisor().FindStringSubmatch(unit); word != nil && (slices.Contains(names, word[1]) || word[1] == "pi") {
			unit = ""
		}
		for unit != "" && !isKeyword(unit) {
			if q, err := units.Parse(text[start:m[1]] + unit); err == nil {
				lifted, end = fmt.Sprintf("quantity__%d", len(quantities)), m[1]+len(unit)
				quantities[lifted] = q
				break
			}
			unit = unit[:max(strings.LastIndexAny(unit, "*/)"), 0)]
		}
		out.WriteString(text[:start] + lifted)
		text = text[end:]
	}
}

func isKeyword(word string) bool { return word == "and" || word == "or" }
