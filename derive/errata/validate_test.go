package errata

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/derive"
)

func validate(t testing.TB, s *Sheet) []*Finding {
	t.Helper()
	files, err := catalog.Find("testdata/problems")
	if err != nil {
		t.Fatal(err)
	}
	findings, err := Validate(t.Context(), s, files, derive.Options{Samples: 20})
	if err != nil {
		t.Fatal(err)
	}
	return findings
}

// expect validates a sheet whose rows may end in " => verdict", or in
// " => verdict: words" if the reason or a note must hold these words. A row
// that has a verdict and no words must have no note.
func expect(t *testing.T, mark Mark, text string) {
	t.Helper()
	var sheet strings.Builder
	wants := map[int]string{}
	for i, line := range strings.Split(text, "\n") {
		cells, want, _ := strings.Cut(strings.TrimLeft(line, "\t"), " => ")
		sheet.WriteString(cells + "\n")
		if want != "" {
			wants[i+1] = want
		}
	}
	s := read(t, sheet.String())
	s.Decimal = mark
	for _, f := range validate(t, s) {
		want, ok := wants[f.Row.Line]
		delete(wants, f.Row.Line)
		verdict, words, _ := strings.Cut(want, ": ")
		said := strings.Join(append(f.Notes, f.Reason), " ")
		if ok && (string(f.Verdict) != verdict || !strings.Contains(said, words) || words == "" && said != "") {
			t.Errorf("%+v\n got %s: %s\nwant %s", f.Row, f.Verdict, said, want)
		}
	}
	if len(wants) > 0 {
		t.Errorf("rows are missing: %v", wants)
	}
}

func TestVerdicts(t *testing.T) {
	expect(t, 0, head+`2.3-17,a.delta,12.5 mm,1.25 mm => confirmed
		2.3-17,a.delta,12.5 mm,0.0492 in => confirmed
		2.3-17,a.delta,12.5 mm,1.254 mm => confirmed
		2.3-17,a.delta,12.5 mm,P*L/(E*A) => confirmed
		2.3-17,a.delta,12.5 mm, => confirmed: no correction is proposed
		2.3-17,a.delta,12.5 mm,? => confirmed: no correction is proposed
		2.3-17,a.delta,21.5 mm,1.25 mm => confirmed: has the book printing `+"`12.5 mm`"+`
		2.3-17,a.delta,12.5 mm,1.27 mm => correction also wrong
		2.3-17,a.delta,12.5 mm,1.25 N => correction also wrong
		2.3-17,a.delta,12.5 mm,12.5 mm => correction also wrong
		2.3-17,a.delta,P*L/E,P*L^2/(E*A) => correction also wrong
		2.3-17,b.delta,L^2,L => confirmed: a piece of the formula
		2.3-17,b.delta,L^2,L^3 => correction also wrong
		2.3-17,a.delta,1.25 mm,12.5 mm => not an error
		2.3-17,a.delta,1.254 mm,1.25 mm => not an error
		2.3-17,a.delta,L*P/A/E,see text => not an error: corrected
		2.3-17,a.delta,12.5 mm,see text => could not be checked: corrected
		2.3-17,a.delta,,1.25 mm => could not be checked: is empty
		2.3-17,a.delta,P*Q,P*L/(E*A) => could not be checked: Q
		2.1,spread,1,2 => could not be checked: cannot be trusted
		broken,x,1 m,2 m => could not be checked: file cannot be used
		warm,T,53 °C,95 °F => confirmed: disagrees with its model`)
}

