package plot

import (
	"math/rand/v2"
	"strings"
	"testing"

	"bass/engine"
	"bass/views/colouring"
)

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

func randomIndex(rng *rand.Rand, n int) (string, *engine.Index) {
	text, letters := make([]byte, n), 1+rng.IntN(4)
	for i := range text {
		text[i] = "acgt"[rng.IntN(letters)]
	}
	ix, _ := engine.New([]rune(string(text)))
	return string(text), ix
}

func TestTowersAreTheLongestRepeatsByDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 40 {
		text, ix := randomIndex(rng, 1+rng.IntN([]int{8, 70, 2500}[rng.IntN(3)]))
		lengths := make([]int, len(text)+1)
		for l, k := 1, 0; l <= len(text); l, k = l+1, max(k-1, 0) {
			for l+k <= len(text) && strings.Index(text, text[l-1:l+k]) != strings.LastIndex(text, text[l-1:l+k]) {
				k++
			}
			lengths[l] = k
		}
		stretch := span(1+rng.IntN(len(text)/4+1), len(text)-rng.IntN(len(text)/4+1))
		towers, _ := NewTowers(t.Context(), ix, stretch)
		for range 100 {
			from := stretch.L + rng.IntN(stretch.Len())
			starts, want := span(from, from+rng.IntN(stretch.R-from+1)), engine.Range{}
			for l, best := starts.L, 0; l <= starts.R; l++ {
				if lengths[l] > best {
					best, want = lengths[l], span(l, l+lengths[l]-1)
				}
			}
			if got := towers.Tallest(starts); got != want {
				t.Fatalf("in %v of %q: got %v, want %v", starts, text, got, want)
			}
		}
	}
}

func TestAnAxisFindsTheCellOfEveryValue(t *testing.T) {
	for span := 1; span < 60; span++ {
		for count := 1; count < 30; count++ {
			for _, a := range []Axis{{Origin: 3, Span: span, Count: count}, Lengths(3, span+2, count)} {
				for v := a.Origin; v <= a.Last(); v++ {
					if i := a.Index(v); !a.Has(i) || a.At(i) > v || a.At(i) < v && a.At(i+1) <= v {
						t.Fatalf("%+v puts %d in cell %d", a, v, i)
					}
				}
			}
		}
	}
}

func TestEverySpotHoldsItsOwnWindowsFacts(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		_, ix := randomIndex(rng, 3+rng.IntN(200))
		n := ix.Len()
		d, _ := ix.NewDictionary(t.Context(), engine.Edit{
			Add: []engine.Range{span(1, 1), span(2, n)}, Weigh: []engine.Weighted{{Pattern: span(2, 3), Weight: -5}},
		})
		towers, _ := NewTowers(t.Context(), ix, span(1, n))
		scheme, x := colouring.Scheme(1+rng.IntN(len(colouring.SchemeNames())-1)), Axis{Origin: 1, Span: n, Count: min(n, 30)}
		if rng.IntN(2) == 0 {
			x = Axis{Origin: 1 + rng.IntN(n-x.Count+1), Span: x.Count, Count: x.Count}
		}
		plan := Plan{Dict: d, Scheme: scheme, Projection: Projection(rng.IntN(2)), X: x, Y: x}
		if rng.IntN(2) == 0 {
			plan = Scaled(d, scheme, x, 1+rng.IntN(20))
		}
		p, err := plan.Sample(t.Context(), towers)
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range p.spots {
			if s.Empty() {
				continue
			}
			cell := ix.Locate(s.Window)
			want := Spot{Window: s.Window, Value: int64(cell.Occurrences), Pattern: p.Exact() && d.Has(s.Window)}
			if scheme.Queries() {
				sum, _ := d.Sum(s.Window)
				trace := d.TraceCountDistinct(s.Window, 0)
				want.Value = []int64{
					d.Count(s.Window), d.CountDistinct(s.Window), sum, int64(trace.Pos), trace.A1, trace.A2,
				}[scheme-colouring.ByCount]
			}
			if p.Exact() || !scheme.Queries() {
				want.Ext, want.Class, want.Column, want.Row = cell.Ext, int32(cell.Class), int32(cell.Column), int32(cell.Row)
				want.Bottom = ix.PreTree().Node(cell.Column).Shortest == s.Window.Len()
			}
			want.Small = p.Projection == Triangle && scheme == colouring.ByClass && (cell.Width < p.X.Step() || cell.Height < p.Y.Step())
			if s != want {
				t.Fatalf("%+v has %+v, want %+v", plan, s, want)
			}
		}
	}
}

func TestTheLowestRowOfAHeatMapCoversTheTextAndTheHighestIsAllOfIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 200 {
		_, ix := randomIndex(rng, 1+rng.IntN(500))
		columns, rows := 1+rng.IntN(60), 2+rng.IntN(20)
		x := Axis{Origin: 1, Span: ix.Len(), Count: columns}
		p, _ := Scaled(ix.AllSubstrings(), colouring.ByCount, x, rows).Sample(t.Context(), nil)
		covered := 0
		for i := range columns {
			if w := p.At(i, 0).Window; w.L <= covered+1 {
				covered = max(covered, w.R)
			}
		}
		if top := p.At(columns/2, rows-1).Window; covered != ix.Len() || top != span(1, ix.Len()) {
			t.Fatalf("%d symbols in %d×%d: covered up to %d, and the top is %v", ix.Len(), columns, rows, covered, top)
		}
	}
}

func TestBrief(t *testing.T) {
	for _, c := range []struct {
		value int64
		width int
		want  string
	}{
		{1234, 5, "1,234"}, {1234, 4, "1234"}, {1234, 3, "1k"}, {12_345, 4, "12k"}, {999_600, 4, "1M"},
		{1_142_742, 4, "1.1M"}, {-25_000, 4, "-25k"}, {123, 2, "…"}, {286_000, 3, "…"},
	} {
		if got := Brief(c.value, c.width); got != c.want {
			t.Errorf("Brief(%d, %d) = %q, want %q", c.value, c.width, got, c.want)
		}
	}
}
