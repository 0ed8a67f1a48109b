package plot

import (
	"cmp"
	"slices"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// mostCaptions keeps a crowded figure readable.
const mostCaptions = 40

type caption struct {
	mark report.Mark
	at   Point
}

type box struct{ x, y span }

func (b box) meets(other box) bool {
	return b.x.low < other.x.high && other.x.low < b.x.high && b.y.low < other.y.high && other.y.low < b.y.high
}

// placeCaptions labels the worst marks first, each on a side where there is room.
func (s *sheet) placeCaptions() {
	slices.SortStableFunc(s.captions, func(a, b caption) int { return cmp.Compare(rating(b.mark), rating(a.mark)) })
	var taken []box
	for _, c := range s.captions {
		label, across := Label{Text: c.mark.Label, Colour: ink}, textWidth(c.mark.Label)
		if IsOver(rating(c.mark)) {
			label.Colour = bandOf(rating(c.mark)).colour
		}
		for _, offset := range []Point{{space, -space}, {space, space + 8}, {-space - across, -space}, {-space - across, space + 8}} {
			label.At = Point{c.at.X + offset.X, c.at.Y + offset.Y}
			room := box{span{label.At.X - 2, label.At.X + across + 2}, span{label.At.Y - TextSize, label.At.Y + 2}}
			inside := room.x.low >= left && room.x.high <= Width && room.y.low >= top-space && room.y.high <= s.bottom
			if inside && len(taken) < mostCaptions && !slices.ContainsFunc(taken, room.meets) {
				if offset.X < 0 {
					label.At.X, label.Anchor = label.At.X+across, 1
				}
				taken, s.Labels = append(taken, room), append(s.Labels, label)
				break
			}
		}
	}
}

// legend names the layers and the bands of utilisation, and ends the drawing.
func (s *sheet) legend(f report.Figure) {
	const sample, leading = 26.0, 17.0
	at := Point{left, s.bottom + 50}
	entry := func(text string, draw report.Draw, look style) {
		if at.X > left && at.X+sample+space+textWidth(text) > Width {
			at = Point{left, at.Y + leading}
		}
		path, y := look.Path, at.Y-4
		switch draw {
		case report.DrawPoints:
			path = dot(Point{at.X + sample - radius, y}, radius, look.sides, path)
		case report.DrawOutline:
			path.Points = []Point{{at.X, y - 4}, {at.X + sample, y - 4}, {at.X + sample, y + 4}, {at.X, y + 4}}
		default:
			path.Points = []Point{{at.X, y}, {at.X + sample, y}}
		}
		s.Paths, s.Labels = append(s.Paths, path), append(s.Labels, Label{text, Point{at.X + sample + space, at.Y}, 0, ink})
		at.X += sample + 3*space + textWidth(text)
	}
	for i, layer := range f.Layers {
		entry(layer.Title, layer.Draw, styleOf(f, i))
	}
	if slices.ContainsFunc(f.Layers, isRated) {
		const title = "Utilisation"
		s.Labels = append(s.Labels, Label{title, Point{left, at.Y + leading}, 0, muted})
		at = Point{left + textWidth(title) + space, at.Y + leading}
		for _, b := range bands {
			entry(b.name, report.DrawSegments, style{Path: Path{Stroke: b.colour, Width: b.weight}})
		}
	}
	s.Height = at.Y + space
}
