package grid

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
)

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

func viewOf(text string, w, h int, patterns ...engine.Range) View {
	ix, _ := engine.New([]rune(text))
	d, _ := ix.Dictionary(patterns)
	return View{Dict: d, Colours: colouring.New(ix), Cursor: span(1, ix.Len()), W: w, H: h}
}

var (
	plain    = canvas.NewTheme(termenv.Ascii, true)
	coloured = canvas.NewTheme(termenv.TrueColor, true)
)

func (v View) on(theme *canvas.Theme) canvas.Canvas {
	c := canvas.New(v.W, v.H, theme)
	v.Draw(c)
	return c
}

func (v View) screen() string { return v.on(plain).String() }

func (v View) legend(width int) string {
	c := canvas.New(width, 1, plain)
	v.DrawLegend(c)
	return strings.TrimSpace(c.String())
}

func wantScreen(t *testing.T, v View, lines ...string) {
	t.Helper()
	got := strings.Split(v.screen(), "\n")
	for i := range got {
		got[i] = strings.TrimRight(got[i], " ")
	}
	if strings.Join(got, "\n") != strings.Join(lines, "\n") {
		t.Errorf("got\n%s", v.screen())
	}
}

func randomText(rng *rand.Rand, n int, letters string) string {
	text := make([]byte, n)
	for i := range text {
		text[i] = letters[rng.IntN(len(letters))]
	}
	return string(text)
}

func TestThePapersGridWithoutColour(t *testing.T) {
	v := viewOf("abbab", 17, 5, span(1, 2))
	v.Zoom, v.Cursor = Cells, span(2, 2)
	wantScreen(t, v,
		" ·  ·  · ░●░▒b▒ 5",
		" ·  ·  · ░a░ 4",
		" ·  · ▒b▒ 3",
		"░●░[b] l = r = 2",
		"░a░ 1",
	)
}

func TestCloseUpTheAnswersStandInTheCells(t *testing.T) {
	v := viewOf("abbab", 25, 5, span(1, 2), span(2, 3))
	v.Zoom, v.Cursor, v.Colouring = Cells, span(2, 5), colouring.ByCount
	wantScreen(t, v,
		" 3  [2]  1 │ ●1│ 0   b 5",
		" 2   1   0 │ 0   a 4",
		" 2   ●1│ 0   b 3",
		" ●1│ 0   b l = 2",
		" 0   a 1",
	)
	if v.Hidden = true; strings.Contains(v.screen(), "[2]") || v.Scheme() != colouring.ByClass {
		t.Errorf("a hidden answer shows:\n%s", v.screen())
	}
}

// anyView returns a view of any size, zoom, projection and colouring.
func anyView(rng *rand.Rand) View {
	n := 2 + rng.IntN([]int{10, 60, 3000}[rng.IntN(3)])
	v := viewOf(randomText(rng, n, "ab"), 30+rng.IntN(120), 6+rng.IntN(30), span(1, 2), span(2, n))
	v.Zoom, v.Skyline = v.Useful([]Zoom{Strings, Cells, Pixels, 1, 3, Overview}[rng.IntN(6)]), rng.IntN(2) == 0
	v.Colouring = colouring.Scheme(rng.IntN(len(colouring.SchemeNames())))
	return v
}

func TestTheCursorStaysInViewAndOnTheText(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		v := anyView(rng)
		for range 6 {
			v.Cursor = v.Moved(rng.IntN(41)-20, 0)
			v.Cursor = v.Moved(0, rng.IntN(41)-20)
			if err := v.ix().Check(v.Cursor); err != nil {
				t.Fatalf("%v in %+v", err, v.frame())
			}
			v.Origin = v.Followed()
			if v.Picture, _ = v.Sampled(t.Context()); !strings.ContainsAny(v.screen(), "]◆▲▼") {
				t.Fatalf("no cursor at %v in %+v:\n%s", v.Cursor, v.frame(), v.screen())
			}
		}
	}
}

func TestNoSizePanics(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 600 {
		v := anyView(rng)
		v.W, v.H, v.Boxed, v.Edges = rng.IntN(12), rng.IntN(5), true, true
		v.Origin = v.Centred()
		v.on(coloured)
		v.legend(v.W)
		if w, ok := v.CellAt(rng.IntN(12), rng.IntN(5)); ok && v.ix().Check(w) != nil || v.ix().Check(v.Moved(1, 0)) != nil {
			t.Fatalf("a cell is off the text in %+v", v.frame())
		}
	}
}

