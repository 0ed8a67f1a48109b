package web

import (
	"context"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

type handler func(ctx context.Context, c *call) (answer, error)

// route is the one statement of an operation: requests are vetted against it,
// and the OpenAPI description is drawn from it.
type route struct {
	method, path string
	id, summary  string
	query        []parameter
	// parts are those of a multipart body. Without any, the route takes no body.
	parts []parameter
	// formats are those on offer, if there is more than JSON.
	formats []render.Format
	// result is the type of the JSON answer, or nil for a file.
	result reflect.Type
	handle handler
}

type parameter struct {
	name, help        string
	required, repeats bool
	choices           []string
}

func (r route) parameters() []parameter {
	if r.formats == nil {
		return r.query
	}
	format := parameter{name: "format", help: "The format of the answer; json by default."}
	for _, name := range r.formats {
		format.choices = append(format.choices, string(name))
	}
	return append(slices.Clip(r.query), format)
}

// variable returns the name of the variable that ends the path, or "".
func (r route) variable() string {
	_, name, _ := strings.Cut(r.path, "{")
	return strings.TrimRight(name, ".}")
}

var (
	truth     = []string{"true", "false"}
	all       = parameter{name: "all", help: "List every item and value, however many.", choices: truth}
	tolerance = parameter{name: "tolerance", help: "Allowed beyond the printed digits, such as 1%; by default the case's, or 0.5%."}
	oneCheck  = parameter{name: "check", help: "Ask only that this check passes."}

	caseParts = []parameter{
		{name: casePart, help: "The case. Its file name gives its syntax.", required: true},
		{name: tablePart, help: "A table, under the file name that the case's from gives.", repeats: true},
	}
	diffParts = append(slices.Clip(caseParts),
		parameter{name: oldPart, help: "The earlier revision: a case, a saved JSON report or a record. The later one may be sent as new or as case."},
		parameter{name: oldTablePart, help: "A table of the earlier revision, where it is not the later one's.", repeats: true},
	)

	dataFormats = []render.Format{render.JSON, render.Text}
	pageFormats = []render.Format{render.JSON, render.Text, render.Markdown, render.HTML}
)

// ofCase returns the parameters of an operation on one case.
func ofCase(own ...parameter) []parameter {
	return append(own,
		parameter{name: "name", help: "The file name of a case sent as the body. Its extension gives the syntax."},
		parameter{name: "file", help: "The path of a case in the server's folder, in place of a body."},
		parameter{name: "ruleset", help: "ID or ID@EDITION, in place of the case's own."},
		parameter{name: "set", help: "PATH=VALUE, to replace an input.", repeats: true},
	)
}

func (s *server) apiRoutes() []route {
	const get, post, put = http.MethodGet, http.MethodPost, http.MethodPut
	return []route{{
		method: get, path: "/v1/rules", id: "listRules", summary: "List every edition of every ruleset.",
		result: reflect.TypeFor[[]report.Ruleset](), handle: s.rulesets,
	}, {
		method: get, path: "/v1/rules/{ruleset}", id: "getRules", summary: "Describe ID@EDITION, or the newest edition of ID, with its inputs and rules; as xlsx, a blank form.",
		formats: append(slices.Clip(pageFormats), jsonSchema, render.XLSX), result: reflect.TypeFor[report.Edition](), handle: s.edition,
	}, {
		method: post, path: "/v1/check", id: "check", summary: "Check a case.",
		query: ofCase(all), parts: caseParts, formats: render.Formats(), result: reflect.TypeFor[report.Report](), handle: s.asking(check),
	}, {
		method: post, path: "/v1/audit", id: "audit", summary: "Check a case, and hold its claims against the recomputed values.",
		query: ofCase(tolerance, all), parts: caseParts, formats: render.Formats(), result: reflect.TypeFor[report.Report](), handle: s.asking(audit),
	}, {
		method: post, path: "/v1/explain", id: "explain", summary: "Derive one value or check, down to its inputs.",
		query: ofCase(parameter{name: "id", help: "The value or check, as reports write it.", required: true}),
		parts: caseParts, formats: dataFormats, result: reflect.TypeFor[report.Report](), handle: s.asking(explain),
	}, {
		method: post, path: "/v1/diff", id: "diff", summary: "Compare two revisions, or one case under two editions.",
		query: ofCase(all,
			parameter{name: "from", help: "The old EDITION or ID@EDITION; by default the case's own."},
			parameter{name: "to", help: "The new EDITION or ID@EDITION; by default the case's own."},
			parameter{name: "old_file", help: "The path of the earlier revision in the server's folder."}),
		parts: diffParts, formats: pageFormats, result: reflect.TypeFor[report.Diff](), handle: s.diff,
	}, {
		method: get, path: "/v1/diff", id: "diffEditions", summary: "Compare two editions clause by clause.",
		query: []parameter{
			{name: "from", help: "The old EDITION or ID@EDITION.", required: true},
			{name: "to", help: "The new EDITION or ID@EDITION.", required: true},
			{name: "ruleset", help: "The ruleset whose editions they are."}, all,
		},
		formats: pageFormats, result: reflect.TypeFor[report.Diff](), handle: s.diffEditions,
	}, {
		method: post, path: "/v1/solve", id: "solve", summary: "Find the values of one input at which a case complies.",
		query: ofCase(parameter{name: "for", help: "The path of the input to vary.", required: true}, oneCheck, parameter{name: "range", help: "FROM:TO, with a unit."}),
		parts: caseParts, formats: dataFormats, result: reflect.TypeFor[report.Solution](), handle: s.asking(solve),
	}, {
		method: post, path: "/v1/remedies", id: "remedies", summary: "Find each input that could alone make a failed check pass.",
		query: ofCase(parameter{name: "check", help: "The check, as reports write it.", required: true}),
		parts: caseParts, formats: dataFormats, result: reflect.TypeFor[[]report.Solution](), handle: s.asking(remedies),
	}, {
		method: post, path: "/v1/sweep", id: "sweep", summary: "Evaluate a case over a grid of one or two inputs.",
		query: ofCase(parameter{name: "vary", help: "PATH=FROM:TO:STEP, with a unit.", required: true, repeats: true}, oneCheck),
		parts: caseParts, result: reflect.TypeFor[report.Sweep](), handle: s.asking(sweep),
	}, {
		method: post, path: "/v1/record", id: "record", summary: "Make an unsigned record, which plimsoll verify replays.",
		query: ofCase(parameter{name: "audit", help: "Record the audit too.", choices: truth}, tolerance, all), parts: caseParts, handle: s.asking(s.record),
	}, {
		method: get, path: "/v1/cases/{path...}", id: "getCase", summary: "Fetch a case or a table from the server's folder.", handle: s.fetch(s.folder.shelf),
	}, {
		method: put, path: "/v1/cases/{path...}", id: "saveCase", summary: "Save a case in the server's folder, with its tables beside it.",
		query: []parameter{{name: "replace", help: "The path of a file that may be overwritten. If any other is in the way, nothing is written.", repeats: true}},
		parts: caseParts, result: reflect.TypeFor[saved](), handle: s.save,
	}, {
		method: get, path: "/v1/examples/{path...}", id: "getExample", summary: "Fetch a shipped case or table.", handle: s.fetch(s.examples),
	}, {
		method: get, path: "/v1/openapi.json", id: "describe", summary: "Describe this API in OpenAPI.", handle: s.describe,
	}}
}
