package suffix

// This file numbers the letters of a text from 0, as sorting needs them.

import (
	"slices"

	"bass/engine/internal/flat"
)

// An Alphabet maps the letters of a text to ranks, keeping their order.
type Alphabet struct {
	rank []int32 // by letter
	Size int     // the number of different letters
}

// AlphabetSize returns the bytes that NewAlphabet allocates.
func AlphabetSize(texts ...[]rune) int64 { return flat.Size[int32](greatestLetter(texts) + 1) }

// NewAlphabet requires texts that are not empty and have no negative letter.
func NewAlphabet(texts ...[]rune) Alphabet {
	a := Alphabet{rank: make([]int32, greatestLetter(texts)+1)}
	for _, text := range texts {
		for _, c := range text {
			a.rank[c] = 1
		}
	}
	for c, used := range a.rank {
		a.rank[c] = int32(a.Size)
		a.Size += int(used)
	}
	return a
}

func greatestLetter(texts [][]rune) int {
	var greatest rune
	for _, text := range texts {
		greatest = max(greatest, slices.Max(text))
	}
	return int(greatest)
}

// FitsBytes reports whether every rank fits a uint8, with which sorting is quicker.
func (a Alphabet) FitsBytes() bool { return a.Size <= 256 }

// Ranks spells the texts, one after another, in ranks, which must fit S.
func Ranks[S Symbol](a Alphabet, texts ...[]rune) []S {
	n := 0
	for _, text := range texts {
		n += len(text)
	}
	ranks := flat.Make[S](n)
	rest := ranks
	for _, text := range texts {
		for i, c := range text {
			rest[i] = S(a.rank[c])
		}
		rest = rest[len(text):]
	}
	return ranks
}
