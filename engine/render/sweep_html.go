package render

import (
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/frame"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/plot"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// maxCurves is as many lines as a chart can tell apart.
const maxCurves = 5

//go:embed sweep.html
var sweepPage string

var sweepTemplate = frame.Template(sweepPage, template.FuncMap{
	"heading": variedHeading, "outcome": func(p report.Point) template.HTML { return frame.Status(outcomeOf(p)) },
	"ratio": wording.Utilisation, "caseName": wording.CaseName, "rulesetRef": wording.RulesetRef, "provisional": provisional,
})

func sweepHTML(w io.Writer, s *report.Sweep) error {
	title, picture := sweepTitle(s), template.HTML("")
	if len(s.Varied) == 2 {
		picture = envelopeOf(s).Lay().SVG(title)
	} else {
		picture = plot.SVG(chartOf(s))
	}
	return frame.Write(w, frame.Page{Title: title}, sweepTemplate(), struct {
		*report.Sweep
		Title   string
		Picture template.HTML
	}{s, title, picture})
}

// envelopeOf puts the first input upward, as the text's table puts it down the page.
func envelopeOf(s *report.Sweep) plot.Envelope {
	up, along := s.Varied[0], s.Varied[1]
	e := plot.Envelope{
		X: report.Axis{Label: along.Input, Unit: along.Unit}, Y: report.Axis{Label: up.Input, Unit: up.Unit},
		Xs: along.Values, Ys: up.Values, Names: zoneNames(s), Cells: make([]plot.Cell, len(s.Points)),
	}
	for i, point := range s.Points {
		tip := []string{wording.WithUnit(point.At[0], limitDigits, up.Unit), wording.WithUnit(point.At[1], limitDigits, along.Unit), outcomeName(point), point.Governing, wording.Utilisation(point.Utilisation)}
		e.Cells[i%len(along.Values)*len(up.Values)+i/len(along.Values)] = plot.Cell{
			Zone: zoneOf(point), Tip: strings.Join(slices.DeleteFunc(tip, func(part string) bool { return part == "" }), ", "),
		}
	}
	return e
}

// chartOf draws the most utilised of the checks that the input moves.
func chartOf(s *report.Sweep) report.Figure {
	varied := s.Varied[0]
	f := report.Figure{Title: sweepTitle(s), X: report.Axis{Label: varied.Input, Unit: varied.Unit}, Y: report.Axis{Label: "utilisation"}}
	for _, curve := range s.Curves {
		layer := report.Layer{Title: cmp.Or(s.Check, curve.Rule), Draw: report.DrawLine}
		for i, ratio := range curve.Utilisation {
			if ratio != nil {
				layer.Marks = append(layer.Marks, report.Mark{X: varied.Values[i], Y: *ratio})
			}
		}
		// A line would bridge the values at which the check has no result.
		if len(layer.Marks) < len(varied.Values) {
			layer.Draw = report.DrawPoints
		}
		f.Layers = append(f.Layers, layer)
	}
	peak := func(layer report.Layer) float64 {
		return slices.MaxFunc(layer.Marks, func(a, b report.Mark) int { return cmp.Compare(a.Y, b.Y) }).Y
	}
	slices.SortStableFunc(f.Layers, func(a, b report.Layer) int { return cmp.Compare(peak(b), peak(a)) })
	limit := report.Layer{Title: "limit", Draw: report.DrawLine, Marks: []report.Mark{{X: slices.Min(varied.Values), Y: 1}, {X: slices.Max(varied.Values), Y: 1}}}
	f.Layers = append(f.Layers[:min(len(f.Layers), maxCurves)], limit)
	return f
}
