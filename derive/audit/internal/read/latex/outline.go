package latex

import (
	"slices"
	"strings"
	"unicode"

	"github.com/derive/derive/derive/internal/lazy"
)

// A boundary is what a line begins.
type boundary uint8

const (
	none boundary = iota
	paragraph
	newPart
	newSolution
	newProblem
)

// The words, or their stems, by which headings announce themselves.
var (
	problemWords = strings.Fields("problem problème exercise exercice exercício exercicio ejercicio esercizio question questão questao " +
		"example exemple exemplo ejemplo esempio task aufgabe übung uebung beispiel opgave oefening vraag voorbeeld oppgave uppgift " +
		"exempel eksempel tehtävä zadanie zadatak przykład příklad úloha feladat soal soru örnek задача задание пример упражнение " +
		"άσκηση pregunta quesito 问题 例题 习题 問題 例題 문제")
	solutionWords = strings.Fields("solution soln solución solucion solução solucao soluzione resolução resolucao resolución answer antwort " +
		"lösung loesung musterlösung oplossing uitwerking løsning lösning ratkaisu rozwiązanie řešení megoldás çözüm corrigé corrige " +
		"correction réponse respuesta resposta svolgimento решение λύση 解答 解 풀이")
	stepWords = strings.Fields("given data find required assumption analysis result calculation check discussion step known approach " +
		"gegeben gesucht données datos dados dati дано")
	partWords = strings.Fields("part subpart subproblem subquestion subtask case trial iteration teil fall partie parte caso cas apartado")
)

func hasStem(s string, stems []string) bool {
	for _, stem := range stems {
		if strings.HasPrefix(s, stem) {
			return true
		}
	}
	return false
}

// An outline follows the headings and lists of a text.
type outline struct {
	macros   macros
	markdown bool
	level    int      // of the heading that began this problem; 0 if none did
	named    bool     // this problem was announced as one
	lists    []string // the environments of the open lists
	offset   int      // of the line at hand
	option   bool     // the line at hand begins an option of a question

	enclosing string // the environment that holds this problem, while it is open
	solved    bool   // this problem's solution has begun
	ended     bool   // and its environment has closed
	closed    string // the environment that the last line of text closed
}

var sectionLevels = map[string]int{`\chapter`: 1, `\section`: 2, `\subsection`: 3, `\subsubsection`: 4, `\paragraph`: 5, `\frametitle`: 4}

var (
	partLabel    = lazy.Regexp(`^(?:\(?(?:[a-h]|[ivx]{1,4}|\d{1,2})\)|\d{1,2}\.|[a-h]\.)(?:[\s*}]|$)`)
	optionLabel  = lazy.Regexp(`^(?:\(?[A-E]\)|[A-E]\.|\[[ xX]\])[*}]*\s`)
	titleAlone   = lazy.Regexp(`^\{\p{Lu}[\pL' -]{2,50}\}\s*$`)
	problemLabel = lazy.Regexp(`^(?:[PQ]?\d{1,2}[.–-]\d{1,3}|[PQ]\d{1,3})[.:]?[*}]`) // set in bold
	numbered     = lazy.Regexp(`^\pL+\.?[\s~*}]*(?:[#№]|no\.|nr\.)?\s*(?:\d|[a-z][.:)\d]|\([a-z]\)|[ivx]+\b|[:.]|$)`)
	decorations  = lazy.Regexp(`^(?:[\s\x00*_{]|\\(?:noindent|textbf|textit|emph|underline|bfseries|bf|large|Large|bigskip|medskip|newpage)\b)+`)
)

var optionLists = set("choices oneparchoices checkboxes oneparcheckboxes multiplechoice selectall options")

// classify says what the line at an offset begins, and how many of its bytes are only a label.
func (o *outline) classify(line string, offset int) (opens boundary, label int) {
	ended := o.ended && !isBlank(line)
	o.offset, o.option, o.ended = offset, false, o.ended && !ended
	closed := o.closed
	if !isBlank(line) {
		o.closed = ""
	}
	if opens, label = o.opening(line); ended && opens != newSolution && opens != newProblem {
		opens, o.named = newProblem, false
	}
	o.solved = opens == newSolution || o.solved && opens != newProblem
	if opens == newSolution && closed != "" && strings.Contains(line, `\begin{`+closed+"}") { // solutions that stand apart from their problems
		opens = newProblem
	}
	return opens, label
}

