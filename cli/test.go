package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) testCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "test [DIR | ID[@EDITION]]…",
		Short: "Run the tests of rulesets",
		Long: `Run the tests of each edition in or below DIR, or of a ruleset named by its id. With no
argument, run those under --rules, or else those of the shipped rulesets.

--coverage and --mutate judge the tests by the rules that the edition itself states.

Exit status: 1 if a test fails or a minimum is not met, 2 if a ruleset or a test is malformed.`,
		Example: `  plimsoll test my-rules
  plimsoll test cz-anchors@2019 --coverage --mutate
  plimsoll test my-rules --min-coverage 100 --min-caught 95`,
	}
	out, flags := addOutput(command, render.Text, render.JSON, render.JSONL), command.Flags()
	cover := flags.Bool("coverage", false, "list the check outcomes, formulas, branches and table rows that no test reaches")
	mutate := flags.Bool("mutate", false, "alter each constant and comparison, and list the changes that no test notices")
	minCoverage := flags.Float64("min-coverage", 0, "fail below this `PERCENT` of coverage; implies --coverage")
	minCaught := flags.Float64("min-caught", 0, "fail below this `PERCENT` of mutants caught; implies --mutate")
	command.RunE = func(_ *cobra.Command, args []string) error {
		if !(min(*minCoverage, *minCaught) >= 0 && max(*minCoverage, *minCaught) <= 100) {
			return fault("a minimum is in per cent", "give a number from 0 to 100")
		}
		var measures []engine.Measure
		if *cover || flags.Changed("min-coverage") {
			measures = append(measures, engine.Coverage)
		}
		if *mutate || flags.Changed("min-caught") {
			measures = append(measures, engine.Mutation)
		}
		var shortfalls report.Faults
		err := forEditions(a, out, args, func(rules *engine.Engine, ref string) (*report.Tests, error) {
			tests, err := rules.Test(ref, measures...)
			if err != nil {
				return nil, err
			}
			if tests.Coverage != nil && tests.Coverage.Overall().Percent() < *minCoverage {
				shortfalls = append(shortfalls, fault(fmt.Sprintf("the coverage of %s is below %g %%", tests.Ruleset, *minCoverage), "")...)
			}
			if tests.Mutation != nil && tests.Mutation.Caught.Percent() < *minCaught {
				shortfalls = append(shortfalls, fault(fmt.Sprintf("the tests of %s catch under %g %% of mutants", tests.Ruleset, *minCaught), "")...)
			}
			if tests.Failed() > 0 || len(shortfalls) > 0 {
				a.status.raise(exitFailed)
			}
			return tests, nil
		}, render.Tests)
		if err != nil {
			return err
		}
		return render.Faults(a.stderr, shortfalls, look(a.stderr))
	}
	return command
}
