package cli

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/cases"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) examplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "examples [DIR]",
		Short: "Write the example cases to a folder",
		Long:  "Write the example cases, with their tables, to DIR (default: cases). No file is overwritten.",
		Example: `  plimsoll examples
  plimsoll check cases/decin`,
		Args: takes(cobra.MaximumNArgs(1)),
		RunE: func(_ *cobra.Command, args []string) error {
			dir := append(args, "cases")[0]
			if err := a.writeExamples(dir); err != nil {
				return err
			}
			_, err := fmt.Fprintf(a.stdout, "The example cases are in %s. Try: plimsoll audit %s\n", dir, dir)
			return err
		},
	}
}

// writeExamples writes nothing if any file is in the way.
func (a *app) writeExamples(dir string) error {
	absent := make(map[string][]byte)
	var inTheWay report.Faults
	err := fs.WalkDir(cases.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := cases.FS.ReadFile(name)
		file := filepath.Join(dir, filepath.FromSlash(name))
		if existing, readErr := os.ReadFile(file); readErr != nil {
			absent[file] = content
		} else if !bytes.Equal(existing, content) {
			inTheWay = append(inTheWay, report.Fault{File: file, Message: "this file exists, and differs from the example", Remedy: "name another folder"})
		}
		return err
	})
	if err != nil {
		return err
	}
	if len(inTheWay) > 0 {
		return inTheWay
	}
	for file, content := range absent {
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return unwritable(file, err)
		}
		if err := a.writeFile(file, func(w io.Writer) error { _, err := w.Write(content); return err }); err != nil {
			return err
		}
	}
	return nil
}
