package latex

import (
	"cmp"
	"strings"
	"sync"
	"unicode"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/formulas"
)

// A meaning is the token that a command or character stands for.
type meaning struct {
	kind kind
	text string
}

// The texts of stops that the splitter tells apart.
const (
	implies  = "⇒"
	arrow    = "←" // marks an answer or a direction
	modulo   = "mod"
	question = document.Question
)

const hat = "\u0302"

const (
	whyVector  = "vectors and matrices are not checked"
	whyModular = "modular arithmetic is not checked"
	whyBlank   = "it holds a blank, or markup that is not read"
	whySign    = "± gives two values"
)

var meanings = sync.OnceValue(func() map[string]meaning {
	m := map[string]meaning{}
	add := func(k kind, text, spellings string) {
		for s := range strings.FieldsSeq(spellings) {
			m[s] = meaning{k, text}
		}
	}
	add(operator, "+", "+")
	add(operator, "-", `- − – ‐ ‑ ‒ \textminus \textendash`)
	add(operator, "*", `* × · ⋅ ∙ ∗ • \times \cdot \cdotp \ast \centerdot \bullet \texttimes \textperiodcentered`)
	add(operator, "/", `/ ÷ ∕ ⁄ \div \slash`)
	add(operator, "'", `' ′ ’ \prime`)
	add(operator, "|", `| ∣ │ \vert \lvert \rvert`)
	add(operator, "(", `( \lparen`)
	add(operator, ")", `) \rparen`)
	add(operator, "[", `[ \lbrack`)
	add(operator, "]", `] \rbrack`)
	add(operator, "{", `\{ \lbrace`)
	add(operator, "}", `\} \rbrace`)
	add(operator, "⟨", "⟨ \u2329 \u3008 \\langle")
	add(operator, "⟩", "⟩ \u232a \u3009 \\rangle")
	add(relation, "=", `= ＝ ≔ \coloneqq \eqqcolon \triangleq`)
	add(relation, "≈", `≈ ≃ ≅ ≒ \approx \simeq \cong \doteq \approxeq \thickapprox \fallingdotseq`)
	add(stop, implies, `⇒ ⟹ ⇔ ⟺ → ⟶ ∴ \Rightarrow \Longrightarrow \implies \iff \Leftrightarrow \Longleftrightarrow \rightarrow `+
		`\longrightarrow \to \therefore \leadsto \leftrightarrow \rArr \rarr \mapsto`)
	add(stop, arrow, `← ↑ ↓ ✓ ✔ \leftarrow \longleftarrow \Leftarrow \gets \uparrow \downarrow \nearrow \searrow \swarrow \nwarrow \checkmark `+
		`\curvearrowright \curvearrowleft \circlearrowleft \circlearrowright \blacksquare \Box \qed \qedhere \blacktriangleleft \triangleleft`)
	add(stop, "<", `< > ≤ ≥ ≠ ≪ ≫ ∝ ≡ ∼ ∈ \le \leq \ge \geq \lt \gt \ne \neq \ll \gg \leqslant \geqslant \leqq \geqq \lesssim \gtrsim \sim `+
		`\propto \equiv \in \because \forall \land \wedge \lor \vee \mid \hateq \corresponds \Longleftarrow`)
	add(stop, ",", `,`)
	add(stop, ";", `; \item \par \hline \midrule \toprule \bottomrule \choice \CorrectChoice \caption ， 。 ； ： — " “ ” \& #`)
	add(stop, ":", `: \colon`)
	add(stop, ".", `.`)
	add(stop, question, `? ？`)
	add(stop, modulo, `\bmod \pmod \mod`)
	add(word, "°", `° º ˚ \degree \textdegree \circ ∘`)
	add(word, "°C", `℃ \celsius \textcelsius \degreeCelsius`)
	add(word, "%", `% \% \percent`)
	add(word, "‰", `‰ \permil \textperthousand`)
	add(word, "Ω", `\ohm \textohm Ω`)
	add(word, "µ", `µ \micro \textmu`)
	add(word, "Å", `\AA Å`)
	add(letter, "∞", `∞ \infty`)
	add(letter, "i"+hat, `\ihat`)
	add(letter, "j"+hat, `\jhat`)
	add(letter, "k"+hat, `\khat`)
	add(letter, "ℓ", `\ell`)
	add(letter, "ħ", `ℏ \hbar \hslash`)
	add(letter, "d", `ⅆ \dd \diff \dif \rmd \ud`)
	add(letter, "Δ", `∆ \triangle \varDelta`)
	add(letter, "ε", `ϵ \varepsilon`)
	add(letter, "φ", `ϕ \varphi`)
	add(letter, "θ", `ϑ \vartheta`)
	add(letter, "ρ", `\varrho`)
	add(letter, "Ω", `\varOmega`)
	add(letter, "ε", `\upvarepsilon`)
	add(letter, "φ", `\upvarphi`)
	add(opaque, whyVector, `‖ ∥ ǁ \| \Vert \lVert \rVert`)
	add(function, "int", `∫ \int`)
	add(function, document.Limit, `\lim`)
	add(function, "sum", `∑ \sum`)
	add(function, "sqrt", `√`)
	add(opaque, whySign, `± ∓ \pm \mp`)
	add(opaque, "phasors and angles written with ∠ are not checked", `∠ \angle \phase \measuredangle`)
	add(opaque, "a derivative of this form is not checked", `∇ \nabla \dv \pdv`)
	add(letter, "∂", `∂ \partial`)
	add(opaque, whyBlank, `\square □`)
	add(opaque, "it leaves terms out", `… \ldots \cdots \dots \vdots \dotsb`)
	add(opaque, "products and multiple integrals are not checked", `\prod \iint \iiint \oint`)
	add(opaque, "a macro in it does not stop expanding", endless)
	for r := 'α'; r <= 'ω'; r++ {
		// Package formulas names the Greek letters, but prints these two otherwise.
		name := cmp.Or(map[rune]string{'ε': `\epsilon`, 'ο': `\omicron`}[r], formulas.Style{}.LaTeX(formulas.Sym(string(r))))
		add(letter, string(r), name+` \up`+name[1:])
		add(letter, string(unicode.ToUpper(r)), strings.ToUpper(name[:2])+name[2:]+` \Up`+name[1:])
	}
	add(word, "µ", `\upmu`)
	for spelling, name := range functionNames {
		add(function, name, `\`+spelling)
	}
	delete(m, `\sqrt`) // which takes its argument in braces
	return m
})

// functionNames gives the usual name of each function for its spellings.
var functionNames = func() map[string]string {
	m := map[string]string{}
	for spellings := range strings.FieldsSeq("sin,sen cos tan,tg cot,ctg,cotg sec csc,cosec asin,arcsin,arcsen acos,arccos atan,arctan,arctg " +
		"sinh cosh tanh coth sech csch,cosech asinh,arsinh,arcsinh,argsh acosh,arcosh,arccosh,argch atanh,artanh,arctanh,argth exp ln log log10,lg min max abs sqrt") {
		names := strings.Split(spellings, ",")
		for _, s := range names {
			m[s] = names[0]
		}
	}
	return m
}()

var gaps = map[string]gap{
	`\,`: thin, `\;`: thin, `\:`: thin, `\ `: thin, "\\\n": thin, `\>`: thin, "~": thin, `\thinspace`: thin, `\space`: thin, `\enspace`: thin,
	`\medspace`: thin, `\thickspace`: thin, "\u00a0": thin, "\u2009": thin, "\u202f": thin, "\u2002": thin, "\u2004": thin, "\u2005": thin, "\u2006": thin, "\u200a": thin, "\u205f": thin, "\u2001": wide, "\u2003": wide,
	`\quad`: wide, `\qquad`: wide, `\hfill`: wide, `\newline`: row, `\cr`: row,
}

var (
	// silent commands change only the look of what follows.
	silent = set(`\displaystyle \textstyle \scriptstyle \limits \nolimits \nonumber \notag \! \/ \- \negthinspace \big \Big \bigg \Bigg \bigl ` +
		`\bigr \Bigl \Bigr \biggl \biggr \Biggl \Biggr \middle \small \footnotesize \scriptsize \tiny \large \Large \normalsize \noindent ` +
		`\centering \relax \xspace \allowbreak \nobreak \scriptscriptstyle \bigm \Bigm \biggm \Biggm \hfil \smallskip \medskip \bigskip \newpage \clearpage \negmedspace \negthickspace \boldmath \unboldmath \strut \mathstrut \protect \bf \it \bfseries \itshape \em \$ € £ ¥ \euro \pounds ` +
		"\u00ad \u200b \u200c \u2060 \u2063 \ufeff \u2061 \u2062")
	// wrappers change only the look of their argument.
	wrappers = set(`\boxed \Aboxed \underline \uline \uuline \doubleunderline \dashuline \mathit \mathnormal \cancel \bcancel \xcancel ` +
		`\smash \mathclap \mathrlap \mathllap \mathrel \mathbin \mathop \mathord \lefteqn \shoveleft \shoveright \hl \tcboxmath \tcbhighmath \mathinner`)
	modules  = set("np numpy math sp sympy")
	bolds    = set(`\mathbf \bm \boldsymbol \pmb \symbf`)
	uprights = set(`\mathrm \mathsf \mathtt \operatorname \mathup \symup`)
	texts    = set(`\text \textrm \textnormal \textup \textbf \textit \textsf \texttt \textsc \mbox \hbox \fbox \framebox \emph \pu`)
	// accents gives the combining mark of each.
	accents = map[string]string{
		`\dot`: "\u0307", `\ddot`: "\u0308", `\bar`: "\u0304", `\overline`: "\u0304", `\hat`: hat, `\widehat`: hat,
		`\tilde`: "\u0303", `\widetilde`: "\u0303", `\mathcal`: "\u0330", `\mathscr`: "\u0330",
	}
	// rowEnvironments hold rows of equations inside a display.
	rowEnvironments = set("aligned split gathered alignedat array cases dcases rcases multlined subequations")
	// tables take the layout of their columns as an argument.
	tables = map[string]int{"array": 1, "tabular": 1, "longtable": 1, "tabularx": 2, "alignat": 1, "alignedat": 1, "IEEEeqnarray": 1, "empheq": 1, "minipage": 1}
)

// scripts gives the plain character for each raised one, then for each lowered one.
var superscripts, subscripts = pairs("⁰0¹1²2³3⁴4⁵5⁶6⁷7⁸8⁹9⁻-⁺+"), pairs("₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9")

func pairs(s string) map[string]string {
	m, runes := map[string]string{}, []rune(s)
	for i := 0; i < len(runes); i += 2 {
		m[string(runes[i])] = string(runes[i+1])
	}
	return m
}

// setsText are the other commands that may stand alone on a line with a few words as their argument.
var setsText = set(`\centerline \framesubtitle \subparagraph \hint \note \remark \marginpar \marginnote \todo \alert \textsl \keyword \author`)

// isKnown reports whether a command is one of those that set their argument as text.
func isKnown(name string) bool {
	_, ok := meanings()[name]
	return ok || texts[name] || wrappers[name] || uprights[name] || bolds[name] || setsText[name]
}
