package growth

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

func drawChart(p Chart, w, h int) string {
	c := canvas.New(w, h, canvas.NewTheme(termenv.Ascii, true))
	p.Draw(c, len(p.Lengths)-1, len(p.Curves)-1)
	return c.String()
}

// rowOf returns the first line of a picture that has some text.
func rowOf(t *testing.T, picture, text string) (row int, line string) {
	t.Helper()
	lines := strings.Split(picture, "\n")
	row = slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, text) })
	if row < 0 {
		t.Fatalf("no line has %q:\n%s", text, picture)
	}
	return row, lines[row]
}

func level(family, formula string, count bool, value float64) Curve {
	return Curve{Family: family, Formula: formula, Count: count, Values: []float64{value, value, value}}
}

func TestEachNameStandsByItsOwnCurve(t *testing.T) {
	picture := drawChart(Chart{Lengths: []int{2, 4, 8}, Doubling: true, Curves: []Curve{
		level("low", "events/n", false, 1), level("high", "events/n", false, 3), level("twin", "events/n", false, 3),
	}}, 78, 22)
	_, low := rowOf(t, picture, "● low")
	high, shared := rowOf(t, picture, "■ high")
	twin, _ := rowOf(t, picture, "▲ twin")
	if strings.Count(low, "●") < 3 || strings.Count(shared, "■") < 3 || strings.Count(shared, "▲") < 3 || twin != high+1 {
		t.Errorf("want each name on its curve's row or the next, and the marks of both curves that coincide:\n%s", picture)
	}
	if strings.Contains(picture, "log") {
		t.Errorf("a ratio is compared with n log n:\n%s", picture)
	}
}

func TestACountBesideARatioIsDividedByN(t *testing.T) {
	count := Curve{Formula: "pretree+1", Count: true, Values: []float64{30, 60, 90}}
	picture := drawChart(Chart{Lengths: []int{10, 20, 30}, Curves: []Curve{count, level("", "events/n", false, 2)}}, 78, 22)
	if _, line := rowOf(t, picture, "● (pretree+1) / n"); !strings.HasPrefix(line, "3.0 ┤") {
		t.Errorf("want the count at 3:\n%s", picture)
	}
}

func TestAnyChartFitsAnySize(t *testing.T) {
	nan := math.NaN()
	for _, values := range [][]float64{
		{nan, nan, nan}, {1, nan, 2}, {-3, 0, nan}, {0, 0, 0}, {1e308, -1e308, 0}, {1e-300, 0, 0}, {1e17, 1e17 + 16, 1e17},
		{math.MaxFloat64, math.MaxFloat64, math.MaxFloat64},
	} {
		curves := slices.Repeat([]Curve{{Formula: "f", Values: values}}, 5)
		for w := 0; w < 80; w += 7 {
			for h := range 14 {
				picture := drawChart(Chart{Lengths: []int{1, 2, 3}, Curves: curves}, w, h)
				if strings.Contains(picture, "NaN") || strings.Contains(picture, "Inf") {
					t.Fatal(picture)
				}
			}
		}
	}
}
