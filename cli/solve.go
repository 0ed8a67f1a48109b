package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) solveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "solve CASE --for PATH",
		Short: "Find the values of one input at which a case complies",
		Long: `Find the ranges of one input in which the case complies, or in which one check passes, and
the check that sets each end. Each limit is rounded to the safe side, and confirmed.
With --check and no --for, try each input that the check reads.

Exit status: 0 if some value serves, 1 if none does.`,
		Example: `  plimsoll solve barge.yaml --for 'bow_anchors[bow].mass' --check bow_mass
  plimsoll solve ship.yaml --for berthing_speed --range '0:1 m/s'
  plimsoll solve barge.yaml --check bow_mass`,
		Args: takes(cobra.ExactArgs(1)),
	}
	var question engine.SolveOptions
	command.Flags().StringVar(&question.For, "for", "", "vary the input at `PATH`; with [*], that of every item")
	command.Flags().StringVar(&question.Check, "check", "", "ask only that the check `ID` passes")
	command.Flags().StringVar(&question.Range, "range", "", "search `FROM:TO`, with a unit (default: up to 1000 times the declared value)")
	options, out := a.addCaseFlags(command), addOutput(command, render.Text, render.JSON, render.JSONL)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if question.For == "" && (question.Check == "" || question.Range != "") {
			return usageError(command, fault("--for must name the input to vary", ""))
		}
		result, err := a.evaluate(args[0], options, out)
		if err != nil {
			return err
		}
		if question.For == "" {
			return a.remedies(command, result, question.Check, out)
		}
		solution, err := result.Solve(command.Context(), question)
		if err != nil {
			return err
		}
		if solution.IsEmpty() {
			a.status.raise(exitFailed)
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			return render.Solution(w, format, solution, options)
		})
	}
	return command
}

func (a *app) remedies(command *cobra.Command, result *engine.Result, check string, out *output) error {
	check, explained, err := result.Explain(check)
	if err != nil {
		return err
	}
	if c := explained.Check(check); c != nil && (c.Status == report.Pass || c.Status == report.NotApplicable) {
		return fault(check+" needs no remedy", "name an input with --for, to see how far it may go")
	}
	remedies, err := result.Remedies(command.Context(), check)
	if err != nil {
		return err
	}
	if len(remedies) == 0 {
		a.status.raise(exitFailed)
	}
	return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
		return render.Remedies(w, format, check, remedies, options)
	})
}
