package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine/render"
)

func (a *app) testCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "test [DIR | ID[@EDITION]]…",
		Short: "Run the tests of rulesets",
		Long: `Run the tests of each edition in or below DIR, or of a ruleset named by its id. With no
argument, run those under --rules, or else those of the shipped rulesets.

Exit status: 1 if a test fails, 2 if a ruleset or a test is malformed.`,
		Example: `  plimsoll test my-rules
  plimsoll test cz-anchors@2019`,
	}
	out := addOutput(command, render.Text, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		rules, refs, err := a.editions(args)
		if err != nil {
			return err
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			for _, ref := range refs {
				tests, err := rules.Test(ref)
				if err != nil {
					a.refuse(err)
					continue
				}
				if tests.Failed() > 0 {
					a.status.raise(exitFailed)
				}
				if format == render.Text {
					err = render.Tests(w, tests, options)
				} else {
					err = render.Data(w, format, tests)
				}
				if err != nil {
					return err
				}
			}
			return nil
		})
	}
	return command
}
