package engine_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/brute"
	"bass/engine/internal/texts"
)

func TestBlocksFollowTheDefinition(t *testing.T) {
	smallTexts(t, 10, func(_ *rand.Rand, ix *engine.Index) {
		text, n := ix.Text(), ix.Len()
		all := Range{L: 1, R: n}
		places := map[Range][]Range{}
		for w := range windows(n) {
			places[w] = brute.Occurrences(text, ix.Substring(w), all)
		}
		same := func(w Range, l, r int) bool { return len(places[Range{L: l, R: r}]) == len(places[w]) }
		distinct, classes, columns, rows := map[Range]bool{}, map[Range]bool{}, map[string]bool{}, map[string]bool{}
		for w := range windows(n) {
			want := engine.Cell{Ext: w, Occurrences: len(places[w])}
			for same(w, want.Ext.L-1, want.Ext.R) {
				want.Ext.L--
			}
			for same(w, want.Ext.L, want.Ext.R+1) {
				want.Ext.R++
			}
			for same(w, want.Ext.L+want.Width, want.Ext.R) {
				want.Width++
			}
			for same(w, want.Ext.L, want.Ext.R-want.Height) {
				want.Height++
			}
			got := ix.Locate(w)
			class := ix.Class(got.Class)
			want.Class, want.Column, want.Row = got.Class, class.Column-(w.L-want.Ext.L), class.Row-(want.Ext.R-w.R)
			if got != want || class.Rep != places[want.Ext][0] {
				t.Errorf("Locate(%v) = %+v in %+v, want %+v", w, got, class, want)
			}
			if found, ok := ix.Find(ix.Substring(w)); !ok || found != places[w][0] || ix.First(w) != found {
				t.Errorf("Find and First of %v: %v and %v, want %v", w, found, ix.First(w), places[w][0])
			}
			if repeat, found := ix.LongestRepeat(); len(places[w]) > 1 && w.Len() > repeat.Len() || found && len(places[repeat]) < 2 {
				t.Errorf("LongestRepeat() = %v, and %v occurs at %v", repeat, w, places[w])
			}
			var starts, ends string
			for _, p := range places[w] {
				starts, ends = starts+fmt.Sprint(p.L, " "), ends+fmt.Sprint(p.R, " ")
			}
			distinct[places[w][0]], classes[class.Rep], columns[starts], rows[ends] = true, true, true, true
		}
		want := engine.Stats{Length: n, Classes: len(classes), PreTree: len(columns), SufTree: len(rows), Substrings: int64(len(distinct))}
		if got := ix.Stats(); got != want {
			t.Errorf("Stats() = %+v, want %+v", got, want)
		}
	})
}

func TestParentsAreTheNeighbouringBlocks(t *testing.T) {
	smallTexts(t, 8, func(_ *rand.Rand, ix *engine.Index) {
		for _, tree := range []engine.Tree{ix.PreTree(), ix.SufTree()} {
			nodeOf, cut := func(w Range) int { return ix.Locate(w).Column }, func(w Range, k int) Range { return Range{L: w.L, R: w.L + k - 1} }
			if tree == ix.SufTree() {
				nodeOf, cut = func(w Range) int { return ix.Locate(w).Row }, func(w Range, k int) Range { return Range{L: w.R - k + 1, R: w.R} }
			}
			for id := 1; id < tree.Len(); id++ {
				v, parent := tree.Node(id), 0
				if v.Shortest > 1 {
					parent = nodeOf(cut(v.Longest, v.Shortest-1))
				}
				if nodeOf(v.Longest) != id || nodeOf(cut(v.Longest, v.Shortest)) != id || v.Parent != parent ||
					parent >= id || tree.Node(parent).Class >= v.Class || !slices.Contains(tree.Children(parent), id) {
					t.Errorf("node %d is %+v; its parent should be %d", id, v, parent)
				}
			}
		}
	})
}

func TestOccurrences(t *testing.T) {
	rng := seeded(2)
	for range 40 {
		ix := must(engine.New(texts.Repetitive(rng, 1+rng.IntN(400))))
		for range 60 {
			p, w := someWindow(rng, ix.Len()), someWindow(rng, ix.Len())
			if got, want := ix.CountIn(p, w), len(brute.Occurrences(ix.Text(), ix.Substring(p), w)); got != want {
				t.Fatalf("%q: CountIn(%v, %v) = %d, want %d", string(ix.Text()), p, w, got, want)
			}
			for k, want := range brute.Occurrences(ix.Text(), ix.Substring(p), Range{L: 1, R: ix.Len()}) {
				if got := ix.Occurrence(p, k); got != want {
					t.Fatalf("%q: Occurrence(%v, %d) = %v, want %v", string(ix.Text()), p, k, got, want)
				}
			}
		}
	}
}

func TestMoreThan256Letters(t *testing.T) {
	var text []rune
	for c := range rune(600) {
		text = append(text, 0x4e00+c%300)
	}
	if got := must(engine.New(text)).Locate(Range{L: 305, R: 310}); got.Ext != (Range{L: 301, R: 600}) || got.Occurrences != 2 {
		t.Errorf("Locate = %+v", got)
	}
}

func TestBadInputIsNamed(t *testing.T) {
	ix := must(engine.New([]rune("abbab")))
	_, empty := engine.New(nil)
	_, negative := engine.New([]rune{'a', -1})
	_, pattern := ix.Dictionary([]Range{{L: 2, R: 6}})
	for want, err := range map[string]error{
		"empty": empty, "symbol 2": negative, "2..6 is outside": pattern,
		"reversed": ix.Check(Range{L: 4, R: 2}), "1..5": ix.Check(Range{L: 0, R: 3}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	for _, absent := range []string{"", "aa", "abbabb", "c"} {
		if w, found := ix.Find([]rune(absent)); found {
			t.Errorf("Find(%q) = %v", absent, w)
		}
	}
}

func TestCancelledWorkCanBeDoneAgain(t *testing.T) {
	text := []rune("mississippi")
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := engine.Build(ctx, text, func(string, float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Fatalf("Build: %v", err)
	}
	d := must(engine.New(text)).AllSubstrings()
	ctx, cancel = context.WithCancel(t.Context())
	if err := d.Prepare(ctx, engine.ForCountDistinct, func(string, float64) { cancel() }); err == nil || d.Ready(engine.ForCountDistinct) {
		t.Fatalf("a cancelled Prepare gave %v", err)
	}
	if got := d.CountDistinct(Range{L: 1, R: 11}); got != 53 || !d.Ready(engine.ForCountDistinct) {
		t.Errorf("CountDistinct = %d, want 53", got)
	}
}

func TestNumbersOutsideTheStructure(t *testing.T) {
	ix := must(engine.New([]rune("abbab")))
	for _, id := range []int{-1, 100} {
		for _, tree := range []engine.Tree{ix.PreTree(), ix.SufTree()} {
			if tree.Node(id) != tree.Node(0) || tree.Children(id) != nil || ix.Class(id) != (engine.Class{}) {
				t.Errorf("%d gives %+v, %v and %+v", id, tree.Node(id), tree.Children(id), ix.Class(id))
			}
		}
	}
}
