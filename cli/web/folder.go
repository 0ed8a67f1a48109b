package web

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path"
	"slices"
	"sync"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// folder is the shelf of the user's own cases, which can be saved to.
type folder struct {
	shelf
	root   *os.Root
	saving sync.Mutex
}

// saved names the files that now hold what was sent.
type saved struct {
	Files []string `json:"files"`
}

func (s *server) save(_ context.Context, c *call) (answer, error) {
	if _, err := c.sent(casePart); err != nil {
		return answer{}, err
	}
	var files []file
	for _, table := range c.parts[tablePart] {
		if !fs.ValidPath(table.name) {
			return answer{}, badRequest(fmt.Sprintf("the table %q lies outside the case's folder", table.name), "keep it beside the case")
		}
		files = append(files, file{path.Join(path.Dir(c.subject), table.name), table.content})
	}
	// The case goes last, so that it is never there without its tables.
	files = append(files, file{c.subject, c.parts[casePart][0].content})
	var out saved
	for _, f := range files {
		if !isShelved(f.name) || slices.Contains(out.Files, f.name) || f.name == c.subject && !hasExtension(f.name, caseExtensions) {
			return answer{}, badRequest(fmt.Sprintf("%q cannot be the name of this file", f.name), "give a name within the folder, such as barge.yaml")
		}
		out.Files = append(out.Files, f.name)
	}
	if err := s.folder.save(files, c.Values["replace"]); err != nil {
		return answer{}, err
	}
	return asJSON(out)
}

// save writes nothing if a file is in the way that replaceable does not name.
func (f *folder) save(files []file, replaceable []string) error {
	f.saving.Lock()
	defer f.saving.Unlock()
	var changed []file
	var inTheWay report.Faults
	for _, next := range files {
		switch _, err := f.root.Lstat(next.name); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return unwritable(next.name, err)
		case f.holds(next):
			continue
		case !slices.Contains(replaceable, next.name):
			inTheWay = append(inTheWay, report.Fault{File: next.name, Message: "this file exists, with other content", Remedy: "choose another name, or name it in replace"})
		}
		changed = append(changed, next)
	}
	if inTheWay != nil {
		return refusal{status: http.StatusConflict, Faults: inTheWay}
	}
	for _, next := range changed {
		if err := f.write(next); err != nil {
			return unwritable(next.name, err)
		}
	}
	return nil
}

func (f *folder) holds(next file) bool {
	existing, err := f.read(next.name, int64(len(next.content)))
	return err == nil && bytes.Equal(existing, next.content)
}

// write replaces a file whole, or leaves it as it was.
func (f *folder) write(next file) error {
	if err := f.root.MkdirAll(path.Dir(next.name), 0o755); err != nil {
		return err
	}
	mode := fs.FileMode(0o644)
	if info, err := f.root.Stat(next.name); err == nil {
		mode = info.Mode().Perm()
	}
	temporary := path.Join(path.Dir(next.name), ".plimsoll-"+rand.Text())
	out, err := f.root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() { _ = f.root.Remove(temporary) }() // it is gone if all went well
	_, err = out.Write(next.content)
	if err = errors.Join(err, out.Sync(), out.Close()); err != nil {
		return err
	}
	return f.root.Rename(temporary, next.name)
}

func unwritable(name string, err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return refuse(http.StatusForbidden, fmt.Sprintf("%q cannot be written: %v", name, err), "choose a name within the folder, where you may write")
}
