package render

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/markup"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas"
)

// A manuscript is a worked solution being written in one format. Its strings are plain text.
type manuscript interface {
	title(text string)
	givens(data []derive.Datum)
	part(name string)
	result(head *formulas.Expr, about string)
	steps(label string, group []derive.Step)
	conditions(list []string)
	paste(formula string)
	remark(text string)
}

func writeSolution(m manuscript, s *derive.Solution) {
	p := s.Problem
	m.title(strings.TrimSpace(p.ID + "  " + p.Title))
	if len(s.Given) > 0 {
		m.givens(s.Given)
	}
	var part *catalog.Part
	for _, d := range s.Derivations {
		if d.Part != part && d.Part.Name != "" {
			m.part(d.Part.Name)
		}
		part = d.Part
		m.result(d.Spec.Expr(), d.Spec.About)
		writeDerivation(m, d)
	}
}

func writeDerivation(m manuscript, d *derive.Derivation) {
	for label, steps := range markup.Groups(slices.DeleteFunc(slices.Clone(d.Steps), func(s derive.Step) bool { return s.Repeated })) {
		m.steps(label, steps)
		if steps[0].Kind == derive.StepResult && len(d.Conditions) > 0 {
			m.conditions(d.Conditions)
		}
	}
	switch {
	case !d.HasValue:
		m.remark("The model has no value: " + strings.TrimSuffix(d.Reason+"; "+d.Advice, "; ") + ".")
	case d.Formula == nil:
		m.remark("No closed form was derived: " + d.Reason + ".")
	default:
		m.paste(d.Formula.String())
	}
	if d.Contradicts {
		m.remark("The formula in the file does not give this value; `derive check` says where it fails.")
	}
}

// StepsText writes s for a terminal.
func StepsText(w io.Writer, s *derive.Solution) error {
	out := newTextWriter(w, Palette{})
	writeSolution(plainManuscript{out}, s)
	return out.Flush()
}

type plainManuscript struct{ w io.Writer }

func (m plainManuscript) title(text string)          { fmt.Fprintln(m.w, oneLine(text)) }
func (m plainManuscript) givens(list []derive.Datum) { fmt.Fprintf(m.w, "with %s\n", data(list)) }
func (m plainManuscript) part(name string)           { fmt.Fprintf(m.w, "\nPart %s\n", name) }
func (m plainManuscript) remark(text string)         { fmt.Fprintf(m.w, "  %s\n", oneLine(text)) }

func (m plainManuscript) result(head *formulas.Expr, about string) {
	fmt.Fprintf(m.w, "\n%s\n", strings.TrimSuffix(head.String()+": "+oneLine(about), ": "))
}

func (m plainManuscript) steps(label string, group []derive.Step) {
	const columns = 100
	fmt.Fprintf(m.w, "  %s\n", oneLine(label))
	for _, s := range group {
		if len(s.Chain) == 0 {
			continue
		}
		line := s.String()
		if len(line) > columns && len(s.Chain) > 2 {
			first := s.Chain[0].String()
			hang := "\n    " + strings.Repeat(" ", min(len([]rune(first)), 16))
			line = strings.Replace(strings.ReplaceAll(line, " = ", hang+" = "), hang, "", 1)
		}
		fmt.Fprintf(m.w, "    %s\n", line)
	}
}

func (m plainManuscript) conditions(list []string) {
	fmt.Fprintf(m.w, "    where %s\n", strings.Join(list, ", "))
}

func (m plainManuscript) paste(formula string) { fmt.Fprintf(m.w, "  formula: %s\n", formula) }

type derivationJSON struct {
	Problem string `json:"problem"`
	Part    string `json:"part"`
	Name    string `json:"name"`
	placeJSON
	Derived    *string    `json:"derived"`
	Reason     string     `json:"reason,omitempty"`
	Conditions []string   `json:"conditions"`
	Value      *float64   `json:"value"`
	Unit       string     `json:"unit"`
	Steps      []stepJSON `json:"steps"`
}

type stepJSON struct {
	Kind  derive.StepKind `json:"kind"`
	Label string          `json:"label"`
	Text  string          `json:"text"`
	LaTeX string          `json:"latex"`
}

// StepsJSON writes s for programs. Each result has all its steps, shared or not.
func StepsJSON(w io.Writer, s *derive.Solution) error {
	results := []derivationJSON{}
	for _, d := range s.Derivations {
		out := derivationJSON{
			Problem: s.Problem.ID, Part: d.Part.Name, Name: d.Spec.Name, placeJSON: newPlaceJSON(d.Spec, d.At), Reason: d.Reason,
			Conditions: append([]string{}, d.Conditions...),
			Value:      number(d.Value, d.HasValue), Unit: d.Spec.Unit.String(), Steps: []stepJSON{},
		}
		if d.Formula != nil {
			out.Derived = new(d.Formula.String())
		}
		for _, step := range d.Steps {
			var members []string
			for _, m := range step.Chain {
				members = append(members, m.LaTeX())
			}
			out.Steps = append(out.Steps, stepJSON{step.Kind, markup.Label(step), step.String(), strings.Join(members, " = ")})
		}
		results = append(results, out)
	}
	return writeJSON(w, struct {
		Format  int              `json:"format"`
		Results []derivationJSON `json:"results"`
	}{jsonFormat, results})
}
