package render

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Without Options.All, a table of changes stops at so many rows, and a row at
// so many causes. Changes of status are given more room than the rest.
const (
	changesListed  = 40
	statusesListed = 200
	causesListed   = 6
)

// Diff writes what changed as text, Markdown, HTML or JSON.
func Diff(w io.Writer, format Format, d *report.Diff, options Options) error {
	if format == JSON || format == JSONL {
		return Data(w, format, d)
	}
	// A page has room for much that would flood a terminal.
	s := &diffSheet{diff: d, all: options.All, room: map[bool]int{false: 1, true: 10}[format == HTML], causes: make(map[string]because)}
	s.head()
	// The causes come last on the page, and first here, for results to link to.
	causes := []changeTable{s.inputs("Inputs", "input", d.Inputs), s.inputs("Waivers", "waiver", d.Waivers), s.rules(), s.reworded()}
	for _, table := range append([]changeTable{s.statuses(), s.stillFailing(), s.effects(), s.margins(), s.values()}, causes...) {
		s.add(table)
	}
	return s.write(w, format, options)
}

// diffSheet lays out a diff.
type diffSheet struct {
	changeSheet
	diff   *report.Diff
	all    bool
	room   int
	causes map[string]because
}

func (s *diffSheet) head() {
	d := s.diff
	s.Notices, s.Tone = d.Notices, d.New.Verdict
	s.Facts = [][2]string{{"Old", sideWords(d.Old)}, {"New", sideWords(d.New)}}
	var parts []string
	for _, part := range []struct {
		n          int
		noun, verb string
	}{
		{len(d.Checks), "check", "changed status"}, {len(d.Margins), "margin", "moved"}, {len(d.Values), "value", "moved"}, {len(d.Inputs), "input", "changed"},
		{len(d.Waivers), "waiver", "changed"}, {len(d.Rules), "rule", "changed"}, {len(d.Reworded), "rule", "reworded or renumbered"},
	} {
		if part.n > 0 {
			parts = append(parts, wording.Plural(part.n, part.noun)+" "+part.verb)
		}
	}
	summary := cmp.Or(strings.Join(parts, ", "), "nothing changed")
	if d.New.Verdict == "" && len(parts) == 0 {
		summary = "no rule changed"
	}
	if d.New.Verdict == "" {
		s.Title, s.Headline = "Changes to "+cmp.Or(d.New.Ruleset.Title, d.New.Ruleset.ID), strings.ToUpper(summary[:1])+summary[1:]
		return
	}
	s.Title, s.Headline = "Changes to "+cmp.Or(d.New.Case.Title, d.New.Case.File), wording.VerdictWords[d.Old.Verdict]+" → "+wording.VerdictWords[d.New.Verdict]
	if s.Facts = append(s.Facts, [2]string{"In all", summary}); d.Old.Verdict == d.New.Verdict {
		s.Headline = "Still " + strings.ToLower(wording.VerdictWords[d.New.Verdict])
	}
	if !d.Proven && len(d.Notices) == 0 {
		s.Notices = []string{"Not every cause could be proven by evaluating again. Some are only changes that the result uses."}
	}
}

func sideWords(side report.DiffSide) string {
	rules := wording.RulesetRef(side.Ruleset)
	if _, hex, _ := strings.Cut(side.Ruleset.Digest, ":"); len(hex) > 8 {
		rules += " (" + hex[:8] + ")" // tells a draft from its namesake
	}
	if side.Verdict == "" {
		return strings.TrimSuffix(rules+", in force from "+side.Ruleset.Effective, ", in force from ")
	}
	name := side.Case.File
	if side.Case.Revision != "" {
		name += ", revision " + side.Case.Revision
	}
	return name + ", under " + rules
}

// listed returns the entries that a table has room for, and says so in its title.
func listed[T any](s *diffSheet, table *changeTable, entries []T, most int) []T {
	if most *= s.room; s.all || len(entries) <= most {
		return entries
	}
	table.Title += fmt.Sprintf(": %d of %d (--all lists all)", most, len(entries))
	return entries[:most]
}

