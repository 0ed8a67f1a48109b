package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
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
		f.remark("A list's results are tabled for each item. In print, each rule is worked for one item: for a check, the worst. " +
			"The HTML report on screen works every item, and so does any report written with --all.")
	}
	chapters := gather(f.results, func(r *result) string { return chapterOf(r.At) })
	for _, chapter := range chapters {
		if len(chapters) > 1 {
			f.subsection(chapterOf(chapter[0].At))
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
	items := gather(results, func(r *result) string { return r.item })
	if len(items) > maxWorkedItems {
		f.add(resultSchedule(list, results).tables()...)
	}
	var folded []paper.Block
	for _, item := range items {
		title := paper.Line{paper.Name.Of(item[0].item)}
		if worst := slices.MaxFunc(item, bySeverity); worst.check != nil && worst.status != report.Pass && worst.status != report.NotApplicable {
			title = append(title, paper.Plain.Of(" "), outcomeSpan(worst.status))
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
		f.add(paper.Fold{Title: plainLine("The working of " + plural(len(folded), "further item")), Blocks: folded, Extra: true})
	}
}

func (f *filing) entries(results []*result) (blocks []paper.Block) {
	for _, res := range results {
		entry := paper.Entry{Subject: res.subject(), Result: res.outcome(), Extra: !res.printed}
		entry.Head = append(paper.Line{
			{Text: cmp.Or(res.Title, res.name), Look: paper.Strong, Anchor: res.key()}, {Text: "  "},
			{Text: res.name, Look: paper.Name, Tip: res.At}, {Text: "  "},
		}, clauseSpans(res.Clause)...)
		entry.Facts = workingFacts(res)
		if res.printed {
			entry.Head[2].Anchor = ruleAnchor + res.Rule
			entry.Facts = entry.Facts.With("note", paper.Muted.Of(res.Note))
		}
		blocks = append(blocks, entry)
	}
	return blocks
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
		text := typesetQuantity(r.value.Quantity, explainDigits)
		if width(text) > longestResult {
			text = "see below"
		}
		return paper.Line{paper.Strong.Of(marked(text, r.Working))}
	}
	line := paper.Line{outcomeSpan(r.status), paper.Plain.Of(marked("", r.Working))}
	if r.check != nil && r.check.Utilisation != nil {
		line = slices.Concat(line, plainLine("  "), utilisationSpans(r.check.Utilisation))
	}
	return line
}

// symbolLinks says where each name in a formula is defined. A symbol that
// stands for a formula is defined in the working itself, whose anchor is own.
func symbolLinks(w *report.Working, own string) map[string]string {
	links := make(map[string]string)
	for _, name := range w.Calls {
		links[name] = ruleAnchor + name
	}
	for _, step := range w.Steps {
		if step.Kind == report.LetStep {
			links[step.Name] = own
		}
	}
	for _, symbol := range w.Symbols {
		links[symbol.Name] = cmp.Or(symbol.ID, own)
		if symbol.ID != "" && symbol.Means != "" {
			links[symbol.Means] = symbol.ID
		}
	}
	return links
}

// chain writes formulas and their result as one equation, saying nothing twice.
type chain struct {
	links map[string]string
	line  paper.Line
	last  string
}

func (c *chain) then(sign string, span paper.Span) *chain {
	bare := strings.NewReplacer("[", "", "]", "", "'", "", " ", "").Replace(span.Text)
	if bare == "" || bare == c.last {
		return c
	}
	if len(c.line) > 0 {
		c.line = append(c.line, paper.Plain.Of(sign))
	}
	c.line, c.last = append(c.line, span), bare
	return c
}

func (c *chain) formula(sign, text string) *chain {
	return c.then(sign, paper.Span{Text: text, Look: paper.Formula, Links: c.links})
}

func (c *chain) result(sign string, q report.Quantity) paper.Line {
	if strings.ReplaceAll(quantity(q, explainDigits), " ", "") == c.last {
		return c.line
	}
	return c.then(sign, paper.Plain.Of(typesetQuantity(q, explainDigits))).line
}

func workingFacts(res *result) (facts paper.Facts) {
	links := symbolLinks(res.Working, res.key())
	start := func(text string) *chain { return (&chain{links: links}).formula("", text) }
	if res.status != report.NotApplicable || res.When == "" {
		facts = facts.With("formula", start(res.Formula).line...)
	}
	var where paper.Line
	for _, symbol := range res.Symbols {
		isStep := slices.ContainsFunc(res.Steps, func(s report.Step) bool { return s.Kind == report.LetStep && s.Name == symbol.Name })
		if symbol.Means != "" && !isStep {
			where = slices.Concat(where, plainLine(";  "), start(symbol.Name).formula(" = ", symbol.Means).result(" = ", symbol.Quantity))
		}
	}
	if len(where) > 0 {
		facts = facts.With("where", where[1:]...)
	}
	for _, step := range res.Steps {
		facts = facts.With(stepLabels[step.Kind], stepSpans(step, start)...)
	}
	if res.Substituted != res.Formula && (res.value == nil || len(start(res.Substituted).result("", res.value.Quantity)) > 1) {
		facts = facts.With("numbers", start(res.Substituted).line...)
	}
	if res.check != nil && res.check.Provided != nil && res.check.Required != nil {
		provided, required := sides(res.check)
		facts = facts.With("result", paper.Plain.Of("provided "+typeset(provided, res.check.Unit)+", required "+typeset(required, res.check.Unit)))
	} else if res.value != nil && width(typesetQuantity(res.value.Quantity, explainDigits)) > longestResult {
		facts = facts.With("result", paper.Strong.Of(typesetQuantity(res.value.Quantity, explainDigits)))
	}
	for _, message := range res.Errors {
		facts = facts.With("error", paper.Plain.Of(message))
	}
	var restsOn paper.Line
	if len(res.RestsOn) > 0 {
		restsOn = slices.Concat(plainLine(restsOnSign+" "), linkSpans(basisAnchor, res.RestsOn, 3), plainLine("  "))
	}
	if len(res.Assumed) > 0 {
		restsOn = slices.Concat(restsOn, plainLine(assumedSign+" "), linkSpans("", res.Assumed, 3))
	}
	return facts.With("needs", linkSpans("", res.Missing, 6)...).With("rests on", restsOn...)
}

var stepLabels = map[report.StepKind]string{
	report.WhenStep: "applies if", report.ConditionStep: "condition", report.LetStep: "where",
	report.FunctionStep: "function", report.TableStep: "table", report.KernelStep: "solved",
}

func stepSpans(step report.Step, start func(string) *chain) paper.Line {
	sign, name := " = ", ""
	switch step.Kind {
	case report.WhenStep, report.ConditionStep:
		sign = " → "
	case report.LetStep:
		name = step.Name
	case report.FunctionStep:
		name, _, _ = strings.Cut(step.Name, "(")
	}
	line := start(name).formula(sign, step.Formula).formula(sign, step.Substituted).result(sign, step.Result)
	for _, row := range step.Rows {
		line = line.Below(paper.Muted.Of("row: " + row))
	}
	if step.Cite != "" {
		line = slices.Concat(line, plainLine("  "), clauseSpans(step.Clause))
	}
	return line
}

// library defines the tables and functions that the results used.
func (f *filing) library() {
	used := make(map[string]bool)
	for _, res := range f.results {
		for _, name := range res.Calls {
			used[name] = true
		}
	}
	var entries []paper.Block
	for _, rule := range f.Rules {
		if !used[rule.ID] || rule.Kind != report.TableRule && rule.Kind != report.FunctionRule {
			continue
		}
		entry := paper.Entry{Head: paper.Line{{Text: cmp.Or(rule.Title, rule.ID), Look: paper.Strong, Anchor: ruleAnchor + rule.ID}, {Text: "  "}, paper.Name.Of(rule.ID)}, Result: clauseSpans(rule.Clause)}
		for _, part := range rule.Definition {
			label, text, _ := strings.Cut(part, ": ")
			if label == "formula" {
				entry.Facts = entry.Facts.With(label, paper.Formula.Of(text))
			} else {
				entry.Facts = entry.Facts.With(label, paper.Plain.Of(text))
			}
		}
		entry.Facts = entry.Facts.With("note", paper.Muted.Of(rule.Note))
		entries = append(entries, entry)
	}
	if len(entries) > 0 {
		f.add(paper.Fold{Title: plainLine("The tables and functions used"), Blocks: entries, Extra: !f.All})
	}
}
