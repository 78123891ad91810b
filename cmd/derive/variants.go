package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/export"
	"github.com/derive/derive/cmd/derive/internal/render"
	"github.com/derive/derive/derive/variants"
	"github.com/derive/derive/formulas/units"
	"github.com/derive/derive/golden"
)

func variantsCommand() *cobra.Command {
	var opts variants.Options
	var to destination
	cmd := &cobra.Command{
		Use:   "variants TARGET...",
		Short: "Draw verified versions of a problem for a course",
		Long: `Variants draws versions of a problem with other round data, and checks the
answers of each against the model and the closed form. No two have an answer
within the marking tolerance of each other. The same seed gives the same
variants on any machine, and asking for more keeps the earlier ones.

If a result is refuted or inconclusive, or there are not enough variants,
nothing is written and the exit status is 1.`,
		Example: `  derive variants 2.3-13 -n 30 --units si
  derive variants 2.3-13 --vary P,L --where 'delta < 1 mm'
  derive variants beam.yaml --format latex -o sheet.tex --key key.tex
  derive variants '2.3-*' --format moodle -o quiz.xml
  derive variants beam.yaml --format qti -o quiz.zip      for Canvas
  derive variants beam.yaml --format yaml -o versions     new problem files`,
		Args:              needs(1, math.MaxInt, "a problem"),
		ValidArgsFunction: completeTargets,
	}
	flags := cmd.Flags()
	count := flags.IntP("count", "n", 10, "draw `N` variants of each problem")
	flags.Uint64Var(&opts.Seed, "seed", 0, "draw other variants, by seed `N`")
	system := choiceFlag(cmd, "units", "", "restate the problem in this system of units", string(variants.SI), string(variants.US))
	flags.StringSliceVar(&opts.Vary, "vary", nil, "vary only the givens with these `NAMES`")
	flags.StringArrayVar(&opts.Where, "where", nil, "keep only draws that meet `CONDITION`; may be repeated")
	flags.StringSliceVar(&opts.Share, "share", nil, "let variants share the answers with these `NAMES`")
	tolerance := flags.String("tolerance", "1%", "mark a response right within this `SHARE` of the answer")
	format := formatFlag(cmd, "text", "json", "csv", "markdown", "latex", "moodle", "qti", "yaml")
	flags.StringVarP(&to.path, "output", "o", "", "write to `PATH`, which for yaml is a folder; its ending can choose the format")
	flags.StringVar(&to.key, "key", "", "write a worksheet's answers and worked steps to `PATH`, not after the questions")
	flags.BoolVar(&to.force, "force", false, "overwrite existing files, and remove the variants that an earlier run left in a folder")

	cmd.RunE = func(cmd *cobra.Command, targets []string) (err error) {
		if to.path == "-" {
			to.path = ""
		}
		if to.format = *format; !flags.Changed("format") {
			to.format = cmp.Or(formatByEnding(to.path), to.format)
			if ending := strings.ToLower(filepath.Ext(to.path)); nearestEnding[ending] != "" {
				return fmt.Errorf("variants cannot be written as %s; write a %s file and convert that", ending, nearestEnding[ending])
			}
		}
		if opts.Tolerance, err = parseTolerance(*tolerance); err != nil {
			return err
		}
		if err := to.validate(cmd.OutOrStdout()); err != nil {
			return err
		}
		opts.Units = variants.System(*system)
		sets, err := drawVariants(cmd, targets, *count, opts)
		if err != nil {
			return err
		}
		files, err := to.files(cmd.Context(), sets)
		if err != nil {
			return refusal(cmd, err)
		}
		if err := to.write(cmd, files); err != nil {
			return err
		}
		return to.removeStale(cmd, sets, files)
	}
	return cmd
}

// formatByEnding returns the format that the name of a file suggests, or "".
func formatByEnding(path string) string {
	return map[string]string{
		".json": "json", ".csv": "csv", ".md": "markdown", ".tex": "latex", ".xml": "moodle", ".zip": "qti", ".yaml": "yaml", ".yml": "yaml",
	}[strings.ToLower(filepath.Ext(path))]
}