func TestProblemsAndResults(t *testing.T) {
	expect(t, 0, `problem,part,result,printed,corrected
		Problem 2.3-17,,b.delta,5 mm,2.5 mm => confirmed
		prob. 2.3 – 17.,,delta (b),5 mm,2.5 mm => confirmed
		#2.3-17,,(b) delta,5 mm,2.5 mm => confirmed
		"P2,3-17",,"delta, part B",5 mm,2.5 mm => confirmed
		2.3-17b,,delta,5 mm,2.5 mm => confirmed
		2.3-17 (b),Part b,b.delta,5 mm,2.5 mm => confirmed
		2.3-17,(b),δ,5 mm,2.5 mm => confirmed: b.delta
		,b,R1,5 N,2500 N => confirmed: taken to be 2.3-17 as above
		2.3-17,,R_1,5 N,2500 N => confirmed
		2.3-17,a,,12.5 mm,1.25 mm => confirmed: a.delta
		2.3-17,,Elongation,12.5 mm,1.25 mm => confirmed: a.delta
		2.3-17,c,curvature,2/m,1/m => confirmed
		2.10,a,theta,53°,36.9° => confirmed: has no parts
		2.3-17,,delta,5 mm,2.5 mm => could not be checked: could mean any of
		2.3-17,a,b.delta,5 mm,2.5 mm => could not be checked: names both
		2.3-17,d,delta,5 mm,2.5 mm => could not be checked: has no part
		2.3-17,a,R_1,5 N,2500 N => could not be checked: part a has no result
		2.3-17,b,detla,5 mm,2.5 mm => could not be checked: did you mean
		2.3-18,,delta,5 mm,2.5 mm => could not be checked: there is no problem
		2.1,,theta,53°,36.9° => could not be checked: writes 2.10 in the same way`)
}

func TestSpoiltIDs(t *testing.T) {
	for _, id := range []string{"02.03.2017", "2.3.17", "2/3/2017", "2017-03-02", "2017-02-03 00:00:00", "3-Feb-17", "Feb 3, 2017", "2. Mrz 17", "2/3/17 12:00 AM"} {
		expect(t, 0, head+`"`+id+`",a.delta,12.5 mm,1.25 mm => could not be checked: into the date `+"`"+id+"` (was it 2.3-17?)")
	}
	// 42736 is 1 January 2017, so 42796 is 2 March.
	expect(t, 0, head+"42796,a.delta,1 m,2 m => could not be checked: serial number is `42796` (was it 2.3-17?)\n"+
		"02. Okt,theta,1°,2° => could not be checked: date `02. Okt` (was it 2.10?)\n"+
		"-14.7,a.delta,1 m,2 m => could not be checked: number `-14.7` (was it 2.3-17?)\n"+
		"#NAME?,a.delta,1 m,2 m => could not be checked: saved its own error")
}

func TestCells(t *testing.T) {
	expect(t, 0, `problem,result,printed,corrected,unit
		2.3-17,b.delta,=P*L/(E*A),'2*P*L/(E*A) => confirmed
		2.3-17,b.delta,delta = 5 mm,δ ≈ 2.5 mm => confirmed
		2.3-17,b.delta,b.delta=-P*L/(E*A),delta (b) = +2.5 mm => confirmed
		2.3-17,b.delta,R_1 = 5 N,2.5 mm => could not be checked: the row is about
		2.3-17,b.delta,#NAME?,2.5 mm => could not be checked: saved its own error
		2.3-17,b.delta,5 mm,#WERT! => could not be checked: saved its own error
		2.3-17,b.ratio,2026-03-04,2 => could not be checked: into a date
		2.3-17,b.ratio,4-Mar,2 => could not be checked: into a date
		2.3-17,b.ratio,(2),2 => could not be checked: minus sign
		2.3-17,b.ratio,1/2,2 => confirmed
		2.3-17,curvature,1/L,2/L => confirmed
		2.10,sine,cos(θ),sin(θ) => confirmed
		2.3-17,ratio,R₁/(2*P),R₁/P => confirmed
		2.10,longer,"min(a,b)","max(a,b)" => confirmed
		2.10,theta,atan(4/3) rad,36.9° => could not be checked: printed
		2.3-17,b.delta,5,2.5 => could not be checked: no unit; write one after it, or in a column `+"`unit`"+` (5 mm would be wrong)
		2.3-17,b.delta,5 mm,2.5 => could not be checked: (2.5 mm would be right)
		2.3-17,b.delta,2*1.25,2.5 mm => could not be checked: no unit
		2.10,theta,36.9,0.644 rad => could not be checked: (36.9 deg would be right)
		2.3-17,b.delta,0,2.5 mm => confirmed
		2.3-17,b.delta,5,2.5,mm => confirmed
		2.3-17,b.delta,2.5 m,2.5,mm => confirmed
		2.3-17,b.delta,5,2.5,mmm => could not be checked: its unit
		warm,T,95,35,°F => not an error: disagrees
		2.3-17,b.ratio,0,5,2,0 => could not be checked: cut `+"`0,5`"+` in two`)
}

