package audit

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Each line of habits.md is a problem that is right as its author meant it,
// and is easily taken for wrong.
func TestHabitsGiveNoFinding(t *testing.T) {
	data, err := os.ReadFile("testdata/habits.md")
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(string(data), "\n") {
		r := check(t, "a.md", line)
		for _, f := range slices.Concat(r.Findings, r.Doubts) {
			t.Errorf("habits.md:%d:%d: %s: %s", i+1, f.Column, f.Cause, f.Message)
		}
	}
}

// In each text, ▸ marks the one place that must be reported.
func TestSlips(t *testing.T) {
	for _, c := range []struct{ name, text, cause, suggestion string }{
		{"arithmetic", `$12 \cdot 12 = ▸145$`, "", "144"},
		{"conversion", `$k = 7.5\text{ N/mm} = ▸7500\text{ N/mm}$`, "unit", "7500 N/m"},
		{"temperature", `$T = 25^\circ\mathrm{C} = ▸248\,\mathrm{K}$`, "", "298 K"},
		{"missing square", `$\sigma = \frac{900\text{ N}}{4\text{ mm}^2} = ▸225\text{ N/mm}$`, "unit", "225 N/mm^2"},
		{"bare numbers", `$\frac{900}{0.003} = ▸30\text{ kPa}$`, "scale", "300 kPa"},
		{"bare numbers of known data", `$U = 12$ V and $R = 4.7$ kΩ give $I = \frac{12}{4.7} = ▸2.55$ A`, "unit", "2.55 mA"},
		{"stray minus", `$F = (3\,\mathrm{kg})(4.5\,\mathrm{m/s^2}) = ▸-13.5\,\mathrm{N}$`, "sign", "13.5 N"},
		{"swapped digits of a long number", `$4601 + 21471 = ▸26027$`, "digits", "26072"},
		{"misplaced root", `$\sqrt{\frac34}(2) = ▸1.225$`, "operator", "sqrt(3/4*2)"},
		{"formula and result", `$m = 4$ kg, $v = 3.5$ m/s, $E = \frac12 mv^2 = ▸49.0$ J`, "factor", "24.5 J"},
		{"formula, data, result", "$A = bh$\n\n$b = 0.35$ m, $h = 0.62$ m\n\n$A = ▸2.17$ m²", "scale", "0.217 m^2"},
		{"substitution", `$L = 2.5$ m, $F = 8$ N, $M = FL = (8\text{ N})(▸2.5\text{ cm}) = 0.2\text{ N m}$`, "unit", "2.5 m"},
		{"substitution between right sides", `$a = 3.2$, $b = 5.5$, $c = a^2 b = ▸3.2 \cdot 5.5 = 56.32$`, "exponent", "3.2^2*5.5"},
		{"constant miscopied", `$x = 2.5$, $y = 0.17x = ▸0.71 \cdot 2.5 = 1.775$`, "digits", "0.17"},
		{"datum miscopied once for all", `$F = 32$ N, $a = 1.5$ m, $M = Fa = ▸23 \cdot 1.5 = 34.5$ N m, $W = F^2 a = 793.5$`, "digits", ""},
		{"factor in a subscript", `$F_1 = 35$ N, $L = 1.3$ m, $M = ▸F_{1L}/2 = 22.75$ N m`, "symbol", "F_1*L/2"},
		{"stray name", `$y = \frac{Pab}{L_2}$ \\ $P = 4$ N, $a = 2$ m, $b = 3$ m, $L_2 = 5$ m, $y = ▸\frac{Pab}{L_3} = 4.8$ N m`, "symbol", "P*a*b/L_2"},
		{"left over from other data", "$F = 20$ N, $A = 8$ m², $p = F/A = 2.50$ Pa\n\n(b) With $F = 36$ N:\n$p = F/A$, $p = ▸2.50$ Pa", "", "4.50 Pa"},
		{"converted from the right value", `$E = 40 \times 5 \times 30 = ▸5000\text{ Wh} = 6\text{ kWh}$`, "", "6000 Wh"},
		{"carried wrong", `$a = 3.5 \cdot 4.2 = ▸17.4$, $b = 2a = 34.8$`, "digits", "14.7"},
		{"carried right", `$a = 3.5 \cdot 4.2 = ▸17.4$, $b = 2a = 29.4$`, "digits", "14.7"},
		{"algebra", `$y = \frac{a}{c} + \frac{3b}{c} = ▸\frac{1}{c} + (a + 3b)$`, "operator", "1/c*(a + 3*b)"},
		{"integral", `$\int_0^L \frac{q x^2}{EI}\,dx = ▸\frac{qL^2}{3EI}$`, "exponent", "q*L^3/(3*E*I)"},
		{"antiderivative", `$\int x\cos x\,dx = ▸x\sin x - \cos x + C$`, "sign", "x*sin(x) + cos(x) + C"},
		{"derivative", `$f(x) = \sin 3x$, so $f'(x) = ▸\cos 3x$`, "factor", "3*cos(3*x)"},
		{"dimension", `$y = ▸\frac{qL}{h}\left(1 + \frac{h^2}{L^4}\right)$, where $q = 2$ kN/m, $L = 9$ m, $h = 7$ m`, "dimension", ""},
		{"solution", `$4x + 7 = 25$, so $x = ▸5.4$`, "", "4.50"},
		{"step of solving", `\begin{align} 5x - 4 &= 2x + 11 \\ ▸3x &= 7 \\ x &= 2.33 \end{align}`, "unknown", ""},
		{"solution as a formula", `$v = u + at$, so $t = ▸\frac{v + u}{a}$`, "sign", "(v - u)/a"},
		{"datum stated twice", "Problem 1. Take $E = 200$ GPa.\n\nSolution.\n\n$E = ▸200$ MPa", "unit", "200 GPa"},
		{"answer copied wrongly", `$x = 3.7 \cdot 4.1 = 15.17$ \quad $\boxed{x = ▸15.71}$`, "digits", "15.17"},
		{"formula stated twice", `$\delta = \frac{PL^3}{3EI} + \frac{PL}{GA}$ \\ $\delta = ▸\frac{PL}{3EI}\left(L + \frac{3EI}{GA}\right)$`, "exponent", "P*L/(3*E*I)*(L^2 + 3*E*I/(G*A))"},
		{"constant of nature", `Charges of 2 µC are 30 cm apart: $F = \frac{(8.99\times10^9)(2\times10^{-6})^2}{0.30^2} = ▸0.400$ kN`, "unit", "0.400 N"},
		{"conversion factor among bare numbers", `At 54 km/h, $v = 54/3.6 = ▸15$ km/s`, "unit", "15 m/s"},
		{"prefix wrong once for all", `$U = 9$ V, $R = 150$ Ω, $I = 9/150 = ▸60$ A, $P = 9 \cdot 60 = 540$ mW`, "unit", "60 mA"},
		{"exponent that the numbers contradict", `$A = ▸\pi r^3 = \pi (0.5)^2 = 0.785$`, "exponent", "pi*r^2"},
		{"product of symbols lost", `$y = \int_0^L \left(\frac{qx}{EA} + \frac{P}{GA}\right)dx = ▸\frac{qL^2}{2} + \frac{PL}{GA}$`, "factor", "q*L^2/2/(A*E) + P*L/(G*A)"},
		{"terms collected wrongly", `$k(a - 2b) + 3k(a - b) = P \Rightarrow ▸4ka + 5kb = P$`, "sign", "4*k*a - 5*k*b"},
		{"box that drops a sign", `$R = -\frac{qL}{4}$, $S = qL - R$, $\boxed{R = ▸\frac{qL}{4}}$`, "sign", "-q*L/4"},
		{"formula turned round wrongly", `$k = 4$ N/m, $c = 2$ N. $F = kx$, $x = ▸\frac{Fk}{c}$`, "dimension", "F/k"},
		{"factor set as a subscript", `$M = ▸\frac{q_x a b}{2c} = \frac{ab}{c}\frac{qx}{2}$`, "symbol", "q*x*a*b/(2*c)"},
		{"letter scanned as a digit", `$b = 3$ in, $W = 25$ lb. Then $W = ▸251b$`, "symbol", "25 lb"},
		{"stray gap", "Problem 1. Take $L = 5$ m.\n\nSolution.\n\n$a = 0.35 \\quad L = ▸1.75$ m", "operator", "a = 0.35*L = 1.75 m"},
		{"lost gap", `$\frac{u^2}{v^2} = ▸\frac{p}{q} \frac{u}{v} = \sqrt{\frac{p}{q}}$`, "operator", "u^2/v^2 = p/q, u/v = sqrt(p/q)"},
		{"roman type ends with its row", `\begin{eqnarray} w &=& 3~\rm N \\ L &=& 2.5~\rm m \\ M &=& wL = ▸5.7~\rm Nm \end{eqnarray}`, "", "7.50 N*m"},
		{"rounding", `$\frac{2}{3} = ▸0.666$`, "rounding", "0.667"},
	} {
		t.Run(c.name, func(t *testing.T) {
			before, after, _ := strings.Cut(c.text, "▸")
			line, column := 1+strings.Count(before, "\n"), 1+len([]rune(before[strings.LastIndex(before, "\n")+1:]))
			r := check(t, "a.md", before+after)
			if len(r.Findings) != 1 {
				t.Fatalf("got %+v", r)
			}
			f := r.Findings[0]
			if f.Line != line || f.Column != column || c.cause != "" && f.Cause != c.cause || f.Suggestion != c.suggestion {
				t.Errorf("got %+v\nwant %d:%d, %s, %q", f, line, column, c.cause, c.suggestion)
			}
			if wrong := r.Wrong == 1; wrong == f.IsRounding() {
				t.Errorf("%d are counted as wrong", r.Wrong)
			}
		})
	}
}

