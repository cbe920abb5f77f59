package engine_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/internal/texts"
)

// sharedByDefinition tries every range of the text, the longest first.
func sharedByDefinition(other, text []rune) (passages []Range) {
	occurs := func(l, r int) bool {
		return l >= 1 && r <= len(text) && strings.Contains(string(other), string(text[l-1:r]))
	}
	for length := len(text); length > 0; length-- {
		for l, r := 1, length; r <= len(text); l, r = l+1, r+1 {
			if occurs(l, r) && !occurs(l-1, r) && !occurs(l, r+1) {
				passages = append(passages, Range{L: l, R: r})
			}
		}
	}
	return passages
}

func TestSharedPassages(t *testing.T) {
	check := func(other, text []rune) {
		passages := must(must(engine.NewLCSIndex(t.Context(), other, text, nil)).Shared(t.Context()))
		var got []Range
		for k := range passages.Len() {
			m := passages.At(k)
			got = append(got, m.Text)
			if !slices.Equal(text[m.Text.L-1:m.Text.R], other[m.Other.L-1:m.Other.R]) {
				t.Fatalf("S = %s, T = %s: %v is two different strings", string(other), string(text), m)
			}
		}
		if want := sharedByDefinition(other, text); !slices.Equal(got, want) {
			t.Fatalf("S = %s, T = %s: the passages are %v, not %v", string(other), string(text), got, want)
		}
	}
	for other := range texts.Every("ab", 4) {
		for text := range texts.Every("abc", 5) {
			check(other, text)
		}
	}
	rng := rand.New(rand.NewPCG(31, 1))
	for range 100 {
		check(texts.Repetitive(rng, 1+rng.IntN(60)), texts.Repetitive(rng, 1+rng.IntN(60)))
	}
}
