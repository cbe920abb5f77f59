package growth

import (
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

// example has a series of 3n, and one of n log n / 2.
func example() Plot {
	p := Plot{Series: []Series{{Name: "linear"}, {Name: "steeper"}}}
	for log := int64(4); log <= 16; log++ {
		p.Lengths = append(p.Lengths, 1<<log)
		p.Series[0].Values = append(p.Series[0].Values, 3<<log)
		p.Series[1].Values = append(p.Series[1].Values, log<<log/2)
	}
	return p
}

func draw(p Plot, w, h, selected int) string {
	c := canvas.New(w, h, canvas.NewTheme(termenv.Ascii, true))
	p.Draw(c, selected)
	return c.String()
}

func TestEachCurveStandsAtItsMultipleOfN(t *testing.T) {
	picture := draw(example(), 78, 22, 6)
	t.Log("\n" + picture)
	for _, parts := range [][]string{
		{"16 n ┤", "n log₂ n"},
		{" 8 n ┤", "steeper"},
		{"● linear at n = 1,024: 3,072 ≈ 3.00 n ≈ 0.300 n log₂ n"},
		{"■ steeper at n = 1,024: 5,120 ≈ 5.00 n ≈ 0.500 n log₂ n"},
		{" 16 ", " 1,024 ", " 65,536"},
	} {
		hasAll := func(line string) bool {
			return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(line, part) })
		}
		if !slices.ContainsFunc(strings.Split(picture, "\n"), hasAll) {
			t.Errorf("no line has %q", parts)
		}
	}
	if _, line := rowOf(t, picture, "● linear"); strings.Count(line, "●") < 5 {
		t.Error("want 3n level, with all its marks in the row of its name")
	}
}

func TestAnyPlotFitsAnySize(t *testing.T) {
	single := Plot{Lengths: []int{1}, Series: []Series{{Name: "squares", Values: []int64{0}}}}
	crowded := example()
	crowded.Series = slices.Repeat(crowded.Series, 5)
	for _, p := range []Plot{{}, {Lengths: []int{4, 8}}, single, crowded} {
		for w := 0; w < 60; w += 3 {
			for h := range 14 {
				if picture := draw(p, w, h, 99); strings.Contains(picture, "NaN") || strings.Contains(picture, "Inf") {
					t.Fatal(picture)
				}
			}
		}
	}
}
