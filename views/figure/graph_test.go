package figure

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
)

type maker func(*engine.Index, bool) (Graph, error)

func TestThePapersGraphs(t *testing.T) {
	for _, c := range []struct {
		make maker
		want []string
	}{
		{PreTree, []string{"ε (ab) ab", "ab (bab) abbab", "ε (b) b", "b (ab) bab", "b (bab) bbab"}},
		{SufTree, []string{"ε (a) a", "a (abb) abba", "ε (b) b", "b (a) ab", "ab (abb) abbab", "b (ab) abb"}},
		{Classes, []string{
			"ε (b) b", "ε (b) b", "ε (ab) ab", "ε (a) ab", "b (a) ab",
			"b (bab, ab) abbab", "ab (bab) abbab", "b (ab) abbab", "ab (abb) abbab",
		}},
	} {
		g := must(c.make(index("abbab"), false))
		var got []string
		for _, e := range g.edges {
			got = append(got, fmt.Sprintf("%s (%s) %s", g.nodes[e.from].text, e.text, g.nodes[e.to].text))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q", g.title, got)
		}
		if arrows := strings.Count(string(g.DOT()), " -> "); arrows != len(c.want) {
			t.Errorf("%s: %d edges in DOT", g.title, arrows)
		}
	}
}

func TestClassEdgesAreTheNeighboursOnTheGrid(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		ix := index(randomText(rng, 20))
		nodeOf := func(l, r int) int {
			if l > r {
				return 0
			}
			return ix.Locate(span(l, r)).Class + 1
		}
		got, want := map[edge]bool{}, map[edge]bool{}
		for l := 1; l <= ix.Len(); l++ {
			for r := l; r <= ix.Len(); r++ {
				want[edge{from: nodeOf(l, r-1), to: nodeOf(l, r), side: onRight}] = true
				want[edge{from: nodeOf(l+1, r), to: nodeOf(l, r), side: onLeft}] = true
			}
		}
		maps.DeleteFunc(want, func(e edge, _ bool) bool { return e.from == e.to })
		for _, e := range must(Classes(ix, false)).edges {
			got[edge{from: e.from, to: e.to, side: e.side}] = true
		}
		if !maps.Equal(got, want) {
			t.Fatalf("%s: got %v, want %v", string(ix.Text()), got, want)
		}
	}
}

func TestNodesAndLabelsNeverOverlap(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 60 {
		text := randomText(rng, 40)
		for _, make := range []maker{PreTree, SufTree, Classes} {
			g := must(make(index(text), false))
			parse(t, g.SVG())
			l := layOut(g)
			for i, a := range l.vertices {
				for j, b := range l.vertices[:i] {
					p, q := l.centre(i), l.centre(j)
					if math.Abs(p.x-q.x) < (a.width+b.width)/2 && math.Abs(p.y-q.y) < (a.height+b.height)/2-1e-6 {
						t.Fatalf("%s of %s: %+v overlaps %+v", g.title, text, a, b)
					}
				}
			}
		}
	}
}

func TestAGraphHasTheSameLabelsInTeX(t *testing.T) {
	for _, make := range []maker{PreTree, SufTree, Classes} {
		g := must(make(index("mississippi"), false))
		tex := string(must(g.TikZ()))
		for _, text := range parse(t, g.SVG()).Texts {
			if !strings.Contains(tex, "{"+escapeTeX(text.Text)+"};") {
				t.Errorf("%s lacks %s", g.title, text.Text)
			}
		}
		if curves := strings.Count(tex, "controls"); curves < len(g.edges) {
			t.Errorf("%s has %d curves for %d edges", g.title, curves, len(g.edges))
		}
	}
	_, err := Graph{title: "tree", tree: true, nodes: []node{root, {text: strings.Repeat("x", 3000)}}, edges: []edge{{to: 1}}}.TikZ()
	wantError(t, err, "too much for TeX")
}

func TestGraphRefusals(t *testing.T) {
	for _, c := range []struct {
		make   maker
		length int
		hint   string
	}{
		{PreTree, 2000, "2,000 nodes is too large to read; the limit is 200"},
		{SufTree, 41, "41 levels deep is too large to read; the limit is 40"},
		{Classes, 41, "41 classes is too large to read; the limit is 40"},
	} {
		_, err := c.make(index(strings.Repeat("a", c.length)), false)
		wantError(t, err, c.hint)
		must(c.make(index(strings.Repeat("a", 40)), false))
	}
}
