package mooring_test

import (
	"fmt"

	"github.com/plimsoll-rules/plimsoll/engine/kernels/mooring"
)

// Two 30 m breast lines share an offshore wind of 400 kN, and stretch by 2 %.
func ExampleSystem_Solve() {
	var ship mooring.System
	for _, x := range []float64{-50, 50} {
		side := mooring.Vector{X: x, Y: -10}
		ship.Ropes = append(ship.Ropes, mooring.Rope{Fairlead: side, Anchor: mooring.Vector{X: x, Y: -40}, EA: 1e7})
		ship.Fenders = append(ship.Fenders, mooring.Fender{Contact: side, Normal: mooring.Vector{Y: 1}, Stiffness: 1e6})
	}
	e, err := ship.Solve(mooring.Load{Fy: 400e3})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("sway %.2f m, greatest tension %.0f kN\n", e.Sway, e.MaxTension/1e3)
	// Output: sway 0.60 m, greatest tension 200 kN
}
