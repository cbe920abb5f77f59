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
		check := func(got engine.Match, inS, inT Range) {
			want := brute.LCS(other[inS.L-1:inS.R], text[inT.L-1:inT.R])
			if got.Len() != want || want > 0 && (!inS.Contains(got.Other) || !inT.Contains(got.Text) ||
				!slices.Equal(other[got.Other.L-1:got.Other.R], ix.Substring(got.Text))) {
				t.Errorf("S = %q at %v, T at %v: got %+v, want length %d", string(other), inS, inT, got, want)
			}
		}
		for w := range windows(len(text)) {
			check(pair.LCS(w), Range{L: 1, R: len(other)}, w)
		}
		for s, inS := range affixes(len(other)) {
			for u, inT := range affixes(len(text)) {
				check(must(pair.AffixLCS(s, u)), inS, inT)
			}
		}
	})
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
