package render

import (
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// style is a terminal's code for a look; "" is plain.
type style string

const (
	plain  style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
)

var (
	verdictStyles = map[report.Verdict]style{report.Compliant: "1;32", report.NonCompliant: red, report.Incomplete: "1;33"}
	statusStyles  = map[report.Status]style{report.Pass: green, report.Fail: red, report.Error: red, report.Missing: yellow, report.Waived: yellow, report.NotApplicable: faint}
)

// page builds text for a terminal. All that it is given stays text: control
// characters never reach the terminal.
type page struct {
	Options
	out strings.Builder
}

func (p *page) writeTo(w io.Writer) error {
	_, err := io.WriteString(w, p.out.String())
	return err
}

func (p *page) paint(look style, text string) string {
	if !p.Colour || look == plain || text == "" {
		return text
	}
	return "\x1b[" + string(look) + "m" + text + "\x1b[0m"
}

func (p *page) blank() { p.out.WriteByte('\n') }

func (p *page) heading(text string) {
	p.blank()
	p.say(0, bold, text)
}

// say writes a paragraph at an indent.
func (p *page) say(indent int, look style, text string) {
	p.lead(cell{text: strings.Repeat(" ", indent)}, look, text)
}

// lead writes a paragraph that hangs from a label.
func (p *page) lead(label cell, look style, text string) {
	start := p.paint(label.look, wording.Printable(label.text))
	for _, line := range wording.Wrap(wording.Printable(text), max(wording.PageWidth-wording.Width(label.text), 20)) {
		p.out.WriteString(start + p.paint(look, line) + "\n")
		start = strings.Repeat(" ", wording.Width(label.text))
	}
}

// cell is a piece of a table's row.
type cell struct {
	text string
	look style
}

// column is a table's column. A cell wider than most takes a line of its own.
type column struct {
	title string
	right bool
	most  int
}

// row is a table's row, with a heading above it and paragraphs beneath.
type row struct {
	heading string
	cells   []cell
	notes   []string
}

// table writes rows in columns. The last column wraps, and empty ones are left out.
func (p *page) table(columns []column, rows []row) {
	widths, header := make([]int, len(columns)), row{}
	for i, c := range columns {
		for _, r := range rows {
			if w := wording.Width(r.cells[i].text); c.most == 0 || w <= c.most {
				widths[i] = max(widths[i], w)
			} else {
				widths[i] = max(widths[i], c.most/2)
			}
		}
		if header.cells = append(header.cells, cell{look: faint}); widths[i] > 0 {
			widths[i], header.cells[i].text = max(widths[i], wording.Width(c.title)), c.title
		}
	}
	for _, r := range append([]row{header}, rows...) {
		p.say(2, faint, r.heading)
		p.row(columns, widths, r.cells)
		for _, note := range r.notes {
			p.say(6, plain, note)
		}
	}
}

func (p *page) row(columns []column, widths []int, cells []cell) {
	const gap = 2
	used, edge := 0, gap // characters on this line, and where the next column starts
	for i, c := range cells {
		text, start := wording.Printable(c.text), edge
		if widths[i] > 0 {
			edge += widths[i] + gap
		}
		if text == "" {
			continue
		}
		if columns[i].right {
			start += max(widths[i]-wording.Width(text), 0)
		}
		if used >= start && used > 0 {
			p.blank()
			used = 0
		}
		if start+wording.Width(text) > wording.PageWidth && start > wording.PageWidth-24 {
			start = max(wording.PageWidth-wording.Width(text), 6) // too little room to wrap in
			if used >= start {
				p.blank()
				used = 0
			}
		}
		for n, line := range wording.Wrap(text, wording.PageWidth-start) {
			if n > 0 {
				p.blank()
				used = 0
			}
			p.out.WriteString(strings.Repeat(" ", start-used) + p.paint(c.look, line))
			used = start + wording.Width(line)
		}
	}
	if used > 0 {
		p.blank()
	}
}
