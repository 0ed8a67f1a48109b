package catenary_test

import (
	"fmt"

	"github.com/plimsoll-rules/plimsoll/engine/kernels/catenary"
)

func ExampleLine_Solve() {
	chain := catenary.Line{Length: 24.88, Weight: 166.9, EA: 8.149e7}
	s, err := chain.Solve(22.8390306, 9.453)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("H %.0f N, V %.0f N, anchor uplift %.0f N\n", s.H, s.V, s.AnchorV)
	// Output: H 8813 N, V 5781 N, anchor uplift 1628 N
}
