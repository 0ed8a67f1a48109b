package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine/render"
)

func (a *app) explainCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "explain CASE ID",
		Short: "Show how one value or check comes about, down to its inputs",
		Long: `Show the formula, the numbers put in and the result at each step, down to the table rows
used and the file and line of each input. ID is as the report writes it.`,
		Example: `  plimsoll explain barge.yaml bow_mass
  plimsoll explain barge.yaml 'bow_anchors[bow].chain_length'`,
		Args: takes(cobra.ExactArgs(2)),
	}
	options, out := a.addCaseFlags(command), addOutput(command, render.Text, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		result, err := a.evaluate(args[0], options, out)
		if err != nil {
			return err
		}
		subject, r, err := result.Explain(args[1])
		if err != nil {
			return err
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			if format == render.Text {
				return render.Explanation(w, subject, r, options)
			}
			return render.Data(w, format, r)
		})
	}
	command.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) != 1 {
			return nil, cobra.ShellCompDirectiveDefault
		}
		var ids []string
		if result, err := a.evaluate(args[0], options, out); err == nil {
			r := result.Report(render.Text.MaxItems())
			for _, check := range r.Checks {
				ids = append(ids, check.ID+"\t"+check.Title)
			}
			for _, value := range r.Values {
				ids = append(ids, value.ID+"\t"+value.Title)
			}
		}
		return ids, cobra.ShellCompDirectiveNoFileComp
	}
	return command
}
