package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"unicode"

	"bass/engine"
	"bass/engine/brute"
	"bass/engine/internal/texts"
)

func TestLongestCommonSubstrings(t *testing.T) {
	smallTexts(t, 7, func(rng *rand.Rand, ix *engine.Index) {
		text, other := ix.Text(), texts.Repetitive(rng, 1+rng.IntN(14))
		pair := must(engine.NewPair(t.Context(), other, text, nil))
		index := must(engine.NewLCSIndex(t.Context(), other, text, nil))
		check := func(got engine.Match, inS, inT Range) {
			want := brute.LCS(other[inS.L-1:inS.R], text[inT.L-1:inT.R])
			if got.Len() != want || want > 0 && (!inS.Contains(got.Other) || !inT.Contains(got.Text) ||
				!slices.Equal(other[got.Other.L-1:got.Other.R], ix.Substring(got.Text))) {
				t.Errorf("S = %q at %v, T at %v: got %+v, want length %d", string(other), inS, inT, got, want)
			}
		}
		for w := range windows(len(text)) {
			check(pair.LCS(w), Range{L: 1, R: len(other)}, w)
			check(index.LCS(w), Range{L: 1, R: len(other)}, w)
		}
		for s, inS := range affixes(len(other)) {
			for u, inT := range affixes(len(text)) {
				check(must(pair.AffixLCS(s, u)), inS, inT)
			}
		}
	})
}

// Matching statistics and the paper's construction must agree, on texts too long for the definition.
func TestBothMethodsOfLCSAgree(t *testing.T) {
	t.Parallel()
	const n = 9000
	rng := seeded(11)
	wide := make([]rune, n) // its alphabet does not fit a byte
	for i := range wide {
		wide[i] = rune(rng.IntN(300))
	}
	sources := [][]rune{wide, texts.Repetitive(rng, n)}
	for _, kind := range texts.Kinds {
		sources = append(sources, texts.Large(kind, n))
	}
	for i, source := range sources {
		text := source[:2*n/3]
		for _, other := range [][]rune{text, source[n/2:], source[2*n/3:], source[n-5:], {'#'}} {
			pair := must(engine.NewPair(t.Context(), other, text, nil))
			index := must(engine.NewLCSIndex(t.Context(), other, text, nil))
			for range 500 {
				w := someWindow(rng, len(text))
				got, want := index.LCS(w), pair.LCS(w)
				if got.Len() != want.Len() || got.Len() > 0 && (!w.Contains(got.Text) ||
					!slices.Equal(other[got.Other.L-1:got.Other.R], text[got.Text.L-1:got.Text.R])) {
					t.Fatalf("text %d, S of %d symbols, window %v: got %+v, want the length of %+v", i, len(other), w, got, want)
				}
			}
		}
	}
}

func TestLCSRefusesBadStrings(t *testing.T) {
	for _, c := range [][2][]rune{{nil, {'a'}}, {{'a'}, nil}, {{-1}, {'a'}}, {{'a'}, {-1}}} {
		if _, err := engine.NewLCSIndex(t.Context(), c[0], c[1], nil); err == nil {
			t.Errorf("S = %v and T = %v were accepted", c[0], c[1])
		}
	}
}

func affixes(n int) map[engine.Affix]Range {
	all := map[engine.Affix]Range{}
	for i := 1; i <= n; i++ {
		all[engine.Affix{At: i}], all[engine.Affix{Suffix: true, At: i}] = Range{L: 1, R: i}, Range{L: i, R: n}
	}
	return all
}

func TestSeparatorsCollideWithNothing(t *testing.T) {
	other, text := []rune{0, unicode.MaxRune}, []rune{0, unicode.MaxRune, 1, 0, unicode.MaxRune, 2}
	pair := must(engine.NewPair(t.Context(), other, text, nil))
	if got := pair.LCS(Range{L: 1, R: 6}); got.Len() != 2 {
		t.Errorf("LCS = %+v", got)
	}
	if _, err := pair.AffixLCS(engine.Affix{At: 3}, engine.Affix{At: 1}); err == nil {
		t.Error("a prefix longer than S was accepted")
	}
}

// A Pair sorts its suffixes in a way of its own.
func TestAPairHasTheIndexOfItsText(t *testing.T) {
	smallTexts(t, 7, func(rng *rand.Rand, ix *engine.Index) {
		got := must(engine.NewPair(t.Context(), texts.Repetitive(rng, 1+rng.IntN(14)), ix.Text(), nil)).Index()
		want := must(engine.New(got.Text()))
		if got.Stats() != want.Stats() {
			t.Fatalf("Stats() = %+v, want %+v", got.Stats(), want.Stats())
		}
		for id := range 2 * got.Len() {
			if got.PreTree().Node(id) != want.PreTree().Node(id) || got.SufTree().Node(id) != want.SufTree().Node(id) {
				t.Errorf("the nodes numbered %d differ", id)
			}
		}
		w := someWindow(rng, got.Len())
		if first, _ := got.Find(got.Substring(w)); first != want.First(w) || got.Occurrence(w, 0) != first {
			t.Errorf("Find(%v) = %v, want %v", w, first, want.First(w))
		}
	})
}
