package paper

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"html/template"
	"io"
	"strings"
	"unicode"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/frame"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/plot"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

//go:embed paper.css
var style string

// HTML writes the document as one page that needs no other file and no script.
func HTML(w io.Writer, d Document) error {
	if err := (frame.Page{Title: d.Title, Style: template.CSS(style + pageMargins(d.Parts))}).Begin(w); err != nil {
		return err
	}
	for i, part := range d.Parts {
		a := &article{Part: part, index: i, anchors: Anchors(part.Blocks), placed: make(map[string]bool)}
		a.printf("<article id=\"part-%d\">\n", i)
		a.blocks(part.Blocks)
		if _, err := io.WriteString(w, a.out.String()+"</article>\n"); err != nil {
			return err
		}
	}
	return frame.End(w)
}

// pageMargins names each printed page, as the PDF does.
func pageMargins(parts []Part) string {
	var out strings.Builder
	for i, part := range parts {
		fmt.Fprintf(&out, "#part-%d { page: part-%[1]d; }\n@page part-%[1]d { @top-left { content: %s; } @bottom-left { content: %s; } }\n", i, cssString(part.Name), cssString(part.Stamp))
	}
	return out.String()
}

func cssString(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r == ' ' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\%x `, r)
		}
	}
	return `"` + out.String() + `"`
}

// article is a part being written as HTML.
type article struct {
	Part
	index           int
	anchors, placed map[string]bool
	headings        int
	out             strings.Builder
}

// printf takes users' text only after escape.
func (a *article) printf(format string, args ...any) { fmt.Fprintf(&a.out, format, args...) }

func escape(text string) string { return html.EscapeString(strings.ToValidUTF8(text, "\ufffd")) }

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (a *article) blocks(blocks []Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case Heading:
			a.headings++
			a.printf(`<h%d id="part-%d-%d">%s</h%[1]d>`, b.Level, a.index, a.headings, escape(b.Text))
		case Banner:
			a.printf(`<div class="verdict %s"><strong>%s</strong> %s</div>`, escape(b.Status), escape(b.Title), escape(b.Text))
		case Notice:
			a.out.WriteString(`<div class="notice">`)
			for _, line := range b {
				a.printf("<p>%s</p>", a.line(line))
			}
			a.out.WriteString("</div>")
		case Paragraph:
			a.printf("<p>%s</p>", a.line(Line(b)))
		case Facts:
			a.facts(b)
		case Contents:
			a.contents()
		case Figure:
			a.out.WriteString(string(plot.HTML(report.Figure(b))))
		case Signature:
			a.signature(b)
		case Table:
			a.table(b.Trimmed())
		case Entry:
			a.printf(`<div class="entry%s"%s><div class="head"><div>%s</div><div>%s</div></div>`, when(b.Extra, " extra"), b.attributes(), a.line(b.Head), a.line(b.Result))
			a.facts(b.Facts)
			a.out.WriteString("</div>")
		case Fold:
			a.printf("<details%s%s><summary>%s</summary>\n", when(b.Extra, ` class="extra"`), when(b.Open, " open"), a.line(b.Title))
			a.blocks(b.Blocks)
			a.out.WriteString("</details>")
			if b.Extra && b.Instead != "" {
				a.printf(`<p class="instead">%s</p>`, a.line(Line(b.standIn())))
			}
		}
		a.out.WriteByte('\n')
	}
}

func (a *article) facts(facts Facts) {
	a.out.WriteString(`<dl class="facts">`)
	for i, fact := range facts {
		a.printf("<dt%s>%s</dt><dd%[1]s>%[3]s</dd>", when(fact.Extra, ` class="extra"`), escape(facts.LabelAt(i)), a.line(fact.Line))
	}
	a.out.WriteString("</dl>")
}

func (a *article) contents() {
	a.out.WriteString(`<nav aria-label="Contents">`)
	count := 0
	for _, block := range a.Blocks {
		if heading, ok := block.(Heading); ok {
			if count++; heading.Level == 2 {
				a.printf(`<a href="#part-%d-%d">%s</a> `, a.index, count, escape(heading.Text))
			}
		}
	}
	a.out.WriteString("</nav>")
}

func (a *article) signature(s Signature) {
	a.printf(`<div class="signature"><p>%s</p>`, escape(s.Statement))
	for _, role := range s.Roles {
		a.printf(`<div><span>%s: name</span><span>Place and date</span><span>Signature and stamp</span></div>`, escape(role))
	}
	a.out.WriteString("</div>")
}

func (c Column) class() string {
	return cmp.Or(when(c.Numeric, ` class="num"`), when(c.Ruled, ` class="ruled"`))
}

func (a *article) table(t Table) {
	a.out.WriteString(`<div class="wide"><table><thead><tr>`)
	for _, column := range t.Columns {
		width := when(column.Percent > 0, fmt.Sprintf(` style="width:%g%%"`, column.Percent))
		a.printf("<th%s%s>%s</th>", column.class(), width, a.line(column.Title))
	}
	a.out.WriteString("</tr></thead><tbody>\n")
	for _, row := range t.Rows {
		a.printf("<tr%s>", row.attributes())
		for i, cell := range row.Cells {
			a.printf("<td%s>%s</td>", t.Columns[i].class(), a.line(cell))
		}
		a.out.WriteString("</tr>\n")
	}
	a.out.WriteString("</tbody></table></div>")
}