// nearestEnding holds the endings that plain text must not be written under, each with the best to start from.
var nearestEnding = map[string]string{
	".pdf": ".tex", ".html": ".md", ".doc": ".md", ".docx": ".md", ".odt": ".md", ".xls": ".csv", ".xlsx": ".csv", ".ods": ".csv",
}

func parseTolerance(text string) (float64, error) {
	q, err := units.Parse(text)
	switch {
	case err != nil || q.Unit().Dimension() != (units.Dimension{}) || q.SI() <= 0:
		return 0, fmt.Errorf("--tolerance is a share of the answer above zero, such as 2%% or 0.02, not `%s`", text)
	case q.SI() >= 0.5 && len(q.Unit().Factors()) == 0:
		return 0, fmt.Errorf("--tolerance %s would be %s %% of the answer; did you mean %[1]s%%?", text, units.Format(100*q.SI(), 6))
	}
	return q.SI(), nil
}

// drawVariants returns a set for every problem that targets name, or else says what is wrong with each that has none.
func drawVariants(cmd *cobra.Command, targets []string, n int, opts variants.Options) ([]*variants.Set, error) {
	files, err := catalog.Find(targets...)
	if err != nil {
		return nil, err
	}
	var problems []*catalog.Problem
	for _, f := range files {
		if p, err := f.Load(); err != nil {
			showError(cmd.ErrOrStderr(), err)
		} else {
			problems = append(problems, p)
		}
		if err := cmd.Context().Err(); err != nil {
			return nil, err
		}
	}
	if len(problems) < len(files) {
		return nil, badInput
	}
	var sets []*variants.Set
	var failure error
	for _, p := range problems {
		set, err := variants.Draw(cmd.Context(), p, n, opts)
		if err == nil {
			render.Warnings(cmd.ErrOrStderr(), slices.Concat(p.Warnings, set.Warnings), palette(cmd.ErrOrStderr()))
			sets = append(sets, set)
		} else if failure = refusal(cmd, err); failure != found {
			return nil, failure
		}
	}
	return sets, failure
}

// refusal shows err and returns found if err is a finding about a problem, and otherwise returns err.
func refusal(cmd *cobra.Command, err error) error {
	if short, ok := errors.AsType[*variants.ShortfallError](err); ok {
		if short.Shared != "" {
			short.Advice = fmt.Sprintf("try a smaller --tolerance, --share %s, or wider ranges or finer steps for the givens", short.Shared)
		}
	} else if _, ok := errors.AsType[*variants.UnverifiedError](err); ok {
		err = fmt.Errorf("%w; `derive check` says more", err)
	} else {
		return err
	}
	showError(cmd.ErrOrStderr(), err)
	return found
}

// A destination is where variants go, and in what form.
type destination struct {
	format    string
	path, key string // an empty path is standard output
	force     bool
}

func (to destination) validate(stdout io.Writer) error {
	info, err := os.Stat(to.path)
	switch {
	case to.key != "" && to.format != "markdown" && to.format != "latex":
		return errors.New("--key goes with --format markdown or latex")
	case to.format == "yaml" && to.path == "":
		return errors.New("--format yaml writes a file for each variant, so name a folder with -o")
	case to.format == "yaml" && err == nil && !info.IsDir() && formatByEnding(to.path) != "yaml":
		return fmt.Errorf("%s is a file, but --format yaml needs a folder", to.path)
	case to.format == "qti" && to.path == "" && isTerminal(stdout):
		return errors.New("--format qti is a zip file, so name one with -o")
	}
	return nil
}

func (to destination) files(ctx context.Context, sets []*variants.Set) (files []export.File, err error) {
	if write := map[string]func(io.Writer, []*variants.Set) error{
		"text": render.VariantsText, "json": render.VariantsJSON, "csv": render.VariantsCSV,
	}[to.format]; write != nil {
		var out bytes.Buffer
		err := write(&out, sets)
		return []export.File{{Path: to.path, Data: out.Bytes()}}, err
	}
	if to.format == "yaml" {
		return to.problemFiles(ctx, sets)
	}
	problems, err := export.Solve(ctx, sets)
	if err != nil {
		return nil, err
	}
	files = []export.File{{Path: to.path}}
	switch dialect := map[string]*export.Dialect{"markdown": export.Markdown, "latex": export.LaTeX}[to.format]; {
	case to.format == "moodle":
		files[0].Data, err = export.Moodle(problems)
	case to.format == "qti":
		files[0].Data, err = export.QTI(problems)
	case to.key == "":
		files[0].Data = export.Worksheet(dialect, problems, export.Questions|export.Key)
	default:
		files[0].Data = export.Worksheet(dialect, problems, export.Questions)
		files = append(files, export.File{Path: to.key, Data: export.Worksheet(dialect, problems, export.Key)})
	}
	return files, err
}

