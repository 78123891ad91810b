package units

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestDimension(t *testing.T) {
	for _, c := range [][3]string{
		{"1", "1", "a pure number"}, {"deg", "1", "a pure number"}, {"kip", "kg*m/s^2", "a force"},
		{"psi", "kg/(m*s^2)", "a stress"}, {"rpm", "1/s", "a frequency"}, {"N m^3", "kg*m^4/s^2", "a quantity in N*m^3"},
		{"MPa m^0.5", "kg/(m^(1/2)*s^2)", "a quantity in N/m^(3/2)"}, {"/degF", "1/K", "a quantity in 1/K"},
	} {
		d := mustParse(t, "1 "+c[0]).Unit().Dimension()
		if d.String() != c[1] || d.Describe() != c[2] {
			t.Errorf("%s: %s, %s; want %s, %s", c[0], d, d.Describe(), c[1], c[2])
		}
	}
}

func TestDimensionOverflow(t *testing.T) {
	m := length.dimension()
	for _, d := range []Dimension{
		m.Pow(1001, 1), m.Pow(1000, 1).Mul(m), m.Pow(1, 0), m.Pow(math.MinInt64, -1), m.Pow(1, math.MinInt64),
		m.Pow(1, 1009).Mul(m.Pow(1, 1013)), invalid.Div(invalid), invalid.Pow(0, 1),
	} {
		if d.Valid() {
			t.Errorf("%s is valid", d)
		}
	}
	if d := (Dimension{}).Pow(math.MaxInt64, 1); d != (Dimension{}) {
		t.Errorf("a power of a pure number is %s", d)
	}
}

func TestFactors(t *testing.T) {
	u := mustParse(t, "1 kohms·um^0.5/(in.² degF)").Unit()
	want := []Factor{{"kΩ", 1, 1}, {"µm", 1, 2}, {"in", -2, 1}, {"°F", -1, 1}}
	if !slices.Equal(u.Factors(), want) || u.Scales() != Fahrenheit || u.String() != "kohms·um^0.5/(in.² degF)" {
		t.Errorf("%s has factors %v, scales %b", u, u.Factors(), u.Scales())
	}
}

// A new unit must not silently take the place of a prefixed one.
func TestNoCollisions(t *testing.T) {
	for _, d := range definitions {
		for _, symbol := range strings.Fields(d.symbol + " " + d.aliases) {
			if a, _ := lookup(symbol); a.symbol != d.symbol {
				t.Errorf("%s is read as %s", symbol, a)
			}
			for _, p := range prefixes {
				if word := p.symbol + symbol; d.prefixed && meanings[word] == nil && symbol != "°K" && word != "RT" && (p.power < 15 || otherCases(word) == nil) {
					got, want := mustParse(t, "1 "+word), mustParse(t, fmt.Sprintf("1e%d %s", p.power, symbol))
					if got.SI() != want.SI() || got.Unit().Dimension() != want.Unit().Dimension() {
						t.Errorf("%s is not %s", got, want)
					}
				}
			}
		}
	}
}

func TestTablesHoldUnits(t *testing.T) {
	list := slices.Concat(slices.Collect(maps.Values(synonyms)), slices.Concat(slices.Collect(maps.Values(meanings))...), slices.Concat(slices.Collect(maps.Values(everyday()))...))
	for _, d := range specialDefinitions {
		list = append(list, d.symbol)
		if q := mustParse(t, "1 "+d.symbol); q.Unit().Factors()[0].Symbol != d.symbol {
			t.Errorf("%s is read as %s", d.symbol, q.Unit().Spelling())
		}
	}
	for _, text := range list {
		if u, err := ParseUnit(text); err != nil {
			t.Error(err)
		} else {
			checkRoundTrips(t, New(big.NewRat(5, 2), u))
		}
	}
	// An informal word must not take the place of a standard unit.
	for word := range synonyms {
		if terms := standardMeaning(word, one); terms != nil {
			t.Errorf("%s hides %s", word, spellOut(terms))
		}
	}
}

