package web

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
)

// The parts of a multipart body.
const (
	casePart     = "case"
	tablePart    = "table"
	oldPart      = "old"
	oldTablePart = "old_table"
)

const maxParts = 200

// call is a request that has been received in full.
type call struct {
	url.Values
	// subject is the variable part of the path.
	subject string
	format  render.Format
	parts   map[string][]file
}

type file struct {
	name    string
	content []byte
}

func badRequest(message, remedy string) error { return refuse(http.StatusBadRequest, message, remedy) }

func (s *server) receive(w http.ResponseWriter, r *http.Request, route route) (*call, error) {
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return nil, badRequest("the query cannot be read: "+err.Error(), "percent-encode its values: % is %25")
	}
	c := &call{Values: query, subject: r.PathValue(route.variable()), format: render.Format(cmp.Or(query.Get("format"), "json")), parts: make(map[string][]file)}
	if err := vetQuery(query, route.parameters()); err != nil || len(route.parts) == 0 {
		return c, err
	}
	if r.ContentLength > s.MaxBody {
		err = &http.MaxBytesError{}
	} else {
		err = c.readBody(http.MaxBytesReader(w, r.Body, s.MaxBody), r.Header.Get("Content-Type"), route.parts)
	}
	switch {
	case err == nil || errors.As(err, new(refusal)):
		return c, err
	case errors.As(err, new(*http.MaxBytesError)):
		w.Header().Set("Connection", "close")
		return nil, refuse(http.StatusRequestEntityTooLarge, fmt.Sprintf("the request is larger than the limit of %g MB", float64(s.MaxBody)/(1<<20)), "start the server with a larger --max-body")
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, refuse(http.StatusRequestTimeout, fmt.Sprintf("the request did not arrive within %s", s.Timeout), "")
	}
	return nil, badRequest("the body cannot be read: "+err.Error(), "")
}

// vetQuery refuses what would otherwise be passed over: a mistyped set must not give a verdict.
func vetQuery(query url.Values, known []parameter) error {
	var names []string
	for _, p := range known {
		names = append(names, p.name)
		switch values := query[p.name]; {
		case len(values) > 1 && !p.repeats:
			return badRequest("the parameter "+p.name+" is given twice", "give it once")
		case p.required && query.Get(p.name) == "":
			return badRequest("the parameter "+p.name+" is needed", p.help)
		case len(values) > 0 && p.choices != nil && !slices.Contains(p.choices, values[0]):
			return badRequest(fmt.Sprintf("the parameter %s cannot be %q", p.name, values[0]), "it takes "+strings.Join(p.choices, ", "))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		if !slices.Contains(names, name) {
			return badRequest(fmt.Sprintf("unknown parameter %q", name), "this address takes "+cmp.Or(strings.Join(names, ", "), "none"))
		}
	}
	return nil
}

func (c *call) readBody(body io.Reader, contentType string, known []parameter) error {
	mediaType, attributes, _ := mime.ParseMediaType(contentType) // without one, the content tells
	if mediaType == "multipart/form-data" {
		return c.readParts(multipart.NewReader(body, attributes["boundary"]), known)
	}
	content, err := io.ReadAll(body)
	if len(content) > 0 {
		c.parts[casePart] = []file{{cmp.Or(c.Get("name"), casePart+extensionOf(mediaType, content)), content}}
	}
	return err
}

func (c *call) readParts(reader *multipart.Reader, known []parameter) error {
	for range maxParts {
		part, err := reader.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF is a body that was cut short
			return nil
		} else if err != nil {
			return err
		}
		role := part.FormName()
		if role == "new" {
			role = casePart
		}
		i := slices.IndexFunc(known, func(p parameter) bool { return p.name == role })
		if i < 0 {
			return badRequest(fmt.Sprintf("unknown part %q", role), "name the parts case and table, and put options in the query")
		}
		content, err := io.ReadAll(part)
		if err != nil {
			return err
		}
		// Part.FileName would drop the folder of a table.
		_, attributes, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		name := cleanName(cmp.Or(attributes["filename"], role+extensionOf(part.Header.Get("Content-Type"), content)))
		if slices.ContainsFunc(c.parts[role], func(f file) bool { return f.name == name || !known[i].repeats }) {
			return badRequest(fmt.Sprintf("the %s %q is one too many", role, name), "send one case, and each of its tables once")
		}
		c.parts[role] = append(c.parts[role], file{name, content})
	}
	return badRequest(fmt.Sprintf("the body has %d parts or more", maxParts), "send only the tables that the case reads")
}

// extensionOf tells the syntax of a case that has no name. curl calls any body a form.
func extensionOf(mediaType string, content []byte) string {
	switch {
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return ".xlsx"
	case strings.HasSuffix(mediaType, "yaml"):
		return ".yaml"
	case mediaType == jsonType || json.Valid(content):
		return ".json"
	}
	return ".yaml"
}

func cleanName(name string) string { return path.Clean(strings.ReplaceAll(name, `\`, "/")) }

// sent returns the case in a part. It can read only the tables sent with it;
// of two with one name, that of the later part.
func (c *call) sent(part string, tableParts ...string) (*engine.Case, error) {
	if len(c.parts[part]) == 0 {
		return nil, badRequest("the request holds no case", "send it as the body, or as a part named "+part)
	}
	tables := make(fstest.MapFS)
	for _, role := range tableParts {
		for _, table := range c.parts[role] {
			tables[table.name] = &fstest.MapFile{Data: table.content}
		}
	}
	return engine.NewCase(path.Base(cleanName(c.parts[part][0].name)), c.parts[part][0].content, tables), nil
}

func (c *call) options() engine.Options {
	return engine.Options{Ruleset: c.Get("ruleset"), Set: c.Values["set"]}
}

func (c *call) all() bool { return c.Get("all") == "true" }

func (c *call) look() render.Options { return render.Options{All: c.all()} }

func (c *call) maxItems(format render.Format) int {
	if c.all() {
		return 0
	}
	return format.MaxItems()
}
