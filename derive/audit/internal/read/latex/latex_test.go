package latex

import (
	"errors"
	"strings"
	"testing"

	"github.com/derive/derive/derive/audit/internal/document"
)

// dump shows each chain of a text as its sides' likeliest readings. Problems are parted by "#".
func dump(text string, markdown bool) string {
	d, _ := Read(text, markdown, nil)
	var problems []string
	for p := range d.Problems {
		var chains []string
		for _, c := range p.Chains {
			var sides []string
			for _, side := range c.Sides {
				if len(side.Readings) == 0 {
					sides = append(sides, "?")
				} else {
					sides = append(sides, d.Show(side.Readings[0]))
				}
			}
			chains = append(chains, strings.Join(sides, " = "))
		}
		if len(chains) > 0 {
			problems = append(problems, strings.Join(chains, "; "))
		}
	}
	return strings.Join(problems, " # ")
}

func TestFormulas(t *testing.T) {
	for source, want := range map[string]string{
		`7.2 \times 10^4`:                    "7.2e4",
		`7{,}2 \cdot 10^{-4}`:                "7.2e-4",
		`\num{7,2}`:                          "7.2",
		`72\,000`:                            "72000",
		`1{,}250{,}000`:                      "1250000",
		`0.1\overline{6}`:                    "0.1666666666",
		`(3)(4)`:                             "3*4",
		`\tfrac12 m v^2`:                     "1/2*m*v^2",
		`\sqrt{a + b}`:                       "sqrt(a + b)",
		`\sqrt[3]{a}`:                        "a^(1/3)",
		`\sin{a + b}`:                        "sin(a + b)",
		`\tan^{-1} 2`:                        "atan(2)",
		`\cos^2 20^\circ`:                    "cos(20°)^2",
		`e^{-t/\tau}`:                        "exp(-(t/τ))",
		`v^2/2g`:                             "v^2/(2*g)",
		`F_\mathrm{res} + F_{res}`:           "F_res + F_res",
		`\Delta h \, u'`:                     "Δh*u'",
		`\int_0^L x^2\,\mathrm{d}x`:          "integral(x^2, x, 0, L)",
		`\frac{d}{dt}(t^2)`:                  "diff(t^2, t, t)",
		`\SI{3}{\kilo\newton\per\metre}`:     "3 kN/m",
		`\qty{3}{kN/m}`:                      "3 kN/m",
		`3\,\si{\metre\tothe{4}}`:            "3 m^4",
		`3~\rm kN`:                           "3 kN",
		`3\text{ m/s}^2`:                     "3 m/s^2",
		`3\,\frac{\mathrm{m}}{\mathrm{s}}`:   "3 m/s",
		`3\,\text{k}\Omega`:                  "3 kΩ",
		`3\,\mathrm{J/(kg K)}`:               "3 J/(kg*K)",
		`3\text{ mol CO}_2`:                  "3 mol",
		`0.1\text{ M}`:                       "0.1 mol/L",
		`9V`:                                 "9 V",
		`\boxed{3\text{ ft-lb}}\text{ (up)}`: "3 ft*lb",
		`4\text{.}\text{25 m}`:               "4.25 m",
		`\text{1.}{\text{5} \times \text{10}^{3}}`:                                 "1.5e3",
		`2\ \text{N}\mspace{2mu}\text{/}\mspace{2mu}\text{m}`:                      "2 N/m",
		`2.5 \displaybreak[0] \pause`:                                              "2.5",
		`3\hspace{2pt}\mathrm{kN} \mkern-2mu + \uncover<2->{4\kern1pt\mathrm{kN}}`: "3 kN + 4 kN",
		`(300.\,\text{K})(2)`:                                                      "(300 K)*2",
		`3\text{ ft--lb}`:                                                          "3 ft*lb",
		`\SI{250}{\mpa}`:                                                           "250 MPa",
		`760\text{ mm Hg}`:                                                         "760 mmHg",
		`12\,\text{y}`:                                                             "12 yr",
		`4.0026\,\text{u}`:                                                         "4.0026 u",
		`900\,\text{J}(\text{kg}\,\text{K})`:                                       "900 J*kg*K",
		`2\frac{K}{m}`:                                                             "2*(K/m)",
		`2\frac{m}{s}`:                                                             "2 m/s",
		`\mathrm{w1} + C2 + 3b2`:                                                   "w_1 + C_2 + 3*b*2",
		`F_\perp - F_\parallel + B_{\updelta}`:                                     "F_perp - F_parallel + B_δ",
		`2 \cdot np.pi \cdot \operatorname{np.sqrt}(a)`:                            "2*pi*sqrt(a)",
		`a^\frac{3}{2} e^{0}`:                                                      "a^(3/2)*exp(0)",
		`\cos{a}^2`:                                                                "cos(a)^2",
		`\operatorname{artanh}(0.5)`:                                               "atanh(0.5)",
		`\int_0^1 \int_0^2 ab\,da\,db`:                                             "integral(integral(a*b, a, 0, 2), b, 0, 1)",
		`\int_0^b \left[y\right]_0^h dt`:                                           "integral(h - 0, t, 0, b)",
		`(2)(3 + 4`:                                                                "2*3 + 4",
		`3\mathbf{\hat{i}} + 4\hat{\jmath}\text{m/s}`:                              "(3*i\u0302 + 4*j\u0302) m/s",
		`𝑎 + ⟨E⟩`:                                                                  "a + ⟨E⟩",
		`\hat{i} \times \hat{j}`:                                                   "?",
		`w^T B w`:                                                                  "?",
		`W^{\alpha\beta}`:                                                          "?",
		`1 + O(h^2)`:                                                               "?",
		`2 \pm 1`:                                                                  "?",
		`\vec a`:                                                                   "?",
		`\sum_i a_i`:                                                               "?",
	} {
		if got := dump("$x = "+source+"$", false); got != "x = "+want {
			t.Errorf("%s: got %s, want x = %s", source, got, want)
		}
	}
}

