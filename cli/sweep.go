package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
)

func (a *app) sweepCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "sweep CASE --vary PATH=FROM:TO:STEP",
		Short: "Show the verdict and the utilisation over a range of one or two inputs",
		Long: `Evaluate a case at each step of one input, or of two. As HTML, one input gives a plot of
utilisation, and two give the compliant envelope. One unit serves all three numbers of a range.

Exit status: 0, whatever the verdicts.`,
		Example: `  plimsoll sweep barge.yaml --vary 'bow_anchors[bow].mass=80:140:10 kg'
  plimsoll sweep ship.yaml --vary 'wind_speed=10:40:2 kn' \
    --vary 'wind_direction=0:345:15 deg' -o envelope.html`,
		Args: takes(cobra.ExactArgs(1)),
	}
	var question engine.SweepOptions
	command.Flags().StringArrayVar(&question.Vary, "vary", nil, "step an input, as `PATH=FROM:TO:STEP` with a unit (once or twice)")
	command.Flags().StringVar(&question.Check, "check", "", "follow only the check `ID`")
	options, out := a.addCaseFlags(command), addOutput(command, render.Text, render.CSV, render.HTML, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		result, err := a.evaluate(args[0], options, out)
		if err != nil {
			return err
		}
		sweep, err := result.Sweep(command.Context(), question)
		if err != nil {
			return err
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			return render.Sweep(w, format, sweep, options)
		})
	}
	return command
}
