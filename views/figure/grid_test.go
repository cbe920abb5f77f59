package figure

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/views/grid"
)

// A recorder is a surface that keeps the polygons and the lines.
type recorder struct {
	svg
	fills map[ink][][]point
	lines map[pen][][]point
}

func record(g Grid) *recorder {
	r := &recorder{fills: map[ink][][]point{}, lines: map[pen][][]point{}}
	must(g.draw(r))
	return r
}

func (r *recorder) polygon(corners []point, fill ink) { r.fills[fill] = append(r.fills[fill], corners) }
func (r *recorder) line(through []point, p pen)       { r.lines[p] = append(r.lines[p], through) }

// inside casts a ray to the right through a polygon with upright sides.
func inside(p point, corners []point) (in bool) {
	for i, a := range corners[1:] {
		if b := corners[i]; a.x > p.x && (a.y > p.y) != (b.y > p.y) {
			in = !in
		}
	}
	return in
}

func TestEachCellLiesInItsOwnBlockOnly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		ix := index(randomText(rng, 24))
		from := 1 + rng.IntN(ix.Len())
		region := span(from, from+rng.IntN(ix.Len()-from+1))
		f, blocks := newFrame(Grid{Dict: ix.AllSubstrings()}, region), blocksIn(ix, region)
		for l := region.L; l <= region.R; l++ {
			for r := region.L; r <= region.R; r++ {
				var got, want []engine.Range
				if l <= r {
					want = append(want, ix.Locate(span(l, r)).Ext)
				}
				for _, b := range blocks {
					if inside(f.corner(l, r).plus(f.w/2, f.h/2), f.outline(b)) {
						got = append(got, ix.Locate(span(b.left, b.top)).Ext)
					}
				}
				if !slices.Equal(got, want) {
					t.Fatalf("%s, region %v: (%d,%d) is in %v, want %v", string(ix.Text()), region, l, r, got, want)
				}
			}
		}
	}
}

func TestThePapersExample(t *testing.T) {
	g := Grid{Dict: dictionary("abbab", span(1, 2), span(2, 3)), Window: span(2, 5), Edges: true}
	file := parse(t, must(g.SVG()))
	whole, right, below := file.find(t, "abbab"), file.find(t, "bbab"), file.find(t, "abba")
	if right.X <= whole.X || right.Y != whole.Y || below.Y <= whole.Y || below.X != whole.X {
		t.Errorf("l must grow rightward and r upward: %v %v %v", whole, right, below)
	}

	f := newFrame(g, span(1, 5))
	cellAt := func(p point) engine.Range {
		return span(1+int(math.Floor((p.x-f.origin.x)/f.w)), 5-int(math.Floor((p.y-f.origin.y)/f.h)))
	}
	var marked []engine.Range
	for _, c := range file.Circles[:len(file.Circles)-1] { // The last is the legend's.
		marked = append(marked, cellAt(point{c.X, c.Y}))
	}
	if want := []engine.Range{span(1, 2), span(2, 3), span(4, 5)}; !slices.Equal(marked, want) {
		t.Errorf("marked %v, want %v", marked, want)
	}

	drawn := record(g)
	for class, blocks := range []int{3, 2, 1} { // b, ab and abbab
		if got := len(drawn.fills[fillOf(class)]) - 1; got != blocks {
			t.Errorf("class %d has %d blocks, want %d", class, got, blocks)
		}
	}
	if got := drawn.lines[windowPen][0]; !slices.Equal(got, rectangle(f.corner(2, 5), f.w, f.h)) {
		t.Errorf("the window is at %v", got)
	}
	arrows := map[[2]engine.Range]bool{}
	for _, shaft := range drawn.lines[edgePen][:len(drawn.lines[edgePen])-2] {
		arrows[[2]engine.Range{cellAt(shaft[0]), cellAt(shaft[1])}] = true
	}
	want := map[[2]engine.Range]bool{
		{span(1, 3), span(1, 2)}: true, {span(2, 3), span(2, 2)}: true, {span(3, 4), span(3, 3)}: true,
		{span(1, 2), span(2, 2)}: true, {span(2, 3), span(3, 3)}: true, {span(3, 4), span(4, 4)}: true,
		{span(3, 5), span(4, 5)}: true, {span(4, 5), span(5, 5)}: true,
	}
	if !maps.Equal(arrows, want) {
		t.Errorf("arrows %v, want %v", arrows, want)
	}
}

func TestTheEdgesOfOneTree(t *testing.T) {
	for trees, want := range map[grid.Trees][2]int{grid.BothTrees: {4, 6}, grid.PreTreeOnly: {4, 0}, grid.SufTreeOnly: {0, 6}} {
		var downAndRight [2]int // with the legend's arrow
		for _, shaft := range record(Grid{Dict: dictionary("abbab"), Edges: true, EdgesOf: trees}).lines[edgePen] {
			if shaft[0].x == shaft[1].x {
				downAndRight[0]++
			} else {
				downAndRight[1]++
			}
		}
		if downAndRight != want {
			t.Errorf("%v: %v arrows down and right, want %v", trees, downAndRight, want)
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

func TestTheQuadrantIsOpenWhereTheRegionCutsIt(t *testing.T) {
	for window, halves := range map[engine.Range]int{
		span(5, 7): 2, span(1, 7): 1, span(5, 11): 1, span(1, 11): 0, span(1, 3): 0, {}: 0,
	} {
		drawn := record(Grid{Dict: dictionary("mississippi"), Region: span(4, 8), Window: window})
		got := slices.DeleteFunc(drawn.lines[quadrantPen], func(line []point) bool { return len(line) != 3 })
		if len(got) != halves || (len(drawn.lines[windowPen]) > 0) != (halves == 2) {
			t.Errorf("window %v: quadrant %v, cell %v", window, got, drawn.lines[windowPen])
		}
	}
}

func TestAllSubstringsAreSaidNotMarked(t *testing.T) {
	file := parse(t, must(Grid{Dict: index("abbab").AllSubstrings()}.SVG()))
	file.find(t, "every cell is a pattern")
	if len(file.Circles) > 0 {
		t.Errorf("%d marks", len(file.Circles))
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
