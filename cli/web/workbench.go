package web

import (
	"archive/zip"
	"bytes"
	"context"
	"embed"
	"encoding/json"
	"io"
	"io/fs"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

//go:embed static
var static embed.FS

// staticTypes does not ask the system, which on Windows may call a script plain text.
var staticTypes = map[string]string{
	".html": mediaTypes[render.HTML], ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
}

func serveStatic(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	if name == "" {
		name = "index.html"
	}
	if content, err := static.ReadFile("static/" + name); err == nil {
		answer{mediaType: staticTypes[path.Ext(name)], body: content}.write(w)
	} else {
		notFound(w, r)
	}
}

const outlinePart = "outline"

// workbenchRoutes serve the page's own scripts, and may change with them.
func (s *server) workbenchRoutes() []route {
	const post = http.MethodPost
	return []route{
		{method: http.MethodGet, path: "/workbench/cases", handle: s.library},
		{method: post, path: "/workbench/read", parts: caseParts, handle: s.readOutline},
		{method: post, path: "/workbench/write", parts: []parameter{{name: casePart}, {name: outlinePart}}, handle: s.writeOutline},
		{method: post, path: "/workbench/report", query: []parameter{{name: "audit", choices: truth}}, parts: caseParts, handle: s.asking(overviewOf)},
		{method: post, path: "/workbench/working", query: []parameter{{name: "id", required: true}}, parts: caseParts, handle: s.asking(workingOf)},
		{method: post, path: "/workbench/zip", parts: caseParts, handle: zipped},
	}
}

func (s *server) readOutline(_ context.Context, c *call) (answer, error) {
	subject, err := c.sent(casePart)
	if err != nil {
		return answer{}, err
	}
	outline, err := s.Engine.Outline(subject)
	switch {
	case err != nil:
		return answer{}, err
	case outline.Fields == nil || isOutput(outline):
		return answer{}, refuse(http.StatusUnprocessableEntity, subject.Name()+" is not a case", "a report or a record can be opened under Compare")
	}
	return asJSON(outline)
}

// written is an edited case as a file, and that file's outline, for its places.
type written struct {
	Text    string         `json:"text"`
	Outline engine.Outline `json:"outline"`
}

func (s *server) writeOutline(_ context.Context, c *call) (answer, error) {
	var edited engine.Outline
	if len(c.parts[casePart]) == 0 || len(c.parts[outlinePart]) == 0 || json.Unmarshal(c.parts[outlinePart][0].content, &edited) != nil {
		return answer{}, badRequest("the request needs a case and an outline", "")
	}
	var out written
	// Comments are kept only if the text is then read back as it was meant.
	for _, model := range []file{c.parts[casePart][0], {}} {
		text, err := asYAML(edited, model)
		if err != nil {
			return answer{}, err
		}
		out.Text = string(text)
		out.Outline, _ = s.Engine.Outline(engine.NewCase(c.parts[outlinePart][0].name, text, nil)) // the report has the faults
		if isSame(edited, out.Outline) {
			break
		}
	}
	return asJSON(out)
}

// overview is all that the page shows after an edit.
type overview struct {
	Verdict report.Verdict `json:"verdict"`
	Ruleset report.Ruleset `json:"ruleset"`
	Audit   *report.Audit  `json:"audit,omitempty"`
	HTML    string         `json:"html"`
	// Ask has the inputs that are lacking; Assumed, why each assumed one is.
	Ask     []string          `json:"ask"`
	Assumed map[string]string `json:"assumed"`
	// Results can be claimed, and Checks can be waived.
	Results []named `json:"results"`
	Checks  []named `json:"checks"`
}

type named struct {
	ID    string `json:"id"`
	Title string `json:"title"`
}

func overviewOf(_ context.Context, c *call, result *engine.Result) (answer, error) {
	r, err := c.reportOrAudit(result, render.HTML)
	if err != nil {
		return answer{}, err
	}
	out := overview{Verdict: r.Verdict, Ruleset: r.Ruleset, Audit: r.Audit, Ask: []string{}, Assumed: map[string]string{}, Results: []named{}, Checks: []named{}}
	for _, request := range r.Ask {
		out.Ask = append(out.Ask, request.ID)
	}
	for _, input := range r.Inputs {
		if input.Assumed != "" {
			out.Assumed[input.ID] = input.Assumed
		}
	}
	for _, check := range r.Checks {
		if check.Required != nil {
			out.Results = append(out.Results, named{check.ID + ".required", check.Title})
		}
		if check.Status == report.Fail || check.Status == report.Waived {
			out.Checks = append(out.Checks, named{check.ID, check.Title})
		}
	}
	for _, value := range r.Values {
		if !value.Value.IsZero() {
			out.Results = append(out.Results, named{value.ID, value.Title})
		}
	}
	if out.HTML, err = asHTML(r, render.Options{}); err != nil {
		return answer{}, err
	}
	return asJSON(out)
}

// working is the derivation of one result, as data and typeset.
type working struct {
	Subject string         `json:"subject"`
	Report  *report.Report `json:"report"`
	HTML    string         `json:"html"`
}

func workingOf(_ context.Context, c *call, result *engine.Result) (answer, error) {
	var out working
	var err error
	if out.Subject, out.Report, err = result.Explain(c.Get("id")); err != nil {
		return answer{}, err
	}
	if out.HTML, err = asHTML(out.Report, render.Options{All: true}); err != nil {
		return answer{}, err
	}
	return asJSON(out)
}

func asHTML(r *report.Report, options render.Options) (string, error) {
	var page strings.Builder
	err := render.Report(&page, render.HTML, r, options)
	return page.String(), err
}

// zipped packs a case and its tables for download.
func zipped(_ context.Context, c *call) (answer, error) {
	var body bytes.Buffer
	archive := zip.NewWriter(&body)
	for _, f := range slices.Concat(c.parts[casePart], c.parts[tablePart]) {
		if !fs.ValidPath(f.name) {
			return answer{}, badRequest(f.name+" lies outside the case's folder", "keep it beside the case")
		}
		entry, err := archive.Create(f.name)
		if err == nil {
			_, err = io.Copy(entry, bytes.NewReader(f.content))
		}
		if err != nil {
			return answer{}, err
		}
	}
	err := archive.Close()
	return answer{mediaType: "application/zip", body: body.Bytes()}, err
}
