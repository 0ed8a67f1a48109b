package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/plimsoll-rules/plimsoll/engine/render"
)

// output holds a command's --format and -o.
type output struct {
	// formats are those that the command can write; the first is its default.
	formats    []render.Format
	name, file string
}

func addOutput(command *cobra.Command, formats ...render.Format) *output {
	o := &output{formats: formats}
	command.Flags().StringVar(&o.name, "format", "", "write as `FORMAT`: "+strings.Join(o.names(), ", "))
	command.Flags().StringVarP(&o.file, "output", "o", "", "write to `FILE`, in the format that its extension names")
	must(command.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(o.names(), cobra.ShellCompDirectiveNoFileComp)))
	return o
}

func (o *output) names() []string {
	names := make([]string, len(o.formats))
	for i, format := range o.formats {
		names[i] = string(format)
	}
	return names
}

func (o *output) toFile() bool { return o.file != "" && o.file != "-" }

// format returns the format that the flags ask for.
func (o *output) format() (render.Format, error) {
	choices := "--format takes " + strings.Join(o.names(), ", ")
	switch {
	case o.name != "":
		for _, format := range []render.Format{render.Format(o.name), render.FormatOf("." + o.name)} {
			if slices.Contains(o.formats, format) {
				return format, nil
			}
		}
		return "", fault(fmt.Sprintf("this command cannot write the format %q", o.name), choices)
	case !o.toFile() || filepath.Ext(o.file) == "":
		return o.formats[0], nil
	case slices.Contains(o.formats, render.FormatOf(o.file)):
		return render.FormatOf(o.file), nil
	}
	return "", fault(fmt.Sprintf("the extension of %q names no format that this command writes", o.file), "change it, or name the format: "+choices)
}

// emit runs write on standard output, or on a file that appears only if write succeeds.
func (a *app) emit(o *output, write func(w io.Writer, format render.Format, options render.Options) error) error {
	format, err := o.format()
	if err != nil {
		return err
	}
	if o.toFile() {
		return a.writeFile(o.file, func(w io.Writer) error { return write(w, format, render.Options{}) })
	}
	if isTerminal(a.stdout) {
		if format.IsBinary() {
			return fault(fmt.Sprintf("%s is not text, so it is not written to a terminal", format), fmt.Sprintf("name a file, as in -o report.%s", format))
		}
		return write(a.stdout, format, look(a.stdout))
	}
	return buffered(a.stdout, func(w io.Writer) error { return write(w, format, render.Options{}) })
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 64<<10)
	err := write(buffer)
	if flushErr := buffer.Flush(); err == nil {
		return flushErr
	}
	return err
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// look returns how text should look on w: in colour only on a terminal.
func look(w io.Writer) render.Options {
	return render.Options{Colour: isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"}
}
