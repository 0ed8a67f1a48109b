package cli

import (
	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) auditCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "audit CASE…",
		Short: "Check a case, and find which of its printed numbers are wrong, and why",
		Long: `Check a case, and hold each of its claims against the recomputed value. The report leads
with the origins of the differences, the unsafe ones first, and with their likely causes.

Exit status: as for check, and 1 if a claim differs.`,
		Example: `  plimsoll audit tanker.yaml
  plimsoll audit tanker.yaml --tolerance 1% -o audit.pdf`,
		Args: takes(cobra.MinimumNArgs(1)),
	}
	b := a.newBatch(command)
	tolerance := command.Flags().String("tolerance", "", "allow `PERCENT`, such as 1%, beyond the printed digits (default: the case's, or 0.5%)")
	command.RunE = func(_ *cobra.Command, args []string) error {
		return b.run(args, func(result *engine.Result, format render.Format) (*report.Report, error) {
			return result.Audit(engine.AuditOptions{Tolerance: *tolerance, MaxItems: b.maxItems(format)})
		})
	}
	return command
}
