package errata

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/internal/lazy"
	"github.com/derive/derive/derive/internal/model"
	"github.com/derive/derive/derive/internal/tree"
	"github.com/derive/derive/formulas/units"
)

var (
	// leftSide matches the "delta =" of "delta = 3 mm".
	leftSide = lazy.Regexp(`^(?:(\pL[\pL\pN_.]*)(?: ?\(\w+\))? ?)?[=≈≃≅~] ?([^=].*)$`)
	// inBrackets is how accountants write a negative number.
	inBrackets = lazy.Regexp(`^\([\d.,]+\)`)
	tightComma = lazy.Regexp(`(?:^|[^\pL\pN_.])\d+,\d`)
)

// cell judges the value or formula in a cell of f's row. Its verdict is never Unchecked.
func (v validator) cell(f *Finding, text, stored string) (*derive.Claim, error) {
	if stored != "" {
		return v.number(f, text, stored)
	}
	if err := spreadsheetError(text); err != nil {
		return nil, err
	}
	if _, isDate := dateParts(text); isDate {
		return nil, errors.New("a spreadsheet has turned the value into a date; format the column as text and type it again")
	}
	text, aside := unwrap(text)
	if aside != "" {
		f.notef("`%s` is taken to be a remark", aside)
	}
	if left, right, isEquation := strings.Cut(text, "="); isEquation && applied().FindString(left) == strings.TrimSpace(left) {
		left, err := withoutVariable(left, f.Outcome.Results)
		if err != nil {
			return nil, err
		}
		text = left + "=" + right
	}
	if m := leftSide().FindStringSubmatch(text); m != nil {
		names := f.Result.Part.Lookup(m[1])
		if len(names) == 1 && f.Result.Part.Result(names[0]) != nil && names[0] != f.Result.Spec.Name {
			return nil, fmt.Errorf("it gives `%s`, but the row is about `%s`", m[1], f.Result.Name())
		}
		text = m[2]
	}
	// A chain is as bad as its worst member.
	var worst *derive.Claim
	for _, member := range members(text) {
		claim, err := v.answer(f, member)
		if err != nil {
			return nil, err
		}
		if worst == nil || worst.Verdict == derive.OK || claim.Verdict == derive.Wrong && worst.Verdict != derive.Wrong {
			worst = claim
		}
	}
	return worst, nil
}

// answer judges one value or formula, and refuses it if its verdict depends on how it is read.
func (v validator) answer(f *Finding, text string) (*derive.Claim, error) {
	switch {
	case text == "":
		return nil, errors.New("it holds no value or formula")
	case inBrackets().FindString(text) == text:
		return nil, errors.New("brackets may stand for a minus sign; write the sign, or leave them out")
	case v.notation.commaIsDecimal && separatesArguments(text) && tightComma().MatchString(text):
		return nil, errors.New("a comma between digits may be a decimal mark or part two arguments; write a point, or a space after it")
	}
	likely, other := v.notation.read(text)
	claim, err := v.reading(f, likely)
	if err != nil {
		return nil, err
	}
	isRightAs := func(text string) bool {
		second, err := v.reading(f, text)
		return err == nil && second.Verdict != derive.Wrong
	}
	// In brackets 2V can only be twice the problem's V, and not two volts.
	switch product := "(" + likely + ")"; {
	case claim.Verdict != derive.Wrong:
	case other != likely && isRightAs(other):
		return nil, fmt.Errorf("it is wrong as %s but right as %s; write it in one of these ways, or name the decimal mark with --decimal", likely, other)
	case claim.Spec.Formula == nil && !isBare(claim.Spec) && isRightAs(product):
		return nil, fmt.Errorf("it is wrong if `%s` is a unit, but right if that is the problem's name; write a product with `*`", claim.Spec.Value.Unit())
	}
	if other != likely {
		f.notef("`%s` is read as %s, not %s", text, likely, other)
	}
	return claim, nil
}

// number judges a cell that a workbook stores as a number, whose format may show fewer digits or more.
func (v validator) number(f *Finding, shown, stored string) (*derive.Claim, error) {
	claim, err := v.reading(f, shown)
	if err != nil || shown == stored {
		return claim, err
	}
	if kept, err := v.reading(f, stored); err == nil && (kept.Verdict == derive.Wrong) != (claim.Verdict == derive.Wrong) {
		return nil, fmt.Errorf("the cell shows %s but holds %s, and only one of these is right; type it as text", shown, stored)
	}
	return claim, nil
}

