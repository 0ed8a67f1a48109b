package render

import (
	"io"
	"strconv"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Faults writes each fault as text, with its line and the place in it marked.
func Faults(w io.Writer, faults report.Faults, options Options) error {
	p := &page{Options: options}
	p.faults(faults)
	return p.writeTo(w)
}

func (p *page) faults(faults report.Faults) {
	for _, fault := range faults {
		// The first line is never wrapped: editors and scripts read it.
		place := "error"
		if fault.Place() != "" {
			place = fault.Place()
		}
		p.out.WriteString(p.paint(red, wording.Printable(place)+":") + " " + p.paint(bold, wording.Printable(fault.Message)) + "\n")
		if fault.Snippet != "" {
			number := strconv.Itoa(fault.Line)
			p.out.WriteString(p.paint(faint, "  "+number+" | ") + wording.Printable(fault.Snippet) + "\n")
			p.out.WriteString(p.paint(faint, strings.Repeat(" ", len(number)+2)+" | ") + strings.Repeat(" ", fault.Offset) + p.paint(red, strings.Repeat("^", fault.Length)) + "\n")
		}
		p.say(2, plain, fault.Remedy)
	}
}