// Agreement by accident must not be counted as holding.
func TestVacuousAgreementIsUnchecked(t *testing.T) {
	for _, text := range []string{
		`$P = 0$, $x = 2$, $2Px = Px^3$`,
		`$x + 5000\text{ N} = 5000\text{ N}$`,
		"# One\n$L = 0$\n# Two\n$L/2 = L/3$",
		`$b = 200$ mm, $F = 50$ N, $F/b - 0.2\,\mathrm{N/mm} = 0$`,
		`$x = 1$, $\frac{d}{dx}(x^2 \ln x) = x\ln x + x$`,
		`$1500\text{ rpm} = 157\text{ Hz}$, $60\text{ Hz} = 60\text{ rad/s}$`,
	} {
		if r := check(t, "a.md", text); r.Holds != 0 {
			t.Errorf("%s: %d hold", text, r.Holds)
		}
	}
}

func TestSymbolsEndWithTheirProblem(t *testing.T) {
	const first, second = "$a = 2$ m and $b = 3$ m. $c = a + b = 5$ m.", "$A = ab = 7.25$ m²"
	if r := check(t, "a.md", first+"\n\n"+second); r.Wrong != 1 {
		t.Errorf("in one problem: %+v", r)
	}
	for _, heading := range []string{"## Next", "Problem 2.", `\section{B}`, `\question`, `\begin{exercise}`, "**Aufgabe 2**"} {
		if r := check(t, "a.md", first+"\n\n"+heading+"\n"+second); r.Wrong != 0 {
			t.Errorf("after %s: %+v", heading, r.Findings)
		}
	}
}

