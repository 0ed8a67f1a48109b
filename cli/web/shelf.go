package web

import (
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
)

var (
	caseExtensions  = []string{".yaml", ".yml", ".json", ".hcl", ".cue", ".xlsx", ".xlsm"}
	tableExtensions = []string{".csv", ".tsv", ".txt"}
)

// shelf is a folder as requests see it: only its cases and tables, and nothing hidden.
type shelf struct{ files fs.FS }

func hasExtension(name string, extensions []string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(name)))
}

func isHidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") }

func isShelved(name string) bool {
	return fs.ValidPath(name) && !strings.Contains(name, `\`) && !slices.ContainsFunc(strings.Split(name, "/"), isHidden) &&
		(hasExtension(name, caseExtensions) || hasExtension(name, tableExtensions))
}

// Open gives one error for all that is withheld, so that it tells nothing of what lies outside.
func (s shelf) Open(name string) (fs.File, error) {
	if isShelved(name) {
		// Opening a pipe would block.
		if info, err := fs.Stat(s.files, name); err == nil && info.Mode().IsRegular() {
			return s.files.Open(name)
		}
	}
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

func (s shelf) read(name string, limit int64) ([]byte, error) {
	info, err := fs.Stat(s, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, refuse(http.StatusNotFound, fmt.Sprintf("there is no case or table %q in the folder", name), "give its path within the folder")
	case err != nil:
		return nil, refuse(http.StatusForbidden, fmt.Sprintf("%q cannot be read", name), "check its permissions")
	case info.Size() > limit:
		return nil, refuse(http.StatusRequestEntityTooLarge, fmt.Sprintf("%q is larger than the server's limit", name), "start the server with a larger --max-body")
	}
	return fs.ReadFile(s, name)
}

// open returns a case that reads its tables from beside it.
func (s shelf) open(name string, limit int64) (*engine.Case, error) {
	content, err := s.read(name, limit)
	if err != nil {
		return nil, err
	}
	beside, err := fs.Sub(s, path.Dir(name))
	return engine.NewCase(path.Base(name), content, beside), err
}
