package cli

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// blankWriters write a blank case, by the extension of its file.
var blankWriters = map[string]func(io.Writer, report.Edition) error{
	"": render.BlankCase, ".yaml": render.BlankCase, ".yml": render.BlankCase, ".xlsx": render.CaseWorkbook,
}

func (a *app) newCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "new RULESET[@EDITION]",
		Short: "Write a blank case to fill in",
		Long: `Write a blank case with every input of a ruleset, its help text and its unit: as YAML, or as
an Excel form if the file's name ends in .xlsx.`,
		Example: `  plimsoll new cz-anchors -o barge.yaml
  plimsoll new cz-anchors@2015 -o barge.xlsx`,
		Args: takes(cobra.ExactArgs(1)), ValidArgsFunction: a.completeRulesets,
	}
	var out output
	command.Flags().StringVarP(&out.file, "output", "o", "", "write to `FILE`, a .yaml or an .xlsx")
	force := command.Flags().Bool("force", false, "replace the file if it exists")
	command.RunE = func(_ *cobra.Command, args []string) error {
		write := blankWriters[strings.ToLower(filepath.Ext(out.file))]
		if write == nil {
			return fault(fmt.Sprintf("a blank case cannot be written as %s", filepath.Ext(out.file)), "end the name in .yaml or .xlsx")
		}
		rules, err := a.engine()
		if err != nil {
			return err
		}
		edition, err := rules.Edition(args[0])
		if err != nil {
			return err
		}
		a.warnIfDecided(rules, edition)
		if !out.toFile() {
			return write(a.stdout, edition)
		}
		if info, err := os.Stat(out.file); err == nil && info.Mode().IsRegular() && !*force {
			return report.Faults{{File: out.file, Message: "this file exists already", Remedy: "name another, or replace it with --force"}}
		}
		return a.writeFile(out.file, func(w io.Writer) error { return write(w, edition) })
	}
	return command
}

// warnIfDecided warns of a ruleset whose defaults alone give a verdict, since a
// blank case would then pass for a submission.
func (a *app) warnIfDecided(rules *engine.Engine, edition report.Edition) {
	result, err := rules.Evaluate(engine.NewCase("blank.yaml", []byte("data:"), nil), engine.Options{Ruleset: edition.ID + "@" + edition.Edition})
	if err != nil {
		return // checking the case will say why
	}
	if verdict := result.Report(0).Verdict; verdict != report.Incomplete {
		a.log.Warn().Msgf("the schema's defaults alone make this case %s: state every input", verdict)
	}
}
