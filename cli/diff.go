package cli

import (
	"errors"
	"io"
	"math"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// differ is one run of the diff command.
type differ struct {
	batch
	engine.Differ
	from, to string
}

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "diff {OLD NEW | [CASE…] --from EDITION --to EDITION}",
		Short: "Show what changed between two revisions or two editions, and why",
		Long: `Compare two revisions, each a case, a saved JSON report or a record. Each changed result
names the changed inputs and rules that moved it.

With --from and --to, evaluate each CASE under both editions and sum up the impact. An EDITION
is an edition's name, ID@EDITION or a draft's folder; a side that is left out is the case's own.
A CASE may be a record. Without cases, compare the two editions clause by clause.

Exit status: 1 if a verdict or the status of a check changed, 2 for invalid input, else 0.`,
		Example: `  plimsoll diff barge-a.yaml barge-b.yaml
  plimsoll diff approved.record.json barge-b.yaml -o changes.html
  plimsoll diff fleet --from 2015 --to 2019
  plimsoll diff fleet.jsonl --from 2019 --to my-draft
  plimsoll diff --ruleset cz-anchors --from 2015 --to 2019`,
	}
	d := &differ{batch: batch{app: a, options: a.addCaseFlags(command), out: addOutput(command, render.Text, render.JSON, render.JSONL, render.Markdown, render.HTML)}}
	command.Flags().StringVar(&d.from, "from", "", "the old `EDITION`, or a folder that holds it")
	command.Flags().StringVar(&d.to, "to", "", "the new `EDITION`, or a draft's folder")
	command.Flags().BoolVar(&d.all, "all", false, "compare and list everything, however long")
	for _, flag := range []string{"from", "to"} {
		must(command.RegisterFlagCompletionFunc(flag, a.completeRulesets))
	}
	command.RunE = func(_ *cobra.Command, args []string) error {
		if err := sparing(d.out.file, args...); err != nil {
			return err
		}
		d.MaxItems = d.maxItems(render.JSON)
		rules, err := a.engine()
		switch {
		case err != nil:
			return err
		case len(args) == 0 && (d.from != "" || d.to != "" || d.options.Ruleset != ""):
			return d.clauses(rules)
		case d.from != "" || d.to != "":
			return d.fleet(rules, args)
		case len(args) != 2:
			return usageError(command, errors.New("name two revisions, or the editions with --from and --to"))
		}
		return d.revisions(rules, args)
	}
	return command
}

func (d *differ) revisions(rules *engine.Engine, args []string) error {
	var sides [2]engine.Side
	var faults report.Faults
	for i, arg := range args {
		c, err := d.oneCase(arg)
		if err == nil {
			sides[i], err = rules.Side(c, *d.options)
		}
		if err != nil {
			faults = append(faults, faultsOf(err)...)
		}
	}
	if faults != nil {
		return faults
	}
	return d.show(d.Diff(sides[0], sides[1]))
}

func (d *differ) show(changes *report.Diff) error {
	d.note(changes)
	return d.emit(d.out, func(w io.Writer, format render.Format, options render.Options) error {
		options.All = d.all
		return render.Diff(w, format, changes, options)
	})
}

func (d *differ) note(changes *report.Diff) {
	d.log.Debug().Str("case", changes.New.Case.File).Int("checks", len(changes.Checks)).Bool("proven", changes.Proven).Msg("compared")
	if changes.StatusChanged() {
		d.status.raise(exitFailed)
	}
}

// casesListed is how many cases of each group an impact names, without --all.
const casesListed = 50

// compared is a case's diff, or why it has none.
type compared struct {
	name string
	diff *report.Diff
	err  error
}

func (d *differ) fleet(rules *engine.Engine, args []string) error {
	from, to, err := d.sides(rules)
	if err != nil {
		return err
	}
	results := inOrder(d.cases(args), 8, func(c *engine.Case) compared {
		changes, err := d.Across(c, from, to, *d.options)
		return compared{c.Name(), changes, err}
	})
	err = d.emit(d.out, func(w io.Writer, format render.Format, options render.Options) error {
		options.All = d.all
		stream, most, bar := format == render.JSON || format == render.JSONL, casesListed, d.newProgress(args)
		if stream {
			most = 0 // each case is written in full
		} else if d.all {
			most = math.MaxInt
		}
		var impact report.Impact
		var last compared
		var lastFaults string
		for last = range results {
			if engine.AddImpact(&impact, last.diff, most); last.err == nil {
				d.note(last.diff)
			} else if text := last.err.Error(); text != lastFaults {
				bar.clear()
				d.refuse(last.err)
				lastFaults = text
			}
			if bar.advance(impact.Cases); stream {
				if err := last.write(w, format); err != nil {
					return err
				}
			}
		}
		switch bar.clear(); {
		case impact.Invalid == impact.Cases && (!stream || d.out.toFile()):
			return errNothingToWrite
		case stream && impact.Cases == 1:
			return nil
		case stream:
			return render.Impact(d.stderr, render.Text, &impact, look(d.stderr))
		case impact.Cases == 1:
			return render.Diff(w, format, last.diff, options)
		}
		return render.Impact(w, format, &impact, options)
	})
	if errors.Is(err, errNothingToWrite) {
		return nil
	}
	return err
}

func (c compared) write(w io.Writer, format render.Format) error {
	if c.err != nil {
		return render.Data(w, format, report.Invalid{Format: report.Format, Case: report.Case{File: c.name}, Faults: faultsOf(c.err)})
	}
	return render.Data(w, format, c.diff)
}
