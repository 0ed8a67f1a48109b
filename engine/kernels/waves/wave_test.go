package waves_test

import (
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	kt "github.com/plimsoll-rules/plimsoll/engine/kernels/internal/kerneltest"
	"github.com/plimsoll-rules/plimsoll/engine/kernels/waves"
)

func TestMain(m *testing.M) { os.Exit(kt.Seeded(m, 5000)) }

const g = 9.80665

// must stops the test binary on an error that no test expects.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestReferenceRows(t *testing.T) {
	for _, row := range kt.Rows(t, "testdata/dispersion.csv", 6) {
		w := must(waves.Linear(row[0], row[1]))
		kt.Near(t, "K", w.K, row[2], 1e-12*row[2])
		kt.Near(t, "Length", w.Length, row[3], 1e-12*row[3])
		kt.Near(t, "Celerity", w.Celerity, row[4], 1e-12*row[4])
		kt.Near(t, "GroupVelocity", w.GroupVelocity, row[5], 1e-12*row[5])
	}
}

func TestDispersionAtAnyDepth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		kh, depth := kt.Decades(t, "kh", 1e-8, 1e6), kt.Decades(t, "depth", 1e-3, 1e4)
		k := kh / depth
		w := must(waves.Linear(2*math.Pi/math.Sqrt(g*k*math.Tanh(kh)), depth))
		kt.Near(t, "K", w.K, k, 1e-14*k)
		kt.Near(t, "group ratio", w.GroupVelocity/w.Celerity, 0.5+kh/math.Sinh(2*kh), 1e-13)
	})
}

func TestKinematicsMatchTheHyperbolicForms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := must(waves.Linear(kt.Decades(t, "period", 2, 200), kt.Decades(t, "depth", 1, 200)))
		level, phase := kt.Between(t, "level", -1, 0.01)*w.Depth, kt.Between(t, "phase", -7, 7)
		m := must(w.Kinematics(0.7, level, phase))
		omega := 2 * math.Pi / w.Period
		u := 0.7 * omega * math.Cosh(w.K*(level+w.Depth)) / math.Sinh(w.K*w.Depth)
		v := u * math.Tanh(w.K*(level+w.Depth))
		kt.Near(t, "U", m.U, u*math.Cos(phase), 1e-12*u)
		kt.Near(t, "W", m.W, v*math.Sin(phase), 1e-12*u)
		kt.Near(t, "AU", m.AU, omega*u*math.Sin(phase), 1e-12*u)
		kt.Near(t, "AW", m.AW, -omega*v*math.Cos(phase), 1e-12*u)
	})
}

func TestKinematicsInVeryDeepWater(t *testing.T) {
	w := must(waves.Linear(2, 4000)) // kh is about 4000
	m := must(w.Kinematics(0.1, -1, math.Pi/4))
	speed := 0.1 * math.Pi * math.Exp(-math.Pi*math.Pi/g) / math.Sqrt2
	kt.Near(t, "U", m.U, speed, 1e-15)
	kt.Near(t, "W", m.W, speed, 1e-15)
	kt.Near(t, "U at the bed", must(w.Kinematics(0.1, -4000, 0)).U, 0, 0)
}

func second[T any](_ T, err error) error { return err }

func TestUnphysicalArgumentsAreNamed(t *testing.T) {
	nan := math.NaN()
	w, sea := must(waves.Linear(6, 20)), must(waves.JONSWAP(2, 6, 3.3))
	cross := func(time, elevation []float64) error {
		return second(waves.Record{Time: time, Elevation: elevation}.UpCrossings(0))
	}
	for _, c := range []struct {
		err   error
		words string
	}{
		{second(waves.Linear(0, 20)), "period"},
		{second(waves.Linear(6, nan)), "depth"},
		{second(waves.Linear(1e-200, 1)), "out of range"},
		{second(waves.Linear(1e200, 1)), "out of range"},
		{second(w.Kinematics(-1, 0, 0)), "amplitude"},
		{second(w.Kinematics(1, -21, 0)), "level"},
		{second(w.Kinematics(1, 1e5, 0)), "out of range"},
		{second(w.Kinematics(1, 0, nan)), "phase"},
		{second(waves.Wave{}.Kinematics(1, 0, 0)), "period"},
		{second(waves.JONSWAP(-1, 6, 3.3)), "Hs"},
		{second(waves.JONSWAP(2, 0, 3.3)), "Tp"},
		{second(waves.JONSWAP(2, 6, 0.9)), "gamma"},
		{second(sea.Density(-1)), "frequency"},
		{second(waves.Spectrum{}.Record(60, 0.1, 1)), "Tp"},
		{second(sea.Record(5, 0.1, 1)), "duration"},
		{second(sea.Record(60, 2, 1)), "step"},
		{second(sea.Record(1e12, 0.1, 1)), "samples"},
		{cross(nil, nil), "at least 3"},
		{cross([]float64{0, 1, 2}, []float64{0}), "3 times but 1 elevations"},
		{cross([]float64{0, 1, 1}, []float64{0, 0, 0}), "sample 3: time"},
		{cross([]float64{0, 1, 2}, []float64{0, nan, 0}), "sample 2: elevation"},
	} {
		kt.Refused(t, c.err, c.words)
	}
}

func TestLinearAllocatesNothing(t *testing.T) {
	kt.Near(t, "allocations", testing.AllocsPerRun(10, func() { must(waves.Linear(6, 20)) }), 0, 0)
}

func BenchmarkLinear(b *testing.B) {
	rows := kt.Rows(b, "testdata/dispersion.csv", 2)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		row := rows[i%len(rows)]
		must(waves.Linear(row[0], row[1]))
	}
}
