package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/internal/formula"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// book is an edition arranged for reading, in any format.
type book struct {
	report.Edition
	// Facts pairs a label with its text.
	Facts    [][2]string
	Flat     []report.Field
	Chapters []bookChapter
}

// bookChapter holds the rules of one file.
type bookChapter struct {
	Title string
	Rules []bookRule
}

type bookRule struct {
	report.Rule
	Heading, Role, Citation string
	Lines                   []bookLine
	// Local holds the rule's symbols and parameters, which hide inputs of the same name.
	Local []string
	// Headings and Rows are a table's.
	Headings []string
	Rows     [][]string
}

// bookLine reads "Label  Name = Formula  Remark"; all but the label may be empty.
type bookLine struct{ Label, Name, Formula, Remark string }

var bookRoles = map[string]string{
	string(report.Shall): "requirement", string(report.Should): "advice", string(report.Scope): "limit of scope",
}

func newBook(edition report.Edition) book {
	b := book{Edition: edition, Flat: flatInputs("", edition.Inputs)}
	b.Facts = slices.DeleteFunc([][2]string{
		{"Edition", rulesetRef(edition.Ruleset)}, {"In force from", edition.Effective}, {"Extends", edition.Extends}, {"Digest", edition.Digest},
	}, func(fact [2]string) bool { return fact[1] == "" })
	for _, rule := range edition.Rules {
		title := chapterOf(rule.At)
		i := slices.IndexFunc(b.Chapters, func(c bookChapter) bool { return c.Title == title })
		if i < 0 {
			i, b.Chapters = len(b.Chapters), append(b.Chapters, bookChapter{Title: title})
		}
		b.Chapters[i].Rules = append(b.Chapters[i].Rules, newBookRule(rule))
	}
	return b
}

func newBookRule(rule report.Rule) bookRule {
	r := bookRule{Rule: rule, Heading: cmp.Or(rule.Title, rule.ID), Role: string(rule.Kind), Citation: citation(rule.Clause)}
	if rule.Table != nil {
		r.layOutTable()
		return r
	}
	name, body := rule.ID[strings.LastIndex(rule.ID, ".")+1:], -1
	for _, line := range rule.Definition {
		label, text, _ := strings.Cut(line, ": ")
		switch label {
		case "level":
			r.Role = bookRoles[text]
		case "unit":
			r.Lines[body].Remark = "in " + mathml.Unit(text)
		case "when":
			r.Lines = append(r.Lines, bookLine{Label: "applies if", Formula: text})
		case "require":
			body, r.Lines = len(r.Lines), append(r.Lines, bookLine{Label: "requires", Formula: text})
		case "formula":
			body, r.Lines = len(r.Lines), append(r.Lines, bookLine{Label: "gives", Name: name, Formula: text})
		case "param":
			param, kind, _ := strings.Cut(text, " ")
			if unit, ok := strings.CutPrefix(kind, "["); ok {
				kind = "in " + mathml.Unit(strings.TrimSuffix(unit, "]"))
			}
			r.Local, r.Lines = append(r.Local, param), append(r.Lines, bookLine{Label: "takes", Formula: param, Remark: kind})
		default:
			symbol := bookLine{Label: "where"}
			symbol.Name, symbol.Formula, _ = strings.Cut(text, " = ")
			if bare, unit := formula.SplitUnit(symbol.Formula); label == "empirical" && unit != "" {
				symbol.Formula, symbol.Remark = bare, "as a number of "+mathml.Unit(unit)
			}
			r.Local, r.Lines = append(r.Local, symbol.Name), append(r.Lines, symbol)
		}
	}
	return r
}

// Grouped returns the lines by their label, each group to be set as one.
func (r bookRule) Grouped() [][]bookLine {
	return gather(r.Lines, func(line bookLine) string { return line.Label })
}

var bookRelations = strings.NewReplacer("<=", "≤", ">=", "≥")

func (r *bookRule) layOutTable() {
	for _, column := range r.Table.Columns {
		heading := column.Name
		if column.Unit != "" {
			heading += " [" + mathml.Unit(column.Unit) + "]"
		}
		if column.By == string(formula.ByLinear) {
			heading += ", interpolated"
		}
		r.Headings = append(r.Headings, heading)
	}
	for _, entries := range r.Table.Rows {
		row := make([]string, len(entries))
		for i, entry := range entries {
			if row[i] = cmp.Or(entry, "–"); r.Table.Columns[i].By == string(formula.ByBand) {
				row[i] = bookRelations.Replace(entry)
			}
		}
		r.Rows = append(r.Rows, row)
	}
}
