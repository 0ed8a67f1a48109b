package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Beyond these numbers a group shows the worst check of each rule.
const (
	maxFiledFindings = 60
	maxFiledChecks   = 30
)

var levelWords = map[report.Level]string{report.Should: "advice", report.Scope: "scope"}

func (f *filing) checkGroups(title string, all []group) {
	if len(all) > 0 {
		f.section(title)
	}
	for _, g := range all {
		f.subsection(fmt.Sprintf("%s (%d)", g.title, len(g.checks)))
		worst := worstOfEachRule(g.checks)
		switch {
		case g.checks[0].Status == report.NotApplicable:
			f.inapplicable(g.checks, worst)
		case f.All || len(worst) == len(g.checks) || len(g.checks) <= maxFiledChecks || g.finding && len(g.checks) <= maxFiledFindings:
			f.add(f.checkTable(g.checks, nil))
		default:
			f.add(f.checkTable(worst, g.checks), paper.Fold{
				Title: plainLine(fmt.Sprintf("All %d", len(g.checks))), Blocks: []paper.Block{f.checkTable(g.checks, nil)}, Extra: true,
			})
		}
	}
}

// checkTable lists checks. Each stands for all of its rule that are among others.
func (f *filing) checkTable(checks, others []*report.Check) paper.Table {
	table := paper.Table{Columns: paper.Columns("Status", "Requirement", ">Provided", ">Required", ">Utilisation", "Clause (basis)")}
	for _, check := range checks {
		what := plainLine(check.Title).Below(linkSpan(checkAnchor, check.ID), paper.Plain.Of(marked("", &check.Working)))
		if n := countRule(others, check.Rule); n > 1 {
			what = append(what, paper.Muted.Of(fmt.Sprintf(" (worst of %d)", n)))
		}
		if check.Relation == "" && (check.Status == report.Fail || check.Status == report.Waived) {
			what = what.Below(paper.Muted.Of("not met: "), paper.Span{Text: check.Formula, Look: paper.Formula, Links: symbolLinks(&check.Working, "")})
		}
		for _, remark := range checkRemarks(f.Report, check) {
			what = what.Below(paper.Muted.Of(remark))
		}
		provided, required := sides(check)
		table.Add(paper.Subject{ID: check.ID, Status: check.Status},
			paper.Line{outcomeSpan(check.Status)}.Below(paper.Muted.Of(levelWords[check.Level])), what,
			plainLine(typeset(provided, check.Unit)), plainLine(typeset(required, check.Unit)), utilisationSpans(check.Utilisation), clauseSpans(check.Clause))
	}
	return table
}

// inapplicable lists the rules that were excused, with the condition that excused each.
func (f *filing) inapplicable(checks, firstOfEachRule []*report.Check) {
	table := paper.Table{Columns: paper.Columns("Requirement", "Applies only if", "Clause (basis)")}
	for _, check := range firstOfEachRule {
		subject, name := paper.Subject{ID: check.ID, Status: check.Status}, paper.Line{linkSpan(checkAnchor, check.ID), paper.Plain.Of(marked("", &check.Working))}
		if n := countRule(checks, check.Rule); n > 1 {
			name = append(name, paper.Muted.Of(fmt.Sprintf(" and %d more", n-1)))
		}
		table.Add(subject, plainLine(check.Title).Below(name...),
			paper.Line{{Text: check.When, Look: paper.Formula, Links: symbolLinks(&check.Working, "")}}, clauseSpans(check.Clause))
	}
	f.add(table)
}

// tallies counts the checks of the lists that the report shows only in part.
func (f *filing) tallies() {
	shown := make(map[string]int)
	for i := range f.Checks {
		shown[f.Checks[i].Rule]++
	}
	table := paper.Table{Columns: paper.Columns("Requirement", "All items", ">Greatest utilisation", "Clause")}
	for _, tally := range f.Tallies {
		if c := tally.Counts; c.Pass+c.Fail+c.NotApplicable+c.Missing+c.Error+c.Waived > shown[tally.Rule] {
			table.Add(paper.Subject{}, plainLine(f.titleOf(tally.Rule)).Below(linkSpan(ruleAnchor, tally.Rule)),
				plainLine(counts(c)), utilisationSpans(tally.Utilisation), paper.Line{paper.Muted.Of(tally.Cite)})
		}
	}
	if len(table.Rows) > 0 {
		f.section("Long lists")
		f.remark("The other sections show and count only the worst items of these lists. These counts cover every item.")
		f.add(table)
	}
}

func (f *filing) titleOf(rule string) string {
	if found := f.Rule(rule); found != nil {
		return found.Title
	}
	return ""
}

func (f *filing) requests() {
	if len(f.Ask) == 0 {
		return
	}
	f.section("Ask the designer for")
	table := paper.Table{Columns: paper.Columns("Input", "What it is", "Give", "Needed by")}
	for _, alike := range gather(f.Ask, func(r report.Request) string { return patternOf(r.ID) }) {
		var names paper.Line
		var neededBy []string
		for _, request := range alike {
			name := paper.Span{Text: request.ID, Look: paper.Name, Anchor: request.ID, Subject: paper.Subject{ID: request.ID}}
			if item, _ := splitItem(request.ID); len(alike) > 1 && item != "" {
				name.Text, name.Look = itemLabel(item), paper.Plain
			}
			names, neededBy = append(names, paper.Plain.Of(", "), name), append(neededBy, request.NeededBy...)
		}
		if names = names[1:]; len(alike) > 1 {
			names = slices.Concat(paper.Line{paper.Name.Of(patternOf(alike[0].ID)), paper.Muted.Of(" for ")}, names)
		}
		var needs []string
		for _, checks := range gather(neededBy, patternOf) {
			needs = append(needs, checks[0])
		}
		by := linkSpans(checkAnchor, needs, 3)
		for i := range by {
			if _, name := splitItem(by[i].Text); by[i].Link != "" {
				by[i].Text = name
			}
		}
		table.Add(paper.Subject{}, names, plainLine(alike[0].Help), plainLine(strings.TrimSpace(alike[0].Expects)), by)
	}
	f.add(table)
}