// reading judges text, whose numbers have decimal points.
func (v validator) reading(f *Finding, text string) (*derive.Claim, error) {
	r := f.Result
	spec, err := parse(r, text)
	if err != nil {
		return nil, err
	}
	if isBare(spec) && spec.Formula == nil && !isBlank(f.Row.Unit) {
		if spec, err = withUnit(r, text, f.Row.Unit); err != nil {
			return nil, err
		}
	} else if isBare(spec) && needsUnit(r.Spec.Unit) && !isZero(spec, r.Spec.Unit) && !printedBare(r.Spec, spec) {
		return nil, v.noUnit(r, text)
	}
	return v.claim(r, spec)
}

func (v validator) claim(r *derive.Result, spec *catalog.Claim) (*derive.Claim, error) {
	if spec.Formula != nil && isFixed(r.Part, spec.Formula) && v.fitsGiven(r, spec.Formula) {
		// A constant such as sqrt(3/2), or 0.6*c where c is fixed, is a value, and says nothing about other data.
		return &derive.Claim{Spec: spec, Verdict: derive.OK}, nil
	}
	claim, err := derive.Judge(v.ctx, r, spec, v.opts)
	if err == nil && claim.Verdict == derive.Unchecked {
		err = errors.New(claim.Reason)
	}
	return claim, err
}

// isFixed reports whether form names no given that varies, and no variable.
func isFixed(p *catalog.Part, form *catalog.ClosedForm) bool {
	for ref := range form.Expanded.References() {
		if g := p.Given(ref.Name); g == nil || g.Varies() {
			return false
		}
	}
	return true
}

func (v validator) fitsGiven(r *derive.Result, form *catalog.ClosedForm) bool {
	m, err := model.Compile(v.ctx, r.Part)
	if err != nil || form.Mismatch != "" {
		return false
	}
	breach, err := m.CompareAt(r.Spec, form.Expanded, m.Given())
	return err == nil && breach == nil
}

// parse reads text as a claim about r. What is both a quantity and a formula,
// as 2/L is, is the one that has r's dimension.
func parse(r *derive.Result, text string) (*catalog.Claim, error) {
	claim, err := r.Part.ParseClaim(r.Spec, text)
	if err != nil || claim.Formula != nil || isBare(claim) {
		return claim, err
	}
	if e, err := r.Part.Parse(text); err == nil {
		form, err := r.Part.Close(r.Spec, e)
		if err == nil && (form.Mismatch == "" || claim.Value.Unit().Dimension() != r.Spec.Unit.Dimension()) {
			return &catalog.Claim{Text: text, Formula: form}, nil
		}
	}
	return claim, nil
}

func withUnit(r *derive.Result, number, unit string) (*catalog.Claim, error) {
	q, err := r.Spec.ParseValue(strings.TrimSuffix(number+" "+unit, " 1"))
	if err != nil {
		return nil, fmt.Errorf("its unit `%s`: %w", unit, err)
	}
	return &catalog.Claim{Text: q.String(), Value: q}, nil
}

// isBare reports whether c is a number with neither a unit nor a symbol.
func isBare(c *catalog.Claim) bool {
	if c.Formula == nil {
		return c.Value.Unit().String() == "1"
	}
	return tree.IsConstant(c.Formula.Expr)
}

// needsUnit reports whether a bare number is ambiguous beside u: 30 may be 30° or 30 rad.
func needsUnit(u units.Unit) bool { return u.Dimension() != units.Dimension{} || u.ToSI(1) != 1 }

// isZero reports whether c is a 0 that is the same in any unit like u.
func isZero(c *catalog.Claim, u units.Unit) bool {
	return c.Formula == nil && c.Value.Number().Sign() == 0 && !u.IsAbsolute()
}

// printedBare reports whether the problem's file has the book itself printing c without a unit.
func printedBare(r *catalog.Result, c *catalog.Claim) bool {
	return slices.ContainsFunc(r.Printed, func(known *catalog.Claim) bool { return known.Text == c.Text })
}

// noUnit refuses a bare number, and says what it would come to in the result's unit.
func (v validator) noUnit(r *derive.Result, number string) error {
	fault := "it has no unit; write one after it, or in a column `unit`"
	if spec, err := withUnit(r, number, r.Spec.Unit.String()); err == nil {
		if claim, err := v.claim(r, spec); err == nil {
			verdict := map[derive.ClaimVerdict]string{derive.OK: "right", derive.Rounding: "off by rounding", derive.Wrong: "wrong"}[claim.Verdict]
			fault += fmt.Sprintf(" (%s would be %s)", spec.Text, verdict)
		}
	}
	return errors.New(fault)
}
