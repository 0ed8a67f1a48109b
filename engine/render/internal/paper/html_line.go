package paper

import (
	"fmt"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/frame"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/mathml"
)

func (s Subject) attributes() string {
	return when(s.ID != "", ` data-id="`+escape(s.ID)+`"`) + when(s.Status != "", ` data-status="`+escape(string(s.Status))+`"`)
}

// fragment spells an anchor so that it serves unchanged as an id and in a URL,
// and no two anchors share one.
func (a *article) fragment(anchor string) string {
	var out strings.Builder
	if a.index > 0 {
		fmt.Fprintf(&out, "%d/", a.index)
	}
	for _, c := range []byte(anchor) {
		switch {
		case c == '[':
			out.WriteByte('(')
		case c == ']':
			out.WriteByte(')')
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z', '0' <= c && c <= '9', strings.IndexByte("_.-*:", c) >= 0:
			out.WriteByte(c)
		default:
			fmt.Fprintf(&out, "~%02x", c)
		}
	}
	return out.String()
}

func (a *article) href(anchor string) string {
	if !a.anchors[anchor] {
		return ""
	}
	return "#" + a.fragment(anchor)
}

func (a *article) line(line Line) string {
	var out strings.Builder
	for _, span := range line {
		switch span.Look {
		case Break:
			out.WriteString("<br>")
		case Bar:
			out.WriteString(string(frame.Bar(span.Utilisation)))
		case Formula:
			out.WriteString(string(mathml.Formula(span.Text, func(name string) string { return a.href(span.Links[name]) })))
		default:
			out.WriteString(a.span(span))
		}
	}
	return out.String()
}

// longestName is the most that is never broken.
const longestName = 32

var (
	classes = map[Look]string{Strong: "strong", Muted: "muted", Name: "id", Outcome: "status "}
	// joints are where a long name may be broken.
	joints = strings.NewReplacer("_", "_<wbr>", "].", "].<wbr>")
)

func (a *article) span(s Span) string {
	tag, text, attributes := "span", escape(s.Text), s.attributes()
	switch {
	case s.Look == Name && s.Tip != "":
		text = joints.Replace(text)
	case s.Look == Name && len(s.Text) > longestName:
		text = strings.ReplaceAll(text, "].", "].<wbr>")
	}
	if class := classes[s.Look]; class != "" {
		attributes += ` class="` + class + escape(s.Tone) + `"`
	}
	if s.Anchor != "" && !a.placed[s.Anchor] {
		a.placed[s.Anchor] = true
		attributes += ` id="` + a.fragment(s.Anchor) + `"`
	}
	if href := a.href(s.Link) + when(s.Part > 0, fmt.Sprintf("#part-%d", s.Part)); href != "" {
		tag, attributes = "a", attributes+` href="`+href+`"`
	}
	if attributes += when(s.Tip != "", ` title="`+escape(s.Tip)+`"`); attributes == "" {
		return text
	}
	return "<" + tag + attributes + ">" + text + "</" + tag + ">"
}
