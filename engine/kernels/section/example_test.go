package section_test

import (
	"fmt"

	"github.com/plimsoll-rules/plimsoll/engine/kernels/section"
)

// A deck beam: attached plating, a web, and a round bar on the web's edge.
func ExampleOf() {
	s, err := section.Of(
		section.Rectangle{Width: 1.32825, Height: 0.008},
		section.Rectangle{Width: 0.008, Height: 0.400, Bottom: 0.008},
		section.RoundBar{Diameter: 0.050, Bottom: 0.408},
	)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("neutral axis %.2f mm, modulus %.2f cm³\n", s.NeutralAxis*1e3, s.ModulusTop*1e6)
	// Output: neutral axis 98.69 mm, modulus 1102.08 cm³
}
