package cli

import (
	"iter"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// addCaseFlags gives a command the flags that change how a case is evaluated.
func (a *app) addCaseFlags(command *cobra.Command) *engine.Options {
	options := &engine.Options{}
	command.Flags().StringVar(&options.Ruleset, "ruleset", "", "use `ID[@EDITION]` in place of the case's own ruleset")
	command.Flags().StringArrayVar(&options.Set, "set", nil, "replace an input, as `PATH=VALUE` (repeatable)")
	command.Flags().BoolVar(&options.AllowOutside, "allow-outside", false, "let a case read tables outside its own folder")
	must(command.RegisterFlagCompletionFunc("ruleset", a.completeRulesets))
	return options
}

// cases yields the cases that the arguments name; "-" is JSONL on standard input.
func (a *app) cases(args []string) iter.Seq[*engine.Case] {
	return func(yield func(*engine.Case) bool) {
		for _, arg := range args {
			found := engine.Cases(arg)
			if arg == "-" {
				found = engine.CaseLines("stdin", a.stdin)
			}
			for c := range found {
				if !yield(c) {
					return
				}
			}
		}
	}
}

// oneCase returns the case that an argument names, and refuses several.
func (a *app) oneCase(arg string) (*engine.Case, error) {
	var only *engine.Case
	for c := range a.cases([]string{arg}) {
		if only != nil {
			return nil, report.Faults{{File: arg, Message: "this holds several cases, and the command takes one", Remedy: "name one, such as " + only.Name()}}
		}
		only = c
	}
	return only, nil
}

// evaluate is the start of each command that takes one case.
func (a *app) evaluate(arg string, options *engine.Options, out *output) (*engine.Result, error) {
	if err := sparing(out.file, arg); err != nil {
		return nil, err
	}
	rules, err := a.engine()
	if err != nil {
		return nil, err
	}
	c, err := a.oneCase(arg)
	if err != nil {
		return nil, err
	}
	return rules.Evaluate(c, *options)
}

func (a *app) completeRulesets(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var refs []string
	if rules, err := engine.Load(a.ruleDirs...); err == nil {
		editions, _ := rules.Rulesets() // nothing to offer if they cannot be read
		for _, edition := range editions {
			refs = append(refs, edition.ID+"@"+edition.Edition+"\t"+edition.Title)
		}
	}
	return refs, cobra.ShellCompDirectiveNoFileComp
}
