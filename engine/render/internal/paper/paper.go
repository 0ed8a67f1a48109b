// Package paper is a document apart from its medium. A report is composed as
// one once, so that its HTML, PDF and Markdown cannot say different things.
package paper

import (
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Document is what one file holds.
type Document struct {
	Title string
	Parts []Part
}

// Part starts on a new page. Its anchors are its own.
type Part struct {
	// Name and Stamp identify a loose page of the part.
	Name, Stamp string
	Blocks      []Block
}

// Block is one of the types below.
type Block interface{ isBlock() }

type (
	// Heading is of Level 1, which names the part, 2 or 3.
	Heading struct {
		Level int
		Text  string
	}
	// Banner states an outcome. Status is a verdict, a finding or "invalid".
	Banner struct{ Status, Title, Text string }
	// Notice holds things to know before trusting the outcome.
	Notice []Line
	// Paragraph is running text.
	Paragraph Line
	// Facts are labelled lines.
	Facts []Fact
	// Contents stands for the list of the part's headings.
	Contents struct{}
	// Figure is a picture.
	Figure report.Figure
	// Signature leaves room to sign, on paper only.
	Signature struct {
		Statement string
		Roles     []string
	}
	// Table is rows under headings. A column with nothing in it is left out.
	Table struct {
		Columns []Column
		Rows    []Row
	}
	// Entry is a result with its working beneath.
	Entry struct {
		Subject
		Head, Result Line
		Facts        Facts
		// Extra is true for what a screen has room for and paper has not.
		Extra bool
	}
	// Fold is blocks that a screen can hide behind their title.
	Fold struct {
		Title       Line
		Blocks      []Block
		Open, Extra bool
		// Instead is what paper says after the title of an extra, if anything.
		Instead string
	}
)

func (Heading) isBlock()   {}
func (Banner) isBlock()    {}
func (Notice) isBlock()    {}
func (Paragraph) isBlock() {}
func (Facts) isBlock()     {}
func (Contents) isBlock()  {}
func (Figure) isBlock()    {}
func (Signature) isBlock() {}
func (Table) isBlock()     {}
func (Entry) isBlock()     {}
func (Fold) isBlock()      {}

// Fact is a line with its label.
type Fact struct {
	Label string
	Line  Line
	// Extra is as for an Entry.
	Extra bool
}

// With adds a fact, unless it says nothing.
func (f Facts) With(label string, spans ...Span) Facts {
	if Line(spans).IsEmpty() {
		return f
	}
	return append(f, Fact{Label: label, Line: spans})
}

// LabelAt returns the label of a fact, unless it repeats the one before.
func (f Facts) LabelAt(i int) string {
	if i > 0 && f[i-1].Label == f[i].Label {
		return ""
	}
	return f[i].Label
}

// Subject is the input, value or check that something stands for. Status is a check's.
type Subject struct {
	ID     string
	Status report.Status
}

// Column heads a column. Its numbers stand to the right and are never broken.
type Column struct {
	Title   Line
	Numeric bool
	// Percent is the width that the column asks for, so that tables of a kind
	// line up. If any column has one, those without share what is left.
	Percent float64
	// Ruled sets a line between this column and the one before.
	Ruled bool
}

// Columns returns columns by their titles. One that starts with ">" is numeric.
func Columns(titles ...string) []Column {
	columns := make([]Column, len(titles))
	for i, title := range titles {
		title, columns[i].Numeric = strings.CutPrefix(title, ">")
		columns[i].Title = Line{{Text: title}}
	}
	return columns
}

// Sized gives columns their Percent, in order.
func Sized(columns []Column, percents ...float64) []Column {
	for i, percent := range percents {
		columns[i].Percent = percent
	}
	return columns
}

// Add adds a row.
func (t *Table) Add(subject Subject, cells ...Line) { t.Rows = append(t.Rows, Row{subject, cells}) }

// Row is a cell for each column.
type Row struct {
	Subject
	Cells []Line
}

// Trimmed returns the table without its empty columns.
func (t Table) Trimmed() Table {
	out := Table{Rows: make([]Row, len(t.Rows))}
	for i, column := range t.Columns {
		used := false
		for _, row := range t.Rows {
			used = used || !row.Cells[i].IsEmpty()
		}
		if !used {
			continue
		}
		out.Columns = append(out.Columns, column)
		for j, row := range t.Rows {
			out.Rows[j] = Row{row.Subject, append(out.Rows[j].Cells, row.Cells[i])}
		}
	}
	return out
}

// Printed returns the blocks that go on paper, with no fold holding an extra.
func Printed(blocks []Block) (kept []Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case Entry:
			if b.Facts = slices.DeleteFunc(slices.Clone(b.Facts), func(f Fact) bool { return f.Extra }); !b.Extra {
				kept = append(kept, b)
			}
		case Fold:
			if b.Blocks = Printed(b.Blocks); !b.Extra {
				kept = append(kept, b)
			} else if b.Instead != "" {
				kept = append(kept, b.standIn())
			}
		default:
			kept = append(kept, b)
		}
	}
	return kept
}

func (f Fold) standIn() Paragraph {
	return Paragraph(slices.Concat(f.Title, Line{{Text: ": " + f.Instead + "."}}))
}
