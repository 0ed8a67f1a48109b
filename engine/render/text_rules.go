package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/rulebook"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Rulesets writes a list of editions as text.
func Rulesets(w io.Writer, editions []report.Ruleset, options Options) error {
	p := &page{Options: options}
	rows := make([]row, len(editions))
	for i, edition := range editions {
		rows[i].cells = []cell{{wording.RulesetRef(edition), bold}, {text: edition.Effective}, {text: edition.Title}}
	}
	p.table([]column{{title: "ruleset"}, {title: "effective"}, {title: "title"}}, rows)
	return p.writeTo(w)
}

// editionText writes an edition's sources, inputs and rules.
func editionText(w io.Writer, edition report.Edition, options Options) error {
	p := &page{Options: options}
	p.say(0, bold, wording.RulesetRef(edition.Ruleset)+": "+edition.Title)
	p.field("effective", plain, edition.Effective)
	p.field("extends", plain, edition.Extends)
	p.field("digest", plain, edition.Digest)
	p.heading("Sources")
	for _, source := range edition.Sources {
		p.say(2, plain, fmt.Sprintf("%s (%s): %s %s", source.Name, source.Basis, source.Title, source.URL))
	}
	p.heading("Inputs")
	p.fields(edition.Inputs)
	for _, rule := range edition.Rules {
		p.heading(strings.TrimSuffix(fmt.Sprintf("%s %s: %s", rule.Kind, rule.ID, rule.Title), ": "))
		p.field("clause", plain, wording.Citation(rule.Clause))
		p.field("note", faint, rule.Note)
		for _, line := range rule.Definition {
			label, text, _ := strings.Cut(line, ": ")
			p.field(label, plain, text)
		}
	}
	return p.writeTo(w)
}

// Edition writes an edition's sources, inputs and rules, as text or JSON, or as
// a rule book in HTML or Markdown.
func Edition(w io.Writer, name Format, edition report.Edition, options Options) error {
	switch name {
	case Text:
		return editionText(w, edition, options)
	case "html":
		return rulebook.New(edition).HTML(w)
	case "markdown":
		return rulebook.New(edition).Markdown(w)
	default:
		return Data(w, name, edition)
	}
}

func (p *page) fields(fields []report.Field) {
	for _, input := range wording.FlatInputs("", fields) {
		p.say(2, plain, input.Name+": "+input.Expects)
		p.say(6, faint, input.Help)
	}
}
