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

func (f *filing) inputs() {
	if len(f.Inputs) == 0 {
		return
	}
	f.section("Inputs")
	table := paper.Table{Columns: paper.Columns("Input", ">Value", "What it is", "Given at")}
	var schedules []paper.Block
	for _, inputs := range rulebook.Gather(f.Inputs, func(in report.Input) string { item, _ := splitItem(in.ID); return patternOf(item) }) {
		items := rulebook.Gather(inputs, func(in report.Input) string { item, _ := splitItem(in.ID); return item })
		if len(items) > 1 {
			schedules = append(schedules, inputSchedule(inputs, items).tables()...)
			continue
		}
		for _, in := range inputs {
			value, about := typesetQuantity(in.Quantity, wording.InputDigits), plainLine(in.Help)
			if wording.Width(value) > longestResult/2 {
				value, about = "", paper.Line{paper.Strong.Of(value)}.Below(about...)
			}
			table.Add(paper.Subject{ID: in.ID}, paper.Line{{Text: in.ID, Look: paper.Name, Anchor: in.ID}},
				plainLine(value+assumedMark(in)), about, paper.Line{paper.Muted.Of(inputPlace(in))})
		}
	}
	if len(table.Rows) > 0 {
		f.add(table)
	}
	f.add(schedules...)
}

func assumedMark(in report.Input) string {
	if in.Assumed == "" {
		return ""
	}
	return "\u00a0" + wording.AssumedSign
}

func inputPlace(in report.Input) string {
	if in.Default {
		return "default"
	}
	return in.At
}

func inputSchedule(inputs []report.Input, items [][]report.Input) *schedule {
	first, _ := splitItem(inputs[0].ID)
	s := &schedule{list: patternOf(first)}
	places := scheduleField{name: "given at", cells: make(map[string]paper.Span)}
	for _, fields := range items {
		item, _ := splitItem(fields[0].ID)
		s.items = append(s.items, item)
		given := max(slices.IndexFunc(fields, func(in report.Input) bool { return !in.Default }), 0)
		places.cells[item] = paper.Muted.Of(inputPlace(fields[given]))
	}
	for _, alike := range rulebook.Gather(inputs, func(in report.Input) string { return patternOf(in.ID) }) {
		_, name := splitItem(alike[0].ID)
		_, isNumber := alike[0].Value.Number()
		field := scheduleField{name: cmp.Or(name, "value"), unit: alike[0].Unit, about: alike[0].Help, numeric: isNumber, cells: make(map[string]paper.Span)}
		for _, in := range alike {
			item, _ := splitItem(in.ID)
			cell := paper.Span{Text: bareQuantity(in.Quantity, wording.InputDigits) + assumedMark(in), Subject: paper.Subject{ID: in.ID}, Anchor: in.ID, Tip: inputPlace(in)}
			if in.Default {
				cell.Text, cell.Look = "("+cell.Text+")", paper.Muted
			}
			field.cells[item] = cell
		}
		if slices.ContainsFunc(alike, func(in report.Input) bool { return in.Default }) {
			field.about = strings.TrimSuffix(field.about, ".") + " (the default is in brackets)"
		}
		if name != "id" { // it heads the row
			s.add(field)
		}
	}
	s.add(places)
	return s
}
