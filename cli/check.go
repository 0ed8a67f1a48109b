package cli

import (
	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check CASE…",
		Short: "Report whether cases comply with their rules",
		Long: `Check each case against its ruleset. A CASE is a file or a workbook, a folder of cases, a .jsonl
file with one case a line, or a table with one case a row; - reads JSONL from standard input.

Exit status: the first of 2 (invalid), 1 (non-compliant), 3 (incomplete) and 0 (compliant)
that any case gave.`,
		Example: `  plimsoll check barge.yaml
  plimsoll check barge.yaml --set 'bow_anchors[bow].mass=110 kg'
  plimsoll check gangway.yaml --rules my-rules -o report.json
  plimsoll check fleet.jsonl --format summary -o fleet.csv`,
		Args: takes(cobra.MinimumNArgs(1)),
	}
	b := a.newBatch(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		return b.run(args, func(result *engine.Result, format render.Format) (*report.Report, error) {
			if format == render.Summary {
				return result.Summary(), nil
			}
			return result.Report(b.maxItems(format)), nil
		})
	}
	return command
}
