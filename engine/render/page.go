package render

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// pageWidth is the width of text output, in characters.
const pageWidth = 100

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

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, text)
}

func (p *page) paint(look style, text string) string {
	if !p.Colour || look == plain || text == "" {
		return text
	}
	return "\x1b[" + string(look) + "m" + text + "\x1b[0m"
}

func width(text string) int { return utf8.RuneCountInString(text) }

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
	start := p.paint(label.look, printable(label.text))
	for _, line := range wrap(printable(text), max(pageWidth-width(label.text), 20)) {
		p.out.WriteString(start + p.paint(look, line) + "\n")
		start = strings.Repeat(" ", width(label.text))
	}
}

// wrap breaks a text at spaces, and within a word only if it is too long.
func wrap(text string, limit int) []string {
	var lines []string
	for rest := []rune(strings.TrimSpace(text)); len(rest) > 0; {
		end := len(rest)
		if end > limit {
			for end = limit; end > 0 && rest[end] != ' '; {
				end--
			}
			if end == 0 {
				end = limit
			}
		}
		lines = append(lines, strings.TrimSpace(string(rest[:end])))
		for rest = rest[end:]; len(rest) > 0 && rest[0] == ' '; {
			rest = rest[1:]
		}
	}
	return lines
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
			if w := width(r.cells[i].text); c.most == 0 || w <= c.most {
				widths[i] = max(widths[i], w)
			} else {
				widths[i] = max(widths[i], c.most/2)
			}
		}
		if header.cells = append(header.cells, cell{look: faint}); widths[i] > 0 {
			widths[i], header.cells[i].text = max(widths[i], width(c.title)), c.title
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
		text, start := printable(c.text), edge
		if widths[i] > 0 {
			edge += widths[i] + gap
		}
		if text == "" {
			continue
		}
		if columns[i].right {
			start += max(widths[i]-width(text), 0)
		}
		if used >= start && used > 0 {
			p.blank()
			used = 0
		}
		if start+width(text) > pageWidth && start > pageWidth-24 {
			start = max(pageWidth-width(text), 6) // too little room to wrap in
			if used >= start {
				p.blank()
				used = 0
			}
		}
		for n, line := range wrap(text, pageWidth-start) {
			if n > 0 {
				p.blank()
				used = 0
			}
			p.out.WriteString(strings.Repeat(" ", start-used) + p.paint(c.look, line))
			used = start + width(line)
		}
	}
	if used > 0 {
		p.blank()
	}
}
