package filing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/rulebook"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// calculation works every result, chapter by chapter.
func (f *filing) calculation() {
	if len(f.results) == 0 {
		return
	}
	f.choosePrinted()
	f.section("Calculation")
	if slices.ContainsFunc(f.results, func(r *result) bool { return !r.printed }) {
		f.remark("In print, what does not apply is left out, and a long calculation works each rule of a list for one item: for a check, the worst. " +
			"The HTML report on screen works everything, and so does any report written with --all.")
	}
	chapters := rulebook.Gather(f.results, func(r *result) string { return rulebook.ChapterOf(r.At) })
	for _, chapter := range chapters {
		if len(chapters) > 1 {
			f.subsection(rulebook.ChapterOf(chapter[0].At))
		}
		if !slices.ContainsFunc(chapter, func(r *result) bool { return r.printed }) {
			f.remark("Nothing in this chapter applies.")
		}
		for len(chapter) > 0 {
			list, _ := splitItem(chapter[0].Rule)
			end := 1
			for end < len(chapter) && strings.TrimSuffix(chapter[end].Rule, chapter[end].name) == strings.TrimSuffix(chapter[0].Rule, chapter[0].name) {
				end++
			}
			if list == "" {
				f.add(f.entries(chapter[:end])...)
			} else {
				f.listResults(list, chapter[:end])
			}
			chapter = chapter[end:]
		}
	}
	f.library()
}

func (f *filing) listResults(list string, results []*result) {
	items := rulebook.Gather(results, func(r *result) string { return r.item })
	if len(items) > 1 {
		f.add(resultSchedule(list, results).tables()...)
	}
	var folded []paper.Block
	for _, item := range items {
		title := paper.Line{paper.Name.Of(item[0].item)}
		if worst := slices.MaxFunc(item, bySeverity); worst.check != nil && worst.status != report.Pass && worst.status != report.NotApplicable {
			title = append(title, paper.Plain.Of("  "), statusSpan(worst.check))
		}
		printed := slices.ContainsFunc(item, func(r *result) bool { return r.printed })
		fold := paper.Fold{Title: title, Blocks: f.entries(item), Open: printed, Extra: !printed}
		if printed {
			f.add(fold)
		} else {
			folded = append(folded, fold)
		}
	}
	if len(folded) > 0 {
		f.add(paper.Fold{Title: plainLine("The working of " + wording.Plural(len(folded), "further item")), Blocks: folded, Extra: true})
	}
}

func (f *filing) entries(results []*result) (blocks []paper.Block) {
	for _, res := range results {
		title, name := paper.Strong.Of(cmp.Or(res.Title, res.name)), paper.Span{Text: res.name, Look: paper.Name}
		if title.Anchor, title.Tip = res.key(), res.At; title.Text == res.name || strings.HasSuffix(title.Text, " "+res.name) {
			name.Text = ""
		}
		entry := paper.Entry{Subject: res.subject(), Result: res.outcome(), Facts: f.workingFacts(res), Extra: !res.printed}
		if res.printed || res.item == "" {
			name.Anchor = ruleAnchor + res.Rule
		}
		if res.Note != "" {
			entry.Facts = append(entry.Facts, paper.Fact{Label: "note", Line: paper.Line{paper.Muted.Of(res.Note)}, Extra: f.toldBefore("note "+res.Rule, res) != nil})
		}
		entry.Head = slices.Concat(paper.Line{title, {Text: "  "}, name, {Text: "  "}}, clauseSpans(res.Clause))
		blocks = append(blocks, entry)
	}
	return blocks
}

// toldBefore returns the result under which paper has already shown something, or nil.
func (f *filing) toldBefore(what string, res *result) *result {
	earlier := f.told[what]
	if earlier == nil && res.printed && !f.showAll {
		f.told[what] = res
	}
	return earlier
}

func (r *result) subject() paper.Subject {
	if r.check != nil {
		return paper.Subject{ID: r.id, Status: r.status}
	}
	return paper.Subject{ID: r.id}
}

// longestResult is the most characters of a result that stands beside its title.
const longestResult = 40

func (r *result) outcome() paper.Line {
	if r.status == "" {
		text := typesetQuantity(r.value.Quantity, wording.ExplainDigits)
		if text == "" || wording.Width(text) > longestResult {
			text = "see below"
		}
		return paper.Line{paper.Strong.Of(marked(text, r.Working))}
	}
	line := paper.Line{outcomeSpan(r.status), paper.Plain.Of(marked("", r.Working))}
	if r.check != nil {
		line[0] = statusSpan(r.check)
	}
	if r.check != nil && r.check.Utilisation != nil {
		line = slices.Concat(line, plainLine("  "), utilisationSpans(r.check.Utilisation))
	}
	return line
}

// library defines the tables and functions that the results used. Paper has
// the functions that their uses do not spell out.
func (f *filing) library() {
	used := make(map[string]bool)
	for _, res := range f.results {
		for _, name := range res.Calls {
			used[name] = true
		}
	}
	var entries []paper.Block
	for _, rule := range f.Rules {
		if !used[rule.ID] && !f.apart[rule.ID] || rule.Kind != report.TableRule && rule.Kind != report.FunctionRule {
			continue
		}
		entry := paper.Entry{Head: paper.Line{{Text: cmp.Or(rule.Title, rule.ID), Look: paper.Strong, Anchor: ruleAnchor + rule.ID}, {Text: "  "}, paper.Name.Of(rule.ID)}, Result: clauseSpans(rule.Clause)}
		entry.Extra = !f.showAll && !f.apart[rule.ID]
		entry.Facts = definitionFacts(rulebook.NewRule(rule))
		entry.Facts = entry.Facts.With("note", paper.Muted.Of(rule.Note))
		entries = append(entries, entry)
	}
	if len(entries) > 0 {
		f.add(paper.Fold{Title: plainLine("Functions and tables"), Blocks: entries, Extra: !f.showAll && len(f.apart) == 0})
	}
}

// definitionFacts words a function or a table as the rule book does.
func definitionFacts(rule rulebook.Rule) (facts paper.Facts) {
	for _, lines := range rule.Grouped() {
		var spans paper.Line
		for _, line := range lines {
			if spans = append(spans, paper.Plain.Of(";  ")); line.Name != "" {
				spans = append(spans, paper.Formula.Of(line.Name), paper.Plain.Of(" = "))
			}
			spans = append(spans, paper.Formula.Of(line.Formula), paper.Muted.Of(wording.Labelled(" ", line.Remark)))
		}
		facts = facts.With(lines[0].Label, spans[1:]...)
	}
	facts = facts.With("columns", paper.Strong.Of(strings.Join(rule.Headings, "; ")))
	for _, row := range rule.Rows {
		facts = facts.With("row", paper.Plain.Of(strings.Join(row, "; ")))
	}
	return facts
}
