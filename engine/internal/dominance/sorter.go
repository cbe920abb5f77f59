package dominance

import (
	"math/bits"
	"slices"
)

// An item is an entry of Sums with its Y.
type item struct {
	y     int32
	entry int64
}

const (
	radixBits = 11
	radix     = 1 << radixBits
)

// A sorter sorts items by Y, by radix from the lowest digit.
type sorter struct {
	spare []item // has room for the items
	next  [2][radix]int32
}

// sort takes items with Y in [lo,hi). It returns them in their own array or in spare.
func (s *sorter) sort(items []item, lo, hi int32) []item {
	if len(items) < 32 {
		slices.SortFunc(items, func(a, b item) int { return int(a.y - b.y) })
		return items
	}
	total := bits.Len32(uint32(hi - lo))
	passes := (total-1)/radixBits + 1
	width := uint((total-1)/passes + 1)
	from, to, mask := items, s.spare[:len(items)], int32(1)<<width-1
	counts, following := &s.next[0], &s.next[1]
	clear(counts[:mask+1])
	for i := range from {
		counts[(from[i].y-lo)&mask&(radix-1)]++
	}
	for pass := range uint(passes) {
		var sum int32
		for digit, count := range counts[:mask+1] {
			counts[digit], sum = sum, sum+count
		}
		if int(pass) == passes-1 {
			scatter(from, to, counts, lo, pass*width)
		} else {
			clear(following[:mask+1])
			scatterAndCount(from, to, counts, following, lo, pass*width, width)
		}
		from, to, counts, following = to, from, following, counts
	}
	return from
}

// scatter is the pass by the highest digit.
func scatter(from, to []item, next *[radix]int32, lo int32, shift uint) {
	for _, it := range from {
		at := &next[(it.y-lo)>>(shift%32)&(radix-1)]
		to[*at] = it
		*at++
	}
}

// scatterAndCount is any other pass. It counts the digits of the following one.
func scatterAndCount(from, to []item, next, following *[radix]int32, lo int32, shift, width uint) {
	mask := (int32(1)<<(width%32) - 1) & (radix - 1)
	for _, it := range from {
		digits := (it.y - lo) >> (shift % 32)
		at := &next[digits&mask]
		to[*at] = it
		*at++
		following[digits>>(width%32)&mask]++
	}
}
