// Package suffix sorts the suffixes of a text and measures their common
// prefixes, in linear time. Positions are 0-based, and there is no end marker:
// a suffix sorts before every longer suffix that it begins.
//
// Sorting is SA-IS (Nong, Zhang and Chan). A suffix is S-type if it is smaller
// than the next one, L-type otherwise, and LMS if it is S-type after an L-type.
// Once the LMS suffixes are in order, two sweeps induce the order of the rest.
// The same sweeps on unordered LMS suffixes sort the substrings between them;
// naming those gives a text of at most half the length, which is sorted next.
package suffix

import (
	"slices"

	"bass/engine/internal/flat"
)

// A Symbol is the rank of a letter in its alphabet.
type Symbol interface{ uint8 | int32 }

// Size bounds the bytes that Sort and LCP allocate. Besides their results and the
// short cut's keys, each level of the sort has two arrays by symbol and one of half
// its length. The levels below the first are n symbols long in all.
func Size(n, sigma int) int64 {
	return flat.Size[uint64](n) + flat.Size[int32](2*n+2*(sigma+n)+n+n/stride)
}

// Sort returns the suffix array of text, whose symbols lie in [0,sigma).
func Sort[S Symbol](text []S, sigma int) []int32 {
	sa := flat.Make[int32](len(text))
	if len(text) > 1 {
		sais(text, sigma, sa, true)
	}
	return sa
}

// sais requires len(text) > 1 and sa zeroed. It tries sortDirectly first if shortCut is set.
func sais[S Symbol](text []S, sigma int, sa []int32, shortCut bool) {
	bounds := make([]int32, sigma+1) // bucket c is sa[bounds[c]:bounds[c+1]]
	for _, c := range text {
		bounds[int(c)+1]++
	}
	for c := range sigma {
		bounds[c+1] += bounds[c]
	}
	cursor := make([]int32, sigma) // by bucket: where its next suffix goes
	room := flat.Make[int32](len(text)/2 + 1)
	lms := findLMS(text, room)

	sorted := len(lms) <= 1 || shortCut && sortDirectly(text, sigma, lms)
	if !sorted {
		seed(text, lms, sa, bounds, cursor)
		induce(text, sa, bounds, cursor, false)
		sortLMS(text, lms, sa)
		clear(sa)
	}
	seed(text, lms, sa, bounds, cursor)
	induce(text, sa, bounds, cursor, true)
	flat.Discard(room)
	flat.Discard(bounds)
	flat.Discard(cursor)
}

// findLMS returns the LMS positions in increasing order, at the end of lms.
func findLMS[S Symbol](text []S, lms []int32) []int32 {
	free := len(lms) - 1
	isS := int32(0) // 1 if the suffix at i is S-type
	for i := len(text) - 1; i > 0; i-- {
		// There is no branch, since on most texts the types are unpredictable. The suffix before is
		// S-type if this difference is negative, and i is always written but kept only if it is LMS.
		beforeIsS := int32(uint32(int32(text[i-1])-int32(text[i])-isS) >> 31)
		lms[free] = int32(i)
		free -= int(isS &^ beforeIsS)
		isS = beforeIsS
	}
	return lms[free+1:]
}

// seed puts the LMS suffixes at the ends of their buckets, keeping their order.
func seed[S Symbol](text []S, lms, sa, bounds, cursor []int32) {
	copy(cursor, bounds[1:])
	for _, p := range slices.Backward(lms) {
		c := text[p]
		cursor[c]--
		sa[cursor[c]] = p
	}
}

// induce places all suffixes from the LMS ones. Unless keep is set, entries are erased once
// used, which leaves only the LMS suffixes.
//
// An entry is stored complemented while the suffix before it is S-type, and so waits for the
// second sweep. p ^= x>>31 complements p if x is negative, without a branch.
func induce[S Symbol](text []S, sa, bounds, cursor []int32, keep bool) {
	var keptBits int32
	if keep {
		keptBits = -1
	}
	induceL(text, sa, bounds, cursor, keptBits)
	induceS(text, sa, bounds, cursor, keptBits)
}

// induceL sweeps right, and puts each L-type suffix at the front of its bucket.
func induceL[S Symbol](text []S, sa, bounds, cursor []int32, keptBits int32) {
	copy(cursor, bounds)
	place := func(p int32) {
		c := text[p]
		if p > 0 {
			p ^= (int32(text[p-1]) - int32(c)) >> 31
		}
		sa[cursor[c]] = p
		cursor[c]++
	}
	place(int32(len(text) - 1))
	for i := range sa {
		if i%flat.Batch == 0 {
			flat.Touch(text, sa[i:min(i+flat.Batch, len(sa))])
		}
		if p := sa[i]; p > 0 {
			sa[i] = p & keptBits
			place(p - 1)
		}
	}
}

// induceS sweeps left, and puts each S-type suffix at the back of its bucket.
func induceS[S Symbol](text []S, sa, bounds, cursor []int32, keptBits int32) {
	copy(cursor, bounds[1:])
	var waiting [flat.Batch]int32
	for i := len(sa) - 1; i >= 0; i-- {
		if i%flat.Batch == flat.Batch-1 {
			for j, p := range sa[i+1-flat.Batch : i+1] {
				waiting[j] = ^p
			}
			flat.Touch(text, waiting[:])
		}
		p := ^sa[i]
		if p < 0 {
			continue
		}
		sa[i] = p & keptBits
		p--
		c := text[p]
		if p > 0 {
			p ^= (int32(text[p-1]) - int32(c) - 1) >> 31
		}
		cursor[c]--
		sa[cursor[c]] = p
	}
}

// sortLMS reorders lms by suffix. It requires that the non-zero entries of sa
// are the LMS positions in the order of their substrings, and overwrites sa.
func sortLMS[S Symbol](text []S, lms, sa []int32) {
	m := 0
	for _, p := range sa {
		sa[m] = p
		m += int(uint32(-p) >> 31) // 1 unless p is 0
	}
	order, slots := sa[:m], sa[m:]
	if names := nameSubstrings(text, lms, order, slots); names < m {
		// lms is increasing with gaps of two or more, so slots can be packed in place.
		for i, p := range lms {
			slots[i] = slots[p/2]
		}
		clear(order)
		sais(slots[:m], names, order, false)
		for i, k := range order {
			order[i] = lms[k]
		}
	}
	copy(lms, order)
}

// nameSubstrings sets slots[p/2] to the rank of the LMS substring at p among the distinct
// ones, and returns their number.
func nameSubstrings[S Symbol](text []S, lms, order, slots []int32) int {
	// Each slot first holds the length of its substring.
	for i, p := range lms[:len(lms)-1] {
		slots[p/2] = lms[i+1] - p + 1
	}
	slots[lms[len(lms)-1]/2] = 0 // runs off the end, so it equals no other
	var names int32
	var previous []S
	var halves [flat.Batch]int32
	for i, p := range order {
		if i%flat.Batch == 0 {
			ahead := order[i:min(i+flat.Batch, len(order))]
			for j, p := range ahead {
				halves[j] = p / 2
			}
			flat.Touch(text, ahead)
			flat.Touch(slots, halves[:len(ahead)])
		}
		current := text[p : p+slots[p/2]]
		if len(current) == 0 || !slices.Equal(current, previous) {
			names++
		}
		slots[p/2] = names - 1
		previous = current
	}
	return int(names)
}
