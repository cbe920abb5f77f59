// Finding runs takes the order of the suffixes, and the common prefix of any two of them.

package generate

import (
	"slices"

	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
	"bass/engine/internal/suffix"
)

// suffixes compares the suffixes of a text, and measures their common prefixes,
// in O(1) time.
type suffixes struct {
	text []rune
	rank []int32
	// lcp holds, by rank, the common prefix with the next suffix, negated so
	// that the shortest is the maximum.
	lcp *rmq.Max
}

// suffixesSize bounds the bytes that sortSuffixes allocates.
func suffixesSize(text []rune) int64 {
	n := len(text)
	return suffix.AlphabetSize(text) + flat.Size[int32](2*n) + suffix.Size(n, min(n, int(slices.Max(text))+1)) + rmq.Size(n)
}

// sortSuffixes takes O(n) time, and requires a text that is not empty.
func sortSuffixes(text []rune) *suffixes {
	alphabet := suffix.NewAlphabet(text)
	if alphabet.Size <= 256 {
		return sortSpelled[uint8](text, alphabet)
	}
	return sortSpelled[int32](text, alphabet)
}

// sortSpelled works on a copy of the text in symbols of type S, which are smaller than runes if they can be.
func sortSpelled[S suffix.Symbol](text []rune, alphabet suffix.Alphabet) *suffixes {
	spelled := suffix.Ranks[S](alphabet, text)
	order := suffix.Sort(spelled, alphabet.Size)
	lcp := suffix.LCP(spelled, order)
	rank := flat.Make[int32](len(text))
	for r, i := range order {
		rank[i] = int32(r)
		lcp[r] = -lcp[r]
	}
	flat.Discard(order)
	return &suffixes{text: text, rank: rank, lcp: rmq.New(lcp)}
}

// Most common prefixes are shorter than this, and quicker read than looked up.
const shortPrefix = 16

// common returns the length of the common prefix of the suffixes at i < j ≤ n.
func (s *suffixes) common(i, j int) int {
	for d := range shortPrefix {
		if j+d == len(s.text) || s.text[i+d] != s.text[j+d] {
			return d
		}
	}
	a, b := int(s.rank[i]), int(s.rank[j])
	return -int(s.lcp.Values[s.lcp.At(min(a, b), max(a, b)-1)])
}
