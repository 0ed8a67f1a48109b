// Package cli is the plimsoll command.
package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// app is one run of the command.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	log            zerolog.Logger
	status         exitStatus
	unfinished     unfinishedFiles

	// The flags of every command.
	ruleDirs []string
	verbose  bool
}

// Main runs the command line of the process, and returns its exit status.
func Main() int {
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	root := a.rootCommand()
	command, _, _ := root.Find(os.Args[1:]) // a fault in the arguments is met again below
	done := make(chan error, 1)
	go func() { done <- root.ExecuteContext(ctx) }()
	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		if stop(); command == nil || command.Annotations[stopsItself] == "" {
			a.unfinished.abandon()
			return int(exitInterrupted)
		}
		err = <-done
	}
	if err != nil {
		a.refuse(err)
	}
	return int(a.status)
}

// stopsItself marks a command that ends in good order once its context is
// done. Any other is dropped where it stands, with its unfinished files.
const stopsItself = "stops-itself"

func (a *app) rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "plimsoll",
		Short: "Check marine designs against rules, and show the working",
		Long: `Plimsoll checks marine designs against rules that are written as data. Every number in
its report can be followed to its clause and its inputs.

Exit status: 0 compliant, 1 non-compliant, 3 incomplete, 2 bad usage or invalid input.`,
		Example: `  plimsoll check barge.yaml
  plimsoll explain barge.yaml bow_mass
  plimsoll rules cz-anchors@2019`,
		Version: version(), SilenceUsage: true, SilenceErrors: true,
		PersistentPreRun: func(*cobra.Command, []string) { a.startLog() },
	}
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(usageError)
	root.PersistentFlags().StringArrayVar(&a.ruleDirs, "rules", nil, "add the rulesets in or below `DIR` (repeatable)")
	root.PersistentFlags().BoolVarP(&a.verbose, "verbose", "v", false, "log each step on standard error")
	must(root.MarkPersistentFlagDirname("rules"))
	addGroup(root, "To examine a submission:", a.checkCommand(), a.explainCommand(), a.auditCommand(), a.solveCommand(), a.sweepCommand(),
		a.diffCommand(), a.verifyCommand(), a.serveCommand())
	addGroup(root, "To start:", a.examplesCommand(), a.rulesCommand(), a.newCommand())
	addGroup(root, "To write rules:", a.initCommand(), a.testCommand(), a.lintCommand(), a.fmtCommand())
	root.AddCommand(a.versionCommand())
	refuseUnknownCommands(root)
	return root
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, command := range commands {
		command.GroupID = title
	}
	root.AddCommand(commands...)
}

func (a *app) startLog() {
	level := zerolog.WarnLevel
	if a.verbose {
		level = zerolog.DebugLevel
	}
	out := a.stderr
	if isTerminal(out) {
		out = zerolog.ConsoleWriter{Out: out, TimeFormat: time.TimeOnly, NoColor: !look(out).Colour}
	}
	a.log = zerolog.New(zerolog.SyncWriter(out)).Level(level).With().Timestamp().Logger()
}

func (a *app) engine() (*engine.Engine, error) {
	a.log.Debug().Strs("rules", a.ruleDirs).Msg("loading rulesets")
	return engine.Load(a.ruleDirs...)
}

// refuse reports bad usage or input, which decides the exit status.
func (a *app) refuse(err error) {
	a.status.raise(exitInvalid)
	_ = render.Faults(a.stderr, faultsOf(err), look(a.stderr)) // there is nowhere left to report to
}

func faultsOf(err error) report.Faults {
	if faults, ok := errors.AsType[report.Faults](err); ok {
		return faults
	}
	return fault(err.Error(), "")
}

func fault(message, remedy string) report.Faults {
	return report.Faults{{Message: message, Remedy: remedy}}
}

func usageError(command *cobra.Command, err error) error {
	return fault(err.Error(), "usage: "+command.UseLine()+"; see "+command.CommandPath()+" --help")
}

// takes is an Args check whose error shows the usage.
func takes(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if err := check(command, args); err != nil {
			return usageError(command, err)
		}
		return nil
	}
}

// must is for cobra's errors about flags, which only Go source can cause.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
