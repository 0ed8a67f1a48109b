package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (a *app) fmtCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "fmt [DIR | FILE]…",
		Short: "Lay out HCL and CUE files in the standard way",
		Long: `Lay out each .hcl and .cue file in or below DIR, and list those that changed. With no
argument, take the folders under --rules, or else the current one. A file that does not
parse is reported and left as it is.

Exit status: 1 if --check finds a file to change, 2 if a file does not parse.`,
		Example: `  plimsoll fmt my-rules
  plimsoll fmt --check my-rules`,
	}
	check := command.Flags().Bool("check", false, "change nothing; list the files that would change")
	command.Run = func(_ *cobra.Command, args []string) {
		if len(args) == 0 {
			args = a.ruleDirs
		}
		if len(args) == 0 {
			args = []string{"."}
		}
		for _, arg := range args {
			files, err := sourceFiles(arg)
			if err != nil {
				a.refuse(err)
			}
			for _, file := range files {
				if err := a.formatFile(file, *check); err != nil {
					a.refuse(err)
				}
			}
		}
	}
	return command
}

// sourceFiles returns a file, or the HCL and CUE files in and below a folder,
// without hidden ones. Links within a folder are not followed out of it.
func sourceFiles(root string) (files []string, err error) {
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return []string{root}, nil
	}
	err = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(root, name)
		if err != nil {
			return cannotRead(file, err)
		}
		hidden := name != "." && strings.HasPrefix(entry.Name(), ".")
		if hidden && entry.IsDir() {
			return fs.SkipDir
		}
		if !hidden && entry.Type().IsRegular() && isSource(name) {
			files = append(files, file)
		}
		return nil
	})
	if err == nil && len(files) == 0 {
		err = report.Faults{{File: root, Message: "there is no .hcl or .cue file in or below this folder", Remedy: "name the folder of a ruleset"}}
	}
	return files, err
}

func isSource(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".hcl" || extension == ".cue"
}

func cannotRead(name string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return report.Faults{{File: name, Message: "this cannot be read: " + err.Error(), Remedy: "check the name and its permissions"}}
}

func (a *app) formatFile(name string, checkOnly bool) error {
	content, err := os.ReadFile(name)
	if err != nil {
		return cannotRead(name, err)
	}
	formatted, err := engine.Format(filepath.ToSlash(name), content)
	if err != nil || bytes.Equal(formatted, content) {
		return err
	}
	if checkOnly {
		a.status.raise(exitFailed)
	} else if err := a.writeContent(name, formatted); err != nil {
		return err
	}
	_, err = fmt.Fprintln(a.stdout, name)
	return err
}

func (a *app) writeContent(name string, content []byte) error {
	return a.writeFile(name, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
