package waves_test

import (
	"fmt"

	"github.com/plimsoll-rules/plimsoll/engine/kernels/waves"
)

// In deep water the length is g·T²/2π, and energy travels at half the celerity.
func ExampleLinear() {
	w, err := waves.Linear(10, 1000)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.1f m long, at %.1f m/s, in groups at %.1f m/s\n", w.Length, w.Celerity, w.GroupVelocity)
	// Output: 156.1 m long, at 15.6 m/s, in groups at 7.8 m/s
}

// The surface z = 4t − t² meets a soffit 3 m above still water.
func ExampleRecord_UpCrossings() {
	record := waves.Record{Time: []float64{0, 0.5, 1.5, 3, 4}, Elevation: []float64{0, 1.75, 3.75, 3, 0}}
	impacts, err := record.UpCrossings(3)
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, c := range impacts {
		fmt.Printf("%.1f s: %.1f m/s, %.1f m/s², crest %.1f m\n", c.Time, c.Velocity, c.Acceleration, c.Crest)
	}
	// Output: 1.0 s: 2.0 m/s, -2.0 m/s², crest 4.0 m
}
