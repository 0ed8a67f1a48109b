package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// scheduleWidth is how many characters of a schedule fit across a page.
const scheduleWidth = 104

// schedule is a list as a table, with a row for each item and a column for each field.
type schedule struct {
	list   string
	items  []string
	fields []scheduleField
}

type scheduleField struct {
	name, unit string
	// about is what the field means, and link where it is defined.
	about, link string
	numeric     bool
	cells       map[string]paper.Span
}

func (s *schedule) add(field scheduleField) { s.fields = append(s.fields, field) }

func (field *scheduleField) width() (widest int) {
	for part := range strings.SplitSeq(field.name, "_") {
		widest = max(widest, width(part)+1)
	}
	for _, cell := range field.cells {
		widest = max(widest, width(cell.Text))
	}
	return min(widest, 30) + 3
}

// tables cuts the schedule into tables of like width, each of which fits a page.
func (s *schedule) tables() (blocks []paper.Block) {
	room, all := scheduleWidth, 0
	for _, item := range s.items {
		room = min(room, scheduleWidth-min(width(itemLabel(item)), 24))
	}
	for i := range s.fields {
		all += s.fields[i].width()
	}
	target := all / max((all+room-1)/room, 1)
	for fields := s.fields; len(fields) > 0; {
		end, used := 1, fields[0].width()
		for end < len(fields) && used < target && used+fields[end].width() <= room {
			end, used = end+1, used+fields[end].width()
		}
		blocks, fields = append(blocks, s.table(fields[:end])...), fields[end:]
	}
	return blocks
}

func (s *schedule) table(fields []scheduleField) []paper.Block {
	table := paper.Table{Columns: []paper.Column{{Title: paper.Line{paper.Name.Of(strings.ReplaceAll(strings.ReplaceAll(s.list, "[*].", " / "), "[*]", ""))}}}}
	var key []string
	for _, field := range fields {
		title := paper.Line{{Text: field.name, Look: paper.Name, Tip: cmp.Or(field.about, field.name), Link: field.link}}
		table.Columns = append(table.Columns, paper.Column{Title: title.Below(paper.Plain.Of(mathml.Unit(field.unit))), Numeric: field.numeric})
		if field.about != "" {
			key = append(key, field.name+": "+strings.TrimSuffix(field.about, ".")+".")
		}
	}
	for _, item := range s.items {
		cells := []paper.Line{plainLine(itemLabel(item))}
		for _, field := range fields {
			cells = append(cells, paper.Line{field.cells[item]})
		}
		if slices.ContainsFunc(cells[1:], func(cell paper.Line) bool { return !cell.IsEmpty() }) {
			table.Add(paper.Subject{}, cells...)
		}
	}
	if len(key) == 0 {
		return []paper.Block{table}
	}
	return []paper.Block{table, paper.Paragraph{paper.Muted.Of(strings.Join(key, " "))}}
}

// bareQuantity writes a result without the unit that heads its column.
func bareQuantity(q report.Quantity, digits int) string {
	q.Unit = ""
	return typesetQuantity(q, digits)
}

func resultSchedule(list string, results []*result) *schedule {
	s := &schedule{list: list}
	for _, item := range gather(results, func(r *result) string { return r.item }) {
		s.items = append(s.items, item[0].item)
	}
	for _, alike := range gather(results, func(r *result) string { return r.Rule }) {
		first := alike[0]
		if first.value != nil && s.addParts(alike) {
			continue
		}
		field := scheduleField{name: first.name, about: first.Title, link: ruleAnchor + first.Rule, cells: make(map[string]paper.Span)}
		for _, res := range alike {
			var cell paper.Span
			switch {
			case res.status == report.NotApplicable:
				cell = paper.Muted.Of("–")
			case res.status == "":
				_, isNumber := res.value.Value.Number()
				cell, field.unit, field.numeric = paper.Plain.Of(marked(bareQuantity(res.value.Quantity, digits), res.Working)), res.value.Unit, isNumber
			default:
				cell, field.numeric = outcomeSpan(res.status), field.numeric || res.check != nil
				if res.check != nil && res.check.Utilisation != nil {
					cell.Text, field.unit = cell.Text+"\u00a0"+utilisation(res.check.Utilisation), "utilisation"
				}
				cell.Text = marked(cell.Text, res.Working)
			}
			cell.Subject, cell.Link = res.subject(), res.key()
			field.cells[res.item] = cell
		}
		s.add(field)
	}
	return s
}

// addParts gives each field of a computed record a column, if the values are records.
func (s *schedule) addParts(values []*result) bool {
	sample := slices.IndexFunc(values, func(r *result) bool { return r.value.Items == nil && len(r.value.Parts) > 0 })
	if sample < 0 {
		return false
	}
	for i, part := range values[sample].value.Parts {
		_, isNumber := part.Value.Number()
		field := scheduleField{name: values[0].name + " ." + part.Name, unit: part.Unit, link: ruleAnchor + values[0].Rule, numeric: isNumber, cells: make(map[string]paper.Span)}
		for _, res := range values {
			text := statusWord(res.status)
			if i < len(res.value.Parts) {
				text = marked(bareQuantity(res.value.Parts[i].Quantity, digits), res.Working)
			}
			field.cells[res.item] = paper.Span{Text: text, Subject: res.subject(), Link: res.key()}
		}
		s.add(field)
	}
	return true
}
