package cli

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine/render"
)

const jsonSchema render.Format = "jsonschema"

func (a *app) rulesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "rules [ID[@EDITION] | DIR]",
		Short: "List the rulesets, or show one",
		Long: `List the rulesets, or show the sources, inputs and rules of one. As html or markdown it is a
rule book with typeset formulas; jsonschema describes its case files to an editor.`,
		Example: `  plimsoll rules
  plimsoll rules cz-anchors@2015
  plimsoll rules cz-anchors -o rule-book.html
  plimsoll rules cz-anchors --format jsonschema -o anchors.schema.json`,
		Args: takes(cobra.MaximumNArgs(1)), ValidArgsFunction: a.completeRulesets,
	}
	out := addOutput(command, render.Text, render.JSON, render.JSONL, "html", "markdown", jsonSchema)
	command.RunE = func(_ *cobra.Command, args []string) error {
		rules, err := a.engine()
		if err == nil && len(args) == 1 {
			args[0], err = editionIn(rules, args[0])
		}
		if err != nil {
			return err
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			if len(args) == 0 && !slices.Contains([]render.Format{render.Text, render.JSON, render.JSONL}, format) {
				return fault(fmt.Sprintf("the format %s is for one ruleset", format), `name it; "plimsoll rules" lists them`)
			}
			if format == jsonSchema {
				schema, err := rules.CaseSchema(args[0])
				if err != nil {
					return err
				}
				return render.Data(w, render.JSON, schema)
			}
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