func (s *diffSheet) because(ids []string) []because {
	var causes []because
	for i, id := range ids {
		if !s.all && i == causesListed*s.room && len(ids) > i+1 {
			return append(causes, because{How: fmt.Sprintf("and %d more", len(ids)-i)})
		}
		causes = append(causes, cmp.Or(s.causes[id], because{ID: id}))
	}
	return causes
}

// marked adds to an id the sign of a provisional rule behind it.
func (s *diffSheet) marked(id string, restsOn []string) changeCell {
	if len(restsOn) > 0 {
		id, s.Footer = id+" "+wording.RestsOnSign, wording.RestsOnSign+" rests on a reconstructed or assumed rule; explain shows which"
	}
	return changeCell{Text: id}
}

func (s *diffSheet) checkTable(title string, checks []report.CheckChange, most int, withTitles bool) changeTable {
	table := changeTable{Title: title, Columns: []changeColumn{{Title: "check", IsID: true}, {Title: "old"}, {Title: "new"}, {Title: "clause (basis)"}}}
	for _, check := range listed(s, &table, checks, most) {
		note := marginWords(check.OldMargin, check.NewMargin)
		if withTitles && check.Title != "" {
			note = strings.TrimSuffix(check.Title+": "+note, ": ")
		}
		table.Rows = append(table.Rows, changeRow{
			Cells: []changeCell{s.marked(check.ID, check.RestsOn), marginCell(check.OldMargin), marginCell(check.NewMargin), {Text: wording.Citation(check.Clause)}},
			Note:  note, Because: s.because(check.Because),
		})
	}
	return table
}

func (s *diffSheet) statuses() changeTable {
	checks := slices.Clone(s.diff.Checks)
	order := []report.Status{report.Fail, report.Error, report.Missing, report.Waived, report.Pass, report.NotApplicable, ""}
	rank := func(c report.CheckChange) int { return slices.Index(order, *cmp.Or(c.New, new(report.Status))) }
	slices.SortStableFunc(checks, func(a, b report.CheckChange) int { return rank(a) - rank(b) })
	return s.checkTable("Checks that changed status", checks, statusesListed, true)
}

func (s *diffSheet) stillFailing() changeTable {
	most := changesListed * s.room
	if s.all {
		most = len(s.diff.StillFailing)
	}
	return changeTable{Title: "Still failing", Lead: wording.Some(s.diff.StillFailing, most)}
}

// margins lists first the checks that are now nearest their limit, or beyond it.
func (s *diffSheet) margins() changeTable {
	checks := slices.Clone(s.diff.Margins)
	use := func(c report.CheckChange) float64 {
		if *c.New == report.Fail {
			return math.Inf(1)
		}
		return *cmp.Or(c.NewMargin.Utilisation, new(float64))
	}
	slices.SortStableFunc(checks, func(a, b report.CheckChange) int { return cmp.Compare(use(b), use(a)) })
	return s.checkTable("Margins that moved", checks, changesListed, false)
}

func (s *diffSheet) effects() changeTable {
	effects := s.diff.Effects
	if effects == nil {
		return changeTable{}
	}
	table := changeTable{
		Title:   "The case and the rules, apart",
		Columns: []changeColumn{{Title: "check", IsID: true}, {Title: "old"}, {Title: "new case, old rules"}, {Title: "new case, new rules"}},
		Lead: fmt.Sprintf("Under the old rules the new case would be %s. The first step below is the effect of the case, and the second that of the rules.",
			strings.ToLower(wording.VerdictWords[effects.Between])),
	}
	checks := slices.Clone(effects.Checks)
	steady := func(e report.Effect) int {
		old, between, new := marginCell(e.Old).Status, marginCell(e.Between).Status, marginCell(e.New).Status
		return map[bool]int{true: 1}[old == between && between == new]
	}
	slices.SortStableFunc(checks, func(a, b report.Effect) int { return steady(a) - steady(b) })
	for _, e := range listed(s, &table, checks, changesListed) {
		table.Rows = append(table.Rows, changeRow{Cells: []changeCell{{Text: e.ID}, marginCell(e.Old), marginCell(e.Between), marginCell(e.New)}})
	}
	return table
}

