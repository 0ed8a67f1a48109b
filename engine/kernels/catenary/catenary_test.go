package catenary_test

import (
	"fmt"
	"math"
	"os"
	"testing"

	"github.com/plimsoll-rules/plimsoll/engine/kernels/catenary"
	kt "github.com/plimsoll-rules/plimsoll/engine/kernels/internal/kerneltest"
)

func TestMain(m *testing.M) { os.Exit(kt.Seeded(m, 10000)) }

var chain = catenary.Line{Length: 50, Weight: 200, EA: 8e7, Friction: 0.5}

func lineOf(row []float64) catenary.Line {
	return catenary.Line{Length: row[2], Weight: row[3], EA: row[4], Friction: row[5]}
}

func TestReferenceRows(t *testing.T) {
	for file, relative := range map[string]float64{"catenary.csv": 1e-7, "catenary_edge.csv": 1e-6} {
		for i, row := range kt.Rows(t, "testdata/"+file, 11) {
			at := fmt.Sprintf("%s:%d: ", file, i+2)
			s, err := lineOf(row).Solve(row[0], row[1])
			if err != nil {
				t.Errorf("%s%v", at, err)
				continue
			}
			tension := math.Hypot(row[6], row[7])
			tolerance := relative * tension
			kt.Near(t, at+"H", s.H, row[6], tolerance)
			kt.Near(t, at+"V", s.V, row[7], tolerance)
			kt.Near(t, at+"Tension", s.Tension, tension, tolerance)
			kt.Near(t, at+"AnchorH", s.AnchorH, row[8], tolerance)
			kt.Near(t, at+"AnchorV", s.AnchorV, row[9], tolerance)
			kt.Near(t, at+"OnSeabed", s.OnSeabed, row[10], relative*row[2])
		}
	}
}

func TestLinesWithNoHorizontalForce(t *testing.T) {
	// The hanging length s solves s + w·s²/2EA = height.
	hangingWeight := chain.EA * (math.Sqrt(1+2*chain.Weight*10/chain.EA) - 1)
	for _, c := range []struct {
		name            string
		span, height, v float64
	}{
		{"longer than span plus height", 30, 10, hangingWeight},
		{"no span", 0, 10, hangingWeight},
		{"no span, stretched by 1 %", 0, 50.5, 0.01*8e7 + 200*50/2},
		{"flat, as long as the span", 50, 0, 0},
		{"fairlead at the anchor", 0, 0, 0},
	} {
		s, err := chain.Solve(c.span, c.height)
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		kt.Near(t, c.name+": H", s.H, 0, 0)
		kt.Near(t, c.name+": V", s.V, c.v, 1e-9*c.v)
	}
}

func TestChordEqualToLength(t *testing.T) {
	s, err := chain.Solve(40, 30)
	if err != nil {
		t.Fatal(err)
	}
	// A parabola's sag takes up its stretch when T³ = EA·(w·span)²/24.
	want := 0.8 * math.Cbrt(chain.EA*200*40*200*40/24)
	kt.Near(t, "H", s.H, want, 0.002*want)
}

func TestUnphysicalArgumentsAreNamed(t *testing.T) {
	for i, name := range []string{"span", "height", "length", "weight", "EA", "friction"} {
		bad := []float64{-1, math.NaN(), math.Inf(1)}
		if name == "length" || name == "weight" || name == "EA" {
			bad = append(bad, 0)
		}
		for _, value := range bad {
			row := []float64{45, 10, 50, 200, 8e7, 0.5}
			row[i] = value
			_, err := lineOf(row).Solve(row[0], row[1])
			kt.Refused(t, err, "catenary: "+name+" must be")
		}
	}
}

func TestOverflowIsAnError(t *testing.T) {
	_, err := catenary.Line{Length: 1, Weight: 1, EA: 1e300}.Solve(1e300, 1e300)
	kt.Refused(t, err, "no solution")
}

func TestProfileOfAnInelasticLine(t *testing.T) {
	// 30 m on the seabed, then z = a·(cosh(x/a) − 1) with a = 20 m for 20 m.
	line := catenary.Line{Length: 30 + 20*math.Sinh(1), Weight: 100, EA: 1e18}
	points, err := line.Profile(50, 20*(math.Cosh(1)-1), 12)
	if err != nil || len(points) != 12 {
		t.Fatalf("%d points, error %v", len(points), err)
	}
	kt.Near(t, "anchor", math.Hypot(points[0].X, points[0].Z), 0, 0)
	for i, p := range points[1:] {
		x := 20 * math.Asinh(math.Sinh(1)*float64(i)/10)
		kt.Near(t, "X", p.X, 30+x, 1e-9)
		kt.Near(t, "Z", p.Z, 20*(math.Cosh(x/20)-1), 1e-9)
	}
}

func TestProfileRefusals(t *testing.T) {
	_, err := chain.Profile(45, 10, 1)
	kt.Refused(t, err, "points")
	_, err = chain.Profile(-1, 10, 5)
	kt.Refused(t, err, "span")
}

func TestSolveAllocatesNothing(t *testing.T) {
	allocations := testing.AllocsPerRun(10, func() {
		for _, span := range []float64{0, 45, 49.5} {
			if _, err := chain.Solve(span, 10); err != nil {
				t.Fatal(err)
			}
		}
	})
	kt.Near(t, "allocations", allocations, 0, 0)
}

func BenchmarkSolve(b *testing.B) {
	for _, name := range []string{"catenary", "catenary_edge"} {
		rows := kt.Rows(b, "testdata/"+name+".csv", 6)
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				row := rows[i%len(rows)]
				if _, err := lineOf(row).Solve(row[0], row[1]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
