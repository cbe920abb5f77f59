package grid

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
)

// shortView returns a random short text at the zoom that suits a pane of a usual size.
func shortView(rng *rand.Rand, longest int) View {
	size := [][2]int{{47, 12}, {82, 26}, {146, 39}}[rng.IntN(3)]
	v := viewOf(randomText(rng, 8+rng.IntN(longest-7), []string{"ab", "abcde", "a"}[rng.IntN(3)]), size[0], size[1])
	l := 1 + rng.IntN(v.n())
	v.Cursor = span(l, l+rng.IntN(v.n()-l+1))
	v.Zoom = v.BestZoom()
	return v
}

// inkAt returns the ink that the screen has for a cell of an exact triangle.
func inkAt(c canvas.Canvas, f frame, w engine.Range) canvas.Ink {
	i, j := f.Place(w)
	text, style := c.At(f.left+i*f.cellW, f.top+f.topLine(j))
	if text == "▀" && j%2 == 1 || text == "▄" {
		return style.Fg
	}
	return style.Bg
}

func TestEveryCellHasItsClassColourAndTheWindowIsALitCorner(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for range 150 {
		v := shortView(rng, 24)
		c, f := v.on(coloured), v.frame()
		for l := 1; l <= v.n(); l++ {
			for r := l; r <= v.n(); r++ {
				cell := v.ix().Locate(span(l, r))
				colour := v.Colours.Of(cell.Class)
				want := canvas.Block(colour)
				switch {
				case span(l, r) == v.Cursor:
					want = canvas.Contrast
				case v.Cursor.Contains(span(l, r)) && (l == v.Cursor.L || r == v.Cursor.R):
					want = canvas.Tinted(colour)
				}
				if got := inkAt(c, f, span(l, r)); got != want || (colour == colouring.Neutral) != (cell.Occurrences == 1) {
					t.Fatalf("(%d,%d) has the ink %d, not %d:\n%s", l, r, got, want, c)
				}
			}
		}
	}
}

func TestTheDiagonalSpellsTheTextAndNoNameCoversALetter(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for range 150 {
		v := shortView(rng, 22)
		c, f := v.on(coloured), v.frame()
		for i, letter := range v.ix().Text() {
			x, y := f.left+i*f.cellW+(f.cellW-1)/2, f.top+f.line(i)
			if f.pixels() {
				y++
			}
			if text, style := c.At(x, y); text != string(letter) || style.Bold != v.Cursor.Contains(span(i+1, i+1)) {
				t.Fatalf("position %d shows %q:\n%s", i+1, text, c)
			}
		}
	}
}

func TestTheLargestCellThatFitsIsTaken(t *testing.T) {
	for _, c := range []struct{ n, w, h, cellW, cellH int }{
		{11, 47, 12, 4, 2}, {13, 47, 13, 3, 2}, {21, 47, 12, 2, 1}, {38, 47, 20, 1, 1}, {34, 110, 35, 3, 2}, {11, 82, 24, 7, 4},
	} {
		v := viewOf(strings.Repeat("ab", c.n)[:c.n], c.w, c.h)
		v.Zoom = v.BestZoom()
		if f := v.frame(); f.cellW != c.cellW || f.cellH != c.cellH || !f.showsAll() {
			t.Errorf("%+v gets %d×%d", c, f.cellW, f.cellH)
		}
	}
}

func TestAClickOnTheLegendGoesToThatRepeat(t *testing.T) {
	v := viewOf("mississippi", 47, 12)
	v.Zoom = v.BestZoom()
	for entry, want := range map[string]engine.Range{"issi ×2": span(2, 5), "p ×2": span(9, 9), "occurs once": {}} {
		before, _, found := strings.Cut(v.screen(), entry)
		line := before[strings.LastIndex(before, "\n")+1:]
		if got, ok := v.CellAt(canvas.Width(line), strings.Count(before, "\n")); !found || ok != (want.L > 0) || ok && got != want {
			t.Errorf("%q leads to %v:\n%s", entry, got, v.screen())
		}
	}
}

func TestPatternsArePixelsUnlessTheyWouldHideTheBlocks(t *testing.T) {
	v := viewOf("abaababaabaababaababa", 47, 12, span(1, 3))
	v.Zoom, v.Cursor = Pixels, span(1, 1)
	if ink := inkAt(v.on(coloured), v.frame(), span(4, 6)); ink != canvas.Pattern {
		t.Errorf("a pattern has the ink %d", ink)
	}
	v.Dict, _ = v.Dict.Add(span(1, 1), span(2, 2))
	if ink := inkAt(v.on(coloured), v.frame(), span(4, 6)); ink == canvas.Pattern || !strings.Contains(v.legend(47), "too many") {
		t.Errorf("29 patterns are marked, under %q", v.legend(47))
	}
}

func TestASampledGridMergesBlocksSmallerThanAPixel(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	v := viewOf(randomText(rng, 30, "ab")+strings.Repeat("abaab", 12), 47, 12)
	v.Zoom = v.BestZoom()
	p, _ := v.painter(coloured)
	var small, large int
	for i := 1; i < p.X.Count; i++ {
		for j := range p.Y.Count - 1 {
			if s := p.plot.At(i, j); !s.Empty() {
				block := v.ix().Locate(s.Window)
				isSmall := block.Width < p.X.Step() || block.Height < p.Y.Step()
				if isSmall != (p.fillOf(i, j) == smallBlocks) {
					t.Fatalf("%v has the fill %v", s.Window, p.fillOf(i, j))
				}
				if isSmall {
					small++
				} else {
					large++
				}
			}
		}
	}
	if small == 0 || large == 0 {
		t.Errorf("%d pixels are of small blocks, and %d of large ones", small, large)
	}
}

func TestAxesAppearOnlyWhereTheDiagonalIsOutOfView(t *testing.T) {
	v := viewOf(randomText(rand.New(rand.NewPCG(9, 9)), 90, "abc"), 47, 12)
	v.Zoom = Cells
	for cursor, wantsAxis := range map[engine.Range]bool{span(1, 3): false, span(10, 80): true} {
		v.Cursor = cursor
		v.Origin = v.Centred()
		if hasAxis := strings.Contains(v.screen(), "╵"); hasAxis != wantsAxis || !strings.Contains(v.screen(), strconv.Itoa(cursor.R)) {
			t.Errorf("at %v:\n%s", cursor, v.screen())
		}
	}
}
