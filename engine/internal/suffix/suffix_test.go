package suffix

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine/internal/texts"
)

func check(t *testing.T, text []rune) {
	t.Helper()
	a := NewAlphabet(text)
	ranks := Ranks[int32](a, text)
	sa := Sort(ranks, a.Size)
	want := make([]int32, len(text))
	for i := range want {
		want[i] = int32(i)
	}
	slices.SortFunc(want, func(p, q int32) int { return slices.Compare(text[p:], text[q:]) })
	if !slices.Equal(sa, want) || !slices.Equal(Sort(Ranks[uint8](a, text), a.Size), want) {
		t.Fatalf("%q: got %v, want %v", string(text), sa, want)
	}
	wide, narrow := LCP(ranks, sa), LCP(Ranks[uint8](a, text), sa)
	for i, p := range sa {
		var k int32
		for i+1 < len(sa) && int(max(p, sa[i+1])+k) < len(text) && text[p+k] == text[sa[i+1]+k] {
			k++
		}
		if wide[i] != k || narrow[i] != k {
			t.Fatalf("%q: LCP at %d is %d and %d, want %d", string(text), p, wide[i], narrow[i], k)
		}
	}
}

func TestEverySmallText(t *testing.T) {
	for text := range texts.Every("ab", 13) {
		check(t, text)
	}
	for text := range texts.Every("abc", 8) {
		check(t, text)
	}
}

// Random bases take the short cut, even with a repeat; a long enough one defeats it.
func TestTheShortCut(t *testing.T) {
	dna := texts.Large("dna", 12_000)
	for repeat, want := range map[int]bool{0: true, 300: true, 6000: false} {
		text := slices.Concat(dna, dna[:repeat], []rune("AACAAAA"))
		ranks := Ranks[uint8](NewAlphabet(text), text)
		if got := sortDirectly(ranks, 4, findLMS(ranks, make([]int32, len(text)))); got != want {
			t.Errorf("with a repeat of %d, sortDirectly gives %v", repeat, got)
		}
		check(t, text)
	}
}

func TestRepetitiveTexts(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		check(t, texts.Repetitive(rng, 1+rng.IntN(1500)))
	}
}
