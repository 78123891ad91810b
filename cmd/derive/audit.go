package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/render"
	"github.com/derive/derive/derive/audit"
)

func auditCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "audit FILE|FOLDER...",
		Short: "Check the equalities of a text or a whole book",
		Long: `Audit reads worked solutions as they are and checks each equality that it can:
arithmetic, unit conversions, substitutions, algebra, integrals and stated
solutions, within the rounding of the printed digits. It needs no model, and so
cannot see wrong physics. What it cannot read or decide it counts as unchecked.
A slip that rests on a guess about what a symbol means, or what the prose
intends, is a doubt: it is listed after the findings, and fails only with --strict.

It reads LaTeX, Markdown, Jupyter notebooks, HTML, CNXML, PreTeXt and, if pandoc
is installed, Word (.docx). A folder stands for the texts in it. A main file's
\input and \include are followed, and its own packages give macros; nothing
outside its folder is read. The file - is standard input.

The comment "% derive:ignore" or "<!-- derive:ignore -->" silences its line or,
on a line of its own, the next line or display. A baseline silences all the
findings that a book has today. A difference of rounding alone is noted but does
not set the exit status.`,
		Example: `  derive audit solutions.tex                   the slips, and a summary
  derive audit -v notes.md                     also what was not checked, and why
  derive audit book/                           every text in a folder
  derive audit ch2.tex --preamble macros.tex   one chapter, with the book's macros
  derive audit book/ --baseline known.json --update-baseline
                                               accept today's findings
  derive audit book/ --baseline known.json     fail only on new ones
  derive audit solutions.tex --format github   annotations in a pull request`,
		Args: func(cmd *cobra.Command, args []string) error {
			return needs(1, len(args), "a file or a folder")(cmd, args)
		},
	}
	format := formatFlag(cmd, "text", "json", "github")
	verbose := cmd.Flags().BoolP("verbose", "v", false, "list the unchecked equalities, each with its reason")
	strict := cmd.Flags().Bool("strict", false, "fail on doubts as well as on findings")
	preambleNames := cmd.Flags().StringArray("preamble", nil, "take macros from `FILE` as well; may be repeated")
	baselineName := cmd.Flags().String("baseline", "", "silence the findings that `FILE` lists")
	update := cmd.Flags().Bool("update-baseline", false, "first write the findings into the baseline")

	cmd.RunE = func(cmd *cobra.Command, names []string) (err error) {
		var known *baseline
		if *baselineName != "" {
			if known, err = loadBaseline(*baselineName, *update); err != nil {
				return err
			}
		} else if *update {
			return errors.New("--update-baseline needs --baseline FILE")
		}
		run, err := auditFiles(cmd, expandPatterns(names), *preambleNames)
		if err != nil {
			return err
		}
		if known != nil {
			if err := known.apply(cmd.ErrOrStderr(), run.Texts, *update); err != nil {
				return err
			}
		}
		switch stdout := cmd.OutOrStdout(); *format {
		case "json":
			err = run.JSON(stdout, *verbose)
		case "github":
			err = run.GitHub(stdout)
		default:
			err = run.Text(stdout, palette(stdout), *verbose)
		}
		if err != nil {
			return err
		}
		return status(len(run.Errors) > 0, run.Total().Wrong > 0 || *strict && run.Doubts() > 0)
	}
	return cmd
}

// auditFiles audits the targets, and shows the errors of the files that cannot be read.
func auditFiles(cmd *cobra.Command, targets, preambleNames []string) (run render.Audit, err error) {
	preambles := make([][]byte, len(preambleNames))
	for i, name := range preambleNames {
		if preambles[i], err = readText(cmd, name); err != nil {
			return run, err
		}
	}
	isStdin := func(name string) bool { return name == "-" }
	files, err := audit.CheckFiles(cmd.Context(), slices.DeleteFunc(slices.Clone(targets), isStdin), preambles...)
	if err != nil {
		return run, err
	}
	if slices.ContainsFunc(targets, isStdin) {
		f := audit.File{Name: "-"}
		data, err := readText(cmd, f.Name)
		if err == nil {
			f.Report, err = audit.Check(cmd.Context(), f.Name, data, preambles...)
		}
		if err != nil && !errors.As(err, &f.Error) {
			return run, err
		}
		files = append(files, f)
	}
	for _, f := range files {
		if f.Error != nil {
			showError(cmd.ErrOrStderr(), f.Error)
			run.Errors = append(run.Errors, f.Error)
		} else {
			run.Texts = append(run.Texts, render.AuditedText{Name: f.Name, Report: f.Report, InBook: f.InBook})
		}
	}
	return run, nil
}

// expandPatterns does for ch*.tex what the shells of Windows leave undone.
func expandPatterns(names []string) (files []string) {
	for _, name := range names {
		matches, _ := filepath.Glob(name) // what is no pattern is a name
		if _, err := os.Lstat(name); err == nil || len(matches) == 0 {
			matches = []string{name}
		}
		files = append(files, matches...)
	}
	return files
}

// maxText is the size in bytes of the largest text, some hundred books' worth.
const maxText = 100 << 20

// readText returns the bytes of a file, or of standard input if name is "-".
func readText(cmd *cobra.Command, name string) ([]byte, error) {
	fail := func(err error) ([]byte, error) {
		if path := (*fs.PathError)(nil); errors.As(err, &path) {
			err = path.Err
		}
		return nil, &catalog.Error{Position: catalog.Position{File: name}, Message: err.Error()}
	}
	in := cmd.InOrStdin()
	if name != "-" {
		f, err := os.Open(name)
		if err != nil {
			return fail(err)
		}
		defer f.Close()
		in = f
	}
	data, err := io.ReadAll(io.LimitReader(in, maxText+1))
	if err != nil {
		return fail(err)
	}
	if len(data) > maxText {
		return fail(errors.New("is larger than 100 MB; split it"))
	}
	return data, nil
}
