package cli

import (
	"errors"
	"io"
	"iter"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// batch writes a report for each of any number of cases.
type batch struct {
	*app
	options *engine.Options
	out     *output
	record  *recordFlags
	all     bool
}

// reporter makes the report of one case. It is called from several goroutines.
type reporter func(result *engine.Result, format render.Format) (*report.Report, error)

// outcome is a case with its report, or with why it has none.
type outcome struct {
	name   string
	report *report.Report
	err    error
}

// heapFloor is memory that is held and never touched. A fleet keeps so little
// that the garbage collector would otherwise run after every hundred cases.
const heapFloor = 16 << 20

// errNothingToWrite keeps an earlier output file when no case had a result.
var errNothingToWrite = errors.New("no case is valid")

func (a *app) newBatch(command *cobra.Command) *batch {
	others := slices.DeleteFunc(render.Formats(), func(f render.Format) bool { return f == render.Text })
	b := &batch{app: a, options: a.addCaseFlags(command), out: addOutput(command, append([]render.Format{render.Text}, others...)...)}
	command.Flags().BoolVar(&b.all, "all", false, "list every item and value, however many")
	b.record = addRecordFlags(command)
	return b
}

func (b *batch) maxItems(format render.Format) int {
	if b.all {
		return 0
	}
	return format.MaxItems()
}

func (b *batch) run(args []string, makeReport reporter) error {
	defer runtime.KeepAlive(make([]byte, heapFloor))
	if err := sparing(b.out.file, args...); err != nil {
		return err
	}
	rules, err := b.engine()
	if err != nil {
		return err
	}
	cases, makeReport, err := b.recording(args, makeReport)
	if err != nil {
		return err
	}
	err = b.emit(b.out, func(w io.Writer, format render.Format, options render.Options) error {
		ahead := 2
		if format == render.Summary {
			ahead = 64 // small results, so hand-overs are what costs
		}
		options.All = b.all
		return b.write(w, format, options, args, inOrder(cases, ahead, func(c *engine.Case) outcome {
			result, err := rules.Evaluate(c, *b.options)
			if err != nil {
				return outcome{name: c.Name(), err: err}
			}
			r, err := makeReport(result, format)
			return outcome{c.Name(), r, err}
		}))
	})
	if errors.Is(err, errNothingToWrite) {
		return nil
	}
	return err
}

func (b *batch) write(w io.Writer, format render.Format, options render.Options, args []string, outcomes iter.Seq[outcome]) error {
	writer, err := render.NewWriter(w, format, options)
	if err != nil {
		return err
	}
	bar := b.newProgress(args)
	defer bar.clear()
	var fleet render.Fleet
	var cases, valid int
	var lastFaults string
	for o := range outcomes {
		cases++
		fleet.Add(o.report)
		if o.err != nil {
			// A broken ruleset would otherwise be reported for every case.
			if text := o.err.Error(); text != lastFaults {
				bar.clear()
				b.refuse(o.err)
				lastFaults = text
			}
			err = writer.Invalid(o.name, faultsOf(o.err))
		} else {
			valid++
			b.note(o)
			if locator, ok := writer.(render.Locator); ok {
				locator.Locate(o.name)
			}
			err = writer.Report(o.report)
		}
		if bar.advance(cases); err != nil {
			return err
		}
	}
	bar.clear()
	// A pipeline would take an earlier file's success for this run's.
	forPipeline := format == render.JUnit || format == render.SARIF
	if valid == 0 && cases == 1 && b.out.toFile() && !forPipeline {
		return errNothingToWrite
	}
	if err := writer.Close(); err != nil || cases == 1 {
		return err
	}
	if format == render.Text {
		return fleet.Write(w, options)
	}
	return fleet.Write(b.stderr, look(b.stderr))
}

func (b *batch) note(o outcome) {
	r := o.report
	b.log.Debug().Str("case", o.name).Str("ruleset", r.Ruleset.ID).Str("edition", r.Ruleset.Edition).Str("verdict", string(r.Verdict)).Msg("checked")
	b.status.raise(verdictStatuses[r.Verdict])
	if r.Audit != nil && r.Audit.Differs > 0 {
		b.status.raise(exitFailed)
	}
}
