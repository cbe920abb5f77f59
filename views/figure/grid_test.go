package figure

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/grid"
)

func cellsOf(t *testing.T, v grid.View, paper grid.Paper) string {
	t.Helper()
	v.Colours = colouring.New(v.Dict.Index())
	screen, err := Cells(v, paper)
	if err != nil {
		t.Fatal(err)
	}
	parse(t, screen.SVG())
	return strings.Join(strings.Fields(ansi.Strip(screen.Canvas.String())), " ")
}

func TestThePapersExample(t *testing.T) {
	g := Grid{Dict: dictionary("abbab", span(1, 2), span(2, 3)), Window: span(2, 5)}
	file := parse(t, must(g.SVG()))
	whole, right, below := file.find(t, "abbab"), file.find(t, "bbab"), file.find(t, "abba")
	if right.X <= whole.X || right.Y != whole.Y || below.Y <= whole.Y || math.Abs(below.X-whole.X) > cellWidth {
		t.Errorf("l must grow rightward and r upward: %v %v %v", whole, right, below)
	}
	if len(file.Circles) != 4 {
		t.Errorf("%d marks, want three patterns and the legend's", len(file.Circles))
	}
}

func TestEachCellOfARegionHasTheColourOfItsClass(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		ix := index(randomText(rng, 40))
		from := 1 + rng.IntN(ix.Len())
		region := span(from, from+rng.IntN(ix.Len()-from+1))
		v := grid.View{Dict: ix.AllSubstrings(), Colours: colouring.New(ix), Paper: &grid.Paper{Region: region}}
		screen, v := must(Cells(v, *v.Paper)), sized(v)
		v.Picture, _ = v.Sampled(t.Context())
		seen := map[engine.Range]bool{}
		for y := 0; y < v.H; y++ {
			for x := 0; x < v.W; x += 2 {
				_, style := screen.Canvas.At(x, y)
				if style.Bg == 0 {
					break
				}
				cell, _ := v.CellAt(x, y)
				seen[cell] = true
				if !region.Contains(cell) || style.Bg != canvas.Block(v.Colours.Of(ix.Locate(cell).Class)) {
					t.Fatalf("%s, region %v: %v has the ink %d", string(ix.Text()), region, cell, style.Bg)
				}
			}
		}
		if len(seen) != region.Len()*(region.Len()+1)/2 {
			t.Fatalf("%s, region %v: %d cells", string(ix.Text()), region, len(seen))
		}
	}
}

func TestTheEdgesOfOneTree(t *testing.T) {
	for trees, want := range map[grid.Trees][2]int{grid.BothTrees: {4, 6}, grid.PreTreeOnly: {4, 0}, grid.SufTreeOnly: {0, 6}} {
		text := cellsOf(t, grid.View{Dict: dictionary("abbab"), Edges: true, EdgesOf: trees}, grid.Paper{Region: span(1, 5)})
		if got := [2]int{strings.Count(text, "↓"), strings.Count(text, "→")}; got != want { // with the legend's arrow
			t.Errorf("%v: %v arrows down and right, want %v", trees, got, want)
		}
	}
}

func TestABlankGridShowsNothingOfTheStructure(t *testing.T) {
	blank := func(text string, patterns ...engine.Range) string {
		return string(must(Grid{Dict: dictionary(text, patterns...), Window: span(2, 4), Blank: true}.SVG()))
	}
	withoutLetters := strings.NewReplacer(">a<", "><", ">b<", "><")
	if withoutLetters.Replace(blank("abbab", span(1, 2))) != withoutLetters.Replace(blank("aaaaa")) {
		t.Error("two blank grids of one size differ in more than their letters")
	}
}

func TestAllSubstringsAreSaidNotMarked(t *testing.T) {
	text := cellsOf(t, grid.View{Dict: index("abbab").AllSubstrings()}, grid.Paper{Region: span(1, 5)})
	if !strings.Contains(text, "every cell is a pattern") || strings.Contains(text, "●") {
		t.Error(text)
	}
}

func TestGridRefusals(t *testing.T) {
	d := dictionary(strings.Repeat("ab", 1000))
	for hint, g := range map[string]Grid{
		"2,000 symbols is too large to read; give a region of at most 100: export grid FILE 1 100": {Dict: d},
		"export grid FILE 501 600":                {Dict: d, Region: span(501, 601)},
		"with edges; give a region of at most 60": {Dict: d, Region: span(1, 61), Edges: true},
		"the figure's region":                     {Dict: d, Region: span(9, 3)},
		"the figure's window":                     {Dict: d, Region: span(1, 9), Window: span(1, 2001)},
	} {
		_, err := g.SVG()
		wantError(t, err, hint)
		_, err = g.TikZ()
		wantError(t, err, hint)
	}
	parse(t, must(Grid{Dict: d, Region: span(1901, 2000)}.SVG())).find(t, "2000")
}
