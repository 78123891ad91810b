package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/render"
	"github.com/derive/derive/derive"
)

func checkCommand() *cobra.Command {
	var opts derive.Options
	var pins derive.Pins
	cmd := &cobra.Command{
		Use:   "check [TARGET...]",
		Short: "Hold closed forms and printed claims against their models",
		Long: `Check holds each closed form against its model, each printed claim against
both, and all of it against the golden files. A pass prints only a summary.

A result is proved, agrees, computed, refuted or inconclusive; the last two
fail. So do a wrong claim without an erratum, an erratum on a claim that is
right, a wrong correction, and a golden file that differs or is missing.`,
		Example: `  derive check                          ./catalog, or the built-in one
  derive check -v '2.3-*'               every result of one section
  derive check --update                 accept changes into the golden files
  derive check problems --golden pins   pin a folder that is not named catalog
  derive check --mutate beam.yaml       show that the checks can fail
  derive check --format junit > r.xml   for a CI server`,
		ValidArgsFunction: completeTargets,
	}
	format := formatFlag(cmd, "text", "json", "junit", "github")
	verbose := cmd.Flags().BoolP("verbose", "v", false, "show every result and claim")
	samplingFlags(cmd, &opts)
	cmd.Flags().BoolVar(&opts.Mutate, "mutate", false, "also try small changes of each closed form, all of which should fail")
	cmd.Flags().BoolVar(&pins.Update, "update", false, "write the golden files that are missing or differ")
	pinFlags(cmd, &pins)

	cmd.RunE = func(cmd *cobra.Command, targets []string) error {
		if pins.Ignore && (pins.Update || pins.Dir != "") {
			return errors.New("--no-golden cannot go with --update or --golden")
		}
		if err := checkPinFolder(pins); err != nil {
			return err
		}
		stdout := cmd.OutOrStdout()
		var report render.CheckReport
		switch *format {
		case "json":
			report = render.NewCheckJSON(stdout)
		case "junit":
			report = render.NewCheckJUnit(stdout)
		case "github":
			report = render.NewCheckGitHub(stdout)
		default:
			report = render.NewCheckText(stdout, palette(stdout), *verbose)
		}
		var summary render.Summary
		files, err := checkTargets(cmd, targets, opts, pins, func(o *derive.Outcome) {
			summary.Add(o)
			report.Add(o)
		})
		if err != nil {
			return err
		}
		summary.Orphans, summary.PinsIgnored = pins.Orphans(files), pins.Ignore
		if err := report.Finish(&summary); err != nil {
			return err
		}
		return status(summary.Broken > 0, summary.Failed > 0)
	}
	return cmd
}

// checkPinFolder says once, and before any check, that --golden names no folder.
func checkPinFolder(pins derive.Pins) error {
	switch info, err := os.Stat(pins.Dir); {
	case pins.Dir == "":
	case errors.Is(err, fs.ErrNotExist) && !pins.Update:
		return fmt.Errorf("--golden %s: there is no such folder; `derive check --update` makes it", pins.Dir)
	case err == nil && !info.IsDir():
		return fmt.Errorf("--golden %s: this is a file, not a folder", pins.Dir)
	}
	return nil
}

// checkTargets checks the problems that targets name and passes each outcome to
// use, in order. Targets that match nothing come first, as an outcome without a
// File. Errors, warnings and progress go to standard error.
func checkTargets(cmd *cobra.Command, targets []string, opts derive.Options, pins derive.Pins, use func(*derive.Outcome)) ([]*catalog.File, error) {
	stderr := cmd.ErrOrStderr()
	files, err := catalog.Find(targets...)
	if unmatched := (catalog.Errors)(nil); errors.As(err, &unmatched) {
		showError(stderr, unmatched)
		use(&derive.Outcome{Errors: unmatched})
	}
	if pins.Update && pins.Dir == "" && len(files) > 0 && files[0].Builtin {
		return nil, errors.New("the pins of the built-in catalog cannot be updated; name a folder with --golden")
	}
	if len(targets) == 0 && len(files) > 0 && files[0].Builtin {
		// After `derive new`, a green run over other problems would mislead.
		if own, _ := filepath.Glob("[^.]*.yaml"); len(own) > 0 {
			render.Notice(stderr, fmt.Sprintf("derive: taking the built-in catalog; name %s or its folder to take that instead", own[0]))
		}
	}
	bar := newProgress(stderr, len(files))
	defer bar.clear()
	for o := range derive.CheckFiles(cmd.Context(), files, opts, pins) {
		bar.clear()
		if o.Problem != nil {
			render.Warnings(stderr, o.Problem.Warnings, palette(stderr))
		}
		render.Errors(stderr, o.Errors, palette(stderr))
		use(o)
		bar.advance()
	}
	return files, cmd.Context().Err()
}
