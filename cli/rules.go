package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine/render"
)

func (a *app) rulesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "rules [ID[@EDITION]]",
		Short: "List the rulesets, or show one",
		Example: `  plimsoll rules
  plimsoll rules cz-anchors@2015`,
		Args: takes(cobra.MaximumNArgs(1)), ValidArgsFunction: a.completeRulesets,
	}
	out := addOutput(command, render.Text, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		rules, err := a.engine()
		if err != nil {
			return err
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			if len(args) == 1 {
				edition, err := rules.Edition(args[0])
				if err != nil {
					return err
				}
				return render.Edition(w, format, edition, options)
			}
			editions, err := rules.Rulesets()
			if err != nil {
				return err
			}
			if format == render.Text {
				return render.Rulesets(w, editions, options)
			}
			return render.Data(w, format, editions)
		})
	}
	return command
}
