package web

import (
	"context"
	"reflect"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// description is an OpenAPI 3.1 document.
type description struct {
	OpenAPI    string                          `json:"openapi"`
	Info       map[string]string               `json:"info"`
	Security   []map[string][]string           `json:"security"`
	Paths      map[string]map[string]operation `json:"paths"`
	Components struct {
		Schemas         shapes                       `json:"schemas"`
		SecuritySchemes map[string]map[string]string `json:"securitySchemes"`
	} `json:"components"`
}

type operation struct {
	ID          string             `json:"operationId"`
	Summary     string             `json:"summary"`
	Parameters  []argument         `json:"parameters,omitempty"`
	RequestBody *payload           `json:"requestBody,omitempty"`
	Responses   map[string]payload `json:"responses"`
}

type argument struct {
	Name        string `json:"name"`
	In          string `json:"in"`
	Description string `json:"description,omitempty"`
	Required    bool   `json:"required,omitempty"`
	Schema      *shape `json:"schema"`
}

type payload struct {
	Description string           `json:"description"`
	Content     map[string]media `json:"content"`
}

type media struct {
	Schema *shape `json:"schema,omitempty"`
}

func (s *server) describe(context.Context, *call) (answer, error) {
	d := description{
		OpenAPI: "3.1.0", Paths: make(map[string]map[string]operation), Security: []map[string][]string{{}, {"token": {}}},
		Info: map[string]string{
			"title": "Plimsoll", "version": s.Release,
			"description": "Checks marine designs against rules. Each answer is what the command of the same name writes. Fields are only ever added.",
		},
	}
	d.Components.Schemas = make(shapes)
	d.Components.SecuritySchemes = map[string]map[string]string{"token": {"type": "http", "scheme": "bearer"}}
	for _, r := range s.apiRoutes() {
		path := strings.Replace(r.path, "...", "", 1)
		if d.Paths[path] == nil {
			d.Paths[path] = make(map[string]operation)
		}
		d.Paths[path][strings.ToLower(r.method)] = r.operation(d.Components.Schemas)
	}
	return asJSON(d)
}

func (r route) operation(known shapes) operation {
	faults := map[string]media{jsonType: {known.of(reflect.TypeFor[report.Invalid]())}}
	op := operation{ID: r.id, Summary: r.summary, RequestBody: r.body(), Responses: map[string]payload{
		"200": {"The answer, whatever the verdict.", r.answers(known)},
		"4XX": {"Refused: 400 bad request, 401 no token, 403 foreign Host or Origin, 404 no such thing, 408 sent too slowly, 409 a file is in the way, 413 too large, 422 invalid case.", faults},
		"503": {"The server is busy, or the time ran out.", faults},
	}}
	if name := r.variable(); name != "" {
		op.Parameters = []argument{{Name: name, In: "path", Required: true, Schema: &shape{Type: "string"}}}
	}
	for _, p := range r.parameters() {
		op.Parameters = append(op.Parameters, argument{p.name, "query", p.help, p.required, p.shaped(&shape{Type: "string", Enum: p.choices})})
	}
	return op
}

func (p parameter) shaped(one *shape) *shape {
	if p.repeats {
		return &shape{Type: "array", Items: one}
	}
	return one
}

func (r route) body() *payload {
	if len(r.parts) == 0 {
		return nil
	}
	form := &shape{Type: "object", Properties: make(map[string]*shape)}
	for _, p := range r.parts {
		form.Properties[p.name] = p.shaped(&shape{Type: "string", Format: "binary", Description: p.help})
		if p.required {
			form.Required = append(form.Required, p.name)
		}
	}
	whole := media{&shape{Type: "object", Description: "A case. /v1/rules/{ruleset}?format=jsonschema gives its schema."}}
	return &payload{"A case alone, or a case and its tables.", map[string]media{
		jsonType: whole, "application/yaml": whole, excelType: {}, "multipart/form-data": {form},
	}}
}

func (r route) answers(known shapes) map[string]media {
	if r.result == nil {
		return map[string]media{"*/*": {}}
	}
	content := map[string]media{jsonType: {known.of(r.result)}}
	for _, format := range r.formats {
		if mediaType, ok := mediaTypes[format]; ok && format != render.JSON {
			content[mediaType] = media{}
		}
	}
	return content
}
