package cli

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// unfinishedFiles are the temporary files being written.
type unfinishedFiles struct {
	mu    sync.Mutex
	files []*os.File
}

func (u *unfinishedFiles) create(target string) (*os.File, error) {
	u.mu.Lock()
	defer u.mu.Unlock()
	file, err := os.CreateTemp(filepath.Dir(target), "."+filepath.Base(target)+".*")
	if err == nil {
		u.files = append(u.files, file)
	}
	return file, err
}

// abandon removes the files for a process that is about to exit. It keeps the
// lock, so that no other is begun.
func (u *unfinishedFiles) abandon() {
	u.mu.Lock()
	for _, file := range u.files {
		discard(file)
	}
}

// discard ignores errors: the file may be closed and renamed already.
func discard(file *os.File) {
	_ = file.Close()
	_ = os.Remove(file.Name())
}

// writeFile replaces a file with all that write gives, or leaves it as it was.
func (a *app) writeFile(name string, write func(io.Writer) error) error {
	mode, target := fs.FileMode(0o644), name
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return writeInPlace(name, write)
	} else if err == nil {
		mode = info.Mode().Perm()
		if target, err = filepath.EvalSymlinks(name); err != nil {
			return unwritable(name, err)
		}
	}
	file, err := a.unfinished.create(target)
	if err != nil {
		return unwritable(name, err)
	}
	defer discard(file)
	if err := buffered(file, write); err != nil {
		return err
	}
	if err = errors.Join(file.Chmod(mode), file.Sync(), file.Close()); err == nil {
		err = os.Rename(file.Name(), target)
	}
	if err != nil {
		return unwritable(name, err)
	}
	a.log.Debug().Str("file", name).Msg("written")
	return nil
}

// writeInPlace is for a device or a pipe, which cannot be replaced.
func writeInPlace(name string, write func(io.Writer) error) error {
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return unwritable(name, err)
	}
	return errors.Join(buffered(file, write), file.Close())
}

func unwritable(name string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return report.Faults{{File: name, Message: "this cannot be written: " + err.Error(), Remedy: "check that the folder exists and that you may write there"}}
}

// sparing refuses an output file that is one of the command's own inputs.
func sparing(output string, inputs ...string) error {
	written, err := os.Stat(output)
	for _, input := range inputs {
		read, readErr := os.Stat(input)
		if readErr != nil { // it may be one line of a file
			read, readErr = os.Stat(strings.TrimSuffix(strings.TrimRight(input, "0123456789"), ":"))
		}
		if err == nil && readErr == nil && os.SameFile(written, read) && written.Mode().IsRegular() {
			return report.Faults{{File: output, Message: "this file is an input, and would be overwritten", Remedy: "write to another file"}}
		}
	}
	return nil
}
