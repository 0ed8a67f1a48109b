package filing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/rulebook"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// scheduleWidth is how many characters of a schedule fit across a page.
const scheduleWidth = 122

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
		widest = max(widest, wording.Width(part)+1)
	}
	for _, cell := range field.cells {
		widest = max(widest, wording.Width(cell.Text))
	}
	return min(widest, 30) + 3
}

// liftSigns takes off the cells, and returns, the signs that all of them have.
func (field *scheduleField) liftSigns() string {
	for _, common := range []string{wording.RestsOnSign + wording.AssumedSign, wording.RestsOnSign, wording.AssumedSign} {
		common, all := "\u00a0"+common, len(field.cells) > 0
		for _, cell := range field.cells {
			all = all && strings.HasSuffix(cell.Text, common)
		}
		if all {
			for item, cell := range field.cells {
				cell.Text = strings.TrimSuffix(cell.Text, common)
				field.cells[item] = cell
			}
			return common
		}
	}
	return ""
}

func (s *schedule) labelWidth() (widest int) {
	for _, item := range s.items {
		widest = max(widest, wording.Width(itemLabel(item)))
	}
	return min(widest, 24)
}

// abreast sets a long, narrow table in as many runs side by side as fit a page.
func abreast(table paper.Table, width int) paper.Table {
	const shortestRun, mostRuns = 6, 4
	runs := min(scheduleWidth/width, len(table.Rows)/shortestRun, mostRuns)
	if runs < 2 {
		return table
	}
	length := (len(table.Rows) + runs - 1) / runs
	out := paper.Table{Columns: slices.Repeat(table.Columns, runs), Rows: make([]paper.Row, length)}
	for run := 1; run < runs; run++ {
		out.Columns[run*len(table.Columns)].Ruled = true
	}
	for i := range length * runs {
		cells := make([]paper.Line, len(table.Columns))
		if i < len(table.Rows) {
			cells = table.Rows[i].Cells
		}
		out.Rows[i%length].Cells = append(out.Rows[i%length].Cells, cells...)
	}
	return out
}

// tables cuts the schedule into tables of like width, each of which fits a page.
func (s *schedule) tables() (blocks []paper.Block) {
	room, all := scheduleWidth-s.labelWidth(), 0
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
	across := max(s.labelWidth(), 8) + 3
	for _, field := range fields {
		across += field.width()
		title := paper.Line{{Text: field.name, Look: paper.Name, Tip: cmp.Or(field.about, field.name), Link: field.link}}
		unit := strings.TrimPrefix(mathml.Unit(field.unit)+field.liftSigns(), "\u00a0")
		table.Columns = append(table.Columns, paper.Column{Title: title.Below(paper.Plain.Of(unit)), Numeric: field.numeric})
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
	if table = abreast(table, across); len(key) == 0 {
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
	for _, item := range rulebook.Gather(results, func(r *result) string { return r.item }) {
		s.items = append(s.items, item[0].item)
	}
	for _, alike := range rulebook.Gather(results, func(r *result) string { return r.Rule }) {
		first := alike[0]
		if !slices.ContainsFunc(alike, fillsCell) || first.value != nil && s.addParts(alike) {
			continue
		}
		field := scheduleField{name: first.name, about: first.Title, link: ruleAnchor + first.Rule, cells: make(map[string]paper.Span)}
		for _, res := range alike {
			var cell paper.Span
			switch res.status {
			case report.NotApplicable:
				cell = paper.Muted.Of("–")
			case "":
				_, isNumber := res.value.Value.Number()
				cell, field.unit, field.numeric = paper.Plain.Of(marked(bareQuantity(res.value.Quantity, wording.Digits), res.Working)), res.value.Unit, isNumber
			default:
				cell, field.numeric = outcomeSpan(res.status), field.numeric || res.check != nil
				if res.check != nil {
					cell = statusSpan(res.check)
				}
				if res.check != nil && res.check.Utilisation != nil {
					cell.Text, field.unit = cell.Text+"\u00a0"+wording.Utilisation(res.check.Utilisation), "utilisation"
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

// fillsCell is false for what does not apply, and for a value that only gathers items.
func fillsCell(r *result) bool {
	if r.status != "" {
		return r.status != report.NotApplicable
	}
	text := wording.Quantity(r.value.Quantity, wording.Digits)
	return text != "" && (r.value.Items == nil || text != wording.Plural(*r.value.Items, "item"))
}

// addParts gives each field of a computed record a column, if the values are records.
func (s *schedule) addParts(values []*result) bool {
	sample := slices.IndexFunc(values, func(r *result) bool { return r.value.Items == nil && len(r.value.Parts) > 0 })
	if sample < 0 {
		return false
	}
	for i, part := range values[sample].value.Parts {
		if part.Name == "id" { // it heads the row
			continue
		}
		_, isNumber := part.Value.Number()
		field := scheduleField{name: values[0].name + " ." + part.Name, unit: part.Unit, link: ruleAnchor + values[0].Rule, numeric: isNumber, cells: make(map[string]paper.Span)}
		for _, res := range values {
			text := wording.StatusWord(res.status)
			if i < len(res.value.Parts) {
				text = marked(bareQuantity(res.value.Parts[i].Quantity, wording.Digits), res.Working)
			}
			field.cells[res.item] = paper.Span{Text: text, Subject: res.subject(), Link: res.key()}
		}
		s.add(field)
	}
	return true
}