func TestLayout(t *testing.T) {
	for _, c := range []struct {
		text     string
		markdown bool
		want     string
	}{
		{`\begin{align} a &= b \\ &= c \\ d &= f \end{align}`, false, "a = b = c; d = f"},
		{`\begin{eqnarray} a &=& b + \\ && c \end{eqnarray}`, false, "a = b + c"},
		{`\begin{align} a &= 1 & b &= 2 \end{align}`, false, "a = 1; b = 2"},
		{`\[ a = 1 \quad b = 2, c = 3 \Rightarrow d \approx 4 < 5 \]`, false, "a = 1; b = 2; c = 3; d = 4"},
		{"$$a = b$$\n\n$$= c$$", true, "a = b = c"},
		{`$b = 30$ cm, $h$ = 4 m and L = 2 centimetres`, true, "b = 30 cm; h = 4 m; L = 2 centimetres"},
		{"$a = 1$ % $b = 2$\n\\begin{tikzpicture} $c = 3$ \\end{tikzpicture}", false, "a = 1"},
		{"It costs $5 or $6.\n```\n$c = 3$\n```\n:::{math}\na = 1\n:::", true, "a = 1"},
		{`\newcommand{\f}[2][2]{\frac{#2}{#1}} \def\k{\,\mathrm{kN}} $a = \f{3\k} + \f[4]{b}$`, false, "a = (3 kN)/2 + b/4"},
		{"# One\n$a = 1$\n## Solution\n$b = 2$\n# Two\n$c = 3$", true, "a = 1; b = 2 # c = 3"},
		{`\begin{align} a &= 1 & b &= 2 \\ &= c & &= d \end{align}`, false, "a = 1 = c; b = 2 = d"},
		{`\begin{align} a &= b \intertext{At $t = 3$:} &= c \quad \text{as } s = 2 \\ &= d \end{align}`, false, "a = b = c = d; t = 3; s = 2"},
		{`\begin{align} a &= b && \text{if } n < 1 \\ &= c && \text{otherwise} \end{align}`, false, "a = b; a = c"},
		{`\[\begin{array}{rrl} a & + b & = 3 \end{array}\]`, false, "a + b = 3"},
		{`$\operatorname{sgn}(3 - 5) = -1$, $\text{erfc}(1 + 2) = 0$, $\text{so }(3)(4) = 12$`, false, "? = -1; ? = 0; 3*4 = 12"},
		{`\begin{code} a = 1 \end{code} \newenvironment{run}{\verbatim}{} \begin{run} b = 2 \end{run} \begin{passage} $c = 3$ \end{passage}`, false, "c = 3"},
		{`\def\n{1} $a = \n$ \def\n{2} \providecommand{\n}{3} \let\m\n \def\n{4} $b = \m$`, false, "a = 1; b = 2"},
		{`\let\t\phi \let\phi\theta \let\theta\t \DeclarePairedDelimiter\size{|}{|} $\phi = \size*{\theta}$`, false, "θ = abs(φ)"},
		{"$a = 1$\n\n\\entry{Second mast}\n$b = 2$\n\\centerline{Some words}\n$c = 3$", false, "a = 1 # b = 2; c = 3"},
		{"\\subsection{Mast}\n$a = 1$\n\\section{Solutions}\n$b = 2$", false, "a = 1 # b = 2"},
		{"\\begin{example}\n$a = 1$\n\\end{example}\n$b = 2$", false, "a = 1 # b = 2"},
		{"\\begin{example}\n$a = 1$\n\\end{example}\n\\begin{solution}\n$b = 2$", false, "a = 1; b = 2"},
		{"\\begin{solution}\n$a = 1$\n\\end{solution}\n\n\\begin{solution}\n$b = 2$", false, "a = 1 # b = 2"},
		{"\\begin{problem}\n$a = 1$\n\\end{problem}\n$b = 2$", false, "a = 1; b = 2"},
		{"\\newtheorem{wk}{Exercise}\n$a = 1$\n\\begin{wk}\n$b = 2$", false, "a = 1 # b = 2"},
		{`a = 2 × 10^3^ m^2^`, true, "a = 2e3 m^2"},
		{`$a = 0{,}5$, $b = 1{,}250$`, false, "a = 0.5; b = 1.250"},
		{`$a = 0.5$, $b = 1{,}250$`, false, "a = 0.5; b = 1250"},
	} {
		if got := dump(c.text, c.markdown); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestMoods(t *testing.T) {
	for lead, want := range map[string]document.Mood{
		"": document.Plain, "The depth is": document.Worded, "Solving for the depth gives": document.Concluding, "Solve for": document.Concluding, `$\therefore$`: document.Concluding,
		"Try": document.Supposing, "If $a = 1$ and": document.Supposing, "With the load taken off the end of the beam,": document.Worded,
	} {
		d, _ := Read(lead+" $x = 2$", true, nil)
		for p := range d.Problems {
			if got := p.Chains[len(p.Chains)-1].Mood; got != want {
				t.Errorf("%q: got the mood %d, want %d", lead, got, want)
			}
		}
	}
}

// Each chain is shown as o if it is an option, t if it is in a table, c if it is conditional, and else -.
func TestSurroundings(t *testing.T) {
	for text, want := range map[string]string{
		"$a = 1$\n\\begin{choices}\n\\choice $b = 2$\n\\CorrectChoice $b = 3$\n\\end{choices}\n$c = 4$": "-oo-",
		"Which is right?\n\nA. $b = 2$\n\n(B) $b = 3$":                                                  "oo",
		"Which is right?\n\n$b = 2$\n\n$b = 3$\n\nNow take $c = 4$.":                                    "oo-",
		"How far?\n\n$a = 2$\n\n$b = 3$":                                                                "--",
		"Solution\n\nHow far?\n\n$b = 2 + 1$\n\n$b = 3$":                                                "--",
		"\\begin{tabular}{ll} $a = 1$ & $a = 2$ \\\\ \\end{tabular} $b = 3$":                            "tt-",
		`\[ F = 0 \ (1 \le t \le 3), \] \[ F = 2, \quad t > 3 \] $G = 1$ if it rains. $H = 4 < 5$`:      "ccc-",
	} {
		got := ""
		d, _ := Read(text, false, nil)
		for p := range d.Problems {
			for _, c := range p.Chains {
				switch {
				case c.Option:
					got += "o"
				case c.Cell:
					got += "t"
				case c.Conditional:
					got += "c"
				default:
					got += "-"
				}
			}
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestAPanicIsRecordedWithItsPlace(t *testing.T) {
	var p part
	reason := p.guard(7, func() { panic("no such token") })
	if len(p.Faults) != 1 || p.Faults[0].Offset != 7 || !errors.Is(p.Faults[0].Err, document.ErrInternal) || !strings.Contains(reason, "no such token") {
		t.Errorf("got %q and %v", reason, p.Faults)
	}
}

// FuzzRead checks that every side is either read or has a reason, and lies within the text.
func FuzzRead(f *testing.F) {
	f.Add(`\newcommand{\f}[1]{\frac{#1}{2}} \begin{align} a &= \f{3} \\ &= \SI{1,5}{\kilo\metre\per\hour} \end{align}`, false)
	f.Add("> $$\\int_0^1 x\\,dx = \\left[\\tfrac12 x^2\\right]_0^1$$ | $a$ | 3 m² | <!-- derive:ignore --> `x`", true)
	f.Fuzz(func(t *testing.T, text string, markdown bool) {
		d, _ := Read(text, markdown, nil)
		for p := range d.Problems {
			for _, c := range p.Chains {
				for _, side := range c.Sides {
					if (len(side.Readings) == 0) == (side.Unread == "") || side.Offset < 0 || side.Offset > len(text) {
						t.Errorf("the side %+v is unsound", side)
					}
					for _, e := range side.Readings {
						d.Show(e)
					}
				}
			}
		}
		if len(d.Faults) > 0 {
			t.Error(d.Faults)
		}
	})
}
