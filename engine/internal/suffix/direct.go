package suffix

// This file is a short cut past the first half of SA-IS. In a text like a genome
// the first few symbols tell nearly all LMS suffixes apart, so those are sorted as
// numbers, and the few ties by comparing the suffixes. Where that would take more
// than linear time it gives up.

import (
	"cmp"
	"math/bits"
	"slices"

	"bass/engine/internal/flat"
)

const (
	shortestKey  = 10 // symbols; with a larger alphabet there are too many ties
	sortingWork  = 4  // comparisons allowed for each LMS suffix
	matchingWork = 64 // symbols that they may read, for each symbol of the text
)

// sortDirectly reorders lms by suffix, or else leaves it alone and returns false.
func sortDirectly[S Symbol](text []S, sigma int, lms []int32) bool {
	symbols := 0 // how many fit 32 bits
	for size := uint64(sigma); size <= 1<<32 && symbols < 32; size *= uint64(sigma) {
		symbols++
	}
	if symbols < shortestKey {
		return false
	}
	keys := flat.Make[uint64](len(lms)) // those symbols as a number, and below it the position
	defer flat.Discard(keys)
	flat.Halves(len(lms), func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			keys[i] = asNumber(text[lms[i]:], sigma, symbols)<<32 | uint64(lms[i])
		}
	})
	flat.SortAbove(keys, 32)
	if !breakTies(text, keys) {
		return false
	}
	for i, key := range keys {
		lms[i] = int32(key)
	}
	return true
}

// asNumber reads the first symbols of a suffix as digits in base sigma. Past its end they are 0.
func asNumber[S Symbol](suffix []S, sigma, symbols int) uint64 {
	var number uint64
	prefix := suffix[:min(symbols, len(suffix))]
	for _, c := range prefix {
		number = number*uint64(sigma) + uint64(c)
	}
	for range symbols - len(prefix) {
		number *= uint64(sigma)
	}
	return number
}

// breakTies sorts each run of keys that begin with the same symbols. It returns false
// as soon as that has taken too much work.
func breakTies[S Symbol](text []S, keys []uint64) bool {
	comparisonsLeft := sortingWork * len(keys)
	readsLeft := matchingWork * len(text)
	bytes := flat.Bytes(text)
	size := int(flat.Size[S](1))
	compare := func(a, b uint64) int {
		if readsLeft < 0 {
			return 0
		}
		p, q := int(uint32(a)), int(uint32(b))
		shared := commonPrefix(bytes, p*size, q*size) / size
		readsLeft -= shared
		if max(p, q)+shared == len(text) {
			return q - p // the shorter suffix comes first
		}
		return cmp.Compare(text[p+shared], text[q+shared])
	}
	for from := 0; from < len(keys); {
		to := from + 1
		for to < len(keys) && keys[to]>>32 == keys[from]>>32 {
			to++
		}
		tied := keys[from:to]
		from = to
		if len(tied) == 1 {
			continue
		}
		comparisonsLeft -= len(tied) * bits.Len(uint(len(tied)-1))
		if comparisonsLeft < 0 {
			return false
		}
		slices.SortFunc(tied, compare)
		if readsLeft < 0 {
			return false
		}
	}
	return true
}
