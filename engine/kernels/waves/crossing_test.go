package waves_test

import (
	"math"
	"testing"

	kt "github.com/plimsoll-rules/plimsoll/engine/kernels/internal/kerneltest"
	"github.com/plimsoll-rules/plimsoll/engine/kernels/waves"
)

func TestCrossingsOfAnUnevenlySampledSine(t *testing.T) {
	const amplitude, period, level, omega = 1.8, 5.9, 1.19, 2 * math.Pi / 5.9
	var r waves.Record
	for i := range 590 {
		time := 0.1*float64(i) + 0.03*math.Sin(float64(i*i))
		r.Time, r.Elevation = append(r.Time, time), append(r.Elevation, amplitude*math.Sin(omega*time))
	}
	crossings := must(r.UpCrossings(level))
	kt.Near(t, "count", float64(len(crossings)), 10, 0)
	for i, c := range crossings {
		start := period * float64(i)
		kt.Near(t, "Time", c.Time, start+math.Asin(level/amplitude)/omega, 2e-5)
		kt.Near(t, "Velocity", c.Velocity, omega*math.Sqrt(amplitude*amplitude-level*level), 5e-4)
		kt.Near(t, "Acceleration", c.Acceleration, -omega*omega*level, 5e-3)
		kt.Near(t, "Crest", c.Crest, amplitude, 1e-4)
		kt.Near(t, "CrestTime", c.CrestTime, start+period/4, 1e-3)
	}
}

func TestWhatCountsAsACrossing(t *testing.T) {
	for _, c := range []struct {
		name              string
		elevation, crests []float64
	}{
		{"never reaches", []float64{-2, -1, -2}, nil},
		{"touches from below", []float64{-1, 0, -1}, nil},
		{"starts above and touches", []float64{1, 0, 1, -1}, nil},
		{"starts on the level", []float64{0, 1, 0}, []float64{1}},
		{"pauses on the level", []float64{-1, 0, 0, 1, 0}, []float64{1}},
		{"dips to the level", []float64{-1, 1, 0, 3, 0, -1}, []float64{3}},
		{"two waves, the second cut short", []float64{1, -1, 2, -1, 1, 4}, []float64{2, 4}},
	} {
		r := waves.Record{Time: []float64{0, 1, 2, 3, 4, 5}[:len(c.elevation)], Elevation: c.elevation}
		crossings := must(r.UpCrossings(0))
		if len(crossings) != len(c.crests) {
			t.Fatalf("%s: %+v, want crests %v", c.name, crossings, c.crests)
		}
		for i, crest := range c.crests {
			kt.Near(t, c.name, crossings[i].Crest, crest, 1e-12)
		}
	}
}

// Rice's formula gives the rate of up-crossings in a Gaussian sea.
func TestCrossingRateOfARandomSea(t *testing.T) {
	const hs, tp, level, duration = 3.6, 5.9, 1.19, 36000
	var m0, m2 float64
	for x := 0.3; x < 5; x += 0.001 {
		m0, m2 = m0+jonswap(x, 3.3), m2+jonswap(x, 3.3)*x*x
	}
	want := duration / tp * math.Sqrt(m2/m0) * math.Exp(-8*level*level/(hs*hs))
	r := must(must(waves.JONSWAP(hs, tp, 3.3)).Record(duration, 0.2, 7))
	kt.Near(t, "count", float64(len(must(r.UpCrossings(level)))), want, 2*math.Sqrt(want))
}
