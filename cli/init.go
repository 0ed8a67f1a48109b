package cli

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) initCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "init DIR",
		Short: "Start a ruleset, or a draft edition of one",
		Long: `Start a small working ruleset in DIR, with a schema, tests and a sample case.

With --from, start a draft edition of an existing ruleset instead. It extends that edition, and
begins with a copy of its tests and, to copy blocks from, of its rules. No file is overwritten.`,
		Example: `  plimsoll init harbour-lines
  plimsoll init draft --from cz-anchors@2019 --edition 2027`,
		Args: takes(cobra.ExactArgs(1)),
	}
	flags := command.Flags()
	id := flags.String("id", "", "the `ID` of the new ruleset (default: the folder's name)")
	from := flags.String("from", "", "draft an edition that extends `ID[@EDITION]`")
	edition := flags.String("edition", "draft", "the `NAME` of the new edition")
	command.MarkFlagsMutuallyExclusive("id", "from")
	must(command.RegisterFlagCompletionFunc("from", a.completeRulesets))
	command.RunE = func(_ *cobra.Command, args []string) error {
		dir := args[0]
		rules, err := a.engine()
		if err != nil {
			return err
		}
		var files map[string][]byte
		next := "plimsoll check " + filepath.Join(dir, "case.yaml") + " --rules " + dir
		if flags.Changed("from") {
			files, err = rules.StartEdition(*from, *edition)
			next = "plimsoll lint " + dir + "\n  plimsoll diff --to " + dir
		} else {
			whole, _ := filepath.Abs(dir) // without it there is no name, which is refused
			files, err = rules.StartRuleset(cmp.Or(*id, strings.Join(strings.Fields(filepath.Base(whole)), "-")), *edition)
		}
		if err == nil {
			err = a.createAll(dir, files)
		}
		if err == nil {
			_, err = fmt.Fprintf(a.stdout, "\nEdit %s, then run:\n  plimsoll test %s --coverage --mutate\n  %s\n", filepath.Join(dir, "rules.hcl"), dir, next)
		}
		return err
	}
	return command
}

// createAll writes new files into a folder and lists them. If one exists, it writes none.
func (a *app) createAll(dir string, files map[string][]byte) error {
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			return report.Faults{{File: filepath.Join(dir, name), Message: "this file exists already", Remedy: "name a new or empty folder"}}
		}
	}
	// An edition is every HCL and CUE file of its folder, so these would join it.
	entries, _ := os.ReadDir(dir) // a folder that is not there has none
	for _, entry := range entries {
		if isSource(entry.Name()) {
			return report.Faults{{File: dir, Message: "this folder already holds " + entry.Name(), Remedy: "name a new or empty folder"}}
		}
	}
	for _, name := range names {
		file := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return unwritable(file, err)
		}
		if err := a.writeContent(file, files[name]); err != nil {
			return err
		}
		if _, err := fmt.Fprintln(a.stdout, file); err != nil {
			return err
		}
	}
	return nil
}