func TestAClickFindsTheCellUnderIt(t *testing.T) {
	for _, zoom := range []Zoom{Strings, Cells} {
		for height := 13; height < 45; height++ {
			v := viewOf("mississippi", 140, height)
			v.Zoom, v.Cursor = zoom, span(3, 7)
			for y, line := range strings.Split(v.screen(), "\n") {
				if before, _, found := strings.Cut(strings.Replace(line, "◆", "[", 1), "["); found {
					if got, ok := v.CellAt(canvas.Width(before), y); !ok || got != v.Cursor {
						t.Errorf("at zoom %v and height %d, a click on the cursor gives %v", zoom, height, got)
					}
				}
			}
		}
	}
}

func TestKeysAndClicksLandOnTheHeatMapsOwnWindows(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	v := viewOf(randomText(rng, 5000, "acgt"), 45, 11, span(1, 2))
	v.Skyline, v.Zoom, v.Cursor = true, Overview, span(2500, 2501)
	pixels, _ := Heat(t.Context(), v.Dict, colouring.ByCount, 40, 20)
	drawn := map[engine.Range]bool{}
	for _, p := range pixels {
		drawn[p.Window] = true
	}
	for _, move := range [][2]int{{0, 1}, {1, 0}, {0, 1}, {-1, 0}, {0, 1}, {0, -1}} {
		before := v.Cursor
		if v.Cursor = v.Moved(move[0], move[1]); !drawn[v.Cursor] || v.Cursor == before {
			t.Errorf("%v leads from %v to %v", move, before, v.Cursor)
		}
	}
	if w, ok := v.CellAt(20, 6); !ok || !drawn[w] {
		t.Errorf("a click gives %v", w)
	}
	if _, ok := v.CellAt(5, 0); ok {
		t.Error("a click beside the dome gives a window")
	}
}

func TestTheSkylineHasEveryTowerAndMarksItsCopies(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	text := randomText(rng, 40_000, "acgt")
	v := viewOf(text[:30_500]+"x"+text[4777:4817]+"y"+text[30_500:], 45, 12)
	v.Skyline, v.Zoom, v.Cursor = true, Overview, span(3000, 3000+40)
	v.Dict.Prepare(t.Context(), engine.ForOccurrences, nil)
	v.Picture, _ = v.Sampled(t.Context())
	if v.Cursor = v.Moved(2, 0); v.Cursor != span(4778, 4817) {
		t.Fatalf("two columns on, the cursor is %v", v.Cursor)
	}
	lines := strings.Split(v.screen(), "\n")
	if top := lines[0]; strings.Join(strings.Fields(top), " ") != "40 ◆ ░" || strings.Count(lines[10], "△") != 1 {
		t.Errorf("want two towers and one copy:\n%s", v.screen())
	}
	if w, _ := v.CellAt(5+30, 0); w != span(30_502, 30_541) {
		t.Errorf("a click on the copy gives %v", w)
	}
	if v.Hidden = true; strings.Contains(v.screen(), "△") {
		t.Error("copies are marked while answers are hidden")
	}
}

func TestLegendsGiveNumbers(t *testing.T) {
	v := viewOf(strings.Repeat("ab", 1000)+strings.Repeat("acde", 500), 60, 12)
	v.Dict, _ = v.ix().NewDictionary(t.Context(), engine.Edit{Weigh: []engine.Weighted{
		{Pattern: span(2, 2), Weight: 1}, {Pattern: span(2002, 2002), Weight: -2},
	}})
	v.Skyline, v.Zoom = true, Overview
	for scheme, want := range map[colouring.Scheme]string{
		colouring.Auto:          "= ≤-50 - -25 . 0 + 25 # ≥50 per 100 symbols",
		colouring.ByCount:       ". ≤25 ░ 31 ▒ 38 ▓ 44 █ ≥50 per 100 symbols",
		colouring.ByOccurrences: "░ 2 ░ 3 ▒ 10 ▓ 50 █ 1500 times",
	} {
		if v.Colouring = scheme; !strings.HasSuffix(strings.Join(strings.Fields(v.legend(50)), " "), want) {
			t.Errorf("the legend of %v is %q", scheme, v.legend(50))
		}
	}
}

type vocabulary []string

func (v vocabulary) Word(symbol rune) string { return v[symbol] }

func TestWordsStandOnTheDiagonalAndInTheLegend(t *testing.T) {
	v := viewOf("\x00\x01\x02\x00\x01\x03", 47, 8)
	v.Words = vocabulary{"the", "cat", "saw", "purr"}
	v.Zoom = v.BestZoom()
	for _, want := range []string{"purr", " cat ", "the cat ×2"} {
		if !strings.Contains(v.screen(), want) {
			t.Errorf("%q is missing:\n%s", want, v.screen())
		}
	}
}