func TestDocsListEveryUnit(t *testing.T) {
	page, err := os.ReadFile("../../docs/units.md")
	if err != nil {
		t.Fatal(err)
	}
	words := strings.FieldsFunc(string(page), func(r rune) bool { return r == ' ' || r == '`' || r == '\n' })
	for _, d := range slices.Concat(definitions, specialDefinitions) {
		if !slices.Contains(words, d.symbol) {
			t.Errorf("docs/units.md does not mention %s", d.symbol)
		}
	}
}

func TestProductsMultiply(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		var factors []string
		size, dimension := 1.0, Dimension{}
		for range 1 + random.IntN(4) {
			symbol := definitions[random.IntN(len(definitions))].symbol
			num, den := random.Int64N(7)-3, 1+random.Int64N(3)
			q := mustParse(t, "1 "+symbol)
			factors = append(factors, fmt.Sprintf("%s^(%d/%d)", symbol, num, den))
			size *= math.Pow(q.SI(), float64(num)/float64(den))
			dimension = dimension.Mul(q.Unit().Dimension().Pow(num, den))
		}
		q := mustParse(t, "1 "+strings.Join(factors, []string{"*", " ", "·", "-"}[random.IntN(4)]))
		u := q.Unit()
		if literal, differs := u.Literal(); differs {
			if literal.Dimension() != dimension || !near(literal.ToSI(1), size) {
				t.Fatalf("%s is literally %s", u, literal.Spelling())
			}
			continue
		}
		if u.Dimension() != dimension || !near(q.SI(), size) || !near(u.ToSI(3), 3*size) || !near(u.FromSI(size), 1) {
			t.Fatalf("%s = %v %s, want %v %s", q, q.SI(), u.Dimension(), size, dimension)
		}
		checkRoundTrips(t, q)
	}
}

func near(x, y float64) bool { return math.Abs(x-y) <= 1e-13*math.Abs(y) }

func TestFormatReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		x, digits := random.NormFloat64()*math.Pow(10, 40*random.Float64()-20), 1+random.IntN(12)
		if got := mustParse(t, Format(x, 0)).SI(); got != x {
			t.Fatalf("%v is read back as %v", x, got)
		}
		if got := mustParse(t, Format(x, digits)).SI(); math.Abs(got/x-1) > 5*math.Pow10(-digits) {
			t.Fatalf("%v to %d digits is %v", x, digits, got)
		}
	}
}

// checkRoundTrips requires that all the package writes about q is read back.
func checkRoundTrips(t *testing.T, q Quantity) {
	t.Helper()
	d := q.Unit().Dimension()
	for _, u := range []Unit{q.Unit(), SI(d)} {
		back, err := ParseUnit(u.String())
		if err != nil || back.Dimension() != d || back.ToSI(1) != u.ToSI(1) || !slices.Equal(back.Factors(), u.Factors()) {
			t.Fatalf("%q: unit %q is read back as %v, %v", q, u, back.Factors(), err)
		}
	}
	for _, x := range []*big.Rat{q.Number(), big.NewRat(1, 3)} {
		made := New(x, q.Unit())
		if back, err := Parse(made.String()); err != nil || back.Unit().Dimension() != d || !near(back.SI(), made.SI()) {
			t.Fatalf("%q: %q is read back as %v, %v", q, made, back.SI(), err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"25 kip", "30 x 10^6 psi", "10,600 ksi", "1 1/2 in.", "6.5×10⁻⁶/°F", "3 W/(m^2 K)", "2 MPa√m", "1 deg C", "4 kNm-2", "5 Mpa",
		`5'-6 1/2"`, "4π × 10^-7 H/m", "1.200,5 KN/M2", "5 L/100km", "2 Btu/lb-F", "4k7", "100 MPa (C)", "3 Jkg-1K-1", "πAC",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		q, err := Parse(text)
		if err != nil {
			return
		}
		if math.IsNaN(q.SI()) || math.IsInf(q.SI(), 0) {
			t.Fatalf("%q is %v", text, q.SI())
		}
		if len(text) < maxText/2 {
			checkRoundTrips(t, q)
		}
	})
}