func TestIgnore(t *testing.T) {
	const slip = "$2 \\cdot 3 = 7$"
	for _, c := range []struct {
		name, text      string
		wrong, silenced int
	}{
		{"a.tex", slip + " % derive:ignore\n" + slip, 1, 1},
		{"a.tex", "% derive:ignore as in the book\n\\begin{align}\n 2 \\cdot 3 &= 7 \\\\\n 2 \\cdot 4 &= 9\n\\end{align}\n" + slip, 1, 2},
		{"a.tex", "\\begin{align}\n 2 \\cdot 3 &= 7 \\\\ % derive:ignore\n 2 \\cdot 4 &= 9\n\\end{align}", 1, 1},
		{"a.md", slip + " <!-- derive:ignore -->\n" + slip, 1, 1},
		{"a.md", "<!-- derive:ignore -->\n\n$$\n2 \\cdot 3 = 7\n$$\n\n" + slip, 1, 1},
		{"a.md", slip + " <!-- some remark -->", 1, 0},
	} {
		if r := check(t, c.name, c.text); r.Wrong != c.wrong || r.Silenced != c.silenced || len(r.Unchecked) != c.silenced {
			t.Errorf("%q: got %+v", c.text, r)
		}
	}
}

// A formula that has no real value at the random points cannot be put back into the one that it rearranges.
func TestRearrangementWithoutAValue(t *testing.T) {
	if r := check(t, "a.md", `$y = a\sqrt{x - 9}$, $x = \frac{y}{a} - 9$`); r.Wrong != 0 {
		t.Errorf("got %+v", r.Findings)
	}
}
