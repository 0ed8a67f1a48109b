package paper

import (
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/markdown"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
)

// Markdown writes the document without its figures and signatures.
func Markdown(w io.Writer, d Document) error {
	var chunks []string
	for _, part := range d.Parts {
		chunks = append(chunks, markdownBlocks(Printed(part.Blocks))...)
	}
	_, err := io.WriteString(w, strings.Join(chunks, "\n\n")+"\n")
	return err
}

func markdownBlocks(blocks []Block) (chunks []string) {
	for _, block := range blocks {
		switch b := block.(type) {
		case Heading:
			chunks = append(chunks, strings.Repeat("#", b.Level)+" "+markdown.Escape(b.Text))
		case Banner:
			chunks = append(chunks, "**"+markdown.Escape(b.Title)+".** "+markdown.Escape(b.Text))
		case Notice:
			for _, line := range b {
				chunks = append(chunks, "> "+line.markdown())
			}
		case Paragraph:
			chunks = append(chunks, Line(b).markdown())
		case Facts:
			chunks = append(chunks, strings.TrimPrefix(b.markdown(), "\n"))
		case Figure:
			chunks = append(chunks, markdown.Escape(b.Title)+": see the HTML or PDF report.")
		case Table:
			chunks = append(chunks, b.Trimmed().markdown())
		case Entry:
			chunks = append(chunks, b.Head.markdown()+" → "+b.Result.markdown()+b.Facts.markdown())
		case Fold:
			chunks = append(append(chunks, "#### "+b.Title.markdown()), markdownBlocks(b.Blocks)...)
		}
	}
	return chunks
}

func (f Facts) markdown() string {
	var out strings.Builder
	for _, fact := range f {
		out.WriteString("\n- ")
		if fact.Label != "" {
			out.WriteString(markdown.Escape(fact.Label) + ": ")
		}
		out.WriteString(fact.Line.markdown())
	}
	return out.String()
}

func (t Table) markdown() string {
	headings, rows := make([]string, len(t.Columns)), make([][]string, len(t.Rows))
	for i, column := range t.Columns {
		if headings[i] = column.Title.markdown(); column.Numeric {
			headings[i] = ">" + headings[i]
		}
	}
	for i, row := range t.Rows {
		for _, cell := range row.Cells {
			rows[i] = append(rows[i], cell.markdown())
		}
	}
	return strings.TrimSuffix(markdown.Table(headings, rows), "\n")
}

func (l Line) markdown() string {
	var out strings.Builder
	for _, span := range l {
		text := markdown.Escape(span.Text)
		switch {
		case span.Look == Break:
			text = "<br>"
		case text == "":
		case span.Look == Formula:
			text = markdown.Escape(mathml.Plain(span.Text))
		case span.Look == Name && !strings.ContainsAny(span.Text, `<\`):
			text = markdown.Code(span.Text)
		case span.Look == Strong, span.Look == Outcome && !isCalm(span.Tone):
			text = "**" + text + "**"
		}
		if strings.HasPrefix(span.Text, " ") && !strings.HasSuffix(out.String(), " ") {
			out.WriteByte(' ')
		}
		if out.WriteString(text); text != "" && strings.HasSuffix(span.Text, " ") {
			out.WriteByte(' ')
		}
	}
	return strings.TrimSpace(out.String())
}

func isCalm(tone string) bool { return tone == "pass" || tone == "agrees" || tone == "not_applicable" }
