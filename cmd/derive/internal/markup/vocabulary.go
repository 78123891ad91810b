package markup

import (
	"strings"
	"sync"
)

// A command is one that a statement's formulas may use. Each only typesets, and
// can be shown by pdflatex, by MathJax and as MathML.
type command struct {
	kind kind
	text string // what it shows, or a detail of its kind
	// standard is how to write it for pdflatex and MathJax, if they lack it.
	standard string
}

// A kind says what follows a command, and how that is set.
type kind uint8

const (
	letter    kind = iota + 1
	operator       // a sign
	delimiter      // a sign that may follow \left and \right
	function       // \sin
	space          // text is its width
	style          // \displaystyle: MathML chooses by itself
	size           // \big, before a delimiter
	negation       // \not, before a sign
	left           // \left ... \right
	over           // between a numerator and a denominator
	fontFrom       // \rm, for the rest of its group; text is a font
	font           // of one argument; text is a font
	words          // \text, of plain words; text is a font
	accent         // over one argument
	brace          // \underbrace, \overbrace
	styled         // of one argument; text is a class of the report's style sheet
	phantom
	modulus // \pmod
	root
	fraction
	binomial
	stack // the first argument over or under the second; text is the element
)

// The fonts of letters.
const (
	italic     = ""
	roman      = "roman"
	bold       = "bold"
	boldItalic = "bold-italic"
	script     = "script"
	blackboard = "blackboard"
	fraktur    = "fraktur"
	sans       = "sans"
	typewriter = "typewriter"
)

// vocabulary holds the commands by their names, backslash and all.
var vocabulary = sync.OnceValue(func() map[string]command {
	all := map[string]command{
		`\lt`: {operator, "<", "<"}, `\gt`: {operator, ">", ">"}, `\degree`: {operator, "°", `{^\circ}`},
		`\ `: {kind: space, text: "0.333em"}, `~`: {kind: space, text: "0.333em"},
	}
	// Package formulas knows which Greek letters LaTeX has a command for.
	for r := 'Α'; r <= 'ω'; r++ {
		if name := Symbol(string(r)); strings.HasPrefix(name, `\`) && !strings.Contains(name, "{") {
			all[name] = command{kind: letter, text: string(r)}
		}
	}
	for k, list := range map[kind]string{
		letter: `epsilon=ϵ phi=ϕ varphi=φ vartheta=ϑ varkappa=ϰ varpi=ϖ varrho=ϱ ell=ℓ hbar=ℏ infty=∞ partial=∂ Re=ℜ Im=ℑ varnothing=∅ emptyset=∅`,
		operator: `times=× cdot=⋅ div=÷ pm=± mp=∓ ast=∗ star=⋆ bullet=∙ circ=∘ oplus=⊕ otimes=⊗ wedge=∧ vee=∨ cap=∩ cup=∪ setminus=∖
			neg=¬ forall=∀ exists=∃ in=∈ notin=∉ subset=⊂ subseteq=⊆ le=≤ leq=≤ ge=≥ geq=≥ leqslant=⩽ geqslant=⩾ lesssim=≲ gtrsim=≳
			ne=≠ neq=≠ approx=≈ sim=∼ simeq=≃ cong=≅ equiv=≡ propto=∝ ll=≪ gg=≫ perp=⊥ parallel=∥ mid=∣ colon=: therefore=∴ bmod=mod
			to=→ mapsto=↦ rightarrow=→ leftarrow=← leftrightarrow=↔ Rightarrow=⇒ Leftarrow=⇐ Leftrightarrow=⇔ longrightarrow=⟶
			rightleftharpoons=⇌ uparrow=↑ downarrow=↓ implies=⟹ iff=⟺ sum=∑ prod=∏ int=∫ iint=∬ iiint=∭ oint=∮ nabla=∇ prime=′
			angle=∠ measuredangle=∡ triangle=△ square=□ ldots=… dots=… cdots=⋯ vdots=⋮ ddots=⋱ backslash=\ %=% &=& #=# $=$ _=_`,
		delimiter: `{={ }=} |=‖ langle=⟨ rangle=⟩ lvert=| rvert=| vert=| lVert=‖ rVert=‖ Vert=‖ lfloor=⌊ rfloor=⌋ lceil=⌈ rceil=⌉`,
		function:  `sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg min max lim sup inf det arg deg gcd dim`,
		space:     `,=0.167em :=0.222em ;=0.278em !=0 quad=1em qquad=2em`,
		style:     `displaystyle textstyle scriptstyle`,
		size:      `big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr`,
		negation:  `not`,
		left:      `left`,
		over:      `over`,
		fontFrom:  `rm=roman bf=bold it`,
		font: `mathrm=roman operatorname=roman mathit mathbf=bold boldsymbol=bold-italic mathcal=script mathbb=blackboard
			mathfrak=fraktur mathsf=sans mathtt=typewriter`,
		words:    `text=roman textrm=roman mbox=roman textbf=bold textit`,
		accent:   `hat=ˆ widehat=ˆ tilde=˜ widetilde=˜ dot=˙ ddot=¨ check=ˇ vec=→ overrightarrow=→`,
		brace:    `overbrace=⏞ underbrace=⏟`,
		styled:   `bar=overline overline=overline underline=underline boxed=boxed`,
		phantom:  `phantom`,
		modulus:  `pmod`,
		root:     `sqrt`,
		fraction: `frac dfrac tfrac`,
		binomial: `binom`,
		stack:    `overset=mover stackrel=mover underset=munder`,
	} {
		for entry := range strings.FieldsSeq(list) {
			name, text, _ := strings.Cut(entry, "=")
			all[`\`+name] = command{kind: k, text: text}
		}
	}
	return all
})

// An environment sets rows of cells between two delimiters.
type environment struct {
	open, close string
	columns     int // the most that pdflatex takes
}

var environments = map[string]environment{
	"cases": {"{", "", 2}, "aligned": {"", "", 10}, "matrix": {"", "", 10},
	"pmatrix": {"(", ")", 10}, "bmatrix": {"[", "]", 10}, "vmatrix": {"|", "|", 10},
}

// alphabets holds, for each font that MathML has as letters of their own, its A
// and the letters that Unicode keeps elsewhere.
var alphabets = map[string]struct {
	first     rune
	elsewhere string
}{
	script: {'𝒜', "ℬℰℱℋℐℒℳℛℯℊℴ"}, blackboard: {'𝔸', "ℂℍℕℙℚℝℤ"}, fraktur: {'𝔄', "ℭℌℑℜℨ"}, sans: {'𝖠', ""}, typewriter: {'𝙰', ""},
}
