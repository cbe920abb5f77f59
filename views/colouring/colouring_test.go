package colouring

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
)

func index(t testing.TB, text []rune) *engine.Index {
	t.Helper()
	ix, err := engine.New(text)
	if err != nil {
		t.Fatal(err)
	}
	return ix
}

// random draws n symbols from an alphabet, and copies earlier pieces with the
// given probability.
func random(rng *rand.Rand, n, letters int, copying float64) []rune {
	var text []rune
	for len(text) < n {
		if len(text) > 0 && rng.Float64() < copying {
			from := rng.IntN(len(text))
			text = append(text, text[from:min(len(text), from+1+rng.IntN(12))]...)
		} else {
			text = append(text, 'a'+rune(rng.IntN(letters)))
		}
	}
	return text[:n]
}

// checkGrid compares each cell with the one below it and the one to its right.
func checkGrid(t *testing.T, ix *engine.Index, colours Colours) {
	t.Helper()
	for l := 1; l <= ix.Len(); l++ {
		for r := l + 1; r <= ix.Len(); r++ {
			cell := ix.Locate(engine.Range{L: l, R: r})
			for _, w := range []engine.Range{{L: l, R: r - 1}, {L: l + 1, R: r}} {
				if next := ix.Locate(w); next.Ext != cell.Ext && colours.Of(next.Class) == colours.Of(cell.Class) {
					t.Fatalf("%q: the blocks of (%d,%d) and %v have one colour", string(ix.Text()), l, r, w)
				}
			}
		}
	}
}

func TestTouchingBlocksDiffer(t *testing.T) {
	for n := 1; n <= 10; n++ {
		for code := range 1 << n {
			text := make([]rune, n)
			for i := range text {
				text[i] = 'a' + rune(code>>i&1)
			}
			ix := index(t, text)
			checkGrid(t, ix, New(ix))
		}
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		ix := index(t, random(rng, 1+rng.IntN(150), 1+rng.IntN(12), rng.Float64()))
		checkGrid(t, ix, New(ix))
		sparing, _ := greedy(ix, rotation(1))
		checkGrid(t, ix, sparing)
	}
}

func TestWhileThereAreEnoughColoursNoTwoClassesShareOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 300 {
		text := random(rng, 2+rng.IntN(40), 1+rng.IntN(6), rng.Float64())
		before, after := index(t, text), index(t, text[:len(text)-1])
		edited, _, _ := Recolour(t.Context(), Text{Index: before}, New(before), Text{Index: after})
		for _, colours := range []Colours{New(after), edited} {
			used := slices.Compact(slices.Sorted(slices.Values(colours.of)))
			if len(colours.of) <= Count && len(used) != len(colours.of) {
				t.Fatalf("%s has the colours %v", string(text), colours.of)
			}
		}
	}
}

func TestNeutralIsForTheUniqueSubstrings(t *testing.T) {
	for _, n := range []int{1, 5, 40, 5000} {
		ix := index(t, random(rand.New(rand.NewPCG(3, 4)), n, 20, 0.1))
		colours, classes := New(ix), ix.Stats().Classes
		for c := range classes {
			if want := c == classes-1; (colours.Of(c) == Neutral) != want {
				t.Errorf("n = %d: class %d of %d has colour %d", n, c, classes, colours.Of(c))
			}
		}
	}
}

func TestALongRunUsesEveryMainColour(t *testing.T) {
	colours := New(index(t, []rune(strings.Repeat("a", 100))))
	for colour := range uint8(mainColours) {
		if !slices.Contains(colours.of, colour) {
			t.Errorf("colour %d is unused", colour)
		}
	}
}

func TestPick(t *testing.T) {
	for _, c := range []struct {
		name       string
		forbidden  set
		wish, want int
		free       bool
	}{
		{"the wish", 0b0001, 2, 2, true},
		{"round the rotation", 0b1100_0001, 6, 1, true},
		{"overflow", 0b1_1111_1111, 3, 9, true},
		{"never Neutral", 1<<Neutral - 1, 3, 3, false},
	} {
		if got := pick(c.forbidden, c.wish, mainColours); got != c.want || c.forbidden.has(got) == c.free {
			t.Errorf("%s: got %d", c.name, got)
		}
	}
}

func TestFillsAreDistinctAndCarryBlackText(t *testing.T) {
	linear := func(v uint8) float64 { return math.Pow((float64(v)/255+0.055)/1.055, 2.4) }
	for colour := range Count {
		r, g, b := RGB(colour)
		luminance := 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
		if contrast := (luminance + 0.05) / 0.05; contrast < 6 { // WCAG AA asks for 4.5.
			t.Errorf("colour %d has contrast %.1f with black", colour, contrast)
		}
		if slices.Index(palette[:], palette[colour]) != colour {
			t.Errorf("colour %d repeats an earlier one", colour)
		}
	}
}

func BenchmarkNew(b *testing.B) {
	ix := index(b, random(rand.New(rand.NewPCG(5, 6)), 5_000_000, 4, 0))
	for b.Loop() {
		New(ix)
	}
}
