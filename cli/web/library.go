package web

import (
	"bytes"
	"context"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/plimsoll-rules/plimsoll/engine"
)

// A listing stops at these, as the folder may be someone's whole home.
const (
	maxVisited    = 20_000
	maxListed     = 1000
	maxListedSize = 8 << 20
)

// library is the cases that the first page offers.
type library struct {
	Folder   string   `json:"folder"`
	Cases    []listed `json:"cases"`
	Examples []listed `json:"examples"`
	// Partial is true if the folder holds more than was looked at.
	Partial bool `json:"partial"`
}

type listed struct {
	Path     string `json:"path"`
	Title    string `json:"title"`
	Revision string `json:"revision"`
	Ruleset  string `json:"ruleset"`
}

func (s *server) library(ctx context.Context, _ *call) (answer, error) {
	var out library
	out.Folder, _ = filepath.Abs(s.Dir.Name()) // it is only shown
	out.Cases, out.Partial = s.list(ctx, s.folder.shelf)
	out.Examples, _ = s.list(ctx, s.examples)
	return asJSON(out)
}

func (s *server) list(ctx context.Context, from shelf) (found []listed, partial bool) {
	found, visited := []listed{}, 0
	// What cannot be read is passed over, so the walk has no error.
	_ = fs.WalkDir(from.files, ".", func(name string, entry fs.DirEntry, err error) error {
		visited++
		switch partial = visited > maxVisited || len(found) == maxListed || ctx.Err() != nil; {
		case partial:
			return fs.SkipAll
		case err != nil || name == ".":
		case entry.IsDir() && isHidden(entry.Name()):
			return fs.SkipDir
		case hasExtension(name, caseExtensions):
			if c, ok := s.describeCase(from, name); ok {
				found = append(found, c)
			}
		}
		return nil
	})
	return found, partial
}

var namesRuleset = regexp.MustCompile(`(?m)^ruleset *[:=] *[\w"']`)

// describeCase also lists a case that cannot be read, so that opening it says why.
func (s *server) describeCase(from shelf, name string) (listed, bool) {
	content, err := from.read(name, maxListedSize)
	mayBeCase := extensionOf("", content[:min(len(content), 4)]) == ".xlsx" || bytes.Contains(bytes.ReplaceAll(content, []byte{0}, nil), []byte("ruleset"))
	if err != nil || !mayBeCase {
		return listed{}, false
	}
	outline, err := s.Engine.Outline(engine.NewCase(name, content, nil))
	c := listed{name, fieldOf(outline, "title").Text, fieldOf(outline, "revision").Text, fieldOf(outline, "ruleset").Text}
	return c, c.Ruleset != "" && !isOutput(outline) || err != nil && namesRuleset.Match(content)
}

func fieldOf(o engine.Outline, name string) engine.Outline {
	if i := slices.IndexFunc(o.Fields, func(field engine.Outline) bool { return field.Name == name }); i >= 0 {
		return o.Fields[i]
	}
	return engine.Outline{}
}

// isOutput tells a report or a record from a case.
func isOutput(o engine.Outline) bool { return fieldOf(o, "format").Text != "" }
