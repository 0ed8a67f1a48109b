package rulebook

import (
	_ "embed"
	"html/template"
	"io"
	"net/url"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/frame"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

//go:embed book.html
var bookBody string

var bookTemplate = frame.Template(bookBody, nil)

const bookStyle = `article { margin: 1.3rem 0; break-inside: avoid-page; }
article h3 { margin: 0; }
article table { width: auto; min-width: 18rem; }
article .facts { grid-template-columns: 5.5rem minmax(0, 1fr); align-items: baseline; margin: .4rem 0; }
article td, article th { padding-right: 1.6rem; }
.source, .remark { white-space: nowrap; }
.remark { margin-left: .3em; }
.line + .line { margin-left: .6em; }
@media print { article { margin: .8rem 0; } }
.provisional { color: var(--open); font-weight: 600; }
`

func (b Book) HTML(w io.Writer) error {
	return frame.Write(w, frame.Page{Title: b.Title, Style: bookStyle}, bookTemplate(), b)
}

// Anchor names the place of an input or rule. A check may have an input's id.
func (Book) Anchor(kind report.RuleKind, id string) string {
	if kind == report.CheckRule {
		return "check-" + id
	}
	return "def-" + id
}

// Typeset writes a formula of a rule, with each name linked to its definition.
func (b Book) Typeset(rule Rule, text string) template.HTML {
	return mathml.Formula(text, func(name string) string {
		first, field, _ := strings.Cut(name, ".")
		if slices.Contains(rule.Local, first) {
			return ""
		}
		ids := []string{name}
		// Any other first name is an item. Which one is not known, so only a lone list is sure.
		if list, _, inList := strings.Cut(rule.ID, "[*]."); inList && strings.Count(rule.ID, "[*]") == 1 && !b.defines(first) {
			ids = append(ids, list+"[*]."+field)
		}
		if i := slices.IndexFunc(ids, b.defines); i >= 0 {
			return "#" + url.PathEscape(b.Anchor(report.ValueRule, ids[i]))
		}
		return ""
	})
}

func (b Book) defines(id string) bool {
	return slices.ContainsFunc(b.Flat, func(f report.Field) bool { return f.Name == id }) ||
		slices.ContainsFunc(b.Rules, func(r report.Rule) bool { return r.ID == id && r.Kind != report.CheckRule })
}
