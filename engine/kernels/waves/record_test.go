package waves_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"testing"

	kt "github.com/plimsoll-rules/plimsoll/engine/kernels/internal/kerneltest"
	"github.com/plimsoll-rules/plimsoll/engine/kernels/waves"
)

// jonswap is the unscaled spectrum, at x times the peak frequency.
func jonswap(x, gamma float64) float64 {
	sigma := 0.07
	if x > 1 {
		sigma = 0.09
	}
	return math.Pow(x, -5) * math.Exp(-1.25*math.Pow(x, -4)) * math.Pow(gamma, math.Exp(-(x-1)*(x-1)/(2*sigma*sigma)))
}

func TestSpectrumHasItsShapeAndHeight(t *testing.T) {
	for _, gamma := range []float64{1, 3.3, 7, 100} {
		sea := must(waves.JONSWAP(3.6, 5.9, gamma))
		var m0 float64
		for i := range 50000 {
			m0 += must(sea.Density(float64(i)*4e-4)) * 4e-4
		}
		kt.Near(t, "4√m0", 4*math.Sqrt(m0), 3.6, 1e-6)
		for _, x := range []float64{0.4, 0.93, 1.09, 1.5, 4} {
			want := jonswap(x, gamma) / jonswap(1, gamma)
			kt.Near(t, "shape", must(sea.Density(x/5.9))/must(sea.Density(1/5.9)), want, 1e-12*want)
		}
	}
}

func TestRecordHasTheSignificantHeight(t *testing.T) {
	sea := must(waves.JONSWAP(3.6, 5.9, 3.3))
	for _, c := range []struct{ duration, step, tolerance float64 }{
		{3600, 0.1, 1e-12}, {1800, 1, 1e-12}, {6, 1, 1e-12},
		{3541.3, 0.1, 0.01}, // cut from a longer period
	} {
		for seed := range uint64(5) {
			r := must(sea.Record(c.duration, c.step, seed))
			var squares float64
			for _, z := range r.Elevation {
				squares += z * z
			}
			kt.Near(t, "4σ", 4*math.Sqrt(squares*c.step/c.duration), 3.6, 3.6*c.tolerance)
			kt.Near(t, "last time", r.Time[len(r.Elevation)-1], c.duration-c.step, 1e-9)
		}
	}
}

// The manual's recipe, summed cosine by cosine.
func TestRecordIsTheDocumentedSum(t *testing.T) {
	const hs, tp, gamma, period = 2, 7, 3.3, 180
	state := uint64(42)
	var shares, phases []float64
	var total float64
	for k := 1.0; k/period <= 5.0/tp; k++ {
		state += 0x9e3779b97f4a7c15
		z := (state ^ state>>30) * 0xbf58476d1ce4e5b9
		z = (z ^ z>>27) * 0x94d049bb133111eb
		phases = append(phases, 2*math.Pi*math.Ldexp(float64((z^z>>31)>>11), -53))
		shares = append(shares, jonswap(k/period*tp, gamma))
		total += shares[len(shares)-1]
	}
	for _, step := range []float64{0.5, 0.2} { // a finer step samples the same sea
		r := must(must(waves.JONSWAP(hs, tp, gamma)).Record(period, step, 42))
		for i, time := range r.Time {
			var want float64
			for k, share := range shares {
				want += hs * math.Sqrt(share/total/8) * math.Cos(2*math.Pi*float64(k+1)*time/period+phases[k])
			}
			kt.Near(t, "elevation", r.Elevation[i], want, 1e-12)
		}
	}
}

// The test above shows that records are right; this one that their bits never
// change. Stored results depend on them, so the digest must not be updated.
func TestRecordKeepsItsBits(t *testing.T) {
	r := must(must(waves.JONSWAP(3.6, 5.9, 3.3)).Record(3600, 0.1, 1))
	digest := fmt.Sprintf("%x", sha256.Sum256(must(binary.Append(nil, binary.LittleEndian, r.Elevation))))
	if want := "7134931ee3e54a72eec605f4438b62e3f58cd9fd5082d5ab9ecb4ad8090a1884"; digest != want {
		t.Errorf("digest = %s, want %s", digest, want)
	}
}

func BenchmarkHourRecord(b *testing.B) {
	sea := must(waves.JONSWAP(3.6, 5.9, 3.3))
	b.Run("draw", func(b *testing.B) {
		for b.Loop() {
			must(sea.Record(3600, 0.1, 1))
		}
	})
	r := must(sea.Record(3600, 0.1, 1))
	b.Run("crossings", func(b *testing.B) {
		for b.Loop() {
			must(r.UpCrossings(1.19))
		}
	})
}
