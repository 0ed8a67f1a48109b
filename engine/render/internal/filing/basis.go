package filing

import (
	"slices"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

var basisMeanings = map[report.Basis]string{
	report.Text:          "read in the rule itself",
	report.Secondary:     "as another document quotes or applies it",
	report.Reconstructed: "fitted to printed results",
	report.Assumed:       "a choice of the ruleset's author",
}

// basis lists all that the results take on trust.
func (f *filing) basis() {
	parts := []struct {
		title string
		table paper.Table
	}{
		{"Waivers", f.waivers()}, {wording.AssumedSign + " Assumed inputs", f.assumedInputs()},
		{wording.RestsOnSign + " Reconstructed and assumed rules", f.provisionalRules()}, {"Sources", f.sources()},
	}
	started := false
	for _, part := range parts {
		if len(part.table.Rows) == 0 {
			continue
		}
		if !started {
			f.section("Basis and assumptions")
		}
		started = true
		f.subsection(part.title)
		f.add(part.table)
	}
}

func (f *filing) waivers() paper.Table {
	table := paper.Table{Columns: paper.Columns("Check", "Reason", "Granted by", "Effect")}
	for _, waiver := range f.Waivers {
		effect := "waives the failure"
		if !waiver.Used {
			effect = "unused: it waives nothing"
		}
		table.Add(paper.Subject{}, paper.Line{linkSpan(checkAnchor, waiver.Check)}, plainLine(waiver.Reason), plainLine(waiver.By), plainLine(effect))
	}
	return table
}

func (f *filing) assumedInputs() paper.Table {
	table := paper.Table{Columns: paper.Sized(paper.Columns("Input", "Why it is assumed"), 45)}
	for _, a := range wording.AssumptionsOf(f.Report) {
		names := linkSpans("", a.Inputs, 2)
		if len(a.Inputs) == 1 {
			names = append(names, paper.Plain.Of(" = "+typesetQuantity(f.Input(a.Inputs[0]).Quantity, wording.InputDigits)))
		}
		table.Add(paper.Subject{}, names, plainLine(a.Why))
	}
	return table
}

func (f *filing) provisionalRules() paper.Table {
	used := make(map[string]bool)
	for _, res := range f.results {
		for _, id := range res.RestsOn {
			used[id] = true
		}
	}
	table := paper.Table{Columns: paper.Sized(paper.Columns("Rule", "Clause (basis)", "Behind the verdict"), 0, 27, 14)}
	rules := slices.Clone(f.Rules)
	slices.SortStableFunc(rules, func(a, b report.Rule) int { return f.placeBehindVerdict(a.ID) - f.placeBehindVerdict(b.ID) })
	for _, rule := range rules {
		if !used[rule.ID] {
			continue
		}
		name, decides := linkSpan(ruleAnchor, rule.ID), "no"
		if name.Anchor = basisAnchor + rule.ID; slices.Contains(f.RestsOn, rule.ID) {
			decides = "yes"
		}
		table.Add(paper.Subject{}, paper.Line{{Text: rule.Title + "  "}, name}.Below(paper.Muted.Of(rule.Note)), clauseSpans(rule.Clause), plainLine(decides))
	}
	return table
}

// placeBehindVerdict sorts the rules that the verdict rests on before the others.
func (f *filing) placeBehindVerdict(rule string) int {
	if slices.Contains(f.RestsOn, rule) {
		return 0
	}
	return 1
}

func (f *filing) sources() paper.Table {
	table := paper.Table{Columns: paper.Columns("Cited as", "Document", "Basis")}
	for _, source := range f.Ruleset.Sources {
		table.Add(paper.Subject{}, plainLine(source.Name), plainLine(source.Title).Below(paper.Muted.Of(source.URL)),
			paper.Line{{Text: string(source.Basis)}, paper.Muted.Of(wording.Labelled(": ", basisMeanings[source.Basis]))})
	}
	return table
}
