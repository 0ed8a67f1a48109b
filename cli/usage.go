package cli

import (
	"fmt"

	"github.com/spf13/cobra"
)

// refuseUnknownCommands makes a mistyped command bad usage at every level.
// Under help and completion cobra would show the help and succeed.
func refuseUnknownCommands(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range append([]*cobra.Command{root}, root.Commands()...) {
		switch {
		case command.Name() == "help":
			command.Args = func(_ *cobra.Command, args []string) error {
				parent, rest, _ := root.Find(args) // only a command without Args makes it fail
				return noSubcommand(parent, rest)
			}
		case !command.Runnable():
			command.Args = noSubcommand
			command.RunE = func(command *cobra.Command, _ []string) error { return command.Help() }
		}
	}
}

func noSubcommand(parent *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	remedy := "see " + parent.CommandPath() + " --help"
	parent.SuggestionsMinimumDistance = 2
	if near := parent.SuggestionsFor(args[0]); len(near) > 0 {
		remedy = fmt.Sprintf("did you mean %q?", near[0])
	}
	return fault(fmt.Sprintf("unknown command %q", args[0]), remedy)
}
