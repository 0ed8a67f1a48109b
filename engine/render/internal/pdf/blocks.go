package pdf

import (
	"strconv"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/plot"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

func (p *printer) width() float64 { return rightEdge - p.left }

func (p *printer) blocks(blocks []paper.Block) {
	for i, block := range blocks {
		switch b := block.(type) {
		case paper.Heading:
			p.heading(b, p.opening(blocks[i+1:]))
		case paper.Banner:
			colour, _ := tone(b.Status)
			size := 13.0
			if i > 0 && isBanner(blocks[i-1]) {
				size = 10 // the first is the verdict
			}
			title := p.flow(paper.Line{{Text: b.Title}}, pen{size, true, colour}, p.width()-24)
			p.box(b.Status, 6, append(title, p.flow(paper.Line{{Text: b.Text}}, body, p.width()-24)...))
		case paper.Notice:
			var lines []textLine
			for _, line := range b {
				lines = append(lines, p.flow(line, small, p.width()-18)...)
			}
			p.box("", 3, lines)
		case paper.Paragraph:
			p.y += 2
			p.row(cell{lines: p.flow(paper.Line(b), small, p.width()), x: p.left})
			p.y += 3
		case paper.Facts:
			p.y += 3
			p.rows(p.facts(b, body, 72))
			p.y += 3
		case paper.Contents:
			p.reserveContents(blocks)
		case paper.Figure:
			p.figure(report.Figure(b))
		case paper.Signature:
			p.signature(b)
		case paper.Table:
			p.table(b.Trimmed())
		case paper.Entry:
			p.entry(b)
		case paper.Fold:
			p.fold(b)
		}
	}
}

func isBanner(block paper.Block) bool {
	_, is := block.(paper.Banner)
	return is
}

// opening returns the room that the start of some blocks needs under a heading.
func (p *printer) opening(blocks []paper.Block) float64 {
	if len(blocks) == 0 {
		return 0
	}
	switch b := blocks[0].(type) {
	case paper.Heading, paper.Paragraph:
		return 32 + p.opening(blocks[1:])
	case paper.Fold:
		return 24 + p.opening(b.Blocks)
	case paper.Figure:
		return 48 + plot.Lay(report.Figure(b)).Height*figureScale
	case paper.Table:
		return 84
	case paper.Entry:
		return min(6+heightOf(p.entryRows(b)), pageHeight/4)
	}
	return 64
}

func (p *printer) heading(h paper.Heading, following float64) {
	n := pen{[]float64{15, 11.5, 9.5}[h.Level-1], true, ink}
	if p.need(3*n.size + following); p.y > topEdge {
		p.y += []float64{0, 15, 9}[h.Level-1]
	}
	p.SetFont(family, "", textSize) // a bookmark is encoded as the font in use is
	p.Bookmark(p.fonts.printable(h.Text), h.Level-1, p.y)
	if h.Level == 2 {
		p.sections = append(p.sections, section{h.Text, spot{p.PageNo(), p.y}})
	}
	p.row(cell{lines: p.flow(paper.Line{{Text: h.Text}}, n, p.width()), x: p.left})
	if p.y += 2; h.Level == 2 {
		p.rule(p.y, ink)
		p.y += 3
	}
}

// box sets lines on a tinted ground, with a stripe and a margin of one width.
func (p *printer) box(status string, margin float64, lines []textLine) {
	stripe, ground := tone(status)
	content := cell{lines: lines, x: p.left + 2*margin + 3}
	height := content.height() + 2*margin
	p.y += 3
	p.need(height)
	height = min(height, bottomEdge-p.y)
	p.fill(p.left, p.y, p.width(), height, ground)
	p.fill(p.left, p.y, margin, height, stripe)
	p.y += margin - 0.5
	p.row(content)
	p.y += margin + 1.5
}

func (p *printer) facts(facts paper.Facts, n pen, indent float64) (rows [][]cell) {
	for i, fact := range facts {
		rows = append(rows, []cell{
			{lines: p.flow(paper.Line{{Text: facts.LabelAt(i), Look: paper.Muted}}, n, indent-4), x: p.left},
			{lines: p.flow(fact.Line, n, p.width()-indent), x: p.left + indent},
		})
	}
	return rows
}

func (p *printer) entryRows(e paper.Entry) [][]cell {
	result := cell{lines: p.flow(e.Result, body, 0.42*p.width()), x: rightEdge, right: true}
	head := cell{lines: p.flow(e.Head, body, p.width()-result.width()-14), x: p.left}
	p.left += 8
	defer func() { p.left -= 8 }()
	return append([][]cell{{head, result}}, p.facts(e.Facts, small, 48)...)
}

func (p *printer) entry(e paper.Entry) {
	rows := p.entryRows(e)
	p.need(heightOf(rows) + 5)
	p.y += 2
	p.rows(rows)
	p.y += 3
	p.rule(p.y, hairline)
}

func (p *printer) fold(f paper.Fold) {
	title := cell{lines: p.flow(f.Title, body, p.width()-8), x: p.left + 4}
	p.need(title.height() + 10 + p.opening(f.Blocks))
	p.y += 5
	p.fill(p.left, p.y, p.width(), title.height()+3, wash)
	p.y++
	p.row(title)
	p.y += 3
	p.left += 8
	p.blocks(f.Blocks)
	p.left -= 8
}

func (p *printer) signature(s paper.Signature) {
	const room, margin = 34.0, 9.0
	statement := cell{lines: p.flow(paper.Line{{Text: s.Statement}}, small, p.width()-2*margin), x: p.left + margin}
	height := statement.height() + room*float64(len(s.Roles)) + 2*margin
	p.y += 12
	p.need(height)
	p.SetDrawColor(ink.rgb())
	p.SetLineWidth(0.6)
	p.Rect(p.left, p.y, p.width(), height, "D")
	p.y += margin - 2
	p.row(statement)
	third := (p.width() - margin) / 3
	for _, role := range s.Roles {
		p.y += room
		for i, caption := range []string{role + ": name", "Place and date", "Signature and stamp"} {
			x := p.left + margin + float64(i)*third
			p.fill(x, p.y-7, third-margin, 0.4, ink)
			p.write(caption, label, x, p.y+2)
		}
	}
	p.y += margin + 4
}

type section struct {
	title string
	spot
}

const contentsColumns = 3

// reserveContents leaves room for the list, whose page numbers are not yet known.
func (p *printer) reserveContents(blocks []paper.Block) {
	count := 0
	for _, block := range blocks {
		if heading, ok := block.(paper.Heading); ok && heading.Level == 2 {
			count++
		}
	}
	height := float64((count+contentsColumns-1)/contentsColumns) * small.lineHeight()
	p.need(height + 12)
	p.rule(p.y+3, hairline)
	p.contents, p.y = spot{p.PageNo(), p.y + 6}, p.y+height+10
	p.rule(p.y, hairline)
}

func (p *printer) listContents() {
	if p.contents.page == 0 {
		return
	}
	const gutter = 24.0
	last, rows, across := p.PageNo(), (len(p.sections)+contentsColumns-1)/contentsColumns, (p.width()+gutter)/contentsColumns
	p.SetPage(p.contents.page)
	for i, s := range p.sections {
		x, y, number := p.left+float64(i/rows)*across, p.contents.y+float64(i%rows)*small.lineHeight(), strconv.Itoa(s.page)
		p.write(s.title, small, x, y+small.size)
		p.write(number, label, x+across-gutter-p.measure(number, label), y+small.size)
		link := p.AddLink()
		p.SetLink(link, s.y, s.page)
		p.Link(x, y, across-gutter, small.lineHeight(), link)
	}
	p.SetPage(last)
}
