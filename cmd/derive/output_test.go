//go:build unix

package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// No output lets a file's name or text steer a terminal or a CI server.
func TestTextStaysText(t *testing.T) {
	t.Chdir(t.TempDir())
	const (
		name   = "x\x1b[2J\n::error::name"
		text   = `"::error::text \e[2J ##[error]text\n::error::text $a\n::error::text$"`
		header = "title: " + text + "\nstatement: " + text + "\ntags: [" + text + "]\ngiven: {a: 2 m}\ndefine: {y: 2*a}\n"
	)
	for path, content := range map[string]string{
		name + ".yaml":     header + "results: {y: {about: " + text + ", printed: {value: 5 m, where: " + text + ", erratum: " + text + "}}}",
		name + "-bad.yaml": "id: " + text + "\n" + header + "results: {y: {formula: 3*a}}",
		name + "-odd.yaml": text + ": 1",
		name + ".md":       "$2 + 2 = 5$",
		name + ".csv":      "problem,result,printed,corrected\n::error::text,\x1b[2J,1,##[error]text\n::error::text",
	} {
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	obeyed := regexp.MustCompile(`(?m)\x1b|^\s*::error::|^[^:\n].*##\[|^##\[`)
	for _, call := range []string{
		"check -v .", "check . --format github", "check . --format junit", "check", "check . --golden @ --update", "check @-none.yaml", "list .",
		"eval @.yaml", "steps @.yaml", "steps @.yaml --format markdown", "steps @.yaml --format latex",
		"errata .", "errata . --format markdown", "errata --sheet @.csv", "errata --sheet @.csv --format markdown",
		"variants @.yaml", "variants @-bad.yaml", "variants @.yaml --format csv", "variants @.yaml --format markdown", "variants @.yaml --format latex",
		"variants @.yaml --format moodle", "variants @.yaml -o @.txt", "variants @.yaml -o @.txt",
		"audit @.md", "audit @.md --format github", "report . -o @-site", "new @-new", "new @-new",
	} {
		args := strings.Fields(call)
		for i := range args {
			args[i] = strings.Replace(args[i], "@", name, 1)
		}
		var out strings.Builder
		if run(t.Context(), args, &out, &out); out.Len() == 0 || obeyed.MatchString(out.String()) {
			t.Errorf("%s wrote %q in\n%q", call, obeyed.FindString(out.String()), out.String())
		}
	}
}
