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
//
// Its loops read four items before they write anything. A processor may hold back
// each read until it knows where the earlier writes go, and here those places depend on reads.
type sorter struct {
	spare []item // has room for the items
	next  [radix]int32
}

// sort takes items with Y in [lo,hi). It returns them in their own array or in spare.
func (s *sorter) sort(items []item, lo, hi int32) []item {
	if len(items) < 32 {
		slices.SortFunc(items, func(a, b item) int { return int(a.y - b.y) })
		return items
	}
	total := bits.Len32(uint32(hi - lo))
	passes := (total-1)/radixBits + 1
	width := (total-1)/passes + 1
	from, to := items, s.spare[:len(items)]
	for pass := range passes {
		d := digit{lo: lo, shift: uint8(pass * width), mask: 1<<width - 1}
		s.count(from, d)
		s.scatter(from, to, d)
		from, to = to, from
	}
	return from
}

type digit struct {
	lo, mask int32
	shift    uint8
}

func (d digit) of(it item) int32 { return (it.y - d.lo) >> (d.shift % 32) & d.mask & (radix - 1) }

// count finds where the items of each digit begin.
func (s *sorter) count(items []item, d digit) {
	next := &s.next
	clear(next[:d.mask+1])
	for ; len(items) >= 4; items = items[4:] {
		a, b, c, e := d.of(items[0]), d.of(items[1]), d.of(items[2]), d.of(items[3])
		next[a]++
		next[b]++
		next[c]++
		next[e]++
	}
	for _, it := range items {
		next[d.of(it)]++
	}
	var sum int32
	for i, count := range next[:d.mask+1] {
		next[i], sum = sum, sum+count
	}
}

func (s *sorter) scatter(from, to []item, d digit) {
	take := func(digit int32) int32 {
		at := s.next[digit]
		s.next[digit] = at + 1
		return at
	}
	for ; len(from) >= 4; from = from[4:] {
		a, b, c, e := d.of(from[0]), d.of(from[1]), d.of(from[2]), d.of(from[3])
		a, b, c, e = take(a), take(b), take(c), take(e)
		to[a], to[b], to[c], to[e] = from[0], from[1], from[2], from[3]
	}
	for _, it := range from {
		to[take(d.of(it))] = it
	}
}
