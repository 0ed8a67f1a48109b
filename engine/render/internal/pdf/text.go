package pdf

import (
	"strings"
	"unicode/utf8"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/paper"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/plot"
)

const (
	leading  = 1.32
	barWidth = 40.0
	nameInk  = colour(0x17508c)
)

// pen is a font in a colour.
type pen struct {
	size   float64
	bold   bool
	colour colour
}

var (
	body  = pen{size: textSize, colour: ink}
	small = pen{size: smallSize, colour: ink}
	label = pen{size: smallSize, colour: muted}
)

func (n pen) lineHeight() float64 { return n.size * leading }

func (n pen) forSpan(span *paper.Span) pen {
	switch span.Look {
	case paper.Strong:
		n.bold = true
	case paper.Muted:
		n.colour = muted
	case paper.Name:
		n.colour = nameInk
	case paper.Outcome:
		n.bold = true
		n.colour, _ = tone(span.Tone)
	}
	return n
}

// fragment is the part of a span that is on one line.
type fragment struct {
	span     *paper.Span
	text     string
	pen      pen
	x, width float64
}

type textLine struct {
	fragments []fragment
	width     float64
	// size is that of the line's own pen, which sets its baseline.
	size float64
}

func (n pen) style() string {
	if n.bold {
		return "B"
	}
	return ""
}

func (p *printer) measure(text string, n pen) float64 {
	width := 0
	for _, r := range text {
		width += p.fonts.advance(r, n.bold)
	}
	return float64(width) * n.size / 1000
}

// words cuts text after each space, and a name also after each of its parts.
func words(text string, isName bool) (all []string) {
	start := 0
	for i, r := range text {
		if r == ' ' || isName && (r == '_' || r == '/' || r == '.' && i > 0 && text[i-1] == ']') {
			all, start = append(all, text[start:i+1]), i+1
		}
	}
	if start < len(text) {
		all = append(all, text[start:])
	}
	return all
}

func (p *printer) wordsOf(span *paper.Span) []string {
	if span.Look == paper.Formula && span.Text != "" {
		return words(p.fonts.printable(mathml.Plain(span.Text)), false)
	}
	return words(p.fonts.printable(span.Text), span.Look == paper.Name)
}

// flow breaks a line of spans into at least one line of the given width.
func (p *printer) flow(spans paper.Line, base pen, width float64) []textLine {
	lines, x := []textLine{{size: base.size}}, 0.0
	turn := func() { lines, x = append(lines, textLine{size: base.size}), 0 }
	put := func(f fragment, visible float64) {
		if x > 0 && x+visible > width+0.01 {
			turn()
		}
		line := &lines[len(lines)-1]
		if last := len(line.fragments) - 1; last >= 0 && line.fragments[last].span == f.span {
			line.fragments[last].text += f.text
			line.fragments[last].width += f.width
		} else {
			f.x = x
			line.fragments = append(line.fragments, f)
		}
		line.width, x = x+visible, x+f.width
	}
	for i := range spans {
		span := &spans[i]
		n := base.forSpan(span)
		switch {
		case span.Look == paper.Break:
			turn()
		case span.Utilisation != nil:
			put(fragment{span: span, width: barWidth}, barWidth)
		case span.Text == "" && span.Anchor != "":
			put(fragment{span: span}, 0)
		}
		for _, word := range p.wordsOf(span) {
			if visible := p.measure(strings.TrimRight(word, " "), n); visible <= width+0.01 {
				put(fragment{span: span, text: word, pen: n, width: p.measure(word, n)}, visible)
				continue
			}
			for ; word != ""; word = word[firstLetter(word):] {
				letter := word[:firstLetter(word)]
				put(fragment{span: span, text: letter, pen: n, width: p.measure(letter, n)}, p.measure(letter, n))
			}
		}
	}
	return lines
}

func firstLetter(text string) int {
	_, size := utf8.DecodeRuneInString(text)
	return size
}

// write puts text with its baseline at y.
func (p *printer) write(text string, n pen, x, y float64) {
	p.SetFont(family, n.style(), n.size)
	// fpdf colours text by the fill unless it sees that the two differ.
	p.SetFillColor(n.colour.rgb())
	p.SetTextColor(n.colour.rgb())
	p.Text(x, y, strings.ReplaceAll(text, "\u00a0", " "))
}

// draw puts a line with its top left corner at x and y.
func (p *printer) draw(line textLine, x, y float64) {
	for _, f := range line.fragments {
		if f.span.Utilisation != nil {
			p.bar(*f.span.Utilisation, x+f.x, y+0.38*line.size)
		} else if f.text != "" {
			p.write(f.text, f.pen, x+f.x, y+line.size)
		}
		if anchor := f.span.Anchor; anchor != "" && !p.placed[anchor] {
			p.placed[anchor] = true
			p.SetLink(p.links[anchor], y, p.PageNo())
		}
		link := p.links[f.span.Link]
		if f.span.Part > 0 {
			link = p.starts[f.span.Part]
		}
		if link != 0 {
			p.Link(x+f.x, y, f.width, line.size*leading, link)
		}
	}
}

// bar draws a utilisation against a tick at 1.
func (p *printer) bar(utilisation, x, y float64) {
	const gap, height, longest = 4.0, 4.5, 1.5
	const one = (barWidth - gap) / longest
	shade := colour(0x7d9fbd)
	if plot.IsOver(utilisation) {
		shade = bad
	}
	p.fill(x+gap, y, one*longest, height, 0xe6eaee)
	p.fill(x+gap, y, one*min(max(utilisation, 0), longest), height, shade)
	p.fill(x+gap+one-0.25, y-1.2, 0.5, height+2.4, ink)
}