func TestCommaThatMayHaveCutANumber(t *testing.T) {
	expect(t, 0, `problem,result,printed,corrected,page
		2.10,sine,0.8,0,6 => correction also wrong: is one number, put it in quotes
		2.10,sine,0.8,0.7,6 => correction also wrong
		2.10,sine,0.8,0.6,6,a remark => confirmed
		2.3-17,ratio,1,2,6 => confirmed`)
}

// A constant is a value: it need hold only at the given data.
func TestConstantFormula(t *testing.T) {
	expect(t, 0, head+"2.10,sine,sqrt(9/16),sqrt(9/25) => confirmed")
}

func TestDecimalMarks(t *testing.T) {
	const semicolons = "problem;result;printed;corrected\n"
	// The right values are 2.5 mm and 2500 N.
	expect(t, 0, semicolons+`2.3-17;b.delta;5,2 mm;2,5 mm => confirmed
		2.3-17;b.delta;0,5*P*L/(E*A);2,0*P*L/(E*A) => confirmed
		2.3-17;b.delta;5 mm;2,500 mm => confirmed: is read as 2.500 mm, not 2500 mm
		2.3-17;R_1;1.250,0 N;2.500 N => confirmed: is read as 2500 N, not 2.500 N
		2.3-17;R_1;1 250 N;2'500 N => confirmed
		2.3-17;R_1;2,500 N;2500 N => could not be checked: wrong as 2.500 N but right as 2500 N
		2.3-17;b.delta;5 mm;2.500 mm => could not be checked: wrong as 2500 mm but right as 2.500 mm
		2.10;longer;max(0,5*a, b);b => could not be checked: a comma between digits`)
	expect(t, 0, semicolons+"2.3-17;b.delta;1,250 mm;2,500 mm => confirmed: is read as 1.250 mm")
	expect(t, 0, semicolons+"2.3-17;b.ratio;0,5;2\n2.3-17;b.delta;5 mm;2.500 mm => confirmed: is read as 2.500 mm")
	expect(t, 0, semicolons+"2.3-17;b.ratio;0.5;2\n2.3-17;R_1;1.250 kN;2,500 N => confirmed: is read as 2500 N")
	expect(t, 0, head+`2.3-17,R_1,"1,250 N","2,500 N" => confirmed: is read as 2500 N
		2.3-17,R_1,2.500 N,2500 N => confirmed
		2.3-17,b.delta,"2,500 mm",2.500 mm => could not be checked: --decimal
		2.3-17,R_1,"1,2,500 N",2500 N => could not be checked: comma`)
	expect(t, Point, head+`2.3-17,b.delta,"2,500 mm",2.500 mm => confirmed`)
	expect(t, Comma, head+`2.3-17,R_1,"2,500 N",2.500 N => confirmed`)
}

func TestValidateEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Validate(ctx, read(t, head+"2.8-8,L,1 m,2 m"), catalog.Builtin(), derive.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkSheet(b *testing.B) {
	text := head + strings.Repeat("2.3-17,a.delta,12.5 mm,1.25 mm\n2.3-17,b.delta,P*L/(E*A),2*P*L/(E*A)\n", 500)
	for b.Loop() {
		validate(b, read(b, text))
	}
}

// The right answers are (2/3) F0 x0, P0 V0 ln 2 and 475.86 J.
func TestAnswersAsTheirAuthorsMeantThem(t *testing.T) {
	expect(t, 0, head+`rod,W,0.5*F0*x0,0.667*F0*x0 => confirmed
		gas,W,2*P0*V0,0.693*P0*V0 => confirmed
		gas,W,0.693*P0*V0,2*P0*V0 => not an error
		gas,W,0.693 P0V0, => not an error
		gas,W,W = 0.639 P₀V₀,W = P₀V₀ ln 2 => confirmed
		heat,Q,840 J,480 J => confirmed
		heat,Q,480 J, => not an error
		heat,Q,840 J,500 J => correction also wrong
		heat,Q,mΔT,mcΔT => confirmed
		divider,v,0.8c,0.6c => confirmed
		divider,ΔV,3 V,6 V => confirmed: taken to be `+"`dV`"+`
		divider,dV,0.5V,6 V => could not be checked: is a unit`)
}

func TestWhatStandsAroundAnAnswer(t *testing.T) {
	expect(t, 0, `problem|result|printed|corrected
		2.3-17|b.delta|“5 mm”|**2.5 mm** => confirmed
		2.3-17|b.delta|Ans: 5 mm|should be about 2.5 mm. => confirmed
		2.3-17|b.delta|<b>5&nbsp;mm</b>|2.5 x 10<sup>-3</sup> m => confirmed
		2.3-17|b.delta|2.5 m (sic)|2.5 mm (not m) => confirmed: to be a remark
		2.3-17|b.delta|δ = PL/EA = 2.5 mm|δ = 2PL/EA = 2.5 mm. => confirmed
		2.3-17|b.delta|2PL/EA = 5 mm|PL/EA ≈ 2.5 mm => correction also wrong
		2.3-17|b.delta|Answer:|2.5 mm => could not be checked: holds no value
		2.3-17b||5 N|2500 N => confirmed: b.R_1
		2.3-17b||2500 mm|2500 N => could not be checked: could mean any of
		2.3-17b||5|2 => could not be checked: could mean any of`)
}

func TestOnlyResultUnderAnotherName(t *testing.T) {
	expect(t, 0, head+`melt,ΔS,162 J/K,612 J/K => confirmed: the only one
		melt,ΔS,612 J/K,162 J/K => not an error: the only one
		melt,ΔS,162 J/K,126 J/K => could not be checked: has no result
		melt,ΔU,167 kJ, => could not be checked: has no result
		melt,Q,162 J/K,612 J/K => could not be checked: has no result`)
}

// The right answers are a.delta = 1.25 mm, b.delta = 2.5 mm and R_1 = 2500 N; dV = 6 V and I = 60 mA.
func TestSeveralAnswersInOneCell(t *testing.T) {
	expect(t, 0, `problem|result|printed|corrected
		2.3-17|delta|(a) 12.5 mm; (b) 2.5 mm|(a) 1.25 mm; (b) 2.5 mm => confirmed: b.delta`+"`"+` as 2.5 mm: not an error
		2.3-17|delta|a) 1.25 mm b) 5 mm|b) 2.5 mm => confirmed: a.delta
		2.3-17|delta (a), (b)|a. 12.5 mm, b. 5 mm|1.25 mm and 2.5 mm => confirmed: corrected to 2.5 mm: confirmed
		2.3-17||(a) 12.5 mm (b) δ = 2.5 mm, R1 = 2500 N|(a) 1.25 mm => confirmed: b.R_1
		2.3-17|delta|(a) PL/EA; (b) PL/EA|(a) PL/EA; (b) 2PL/EA => confirmed: a.delta
		2.3-17|a.delta, R_1|12.5 mm; 2500 N|1.25 mm; 2500 N => confirmed: b.R_1
		2.3-17|delta|(b) 5 mm|2.5 mm => confirmed
		2.3-17|delta|5 mm|(b) 2.5 mm => confirmed
		divider|dV and I|dV = 6 V, I = 6 mA|I = 60 mA => confirmed: dV
		2.3-17|delta|(a) 1.25 mm (b) 2.5 mm|(a) 12.5 mm => not an error: b.delta
		2.3-17|delta|(a) 12.5 mm (b) 5 mm|(a) 1.25 mm => correction also wrong: a.delta
		2.3-17|delta|(a) 12.5 mm (b) 2.5 mm|(a) 1.25 mm (b) 5 mm => correction also wrong: a.delta
		2.3-17|delta|(a) 12.5 mm (b) 2.5 mm|1.25 mm => could not be checked: cannot be paired
		2.3-17|delta|(a) 12.5 mm (d) 2.5 mm| => could not be checked: has no part
		heat|Q|(a) 476 J (b) 952 J| => could not be checked: would both be
		2.10|longer|(a) * 2|max(a, b) => confirmed`)
}
