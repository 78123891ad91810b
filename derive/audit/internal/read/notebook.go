package read

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/derive/derive/derive/audit/internal/document"
	"github.com/derive/derive/derive/audit/internal/read/markup"
	"github.com/derive/derive/derive/audit/internal/read/transcript"
)

// transcribeNotebook returns the Markdown cells of a Jupyter notebook, and the
// formulas that its code has printed.
func transcribeNotebook(source string) (*transcript.Text, *markup.SyntaxError) {
	if err, syntax := json.Unmarshal([]byte(source), &struct{}{}), (*json.SyntaxError)(nil); errors.As(err, &syntax) {
		return nil, &markup.SyntaxError{Offset: max(0, int(syntax.Offset)-1), Message: "the notebook is not valid JSON: " + err.Error()}
	}
	whole := value{source, document.Span{End: len(source)}}
	cells, ok := whole.fields()["cells"]
	if !ok {
		return nil, &markup.SyntaxError{Message: "it is not a notebook of format 4; open it in Jupyter and save it"}
	}
	out := &transcript.Text{}
	for _, cell := range cells.items() {
		fields := cell.fields()
		if fields["cell_type"].String() == `"markdown"` {
			fields["source"].writeLines(out)
		}
		for _, output := range fields["outputs"].items() {
			data := output.fields()["data"].fields()
			if formula, ok := data["text/latex"]; ok {
				formula.writeLines(out)
			} else {
				data["text/markdown"].writeLines(out)
			}
		}
	}
	return out, nil
}

// A value is a piece of valid JSON, with its place in the source.
type value struct {
	source string
	document.Span
}

func (v value) String() string { return v.source[v.Start:v.End] }

// members returns the items of an array, or the keys and values of an object, if v opens with the bracket given.
func (v value) members(opener json.Delim) (keys []string, values []value) {
	d := json.NewDecoder(strings.NewReader(v.String()))
	if first, _ := d.Token(); first != opener {
		return nil, nil
	}
	for d.More() {
		if opener == '{' {
			token, _ := d.Token()
			key, _ := token.(string)
			keys = append(keys, key)
		}
		var raw json.RawMessage
		if d.Decode(&raw) != nil {
			break
		}
		end := v.Start + int(d.InputOffset())
		values = append(values, value{v.source, document.Span{Start: end - len(raw), End: end}})
	}
	return keys, values
}

func (v value) items() []value {
	_, items := v.members('[')
	return items
}

func (v value) fields() map[string]value {
	keys, values := v.members('{')
	fields := map[string]value{}
	for i, field := range values {
		fields[keys[i]] = field
	}
	return fields
}

// writeLines writes a string, or a list of strings, as a paragraph.
func (v value) writeLines(out *transcript.Text) {
	for _, line := range append(v.items(), v) {
		if strings.HasPrefix(line.String(), `"`) {
			line.writeString(out)
		}
	}
	if v.End > 0 {
		out.Put("\n\n", v.End)
	}
}

func (v value) writeString(out *transcript.Text) {
	for at, end := v.Start+1, v.End-1; at < end; {
		plain, rest, escaped := strings.Cut(v.source[at:end], `\`)
		out.Copy(plain, at)
		if at += len(plain); !escaped {
			return
		}
		size := len(`\n`)
		if rest[0] == 'u' {
			size = len(`\u00b5`)
			if isSurrogate := strings.EqualFold(rest[1:2], "d") && rest[2] >= '8'; isSurrogate && strings.HasPrefix(rest[size-1:], `\u`) {
				size *= 2
			}
		}
		var character string
		if json.Unmarshal([]byte(`"`+v.source[at:at+size]+`"`), &character) == nil && character != "\r" {
			out.Put(character, at)
		}
		at += size
	}
}
