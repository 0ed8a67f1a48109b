package web

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

const jsonSchema render.Format = "jsonschema"

func (s *server) rulesets(context.Context, *call) (answer, error) {
	editions, err := s.Engine.Rulesets()
	if err != nil {
		return answer{}, err
	}
	return asJSON(editions)
}

func (s *server) edition(_ context.Context, c *call) (answer, error) {
	edition, err := s.Engine.Edition(c.subject)
	if faults, ok := errors.AsType[report.Faults](err); ok {
		return answer{}, refusal{status: http.StatusNotFound, Faults: faults}
	} else if err != nil {
		return answer{}, err
	}
	if c.format == render.XLSX {
		return rendered(c.format, func(w io.Writer) error { return render.CaseWorkbook(w, edition) })
	} else if c.format != jsonSchema {
		return rendered(c.format, func(w io.Writer) error { return render.Edition(w, c.format, edition, render.Options{}) })
	}
	schema, err := s.Engine.CaseSchema(c.subject)
	if err != nil {
		return answer{}, err
	}
	return asJSON(schema)
}

func (s *server) fetch(from shelf) handler {
	return func(_ context.Context, c *call) (answer, error) {
		content, err := from.read(c.subject, s.MaxBody)
		return answer{body: content}, err
	}
}

// caseOf returns the case that a call sends in a part, or names in a parameter.
func (s *server) caseOf(c *call, parameter, part string, tableParts ...string) (*engine.Case, error) {
	switch {
	case !c.Has(parameter):
		return c.sent(part, tableParts...)
	case len(c.parts[part]) > 0 || len(c.parts[tableParts[len(tableParts)-1]]) > 0:
		return nil, badRequest("a case is named in "+parameter+", and files are sent too", "do one or the other")
	}
	return s.folder.open(c.Get(parameter), s.MaxBody)
}

// question is what a route asks of an evaluated case.
type question func(ctx context.Context, c *call, result *engine.Result) (answer, error)

func (s *server) asking(ask question) handler {
	return func(ctx context.Context, c *call) (answer, error) {
		subject, err := s.caseOf(c, "file", casePart, tablePart)
		if err != nil {
			return answer{}, err
		}
		result, err := s.Engine.Evaluate(subject, c.options())
		if err != nil {
			return answer{}, invalid(subject.Name(), err)
		}
		a, err := ask(ctx, c, result)
		a.verdict = result.Verdict()
		return a, invalid(subject.Name(), err)
	}
}

func (c *call) report(r *report.Report) (answer, error) {
	return rendered(c.format, func(w io.Writer) error { return render.Report(w, c.format, r, c.look()) })
}

func (c *call) audit(result *engine.Result, format render.Format) (*report.Report, error) {
	return result.Audit(engine.AuditOptions{Tolerance: c.Get("tolerance"), MaxItems: c.maxItems(format)})
}

func check(_ context.Context, c *call, result *engine.Result) (answer, error) {
	if c.format == render.Summary {
		return c.report(result.Summary())
	}
	return c.report(result.Report(c.maxItems(c.format)))
}

func audit(_ context.Context, c *call, result *engine.Result) (answer, error) {
	r, err := c.audit(result, c.format)
	if err != nil {
		return answer{}, err
	}
	return c.report(r)
}

func explain(_ context.Context, c *call, result *engine.Result) (answer, error) {
	subject, r, err := result.Explain(c.Get("id"))
	switch {
	case err != nil:
		return answer{}, err
	case c.format == render.Text:
		return rendered(c.format, func(w io.Writer) error { return render.Explanation(w, subject, r, render.Options{}) })
	}
	return asJSON(r)
}

func solve(ctx context.Context, c *call, result *engine.Result) (answer, error) {
	solution, err := result.Solve(ctx, engine.SolveOptions{For: c.Get("for"), Check: c.Get("check"), Range: c.Get("range")})
	if err != nil {
		return answer{}, err
	}
	return rendered(c.format, func(w io.Writer) error { return render.Solution(w, c.format, solution, render.Options{}) })
}

func remedies(ctx context.Context, c *call, result *engine.Result) (answer, error) {
	found, err := result.Remedies(ctx, c.Get("check"))
	switch {
	case err != nil:
		return answer{}, err
	case c.format == render.JSON:
		return asJSON(append([]report.Solution{}, found...))
	}
	return rendered(c.format, func(w io.Writer) error { return render.Remedies(w, c.format, c.Get("check"), found, render.Options{}) })
}

func sweep(ctx context.Context, c *call, result *engine.Result) (answer, error) {
	grid, err := result.Sweep(ctx, engine.SweepOptions{Vary: c.Values["vary"], Check: c.Get("check")})
	if err != nil {
		return answer{}, err
	}
	return asJSON(grid)
}

func (c *call) reportOrAudit(result *engine.Result, format render.Format) (*report.Report, error) {
	if c.Get("audit") == "true" {
		return c.audit(result, format)
	}
	return result.Report(c.maxItems(format)), nil
}

func (s *server) record(_ context.Context, c *call, result *engine.Result) (answer, error) {
	r, err := c.reportOrAudit(result, render.JSON)
	if err != nil {
		return answer{}, err
	}
	return rendered(render.JSON, func(w io.Writer) error { return result.Record(w, r, engine.RecordOptions{Release: s.Release}) })
}

func (s *server) diff(_ context.Context, c *call) (answer, error) {
	newer, err := s.caseOf(c, "file", casePart, tablePart)
	if err != nil {
		return answer{}, err
	}
	differ := &engine.Differ{MaxItems: c.maxItems(render.JSON)}
	hasEditions, hasOld := c.Get("from")+c.Get("to") != "", c.Has("old_file") || len(c.parts[oldPart]) > 0
	if hasEditions == hasOld {
		return answer{}, badRequest("compare either two revisions or two editions", "send the parts old and new, or one case with from and to")
	}
	if hasEditions {
		changes, err := differ.Across(newer, s.rules(c.Get("from")), s.rules(c.Get("to")), c.options())
		if err != nil {
			return answer{}, invalid(newer.Name(), err)
		}
		return c.changes(changes)
	}
	older, err := s.caseOf(c, "old_file", oldPart, tablePart, oldTablePart)
	if err != nil {
		return answer{}, err
	}
	var sides [2]engine.Side
	for i, side := range []*engine.Case{older, newer} {
		if sides[i], err = s.Engine.Side(side, c.options()); err != nil {
			return answer{}, invalid(side.Name(), err)
		}
	}
	return c.changes(differ.Diff(sides[0], sides[1]))
}

// rules reads "2019", "id@2019", or "" for the case's own.
func (s *server) rules(edition string) engine.Rules {
	if edition != "" && !strings.Contains(edition, "@") {
		edition = "@" + edition
	}
	return engine.Rules{Engine: s.Engine, Ref: edition}
}

func (s *server) diffEditions(_ context.Context, c *call) (answer, error) {
	var editions [2]report.Edition
	for i, name := range []string{c.Get("from"), c.Get("to")} {
		ref := s.rules(name).Ref
		if id, _, _ := strings.Cut(c.Get("ruleset"), "@"); ref[0] == '@' {
			ref = id + ref
		}
		var err error
		if editions[i], err = s.Engine.Edition(ref); err != nil {
			return answer{}, err
		}
	}
	return c.changes(engine.DiffEditions(editions[0], editions[1]))
}

func (c *call) changes(d *report.Diff) (answer, error) {
	return rendered(c.format, func(w io.Writer) error { return render.Diff(w, c.format, d, c.look()) })
}
