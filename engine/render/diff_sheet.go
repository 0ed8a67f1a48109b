package render

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/frame"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/markdown"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// changeSheet is a page of changes apart from its format: a headline, some
// facts and tables. Text, Markdown and HTML are all drawn from it.
type changeSheet struct {
	Title, Headline string
	// Tone is the verdict whose colour the headline takes, if any.
	Tone    report.Verdict
	Facts   [][2]string
	Notices []string
	Tables  []changeTable
	Footer  string
}

type changeTable struct {
	Title, Lead string
	Columns     []changeColumn
	Rows        []changeRow
}

type changeColumn struct {
	Title string
	// IsID columns are set as code, and IsNumber columns flush right.
	IsID, IsNumber bool
}

type changeRow struct {
	Cells []changeCell
	// Anchor lets a cause link to the row.
	Anchor  string
	Note    string
	Because []because
	// Lines are those of a rule that went or came.
	Lines []ruleLine
}

// changeCell is a text, with a status before it and a bar after it if it has them.
type changeCell struct {
	Status, Text string
	Bar          *float64
}

func (c changeCell) String() string {
	return strings.TrimSpace(strings.NewReplacer("non_", "non-", "_", " ").Replace(c.Status) + " " + c.Text)
}

// because is a cause with a few words on how it changed. Without an ID it
// counts the causes that are left out.
type because struct{ ID, How, Anchor string }

type ruleLine struct{ Sign, Label, Text string }

// IsFormula reports whether the line can be typeset.
func (l ruleLine) IsFormula() bool {
	return l.Label == "formula" || l.Label == "require" || l.Label == "when"
}

func (l ruleLine) String() string { return l.Sign + " " + l.Label + ": " + l.Text }

func (s *changeSheet) add(table changeTable) {
	if len(table.Rows) > 0 || table.Lead != "" {
		s.Tables = append(s.Tables, table)
	}
}

var (
	//go:embed diff.html
	changeMarkup string
	//go:embed diff.css
	changeStyle    string
	changeTemplate = frame.Template(changeMarkup, nil)
)

func (s *changeSheet) write(w io.Writer, format Format, options Options) error {
	switch format {
	case Text:
		return s.text(w, options)
	case Markdown:
		return s.markdown(w)
	case HTML:
		return frame.Write(w, frame.Page{Title: s.Title, Style: template.CSS(changeStyle)}, changeTemplate(), s)
	}
	return fmt.Errorf("changes cannot be written as %q", format)
}

func (r changeRow) causes(id, words func(string) string) string {
	parts := make([]string, len(r.Because))
	for i, cause := range r.Because {
		if parts[i] = id(cause.ID); cause.ID == "" {
			parts[i] = words(cause.How)
		} else if cause.How != "" {
			parts[i] += " (" + words(cause.How) + ")"
		}
	}
	return strings.Join(parts, ", ")
}

func (s *changeSheet) text(w io.Writer, options Options) error {
	p := &page{Options: options}
	p.say(0, bold, s.Title)
	p.say(0, verdictStyles[s.Tone], s.Headline)
	for _, fact := range s.Facts {
		p.lead(cell{fmt.Sprintf("%-8s", fact[0]), faint}, plain, fact[1])
	}
	for _, notice := range s.Notices {
		p.lead(cell{"Note    ", yellow}, plain, notice)
	}
	for _, table := range s.Tables {
		p.heading(table.Title)
		p.say(2, plain, table.Lead)
		table.text(p)
	}
	if s.Footer != "" {
		p.blank()
		p.say(0, faint, s.Footer)
	}
	return p.writeTo(w)
}

func (t changeTable) text(p *page) {
	columns, rows := make([]column, len(t.Columns)), make([]row, len(t.Rows))
	for i, c := range t.Columns {
		if columns[i] = (column{title: c.Title, right: c.IsNumber, most: 26}); c.IsID {
			columns[i].most = 38
		}
	}
	for i, r := range t.Rows {
		for _, c := range r.Cells {
			rows[i].cells = append(rows[i].cells, cell{c.String(), statusStyles[report.Status(c.Status)] + verdictStyles[report.Verdict(c.Status)]})
		}
		if rows[i].notes = []string{r.Note}; len(r.Because) > 0 {
			rows[i].notes = append(rows[i].notes, "because "+r.causes(strings.Clone, strings.Clone))
		}
		for _, line := range r.Lines {
			rows[i].notes = append(rows[i].notes, line.String())
		}
	}
	p.table(columns, rows)
}

func (s *changeSheet) markdown(w io.Writer) error {
	var out strings.Builder
	fmt.Fprintf(&out, "# %s\n\n**%s**\n\n", markdown.Escape(s.Title), markdown.Escape(s.Headline))
	for _, fact := range s.Facts {
		fmt.Fprintf(&out, "- %s: %s\n", fact[0], markdown.Escape(fact[1]))
	}
	for _, notice := range s.Notices {
		fmt.Fprintf(&out, "\n> %s\n", markdown.Escape(notice))
	}
	for _, table := range s.Tables {
		if fmt.Fprintf(&out, "\n## %s\n", markdown.Escape(table.Title)); table.Lead != "" {
			fmt.Fprintf(&out, "\n%s\n", markdown.Escape(table.Lead))
		}
		if len(table.Rows) > 0 {
			out.WriteString("\n" + table.markdown())
		}
	}
	if s.Footer != "" {
		fmt.Fprintf(&out, "\n%s\n", markdown.Escape(s.Footer))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// markdown puts what lies beneath a row in a last column.
func (t changeTable) markdown() string {
	var headings []string
	for _, c := range t.Columns {
		headings = append(headings, map[bool]string{true: ">"}[c.IsNumber]+c.Title)
	}
	rows, beneath := make([][]string, len(t.Rows)), make([]string, len(t.Rows))
	for i, r := range t.Rows {
		for j, c := range r.Cells {
			write := markdown.Escape
			if t.Columns[j].IsID {
				write = markdown.Code
			}
			rows[i] = append(rows[i], write(c.String()))
		}
		lines := []string{markdown.Escape(r.Note)}
		if len(r.Because) > 0 {
			lines = append(lines, "because "+r.causes(markdown.Code, markdown.Escape))
		}
		for _, line := range r.Lines {
			lines = append(lines, markdown.Code(line.String()))
		}
		beneath[i] = strings.TrimPrefix(strings.Join(lines, "<br>"), "<br>")
	}
	if slices.Max(beneath) != "" {
		headings = append(headings, "what and why")
		for i := range rows {
			rows[i] = append(rows[i], beneath[i])
		}
	}
	return markdown.Table(headings, rows)
}
