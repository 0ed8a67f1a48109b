// Package frame is what all of Plimsoll's HTML pages share: the head, the
// stylesheet and the template functions. A page is one file with no script.
//
// The classes of style.css that any page may use:
//
//	verdict + compliant | non_compliant | incomplete | invalid   a banner
//	status + pass | fail | error | missing | waived | …          a word with its sign
//	notice                                                       a boxed warning
//	facts                                                        a dl in two columns
//	num, id, muted, small                                        cells and text
//	wide                                                         a div that scrolls a table on a narrow screen
package frame

import (
	_ "embed"
	"fmt"
	"html"
	"html/template"
	"io"
	"maps"
	"strings"
	"sync"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/plot"
)

//go:embed style.css
var style string

// Page is the frame round a body.
type Page struct {
	Title string
	// Style is added after the shared stylesheet.
	Style template.CSS
}

// Write writes a whole page, whose body is the template run on data.
func Write[T any](w io.Writer, page Page, body *template.Template, data T) error {
	if err := page.Begin(w); err != nil {
		return err
	}
	if err := body.Execute(w, data); err != nil {
		return err
	}
	return End(w)
}

// Begin writes all that comes before the body, for a page written in parts.
func (p Page) Begin(w io.Writer) error {
	_, err := fmt.Fprintf(w, `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Plimsoll">
<title>%s</title>
<style>
%s%s</style>
</head>
<body>
<main>
`, html.EscapeString(p.Title), style, p.Style)
	return err
}

// End closes a page that Begin opened.
func End(w io.Writer) error {
	_, err := io.WriteString(w, "</main>\n</body>\n</html>\n")
	return err
}

// Template returns a function that parses text on its first call, so that a
// package-level template costs a process nothing until it writes that page.
// Besides funcs, which may be nil, the template can call:
//
//	formula TEXT    mathml.Formula, without links
//	symbol NAME     mathml.Name
//	unit NAME       mathml.Unit
//	figure FIGURE   a report.Figure with its caption
//	status STATUS   Status, for a report.Status, Verdict or Finding
//	bar RATIO       Bar
func Template(text string, funcs template.FuncMap) func() *template.Template {
	return sync.OnceValue(func() *template.Template {
		all := template.FuncMap{
			"formula": func(text string) template.HTML { return mathml.Formula(text, nil) },
			"symbol":  mathml.Name,
			"unit":    mathml.Unit,
			"figure":  plot.HTML,
			"status":  func(status any) template.HTML { return Status(fmt.Sprint(status)) }, // templates cannot instantiate
			"bar":     Bar,
		}
		maps.Copy(all, funcs)
		return template.Must(template.New("body").Funcs(all).Parse(text))
	})
}

// Status writes a status, a verdict or a finding in words, with its sign and colour.
func Status[S ~string](status S) template.HTML {
	name := html.EscapeString(string(status))
	if name == "" {
		return ""
	}
	words := strings.NewReplacer("non_", "non-", "_", " ").Replace(name)
	return template.HTML(`<span class="status ` + name + `">` + words + "</span>")
}

// Bar draws a utilisation against a tick at 1, or nothing for nil. Write the
// number beside it.
func Bar(utilisation *float64) template.HTML {
	if utilisation == nil {
		return ""
	}
	class := "bar"
	if plot.IsOver(*utilisation) {
		class = "bar over"
	}
	return template.HTML(fmt.Sprintf(`<span class="%s" style="--u:%.2f"></span>`, class, min(max(*utilisation, 0), 1.5)))
}
