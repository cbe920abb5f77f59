package suffix

import (
	"slices"

	"bass/engine/internal/flat"
)

// An Alphabet maps the letters of a text to ranks, keeping their order.
type Alphabet struct {
	rank []int32
	Size int
}

// NewAlphabet requires a text that is not empty and has no negative letter.
func NewAlphabet(text []rune) Alphabet {
	a := Alphabet{rank: make([]int32, slices.Max(text)+1)}
	for _, c := range text {
		a.rank[c] = 1
	}
	for c, used := range a.rank {
		a.rank[c] = int32(a.Size)
		a.Size += int(used)
	}
	return a
}

// Ranks spells text in ranks, which must fit S.
func Ranks[S Symbol](a Alphabet, text []rune) []S {
	ranks := flat.Make[S](len(text))
	for i, c := range text {
		ranks[i] = S(a.rank[c])
	}
	return ranks
}

// AlphabetSize returns the bytes of NewAlphabet.
func AlphabetSize(text []rune) int64 { return flat.Size[int32](int(slices.Max(text)) + 1) }
