// Package arg checks the kernels' arguments, so that every refusal names the
// argument and reads alike. A check that passes allocates nothing.
package arg

import (
	"fmt"
	"math"
)

// IsFinite reports whether v is neither NaN nor infinite.
func IsFinite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }

// Finite refuses NaN and infinity.
func Finite(name string, v float64) error {
	if IsFinite(v) {
		return nil
	}
	return refuse(name, "a finite number", v)
}

// Positive refuses all but finite numbers above zero.
func Positive(name string, v float64) error {
	if v > 0 && v <= math.MaxFloat64 {
		return nil
	}
	return refuse(name, "positive and finite", v)
}

// NonNegative refuses all but zero and finite numbers above it.
func NonNegative(name string, v float64) error {
	if v >= 0 && v <= math.MaxFloat64 {
		return nil
	}
	return refuse(name, "zero or positive, and finite", v)
}

func refuse(name, want string, v float64) error {
	return fmt.Errorf("%s must be %s, not %g", name, want, v)
}