func (s *diffSheet) values() changeTable {
	table := changeTable{Title: "Values", Columns: []changeColumn{{Title: "value", IsID: true}, {Title: "old"}, {Title: "new"}, {Title: "change", IsNumber: true}}}
	for _, value := range listed(s, &table, s.diff.Values, changesListed) {
		old, new := outcomeWords(value)
		row := changeRow{Cells: []changeCell{s.marked(value.ID, value.RestsOn), {Text: old}, {Text: new}, {Text: percentChange(value)}}, Because: s.because(value.Because)}
		for i := range row.Because {
			if row.Because[i].ID != "" {
				row.Because[i].How = "" // the checks above have said it
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (s *diffSheet) inputs(title, noun string, inputs []report.ValueChange) changeTable {
	table := changeTable{Title: title, Columns: []changeColumn{{Title: noun, IsID: true}, {Title: "old"}, {Title: "new"}, {Title: "given at"}}}
	shown := len(listed(s, &table, inputs, changesListed))
	for i, input := range inputs {
		old, new := outcomeWords(input)
		cause := because{ID: input.ID, How: string(input.Change)}
		if input.Change == report.Changed && old != new {
			cause.How = old + " → " + new
		} else if input.Change == report.Added && !input.New.IsZero() {
			cause.How += ": " + new
		}
		if i < shown {
			cause.Anchor = fmt.Sprintf("%s-%d", noun, i+1)
			table.Rows = append(table.Rows, changeRow{Anchor: cause.Anchor, Cells: []changeCell{{Text: input.ID}, {Text: old}, {Text: new}, {Text: input.At}}})
		}
		s.causes[input.ID] = cause
	}
	return table
}

func ruleTable(title string, rules []report.RuleChange) changeTable {
	table := changeTable{Title: title, Columns: []changeColumn{{Title: "rule", IsID: true}, {Title: "change"}, {Title: "clause (basis)"}}}
	for _, rule := range rules {
		row := changeRow{Cells: []changeCell{{Text: rule.ID}, {Text: string(rule.Kind) + " " + string(rule.Change)}, {Text: wording.Citation(rule.Clause)}}, Note: rule.Title}
		for i, lines := range [][]string{rule.Old, rule.New} {
			for _, line := range lines {
				label, text, _ := strings.Cut(line, ": ")
				row.Lines = append(row.Lines, ruleLine{[]string{"−", "+"}[i], label, text})
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (s *diffSheet) rules() changeTable {
	table := ruleTable("Rules", s.diff.Rules)
	for i, rule := range s.diff.Rules {
		table.Rows[i].Anchor = fmt.Sprintf("rule-%d", i+1)
		s.causes[rule.ID] = because{rule.ID, "rule " + string(rule.Change) + strings.TrimSuffix(", "+rule.Cite, ", "), table.Rows[i].Anchor}
	}
	return table
}

// reworded shows each change of wording once, with the rules that share it.
// Beside a case's results it is only counted.
func (s *diffSheet) reworded() changeTable {
	if s.diff.New.Verdict != "" && !s.all {
		return changeTable{}
	}
	table := changeTable{Title: "Reworded or renumbered, with no effect on results", Columns: []changeColumn{{Title: "change, and the rules concerned"}}}
	for _, rule := range s.diff.Reworded {
		cells := []changeCell{{Text: rewording(rule)}}
		if i := slices.IndexFunc(table.Rows, func(r changeRow) bool { return slices.Equal(r.Cells, cells) }); i >= 0 {
			table.Rows[i].Note += ", " + rule.ID
		} else {
			table.Rows = append(table.Rows, changeRow{Cells: cells, Note: rule.ID})
		}
	}
	return table
}
