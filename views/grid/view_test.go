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

func viewOf(text string, w, h int, patterns ...engine.Range) View {
	ix, _ := engine.New([]rune(text))
	d, _ := ix.Dictionary(patterns)
	return View{Dict: d, Colours: colouring.New(ix), Cursor: engine.Range{L: 1, R: ix.Len()}, W: w, H: h}
}

func (v View) lines() []string {
	c := canvas.New(v.W, v.H, canvas.NewTheme(termenv.Ascii, true))
	v.Draw(c)
	return strings.Split(c.String(), "\n")
}

func TestThePapersGridWithoutColour(t *testing.T) {
	v := viewOf("abbab", 15, 7, engine.Range{L: 1, R: 2})
	v.Zoom, v.Cursor = Cells, engine.Range{L: 2, R: 2}
	want := []string{
		"5 b  ::::::●▒◇░",
		"4 a  ::::::▒▒  ",
		"3 b  ::::◇░    ",
		"2 b  ●▒[]      ",
		"1 a  ▒▒        ",
		"r↑ l a b b a b ",
		"     1 2 3 4 5 ",
	}
	if got := strings.Join(v.lines(), "\n"); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestEverySpotShowsItsCellAndTheCursorStaysInView(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		text := make([]byte, 2+rng.IntN([]int{10, 3000}[rng.IntN(2)]))
		for i := range text {
			text[i] = "ab"[rng.IntN(2)]
		}
		v := viewOf(string(text), 30+rng.IntN(80), 6+rng.IntN(30), engine.Range{L: 1, R: 2}, engine.Range{L: 2, R: len(text)})
		v.Zoom, v.Skyline = []Zoom{Strings, Cells, Pixels, 1, 3, Overview}[rng.IntN(6)], rng.IntN(2) == 0
		for range 10 {
			v.Cursor = v.Moved(rng.IntN(41)-20, 0)
			v.Cursor = v.Moved(0, rng.IntN(41)-20)
			if v.Origin = v.Followed(); !strings.ContainsAny(strings.Join(v.lines(), ""), "]◆▲") {
				t.Fatalf("no cursor at %v in %+v:\n%s", v.Cursor, v.frame(), strings.Join(v.lines(), "\n"))
			}
		}
		f, ix := v.frame(), v.Dict.Index()
		for _, column := range v.sample(f) {
			for _, s := range column {
				if s.cell.L > 0 && (s.colour != v.Colours.Of(ix.Locate(s.cell).Class) || v.Zoom <= Pixels && s.pattern != v.Dict.Has(s.cell)) {
					t.Fatalf("the spot %+v is wrong at zoom %v", s, v.Zoom)
				}
			}
		}
	}
}

func TestAClickFindsTheCellUnderIt(t *testing.T) {
	for _, zoom := range []Zoom{Strings, Cells} {
		v := viewOf("mississippi", 100, 30)
		v.Zoom, v.Cursor = zoom, engine.Range{L: 3, R: 7}
		for y, line := range v.lines() {
			if before, _, found := strings.Cut(line, "["); found {
				if got, ok := v.CellAt(canvas.Width(before), y); !ok || got != v.Cursor {
					t.Errorf("at zoom %v, a click on the cursor gives %v", zoom, got)
				}
			}
		}
	}
}

func TestZoomNames(t *testing.T) {
	for _, z := range []Zoom{Strings, Cells, Pixels, 1, 10, Overview} {
		if got, ok := ParseZoom(z.String()); !ok || got != z {
			t.Errorf("ParseZoom(%q) = %v", z, got)
		}
	}
}

func TestKeptMarksDrawWhatFreshOnesDo(t *testing.T) {
	text := strings.Repeat(strings.Repeat("ab", 40)+"c", 30)
	v := viewOf(text, 40, 12, engine.Range{L: 80, R: 81})
	v.Skyline, v.Zoom = true, Pixels+3
	for step := range 60 {
		if step == 30 {
			v.Dict, _ = v.Dict.Add(engine.Range{L: 81, R: 101})
		}
		v.Dict.Prepare(t.Context(), engine.ForReport|engine.ForOccurrences, nil)
		v.Origin = v.Scrolled(3, 0)
		kept := strings.Join(v.lines(), "\n")
		fresh := v
		fresh.Marks = Marks{}
		if want := strings.Join(fresh.lines(), "\n"); kept != want || !strings.Contains(kept, "●") {
			t.Fatalf("step %d:\n%s\nwant\n%s", step, kept, want)
		}
		v.Marks = v.Marked()
	}
}
