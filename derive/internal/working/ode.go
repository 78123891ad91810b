package working

import (
	"fmt"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive/internal/algebra"
	"github.com/derive/derive/derive/internal/algebra/express"
	"github.com/derive/derive/derive/internal/algebra/ode"
)

var methodLabels = map[ode.Method]string{
	ode.Integration:       ", by integrating",
	ode.IntegratingFactor: ", by an integrating factor",
	ode.CauchyEuler:       ", a Cauchy-Euler equation",
	ode.NormalForm:        ", through its normal form",
	ode.Separation:        ", by separating the variables",
	ode.EnergyIntegral:    ", through its energy integral",
	ode.Bernoulli:         ", a Bernoulli equation",
}

// citeAll returns how a step refers to several equations.
func citeAll(part *catalog.Part, equations []*catalog.Equation) string {
	var cited []string
	for _, e := range equations {
		cited = append(cited, cite(part, e))
	}
	return strings.Join(cited, " and ")
}

func solutionSteps(part *catalog.Part, e *algebra.Solution) (steps []Step) {
	subject := citeAll(part, e.Equations)
	if e.Characteristic != nil {
		steps = append(steps, step(Characteristic, "The characteristic equation of "+subject, e.Characteristic.Args...))
	}
	label := "The solution of " + subject + methodLabels[e.Method]
	if e.Continues {
		label = "Continuing the solution of " + subject
	} else if e.General {
		label = "The general solution of " + subject + methodLabels[e.Method]
	}
	return append(steps, formulaSteps(Solution, label, e.Functions...)...)
}

func particularSteps(e *algebra.Particular) []Step {
	if e.Part != "" {
		return formulaSteps(Solution, "From part "+e.Part, e.Formula)
	} else if e.UpToFactor {
		return formulaSteps(Solution, "The mode, up to a factor", e.Formula)
	}
	return formulaSteps(Solution, "With the constants put in", e.Formula)
}

// formulaSteps states each of list, and says in its label where it holds.
func formulaSteps(kind Kind, label string, list ...algebra.Formula) (steps []Step) {
	for _, f := range list {
		where := ""
		if f.To != nil {
			where = fmt.Sprintf(", for %s from %s to %s", f.Call.Args[0], express.Abridge(f.From), express.Abridge(f.To))
		} else if f.From != nil {
			where = fmt.Sprintf(", for %s from %s on", f.Call.Args[0], express.Abridge(f.From))
		}
		steps = append(steps, step(kind, label+where, f.Call, f.Value))
	}
	return steps
}

func legSteps(part *catalog.Part, e *algebra.Leg) []Step {
	label := "From " + citeAll(part, e.Equations)
	if e.Energy {
		label = "The energy integral of " + citeAll(part, e.Equations)
	}
	stretch := fmt.Sprintf("from %s to %s", express.Abridge(e.From), express.Abridge(e.To))
	steps := []Step{step(Solution, label+", on the way "+stretch, e.Call, e.Velocity)}
	if e.Time != nil {
		steps = append(steps, step(Limits, "Separating the variables, "+stretch, e.Integral, e.Time))
	}
	return steps
}

// ordinal writes 1 as "first", and 21 as "21st".
func ordinal(n int) string {
	words, suffixes := []string{"first", "second", "third", "fourth", "fifth"}, []string{"st", "nd", "rd"}
	if n <= len(words) {
		return words[n-1]
	} else if last := n%10 - 1; n%100/10 != 1 && last >= 0 && last < len(suffixes) {
		return fmt.Sprint(n, suffixes[last])
	}
	return fmt.Sprint(n, "th")
}
