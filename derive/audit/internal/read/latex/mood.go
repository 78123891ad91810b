package latex

import (
	"strings"
	"sync"

	"github.com/derive/derive/derive/audit/internal/document"
)

var moods = sync.OnceValue(func() map[string]document.Mood {
	m := map[string]document.Mood{}
	for word := range set("so thus hence therefore then gives give giving yields yield yielding get gets obtain obtains obtained find finds found " +
		"solve solving solved solution solutions root roots follows leads becomes finally answer result substituting substitute " +
		"also somit daher damit folgt ergibt liefert erhält donc ainsi obtient trouve donne alors entonces luego tanto resulta obtiene " +
		"logo portanto então quindi dunque ottiene dus altså alltså zatem stąd") {
		m[word] = document.Concluding
	}
	for word := range set("if let try trying trial guess assume assuming assumed suppose supposing take taking choose choosing chosen select " +
		"selected adopt use using pick set setting put putting say where when with for at given start starting initial initially " +
		"require requires required requiring need needs must want limit until now instead new next case check test nearest standard provide " +
		"wenn falls sei setze wähle gewählt mit für bei annahme si pour avec prend prenons choisit sea para con donde cuando se com " +
		"onde per sia als voor met stel om för med dla") {
		m[word] = document.Supposing
	}
	return m
})

// connectives go on with a sentence and say nothing of the number before them.
var connectives = set("ans answer ok and or but which that while whereas since because the a an this we it its und oder et ou y o e en och og")

// directions may account for a minus sign that the working before them lacks.
var directions = set("compression compressive down downward downwards leftward below clockwise counterclockwise anticlockwise cw ccw backward backwards " +
	"west south out outward inward toward towards opposite against lagging leading loss lost released rejected decrease drop negative sign " +
	"druck unten links entgegen bas gauche sens compresión abajo izquierda")

// prepositions suppose only what comes straight after them.
var prepositions = set("with for at mit für bei pour avec para con com per voor met för med dla se si om")

// moodAfter returns the mood once words have been read. The last telling word
// decides, except in "solve for x".
func moodAfter(m document.Mood, words []token) document.Mood {
	solving := false
	for i, t := range words {
		word := strings.ToLower(t.text)
		mood := moods()[word]
		solving = solving || strings.HasPrefix(word, "solv")
		switch {
		case solving && word == "for":
		case word == "zu" && len(words) == 1: // "ergibt sich aus … zu …"
			m = document.Concluding
		case mood != document.Plain && (!prepositions[word] || len(words)-i <= 4):
			m = mood
		case m == document.Plain && !connectives[word]:
			m = document.Worded
		}
	}
	return m
}

// isPlain reports whether a side that begins with t may be a mere number.
func isPlain(t token) bool { return t.kind == numeral || t.is(operator, "-") }