// problemFiles returns a file in the folder for each variant or, if the path is that of a problem file, that one.
func (to destination) problemFiles(ctx context.Context, sets []*variants.Set) ([]export.File, error) {
	if formatByEnding(to.path) == "yaml" {
		if len(sets) > 1 || len(sets[0].Variants) > 1 {
			return nil, fmt.Errorf("%s can hold one variant; name a folder with -o, or use -n 1", to.path)
		}
		original, _ := os.Stat(sets[0].Problem.File.Path)
		if existing, err := os.Stat(to.path); err == nil && os.SameFile(existing, original) {
			return nil, fmt.Errorf("%s is the problem that the variant extends; choose another name", to.path)
		}
		files, err := export.YAML(ctx, sets[0], filepath.Dir(to.path))
		if err == nil {
			files[0].Path = to.path
		}
		return files, err
	}
	var files []export.File
	for _, set := range sets {
		more, err := export.YAML(ctx, set, to.path)
		if err != nil {
			return nil, err
		}
		files = append(files, more...)
	}
	return files, nil
}

// write writes files, but none if one of them is in the way of another or of what exists.
func (to destination) write(cmd *cobra.Command, files []export.File) error {
	taken := map[string]bool{}
	for _, f := range files {
		if f.Path == "" {
			continue
		}
		place, _ := filepath.Abs(f.Path) // without a working directory, writing will say so
		info, err := os.Stat(f.Path)
		switch {
		case taken[place]:
			return fmt.Errorf("two files would be written to %s", f.Path)
		case err == nil && info.IsDir():
			return fmt.Errorf("%s is a folder, but --format %s writes a file", f.Path, to.format)
		case err != nil && !errors.Is(err, os.ErrNotExist):
			return err
		case !to.force && (err != nil || info.Mode().IsRegular()):
			if err := refuseToOverwrite(f.Path); err != nil {
				return err
			}
		}
		taken[place] = true
	}
	var written []string
	for _, f := range files {
		err := cmd.Context().Err()
		if err != nil {
			return err
		}
		if f.Path == "" {
			_, err = cmd.OutOrStdout().Write(f.Data)
		} else {
			err, written = golden.WriteFile(f.Path, f.Data), append(written, f.Path)
		}
		if err != nil {
			return err
		}
	}
	if len(written) > 2 {
		render.Notice(cmd.ErrOrStderr(), fmt.Sprintf("Wrote %d files in %s", len(written), to.path))
	} else if len(written) > 0 {
		render.Notice(cmd.ErrOrStderr(), "Wrote "+strings.Join(written, " and "))
	}
	return nil
}

// removeStale removes, with --force, the variants that an earlier run left among
// the files just written. It warns of those that it may not remove.
func (to destination) removeStale(cmd *cobra.Command, sets []*variants.Set, files []export.File) error {
	if to.format != "yaml" || formatByEnding(to.path) == "yaml" {
		return nil
	}
	stderr := cmd.ErrOrStderr()
	for _, set := range sets {
		untouched, left := export.Stale(set, to.path, files)
		if !to.force {
			untouched, left = nil, append(untouched, left...)
		}
		for _, path := range untouched {
			if err := os.Remove(path); err != nil {
				return err
			}
		}
		if len(untouched) > 0 {
			render.Notice(stderr, fmt.Sprintf("Removed %s of %s", render.Plural(len(untouched), "earlier variant"), set.Problem.ID))
		}
		for _, path := range left {
			warning := &catalog.Error{Position: catalog.Position{File: path}, Message: "this variant is not from this run; delete it unless you mean to keep it"}
			render.Warnings(stderr, []*catalog.Error{warning}, palette(stderr))
		}
	}
	return nil
}
