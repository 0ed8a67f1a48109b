package rulebook

import (
	"fmt"
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/markdown"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
)

func (b Book) Markdown(w io.Writer) error {
	var out strings.Builder
	fmt.Fprintf(&out, "# %s\n\n", markdown.Escape(b.Title))
	for _, fact := range b.Facts {
		fmt.Fprintf(&out, "- %s: %s\n", fact[0], markdown.Escape(fact[1]))
	}
	var sources, inputs [][]string
	for _, s := range b.Sources {
		sources = append(sources, []string{markdown.Code(s.Name), markdown.Escape(strings.TrimSpace(s.Title + " " + s.URL)), string(s.Basis)})
	}
	for _, input := range b.Flat {
		inputs = append(inputs, []string{markdown.Code(input.Name), markdown.Escape(input.Help), markdown.Escape(input.Expects)})
	}
	out.WriteString("\n## Sources\n\n" + markdown.Table([]string{"Source", "Document", "Basis"}, sources))
	out.WriteString("\n## Inputs\n\n" + markdown.Table([]string{"Input", "Meaning", "Takes"}, inputs))
	for _, chapter := range b.Chapters {
		fmt.Fprintf(&out, "\n## %s\n", markdown.Escape(chapter.Title))
		for _, rule := range chapter.Rules {
			rule.markdown(&out)
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func (r Rule) markdown(out *strings.Builder) {
	about := strings.TrimSuffix(r.Role+" · "+markdown.Escape(r.Citation), " · ")
	fmt.Fprintf(out, "\n### %s\n\n%s · %s\n\n", markdown.Escape(r.Heading), markdown.Code(r.ID), about)
	if r.Note != "" {
		out.WriteString(markdown.Escape(r.Note) + "\n\n")
	}
	for _, line := range r.Lines {
		text := mathml.Plain(line.Formula)
		if line.Name != "" {
			text = mathml.Plain(line.Name) + " = " + text
		}
		out.WriteString(strings.TrimSpace(fmt.Sprintf("- %s %s %s", line.Label, markdown.Code(text), markdown.Escape(line.Remark))) + "\n")
	}
	if r.Table == nil {
		return
	}
	escaped := make([][]string, len(r.Rows)+1)
	for i, row := range append([][]string{r.Headings}, r.Rows...) {
		for _, entry := range row {
			escaped[i] = append(escaped[i], markdown.Escape(entry))
		}
	}
	out.WriteString(markdown.Table(escaped[0], escaped[1:]))
}
