package pdf

import (
	"math"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
)

// cell is lines that start at x, or end there if right is true.
type cell struct {
	lines []textLine
	x     float64
	right bool
}

func (c cell) height() (height float64) {
	for _, line := range c.lines {
		height += line.size * leading
	}
	return height
}

func (c cell) width() (width float64) {
	for _, line := range c.lines {
		width = max(width, line.width)
	}
	return width
}

func heightOf(rows [][]cell) (height float64) {
	for _, row := range rows {
		tallest := 0.0
		for _, c := range row {
			tallest = max(tallest, c.height())
		}
		height += tallest
	}
	return height
}

func (p *printer) rows(rows [][]cell) {
	for _, row := range rows {
		p.row(row...)
	}
}

// row draws cells side by side, line by line, so that it can run over a page.
func (p *printer) row(cells ...cell) {
	for i := 0; ; i++ {
		height := 0.0
		for _, c := range cells {
			if i < len(c.lines) {
				height = max(height, c.lines[i].size*leading)
			}
		}
		if height == 0 {
			return
		}
		p.need(height)
		for _, c := range cells {
			if i < len(c.lines) && c.right {
				p.draw(c.lines[i], c.x-c.lines[i].width, p.y)
			} else if i < len(c.lines) {
				p.draw(c.lines[i], c.x, p.y)
			}
		}
		p.y += height
	}
}

const gutter, padding = 8.0, 1.6

func (p *printer) table(t paper.Table) {
	widths := p.columnWidths(t)
	set := func(lines []paper.Line, n pen) []cell {
		cells, x := make([]cell, len(lines)), p.left
		for i, line := range lines {
			if cells[i] = (cell{p.flow(line, n, widths[i]), x, t.Columns[i].Numeric}); cells[i].right {
				cells[i].x += widths[i]
			}
			x += widths[i] + gutter
		}
		return cells
	}
	ruled := func(cells []cell, c colour) {
		p.y += padding
		p.row(cells...)
		p.y += padding + 0.6
		p.rule(p.y, c)
		height := min(heightOf([][]cell{cells})+2*padding+0.6, p.y-topEdge)
		for i, column := range t.Columns {
			if column.Ruled {
				p.fill(cells[i].x-gutter/2, p.y-height, 0.6, height, ink)
			}
		}
	}
	var titles []paper.Line
	for _, column := range t.Columns {
		titles = append(titles, column.Title)
	}
	head := set(titles, label)
	for i, row := range t.Rows {
		rows := [][]cell{set(row.Cells, small)}
		if i == 0 {
			rows = append(rows, head)
		}
		// Neither the first row nor the last is left alone on a page.
		if i+1 < len(t.Rows) && (i == 0 || i == len(t.Rows)-2) {
			rows = append(rows, set(t.Rows[i+1].Cells, small))
		}
		if turned := p.need(heightOf(rows) + 2.5*padding*float64(len(rows))); turned || i == 0 {
			ruled(head, muted)
		}
		ruled(rows[0], hairline)
	}
	p.y += 6
}

// columnWidths gives each column room for its longest word, and shares the
// rest out by how much more each could use.
func (p *printer) columnWidths(t paper.Table) []float64 {
	count := len(t.Columns)
	room := p.width() - gutter*float64(count-1)
	least, most := make([]float64, count), make([]float64, count)
	var allLeast, allMost float64
	for i, column := range t.Columns {
		least[i] = p.longestWord(column.Title)
		most[i] = cell{lines: p.flow(column.Title, label, math.Inf(1))}.width()
		for _, row := range t.Rows {
			whole := cell{lines: p.flow(row.Cells[i], small, math.Inf(1))}.width()
			if most[i] = max(most[i], min(whole, room)); column.Numeric || whole < room/8 && column.Percent == 0 {
				least[i] = max(least[i], whole)
			}
			least[i] = max(least[i], p.longestWord(row.Cells[i]))
		}
		least[i] = min(least[i], room/3)
		most[i] = max(most[i], least[i])
		allLeast, allMost = allLeast+least[i], allMost+most[i]
	}
	if widths := askedWidths(t.Columns, least, room); widths != nil {
		return widths
	}
	widths := make([]float64, count)
	for i := range widths {
		switch {
		case allMost <= room:
			widths[i] = most[i] * room / allMost
		case allLeast >= room:
			widths[i] = least[i] * room / allLeast
		default:
			widths[i] = least[i] + (most[i]-least[i])*(room-allLeast)/(allMost-allLeast)
		}
	}
	return widths
}

// askedWidths returns the widths that the columns ask for, or nil if they ask
// for none or leave too little for the others.
func askedWidths(columns []paper.Column, least []float64, room float64) []float64 {
	widths, left := make([]float64, len(columns)), room
	var others []int
	for i, column := range columns {
		if column.Percent == 0 {
			others = append(others, i)
			continue
		}
		widths[i] = max(least[i], room*column.Percent/100)
		left -= widths[i]
	}
	for _, i := range others {
		if widths[i] = left / float64(len(others)); widths[i] < least[i] || len(others) == len(columns) {
			return nil
		}
	}
	return widths
}

func (p *printer) longestWord(line paper.Line) (width float64) {
	for i := range line {
		for _, word := range p.wordsOf(&line[i]) {
			width = max(width, p.measure(strings.TrimRight(word, " "), small.forSpan(&line[i])))
		}
	}
	return width
}
