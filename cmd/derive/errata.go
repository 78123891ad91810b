package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/render"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/derive/errata"
)

func errataCommand() *cobra.Command {
	var opts derive.Options
	cmd := &cobra.Command{
		Use:   "errata [TARGET...]",
		Short: "List and diagnose wrong claims, or validate a sheet of errata",
		Long: `Errata lists each printed value or formula that is wrong: where it is, what is
right, the evidence, and the likely cause, which is found by trying small edits.
Differences of rounding are listed apart.

With --sheet it validates proposed errata instead: an .xlsx, CSV or TSV file with
the columns problem, result, printed and corrected; part and unit are optional.
Each row comes back as confirmed, not an error, correction also wrong, or could
not be checked. The targets are then the problems that the rows may name.

The exit status is 1 if a claim is wrong or a result could not be checked; with
--sheet, if any row is not confirmed.`,
		Example: `  derive errata                                ./catalog, or the built-in one
  derive errata '2.3-*'                        one section
  derive errata --format markdown > errata.md  a page to publish
  derive errata --format csv > errata.csv      a sheet to edit
  derive errata --sheet errata.csv             validate proposed errata`,
		ValidArgsFunction: completeTargets,
	}
	format := formatFlag(cmd, "text", "markdown", "csv", "json")
	path := cmd.Flags().String("sheet", "", "validate the errata proposed in `FILE`, or - for standard input")
	decimal := choiceFlag(cmd, "decimal", "auto", "the sheet's decimal mark, for numbers such as 1,250", "auto", "point", "comma")
	samplingFlags(cmd, &opts)
	cmd.MarkFlagFilename("sheet", "xlsx", "csv", "tsv", "txt")

	cmd.RunE = func(cmd *cobra.Command, targets []string) error {
		if cmd.Flags().Changed("sheet") {
			sheet, err := readSheet(*path, cmd.InOrStdin())
			if err != nil {
				return err
			}
			sheet.Decimal = map[string]errata.Mark{"point": errata.Point, "comma": errata.Comma}[*decimal]
			return validateSheet(cmd, *path, sheet, targets, opts, *format)
		}
		if cmd.Flags().Changed("decimal") {
			return errors.New("--decimal goes with --sheet")
		}
		if i := slices.IndexFunc(targets, looksLikeSheet); i >= 0 {
			return fmt.Errorf("a target is a problem; to validate a sheet, write --sheet %s", targets[i])
		}
		return listErrata(cmd, targets, opts, *format)
	}
	return cmd
}

func looksLikeSheet(path string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".xlsx", ".xls", ".ods"}, ending(path))
}

// An errataReport is the errata of some problems, or the findings on a sheet.
type errataReport interface {
	Text(io.Writer, render.Palette) error
	Markdown(io.Writer) error
	CSV(io.Writer) error
	JSON(io.Writer) error
}

func writeErrata(w io.Writer, report errataReport, format string) error {
	switch format {
	case "markdown":
		return report.Markdown(w)
	case "csv":
		return report.CSV(w)
	case "json":
		return report.JSON(w)
	}
	return report.Text(w, palette(w))
}

func listErrata(cmd *cobra.Command, targets []string, opts derive.Options, format string) error {
	var report render.Errata
	if _, err := checkTargets(cmd, targets, opts, derive.Pins{Ignore: true}, report.Add); err != nil {
		return err
	}
	if err := writeErrata(cmd.OutOrStdout(), &report, format); err != nil {
		return err
	}
	return status(report.Broken(), report.Found())
}

// maxSheetSize has room for some 100,000 rows.
const maxSheetSize = 16 << 20

func readSheet(path string, in io.Reader) (*errata.Sheet, error) {
	fail := func(err error) (*errata.Sheet, error) {
		if onPath := (*fs.PathError)(nil); errors.As(err, &onPath) {
			err = onPath.Err
		}
		return nil, &catalog.Error{Position: catalog.Position{File: path}, Message: err.Error()}
	}
	if path == "" {
		return nil, errors.New("--sheet needs the name of a file")
	}
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return fail(err)
		}
		defer file.Close()
		in = file
	}
	data, err := io.ReadAll(io.LimitReader(in, maxSheetSize+1))
	if err != nil {
		return fail(err)
	}
	if len(data) > maxSheetSize {
		return fail(fmt.Errorf("the sheet is larger than %d MB", maxSheetSize>>20))
	}
	return errata.Read(path, data)
}

func validateSheet(cmd *cobra.Command, path string, sheet *errata.Sheet, targets []string, opts derive.Options, format string) error {
	files, err := catalog.Find(targets...)
	if err != nil {
		return err
	}
	findings, err := errata.Validate(cmd.Context(), sheet, files, opts)
	if err != nil {
		return err
	}
	report := render.NewSheet(path, findings, sheet.Warnings)
	stderr := cmd.ErrOrStderr()
	render.Warnings(stderr, sheet.Warnings, palette(stderr))
	warned := map[*derive.Outcome]bool{nil: true}
	for _, f := range findings {
		if o := f.Outcome; !warned[o] && o.Problem != nil {
			warned[o] = true
			render.Warnings(stderr, o.Problem.Warnings, palette(stderr))
		}
	}
	render.Errors(stderr, report.Errors, palette(stderr))
	if err := writeErrata(cmd.OutOrStdout(), report, format); err != nil {
		return err
	}
	return status(len(report.Errors) > 0, slices.ContainsFunc(findings, func(f *errata.Finding) bool { return f.Verdict != errata.Confirmed }))
}
