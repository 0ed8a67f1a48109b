package cli

import (
	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) lintCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "lint [DIR | ID[@EDITION]]…",
		Short: "Find likely slips in rulesets",
		Long: `Find unused values and inputs, rules without a citation, gaps and overlaps between bands,
unordered tables, and overrides that override nothing. With no argument, look at the rulesets
under --rules, or else at the shipped ones.

A value that only reports a result is not unused if it has a title and a test expects it.

Exit status: 1 if there are findings, 2 if a ruleset or a test is malformed.`,
		Example: `  plimsoll lint my-rules
  plimsoll lint cz-anchors --format json`,
	}
	out := addOutput(command, render.Text, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		return forEditions(a, out, args, func(rules *engine.Engine, ref string) (*report.Lint, error) {
			lint, err := rules.Lint(ref)
			if err == nil && len(lint.Findings) > 0 {
				a.status.raise(exitFailed)
			}
			return lint, err
		}, render.Lint)
	}
	return command
}
