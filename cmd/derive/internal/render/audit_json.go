package render

import (
	"io"

	"github.com/derive/derive/derive/audit"
)

type auditJSON struct {
	Format     int                  `json:"format"`
	Equalities Equalities           `json:"equalities"`
	Findings   []auditFindingJSON   `json:"findings"`
	Doubts     []auditFindingJSON   `json:"doubts"`
	Files      []auditFileJSON      `json:"files"`
	Unchecked  []auditUncheckedJSON `json:"unchecked,omitzero"`
}

type auditFindingJSON struct {
	File       string `json:"file"`
	Line       int    `json:"line"`
	Column     int    `json:"column"`
	Cause      string `json:"cause"`
	Message    string `json:"message"`
	ReadAs     string `json:"read_as"`
	Suggestion string `json:"suggestion"`
	Printed    string `json:"printed"`
	Computed   string `json:"computed"`
	Rule       string `json:"rule"`
	Heading    string `json:"heading,omitempty"`
}

func appendFindings(list []auditFindingJSON, findings []audit.Finding) []auditFindingJSON {
	for _, f := range findings {
		list = append(list, auditFindingJSON{
			f.File, f.Line, f.Column, f.Cause, f.Message, f.ReadAs, f.Suggestion, f.Printed, f.Computed, f.Rule, f.Heading,
		})
	}
	return list
}

type auditFileJSON struct {
	File       string     `json:"file"`
	Equalities Equalities `json:"equalities"`
	Silenced   int        `json:"silenced"`
	Warning    string     `json:"warning,omitempty"`
	Warnings   []string   `json:"warnings,omitempty"`
	Error      string     `json:"error,omitempty"`
}

type auditUncheckedJSON struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Reason  string `json:"reason"`
	ReadAs  string `json:"read_as"`
	Heading string `json:"heading,omitempty"`
}

// JSON writes the audit as one document; verbose adds the unchecked equalities.
func (a Audit) JSON(w io.Writer, verbose bool) error {
	doc := auditJSON{Format: jsonFormat, Equalities: a.Total(), Findings: []auditFindingJSON{}, Doubts: []auditFindingJSON{}}
	if verbose {
		doc.Unchecked = []auditUncheckedJSON{}
	}
	for _, t := range a.Texts {
		file := auditFileJSON{File: t.Name, Equalities: t.equalities(), Silenced: t.Silenced, Warning: t.warning()}
		for _, e := range t.Warnings {
			file.Warnings = append(file.Warnings, e.Place()+": "+e.Message)
		}
		doc.Files = append(doc.Files, file)
		doc.Findings, doc.Doubts = appendFindings(doc.Findings, t.Findings), appendFindings(doc.Doubts, t.Doubts)
		if verbose {
			for _, u := range t.Unchecked {
				doc.Unchecked = append(doc.Unchecked, auditUncheckedJSON{u.File, u.Line, u.Column, u.Reason, u.ReadAs, u.Heading})
			}
		}
	}
	for _, e := range a.Errors {
		doc.Files = append(doc.Files, auditFileJSON{File: e.File, Error: e.Message})
	}
	return writeJSON(w, doc)
}
