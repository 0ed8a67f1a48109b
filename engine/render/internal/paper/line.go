package paper

import "slices"

// Line is a run of text.
type Line []Span

// Look is how a span is set.
type Look uint8

// The looks.
const (
	Plain   Look = iota
	Strong       // a result
	Muted        // what can be skipped
	Name         // an id, a file or a digest
	Formula      // Text is in the formula language
	Outcome      // Text in the colour, and with the sign, of Tone
	Bar          // a picture of Utilisation, with no Text
	Break        // a new line
)

// Of returns text in this look.
func (l Look) Of(text string) Span { return Span{Text: text, Look: l} }

// Span is text of one look.
type Span struct {
	Text string
	Look Look
	// Tone is a status, a verdict or a finding.
	Tone        string
	Utilisation *float64
	Subject
	// Anchor names this place, and Link the place that the span leads to.
	// A link to no anchor is plain text.
	Anchor, Link string
	// Links holds the anchors that the names in a formula lead to.
	Links map[string]string
	// Part, if above 0, is the index of the part that the span leads to.
	Part int
	// Tip is shown when the pointer rests on the span.
	Tip string
}

// IsEmpty reports whether the line shows nothing.
func (l Line) IsEmpty() bool {
	return !slices.ContainsFunc(l, func(s Span) bool { return s.Text != "" || s.Utilisation != nil })
}

// Below returns l with a further line, unless that is empty.
func (l Line) Below(spans ...Span) Line {
	switch {
	case Line(spans).IsEmpty():
		return l
	case l.IsEmpty():
		return spans
	}
	return slices.Concat(l, Line{{Look: Break}}, spans)
}

// Anchors returns the anchors that the blocks define.
func Anchors(blocks []Block) map[string]bool {
	anchors := make(map[string]bool)
	eachLine(blocks, func(line Line) {
		for _, span := range line {
			if span.Anchor != "" {
				anchors[span.Anchor] = true
			}
		}
	})
	return anchors
}

// eachLine visits the lines that can hold an anchor.
func eachLine(blocks []Block, visit func(Line)) {
	for _, block := range blocks {
		switch b := block.(type) {
		case Paragraph:
			visit(Line(b))
		case Entry:
			visit(b.Head)
			for _, fact := range b.Facts {
				visit(fact.Line)
			}
		case Fold:
			visit(b.Title)
			eachLine(b.Blocks, visit)
		case Table:
			b = b.Trimmed()
			for _, column := range b.Columns {
				visit(column.Title)
			}
			for _, row := range b.Rows {
				for _, cell := range row.Cells {
					visit(cell)
				}
			}
		}
	}
}
