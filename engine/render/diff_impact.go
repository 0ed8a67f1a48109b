package render

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Impact writes what a change of edition does to a fleet, as text, Markdown,
// HTML or JSON. Of a group that lists no cases it gives only the count.
func Impact(w io.Writer, format Format, impact *report.Impact, options Options) error {
	if format == JSON || format == JSONL {
		return Data(w, format, impact)
	}
	s := &changeSheet{
		Title:    fmt.Sprintf("Impact of %s on %s", strings.Join(impact.To, ", "), wording.Plural(impact.Cases, "case")),
		Headline: fmt.Sprintf("%d newly non-compliant, %d newly incomplete, %d newly compliant", impact.NewlyFail.Count, impact.NewlyIncomplete.Count, impact.NewlyPass.Count),
		Facts: [][2]string{
			{"Old", strings.Join(impact.From, ", ")}, {"New", strings.Join(impact.To, ", ")},
			{"Others", fmt.Sprintf("%d with the same verdict but a changed check, %d with no change of status", impact.SameVerdict.Count, impact.Unchanged)},
		},
	}
	switch {
	case impact.NewlyFail.Count > 0:
		s.Tone = report.NonCompliant
	case impact.NewlyIncomplete.Count+impact.Invalid > 0:
		s.Tone = report.Incomplete
	}
	if impact.Invalid > 0 {
		s.Notices = []string{fmt.Sprintf("The impact on %s is unknown: invalid under one edition or both.", wording.Plural(impact.Invalid, "case"))}
	}
	s.add(impactClauses(impact.Clauses))
	s.add(impactCases("Newly non-compliant", impact.NewlyFail, options))
	s.add(impactCases("Newly incomplete", impact.NewlyIncomplete, options))
	s.add(impactCases("Newly compliant", impact.NewlyPass, options))
	s.add(impactCases("Same verdict, but a check changed", impact.SameVerdict, options))
	return s.write(w, format, options)
}

func impactClauses(clauses []report.ImpactClause) changeTable {
	table := changeTable{Title: "Cases by clause", Columns: []changeColumn{
		{Title: "check", IsID: true}, {Title: "newly fail", IsNumber: true}, {Title: "newly pass", IsNumber: true}, {Title: "other", IsNumber: true}, {Title: "clause (basis)"},
	}}
	for _, c := range clauses {
		row := changeRow{Note: c.Title, Cells: []changeCell{
			{Text: c.Rule}, {Text: strconv.Itoa(c.NewlyFail)}, {Text: strconv.Itoa(c.NewlyPass)}, {Text: strconv.Itoa(c.Other)}, {Text: wording.Citation(c.Clause)},
		}}
		for _, id := range c.Because {
			row.Because = append(row.Because, because{ID: id})
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func impactCases(title string, group report.ImpactGroup, options Options) changeTable {
	table := changeTable{Title: title, Columns: []changeColumn{{Title: "case", IsID: true}, {Title: "old"}, {Title: "new"}, {Title: "title"}}}
	if len(group.Cases) < group.Count {
		table.Title += fmt.Sprintf(": %d of %d (--all lists all)", len(group.Cases), group.Count)
	}
	for _, c := range group.Cases {
		var checks []string
		for _, check := range c.Checks {
			checks = append(checks, fmt.Sprintf("%s (%s → %s)", check.ID, marginCell(check.OldMargin), marginCell(check.NewMargin)))
		}
		most := causesListed
		if options.All {
			most = len(checks)
		}
		table.Rows = append(table.Rows, changeRow{
			Cells: []changeCell{{Text: c.Case.File}, {Status: string(c.Old)}, {Status: string(c.New)}, {Text: wording.CaseName(c.Case)}}, Note: wording.Some(checks, most),
		})
	}
	return table
}
