package render

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// limitDigits shows a limit in full: it is already rounded, to the safe side.
const limitDigits = 14

// Solution writes the answer of a solve, as text, JSON or JSONL.
func Solution(w io.Writer, format Format, s *report.Solution, options Options) error {
	if format != Text {
		return Data(w, format, s)
	}
	p, goal := &page{Options: options}, "The case complies"
	if s.Check != "" {
		goal = s.Check + " passes"
	}
	if s.IsEmpty() {
		p.say(0, red, fmt.Sprintf("%s for no value of %s", goal, s.Input))
	} else {
		p.say(0, bold, fmt.Sprintf("%s if %s is", goal, s.Input))
		p.answer(s, s.Answer)
	}
	p.obstacles("Not met at any value", s.Blocking)
	switch {
	case s.Otherwise == nil:
	case s.Otherwise.IsEmpty():
		p.heading("No value meets all the other checks either")
	default:
		p.heading(fmt.Sprintf("All the other checks are met if %s is", s.Input))
		p.answer(s, *s.Otherwise)
	}
	p.obstacles("The nearest such value would cost these checks, which are met now", s.Breaks)
	p.blank()
	p.lead(cell{"Declared  ", faint}, plain, wording.Datum(s.Declared, s.Unit, limitDigits))
	if s.Searched != nil {
		p.lead(cell{"Searched  ", faint}, plain, fmt.Sprintf("%s to %s. Each limit is rounded to the safe side, and confirmed.",
			wording.WithUnit(s.Searched.From, limitDigits, ""), wording.WithUnit(s.Searched.To, limitDigits, s.Unit)))
	}
	p.provenance(s.Case, s.Ruleset, s.RestsOn, s.Notices)
	return p.writeTo(w)
}

func (p *page) provenance(c report.Case, rules report.Ruleset, restsOn, notices []string) {
	p.lead(cell{"Case      ", faint}, plain, wording.CaseName(c))
	p.lead(cell{"Rules     ", faint}, plain, wording.RulesetRef(rules))
	p.lead(cell{"Basis     ", yellow}, plain, provisional(restsOn))
	for _, notice := range notices {
		p.lead(cell{"Note      ", yellow}, plain, notice)
	}
}

func provisional(rules []string) string {
	if len(rules) == 0 {
		return ""
	}
	return "This rests on reconstructed or assumed rules: " + wording.Some(rules, 4) + "."
}

func (p *page) answer(s *report.Solution, a report.Answer) {
	for _, choice := range a.Choices {
		p.say(2, green, choice.String())
	}
	for i, r := range a.Compliant {
		words := rangeWords(r, s.Unit)
		if i > 0 {
			words = "or " + words
		}
		p.say(2, green, words)
		if r.Below != nil {
			p.lead(cell{"      below: ", faint}, plain, obstacleWords(*r.Below))
		}
		if r.Above != nil {
			p.lead(cell{"      above: ", faint}, plain, obstacleWords(*r.Above))
		}
	}
}

func rangeWords(r report.Range, unit string) string {
	switch {
	case r.From == nil && r.To == nil:
		return "anything in the range searched"
	case r.From == nil:
		return "at most " + wording.WithUnit(*r.To, limitDigits, unit)
	case r.To == nil:
		return "at least " + wording.WithUnit(*r.From, limitDigits, unit)
	case *r.From == *r.To:
		return wording.WithUnit(*r.To, limitDigits, unit)
	}
	return fmt.Sprintf("from %s to %s", wording.WithUnit(*r.From, limitDigits, unit), wording.WithUnit(*r.To, limitDigits, unit))
}

var obstacleVerbs = map[report.Status]string{
	report.Fail: "fails", report.Waived: "fails, though waived", report.Missing: "lacks an input",
	report.Error: "has no result", report.NotApplicable: "does not apply",
}

func obstacleWords(o report.Obstacle) string {
	if o.Check == "" {
		return o.Title
	}
	words := o.Check + " " + cmp.Or(obstacleVerbs[o.Status], "is not met")
	if o.Title != "" {
		words += ": " + o.Title
	}
	return strings.TrimSuffix(words+", "+wording.Citation(report.Clause{Cite: o.Cite, Basis: o.Basis}), ", ")
}

func (p *page) obstacles(title string, all []report.Obstacle) {
	const most = 8
	for i, o := range all[:min(len(all), most)] {
		if i == 0 {
			p.heading(title)
		}
		p.lead(cell{text: "  - "}, plain, obstacleWords(o))
	}
	if len(all) > most {
		p.say(4, faint, fmt.Sprintf("and %d more", len(all)-most))
	}
}

// Remedies writes the changes of one input each that would make a check pass:
// as text, or as one JSON solution after another.
func Remedies(w io.Writer, format Format, check string, remedies []report.Solution, options Options) error {
	if format != Text {
		for _, s := range remedies {
			if err := Data(w, format, s); err != nil {
				return err
			}
		}
		return nil
	}
	p := &page{Options: options}
	if len(remedies) == 0 {
		p.say(0, red, fmt.Sprintf("No change of one input was found that makes %s pass", check))
		return p.writeTo(w)
	}
	p.say(0, bold, fmt.Sprintf("Any one of these makes %s pass", check))
	rows := make([]row, len(remedies))
	for i, s := range remedies {
		var values, broken []string
		for _, choice := range s.Choices {
			values = append(values, choice.String())
		}
		for _, r := range s.Compliant {
			values = append(values, rangeWords(r, s.Unit))
		}
		rows[i].cells = []cell{{text: s.Input}, {text: cmp.Or(wording.Datum(s.Declared, s.Unit, limitDigits), "absent")}, {strings.Join(values, ", or "), green}}
		for _, o := range s.Breaks {
			broken = append(broken, o.Check)
		}
		if len(broken) > 0 {
			rows[i].notes = []string{"Then no longer met: " + wording.Some(broken, 3) + "."}
		}
	}
	p.table([]column{{title: "input", most: 44}, {title: "now", right: true}, {title: "would have to be"}}, rows)
	p.blank()
	p.provenance(remedies[0].Case, remedies[0].Ruleset, remedies[0].RestsOn, nil)
	return p.writeTo(w)
}
