package latex

import (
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
}

var sectionLevels = map[string]int{`\chapter`: 1, `\section`: 2, `\subsection`: 3, `\subsubsection`: 4, `\paragraph`: 5, `\frametitle`: 4}

var (
	partLabel    = lazy.Regexp(`^(?:\(?(?:[a-h]|[ivx]{1,4}|\d{1,2})\)|\d{1,2}\.|[a-h]\.)(?:[\s*}]|$)`)
	problemLabel = lazy.Regexp(`^(?:[PQ]?\d{1,2}[.–-]\d{1,3}|[PQ]\d{1,3})[.:]?[*}]`) // set in bold
	numbered     = lazy.Regexp(`^\pL+\.?[\s~*}]*(?:[#№]|no\.|nr\.)?\s*(?:\d|[a-z][.:)\d]|\([a-z]\)|[ivx]+\b|[:.]|$)`)
	decorations  = lazy.Regexp(`^(?:[\s\x00*_{]|\\(?:noindent|textbf|textit|emph|underline|bfseries|bf|large|Large|bigskip|medskip|newpage)\b)+`)
)

// classify says what line begins, and how many of its bytes are only a label.
func (o *outline) classify(line string) (boundary, int) {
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
	case kind == newSolution || kind == newPart:
		return kind
	case hasStem(words, stepWords) && level >= o.level && !strings.HasPrefix(words, "datab"):
		return paragraph
	case kind == none && (deeper || partLabel().MatchString(title) && !isDigit(title)):
		return newPart
	}
	o.level, o.named = level, kind == newProblem
	return newProblem
}

// command classifies a line that begins with a command.
func (o *outline) command(line string) boundary {
	name := commandAt(line)
	rest := strings.TrimPrefix(line[len(name):], "*")
	if level, ok := sectionLevels[name]; ok {
		return o.heading(rest, level)
	}
	switch env := strings.ToLower(environment(rest)); name {
	case `\begin`:
		if env == "enumerate" || env == "itemize" || env == "description" {
			o.lists = append(o.lists, env)
			return paragraph
		}
		return o.begin(named(env))
	case `\end`:
		if n := len(o.lists); n > 0 && o.lists[n-1] == env {
			o.lists = o.lists[:n-1]
			return paragraph
		}
		return none
	case `\item`:
		if n := len(o.lists); n > 0 && o.lists[n-1] != "enumerate" && !strings.HasPrefix(rest, "[") {
			return paragraph
		}
		return newPart
	}
	if kind := named(strings.ToLower(name[1:])); kind != none {
		return o.begin(kind)
	}
	body := strings.ToLower(o.macros[name].body)
	for _, word := range solutionWords {
		if strings.Contains(body, word) {
			return newSolution
		}
	}
	for _, sign := range []string{"section", "stepcounter", "addtocounter"} {
		if strings.Contains(body, sign) {
			return o.begin(newProblem)
		}
	}
	for _, word := range problemWords {
		if strings.Contains(body, word) {
			return o.begin(newProblem)
		}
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