func TestTheAxisCountsWithinRecords(t *testing.T) {
	v := viewOf(randomText(rand.New(rand.NewPCG(5, 5)), 5000, "acgt"), 65, 8)
	v.Skyline, v.Zoom = true, Overview
	v.Locus = func(p int) (string, int) {
		if p > 2300 {
			return "two", p - 2300
		}
		return "one", p
	}
	lines := strings.Split(v.screen(), "\n")
	if got := strings.Join(strings.Fields(lines[7]), ""); got != "╵one╵1k╵2k╵two╵1k╵2k" {
		t.Errorf("the axis is %q", lines[7])
	}
}

func TestZoomNames(t *testing.T) {
	for _, z := range []Zoom{Strings, Cells, Pixels, 1, 10, Overview} {
		if got, ok := ParseZoom(z.String()); !ok || got != z {
			t.Errorf("ParseZoom(%q) = %v", z, got)
		}
	}
}

func TestWhatIsKeptDrawsWhatIsFreshDoes(t *testing.T) {
	text := strings.Repeat(strings.Repeat("ab", 40)+"c", 30)
	v := viewOf(text, 40, 12, span(80, 81))
	v.Skyline, v.Zoom, v.Colouring = true, Pixels+3, colouring.ByOccurrences
	for step := range 60 {
		if step == 30 {
			v.Dict, _ = v.Dict.Add(span(81, 101))
		}
		v.Dict.Prepare(t.Context(), engine.ForReport|engine.ForOccurrences, nil)
		v.Origin = v.Scrolled(3, 0)
		fresh := v
		fresh.Marks, fresh.Picture = Marks{}, Picture{}
		if kept := v.screen(); kept != fresh.screen() || !strings.Contains(kept, "•") {
			t.Fatalf("step %d:\n%s\nwant\n%s", step, kept, fresh.screen())
		}
		v.Marks = v.Marked()
		v.Picture, _ = v.Sampled(t.Context())
	}
}

func TestOneTreesEdgesPointFromEachNodeToItsParent(t *testing.T) {
	v := viewOf("abbab", 25, 7)
	v.Zoom, v.Edges = Cells, true
	for trees, want := range map[Trees][2]int{BothTrees: {3, 5}, PreTreeOnly: {3, 0}, SufTreeOnly: {0, 5}} {
		v.EdgesOf = trees
		for _, v.H = range []int{7, 12, 14, 20} {
			for _, theme := range []*canvas.Theme{plain, coloured} {
				screen := v.on(theme).String()
				if got := [2]int{strings.Count(screen, "↓"), strings.Count(screen, "→")}; got != want {
					t.Errorf("the edges of %d are %v, not %v:\n%s", trees, got, want, screen)
				}
			}
		}
	}
}

func TestTheKeyPositionAndBothTermsStandInTheCells(t *testing.T) {
	v := viewOf("abbab", 25, 5, span(1, 2), span(2, 2))
	v.Zoom = Cells
	for scheme, want := range map[colouring.Scheme]string{
		colouring.ByKeyPosition: "[3] 4 4 5 5 b 5", colouring.ByA1: "[3] 3 2 2 1 b 5", colouring.ByA2: "[1] 1 0 0 0 b 5",
	} {
		v.Colouring = scheme
		top, _, _ := strings.Cut(strings.NewReplacer("│", " ", "●", "").Replace(v.screen()), "\n")
		if got := strings.Join(strings.Fields(top), " "); got != want {
			t.Errorf("the top row of %v is %q, not %q", scheme, got, want)
		}
	}
}

func TestAHeatMapOfKeyPositionsCountsBackFromR(t *testing.T) {
	var text []rune // Each symbol comes twice in a row, so pos is r or r − 1.
	for i := range rune(2000) {
		text = append(text, '一'+i/2)
	}
	v := viewOf(string(text), 60, 12)
	v.Skyline, v.Zoom, v.Colouring = true, Overview, colouring.ByKeyPosition
	if got := v.legend(50); !strings.HasSuffix(got, ". 0 █ 1  symbols before r") {
		t.Errorf("the legend is %q", got)
	}
}

func TestAnEditMarksTheCellsThatChangedClass(t *testing.T) {
	before := viewOf("abbab", 60, 16)
	v := viewOf("abbaba", 60, 16)
	v.Colours, v.Edit, _ = colouring.Recolour(t.Context(), colouring.Text{Index: before.ix()}, before.Colours, colouring.Text{Index: v.ix()})
	for _, v.Zoom = range []Zoom{Strings, Cells} {
		if got := strings.Count(v.screen(), changedMark); got != 5 || !strings.Contains(v.legend(20), "changed class") {
			t.Errorf("%d cells are marked, under %q:\n%s", got, v.legend(20), v.screen())
		}
	}
	before.Edit = v.Edit
	if strings.Contains(before.screen(), changedMark) {
		t.Error("the edit of another text is marked")
	}
}