func (o *outline) opening(line string) (boundary, int) {
	rest := strings.TrimLeft(line, " \t\x00")
	opens := none
	if o.markdown {
		if title := strings.TrimLeft(rest, "#"); title != rest && strings.HasPrefix(title, " ") {
			return o.heading(title, len(rest)-len(title)), len(line) - len(title)
		}
		if len(rest) > 1 && strings.IndexByte("-*+", rest[0]) >= 0 && rest[1] == ' ' {
			opens, rest = paragraph, rest[2:]
		} else if strings.HasPrefix(rest, "|") {
			opens = paragraph
		}
	}
	label := len(line) - len(rest)
	rest = rest[:min(len(rest), 120)]
	bare := rest[len(decorations().FindString(rest)):]
	if strings.HasPrefix(bare, `\`) {
		return max(opens, o.command(bare)), label
	}
	if m := problemLabel().FindString(bare); m != "" && len(bare) < len(rest) {
		return o.begin(newProblem), label + len(rest) - len(bare) + len(strings.TrimRight(m, "*}"))
	}
	if m := optionLabel().FindString(bare); m != "" && !o.solved {
		o.option = true
		return newPart, label + len(rest) - len(bare) + len(m)
	}
	if m := partLabel().FindString(bare); m != "" {
		return newPart, label + len(rest) - len(bare) + len(strings.TrimRight(m, "*}"))
	}
	title := strings.TrimPrefix(strings.ToLower(bare), "prf:")
	if kind := announced(title); kind != none && (numbered().MatchString(title) || strings.HasPrefix(rest, "{")) {
		return o.begin(kind), label
	}
	return opens, label
}

// announced says what the first word of a lower-case title announces.
func announced(title string) boundary {
	switch {
	case hasStem(title, solutionWords):
		return newSolution
	case hasStem(title, problemWords):
		return newProblem
	}
	if end := strings.IndexFunc(title, func(r rune) bool { return !unicode.IsLetter(r) }); end >= 0 {
		title = title[:end]
	}
	for _, word := range partWords {
		if title == word {
			return newPart
		}
	}
	return none
}

func (o *outline) begin(kind boundary) boundary {
	if kind == newProblem {
		o.named = true
	}
	return kind
}

func (o *outline) heading(title string, level int) boundary {
	title = strings.ToLower(title[len(decorations().FindString(title)):])
	words := strings.TrimLeftFunc(title, func(r rune) bool { return !unicode.IsLetter(r) })
	kind := announced(words)
	switch deeper := o.named && level > o.level && o.level > 0; {
	case kind == newSolution && level < o.level && isPlural(words): // those of many problems
	case kind == newSolution || kind == newPart:
		return kind
	case o.enclosing != "" && kind == none && level > sectionLevels[`\subsection`]:
		return paragraph
	case hasStem(words, stepWords) && level >= o.level && !strings.HasPrefix(words, "datab"):
		return paragraph
	case kind == none && (deeper || partLabel().MatchString(title) && !isDigit(title)):
		return newPart
	}
	o.level, o.named, o.enclosing = level, kind == newProblem, ""
	return newProblem
}

func isPlural(title string) bool {
	word := strings.TrimRightFunc(strings.Fields(title)[0], func(r rune) bool { return !unicode.IsLetter(r) })
	return strings.HasSuffix(word, "s") || strings.HasSuffix(word, "en")
}

// command classifies a line that begins with a command.
func (o *outline) command(line string) boundary {
	name := commandAt(line)
	rest := strings.TrimPrefix(line[len(name):], "*")
	if level, ok := sectionLevels[name]; ok {
		return o.heading(rest, level)
	}
	switch name {
	case `\begin`:
		return o.open(environment(rest), rest)
	case `\end`:
		return o.close(environment(rest))
	case `\choice`, `\CorrectChoice`, `\correctchoice`:
		o.option = true
		return newPart
	case `\item`:
		list := "enumerate"
		if n := len(o.lists); n > 0 {
			list = o.lists[n-1]
		}
		if o.option = optionLists[list]; !o.option && list != "enumerate" && !strings.HasPrefix(rest, "[") {
			return paragraph
		}
		return newPart
	}
	if kind := named(strings.ToLower(name[1:])); kind != none {
		return o.begin(kind)
	}
	m, defined := o.macros.at(name, o.offset)
	if !defined && !isKnown(name) && titleAlone().MatchString(rest) { // a heading from a package that is not at hand
		return o.begin(newProblem)
	}
	return o.begin(m.announces())
}

// open classifies the start of an environment. The rest of its line begins with the name, in braces.
func (o *outline) open(name, rest string) boundary {
	lower := strings.ToLower(name)
	switch {
	case lower == "enumerate" || lower == "itemize" || lower == "description" || optionLists[lower]:
		o.lists = append(o.lists, lower)
		return paragraph
	case lower == "frame":
		if _, title, ok := strings.Cut(rest[1:], "{"); ok {
			return o.heading(title, sectionLevels[`\frametitle`])
		}
	}
	kind := named(lower)
	if m, ok := o.macros.at(name, o.offset); ok && kind == none {
		kind = m.announces()
	}
	if kind == newProblem {
		o.enclosing = name
	}
	return o.begin(kind)
}

// close classifies the end of an environment. A problem goes on after its own, if it still awaits its solution.
func (o *outline) close(name string) boundary {
	lower := strings.ToLower(name)
	if n := len(o.lists); n > 0 && o.lists[n-1] == lower {
		o.lists = o.lists[:n-1]
		return paragraph
	}
	if o.closed = name; name != "" && name == o.enclosing {
		o.enclosing, o.ended = "", o.solved || strings.Contains(lower, "example")
	}
	return none
}

// announces says what a macro begins, by the words and commands in its body.
func (m macro) announces() boundary {
	body := strings.ToLower(m.body)
	holds := func(word string) bool { return strings.Contains(body, word) }
	switch {
	case body == "":
	case slices.ContainsFunc(solutionWords, holds):
		return newSolution
	case holds("counter{equation}") || holds("counter{figure}"):
	case holds("section") || holds("stepcounter") || holds("addtocounter") || slices.ContainsFunc(problemWords, holds):
		return newProblem
	}
	return none
}

// named says what an environment or command of this name begins.
func named(name string) boundary {
	switch name = strings.TrimSuffix(name, "*"); name {
	case "sol", "ans", "proof":
		return newSolution
	case "ex", "exo", "prob", "exer", "q":
		return newProblem
	case "cases":
		return none
	}
	if kind := announced(name); kind != none {
		return kind
	}
	for _, word := range problemWords {
		if strings.HasSuffix(name, word) {
			return newProblem
		}
	}
	return none
}
